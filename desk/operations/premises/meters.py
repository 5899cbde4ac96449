"""Fitting a meter where no contract has been, and putting a meter's entry right."""

from datetime import date

from msgspec.structs import replace

from desk.base.refusal import Refusal, require_reason
from desk.model.contract import PENDING
from desk.model.metering import Dial, Index, MeterError, Reading, ReadingCorrected
from desk.model.parties import Meter
from desk.operations.billing.corrections import Difference, correct_meter
from desk.operations.contracts.applications import amend_application
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.metering.readings import exchange_meter
from desk.operations.metering.register import claim_meter, keeper_of, require_each_once, watch_idle_meters
from desk.operations.metering.review import waiting_readings
from desk.operations.premises.rooms import add_entry
from desk.rules.account import Account, standing_readings
from desk.rules.metering import require_sound_meter


@operation
def change_meter_at(
    work: Work,
    account_id: int,
    taken_out: tuple[str, Index] | None,
    put_in: tuple[Meter, Index] | None,
    on: date | None = None,
    *,
    rollover: bool = False,
    confirmed: bool = False,
) -> None:
    """`exchange_meter` at the premises of any account, whoever is there now."""
    account = work.account(account_id)
    keeper = account if account.status in ("active", "stopped") else keeper_of(work, account.premises.id)
    keeper_id = keeper.id if keeper and keeper.status not in PENDING else add_entry(work, account.premises)
    exchange_meter(work, keeper_id, taken_out, put_in, on, rollover=rollover, confirmed=confirmed)


@operation
def amend_meter(work: Work, account_id: int, number: str, meter: Meter, reason: str) -> list[Difference]:
    """The meter in place as `number` is really `meter`. Bills change only if their usage does."""
    account = work.account(account_id)
    known = next((one.meter for one in account.metering.meters if one.meter.number == number), None)
    if known is None:
        raise Refusal("wrong_meters", "This contract has never had meter {meter}.", meter=number, field="meter")
    if meter == known:
        raise Refusal("no_change", "Nothing has been changed.")
    require_sound_meter(meter)
    if meter.number != number:
        require_each_once([meter, *(one.meter for one in account.metering.meters if one.meter is not known)])
        claim_meter(work, meter.number, account.premises.id, work.today)
        for other in work.accounts_with("premises", account.premises.id):
            if other.id == account_id or (work.owns(other.home) and other.status not in ("active", "stopped")):
                _renumber(work, other, number, meter.number, require_reason(reason))
    same = replace(known, number=meter.number) == meter
    differences = [] if same else correct_meter(work, account_id, meter, reason)
    watch_idle_meters(work, account.premises.id)
    return differences


def _renumber(work: Work, account: Account, old: str, new: str, reason: str) -> None:
    def meter(one: Meter) -> Meter:
        return replace(one, number=new) if one.number == old else one

    def dials(read: tuple[Dial, ...]) -> tuple[Dial, ...]:
        return tuple(replace(dial, meter=new) if dial.meter == old else dial for dial in read)

    def renumbered(reading: Reading) -> Reading:
        fitted = tuple(replace(one, meter=meter(one.meter)) for one in reading.fitted)
        return replace(reading, dials=dials(reading.dials), fitted=fitted)

    if account.status in PENDING:
        amend_application(work, account, meters=tuple(map(meter, account.meters)))
    if error := work.record(MeterError, old, account.id):
        work.add(account.id, replace(error, meter=new))
    readings = standing_readings(work.history(account.id))
    if changed := [ReadingCorrected(right, reason) for read in readings if (right := renumbered(read)) != read]:
        work.add_corrections(account.id, changed)
    for held in waiting_readings(work, account.id):
        work.add(account.id, replace(held, dials=dials(held.dials)))
