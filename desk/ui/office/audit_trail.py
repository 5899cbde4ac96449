"""The audit trail."""

from datetime import date, timedelta

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.base.stored_words import in_own_language
from desk.operations.core.error_log import log_failure
from desk.operations.office.audit_trail import (
    HEADINGS,
    MOST_SHOWN,
    Search,
    TrailEntry,
    export_trail,
    particulars,
    search_trail,
)
from desk.rules.account import Account
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.jobs import Worker
from desk.ui.shell.manager_job import manager_job
from desk.ui.widgets.basics import button, column, label, row, show_text
from desk.ui.widgets.entry import NEXT_COLUMN, Entry
from desk.ui.widgets.fields import TodayField, date_field, path_field, text_field
from desk.ui.widgets.grid import Grid

_AT_FIRST = timedelta(days=7)
_BEFORE_ANY_LEDGER = date(2000, 1, 1)


class AuditPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        today = shell.desk.today
        self.shown = Search(today - _AT_FIRST, today)
        self.worker: Worker[list[TrailEntry]] | None = None
        self.first = date_field("first", tr("First business day"), self.shown.first)
        self.last = TodayField("last", tr("Last business day"), today)
        self.words = text_field("words", tr("Words to find"), hint=tr("Staff name, what was done, or computer"))
        self.customer = text_field("customer", tr("Customer concerned"), hint=tr("Name, number or document number"))
        self.entry = Entry([self.first, self.last, NEXT_COLUMN, self.words, self.customer], self.refresh)
        self.details: Grid[tuple[str, str]] = Grid(
            tr("What was recorded"),
            (tr("Customer concerned"), tr("What was recorded")),
            lambda line: line,
            empty=tr("What the chosen entry recorded of a customer shows here."),
        )
        self.deeds: Grid[TrailEntry] = Grid(
            tr("Audit trail"),
            [tr(heading) for heading in HEADINGS],
            lambda deed: deed.cells,
            stretch=4,
            empty=tr("Nothing was found. Widen the days, or use fewer words."),
            moved=self._show_details,
            chosen=lambda deed: shell.open_account(deed.account) if deed.account else None,
        )
        buttons = row(
            button(tr("Search the trail"), self.refresh, main=True, name="find"),
            None,
            button(tr("Export the trail"), self._export, name="export"),
        )
        layout = column(
            label(tr("Audit trail"), "title"), self.entry, self.entry.message, buttons, self.deeds, self.details
        )
        layout.setStretchFactor(self.deeds, 3)
        layout.setStretchFactor(self.details, 1)
        self.setLayout(layout)
        self.first_focus = self.words.edit

    def _search(self) -> Search:
        return Search(self.first.value, self.last.value, self.words.value, self.customer.value)

    def refresh(self) -> None:
        self.last.follow(self.shell.desk.today)
        try:
            search = self._search()
        except Refusal as refusal:
            self.entry.complain(refusal)
            return
        self.shown = search
        self.worker = Worker(self.shell, lambda desk, progress: desk.read(search_trail, search))
        self.worker.finished.connect(self._found)
        self.worker.finished.connect(self.worker.deleteLater)
        self.worker.start()

    def _found(self) -> None:
        worker = self.worker
        if worker is None or worker is not self.sender() or not self.shell.main.isVisible():
            return  # overtaken by a later search
        self.worker = None
        self.entry.clear_complaints()
        deeds = worker.results[0] if worker.results else []
        self.deeds.show_values(deeds, out_of=-1 if len(deeds) == MOST_SHOWN else 0)
        if isinstance(worker.error, Refusal):
            self.entry.complain(worker.error)
        elif worker.error:
            show_text(self.entry.message, log_failure(worker.error))

    def _show_details(self) -> None:
        deed = self.deeds.current
        lines = self.shell.desk.read(particulars, deed.operation.id, self.shown) if deed else []
        self.details.show_values((who, in_own_language(what)) for who, what in lines)

    def _export(self) -> None:
        path = path_field("path", tr("File to write"), "save", "Excel (*.xlsx);;CSV (*.csv)").required()
        manager_job(
            self.shell,
            tr("Export the trail"),
            [path],
            lambda work: (self._search(), path.value),
            lambda desk, progress, given: desk.read(export_trail, *given),
            lambda count: self.shell.notify(tr("Saved {count} lines of the audit trail.", count=count)),
        )


def show_trail_of(shell: Shell, account: Account) -> None:
    page = shell.show_screen("audit")
    assert isinstance(page, AuditPage)
    page.first.set(_BEFORE_ANY_LEDGER)
    page.last.set(shell.desk.today)
    page.words.set("")
    page.customer.set(account.number)
    page.refresh()
