"""Buildings and their rooms, occupied or not, and who has lived in each."""

import re
from collections.abc import Sequence
from datetime import date

from msgspec import Struct
from msgspec.structs import replace

from desk.base.language import tr
from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.model.agreements import TapVisit
from desk.model.contract import LIVE, Application, Applied, Contract, StatusSet
from desk.model.ids import COMPANY, split_id
from desk.model.metering import Index, Reading
from desk.model.moving_in import known_start
from desk.model.parties import Customer, Premises
from desk.model.register import Building
from desk.operations.contracts.applications import booked_visit, known_at, note_lookalikes
from desk.operations.contracts.details import checked_address, identified
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.metering.register import keeper_of
from desk.rules.account import Account, standing_readings
from desk.rules.search_keys import address_parts
from desk.store.register import keepers_in_building

MOST_ROOMS = 500  # at a time
_RANGE = re.compile(r"([0-9]{1,5})[~〜]([0-9]{1,5})")


class Room(Struct, frozen=True):
    keeper: Account
    coming: Account | None  # an application that is not opened yet
    closing: TapVisit | None
    opening: TapVisit | None

    @property
    def name(self) -> str:
        premises = self.keeper.premises
        return address_parts(premises)[2] or premises.full_address

    @property
    def tenant(self) -> Account | None:
        return self.keeper if self.keeper.status in LIVE else None


class Event(Struct, frozen=True):
    """A line of a premises' history."""

    on: date | None
    what: str
    account: Account
    meter: str = ""
    index: Index | None = None


def room_of(work: Work, account_id: int) -> Room:
    """By any account that it has had."""
    account = work.account(account_id)
    keeper = account if account.status in LIVE else keeper_of(work, account.premises.id) or account
    waiting = [
        one for one in work.accounts_with("premises", keeper.premises.id) if one.status in ("applied", "accepted")
    ]
    coming = max(waiting, key=lambda one: one.status == "accepted", default=None)
    closing = booked_visit(work, keeper.id, "closing") if keeper.status in LIVE else None
    return Room(keeper, coming, closing, booked_visit(work, coming.id, "opening") if coming else None)


def rooms_of(work: Work, building: str) -> list[Room]:
    rooms = [room_of(work, one.id) for one in work.accounts(keepers_in_building(work.queries.engine, building))]
    return sorted(rooms, key=lambda room: re.sub("[0-9]+", lambda number: number[0].zfill(6), narrow(room.name)))


def history_of(work: Work, premises_id: int) -> list[Event]:
    """Tenants and meters, the latest first."""
    there = work.accounts_with("premises", premises_id)
    events: list[Event] = []
    fitted: set[str] = set()
    held = [one for one in there if one.opened_on or one.status == "vacant"]
    for account in sorted(held, key=lambda one: (one.opened_on or date.min, one.id)):
        for reading in standing_readings(work.history(account.id)):
            events += _events(account, reading, fitted)
        if account.closed_on:
            last = next(iter(account.metering.last.meters[-1:] if account.metering.last else ()), None)
            events.append(
                Event(account.closed_on, tr("Supply ended"), account, *((last.meter, last.index) if last else ()))
            )
    events.sort(key=lambda event: event.on or date.min)
    return events[::-1]


def _events(account: Account, reading: Reading, fitted: set[str]) -> list[Event]:
    """`fitted` follows which meters are there."""
    now = {new.meter.number for new in reading.fitted}
    if reading.kind == "exchange":
        gone = [Event(reading.on, tr("Meter removed"), account, dial.meter, dial.index) for dial in reading.dials]
    else:
        gone = [Event(reading.on, tr("Meter removed"), account, meter) for meter in sorted(fitted - now) if now]
    fitted.difference_update(event.meter for event in gone)
    fitted.update(now)
    if reading.kind in ("opening", "carried"):
        on, what = known_start(account.opened_on), tr("Supply began")
        shown = reading.on >= (account.opened_on or date.max) or (on and (on - reading.on).days == 1)
        return gone + [
            Event(on, what, account, one.meter.number, one.index if shown else None) for one in reading.fitted
        ]
    return gone + [
        Event(reading.on, tr("Meter fitted"), account, new.meter.number, new.index) for new in reading.fitted
    ]


@operation
def set_building(work: Work, building: Building) -> None:
    if not keepers_in_building(work.queries.engine, building.place):
        raise Refusal("no_building", "The register has no such building.")
    owner = identified(work, building.owner) if building.owner else None
    building = replace(building, owner=owner, mail_to=checked_address(building.mail_to))
    if building == (work.queries.record(Building, COMPANY, building.place) or Building(building.place)):
        raise Refusal("no_change", "Nothing has been changed.")
    work.add(COMPANY, building)


def room_names(text: str) -> list[str]:
    """From a list such as `101~104, 201~204, 管理室`."""
    names: list[str] = []
    for part in filter(None, re.split(r"[,、\s]+", narrow(text))):
        if span := _RANGE.fullmatch(part):
            first, last = int(span[1]), int(span[2])
            if last < first:
                raise Refusal("bad_period", "The end is before the beginning.", field="rooms")
            names += [str(number).zfill(len(span[1])) for number in range(first, last + 1)[: MOST_ROOMS + 1]]
        else:
            names.append(part)
        _require_few(names)
    return list(dict.fromkeys(names))


@operation
def add_premises(work: Work, premises: Premises, rooms: Sequence[str] = ()) -> list[int]:
    """A house, or these rooms of a building, ahead of any contract. Returns the entries of those that were new."""
    if not premises.address.strip():
        raise Refusal("blank", "Enter the address where the gas is used.", field="address")
    _require_few(rooms)
    doors = [replace(premises, room=room, supply_point="") for room in rooms] or [premises]
    added = [
        add_entry(work, replace(door, id=known[0].premises.id if known else work.new_id()))
        for door in doors
        if not (known := known_at(work, door)) or not keeper_of(work, known[0].premises.id)
    ]
    if not added:
        raise Refusal("no_change", "The register has these premises already.", field="rooms")
    return added


def add_entry(work: Work, premises: Premises) -> int:
    """It holds the meters of a home that has had no contract, under a number that is no customer's."""
    account_id = work.new_id()
    number = "V{}{:02}{:06}".format(*split_id(account_id))
    note_lookalikes(work, premises)
    nobody = Application(Customer(work.new_id(), "(未入居)"), premises, Contract(next(iter(work.terms.plans))))
    work.add(account_id, Applied(number, work.site.site, work.today, nobody))
    work.add(account_id, StatusSet("vacant", work.today))
    return account_id


def _require_few(rooms: Sequence[object]) -> None:
    if len(rooms) > MOST_ROOMS:
        raise Refusal("too_many_rooms", "Enter up to {most} rooms at a time.", most=MOST_ROOMS, field="rooms")
