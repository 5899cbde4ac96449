"""Each month's fuel prices."""

from datetime import date
from decimal import Decimal

from msgspec import Struct
from msgspec.structs import replace

from desk.base.display import month_name
from desk.base.language import tr
from desk.base.months import day_in, month_of, shift_month
from desk.base.refusal import Refusal
from desk.model.company import DistrictPrices, MonthPrices, PricesReplaced
from desk.model.ids import COMPANY
from desk.operations.core.offices import partners
from desk.operations.core.operation import manager_operation, operation
from desk.operations.core.work import Work
from desk.rules.fuel import fuel_adjustment, is_entered, prices_in
from desk.store.billing import bills_issued
from desk.terms.schema import Terms

_AVERAGES = (10_000, 400_000)  # yen a tonne; published averages have stayed between 30,000 and 160,000
_USUAL_MOVE = Decimal("0.2")
_USUAL_ADJUSTMENT_MOVE = 20
_LARGEST_PER_M3 = 150
_USUAL_HEAT, _USUAL_COEFFICIENT = 46, Decimal("0.1")  # at most, for natural gas; propane's adjustment moves further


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
    return terms.plans, terms.fuel, terms.districts, terms.tax_rate, terms.prices_include_tax


def latest_prices(work: Work) -> MonthPrices:
    """For forecasts and samples: the latest of each district, and no adjustment at all where it has none."""
    entered = [prices for _, prices in sorted(work.records(MonthPrices).items())]
    unadjusted = MonthPrices(month_of(work.today), adjustment=Decimal(0))
    main = next((one for one in reversed(entered) if is_entered(one)), unadjusted)
    own = {district: DistrictPrices(district, adjustment=Decimal(0)) for district in work.terms.districts}
    own |= {one.district: one for prices in entered for one in prices.districts}
    return replace(main, districts=tuple(own.values()))


def districts_in_use(terms: Terms) -> list[str]:
    """Those with a plan. Blank is the company's main area."""
    used = {plan.district for plan in terms.plans.values()}
    return [district for district in ("", *terms.districts) if district in used]


def missing_prices(work: Work, month: str) -> list[str]:
    """The districts that cannot be billed for that month yet."""
    prices = work.record(MonthPrices, month) or MonthPrices(month)
    return [one for one in districts_in_use(terms_for_month(work, month)) if not is_entered(prices, one)]


def figures_of(prices: MonthPrices, district: str) -> DistrictPrices:
    """What has been entered for one district, or for the main area."""
    if not district:
        return DistrictPrices("", prices.lng, prices.lpg, prices.adjustment, prices.subsidy, prices.heat)
    return next((own for own in prices.districts if own.district == district), DistrictPrices(district))


def with_figures(prices: MonthPrices, own: DistrictPrices) -> MonthPrices:
    """The month's prices, with those of one district or of the main area replaced."""
    if not own.district:
        subsidy = own.subsidy or Decimal(0)
        return replace(prices, lng=own.lng, lpg=own.lpg, adjustment=own.adjustment, subsidy=subsidy, heat=own.heat)
    districts = {one.district: one for one in prices.districts} | {own.district: own}
    return replace(prices, districts=tuple(districts.values()))


def adjustment_in(terms: Terms, prices: MonthPrices, district: str) -> Decimal:
    return fuel_adjustment(terms, prices_in(terms, prices, district), district)[0]


def _changed_districts(work: Work, prices: MonthPrices) -> list[str]:
    before = work.record(MonthPrices, prices.month) or MonthPrices(prices.month)
    districts = ("", *(own.district for own in prices.districts))
    return [one for one in districts if figures_of(prices, one) != figures_of(before, one)]


def price_doubts(work: Work, prices: MonthPrices) -> list[PriceDoubt]:
    """Of the main area, and of each district whose figures are new."""
    changed = _changed_districts(work, prices) or [""]
    return [doubt for district in changed for doubt in _doubts(work, prices.month, figures_of(prices, district))]


