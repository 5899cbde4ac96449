"""What will happen to an account: the real operations, run day by day on work that is never saved."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from math import ceil

from msgspec.structs import replace

from desk.model.company import MonthPrices
from desk.model.ids import COMPANY
from desk.model.money import LATE_KINDS, Charge
from desk.model.months import month_of, shift_month
from desk.model.names import charge_name
from desk.model.refusal import Refusal
from desk.operations.guards import account_in
from desk.operations.operation import operation
from desk.operations.payments import record_payment
from desk.operations.prices import latest_prices
from desk.operations.stops import reconnect, stop_supply
from desk.operations.warnings import warn
from desk.operations.work import Work
from desk.rules.account import Account
from desk.rules.calendar import DAY, is_closed
from desk.rules.dunning import open_case
from desk.rules.reconnection import reconnection_price

_HORIZON = 120 * DAY
_FURTHEST = 730 * DAY


@dataclass(frozen=True)
class Event:
    on: date
    kind: str  # early_ends, due, payment, late_charge, first_warning, second_warning, stop or reconnection
    yen: int
    balance: int
    detail: str = ""


@dataclass
class Course:
    events: list[Event] = field(default_factory=list)
    stop_on: date | None = None
    to_avoid_stop: int = 0  # the warned bills still owed on the eve of the stop
    to_reconnect: int = 0  # on the stop day, or after the last payment if that is later
    balance: int = 0


@operation
def simulate(work: Work, account_id: int, payments: Sequence[tuple[date, int]] = ()) -> Course:
    """Supposes that the office acts on the first day it may, and that nothing is paid but `payments`."""
    if not work.scratch:
        raise RuntimeError("A simulation is run through Desk.read.")
    account, start = account_in(work, account_id, "active", "stopped", "closed"), work.today
    if any(not start <= day <= start + _FURTHEST for day, _ in payments):
        raise Refusal("bad_date", "Choose a day from today to two years ahead.", field="on")
    course = Course()
    if account.status == "stopped":
        course.to_reconnect = reconnection_price(account, work.terms, start).needed
    last = max([start, *(day for day, _ in payments)]) + _HORIZON
    while work.today <= last:
        for day, yen in payments:
            if day == work.today:
                _pay(work, account, yen, course)
        _note_deadlines(work, account, course)
        if account.status == "active" and not is_closed(work.today, work.terms.calendar):
            with suppress(Refusal):
                _act(work, account, course)
        work.today += DAY
    work.today, course.balance = start, account.book.balance
    return course


def _note(course: Course, work: Work, account: Account, kind: str, yen: int, detail: str = "") -> None:
    course.events.append(Event(work.today, kind, yen, account.book.balance, detail))


def _note_deadlines(work: Work, account: Account, course: Course) -> None:
    for debt in account.book.debts:
        for kind, day in (("early_ends", debt.deadlines.early_until), ("due", debt.due)):
            if day == work.today:
                _note(course, work, account, kind, debt.owed, charge_name(debt.charge))


def _pay(work: Work, account: Account, yen: int, course: Course) -> None:
    known, stopped = len(work.added), account.status == "stopped"
    price = reconnection_price(account, work.terms, work.today)
    reconnects = stopped and yen >= price.needed
    if reconnects:
        reconnect(
            work, account.id, {counting.meter.number: counting.index for counting in account.metering.meters}, yen
        )
    else:
        record_payment(work, account.id, yen)
    _note(course, work, account, "payment", yen)
    for _, fact in work.added[known:]:
        if isinstance(fact, Charge) and fact.kind in LATE_KINDS:
            _note(course, work, account, "late_charge", fact.yen, charge_name(fact))
    if reconnects:
        _note(course, work, account, "reconnection", price.fee)
    if stopped:
        course.to_reconnect = price.needed if reconnects else reconnection_price(account, work.terms, work.today).needed


def _act(work: Work, account: Account, course: Course) -> None:
    case = open_case(account.arrears, account.book, work.terms, work.today)
    if not account.book.overdue(work.today):
        return
    if not case or (case[-1].second_on and work.today >= case[-1].second_on):
        warning, _ = warn(work, account.id)
        _note(course, work, account, "second_warning" if case else "first_warning", warning.yen)
    elif len(case) > 1 and work.today >= case[-1].stop_on:
        owed = account.book.owed_on(case[0].bills)
        _carry_prices_forward(work)
        stop_supply(work, account.id, _expected_indexes(account, work.today), rollover=True, confirmed=True)
        course.stop_on, course.to_avoid_stop = work.today, owed
        course.to_reconnect = reconnection_price(account, work.terms, work.today).needed
        _note(course, work, account, "stop", course.to_reconnect)


def _carry_prices_forward(work: Work) -> None:
    entered = work.records(MonthPrices)
    latest = latest_prices(work)
    for month in (shift_month(month_of(work.today), ahead) for ahead in (-1, 0, 1)):
        if month not in entered:
            work.add(COMPANY, replace(latest, month=month))


def _expected_indexes(account: Account, day: date) -> dict[str, int]:
    """At the last period's daily rate, all of it on the first meter."""
    metering, indexes = account.metering, {}
    used = (
        metering.last.usage * ((day - metering.meters[0].since).days + 1) // metering.last.days if metering.last else 0
    )
    for counting in metering.meters:
        indexes[counting.meter.number], used = (ceil(counting.index) + used) % 10**counting.meter.digits, 0
    return indexes
