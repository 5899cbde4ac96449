"""What the office should do next about a debt. The today list, the board and the simulator all ask here."""

from datetime import date

import msgspec

from desk.model.arrears import WarningPrepared
from desk.model.contract import Status
from desk.model.facts import Task
from desk.model.parties import Addressee
from desk.rules.account import Account
from desk.rules.arrears_state import Arrears
from desk.rules.book import Book
from desk.rules.calendar import DAY
from desk.rules.warnings import (
    Timetable,
    awaits_reconnection,
    next_instalment,
    next_reminder,
    next_warning,
    open_case,
    unlapsed,
)
from desk.terms.schema import Terms

LETTER_STEPS = ("reminder", "demand", "first_warning", "second_warning")


class Priced(msgspec.Struct):
    plan: str
    mail_to: Addressee | None = None


class Debtor(msgspec.Struct):
    """The part of an account's state that these rules read; thousands are decoded for one screen."""

    id: int
    home: int
    book: Book
    arrears: Arrears
    contract: Priced
    status: Status = "draft"
    deposit: int = 0


def next_step(debtor: Debtor | Account, timetable: Timetable, today: date) -> Task | None:
    """Due today only if the guards allow it today; otherwise on the day they will, if nothing is paid."""
    arrears, book = debtor.arrears, debtor.book
    if debtor.status not in ("active", "closed") or arrears.holds:
        return None
    first = _reaches_minimum(book, timetable.policy.minimum)
    if instalment := next_instalment(arrears.promise, book):
        first = first and max(first, instalment[0] + DAY)
    letter = arrears.prepared
    if letter and not letter.proceeding and letter.on == today and letter.yen == book.owed_on(letter.bills):
        return Task("send_warning", today, letter.yen)
    if first is None:
        return None
    if debtor.status == "closed":
        return _demand(debtor, first, max(first, today))
    step = _step_from(debtor, timetable, first, max(first, today))
    if debtor.deposit and (day := set_off_day(debtor, timetable)) and max(first, day) <= max(step.due, today):
        return Task("set_off", max(first, day), min(debtor.deposit, step.yen))
    if debtor.deposit and step.kind == "stop":
        return Task("set_off", max(step.due, set_off_day(debtor, timetable) or today), min(debtor.deposit, step.yen))
    return step


def _demand(debtor: Debtor | Account, first: date, day: date) -> Task | None:
    """To someone who left owing. A deposit is returned first, and a letter that came back needs a new address."""
    arrears, book = debtor.arrears, debtor.book
    if debtor.deposit or arrears.returned:
        return None
    last = arrears.reminded
    again = last.stop_on if last and last.left and book.owed_on(last.bills) else first
    return Task("demand", max(first, again), sum(debt.owed for debt in book.overdue(max(day, again))))


def proposed_letter(debtor: Debtor | Account, timetable: Timetable, today: date, step: str) -> WarningPrepared:
    """For one of `LETTER_STEPS`."""
    if step in ("reminder", "demand"):
        return next_reminder(debtor.arrears, debtor.book, timetable, today, left=step == "demand")
    return next_warning(debtor.arrears, debtor.book, timetable, today)


def _step_from(debtor: Debtor | Account, timetable: Timetable, first: date, day: date) -> Task:
    arrears, book, terms = debtor.arrears, debtor.book, timetable.terms
    case = open_case(arrears, book, terms, day)
    owed = book.owed_on(case[-1].bills) if case else sum(debt.owed for debt in book.overdue(day))
    if arrears.returned:
        return Task("returned_letter", max(first, case[-1].on + DAY if case else first), owed, arrears.returned.note)
    if len(case) == 1:
        return Task("second_warning", max(first, case[0].second_on or day), owed)
    if case:
        earliest = max(first, timetable.earliest_stop(case), arrears.order.day if arrears.order else first)
        stop_on = timetable.stop_day_from(max(earliest, day))
        if unlapsed(case, terms, stop_on):
            return Task("stop", earliest if stop_on == day else stop_on, owed)
    if arrears.sent and book.owed_on(arrears.sent[-1].bills):
        return Task("first_warning", max(first, arrears.sent[-1].stop_on + DAY * (terms.stop.lapse_days + 1)), owed)
    if arrears.reminded and book.owed_on(arrears.reminded.bills):
        return Task("first_warning", max(first, arrears.reminded.stop_on), owed)
    return Task("reminder" if timetable.policy.reminder_days else "first_warning", first, owed)


def _reaches_minimum(book: Book, minimum: int) -> date | None:
    total = 0
    for due, owed in sorted((debt.due, debt.owed) for debt in book.debts if debt.can_stop):
        total += owed
        if total >= minimum:
            return due + DAY
    return None


def set_off_day(debtor: Debtor | Account, timetable: Timetable) -> date | None:
    """From when the deposit may go to overdue bills; None while the terms' demand is still to be made."""
    wait, arrears = timetable.terms.deposit.demand_days, debtor.arrears
    if not wait or debtor.status != "active":
        return date.min
    letters = (letter for letter in (arrears.reminded, *arrears.sent) if letter and debtor.book.owed_on(letter.bills))
    return next((letter.on + DAY * (timetable.postal_days + wait + 1) for letter in letters), None)


def deposit_deadline(account: Account, terms: Terms) -> date | None:
    """The last day on which the terms let the company hold it, once that is known."""
    agreed, days = account.arrears.deposit, terms.deposit.days_after_closing
    limits = agreed.until if agreed else None, account.closed_on + DAY * days if account.closed_on and days else None
    return min(filter(None, limits), default=None)


def stage_of(debtor: Debtor | Account, timetable: Timetable, today: date) -> str:
    if debtor.status == "closed":
        return "closed"
    if debtor.arrears.stop:
        return "to_reconnect" if awaits_reconnection(debtor.arrears, debtor.book) else "stopped"
    case = open_case(debtor.arrears, debtor.book, timetable.terms, today)
    if len(case) < 2:
        return "first" if case else "overdue"
    return "stop_due" if today >= timetable.earliest_stop(case) and not debtor.arrears.returned else "second"


def marks_of(debtor: Debtor | Account, timetable: Timetable, today: date, overdue: int) -> tuple[str, ...]:
    """Why the usual course may not apply."""
    arrears, instalment = debtor.arrears, next_instalment(debtor.arrears.promise, debtor.book)
    marks = (
        arrears.stop and arrears.stop.in_error and "wrong",
        arrears.holds and "hold",
        instalment and ("promise" if today <= instalment[0] else "broken"),
        arrears.care and "care",
        debtor.status == "active" and overdue < timetable.policy.minimum and "small",
        arrears.sent and not unlapsed(arrears.sent, timetable.terms, today) and "lapsed",
        arrears.order and "ordered",
        debtor.book.frozen and "bankrupt",
        debtor.status == "closed" and (arrears.returned or not debtor.contract.mail_to) and "unreached",
    )
    return tuple(mark for mark in marks if isinstance(mark, str))
