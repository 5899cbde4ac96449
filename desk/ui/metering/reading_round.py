"""The routes, and the grid in which a route's readings are typed: an index, Enter, the next house."""

from datetime import date
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QApplication

from desk.base.display import long_date, short_date, volume
from desk.base.language import tr
from desk.base.months import month_of
from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.model.metering import Index
from desk.model.names import STATUSES, name_of
from desk.model.routes import DOUBTS, HeldReading, Route
from desk.operations.billing.reading_days import reading_day
from desk.operations.core.desk import Desk
from desk.operations.core.progress import Progress
from desk.operations.core.work import Work
from desk.operations.metering.remarks import note_remark
from desk.operations.metering.review import Taken, submit_missed, submit_reading
from desk.operations.metering.route_sheets import (
    House,
    RouteLine,
    houses,
    route_accounts,
    route_lines,
    route_sheet,
    save_route_file,
)
from desk.operations.metering.routes import set_route
from desk.operations.printing.pdfs import pdf_of
from desk.ui.printing.preview import Pdf, Preview
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.shell.table_files import save_table
from desk.ui.widgets.basics import button, column, label, row, show_text
from desk.ui.widgets.entry import EnterKey
from desk.ui.widgets.fields import Flag, TodayField, code_field, decimal_field, text_field, whole_field
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.keys import add_own_key

PAGE = 200  # accounts shown at a time
_NOT_READ = "*"  # on the keypad, like the digits and Enter


