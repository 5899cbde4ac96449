"""Measures a workbook before it is read: the reader fills memory up to the farthest cell, however small the file.

The reader also shows #N/A and its kin as blanks, so those are found on the same pass.
"""

import io
import re
import struct
import zipfile
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from xml.parsers import expat

from desk.formats.table_limits import LONGEST_RUN, Scales

_LONG = 600  # bytes; shared texts shorter than this are not weighed
_SHARED_STRING = re.compile(rb"<(?:\w+:)?si(?=[\s>/])")
_SHARED_CELL = re.compile(rb"""\st=["']s["'][^<>]*>\s*<(?:\w+:)?v>([0-9]{1,9})""")
_FILLED_CELL = re.compile(rb"""\sr=["']([A-Z]{1,3})([0-9]{1,9})["'][^>/]*>""")
_UNPLACED_CELL = re.compile(rb"<(?:\w+:)?c(?:>|\s(?!r=)(?![^>]*\sr=))")
_ROW_OR_CELL = re.compile(
    rb"""<(?:\w+:)?(?:row(?:\s[^>]*?\br=["']([0-9]{1,9}))?(?=["'\s>/])|(c)(?=[\s>/])[^>]*?(/?)>)"""
)
_ERROR_CELL = re.compile(rb' t="e"(?=[^<>]*>)')

# The records of an Excel 97 workbook, by [MS-XLS] 2.3.
_BOF, _EOF, _FILE_PASS, _DIMENSIONS, _FORMULA, _BOOL_ERR, _MUL_RK = 0x809, 0xA, 0x2F, 0x200, 0x6, 0x205, 0xBD
_SST, _CONTINUE, _LABEL_SST = 0xFC, 0x3C, 0xFD
_CELLS = frozenset((_FORMULA, _BOOL_ERR, _MUL_RK, _LABEL_SST, 0x203, 0x204, 0x27E, 0xD6))
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}


@dataclass
class Measured:
    data: bytes  # to give to the reader
    errors: dict[tuple[int, int], dict[int, str]] = field(default_factory=dict)  # (sheet, row): column: error; from 0


def measure_zipped(archive: zipfile.ZipFile, data: bytes, scales: Scales) -> Measured:
    if "content.xml" in archive.namelist():
        return _measure_ods(archive, data, scales)
    shared = [name for name in archive.namelist() if name.lower().endswith("sharedstrings.xml")]
    long = {at: size for name in shared for at, size in _long_strings(_pieces(archive, name), scales)}
    others = [name for name in archive.namelist() if name not in shared]
    with_errors = {name for name in others if _measure_xlsx(_pieces(archive, name), name, long, scales)}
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
        while more := member.read(LONGEST_RUN):
            cut = more.rfind(b">") + 1 or len(more)
            yield rest + more[:cut]
            rest = more[cut:]
    yield rest


def _long_strings(pieces: Iterator[bytes], scales: Scales) -> Iterator[tuple[int, int]]:
    """The number and size of each long text that cells can share."""
    count = size = 0
    for piece in pieces:
        sizes = list(map(len, _SHARED_STRING.split(piece)))
        sizes[0] += size
        scales.text(longest := max(sizes), 0)
        if longest > _LONG:
            yield from ((at, size) for at, size in enumerate(sizes, count - 1) if size > _LONG)
        count, size = count + len(sizes) - 1, sizes[-1]
        scales.strings(count)


def _measure_xlsx(pieces: Iterator[bytes], sheet: str, long: Mapping[int, int], scales: Scales) -> bool:
    """Whether the member is a sheet with error cells."""
    is_sheet = errors = False
    row = column = 0
    for piece in pieces:
        if not (is_sheet := is_sheet or b"sheetData" in piece):
            continue
        errors = errors or b' t="e"' in piece
        if b"<" not in piece:
            scales.text(len(piece))
        for number, cells in Counter(_SHARED_CELL.findall(piece) if long else ()).items():
            scales.text(long.get(int(number), 0), cells)
        if _UNPLACED_CELL.search(piece):  # cells need not say where they are
            height = width = 0
            for number, cell, empty in _ROW_OR_CELL.findall(piece):
                row, column = (row, column + 1) if cell else (int(number or row + 1), 0)
                if cell and not empty:
                    height, width = row if row > height else height, column if column > width else width
            scales.reach(sheet, height, width)
        elif found := _FILLED_CELL.findall(piece):
            letters = max({letters for letters, _ in found}, key=lambda letters: (len(letters), letters))
            width = sum((letter - 64) * 26**place for place, letter in enumerate(letters[::-1]))
            scales.reach(sheet, max(map(int, {number for _, number in found})), width)
    return errors


