"""What the books area adds to the window."""

from desk.base.language import phrase
from desk.ui.books.cash import count_drawer
from desk.ui.books.month_end import edit_titles
from desk.ui.books.page import closing_page
from desk.ui.shell.feature import Command, Feature, Screen

FEATURE = Feature(
    screens=[Screen("closing", phrase("Close the books"), closing_page, 50)],
    commands=[
        Command("count_cash", phrase("Count the cash"), lambda shell: count_drawer(shell, shell.desk.today), "office"),
        Command("account_titles", phrase("Account titles of the journal"), edit_titles, "settings", 60),
    ],
)
