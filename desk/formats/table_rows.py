"""The rows under a grid's headings: which are data, and the value of each cell."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from typing import Any

from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.formats.cell_dates import UNCLEAR, shows_serials, style_of_recent
from desk.formats.columns import Cell, Column, as_text
from desk.formats.headings import PADDING, Headings, fold, known_headings
from desk.formats.joining import joined
from desk.formats.table_limits import check_size
from desk.model.moving_in import FileMapping

Line = tuple[int, list[Cell]]  # a row's number, and its trimmed cells

_SPLIT_NUMBER = re.compile(r"^[1-9][0-9]{0,2}\n[0-9]{3}$", re.MULTILINE)
_POINT_OR_THOUSANDS = re.compile(r"[-▲△]?[1-9][0-9]{0,2}\.[0-9]{3}")
_DECORATION = re.compile(r"[\s\[\]【】〔〕《》<>()*=:※■□◆◇●★☆-]")
_TOTAL = re.compile(
    r"(.{0,12}(合|総|小|中|累|区|頁|ページ|別))?計([0-9,]+件)?|(総?件数|以上)([0-9,]+件)?|(sub|grand)?totals?"
)
_UNIT = re.compile(r"[(\[]?(-|円|yen|m3(/h)?|yyyy.?mm(.?dd)?)[)\]]?", re.IGNORECASE)
_NUMBERS = ("whole", "decimal")


def body(found: Headings, file: str, columns: Sequence[Column], limit: int = 0) -> list[Line]:
    """The rows under the headings that hold anything, all as wide as the headings."""
    lines = []
    merged = _merged_down(found, columns)
    for number, raw in enumerate(found.grid.rows(), 1):
        check_size(file, number, len(raw))
        if number > found.row and raw.count("") < len(raw):
            cells = [cell.strip(PADDING) if isinstance(cell, str) else cell for cell in raw]
            if cells.count("") < len(cells):
                lines.append((number, cells + [""] * (len(found.names) - len(cells))))
                if len(lines) == limit:
                    break
    by_number = dict(lines) if merged else {}
    for first, last, place in merged:
        for number in range(first + 1, min(last, lines[-1][0]) + 1) if first in by_number else ():
            if number in by_number:
                by_number[number][place] = by_number[first][place]
    return lines


def _merged_down(found: Headings, columns: Sequence[Column]) -> list[tuple[int, int, int]]:
    """A cell merged down several rows is each row's value. An amount is not, or it would be counted twice."""
    shared = {column.key for column in columns if column.kind not in _NUMBERS}
    return [
        (top + 1, bottom + 1, left)
        for (top, left), (bottom, _) in found.grid.merged
        if found.row <= top < bottom and found.keys.get(left) in shared
    ]


def code_of(cell: Cell) -> str:
    """A code as it is compared: a spreadsheet may have dropped its zeros."""
    text = narrow(as_text(cell))
    return text.lstrip("0") or "0" if text.isdigit() else text


def _narrowed(cell: Cell) -> str:
    return narrow(as_text(cell))


def _has_serials(found: Headings, lines: Sequence[Line], dated: Collection[str]) -> bool:
    """A spreadsheet that shows one column's dates as day numbers shows the others' so too."""
    places = [place for place, key in found.keys.items() if key in dated and key not in found.joins]
    return shows_serials(map(_narrowed, {cells[place] for _, cells in lines for place in places}))


