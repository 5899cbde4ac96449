"""The buildings, each with its rooms; and the premises where nobody is supplied."""

from collections.abc import Callable, Sequence
from datetime import date

from msgspec.structs import replace

from desk.base.display import short_date
from desk.base.language import tr
from desk.model.ids import COMPANY
from desk.model.register import Building
from desk.operations.premises.rooms import Room, rooms_of
from desk.rules.search_keys import address_parts, building_key
from desk.store.register import BuildingLine, EmptyLine, building_lines, empty_premises
from desk.ui.premises import room_forms
from desk.ui.premises.glances import landlord_facts
from desk.ui.premises.history import coming_up, holder_name, show_premises, state_of
from desk.ui.shell.feature import Page, Shell
from desk.ui.widgets.basics import button, column, label, link_button, row, show_text
from desk.ui.widgets.flow import Flow
from desk.ui.widgets.grid import Grid


class Buildings(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.building = Building("")
        self.name, self.who = label("", "heading", wrap=True), label("", "muted", wrap=True)
        self.rooms: Grid[Room] = Grid(
            tr("Rooms"),
            (tr("Room"), tr("Status"), tr("Name"), tr("Meter"), tr("Valid until"), tr("Coming up")),
            _room_cells,
            empty=tr("Choose a building."),
            tone=lambda room: "danger" if room.keeper.status == "stopped" else "" if room.tenant else "muted",
            chosen=lambda room: show_premises(shell, room.keeper.id),
            several=True,
            identity=lambda room: room.keeper.premises.id,
            menu=[(tr("Open the account"), self._open_account)],
        )
        self.buildings: Grid[BuildingLine] = Grid(
            tr("Buildings"),
            (tr("Building"), tr("Rooms"), tr("Empty")),
            lambda line: (_name_first(line.name), str(line.rooms), str(line.rooms - line.supplied or "")),
            numeric=(1, 2),
            stretch=0,
            empty=tr("A building appears here once one of its rooms has an application or is added."),
            moved=self._show_building,
            chosen=lambda line: self.rooms.setFocus(),
            identity=lambda line: line.key,
        )
        self.buildings.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * 46)
        self._on_rooms = [
            button(tr("End the contracts"), lambda: self._with_rooms(room_forms.end), main=True, name="end_rooms"),
            button(tr("Open the rooms"), lambda: self._with_rooms(room_forms.begin), name="open_rooms"),
            button(tr("Enter the readings"), self._carry_out, name="carry_out"),
            button(tr("Interruption"), self._interrupt, name="interrupt_rooms"),
        ]
        self._on_building = [
            link_button(tr("Tenants and meters"), self.rooms.choose, "history"),
            link_button(tr("Owner and agent"), self._edit, "edit_building"),
            link_button(tr("Add rooms"), self._add_rooms, "add_rooms"),
        ]
        adding = button(tr("Add premises"), lambda: room_forms.add(shell, None, self._show_added), name="add")
        how = label(tr("Choose several rooms with Shift or Ctrl, or all with Ctrl+A."), "muted", wrap=True)
        page = column(self.name, self.who, self.rooms, how, Flow(*self._on_rooms), Flow(*self._on_building))
        halves = row(column(self.buildings, row(adding, None)), page)
        halves.setStretch(0, 3)
        halves.setStretch(1, 4)
        self.setLayout(halves)
        self.first_focus = self.buildings

    def refresh(self) -> None:
        self.buildings.show_values(self.shell.desk.read(lambda work: building_lines(work.queries.engine)))
        self._show_building()

    def show_building(self, key: str, premises_id: int = 0) -> None:
        if key not in (line.key for line in self.buildings.shown):
            self.buildings.foot.box.clear()
        self.buildings.selectRow(next((at for at, line in enumerate(self.buildings.shown) if line.key == key), 0))
        places = [room.keeper.premises.id for room in self.rooms.shown]
        self.rooms.selectRow(places.index(premises_id) if premises_id in places else 0)
        self.rooms.setFocus()

    def _show_building(self) -> None:
        line, desk = self.buildings.current, self.shell.desk
        key = line.key if line else ""
        if key != self.building.place:
            self.rooms.show_values([])
        self.building = desk.read(lambda work: work.queries.record(Building, COMPANY, key)) or Building(key)
        self.name.setText(line.name if line else "")
        facts = [*(f"{caption}: {text}" for caption, text in landlord_facts(self.building)), self.building.note]
        show_text(self.who, "　".join(filter(None, facts)))
        self.rooms.show_values(desk.read(rooms_of, key) if line else [])
        for made in (*self._on_rooms, *self._on_building):
            made.setEnabled(line is not None)

    def _with_rooms(self, form: Callable[[Shell, Building, Sequence[Room]], None]) -> None:
        form(self.shell, self.building, self.rooms.selected)

    def _carry_out(self) -> None:
        chosen = self.rooms.selected
        room_forms.carry_out(self.shell, [room for room in chosen if room.closing or room.opening] or chosen)

    def _interrupt(self) -> None:
        chosen = self.rooms.selected
        room_forms.interrupt(self.shell, self.name.text(), chosen, whole=len(chosen) == len(self.rooms.values))

    def _edit(self) -> None:
        room_forms.edit_building(self.shell, self.building, self.name.text())

    def _add_rooms(self) -> None:
        known = self.rooms.values[0].keeper.premises
        address, building, _ = address_parts(known)
        like = replace(known, id=0, address=address, building=building, room="", supply_point="", note="")
        room_forms.add(self.shell, like, self._show_added)

    def _show_added(self, entries: list[int]) -> None:
        premises = self.shell.desk.read(lambda work: work.account(entries[0]).premises)
        if key := building_key(premises):
            self.show_building(key, premises.id)
        else:
            show_premises(self.shell, entries[0])

    def _open_account(self) -> None:
        if (room := self.rooms.current) and (account := room.tenant or room.coming or room.keeper).status != "vacant":
            self.shell.open_account(account.id)


def _name_first(title: str) -> str:
    """A narrow column would otherwise show only the city."""
    address, _, name = title.rpartition(" ")
    return f"{name}　{address}".strip()


def _room_cells(room: Room) -> tuple[str, ...]:
    meters = [counting.meter for counting in room.keeper.metering.meters]
    return (
        *(room.name, state_of(room), holder_name(room.tenant) if room.tenant else ""),
        " / ".join(meter.number for meter in meters),
        short_date(min((meter.expires for meter in meters if meter.expires), default=None)),
        coming_up(room),
    )


class EmptyPremises(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.grid: Grid[EmptyLine] = Grid(
            tr("Empty premises"),
            (tr("Route"), tr("Address"), tr("Empty since")),
            lambda line: (
                *(line.route, line.address),
                short_date(date.fromisoformat(line.since)) if line.since else tr("No contract yet"),
            ),
            stretch=1,
            empty=tr("Every premises in the register is supplied."),
            chosen=lambda line: show_premises(shell, line.account),
        )
        self.opening = button(tr("Tenants and meters"), self.grid.choose, main=True, name="empty_history")
        self.setLayout(column(self.grid, row(self.opening, None)))
        self.first_focus = self.grid

    def refresh(self) -> None:
        self.grid.show_values(self.shell.desk.read(lambda work: empty_premises(work.queries.engine)))
        self.opening.setEnabled(bool(self.grid.values))
