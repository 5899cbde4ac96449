"""Fills a page whose reading grows with the ledger, without holding up the window."""

from collections.abc import Callable
from datetime import date
from typing import TypeVar

from desk.operations.core.work import Work
from desk.ui.shell.chore import Chore
from desk.ui.shell.feature import Shell

T = TypeVar("T")
MANY_ACCOUNTS = 5000
_AFTER_PAINTING, _AGAIN = 20, 50  # ms


class SlowReading(Chore[T]):
    """On a large ledger, the day's first showing is a glance at what presses most. The whole follows from a thread."""

    def __init__(self, shell: Shell, show: Callable[[T], object]) -> None:
        super().__init__(shell, lambda desk, progress: desk.read(self._whole), 0, _AGAIN)
        self.timer.stop()
        self._show, self._wanted = show, False
        self._whole: Callable[[Work], T]
        self._shown_on: date | None = None
        self.partial = False  # while only the glance is shown

    def ask(self, whole: Callable[[Work], T], glance: Callable[[Work], T]) -> None:
        desk = self.shell.desk
        if not desk.read(lambda work: work.queries.has_accounts(more_than=MANY_ACCOUNTS)):
            self._show(desk.read(whole))
            return
        if self._shown_on != desk.today:
            self._shown_on, self.partial = desk.today, True
            self._show(desk.read(glance))
        self._whole, self._wanted = whole, True
        self.timer.start(_AFTER_PAINTING)

    def begins(self) -> bool:
        wanted, self._wanted = self._wanted, False
        return wanted

    def ended(self, result: T | None, error: BaseException | None) -> None:
        if not self._wanted:
            self.timer.stop()
        self.partial = False
        # After an error it is read here, where the window meets that error and shows it.
        self._show(self.shell.desk.read(self._whole) if result is None else result)
