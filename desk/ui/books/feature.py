"""What the books area adds to the window."""

from desk.base.language import phrase
from desk.ui.shell.feature import Command, Feature, Screen
from desk.ui.shell.loading import when_first_called

with when_first_called("desk.ui.books"):
    from desk.ui.books import cash, month_end, page

FEATURE = Feature(
    screens=[Screen("closing", phrase("Close the books"), page.closing_page, 50)],
    commands=[
        Command(
            "count_cash", phrase("Count the cash"), lambda shell: cash.count_drawer(shell, shell.desk.today), "office"
        ),
        Command("account_titles", phrase("Account titles of the journal"), month_end.edit_titles, "settings", 60),
    ],
)
