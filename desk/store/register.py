"""The derived tables of doors and meters: one row for each account, and one for each meter that it has had."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from desk.rules.account import Account
from desk.rules.register import standing
from desk.rules.search_keys import address_search_text, building_key, building_name, likeness_key, meter_key
from desk.store.engine import Engine, Row, batches, marks

DOOR_COLUMNS = ("account", "premises", "standing", "building", "title", "likeness", "words")
METER_COLUMNS = ("account", "number", "key", "removed", "expires", "put_in")
_KEEPS = """(d.standing = '4' OR NOT EXISTS (
    SELECT 1 FROM doors o WHERE o.premises = d.premises AND (o.standing, o.account) > (d.standing, d.account)))"""
_DOORS = "doors d JOIN accounts a ON a.id = d.account"
_METERS = "meters m JOIN doors d ON d.account = m.account"
_IN_PLACE = f"m.removed = '' AND {_KEEPS}"
_LAST_LETTER = "\U0010ffff"


class BuildingLine(NamedTuple):
    key: str
    name: str
    rooms: int
    supplied: int


class EmptyLine(NamedTuple):
    account: int
    address: str
    route: str
    since: str  # blank where it has had no contract


class MeterRow(NamedTuple):
    account: int
    number: str
    removed: str  # the day, where it was recorded
    in_place: bool


def register_rows(account: Account) -> dict[str, list[Row]]:
    premises, metering = account.premises, account.metering
    if not (rank := standing(account)):
        return {"doors": [], "meters": []}
    words = address_search_text(premises) if account.status == "vacant" else ""
    door = account.id, premises.id, rank, building_key(premises), building_name(premises), likeness_key(premises), words
    meters: dict[str, Row] = {}
    for meter, put_in, removed in metering.every_meter():
        days = (str(day or "") for day in (removed, meter.expires, put_in))
        meters[meter.number] = account.id, meter.number, meter_key(meter.number), *days
    return {"doors": [door], "meters": list(meters.values())}


def _ids(rows: list[Row]) -> list[int]:
    return [row[0] for row in rows]


def keepers_in_building(engine: Engine, building: str) -> list[int]:
    sql = f"SELECT d.account FROM doors d WHERE d.building = ? AND d.building <> '' AND {_KEEPS}"
    return _ids(engine.query(sql, (building,)))


def keepers_alike(engine: Engine, likeness: str) -> list[int]:
    """What may be the same door, written without the city or with another name for the building."""
    return _ids(engine.query(f"SELECT d.account FROM doors d WHERE d.likeness = ? AND {_KEEPS}", (likeness,)))


def keepers_on_route(engine: Engine, route: str, home: int, skip: int, limit: int) -> list[int]:
    """In walking order."""
    sql = f"""SELECT a.id FROM {_DOORS} WHERE a.route = ? AND a.home = ? AND d.standing > '1' AND {_KEEPS}
        ORDER BY a.walk_order, a.number LIMIT ? OFFSET ?"""
    return _ids(engine.query(sql, (route, home, limit, skip)))


def vacant_matching(engine: Engine, words: Sequence[str], limit: int) -> list[int]:
    """Entries of homes that have had no contract, which the customer search leaves out. Words are search keys."""
    contains = "".join(" AND words LIKE ?" for _ in words)
    sql = f"SELECT account FROM doors WHERE words <> ''{contains} ORDER BY account LIMIT ?"
    return _ids(engine.query(sql, [*(f"%{word}%" for word in words), limit]))


def building_lines(engine: Engine, keys: Sequence[str] | None = None) -> list[BuildingLine]:
    sql = """SELECT building, MIN(title), COUNT(DISTINCT premises), COUNT(CASE WHEN standing = '4' THEN 1 END)
        FROM doors WHERE building <> '' {} GROUP BY building ORDER BY building"""
    if keys is None:
        return [BuildingLine(*row) for row in engine.query(sql.format(""))]
    found = (engine.query(sql.format(f"AND building IN ({marks(batch)})"), batch) for batch in batches(keys))
    return [BuildingLine(*row) for rows in found for row in rows]


def meter_rows(engine: Engine, key: str, *, beginning: bool = False, limit: int = 1000) -> list[MeterRow]:
    sql = f"""SELECT m.account, m.number, m.removed, {_IN_PLACE} FROM {_METERS}
        WHERE m.key BETWEEN ? AND ? ORDER BY m.key, m.account LIMIT ?"""
    rows = engine.query(sql, (key, key + _LAST_LETTER * beginning, limit))
    return [MeterRow(account, number, removed, bool(in_place)) for account, number, removed, in_place in rows]


def meters_in_place(engine: Engine) -> list[Row]:
    """Key, account, and whether its contract is live."""
    return engine.query(f"SELECT m.key, m.account, d.standing = '4' FROM {_METERS} WHERE m.key <> '' AND {_IN_PLACE}")


def expiring_meters(engine: Engine, home: int, until: date | None) -> list[Row]:
    """Account and number, in walking order. With no `until`, those whose expiry is not known."""
    sql = f"""SELECT m.account, m.number FROM {_METERS} JOIN accounts a ON a.id = m.account
        WHERE m.expires BETWEEN ? AND ? AND a.home = ? AND {_IN_PLACE}
        ORDER BY a.route, a.walk_order, a.id, m.number"""
    return engine.query(sql, (str(date.min), str(until), home) if until else ("", "", home))


def empty_with_dated_meters(engine: Engine, home: int) -> list[int]:
    """Their premises."""
    sql = f"""SELECT DISTINCT d.premises FROM {_METERS} JOIN accounts a ON a.id = m.account
        WHERE m.expires <> '' AND d.standing <> '4' AND a.home = ? AND {_IN_PLACE} ORDER BY d.premises"""
    return _ids(engine.query(sql, (home,)))


def shared_values(engine: Engine) -> list[Row]:
    """Kind, value and account, wherever keepers share an address, a supply point or a meter."""
    sources = {
        "door": ("d.likeness", "doors d", _KEEPS),
        "supply_point": ("a.supply_point", _DOORS, _KEEPS),
        "meter": ("m.key", _METERS, _IN_PLACE),
    }
    found = []
    for kind, (value, tables, counts) in sources.items():
        rows = f"FROM {tables} WHERE {value} <> '' AND {counts}"
        twice = f"SELECT {value} {rows} GROUP BY {value} HAVING COUNT(*) > 1"
        found += engine.query(f"SELECT '{kind}', {value}, d.account {rows} AND {value} IN ({twice}) ORDER BY 2, 3")
    return found


def empty_premises(engine: Engine) -> list[EmptyLine]:
    sql = f"""SELECT d.account, a.address, a.route, d.standing FROM {_DOORS}
        WHERE d.standing <> '4' AND {_KEEPS} ORDER BY a.route, a.walk_order, a.id"""
    return [EmptyLine(account, address, route, rank[2:12]) for account, address, route, rank in engine.query(sql)]
