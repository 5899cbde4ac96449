"""What a column of a table holds, and how one cell becomes that value."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta, timezone
from decimal import Decimal
from typing import Any, Literal

from desk.base.parsing import narrow, parse_date, parse_decimal, parse_digits, parse_month, parse_whole
from desk.base.refusal import Refusal

Cell = str | int | float | bool | date | time | timedelta
Kind = Literal[
    "text", "note", "code", "digits", "postcode", "phone", "choice", "month", "whole", "decimal", "date", "flag"
]

MAX_CELL_LENGTH = 2000
FORMULA_START = re.compile(r"'*(\s*[=+\-@＝＋－＠]|[\t\r\n])")


@dataclass(frozen=True)
class Column:
    """One column that a table may have.

    | kind                     | value                                                   | when blank |
    | text                     | str as written (names, addresses), on one line          | ""         |
    | note                     | str as written, line breaks kept                        | ""         |
    | code                     | str, narrowed; all-digit codes zero-filled to `length`  | ""         |
    | digits                   | str of exactly `length` digits, dropped zeros restored  | ""         |
    | postcode, phone          | str, dropped zeros restored                             | ""         |
    | choice                   | a key of `choices`                                      | ""         |
    | month                    | "2026-05"                                               | ""         |
    | whole, decimal, date     | int, Decimal, date                                      | None       |
    | flag                     | bool                                                    | False      |
    """

    key: str
    heading: str
    kind: Kind = "text"
    synonyms: tuple[str, ...] = ()  # other headings, Japanese or English; the key is one already
    required: bool = False  # the file must have the column, and every row a value
    may_be_blank: bool = False  # with `required`: the column must be there, but cells may be empty
    zeros_are_blank: bool = False  # a date that the sender fills with zeros until it is known
    length: int = 0
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # value: its spellings, the usual one first
    example: str = ""  # shown in the template's guide

    @property
    def blank(self) -> str | bool | None:
        return {"whole": None, "decimal": None, "date": None, "flag": False}.get(self.kind, "")

    def parse(self, cell: Cell) -> Any:
        """The value of a cell that is not blank."""
        if isinstance(cell, str):
            cell = _checked(cell)
        if self.zeros_are_blank and not narrow(as_text(cell)).strip("0/-"):
            return self.blank
        return _PARSERS[self.kind](cell, self)


_EXCEL_DIGITS = 15
_EXCEL_DAY_ZERO = date(1899, 12, 30)
_EXCEL_ERROR = re.compile(r"#(N/A|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|#{2,})")
_GARBLED = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ufffd]")
_EXPONENT = re.compile(r"[0-9](\.[0-9]+)?[Ee]\+[0-9]+")
_SERIAL = re.compile(r"([1-6][0-9]{4})(\.[0-9]+)?")  # 1927 to 2091
_CLOCK = re.compile(
    r"(\s+|T)(午前|午後)?\s*[0-9]{1,2}(:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?|時[0-9]{1,2}分([0-9]{1,2}秒)?)( ?[AP]M)?$"
)
_ZONED = re.compile(r":[0-9]{2}(\.[0-9]+)?(Z|[+-][0-9]{2}:?[0-9]{2})$")
_MOMENTS = (date, time, timedelta)
_JAPAN = timezone(timedelta(hours=9))
_YES = ("1", "true", "yes", "y", "はい", "あり", "有", "有り", "該当", "○", "〇", "◯", "●", "✓", "レ")
_NO = ("0", "false", "no", "n", "いいえ", "なし", "無", "無し", "非該当", "×", "-", "ー")


def as_text(cell: Cell) -> str:
    """A cell as the spreadsheet shows it, without the noise of binary fractions."""
    if isinstance(cell, float):
        shown = f"{cell:.15g}"
        return f"{Decimal(shown):f}" if "e" in shown else shown
    return str(cell)


def says_no(text: str) -> bool:
    return narrow(text).casefold() in _NO


def _checked(text: str) -> str:
    if len(text) > MAX_CELL_LENGTH:
        raise Refusal("cell_too_long", "This is longer than {limit} characters.", limit=MAX_CELL_LENGTH)
    if _GARBLED.search(text):
        raise Refusal("garbled", "“{text}” has garbled characters. Type it again.", text=_GARBLED.sub("\ufffd", text))
    if text[0] == "#" and _EXCEL_ERROR.fullmatch(text):
        raise Refusal("excel_error", "The cell shows Excel's error {text}. Put the value in its place.", text=text)
    if text.startswith('="') and re.fullmatch('="[0-9-]+"', text):  # how other systems protect leading zeros
        return text[2:-1]
    return text


def _not_a_date(cell: Cell) -> str:
    if isinstance(cell, _MOMENTS):
        raise Refusal(
            "turned_into_date",
            "Excel has turned this into a date or time ({text}). Format the column as text and enter it again.",
            text=str(cell),
        )
    return as_text(cell)


def _text(cell: Cell, _: Column) -> str:
    return " ".join(_not_a_date(cell).splitlines()).replace("\t", " ").replace("\u00a0", " ")


def _code(cell: Cell, column: Column) -> str:
    text = _not_a_date(cell)
    if not (text.isascii() and text.isdigit()):
        text = narrow(text).removeprefix("'")
        if re.fullmatch(r"([1-9][0-9]{0,2}(,[0-9]{3})+|[0-9]+)(\.0+)?", text):  # a code formatted as a number
            text = text.split(".")[0].replace(",", "")
    if _EXPONENT.fullmatch(text) or (isinstance(cell, int | float) and abs(cell) >= 10**_EXCEL_DIGITS):
        raise Refusal(
            "digits_lost",
            "Excel has rounded this number to {text} and its last digits are lost. "
            "Use the original file, or format the column as text and enter it again.",
            text=text,
        )
    return text.zfill(column.length) if text.isdigit() else text


def _postcode(cell: Cell, column: Column) -> str:
    text = _code(cell, column)
    # The lowest postcode is 001-0000, so at most two zeros can have been dropped.
    return parse_digits(text.zfill(7) if re.fullmatch("[1-9][0-9]{4,5}", text) else text, 7)


def _phone(cell: Cell, column: Column) -> str:
    text = _code(cell, column).replace("ー", "-")
    return f"0{text}" if re.fullmatch("[1-9][0-9]{8,9}", text) else text


def _date(cell: Cell, _: Column) -> date:
    if isinstance(cell, date):
        return parse_date(cell.isoformat()[:10])
    text = narrow(as_text(cell))
    if serial := _SERIAL.fullmatch(text):
        return _EXCEL_DAY_ZERO + timedelta(int(serial[1]))
    if _ZONED.search(text):
        try:
            text = datetime.fromisoformat(text).astimezone(_JAPAN).date().isoformat()
        except (ValueError, OverflowError):
            return parse_date(text)
    return parse_date(_CLOCK.sub("", text))


def _month(cell: Cell, column: Column) -> str:
    if isinstance(cell, float) and as_text(cell).endswith(".1"):
        raise Refusal("ambiguous_month", "{text} may be January or October. Write it like 2026-10.", text=as_text(cell))
    try:
        return parse_month(as_text(cell))
    except Refusal as not_a_month:
        try:
            return _date(cell, column).isoformat()[:7]  # Excel makes a typed month its first day
        except Refusal:
            raise not_a_month from None


def _whole(cell: Cell, _: Column) -> int:
    text = _not_a_date(cell)
    return int(text) if text.isascii() and text.isdigit() and len(text) <= _EXCEL_DIGITS else parse_whole(text)


def _pick(cell: Cell, choices: Mapping[str, tuple[str, ...]]) -> str:
    text = as_text(cell)
    wanted = "".join(narrow(text).casefold().split())
    for value, spellings in choices.items():
        if any(wanted == "".join(narrow(spelling).casefold().split()) for spelling in (value, *spellings)):
            return value
    usual = "、".join((*spellings, value)[0] for value, spellings in choices.items())
    raise Refusal("not_a_choice", "“{text}” is not one of: {choices}.", text=text, choices=usual)


_PARSERS: dict[Kind, Callable[[Cell, Column], object]] = {
    "text": _text,
    "note": lambda cell, _: "\n".join(as_text(cell).splitlines()),
    "code": _code,
    "digits": lambda cell, column: parse_digits(_code(cell, column), column.length),
    "postcode": _postcode,
    "phone": _phone,
    "choice": lambda cell, column: _pick(cell, column.choices),
    "month": _month,
    "whole": _whole,
    "decimal": lambda cell, _: parse_decimal(_not_a_date(cell)),
    "date": _date,
    "flag": lambda cell, _: _pick(cell, {"yes": ("あり", *_YES), "no": ("なし", *_NO)}) == "yes",
}
