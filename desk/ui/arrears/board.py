"""All arrears by stage."""

from collections.abc import Callable
from datetime import date

from PySide6.QtWidgets import QButtonGroup, QPushButton

from desk.base.display import yen
from desk.base.language import tr, tr_in
from desk.model.arrears_names import SHIELDS, STAGES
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
from desk.ui.widgets.fields import Choice, Flag, named, text_field
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.theme import colours

_AT_A_GLANCE = 100
_TONES = {"to_reconnect": "danger", "stopped": "danger", "stop_due": "caution", "closed": "muted"}
_STAGE_ORDER = {stage: at for at, stage in enumerate(STAGES)}
_ORDERS: dict[str, Callable[[BoardLine], tuple[object, ...]]] = {
    "stage": lambda line: (_STAGE_ORDER[line.stage], line.since or date.max),
    "amount": lambda line: (-line.overdue,),
    "age": lambda line: (line.since or date.max,),
    "address": lambda line: address_order(line.door),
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
        self.shown: list[BoardLine] = []
        self.reading = SlowReading(shell, self._show_lines)
        self._group = QButtonGroup(self)
        self.tiles = {stage: self._tile(stage) for stage in ("", *reversed([*STAGES][:-1]), "closed")}
        self.tiles[""].setChecked(True)
        self.query = text_field("query", tr("Filter"), hint=tr("Name, number, address, postcode or route"))
        self.mark = Choice("mark", tr("Note"), [("", tr("With any note, or none")), *named(SHIELDS, SHIELDS)])
        orders = {
            "stage": tr_in("order", "By stage"),
            "amount": tr("Largest first"),
            "age": tr("Oldest first"),
            "address": tr("By address"),
        }
        self.order = Choice("order", tr("Order of the list"), orders.items())
        self.ours = Flag("ours", tr("This office only"))
        for field in (self.query, self.mark, self.order, self.ours):
            field.on_change(self._filter)
        for choice in (self.mark, self.order):
            choice.box.setMinimumContentsLength(18)
        self.total = label("", "strong")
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
        )
        actions = row(
            button(tr("Open the account"), self.grid.choose, main=True, name="open"),
            button(tr("Simulate"), self._simulate, name="simulate"),
            button(tr("Place a hold"), self._hold, name="hold"),
            button(tr("Print the list"), self._print, name="print_list"),
            None,
            self.total,
        )
        tiles = row(*self.tiles.values())
        tiles.setSpacing(4)
        filters = row(self.query.widget, self.ours.widget, self.mark.widget, self.order.widget)
        self.setLayout(column(tiles, filters, self.grid, actions))
        self.first_focus = self.grid

    def _tile(self, stage: str) -> QPushButton:
        tile = button("", self._filter, name=f"stage_{stage}")
        tile.setCheckable(True)
        tile.setAccessibleName(name_of(STAGES, stage) or tr("All"))
        tile.setStyleSheet(_TILE.format(**vars(colours())))
        self._group.addButton(tile)
        return tile

    def refresh(self) -> None:
        self.reading.ask(arrears_board, lambda work: arrears_board(work, _AT_A_GLANCE))

    def _show_lines(self, lines: list[BoardLine]) -> None:
        self.lines = lines
        self.ours.widget.setVisible(not all(line.ours for line in self.lines))
        self._filter()

    def _filter(self) -> None:
        words, mark = [search_key(word) for word in self.query.value.split()], self.mark.value

        def matches(line: BoardLine) -> bool:
            door = line.door
            text = search_key(" ".join((door.number, door.name, door.kana, door.postcode, door.address, door.route)))
            return all(word in text for word in words)

        lines = [line for line in self.lines if line.ours or not self.ours.value]
        lines = [line for line in lines if (not mark or mark in line.marks) and (not words or matches(line))]
        for stage, tile in self.tiles.items():
            own = [line for line in lines if stage in ("", line.stage)]
            tile.setText("\n".join((tile.accessibleName(), *self._figures(own))))
            if tile.isChecked():
                self.shown = sorted(own, key=_ORDERS[self.order.value])
        self.grid.show_values(self.shown)
        self.total.setText("　".join(self._figures(self.shown)))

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
        lines = self.shown
        Job(
            self.shell,
            tr("Print the list"),
            lambda desk, progress: desk.read(lambda work: documents_pdf(work, [board_report(work, lines)])),
            lambda data: Preview(self.shell, [Pdf(tr("Arrears"), data, "report")]),
        )
