"""Whether a customer may have a plan."""

from collections.abc import Sequence
from datetime import date

from desk.model.display import long_date
from desk.model.language import tr
from desk.rules.account import Account
from desk.terms.schema import Terms


def plan_objections(terms: Terms, plan_id: str, account: Account, earlier: Sequence[Account], today: date) -> list[str]:
    """What speaks against taking the plan up today. `earlier` are the other contracts at the premises."""
    plan, objections = terms.plan(plan_id), []
    if plan.closed_after and today > plan.closed_after:
        objections.append(tr("This plan has taken no new customers since {day}.", day=long_date(plan.closed_after)))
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
    return objections
