"""Why one bill differs from another, in parts that add up to the difference to the yen.

The earlier bill is turned into the later one cause by cause: first the days and the usage, at the earlier unit price;
then the table, the fuel adjustment and the subsidy, at the later usage; then discounts, tax and the other lines.
"""

from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import Literal, NamedTuple

from desk.base.display import volume, yen
from desk.base.language import phrase, tr
from desk.base.months import shift_month
from desk.model.billing import ZERO, Bill, PricedPart, Pricing
from desk.model.names import CHARGES, name_of
from desk.model.volumes import Volume, plain
from desk.rules.discounts import discount_name, discounts_given
from desk.rules.steps.step import MONTH_DAYS

Cause = Literal["days", "usage", "table", "unit_price", "subsidy", "discounts", "tax", "extras"]
CAUSES: dict[Cause, str] = {
    "days": phrase("Length of the period"),
    "usage": phrase("Usage"),
    "table": phrase("Price table"),
    "unit_price": phrase("Fuel cost adjustment"),
    "subsidy": phrase("State subsidy"),
    "discounts": phrase("Discounts"),
    "tax": phrase("Consumption tax"),
    "extras": phrase("Lines beside the gas"),
}
_ORDINARY_DAYS = 2  # reading days move by this much every month, which explains nothing to a customer


class Part(NamedTuple):
    cause: Cause
    yen: int
    detail: str


class _Listed(NamedTuple):
    """A bill's prices before any discount."""

    basic: Decimal  # for a month
    days: int  # out of 30, for the basic charge
    table_unit: Decimal
    adjustment: Decimal
    subsidy: Decimal

    @property
    def unit_price(self) -> Decimal:
        return self.table_unit + self.adjustment - self.subsidy


def bill_change(before: Bill, after: Bill) -> list[Part]:
    """Only the causes that moved the total."""
    was, now, usage = _listed(before), _listed(after), after.period.usage
    for_days = _usage_for_days(before, after)
    more = usage - before.period.usage - for_days
    exact: dict[Cause, Decimal] = {
        "days": for_days * was.unit_price + was.basic * (now.days - was.days) / MONTH_DAYS,
        "usage": more * was.unit_price,
        "table": (now.basic - was.basic) * now.days / MONTH_DAYS + (now.table_unit - was.table_unit) * usage,
        "unit_price": (now.adjustment - was.adjustment) * usage,
        "subsidy": (was.subsidy - now.subsidy) * usage,
        "discounts": _taken_off(before) - _taken_off(after),
    }
    old, new = before.pricing, after.pricing
    amounts = _in_whole_yen(exact, (new.charge - new.added_tax) - (old.charge - old.added_tax))
    amounts["tax"] = new.added_tax - old.added_tax
    amounts["extras"] = (after.total - new.charge) - (before.total - old.charge)
    tables = [f"{one.season} {one.table}".strip() for one in (old, new)]
    days = tr("{before} → {after} days", before=before.period.days, after=after.period.days)
    details: dict[Cause, str] = {
        "days": f"{days} {_more(for_days)}" if for_days else days,
        "usage": _more(more),
        "table": " → ".join(tables) if tables[0] != tables[1] else tr("its prices differ"),
        "unit_price": _per_m3(now.adjustment - was.adjustment),
        "subsidy": _per_m3(was.subsidy - now.subsidy),
        "discounts": _differing_discounts(old, new),
        "extras": _differing_extras(before, after),
    }
    return [Part(cause, amount, details.get(cause, "")) for cause, amount in amounts.items() if amount]


def earlier_bills(bill: Bill, bills: Iterable[Bill]) -> tuple[Bill | None, Bill | None]:
    """The bill before this one, and the longest of the same month a year before."""
    older = [one for one in bills if (one.period.end, one.period.id) < (bill.period.end, bill.period.id)]
    year_ago = [one for one in older if one.period.month == shift_month(bill.period.month, -12)]
    return (
        max(older, key=lambda one: (one.period.end, one.period.id), default=None),
        max(year_ago, key=lambda one: one.period.days, default=None),
    )


def signed_yen(amount: int | Decimal) -> str:
    return f"{'+' if amount > 0 else ''}{yen(amount)}"


def _listed(bill: Bill) -> _Listed:
    """Of a bill in parts: the sum of their basic charges, and the mean of their prices."""
    pricing, period = bill.pricing, bill.period
    parts = pricing.parts or (PricedPart(period.usage, pricing),)
    weights = [part.usage for part in parts] if period.usage else [1] * len(parts)

    def mean(figure: Callable[[Pricing], Decimal]) -> Decimal:
        weighted = (figure(part.pricing) * weight for part, weight in zip(parts, weights, strict=True))
        return sum(weighted, ZERO) / sum(weights) if pricing.parts else figure(pricing)

    def basic(part: PricedPart) -> Decimal:
        own, days = part.pricing, (part.days[1] - part.days[0]).days + 1 if part.days else period.days
        return (own.table_basic + own.flow + sum(item.yen for item in own.basic_items)) * days / period.days

    return _Listed(
        sum(map(basic, parts), ZERO),
        0 if pricing.no_gas else MONTH_DAYS if pricing.billed_days is None else pricing.billed_days,
        mean(lambda one: one.table_unit),
        mean(lambda one: one.adjustment - one.unit_cut),
        mean(lambda one: one.subsidy),
    )


def _taken_off(bill: Bill) -> Decimal:
    pricing = bill.pricing
    given = discounts_given(None, bill.period.usage, bill.conditions, pricing)
    return sum((one.yen for one in given), Decimal(pricing.heat_cut))


def _differing_discounts(before: Pricing, after: Pricing) -> str:
    was, now = ({(discount_name(given), given.yen) for given in one.discounts} for one in (before, after))
    return "・".join(sorted({name for name, _ in was ^ now}))


def _usage_for_days(before: Bill, after: Bill) -> Volume:
    """The part of a change in usage that the earlier daily rate would have brought over the extra days."""
    longer, more = after.period.days - before.period.days, after.period.usage - before.period.usage
    if abs(longer) <= _ORDINARY_DAYS or longer * more <= 0:
        return 0
    share = round(Decimal(before.period.usage) * longer / max(1, before.period.days), 1)
    return plain(min(share, Decimal(more)) if more > 0 else max(share, Decimal(more)))


def _in_whole_yen(exact: dict[Cause, Decimal], total: int) -> dict[Cause, int]:
    """What rounding leaves over goes to the largest part."""
    amounts = {cause: round(amount) for cause, amount in exact.items()}
    amounts[max(exact, key=lambda cause: abs(exact[cause]))] += total - sum(amounts.values())
    return amounts


def _more(usage: Volume) -> str:
    return f"{'+' if usage > 0 else ''}{volume(plain(usage))}"


def _per_m3(amount: Decimal) -> str:
    return tr("{amount} per m³", amount=signed_yen(round(amount, 4) if amount != round(amount, 4) else amount))


def _differing_extras(before: Bill, after: Bill) -> str:
    was, now = ({(extra.kind, extra.yen) for extra in bill.extras} for bill in (before, after))
    return "・".join(sorted({name_of(CHARGES, kind) for kind, _ in was ^ now}))
