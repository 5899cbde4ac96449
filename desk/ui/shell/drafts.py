"""Forms that were set aside for an interrupting call, each behind a button in the status bar."""

from functools import partial

from PySide6.QtWidgets import QDialog, QMainWindow, QPushButton

from desk.base.language import tr
from desk.ui.shell.jobs import Job
from desk.ui.widgets.basics import button
from desk.ui.widgets.icons import icon

KEY = "Ctrl+J"


class Drafts:
    def __init__(self, window: QMainWindow) -> None:
        self._window = window
        self.waiting: dict[QPushButton, list[QDialog]] = {}

    def set_aside(self) -> bool:
        """Dialogs that lie over one another go and come back together."""
        dialogs = [one for one in self._window.findChildren(QDialog) if one.isVisible() and one.isModal()]
        if any(isinstance(dialog, Job) for dialog in dialogs):
            return False
        if dialogs:
            account = getattr(dialogs[0], "account", None)
            what = dialogs[0].windowTitle() + (f"・{account.customer.name[:10]}" if account else "")
            made = button(tr("Unfinished: {what}", what=what), lambda: self.resume(made), name="draft")
            made.setProperty("role", "draft")
            made.setIcon(icon("draft", "caution"))
            made.setToolTip(KEY)
            self.waiting[made] = dialogs
            self._window.statusBar().insertPermanentWidget(0, made)
            dialogs[0].finished.connect(partial(self._forget, made))
            for dialog in reversed(dialogs):
                dialog.hide()
            self._window.activateWindow()
        return True

    def resume(self, made: QPushButton | None = None) -> None:
        """The latest, unless one is named."""
        if made := made or next(reversed(self.waiting), None):
            dialogs = self.waiting[made]
            self._forget(made)
            for dialog in dialogs:
                dialog.open()

    def _forget(self, made: QPushButton, result: int = 0) -> None:
        if self.waiting.pop(made, None):
            self._window.statusBar().removeWidget(made)
            made.deleteLater()
