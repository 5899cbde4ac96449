"""Buildings, empty homes and meters for the search box."""

from msgspec import Struct

from desk.model.contract import LIVE
from desk.model.parties import Premises
from desk.model.register import Building
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.search_keys import address_search_text, building_key, building_name, meter_key, search_key, search_words
from desk.store.register import BuildingLine, MeterRow, building_lines, meter_rows, vacant_matching

_MOST = 5
_LOOKED_AT = 60  # accounts
_SHORTEST_NUMBER = 3


class FoundMeter(Struct, frozen=True):
    row: MeterRow
    account: Account


def find_buildings(work: Work, query: str) -> list[BuildingLine]:
    """By name or address, or by the name or phone of the owner or agent."""
    if not (words := search_words(query)[:8]):
        return []
    ids = [*work.queries.search(words, _LOOKED_AT), *vacant_matching(work.queries.engine, words, _LOOKED_AT)]
    texts = {
        building_key(one.premises): address_search_text(Premises(0, building_name(one.premises)))
        for one in work.accounts(ids)
    }
    for place, building in work.records(Building).items():
        owner = (building.owner.name, building.owner.kana, building.owner.phone) if building.owner else ()
        texts[place] = " ".join(
            (texts.get(place, ""), *map(search_key, (*owner, building.agent, building.agent_phone)))
        )
    keys = [key for key, text in texts.items() if key and all(word in text for word in words)]
    return building_lines(work.queries.engine, keys[:_MOST])


def find_unlived(work: Work, query: str) -> list[Account]:
    """Homes that have had no contract."""
    words = search_words(query)[:8]
    entries = work.accounts(vacant_matching(work.queries.engine, words, _LOOKED_AT) if words else [])
    return [one for one in entries if len(work.queries.ids_where(premises=one.premises.id)) == 1][:_MOST]


def find_meters(work: Work, query: str) -> list[FoundMeter]:
    """Once for each place that it has been. One on a live contract is found as that customer."""
    key = meter_key(query)
    rows = meter_rows(work.queries.engine, key, beginning=len(key) >= _SHORTEST_NUMBER, limit=_LOOKED_AT) if key else []
    found: dict[tuple[str, int], FoundMeter] = {}
    for row in sorted(rows, key=lambda row: (row.in_place, row.removed)):
        account = work.account(row.account)
        found[row.number, account.premises.id] = FoundMeter(row, account)
    return [one for one in found.values() if not (one.row.in_place and one.account.status in LIVE)][:_MOST]
