"""Reads a table, however the office saved it, into typed rows and a list of everything wrong with it."""

import hashlib
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeVar

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.formats.columns import Cell, Column
from desk.formats.disk import read_file
from desk.formats.grids import check_size, open_grids
from desk.formats.headings import PADDING, Headings, find_headings

T = TypeVar("T")
_PROBLEMS_IN_A_MESSAGE = 20
_SPLIT_NUMBER = re.compile(r"^[1-9][0-9]{0,2}\n[0-9]{3}$", re.MULTILINE)
_POINT_OR_THOUSANDS = re.compile(r"[-▲△]?[1-9][0-9]{0,2}\.[0-9]{3}")
_FOOTERS = frozenset(("合計", "総計", "小計", "総合計", "以上", "total", "subtotal", "grandtotal"))


@dataclass(frozen=True, slots=True)
class Problem:
    file: str
    row: int  # as a spreadsheet numbers it; 0 for the whole file
    column: str  # the heading as the file has it; "" for the whole row
    cause: Refusal

    def __str__(self) -> str:
        if self.column:
            return tr(
                "{file}, row {row}, {column}: {cause}",
                file=self.file,
                row=self.row,
                column=self.column,
                cause=self.cause,
            )
        if self.row:
            return tr("{file}, row {row}: {cause}", file=self.file, row=self.row, cause=self.cause)
        return f"{self.file}: {self.cause}"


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

    @property
    def unknown(self) -> list[str]:
        """Headings that were not read."""
        return [heading for heading in self.headings if heading not in self.matching]

    @property
    def notes(self) -> list[str]:
        """What was passed over, so that nothing is left out unseen."""
        notes = [tr("Columns not read: {headings}", headings="、".join(self.unknown))] if self.unknown else []
        if self.skipped:
            rows = ", ".join(map(str, self.skipped[:_PROBLEMS_IN_A_MESSAGE]))
            more = "…" * (len(self.skipped) > _PROBLEMS_IN_A_MESSAGE)
            notes.append(tr("Rows of totals or headings passed over: {rows}", rows=rows + more))
        return notes

    @property
    def digest(self) -> str:
        """The same for the same values, whatever the file's form and the order of its rows and columns."""
        keys = sorted(self.matching.values())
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
        column = next((heading for heading, matched in self.matching.items() if matched == key), "")
        return Problem(self.file, row, column, cause.with_traceback(None))


@dataclass(frozen=True)
class Entries(Generic[T]):
    """What a file of one known kind held."""

    items: list[T]
    problems: list[Problem]
    digest: str
    table: Table | None = None  # its headings and matching, where the file is a table


def digest_of(records: Iterable[object]) -> str:
    return hashlib.sha256("\n".join(sorted(map(ascii, records))).encode()).hexdigest()


def refuse_problems(problems: Sequence[Problem]) -> None:
    """For callers that take all of a file or none of it."""
    if problems:
        first = sorted(problems, key=lambda problem: problem.row)[:_PROBLEMS_IN_A_MESSAGE]
        raise Refusal(
            "file_problems",
            "Nothing was read in. Correct the file and try again. Problems found: {count}\n{listed}",
            count=len(problems),
            listed="\n".join(map(str, first)) + ("\n…" if len(first) < len(problems) else ""),
            problems=problems,
        )


def read_table(
    path: Path, columns: Sequence[Column], *, matching: Mapping[str, str] | None = None, sheet: str = ""
) -> Table:
    """Raises a Refusal only when the file cannot be opened as a table at all.

    `matching` overrides what headings mean: heading to column key, or to "" to leave that column out.
    """
    grids = open_grids(read_file(path), path.name)
    sheets = [grid.sheet for grid in grids if grid.sheet]
    if sheet and sheet not in sheets:
        raise Refusal("no_such_sheet", "{file} has no sheet named {sheet}.", file=path.name, sheet=sheet)
    candidates = [find_headings(grid, columns, matching or {}) for grid in grids if sheet in ("", grid.sheet)]
    required = {column.key for column in columns if column.required}
    fitting = [each for each in candidates if each.has_data and each.keys and required <= set(each.keys.values())]
    found = max(fitting or candidates, key=lambda each: each.strength, default=None)
    if found is None or not found.row:
        for grid in grids:
            next(grid.rows(), None)  # a first row that cannot be split says so
        raise Refusal("empty_file", "{file} is empty.", file=path.name)
    matched = {found.names[place]: key for place, key in found.keys.items()}
    name = path.name.encode(errors="replace").decode()  # it is stored, and may come unzipped in another encoding
    table = Table(name, found.grid.sheet, sheets, found.row, [name for name in found.names if name], matched)
    if (
        sheets
        and len(fitting) > 1
        and (required or [each.strength[0] for each in fitting].count(found.strength[0]) > 1)
    ):
        names = "、".join(each.grid.sheet for each in fitting)
        table.report(
            0,
            "",
            Refusal("several_sheets", "Several sheets fit ({sheets}). Choose one, or remove the others.", sheets=names),
        )
    rows = _body(found, table.file)
    _check_headings(table, columns)
    if not table.problems:
        _read_rows(table, found, rows, columns)
    return table


