"""Long work on a thread of its own, with progress and a way to cancel."""

import gc
import time
from collections.abc import Callable
from typing import Generic, TypeVar

from PySide6.QtCore import QCoreApplication, QThread, QTimer, Signal
from PySide6.QtWidgets import QProgressBar
from shiboken6 import isValid

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.operations.core.desk import Desk
from desk.operations.core.error_log import log_failure
from desk.operations.core.progress import Cancelled, Progress
from desk.ui.shell.feature import Shell
from desk.ui.widgets.basics import button, label, row
from desk.ui.widgets.dialogs import Dialog, Notice

T = TypeVar("T")
_REPORT_EVERY = 0.1  # seconds
_SWEEP_EVERY = 300  # ms


class Sweeper(QTimer):
    """While a worker lives, garbage is collected on the window's thread alone: a widget freed elsewhere crashes Qt."""

    def __init__(self, worker: QThread) -> None:
        super().__init__(QCoreApplication.instance(), interval=_SWEEP_EVERY)
        self._worker = worker
        self.timeout.connect(self._sweep)
        _sweepers.add(self)
        gc.disable()
        self.start()

    def _sweep(self) -> None:
        gc.collect(1)
        if not isValid(self._worker) or self._worker.isFinished():
            self.stop()
            self.deleteLater()
            _sweepers.discard(self)
            if not _sweepers:
                gc.enable()


_sweepers: set[Sweeper] = set()


class Worker(QThread, Generic[T]):
    advanced = Signal(int, int)

    def __init__(self, shell: Shell, job: Callable[[Desk, Progress], T]) -> None:
        super().__init__(shell.main)
        self._desk, self._job, self._reported = shell.desk, job, 0.0
        self.results: list[T] = []
        self.error: Exception | None = None
        Sweeper(self)

    def run(self) -> None:
        try:
            with self._desk.another() as desk:
                self.results.append(self._job(desk, self._progress))
        except Exception as error:
            self.error = error

    def _progress(self, done: int, total: int) -> None:
        if self.isInterruptionRequested():
            raise Cancelled
        if time.monotonic() - self._reported > _REPORT_EVERY:
            self._reported = time.monotonic()
            self.advanced.emit(done, total)


class Job(Dialog, Generic[T]):
    def __init__(
        self,
        shell: Shell,
        title: str,
        job: Callable[[Desk, Progress], T],
        done: Callable[[T], object] = lambda result: None,
    ) -> None:
        """Starts at once. `job` gets its own desk and must touch no widget; `done` runs on the window's thread."""
        super().__init__(shell.main, title)
        self._shell, self._done = shell, done
        self.bar = QProgressBar(minimum=0, maximum=0)
        self.bar.setAccessibleName(title)
        self.worker = Worker(shell, job)
        self.worker.advanced.connect(self._advance)
        self.worker.finished.connect(self._finish)
        self.present(label(title, "strong"), self.bar, row(None, button(tr("Cancel"), self.reject)), width=460)
        self.worker.start()

    def reject(self) -> None:
        self.worker.requestInterruption()

    def _advance(self, done: int, total: int) -> None:
        self.bar.setRange(0, total)
        self.bar.setValue(done)

    def _finish(self) -> None:
        error, results = self.worker.error, self.worker.results
        self.worker.wait()
        self.worker.deleteLater()
        self.accept()
        self._shell.refresh()
        if isinstance(error, Cancelled):
            self._shell.notify(tr("Cancelled. Nothing was left half done."))
        elif error:
            Notice(self._shell.main, str(error) if isinstance(error, Refusal) else log_failure(error), "danger")
        else:
            self._done(results[0])
