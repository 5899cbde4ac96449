"""The closing screen: the day's cash, and month end."""

from desk.base.language import tr
from desk.ui.books.cash import CashTab
from desk.ui.books.month_end import MonthTab
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.tabbed import TabbedPage


def closing_page(shell: Shell) -> Page:
    tabs = [(tr("The day's cash"), CashTab(shell)), (tr("Month end"), MonthTab(shell))]
    return TabbedPage(shell, tr("Close the books"), tabs)
