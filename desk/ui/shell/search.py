"""What the search box finds."""

from PySide6.QtGui import QKeySequence, QShortcut

from desk.base.display import yen
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.names import STATUSES, name_of
from desk.operations.office.finding import MOST_FOUND, Found, find_accounts
from desk.ui.shell.account_page import AccountPage
from desk.ui.shell.feature import Page, Shell
from desk.ui.widgets.basics import column, label
from desk.ui.widgets.grid import Grid


class SearchPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.query = ""
        self.summary = label("", "muted", wrap=True)
        self.grid: Grid[Found] = Grid(
            tr("Search results"),
            (tr("Customer number"), tr("Name"), tr("Kana"), tr("Address"), tr("Phone"), tr("Status"), tr("Balance")),
            lambda found: (
                found.listing.number,
                found.listing.name,
                found.listing.kana,
                found.listing.address,
                found.listing.phone,
                name_of(STATUSES, found.listing.status),
                yen(found.balance),
            ),
            numeric=(6,),
            stretch=3,
            empty=tr("Nobody matches. Try part of the name, the kana or the phone number."),
            tone=lambda found: {"stopped": "danger", "closed": "muted"}.get(found.listing.status, ""),
            chosen=lambda found: shell.open_account(found.listing.id, found.document),
        )
        self.setLayout(column(label(tr("Search results"), "title"), self.summary, self.grid))
        QShortcut(QKeySequence("F2"), self, self._take_payment)

    def _take_payment(self) -> None:
        """A scanner need not send Enter."""
        if self.grid.current:
            self.grid.choose()
            page = self.shell.show_screen("account")
            if isinstance(page, AccountPage) and page.frequent["pay"].isVisible():
                page.run_action("pay")

    def search(self, query: str) -> None:
        self.query = query
        self.refresh()
        self.grid.selectRow(0)

    def refresh(self) -> None:
        try:
            found = self.shell.desk.read(find_accounts, self.query)
        except Refusal as refusal:
            self.grid.show_values([])
            self.summary.setText(str(refusal))
            return
        self.grid.show_values(found)
        if not found:
            self.summary.clear()
        elif len(found) >= MOST_FOUND:
            self.summary.setText(tr("The first {count} are shown. Add a word to narrow them down.", count=len(found)))
        else:
            self.summary.setText(tr("{count} found. Choose with ↑ ↓ and press Enter.", count=len(found)))
