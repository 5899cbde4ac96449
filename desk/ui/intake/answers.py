"""A list of choices that is asked again after every answer, without losing the place of the person answering."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Generic, TypeVar

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QWidget

from desk.ui.widgets.basics import column
from desk.ui.widgets.entry import NEXT_COLUMN, Entry, Part
from desk.ui.widgets.fields import Choice

T = TypeVar("T")


@dataclass(frozen=True)
class Question(Generic[T]):
    key: str
    title: str
    options: Sequence[tuple[T, str]]
    answer: T
    answered: Callable[[T], object]
    complaint: str = ""
    under: str = ""  # a heading over this question and its neighbours


class Answers(QWidget, Generic[T]):
    def __init__(self) -> None:
        super().__init__()
        self._entry = Entry([])
        self._holder = column(self._entry)
        self.setLayout(self._holder)
        self._questions: Sequence[Question[T]] = ()
        self._choices: list[Choice[T]] = []
        self._asking = False

    def ask(self, questions: Sequence[Question[T]]) -> None:
        before, self._questions, self._asking = self._questions, questions, True
        if [(one.key, one.title, one.options) for one in before] != [(q.key, q.title, q.options) for q in questions]:
            self._lay_out()
        for choice, question in zip(self._choices, questions, strict=True):
            choice.set(question.answer)
            choice.complain(question.complaint)
        self._asking = False

    @property
    def first_complaint(self) -> QWidget | None:
        return next((choice.complaint for choice in self._choices if choice.complaint.text()), None)

    def _lay_out(self) -> None:
        focused = next((choice.key for choice in self._choices if choice.box.hasFocus()), "")
        self._choices = [Choice(question.key, question.title, question.options) for question in self._questions]
        parts: list[Part] = []
        under = ""
        for at, (choice, question) in enumerate(zip(self._choices, self._questions, strict=True)):
            starts = question.under != under or not under
            if starts and 2 * at >= len(self._choices) and NEXT_COLUMN not in parts:
                parts.append(NEXT_COLUMN)
            parts += [question.under, choice] if question.under != under else [choice]
            under = question.under
            choice.on_change(partial(self._answered, at))
            choice.box.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            choice.box.installEventFilter(self)
        old, self._entry = self._entry, Entry(parts if NEXT_COLUMN in parts else [*parts, NEXT_COLUMN, QWidget()])
        self._holder.replaceWidget(old, self._entry)
        self._entry.show()
        for choice in self._choices:
            if choice.key == focused:
                choice.box.setFocus()
        old.setParent(None)
        old.deleteLater()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The wheel scrolls the list. It must not change the answer that happens to pass under the pointer."""
        if event.type() == QEvent.Type.Wheel:
            event.ignore()
            return True
        return False

    def _answered(self, at: int) -> None:
        if not self._asking:
            self._questions[at].answered(self._choices[at].value)
