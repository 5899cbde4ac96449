"""Exchanges through the watched folder in the background, for as long as the window is open."""

import time

from PySide6.QtCore import QObject, QTimer

from desk.model.language import tr
from desk.model.refusal import Refusal
from desk.operations.desk import Desk
from desk.operations.exchange_folder import Round, exchange_through, watched_folder
from desk.operations.exchange_texts import arrival_text
from desk.operations.failures import log_failure
from desk.operations.progress import Cancelled, Progress
from desk.ui.feature import Shell
from desk.ui.jobs import Worker

_FIRST_LOOK = 2000  # ms after the window opens
_LOOK_EVERY = 15_000
_REST = 20  # times as long as a round took, so that a big bundle is not rewritten after every receipt
_NOT_NOW = ("read_only_user", "sign_in")  # whoever signs in next will exchange

troubles: dict[str, list[str]] = {}  # of the last round, by ledger


def _round(desk: Desk, progress: Progress) -> Round:
    folder = desk.read(watched_folder)
    return exchange_through(desk, folder, progress) if folder else Round()


class FolderWatch(QObject):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell.main)
        self.shell = shell
        self.worker: Worker[Round] | None = None
        self._began = 0.0
        self._timer = QTimer(self, interval=_FIRST_LOOK)
        self._timer.timeout.connect(self.look)
        self._timer.start()

    def look(self) -> None:
        self._timer.start(_LOOK_EVERY)
        if self.worker or not self.shell.main.isVisible():
            return
        try:
            watching = self.shell.desk.read(watched_folder)
        except Refusal:  # the window itself says that the ledger is out of reach
            return
        if not watching:
            self._show([])
            return
        self._began, self.worker = time.monotonic(), Worker(self.shell, _round)
        self.worker.finished.connect(self._finish)
        self.worker.start()

    def _finish(self) -> None:
        assert self.worker
        worker, self.worker = self.worker, None
        worker.wait()
        worker.deleteLater()
        self._timer.start(max(_LOOK_EVERY, int((time.monotonic() - self._began) * 1000 * _REST)))
        error, done = worker.error, next(iter(worker.results), Round())
        if isinstance(error, Cancelled) or not self.shell.main.isVisible():
            return
        refusals = [*done.problems, *([error] if isinstance(error, Refusal) else [])]
        causes = [str(refusal) for refusal in refusals if refusal.code not in _NOT_NOW]
        causes += [log_failure(error)] if error and not isinstance(error, Refusal) else []
        self._show([tr("The automatic exchange is held up: {cause}", cause=cause) for cause in causes])
        for arrival in done.imported:
            if arrival.operations:
                self.shell.notify(self.shell.desk.read(arrival_text, arrival).replace("\n", "　"))

    def _show(self, found: list[str]) -> None:
        location = self.shell.desk.engine.location
        if troubles.get(location, []) != found:
            troubles[location] = found
            self.shell.refresh()


def look_now(shell: Shell) -> None:
    for watch in shell.main.findChildren(FolderWatch):
        watch.look()
