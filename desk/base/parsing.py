"""Reads what people type: full-width digits, thousands separators and Japanese eras."""

import re
import unicodedata
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal

from desk.base.refusal import Refusal

_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—―−", "-"))
_NUMBER = re.compile(r"[+-]?([0-9]{1,3}(,[0-9]{3}){1,4}|[0-9]{1,15})(\.[0-9]{1,20})?")
_ERAS = (  # names, first day, last day
    (("令和", "令", "R"), date(2019, 5, 1), date.max),
    (("平成", "平", "H"), date(1989, 1, 8), date(2019, 4, 30)),
    (("昭和", "昭", "S"), date(1926, 12, 25), date(1989, 1, 7)),
)
_YEAR = r"(?:(?P<era>令和|平成|昭和|[令平昭RHS])\.?(?P<era_year>元|[0-9]{1,2})|(?P<year>[0-9]{4}))"
_DATE = re.compile(_YEAR + r"[年./-](?P<month>[0-9]{1,2})[月./-](?P<day>[0-9]{1,2})日?(\(.\))?")
_MONTH = re.compile(_YEAR + r"[年./-](?P<month>[0-9]{1,2})(月分?)?")
_NO_YEAR = re.compile(r"([0-9]{1,2})[月./-]([0-9]{1,2})日?(?:\(.\))?|([0-9]{1,2})([0-9]{2})")
_DAYS_AWAY = {
    word: days
    for days, words in {
        -2: "一昨日 おととい",
        -1: "昨日 きのう yesterday",
        0: "今日 本日 きょう today",
        1: "明日 あした あす tomorrow",
        2: "明後日 あさって",
    }.items()
    for word in words.split()
}
YEARS = range(1926, 2100)


def narrow(text: str) -> str:
    """For numbers, codes and search keys only: normalising a name would change its characters."""
    return unicodedata.normalize("NFKC", text).translate(_DASHES).strip()


def parse_decimal(text: str) -> Decimal:
    plain = re.sub(r"^[¥\\]\s*|\s*(円|m3|yen)$", "", narrow(text))
    plain = re.sub(r"^[▲△]", "-", plain)
    if not plain:
        raise Refusal("blank", "This is blank. Enter a number.")
    if not _NUMBER.fullmatch(plain):
        raise Refusal("not_a_number", "“{text}” is not a number.", text=text)
    return Decimal(plain.replace(",", ""))


def parse_whole(text: str) -> int:
    number = parse_decimal(text)
    if number != number.to_integral_value():
        raise Refusal("not_whole", "“{text}” is not a whole number.", text=text)
    return int(number)


def parse_digits(text: str, length: int) -> str:
    """A code of fixed length, typed with or without hyphens and spaces."""
    digits = re.sub(r"[\sー〒-]", "", narrow(text))
    if not re.fullmatch(f"[0-9]{{{length}}}", digits):
        raise Refusal("wrong_digits", "“{text}” should be {length} digits.", text=text, length=length)
    return digits


def parse_date(text: str) -> date:
    plain = re.sub(r"\s", "", narrow(text)).upper()
    if re.fullmatch("[0-9]{8}", plain):
        plain = f"{plain[:4]}-{plain[4:6]}-{plain[6:]}"
    match = _DATE.fullmatch(plain)
    day = match and _day_of(match, int(match["day"]))
    if not day:
        raise Refusal("not_a_date", "“{text}” is not a date. Write it like 2026/5/10 or R8.5.10.", text=text)
    return day


def parse_typed_date(text: str, today: date) -> date:
    """As `parse_date`, and the short ways of a clerk: 明日, +3, and 11/25 or 1125 for the nearest such day."""
    plain = re.sub(r"\s", "", narrow(text)).lower().replace("・", "/")  # the input method turns / into ・
    if plain in _DAYS_AWAY or re.fullmatch("[+-][0-9]{1,3}", plain):
        return today + timedelta(_DAYS_AWAY[plain] if plain in _DAYS_AWAY else int(plain))
    days = []
    if match := _NO_YEAR.fullmatch(plain):
        month, day = map(int, filter(None, match.groups()))
        for year in (today.year, today.year + 1, today.year - 1):
            with suppress(ValueError):
                days.append(date(year, month, day))
    if days:
        return min(days, key=lambda day: abs(day - today))
    with suppress(Refusal):
        return parse_date(plain)
    raise Refusal("not_a_date", "“{text}” is not a date. Write it like 11/25, 2026/5/10 or R8.5.10.", text=text)


def parse_month(text: str) -> str:
    """Returns the stored form, 2026-05."""
    plain = re.sub(r"\s", "", narrow(text)).upper()
    if re.fullmatch("[0-9]{6}", plain):
        plain = f"{plain[:4]}-{plain[4:]}"
    match = _MONTH.fullmatch(plain)
    day = match and _day_of(match, 15)
    if not day:
        raise Refusal("not_a_month", "“{text}” is not a month. Write it like 2026-05 or R8.5.", text=text)
    return day.isoformat()[:7]


def _day_of(match: re.Match[str], day: int) -> date | None:
    first, last = date.min, date.max
    if match["era"]:
        first, last = next((first, last) for names, first, last in _ERAS if match["era"] in names)
        year = first.year - 1 + (1 if match["era_year"] == "元" else int(match["era_year"]))
    else:
        year = int(match["year"])
    try:
        found = date(year, int(match["month"]), day)
    except ValueError:
        return None
    return found if first <= found <= last and year in YEARS else None
