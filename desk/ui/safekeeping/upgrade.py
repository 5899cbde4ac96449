"""Shows an older ledger being upgraded, before the window opens."""

from PySide6.QtCore import QThread, Signal
from PySide6.QtWidgets import QProgressBar

from desk.base.language import tr
from desk.operations.core.ledgers import needs_upgrade, open_ledger, upgrade_text
from desk.operations.core.progress import Cancelled
from desk.ui.shell.jobs import Sweeper
from desk.ui.widgets.basics import button, label, row
from desk.ui.widgets.dialogs import Dialog

_STEPS = 200  # of the bar; reporting every account would flood the window


def upgrade_if_needed(location: str) -> bool:
    """False if the user cancelled."""
    if not needs_upgrade(location):
        return True
    upgrader = _Upgrader(location)
    Upgrade(upgrader).exec()
    upgrader.wait()
    if upgrader.error and not isinstance(upgrader.error, Cancelled):
        raise upgrader.error
    return upgrader.error is None


class _Upgrader(QThread):
    advanced = Signal(int)

    def __init__(self, location: str) -> None:
        super().__init__()
        self.location, self._reported = location, 0
        self.error: Exception | None = None

    def run(self) -> None:
        try:
            open_ledger(self.location, self._progress).close()
        except Exception as error:
            self.error = error

    def _progress(self, done: int, total: int) -> None:
        if self.isInterruptionRequested():
            raise Cancelled
        if total and (step := _STEPS * done // total) != self._reported:
            self._reported = step
            self.advanced.emit(step)


class Upgrade(Dialog):
    def __init__(self, upgrader: _Upgrader) -> None:
        super().__init__(None, tr("Upgrading the ledger"))
        self._upgrader = upgrader
        self.bar = QProgressBar(minimum=0, maximum=_STEPS)
        self.bar.setAccessibleName(self.windowTitle())
        upgrader.advanced.connect(self.bar.setValue)
        upgrader.finished.connect(self.accept)
        self.present(
            label(self.windowTitle(), "title"),
            label(upgrade_text(upgrader.location), wrap=True),
            self.bar,
            label(tr("If you cancel, the ledger stays as it was."), "muted", wrap=True),
            row(None, button(tr("Cancel"), self.reject)),
        )
        Sweeper(upgrader)
        upgrader.start()

    def reject(self) -> None:
        self._upgrader.requestInterruption()