def _doubts(work: Work, month: str, prices: DistrictPrices) -> list[PriceDoubt]:
    """Against the month before it; for the earliest month, against the one after."""
    known = {key: one for key, one in work.records(MonthPrices).items() if is_entered(one, prices.district)}
    nearest = max((one for one in known if one < month), default="") or min(known.keys() - {month}, default="")
    last = figures_of(known[nearest], prices.district) if nearest else DistrictPrices("")
    doubts = []

    def far(name: str, value: Decimal, before: Decimal, gross: bool) -> None:
        text = tr(
            "{name} {value} is far from {before} for {month}.",
            name=name,
            value=f"{value:,}",
            before=f"{before:,}",
            month=month_name(nearest),
        )
        doubts.append(PriceDoubt(text, gross))

    def unheard_of(name: str, value: Decimal) -> None:
        doubts.append(PriceDoubt(tr("{name} {value} is outside the usual range.", name=name, value=f"{value:,}"), True))

    for name, value, before in (("LNG", prices.lng, last.lng), ("LPG", prices.lpg, last.lpg)):
        if value is not None and before and abs(value - before) > before * _USUAL_MOVE:
            far(name, value, before, gross=not before / 3 < value < before * 3)
        elif value is not None and not _AVERAGES[0] <= value <= _AVERAGES[1]:
            unheard_of(name, value)
    standard = work.terms.heat_in(prices.district).standard
    richer = max(
        Decimal(1), standard / _USUAL_HEAT, work.terms.fuel_in(prices.district).coefficient / _USUAL_COEFFICIENT
    )
    if prices.adjustment is not None:
        if abs(prices.adjustment) > _LARGEST_PER_M3 * richer:
            unheard_of(tr("Fuel cost adjustment"), prices.adjustment)
        elif last.adjustment is not None and abs(prices.adjustment - last.adjustment) > _USUAL_ADJUSTMENT_MOVE * richer:
            far(tr("Fuel cost adjustment"), prices.adjustment, last.adjustment, gross=False)
    if prices.subsidy and prices.subsidy > _LARGEST_PER_M3 // 3:
        unheard_of(tr("State subsidy"), prices.subsidy)
    if prices.heat is not None and abs(prices.heat - standard) > standard * _USUAL_MOVE:
        unheard_of(tr("Mean heat value"), prices.heat)
    return doubts


def require_sound_prices(prices: MonthPrices) -> None:
    for own in (figures_of(prices, ""), *prices.districts):
        _require_sound_figures(own)


def _require_sound_figures(prices: DistrictPrices) -> None:
    for field in ("lng", "lpg", "heat"):
        if getattr(prices, field) is not None and getattr(prices, field) <= 0:
            raise Refusal("bad_price", "{name} must be above zero.", name=field.upper(), field=field)
    if prices.subsidy and prices.subsidy < 0:
        raise Refusal("bad_price", "Enter the subsidy without a minus sign.", field="subsidy")
    for field, value in (("adjustment", prices.adjustment), ("subsidy", prices.subsidy)):
        if value and value * 10_000 % 1:
            raise Refusal("bad_price", "{value} has more than four decimals.", value=value, field=field)


@manager_operation
def set_prices(work: Work, prices: MonthPrices, *, confirmed: bool = False) -> Decimal:
    """Returns the main area's adjustment, or else the first district's. Districts that are not given keep their prices.

    Bills already made change only when they are corrected.
    """
    require_sound_prices(prices)
    terms, before = terms_for_month(work, prices.month), work.record(MonthPrices, prices.month)
    for own in before.districts if before else ():
        prices = prices if is_entered(prices, own.district) else with_figures(prices, own)
    for district in filter(None, _changed_districts(work, prices)):
        _require_district(terms, figures_of(prices, district))
    entered = [district for district in ("", *terms.districts) if is_entered(prices, district)]
    adjustment, *_ = [adjustment_in(terms, prices, district) for district in entered or [""]]
    if not confirmed and (doubts := price_doubts(work, prices)):
        raise Refusal(
            "unusual_price", "Check the figures. {doubts}", doubts=" ".join(d.text for d in doubts), query=True
        )
    if before != prices:
        work.add(COMPANY, prices)
        if before and changes_entered(terms, before, prices):
            _remind_offices(work, prices.month)
    return adjustment


def changes_entered(terms: Terms, before: MonthPrices, after: MonthPrices) -> bool:
    """Whether bills may have been made at other figures. A district that is only now entered has none."""
    return any(
        not is_entered(after, one)
        or replace(prices_in(terms, before, one), districts=()) != replace(prices_in(terms, after, one), districts=())
        for one in ("", *terms.districts)
        if is_entered(before, one)
    )


def _require_district(terms: Terms, own: DistrictPrices) -> None:
    if own.district not in terms.districts:
        raise Refusal(
            "unknown_district",
            "These terms have no district “{district}”. They have: {districts}.",
            district=own.district,
            districts=", ".join(terms.districts) or "-",
            field="district",
        )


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
    terms = terms_for_month(work, month)
    by_cycle = any(terms.fuel_in(district).month == "cycle" for district in ("", *terms.districts))
    return any(bills_issued(work.log.engine, shift_month(month, -back)) for back in range(1 + by_cycle))
