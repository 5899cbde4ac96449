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
from desk.terms.schema import CLAUSE_TOPICS, Lengths, Terms
from desk.terms.tariff_checking import table_sets, tariff_faults

_CONSUMER_INTEREST_CAP = Decimal("0.146")  # 消費者契約法 9
_JUMP = Decimal("0.01")  # published tables meet within a fraction of this
_LARGEST = 10**9
_FINEST = Decimal("1e-8")


def require_sound(terms: Terms, source: str) -> None:
    faults = list(_number_faults(terms, "")) or list(_faults(terms))
    if faults:
        raise Refusal("bad_terms", "{source}: {faults}", source=source, faults=" ".join(faults))


def queries(terms: Terms) -> list[str]:
    """Things that may be right but are more often a slip of the finger."""
    found = []
    for plan, _, tables, table_by in table_sets(terms):
        for lower, upper in pairwise(tables) if table_by == "usage" else ():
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
    if any(0 < fuel.cap < fuel.base_price for fuel in map(terms.fuel_in, ("", *terms.districts))):
        found.append(tr("The cap on the fuel price is below the base price."))
    for district in terms.districts.keys() - {plan.district for plan in terms.plans.values()}:
        found.append(tr("No plan belongs to the district “{district}”.", district=terms.district_name(district)))
    yearly = terms.late.rate * 365 / terms.late.per_days
    if terms.late.scheme == "interest" and yearly > _CONSUMER_INTEREST_CAP:
        found.append(tr("Late interest is {rate} a year; consumer law caps it at 14.6%.", rate=percent(yearly)))
    return found


def _number_faults(value: object, key: str) -> Iterator[str]:
    if isinstance(value, Decimal):
        least = -_LARGEST if key.endswith("].adjustment") else 0
        if not (value.is_finite() and least <= value < _LARGEST):
            yield tr("{key} must be a number, zero or more.", key=key)
        elif value != value.quantize(_FINEST):
            yield tr("{key} has too many decimals.", key=key)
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
    }
    for key, rate in rates.items():
        if rate >= 1:
            yield tr("{key} is a fraction: write 0.10 for 10%.", key=key)
    if not terms.plans:
        yield tr("There must be at least one plan.")
    yield from tariff_faults(terms)
    for day in terms.calendar.closed_yearly:
        if not _is_month_and_day(day):
            yield tr("Closed day “{day}” should be written like 08-15.", day=day)
    if len(set(terms.calendar.closed_yearly)) > 100:
        yield tr("There are too many yearly closed days.")
    if terms.late.scheme == "surcharge" and not (terms.payment.early_days or terms.payment.early_months):
        yield tr("A late surcharge needs an early-price period.")
    for kind, rule in msgspec.structs.asdict(terms.proration).items():
        if isinstance(rule, Lengths) and rule.short >= rule.long:
            yield tr("{key}: “short” must be fewer days than “long”.", key=f"proration.{kind}")
    payment = terms.payment
    if not payment.due_day_of_month and (payment.early_months * 28 or payment.early_days) > payment.due_days:
        yield tr("The early-price period ends after the due date.")
    if not payment.methods:
        yield tr("There must be at least one payment method.")
    for topic in terms.clauses.keys() - set(CLAUSE_TOPICS):
        yield tr("“{key}” is not a known key.", key=f"clauses.{topic}")


def _is_month_and_day(text: str) -> bool:
    try:
        return bool(re.fullmatch(r"[0-9]{2}-[0-9]{2}", text) and date.fromisoformat(f"2024-{text}"))
    except ValueError:
        return False
