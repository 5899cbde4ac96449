"""Closed days and business days."""

from datetime import date, timedelta
from functools import cache

from desk.terms.schema import Calendar

DAY = timedelta(days=1)
_YEAR_END = ("12-31", "01-01", "01-02", "01-03")  # 銀行法施行令 5(1)


@cache
def _national_holidays(year: int) -> frozenset[date]:
    import holidays  # slow to load, and most of a day's work never needs it

    return frozenset(holidays.country_holidays("JP", years=year))


def is_closed(day: date, calendar: Calendar) -> bool:
    if day in calendar.open_days:
        return False
    yearly = day.isoformat()[5:]
    return (
        day.weekday() >= 5
        or yearly in _YEAR_END
        or yearly in calendar.closed_yearly
        or day in calendar.closed_days
        or day in _national_holidays(day.year)
    )


def business_day_from(day: date, calendar: Calendar) -> date:
    """That day, or the first business day after it."""
    while is_closed(day, calendar):
        day += DAY
    return day


def business_day_until(day: date, calendar: Calendar) -> date:
    """That day, or the last business day before it."""
    while is_closed(day, calendar):
        day -= DAY
    return day


def business_days(first: date, last: date, calendar: Calendar) -> int:
    """Both ends are counted, as the terms count every period."""
    return sum(not is_closed(first + DAY * offset, calendar) for offset in range((last - first).days + 1))
