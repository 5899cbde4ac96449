"""What gas would cost: an estimate, a comparison of plans, and the month's price notice."""

from dataclasses import dataclass

from msgspec.structs import replace

from desk.model.billing import Conditions
from desk.model.display import month_name, percent, volume, yen
from desk.model.document import Block, Document, Heading, Pairs, Table, Text, WorkingLine
from desk.model.language import in_japanese
from desk.model.months import day_in
from desk.model.refusal import Refusal
from desk.operations.applications import objections_to_plan
from desk.operations.editions import sample_period
from desk.operations.letters import filled
from desk.operations.prices import terms_for_month
from desk.operations.work import Work
from desk.rules.account import standing_bills
from desk.rules.fuel import fuel_adjustment, price_month
from desk.rules.pricing import price, tables_for
from desk.rules.working import working

_RECKONED = (*range(80), *range(80, 200, 10), *range(200, 1000, 100))
_ACROSS = 5


@dataclass(frozen=True)
class PlanCost:
    plan: str
    name: str
    current: bool
    bills: int
    yen: int | None  # None where it cannot be priced
    note: str


def estimate(work: Work, month: str, usage: int, conditions: Conditions) -> tuple[int, list[WorkingLine]]:
    """A plain month's gas charge, with its working."""
    if usage < 0:
        raise Refusal("bad_usage", "Usage cannot be below zero.", field="usage")
    terms, period = terms_for_month(work, month), sample_period(day_in(month, 31), usage)
    pricing = price(terms, period, conditions, work.prices(month))
    return pricing.charge, working(terms, period, conditions, pricing)


def compare_plans(work: Work, account_id: int, contract_max: int = 0) -> list[PlanCost]:
    """The last twelve months' periods under each plan the customer may have, at today's tables; cheapest first."""
    account, terms = work.account(account_id), work.terms
    months = list(account.monthly_usage())[-12:]
    bills = [bill for bill in standing_bills(work.history(account_id)).values() if bill.period.month in months]
    costs = []
    for plan_id, plan in terms.plans.items():
        current = plan_id == account.contract.plan
        if not current and objections_to_plan(work, account, plan_id, work.today):
            continue
        most = contract_max or account.contract.contract_max
        try:
            total: int | None = sum(
                price(
                    terms,
                    bill.period,
                    replace(bill.conditions, plan=plan_id, contract_max=most, basic_share=None),
                    work.prices(price_month(terms, bill.period)),
                ).charge
                for bill in bills
            )
            note = "、".join(plan.requires)
        except Refusal as refusal:
            total, note = None, str(refusal)
        costs.append(PlanCost(plan_id, terms.plan_name(plan_id), current, len(bills), total, note))
    return sorted(costs, key=lambda cost: (cost.yen is None, cost.yen))


@in_japanese()
def price_notice(work: Work, month: str, conditions: Conditions) -> Document:
    """The month's tables for one plan, and a ready reckoner (早見表)."""
    terms, prices = terms_for_month(work, month), work.prices(month)
    plan, (adjustment, average) = terms.plan(conditions.plan), fuel_adjustment(terms, prices)
    rows, above = [], None
    for table in tables_for(plan, month, month):
        span = ("0㎥から" if above is None else f"{volume(above)}を超え") + (
            f"{volume(table.up_to)}まで" if table.up_to else ""
        )
        rows.append(
            (table.name, span, yen(table.basic), yen(table.unit), yen(table.unit + adjustment - prices.subsidy))
        )
        above = table.up_to
    cells = [(volume(usage), f"{estimate(work, month, usage, conditions)[0]:,}") for usage in _RECKONED]
    down = len(cells) // _ACROSS
    blocks: tuple[Block, ...] = (
        Pairs(
            filled(
                ("料金プラン", terms.plan_name(conditions.plan)),
                ("原料費調整(1㎥あたり)", yen(adjustment) + (f"(平均原料価格 {yen(average)}/t)" if average else "")),
                ("国の支援による値引き", yen(prices.subsidy) if prices.subsidy else ""),
                (
                    "流量基本料金",
                    f"{yen(plan.flow)} × 契約最大使用量 {conditions.contract_max}㎥/h" if plan.flow else "",
                ),
            )
        ),
        Table(
            ("料金表", "1か月のご使用量", "基本料金", "基準単位料金", "今月の単位料金"), tuple(rows), numeric=(2, 3, 4)
        ),
        Heading("ガス料金早見表(税込・円)"),
        Table(
            ("使用量", "料金") * _ACROSS,
            tuple(tuple(text for cell in cells[row::down] for text in cell) for row in range(down)),
            numeric=tuple(range(2 * _ACROSS)),
        ),
        Text(
            f"料金表は消費税({percent(terms.tax_rate)})を{'含みます' if terms.prices_include_tax else '含みません'}。"
            "日割計算や、お支払方法による割引・割増は早見表に含みません。",
            small=True,
        ),
    )
    return Document("price_notice", f"{month_name(month)}検針分 ガス料金のお知らせ", work.today, blocks)
