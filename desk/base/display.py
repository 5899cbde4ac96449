"""How amounts and dates are written for people."""

from datetime import date
from decimal import Decimal

from desk.base.language import language


def yen(amount: int | Decimal) -> str:
    return f"{amount:,}円" if language() == "ja" else f"{amount:,} yen"


def volume(usage: int | Decimal) -> str:
    return f"{usage:,}㎥" if language() == "ja" else f"{usage:,} m³"


def price_figure(price: Decimal, grouped: bool = True) -> str:
    """With two decimals, or as many more as it has."""
    places = max(2, -int(price.normalize().as_tuple().exponent))
    return f"{price:{',' * grouped}.{places}f}"


def percent(rate: Decimal) -> str:
    return f"{(rate * 100).normalize():f}%"


def weekday(day: date) -> str:
    return ("月火水木金土日" if language() == "ja" else ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"))[
        day.weekday()
    ]


def long_date(day: date) -> str:
    if language() == "ja":
        return f"{day.year}年{day.month}月{day.day}日({weekday(day)})"
    return f"{weekday(day)} {day.isoformat()}"


def day_in_brief(day: date) -> str:
    """For a day so near that its year goes without saying."""
    return f"{day.month}/{day.day}({weekday(day)})"


def short_date(day: date | None) -> str:
    if day is None:
        return ""
    return day.isoformat().replace("-", "/") if language() == "ja" else day.isoformat()


def month_name(month: str) -> str:
    """For a month in its stored form, 2026-05."""
    return f"{month[:4]}年{int(month[5:])}月" if language() == "ja" else month
