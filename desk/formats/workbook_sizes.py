"""Measures a workbook before it is read: the reader fills memory up to the farthest cell, however small the file.

The reader also shows #N/A and its kin as blanks, so those are found on the same pass.
"""

import io
import re
import struct
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from xml.parsers import expat

Reach = Callable[[object, int, int], None]  # told a sheet, and the rows and columns that it has reached so far

_STEP = 2**20
_FILLED_CELL = re.compile(rb"""\sr=["']([A-Z]{1,3})([0-9]{1,9})["'][^>/]*>""")
_UNPLACED_CELL = re.compile(rb"<(?:\w+:)?c(?:>|\s(?!r=)(?![^>]*\sr=))")
_ROW_OR_CELL = re.compile(
    rb"""<(?:\w+:)?(?:row(?:\s[^>]*?\br=["']([0-9]{1,9}))?(?=["'\s>/])|(c)(?=[\s>/])[^>]*?(/?)>)"""
)
_ERROR_CELL = re.compile(rb' t="e"(?=[^<>]*>)')

# The records of an Excel 97 workbook, by [MS-XLS] 2.3.
_BOF, _EOF, _FILE_PASS, _DIMENSIONS, _FORMULA, _BOOL_ERR, _MUL_RK = 0x809, 0xA, 0x2F, 0x200, 0x6, 0x205, 0xBD
_CELLS = frozenset((_FORMULA, _BOOL_ERR, _MUL_RK, 0x203, 0x204, 0x27E, 0xD6, 0xFD))
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}


@dataclass
class Measured:
    data: bytes  # to give to the reader
    errors: dict[tuple[int, int], dict[int, str]] = field(default_factory=dict)  # (sheet, row): column: error; from 0


def measure_zipped(archive: zipfile.ZipFile, data: bytes, reach: Reach) -> Measured:
    if "content.xml" in archive.namelist():
        return _measure_ods(archive, data, reach)
    with_errors = {name for name in archive.namelist() if _measure_xlsx(_pieces(archive, name), partial(reach, name))}
    if not with_errors:
        return Measured(data)
    repacked = io.BytesIO()
    with zipfile.ZipFile(repacked, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as copy:
        for name in dict.fromkeys(archive.namelist()):
            with copy.open(name, "w") as member:
                for piece in _pieces(archive, name):
                    member.write(_ERROR_CELL.sub(b' t="str"', piece) if name in with_errors else piece)
    return Measured(repacked.getvalue())


def _pieces(archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
    """A member in steps, none of which ends inside a tag."""
    rest = b""
    with archive.open(name) as member:
        while more := member.read(_STEP):
            cut = more.rfind(b">") + 1 or len(more)
            yield rest + more[:cut]
            rest = more[cut:]
    yield rest


def _measure_xlsx(pieces: Iterator[bytes], reach: Callable[[int, int], None]) -> bool:
    """Whether the member is a sheet with error cells."""
    is_sheet = errors = False
    row = column = 0
    for piece in pieces:
        if not (is_sheet := is_sheet or b"sheetData" in piece):
            continue
        errors = errors or b' t="e"' in piece
        if _UNPLACED_CELL.search(piece):  # cells need not say where they are
            for number, cell, empty in _ROW_OR_CELL.findall(piece):
                row, column = (row, column + 1) if cell else (int(number or row + 1), 0)
                if cell and not empty:
                    reach(row, column)
        elif found := _FILLED_CELL.findall(piece):
            letters = max({letters for letters, _ in found}, key=lambda letters: (len(letters), letters))
            width = sum((letter - 64) * 26**place for place, letter in enumerate(letters[::-1]))
            reach(max(map(int, {number for _, number in found})), width)
    return errors


def _measure_ods(archive: zipfile.ZipFile, data: bytes, reach: Reach) -> Measured:
    measured, sheet, row, column = Measured(data), -1, 0, 0

    def element(name: str, attributes: dict[str, str]) -> None:
        nonlocal sheet, row, column
        if name.endswith("table-cell"):
            column += int(attributes.get("table:number-columns-repeated", 1))
            if "office:value-type" in attributes:
                reach(sheet, row, column)
            if attributes.get("calcext:value-type") == "error":
                measured.errors.setdefault((sheet, row - 1), {})[column - 1] = "#N/A"
        elif name == "table:table-row":
            row, column = row + int(attributes.get("table:number-rows-repeated", 1)), 0
        elif name == "table:table":
            sheet, row = sheet + 1, 0

    parser = expat.ParserCreate()
    parser.StartElementHandler = element
    with archive.open("content.xml") as member:
        parser.ParseFile(member)
    return measured


def measure_xls(data: bytes, reach: Reach) -> Measured:
    import olefile

    file = io.BytesIO(data)
    with olefile.OleFileIO(file, write_mode=True) as compound:
        name = "Workbook" if compound.exists("Workbook") else "Book"
        stream, measured = bytearray(compound.openstream(name).read()), Measured(data)
        for sheet, kind, at, size in _records(stream):
            if kind == _DIMENSIONS:
                stream[at : at + size] = bytes(size)  # or the reader sets room aside for cells that are only formatted
            elif kind in _CELLS:
                row, column = struct.unpack_from("<HH", stream, at)
                last = struct.unpack_from("<H", stream, at + size - 2)[0] if kind == _MUL_RK else column
                reach(sheet, row + 1, last + 1)
                if (error := _error_in(kind, stream, at + 6)) is not None:
                    measured.errors.setdefault((sheet, row), {})[column] = _ERRORS.get(error, "#N/A")
        compound.write_stream(name, bytes(stream))
        measured.data = file.getvalue()
    return measured


def _records(stream: bytearray) -> Iterator[tuple[int, int, int, int]]:
    """Of each sheet's own records: the sheet, the kind, where the body starts, and its size."""
    at, sheet, depth = 0, -2, 0  # the workbook's own part comes before the first sheet
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        if kind == _FILE_PASS:
            return
        if kind == _BOF:
            sheet, depth = sheet + (not depth), depth + 1
        elif kind == _EOF:
            depth -= 1
        elif depth == 1 and at + 4 + size <= len(stream):  # a chart on a sheet has a part inside it
            yield sheet, kind, at + 4, size
        at += 4 + size


def _error_in(kind: int, stream: bytearray, value: int) -> int | None:
    if kind == _BOOL_ERR and stream[value + 1]:
        return stream[value]
    if kind == _FORMULA and stream[value] == 2 and stream[value + 6 : value + 8] == b"\xff\xff":
        return stream[value + 2]
    return None