class ReadingRound(Page):
    changed = Signal()

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._route: str | None = None
        self._first, self._more = 0, False
        self._typed: dict[tuple[int, str], Index] = {}  # by account and meter, until all its meters are typed
        self._shown_month = month_of(shell.desk.today)
        self._following = True  # whether a move in either list is the clerk's
        self.day = TodayField("on", tr("Reading day"), shell.desk.today)
        self.index = decimal_field("index", tr("Index"))
        self.remark = text_field("remark", tr("Reader's remark"), hint=tr("Reader's remark, if any (Tab)"))
        self.remark.edit.setMaximumWidth(240)
        self.day.edit.setMaximumWidth(150)
        self.index.edit.setMaximumWidth(150)
        self.who, self.tally, self.message = (
            label("", "strong", wrap=True),
            label("", "muted"),
            label("", "info", wrap=True),
        )
        self.houses = self._make_houses()
        self.routes: Grid[RouteLine] = Grid(
            tr("Routes"),
            (tr("Route"), tr("This month")),
            lambda line: (
                line.name or tr("(no route)"),
                f"{line.day.month}/{line.day.day:<2} {line.route.reader}" if line.day and line.route else "",
            ),
            empty=tr("No routes yet."),
            moved=self._route_moved,
            fixed=True,
            chosen=lambda line: self._begin(),
        )
        self.routes.setFixedWidth(250)
        self.earlier = button(tr("Previous {count}", count=PAGE), partial(self._turn, -1), name="earlier")
        self.later = button(tr("Next {count}", count=PAGE), partial(self._turn, 1), name="later")
        left = column(
            self.routes,
            button(tr("Reading day of the route…"), self.edit_route, name="route"),
            button(tr("Print the route sheet"), self.print_sheet, name="sheet"),
            button(tr("File for a handheld…"), lambda: self.save_file(self._route or ""), name="handheld"),
            button(tr("File of all routes…"), lambda: self.save_file(None), name="all_routes"),
        )
        typing = row(label(self.day.title), self.day.edit, label(self.index.title), self.index.edit)
        typing.addWidget(self.remark.edit)
        typing.addWidget(self.who, 1)
        footer = row(
            self.tally, None, self.earlier, self.later, button(tr("Open the account"), self._open, name="open")
        )
        self.setLayout(row(left, column(typing, self.message, self.houses, footer)))
        self.first_focus = self.routes
        self._say_how()
        self.day.on_change(self._day_changed)
        EnterKey(self.day.edit, self.index.edit.setFocus)
        EnterKey(self.index.edit, self.enter)
        EnterKey(self.remark.edit, self.enter)
        for key, step in (("Down", 1), ("Up", -1)):
            add_own_key(self.index.edit, key, partial(self._step, step))

    def _make_houses(self) -> Grid[House]:
        grid: Grid[House] = Grid(
            tr("Meters of the route"),
            (
                *(tr("Customer"), tr("Name"), tr("Address"), tr("Meter")),
                *(tr("Last index"), tr("Index"), tr("Usage"), tr("Status")),
            ),
            self._cells,
            numeric=(4, 5, 6),
            stretch=2,
            empty=tr("No meter to read. Customers appear here once their tap is opened or they are brought in."),
            tone=lambda house: "danger" if house.held else "good" if house.read else "",
            moved=self._house_moved,
            fixed=True,  # the indexes are typed in walking order
            chosen=lambda house: self.index.edit.setFocus(),
        )
        grid.clicked.connect(lambda: self.index.edit.setFocus())
        return grid

    def _cells(self, house: House) -> tuple[str, ...]:
        account, index, usage = house.account, house.new_index, ""
        state = "" if account.status == "active" else name_of(STATUSES, account.status)
        if (account.id, house.meter) in self._typed:
            index, state = self._typed[account.id, house.meter], tr("Not saved: type its other meters")
        elif house.held:
            state = tr("Waiting for review")
        elif house.read:
            usage = volume(house.read.usage)
            state = f"{tr('Estimated') if house.read.estimated else tr('Read')} {short_date(house.read.end)}"
        return (
            *(account.number, account.customer.name, account.premises.full_address, house.meter),
            *(str(house.old_index), "" if index is None else str(index), usage, state),
        )

    def refresh(self) -> None:
        lines = self.shell.desk.read(route_lines)
        names, today = [line.name for line in lines], self.shell.desk.today
        self.day.follow(today)
        if self._route not in names:
            due = [line.name for line in lines if line.day and line.day <= today]
            self._route, self._first = due[-1] if due else next(iter(names), None), 0
        self._following = False
        self.routes.show_values(lines)
        if self._route is not None:
            self.routes.selectRow(names.index(self._route))
        self._following = True
        self._load()

    def _route_moved(self) -> None:
        if self._following and self.routes.current:
            self._route, self._first = self.routes.current.name, 0
            self._load()
            waiting = (at for at, house in enumerate(self.houses.values) if not (house.read or house.held))
            self.houses.selectRow(next(waiting, 0))
            self._say_how()

    def _month(self) -> str:
        """That of the reading day, so that last month's sheet can be typed on the first of this one."""
        try:
            return month_of(self.day.value)
        except Refusal:
            return self._shown_month

    def _day_changed(self) -> None:
        if self._month() != self._shown_month:
            self._load()

    def _load(self) -> None:
        def page(work: Work) -> list[House]:
            ids = route_accounts(work, self._route or "", self._first, PAGE + 1)
            self._more = len(ids) > PAGE
            return houses(work, ids[:PAGE], self._shown_month)

        self._shown_month = self._month()
        self._show(self.shell.desk.read(page))
        self.earlier.setVisible(self._first > 0)
        self.later.setVisible(self._more)

    def _show(self, listed: list[House]) -> None:
        """Stays at the same meter, with whatever is half typed, even if another clerk has changed the route."""
        before, places = self.houses.current, [house.key for house in listed]
        self._following = False
        self.houses.show_values(listed)
        self._following = True
        if before and before.key in places:
            text = self.index.edit.text()
            self.houses.selectRow(places.index(before.key))
            self.index.set(text)
        else:
            self.index.set(None)
        self._name_house()
        supplied = [house for house in listed if house.account.status == "active"]
        self.tally.setText(
            tr(
                "Of the {count} supplied meters shown: {read} read, {held} waiting for review",
                count=len(supplied),
                read=sum(bool(house.read and not house.held) for house in supplied),
                held=sum(bool(house.held) for house in supplied),
            )
        )

    def _house_moved(self) -> None:
        if self._following:
            self.index.set(None)
            self.remark.set(None)
            self._name_house()

    def _name_house(self) -> None:
        house = self.houses.current
        self.who.setText(f"{house.account.customer.name}　{house.meter}" if house else "")
        self.index.edit.setPlaceholderText(tr("Last: {index}", index=house.old_index) if house else "")

    def _say_how(self) -> None:
        text = tr(
            "Type the index and press Enter. Enter alone passes a house by; * estimates one that could not be read."
        )
        show_text(self.message, text, "info")

    def _begin(self) -> None:
        self._route_moved()
        self._focus_day()

    def _focus_day(self) -> None:
        self.day.edit.setFocus()
        self.day.edit.selectAll()

    def _step(self, step: int) -> None:
        line = self.houses.currentIndex().row() + step
        if 0 <= line < len(self.houses.values):
            self.houses.selectRow(line)
        elif self._more if step > 0 else self._first:
            self._turn(step)
            self.houses.selectRow(0 if step > 0 else len(self.houses.values) - 1)
        elif step > 0:
            # With no house chosen, a further index cannot land on the last one.
            self.houses.setCurrentIndex(self.houses.rootIndex())
            self.who.setText(tr("That was the last house of the route."))
            self.routes.setFocus()

    def _turn(self, step: int) -> None:
        self._first = max(0, self._first + step * PAGE)
        self._load()
        self.houses.selectRow(0)

    def enter(self) -> None:
        """A doubtful reading moves on like any other: a clerk who is looking at the paper will type the next house's."""
        house, text = self.houses.current, narrow(self.index.edit.text()).strip()
        if house is None:
            return
        self.index.edit.setFocus()
        try:
            taken = (
                self._submit(house, self.day.value, None if text == _NOT_READ else self.index.value) if text else None
            )
            if self.remark.value:
                self.shell.desk.do(note_remark, house.account.id, self.day.value, self.remark.value)
        except Refusal as refusal:
            QApplication.beep()
            show_text(self.message, str(refusal), "danger")
            if refusal.facts.get("field") == "on":
                self._focus_day()
            return
        self.remark.set(None)
        if text:
            self.index.set(None)
            fresh = {one.key: one for one in self.shell.desk.read(houses, [house.account.id], self._shown_month)}
            self._show([fresh.get(one.key, one) for one in self.houses.values])
            self.changed.emit()
            self._tell(fresh.get(house.key, house), taken)
        self._step(1)

    def _submit(self, house: House, on: date, index: Index | None) -> Taken | None:
        account, desk = house.account, self.shell.desk
        keys = [(account.id, meter.number) for meter in account.meters]
        if index is None:
            taken = desk.do(submit_missed, account.id, on)
        else:
            self._typed[house.key] = index
            if not all(key in self._typed for key in keys):
                return None
            try:
                taken = desk.do(submit_reading, account.id, {key[1]: self._typed[key] for key in keys}, on)
            finally:
                del self._typed[house.key]
        for key in keys:
            self._typed.pop(key, None)
        return taken

    def _tell(self, house: House, taken: Taken | None) -> None:
        name = house.account.customer.name
        if isinstance(taken, HeldReading):
            QApplication.beep()
            text = tr(
                "{name}: {index} waits for review ({doubt}). If it was mistyped, go up and type it again.",
                name=name,
                index=taken.indexes,
                doubt=name_of(DOUBTS, taken.doubt),
            )
            show_text(self.message, text, "caution")
        elif taken == "added":
            usage = volume(house.read.usage) if house.read else ""
            show_text(self.message, tr("Saved: {what}", what=f"{name} {usage}"), "good")
        else:
            text = {
                "known": tr("This round's reading is already there. Nothing was changed."),
                "idle": tr("Not supplied, and no use"),
                None: tr("Not saved: type its other meters"),
            }[taken]
            show_text(self.message, f"{name}: {text}", "info")

    def _open(self) -> None:
        if house := self.houses.current:
            self.shell.open_account(house.account.id)

    def edit_route(self) -> None:
        route = self.routes.current.route if self.routes.current else None
        name = code_field("route", tr("Route"), self._route or "")
        day = whole_field("day", tr("Day of the month"), route.day if route else None)
        reader = text_field("reader", tr("Meter reader"), route.reader if route else "")
        always = Flag(
            "on_closed_days", tr("Read on that day even if the office is closed"), bool(route and route.on_closed_days)
        )

        def run(work: Work) -> date:
            entered = Route(name.value, day.value, reader.value, always.value)
            set_route(work, entered)
            return reading_day(work, entered, month_of(work.today))

        Form(
            self.shell,
            tr("Reading day of the route"),
            [name, day, reader, always],
            run,
            effect=lambda work, due: tr("This month it is read on {day}.", day=long_date(due)),
            note=tr("Another name makes a new route. Customers are put on it from their page, or by a file."),
        )

    def print_sheet(self) -> None:
        route = self._route or ""

        def draw(desk: Desk, progress: Progress) -> Pdf:
            sheet = desk.read(route_sheet, route)
            return Pdf(sheet.title, desk.read(pdf_of, 0, sheet), "report")

        Job(self.shell, tr("Print the route sheet"), draw, lambda pdf: Preview(self.shell, [pdf]))

    def save_file(self, route: str | None) -> None:
        save_table(
            self.shell,
            f"{tr('Meter readings')} {route or ''}".strip(),
            lambda desk, path, encoding, progress: save_route_file(desk, route, path, encoding, progress),
            shift_jis=True,
        )
