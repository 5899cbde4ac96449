"""A branch's first run: its ledger is made from head office's enrolment file."""

from pathlib import Path

from PySide6.QtCore import Qt, QThread
from PySide6.QtWidgets import QProgressBar, QWidget

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.formats.bundle_files import SUFFIX
from desk.operations.branches.enrolling import join_company
from desk.operations.core.error_log import log_failure
from desk.operations.core.progress import Cancelled
from desk.ui.widgets.basics import button, label, row, show_text
from desk.ui.widgets.dialogs import Dialog
from desk.ui.widgets.entry import Entry
from desk.ui.widgets.fields import Line, code_field, path_field


def bundle_field(title: str, kind: str = "open", initial: Path | str = "") -> Line[Path]:
    return path_field("file", title, kind, f"Gas Desk (*{SUFFIX})", initial)


class _Joiner(QThread):
    def __init__(self, parent: QWidget, location: str, file: Path, code: str) -> None:
        super().__init__(parent)
        self._given = location, file, code
        self.error: Exception | None = None

    def run(self) -> None:
        try:
            join_company(*self._given, self._progress)
        except Exception as error:
            self.error = error

    def _progress(self, done: int, total: int) -> None:
        if self.isInterruptionRequested():
            raise Cancelled


class Join(Dialog):
    """Accepted once the ledger is at `location`."""

    def __init__(self, location: str) -> None:
        super().__init__(None, tr("Join as a branch"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose, False)
        self.location = location
        self._worker: _Joiner | None = None
        self.file = bundle_field(tr("Enrolment file"))
        self.code = code_field("code", tr("Enrolment code"), hint="XXXX-XXXX-XXXX-XXXX").required()
        self.entry = Entry([self.file, self.code], self.submit)
        self.bar = QProgressBar(minimum=0, maximum=0)
        self.bar.setAccessibleName(self.windowTitle())
        self.bar.hide()
        self.save = button(tr("Make this branch's ledger"), self.submit, main=True, name="save")
        note = tr(
            "Choose the enrolment or rebuild file from head office, and enter the code that they told you. "
            "Use a file once, on one computer only."
        )
        self.present(
            *(label(self.windowTitle(), "title"), label(note, wrap=True), self.entry, self.entry.message, self.bar),
            None,
            label(tr("The ledger will be kept in {path}.", path=location), "muted", wrap=True),
            row(None, self.save, button(tr("Cancel"), self.reject)),
            width=720,
            height=340,
        )
        self.entry.focus_first()

    def submit(self) -> None:
        if self._worker:
            return
        try:
            self._worker = _Joiner(self, self.location, self.file.value, self.code.value)
        except Refusal as refusal:
            self.entry.complain(refusal)
            return
        self.entry.clear_complaints()
        self._show_busy(True)
        self._worker.finished.connect(self._finish)
        self._worker.start()

    def _show_busy(self, busy: bool) -> None:
        self.bar.setVisible(busy)
        self.entry.setEnabled(not busy)
        self.save.setEnabled(not busy)

    def _finish(self) -> None:
        assert self._worker
        self._worker.wait()
        error, self._worker = self._worker.error, None
        self._show_busy(False)
        if error is None:
            self.accept()
        elif isinstance(error, Refusal):
            self.entry.complain(error)
        elif not isinstance(error, Cancelled):
            show_text(self.entry.message, log_failure(error))

    def reject(self) -> None:
        if self._worker:
            self._worker.requestInterruption()
        else:
            super().reject()
