"""The collection screen: requests and their results, and the suspense list."""

from PySide6.QtWidgets import QTabWidget

from desk.base.display import short_date, yen
from desk.base.language import phrase, tr
from desk.model.collection import CollectionRun
from desk.model.ids import split_id
from desk.model.names import CHANNELS, name_of
from desk.operations.collecting.coverage import coverage
from desk.operations.collecting.requests import runs
from desk.ui.collecting.coverage import nothing_came, read_so_far
from desk.ui.collecting.files import failure_letters, practice_files, read_file, request, withdraw
from desk.ui.collecting.stubs import StubPile
from desk.ui.collecting.suspense import SuspensePage
from desk.ui.shell.feature import Page, Shell
from desk.ui.widgets.basics import button, card, column, label, panel, row
from desk.ui.widgets.grid import Grid

_STATES = {
    "preparing": phrase("Unfinished: make its file again"),
    "out": phrase("Waiting for the result"),
    "answered": phrase("Result read in"),
    "withdrawn": phrase("Request withdrawn"),
}


class CollectionPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.site = shell.desk.read(lambda work: work.site)
        self.runs: Grid[CollectionRun] = Grid(
            tr("Requests and results"),
            (
                *(tr("Date"), tr("Paid by"), tr("Consignor code"), tr("Count"), tr("Asked for")),
                *(tr("Collected"), tr("Not collected"), tr("Status")),
            ),
            lambda run: (
                *(short_date(run.day), name_of(CHANNELS, run.channel), run.consignor_code, f"{run.count:,}"),
                *(yen(run.yen), yen(run.paid_yen) if run.paid_yen else "", f"{run.failed:,}" if run.failed else ""),
                f"{name_of(_STATES, run.state)} {run.reason}",
            ),
            numeric=(3, 4, 5, 6),
            empty=tr("No request yet. Enter your agreements under Collection settings, then make one after billing."),
            tone=lambda run: {"preparing": "danger", "withdrawn": "muted"}.get(run.state, ""),
            chosen=lambda run: read_file(shell, run.channel) if run.state == "out" else self.write_again(),
            moved=self._enable,
        )
        self.again = button(tr("Make its file again"), self.write_again, name="again")
        self.withdraw = button(
            tr("Withdraw the request"),
            lambda: withdraw(shell, self.runs.current) if self.runs.current else None,
            name="withdraw",
        )
        self.letters = button(tr("Letters for all failures"), lambda: failure_letters(shell), name="letters")
        ways = row(
            card(
                label(tr("Direct debit"), "strong"),
                button(tr("Make a debit request"), lambda: request(shell, "debit"), main=True, name="debit_request"),
                button(tr("Read debit results"), lambda: read_file(shell, "debit"), name="debit_results"),
            ),
            card(
                label(tr("Credit card"), "strong"),
                button(tr("Make a card charge list"), lambda: request(shell, "card"), name="card_request"),
                button(tr("Read card results"), lambda: read_file(shell, "card"), name="card_results"),
            ),
            card(
                label(tr("Payment slip"), "strong"),
                button(tr("Read store payments"), lambda: read_file(shell, "store"), name="store"),
                button(tr("Enter a pile of stubs"), lambda: StubPile(shell), name="stubs"),
            ),
            card(
                label(tr("Bank transfer"), "strong"),
                button(tr("Read a bank statement"), self.read_statement, name="statement"),
                button(tr("Nothing else has come"), lambda: nothing_came(shell), name="nothing_came"),
            ),
        )
        requests = column(self.runs, row(self.again, self.withdraw, None, self.letters))
        self.suspense, self.tabs = SuspensePage(shell), QTabWidget()
        self.tabs.tabBar().setAccessibleName(tr("Collection"))
        for page, title in ((panel(requests), tr("Requests and results")), (self.suspense, "")):
            self.tabs.addTab(page, title)
            if layout := page.layout():
                layout.setContentsMargins(0, 8, 0, 0)
        practice = button(tr("Make practice result files"), lambda: practice_files(shell), name="practice")
        settings = button(tr("Collection settings"), lambda: shell.show_screen("collection_settings"), name="settings")
        self.covered = label("", "muted", wrap=True)
        heading = row(label(tr("Collection"), "title"), None, practice, settings)
        self.setLayout(column(heading, ways, self.covered, self.tabs))
        practice.setVisible(self.site.mode == "practice")
        self.first_focus = self.tabs

    def refresh(self) -> None:
        self.runs.show_values(run for run in self.shell.desk.read(runs) if run.count or run.state == "preparing")
        self.suspense.refresh()
        self.covered.setText("　".join(map(read_so_far, self.shell.desk.read(coverage))))
        self.tabs.setTabText(1, tr("Transfers and suspense ({count})", count=self.suspense.waiting))
        self.letters.setEnabled(
            bool(self.shell.desk.read(lambda work: work.queries.tasks("collection_failed", limit=1)))
        )

    def _enable(self) -> None:
        run = self.runs.current
        pending = bool(run and run.state in ("preparing", "out") and split_id(run.id)[0] == self.site.site)
        self.again.setEnabled(pending)
        self.withdraw.setEnabled(pending)

    def read_statement(self) -> None:
        self.tabs.setCurrentWidget(self.suspense)
        read_file(self.shell, "statement")

    def write_again(self) -> None:
        if (run := self.runs.current) and self.again.isEnabled():
            request(self.shell, run.channel, run)
