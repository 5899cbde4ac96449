"""Two homes that were each billed on the other's meter, put right in one step."""

from datetime import date

from msgspec import Struct
from msgspec.structs import replace

from desk.base.refusal import Refusal, require_reason
from desk.model.metering import MeterError, Reading, ReadingCorrected
from desk.model.routes import HeldReading
from desk.operations.billing.corrections import Difference, restate
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.metering.register import keeps_its_premises, watch_idle_meters
from desk.operations.metering.review import waiting_readings
from desk.rules.account import Account, standing_readings
from desk.rules.crossing import Track, exchanged_since, track_of, uncrossed


class Uncrossed(Struct, frozen=True):
    differences: dict[int, list[Difference]]  # by account, earlier tenants included
    shared: list[date]  # days on which only one of the two was read, so that the other's index is worked out


class _Home(Struct, frozen=True):
    keeper: Account
    readings: list[tuple[int, Reading]]  # with the account of each
    track: Track


def earliest_crossing(work: Work, one_id: int, other_id: int) -> date:
    """The day since which both meters have been in place."""
    return max(min(_home(work, account_id).track.shown) for account_id in (one_id, other_id))


@operation
def uncross_meters(work: Work, one_id: int, other_id: int, since: date, reason: str) -> Uncrossed:
    """Each home takes the other's meter. Periods that end after `since` are billed again, with a letter to each payer."""
    homes, reason = (_home(work, one_id), _home(work, other_id)), require_reason(reason)
    if homes[0].keeper.premises.id == homes[1].keeper.premises.id:
        raise Refusal("same_premises", "Choose the other home.", field="other")
    if since > work.today:
        raise Refusal("future_date", "{day} has not come yet.", day=since, field="since")
    exchanges = [read.on for home in homes for _, read in home.readings if read.kind == "exchange" and read.dials]
    if exchanges and max(exchanges) > since:
        raise exchanged_since(max(exchanges))
    differences, shared = {}, set()
    for home, other in (homes, homes[::-1]):
        right = {one.id: one for one in uncrossed([read for _, read in home.readings], other.track, since)}
        shared |= {one.on for one in right.values() if one.kind != "missed" and one.on not in other.track.shown}
        error = work.record(MeterError, other.track.meter.number, other.keeper.id)
        for account_id in dict.fromkeys(owner for owner, read in home.readings if read.id in right):
            own = [right[read.id] for owner, read in home.readings if owner == account_id and read.id in right]
            work.add(account_id, *([error] if error else []))
            work.add_corrections(account_id, [ReadingCorrected(reading, reason) for reading in own])
            differences[account_id] = restate(work, account_id, reason, since=own[0].on)
    for home, other in (homes, homes[::-1]):
        _pass_on_waiting(work, home, other)
        watch_idle_meters(work, home.keeper.premises.id)
    return Uncrossed(differences, sorted(shared))


def _pass_on_waiting(work: Work, home: _Home, other: _Home) -> None:
    """A doubtful reading of the meter that has gone to the other home now waits there, unless it has been used."""
    for held in waiting_readings(work, home.keeper.id):
        if held.dials[0].meter == home.track.meter.number:
            work.add(home.keeper.id, replace(held, verdict="replaced"))
            if held.on > other.keeper.metering.last_on:
                work.add(other.keeper.id, held)


def _home(work: Work, account_id: int) -> _Home:
    keeper = work.account(account_id)
    if not keeps_its_premises(work, keeper):
        raise Refusal("later_contract", "These premises have had another contract since. Work on that one.")
    if len(keeper.metering.meters) != 1:
        raise Refusal(
            "not_one_meter", "{address} must have exactly one meter for this.", address=keeper.premises.full_address
        )
    there = sorted(work.accounts_with("premises", keeper.premises.id), key=lambda one: one.opened_on or date.min)
    readings = [(one.id, reading) for one in there for reading in standing_readings(work.history(one.id))]
    idle = [
        (held.on, dial)
        for one in there
        for held in work.records(HeldReading, one.id).values()
        if held.doubt == "not_supplied" and held.verdict != "replaced"
        for dial in held.dials
    ]
    return _Home(keeper, readings, track_of(keeper.meters[0], [reading for _, reading in readings], idle))
