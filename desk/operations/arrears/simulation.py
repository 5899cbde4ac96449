"""What will happen to an account: the real operations, run day by day on work that is never saved."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from math import ceil
from typing import Literal, NamedTuple

from msgspec.structs import replace

from desk.base.display import volume
from desk.base.language import tr
from desk.base.months import add_months, month_of, shift_month
from desk.base.refusal import Refusal
from desk.model.arrears_names import SUPPOSED
from desk.model.billing import Bill
from desk.model.company import MonthPrices
from desk.model.contract import LIVE, Application, Applied, Contract, Contracted, HeldOption, Method, StatusSet
from desk.model.ids import COMPANY
from desk.model.metering import Fitted, Reading
from desk.model.money import GAS_KINDS, LATE_KINDS, Charge
from desk.model.names import CHARGES, charge_name, name_of
from desk.model.parties import Customer, Meter, Premises
from desk.model.volumes import Volume, cut_to_step, plain
from desk.operations.arrears.deposits import set_off_deposit
from desk.operations.arrears.policy import timetable
from desk.operations.arrears.stops import reconnect, stop_supply
from desk.operations.arrears.warnings import (
    confirm_warning_sent,
    place_hold,
    prepare_reminder,
    prepare_warning,
    release_hold,
)
from desk.operations.billing.issuing import issue_bills
from desk.operations.billing.prices import figures_of, latest_prices, with_figures
from desk.operations.billing.reading_days import next_reading_day
from desk.operations.core.desk import Desk
from desk.operations.core.guards import account_in
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.metering.readings import record_reading
from desk.operations.money.payments import record_payment
from desk.rules.account import Account
from desk.rules.book import Debt, Part
from desk.rules.calendar import DAY, is_closed
from desk.rules.discounts import require_sound_holdings
from desk.rules.fuel import is_entered
from desk.rules.late import late_charge
from desk.rules.metering import require_sound_meter
from desk.rules.proposals import next_step
from desk.rules.reconnection import reconnection_price

FURTHEST = 730 * DAY
MOST_USAGE = 999_999
_GIVE_UP = 3 * FURTHEST
_LETTERS = ("reminder", "first_warning", "second_warning")  # by level


class Supposition(NamedTuple):
    on: date
    kind: Literal["payment", "reading", "hold", "release"]
    amount: Volume | None = None  # yen or m³; None for all that is asked for that day, or for the usual usage


@dataclass(frozen=True)
class Invented:
    """A customer who has always paid, and whose meter has just been read."""

    plan: str
    method: Method
    usage: Volume
    read_on: date
    contract_max: int = 0
    options: tuple[str, ...] = ()
    quantities: tuple[tuple[str, int], ...] = ()
    capacity: Decimal | None = None  # of the meter, m³/h


@dataclass(frozen=True)
class Event:
    on: date
    kind: str  # named for people in desk.model.arrears_names
    yen: int
    balance: int
    detail: str = ""
    supposition: int | None = None  # its place among those given


@dataclass
class Course:
    start: date
    opening_balance: int = 0
    events: list[Event] = field(default_factory=list)
    states: list[tuple[date, str]] = field(default_factory=list)  # from each day: clear, overdue, held or stopped
    stop_on: date | None = None  # the first
    to_avoid_stop: int = 0  # the warned bills still owed on the eve of that stop
    to_reconnect: int = 0  # on that day
    still_needed: int | None = None  # if it ends stopped: for reconnection, after the last thing that happened to it
    balance: int = 0
    late_to_come: int = 0  # what paying the unpaid bills on `judged_on` would add
    judged_on: date | None = None

    def total(self, kind: str) -> int:
        return sum(event.yen for event in self.events if event.kind == kind)

    def day_of(self, kind: str) -> date | None:
        return next((event.on for event in self.events if event.kind == kind), None)

    @property
    def extra_cost(self) -> int:
        return self.late_charges + self.total("fee")

    @property
    def late_charges(self) -> int:
        return self.total("late_charge") + self.late_to_come

    @property
    def end(self) -> date:
        return self.events[-1].on if self.events else self.start


@operation
def simulate(
    work: Work, subject: int | Invented, suppositions: Sequence[Supposition] = (), until: date = date.min
) -> Course:
    """Supposes that the office acts on the first business day it may, and that nothing happens but `suppositions`.

    On any one day they come before the office, so money paid on the stop day still averts the stop.
    Late charges still to come are counted as on the course's last day, or on `until` if that is later.
    """
    if not work.scratch:
        raise RuntimeError("A simulation is run through Desk.read.")
    today = work.today
    try:
        if isinstance(subject, Invented):
            work.today = subject.read_on
            account = _invent(work, subject, today)
        else:
            account = account_in(work, subject, *LIVE, "closed")
        if any(not work.today <= one.on <= work.today + FURTHEST for one in suppositions):
            raise Refusal("bad_date", "Choose a day from {day} to two years after it.", day=work.today, field="on")
        course = _Run(work, account).through(suppositions)
        course.judged_on = max(until, work.today)
        course.late_to_come = sum(_late_if_paid(work, debt, course.judged_on) for debt in account.book.debts)
        return course
    finally:
        work.today = today


def compare(desk: Desk, subject: int | Invented, courses: Sequence[Sequence[Supposition]]) -> list[Course]:
    """Interest grows by the day, so all of them count it up to the same one."""
    first = [desk.read(simulate, subject, one) for one in courses]
    last = max(course.judged_on or date.min for course in first)
    return [
        desk.read(simulate, subject, one, last) if course.judged_on != last and course.balance > 0 else course
        for one, course in zip(courses, first, strict=True)
    ]


def _late_if_paid(work: Work, debt: Debt, day: date) -> int:
    bill = debt.charge
    if bill.kind not in GAS_KINDS or bill.base <= 0:
        return 0
    return late_charge(work.terms_of(bill.edition), bill.base, debt.deadlines, [*debt.parts, Part(0, day, debt.owed)])


def monthly_readings(work: Work, subject: int | Invented, count: int = 3) -> list[Supposition]:
    """The next regular readings, at the usual usage."""
    if isinstance(subject, Invented):
        return [Supposition(add_months(subject.read_on, ahead + 1), "reading") for ahead in range(count)]
    account = work.account(subject)
    days = [max(work.today, next_reading_day(work, account))]
    while len(days) < count:
        days.append(next_reading_day(work, account, days[-1]))
    return [Supposition(day, "reading") for day in days]


def _invent(work: Work, invented: Invented, today: date) -> Account:
    if abs(invented.read_on - today) > FURTHEST:
        raise Refusal("bad_date", "Choose a day within two years of today.", field="read_on")
    _require_usage(invented.usage, "usage")
    account_id, meter, opened = work.new_id(), Meter("-", 9, capacity=invented.capacity), add_months(work.today, -12)
    contract = Contract(
        invented.plan,
        invented.method,
        contract_max=invented.contract_max,
        options=tuple(map(HeldOption, invented.options)),
        quantities=tuple(Contracted(*stated) for stated in invented.quantities),
    )
    require_sound_holdings(work.terms, contract)
    require_sound_meter(meter)
    application = Application(Customer(work.new_id(), "-"), Premises(work.new_id(), "-"), contract, (meter,))
    work.add(
        account_id,
        Applied("-", work.site.site, opened, application),
        StatusSet("active", opened),
        Reading(work.new_id(), add_months(work.today, -1), "carried", fitted=(Fitted(meter, 0),)),
    )
    record_reading(work, account_id, invented.usage, confirmed=True)
    return work.account(account_id)


def _require_usage(usage: Volume, field: str) -> None:
    if not 0 <= usage <= MOST_USAGE:
        raise Refusal("bad_usage", "Enter a usage from 0 to {most:,} m³.", most=MOST_USAGE, field=field)


class _Run:
    def __init__(self, work: Work, account: Account) -> None:
        self.work, self.account = work, account
        self.course = Course(work.today, account.book.balance)
        self._needed = self._price()

    def through(self, suppositions: Sequence[Supposition]) -> Course:
        work, account, course = self.work, self.account, self.course
        if account.unbilled:
            self._enter_prices()
            self._note_bills(issue_bills(work, account.id), "bill")
        last, busy = max((one.on for one in suppositions), default=work.today), True
        while busy and work.today < course.start + _GIVE_UP:
            for at, one in enumerate(suppositions):
                if one.on == work.today:
                    self._suppose(at, one)
            pending = self._act()
            self._note_deadlines()
            self._note_state()
            busy = pending or work.today < last or any(debt.due >= work.today for debt in self.account.book.debts)
            work.today += DAY
        course.balance = self.account.book.balance
        course.still_needed = self._needed if self.account.status == "stopped" else None
        return course

    def _note(self, kind: str, yen: int = 0, detail: str = "", at: int | None = None, later: int = 0) -> None:
        """`later` is what the events that follow it will add to the balance."""
        self.course.events.append(Event(self.work.today, kind, yen, self.account.book.balance - later, detail, at))

    def _note_deadlines(self) -> None:
        for debt in self.account.book.debts:
            for kind, day in (("early_ends", debt.deadlines.early_until), ("due", debt.due)):
                if day == self.work.today:
                    self._note(kind, debt.owed, charge_name(debt.charge))

    def _note_state(self) -> None:
        account, states = self.account, self.course.states
        state = "overdue" if account.book.overdue(self.work.today) else "clear"
        state = "stopped" if account.status == "stopped" else "held" if account.arrears.holds else state
        if not states or states[-1][1] != state:
            states.append((self.work.today, state))

    def _note_bills(self, bills: list[Bill], kind: str, at: int | None = None) -> None:
        for bill in bills:
            self._note(kind, bill.total, volume(bill.period.usage), at)

    def _note_money(self, known: int, kind: str, yen: int, at: int | None = None) -> None:
        """Then the charges that it gave rise to, among the facts added since `known`."""
        kinds = (*LATE_KINDS, "reconnection_fee")
        charges = [fact for _, fact in self.work.added[known:] if isinstance(fact, Charge) and fact.kind in kinds]
        later = sum(charge.yen for charge in charges)
        self._note(kind, yen, at=at, later=later)
        for charge in charges:
            later -= charge.yen
            late = charge.kind in LATE_KINDS
            detail = name_of(CHARGES, charge.kind) if late else ""
            self._note("late_charge" if late else "fee", charge.yen, detail, later=later)

    def _price(self) -> int:
        return reconnection_price(self.account, self.work.terms, self.work.today).needed

    def _may_reconnect(self) -> bool:
        arrears = self.account.arrears
        return self.account.status == "stopped" and bool(
            arrears.stop and not arrears.proceeding(arrears.stop.proceeding)
        )

    def _suppose(self, at: int, one: Supposition) -> None:
        work, account = self.work, self.account
        try:
            if one.kind == "payment":
                self._pay(at, None if one.amount is None else int(one.amount))
            elif one.kind == "reading":
                _require_usage(one.amount or 0, "amount")
                self._enter_prices()
                record_reading(work, account.id, self._indexes(one.amount), rollover=True, confirmed=True)
                self._note_bills(issue_bills(work, account.id), "reading", at)
            else:
                place_hold(work, account.id, "other") if one.kind == "hold" else release_hold(work, account.id)
                self._note(one.kind, at=at)
        except Refusal as refusal:
            self._note("refused", detail=f"{tr(SUPPOSED[one.kind])}: {refusal}", at=at)

    def _pay(self, at: int, amount: int | None) -> None:
        work, account, known = self.work, self.account, len(self.work.added)
        reconnectable = self._may_reconnect() and not account.arrears.cleared
        if amount is None:
            amount = self._price() if reconnectable else account.book.owed
            if not amount:
                raise Refusal("nothing_owed", "Nothing is owed.")
        record_payment(work, account.id, amount, for_reconnection=True)
        self._note_money(known, "payment", amount, at)
        self._needed = self._price()

    def _act(self) -> bool:
        """Does the office's work of the day. Returns whether any is still to come."""
        work, account, rules = self.work, self.account, timetable(self.work)
        closed = is_closed(work.today, work.terms.calendar)
        if self._may_reconnect() and not self._price():
            if closed:
                return True
            known = len(work.added)
            reconnect(work, account.id, {one.meter.number: one.index for one in account.metering.meters})
            self._note_money(known, "reconnection", 0)
        if account.status == "closed":
            return False  # demands come again every two months, and change nothing
        while (step := next_step(account, rules, work.today)) and step.due <= work.today and not closed:
            if step.kind == "set_off":
                known, held = len(work.added), account.deposit
                set_off_deposit(work, account.id)
                self._note_money(known, "set_off", held - account.deposit)
                continue
            self._stop(step.yen) if step.kind == "stop" else self._write(step.kind)
            break
        return step is not None

    def _write(self, step: str) -> None:
        if step != "send_warning":
            (prepare_reminder if step == "reminder" else prepare_warning)(self.work, self.account.id)
        letter = confirm_warning_sent(self.work, self.account.id)
        self._note(_LETTERS[letter.level], letter.yen)

    def _stop(self, warned: int) -> None:
        course, before = self.course, self.account.book.balance
        self._enter_prices()
        bills = stop_supply(self.work, self.account.id, self._indexes(), rollover=True, confirmed=True).bills
        self._needed = self._price()
        if not course.stop_on:
            course.stop_on, course.to_avoid_stop, course.to_reconnect = self.work.today, warned, self._needed
        self._note("stop", warned, later=self.account.book.balance - before)
        self._note_bills(bills, "bill")

    def _enter_prices(self) -> None:
        """The latest stand in for those not yet known."""
        work = self.work
        entered, latest = work.records(MonthPrices), latest_prices(work)
        days = (work.today, *(period.end for period in self.account.unbilled))
        district = work.terms.district_of(self.account.contract.plan)
        for month in sorted({shift_month(month_of(day), ahead) for day in days for ahead in (0, 1)}):
            if month not in entered:
                work.add(COMPANY, replace(latest, month=month))
            elif not is_entered(entered[month], district):
                work.add(COMPANY, with_figures(entered[month], figures_of(latest, district)))

    def _indexes(self, usage: Volume | None = None) -> dict[str, Volume]:
        """All of it on the first meter; by default at the last period's daily rate, and never under an estimate."""
        metering, indexes = self.account.metering, {}
        step = self.work.terms.step_of(self.account.contract.plan)
        if usage is None:
            last, months = metering.last, self.account.monthly_usage()
            used, days = (last.usage, last.days) if last else (next(reversed(months.values()), 0), 30)
            usage = cut_to_step(used * max(0, (self.work.today - metering.start).days + 1), step, days)
        usage += sum(period.usage for period in metering.estimates)
        for counting in metering.meters:
            indexes[counting.meter.number], usage = (
                plain((ceil(counting.index / Decimal(step)) * step + usage) % 10**counting.meter.digits),
                0,
            )
        return indexes
