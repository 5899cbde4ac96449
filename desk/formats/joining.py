"""One value from several columns: a name in two, an address in three, a date as year, month and day."""

import re
from collections.abc import Sequence
from functools import cache

from desk.base.parsing import narrow
from desk.formats.columns import Cell, Column, as_text

JOINABLE = ("text", "note", "code", "digits", "postcode", "phone", "date", "month")
_SAID_AGAIN = 3  # a piece this long that another piece contains is no new information


def parts_of(column: Column) -> tuple[tuple[str, ...], ...]:
    """The headings by which each piece is known, in the order in which pieces are joined."""
    if column.kind in ("date", "month"):
        return _date_parts((column.heading, *column.synonyms), "年月日" if column.kind == "date" else "年月")
    return column.parts


@cache
def _date_parts(names: tuple[str, ...], units: str) -> tuple[tuple[str, ...], ...]:
    stems = {stem for name in names for stem in (name, re.sub("(年月日|年月|日付|日|月)$", "", name))}
    english = dict(zip("年月日", ("year", "month", "day"), strict=True)) if "" in stems else {}
    return tuple((*(stem + unit for stem in stems), *english.get(unit, "").split()) for unit in units)


def joined(column: Column, cells: Sequence[Cell]) -> Cell:
    if column.kind in ("date", "month"):
        return _joined_date(cells)
    if column.kind not in ("text", "note"):
        return ("" if column.kind == "digits" else "-").join(as_text(cell) for cell in cells if cell != "")
    pieces = list(dict.fromkeys((at, str(column.parse(cell))) for at, cell in enumerate(cells) if cell != ""))
    whole = ""
    for at, piece in pieces:
        others = [other for place, other in pieces if place > at or (place < at and other != piece)]
        if len(piece) >= _SAID_AGAIN and not piece.isdigit() and any(piece in other for other in others):
            continue
        between = column.glue or "-" * (whole[-1:].isdigit() and piece[:1].isdigit())
        whole += between + piece if whole else piece
    return whole


def _joined_date(cells: Sequence[Cell]) -> Cell:
    texts = [narrow(as_text(cell)).rstrip("年月日") for cell in cells]
    if not any(text.strip("0") for text in texts):
        return ""
    if len(texts) == 2 and re.fullmatch("[0-9]{6}", texts[0]):  # 202605 and 11
        return texts[0] + texts[1].zfill(2)
    if len(texts[-1]) > 2:  # the last column has the whole date, and the others only repeat it
        return cells[-1]
    era = texts.pop(0) if not any(letter.isdigit() for letter in texts[0]) and len(texts) > 2 else ""
    return era + "".join(text + unit for text, unit in zip(texts, "年月日", strict=False))
