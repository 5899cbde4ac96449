"""What a company may add to its bills beside the charge. The figures are stored with the bill."""

from collections.abc import Iterator
from decimal import Decimal

from msgspec.structs import replace

from desk.base.display import long_date, month_name, price_figure, yen
from desk.base.months import shift_month
from desk.base.refusal import Refusal
from desk.model.billing import ZERO, Bill, Conditions, Pricing
from desk.model.company import MonthPrices
from desk.model.metering import Period
from desk.rules.pricing import price, unit_prices
from desk.rules.tax import stamp_duty
from desk.terms.schema import Plan, Terms


def wheeling_part(terms: Terms, period: Period, conditions: Conditions) -> int | None:
    """By its own table, prorated like the charge, with no fuel adjustment or discount."""
    tables = terms.wheeling_of(conditions.plan)
    if not tables:
        return None
    plan = Plan(tables, never_prorated=terms.plan(conditions.plan).never_prorated)
    plain = Conditions("", interrupted_days=conditions.interrupted_days)
    return price(replace(terms, plans={"": plan}), period, plain, MonthPrices("", adjustment=ZERO)).charge


def next_unit_price(terms: Terms, plan: str, pricing: Pricing, prices: MonthPrices | None) -> Decimal | None:
    """Of the same table. None until next month's prices are known, or where its season has no such table."""
    if prices is None or plan not in terms.plans:
        return None
    table = pricing.parts[-1].pricing.table if pricing.parts else pricing.table
    try:
        return next((unit for one, unit in unit_prices(terms, plan, prices) if one.name == table), None)
    except Refusal:
        return None


def bill_notes(terms: Terms, bill: Bill) -> Iterator[str]:
    if bill.pricing.district:
        yield f"供給地区: {terms.district_name(bill.pricing.district)}"
    if bill.wheeling is not None:
        yield f"ガス料金のうち託送料金相当額は{yen(bill.wheeling)}です。"
    if bill.next_unit_price is not None:
        month, tax = month_name(shift_month(bill.period.month, 1)), "税込" if terms.prices_include_tax else "税抜"
        yield f"{month}分の単位料金(同じ料金表・{tax}・割引前)は1㎥あたり{price_figure(bill.next_unit_price)}円です。"
    for debit in bill.debits:
        if stamp_duty(debit.yen, 0):  # as a receipt, it would need a revenue stamp
            yield f"口座振替済のお知らせ: 振替日 {long_date(debit.on)}、振替額 {yen(debit.yen)}"
        else:
            yield f"口座振替済領収証: {long_date(debit.on)}に{yen(debit.yen)}をご指定の口座から領収いたしました。"
    if terms.bill.note:
        yield terms.bill.note
