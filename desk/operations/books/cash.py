"""The day's cash: what each clerk's drawer should hold, and counting it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from desk.base.display import yen
from desk.base.language import phrase
from desk.base.months import month_of
from desk.base.refusal import Refusal
from desk.model.arrears import RefundPaid
from desk.model.audit import Posted
from desk.model.books import CashCount
from desk.model.ids import COMPANY, split_id
from desk.model.money import DepositMoved, Payment, Reversal
from desk.operations.core.guards import MOST_YEN, day_until_today
from desk.operations.core.locks import clerk_named, locked_through
from desk.operations.core.operation import operation, require_manager
from desk.operations.core.work import Work
from desk.rules.clashes import is_reentry
from desk.store.books import cash_payments

CASH = ("cash", "door")
PIECES = (10_000, 5_000, 2_000, 1_000, 500, 100, 50, 10, 5, 1)
MOVEMENTS = {
    "payment": phrase("Payments taken"),
    "reversal": phrase("Payments reversed"),
    "deposit": phrase("Deposits taken or returned"),
    "refund": phrase("Refunds paid"),
}


@dataclass(frozen=True)
class CashLine:
    kind: str  # a key of MOVEMENTS
    account: int
    yen: int  # below zero when it left the drawer
    at: str  # the time of day


@dataclass
class Drawer:
    office: int
    day: date
    clerk: str
    lines: list[CashLine] = field(default_factory=list)
    count: CashCount | None = None

    @property
    def takings(self) -> int:
        return sum(line.yen for line in self.lines)

    def sum_of(self, kind: str) -> int:
        return sum(line.yen for line in self.lines if line.kind == kind)

    @property
    def settled(self) -> bool:
        """Counted, and no cash has moved since."""
        return self.count is not None and self.count.takings == self.takings


def drawers(work: Work, first: date, last: date) -> list[Drawer]:
    """Of every office that this ledger has heard from, by the day on which the cash was entered."""
    moved = list(_movements(work, first, last))
    operations = work.log.operations(sorted({posted.operation for _, _, posted in moved}))
    found: dict[tuple[int, date, str], Drawer] = {}
    taken_by: dict[tuple[int, date, int], str] = {}
    for kind, amount, posted in moved:
        header, place = operations[posted.operation], (split_id(posted.operation)[0], posted.posted)
        clerk = clerk_named(header.clerk)
        if kind == "payment":
            taken_by[*place, posted.fact.ref] = clerk
        elif isinstance(posted.fact, Reversal):
            # A mistake put right the same day never was in any drawer but that of the clerk who made it.
            clerk = taken_by.get((*place, posted.fact.payment), clerk)
        drawer = found.setdefault((*place, clerk), Drawer(*place, clerk))
        drawer.lines.append(CashLine(kind, posted.subject, amount, header.at[11:16]))
    for ordinal in range(first.toordinal(), last.toordinal() + 1):
        for counted in work.queries.records(CashCount, date.fromordinal(ordinal).isoformat()):
            key = counted.fact.office, counted.fact.day, counted.fact.clerk
            found.setdefault(key, Drawer(*key)).count = counted.fact
    return [found[key] for key in sorted(found)]


def _movements(work: Work, first: date, last: date) -> Iterator[tuple[str, int, Posted[Any]]]:
    log = work.log
    for payment in cash_payments(log.engine, first, last):
        if not _reentered(payment, payment.posted):
            yield "payment", payment.fact.yen, payment
    for reversal in log.posted_between(Reversal, first, last):
        undone = log.by_ref(reversal.fact.payment) if reversal.fact.channel in CASH else []
        if any(isinstance(one.fact, Payment) and not _reentered(one, reversal.posted) for one in undone):
            yield "reversal", -reversal.fact.yen, reversal
    for deposit in log.posted_between(DepositMoved, first, last):
        if deposit.fact.channel in CASH and deposit.fact.kind in ("taken", "returned") and deposit.fact.yen:
            yield "deposit", deposit.fact.yen, deposit
    for refund in log.posted_between(RefundPaid, first, last):
        if refund.fact.channel in CASH:
            yield "refund", -refund.fact.yen, refund


def _reentered(payment: Posted[Any], day: date) -> bool:
    """From the paper receipt of an earlier day, whose cash went into that day's drawer."""
    return bool(is_reentry(payment.fact) and payment.fact.on < day)


def drawer_of(work: Work, day: date, clerk: str) -> Drawer:
    """At this office."""
    own = (one for one in drawers(work, day, day) if (one.office, one.clerk) == (work.site.site, clerk))
    return next(own, Drawer(work.site.site, day, clerk))


@operation
def count_cash(
    work: Work,
    clerk: str,
    counted: int | Mapping[int, int],
    float_yen: int = 0,
    day: date | None = None,
    reason: str = "",
) -> CashCount:
    """`counted` is all that is in the drawer: the sum, or how many of each note and coin.

    A manager is needed for another clerk's drawer, and for counting again when no cash has moved since.
    """
    day = day_until_today(work, day)
    pieces = () if isinstance(counted, int) else tuple((piece, many) for piece, many in counted.items() if many)
    total = counted if isinstance(counted, int) else sum(piece * many for piece, many in pieces)
    if not (0 <= total <= MOST_YEN and 0 <= float_yen <= MOST_YEN) or any(many < 0 for _, many in pieces):
        raise Refusal("bad_amount", "Cash must come to between 0 and 99,999,999 yen.")
    if month_of(day) <= locked_through(work):
        raise Refusal("month_locked", "{day} is in a locked month.", day=day)
    drawer = drawer_of(work, day, clerk)
    if drawer.settled or clerk != clerk_named(work.actor.name):
        require_manager(work, phrase("Counting a drawer again, or another clerk's, needs a manager."))
    over = total - float_yen - drawer.takings
    if over and not reason.strip():
        raise Refusal(
            "cash_differs",
            "The drawer should hold {expected}; the difference is {over}. Count again, or give a reason.",
            expected=yen(float_yen + drawer.takings),
            over=yen(over),
            field="reason",
        )
    change = over - (drawer.count.over if drawer.count else 0)
    count = CashCount(drawer.office, day, clerk, float_yen, drawer.takings, total, change, pieces, reason.strip())
    work.add(COMPANY, count)
    return count


def usual_float(work: Work, clerk: str) -> int:
    """What this clerk's drawer began with when it was last counted, within the past fortnight."""
    for back in range(15):
        day = date.fromordinal(work.today.toordinal() - back)
        if count := work.queries.record(CashCount, COMPANY, f"{work.site.site}/{day}/{clerk}"):
            return count.float_yen
    return 0
