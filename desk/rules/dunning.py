"""Where an account stands between a missed due date and reconnection, and what that allows."""

from datetime import date

import msgspec
from msgspec.structs import replace

from desk.model.arrears import (
    ArrearsFact,
    CaseEnded,
    HoldPlaced,
    HoldReleased,
    Reconnected,
    ReconnectionCleared,
    StopFoundWrong,
    Stopped,
    WarningDropped,
    WarningPrepared,
    WarningSent,
)
from desk.model.facts import Task
from desk.model.refusal import Refusal
from desk.rules.book import Book
from desk.rules.calendar import DAY, business_day_from, business_day_until, is_closed
from desk.terms.schema import Terms


class Arrears(msgspec.Struct, omit_defaults=True):
    prepared: WarningPrepared | None = None
    sent: list[WarningPrepared] = msgspec.field(default_factory=list)  # the letters of the open case
    holds: list[HoldPlaced] = msgspec.field(default_factory=list)
    stop: Stopped | None = None  # while supply is stopped
    cleared: ReconnectionCleared | None = None
    outages: list[tuple[Stopped, date]] = msgspec.field(default_factory=list)  # earlier stops, and the day each ended

    def apply(self, fact: ArrearsFact) -> None:
        match fact:
            case WarningPrepared():
                self.prepared = fact
            case WarningSent() if self.prepared:
                self.sent = [*self.sent, self.prepared] if self.prepared.level > 1 else [self.prepared]
                self.prepared = None
            case WarningDropped():
                self.prepared = None
            case CaseEnded():
                self.sent, self.prepared = [], None
            case HoldPlaced():
                self.holds.append(fact)
            case HoldReleased():
                self.holds = [hold for hold in self.holds if hold.id != fact.hold]
            case Stopped():
                self.stop, self.sent, self.prepared = fact, [], None
            case StopFoundWrong():
                if self.stop and self.stop.id == fact.stop:
                    self.stop = replace(self.stop, in_error=True)
                self.outages = [(stop, ended) for stop, ended in self.outages if stop.id != fact.stop]
            case ReconnectionCleared():
                self.cleared = fact
            case Reconnected() if self.stop:
                if not self.stop.in_error:
                    self.outages.append((self.stop, fact.on))
                self.stop = self.cleared = None


def open_case(arrears: Arrears, book: Book, terms: Terms, today: date) -> list[WarningPrepared]:
    """The letters that count today: none once their bills are paid or they have lapsed."""
    sent = arrears.sent
    lapsed = bool(sent) and (today - sent[-1].stop_on).days > terms.stop.lapse_days
    return sent if sent and not lapsed and book.owed_on(sent[0].bills) else []


def next_warning(arrears: Arrears, book: Book, terms: Terms, today: date) -> WarningPrepared:
    """The letter that would go out today, without its id."""
    _require_overdue_and_free(arrears, book, today)
    case = open_case(arrears, book, terms, today)
    gaps, calendar = terms.stop, terms.calendar
    if not case:
        bills = tuple(debt.id for debt in book.overdue(today))
        final_notice = DAY * (gaps.postal_days + gaps.second_gap + 1)
        earliest = max(today + DAY * (gaps.postal_days + gaps.first_gap + 1), today + DAY + final_notice)
        stop_on = business_day_from(earliest, calendar)
        second_on = max(business_day_until(stop_on - final_notice, calendar), today + DAY)
        return WarningPrepared(0, today, 1, bills, book.owed_on(bills), stop_on, second_on)
    if today <= case[-1].on:
        raise Refusal("too_early", "A warning went out on {day}. The next one needs a later day.", day=case[-1].on)
    earliest = max(case[-1].stop_on, today + DAY * (gaps.postal_days + gaps.second_gap + 1))
    bills = case[0].bills
    return WarningPrepared(0, today, 2, bills, book.owed_on(bills), business_day_from(earliest, calendar))


def require_stop_allowed(arrears: Arrears, book: Book, terms: Terms, today: date) -> tuple[int, ...]:
    """Returns the warned bills that are still owed."""
    _require_overdue_and_free(arrears, book, today)
    case = open_case(arrears, book, terms, today)
    if len(case) < 2:
        raise Refusal("not_warned", "Supply cannot be stopped before two warnings have gone out for these bills.")
    if today < case[-1].stop_on:
        raise Refusal("too_early", "Supply cannot be stopped before {day}, as the letter says.", day=case[-1].stop_on)
    if is_closed(today, terms.calendar):
        raise Refusal("holiday", "Supply is not stopped on a closed day.")
    return tuple(debt.id for debt in book.debts if debt.id in case[0].bills)


def _require_overdue_and_free(arrears: Arrears, book: Book, today: date) -> None:
    if not book.overdue(today):
        raise Refusal("not_overdue", "Nothing is overdue on this account.")
    if arrears.holds:
        raise Refusal("on_hold", "This account is on hold. No warning or stop is possible until the hold is released.")


def dunning_tasks(arrears: Arrears, book: Book, *, supplied: bool) -> list[Task]:
    tasks = [Task("hold_review", hold.review_on, note=hold.note) for hold in arrears.holds if hold.review_on]
    if arrears.stop:
        stop = arrears.stop
        if stop.in_error:
            tasks.append(Task("urgent_reconnection", stop.on))
        elif arrears.cleared or (stop.bills and not book.overdue(stop.on)):
            tasks.append(Task("reconnection", stop.on))
    elif supplied and not arrears.holds:
        tasks += _next_step(arrears, book)
    return tasks


def _next_step(arrears: Arrears, book: Book) -> list[Task]:
    if arrears.prepared:
        return [Task("send_warning", arrears.prepared.on, arrears.prepared.yen)]
    if arrears.sent and (owed := book.owed_on(arrears.sent[0].bills)):
        last = arrears.sent[-1]
        return [Task("second_warning", last.second_on, owed) if last.second_on else Task("stop", last.stop_on, owed)]
    oldest = min(book.overdue(date.max), key=lambda debt: debt.due, default=None)
    return [Task("first_warning", oldest.due + DAY, oldest.owed)] if oldest else []
