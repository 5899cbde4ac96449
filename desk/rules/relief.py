"""The later deadlines that follow a disaster, and the debts that bankruptcy freezes."""

from collections.abc import Iterable, Sequence
from datetime import date

from desk.base.months import add_months
from desk.model.billing import Bill, Deadlines
from desk.model.facts import Fact
from desk.model.metering import Period
from desk.model.money import Charge
from desk.model.relief import BankruptcyBegan, BankruptcyLifted, ReliefGranted
from desk.rules.calendar import business_day_from
from desk.terms.schema import Terms


def relieved_deadlines(terms: Terms, period: Period, usual: Deadlines, relief: Sequence[ReliefGranted]) -> Deadlines:
    months = max((one.months for one in relief if period.start <= one.until and one.began <= usual.due), default=0)
    return put_off(terms, usual, months) if months else usual


def put_off(terms: Terms, usual: Deadlines, months: int) -> Deadlines:
    def later(day: date) -> date:
        return business_day_from(add_months(day, months), terms.calendar)

    return Deadlines(usual.obligation, later(usual.due), usual.early_until and later(usual.early_until))


def has_free_basic(period: Period, relief: Sequence[ReliefGranted]) -> bool:
    return not period.usage and any(
        one.free_basic and one.began <= period.end and period.start <= one.until for one in relief
    )


def standing_bankruptcy(facts: Iterable[Fact]) -> BankruptcyBegan | None:
    known = [fact for fact in facts if isinstance(fact, BankruptcyBegan | BankruptcyLifted)]
    return known[-1] if known and isinstance(known[-1], BankruptcyBegan) else None


def frozen_charges(facts: Sequence[Fact], petition: date) -> set[int]:
    """The bills of periods that had ended before the petition, what follows from them, and other debts as old."""
    ends = {fact.id: fact.period.end for fact in facts if isinstance(fact, Bill)}
    arose: dict[int, date] = {}
    for charge in (fact for fact in facts if isinstance(fact, Charge)):
        own = min(charge.on, charge.deadlines.obligation) if charge.deadlines else charge.on
        arose[charge.id] = ends.get(charge.id) or arose.get(charge.about, own)
    return {charge for charge, day in arose.items() if day < petition}
