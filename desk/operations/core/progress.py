"""Long work: it reports how far it is, can be cancelled, and lets clerks have their turn."""

import time
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from desk.operations.core.desk import Desk
from desk.operations.core.work import Work
from desk.store.engine import batches
from desk.store.opening import is_file_ledger

T = TypeVar("T")

Progress = Callable[[int, int], None]  # done, total; it cancels by raising Cancelled
CHUNK = 250
_CHUNK_ON_A_SERVER = 100  # where other counters wait for the same lock, and each row costs more
_GAP = 0.003  # seconds without the lock between chunks


class Cancelled(Exception):
    """What had been committed before stays."""


def quietly(done: int, total: int) -> None:
    pass


def in_chunks(
    desk: Desk,
    ids: Sequence[int],
    step: Callable[[Work, int], T],
    progress: Progress = quietly,
    *,
    preview: bool = False,
) -> Iterator[T]:
    """Runs `step` on each account, committing a few hundred at a time. Results come only after their commit."""

    def run(work: Work, chunk: Sequence[int]) -> list[T]:
        work.accounts(chunk)
        return [step(work, account_id) for account_id in chunk]

    size = CHUNK if is_file_ledger(desk.engine.location) else min(CHUNK, _CHUNK_ON_A_SERVER)
    for number, chunk in enumerate(batches(ids, size)):
        progress(number * size, len(ids))
        if number and not preview:
            time.sleep(_GAP)
        yield from desk.read(run, chunk) if preview else desk.do(run, chunk)
    progress(len(ids), len(ids))
