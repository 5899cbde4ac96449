"""Opens a text file or a workbook as plain grids of cells, going by its content rather than its suffix."""

import csv
import io
import re
import struct
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING
from xml.parsers import expat

from msgspec import Struct

from desk.base.decoding import as_text
from desk.base.refusal import Refusal
from desk.formats.columns import FORMULA_START, Cell
from desk.formats.table_limits import LONGEST_RUN, MAX_CELLS, MAX_ROWS, MAX_UNPACKED_MEGABYTES, Scales, check_size
from desk.formats.workbook_sizes import Measured, measure_xls, measure_zipped

if TYPE_CHECKING:
    from python_calamine import CalamineSheet


class Grid(Struct, frozen=True):
    """One way to see the file: a sheet of a workbook, or a text file split at one separator."""

    sheet: str  # "" for text
    rows: Callable[[], Iterator[Sequence[Cell]]]  # from row 1, blank rows included
    separator: str = ""
    merged: Sequence[tuple[tuple[int, int], tuple[int, int]]] = ()  # (top, left), (bottom, right); from 0
    hidden: bool = False


def open_grids(data: bytes, file: str) -> list[Grid]:
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return _sheets(data, file)
    if data.startswith(b"%PDF"):
        raise _not_a_table(file)
    padding = (len(data) - len(data.rstrip(b"\x00"))) // 4 * 4  # in fours, so that no wide character is cut
    if (text := as_text(data[: len(data) - padding])) is None:
        raise Refusal(
            "unknown_encoding",
            "{file} is damaged, or its characters are not UTF-8, UTF-16 or Shift_JIS. Save it again as “CSV UTF-8”.",
            file=file,
        )
    text = text.rstrip("\x1a\x00")
    if text.count("\x00", 0, 4096) > 3 or re.match(r"\s*(<\?xml|<html|<!doctype|<table)", text[:200], re.IGNORECASE):
        raise _not_a_table(file)
    for start in range(0, len(text) - LONGEST_RUN, LONGEST_RUN):
        if max(text.find(end, start, start + LONGEST_RUN) for end in "\r\n") < 0:
            Scales(file).text(LONGEST_RUN)
    grids = [Grid("", partial(_split, text, separator, file), separator) for separator in ",\t;"]
    usual = max(grids, key=lambda grid: text.count(grid.separator))
    if max(text.count("\n"), text.count("\r")) > MAX_ROWS or text.count(usual.separator) > MAX_CELLS - MAX_ROWS:
        for number, cells in enumerate(usual.rows(), 1):  # keeps no row, so a file past the limits fills no memory
            check_size(file, number, len(cells))
    return grids


def _not_a_table(file: str) -> Refusal:
    return Refusal(
        "not_a_table", "{file} is damaged or is not a table. Save it again as an Excel workbook or CSV.", file=file
    )


def _split(text: str, separator: str, file: str) -> Iterator[list[str]]:
    lines = (line[0] for line in re.finditer(r"[^\r\n]*(?:\r*\n|\r)|[^\r\n]+", text))
    row = 0
    marked = "'" in text  # the mark that keeps exported text from being a formula
    try:
        for cells in csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True):
            row += 1
            yield [c[1:] if c[:1] == "'" and FORMULA_START.match(c) else c for c in cells] if marked else cells
    except csv.Error:
        raise Refusal(
            "broken_quotes",
            "{file}, row {row}: a quotation mark is out of place or never closed, so the cells cannot be told apart.",
            file=file,
            row=row + 1,
        ) from None


def _sheets(data: bytes, file: str) -> list[Grid]:
    import python_calamine as calamine

    try:
        measured = _measured(data, file)
        book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(measured.data))
        sheets = {
            at: book.get_sheet_by_name(sheet.name)
            for at, sheet in enumerate(book.sheets_metadata)
            if sheet.typ == calamine.SheetTypeEnum.WorkSheet
        }
        hidden = [sheet.visible != calamine.SheetVisibleEnum.Visible for sheet in book.sheets_metadata]
    except (calamine.CalamineError, zipfile.BadZipFile, zlib.error, expat.ExpatError, struct.error, EOFError, OSError,
            RuntimeError, ValueError, OverflowError, IndexError) as error:  # fmt: skip
        if isinstance(error, calamine.PasswordError) or "EncryptedPackage".encode("utf-16-le") in data:
            raise Refusal(
                "file_has_password", "{file} is locked with a password. Save a copy without one.", file=file
            ) from None
        raise _not_a_table(file) from None
    return [
        Grid(
            sheet.name, partial(_rows, sheet, at, measured.errors, file), "", sheet.merged_cell_ranges or (), hidden[at]
        )
        for at, sheet in sheets.items()
    ]


def _rows(
    sheet: "CalamineSheet", at: int, errors: Mapping[tuple[int, int], Mapping[int, str]], file: str
) -> Iterator[list[Cell]]:
    margin: list[Cell] = [""] * (sheet.start[1] if sheet.start else 0)
    try:
        for row, filled in enumerate(sheet.iter_rows()):
            cells = [*margin, *filled]
            for column, error in errors.get((at, row), {}).items():
                cells[column : column + 1] = [error]
            yield cells
    except (ValueError, OverflowError):  # a date that no calendar has
        raise _not_a_table(file) from None


def _measured(data: bytes, file: str) -> Measured:
    if not data.startswith(b"PK"):
        return measure_xls(data, Scales(file))
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_MEGABYTES * 2**20:
            raise Refusal(
                "file_too_large",
                "{file} unpacks to over {limit} MB. Split it, or save it as CSV.",
                file=file,
                limit=MAX_UNPACKED_MEGABYTES,
            )
        if not {"xl/workbook.xml", "content.xml"} & set(archive.namelist()):
            raise _not_a_table(file)
        return measure_zipped(archive, data, Scales(file))
