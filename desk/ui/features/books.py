"""The closing screen: the day's cash, and month end."""

from desk.model.language import phrase, tr
from desk.ui.books.cash import CashTab, count_drawer
from desk.ui.books.month_end import MonthTab, edit_titles
from desk.ui.feature import Command, Feature, Page, Screen, Shell
from desk.ui.widgets.tabbed import TabbedPage


def closing_page(shell: Shell) -> Page:
    tabs = [(tr("The day's cash"), CashTab(shell)), (tr("Month end"), MonthTab(shell))]
    return TabbedPage(shell, tr("Close the books"), tabs)


FEATURE = Feature(
    screens=[Screen("closing", phrase("Close the books"), closing_page, 50)],
    commands=[
        Command("count_cash", phrase("Count the cash"), lambda shell: count_drawer(shell, shell.desk.today), "office"),
        Command("account_titles", phrase("Account titles of the journal"), edit_titles, "settings", 60),
    ],
)
