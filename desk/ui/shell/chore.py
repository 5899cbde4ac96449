"""Work that the window does by itself now and then, on a thread, one round at a time."""

from collections.abc import Callable
from typing import Generic, TypeVar

from PySide6.QtCore import QObject, QTimer

from desk.operations.core.desk import Desk
from desk.operations.core.progress import Cancelled, Progress
from desk.ui.shell.feature import Shell
from desk.ui.shell.jobs import Worker

T = TypeVar("T")


class Chore(QObject, Generic[T]):
    def __init__(self, shell: Shell, task: Callable[[Desk, Progress], T], first_after: int, every: int) -> None:
        """Times are in milliseconds."""
        super().__init__(shell.main)
        self.shell, self._task, self._every = shell, task, every
        self.worker: Worker[T] | None = None
        self.timer = QTimer(self, interval=first_after)
        self.timer.timeout.connect(self.look)
        self.timer.start()

    def begins(self) -> bool:
        """Asked before each round."""
        return True

    def ended(self, result: T | None, error: BaseException | None) -> None:
        raise NotImplementedError

    def look(self) -> None:
        self.timer.start(self._every)
        if not self.worker and self.shell.main.isVisible() and self.begins():
            self.worker = Worker(self.shell, self._task)
            self.worker.finished.connect(self._finish)
            self.worker.start()

    def _finish(self) -> None:
        assert self.worker
        worker, self.worker = self.worker, None
        worker.wait()
        worker.deleteLater()
        if not isinstance(worker.error, Cancelled) and self.shell.main.isVisible():
            self.ended(next(iter(worker.results), None), worker.error)
