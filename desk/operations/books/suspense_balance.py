"""Money that had come by a month's end and was on no account yet (仮受金)."""

from collections import Counter
from datetime import date
from typing import cast

from desk.base.months import day_in, month_of, shift_month
from desk.model.collection import CollectionRun, Suspense
from desk.model.offices import Holdings
from desk.operations.books.accounting_months import Cuts
from desk.store.books import Move, moves_between


def unplaced_at(cuts: Cuts, month: str) -> dict[tuple[int, str], int]:
    """Yen by office and channel. Only what is open now, or has changed since, can have been open then."""
    work, start = cuts.work, cuts.first_day(shift_month(month, 1))
    changed = sorted(moves_between(cuts.engine, Suspense, start, date.max))
    items = [
        *(cast("Suspense", move.fact) for move in changed),
        *(one.fact for one in work.queries.records(Suspense, "open")),
    ]
    if not items:
        return {}
    # An item was entered no earlier than its money came, but for a clock that was behind.
    first = day_in(shift_month(month_of(min(held.on for held in items)), -1), 1)
    sources, then = {held.source for held in items}, dict[str, Suspense]()
    for move in sorted(moves_between(cuts.engine, Suspense, first, cuts.last_day(month))):
        held = cast("Suspense", move.fact)
        if held.source in sources and cuts.month_for(move.operation, move.posted) <= month:
            then[held.source] = held
    sums, remitted = Counter[tuple[int, str]](), _found_to_be_lump_sums(cuts, month, changed)
    for held in then.values():
        if held.left and held.source not in remitted:
            sums[held.office, held.channel] += held.left
    return dict(sorted(sums.items()))


def _found_to_be_lump_sums(cuts: Cuts, month: str, changed: list[Move]) -> set[str]:
    """Their payments are in the month already, so they never were suspense. What is found after the lock is too late."""
    lock = next((lock for locked, lock in cuts.locks.items() if locked >= month), None)
    held = Holdings(lock.known) if lock else None
    known = (cast("Suspense", move.fact) for move in changed if held is None or move.operation in held)
    latest = {item.source: item for item in known}
    results = moves_between(cuts.engine, CollectionRun, day_in(shift_month(month, 1), 1), date.max)
    entered_later = {
        f"run:{run.id}"
        for move in results
        if (run := cast("CollectionRun", move.fact)).channel == "debit" and (held is None or move.operation in held)
    }
    return {
        item.source for item in latest.values() if item.dismissed and item.remits and item.remits not in entered_later
    }
