"""The screen of buildings and meters, and the ways to it from the search box and an account."""

from functools import partial
from typing import cast

from desk.base.language import tr
from desk.model.contract import LIVE
from desk.model.names import USES, name_of
from desk.operations.core.work import Work
from desk.operations.metering.register import building_of, site_notes
from desk.operations.premises.finding import FoundMeter, find_buildings, find_meters, find_unlived
from desk.rules.account import Account
from desk.rules.search_keys import building_key
from desk.store.queries import TaskRow
from desk.ui.premises.buildings import Buildings, EmptyPremises, landlord_facts
from desk.ui.premises.doubles import Doubles
from desk.ui.premises.exchanges import ExpiringMeters
from desk.ui.premises.history import show_premises
from desk.ui.shell.feature import Hit, Page, Shell
from desk.ui.shell.tabbed import TabbedPage


class PremisesPage(TabbedPage):
    def __init__(self, shell: Shell) -> None:
        from desk.operations.intake.exchanges import Exchanges
        from desk.ui.intake.import_page import ImportPage

        self.buildings, self.meters, self.doubles = Buildings(shell), ExpiringMeters(shell), Doubles(shell)
        self.file = ImportPage(shell, "", [Exchanges])
        pages = [
            (tr("Buildings"), self.buildings),
            (tr("Empty premises"), EmptyPremises(shell)),
            (tr("Meters to exchange"), self.meters),
            (tr("Read the exchanges' file"), self.file),
            (tr("Doubles to review"), self.doubles),
        ]
        super().__init__(shell, tr("Buildings and meters"), pages)

    def turn_to(self, page: Page) -> None:
        self.tabs.setCurrentWidget(page)
        page.take_focus()


def _screen(shell: Shell) -> PremisesPage:
    return cast("PremisesPage", shell.show_screen("premises"))


def show_building(shell: Shell, key: str, premises_id: int = 0) -> None:
    screen = _screen(shell)
    screen.turn_to(screen.buildings)
    screen.buildings.show_building(key, premises_id)


def show_its_building(shell: Shell, account: Account) -> None:
    show_building(shell, building_key(account.premises), account.premises.id)


def show_its_premises(shell: Shell, account: Account) -> None:
    show_premises(shell, account.id)


def show_doubles(shell: Shell, task: TaskRow) -> None:
    screen = _screen(shell)
    screen.turn_to(screen.doubles)


def find(work: Work, query: str) -> list[Hit]:
    hits = [
        Hit(
            tr("Building"),
            line.name,
            partial(show_building, key=line.key),
            state=tr("{rooms} rooms, {empty} empty", rooms=line.rooms, empty=line.rooms - line.supplied),
        )
        for line in find_buildings(work, query)
    ]
    hits += [
        Hit(
            tr("Premises"),
            one.premises.full_address,
            partial(show_premises, account_id=one.id),
            state=tr("No contract yet"),
        )
        for one in find_unlived(work, query)
    ]
    return hits + [
        Hit(
            tr("Meter"),
            one.row.number,
            partial(show_premises, account_id=one.account.id),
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
        (tr("Second phone"), customer.second_phone),
        (tr("E-mail"), customer.email),
        (tr("Contact person"), customer.contact),
        (tr("Standing note"), customer.note),
        (tr("Class of use"), name_of(USES, account.use) if account.use != "household" else ""),
        (tr("On site"), site_notes(work, account.premises)),
        *(landlord_facts(building) if building and account.status in (*LIVE, "accepted", "applied") else ()),
    )
    return [fact for fact in facts if fact[1]]
