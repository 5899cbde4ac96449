"""What gas would cost: an estimate, a comparison of plans, and the month's price notice."""

from msgspec import Struct
from msgspec.structs import replace

from desk.model.billing import Conditions
from desk.model.company import MonthPrices
from desk.model.display import long_date, volume
from desk.model.document import Document, Heading, Table, Text, WorkingLine
from desk.model.language import in_japanese, tr
from desk.model.months import day_in
from desk.model.refusal import Refusal
from desk.operations.billing.editions import sample_period
from desk.operations.billing.price_notice import price_notice
from desk.operations.billing.prices import latest_prices, tariffs_of_month, terms_for_month
from desk.operations.contracts.applications import objections_to_plan
from desk.operations.work import Work
from desk.rules.account import standing_bills
from desk.rules.fuel import price_month
from desk.rules.pricing import price
from desk.rules.working import working

_RECKONED = (*range(80), *range(80, 200, 10), *range(200, 1000, 100))
_ACROSS = 5


class PlanCost(Struct, frozen=True):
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
    changed = [WorkingLine(tr("New prices"), text) for text in _change_within(work, month)]
    return pricing.charge, [*changed, *working(terms, period, conditions, pricing)]


def _change_within(work: Work, month: str) -> list[str]:
    days = [day for day, _ in tariffs_of_month(work, month)[1:]]
    return [tr("For periods ending from {day}", day=long_date(day)) for day in days[-1:]]


def compare_plans(work: Work, account_id: int, contract_max: int = 0) -> list[PlanCost]:
    """The last twelve months' periods under each plan the customer may have, at today's tables; cheapest first.

    A month billed by an older system counts as a plain one, at the latest prices unless its own have been entered.
    """
    account, terms = work.account(account_id), work.terms
    months = dict(list(account.monthly_usage().items())[-12:])
    bills = [bill for bill in standing_bills(work.history(account_id)).values() if bill.period.month in months]
    imported = months.keys() - {bill.period.month for bill in bills}
    usual = Conditions(account.contract.plan, bundle=account.contract.bundle)
    periods = [(bill.period, bill.conditions) for bill in bills]
    periods += [(sample_period(day_in(month, 31), months[month]), usual) for month in imported]
    entered, latest = work.records(MonthPrices), latest_prices(work)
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
                    period,
                    replace(conditions, plan=plan_id, contract_max=most, basic_share=None),
                    entered.get(price_month(terms, period), latest),
                ).charge
                for period, conditions in periods
            )
            note = "、".join(plan.requires)
        except Refusal as refusal:
            total, note = None, str(refusal)
        costs.append(PlanCost(plan_id, terms.plan_name(plan_id), current, len(periods), total, note))
    return sorted(costs, key=lambda cost: (cost.yen is None, cost.yen))


@in_japanese()
def notice_with_reckoner(work: Work, month: str, conditions: Conditions) -> Document:
    """The month's price notice, followed by one plan's ready reckoner (早見表)."""
    terms, notice = terms_for_month(work, month), price_notice(work, month)
    cells = [(volume(usage), f"{estimate(work, month, usage, conditions)[0]:,}") for usage in _RECKONED]
    down = len(cells) // _ACROSS
    included = (
        f"契約最大使用量 {conditions.contract_max}㎥/h" if terms.plan(conditions.plan).flow else "",
        "電気・ガスセット割引後" if conditions.bundle else "",
        "長期使用割引後" if conditions.long_use else "",
        *_change_within(work, month),
    )
    reckoner = (
        Heading(f"ガス料金早見表 {terms.plan_name(conditions.plan)}({'・'.join(('税込', *filter(None, included)))})"),
        Table(
            ("使用量", "料金(円)") * _ACROSS,
            tuple(tuple(text for cell in cells[row::down] for text in cell) for row in range(down)),
            numeric=tuple(range(2 * _ACROSS)),
        ),
        Text("日割計算や、お支払方法による割引・割増は早見表に含みません。", small=True),
    )
    return replace(notice, blocks=(*notice.blocks, *reckoner))
