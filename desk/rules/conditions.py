"""Which discounts, surcharges and fees an account's period gets."""

from collections.abc import Iterable
from datetime import date

from msgspec.structs import replace

from desk.base.months import add_months, month_of, months_between
from desk.model.billing import BilledMeter, Conditions, Extra
from desk.model.contract import Method
from desk.model.metering import Interruption, Period
from desk.model.money import GAS_KINDS
from desk.rules.account import Account
from desk.rules.calendar import DAY
from desk.terms.schema import Campaign, Option, Terms

SHORTEST_INTERRUPTION = 2  # gas back by the next day does not count


def conditions_for(terms: Terms, account: Account, period: Period, meters: tuple[BilledMeter, ...] = ()) -> Conditions:
    contract = account.contract
    plan, contract_max = contract.plan_on(period.start)
    campaign = next((campaign for campaign in terms.campaigns if campaign.name == contract.campaign), None)
    # A bill that is issued again keeps its place among the bills.
    later = (month > period.month for _, month, _ in account.billed)
    running = campaign and plan in campaign.plans and account.bills_made - sum(later) < campaign.bills
    conditions = Conditions(
        plan=plan,
        contract_max=contract_max,
        bundle=contract.bundle,
        long_use=earns_long_use(terms, account, plan, period, account.book.defaults),
        basic_share=campaign.basic_share if campaign and running else None,
        interrupted_days=interrupted_days(account.interruptions, period),
        meters=meters,
    )
    return as_contracted(terms, account, period, conditions) if contract.options or contract.quantities else conditions


def as_contracted(terms: Terms, account: Account, period: Period, conditions: Conditions) -> Conditions:
    """With the named discounts and the quantities that the contract has for that period, on that plan."""
    contract, plan = account.contract, conditions.plan
    held = {one.option for one in contract.options if one.covers(period.end)}
    options = {
        key: option
        for key, option in terms.options.items()
        if key in held and option.goes_with(plan) and (not option.bills or _has_bill_left(account, key, option, period))
    }
    amounts = contract.quantities_on(period.start)
    return replace(
        conditions,
        options=tuple(options),
        counted=tuple(key for key, option in options.items() if option.bills),
        quantities=tuple((key, amounts[key]) for key in terms.plan(plan).quantities if key in amounts),
    )


def _has_bill_left(account: Account, key: str, option: Option, period: Period) -> bool:
    used = account.discounted.get(key, ())
    return period.id in used or len(used) < option.bills


def usual_conditions(terms: Terms, account: Account, period: Period, plan: str = "") -> Conditions:
    """For a forecast or a comparison: the contract as it stands, on its own plan or another."""
    contract, meters = account.contract, tuple(BilledMeter(one.number, one.capacity) for one in account.meters)
    usual = Conditions(plan or contract.plan, contract.contract_max, contract.bundle, meters=meters)
    return as_contracted(terms, account, period, usual)


def campaign_for(terms: Terms, plan: str, applied_on: date, started_on: date) -> Campaign | None:
    for campaign in terms.campaigns:
        in_time = campaign.applied[0] <= applied_on <= campaign.applied[1]
        if plan in campaign.plans and in_time and campaign.started[0] <= started_on <= campaign.started[1]:
            return campaign
    return None


def interrupted_days(interruptions: Iterable[Interruption], period: Period) -> int:
    """The period's days from the day after gas went off through the day it came back."""
    days: set[int] = set()
    for interruption in interruptions:
        if interruption.ended and (interruption.ended - interruption.began).days < SHORTEST_INTERRUPTION:
            continue
        first, last = max(interruption.began + DAY, period.start), min(interruption.ended or period.end, period.end)
        days.update(range(first.toordinal(), last.toordinal() + 1))
    return len(days)


def earns_long_use(
    terms: Terms, account: Account, plan: str, period: Period, defaults: list[tuple[date, date]]
) -> bool:
    if not terms.discounts.long_use or not terms.offers(plan, "long_use"):
        return False
    since = unbroken_use_since(account, period.month, defaults)
    return (
        since is not None
        and since.year + terms.discounts.long_use_years <= period.end.year
        and (add_months(since, 12 * terms.discounts.long_use_years) <= period.end)
    )


def unbroken_use_since(account: Account, month: str, defaults: list[tuple[date, date]]) -> date | None:
    """As it counts for that month's bill: a missed due date tells only from the month after it."""
    since = account.contract.use_since or account.opened_on
    unpaid = any(debt.charge.kind in GAS_KINDS and month_of(debt.due) < month for debt in account.book.debts)
    if since is None or unpaid:
        return None
    since = max([since, *(paid for due, paid in defaults if month_of(due) < month)])
    for stop, ended in account.arrears.outages:
        if ended > since and month_of(stop.on) < month:
            # A stop for arrears starts the count again; another that the customer caused only adds no time.
            since = ended if stop.bills else since + (ended - max(stop.on, since))
    return since


def method_extras(terms: Terms, plan: str, method: Method, charge: int, months_open: int) -> list[Extra]:
    """The debit discount or slip surcharge. A period with no charge has neither."""
    if not charge:
        return []
    if method == "debit" and terms.discounts.debit and terms.offers(plan, "debit_discount"):
        return [Extra("debit_discount", -min(terms.discounts.debit, charge))]
    surcharged = method == "slip" and months_open >= terms.fees.slip_free_months
    if surcharged and terms.fees.slip_surcharge and terms.offers(plan, "slip_surcharge"):
        return [Extra("slip_surcharge", terms.fees.slip_surcharge)]
    return []


def months_open(account: Account, period: Period) -> int:
    return months_between(month_of(account.opened_on or period.start), period.month)


def early_closing_fee(terms: Terms, opened_on: date, closed_on: date) -> int:
    return terms.fees.early_closing if closed_on < add_months(opened_on, terms.fees.early_closing_months) else 0


def reopening_fee(terms: Terms, plan: str, earlier: Account | None) -> int:
    """Where `earlier` is this customer's last contract at the same place."""
    if not (earlier and earlier.opened_on and earlier.closed_on and terms.offers(plan, "reopening")):
        return 0
    days_open = (earlier.closed_on - earlier.opened_on).days + 1
    return terms.fees.reopening if days_open <= terms.fees.short_use_days else 0
