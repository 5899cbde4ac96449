"""Readings taken in bulk: the believable ones are recorded, and the rest wait in the review list."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

from msgspec.structs import replace

from desk.model.language import tr
from desk.model.metering import Dial, Fitted, Index, Reading, ReadingCorrected
from desk.model.moving_in import MovedIn
from desk.model.names import STATUSES, name_of
from desk.model.refusal import Refusal, require_reason
from desk.model.routes import HeldReading
from desk.operations.guards import day_until_today
from desk.operations.operation import operation
from desk.operations.readings import Indexes, dials_for, record_missed_reading, record_reading
from desk.operations.work import Work
from desk.rules.account import Account, standing_readings

Taken = Literal["added", "known", "idle"] | HeldReading  # idle: a meter that is not supplied and has not moved
_MOST_DIGITS = 9


@dataclass(frozen=True)
class Doubtful:
    account: Account
    held: HeldReading


@operation
def submit_reading(work: Work, account_id: int, indexes: Indexes, on: date, source: str = "") -> Taken:
    """Records the reading or holds it. One that has been seen before adds nothing, whatever became of it."""
    account, on = work.account(account_id), day_until_today(work, on)
    dials = dials_for(work, account, indexes, rollover=False)
    if any(dial.index < 0 for dial in dials):
        raise Refusal("negative_index", "An index cannot be below zero.", field="index")
    held = HeldReading(on, dials, "", source)
    if work.record(HeldReading, held.key, account_id) or _is_recorded(work, account, on, dials):
        return "known"
    if account.status != "active" and _shown(dials) == {c.meter.number: c.index for c in account.metering.meters}:
        return "idle"
    try:
        _record(work, account_id, held)
    except Refusal as refusal:
        if refusal.code == "other_office":
            raise
        held = replace(held, doubt=refusal.code)
        _replace_same_day(work, account_id, on)
        work.add(account_id, held)
        return held
    return "added"


@operation
def submit_missed(work: Work, account_id: int, on: date) -> Taken:
    """Estimates a meter that could not be read, unless a reading of that day or later has come in."""
    account = work.account(account_id)
    if account.status != "active":
        return "idle"
    if on < max(account.metering.start, account.metering.last_on):
        return "known"
    record_missed_reading(work, account_id, on)
    return "added"


@operation
def accept_held(
    work: Work,
    account_id: int,
    key: str,
    indexes: Indexes | None = None,
    on: date | None = None,
    *,
    rollover: bool = False,
    confirmed: bool = False,
) -> None:
    """Records it as it is, or with the index or day that a second look gave."""
    held, account = _waiting(work, account_id, key), work.account(account_id)
    dials = held.dials if indexes is None else dials_for(work, account, indexes, rollover=False)
    entered = replace(held, on=on or held.on, dials=dials)
    work.add(account_id, replace(held, verdict="accepted" if entered == held else "replaced"))
    _record(work, account_id, entered, rollover=rollover, confirmed=confirmed)


@operation
def discard_held(work: Work, account_id: int, key: str, reason: str) -> None:
    work.add(account_id, replace(_waiting(work, account_id, key), verdict="discarded", reason=require_reason(reason)))


def review_list(work: Work, limit: int | None = None) -> list[Doubtful]:
    """This office's, the longest waiting first."""
    waiting = work.queries.records(HeldReading, "waiting")
    listings = work.queries.listings([posted.subject for posted in waiting])
    own = [posted for posted in waiting if listings[posted.subject].home == work.site.site][:limit]
    accounts = work.accounts([posted.subject for posted in own])
    return [Doubtful(account, posted.fact) for account, posted in zip(accounts, own, strict=True)]


def doubt_about(work: Work, account_id: int, held: HeldReading) -> str:
    """Why it cannot simply be recorded, as things stand today. For a preview only."""
    try:
        accept_held(work, account_id, held.key)
    except Refusal as refusal:
        return str(refusal)
    return tr("Nothing stands in its way any more.")


def _waiting(work: Work, account_id: int, key: str) -> HeldReading:
    held = work.record(HeldReading, key, account_id)
    if not held or held.verdict != "waiting":
        raise Refusal("not_held", "This reading has already been dealt with.")
    return held


def _record(work: Work, account_id: int, held: HeldReading, *, rollover: bool = False, confirmed: bool = False) -> None:
    account = work.account(account_id)
    if account.status != "active":
        raise Refusal(
            "not_supplied",
            "The meter has moved although the account is “{status}”. Have it checked on site for a leak or for use "
            "without a contract, then discard this reading with what was found.",
            status=name_of(STATUSES, account.status),
        )
    with work.attempt():
        _widen_assumed_dials(work, account, held.dials)
        record_reading(work, account_id, _shown(held.dials), held.on, rollover=rollover, confirmed=confirmed)


def _shown(dials: tuple[Dial, ...]) -> dict[str, Index]:
    return {dial.meter: dial.index for dial in dials}


def _is_recorded(work: Work, account: Account, on: date, dials: tuple[Dial, ...]) -> bool:
    metering, shown = account.metering, _shown(dials)
    if on > metering.last_on:
        return False
    if metering.last and metering.last.end == on and shown == {line.meter: line.index for line in metering.last.meters}:
        return True
    # Readings since corrected or taken back count too: an old file must not bring them back.
    history = work.history(account.id)
    readings = [fact.reading if isinstance(fact, ReadingCorrected) else fact for fact in history]
    return any(
        shown in (_shown(reading.dials), {new.meter.number: new.index for new in reading.fitted})
        for reading in readings
        if isinstance(reading, Reading) and reading.on == on
    )


def _replace_same_day(work: Work, account_id: int, on: date) -> None:
    for earlier in work.records(HeldReading, account_id).values():
        if earlier.verdict == "waiting" and earlier.on == on:
            work.add(account_id, replace(earlier, verdict="replaced"))


def _widen_assumed_dials(work: Work, account: Account, dials: tuple[Dial, ...]) -> None:
    """A meter whose digits were only guessed at moving in turns out to have more when its index passes 9999."""
    digits = {meter.number: meter.digits for meter in account.meters}
    needed = {
        dial.meter: length
        for dial in dials
        if digits.get(dial.meter, _MOST_DIGITS) < (length := len(str(int(dial.index)))) <= _MOST_DIGITS
    }
    moved_in = work.record(MovedIn, "", account.id) if needed else None
    if moved_in and needed.keys() <= set(moved_in.assumed_digits):
        carried = standing_readings(work.history(account.id))[0]
        fitted = tuple(
            Fitted(replace(new.meter, digits=needed.get(new.meter.number, new.meter.digits)), new.index)
            for new in carried.fitted
        )
        work.add(account.id, ReadingCorrected(replace(carried, fitted=fitted), "メーター桁数の訂正"))
