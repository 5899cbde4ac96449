"""Reads a table, however the office saved it, into typed rows and a list of everything wrong with it."""

import hashlib
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeVar

from msgspec.structs import replace

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.formats.cell_dates import DATE_STYLES
from desk.formats.columns import Column, as_text
from desk.formats.disk import read_file
from desk.formats.grids import Grid, open_grids
from desk.formats.headings import Headings, find_headings, most_usual, top_rows, without_headings
from desk.formats.problems import Problem, refuse_problems
from desk.formats.table_rows import CellReader, Furniture, Line, body, overflowing, places_of
from desk.formats.unread import Read, doubtful_column, doubtful_top, resembles
from desk.model.moving_in import FileMapping

__all__ = ["Entries", "Problem", "Row", "Table", "TableFile", "digest_of", "read_table", "refuse_problems"]

T = TypeVar("T")
_ROWS_NAMED = 20
_SAMPLE_ROWS = 100


class SheetRow(int):
    """A row's number that also knows its sheet, where several sheets are read as one table."""

    sheet = ""


class Row(NamedTuple):
    number: int
    values: dict[str, Any]  # every column's key, whether or not the file has it


@dataclass
class Table:
    file: str
    sheet: str  # "" for a text file
    sheets: list[str]
    heading_row: int
    headings: list[str]
    matching: dict[str, str]  # heading: column key
    rows: list[Row] = field(default_factory=list)  # only rows without a problem
    problems: list[Problem] = field(default_factory=list)
    skipped: list[int] = field(default_factory=list)  # numbers of total rows and repeated headings
    sheets_read: list[str] = field(default_factory=list)
    sample: list[Row] = field(default_factory=list)  # the first rows, good or bad: a bad value is its Refusal
    examples: dict[str, str] = field(default_factory=dict)  # heading: its first cell
    codes: dict[str, Counter[str]] = field(default_factory=dict)  # column key: how many rows have each code
    assumed: list[str] = field(default_factory=list)  # what was settled without asking, in words
    sources: dict[tuple[str, str], str] = field(default_factory=dict)  # (sheet, column key): its headings
    titles: dict[str, str] = field(default_factory=dict)  # sheet, as in `sources`: its name and what heads it
    joins: dict[str, list[str]] = field(default_factory=dict)  # column key: the headings of its pieces, in order

    def heading_of(self, key: str) -> str:
        """As the file has it; "" if the column is not read."""
        return next((heading for (_, found), heading in self.sources.items() if found == key), "")

    @property
    def unknown(self) -> list[str]:
        """Headings that were not read."""
        return [heading for heading in self.headings if heading not in self.matching]

    @property
    def notes(self) -> list[str]:
        """What was passed over, so that nothing is left out unseen."""
        notes = [tr("Columns not read: {headings}", headings="、".join(self.unknown))] if self.unknown else []
        if unread := [sheet for sheet in self.sheets if sheet not in self.sheets_read]:
            notes.append(tr("Sheets not read: {sheets}", sheets="、".join(unread)))
        if self.skipped:
            rows = ", ".join(map(str, self.skipped[:_ROWS_NAMED]))
            more = "…" * (len(self.skipped) > _ROWS_NAMED)
            notes.append(tr("Rows of totals or headings passed over: {rows}", rows=rows + more))
        return notes + self.assumed

    @property
    def digest(self) -> str:
        """The same for the same values, whatever the file's form and the order of its rows and columns."""
        keys = sorted(set(self.matching.values()))
        return digest_of(
            "\x00".join(
                [
                    f"{key}={value.normalize() if type(value) is Decimal else value}"
                    for key in keys
                    if (value := values[key]) is not None and value is not False and value != ""
                ]
            )
            for _, values in self.rows
        )

    def report(self, row: int, key: str, cause: Refusal) -> None:
        """Adds a problem, the caller's own too."""
        self.problems.append(self.problem(row, key, cause))

    def problem(self, row: int, key: str, cause: Refusal) -> Problem:
        """`key` names the column, or is "" for the whole row."""
        sheet = row.sheet if isinstance(row, SheetRow) else ""
        column = self.sources.get((sheet, key)) or next((h for h, found in self.matching.items() if found == key), "")
        return Problem(f"{self.file} [{sheet}]" if sheet else self.file, int(row), column, cause.with_traceback(None))


@dataclass(frozen=True)
class Entries(Generic[T]):
    """What a file of one known kind held."""

    items: list[T]
    problems: list[Problem]
    digest: str
    table: Table | None = None  # its headings and matching, where the file is a table


def digest_of(records: Iterable[object]) -> str:
    return hashlib.sha256("\n".join(sorted(map(ascii, records))).encode()).hexdigest()


def read_table(
    path: Path, columns: Sequence[Column], *, matching: Mapping[str, str] | None = None, sheet: str = ""
) -> Table:
    """Raises a Refusal only when the file cannot be opened as a table at all.

    `matching` overrides what headings mean: heading to column key, or to "" to leave that column out.
    """
    mapping = FileMapping(columns=tuple((matching or {}).items()), sheets=(sheet,) if sheet else ())
    return TableFile(path).read(columns, mapping)


