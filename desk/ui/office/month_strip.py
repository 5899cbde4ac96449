"""The month's five steps across the today screen. Each leads to its screen."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from desk.base.language import phrase, tr
from desk.operations.office.month_standing import MonthStep
from desk.ui.shell.feature import Shell
from desk.ui.widgets.basics import button, literal, restyle, row
from desk.ui.widgets.icons import icon

_STEPS = {  # title and screen
    "prices": (phrase("Raw material prices"), "prices"),
    "readings": (phrase("Reading round"), "readings"),
    "bills": (phrase("Bill run"), "bill_run"),
    "debits": (phrase("Direct debit"), "collection"),
    "close": (phrase("Close the books"), "closing"),
}
_MARKS = {"done": ("done", "good"), "waiting": ("clock", "muted"), "to_do": ("alarm", "caution")}


class MonthStrip(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self.buttons = {
            key: button(tr(title), partial(shell.go, screen), name=f"month_{key}")
            for key, (title, screen) in _STEPS.items()
        }
        for made in self.buttons.values():
            made.setProperty("role", "step")
            made.setMinimumWidth(1)
        self.setLayout(row(*self.buttons.values()))

    def show_steps(self, steps: Sequence[MonthStep]) -> None:
        for key, made in self.buttons.items():
            made.setHidden(all(step.key != key for step in steps))
        for step in steps:
            made = self.buttons[step.key]
            made.setText(literal(f" {tr(_STEPS[step.key][0])}\n {step.text}"))
            made.setIcon(icon(*_MARKS[step.state]))
            restyle(made, "state", step.state)
        self.setVisible(bool(steps))
