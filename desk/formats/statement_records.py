"""A statement of typed records (header, lines, trailer), at a fixed length or as CSV. Its totals must agree."""

import codecs
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from itertools import islice

from msgspec.structs import replace

from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.formats.cell_dates import style_of_recent
from desk.formats.columns import Cell, Column, as_text
from desk.formats.fixed_width import split_records
from desk.formats.grids import Grid
from desk.formats.headings import PADDING
from desk.formats.statement_layouts import Layout
from desk.formats.statement_lines import Line, LineReader, amount_in
from desk.formats.table_limits import check_size
from desk.formats.tables import Problem

Records = list[tuple[int, Sequence[Cell]]]  # each with its place in the file
_TITLE_ROWS = 10
_OVERDRAWN = "2"


@dataclass
class Part:
    """One bank account's lines."""

    lines: list[Line] = field(default_factory=list)
    opening: int | None = None
    until: date | None = None
    account: str = ""


def fixed_records(data: bytes, layout: Layout) -> Records | None:
    """None unless the file is in this layout, at its fixed length."""
    start = data[:64].removeprefix(codecs.BOM_UTF8).lstrip(b"\r\n").decode("ascii", "replace")
    if not layout.bytes or not re.match(layout.starts, start) or "," in start[:5]:
        return None
    return [(at, _cut(record, layout)) for at, record in enumerate(split_records(data, layout.bytes), 1)]


def _cut(record: bytes, layout: Layout) -> list[str]:
    mark, cells, start = record[:1].decode("ascii", "replace"), [], 0
    if mark not in layout.records or len(record) > layout.bytes:
        return ["?"]
    for _, width in layout.fields(mark):
        cells.append(record[start : start + width].decode("cp932", "replace"))
        start += width
    return cells


def separated_records(grids: Sequence[Grid], layout: Layout, file: str) -> Records | None:
    """None unless the file is in this layout, as CSV or a sheet. Rows of headings between the records are left out."""
    found = []
    for grid in grids:
        with suppress(Refusal):
            for top, row in enumerate(islice(grid.rows(), _TITLE_ROWS)):
                if len(row) > 1 and re.match(layout.starts, ",".join(_text(cell) for cell in row)):
                    found.append((grid, top))
                    break
    records: Records = []
    for grid, top in found:
        for number, row in enumerate(grid.rows(), 1):
            check_size(file, number, len(row))
            title = number <= top and _text(next(iter(row), "")) not in layout.records
            if any(map(_text, row)) and not title and _text(row[0]) != "データ区分":
                records.append((number, row))
    return records or None


def _text(cell: Cell) -> str:
    return narrow(as_text(cell)).strip(PADDING)


def read_records(records: Records, layout: Layout, file: str) -> list[Part]:
    """The file is believed whole or not at all."""
    marks, parts, group = list(layout.records), [], _Group(layout)
    place = len(marks) - 1
    for number, cells in records:
        try:
            mark = _text(cells[0])
            if mark not in marks or (0 < marks.index(mark) < place) or (mark == marks[0] and not group.may_end):
                raise Refusal(
                    "bad_record", "This record is damaged or out of order. Fetch the file again; do not edit it."
                )
            if (place := marks.index(mark)) == 0 and group.summary:
                parts.append(group.finished())
                group = _Group(layout)
            group.add(number, mark, cells)
            if number == records[-1][0] and mark == marks[-1]:
                return [*parts, group.finished()]
        except Refusal as cause:
            raise Refusal(cause.code, "{problem}", problem=Problem(file, number, "", cause)) from None
    raise Refusal("file_cut_short", "{file} stops before its end record. Fetch it from the bank again.", file=file)


class _Group:
    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        keys = {key for mark in layout.records for key, _ in layout.fields(mark)}
        self._reader = LineReader(layout, needs_direction="direction" in keys)
        self._totals = keys & {"count", "sum", "in_count", "in_sum", "out_count", "out_sum"}
        self._lines: list[Line] = []
        self.summary: dict[str, str] = {}

    @property
    def may_end(self) -> bool:
        return not self.summary or self._totals <= self.summary.keys()

    def add(self, number: int, mark: str, cells: Sequence[Cell]) -> None:
        keys = [key for key, _ in self._layout.fields(mark)]
        values = dict(zip(keys, (*(as_text(cell).strip(PADDING) for cell in cells), *[""] * len(keys)), strict=False))
        if "day" in values:
            self._lines.append(self._reader.read(number, {**self.summary, **values, "day": self._day(values["day"])}))
        else:
            self.summary |= values

    def _day(self, text: str) -> date:
        day: date = Column("day", "", "date", dates=self._layout.dates or style_of_recent([narrow(text)])).parse(
            text or "?"
        )
        return day

    def finished(self) -> Part:
        self._check_totals()
        lines, opening, closing = self._lines, self._balance("opening"), self._balance("closing")
        if opening is not None:
            reached = opening + sum(line.change for line in lines)
            if closing not in (None, reached):
                raise self._differs(closing or 0, reached)
            lines = list(_with_balances(lines, opening))
        until = self._day(self.summary["until"]) if self.summary.get("until", "").strip("0") else None
        return Part(lines, opening, until, self.summary.get("account", ""))

    def _balance(self, key: str) -> int | None:
        """Some banks fill a balance that they do not give with zeros, and leave its sign out."""
        text, sign = self.summary.get(key, ""), self.summary.get(f"{key}_sign", "1").strip("0")
        if not text or not (sign or amount_in(text)):
            return None
        return amount_in(text) * (-1 if sign == _OVERDRAWN else 1)

    def _check_totals(self) -> None:
        changes = [line.change for line in self._lines]
        came, went = [yen for yen in changes if yen > 0], [-yen for yen in changes if yen < 0]
        # Banks differ in whether a total counts the cancellations, leaves them out, or nets them off.
        counted = {
            "count": (len(changes), len(came), len(came) - len(went)),
            "sum": (sum(came) + sum(went), sum(came), sum(changes)),
            **{"in_count": (len(came),), "in_sum": (sum(came),), "out_count": (len(went),), "out_sum": (sum(went),)},
        }
        for key in sorted(self._totals):
            if key not in self.summary:
                raise Refusal(
                    "bad_record", "This record is damaged or out of order. Fetch the file again; do not edit it."
                )
            if self.summary[key] and amount_in(self.summary[key]) not in counted[key]:
                raise self._differs(amount_in(self.summary[key]), counted[key][0])

    @staticmethod
    def _differs(stated: int, counted: int) -> Refusal:
        return Refusal(
            "totals_differ",
            "The file's totals say {stated:,} where its lines give {counted:,}. Fetch it from the bank again.",
            stated=stated,
            counted=counted,
        )


def _with_balances(lines: Sequence[Line], balance: int) -> Iterator[Line]:
    given = any(line.marks.balance is not None for line in lines)
    for line in lines:
        balance += line.change
        yield line if given else replace(line, marks=replace(line.marks, balance=balance))
