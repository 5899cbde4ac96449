"""The gas charge of one period: its parts, each taken through the steps."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal

from msgspec.structs import replace

from desk.base.refusal import Refusal
from desk.model.billing import ZERO, Conditions, Discounted, PricedPart, Pricing
from desk.model.company import MonthPrices
from desk.model.metering import Period
from desk.model.volumes import Volume, cut_to_step, plain
from desk.rules.calendar import DAY
from desk.rules.discounts import offers_for, require_combinable
from desk.rules.fuel import adjusted, fuel_adjustment, prices_in
from desk.rules.rounding import to_yen
from desk.rules.steps.order import BASIC, CHARGE, TABLE, UNIT_PRICE
from desk.rules.steps.step import LONG_PERIOD, MONTH_DAYS, Tally
from desk.terms.schema import Lengths, Plan, PriceTable, Terms

_OF_A_PART = tuple(step.work for step in (TABLE, *BASIC, *UNIT_PRICE))
_OF_THE_BILL = tuple(step.work for step in CHARGE)


def price(
    terms: Terms,
    period: Period,
    conditions: Conditions,
    prices: MonthPrices,
    earlier: Sequence[tuple[Terms, date]] = (),
) -> Pricing:
    """`earlier`: the editions that price the period's first days, each with its last day."""
    if conditions.options:
        require_combinable(terms, conditions.plan, conditions.options)
    tally = _begin(terms, period, conditions, prices)
    if earlier or (conditions.meters and conditions.meters[0].usage is not None):
        tally = _in_parts(tally, prices, earlier)
    else:
        _work_part(tally)
    for work in _OF_THE_BILL:
        work(tally)
    return _stored(tally)


def _begin(terms: Terms, period: Period, conditions: Conditions, prices: MonthPrices) -> Tally:
    plan = terms.plan(conditions.plan)
    return Tally(
        terms,
        plan,
        plan.season_in(period.month, period.cycle_month) if plan.season or plan.seasons else None,
        period,
        conditions,
        prices_in(terms, prices, plan.district),
        offers_for(terms, conditions, period),
        period.usage,
        _billed_days(terms, plan, period, conditions.interrupted_days),
        conditions.meters,
    )


def _work_part(tally: Tally) -> None:
    for work in _OF_A_PART:
        work(tally)
    if tally.unit_price < 0:
        raise Refusal("negative_price", "The unit price comes to less than zero. Check the adjustment and subsidy.")
    tally.volumetric = tally.unit_price * tally.usage


def _in_parts(whole: Tally, prices: MonthPrices, earlier: Sequence[tuple[Terms, date]]) -> Tally:
    district = whole.plan.district
    other_formula = any(terms.fuel_in(district) != whole.terms.fuel_in(district) for terms, _ in earlier)
    if other_formula and whole.prices.adjustment is not None:
        raise Refusal(
            "no_price",
            "The fuel formula changes within this period, so one adjustment will not do. Enter the averages.",
        )
    tallies, parts = [], []
    for tally, meter, days in _parts(whole, prices, earlier):
        _work_part(tally)
        tally.charge = to_yen(tally.basic + tally.volumetric, tally.terms.charge_rounding)
        tallies.append(tally)
        parts.append(PricedPart(tally.usage, _stored(tally), meter, days))
    discounts: dict[tuple[str, str], Discounted] = {}
    for given in (given for tally in tallies for given in tally.discounts):
        known = discounts.get((given.key, given.name))
        discounts[given.key, given.name] = replace(given, yen=given.yen + known.yen) if known else given
    return replace(
        tallies[-1],
        parts=tuple(parts),
        basic=sum((tally.basic for tally in tallies), ZERO),
        volumetric=sum((tally.volumetric for tally in tallies), ZERO),
        discounts=tuple(discounts.values()),
    )