class TableFile:
    """A file opened once, to be read in as many ways as a person tries."""

    def __init__(self, path: Path) -> None:
        self.name = path.name.encode(errors="replace").decode()  # it is stored, and may come in another encoding
        self._grids = open_grids(read_file(path), path.name)
        self.sheets = [grid.sheet for grid in self._grids if grid.sheet]

    def read(
        self, columns: Sequence[Column], mapping: FileMapping, *, passed_over: Collection[str] = (), limit: int = 0
    ) -> Table:
        """`passed_over` names rows as "12", or "Sheet!12". With a `limit`, only so many rows of a sheet are read."""
        for sheet in mapping.sheets:
            if sheet not in self.sheets:
                raise Refusal("no_such_sheet", "{file} has no sheet named {sheet}.", file=self.name, sheet=sheet)
        keys = {"", *(column.key for column in columns)}  # a saved mapping may outlive a discount of the terms
        mapping = replace(mapping, columns=tuple(pair for pair in mapping.columns if pair[1] in keys))
        find, chosen = without_headings if mapping.no_headings else find_headings, dict(mapping.columns)
        grids = [grid for grid in self._grids if not mapping.sheets or grid.sheet in mapping.sheets]
        candidates = [find(grid, columns, chosen) for grid in grids if mapping.sheets or not grid.hidden]
        required = {column.key for column in columns if column.required}
        fitting = [each for each in candidates if _fits(each, required)]
        best = max(fitting or candidates, key=lambda each: each.strength, default=None)
        if best is None or not best.names:
            raise self._empty(grids)
        table = Table(self.name, best.grid.sheet, self.sheets, best.row, [], {})
        main = _Sheet(table, best, columns, mapping, limit)
        others = [each for each in candidates if self.sheets and each is not best and each.names]
        if not mapping.sheets:
            rivals = [each for each in fitting if required or each.strength[0] == best.strength[0]]
            others = [each for each in others if each in rivals or resembles(each, main.readers, columns)]
            if others and not mapping.all_sheets:
                table.report(0, "", _other_sheets(best, others, all(each in rivals for each in others)))
                others = []
            for hidden in (find(grid, columns, chosen) for grid in grids if grid.hidden):
                if _fits(hidden, required) or resembles(hidden, main.readers, columns):
                    table.report(0, "", _hidden_sheet(hidden))
        for each in candidates:
            if each is best or each in others:
                part = main if each is best else _Sheet(table, each, columns, mapping, limit)
                part.read(passed_over, one_of_several=bool(others))
        return table

    def _empty(self, grids: Sequence[Grid]) -> Refusal:
        for grid in grids:
            next(grid.rows(), None)  # a first row that cannot be split says so
        return Refusal("empty_file", "{file} is empty.", file=self.name)


def _fits(found: Headings, required: set[str]) -> bool:
    return found.has_data and bool(found.keys) and required <= set(found.keys.values())


def _hidden_sheet(found: Headings) -> Refusal:
    """It may be last month's as well as the rest of this one's, so it is read only when it is named."""
    return Refusal(
        "several_sheets",
        "Hidden sheet {sheet} looks like more of the table. Choose the sheet to read, or unhide or delete that one.",
        sheet=found.grid.sheet,
    )


def _other_sheets(best: Headings, others: Sequence[Headings], all_fit: bool) -> Refusal:
    names = "、".join(each.grid.sheet for each in others)
    if all_fit:
        return Refusal(
            "several_sheets",
            "Several sheets fit ({sheets}). Choose the sheets to read, or all of them.",
            sheets=f"{best.grid.sheet}、{names}",
        )
    return Refusal(
        "several_sheets",
        "Sheet {sheets} looks like more of the table on {first}, but its headings differ. "
        "Choose the sheets to read, and match their headings.",
        sheets=names,
        first=best.grid.sheet,
    )


