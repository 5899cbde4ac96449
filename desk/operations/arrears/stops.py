"""Stopping supply, and reconnecting it."""

from datetime import date

from msgspec import Struct
from msgspec.structs import replace

from desk.base.language import phrase
from desk.base.refusal import Refusal, require_reason
from desk.model.arrears import Reconnected, Stopped, UseWhileStopped
from desk.model.billing import Bill
from desk.model.document import Paper
from desk.model.money import Payment
from desk.operations.arrears.crew_roster import use_door_receipt
from desk.operations.arrears.stop_consequences import flag_wrong_stop, sound_stops
from desk.operations.arrears.stop_guards import (
    approval_of_stop,
    basis_of_stop,
    open_proceeding_of,
    require_no_unknown_money,
)
from desk.operations.arrears.stop_letters import issue_ground_notice, issue_reconnection_slip, issue_stop_notice
from desk.operations.billing.issuing import issue_bills
from desk.operations.core.guards import account_in, day_until_today
from desk.operations.core.operation import manager_operation, operation, require_manager
from desk.operations.core.work import Work
from desk.operations.metering.readings import Indexes, take_reading
from desk.operations.money.payments import record_payment
from desk.operations.money.receipts import issue_receipt
from desk.operations.money.reconnection import clear_for_reconnection
from desk.rules.reconnection import reconnection_price


class StopRecorded(Struct, frozen=True):
    stop: Stopped
    notice: Paper
    bills: list[Bill]


@operation
def stop_supply(
    work: Work,
    account_id: int,
    indexes: Indexes,
    *,
    rollover: bool = False,
    confirmed: bool = False,
    proceeding: int = 0,
    on: date | None = None,
    prorate: bool = False,
) -> StopRecorded:
    """Under every guard. It takes a reading and bills the period up to that day.

    The day is today, or that of an order that passed its morning check and still stands: crews report late.
    """
    account, on = account_in(work, account_id, "active"), day_until_today(work, on)
    order = account.arrears.order
    checked = order and account.arrears.order_checked and (order.day, order.proceeding) == (on, proceeding)
    if on < work.today and not checked:
        raise Refusal("backdated", "Warnings, stops and reconnections cannot be backdated.", field="on")
    basis = basis_of_stop(work, account, on, proceeding)
    # An earlier day's cut has been made, whatever has turned up since.
    checks = require_no_unknown_money(work, account, basis.ground, confirmed=confirmed) if on == work.today else ()
    approver = approval_of_stop(work, account, basis, on)
    take_reading(work, account, "stop", indexes, on, rollover=rollover, confirmed=confirmed, prorate=prorate)
    # The reading may have trued up an estimate and so cleared the warned bills.
    basis = basis_of_stop(work, account, on, proceeding)
    stop = Stopped(
        work.new_id(),
        on,
        basis.ground,
        basis.bills,
        letters=basis.letters,
        proceeding=proceeding,
        approved_by=approver,
        checks=() if checked else checks,  # the morning check has kept its own
    )
    work.add(account_id, stop)
    if not proceeding and not reconnection_price(account, work.terms, work.today).needed:
        # Paid before the crew's report; the new bill must not take that money.
        clear_for_reconnection(work, account, work.today)
    bills = issue_bills(work, account_id)
    if proceeding:
        notice = issue_ground_notice(work, account, open_proceeding_of(account, proceeding).opened, stop.id, on)
    else:
        notice = issue_stop_notice(work, account, stop)
    return StopRecorded(stop, notice, bills)


@operation
def record_cut_in_error(
    work: Work,
    account_id: int,
    indexes: Indexes,
    reason: str,
    on: date | None = None,
    *,
    rollover: bool = False,
    confirmed: bool = True,
) -> Stopped:
    """The tap is closed though no guard allowed it. Nothing is billed, so that not even a missing price is in the way.

    Unless `confirmed`, unusual use is queried, as the next bill run will bill it.
    """
    account, on = account_in(work, account_id, "active"), day_until_today(work, on)
    stop = Stopped(work.new_id(), on, "error", in_error=True, note=require_reason(reason))
    take_reading(work, account, "stop", indexes, on, rollover=rollover, confirmed=confirmed)
    work.add(account_id, stop)
    return stop