def _parts(
    whole: Tally, prices: MonthPrices, earlier: Sequence[tuple[Terms, date]]
) -> Iterator[tuple[Tally, str, tuple[date, date] | None]]:
    period, conditions, takeover = whole.period, whole.conditions, whole.terms.takeover
    editions = [*((replace(terms, takeover=takeover), last) for terms, last in earlier), (whole.terms, period.end)]
    firsts = [period.start, *(last + DAY for _, last in earlier)]
    lengths = [(last - first).days + 1 for first, (_, last) in zip(firsts, editions, strict=True)]
    step, counted = whole.terms.step_of(conditions.plan), [one for one in conditions.meters if one.usage is not None]
    shares = shared(period.usage, [one.usage or 0 for one in counted], step) if counted else []
    apart = [((meter,), share, meter.number) for meter, share in zip(counted, shares, strict=True)]
    for place, (meters, used, number) in enumerate(apart or [(conditions.meters, period.usage, "")]):
        usages = shared(used, lengths, step, -1 if takeover.cut == "old" else 0)
        for (terms, last), first, days, usage in zip(editions, firsts, lengths, usages, strict=True):
            tally = _begin(terms, period, conditions, prices)
            tally.usage, tally.meters, tally.contracted = usage, meters, not place
            tally.days = ((first - period.start).days, days) if earlier else None
            yield tally, number, (first, last) if earlier else None


def shared(usage: Volume, weights: Sequence[Volume], step: Volume, rest_to: int = -1) -> list[Volume]:
    """In proportion, or evenly where nothing has weight. Each share is cut, and one takes what is left."""
    weights = weights if any(weights) else [1] * len(weights)
    shares = [cut_to_step(usage * weight, step, sum(weights)) for weight in weights]
    shares[rest_to] = plain(shares[rest_to] + usage - sum(shares))
    return shares


def _stored(tally: Tally) -> Pricing:
    long_use, bundle_cut = ZERO, 0
    for given in tally.discounts:
        if not given.name and given.key == "long_use":
            long_use = given.figure
        elif not given.name and given.key == "bundle":
            bundle_cut = int(given.yen)
    table, season = tally.table, tally.season
    return Pricing(
        table="・".join(dict.fromkeys(part.pricing.table for part in tally.parts)) if tally.parts else table.name,
        table_basic=table.basic,
        table_unit=table.unit,
        adjustment=tally.adjustment,
        basic=tally.basic,
        unit_price=tally.unit_price,
        charge=tally.charge,
        flow=tally.flow,
        billed_days=tally.billed_days,
        average=tally.average,
        subsidy=tally.prices.subsidy or ZERO,
        long_use=long_use,
        heat=tally.prices.heat if tally.heat_cut else None,
        heat_cut=tally.heat_cut,
        bundle_cut=bundle_cut,
        added_tax=tally.added_tax,
        no_gas=tally.no_gas,
        district=tally.plan.district,
        season=season.name if season else "",
        basic_items=tally.basic_items,
        load_of=tally.load_of,
        unit_cut=tally.unit_cut,
        discounts=tally.discounts,
        parts=tally.parts,
    )


def unit_prices(terms: Terms, plan_id: str, prices: MonthPrices) -> list[tuple[PriceTable, Decimal]]:
    """That month's tables, each with its unit price before any discount."""
    plan = terms.plan(plan_id)
    own, fuel = prices_in(terms, prices, plan.district), terms.fuel_in(plan.district)
    adjustment, _ = fuel_adjustment(terms, own, plan.district)
    tables = plan.tables_in(plan.season_in(prices.month, prices.month))
    return [(table, adjusted(fuel, table.unit, adjustment) - own.subsidy) for table in tables]


def is_prorated(terms: Terms, plan: Plan, period: Period) -> bool:
    rule = "never" if period.kind in plan.never_prorated else getattr(terms.proration, period.kind)
    if rule == "always" and period.whole:  # it did not end part-way through a period after all
        rule = terms.proration.regular
    if rule == "always":
        return True
    if period.company_delay and period.days >= LONG_PERIOD:
        return False
    return period.prorate or (isinstance(rule, Lengths) and not rule.short < period.days < rule.long)


def _billed_days(terms: Terms, plan: Plan, period: Period, interrupted_days: int) -> int | None:
    """The days out of 30 that the basic charge is taken for, or None for a plain month."""
    prorated = is_prorated(terms, plan, period)
    if not prorated and not interrupted_days:
        return None
    return max(0, (period.days if prorated else MONTH_DAYS) - min(interrupted_days, MONTH_DAYS))
