"""The fuel cost adjustment (原料費調整)."""

from decimal import Decimal
from functools import lru_cache

from desk.base.refusal import Refusal
from desk.model.company import MonthPrices
from desk.model.metering import Period
from desk.rules.rounding import down_to_sen, half_up
from desk.terms.schema import Fuel, Terms


def price_month(terms: Terms, period: Period) -> str:
    return period.cycle_month if terms.fuel.month == "cycle" else period.month


def fuel_adjustment(terms: Terms, prices: MonthPrices) -> tuple[Decimal, int | None]:
    """Yen per m³, and the average fuel price where it was computed here."""
    if prices.adjustment is not None:
        return prices.adjustment, None
    if not terms.fuel.coefficient:
        raise Refusal(
            "no_price", "These terms have no fuel constants. Enter the published adjustment.", field="adjustment"
        )
    if prices.lng is None or prices.lpg is None:
        raise Refusal("no_price", "Enter both the LNG and LPG averages, or the published adjustment.", field="lng")
    return _computed(terms.fuel, terms.tax_rate if terms.prices_include_tax else Decimal(0), prices.lng, prices.lpg)


@lru_cache(maxsize=256)
def _computed(fuel: Fuel, tax_rate: Decimal, lng: Decimal, lpg: Decimal) -> tuple[Decimal, int]:
    average = half_up(half_up(lng, 10) * fuel.lng_weight + half_up(lpg, 10) * fuel.lpg_weight, 10)
    if fuel.cap:
        average = min(average, fuel.cap)
    # Decimal's // cuts toward zero, as the terms do on either side of the base.
    change = Decimal(average - fuel.base_price) // fuel.change_step * fuel.change_step
    return down_to_sen(fuel.coefficient * change / 100 * (1 + tax_rate)), average