def _measure_ods(archive: zipfile.ZipFile, data: bytes, scales: Scales) -> Measured:
    measured, sheet, row, column = Measured(data), -1, 0, 0
    down = across = 1
    length = 0

    def text(more: int) -> None:
        nonlocal length
        length += more
        scales.text(length, 0)
        scales.text(more, down * across)

    def element(name: str, attributes: dict[str, str]) -> None:
        nonlocal sheet, row, column, down, across, length
        if name == "text:s":
            text(int(attributes.get("text:c", 1)))
        elif name.endswith("table-cell"):
            across, length = int(attributes.get("table:number-columns-repeated", 1)), 0
            column += across
            if "office:value-type" in attributes or "office:value" in attributes:
                scales.reach(sheet, row, column)
                text(len(attributes.get("office:string-value", "")))
            if attributes.get("calcext:value-type") == "error":
                measured.errors.setdefault((sheet, row - 1), {})[column - 1] = "#N/A"
        elif name == "table:table-row":
            down = int(attributes.get("table:number-rows-repeated", 1))
            row, column = row + down, 0
        elif name == "table:table":
            sheet, row = sheet + 1, 0

    parser = expat.ParserCreate()
    parser.StartElementHandler = element
    parser.CharacterDataHandler = lambda characters: text(len(characters.strip()))
    with archive.open("content.xml") as member:
        parser.ParseFile(member)
    return measured


def measure_xls(data: bytes, scales: Scales) -> Measured:
    import olefile

    file = io.BytesIO(data)
    with olefile.OleFileIO(file, write_mode=True) as compound:
        name = "Workbook" if compound.exists("Workbook") else "Book"
        stream, measured = bytearray(compound.openstream(name).read()), Measured(data)
        parts: list[bytearray] = []
        shown: Counter[int] = Counter()
        previous = 0
        for sheet, kind, at, size in _records(stream):
            previous = previous if kind == _CONTINUE else kind
            if previous == _SST:
                parts.append(stream[at : at + size])
            elif kind == _DIMENSIONS:
                stream[at : at + size] = bytes(size)  # or the reader sets room aside for cells that are only formatted
            elif kind in _CELLS:
                row, column = struct.unpack_from("<HH", stream, at)
                last = struct.unpack_from("<H", stream, at + size - 2)[0] if kind == _MUL_RK else column
                scales.reach(sheet, row + 1, last + 1)
                if kind == _LABEL_SST:
                    shown[struct.unpack_from("<I", stream, at + 6)[0]] += 1
                if (error := _error_in(kind, stream, at + 6)) is not None:
                    measured.errors.setdefault((sheet, row), {})[column] = _ERRORS.get(error, "#N/A")
        for number, letters in enumerate(_string_lengths(parts)):
            scales.text(letters, shown[number])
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


def _string_lengths(parts: list[bytearray]) -> Iterator[int]:
    """Of the shared texts, by [MS-XLS] 2.5.293. One that runs on into the next record says again how wide it is."""
    at, letters, formats = 8, 0, 0
    for part in parts:
        while at < len(part):
            if letters:
                width = 1 + (part[at] & 1)
                at += 1
            elif not formats:
                letters, flags = struct.unpack_from("<HB", part, at)
                yield letters
                sizes = struct.Struct("<" + "H" * bool(flags & 8) + "I" * bool(flags & 4))
                counts = sizes.unpack_from(part, at + 3)
                formats = (4 * counts[0] if flags & 8 else 0) + (counts[-1] if flags & 4 else 0)
                at, width = at + 3 + sizes.size, 1 + (flags & 1)
            here = min(letters, (len(part) - at) // width)
            at, letters = at + here * width, letters - here
            if letters:
                break
            skipped = min(formats, len(part) - at)
            at, formats = at + skipped, formats - skipped
        at = 0


def _error_in(kind: int, stream: bytearray, value: int) -> int | None:
    if kind == _BOOL_ERR and stream[value + 1]:
        return stream[value]
    if kind == _FORMULA and stream[value] == 2 and stream[value + 6 : value + 8] == b"\xff\xff":
        return stream[value + 2]
    return None
