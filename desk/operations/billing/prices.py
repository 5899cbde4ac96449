"""Each month's fuel prices."""

from datetime import date
from decimal import Decimal

from msgspec import Struct
from msgspec.structs import replace

from desk.base.display import month_name
from desk.base.language import tr
from desk.base.months import day_in, month_of, shift_month
from desk.base.refusal import Refusal
from desk.model.company import MonthPrices, PricesReplaced
from desk.model.ids import COMPANY
from desk.operations.core.offices import partners
from desk.operations.core.operation import manager_operation, operation
from desk.operations.core.work import Work
from desk.rules.fuel import fuel_adjustment
from desk.store.billing import bills_issued
from desk.terms.schema import Terms

_AVERAGES = (10_000, 400_000)  # yen a tonne; published averages have stayed between 30,000 and 160,000
_USUAL_MOVE = Decimal("0.2")
_USUAL_ADJUSTMENT_MOVE = 20
_LARGEST_PER_M3 = 150


class PriceDoubt(Struct, frozen=True):
    text: str
    gross: bool  # too far out to be a real price; even a command must confirm it


def terms_for_month(work: Work, month: str) -> Terms:
    return work.terms_of(work.edition_on(day_in(month, 31)).id)


def tariffs_of_month(work: Work, month: str) -> list[tuple[date, Terms]]:
    """The terms for periods ending from each day on. There are several where the prices change within the month."""
    first = day_in(month, 1)
    tariffs = [(first, work.terms_of(work.edition_on(first).id))]
    for edition in work.editions_after(first):
        terms = work.terms_of(edition.id)
        if month_of(edition.effective) == month and _tariff(terms) != _tariff(tariffs[-1][1]):
            tariffs.append((edition.effective, terms))
    return tariffs


def _tariff(terms: Terms) -> tuple[object, ...]:
    return terms.plans, terms.fuel, terms.tax_rate, terms.prices_include_tax


def latest_prices(work: Work) -> MonthPrices:
    """For forecasts and samples; no adjustment at all where none have been entered."""
    entered = work.records(MonthPrices)
    return entered[max(entered)] if entered else MonthPrices("", adjustment=Decimal(0))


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
    before = work.record(MonthPrices, prices.month)
    if before != prices:
        work.add(COMPANY, prices)
        if before:
            _remind_offices(work, prices.month)
    return adjustment


def uncorrected(work: Work, month: str) -> list[PricesReplaced]:
    """The changes of that month's prices which this office has still to answer."""
    changes = work.records(PricesReplaced).values()
    return [one for one in changes if (one.office, one.month, one.corrected) == (work.site.site, month, False)]


@operation
def note_bills_corrected(work: Work, month: str) -> None:
    work.add(COMPANY, *(replace(change, corrected=True) for change in uncorrected(work, month)))


def _remind_offices(work: Work, month: str) -> None:
    """Every branch, since it may have billed unseen, or may do so before the new prices reach it."""
    sites = [*([work.site.site] if _has_bills(work, month) else []), *partners(work)]
    work.add(COMPANY, *(PricesReplaced(work.new_id(), site, month, work.today) for site in sites))


def _has_bills(work: Work, month: str) -> bool:
    """A cycle month reaches into the month before."""
    by_cycle = terms_for_month(work, month).fuel.month == "cycle"
    return any(bills_issued(work.log.engine, shift_month(month, -back)) for back in range(1 + by_cycle))
