"""Consumption tax and stamp duty."""

from datetime import date
from decimal import Decimal
from functools import lru_cache

from desk.base.months import month_of
from desk.rules.rounding import to_yen
from desk.terms.schema import Terms

_RATES = ((date(2019, 10, 1), Decimal("0.10")), (date(2014, 4, 1), Decimal("0.08")), (date.min, Decimal("0.05")))
# 印紙税法 別表第一 17号: (up to this amount without tax, duty)
_STAMPS = (
    (49_999, 0),
    (1_000_000, 200),
    (2_000_000, 400),
    (3_000_000, 600),
    (5_000_000, 1_000),
    (10_000_000, 2_000),
    (20_000_000, 4_000),
    (30_000_000, 6_000),
    (50_000_000, 10_000),
)
_STAMP_TO_100_MILLION = 20_000


def tax_contained(gross: int, rate: Decimal) -> int:
    return int(gross * rate // (1 + rate))


def tax_on_invoice(terms: Terms, gross: int) -> int:
    """Rounded as the tax was when it was added, which gives that same tax back."""
    if terms.tax_rounding == "down":
        return tax_contained(gross, terms.tax_rate)
    return to_yen(gross * terms.tax_rate / (1 + terms.tax_rate), terms.tax_rounding)


@lru_cache(maxsize=1024)
def statutory_rates(start: date, end: date) -> frozenset[Decimal]:
    """The rates a period may be billed at.

    Supply that spans a rise and is read within its first month keeps the old rate, so either edition will do.
    """
    at_start, at_end = (next(entry for entry in _RATES if day >= entry[0]) for day in (start, end))
    return frozenset({at_start[1], at_end[1]} if month_of(end) == month_of(at_end[0]) else {at_end[1]})


def stamp_duty(gross: int, tax: int) -> int:
    """On a paper receipt that prints its tax amount."""
    return next((duty for most, duty in _STAMPS if gross - tax <= most), _STAMP_TO_100_MILLION)
