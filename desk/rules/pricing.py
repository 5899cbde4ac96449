"""The gas charge of one period."""

from decimal import Decimal

from desk.base.refusal import Refusal
from desk.model.billing import ZERO, Conditions, Pricing
from desk.model.company import MonthPrices
from desk.model.metering import Period
from desk.rules.fuel import fuel_adjustment
from desk.rules.rounding import cut_to_yen, down_to_sen, share_to_sen, up_to_yen
from desk.terms.schema import Lengths, Plan, PriceTable, Terms

MONTH_DAYS = 30
LONG_PERIOD = 36


def price(terms: Terms, period: Period, conditions: Conditions, prices: MonthPrices) -> Pricing:
    plan = terms.plan(conditions.plan)
    if plan.flow and not conditions.contract_max:
        raise Refusal("no_contract_max", "This plan needs the contract maximum (m³/h).", field="contract_max")
    billed_days = _billed_days(terms, plan, period, conditions.interrupted_days)
    table_days = billed_days if billed_days and terms.proration.table_by == "monthly" else MONTH_DAYS
    table = next(
        table
        for table in tables_for(plan, period.month, period.cycle_month)
        if table.up_to is None or period.usage * MONTH_DAYS <= table.up_to * table_days
    )

    flow = plan.flow * conditions.contract_max
    basic = table.basic + flow
    if billed_days is not None:
        basic = share_to_sen(basic, billed_days, MONTH_DAYS)
    if conditions.basic_share is not None:
        basic = down_to_sen(basic * conditions.basic_share)
    no_gas = not period.usage and conditions.interrupted_days >= period.days
    if no_gas:
        basic = ZERO

    adjustment, average = fuel_adjustment(terms, prices)
    long_use = terms.discounts.long_use if conditions.long_use else ZERO
    unit_price = table.unit + adjustment - prices.subsidy - long_use
    if unit_price < 0:
        raise Refusal("negative_price", "The unit price comes to less than zero. Check the adjustment and subsidy.")
    volumetric = unit_price * period.usage
    charge = cut_to_yen(basic + volumetric)

    heat_cut = _low_heat_cut(terms, prices.heat, volumetric, charge)
    bundle_cut = up_to_yen((charge - heat_cut) * terms.discounts.bundle) if conditions.bundle else 0
    charge -= heat_cut + bundle_cut
    added_tax = 0 if terms.prices_include_tax else cut_to_yen(charge * terms.tax_rate)
    return Pricing(
        table=table.name,
        table_basic=table.basic,
        table_unit=table.unit,
        adjustment=adjustment,
        basic=basic,
        unit_price=unit_price,
        charge=charge + added_tax,
        flow=flow or ZERO,
        billed_days=billed_days,
        average=average,
        subsidy=prices.subsidy or ZERO,
        long_use=long_use,
        heat=prices.heat if heat_cut else None,
        heat_cut=heat_cut,
        bundle_cut=bundle_cut,
        added_tax=added_tax,
        no_gas=no_gas,
    )


def tables_for(plan: Plan, month: str, cycle_month: str) -> tuple[PriceTable, ...]:
    return plan.season.tables if plan.season and in_season(plan, month, cycle_month) else plan.tables


def in_season(plan: Plan, month: str, cycle_month: str) -> bool:
    season = plan.season
    return season is not None and int((cycle_month if season.by == "cycle" else month)[5:]) in season.months


def is_prorated(terms: Terms, plan: Plan, period: Period) -> bool:
    rule = "never" if period.kind in plan.never_prorated else getattr(terms.proration, period.kind)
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


def _low_heat_cut(terms: Terms, mean: Decimal | None, volumetric: Decimal, charge: int) -> int:
    standard = terms.heat.standard
    if mean is None or mean >= standard * terms.heat.refund_below:
        return 0
    return charge - int((charge * standard - volumetric * (standard - mean)) // standard)
