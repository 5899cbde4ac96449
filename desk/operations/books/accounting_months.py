"""Which month an entry counts in.

It is the month of the day it was posted, unless that month was locked before the entry arrived from its office.
An entry made under a clock that was ahead counts as posted when its date was put right.
"""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import lru_cache

from desk.base.months import day_in, month_of, shift_month
from desk.model.audit import Posted
from desk.model.books import MonthLocked
from desk.model.doubts import Misdated
from desk.model.facts import Fact
from desk.model.offices import Holdings
from desk.operations.core.work import Work
from desk.store.books import Move, first_day_beyond, moves_between, posting_days

_REMEMBERED = 50_000


class Cuts:
    def __init__(self, work: Work, kept: str = "") -> None:
        self._kept, self._moves = kept, dict[tuple[type[Fact], date], list[Move]]()
        self.work, self.engine = work, work.log.engine
        self.locks = {month: lock for month, lock in sorted(work.records(MonthLocked).items()) if not lock.lifted}
        self._held = [(month, Holdings(lock.known)) for month, lock in self.locks.items()]
        self.month_for = lru_cache(_REMEMBERED)(self._month_for)  # one operation holds hundreds of accounts' entries
        self._misdated = {one.fact.operation: one for one in work.queries.records(Misdated) if self._moves_back(one)}

    def _moves_back(self, righted: Posted[Misdated]) -> bool:
        """Not out of a month that was locked with the entry in it."""
        counted = self._open_month(righted.fact.operation, righted.fact.day)
        return not any(locked >= counted and righted.operation not in held for locked, held in self._held)

    def day_for(self, operation: int, posted: date) -> date:
        return righted.posted if (righted := self._misdated.get(operation)) else posted

    def last_day(self, month: str) -> date:
        """The latest day on which anything that counts in this month or earlier can have been posted."""
        end = day_in(month, 31)
        return max([end, *(one.fact.day for one in self._misdated.values() if one.posted <= end)])

    def has_misdated(self, since: date) -> bool:
        return any(one.fact.day >= since for one in self._misdated.values())

    def _month_for(self, operation: int, posted: date) -> str:
        righted = self._misdated.get(operation)
        return self._open_month(righted.operation, righted.posted) if righted else self._open_month(operation, posted)

    def _open_month(self, operation: int, posted: date) -> str:
        month = month_of(posted)
        for locked, held in self._held:
            if locked >= month:
                if operation in held:
                    break
                month = shift_month(locked, 1)
        return month

    def lock_before(self, month: str) -> MonthLocked | None:
        return next((lock for locked, lock in reversed(self.locks.items()) if locked < month), None)

    def first_day(self, month: str) -> date:
        """The earliest day on which anything that counts in this month or later can have been posted."""
        start = day_in(month, 1)
        lock = next((lock for locked, lock in self.locks.items() if locked >= shift_month(month, -1)), None)
        return min(start, (lock and first_day_beyond(self.engine, lock.known)) or start)

    def days(self, kinds: Sequence[type[Fact]], first: date, last: date = date.max) -> list[tuple[type[Fact], date]]:
        """Each of these kinds with each day on which it was posted."""
        return [(kind, day) for kind in kinds for day in posting_days(self.engine, kind, first, last)]

    def counted(self, kind: type[Fact], day: date) -> Iterator[tuple[str, Posted[Fact]]]:
        """A day's facts of one kind, each with its month."""
        for posted in self.work.log.posted_between(kind, day, day):
            yield self.month_for(posted.operation, day), posted

    def moves_after(self, month: str, kinds: Sequence[type[Fact]]) -> Iterator[Move]:
        """The facts of these kinds that count in a later month."""
        for kind, day in self.days(kinds, self.first_day(shift_month(month, 1))):
            yield from (move for move in self.moves(kind, day) if self.month_for(move.operation, day) > month)

    def moved_after(self, month: str, kinds: Sequence[type[Fact]]) -> set[int]:
        """The accounts of those facts."""
        return {move.subject for move in self.moves_after(month, kinds)}

    def moves(self, kind: type[Fact], day: date) -> list[Move]:
        """A day's facts of one kind. Those of the month `kept` are read only once."""
        if month_of(day) != self._kept:
            return moves_between(self.engine, kind, day, day)
        if (kind, day) not in self._moves:
            self._moves[kind, day] = moves_between(self.engine, kind, day, day)
        return self._moves[kind, day]
