"""Finds the heading row of a grid and says which column each heading means."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import islice, zip_longest

from msgspec import Struct

from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.formats.columns import Cell, Column, as_text
from desk.formats.grids import Grid
from desk.formats.joining import JOINABLE, parts_of
from desk.formats.table_limits import HEADING_ROWS, MAX_COLUMNS

PADDING = " \t\r\n\u3000\u00a0\u200b\ufeff"
# Only remarks that cannot change the meaning: 指針(前回) is not 指針.
_REMARK = re.compile(r"[(\[【](円|yen|m3|必須|任意|required|optional|半角|全角|西暦|和暦|yyyy.?mm(.?dd)?)[)\]】]")
_IGNORED = re.compile(r"[\s_\-ー・.*※:()\u200b\ufeff]")
# A heading over several columns that makes them someone else's, or another time's: 住所 under 送付先 is not the 住所.
_OTHERS = re.compile(
    r".{0,6}(送付|郵送|発送|別送|請求|届け|送り|転居|転送|勤務|連絡)先.{0,10}|(支払|所有|保証|管理)(者|人|会社)(情報)?"
    r"|家主|大家|旧|旧住所|前住所|変更前|前回|前月|前年|(mailing|billing)(address)?|(bill|mail|send)to|previous"
)


class Headings(Struct, frozen=True):
    grid: Grid
    row: int  # the last of them, where they take two; 0 when the grid is empty or has none
    names: list[str]  # by position; "" where there is none
    keys: dict[int, str]  # position: column key
    has_data: bool
    joins: dict[str, list[int]] = {}  # column key: the positions of its pieces, in order

    @property
    def strength(self) -> tuple[int, bool, int]:
        return len(set(self.keys.values())), self.has_data, sum(map(bool, self.names))

    def name(self, place: int) -> str:
        return "".join(self.names[place : place + 1]) or lettered(place)


def lettered(place: int) -> str:
    """The name of a column that has no heading: its letter in a spreadsheet."""
    first, last = divmod(place, 26)
    return f"({chr(64 + first) * bool(first)}{chr(65 + last)})"


@lru_cache(maxsize=8192)
def fold(heading: str) -> str:
    plain = _IGNORED.sub("", _REMARK.sub("", narrow(heading).casefold()))
    return re.sub("(?<=[^a-z])cd$", "コド", plain).replace("客様", "客さま").replace("御客", "お客")


def column_named(name: str, columns: Sequence[Column]) -> str | None:
    """The key of the column with that usual heading or key."""
    return next((column.key for column in columns if fold(name) in (fold(column.key), fold(column.heading))), None)


def parse_matching(pairs: Iterable[str], columns: Sequence[Column]) -> dict[str, str]:
    """From `HEADING=COLUMN`, where a column is named by its usual heading or its key."""
    matching = {}
    for pair in pairs:
        heading, sign, meaning = pair.rpartition("=")
        key = column_named(meaning, columns) if fold(meaning) else ""
        if not sign or key is None:
            raise Refusal(
                "bad_matching",
                "Write “{text}” as HEADING=COLUMN, where COLUMN is one of: {choices}.",
                text=pair,
                choices="、".join(column.heading for column in columns),
            )
        matching[heading] = key
    return matching


def known_headings(columns: Sequence[Column]) -> dict[str, str]:
    """Folded heading: column key."""
    known = {fold(name): column.key for column in columns for name in (*column.synonyms, column.key)}
    return known | {fold(column.heading): column.key for column in columns}


def most_usual(column: Column, found: Headings, places: Sequence[int]) -> int:
    """Of several headings that could each be the column."""
    usual = [fold(name) for name in (column.heading, *column.synonyms)]
    return min(places, key=lambda at: (*usual, fold(found.name(at))).index(fold(found.name(at))))


def top_rows(grid: Grid) -> list[list[str]]:
    top: list[Sequence[Cell]] = []
    with suppress(Refusal):  # split at the wrong separator, or a fault that reading the rows will report
        top.extend(islice(grid.rows(), HEADING_ROWS + 1))
    return [[" ".join(as_text(cell).strip(PADDING).splitlines()) for cell in row[: MAX_COLUMNS + 1]] for row in top]


def find_headings(grid: Grid, columns: Sequence[Column], chosen: Mapping[str, str]) -> Headings:
    """The row that names the most columns; failing that the first widest, so that a person can match them."""
    vocabulary, top = _Vocabulary(columns, chosen), top_rows(grid)
    best, best_score = Headings(grid, 0, [], {}, False), (0, 0, 0)
    for row, cells in enumerate(top[:HEADING_ROWS], 1):
        if not any(cells):
            continue
        names = _numbered(vocabulary.under(top[row - 2], cells, grid, row - 2) if row > 1 else cells)
        keys, joins = vocabulary.match(names)
        found = Headings(grid, row, names, keys, any(map(any, top[row:])), joins)
        if (score := (found.strength[0], len(keys), found.strength[2])) > best_score:
            best, best_score = found, score
    return best


def without_headings(grid: Grid, columns: Sequence[Column], chosen: Mapping[str, str]) -> Headings:
    top = top_rows(grid)
    names = [lettered(place) for place in range(max(map(len, top), default=0))]
    keys, joins = _Vocabulary(columns, chosen).match(names)
    return Headings(grid, 0, names, keys, any(map(any, top)), joins)


class _Vocabulary:
    def __init__(self, columns: Sequence[Column], chosen: Mapping[str, str]) -> None:
        self._columns, self._chosen, self._known = (
            {column.key: column for column in columns},
            chosen,
            known_headings(columns),
        )
        self._ranks = {  # dates first: 検針年, 検針月 and 検針日 are one day, not a month and a day
            column.key: {fold(name): rank for rank, names in enumerate(parts_of(column)) for name in names}
            for column in sorted(columns, key=lambda column: column.kind != "date")
        }
        self._words = {*self._known, *(name for ranks in self._ranks.values() for name in ranks)}

    def _knows(self, name: str) -> bool:
        return fold(name) in self._words

    def under(self, upper: list[str], lower: list[str], grid: Grid, upper_row: int) -> list[str]:
        """The lower row's headings as the row above qualifies them, or completes them where they are blank."""
        if not any(map(self._knows, lower)):
            return lower
        filled = [place for place, above in enumerate(upper) if above]
        if len(filled) == 1 and not any(lower[: filled[0]]) and not self._knows(upper[filled[0]]):
            return lower  # a title
        spans = {left: right for (top, left), (_, right) in grid.merged if top == upper_row}
        # A title above the headings names no column; the upper of two heading rows does.
        completes = any(self._knows(above) and not name for above, name in zip_longest(upper, lower, fillvalue=""))
        names, group, last = [], "", -1
        for place, (above, name) in enumerate(zip_longest(upper, lower, fillvalue="")):
            if above:
                group, last = above, spans.get(place, place if spans else MAX_COLUMNS)
            both = f"{group} {name}"
            if not name:
                names.append(above * completes)
            elif place > last or fold(name).startswith(fold(group)):
                names.append(name)
            elif self._knows(both) or (_OTHERS.fullmatch(fold(group)) and (above or spans or self._is_personal(name))):
                names.append(both)
            else:
                names.append(name)
        return names

    def _is_personal(self, name: str) -> bool:
        """Without merged cells nothing shows where a group ends, so it is taken to hold only names and addresses."""
        keys = [self._known.get(fold(name), ""), *(key for key, ranks in self._ranks.items() if fold(name) in ranks)]
        return any(key and (self._columns[key].parts or self._columns[key].kind == "postcode") for key in keys)

    def match(self, names: list[str]) -> tuple[dict[int, str], dict[str, list[int]]]:
        said = {at: self._chosen[name] for at, one in enumerate(names) if (name := one or lettered(at)) in self._chosen}
        free = {at: fold(name.split(" #")[0]) for at, name in enumerate(names) if name and at not in said}
        joins = self._chosen_joins(names, said)
        for key, ranks in self._ranks.items():
            if ranks and key not in said.values() and (pieces := self._pieces(key, free)):
                joins[key] = pieces
                free = {at: name for at, name in free.items() if at not in pieces}
        keys = {at: key for at, name in free.items() if (key := self._known.get(name, "")) and key not in said.values()}
        keys |= {at: key for at, key in said.items() if key} | {at: key for key, ats in joins.items() for at in ats}
        return dict(sorted(keys.items())), joins

    def _pieces(self, key: str, free: Mapping[int, str]) -> list[int]:
        """The positions of a value's known pieces, unless the file also has the value whole."""
        ranks = self._ranks[key]
        found = {at: ranks[name] for at, name in free.items() if name in ranks}
        needed = len(set(ranks.values())) if self._columns[key].kind in ("date", "month") else 2
        whole = any(self._known.get(name) == key for at, name in free.items() if at not in found)
        sound = not whole and needed <= len(found) == len(set(found.values()))
        return sorted(found, key=found.__getitem__) if sound else []

    def _chosen_joins(self, names: list[str], said: Mapping[int, str]) -> dict[str, list[int]]:
        """In their usual order where every piece is known, otherwise in the order in which they were chosen."""
        order, places = list(self._chosen), defaultdict(list)
        for at in sorted(said, key=lambda at: order.index(names[at] or lettered(at))):
            if said[at] and self._columns[said[at]].kind in JOINABLE:
                places[said[at]].append(at)
        for key, ats in places.items():
            ranks = {at: self._ranks[key].get(fold(names[at]), -1) for at in ats}
            if -1 not in ranks.values():
                ats.sort(key=ranks.__getitem__)
        return {key: ats for key, ats in places.items() if len(ats) > 1}


def _numbered(cells: list[str]) -> list[str]:
    """A repeated heading is numbered, so that each can be matched on its own; both still mean the same column."""
    names = list(cells)
    seen: Counter[str] = Counter()
    for place, name in enumerate(cells):
        seen[name] += 1
        if name and seen[name] > 1:
            names[place] = f"{name} #{seen[name]}"
    return names
