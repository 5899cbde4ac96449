"""Readings taken in bulk: the believable ones are recorded, and the rest wait in the review list."""

from datetime import date
from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from desk.base.language import tr
from desk.base.refusal import Refusal, require_reason
from desk.model.contract import ContractSet
from desk.model.ids import COMPANY
from desk.model.metering import Dial, Fitted, Index, Reading, ReadingCorrected
from desk.model.moving_in import MovedIn
from desk.model.names import STATUSES, name_of
from desk.model.routes import HeldReading, ReadingLimits
from desk.operations.billing.corrections import correct_reading
from desk.operations.core.guards import account_in, day_until_today
from desk.operations.core.operation import manager_operation, operation
from desk.operations.core.work import Work
from desk.operations.metering.left_out import take_back_reading
from desk.operations.metering.readings import Indexes, dials_for, record_missed_reading, record_reading
from desk.rules.account import Account, standing_readings
from desk.rules.calendar import DAY
from desk.store.intake import waiting_count, waiting_keys

Taken = Literal["added", "known", "idle"] | HeldReading  # idle: a meter that is not supplied and has not moved
_MOST_DIGITS = 9
_SAME_ROUND = 7  # days within which a second regular reading is more likely the first one over again
_LIMITS = {
    "times_usual": (2, 100),
    "small_change": (1, 100_000),
    "without_history": (1, 10_000_000),
    "full_flow_hours": (1, 24),
    "longest_period": (35, 400),
    "still_periods": (0, 12),
}


class Doubtful(Struct, frozen=True):
    account: Account
    held: HeldReading


@operation
def submit_reading(work: Work, account_id: int, indexes: Indexes, on: date, source: str = "") -> Taken:
    """Records the reading or holds it.

    One from a file, which `source` names, adds nothing if it has been seen before, whatever became of it.
    One that is typed replaces a reading of the same round that has not been billed.
    """
    account, on = work.account(account_id), day_until_today(work, on)
    dials = dials_for(work, account, indexes, rollover=False)
    if any(dial.index < 0 for dial in dials):
        raise Refusal("negative_index", "An index cannot be below zero.", field="index")
    held = HeldReading(on, dials, "", source)
    if _is_last(account, on, dials) or (source and _was_seen(work, account, held)):
        return "known"
    if account.status != "active" and _shown(dials) == {c.meter.number: c.index for c in account.metering.meters}:
        return "idle"
    if not source and account.unbilled and abs((on - account.unbilled[-1].end).days) <= _SAME_ROUND:
        latest = standing_readings(work.history(account_id))[-1]
        if latest.id == account.unbilled[-1].id and latest.kind in ("regular", "missed"):
            take_back_reading(work, account_id, "検針値の入力し直し")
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
    """Estimates a meter that could not be read, unless this round's reading has come in."""
    account = work.account(account_id)
    if account.status != "active":
        return "idle"
    if on < max(account.metering.start, account.metering.last_on) or _is_same_round(account, on):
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
    last = account.metering.last
    if last and account.status == "active" and last.end == entered.on == account.metering.last_on:
        if not confirmed:
            raise Refusal(
                "already_read",
                "{day} already has a reading or an estimate. Accepting this replaces it, and corrects any bill.",
                day=last.end,
                query=True,
            )
        if not last.estimated:
            correct_reading(work, account_id, last.id, _shown(dials), "再検針による訂正", rollover=rollover)
            return
        take_back_reading(work, account_id, "再検針による訂正")
    _record(work, account_id, entered, rollover=rollover, confirmed=confirmed)


@operation
def discard_held(work: Work, account_id: int, key: str, reason: str) -> None:
    work.add(account_id, replace(_waiting(work, account_id, key), verdict="discarded", reason=require_reason(reason)))


@operation
def correct_carried_day(work: Work, account_id: int, on: date, reason: str) -> None:
    """The day of the last reading that an earlier system took, until a period has followed it."""
    account, on = account_in(work, account_id, "active"), day_until_today(work, on)
    carried = standing_readings(work.history(account_id))[0]
    if not account.metering.only_carried or not work.record(MovedIn, "", account_id):
        raise Refusal(
            "not_carried", "Only an imported reading's day can be corrected, and only before the next reading."
        )
    if on == carried.on:
        raise Refusal("no_change", "Nothing has been changed.")
    work.add_corrections(account_id, [ReadingCorrected(replace(carried, on=on), require_reason(reason))])
    if (contract := work.account(account_id).contract).use_since == carried.on:  # it was taken from that day
        work.add(account_id, ContractSet(replace(contract, use_since=on)))


@manager_operation
def set_reading_limits(work: Work, limits: ReadingLimits) -> None:
    for field, (least, most) in _LIMITS.items():
        if not least <= getattr(limits, field) <= most:
            raise Refusal(
                "bad_limit", "Enter a number from {least:,} to {most:,}.", least=least, most=most, field=field
            )
    work.add(COMPANY, limits)


def review_list(work: Work, limit: int = 10**9) -> list[Doubtful]:
    """This office's, the oldest first."""
    keys = waiting_keys(work.queries.engine, work.site.site, limit)
    accounts = work.accounts([account_id for account_id, _ in keys])
    return [
        Doubtful(account, _waiting(work, account.id, key)) for account, (_, key) in zip(accounts, keys, strict=True)
    ]


def count_waiting(work: Work) -> int:
    return waiting_count(work.queries.engine, work.site.site)


def waiting_readings(work: Work, account_id: int) -> list[HeldReading]:
    return [held for held in work.records(HeldReading, account_id).values() if held.verdict == "waiting"]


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
    too_soon, last_on = _is_same_round(account, held.on), account.metering.start - DAY
    with work.attempt():
        _widen_assumed_dials(work, account, held.dials)
        record_reading(work, account_id, _shown(held.dials), held.on, rollover=rollover, confirmed=confirmed)
        if too_soon and not confirmed:
            raise Refusal(
                "too_soon",
                "The meter was read on {day}. Another reading so soon makes another bill, with its own basic charge.",
                day=last_on,
                query=True,
            )


def _is_same_round(account: Account, on: date) -> bool:
    metering = account.metering
    return metering.start_kind == "regular" and (on - metering.start).days < _SAME_ROUND


def _shown(dials: tuple[Dial, ...]) -> dict[str, Index]:
    return {dial.meter: dial.index for dial in dials}


def _is_last(account: Account, on: date, dials: tuple[Dial, ...]) -> bool:
    last = account.metering.last
    return bool(last and last.end == on and _shown(dials) == {line.meter: line.index for line in last.meters})


def _was_seen(work: Work, account: Account, held: HeldReading) -> bool:
    if work.record(HeldReading, held.key, account.id):
        return True
    if held.on > account.metering.last_on:
        return False
    on, shown = held.on, _shown(held.dials)
    # Readings since corrected count too: an old file must not bring them back.
    history = work.history(account.id)
    readings = [fact.reading if isinstance(fact, ReadingCorrected) else fact for fact in history]
    return any(
        shown in (_shown(reading.dials), {new.meter.number: new.index for new in reading.fitted})
        for reading in readings
        if isinstance(reading, Reading) and reading.on == on
    )


def _replace_same_day(work: Work, account_id: int, on: date) -> None:
    for earlier in waiting_readings(work, account_id):
        if earlier.on == on:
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
