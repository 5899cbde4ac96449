"""Whether a customer may have a plan."""

from collections.abc import Sequence
from datetime import date

from desk.base.display import long_date
from desk.base.language import tr
from desk.base.months import add_months
from desk.base.refusal import Refusal
from desk.model.contract import Contract
from desk.model.names import METHODS, name_of
from desk.model.parties import Customer
from desk.rules.account import Account
from desk.rules.discounts import require_sound_holdings
from desk.terms.schema import Terms


def plan_objections(
    terms: Terms, plan_id: str, account: Account, left_early: Sequence[tuple[str, date]], today: date, starts: date
) -> list[str]:
    """What speaks against the plan. `left_early`: each plan that the customer left here before its term, and when."""
    plan, objections = terms.plan(plan_id), []
    if plan.closed_after and today > plan.closed_after:
        objections.append(tr("This plan has taken no new customers since {day}.", day=long_date(plan.closed_after)))
    if account.contract.plan in terms.plans and plan.district != terms.district_of(account.contract.plan):
        objections.append(tr("This plan is for another district."))
    if plan.meter_sizes and not all(meter.capacity for meter in account.meters):
        objections.append(tr("This plan needs each meter's capacity (m³/h)."))
    if plan.use == "business" and not account.customer.business:
        objections.append(tr("This plan is for businesses."))
    if plan.use == "household" and account.customer.business:
        capacity = sum(meter.capacity or 0 for meter in account.meters)
        if plan.shop_house_capacity is None:
            objections.append(tr("This plan is for households."))
        elif not 0 < capacity <= plan.shop_house_capacity:
            objections.append(
                tr("A shop-house needs meters of at most {most} m³/h in all.", most=plan.shop_house_capacity)
            )
    barred = [day for left, day in left_early if left in terms.plans and terms.plans[left].waiting_months]
    if barred and starts < (free_on := add_months(max(barred), plan.waiting_months)):
        objections.append(
            tr(
                "The customer left such a plan early here, and must wait until {day} unless that was for building work.",
                day=long_date(free_on),
            )
        )
    return objections


def require_contract_max(terms: Terms, contract: Contract) -> None:
    if terms.plan(contract.plan).needs_contract_max and contract.contract_max <= 0:
        raise Refusal("no_contract_max", "This plan needs the contract maximum (m³/h).", field="contract_max")


def require_sound_contract(
    terms: Terms, contract: Contract, customer: Customer, before: Contract | None = None
) -> None:
    """`before` is the running contract that this one changes."""
    require_contract_max(terms, contract)
    require_sound_holdings(terms, contract, before)
    if contract.bundle and not terms.discounts.bundle:
        raise Refusal("no_bundle", "These terms have no electricity bundle.", field="bundle")
    if not 0 <= contract.electricity_day <= 31:
        raise Refusal("bad_day", "Enter a day of the month, from 1 to 31.", field="electricity_day")
    if contract.method not in terms.payment.methods:
        raise Refusal(
            "bad_method",
            "These terms do not offer payment by “{method}”.",
            method=name_of(METHODS, contract.method),
            field="method",
        )
    if contract.method == "card" and customer.business and not terms.payment.card_for_business:
        raise Refusal("bad_method", "Under these terms only households may pay by card.", field="method")
