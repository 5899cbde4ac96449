"""When a route is read, which is when its periods of use end."""

from datetime import date

from desk.base.months import add_months, day_in, month_of, shift_month
from desk.model.routes import Route
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.calendar import DAY, business_day_from, business_day_until


def reading_day(work: Work, route: Route, month: str) -> date:
    """A closed day gives way to the next business day, or to the one before where that would leave the month."""
    day, calendar = day_in(month, route.day), work.terms.calendar
    if route.on_closed_days:
        return day
    later = business_day_from(day, calendar)
    return later if month_of(later) == month else business_day_until(day, calendar)


def next_reading_day(work: Work, account: Account, after: date | None = None) -> date:
    """The regular reading that is next due, or the one that follows a regular reading on the day `after`.

    Where the route has no day yet, a month after the last reading.
    """
    metering = account.metering
    last = after or (metering.start - DAY if metering.meters else account.wanted_on or work.today)
    route = work.record(Route, account.premises.route)
    if route is None:
        return add_months(last, 1)
    month = month_of(last)
    day = reading_day(work, route, month)
    if after or metering.cycle_read == month or day <= last:
        return reading_day(work, route, shift_month(month, 1))
    return day
