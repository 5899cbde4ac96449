"""A block of flats."""

from datetime import date

from desk.model.parties import Meter, Premises
from desk.operations.premises.rooms import rooms_of
from desk.rules.search_keys import building_key


def flat(room, address="みなと市本町1丁目2番3号", **details):
    return Premises(0, address, "5030002", "コーポ桜", str(room), **{"route": "01", **details})


SAKURA = building_key(flat(101))


def let(office, room, name="山田 花子", index=0, expires=date(2034, 3, 31), **contract):
    """The room's meter is K and its number."""
    return office.open(name, index, premises=flat(room), meters=(Meter(f"K{room}", expires=expires),), **contract)


def rooms(office):
    return {room.name: room for room in office.ask(rooms_of, SAKURA)}
