"""What the search box and an account's card show of the register."""

from functools import partial

from desk.base.language import tr
from desk.model.contract import LIVE
from desk.model.names import USES, name_of
from desk.model.register import Building
from desk.operations.core.work import Work
from desk.operations.metering.register import building_of, site_notes
from desk.operations.premises.finding import FoundMeter, find_buildings, find_meters, find_unlived
from desk.rules.account import Account
from desk.ui.shell.feature import Hit
from desk.ui.shell.loading import when_first_called

with when_first_called("desk.ui.premises"):
    from desk.ui.premises import history, page


def find(work: Work, query: str) -> list[Hit]:
    hits = [
        Hit(
            tr("Building"),
            line.name,
            partial(page.show_building, key=line.key),
            state=tr("{rooms} rooms, {empty} empty", rooms=line.rooms, empty=line.rooms - line.supplied),
        )
        for line in find_buildings(work, query)
    ]
    hits += [
        Hit(
            tr("Premises"),
            one.premises.full_address,
            partial(history.show_premises, account_id=one.id),
            state=tr("No contract yet"),
        )
        for one in find_unlived(work, query)
    ]
    return hits + [
        Hit(
            tr("Meter"),
            one.row.number,
            partial(history.show_premises, account_id=one.account.id),
            address=one.account.premises.full_address,
            state=_whereabouts(one),
        )
        for one in find_meters(work, query)
    ]


def _whereabouts(found: FoundMeter) -> str:
    if found.row.in_place:
        return tr("At empty premises")
    return f"{tr('Meter removed')} {found.row.removed.replace('-', '/')}".strip()


def premises_facts(work: Work, account: Account) -> list[tuple[str, str]]:
    building, customer = building_of(work, account.premises), account.customer
    facts = (
        (tr("Standing note"), customer.note),
        (tr("On site"), site_notes(work, account.premises)),
        (tr("Second phone"), customer.second_phone),
        (tr("E-mail"), customer.email),
        (tr("Contact person"), customer.contact),
        (tr("Class of use"), name_of(USES, account.use) if account.use != "household" else ""),
        *(landlord_facts(building) if building and account.status in (*LIVE, "accepted", "applied") else ()),
    )
    return [fact for fact in facts if fact[1]]


def landlord_facts(building: Building) -> list[tuple[str, str]]:
    owner = f"{building.owner.name} {building.owner.phone}" if building.owner else ""
    facts = ((tr("Landlord"), owner), (tr("Managing agent"), f"{building.agent} {building.agent_phone}"))
    return [(caption, text.strip()) for caption, text in facts if text.strip()]
