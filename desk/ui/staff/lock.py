"""Hides the window from whoever walks up to an unattended counter. What was being typed is kept."""

import time
from contextlib import suppress

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QWindow
from PySide6.QtWidgets import QApplication, QDialog, QWidget
from shiboken6 import isValid

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.staff import ROLES
from desk.operations.core.desk import Desk
from desk.operations.core.work import Work
from desk.operations.staff.members import idle_minutes
from desk.operations.staff.signing_in import has_staff, must_sign_in, signed_in_member
from desk.ui.shell.feature import Shell
from desk.ui.staff.own_name import name_button
from desk.ui.staff.sign_in import SignIn
from desk.ui.widgets.basics import label

_LOOK_EVERY = 2000  # ms
_LOOK_WHILE_LOCKED = 100  # ms; a job that ends meanwhile may open a dialog
_ACTIVITY = (QEvent.Type.KeyPress, QEvent.Type.MouseButtonPress, QEvent.Type.MouseMove, QEvent.Type.Wheel)
_LARGER_THAN_ANY_SCREEN = 16_000


class Unlock(SignIn):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk, tr("The screen is locked. Sign in to go on; what was being entered is still there."))
        self.hide()  # modality changes only while hidden
        self.setWindowModality(Qt.WindowModality.ApplicationModal)
        self.show()
        self.password.widget.setFocus()  # mostly it is the same person coming back

    def reject(self) -> None:
        """Neither Esc nor the title bar closes it."""

    def leave(self) -> None:
        self.done(QDialog.DialogCode.Rejected)


class ScreenLock(QObject):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell.main)
        self.shell = shell
        self.last_used = time.time()  # the wall clock, which also runs while the computer sleeps
        self._limit = 0  # seconds; 0 in a ledger without staff
        self.dialog: Unlock | None = None
        self.who = label("", "muted")
        self.own_name = name_button(shell)
        self._covers: dict[QWidget, QWidget] = {}
        self._focus: QWidget | None = None
        self._timer = QTimer(self, interval=_LOOK_EVERY)
        self._timer.timeout.connect(self.look)
        self._timer.start()
        app = QApplication.instance()
        assert isinstance(app, QApplication)
        app.focusWindowChanged.connect(self._follow)
        with suppress(Refusal):
            shell.desk.read(self._show_who)

    def _follow(self, window: QWindow | None) -> None:
        # Input passes through its window first. A filter on the application would slow every event there is.
        if window:
            window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in _ACTIVITY and not self._overdue:
            self.last_used = time.time()
        return False

    @property
    def _overdue(self) -> bool:
        """So that the touch which wakes a sleeping computer does not count as being there all along."""
        return bool(self._limit) and time.time() - self.last_used >= self._limit

    def _show_who(self, work: Work) -> None:
        member, limit = signed_in_member(work), idle_minutes(work) * 60 if has_staff(work) else 0
        if limit != self._limit:
            self._limit, self.last_used = limit, time.time()
        if limit:
            self.own_name.hide()
        self.who.setText(f"{member.name}（{tr(ROLES[member.role])}）" if member else "")

    def look(self) -> None:
        if not self.shell.main.isVisible():
            return
        if self.dialog:
            self._cover()
            return
        signed_out = False
        with suppress(Refusal):  # the window's own banner says that the ledger is out of reach
            self.shell.desk.read(self._show_who)
            signed_out = self.shell.desk.read(must_sign_in)
        if signed_out or self._overdue:
            self.lock()

    def lock(self) -> None:
        if self.dialog:
            return
        if not self.shell.desk.read(has_staff):
            self.shell.notify(tr("The screen can be locked once there are staff accounts."))
            return
        self._focus = QApplication.focusWidget()
        if popup := QApplication.activePopupWidget():
            popup.close()
        self.dialog = Unlock(self.shell.desk)
        self.dialog.finished.connect(self._unlocked)
        self._cover()
        self._timer.setInterval(_LOOK_WHILE_LOCKED)

    def _cover(self) -> None:
        main = self.shell.main
        for window in (main, *main.findChildren(QDialog)):
            if window.isVisible() and window not in self._covers:
                cover = self._covers[window] = QWidget(window)
                cover.setAutoFillBackground(True)
                cover.resize(_LARGER_THAN_ANY_SCREEN, _LARGER_THAN_ANY_SCREEN)
                cover.show()
                main.setEnabled(False)  # and with it every dialog of its own
                if self.dialog:
                    self.dialog.raise_()
                    self.dialog.activateWindow()

    def _unlocked(self, result: int) -> None:
        self.dialog = None
        if result != QDialog.DialogCode.Accepted:
            self.shell.main.close()
            QApplication.exit(0)
            return
        for cover in filter(isValid, self._covers.values()):
            cover.hide()
            cover.deleteLater()
        self._covers.clear()
        self.shell.main.setEnabled(True)
        self.last_used = time.time()
        self._timer.setInterval(_LOOK_EVERY)
        if self._focus and isValid(self._focus):
            self._focus.activateWindow()
            self._focus.setFocus()
        self.look()
        self.shell.refresh()
