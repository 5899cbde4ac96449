"""Ends a contract. Its debts outlive it."""

from datetime import date

from desk.model.arrears import CaseEnded
from desk.model.billing import Bill
from desk.model.contract import LIVE, StatusSet
from desk.model.refusal import Refusal
from desk.operations.billing import issue_bills
from desk.operations.charging import charge, reduce_charge
from desk.operations.guards import account_in, day_until_today
from desk.operations.operation import operation
from desk.operations.readings import Indexes, take_reading
from desk.operations.work import Work
from desk.rules.account import Account
from desk.rules.book import net_charges
from desk.rules.conditions import early_closing_fee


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
) -> list[Bill]:
    """Returns the final bill. A stopped contract was read and billed at the stop, and closes as of that day.

    `stays`: the tap is not closed, or the customer stays with the company elsewhere, so no early closing fee is due.
    """
    account, on = account_in(work, account_id, *LIVE), day_until_today(work, on)
    if stop := account.arrears.stop:
        on = stop.on
        _drop_reconnection_fee(work, account)
    elif indexes is None:
        raise Refusal("blank", "Enter the index of each meter.", field="index")
    else:
        take_reading(work, account, "closing", indexes, on, rollover=rollover, confirmed=confirmed, prorate=prorate)
    if account.arrears.sent or account.arrears.prepared:
        work.add(account_id, CaseEnded(work.today, "closed"))
    if not stays and (fee := early_closing_fee(work.terms, account.opened_on or on, on)):
        charge(work, account, "closing_fee", fee, "next_bill")
    work.add(account_id, StatusSet("closed", on, reason))
    return issue_bills(work, account_id)


def _drop_reconnection_fee(work: Work, account: Account) -> None:
    """The fee arises on reconnection, so someone who paid it and left instead gets it back."""
    cleared = account.arrears.cleared
    if cleared and cleared.fee and (fee := net_charges(work.history(account.id))[cleared.fee]).yen:
        reduce_charge(work, account, fee, fee.yen, "correction", "供給再開前の解約")