def _check_headings(table: Table, columns: Sequence[Column]) -> None:
    for column in columns:
        rivals = [heading for heading, key in table.matching.items() if key == column.key]
        if len(rivals) > 1:
            cause = Refusal(
                "ambiguous_heading",
                "{headings} could each be the {heading} column. Choose one, or rename the others.",
                headings="、".join(rivals),
                heading=column.heading,
            )
            table.report(table.heading_row, "", cause)
        elif not rivals and (column.required or (not table.matching and column is columns[0])):
            cause = Refusal(
                "missing_column", "There is no {heading} column. Add it, or rename its heading.", heading=column.heading
            )
            table.report(table.heading_row, "", cause)


def _body(found: Headings, file: str) -> list[tuple[int, list[Cell]]]:
    """The rows under the headings that hold anything, trimmed, with their numbers."""
    rows = []
    for number, raw in enumerate(found.grid.rows(), 1):
        check_size(file, number, len(raw))
        if number > found.row:
            cells = [cell.strip(PADDING) if isinstance(cell, str) else cell for cell in raw]
            if cells.count("") < len(cells):
                rows.append((number, cells))
    return rows


def _read_rows(table: Table, found: Headings, rows: list[tuple[int, list[Cell]]], columns: Sequence[Column]) -> None:
    by_key = {column.key: column for column in columns}
    blanks = {column.key: column.blank for column in columns}
    # Dates, plans and methods repeat down a column, so each spelling is parsed once.
    readers: list[tuple[int, Column, dict[Cell, Any]]] = [(place, by_key[key], {}) for place, key in found.keys.items()]
    width = len(found.names)
    named_width = max(place for place, name in enumerate(found.names) if name) + 1
    usual = max(width, min((len(cells) for _, cells in rows), default=0))
    unclear = _unclear_points(found, rows, by_key)
    for number, cells in rows:
        if _is_furniture(cells, found):
            table.skipped.append(number)
            continue
        if not table.sheet and _overflows(cells, width, named_width, usual):
            table.report(number, "", _shifted())
            continue
        cells += [""] * (width - len(cells))
        values = blanks.copy()
        problems = len(table.problems)
        for place, column, seen in readers:
            cell = cells[place]
            try:
                if cell == "":
                    if column.required and not column.may_be_blank:
                        raise Refusal("blank", "This cell is blank. Fill it in.")
                elif place in unclear and "." in str(cell):
                    raise Refusal(
                        "ambiguous_point",
                        "The point in “{text}” may mark decimals or thousands. "
                        "Write the number without it, or save the file as Excel.",
                        text=cell,
                    )
                elif type(cell) is bool:  # as a key it would pass for 0 or 1
                    values[column.key] = column.parse(cell)
                elif cell in seen:
                    values[column.key] = seen[cell]
                else:
                    values[column.key] = seen[cell] = column.parse(cell)
            except Refusal as cause:
                table.report(number, column.key, cause)
        if len(table.problems) == problems:
            table.rows.append(Row(number, values))


def _unclear_points(found: Headings, rows: list[tuple[int, list[Cell]]], columns: Mapping[str, Column]) -> set[int]:
    """Spreadsheets that separate with semicolons write 1,200 as 1.200. One true decimal settles a column."""
    return {
        place
        for place, key in found.keys.items()
        if found.grid.separator == ";" and columns[key].kind in ("whole", "decimal")
        if all(
            _POINT_OR_THOUSANDS.fullmatch(str(cell))
            for _, cells in rows
            for cell in cells[place : place + 1]
            if "." in str(cell)
        )
    }


def _overflows(cells: list[Cell], width: int, named_width: int, usual: int) -> bool:
    """Some programs end every row with a separator. Harmless, unless it could be a number split at its comma."""
    if len(cells) > usual or any(cells[named_width:]):
        return True
    return len(cells) > width and _SPLIT_NUMBER.search("\n".join(map(str, cells))) is not None


def _shifted() -> Refusal:
    return Refusal(
        "too_many_cells",
        "This row has more cells than there are headings. Put quotation marks round a value that holds a comma.",
    )


def _is_furniture(cells: list[Cell], found: Headings) -> bool:
    """A line of totals, or the headings again after a page break."""
    place = 0
    while cells[place] == "":
        place += 1
    first = cells[place]
    if not isinstance(first, str):
        return False
    if "".join(first.split()).casefold() in _FOOTERS:
        return True
    names = found.names
    return [first] == names[place : place + 1] and all(cells[at : at + 1] == [names[at]] for at in found.keys)
