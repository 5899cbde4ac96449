"""All that has happened to an account, in one list: calls, letters, stops, changes, readings and money."""

from collections import deque
from collections.abc import Iterator
from datetime import date
from itertools import groupby
from typing import Literal, NamedTuple

from desk.base.display import short_date, volume
from desk.base.language import phrase, tr
from desk.base.stored_words import paper_title
from desk.model.audit import Posted
from desk.model.contacts import WAYS, Contact
from desk.model.contract import StatusSet
from desk.model.document import Paper
from desk.model.facts import Fact
from desk.model.ids import document_number
from desk.model.metering import Reading, ReadingCorrected
from desk.model.names import READINGS, STATUSES, name_of
from desk.operations.arrears.history import arrears_history
from desk.operations.core.work import Work
from desk.operations.money.statement import entries_of
from desk.operations.office.audit_trail import action_name, telling
from desk.operations.office.changed_details import Details
from desk.rules.account import standing_bills, standing_readings

Topic = Literal["contact", "arrears", "paper", "change", "meter", "money", "other"]
TOPICS: dict[str, str] = {
    "contact": phrase("Calls and contacts"),
    "arrears": phrase("Warnings and stops"),
    "paper": phrase("Papers"),
    "change": phrase("Changes to the contract"),
    "meter": phrase("Readings"),
    "money": phrase("Charges and payments"),
    "other": phrase("Other work"),
}


class Event(NamedTuple):
    topic: Topic
    what: str
    detail: str
    fact: Fact
    on: date | None = None  # the day it took effect; `timeline` fills in the day of entry where there is no other
    yen: int | None = None  # by which the balance moved
    balance: int | None = None
    posted: date | None = None
    clerk: str = ""


def timeline(work: Work, account_id: int) -> list[Event]:
    """In the order of entry. Work that has no words of its own here goes under its name in the audit trail."""
    history = work.log.history(account_id)
    operations = work.log.operations(sorted({one.operation for one in history}))
    teller, events = _Teller(work, account_id, [one.fact for one in history]), list[Event]()
    for operation, group in groupby(history, key=lambda one: one.operation):
        done, posted = operations[operation], list(group)
        told = [event for one in posted for event in teller.events(one.fact)] or teller.others(done.kind, posted)
        day = posted[0].posted
        events += [event._replace(on=event.on or day, posted=day, clerk=done.clerk) for event in told]
    return events


class _Teller:
    def __init__(self, work: Work, account_id: int, facts: list[Fact]) -> None:
        self._in_order = (
            deque(Event("arrears", one.what, one.detail, one.fact) for one in arrears_history(work, account_id)),
            deque(
                Event("money", one.text, "", one.movement, one.on, one.yen, one.balance)
                for one in entries_of(work, account_id)
            ),
        )
        self._contacts = work.records(Contact, account_id).copy()
        self._details, self._readings = Details(work.terms), dict[int, Reading]()
        self._standing = {reading.id: reading for reading in standing_readings(facts)}
        periods = [*(bill.period for bill in standing_bills(facts).values()), *work.account(account_id).unbilled]
        self._usage = {period.id: period.usage for period in periods}

    def events(self, fact: Fact) -> Iterator[Event]:
        for told in self._in_order:
            if told and told[0].fact == fact:
                yield told.popleft()
        for what, detail in self._details.changes(fact):
            yield Event("change", what, detail, fact)
        match fact:
            case Contact() if contact := self._contacts.pop(fact.key, None):
                yield Event("contact", tr(WAYS[contact.way]), _said(contact), contact, contact.on)
            case Paper():
                yield Event(
                    "paper", paper_title(fact.document.kind, fact.document.title), document_number(fact.id), fact
                )
            case StatusSet():
                yield Event("change", name_of(STATUSES, fact.status), fact.reason, fact, fact.on)
            case Reading():
                yield Event("meter", name_of(READINGS, fact.kind), self._read(fact), fact, fact.on)
            case ReadingCorrected():
                was = self._readings.get(fact.reading.id)
                detail = f"{_indexes(was) if was else ''} → {self._read(fact.reading)} {fact.reason}"
                yield Event("meter", tr("Reading corrected"), detail.strip(), fact, fact.reading.on)

    def others(self, kind: str, posted: list[Posted[Fact]]) -> list[Event]:
        detail = "　".join(dict.fromkeys(text for one in posted for text in telling(one.fact)))
        return [Event("other", action_name(kind), detail, posted[0].fact)]

    def _read(self, reading: Reading) -> str:
        self._readings[reading.id] = reading
        usage = self._usage.get(reading.id) if self._standing.get(reading.id) == reading else None
        return "　".join(filter(None, (_indexes(reading), "" if usage is None else volume(usage))))


def _indexes(reading: Reading) -> str:
    shown = [*(str(dial.index) for dial in reading.dials), *(str(new.index) for new in reading.fitted)]
    return tr("Index {index}", index=" / ".join(shown)) if shown else ""


def _said(contact: Contact) -> str:
    if contact.called_back:
        return tr("{text} (called back on {day})", text=contact.text, day=short_date(contact.called_back))
    if contact.call_back:
        return tr("{text} (call back on {day})", text=contact.text, day=short_date(contact.call_back))
    return contact.text
