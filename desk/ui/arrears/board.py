"""All arrears by stage."""

from collections.abc import Callable
from datetime import date

from PySide6.QtWidgets import QButtonGroup, QPushButton

from desk.base.display import yen
from desk.base.language import tr
from desk.model.arrears_names import STAGES
from desk.model.names import name_of
from desk.operations.arrears.board import (
    BoardLine,
    address_order,
    arrears_board,
    board_cells,
    board_headings,
    board_report,
)
from desk.operations.printing.pdfs import documents_pdf
from desk.rules.search_keys import search_key
from desk.ui.arrears.protections import hold_all
from desk.ui.arrears.simulator import SimulatorPage
from desk.ui.printing.preview import Pdf, Preview
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.jobs import Job
from desk.ui.shell.slow_reading import SlowReading
from desk.ui.widgets.basics import button, column, label, row
from desk.ui.widgets.fields import Flag
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.theme import colours

_AT_A_GLANCE = 100
_TONES = {"to_reconnect": "danger", "stopped": "danger", "stop_due": "caution", "closed": "muted"}
_STAGE_ORDER = {stage: at for at, stage in enumerate(STAGES)}
_SORT_KEYS: dict[int, Callable[[BoardLine], str]] = {
    1: lambda line: line.door.kana or line.door.name,
    2: lambda line: " ".join(address_order(line.door)),
    4: lambda line: str(line.since or date.max),
    5: lambda line: f"{_STAGE_ORDER[line.stage]:02}{line.since or date.max}",
    6: lambda line: str(line.step.due if line.step else date.max),
}
_TILE = """
QPushButton {{ padding: 5px 2px; }}
QPushButton:checked {{ background: {selected}; border: 2px solid {accent}; font-weight: bold; }}
QPushButton:focus {{ border: 2px solid {text}; }}
"""


def _accounts(count: int) -> str:
    return tr("1 account") if count == 1 else tr("{count:,} accounts", count=count)


class BoardPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.lines: list[BoardLine] = []
        self._search_keys: dict[int, str] = {}
        self.reading = SlowReading(shell, self._show_lines)
        self._group = QButtonGroup(self)
        self.tiles = {stage: self._tile(stage) for stage in ("", *reversed([*STAGES][:-1]), "closed")}
        self.tiles[""].setChecked(True)
        self.ours = Flag("ours", tr("This office only"))
        self.ours.on_change(self._show_stage)
        self.grid: Grid[BoardLine] = Grid(
            tr("Arrears"),
            board_headings(),
            board_cells,
            numeric=(3,),
            stretch=2,
            empty=tr("No account is in arrears here."),
            tone=lambda line: _TONES.get(line.stage, ""),
            chosen=lambda line: shell.open_account(line.door.id),
            several=True,
            identity=lambda line: line.door.id,
            sort_keys=_SORT_KEYS,
            searched=self._search_key,
            filtered=self._count,
        )
        self.total = label("", "strong")
        self.grid.foot.box.setObjectName("query")
        self.grid.foot.box.setPlaceholderText(tr("Name, postcode, route…"))
        actions = row(
            button(tr("Open the account"), self.grid.choose, main=True, name="open"),
            button(tr("Simulate"), self._simulate, name="simulate"),
            button(tr("Place a hold"), self._hold, name="hold"),
            button(tr("Print the list"), self._print, name="print_list"),
            None,
            self.ours.widget,
            self.total,
        )
        tiles = row(*self.tiles.values())
        tiles.setSpacing(4)
        self.setLayout(column(tiles, self.grid, actions))
        self.first_focus = self.grid

    def _tile(self, stage: str) -> QPushButton:
        tile = button("", self._show_stage, name=f"stage_{stage}")
        tile.setCheckable(True)
        tile.setAccessibleName(name_of(STAGES, stage) or tr("All"))
        tile.setStyleSheet(_TILE.format(**vars(colours())))
        self._group.addButton(tile)
        return tile

    def refresh(self) -> None:
        self.reading.ask(arrears_board, lambda work: arrears_board(work, _AT_A_GLANCE))

    def _show_lines(self, lines: list[BoardLine]) -> None:
        self.lines, self._search_keys = sorted(lines, key=_SORT_KEYS[5]), {}
        self.ours.widget.setVisible(not all(line.ours for line in self.lines))
        self._show_stage()

    def _search_key(self, line: BoardLine) -> str:
        door = line.door
        if door.id not in self._search_keys:
            unseen = door.kana, door.postcode, door.route and f"{tr('Route')}{door.route}"
            self._search_keys[door.id] = search_key("ǁ".join((*board_cells(line), *unseen)))
        return self._search_keys[door.id]

    def _in_sight(self) -> list[BoardLine]:
        return [line for line in self.lines if line.ours] if self.ours.value else self.lines

    def _show_stage(self) -> None:
        stage = next(stage for stage, tile in self.tiles.items() if tile.isChecked())
        self.grid.show_values(line for line in self._in_sight() if stage in ("", line.stage))
        self._count()

    def _count(self) -> None:
        """Every tile follows the table's filter, so that it tells what pressing it would show."""
        words = self.grid.filter_words
        lines = [line for line in self._in_sight() if all(word in self._search_key(line) for word in words)]
        for stage, tile in self.tiles.items():
            own = [line for line in lines if stage in ("", line.stage)]
            tile.setText("\n".join((tile.accessibleName(), *self._figures(own))))
            if tile.isChecked():
                self.total.setText("　".join(self._figures(own)))

    def _figures(self, lines: list[BoardLine]) -> tuple[str, str]:
        if self.reading.partial:
            return tr("Counting…"), ""
        return _accounts(len(lines)), yen(sum(line.overdue for line in lines))

    def _simulate(self) -> None:
        if (line := self.grid.current) and isinstance(page := self.shell.show_screen("simulator"), SimulatorPage):
            page.take(line.door.id)

    def _hold(self) -> None:
        if ids := [line.door.id for line in self.grid.selected if line.ours]:
            hold_all(
                self.shell, ids, self.shell.desk.read(lambda work: work.account(ids[0])) if len(ids) == 1 else None
            )

    def _print(self) -> None:
        lines = self.grid.shown
        Job(
            self.shell,
            tr("Print the list"),
            lambda desk, progress: desk.read(lambda work: documents_pdf(work, [board_report(work, lines)])),
            lambda data: Preview(self.shell, [Pdf(tr("Arrears"), data, "report")]),
        )
