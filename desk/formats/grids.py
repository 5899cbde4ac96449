"""Opens a text file or a workbook as plain grids of cells, going by its content rather than its suffix."""

import csv
import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from xml.parsers import expat

from msgspec import Struct

from desk.base.decoding import as_text
from desk.base.refusal import Refusal
from desk.formats.columns import FORMULA_START, Cell

MAX_ROWS = 250_000
MAX_COLUMNS = 256
MAX_CELLS = 10_000_000
MAX_UNPACKED_MEGABYTES = 300
HEADING_ROWS = 50  # headings are looked for this far down

_FILLED_CELL = re.compile(rb' r="([A-Z]{1,3})([0-9]{1,9})"[^>/]*>')


class Grid(Struct, frozen=True):
    """One way to see the file: a sheet of a workbook, or a text file split at one separator."""

    sheet: str  # "" for text
    rows: Callable[[], Iterator[Sequence[Cell]]]  # from row 1, blank rows included
    separator: str = ""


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
    return [Grid("", partial(_split, text, separator, file), separator) for separator in ",\t;"]


def check_size(file: str, rows: int, columns: int) -> None:
    if rows > MAX_ROWS + HEADING_ROWS or columns > MAX_COLUMNS or rows * columns > MAX_CELLS:
        raise Refusal(
            "table_too_large",
            "{file} is past the limit of {rows:,} rows, {columns} columns or {cells:,} cells. "
            "Split it, or delete stray cells far from the table.",
            file=file,
            rows=MAX_ROWS,
            columns=MAX_COLUMNS,
            cells=MAX_CELLS,
        )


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
        book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(_vetted(data, file) if data[:2] == b"PK" else data))
        sheets = [
            book.get_sheet_by_name(sheet.name)
            for sheet in book.sheets_metadata
            if sheet.visible == calamine.SheetVisibleEnum.Visible and sheet.typ == calamine.SheetTypeEnum.WorkSheet
        ]
        cells = {sheet.name: sheet.to_python(skip_empty_area=False) for sheet in sheets}
    except (calamine.CalamineError, zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, OSError,
            RuntimeError, ValueError, OverflowError) as error:  # fmt: skip
        if isinstance(error, calamine.PasswordError) or "EncryptedPackage".encode("utf-16-le") in data:
            raise Refusal(
                "file_has_password", "{file} is locked with a password. Save a copy without one.", file=file
            ) from None
        raise _not_a_table(file) from None
    return [Grid(name, rows.__iter__) for name, rows in cells.items()]


def _vetted(data: bytes, file: str) -> bytes:
    """Measures a zipped workbook first: the reader fills memory up to the farthest cell, however small the file."""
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
        parts = {}
        for name in archive.namelist():
            with archive.open(name) as member:  # in steps, in case the stated size is wrong
                parts[name] = b"".join(iter(partial(member.read, 2**22), b""))
    if "content.xml" in parts:
        _measure_ods(parts["content.xml"], file)
        return data
    sheets = [name for name, xml in parts.items() if b"sheetData" in xml]
    cells = 0
    for name in sheets:
        cells += _measure_xlsx(parts[name], file)
        check_size(file, cells // MAX_COLUMNS, MAX_COLUMNS)
    if not any(b' t="e"' in parts[name] for name in sheets):
        return data
    # The reader shows #N/A and its kin as blanks; as text they can be reported.
    repacked = io.BytesIO()
    with zipfile.ZipFile(repacked, "w") as archive:
        for name, xml in parts.items():
            archive.writestr(name, re.sub(rb' t="e"(?=[^<>]*>)', b' t="str"', xml) if name in sheets else xml)
    return repacked.getvalue()


def _measure_xlsx(xml: bytes, file: str) -> int:
    rows = columns = start = 0
    while start < len(xml):
        end = xml.find(b">", start + 2**20) + 1 or len(xml)
        if found := _FILLED_CELL.findall(xml, start, end):
            rows = max(rows, *map(int, {row for _, row in found}))
            for letters in {letters for letters, _ in found}:
                columns = max(columns, sum((letter - 64) * 26**place for place, letter in enumerate(letters[::-1])))
            check_size(file, rows, columns)
        start = end
    return rows * columns


def _measure_ods(xml: bytes, file: str) -> None:
    row = column = widest = 0

    def element(name: str, attributes: dict[str, str]) -> None:
        nonlocal row, column, widest
        if name == "table:table":
            row = widest = 0
        elif name == "table:table-row":
            row += int(attributes.get("table:number-rows-repeated", 1))
            column = 0
        elif name.endswith("table-cell"):
            column += int(attributes.get("table:number-columns-repeated", 1))
            if "office:value-type" in attributes:
                widest = max(widest, column)
                check_size(file, row, widest)

    parser = expat.ParserCreate()
    parser.StartElementHandler = element
    parser.Parse(xml, True)
