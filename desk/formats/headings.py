"""Finds the heading row of a grid and says which column each heading means."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import islice

from msgspec import Struct

from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.formats.columns import Cell, Column, as_text
from desk.formats.grids import HEADING_ROWS, MAX_COLUMNS, Grid

PADDING = " \t\r\n\u3000\u00a0\u200b\ufeff"
# Only remarks that cannot change the meaning: 指針(前回) is not 指針.
_REMARK = re.compile(r"[(\[【](円|yen|m3|必須|任意|required|optional|半角|全角|西暦|和暦|yyyy.?mm(.?dd)?)[)\]】]")
_IGNORED = re.compile(r"[\s_\-ー・.*※:()\u200b\ufeff]")


class Headings(Struct, frozen=True):
    grid: Grid
    row: int  # 0 when the grid is empty
    names: list[str]  # by position; "" where there is none
    keys: dict[int, str]  # position: column key
    has_data: bool

    @property
    def strength(self) -> tuple[int, bool, int]:
        return len(set(self.keys.values())), self.has_data, sum(map(bool, self.names))


def fold(heading: str) -> str:
    plain = _IGNORED.sub("", _REMARK.sub("", narrow(heading).casefold()))
    return plain.replace("客様", "客さま").replace("御客", "お客")


def parse_matching(pairs: Iterable[str], columns: Sequence[Column]) -> dict[str, str]:
    """From `HEADING=COLUMN`, where a column is named by its usual heading or its key."""
    keys = {fold(name): column.key for column in columns for name in (column.key, column.heading)} | {"": ""}
    matching = {}
    for pair in pairs:
        heading, sign, meaning = pair.rpartition("=")
        if not sign or fold(meaning) not in keys:
            raise Refusal(
                "bad_matching",
                "Write “{text}” as HEADING=COLUMN, where COLUMN is one of: {choices}.",
                text=pair,
                choices="、".join(column.heading for column in columns),
            )
        matching[heading] = keys[fold(meaning)]
    return matching


def find_headings(grid: Grid, columns: Sequence[Column], chosen: Mapping[str, str]) -> Headings:
    """The row that names the most columns; failing that the first widest, so that a person can match them."""
    known = {fold(name): column.key for column in columns for name in (*column.synonyms, column.key)}
    known |= {fold(column.heading): column.key for column in columns}
    known = {name: key for name, key in known.items() if key not in chosen.values()}
    top: list[Sequence[Cell]] = []
    with suppress(Refusal):  # split at the wrong separator, or a fault that reading the rows will report
        top.extend(islice(grid.rows(), HEADING_ROWS + 1))
    named = [_names(cells[: MAX_COLUMNS + 1]) for cells in top]
    best = Headings(grid, 0, [], {}, False)
    for row, names in enumerate(named[:HEADING_ROWS], 1):
        keys = {
            place: key
            for place, name in enumerate(names)
            if (key := chosen.get(name, known.get(fold(name.split(" #")[0]))))
        }
        found = Headings(grid, row, names, keys, any(map(any, named[row:])))
        if (found.strength[0], found.strength[2]) > (best.strength[0], best.strength[2]):
            best = found
    return best


def _names(cells: Sequence[Cell]) -> list[str]:
    """A repeated heading is numbered, so that each can be matched on its own; both still mean the same column."""
    names = [" ".join(as_text(cell).strip(PADDING).splitlines()) for cell in cells]
    seen: Counter[str] = Counter()
    for place, name in enumerate(names):
        seen[name] += 1
        if name and seen[name] > 1:
            names[place] = f"{name} #{seen[name]}"
    return names
