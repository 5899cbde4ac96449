"""Each month's fuel prices."""

from dataclasses import dataclass
from decimal import Decimal

from desk.model.company import MonthPrices
from desk.model.display import month_name
from desk.model.ids import COMPANY
from desk.model.language import tr
from desk.model.months import day_in
from desk.model.refusal import Refusal
from desk.operations.operation import manager_operation
from desk.operations.work import Work
from desk.rules.fuel import fuel_adjustment
from desk.store.billing import bills_issued
from desk.terms.schema import Terms

_AVERAGES = (10_000, 400_000)  # yen a tonne; published averages have stayed between 30,000 and 160,000
_USUAL_MOVE = Decimal("0.2")
_USUAL_ADJUSTMENT_MOVE = 20
_LARGEST_PER_M3 = 150


@dataclass(frozen=True)
class PriceDoubt:
    text: str
    gross: bool  # too far out to be a real price; even a command must confirm it


def terms_for_month(work: Work, month: str) -> Terms:
    return work.terms_of(work.edition_on(day_in(month, 31)).id)


def latest_prices(work: Work) -> MonthPrices:
    """For forecasts and samples; no adjustment at all where none have been entered."""
    entered = work.records(MonthPrices)
    return entered[max(entered)] if entered else MonthPrices("", adjustment=Decimal(0))


def has_bills(work: Work, month: str) -> bool:
    return bool(bills_issued(work.journal.engine, month))


def price_doubts(work: Work, prices: MonthPrices) -> list[PriceDoubt]:
    """Against the month before it; for the earliest month, against the one after."""
    known = work.records(MonthPrices)
    earlier, later = (
        [month for month in known if month < prices.month],
        [month for month in known if month > prices.month],
    )
    last = known[max(earlier) if earlier else min(later)] if earlier or later else MonthPrices("")
    doubts = []

    def far(name: str, value: Decimal, before: Decimal, gross: bool) -> None:
        text = tr(
            "{name} {value} is far from {before} for {month}.",
            name=name,
            value=f"{value:,}",
            before=f"{before:,}",
            month=month_name(last.month),
        )
        doubts.append(PriceDoubt(text, gross))

    def unheard_of(name: str, value: Decimal) -> None:
        doubts.append(PriceDoubt(tr("{name} {value} is outside the usual range.", name=name, value=f"{value:,}"), True))

    for name, value, before in (("LNG", prices.lng, last.lng), ("LPG", prices.lpg, last.lpg)):
        if value is not None and before and abs(value - before) > before * _USUAL_MOVE:
            far(name, value, before, gross=not before / 3 < value < before * 3)
        elif value is not None and not _AVERAGES[0] <= value <= _AVERAGES[1]:
            unheard_of(name, value)
    if prices.adjustment is not None:
        if abs(prices.adjustment) > _LARGEST_PER_M3:
            unheard_of(tr("Fuel cost adjustment"), prices.adjustment)
        elif last.adjustment is not None and abs(prices.adjustment - last.adjustment) > _USUAL_ADJUSTMENT_MOVE:
            far(tr("Fuel cost adjustment"), prices.adjustment, last.adjustment, gross=False)
    if prices.subsidy > _LARGEST_PER_M3 // 3:
        unheard_of(tr("State subsidy"), prices.subsidy)
    standard = work.terms.heat.standard
    if prices.heat is not None and abs(prices.heat - standard) > standard * _USUAL_MOVE:
        unheard_of(tr("Mean heat value"), prices.heat)
    return doubts


def require_sound_prices(prices: MonthPrices) -> None:
    for field in ("lng", "lpg", "heat"):
        if getattr(prices, field) is not None and getattr(prices, field) <= 0:
            raise Refusal("bad_price", "{name} must be above zero.", name=field.upper(), field=field)
    if prices.subsidy < 0:
        raise Refusal("bad_price", "Enter the subsidy without a minus sign.", field="subsidy")
    for field, value in (("adjustment", prices.adjustment), ("subsidy", prices.subsidy)):
        if value and value * 10_000 % 1:
            raise Refusal("bad_price", "{value} has more than four decimals.", value=value, field=field)


@manager_operation
def set_prices(work: Work, prices: MonthPrices, *, confirmed: bool = False) -> Decimal:
    """Returns the adjustment they give. Bills already made change only when they are corrected."""
    require_sound_prices(prices)
    adjustment, _ = fuel_adjustment(terms_for_month(work, prices.month), prices)
    if not confirmed and (doubts := price_doubts(work, prices)):
        raise Refusal(
            "unusual_price", "Check the figures. {doubts}", doubts=" ".join(d.text for d in doubts), query=True
        )
    if work.record(MonthPrices, prices.month) != prices:
        work.add(COMPANY, prices)
    return adjustment
