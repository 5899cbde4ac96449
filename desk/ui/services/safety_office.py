"""The safety screen: rounds, interruptions, the log of leak calls, and the yearly report."""

from functools import partial

from PySide6.QtWidgets import QTabWidget

from desk.base.display import short_date
from desk.base.language import tr
from desk.model.audit import Posted
from desk.model.document import Document
from desk.model.safety import AreaInterruption, LeakCall, fiscal_year
from desk.operations.core.work import Work
from desk.operations.services.leak_calls import leak_calls
from desk.operations.services.safety import file_notice_report
from desk.operations.services.safety_rounds import notice_report
from desk.store.queries import TaskRow
from desk.ui.printing.preview import show_papers
from desk.ui.services.interruptions_panel import InterruptionsPanel, revise
from desk.ui.services.leak_calls import follow, show_slip
from desk.ui.services.safety_rounds_panel import RoundsPanel
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button, column, label, literal, row
from desk.ui.widgets.fields import Choice, Flag
from desk.ui.widgets.grid import Grid

_CALLS_SHOWN = 500
_YEARS_OFFERED = 5


class LeakLog(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.grid: Grid[Posted[LeakCall]] = Grid(
            tr("Leak calls"),
            (tr("Taken at"), tr("Address"), tr("Phone"), tr("Taken by"), tr("Who was sent"), tr("How it ended")),
            lambda posted: _call_cells(posted.fact),
            stretch=1,
            empty=tr("No leak call is on record. Press F12 to take one."),
            tone=lambda posted: "" if posted.fact.ended_on else "danger",
            chosen=lambda posted: (show_slip if posted.fact.ended_on else follow)(shell, posted),
        )
        self.open = button(tr("Follow up, or view the slip"), self.grid.choose, name="open_call")
        self.setLayout(column(self.grid, row(self.open, None)))

    def refresh(self) -> None:
        self.grid.show_values(reversed(self.shell.desk.read(leak_calls)[-_CALLS_SHOWN:]))
        self.open.setEnabled(bool(self.grid.values))


def _call_cells(call: LeakCall) -> tuple[str, ...]:
    sent, outcome = f"{call.sent_at} {call.crew}".strip(), call.outcome or tr("Leak call under way")
    return f"{short_date(call.on)} {call.at}", call.place, call.phone, call.taken_by, sent, outcome


class SafetyPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.rounds, self.interruptions, self.calls = RoundsPanel(shell), InterruptionsPanel(shell), LeakLog(shell)
        self.panels: list[Page] = [self.rounds, self.interruptions, self.calls]
        self.tabs = QTabWidget()
        self.tabs.tabBar().setAccessibleName(tr("Safety and interruptions"))
        for panel, title in zip(self.panels, (tr("Safety rounds"), tr("Interruptions"), tr("Leak calls")), strict=True):
            panel.setContentsMargins(0, 8, 0, 0)
            self.tabs.addTab(panel, literal(title))
        self.tabs.currentChanged.connect(lambda: self.refresh())
        yearly = button(tr("Yearly report on safety notices"), partial(report, shell), name="report")
        self.setLayout(column(row(label(tr("Safety and interruptions"), "title"), None, yearly), self.tabs))
        self.first_focus = self.tabs

    def refresh(self) -> None:
        self.panels[self.tabs.currentIndex()].refresh()


def report(shell: Shell, year: int | None = None) -> None:
    now = fiscal_year(shell.desk.today)
    years = [
        (one, tr("Fiscal year {year}", year=one))
        for one in range(now, min(now - _YEARS_OFFERED, (year or now) - 1), -1)
    ]
    which, filed = Choice("year", tr("Period"), years, year or now - 1), Flag("filed", tr("The report has been filed"))

    def run(work: Work) -> Document:
        if filed.value:
            file_notice_report(work, which.value)
        return notice_report(work, which.value)

    Form(
        shell,
        tr("Yearly report on safety notices"),
        [which, filed],
        run,
        done=lambda counts: show_papers(shell, 0, [counts]),
        verb=tr("Show the counts"),
    )


def list_undated(shell: Shell, task: TaskRow) -> None:
    page = shell.show_screen("safety")
    assert isinstance(page, SafetyPage)
    page.tabs.setCurrentIndex(0)
    page.rounds.kind.set(task.key)
    page.rounds.undated.box.setChecked(True)


def confirm_interruption(shell: Shell, task: TaskRow) -> None:
    revise(shell, shell.desk.read(lambda work: work.records(AreaInterruption)[task.key]))
