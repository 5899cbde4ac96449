"""What a customer would have paid under each plan that they may have, and with each further discount."""

from msgspec import Struct
from msgspec.structs import replace

from desk.base.months import day_in
from desk.base.refusal import Refusal
from desk.model.company import MonthPrices
from desk.operations.billing.editions import sample_period
from desk.operations.billing.prices import latest_prices
from desk.operations.contracts.applications import objections_to_plan
from desk.operations.core.work import Work
from desk.rules.account import standing_bills
from desk.rules.conditions import usual_conditions
from desk.rules.discounts import option_text, with_option
from desk.rules.fuel import is_entered, price_month
from desk.rules.pricing import price


class PlanCost(Struct, frozen=True):
    plan: str
    name: str
    current: bool
    bills: int
    yen: int | None  # None where it cannot be priced
    note: str
    option: str = ""  # a discount that the contract does not hold


def compare_plans(work: Work, account_id: int, contract_max: int = 0) -> list[PlanCost]:
    """The last twelve months' periods at today's tables, with the discounts held today; cheapest first.

    A month billed by an older system counts as a plain one, at the latest prices unless its own have been entered.
    """
    account, terms = work.account(account_id), work.terms
    months = dict(list(account.monthly_usage().items())[-12:])
    bills = [bill for bill in standing_bills(work.history(account_id)).values() if bill.period.month in months]
    periods = [(bill.period, bill.conditions) for bill in bills]
    imported = [
        sample_period(day_in(month, 31), months[month]) for month in months.keys() - {p.month for p, _ in periods}
    ]
    entered, latest, running = work.records(MonthPrices), latest_prices(work), sample_period(work.today, 0)

    def cost(plan: str, option: str = "") -> PlanCost:
        now, district = usual_conditions(terms, account, running, plan), terms.district_of(plan)
        now = replace(with_option(terms, now, option) if option else now, contract_max=contract_max or now.contract_max)
        name = terms.plan_name(plan) + (f" + {terms.option_name(option)}" if option else "")
        note = option_text(terms, option) if option else "、".join(terms.plan(plan).requires)
        charges = []
        try:
            for place, (period, then) in enumerate([*periods, *((period, now) for period in imported)]):
                prices = entered.get(price_month(terms, period, plan), latest)
                lasting = tuple(key for key in now.options if place < (terms.options[key].bills or place + 1))
                apart = then.meters if any(meter.usage is not None for meter in then.meters) else now.meters
                conditions = replace(
                    now, bundle=then.bundle, long_use=then.long_use, interrupted_days=then.interrupted_days
                )
                conditions = replace(conditions, options=lasting, meters=apart)
                charges.append(
                    price(terms, period, conditions, prices if is_entered(prices, district) else latest).charge
                )
            total: int | None = sum(charges)
        except Refusal as refusal:
            total, note = None, str(refusal)
        current = plan == account.contract.plan and not option
        return PlanCost(plan, name, current, len(periods) + len(imported), total, note, option)

    own, held = account.contract.plan, account.contract.options_from(work.today)
    costs = [
        cost(plan) for plan in terms.plans if plan == own or not objections_to_plan(work, account, plan, work.today)
    ]
    offered = (key for key, option in terms.options.items() if option.goes_with(own) and key not in held)
    costs += [cost(own, key) for key in offered if own in terms.plans]
    return sorted(costs, key=lambda one: (one.yen is None, one.yen))
