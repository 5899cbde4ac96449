"""Writes tables as CSV or Excel. Text stays text: it never becomes a formula, a number or a date."""

import csv
import re
import unicodedata
from collections.abc import Iterable, Sequence
from datetime import date, datetime
from decimal import Decimal
from itertools import chain, islice
from pathlib import Path
from typing import Any, Literal

from msgspec import Struct

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.formats.columns import FORMULA_START, Column
from desk.formats.disk import replacing

Written = str | int | Decimal | date | None
Encoding = Literal["utf-8", "cp932"]

_CP932_NAMED = 10
_ROWS_MEASURED = 200
_FORMS = {
    "text": "文字",
    "note": "文字",
    "code": "番号・記号",
    "digits": "数字",
    "postcode": "郵便番号（7桁）",
    "phone": "電話番号",
    "choice": "次のいずれか：",
    "month": "年月（2026-05、R8.5）",
    "whole": "整数",
    "decimal": "数値",
    "date": "日付（2026/5/10、R8.5.10）",
    "flag": "あり・なし",
}


class Sheet(Struct, frozen=True):
    """Give codes as str and amounts as int or Decimal: the type decides what the cell is."""

    name: str
    headings: Sequence[str]
    rows: Iterable[Sequence[Written]]
    title: Sequence[str] = ()  # lines above the headings, in Excel only
    text_columns: Sequence[int] = ()  # positions where Excel should keep what is typed later as text


def write_table(path: Path, sheet: Sheet, encoding: Encoding = "utf-8") -> None:
    """Excel if the name ends in .xlsx, otherwise CSV."""
    if path.suffix.lower() == ".xlsx":
        write_xlsx(path, [sheet])
    else:
        write_csv(path, sheet.headings, sheet.rows, encoding)


def write_csv(
    path: Path, headings: Sequence[str], rows: Iterable[Sequence[Written]], encoding: Encoding = "utf-8"
) -> None:
    """UTF-8 gets the mark by which Excel knows it."""
    codec = "utf-8-sig" if encoding == "utf-8" else encoding
    lacking: dict[str, int] = {}
    with replacing(path) as scratch, scratch.open("w", encoding=codec, newline="") as file:
        writer = csv.writer(file)
        for number, row in enumerate(chain([headings], rows), 1):
            cells = [_csv_cell(cell) for cell in row]
            if encoding == "cp932" and not _in_cp932(line := "".join(cells)):
                lacking = {c: number for c in line if not _in_cp932(c)} | lacking
            else:
                writer.writerow(cells)
        if lacking:
            first = sorted(lacking.items(), key=lambda item: item[1])[:_CP932_NAMED]
            raise Refusal(
                "not_in_cp932",
                "Shift_JIS has no code for these characters: {characters}. Save as UTF-8 or Excel instead.",
                characters="、".join(
                    tr("{character} (U+{code:04X}, row {row})", character=c, code=ord(c), row=row) for c, row in first
                ),
            )


def write_xlsx(path: Path, sheets: Sequence[Sheet]) -> None:
    import xlsxwriter
    from xlsxwriter.exceptions import FileCreateError

    with replacing(path) as scratch, scratch.open("wb") as file:
        try:
            with xlsxwriter.Workbook(file, {"constant_memory": True}) as book:
                for sheet, name in zip(sheets, _sheet_names(sheets), strict=True):
                    _Page(book, name).fill(sheet)
        except FileCreateError as error:
            raise error.args[0] from None


def write_template(path: Path, columns: Sequence[Column]) -> None:
    """An empty table to fill in. In Excel, codes are formatted as text and a second sheet explains each column."""
    headings = [column.heading for column in columns]
    if path.suffix.lower() != ".xlsx":
        write_csv(path, headings, [])
        return
    texts = [place for place, column in enumerate(columns) if column.kind not in ("whole", "decimal", "date")]
    # The brackets keep the guide from being taken for the table when the file is read back.
    guide = [
        (f"「{c.heading}」", "必須" if c.required else "", _form(c), c.example, "".join(f"「{s}」" for s in c.synonyms))
        for c in columns
    ]
    explained = Sheet("記入方法", ("列の見出し", "必須・任意", "書き方", "記入例", "ほかに使える見出し"), guide)
    write_xlsx(path, [Sheet("入力", headings, [], text_columns=texts), explained])


