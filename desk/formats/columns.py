"""What a column of a table holds, and how one cell becomes that value."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import date, time, timedelta
from decimal import Decimal
from typing import Any, Literal

from desk.base.parsing import narrow, parse_date, parse_decimal, parse_digits, parse_whole
from desk.base.refusal import Refusal
from desk.formats.cell_dates import read_date, read_month

Cell = str | int | float | bool | date | time | timedelta
Kind = Literal[
    "text", "note", "code", "digits", "postcode", "phone", "choice", "month", "whole", "decimal", "date", "flag"
]

MAX_CELL_LENGTH = 2000
FORMULA_START = re.compile(r"'*(\s*[=+\-@＝＋－＠]|[\t\r\n])")


@dataclass(frozen=True)
class Clue:
    """A sign that a column which is not read could change the value of one that is. All that is given must hold."""

    heading: str = ""  # found in the unread column's folded heading
    unless: str = ""  # not found in it
    cell: str = ""  # found in one of its cells, narrowed
    where: Callable[[Any], bool] = lambda value: True  # true of what was read in that cell's row
    read_from: tuple[str, ...] = ()  # the value came from one of these headings, which no person chose
    marks: bool = False  # a dash counts, and so does the very figure that was read
    varies: bool = False  # its cells are not all the same
    beside: bool = False  # the unread column has no heading and follows the one that is read
    next_to: bool = False  # it stands on either side of the one that is read, under whatever heading
    usually: bool = False  # it holds in half the rows, not just in one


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
    zeros_are_blank: bool = False  # the sender fills it with zeros until it is known
    length: int = 0
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # value: its spellings, the usual one first
    example: str = ""  # shown in the template's guide
    parts: tuple[tuple[str, ...], ...] = ()  # the headings of each piece, where a file has this value in pieces
    glue: str = " "  # between pieces of text
    clues: tuple[Clue, ...] = ()
    lenient: bool = False  # nothing depends on it: where it cannot be read it is left out, unless a person chose it
    coded: bool = False  # text that old systems write as a code, as they do every choice and flag
    recent: bool = False  # a date of the last few years, so that 080511 can only be Reiwa
    dates: str = ""  # how this file writes them: a key of DATE_STYLES

    @property
    def blank(self) -> str | bool | None:
        return {"whole": None, "decimal": None, "date": None, "flag": False}.get(self.kind, "")

    @property
    def meanings(self) -> dict[str, str]:
        """What a code in this column can stand for, each with its usual spelling."""
        return {value: (*spellings, value)[0] for value, spellings in self._spellings.items()}

    def meaning_of(self, text: str) -> str | None:
        """A key of `meanings`, "" for a blank, or None where the text needs explaining."""
        if not text or (self.zeros_are_blank and not text.strip("0")):
            return ""
        try:
            return _pick(text, self._spellings)
        except Refusal:
            return None

    @property
    def _spellings(self) -> Mapping[str, tuple[str, ...]]:
        return _FLAG if self.kind == "flag" else self.choices

    def parse(self, cell: Cell) -> Any:
        """The value of a cell that is not blank."""
        if isinstance(cell, str) and self.lenient and self.kind == "note":  # a flawed note is better than none
            cell = _GARBLED.sub("", cell)[:MAX_CELL_LENGTH]
        elif isinstance(cell, str):
            cell = _checked(cell)
        if self.zeros_are_blank and not narrow(as_text(cell)).strip("0/-"):
            return self.blank
        if self.kind in ("date", "month") and not self.required and _NO_DATE.fullmatch(narrow(as_text(cell))):
            return self.blank
        return _PARSERS[self.kind](cell, self)


_EXCEL_DIGITS = 15
_EXCEL_ERROR = re.compile(r"#(N/A|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|#{2,})")
_GARBLED = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ufffd]")
_EXPONENT = re.compile(r"[0-9](\.[0-9]+)?[Ee]\+[0-9]+")
_NO_DATE = re.compile(r"[0/. -]+|9999[/-]?(99|12)([/-]?(99|31))?( 00:00:00)?")
# What Excel saves as CSV once it has taken 1-2 or 1-2-3 for a date.
_SAVED_AS_DATE = re.compile(
    r"(19|20)[0-9]{2}/[0-9]{1,2}/[0-9]{1,2}( 0?0:00(:00)?)?|(19|20)[0-9]{2}-0[1-9]-[0-3][0-9]( 00:00:00)?"
    r"|[0-9]{1,2}/[0-9]{1,2}/(19|20)[0-9]{2}|[RH][0-9]{1,2}\.[0-9]{1,2}\.[0-9]{1,2}"
    r"|(令和|平成)?[0-9]{1,4}年[0-9]{1,2}月([0-9]{1,2}日)?|[0-9]{1,2}月[0-9]{1,2}日|([0-9]{1,2}-)?(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)-[0-9]{2}"
    r"|[0-9]{1,2}-(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)"
)
_DAY_NUMBER = re.compile("(3[6-9]|4[0-9])[0-9]{3}")  # the same date, once the cell is formatted as text
_DITTO = frozenset(("〃", "同上", "同左", "同右", "々", "仝", "″"))
_MINUS = re.compile(r"[¥\\]?\s*[-▲△]\s*[¥\\]?\s*([0-9].*)|\(\s*[¥\\]?([0-9][^()]*)\)")
_WHOLE_EXPONENT = re.compile(r"-?[0-9](?:\.|(?=[Ee]))([0-9]*)[Ee]\+([0-9]{1,2})")
_MOMENTS = (date, time, timedelta)
_YES = ("1", "true", "yes", "y", "はい", "あり", "有", "有り", "該当", "○", "〇", "◯", "●", "✓", "レ")
_NO = ("0", "false", "no", "n", "いいえ", "なし", "無", "無し", "非該当", "×", "-", "ー")
_FLAG = {"yes": ("あり", *_YES), "no": ("なし", *_NO)}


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


def _turned_into_date(text: str) -> Refusal:
    return Refusal(
        "turned_into_date",
        "Excel has turned this into a date or time ({text}). Format the column as text and enter it again.",
        text=text,
    )


def _not_a_date(cell: Cell) -> str:
    if isinstance(cell, _MOMENTS) or (isinstance(cell, str) and _SAVED_AS_DATE.fullmatch(cell)):
        raise _turned_into_date(str(cell))
    return as_text(cell)


def _text(cell: Cell, column: Column) -> str:
    if column.parts and _DAY_NUMBER.fullmatch(as_text(cell)):
        raise _turned_into_date(as_text(cell))
    if cell in _DITTO:
        raise Refusal("ditto", "“{text}” points at another cell. Write the value itself.", text=cell)
    return " ".join(_not_a_date(cell).splitlines()).replace("\t", " ").replace("\u00a0", " ")


def _code(cell: Cell, column: Column) -> str:
    text = as_text(cell)
    if not (text.isascii() and text.isdigit()):
        text = narrow(_text(cell, column)).removeprefix("'")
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


def _date(cell: Cell, column: Column) -> date:
    if isinstance(cell, date):
        return parse_date(cell.isoformat()[:10])
    return read_date(narrow(as_text(cell)), column.dates)


def _month(cell: Cell, column: Column) -> str:
    if isinstance(cell, date):
        return _date(cell, column).isoformat()[:7]
    if isinstance(cell, float) and as_text(cell).endswith(".1"):
        raise Refusal("ambiguous_month", "{text} may be January or October. Write it like 2026-10.", text=as_text(cell))
    return read_month(narrow(as_text(cell)), column.dates)


def _number(cell: Cell) -> str:
    """Without the ways in which accountants and spreadsheets dress a number."""
    text = narrow(_not_a_date(cell))
    if minus := _MINUS.fullmatch(text):
        text = f"-{minus[1] or minus[2]}"
    # An exponent is taken only where every digit is shown: 1.23E+05 has been rounded.
    if (power := _WHOLE_EXPONENT.fullmatch(text)) and len(power[1]) >= int(power[2]):
        return f"{Decimal(text):f}"
    return text


def _whole(cell: Cell, _: Column) -> int:
    text = as_text(cell)
    plain = text.isascii() and text.isdigit() and len(text) <= _EXCEL_DIGITS
    return int(text) if plain else parse_whole(_number(cell))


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
    "note": lambda cell, _: "\n".join(as_text(cell).splitlines()).replace("\u00a0", " "),
    "code": _code,
    "digits": lambda cell, column: parse_digits(_code(cell, column), column.length),
    "postcode": _postcode,
    "phone": _phone,
    "choice": lambda cell, column: _pick(cell, column.choices),
    "month": _month,
    "whole": _whole,
    "decimal": lambda cell, _: parse_decimal(_number(cell)),
    "date": _date,
    "flag": lambda cell, _: _pick(cell, _FLAG) == "yes",
}
