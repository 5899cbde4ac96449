"""When a bill must be paid."""

from datetime import date
from functools import lru_cache

from desk.base.months import add_months, day_in, month_of, shift_month
from desk.model.billing import Deadlines
from desk.model.contract import Method
from desk.model.metering import Period
from desk.rules.calendar import DAY, business_day_from
from desk.terms.schema import Calendar, PaymentTerms, Terms


def obligation_day(terms: Terms, period: Period, billed_on: date, electricity_day: int = 0) -> date:
    if period.obligation:
        return period.obligation
    if electricity_day:
        return day_in(shift_month(period.month, 1), electricity_day)
    rule = terms.payment.closing_obligation if period.kind == "closing" else terms.payment.obligation
    return billed_on if rule == "billing" else period.end


def deadlines(terms: Terms, obligation: date, method: Method) -> Deadlines:
    return _deadlines(terms.payment, terms.calendar, obligation, method)


@lru_cache(maxsize=1024)
def _deadlines(payment: PaymentTerms, calendar: Calendar, obligation: date, method: Method) -> Deadlines:
    early = None
    if payment.early_months:
        early = _end_of_months(obligation + DAY, payment.early_months)
    elif payment.early_days:
        early = obligation + DAY * payment.early_days

    if method == "card" and payment.card_due_days:
        due = obligation + DAY * payment.card_due_days
    elif payment.due_day_of_month:
        days = (day_in(shift_month(month_of(obligation), ahead), payment.due_day_of_month) for ahead in (0, 1))
        due = business_day_from(next(day for day in days if day > obligation), calendar)
    else:
        due = business_day_from(obligation + DAY * payment.due_days, calendar)
    return Deadlines(obligation, due, early and business_day_from(early, calendar))


def _end_of_months(first: date, months: int) -> date:
    """民法 143: the day before the same date, or the month's end where it has no such date."""
    same_date = add_months(first, months)
    return same_date - DAY if same_date.day == first.day else same_date