def _form(column: Column) -> str:
    choices = "、".join((*spellings, value)[0] for value, spellings in column.choices.items())
    return _FORMS[column.kind] + choices + (f"（{column.length}桁）" if column.length else "")


def _csv_cell(cell: Written) -> str:
    if type(cell) is int:
        return str(cell)
    if isinstance(cell, str):
        return f"'{cell}" if FORMULA_START.match(cell) else cell
    if isinstance(cell, date):
        return f"{cell:%Y/%m/%d %H:%M:%S}" if isinstance(cell, datetime) else f"{cell:%Y/%m/%d}"
    return "" if cell is None else f"{Decimal(cell):f}"


def _in_cp932(text: str) -> bool:
    try:
        text.encode("cp932")
    except UnicodeEncodeError:
        return False
    return True


def _sheet_names(sheets: Sequence[Sheet]) -> list[str]:
    names: list[str] = []
    for sheet in sheets:
        name = base = re.sub(r"[\[\]:*?/\\\x00-\x1f]", "_", sheet.name)[:26].strip("' ") or "_"
        copy = 1
        while name.lower() in (*map(str.lower, names), "history"):  # Excel keeps that one for itself
            copy += 1
            name = f"{base} {copy}"
        names.append(name)
    return names


def _width(cell: Written) -> int:
    return sum(2 if unicodedata.east_asian_width(c) in "WFA" else 1 for c in _csv_cell(cell))


class _Page:
    def __init__(self, book: Any, name: str) -> None:
        self.book = book
        self.page = book.add_worksheet(name)
        self.formats: dict[str, Any] = {}

    def fill(self, sheet: Sheet) -> None:
        rows = iter(sheet.rows)
        first = list(islice(rows, _ROWS_MEASURED))
        for place in range(len(sheet.headings)):
            widest = max(_width(row[place]) for row in (sheet.headings, *first) if place < len(row))
            style = self.format("@") if place in sheet.text_columns else None
            self.page.set_column(place, place, min(max(widest + 4, 12), 60), style)
        bold = self.book.add_format({"bold": True})
        for number, line in enumerate(sheet.title):
            self.text(number, 0, line, bold)
        top = len(sheet.title) + bool(sheet.title)
        banner = self.book.add_format({"bold": True, "bottom": 1, "bg_color": "#E8EEF4", "num_format": "@"})
        for place, heading in enumerate(sheet.headings):
            self.text(top, place, heading, banner)
        self.page.freeze_panes(top + 1, 0)
        self.page.repeat_rows(top)
        self.page.set_paper(9)  # A4
        self.page.fit_to_pages(1, 0)
        for number, row in enumerate(chain(first, rows), top + 1):
            for place, cell in enumerate(row):
                if cell is not None and cell != "" and self.cell(number, place, cell):
                    raise Refusal(
                        "too_much_for_excel",
                        "Row {row} is more than Excel can hold. Save as CSV instead.",
                        row=number + 1,
                    )

    def format(self, pattern: str) -> Any:
        if pattern not in self.formats:
            self.formats[pattern] = self.book.add_format({"num_format": pattern})
        return self.formats[pattern]

    def cell(self, row: int, place: int, cell: str | int | Decimal | date) -> Any:
        """Returns the writer's error code, or 0."""
        if isinstance(cell, datetime):
            return self.page.write_datetime(row, place, cell.replace(tzinfo=None), self.format("yyyy/mm/dd hh:mm"))
        if isinstance(cell, date):
            return self.page.write_datetime(row, place, cell, self.format("yyyy/mm/dd"))
        if isinstance(cell, str) or not -(10**15) < cell < 10**15:  # Excel would round a longer number
            return self.text(row, place, str(cell), self.format("@"))
        decimals = len(f"{cell:f}".partition(".")[2]) if isinstance(cell, Decimal) else 0
        return self.page.write_number(
            row, place, cell if decimals else int(cell), self.format(f"#,##0.{'0' * decimals}".rstrip("."))
        )

    def text(self, row: int, place: int, text: str, style: Any) -> Any:
        if text.startswith("<r>") and text.endswith("</r>"):  # the writer would pass this through as markup
            return self.page.write_rich_string(row, place, text[0], text[1], text[2:], style)
        return self.page.write_string(row, place, text, style)
