"""What was not read, yet could change a name, an address, an amount or a direction. Each needs a person's word."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.formats.columns import Cell, Clue, Column, as_text, says_no
from desk.formats.headings import Headings, fold, top_rows
from desk.formats.table_rows import CellReader, looks_like_data

Read = tuple[list[Cell], dict[str, Any]]  # a row's cells, and its values

_IN_THOUSANDS = re.compile(r"単位\W{0,3}(千|万|百万)円|\((千|万|百万)円\)")


def doubtful_column(
    found: Headings, place: int, rows: Sequence[Read], columns: Sequence[Column], chosen: Mapping[str, str]
) -> Refusal | None:
    texts = [column.key for column in columns if column.kind == "text"]
    for column in columns:
        for clue in column.clues:
            if not _heading_fits(clue, column, found, place, chosen):
                continue
            too_few = max(0, len(rows) - 1) // 2 if clue.usually else 0
            if example := next(islice(_news(clue, column, place, rows, texts), too_few, None), ""):
                return Refusal(
                    "unread_column",
                    "This column is not read, but could change the {heading} (it has “{text}”). "
                    "Say what it is, or that it is to be left out.",
                    heading=column.heading,
                    text=example[:30],
                )
    return None


def _heading_fits(clue: Clue, column: Column, found: Headings, place: int, chosen: Mapping[str, str]) -> bool:
    name = fold("".join(found.names[place : place + 1]))
    if clue.beside:
        named = [at for at, other in enumerate(found.names[: place + 1]) if other]
        return bool(named) and not name and found.keys.get(named[-1]) == column.key
    if clue.next_to and column.key not in (found.keys.get(place - 1), found.keys.get(place + 1)):
        return False
    sources = [found.name(at) for at, key in found.keys.items() if key == column.key]
    if clue.read_from and not any(fold(source) in clue.read_from and source not in chosen for source in sources):
        return False
    return bool(re.search(clue.heading, name)) and not (clue.unless and re.search(clue.unless, name))


def _news(clue: Clue, column: Column, place: int, rows: Sequence[Read], texts: Sequence[str]) -> Iterator[str]:
    """The cells that fit the clue, and say something that the row's other cells have not said."""
    if clue.varies and len({tuple(cells[place : place + 1]) for cells, _ in rows}) < 2:
        return
    fits: dict[Cell, str] = {"": ""}
    for cells, values in rows:
        cell = cells[place] if place < len(cells) else ""
        if cell not in fits:
            text = narrow(as_text(cell))
            filled = text.strip("0.,") if clue.marks else text.strip("0.,/-") and not says_no(text)
            fits[cell] = text if filled and re.search(clue.cell, text) else ""
        if (text := fits[cell]) and clue.where(values[column.key]):
            said = "".join(narrow("".join(str(values[key]) for key in texts)).split())
            if clue.marks or ("".join(text.split()) not in said and text.replace(",", "") != str(values[column.key])):
                yield text


def doubtful_top(found: Headings, readers: Sequence[CellReader]) -> Iterator[tuple[int, Refusal]]:
    """Rows down to the headings that are data after all, or that put the amounts in thousands."""
    has_amounts = any(reader.column.kind == "whole" and reader.column.required for reader in readers)
    for number, cells in enumerate(top_rows(found.grid)[: found.row], 1):
        if looks_like_data(cells, readers):
            message = (
                Refusal("unread_row", "This row looks like data, not headings. Say that the file has no headings.")
                if number == found.row
                else Refusal(
                    "unread_row",
                    "This row looks like data, but is above the headings. Move it, or have it passed over.",
                )
            )
            yield number, message
        elif has_amounts and number < found.row and (unit := _IN_THOUSANDS.search(narrow("".join(cells)))):
            yield (
                number,
                Refusal(
                    "unread_row",
                    "This row says “{text}”, but amounts are read as yen. Give them in yen, or have the row passed over.",
                    text=unit[0],
                ),
            )


def resembles(other: Headings, readers: Sequence[CellReader], columns: Sequence[Column]) -> bool:
    """Whether another sheet may hold more of the same table: under nearly the same headings, or in the same places."""
    required = {column.key for column in columns if column.required}
    named = required & set(other.keys.values())
    if other.has_data and len(named) >= max(2, len(required) - 1):
        return True
    rows = [cells for cells in top_rows(other.grid) if any(cells)]
    alike = sum(looks_like_data(cells, readers) for cells in rows)
    return alike > 0 and 2 * alike >= len(rows) - 2
