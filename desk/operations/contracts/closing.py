"""Ends a contract. Its debts outlive it."""

from datetime import date

from msgspec.structs import replace

from desk.base.refusal import Refusal
from desk.model.agreements import PlanLeftEarly
from desk.model.arrears import CaseEnded
from desk.model.billing import Bill
from desk.model.contract import LIVE, ContractSet, StatusSet
from desk.operations.billing.issuing import issue_bills
from desk.operations.contracts.applications import booked_visit
from desk.operations.contracts.documents import drop_documents
from desk.operations.contracts.payment_methods import drop_waiting_method
from desk.operations.contracts.people import leave_care_to_others
from desk.operations.contracts.plan_changes import take_back_plan_change
from desk.operations.contracts.safety_handover import rest_safety
from desk.operations.contracts.term import charge_early_end, end_term, month_left_in, term_of
from desk.operations.core.guards import account_in, day_until_today
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.metering.readings import Indexes, take_reading
from desk.operations.metering.register import watch_idle_meters
from desk.operations.money.charging import charge
from desk.operations.money.reconnection import take_back_fee
from desk.rules.account import Account
from desk.rules.conditions import early_closing_fee
from desk.rules.contract_terms import ends_early


@operation
def close_contract(
    work: Work,
    account_id: int,
    indexes: Indexes | None,
    on: date | None = None,
    reason: str = "",
    *,
    rollover: bool = False,
    confirmed: bool = False,
    prorate: bool = False,
    stays: bool = False,
    vanished: bool = False,
) -> list[Bill]:
    """Returns the final bill. A stopped contract was read and billed at the stop.

    `vanished`: the customer was found to have left while stopped, and the contract closes as of the stop day.

    `stays`: the tap is not closed, or the customer stays with the company elsewhere, so no early closing fee is due.
    """
    account, on = account_in(work, account_id, *LIVE), day_until_today(work, on)
    visit = booked_visit(work, account_id, "closing")
    if visit and visit.earliest and on < visit.earliest and not (vanished and account.arrears.stop):
        raise Refusal(
            "before_notice",
            "The notice came on {day}, so the contract cannot end before that.",
            day=visit.earliest,
            field="on",
        )
    take_back_plan_change(work, account)
    if stop := account.arrears.stop:
        on = stop.on if vanished else max(on, stop.on)
        if cleared := account.arrears.cleared:  # the fee arises on reconnection, so someone who leaves gets it back
            take_back_fee(work, account, cleared, "供給再開前の解約")
    elif indexes is None:
        raise Refusal("blank", "Enter the index of each meter.", field="index")
    else:
        take_reading(work, account, "closing", indexes, on, rollover=rollover, confirmed=confirmed, prorate=prorate)
    if account.arrears.sent or account.arrears.prepared:
        work.add(account_id, CaseEnded(work.today, "closed"))
    if visit:
        stays = stays or visit.stays
        work.add(account_id, replace(visit, state="done"))
        if visit.forward_to:
            work.add(account_id, ContractSet(replace(account.contract, mail_to=visit.forward_to, delivery="post")))
        if visit.fee:
            charge(work, account, "work_fee", visit.fee, "next_bill")
    _settle_term(work, account, on)
    drop_waiting_method(work, account_id)
    drop_documents(work, account_id, "explanation", "contract_document")
    if not stays and (fee := early_closing_fee(work.terms, account.opened_on or on, on)):
        charge(work, account, "closing_fee", fee, "next_bill")
    work.add(account_id, StatusSet("closed", on, reason))
    rest_safety(work, account)
    leave_care_to_others(work, account)
    watch_idle_meters(work, account.premises.id)
    return issue_bills(work, account_id)


def _settle_term(work: Work, account: Account, on: date) -> None:
    if term := term_of(work, account.id):
        last, contract = account.metering.last, account.contract
        month = month_left_in(work, account, on)
        # Closed on the very reading that a new plan was to follow, that plan never began.
        if not last or contract.plan_on(last.start) == (contract.plan, contract.contract_max):
            if ends_early(term, on, month):
                work.add(account.id, PlanLeftEarly(contract.plan, on))
            charge_early_end(work, account, month)
        end_term(work, account.id)
