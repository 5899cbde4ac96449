"""What a customer would have paid under each plan that they may have."""

from msgspec import Struct
from msgspec.structs import replace

from desk.base.months import day_in
from desk.base.refusal import Refusal
from desk.model.billing import Conditions
from desk.model.company import MonthPrices
from desk.operations.billing.editions import sample_period
from desk.operations.billing.prices import latest_prices
from desk.operations.contracts.applications import objections_to_plan
from desk.operations.core.work import Work
from desk.rules.account import standing_bills
from desk.rules.fuel import price_month
from desk.rules.pricing import price


class PlanCost(Struct, frozen=True):
    plan: str
    name: str
    current: bool
    bills: int
    yen: int | None  # None where it cannot be priced
    note: str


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
