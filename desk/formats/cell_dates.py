"""Dates and months as spreadsheets and old billing systems write them. Where the form is unclear, a person says."""

import re
from collections.abc import Iterable
from datetime import date, datetime, timedelta

from desk.base.clock import JAPAN
from desk.base.language import phrase
from desk.base.parsing import parse_date, parse_month
from desk.base.refusal import Refusal

DATE_STYLES = {
    "reiwa": phrase("Reiwa year in two digits: 080511"),
    "era-digit": phrase("Era as a digit (3 Showa, 4 Heisei, 5 Reiwa): 5080511"),
    "western": phrase("Western year in two digits: 260511"),
    "month-first": phrase("Month first: 5/11/2026"),
    "day-first": phrase("Day first: 11/5/2026"),
    "excel": phrase("Excel's day numbers: 46153"),
}
UNCLEAR = "unclear"  # of a column whose digits may be Excel's day numbers or Reiwa dates

_EXCEL_DAY_ZERO = date(1899, 12, 30)
_SERIAL = re.compile(r"([1-6][0-9]{4})(\.[0-9]+)?")  # 1927 to 2091
_CLOCK = re.compile(
    r"(\s+|T)(午前|午後)?\s*[0-9]{1,2}(:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?|時[0-9]{1,2}分([0-9]{1,2}秒)?)( ?[AP]M)?$"
)
_ZONED = re.compile(r":[0-9]{2}(\.[0-9]+)?(Z|[+-][0-9]{2}:?[0-9]{2})$")
_PACKED = re.compile(r"(令和|平成|昭和|[RHS345])?([0-9]{1,2}?)([0-9]{2})([0-9]{2})")
_SHORT_YEAR = re.compile(r"([0-9]{1,2})[年./-]([0-9]{1,2})[月./-]([0-9]{1,2})日?")
_YEAR_LAST = re.compile(r"([0-9]{1,2})[./-]([0-9]{1,2})[./-]([0-9]{4}|[0-9]{2})")
_ERA_DIGITS = {"3": "S", "4": "H", "5": "R"}
_FIRST_WESTERN = 19  # Reiwa began in 2019, so a recent year below this is Reiwa's
_LAST_OF_THIS_CENTURY = 49


def read_date(text: str, style: str = "") -> date:
    """`text` is narrowed. A date that is clear by itself is read in any style."""
    if _ZONED.search(text):
        try:
            return parse_date(datetime.fromisoformat(text).astimezone(JAPAN).date().isoformat())
        except (ValueError, OverflowError):
            return parse_date(text)
    if style in ("", "excel", "month-first", "day-first") and (serial := _SERIAL.fullmatch(text)):
        return _EXCEL_DAY_ZERO + timedelta(int(serial[1]))
    plain = "".join(_CLOCK.sub("", text).upper().split())
    spelt = _spelt_out(plain, style)
    if spelt is None and (_short(plain) or _YEAR_LAST.fullmatch(plain) or re.fullmatch("[345][0-9]{6}", plain)):
        raise _unclear(text)
    try:
        return parse_date(spelt or plain)
    except Refusal as refusal:
        refusal.facts["text"] = text
        raise


def read_month(text: str, style: str = "") -> str:
    try:
        return parse_month(text)
    except Refusal as refusal:
        not_a_month = refusal
    if not style and _is_date(_spelt_out(f"{text}15", "era-digit")) and read_date(text).day != 1:
        raise _unclear(text)
    with_day = f"{text}15" if text.isascii() and text.isalnum() else f"{text.removesuffix('月')}.15"
    packed = not text.isdigit() or len(text) <= 4 + (style == "era-digit")
    try:
        spelt = _spelt_out(with_day.upper(), style) if packed else None
        # Excel makes a typed month its first day.
        return (parse_date(spelt) if spelt else read_date(text, style)).isoformat()[:7]
    except Refusal:
        raise not_a_month from None


def style_of_recent(texts: Iterable[str], *, recent: bool = True) -> str:
    """What a whole column shows of how its dates are written; "" if there is no need.

    Only among `recent` dates does a year of two digits tell its era.
    """
    short = {text: parts for text in texts if (text.isdigit() or "年" in text) and (parts := _short(text))}
    if not short or shows_serials(short):
        return ""
    western = {int(year) >= _FIRST_WESTERN for year, _, _ in short.values()}
    if not recent or all(map(_SERIAL.fullmatch, short)) or len(western) > 1:
        return UNCLEAR
    return "western" if western.pop() else "reiwa"


def shows_serials(texts: Iterable[str]) -> bool:
    """Whether some can only be Excel's day numbers."""
    return any(_SERIAL.fullmatch(text) and not _is_date(_spelt_out(text, "reiwa")) for text in texts)


def _short(plain: str) -> tuple[str, ...] | None:
    """Year, month and day, where the year has no era and at most two digits."""
    if re.fullmatch("[0-9]{5,6}", plain):
        return plain[:-4], plain[-4:-2], plain[-2:]
    return match.groups() if (match := _SHORT_YEAR.fullmatch(plain)) else None


def _spelt_out(plain: str, style: str) -> str | None:
    """The date with its era or century, if the style or the text itself gives one."""
    if (packed := _PACKED.fullmatch(plain)) and packed[1] and len(packed[2]) == 2:
        era = packed[1] if not packed[1].isdigit() else _ERA_DIGITS[packed[1]] * (style == "era-digit")
        if era:
            return f"{era}{packed[2]}.{packed[3]}.{packed[4]}"
    if style in ("reiwa", "western") and (short := _short(plain)):
        year, month, day = short
        return f"R{year}.{month}.{day}" if style == "reiwa" else f"{_in_full(year)}.{month}.{day}"
    if style in ("month-first", "day-first") and (last := _YEAR_LAST.fullmatch(plain)):
        month, day = (last[1], last[2]) if style == "month-first" else (last[2], last[1])
        return f"{_in_full(last[3])}.{month}.{day}"
    return None


def _in_full(year: str) -> int:
    return int(year) + (0 if len(year) == 4 else 2000 if int(year) <= _LAST_OF_THIS_CENTURY else 1900)


def _is_date(spelt: str | None) -> bool:
    try:
        return bool(spelt and parse_date(spelt))
    except Refusal:
        return False


def _unclear(text: str) -> Refusal:
    return Refusal(
        "not_a_date",
        "The era or the order of the date “{text}” is unclear. Say how dates are written, or write it like 2026/5/10.",
        text=text,
    )
