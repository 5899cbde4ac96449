"""When a bill must be paid."""

from datetime import date
from functools import lru_cache

from msgspec.structs import replace

from desk.base.months import add_months, day_in, month_of, shift_month
from desk.model.billing import Bill, Deadlines
from desk.model.contract import Method
from desk.model.metering import Period
from desk.rules.calendar import DAY, business_day_from
from desk.terms.schema import Calendar, PaymentTerms, Terms

TIME_TO_PAY = 10  # days


def obligation_day(terms: Terms, period: Period, billed_on: date, electricity_day: int = 0) -> date:
    if period.obligation:
        return period.obligation
    if electricity_day:
        return day_in(shift_month(period.month, 1), electricity_day)
    rule = terms.payment.closing_obligation if period.kind == "closing" else terms.payment.obligation
    return billed_on if rule == "billing" else period.end


def bill_deadlines(
    terms: Terms, period: Period, method: Method, billed_on: date, electricity_day: int = 0, *, again: bool = False
) -> Deadlines:
    """A bill that is issued `again`, or too late to be paid in time, counts from the day of issue.

    One that goes with an electricity bill keeps that bill's days for as long as they leave time to pay.
    """
    payment, obligation = terms.payment, obligation_day(terms, period, billed_on, electricity_day)
    if billed_on <= obligation:
        return deadlines(terms, obligation, method)
    from_issue = deadlines(terms, billed_on, method)
    if again and not electricity_day:
        return from_issue
    if payment.obligation == "billing" and (payment.due_day_of_month or (method == "card" and payment.card_due_days)):
        return replace(from_issue, obligation=obligation)  # まじめなガス 19.3 counts from the invoice
    usual = deadlines(terms, obligation, method)
    return from_issue if ((usual.early_until or usual.due) - billed_on).days < TIME_TO_PAY else usual


def is_issued_late(terms: Terms, bill: Bill) -> bool:
    """Whether its deadlines count from the day of issue only because there was no time left."""
    counted = obligation_day(terms, bill.period, bill.issued_on)
    return not bill.revision and counted < bill.issued_on == bill.deadlines.obligation


def deadlines(terms: Terms, obligation: date, method: Method) -> Deadlines:
    return _deadlines(terms.payment, terms.calendar, obligation, method)


@lru_cache(maxsize=1024)
def _deadlines(payment: PaymentTerms, calendar: Calendar, obligation: date, method: Method) -> Deadlines:
    early = None
    if payment.early_months:
        early = end_of_months(obligation + DAY, payment.early_months)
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


def end_of_months(first: date, months: int) -> date:
    """民法 143: the day before the same date, or the month's end where it has no such date."""
    same_date = add_months(first, months)
    return same_date - DAY if same_date.day == first.day else same_date