class _Sheet:
    """Reads one grid into the table."""

    def __init__(
        self, table: Table, found: Headings, columns: Sequence[Column], mapping: FileMapping, limit: int
    ) -> None:
        self._table, self._found, self._columns, self._mapping = table, found, columns, mapping
        self._chosen, self._label = dict(mapping.columns), ""
        furniture = Furniture(found, columns)
        self._lines: list[Line] = []
        self._skipped: list[int] = []
        for line in body(found, table.file, columns, limit):
            self._skipped.append(line[0]) if furniture.holds(line[1]) else self._lines.append(line)
        self._places = places_of(found)
        self.readers = [reader for column in columns if (reader := self._reader(column))]

    def _reader(self, column: Column) -> CellReader | None:
        places = self._places.get(column.key, [])
        rivals = len(places) > 1 and column.key not in self._found.joins
        if rivals and column.lenient and column.key not in self._chosen.values():
            places = self._places[column.key] = [most_usual(column, self._found, places)]
            rivals = False
        filled = any(key == column.key and not written for key, written, _ in self._mapping.codes)
        dated = {other.key for other in self._columns if other.kind == "date"}
        reader = (
            CellReader(column, places, self._found, self._lines, self._mapping, dated) if places or filled else None
        )
        optional = column.lenient and column.key not in self._chosen.values() and not filled
        if reader and optional and not all(reader.reads(cells) for _, cells in self._lines):
            self._table.assumed.append(
                tr(
                    "{heading} is not read, as not all its values are understood. To read it, match it to {column}.",
                    heading=self._found.name(places[0]),
                    column=column.heading,
                )
            )
            del self._places[column.key]
            return None
        return None if rivals else reader

    def read(self, passed_over: Collection[str], *, one_of_several: bool) -> None:
        table, found = self._table, self._found
        self._label = found.grid.sheet * one_of_several
        table.sheets_read.append(found.grid.sheet)
        above = top_rows(found.grid)[: max(0, found.row - 1)]
        table.titles[self._label] = " ".join(filter(None, (found.grid.sheet, *map("".join, above))))
        names = [name.rpartition("!") for name in passed_over]
        passed = {int(row) for sheet, _, row in names if row.isdecimal() and sheet in (found.grid.sheet, self._label)}
        table.skipped += sorted({*self._skipped, *passed})
        self._lines = [line for line in self._lines if line[0] not in passed]
        unread = self._note_headings()
        sound = self._check_headings()
        rows = self._read_rows(self._lines if sound else self._lines[:_SAMPLE_ROWS], reporting=sound)
        for number, cause in doubtful_top(found, self.readers):
            if number not in passed:
                table.report(self._number(number), "", cause)
        for place in unread:
            if doubt := doubtful_column(found, place, rows, self._columns, self._chosen):
                where = table.problem(self._number(found.row), "", doubt)
                table.problems.append(Problem(where.file, found.row or 1, found.name(place), doubt))

    def _number(self, row: int) -> int:
        if not self._label:
            return row
        number = SheetRow(row)
        number.sheet = self._label
        return number

    def _note_headings(self) -> list[int]:
        """Returns the places that are not read, and about which no person has spoken."""
        table, found, unread = self._table, self._found, []
        keys = {place: key for key, places in self._places.items() for place in places}
        width = max((len(cells) for _, cells in self._lines[:1] if found.grid.sheet), default=len(found.names))
        for place in range(width):
            name = found.name(place)
            example = next((cells[place] for _, cells in self._lines if cells[place] != ""), "")
            if name not in table.examples and (example != "" or name in found.names or place in keys):
                table.headings.append(name)
                table.examples[name] = as_text(example)
            if place in keys:
                table.matching[name] = keys[place]
            elif example != "" and name not in self._chosen:
                unread.append(place)
        for reader in self.readers:
            headings = table.sources[self._label, reader.key] = "+".join(map(found.name, reader.places))
            if reader.column.coded or reader.column.kind in ("choice", "flag"):
                table.codes.setdefault(reader.key, Counter()).update(reader.tally(self._lines))
            if reader.assumed in DATE_STYLES:
                table.assumed.append(f"{headings}: {tr(DATE_STYLES[reader.assumed])}")
            if len(reader.places) > 1:
                table.joins.setdefault(reader.key, list(map(found.name, reader.places)))
                table.assumed.append(tr("Joined as {heading}: {parts}", heading=reader.column.heading, parts=headings))
        return unread

    def _check_headings(self) -> bool:
        read, causes = {reader.key for reader in self.readers}, []
        for column in self._columns:
            if column.key in read:
                continue
            if column.key in self._places:
                causes.append(
                    Refusal(
                        "ambiguous_heading",
                        "{headings} could each be the {heading} column. Choose one, or rename the others.",
                        headings="、".join(map(self._found.name, self._places[column.key])),
                        heading=column.heading,
                        field=column.key,
                    )
                )
            elif column.required or (not self._places and column is self._columns[0]):
                causes.append(
                    Refusal(
                        "missing_column",
                        "There is no {heading} column. Add it, or rename its heading.",
                        heading=column.heading,
                    )
                )
        for cause in causes:
            self._table.report(self._number(self._found.row), "", cause)
        return not causes

    def _read_rows(self, lines: Sequence[Line], *, reporting: bool) -> list[Read]:
        table = self._table
        read: list[Read] = []
        blanks = {column.key: column.blank for column in self._columns}
        shifted = overflowing(self._found, lines)
        for line, cells in lines:
            number, values = self._number(line), blanks.copy()
            faults: dict[str, Refusal] = {"": _shifted()} if line in shifted else {}
            for reader in () if faults else self.readers:
                try:
                    values[reader.key] = reader.value(cells)
                except Refusal as cause:
                    faults[reader.key] = cause.with_traceback(None)
            if len(read) < _SAMPLE_ROWS:
                table.sample.append(Row(number, values | faults))
            read.append((cells, values))
            if reporting and not faults:
                table.rows.append(Row(number, values))
            for key, fault in faults.items() if reporting else ():
                table.report(number, key, fault)
        return read


def _shifted() -> Refusal:
    return Refusal(
        "too_many_cells",
        "This row has more cells than there are headings. Put quotation marks round a value that holds a comma.",
    )
