"""The rows of the registers that list what happened: payments, openings and closings, stops, and warnings."""

from collections.abc import Callable, Iterator
from datetime import date, timedelta
from typing import NamedTuple

from desk.base.language import tr
from desk.model.agreements import TapVisit
from desk.model.arrears import CaseEnded, Reconnected, Stopped, WarningPrepared, WarningSent, WrittenOff
from desk.model.arrears_names import GROUNDS
from desk.model.lists import RowKind
from desk.model.money import Payment, Reversal
from desk.model.names import name_of
from desk.operations.books.accounting_months import Cuts
from desk.operations.books.entries import NOT_MONEY
from desk.operations.core.work import Work
from desk.operations.reports.spans import Span
from desk.store.lists import facts_since, openings_and_closings, payments_posted


class Event(NamedTuple):
    account: int
    on: str
    what: str
    yen: int = 0
    note: str = ""


# Where each field that belongs to the event, and not to its account, stands in it.
PLACES = {"on": 1, "channel": 2, "change": 2, "work": 2, "outcome": 2, "yen": 3, "note": 4}


def payments(work: Work, span: Span) -> Iterator[Event]:
    """As month end counts them: by the month of entry, with each reversal as a line below zero."""
    cuts = Cuts(work)
    for _, day in cuts.days([Payment], cuts.first_day(span.first), span.last_day):
        for account, operation, paid in payments_posted(work.log.engine, day):
            if paid.channel not in NOT_MONEY and span.first <= cuts.month_for(operation, day) <= span.last:
                yield Event(account, paid.on.isoformat(), paid.channel, paid.yen, paid.note)
    for month, account, back in first_reversals(work, cuts):
        if back.channel not in NOT_MONEY and span.first <= month <= span.last:
            note = tr("Reversed: {reason}", reason=back.reason)
            yield Event(account, back.on.isoformat(), back.channel, -back.yen, note)


def first_reversals(work: Work, cuts: Cuts) -> list[tuple[str, int, Reversal]]:
    """With their months and accounts. Two offices may each reverse one payment; it comes back once."""
    found = [
        (cuts.month_for(posted.operation, posted.posted), posted.subject, posted.fact)
        for posted in work.log.posted_between(Reversal, date.min, date.max)
    ]
    return list({one[2].payment: one for one in sorted(found, key=lambda one: one[0], reverse=True)}.values())


def supply(work: Work, span: Span) -> Iterator[Event]:
    visits = work.log.posted_between(TapVisit, span.first_day, date.max)
    retailers = {(one.subject, str(one.fact.kind)): one.fact.retailer for one in visits if one.fact.state == "done"}
    for account, day, kind in openings_and_closings(work.log.engine, span.first_day, span.last_day):
        retailer = retailers.get((account, kind), "")
        switch = "switch_in" if kind == "opening" else "switch_out"
        yield Event(account, day, switch if retailer else kind, note=retailer)


def stops(work: Work, span: Span) -> Iterator[Event]:
    for posted in facts_since(work.log.engine, (Stopped, Reconnected), span.first_day):
        match posted.fact:
            case Stopped(on=on, ground=ground) if span.first_day <= on <= span.last_day:
                yield Event(posted.subject, on.isoformat(), "stop", note=name_of(GROUNDS, ground))
            case Reconnected(on=on) if span.first_day <= on <= span.last_day:
                yield Event(posted.subject, on.isoformat(), "reconnection")


def warnings(work: Work, span: Span) -> Iterator[Event]:
    """Each first warning for the account's own arrears that was sent in these months, and how its case ended."""
    kinds = (WarningPrepared, WarningSent, CaseEnded, Stopped, WrittenOff)
    prepared: dict[int, WarningPrepared] = {}
    cases: dict[int, Event] = {}
    final: set[int] = set()
    for posted in facts_since(work.log.engine, kinds, span.first_day - timedelta(31)):
        account, ended, opened = posted.subject, "", None
        match posted.fact:
            case WarningPrepared() as letter if letter.level and not letter.proceeding:
                prepared[letter.id] = letter
            case WarningSent(warning=sent) if sent in prepared:
                letter = prepared.pop(sent)
                if letter.level > 1:
                    final.add(account)
                else:
                    ended, opened = "other", letter
            case CaseEnded(reason="paid"):
                ended = "paid_final" if account in final else "paid_first"
            case Stopped():
                ended = "stopped"
            case CaseEnded() | WrittenOff():
                ended = "other"
        if ended:
            final.discard(account)
            if account in cases:
                yield cases.pop(account)._replace(what=ended)
        if opened and span.first_day <= opened.on <= span.last_day:
            cases[account] = Event(account, opened.on.isoformat(), "open", opened.yen)
    yield from cases.values()


SOURCES: dict[RowKind, Callable[[Work, Span], Iterator[Event]]] = {
    "payments": payments,
    "supply": supply,
    "stops": stops,
    "warnings": warnings,
}
