"""Interruptions of a whole street or route."""

from functools import partial

from desk.base.display import short_date
from desk.base.language import tr
from desk.model.safety import AreaInterruption
from desk.operations.core.work import Work
from desk.operations.printing.pdfs import documents_pdf
from desk.operations.services.area_interruptions import (
    Outcome,
    apply_interruption,
    area_interruptions,
    enter_interruption,
    in_area,
    interruption_papers,
    revise_interruption,
)
from desk.ui.printing.preview import Pdf, Preview, show_papers
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.widgets.basics import button, column, row
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.fields import code_field, date_field, reason_field, text_field
from desk.ui.widgets.grid import Grid

_NAMED = 3  # addresses shown as a check on the area
_PROBLEMS_SHOWN = 10


def enter(shell: Shell) -> None:
    street = text_field("street", tr("Street"), hint="本町1丁目、本町2丁目")
    route = code_field("route", tr("Route"))
    began, ended = date_field("began", tr("Gas goes off"), shell.desk.today), date_field("ended", tr("Gas comes back"))
    hours, reason = text_field("hours", tr("Hours"), hint="9時～15時"), reason_field()

    def effect(work: Work, entered: AreaInterruption) -> str:
        there = [row for row in in_area(work, entered.route, entered.street) if row.status != "closed"]
        own = [row.address for row in there if row.home == entered.office]
        lines = [tr("{count:,} premises, such as: {some}", count=len(own), some=" / ".join(own[:_NAMED]))]
        if len(there) > len(own):
            lines.append(
                tr("{count:,} more belong to other offices, which must enter it too.", count=len(there) - len(own))
            )
        return "\n".join(lines)

    Form(
        shell,
        tr("Interrupt a street or route"),
        [street, route, reason, began, ended, hours],
        lambda work: enter_interruption(
            work, route.value, street.value, began.value, ended.optional, reason.value, hours.value
        ),
        effect=effect,
        done=partial(apply_everywhere, shell, notice=True),
        note=tr(
            "Leave the second date blank if it is not known. Basic charges are reduced by themselves if gas is not back by the next day."
        ),
        width=680,
    )


def revise(shell: Shell, entered: AreaInterruption) -> None:
    began = date_field("began", tr("Gas goes off"), entered.began).aside()
    ended = date_field("ended", tr("Gas comes back"), entered.ended or shell.desk.today)
    Form(
        shell,
        tr("Confirm or change the dates"),
        [began, ended],
        lambda work: revise_interruption(work, entered.id, began.value, ended.optional),
        effect=lambda work, revised: tr("It is over, and leaves the today list.") if revised.restored else "",
        done=partial(apply_everywhere, shell, notice=False),
        note=f"{_area(entered)}　{entered.reason}\n{tr('If it was called off, enter the same day twice.')}",
    )


def apply_everywhere(shell: Shell, entered: AreaInterruption, *, notice: bool) -> None:
    def done(outcome: Outcome) -> None:
        text = tr("Recorded on {count:,} accounts.", count=outcome.accounts)
        shell.notify(text)
        papers = shell.desk.read(interruption_papers, entered.id) if notice and not entered.restored else []
        if outcome.notices:
            data = shell.desk.read(documents_pdf, outcome.notices)
            Preview(shell, [Pdf(tr("Notices of corrected bills"), data)], text)
        show_papers(shell, 0, papers, text)
        if outcome.problems:
            heading = tr("These accounts could not take it. Put them right, then confirm the dates again.")
            Notice(shell.main, "\n".join([heading, *outcome.problems[:_PROBLEMS_SHOWN]]), "caution")

    Job(shell, entered.area, lambda desk, progress: apply_interruption(desk, entered.id, progress), done)


def _state(entered: AreaInterruption) -> str:
    if not entered.applied:
        return tr("Not yet on every account")
    return tr("Gas is back") if entered.restored else tr("Planned or under way")


def _area(entered: AreaInterruption) -> str:
    return f"{tr('Route')} {entered.area}" if entered.route else entered.area


class InterruptionsPanel(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.grid: Grid[AreaInterruption] = Grid(
            tr("Interruptions"),
            (tr("Gas goes off"), tr("Gas comes back"), tr("Street or route"), tr("Reason"), tr("Status")),
            lambda one: (short_date(one.began), short_date(one.ended), _area(one), one.reason, _state(one)),
            stretch=3,
            empty=tr("No interruption has been entered."),
            tone=lambda one: "" if one.task() else "muted",
            chosen=partial(revise, shell),
        )
        self.on_row = [
            button(tr("Confirm or change the dates"), self.grid.choose, name="revise"),
            button(tr("Print the notice and list"), self._print, name="notice"),
        ]
        adding = button(tr("Interrupt a street or route"), partial(enter, shell), main=True, name="interrupt_area")
        self.setLayout(column(self.grid, row(adding, *self.on_row, None)))

    def refresh(self) -> None:
        self.grid.show_values(self.shell.desk.read(area_interruptions))
        for made in self.on_row:
            made.setEnabled(bool(self.grid.values))

    def _print(self) -> None:
        if entered := self.grid.current:
            show_papers(self.shell, 0, self.shell.desk.read(interruption_papers, entered.id))
