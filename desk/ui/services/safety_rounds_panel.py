"""The premises where safety work is due, in walking order, and what can be done for many at once."""

from collections.abc import Callable, Sequence
from functools import partial

from desk.base.display import short_date
from desk.base.language import phrase, tr
from desk.model.document import Paper
from desk.model.safety import DUTIES
from desk.operations.core.desk import Desk
from desk.operations.core.progress import Progress
from desk.operations.core.work import Work
from desk.operations.printing.pdfs import documents_pdf
from desk.operations.services.safety import Visit, record_visit
from desk.operations.services.safety_rounds import (
    MOST_LISTED,
    ROUNDS,
    Call,
    announce_meter_exchange,
    round_list,
    round_of,
)
from desk.ui.printing.preview import Pdf, Preview, show_papers
from desk.ui.services.safety_forms import record_safety_visit, when_field
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.widgets.basics import button, column, label, row
from desk.ui.widgets.fields import Choice, Flag, code_field, named
from desk.ui.widgets.grid import Grid

_KINDS = {**ROUNDS, "meter_life": phrase("Meters to exchange (on the buildings screen)")}


class RoundsPanel(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.kind = Choice("kind", tr("Kind of safety work"), named(_KINDS, _KINDS))
        self.kind.box.setMinimumContentsLength(24)
        self.route = code_field("route", tr("Route"), hint=tr("All routes"))
        self.undated = Flag("undated", tr("Those with no date on record"))
        self.summary = label("", "muted")
        self.grid: Grid[Call] = Grid(
            tr("Safety rounds"),
            (
                tr("Route"),
                tr("Customer number"),
                tr("Name"),
                tr("Address"),
                tr("Phone"),
                tr("Listed since"),
                tr("Deadline"),
            ),
            lambda call: (
                *(call.account.route, call.account.number, call.account.name, call.account.address, call.account.phone),
                short_date(call.since),
                call.note,
            ),
            stretch=3,
            empty=tr("Nothing of this kind is due. Work is listed from four months before its date."),
            chosen=self._record,
        )
        self.letters = button(tr("Issue letters to all listed"), self._write_to_all, name="letters")
        self.actions_on_rows = [
            button(tr("Record the result"), self.grid.choose, main=True, name="record"),
            button(tr("Open the account"), self._open, name="open"),
            button(tr("Print the crew's list"), self._print_list, name="list"),
            self.letters,
        ]
        for field in (self.kind, self.route, self.undated):
            field.on_change(self.refresh)
        filters = row(self.kind.widget, label(tr("Route")), self.route.widget, self.undated.widget, None, self.summary)
        self.setLayout(column(filters, self.grid, row(*self.actions_on_rows, None)))
        self.first_focus = self.kind.widget

    def refresh(self) -> None:
        kind = self.kind.value
        if kind == "meter_life":  # the register keeps the one list, which takes in empty homes
            self.kind.set(self.kind.values[0])
            self.shell.go("expiring_meters")
            return
        self.undated.widget.setEnabled(kind != "resurvey")
        undated = self.undated.value and kind != "resurvey"
        calls = self.shell.desk.read(round_of, kind, self.route.value, undated=undated)
        self.grid.show_values(calls)
        many = tr("The first {count:,} are shown. Enter a route.", count=len(calls))
        self.summary.setText(many if len(calls) >= MOST_LISTED else tr("{count:,} premises", count=len(calls)))
        for made in self.actions_on_rows:
            made.setEnabled(bool(calls))
        self.letters.setVisible(kind == "safety_notice")

    def _record(self, call: Call) -> None:
        record_safety_visit(self.shell, self.shell.desk.read(lambda work: work.account(call.account.id)))

    def _open(self) -> None:
        if call := self.grid.current:
            self.shell.open_account(call.account.id)

    def _print_list(self) -> None:
        show_papers(self.shell, 0, [self.shell.desk.read(round_list, self.kind.value, self.grid.values)])

    def _write_to_all(self) -> None:
        write_to_all(self.shell, [call.account.id for call in self.grid.values], meters=False)


def write_to_all(shell: Shell, account_ids: Sequence[int], *, meters: bool) -> None:
    """The notice of a meter exchange, or else the safety notice."""
    ids, when = list(dict.fromkeys(account_ids)), when_field()
    title = tr("Announce the meter exchange") if meters else tr(DUTIES["safety_notice"])
    note = tr("{count:,} letters will be issued and kept with the accounts.", count=len(ids))

    def start(printed: str) -> None:
        step = partial(_announce, printed) if meters else _give_notice
        if ids:
            Job(shell, title, partial(_issue_all, ids, step), lambda data: Preview(shell, [Pdf(title, data)]))

    Form(
        shell,
        title,
        [when] if meters else [],
        lambda work: when.value,
        done=start,
        verb=tr("Issue"),
        note=note if meters else f"{note}\n{tr('Each counts as given today, so post them today.')}",
        saves=False,
    )


def _announce(when: str, work: Work, account_id: int) -> list[Paper]:
    return [announce_meter_exchange(work, account_id, when)]


def _give_notice(work: Work, account_id: int) -> list[Paper]:
    return record_visit(work, account_id, Visit({"safety_notice": "ok"}, work.actor.name))


def _issue_all(ids: Sequence[int], step: Callable[[Work, int], list[Paper]], desk: Desk, progress: Progress) -> bytes:
    """In one save: notices that count as given must not be left unprinted by a cancelled run."""

    def issue(work: Work) -> list[Paper]:
        work.accounts(ids)
        papers = []
        for done, account_id in enumerate(ids):
            progress(done, len(ids))
            papers += step(work, account_id)
        return papers

    return desk.read(documents_pdf, desk.do(issue))