class CellReader:
    """Reads one column. Dates, plans and methods repeat down a column, so each spelling is parsed once."""

    def __init__(
        self,
        column: Column,
        places: list[int],
        found: Headings,
        lines: Sequence[Line],
        mapping: FileMapping,
        dated: Collection[str],
    ) -> None:
        """`dated` are the keys of all the table's columns of dates."""
        self.column, self.places, self.key = column, places, column.key
        self._codes = {code_of(written): meaning for key, written, meaning in mapping.codes if key == column.key}
        self._seen: dict[Cell, Any] = {}
        self._repeats = self._repeating(lines) if column.kind == "text" and len(places) > 1 else set()
        self.assumed = ""  # the style of the dates, where only the column itself has shown it
        if column.kind == "date" and not (mapping.dates or column.dates):
            self.assumed = style_of_recent(map(_narrowed, self._distinct(lines)), recent=column.recent)
            if self.assumed == UNCLEAR and _has_serials(found, lines, dated):
                self.assumed = ""
        self.column = replace(column, dates=mapping.dates or self.assumed or column.dates)
        self._unclear_point = found.grid.separator == ";" and column.kind in _NUMBERS and self._all_unclear(lines)

    def _distinct(self, lines: Iterable[Line]) -> set[Cell]:
        return {self.cell(cells) for _, cells in lines} if self.places else set()

    def _all_unclear(self, lines: Iterable[Line]) -> bool:
        """Spreadsheets that separate with semicolons write 1,200 as 1.200. One true decimal settles a column."""
        return all(_POINT_OR_THOUSANDS.fullmatch(str(cell)) for cell in self._distinct(lines) if "." in str(cell))

    def _repeating(self, lines: Sequence[Line]) -> set[int]:
        """Pieces that in every row only repeat the start of a longer one, as 姓 does beside a full 名前."""
        return {
            place
            for place in self.places
            for other in self.places
            if other != place
            and all(str(cells[other]).startswith(str(cells[place])) for _, cells in lines)
            and any(cells[other] != cells[place] != "" and not as_text(cells[place]).isdigit() for _, cells in lines)
        }

    def cell(self, cells: list[Cell]) -> Cell:
        if len(self.places) == 1:
            return cells[self.places[0]]
        if not self.places:
            return ""
        return joined(self.column, [cells[place] for place in self.places if place not in self._repeats])

    def value(self, cells: list[Cell]) -> Any:
        cell = self.cell(cells)
        if type(cell) is bool:  # as a key it would pass for 0 or 1
            return self._parse(cell)
        if cell not in self._seen:
            self._seen[cell] = self._parse(cell)
        return self._seen[cell]

    def _parse(self, cell: Cell) -> Any:
        column = self.column
        if self._codes:
            cell = self._codes.get(code_of(cell), cell)
        if cell == "":
            if column.required and not column.may_be_blank:
                raise Refusal("blank", "This cell is blank. Fill it in.")
            return column.blank
        if self._unclear_point and "." in str(cell):
            raise Refusal(
                "ambiguous_point",
                "The point in “{text}” may mark decimals or thousands. "
                "Write the number without it, or save the file as Excel.",
                text=cell,
            )
        return column.parse(cell)

    def reads(self, cells: list[Cell]) -> bool:
        try:
            self.value(cells)
        except Refusal:
            return False
        return True

    def tally(self, lines: Sequence[Line]) -> Counter[str]:
        """How many rows have each code."""
        counts: Counter[str] = Counter()
        for cell, count in Counter(cells[self.places[0]] if self.places else "" for _, cells in lines).items():
            counts[code_of(cell)] += count
        return counts


def looks_like_data(cells: Sequence[Cell], readers: Iterable[CellReader]) -> bool:
    """Every required cell is there and can be read, and not just because any text would do."""
    required = [reader for reader in readers if reader.column.required and reader.places]
    padded: list[Cell] = [*cells, *[""] * max((max(reader.places) + 1 for reader in required), default=0)]
    return any(reader.column.kind not in ("text", "note", "code") for reader in required) and all(
        padded[reader.places[0]] != "" and reader.reads(padded) for reader in required
    )


class Furniture:
    """Tells the rows that are no data: totals, the headings again after a page break, and a row of units."""

    def __init__(self, found: Headings, columns: Sequence[Column]) -> None:
        self._found, self._known = found, known_headings(columns)
        self._names = {column.key for column in columns if column.required and column.kind == "text"}

    def holds(self, cells: list[Cell]) -> bool:
        place = 0
        while cells[place] == "":
            place += 1
        first = cells[place]
        if not isinstance(first, str) or first.isdigit():
            return False
        if _TOTAL.fullmatch(_DECORATION.sub("", narrow(first).casefold())):
            # A customer may be called 計 or Total; a row of totals has no date and no number.
            named = self._found.keys.get(place) in self._names
            return not (named and all(cells[at] != "" for at in list(self._found.keys)[:4]))
        if all(cell == "" or _UNIT.fullmatch(narrow(str(cell))) for cell in cells):
            return True
        return bool(self._found.keys) and all(self._heads(cells[at], at) for at in self._found.keys)

    def _heads(self, cell: Cell, place: int) -> bool:
        text = str(cell)
        return text == self._found.names[place] or self._known.get(fold(text)) == self._found.keys[place]


def overflowing(found: Headings, lines: Sequence[Line]) -> set[int]:
    """Some programs end every row with a separator. Harmless, unless it could be a number split at its comma."""
    if found.grid.sheet:
        return set()
    width = len(found.names)
    named_width = max(place for place, name in enumerate(found.names) if name or place in found.keys) + 1
    usual = min((len(cells) for _, cells in lines), default=0)
    return {
        number
        for number, cells in lines
        if len(cells) > usual
        or any(cells[named_width:])
        or (len(cells) > width and _SPLIT_NUMBER.search("\n".join(map(str, cells))))
    }


def places_of(found: Headings) -> dict[str, list[int]]:
    """Column key: its position, those of its pieces, or those of the rival headings."""
    places: dict[str, list[int]] = {}
    for place, key in found.keys.items():
        places.setdefault(key, []).append(place)
    return places | found.joins
