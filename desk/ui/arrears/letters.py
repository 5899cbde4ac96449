"""The morning's letters as one batch: review, print, confirm."""

from collections.abc import Sequence

from PySide6.QtWidgets import QPushButton

from desk.base.display import short_date, yen
from desk.base.language import phrase, tr
from desk.model.arrears_names import SHIELDS, letter_name
from desk.model.names import name_of
from desk.operations.arrears.doubts import read_first
from desk.operations.arrears.letter_batch import (
    BatchLine,
    Passed,
    batch_pdf,
    confirm_batch,
    prepare_batch,
    todays_letters,
)
from desk.operations.core.desk import Desk
from desk.operations.core.progress import Progress
from desk.ui.arrears.stops import delivery_choice
from desk.ui.printing.preview import Pdf, Preview
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.widgets.basics import button, column, label, restyle, row, show_text
from desk.ui.widgets.dialogs import Dialog, show_view
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.keys import add_own_key

_STATES = {
    "pull": (phrase("Do not send"), "danger"),
    "prepared": (phrase("Made; not yet sent"), "caution"),
    "proposed": (phrase("To be made"), ""),
    "doubted": (phrase("Money may have come"), "caution"),
    "left_out": (phrase("Left out today"), "muted"),
    "sent": (phrase("Went out"), "good"),
}


def show_passed(shell: Shell, title: str, note: str, passed: Sequence[Passed], *buttons: QPushButton) -> Dialog:
    grid: Grid[Passed] = Grid(title, (tr("Customer number"), tr("Name"), tr("Reason")), lambda one: one)
    grid.show_values(passed)
    return show_view(
        shell.main, title, label(note, "danger", wrap=True), grid, row(*buttons, None), width=1100, height=380
    )


class LettersPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.left_out: set[int] = set()
        self.advice, self.alarm = label("", "info", wrap=True), label("", "danger", wrap=True)
        self.unread = label("", "caution", wrap=True)
        self.grid: Grid[BatchLine] = Grid(
            tr("Today's letters"),
            (
                *(tr("Status"), tr("Letter"), tr("Customer number"), tr("Name"), tr("Address")),
                *(tr("Amount"), tr("Stop day"), tr("Note")),
            ),
            lambda line: (
                tr(_STATES[self._state(line)][0]),
                letter_name(line.letter),
                *(line.door.number, line.door.name, line.door.address),
                yen(line.letter.yen),
                short_date(line.letter.stop_on) if line.letter.level else "",
                " / ".join(name_of(SHIELDS, mark) for mark in line.marks),
            ),
            numeric=(5,),
            stretch=4,
            empty=tr("No letter is due today."),
            tone=lambda line: _STATES[self._state(line)][1],
            chosen=lambda line: shell.open_account(line.door.id),
            several=True,
            identity=lambda line: line.door.id,
        )
        add_own_key(self.grid, "Space", self.toggle)
        self.make = button(tr("1. Make and print"), self.make_letters, name="make")
        self.confirm = button(tr("2. Confirm that they went out"), self.confirm_letters, name="confirm")
        toggle = button(tr("Leave out, or put back (Space)"), self.toggle, name="toggle")
        actions = row(self.make, self.confirm, None, toggle, button(tr("Open the account"), self.grid.choose))
        self.setLayout(column(self.alarm, self.unread, self.advice, self.grid, actions))
        self.first_focus = self.grid

    def _state(self, line: BatchLine) -> str:
        return "left_out" if line.state in ("proposed", "prepared") and line.door.id in self.left_out else line.state

    def _in(self, state: str) -> list[BatchLine]:
        return [line for line in self.grid.values if self._state(line) == state]

    def refresh(self) -> None:
        self._show(self.shell.desk.read(todays_letters))

    def _show(self, lines: Sequence[BatchLine]) -> None:
        self.grid.show_values(lines)
        proposed, prepared, pull = (len(self._in(state)) for state in ("proposed", "prepared", "pull"))
        advice = ""
        if prepared:
            advice = tr("Made and not yet confirmed: {count:,}. They count only if confirmed today.", count=prepared)
        elif proposed:
            advice = tr("Letters due: {count:,}. Look them over, and leave out any that should wait.", count=proposed)
        elif sent := len(self._in("sent")):
            advice = tr("Letters that went out today: {count:,}.", count=sent)
        show_text(self.advice, advice)
        show_text(self.unread, self.shell.desk.read(read_first) if proposed or prepared else "")
        alarm = tr("Take out and destroy the letters in red: paid, held, in doubt or replaced since they were made.")
        show_text(self.alarm, alarm if pull else "")
        self.make.setEnabled(bool(proposed or prepared))
        self.confirm.setEnabled(bool(prepared))
        restyle(self.make, "role", "" if prepared else "main")
        restyle(self.confirm, "role", "main" if prepared else "")

    def toggle(self) -> None:
        self.left_out ^= {line.door.id for line in self.grid.selected if line.state in ("proposed", "prepared")}
        self._show(self.grid.values)

    def make_letters(self) -> None:
        """Those already made are printed again with the new ones, in case the printer failed."""
        new, made = ([line.door.id for line in self._in(state)] for state in ("proposed", "prepared"))

        def job(desk: Desk, progress: Progress) -> tuple[list[Passed], bytes | None]:
            return prepare_batch(desk, new, progress), desk.read(batch_pdf, [*new, *made])

        def done(result: tuple[list[Passed], bytes | None]) -> None:
            passed, data = result
            note = tr("No longer due, and not made: {names}", names="、".join(one.name for one in passed[:10]))
            if data:
                Preview(self.shell, [Pdf(tr("Today's letters"), data)], note if passed else "")
            else:
                self.shell.notify(note)

        Job(self.shell, tr("Today's letters"), job, done)

    def confirm_letters(self) -> None:
        letters, delivery = {line.door.id: line.letter.id for line in self._in("prepared")}, delivery_choice()
        title = tr("Confirm that the letter went out")

        def done(passed: list[Passed]) -> None:
            self.shell.notify(tr("Letters that went out today: {count:,}.", count=len(letters) - len(passed)))
            if passed:
                show_passed(self.shell, tr("Do not send"), tr("These do not count. Take them out of the post."), passed)

        Form(
            self.shell,
            title,
            [delivery],
            lambda work: delivery.value,
            done=lambda way: Job(
                self.shell, title, lambda desk, progress: confirm_batch(desk, letters, way, progress), done
            ),
            note=tr("Made and not yet confirmed: {count:,}. They count only if confirmed today.", count=len(letters)),
            verb=tr("It went out today"),
            saves=False,
        )
