"""The only module that reads the clock."""

from datetime import date, datetime, timedelta, timezone

JAPAN = timezone(timedelta(hours=9))


def now() -> datetime:
    return datetime.now(JAPAN)


def today() -> date:
    return now().date()
