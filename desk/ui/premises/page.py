"""The screen of buildings and meters, and the ways to it."""

from typing import cast

from desk.base.language import tr
from desk.rules.account import Account
from desk.rules.search_keys import building_key
from desk.store.queries import TaskRow
from desk.ui.premises.buildings import Buildings, EmptyPremises
from desk.ui.premises.doubles import Doubles
from desk.ui.premises.exchanges import ExpiringMeters
from desk.ui.premises.history import show_premises
from desk.ui.shell.feature import Page, Shell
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


def show_expiring_meters(shell: Shell) -> None:
    screen = _screen(shell)
    screen.turn_to(screen.meters)


def show_doubles(shell: Shell, task: TaskRow) -> None:
    screen = _screen(shell)
    screen.turn_to(screen.doubles)