@manager_operation
def admit_wrong_stop(work: Work, account_id: int, reason: str) -> None:
    """Of the latest stop, for a fault that the ledger cannot see, such as money paid an hour before the crew came."""
    stops, sound = work.facts(Stopped, account_id), sound_stops(work.history(account_id))
    if not sound or sound[-1] != stops[-1]:
        raise Refusal("no_stop", "There is no stop, or the latest is already recorded as an error.")
    flag_wrong_stop(work, work.account(account_id), stops[-1], require_reason(reason))


@operation
def pay_for_reconnection(
    work: Work, account_id: int, yen: int, channel: str = "cash", waive_fee: str = "", on: date | None = None
) -> Paper | None:
    """Takes all that reconnection needs, or nothing, and returns the receipt. `waive_fee` is a reason to waive it."""
    account, on, waiver = account_in(work, account_id, "stopped"), on or work.today, waive_fee.strip()
    price, stop = reconnection_price(account, work.terms, on), account.arrears.stop
    if stop and account.arrears.proceeding(stop.proceeding):
        raise Refusal("not_remedied", "The ground of the stop still stands. End its proceeding first.")
    if waiver:
        require_manager(work, phrase("Waiving the reconnection fee needs a manager."))
    needed = max(0, price.owed + (0 if waiver else price.fee) - price.credit)
    if yen < needed:
        raise Refusal("unpaid", "Reconnection needs {needed:,} yen today.", needed=needed, field="yen")
    named = clear_for_reconnection(work, account, on, waiver)
    if not yen:
        return None
    return issue_receipt(work, account, record_payment(work, account_id, yen, on, channel, named=named))


@operation
def reconnect(
    work: Work,
    account_id: int,
    indexes: Indexes,
    yen: int = 0,
    channel: str = "cash",
    waive_fee: str = "",
    *,
    confirmed: bool = True,
    on: date | None = None,
) -> list[Paper]:
    """Takes what is still needed and reconnects, or does neither. Returns the slip and any receipt.

    The day is today, or one since that of the crew's checked order.
    Unless `confirmed`, a meter that has moved behind the closed tap is queried. Either way it is left as a task.
    """
    account, on = account_in(work, account_id, "stopped"), day_until_today(work, on)
    order, late = account.arrears.order, account.arrears.unanswered_order(work.today)
    if on < (late.day if late else work.today):
        raise Refusal("backdated", "Warnings, stops and reconnections cannot be backdated.", field="on")
    receipt = pay_for_reconnection(work, account_id, yen, channel, waive_fee, on)
    if order and yen and channel == "door":
        use_door_receipt(work, account_id, order, work.facts(Payment, account_id)[-1])
    stop, cleared = account.arrears.stop, account.arrears.cleared
    assert stop and cleared
    before = [counting.index for counting in account.metering.meters]
    take_reading(work, account, "resume", indexes, on, rollover=False, confirmed=True)
    after = [counting.index for counting in account.metering.meters]
    if moved := " / ".join(f"{old} → {new}" for old, new in zip(before, after, strict=True) if old != new):
        if not confirmed:
            raise Refusal(
                "moved_while_stopped",
                "The meter has moved while stopped ({moved}). Check the index, and check for a leak.",
                moved=moved,
                query=True,
            )
        work.add(account_id, UseWhileStopped(stop.id, work.today, moved))
    work.add(account_id, Reconnected(stop.id, on))
    return [issue_reconnection_slip(work, account, stop, cleared, on), *([receipt] if receipt else [])]


@operation
def explain_use_while_stopped(work: Work, account_id: int, reason: str) -> None:
    waiting = [use for use in work.records(UseWhileStopped, account_id).values() if not use.finding]
    if not waiting:
        raise Refusal("already_done", "This has already been saved. It was not saved twice.")
    work.add(account_id, replace(waiting[0], finding=require_reason(reason)))
