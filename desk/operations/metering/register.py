"""Where each meter is. A premises' meters are those of its keeper, the contract that `rules.register` puts first."""

from collections.abc import Sequence
from datetime import date

from desk.base.refusal import Refusal
from desk.model.contract import LIVE
from desk.model.ids import COMPANY
from desk.model.metering import Dial, Reading
from desk.model.parties import Meter, Premises
from desk.model.register import Building, DoublesToReview, IdleMeter
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.register import first_to_expire, keeper_among
from desk.rules.search_keys import building_key, meter_key
from desk.store.register import meter_rows

_NOT_IN_USE = {"stopped": "供給停止中", "closed": "閉栓中", "vacant": "未入居"}


def keeper_of(work: Work, premises_id: int) -> Account | None:
    return keeper_among(work.accounts_with("premises", premises_id))


def keeps_its_premises(work: Work, account: Account) -> bool:
    return account.status in LIVE or keeper_of(work, account.premises.id) is account


def meters_to_open(work: Work, account: Account) -> tuple[Meter, ...]:
    """Those that an application names, unless it names none or they have been exchanged since."""
    keeper = keeper_of(work, account.premises.id)
    if account.opened_on or keeper is None:
        return account.meters
    there = {one.meter.number: one.meter for one in keeper.metering.meters}
    gone = {one.meter.number for one in keeper.metering.taken_out} - there.keys()
    if not account.meters or any(meter.number in gone for meter in account.meters):
        return tuple(there.values())
    return account.meters


def places_of_meter(work: Work, number: str) -> list[tuple[Account, Meter]]:
    """Where it is fitted now: one place, unless an old ledger or two offices apart gave it more."""
    if not (key := meter_key(number)):
        return []
    ids = {row.account for row in meter_rows(work.queries.engine, key) if not row.removed} | work.given_meter(key)
    return [
        (account, one.meter)
        for account in work.accounts(sorted(ids))
        for one in account.metering.meters
        if meter_key(one.meter.number) == key and keeps_its_premises(work, account)
    ]


def claim_meter(work: Work, number: str, premises_id: int, on: date) -> None:
    """For an operation about to fit it. One that the ledger still shows at an empty home is taken out of that."""
    for account, meter in places_of_meter(work, number):
        if account.premises.id == premises_id:
            continue
        if account.status in LIVE:
            raise meter_in_use(number, account)
        if work.owns(account.home):
            index = next(one.index for one in account.metering.meters if one.meter is meter)
            day = max(on, account.metering.last_on)
            work.add(account.id, Reading(work.new_id(), day, "exchange", (Dial(meter.number, index),)))
            watch_idle_meters(work, account.premises.id)


def meter_in_use(number: str, account: Account) -> Refusal:
    return Refusal(
        "meter_in_use",
        "Meter {meter} is fitted at {address} ({number}). Check the number, or put that entry right first.",
        meter=number,
        address=account.premises.full_address,
        number=account.number,
        field="meter",
    )


def require_each_once(meters: Sequence[Meter]) -> None:
    keys = [meter_key(meter.number) for meter in meters]
    for meter, key in zip(meters, keys, strict=True):
        if key and keys.count(key) > 1:
            raise Refusal("meter_twice", "Meter {meter} is already in place.", meter=meter.number, field="meter")


def mark_doubles(work: Work, *, waiting: bool) -> None:
    """Puts this office's list of doubles on the today list, or takes it off."""
    if waiting != doubles_are_noted(work):
        work.add(COMPANY, DoublesToReview(work.site.site, work.today, waiting))


def doubles_are_noted(work: Work) -> bool:
    noted = work.record(DoublesToReview, str(work.site.site))
    return bool(noted and noted.waiting)


def require_unexpired(meter: Meter, on: date) -> None:
    """A meter past its verification may not be used for billing (計量法 16)."""
    if meter.expires and meter.expires < on:
        raise Refusal(
            "meter_expired",
            "Meter {meter} expired on {day}, and may not be used for billing. Exchange it, or check the date.",
            meter=meter.number,
            day=meter.expires,
            query=True,
        )


def watch_idle_meters(work: Work, premises_id: int) -> None:
    """For an operation that changed who or what is at the premises. A live contract lists its own meters."""
    there = work.accounts_with("premises", premises_id)
    keeper = keeper_among(there)
    for account in there:
        due = first_to_expire(account)
        wanted = IdleMeter(*due) if due and account is keeper and account.status not in LIVE else IdleMeter()
        if account.status not in LIVE and wanted != (work.record(IdleMeter, "", account.id) or IdleMeter()):
            work.add(account.id, wanted)


def building_of(work: Work, premises: Premises) -> Building | None:
    key = building_key(premises)
    return work.queries.record(Building, COMPANY, key) if key else None


def site_notes(work: Work, premises: Premises) -> str:
    """What a reader or a crew should know before going there."""
    building = building_of(work, premises)
    return " / ".join(filter(None, (premises.note, building.note if building else "")))


def door_notes(work: Work, account: Account) -> str:
    """With its state, where nobody is using gas."""
    return " / ".join(filter(None, (_NOT_IN_USE.get(account.status), site_notes(work, account.premises))))


def who_is_at(account: Account) -> str:
    """Name and phone for a crew. Someone who has left is not to be rung about an empty home."""
    customer = account.customer
    if account.status in ("closed", "vacant"):
        return "(空き)"
    return "\n".join(filter(None, (customer.name, customer.phone, customer.second_phone)))
