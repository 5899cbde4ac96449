"""The diary of opening and closing visits."""

from collections.abc import Callable
from contextlib import suppress
from datetime import date

from desk.base.display import long_date
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.agreements import SLOTS
from desk.model.contract import LIVE
from desk.operations.contracts.visits import (
    Booking,
    VisitDay,
    bookings_on,
    days_left_open,
    round_sheet,
    set_capacity,
    slot_name,
    usual_capacity,
    visit_days,
    visit_name,
)
from desk.rules.account import Account
from desk.ui.contracts.looks import call_off_look, order_look, record_look
from desk.ui.contracts.tap_forms import (
    cancel_the_booking,
    carry_out,
    move_booking,
)
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Page, Shell, in_status
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button, column, label, row
from desk.ui.widgets.entry import Entry
from desk.ui.widgets.fields import Choice, date_field, whole_field
from desk.ui.widgets.flow import Flow
from desk.ui.widgets.grid import Grid

_DAYS_SHOWN = 21
_Run = Callable[[Shell, Account], None]
_FOR_A_LOOK: dict[_Run, _Run] = {carry_out: record_look, move_booking: order_look, cancel_the_booking: call_off_look}


class VisitsPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._starts_on: date | None = None
        self.first = date_field("first", tr("Show from"))
        self.first.edit.setPlaceholderText(tr("Today, if left blank"))
        self.first.on_change(self.refresh)
        self.bookings: Grid[Booking] = Grid(
            tr("Visits of the day"),
            (tr("Half of the day"), tr("Kind of visit"), tr("Name"), tr("Address"), tr("Note")),
            lambda booking: (
                slot_name(booking.visit) or ("" if booking.visit.retailer else tr("No slot")),
                visit_name(booking.visit),
                booking.account.customer.name,
                booking.account.premises.full_address,
                booking.visit.retailer or booking.visit.note,
            ),
            stretch=3,
            empty=tr("Nothing is booked for this day. Find a customer above to book an opening or closing."),
            chosen=lambda booking: self._on_booking(carry_out),
        )
        self.days: Grid[VisitDay] = Grid(
            tr("Visit days"),
            (tr("Date"), *(tr(name) for name in SLOTS.values()), tr("No slot")),
            lambda day: (long_date(day.day), *(_use_text(*use) for use in day.use), str(day.others or "")),
            numeric=(1, 2, 3),
            stretch=0,
            tone=lambda day: _tone(day, shell.desk.today),
            identity=lambda day: day.day,
            moved=self._show_day,
            chosen=lambda day: self.bookings.setFocus(),
        )
        self.days.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 50)
        self._for_a_booking = [
            button(tr("Record the result"), lambda: self._on_booking(carry_out), main=True, name="carry_out"),
            button(tr("Move the booking"), lambda: self._on_booking(move_booking), name="move"),
            button(tr("Cancel the booking"), lambda: self._on_booking(cancel_the_booking), name="cancel"),
            button(
                tr("Open the account"), lambda: self._on_booking(lambda _, a: shell.open_account(a.id)), name="open"
            ),
        ]
        self._sheet = button(tr("Round sheet"), self.print_sheet, name="sheet")
        left = column(
            Entry([self.first]),
            self.days,
            row(self._sheet, button(tr("Visit capacity"), self.set_capacity, name="capacity"), None),
        )
        lists = row(left, column(self.bookings, Flow(*self._for_a_booking)))
        lists.setStretch(1, 1)
        self.setLayout(column(label(tr("Openings and closings"), "title"), lists))
        self.first_focus = self.days

    def refresh(self) -> None:
        desk, first = self.shell.desk, None
        with suppress(Refusal):  # half typed
            first = self.first.optional
        left_open = [] if first else desk.read(days_left_open)
        self.days.show_values([*left_open, *desk.read(visit_days, first or desk.today, _DAYS_SHOWN)])
        if self._starts_on != (first or desk.today):
            self._starts_on = first or desk.today
            self.days.selectRow([one.day for one in self.days.values].index(self._starts_on))

    def _show_day(self) -> None:
        day = self.days.current
        self.bookings.show_values(self.shell.desk.read(bookings_on, day.day) if day else [])
        for made in (*self._for_a_booking, self._sheet):
            made.setEnabled(bool(self.bookings.values))

    def _on_booking(self, run: _Run) -> None:
        if booking := self.bookings.current:
            run = _FOR_A_LOOK.get(run, run) if booking.visit.kind == "look" else run
            run(self.shell, self.shell.desk.read(lambda work: work.account(booking.account.id)))

    def print_sheet(self) -> None:
        if day := self.days.current:
            show_papers(self.shell, 0, [self.shell.desk.read(round_sheet, day.day)])

    def set_capacity(self) -> None:
        usual, chosen = self.shell.desk.read(usual_capacity), self.days.current
        only = [(chosen.day, tr("Only {day}", day=long_date(chosen.day)))] if chosen else []
        day = Choice("day", tr("Applies to"), [(None, tr("Every business day")), *only])
        morning = whole_field("morning", tr("Morning"), usual.morning)
        afternoon = whole_field("afternoon", tr("Afternoon"), usual.afternoon)
        Form(
            self.shell,
            tr("Visit capacity"),
            [day, morning, afternoon],
            lambda work: set_capacity(work, morning.value, afternoon.value, day.value),
            note=tr("How many doors this office can visit. A closed day has none, unless it is given its own."),
        )


def _use_text(booked: int, capacity: int) -> str:
    return f"{booked}/{capacity}" if booked or capacity else "-"


def _tone(day: VisitDay, today: date) -> str:
    if day.day < today and (day.others or any(booked for booked, _ in day.use)):
        return "caution"
    if any(booked > capacity for booked, capacity in day.use):
        return "danger"
    return "" if any(capacity for _, capacity in day.use) else "muted"


coming, live = in_status("applied", "accepted"), in_status(*LIVE)
