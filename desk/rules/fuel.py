"""The fuel cost adjustment (原料費調整), and whose figures a district goes by."""

from decimal import Decimal
from functools import lru_cache

from desk.base.display import month_name
from desk.base.refusal import Refusal
from desk.model.billing import ZERO
from desk.model.company import DistrictPrices, MonthPrices
from desk.model.metering import Period
from desk.rules.rounding import half_up, to_places, to_yen
from desk.terms.schema import Fuel, Terms


def price_month(terms: Terms, period: Period, plan: str = "") -> str:
    return period.cycle_month if terms.fuel_in(terms.district_of(plan)).month == "cycle" else period.month


def is_entered(prices: MonthPrices, district: str = "") -> bool:
    if district:
        return any(own.district == district for own in prices.districts)
    return (prices.lng, prices.lpg, prices.adjustment) != (None, None, None)


def prices_in(terms: Terms, prices: MonthPrices, district: str) -> MonthPrices:
    """A district never borrows the company's averages: its propane is not the company's LPG."""
    if not district:
        if prices.districts and not is_entered(prices):
            raise Refusal(
                "no_price", "The fuel prices for {month} have not been entered yet.", month=month_name(prices.month)
            )
        return prices
    own = next((own for own in prices.districts if own.district == district), None)
    if own is None:
        raise Refusal(
            "no_price",
            "The fuel prices of {district} for {month} have not been entered yet.",
            district=terms.district_name(district),
            month=month_name(prices.month),
        )
    subsidy = prices.subsidy if own.subsidy is None else own.subsidy
    subsidised = district not in terms.districts or terms.districts[district].subsidy
    return MonthPrices(prices.month, own.lng, own.lpg, own.adjustment, subsidy if subsidised else ZERO, own.heat)


def only_in(district: str, prices: MonthPrices) -> MonthPrices:
    """Figures that were given for one plan, as a quote or a check gives them, as those of its district."""
    if not district:
        return prices
    own = DistrictPrices(district, prices.lng, prices.lpg, prices.adjustment, None, prices.heat)
    return MonthPrices(prices.month, subsidy=prices.subsidy, districts=(own,))


def fuel_adjustment(terms: Terms, prices: MonthPrices, district: str = "") -> tuple[Decimal, int | None]:
    """Yen per m³, and the average fuel price where it was computed here. `prices` are the district's own."""
    if prices.adjustment is not None:
        return prices.adjustment, None
    fuel = terms.fuel_in(district)
    if not fuel.coefficient:
        raise Refusal(
            "no_price", "These terms have no fuel constants. Enter the published adjustment.", field="adjustment"
        )
    if fuel.lng_weight and prices.lng is None:
        raise Refusal("no_price", "Enter the LNG average, or the published adjustment.", field="lng")
    if fuel.lpg_weight and prices.lpg is None:
        raise Refusal("no_price", "Enter the LPG average, or the published adjustment.", field="lpg")
    return _computed(fuel, terms.tax_rate if terms.prices_include_tax else ZERO, prices.lng or ZERO, prices.lpg or ZERO)


def adjusted(fuel: Fuel, unit: Decimal, adjustment: Decimal) -> Decimal:
    places = fuel.unit_price_places
    return unit + adjustment if places is None else to_places(unit + adjustment, places)


@lru_cache(maxsize=256)
def _computed(fuel: Fuel, tax_rate: Decimal, lng: Decimal, lpg: Decimal) -> tuple[Decimal, int]:
    step = fuel.average_step
    average = half_up(half_up(lng, step) * fuel.lng_weight + half_up(lpg, step) * fuel.lpg_weight, step)
    if fuel.cap:
        average = min(average, fuel.cap)
    # The terms round the distance from the base, so both sides are treated alike.
    change = to_yen(Decimal(average - fuel.base_price) / fuel.change_step, fuel.change_rounding) * fuel.change_step
    return to_places(fuel.coefficient * change / 100 * (1 + tax_rate), fuel.places, fuel.rounding), average
