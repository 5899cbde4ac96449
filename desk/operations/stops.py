"""Stopping supply for arrears, and reconnecting it."""

from dataclasses import dataclass

from desk.model.arrears import Reconnected, ReconnectionCleared, Stopped
from desk.model.billing import Bill
from desk.model.document import Paper
from desk.model.refusal import Refusal
from desk.operations.arrears_policy import timetable
from desk.operations.billing import issue_bills
from desk.operations.charging import charge
from desk.operations.guards import account_in
from desk.operations.money_letters import issue_receipt
from desk.operations.operation import operation, require_manager
from desk.operations.payments import record_payment
from desk.operations.readings import Indexes, take_reading
from desk.operations.stop_letters import issue_reconnection_slip, issue_stop_notice
from desk.operations.work import Work
from desk.rules.dunning import require_stop_allowed
from desk.rules.reconnection import reconnection_price


@dataclass(frozen=True)
class StopRecorded:
    stop: Stopped
    notice: Paper
    bills: list[Bill]


@operation
def stop_supply(
    work: Work, account_id: int, indexes: Indexes, *, rollover: bool = False, confirmed: bool = False
) -> StopRecorded:
    """Today, under every guard. It takes a reading and bills the period up to today."""
    account = account_in(work, account_id, "active")
    unpaid = require_stop_allowed(account.arrears, account.book, timetable(work), work.today)
    take_reading(work, account, "stop", indexes, work.today, rollover=rollover, confirmed=confirmed)
    # The reading may have trued up an estimate and so cleared the warned bills.
    require_stop_allowed(account.arrears, account.book, timetable(work), work.today)
    stop = Stopped(work.new_id(), work.today, bills=unpaid)
    work.add(account_id, stop)
    bills = issue_bills(work, account_id)
    return StopRecorded(stop, issue_stop_notice(work, account, stop), bills)


@operation
def pay_for_reconnection(
    work: Work, account_id: int, yen: int, channel: str = "cash", waive_fee: str = ""
) -> Paper | None:
    """Takes all that reconnection needs, or nothing, and returns the receipt. `waive_fee` is a reason to waive it."""
    account = account_in(work, account_id, "stopped")
    price, stop = reconnection_price(account, work.terms, work.today), account.arrears.stop
    fee = price.fee
    if waive_fee.strip():
        require_manager(work)
        fee = 0
    needed = max(0, price.owed + fee - price.credit)
    if yen < needed:
        raise Refusal("unpaid", "Reconnection needs {needed:,} yen today.", needed=needed, field="yen")
    named = [debt.id for debt in price.debts]
    if stop and not account.arrears.cleared:
        fee_id = charge(work, account, "reconnection_fee", fee, "now").id if fee else 0
        named += [fee_id] if fee_id else []
        work.add(account_id, ReconnectionCleared(stop.id, work.today, fee_id, waive_fee.strip()))
    if not yen:
        return None
    return issue_receipt(work, account, record_payment(work, account_id, yen, channel=channel, named=named))


@operation
def reconnect(
    work: Work, account_id: int, indexes: Indexes, yen: int = 0, channel: str = "cash", waive_fee: str = ""
) -> list[Paper]:
    """Takes what is still needed and reconnects today, or does neither. Returns the slip and any receipt."""
    account = account_in(work, account_id, "stopped")
    receipt = pay_for_reconnection(work, account_id, yen, channel, waive_fee)
    stop, cleared = account.arrears.stop, account.arrears.cleared
    assert stop and cleared
    take_reading(work, account, "resume", indexes, work.today, rollover=False, confirmed=True)
    work.add(account_id, Reconnected(stop.id, work.today))
    return [issue_reconnection_slip(work, account, stop, cleared), *([receipt] if receipt else [])]
