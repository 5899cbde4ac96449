"""Months, in their stored form: 2026-05."""

import calendar
from datetime import date
from functools import cache


@cache
def month_of(day: date) -> str:
    return day.isoformat()[:7]


@cache
def shift_month(month: str, count: int) -> str:
    year, index = divmod(int(month[:4]) * 12 + int(month[5:]) - 1 + count, 12)
    return f"{year:04}-{index + 1:02}"


@cache
def months_between(earlier: str, later: str) -> int:
    return (int(later[:4]) - int(earlier[:4])) * 12 + int(later[5:]) - int(earlier[5:])


def day_in(month: str, day: int) -> date:
    """That day of the month, or its last if it is shorter."""
    year, number = int(month[:4]), int(month[5:])
    return date(year, number, min(day, calendar.monthrange(year, number)[1]))


@cache
def add_months(day: date, count: int) -> date:
    return day_in(shift_month(month_of(day), count), day.day)
