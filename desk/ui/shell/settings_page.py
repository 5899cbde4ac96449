"""Every setting on one screen."""

from desk.base.language import tr
from desk.ui.shell.arrangement import SETTINGS
from desk.ui.shell.feature import Command, Page, Screen, Shell, all_places
from desk.ui.widgets.basics import button, column, label, row
from desk.ui.widgets.grid import Grid


class SettingsPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.grid: Grid[Screen | Command] = Grid(
            tr("Settings"),
            (tr("Item"), tr("What it sets")),
            lambda one: (tr(one.title), tr(SETTINGS.get(one.key, ""))),
            chosen=lambda one: shell.go(one.key),
            fixed=True,
        )
        self.setLayout(
            column(
                label(tr("Settings"), "title"),
                self.grid,
                row(button(tr("Open this setting"), self.grid.choose, main=True), None),
            )
        )
        self.first_focus = self.grid

    def refresh(self) -> None:
        listed = [one for one in all_places(self.shell) if isinstance(one, Screen) or self.shell.desk.read(one.when)]
        settings = {one.key: one for one in listed if one.menu == "settings"}
        self.grid.show_values(settings[key] for key in dict.fromkeys((*SETTINGS, *settings)) if key in settings)
