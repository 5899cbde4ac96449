"""What makes terms unusable, and what is only worth a second look."""

import re
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import pairwise

import msgspec

from desk.base.display import percent, yen
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.terms.schema import CLAUSE_TOPICS, Fuel, Lengths, PriceTable, Terms

_CONSUMER_INTEREST_CAP = Decimal("0.146")  # 消費者契約法 9
_JUMP = Decimal("0.01")  # published tables meet within a fraction of this
_LARGEST = 10**9
_LARGEST_FACTOR = 5  # weights add up to about 1, and coefficients are near 0.1


def require_sound(terms: Terms, source: str) -> None:
    faults = list(_number_faults(terms, "")) or list(_faults(terms))
    if faults:
        raise Refusal("bad_terms", "{source}: {faults}", source=source, faults=" ".join(faults))


def queries(terms: Terms) -> list[str]:
    """Things that may be right but are more often a slip of the finger."""
    found = []
    for plan, tables in _table_sets(terms):
        for lower, upper in pairwise(tables):
            bound = lower.up_to or 0
            below, above = lower.basic + lower.unit * bound, upper.basic + upper.unit * bound
            if abs(above - below) > below * _JUMP:
                found.append(
                    tr(
                        "{plan}: at {bound} m³ table {lower} gives {below} but table {upper} gives {above}.",
                        plan=terms.plan_name(plan),
                        bound=bound,
                        lower=lower.name,
                        upper=upper.name,
                        below=yen(below),
                        above=yen(above),
                    )
                )
    if 0 < terms.fuel.cap < terms.fuel.base_price:
        found.append(tr("The cap on the fuel price is below the base price."))
    yearly = terms.late.rate * 365 / terms.late.per_days
    if terms.late.scheme == "interest" and yearly > _CONSUMER_INTEREST_CAP:
        found.append(tr("Late interest is {rate} a year; consumer law caps it at 14.6%.", rate=percent(yearly)))
    return found


def _table_sets(terms: Terms) -> Iterator[tuple[str, tuple[PriceTable, ...]]]:
    for plan_id, plan in terms.plans.items():
        yield plan_id, plan.tables
        if plan.season:
            yield plan_id, plan.season.tables


def _number_faults(value: object, key: str) -> Iterator[str]:
    if isinstance(value, Decimal) and not (value.is_finite() and 0 <= value < _LARGEST):
        yield tr("{key} must be a number, zero or more.", key=key)
    if isinstance(value, msgspec.Struct):
        value = msgspec.structs.asdict(value)
    if isinstance(value, dict):
        for name, part in value.items():
            yield from _number_faults(part, f"{key}.{name}".lstrip("."))
    elif isinstance(value, tuple):
        for place, part in enumerate(value, 1):
            yield from _number_faults(part, f"{key}[{place}]")


def _faults(terms: Terms) -> Iterator[str]:
    rates = {
        "tax_rate": terms.tax_rate,
        "late.rate": terms.late.rate,
        "discounts.bundle": terms.discounts.bundle,
        "heat.refund_below": terms.heat.refund_below,
    }
    for key, rate in rates.items():
        if rate >= 1:
            yield tr("{key} is a fraction: write 0.10 for 10%.", key=key)
    if not terms.plans:
        yield tr("There must be at least one plan.")
    for plan, tables in _table_sets(terms):
        bounds = [table.up_to for table in tables]
        closed = [bound for bound in bounds[:-1] if bound is not None]
        if not tables or bounds[-1] is not None or len(closed) < len(bounds) - 1 or closed != sorted(set(closed)):
            yield tr("{plan}: each table but the last needs an upper bound above the one before it.", plan=plan)
        if len({table.name for table in tables}) < len(tables):
            yield tr("{plan}: give each table a name of its own.", plan=plan)
    for day in terms.calendar.closed_yearly:
        if not _is_month_and_day(day):
            yield tr("Closed day “{day}” should be written like 08-15.", day=day)
    if len(set(terms.calendar.closed_yearly)) > 100:
        yield tr("There are too many yearly closed days.")
    if terms.late.scheme == "surcharge" and not (terms.payment.early_days or terms.payment.early_months):
        yield tr("A late surcharge needs an early-price period.")
    yield from _fuel_faults(terms.fuel)
    for kind, rule in msgspec.structs.asdict(terms.proration).items():
        if isinstance(rule, Lengths) and rule.short >= rule.long:
            yield tr("{key}: “short” must be fewer days than “long”.", key=f"proration.{kind}")
    payment = terms.payment
    if not payment.due_day_of_month and (payment.early_months * 28 or payment.early_days) > payment.due_days:
        yield tr("The early-price period ends after the due date.")
    if not payment.methods:
        yield tr("There must be at least one payment method.")
    if not terms.heat.standard:
        yield tr("The standard heat value cannot be zero.")
    for topic in terms.clauses.keys() - set(CLAUSE_TOPICS):
        yield tr("“{key}” is not a known key.", key=f"clauses.{topic}")


def _fuel_faults(fuel: Fuel) -> Iterator[str]:
    for key in ("lng_weight", "lpg_weight", "coefficient"):
        if getattr(fuel, key) >= _LARGEST_FACTOR:
            yield tr("{key} is too large: write it as the terms print it, like 0.9476 or 0.081.", key=f"fuel.{key}")
    if fuel.coefficient and not (fuel.base_price and (fuel.lng_weight or fuel.lpg_weight)):
        yield tr("A fuel coefficient needs a base price and a weight.")


def _is_month_and_day(text: str) -> bool:
    try:
        return bool(re.fullmatch(r"[0-9]{2}-[0-9]{2}", text) and date.fromisoformat(f"2024-{text}"))
    except ValueError:
        return False
