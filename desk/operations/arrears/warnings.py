"""The letters before a stop: prepared, then sent, and perhaps returned. And holds."""

from datetime import date

from msgspec.structs import replace

from desk.base.refusal import Refusal
from desk.model.arrears import (
    HoldPlaced,
    HoldReleased,
    HoldReviewed,
    WarningDropped,
    WarningPrepared,
    WarningReturned,
    WarningSent,
)
from desk.model.arrears_names import LETTER_DELIVERIES
from desk.model.contract import LIVE
from desk.model.document import Paper
from desk.operations.arrears.doubts import require_fit_to_write
from desk.operations.arrears.policy import timetable
from desk.operations.arrears.stop_consequences import flag_wrong_stop, sound_stops
from desk.operations.arrears.stop_guards import live_proceeding
from desk.operations.arrears.stop_letters import issue_ground_letter, issue_reminder_letter, issue_warning_letter
from desk.operations.core.dates import require_true_date
from desk.operations.core.guards import account_in
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.calendar import DAY
from desk.rules.grounds import DEBT_GROUNDS, next_letter
from desk.rules.warnings import next_reminder, next_warning

Prepared = tuple[WarningPrepared, Paper]


@operation
def prepare_warning(work: Work, account_id: int) -> Prepared:
    """Makes the next letter, dated today. It counts only once `confirm_warning_sent` says that it went out."""
    account = account_in(work, account_id, "active")
    warning = _prepare(work, account, next_warning(account.arrears, account.book, timetable(work), work.today))
    return warning, issue_warning_letter(work, account, warning)


@operation
def prepare_reminder(work: Work, account_id: int) -> Prepared:
    """A gentle letter that is not one of the two warnings. To someone who has left, it is a demand."""
    account = account_in(work, account_id, "active", "closed")
    reminder = _prepare(work, account, _reminder(work, account))
    return reminder, issue_reminder_letter(work, account, reminder)


@operation
def prepare_ground_letter(work: Work, account_id: int, proceeding_id: int, deadline: date | None = None) -> Prepared:
    """The demand or warning that a proceeding needs next. `deadline` is a demand's."""
    account = account_in(work, account_id, *LIVE)
    opened = live_proceeding(work, account, proceeding_id, work.today).opened
    letter = _prepare(work, account, _ground_letter(work, account, proceeding_id, deadline))
    return letter, issue_ground_letter(work, account, opened, letter)


def _reminder(work: Work, account: Account) -> WarningPrepared:
    return next_reminder(account.arrears, account.book, timetable(work), work.today, left=account.status == "closed")


def _require_no_doubt(work: Work, account: Account, letter: WarningPrepared) -> None:
    proceeding = account.arrears.proceeding(letter.proceeding)
    if proceeding and proceeding.opened.ground not in DEBT_GROUNDS:
        require_true_date(work)
    else:
        require_fit_to_write(work, work.account((proceeding and proceeding.opened.other) or account.id))


def _ground_letter(work: Work, account: Account, proceeding_id: int, deadline: date | None) -> WarningPrepared:
    proceeding = live_proceeding(work, account, proceeding_id, work.today)
    opened, letter = proceeding.opened, next_letter(proceeding, timetable(work), work.today, deadline)
    owed = work.account(opened.other).book.owed_on(opened.bills) if opened.other else 0
    return replace(letter, bills=opened.bills, yen=owed, proceeding=opened.id)


def _prepare(work: Work, account: Account, letter: WarningPrepared) -> WarningPrepared:
    _require_no_doubt(work, account, letter)
    if account.arrears.prepared:
        work.add(account.id, WarningDropped(account.arrears.prepared.id))
    letter = replace(letter, id=work.new_id())
    work.add(account.id, letter)
    return letter


def letter_to_send(work: Work, account: Account) -> WarningPrepared:
    """A letter that is not what today's would be (it is older, or money has come) must be prepared again."""
    prepared = account.arrears.prepared
    if prepared is None:
        raise Refusal("not_prepared", "No letter is waiting to go out. It may have been paid meanwhile.")
    if prepared.on != work.today:
        fresh = None
    elif prepared.proceeding:
        fresh = _ground_letter(work, account, prepared.proceeding, prepared.stop_on - DAY)
    elif prepared.level:
        fresh = next_warning(account.arrears, account.book, timetable(work), work.today)
    else:
        fresh = _reminder(work, account)
    if replace(prepared, id=0) != fresh:
        raise Refusal(
            "letter_outdated", "The letter of {day} is out of date. Destroy it and issue a new one.", day=prepared.on
        )
    _require_no_doubt(work, account, prepared)
    return prepared


@operation
def confirm_warning_sent(work: Work, account_id: int, delivery: str = "post") -> WarningPrepared:
    prepared = letter_to_send(work, account_in(work, account_id, *LIVE, "closed"))
    if delivery not in LETTER_DELIVERIES:
        raise Refusal("blank", "Say how the letter was delivered.", field="delivery")
    work.add(account_id, WarningSent(prepared.id, delivery))
    return prepared


@operation
def warn(work: Work, account_id: int, delivery: str = "hand") -> Prepared:
    """Prepares the next letter and records that it went out today."""
    prepared = prepare_warning(work, account_id)
    confirm_warning_sent(work, account_id, delivery)
    return prepared


def delivered_letters(work: Work, account_id: int) -> list[WarningPrepared]:
    """Those that went out and have not come back, oldest first."""
    out = {fact.warning for fact in work.facts(WarningSent, account_id)}
    out -= {fact.warning for fact in work.facts(WarningReturned, account_id)}
    return [letter for letter in work.facts(WarningPrepared, account_id) if letter.id in out]


@operation
def record_returned_letter(work: Work, account_id: int, letter_id: int, note: str = "") -> None:
    """It no longer counts. A stop that has already been made on the strength of it was a stop in error."""
    if all(letter.id != letter_id for letter in delivered_letters(work, account_id)):
        raise Refusal("no_letter", "That letter did not go out, or has already come back.", field="letter")
    work.add(account_id, WarningReturned(letter_id, work.today, note.strip()))
    levels = {letter.id: letter.level for letter in work.facts(WarningPrepared, account_id)}
    for stop in sound_stops(work.history(account_id)):
        # A final warning that was repeated has the repeat to stand in for it.
        if letter_id in stop.letters and (levels[letter_id] < 2 or letter_id == stop.letters[-1]):
            flag_wrong_stop(work, work.account(account_id), stop, "予告が返戻された")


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
def extend_hold(work: Work, account_id: int, hold_id: int, review_on: date, note: str = "") -> None:
    if all(hold.id != hold_id for hold in work.account(account_id).arrears.holds):
        raise Refusal("no_hold", "This account is not on hold.")
    if review_on <= work.today:
        raise Refusal("backdated", "The review date has already passed.", field="review_on")
    work.add(account_id, HoldReviewed(hold_id, work.today, review_on, note.strip()))


@operation
def release_hold(work: Work, account_id: int, hold_id: int = 0) -> None:
    """Without `hold_id`, all of them."""
    holds = [hold for hold in work.account(account_id).arrears.holds if hold_id in (0, hold.id)]
    if not holds:
        raise Refusal("no_hold", "This account is not on hold.")
    work.add(account_id, *(HoldReleased(hold.id, work.today) for hold in holds))


def hold_estate(work: Work, account: Account) -> None:
    if not any(hold.reason == "death" for hold in account.arrears.holds):
        place_hold(work, account.id, "death")
