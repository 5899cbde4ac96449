"""Answers a list: its rows, their totals, or why there are none."""

from collections.abc import Callable, Sequence
from datetime import date
from decimal import Decimal
from functools import cache, cached_property
from itertools import chain, combinations
from operator import itemgetter
from pathlib import Path
from typing import Any

from msgspec import Struct

from desk.base.display import short_date
from desk.base.language import phrase, tr
from desk.formats.writing import Sheet, Written, write_table
from desk.model.lists import ListSpec
from desk.model.volumes import Volume, plain
from desk.operations.core.operation import require_manager
from desk.operations.core.work import Work
from desk.operations.reports.conditions import in_words, passes, tests_of
from desk.operations.reports.events import PLACES, SOURCES, Event
from desk.operations.reports.fields import FIELDS, USUAL_COLUMNS, Choices
from desk.operations.reports.spans import Span
from desk.store.engine import Row
from desk.store.list_fields import PRIVATE
from desk.store.lists import Test, select
from desk.store.sales import cubic_metres

Line = tuple[Any, ...]  # the account's id, then a value for each column


class Answer(Struct, frozen=True):
    spec: ListSpec
    span: Span
    columns: tuple[str, ...]
    rows: list[Line]
    totals: dict[str, Volume]
    conditions: list[str]  # in words
    why_empty: str = ""

    @property
    def headings(self) -> list[str]:
        return [tr(FIELDS[column].title) for column in self.columns]

    @property
    def numeric(self) -> list[int]:
        return [at for at, column in enumerate(self.columns) if FIELDS[column].kind in ("whole", "yen", "volume")]


def accounts_of(rows: Sequence[Line]) -> list[int]:
    """Each once, in the list's order."""
    return list(dict.fromkeys(row[0] for row in rows))


def cell_text(cell: Written) -> str:
    if isinstance(cell, int | Decimal):
        return f"{cell:,}"
    return short_date(cell) if isinstance(cell, date) else cell or ""


def run_list(work: Work, spec: ListSpec, span: Span, *, reveal: bool = False) -> Answer:
    """`reveal` shows confidential addresses, and needs a manager. Without it they cannot be searched for either."""
    if reveal:
        require_manager(work, phrase("Including confidential addresses needs a manager."))
    choices, columns = Choices(work), spec.columns or USUAL_COLUMNS[spec.rows]
    tests, source = tests_of(spec, choices, work.today), _Source(work, spec, span, reveal)
    first = "on" if spec.rows in SOURCES else "number"
    fetched = list(dict.fromkeys([*columns, first, "number", *filter(None, [spec.largest_first])]))
    found = source.rows(fetched, tests)
    found.sort(key=itemgetter(*dict.fromkeys([fetched.index(first) + 1, fetched.index("number") + 1])))
    if spec.largest_first:
        at = fetched.index(spec.largest_first) + 1
        found.sort(key=lambda row: (row[at] is not None, row[at]), reverse=True)
    words = [in_words(condition, choices) for condition in spec.conditions]
    if not found:
        return Answer(spec, span, columns, [], {}, words, _why_empty(source, tests, words))
    ids, *stored = zip(*found, strict=True)
    totals: dict[str, Volume] = {}
    shown: list[Any] = [ids]
    for column, values in zip(columns, stored, strict=False):
        if (kind := FIELDS[column].kind) in ("yen", "volume") or column == "meters":
            total = sum(filter(None, values))
            totals[column] = cubic_metres(total) if kind == "volume" else total
        convert = _converter(column, choices)
        shown.append(map(cache(convert), values) if convert else values)
    return Answer(spec, span, columns, list(zip(*shown, strict=True)), totals, words)


def _converter(column: str, choices: Choices) -> Callable[[Any], Written] | None:
    match FIELDS[column].kind:
        case "choice" | "flag":
            options, keys_of = choices.options(column), choices.keys_of(column)
            return lambda code: "、".join(options.get(key, key) for key in keys_of(code))
        case "day":
            return lambda day: day and date.fromisoformat(day)
        case "volume":
            return lambda tenths: tenths and cubic_metres(tenths)
    hidden = tr("(confidential)")
    return (lambda text: hidden if text is None else text) if column in PRIVATE else None


class _Source:
    def __init__(self, work: Work, spec: ListSpec, span: Span, reveal: bool) -> None:
        self._work, self._kind, self._span = work, spec.rows, span
        self._scope = span.scope(work.today, reveal=reveal)

    @cached_property
    def _events(self) -> list[Event]:
        return list(SOURCES[self._kind](self._work, self._span))

    def rows(self, columns: Sequence[str], tests: Sequence[Test], *, one: bool = False) -> list[Row]:
        engine = self._work.log.engine
        if self._kind == "accounts" and not {test.field for test in tests} & {"status", "fitted"}:
            tests = [*tests, Test("status", any_of=["vacant"], negated=True)]  # a home alone is no customer
        if self._kind not in SOURCES:
            return select(engine, self._scope, columns, tests, bills=self._kind == "bills", one=one)
        events = self._events
        for test in (test for test in tests if test.field in PLACES):
            events = [event for event in events if passes(test, event[PLACES[test.field]])]
        theirs, among = [column for column in columns if column not in PLACES], sorted({one.account for one in events})
        of_accounts = [test for test in tests if test.field not in PLACES]
        accounts = {row[0]: row for row in select(engine, self._scope, theirs, of_accounts, among=among)}
        width = len(Event._fields)
        pick = itemgetter(0, *(PLACES.get(column) or width + 1 + theirs.index(column) for column in columns))
        return [pick(event + accounts[event.account]) for event in events if event.account in accounts]


def _why_empty(source: _Source, tests: Sequence[Test], words: Sequence[str]) -> str:
    def none_meet(*places: int) -> bool:
        return not source.rows(["number"], [tests[at] for at in places], one=True)

    if none_meet():
        return tr("There is nothing to list for these months.")
    for at in range(len(tests)):
        if none_meet(at):
            return tr("Nothing meets “{condition}”.", condition=words[at])
    for one, other in combinations(range(len(tests)), 2):
        if none_meet(one, other):
            return tr("Nothing meets both “{one}” and “{other}”.", one=words[one], other=words[other])
    return tr("Nothing meets all of these conditions at once.")


def totals_line(answer: Answer, rows: Sequence[Line]) -> list[Written]:
    """Of some of its rows. The first column that has no total says how many they are."""
    line: list[Written] = [
        plain(sum(row[at] or 0 for row in rows)) if column in answer.totals else None
        for at, column in enumerate(answer.columns, 1)
    ]
    if None in line:
        line[line.index(None)] = tr("Total of {count:,}", count=len(rows))
    return line


def write_list(work: Work, name: str, answer: Answer, rows: Sequence[Line], path: Path) -> None:
    """A workbook has the conditions above the rows and the totals below; a CSV file has the rows alone."""
    require_manager(work)
    title = [f"{name}　{answer.span.name}", *answer.conditions]
    total = [totals_line(answer, rows)] if path.suffix.lower() == ".xlsx" else []
    write_table(path, Sheet(name, answer.headings, chain((row[1:] for row in rows), total), title))
