"""What the dialogs that restore a ledger or join a company share. No ledger is open, so `jobs.Job` cannot serve."""

from collections.abc import Callable
from typing import Generic, TypeVar

from PySide6.QtCore import Qt, QThread
from PySide6.QtWidgets import QProgressBar, QWidget

from desk.base.refusal import Refusal
from desk.operations.core.error_log import log_failure
from desk.operations.core.progress import Cancelled, Progress
from desk.ui.shell.jobs import Sweeper
from desk.ui.widgets.basics import show_text
from desk.ui.widgets.dialogs import Dialog
from desk.ui.widgets.entry import Entry

T = TypeVar("T")


class _Maker(QThread, Generic[T]):
    def __init__(self, parent: QWidget, job: Callable[[Progress], T]) -> None:
        super().__init__(parent)
        self._job = job
        self.outcome: T | Exception = Cancelled()

    def run(self) -> None:
        try:
            self.outcome = self._job(self._progress)
        except Exception as error:
            self.outcome = error

    def _progress(self, done: int, total: int) -> None:
        if self.isInterruptionRequested():
            raise Cancelled


class LedgerDialog(Dialog, Generic[T]):
    """Runs `job()` on a thread with the `inputs` disabled. Closing meanwhile cancels the job, and the dialog stays."""

    entry: Entry
    inputs: tuple[QWidget, ...]

    def __init__(self, parent: QWidget | None, title: str, location: str) -> None:
        super().__init__(parent, title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose, False)
        self.location = location
        self._maker: _Maker[T] | None = None
        self.bar = QProgressBar(minimum=0, maximum=0)
        self.bar.setAccessibleName(title)
        self.bar.hide()

    def job(self) -> Callable[[Progress], T]:
        """Reads the fields, on the window's thread."""
        raise NotImplementedError

    def made(self, result: T) -> None:
        self.accept()

    def submit(self) -> None:
        if self._maker:
            return
        try:
            self._maker = _Maker(self, self.job())
        except Refusal as refusal:
            self.entry.complain(refusal)
            return
        self.entry.clear_complaints()
        self._show_busy(True)
        self._maker.finished.connect(self._finish)
        Sweeper(self._maker)
        self._maker.start()

    def _show_busy(self, busy: bool) -> None:
        self.bar.setVisible(busy)
        for widget in self.inputs:
            widget.setEnabled(not busy)

    def _finish(self) -> None:
        assert self._maker
        self._maker.wait()
        outcome, self._maker = self._maker.outcome, None
        self._show_busy(False)
        if not isinstance(outcome, Exception):
            self.made(outcome)
        elif isinstance(outcome, Refusal):
            self.entry.complain(outcome)
        elif not isinstance(outcome, Cancelled):
            show_text(self.entry.message, log_failure(outcome))

    def reject(self) -> None:
        if self._maker:
            self._maker.requestInterruption()
        else:
            super().reject()
