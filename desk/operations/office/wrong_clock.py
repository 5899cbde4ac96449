"""Confirming the date, and putting right what was done while a clock was ahead."""

from collections.abc import Sequence
from datetime import date

from msgspec.structs import replace

from desk.base.display import month_name
from desk.base.language import tr
from desk.base.months import month_of
from desk.base.refusal import Refusal
from desk.model.arrears import CaseEnded
from desk.model.books import LockedThrough, MonthLocked
from desk.model.doubts import ClockJump, DoubtCleared, Misdated
from desk.model.ids import COMPANY
from desk.model.money import Reversal
from desk.operations.billing.corrections import cancel_and_reissue
from desk.operations.billing.issuing import issue_bills
from desk.operations.core.dates import future_entries, require_true_date, unconfirmed_jumps
from desk.operations.core.desk import Desk
from desk.operations.core.guards import day_until_today
from desk.operations.core.locks import locked_through
from desk.operations.core.offices import require_head_office
from desk.operations.core.operation import operation, require_manager
from desk.operations.core.progress import Progress, in_chunks, quietly
from desk.operations.core.work import Work
from desk.operations.metering.left_out import take_back_reading
from desk.operations.metering.readings import record_reading
from desk.rules.account import Account, standing_bills, standing_readings
from desk.rules.book import standing_payments

_REASON = "パソコンの日付の誤り"


@operation
def confirm_date(work: Work, day: date) -> list[str]:
    """`day` is read from a calendar. Returns the months that are open again, having been locked before their end."""
    if day != work.today:
        raise Refusal(
            "wrong_clock", "This computer says it is {today}. Put its clock right first.", today=work.today, field="day"
        )
    here = work.site.site
    jumps = unconfirmed_jumps(work) or [ClockJump(here, here, day, day)]
    work.add(COMPANY, *(replace(jump, confirmed_by=work.actor.name) for jump in jumps))
    return _lift_early_locks(work) if locked_through(work) >= month_of(day) else []


def confirmed_text(reopened: list[str]) -> str:
    months = "、".join(map(month_name, reopened))
    again = tr("Locked before its end, and now open again: {months}.", months=months) if months else ""
    return f"{tr('The date is confirmed.')} {again}".strip()


def _lift_early_locks(work: Work) -> list[str]:
    require_head_office(work)
    require_manager(work)
    locks = {month: lock for month, lock in sorted(work.records(MonthLocked).items()) if not lock.lifted}
    early = [month for month in locks if month >= month_of(work.today)]
    work.add(COMPANY, *(replace(locks[month], lifted=True) for month in early))
    work.add(COMPANY, LockedThrough(max(locks.keys() - early, default="")))
    return early


@operation
def put_dates_right(work: Work, account_id: int, on: date | None = None) -> None:
    """What is dated in the future was really done `on` that day.

    Readings and payments move to it, bills are issued again with deadlines from today, and warnings start anew.
    The books count the entries today, with what corrects them.
    """
    require_true_date(work)
    account, on = work.account(account_id), day_until_today(work, on)
    found = future_entries(work, account_id).get(account_id)
    if not found:
        raise Refusal("no_change", "Nothing on this account is dated in the future.")
    misdated = {one.operation: one.posted for one in work.log.history(account_id) if one.posted > work.today}
    new = [Misdated(*one) for one in misdated.items() if not work.record(Misdated, str(one[0]))]
    work.add(COMPANY, *new)
    arrears = account.arrears
    if any(letter and letter.on > work.today for letter in (arrears.prepared, arrears.reminded, *arrears.sent)):
        work.add(account_id, CaseEnded(work.today, "clock"))
    _move_reading(work, account, on)
    for bill in standing_bills(work.history(account_id)).values():
        if bill.issued_on > work.today >= bill.period.end:
            cancel_and_reissue(work, account_id, bill.id, _REASON)
    for paid in standing_payments(work.history(account_id)):
        if paid.on > work.today and paid.channel != "write_off":
            undone = Reversal(paid.id, work.today, paid.yen, paid.channel, _REASON)
            work.add(account_id, undone, replace(paid, id=work.new_id(), on=on))
    work.add(account_id, DoubtCleared(found[0], work.today, work.actor.name, _REASON))


def put_all_dates_right(desk: Desk, ids: Sequence[int], on: date, progress: Progress = quietly) -> list[str]:
    """A whole bill run may have been made so. Returns why any account was left as it was."""
    desk.read(require_true_date)

    def step(work: Work, account_id: int) -> str:
        try:
            put_dates_right(work, account_id, on)
        except Refusal as refusal:
            return f"{work.account(account_id).number}: {refusal}"
        return ""

    return [problem for problem in in_chunks(desk, ids, step, progress) if problem]


def _move_reading(work: Work, account: Account, on: date) -> None:
    """Only the usual case, one regular reading. Anything else is for the corrections of readings."""
    future = [reading for reading in standing_readings(work.history(account.id)) if reading.on > work.today]
    if len(future) == 1 and (reading := future[0]).kind == "regular":
        billed, rollover = not account.unbilled, any(dial.rollover for dial in reading.dials)
        take_back_reading(work, account.id, _REASON)
        indexes = {dial.meter: dial.index for dial in reading.dials}
        record_reading(work, account.id, indexes, on, rollover=rollover, confirmed=True)
        if billed:
            issue_bills(work, account.id)
