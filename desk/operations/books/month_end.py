"""A month's figures, tied to the ledger, and locking them."""

from collections import Counter
from collections.abc import Iterator
from datetime import date

from msgspec import Struct

from desk.base.display import month_name
from desk.base.months import day_in, month_of, months_between, shift_month
from desk.base.refusal import Refusal
from desk.model.books import LockedThrough, MonthFigures, MonthLocked, Posting
from desk.model.ids import COMPANY, HEAD_OFFICE
from desk.operations.books.accounting_months import Cuts
from desk.operations.books.cash import drawers
from desk.operations.books.entries import BALANCE_FLOWS, entries_of, is_billing, summed
from desk.operations.books.gas_sales import gas_sold
from desk.operations.books.month_balances import accounts_of, by_office
from desk.operations.books.suspense_balance import unplaced_at
from desk.operations.core.dates import require_true_date
from desk.operations.core.guards import day_until_today
from desk.operations.core.locks import locked_through
from desk.operations.core.offices import latest_news, office_name, partners
from desk.operations.core.operation import manager_operation
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work
from desk.rules.calendar import business_day_until
from desk.store.billing import unbilled_by_day
from desk.store.books import first_day, first_day_beyond, last_operations
from desk.store.turnover import stored_turnover

_TREND = 12


class MonthEnd(Struct, frozen=True):
    """As it stood at one moment, which is what a lock then fixes."""

    figures: MonthFigures
    known: tuple[int, ...]
    locked_through: str
    doubts: tuple[Refusal, ...] = ()  # what is still open; worded when shown, as screen and paper differ in language

    @property
    def locked(self) -> bool:
        return self.figures.month <= self.locked_through

    def is_current(self, work: Work) -> bool:
        """False once work of this month or an earlier one, or another lock, has come since."""
        if self.locked:
            return True
        day = first_day_beyond(work.log.engine, self.known)
        return self.locked_through == locked_through(work) and not (day and month_of(day) <= self.figures.month)


def stored_month_end(work: Work, month: str) -> MonthEnd | None:
    lock = work.queries.record(MonthLocked, COMPANY, month)
    return MonthEnd(lock.figures, lock.known, locked_through(work)) if lock and not lock.lifted else None


def month_end(work: Work, month: str, progress: Progress = quietly) -> MonthEnd:
    """Over every office whose work this ledger holds. A month that was locked gives the figures stored then."""
    day_until_today(work, day_in(month, 1))
    if stored := stored_month_end(work, month):
        return stored
    cuts, through = Cuts(work, kept=month), locked_through(work)
    figures = _figures(work, cuts, month, progress)
    doubts = () if month <= through else tuple(_doubts(work, figures))
    return MonthEnd(figures, last_operations(work.log.engine), through, doubts)


def _figures(work: Work, cuts: Cuts, month: str, progress: Progress) -> MonthFigures:
    """The opening balance is the last lock's closing one plus the entries since; it owes nothing to the books."""
    lock = cuts.lock_before(month)
    balance, deposits = (lock.figures.closing, lock.figures.closing_deposits) if lock else (0, 0)
    trend = Counter(dict(lock.figures.trend) if lock else {})
    oldest = month_of(first_day(work.log.engine) or work.today)
    since = shift_month(lock.figures.month, 1) if lock else min(oldest, month)
    postings: dict[tuple[object, ...], Posting] = {}
    # Under a later lock or a wrong clock, a day's entries may count in different months, and so are read one by one.
    mixed = any(locked >= month for locked in cuts.locks) or cuts.has_misdated(day_in(since, 1))
    summed_until = None if mixed else day_in(shift_month(month, -1), 31)
    for posted, moved, billed in stored_turnover(cuts.engine, day_in(since, 1), summed_until) if summed_until else ():
        balance += moved
        trend.update({posted[:7]: billed} if billed else {})
    for counted, _, entry in entries_of(cuts, since, month, progress, summed_until=summed_until):
        if is_billing(entry):
            trend[counted] += entry.yen
        if counted == month:
            summed(postings, entry)
        elif entry.flow in BALANCE_FLOWS:
            balance += entry.yen
        elif entry.flow == "deposit":
            deposits += entry.yen
    months = (shift_month(month, -back) for back in reversed(range(_TREND)))
    return MonthFigures(
        month=month,
        opening=balance,
        opening_deposits=deposits,
        postings=tuple(
            sorted(postings.values(), key=lambda one: (one.office, one.flow, one.kind, one.channel, one.rate or 0))
        ),
        standings=by_office(accounts_of(cuts, month, progress)),
        trend=tuple((shown, trend[shown]) for shown in months if shown >= min([month, *trend])),
        suspense=_suspense(cuts, month),
        gas=gas_sold(work, month),
    )


def _suspense(cuts: Cuts, month: str) -> tuple[tuple[int, int], ...]:
    sums = Counter[int]()
    for (office, _), amount in unplaced_at(cuts, month).items():
        sums[office] += amount
    return tuple(sorted(sums.items()))


def _doubts(work: Work, figures: MonthFigures) -> Iterator[Refusal]:
    first, last = day_in(figures.month, 1), day_in(figures.month, 31)
    if figures.suspense:
        yield Refusal(
            "suspense",
            "{amount:,} yen was in the suspense list at the month's end. It counts in the month in which it is placed.",
            amount=sum(amount for _, amount in figures.suspense),
        )
    if waiting := sum(count for day, count in unbilled_by_day(work.log.engine, work.site.site) if day <= last):
        yield Refusal(
            "unbilled", "{count:,} accounts were read and not billed; they will count in a later month.", count=waiting
        )
    if days := sorted({drawer.day for drawer in drawers(work, first, last) if not drawer.settled}):
        yield Refusal(
            "uncounted", "Cash is not counted for {count} days, the first being {day}.", count=len(days), day=days[0]
        )
    for site in partners(work):
        news = latest_news(work, site)
        if ((news and news.through) or date.min) < min(business_day_until(last, work.terms.calendar), work.today):
            yield Refusal(
                "stale_news",
                "{office} has not sent all of this month's work. What comes after the lock counts in the next month.",
                office=office_name(work, site),
            )


@manager_operation
def lock_month(work: Work, seen: MonthEnd, *, confirmed: bool = False) -> None:
    """Fixes the figures that the manager has `seen`, for good, and with them every earlier month's."""
    figures, name = seen.figures, month_name(seen.figures.month)
    if work.site.site != HEAD_OFFICE:
        raise Refusal("other_office", "Only head office can lock a month.")
    if figures.month <= locked_through(work):
        raise Refusal("already_locked", "{month} is locked already.", month=name)
    if figures.month >= month_of(work.today):
        raise Refusal("month_not_over", "{month} can be locked once it is over.", month=name)
    require_true_date(work, across=business_day_until(day_in(figures.month, 31), work.terms.calendar))
    if not seen.is_current(work):
        raise Refusal("stale", "The figures have changed meanwhile. Work them out again.")
    if not figures.ties:
        raise Refusal("does_not_tie", "The figures do not agree with the accounts. Check the ledger before locking.")
    if seen.doubts and not confirmed:
        raise Refusal("still_open", "Still open:\n{doubts}", doubts="\n".join(map(str, seen.doubts)), query=True)
    work.add(COMPANY, MonthLocked(figures, seen.known, work.today, work.actor.name), LockedThrough(figures.month))


def reported_months(work: Work) -> list[str]:
    """From this month back to the ledger's first."""
    now = month_of(work.today)
    first = month_of(first_day(work.log.engine) or work.today)
    return [shift_month(now, -back) for back in range(max(0, months_between(first, now)) + 1)]
