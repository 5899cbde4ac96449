"""Prices that contradict each other or cannot be billed. Each fault names its key."""

import re
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from desk.base.language import tr
from desk.terms.schema import Check, Option, Plan, PriceTable, Season, Terms

READING_STEPS = (Decimal(1), Decimal("0.1"))  # statistics are summed in tenths
_LARGEST_FACTOR = 5  # weights add up to about 1, and coefficients are near 0.1


def table_sets(terms: Terms) -> Iterator[tuple[str, str, tuple[PriceTable, ...], str]]:
    """The plan, the key, the tables and what chooses among them."""
    for plan_id, plan in terms.plans.items():
        if plan.tables:
            yield plan_id, f"plans.{plan_id}.tables", plan.tables, plan.table_by
        for key, season in _seasons(f"plans.{plan_id}", plan):
            if season.tables:
                yield plan_id, f"{key}.tables", season.tables, plan.table_by_in(season)


def tariff_faults(terms: Terms) -> Iterator[str]:
    for _, key, tables, _ in table_sets(terms):
        yield from _table_faults(key, tables)
    for plan_id, plan in terms.plans.items():
        yield from _plan_faults(terms, f"plans.{plan_id}", plan)
    for district in dict.fromkeys(("", *terms.districts)):
        yield from _district_faults(terms, district)
    for option_id, option in terms.options.items():
        yield from _option_faults(terms, option_id, option)
    for place, check in enumerate(terms.checks, 1):
        yield from _check_faults(terms, f"checks[{place}]", check)
    if terms.prices_include_tax and terms.tax_rounding != "down":
        yield tr("{key} is only for tables without tax.", key="tax_rounding")
    for key, entries in (("districts", terms.districts), ("options", terms.options)):
        if any(not name.strip() for name in entries):
            yield tr("{key} has an entry with no id.", key=key)


def _seasons(key: str, plan: Plan) -> list[tuple[str, Season]]:
    listed = [(f"{key}.seasons[{place}]", season) for place, season in enumerate(plan.seasons, 1)]
    return [(f"{key}.season", plan.season), *listed] if plan.season else listed


def _rise(bounds: Sequence[Decimal | int | None]) -> bool:
    """Only the last may be open."""
    closed = [bound for bound in bounds if bound is not None]
    return None not in bounds[:-1] and closed == sorted(set(closed))


def _table_faults(key: str, tables: Sequence[PriceTable]) -> Iterator[str]:
    bounds = [table.up_to for table in tables]
    if bounds[-1] is not None or not _rise(bounds) or any((bound or 0) < 0 for bound in bounds):
        yield tr("{plan}: each table but the last needs an upper bound above the one before it.", plan=key)
    if len({table.name for table in tables}) < len(tables):
        yield tr("{plan}: give each table a name of its own.", plan=key)


def _unknown(key: str, named: Iterable[str], known: Iterable[str]) -> Iterator[str]:
    for name in sorted({*named} - {*known}):
        yield tr("{key} names “{name}”, which these terms do not have.", key=key, name=name)


def _plan_faults(terms: Terms, key: str, plan: Plan) -> Iterator[str]:
    yield from _unknown(f"{key}.district", [plan.district], ("", *terms.districts))
    priced = {month for season in plan.all_seasons if season.tables for month in season.months}
    if not plan.tables and len(priced) < 12:
        yield tr("{key} needs a table with no upper bound, unless seasons cover every month.", key=f"{key}.tables")
    taken: set[int] = set()
    for at, season in _seasons(key, plan):
        if not season.months:
            yield tr("{key} needs at least one month.", key=f"{at}.months")
        if twice := taken & {*season.months}:
            yield tr("{key}: month {month} is already in another season.", key=f"{at}.months", month=min(twice))
        if season.by != plan.all_seasons[0].by:
            yield tr("{key} must be the same for all of a plan's seasons.", key=f"{at}.by")
        yield from _unknown(f"{at}.quantities", season.quantities, plan.quantities)
        taken |= {*season.months}
    if not _rise([size.up_to for size in plan.meter_sizes]):
        yield tr("{key} must rise from the smallest meter; only the last may have no bound.", key=f"{key}.meter_sizes")


def _district_faults(terms: Terms, district: str) -> Iterator[str]:
    own, under = terms.districts.get(district), f"districts.{district}." if district else ""
    step, fuel, heat = own.step if own else terms.usage.step, terms.fuel_in(district), terms.heat_in(district)
    if step is not None and step not in READING_STEPS:
        yield tr("{key} must be 1 or 0.1.", key=f"{under or 'usage.'}step")
    for key in ("lng_weight", "lpg_weight", "coefficient"):
        if getattr(fuel, key) >= _LARGEST_FACTOR:
            yield tr(
                "{key} is too large: write it as the terms print it, like 0.9476 or 0.081.", key=f"{under}fuel.{key}"
            )
    if fuel.coefficient and not (fuel.base_price and (fuel.lng_weight or fuel.lpg_weight)):
        yield tr("{key} needs a base price and a weight.", key=f"{under}fuel.coefficient")
    if not heat.standard:
        yield tr("{key} cannot be zero.", key=f"{under}heat.standard")
    if heat.refund_below >= 1:
        yield tr("{key} is a fraction: write 0.10 for 10%.", key=f"{under}heat.refund_below")
    if wheeling := own.wheeling if own else terms.wheeling:
        yield from _table_faults(f"{under}wheeling", wheeling)


def _option_faults(terms: Terms, option_id: str, option: Option) -> Iterator[str]:
    key, ways = f"options.{option_id}", (option.rate, option.yen, option.per_m3, option.basic_share)
    if sum(way not in (None, {}) for way in ways) != 1:
        yield tr("{key} needs exactly one of rate, yen, per_m3 and basic_share.", key=key)
    rates = option.rate.values() if isinstance(option.rate, dict) else [option.rate or 0]
    for name, shares in (("rate", rates), ("basic_share", [option.basic_share or 0])):
        if any(share >= 1 for share in shares):
            yield tr("{key} is a fraction: write 0.10 for 10%.", key=f"{key}.{name}")
    if option.cap and option.rate is None and option.yen is None:
        yield tr("{key}: only a discount off the charge can have a cap.", key=f"{key}.cap")
    if isinstance(option.rate, dict):
        tables = (table.name for plan, _, some, _ in table_sets(terms) if option.goes_with(plan) for table in some)
        yield from _unknown(f"{key}.rate", option.rate, tables)
    yield from _unknown(f"{key}.plans", option.plans, terms.plans)
    yield from _unknown(f"{key}.excludes", option.excludes, terms.options)
    if option_id in option.excludes:
        yield tr("{key}: a discount cannot exclude itself.", key=f"{key}.excludes")


def _check_faults(terms: Terms, key: str, check: Check) -> Iterator[str]:
    yield from _unknown(f"{key}.plan", [check.plan], terms.plans)
    yield from _unknown(f"{key}.options", check.options, terms.options)
    if not re.fullmatch(r"(19|20)[0-9]{2}-(0[1-9]|1[0-2])", check.month):
        yield tr("{key} should be written like 2026-05.", key=f"{key}.month")
