"""Puts a page's question to the ledger on a thread, so that the window stays alive however long the answer takes."""

from collections.abc import Callable
from typing import Generic, TypeVar

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QBoxLayout, QWidget

from desk.base.refusal import Refusal
from desk.operations.core.error_log import log_failure
from desk.operations.core.work import Work
from desk.operations.reports.spans import Span, spans_on_offer, usual_span
from desk.ui.shell.feature import Shell
from desk.ui.shell.jobs import Worker
from desk.ui.widgets.fields import Choice

T = TypeVar("T")


class Asker(QObject, Generic[T]):
    """One question at a time. Only the latest one's answer is shown."""

    def __init__(self, shell: Shell, answered: Callable[[T], object], failed: Callable[[str], object]) -> None:
        super().__init__(shell.main)
        self._shell, self._answered, self._failed = shell, answered, failed
        self._asked: object = None
        self._next: Callable[[Work], T] | None = None
        self._worker: Worker[T] | None = None

    @property
    def busy(self) -> bool:
        return self._worker is not None

    def ask(self, key: object, question: Callable[[Work], T]) -> bool:
        """`key` tells questions apart. False if this one has been asked, and the ledger has not changed since."""
        desk = self._shell.desk
        asked = key, desk.actor, desk.read(lambda work: (work.site.rank, work.today))
        if asked == self._asked:
            return False
        self._asked, self._next = asked, question
        if not self._worker:
            self._start()
        return True

    def _start(self) -> None:
        question, self._next = self._next, None
        assert question
        self._worker = Worker(self._shell, lambda desk, progress: desk.read(question))
        self._worker.finished.connect(self._finish)
        self._worker.start()

    def _finish(self) -> None:
        assert self._worker
        worker, self._worker = self._worker, None
        worker.wait()
        worker.deleteLater()
        if not self._shell.main.isVisible():
            self._asked = None
        elif self._next:
            self._start()
        elif error := worker.error:
            self._asked = None
            self._failed(str(error) if isinstance(error, Refusal) else log_failure(error))
        else:
            self._answered(worker.results[0])


class SpanChoice(Choice[Span]):
    def __init__(self, title: str, *, whole: bool = False) -> None:
        """With `whole`, it starts on a month that is over."""
        super().__init__("span", title, [])
        self._whole = whole
        self.box.setMinimumContentsLength(18)
        self.box.setMaxVisibleItems(20)

    def follow(self, work: Work, wanted: Span | None = None) -> None:
        """Offers the ledger's months and years, and stays on the chosen one unless another is wanted."""
        wanted = wanted or (self.value if self.values else usual_span(work, whole=self._whole))
        spans = list(dict.fromkeys([*spans_on_offer(work), wanted]))
        self.box.blockSignals(True)
        if spans != self.values:
            self.offer((span, span.name) for span in spans)
        self.set(wanted)
        self.box.blockSignals(False)


def put_alone(layout: QBoxLayout, widget: QWidget) -> None:
    """In place of whatever the layout held."""
    while (item := layout.takeAt(0)) and (old := item.widget()):
        old.hide()
        old.deleteLater()
    layout.addWidget(widget, 1)
