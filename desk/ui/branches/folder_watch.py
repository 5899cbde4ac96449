"""Exchanges through the watched folder in the background, for as long as the window is open."""

from __future__ import annotations

import time

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.operations.core.desk import Desk
from desk.operations.core.error_log import log_failure
from desk.operations.core.progress import Progress
from desk.ui.shell.chore import Chore
from desk.ui.shell.feature import Shell
from desk.ui.shell.loading import when_first_called

with when_first_called("desk.operations.branches"):
    from desk.operations.branches import exchange_folder, exchange_texts

_FIRST_LOOK = 2000  # ms after the window opens
_LOOK_EVERY = 15_000
_REST = 20  # times as long as a round took, so that a big bundle is not rewritten after every receipt
_NOT_NOW = ("read_only_user", "sign_in")  # whoever signs in next will exchange

troubles: dict[str, list[str]] = {}  # of the last round, by ledger


def _round(desk: Desk, progress: Progress) -> exchange_folder.Round:
    folder = desk.read(exchange_folder.watched_folder)
    return exchange_folder.exchange_through(desk, folder, progress) if folder else exchange_folder.Round()


class FolderWatch(Chore["exchange_folder.Round"]):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, _round, _FIRST_LOOK, _LOOK_EVERY)
        self._began = 0.0

    def begins(self) -> bool:
        try:
            watching = self.shell.desk.read(exchange_folder.watched_folder)
        except Refusal:  # the window itself says that the ledger is out of reach
            return False
        if not watching:
            self._show([])
        self._began = time.monotonic()
        return bool(watching)

    def ended(self, result: exchange_folder.Round | None, error: BaseException | None) -> None:
        self.timer.start(max(_LOOK_EVERY, int((time.monotonic() - self._began) * 1000 * _REST)))
        done = result or exchange_folder.Round()
        refusals = [*done.problems, *([error] if isinstance(error, Refusal) else [])]
        causes = [str(refusal) for refusal in refusals if refusal.code not in _NOT_NOW]
        causes += [log_failure(error)] if error and not isinstance(error, Refusal) else []
        self._show([tr("The automatic exchange is held up: {cause}", cause=cause) for cause in causes])
        for arrival in done.imported:
            if arrival.operations:
                self.shell.notify(self.shell.desk.read(exchange_texts.arrival_text, arrival).replace("\n", "　"))

    def _show(self, found: list[str]) -> None:
        location = self.shell.desk.engine.location
        if troubles.get(location, []) != found:
            troubles[location] = found
            self.shell.refresh()


def look_now(shell: Shell) -> None:
    for watch in shell.main.findChildren(FolderWatch):
        watch.look()
