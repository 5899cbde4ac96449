"""The two warnings before a stop, and holds."""

from datetime import date

from msgspec.structs import replace

from desk.model.arrears import HoldPlaced, HoldReleased, WarningDropped, WarningPrepared, WarningSent
from desk.model.contract import LIVE
from desk.model.document import Paper
from desk.model.refusal import Refusal
from desk.operations.arrears_policy import timetable
from desk.operations.guards import account_in
from desk.operations.operation import operation
from desk.operations.stop_letters import issue_warning_letter
from desk.operations.work import Work
from desk.rules.dunning import next_warning


@operation
def prepare_warning(work: Work, account_id: int) -> tuple[WarningPrepared, Paper]:
    """Makes the next letter, dated today. It counts only once `confirm_warning_sent` says that it went out."""
    account = account_in(work, account_id, "active")
    warning = replace(next_warning(account.arrears, account.book, timetable(work), work.today), id=work.new_id())
    if account.arrears.prepared:
        work.add(account_id, WarningDropped(account.arrears.prepared.id))
    work.add(account_id, warning)
    return warning, issue_warning_letter(work, account, warning)


@operation
def confirm_warning_sent(work: Work, account_id: int, delivery: str = "post") -> WarningPrepared:
    """A letter that is not what today's would be (it is older, or money has come) must be prepared again."""
    account = account_in(work, account_id, "active")
    prepared = account.arrears.prepared
    if prepared is None:
        raise Refusal("not_prepared", "No letter is waiting to go out. It may have been paid meanwhile.")
    if replace(prepared, id=0) != next_warning(account.arrears, account.book, timetable(work), work.today):
        raise Refusal(
            "letter_outdated", "The letter of {day} is out of date. Destroy it and issue a new one.", day=prepared.on
        )
    work.add(account_id, WarningSent(prepared.id, delivery))
    return prepared


@operation
def warn(work: Work, account_id: int, delivery: str = "hand") -> tuple[WarningPrepared, Paper]:
    """Prepares the next letter and records that it went out today."""
    prepared = prepare_warning(work, account_id)
    confirm_warning_sent(work, account_id, delivery)
    return prepared


@operation
def place_hold(work: Work, account_id: int, reason: str, note: str = "", review_on: date | None = None) -> HoldPlaced:
    """Blocks warnings and the stop until it is released. The case and its dates stand."""
    account_in(work, account_id, *LIVE, "closed")
    if review_on and review_on < work.today:
        raise Refusal("backdated", "The review date has already passed.", field="review_on")
    hold = HoldPlaced(work.new_id(), work.today, reason, note, review_on)
    work.add(account_id, hold)
    return hold


@operation
def release_hold(work: Work, account_id: int, hold_id: int = 0) -> None:
    """Without `hold_id`, all of them."""
    holds = [hold for hold in work.account(account_id).arrears.holds if hold_id in (0, hold.id)]
    if not holds:
        raise Refusal("no_hold", "This account is not on hold.")
    work.add(account_id, *(HoldReleased(hold.id, work.today) for hold in holds))
