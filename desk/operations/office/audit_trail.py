"""Who did what, where and when."""

import tomllib
from collections.abc import Callable, Iterator
from datetime import date
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Any

from msgspec import Struct

from desk.base.display import short_date, volume, yen
from desk.base.language import language, phrase, tr
from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.base.resources import RESOURCES
from desk.model.audit import Operation
from desk.model.facts import Value
from desk.model.ids import COMPANY, document_number, split_id
from desk.model.parties import BankAccount
from desk.model.staff import ROLES
from desk.operations.core.offices import office_name
from desk.operations.core.operation import require_manager, role_of
from desk.operations.core.work import Work
from desk.operations.office.finding import find_accounts
from desk.rules.search_keys import search_key, search_words
from desk.store import audit_trail as trail

MOST_SHOWN = 500
HEADINGS = (
    phrase("Business day"),
    phrase("Time entered"),
    phrase("Staff name"),
    phrase("What was done"),
    phrase("Customer concerned"),
    phrase("Entered at office"),
    phrase("Computer"),
)
# Only these fields are ever shown, so that no hash, key or bank account number can be, whatever facts are added later.
_SHOWN: dict[str, Callable[[Any], str]] = {
    "yen": yen,
    "total": yen,
    "usage": volume,
    "on": short_date,
    "role": lambda role: tr(ROLES[role]) if role in ROLES else "",
    **dict.fromkeys(("name", "title", "label", "month", "reason", "note", "backup", "folder"), str),
}


class Search(Struct, frozen=True):
    first: date
    last: date
    words: str = ""  # of the staff name, the computer or what was done
    customer: str = ""  # anything the search box takes


class TrailEntry(Struct, frozen=True):
    operation: Operation
    accounts: int
    customer: str  # number and name, or how many there were
    office: str
    account: int = 0  # if it concerned just one

    @property
    def cells(self) -> tuple[str, ...]:
        done = self.operation
        day, at = short_date(date.fromisoformat(done.business_day)), done.at[:19].replace("T", " ").replace("-", "/")
        return day, at, done.clerk, action_name(done.kind), self.customer, self.office, done.counter


@cache
def japanese_action_names() -> dict[str, str]:
    return tomllib.loads((RESOURCES / "action_names.toml").read_text("utf-8"))


def action_name(kind: str) -> str:
    english = kind.replace("_", " ").strip().capitalize()
    return japanese_action_names().get(kind, english) if language() == "ja" else english


def search_trail(work: Work, search: Search, limit: int | None = MOST_SHOWN) -> list[TrailEntry]:
    """The latest first."""
    role_of(work)
    if search.last < search.first:
        raise Refusal("bad_period", "The last day is before the first.", field="last")
    subjects, words = _subjects(work, search), search_words(search.words)

    @cache
    def wanted(clerk: str, counter: str, kind: str) -> bool:
        text = " ".join(map(search_key, (clerk, counter, kind, action_name(kind))))
        return all(word in text for word in words)

    found = trail.operations_between(work.queries.engine, search.first, search.last, subjects)
    return [_entry(work, one) for one in islice((op for op in found if wanted(op.clerk, op.counter, op.kind)), limit)]


def export_trail(work: Work, search: Search, path: Path) -> int:
    from desk.formats.writing import Sheet, write_table

    require_manager(work)
    deeds = search_trail(work, search, None)
    write_table(path, Sheet(tr("Audit trail"), [tr(heading) for heading in HEADINGS], (one.cells for one in deeds)))
    return len(deeds)


def particulars(work: Work, operation: int, search: Search) -> list[tuple[str, str]]:
    """For each thing that an operation recorded: the customer, and its amounts, dates and reasons."""
    role_of(work)
    posted = trail.facts_of(work.queries.engine, operation, _subjects(work, search), MOST_SHOWN)
    names = _names(work, [one.subject for one in posted])
    lines = []
    for one in posted:
        parts = [document_number(one.fact.ref)] if one.fact.ref else []
        if text := "　".join(dict.fromkeys([*parts, *telling(one.fact)])):
            lines.append((names.get(one.subject, ""), text))
    return lines


def telling(value: Value) -> Iterator[str]:
    if isinstance(value, BankAccount):
        yield value.masked
        return
    for field in value.__struct_fields__:
        held = getattr(value, field)
        if isinstance(held, Value):
            yield from telling(held)
        elif field in _SHOWN and held and isinstance(held, int | str | date):
            yield _SHOWN[field](held)


def _subjects(work: Work, search: Search) -> list[int]:
    if not search.customer.strip():
        return []
    if numbered := work.queries.ids_where(number=narrow(search.customer)):
        return list(numbered)
    if found := find_accounts(work, search.customer):
        return [one.listing.id for one in found]
    raise Refusal("no_account", "There is no such account.", field="customer")


def _names(work: Work, accounts: list[int]) -> dict[int, str]:
    return {account: f"{row.number} {row.name}" for account, row in work.queries.listings(accounts).items()}


def _entry(work: Work, operation: Operation) -> TrailEntry:
    accounts = [subject for subject in trail.subjects_of(work.queries.engine, operation.id) if subject != COMPANY]
    office = office_name(work, split_id(operation.id)[0])
    if len(accounts) > 1:
        return TrailEntry(operation, len(accounts), tr("{count} customers at once", count=f"{len(accounts):,}"), office)
    return TrailEntry(operation, len(accounts), "".join(_names(work, accounts).values()), office, *accounts)
