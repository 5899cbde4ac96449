"""Routes and their reading days."""

from datetime import date

from msgspec.structs import replace

from desk.model.contract import PremisesSet
from desk.model.ids import COMPANY
from desk.model.months import add_months, day_in, month_of, shift_month
from desk.model.refusal import Refusal
from desk.model.routes import Route
from desk.operations.operation import operation
from desk.operations.work import Work
from desk.rules.account import Account
from desk.rules.calendar import DAY, business_day_from, business_day_until


@operation
def set_route(work: Work, route: Route) -> bool:
    """Returns whether anything changed."""
    if not route.name:
        raise Refusal("blank", "Enter the route's name.", field="route")
    if not 1 <= route.day <= 31:
        raise Refusal("bad_day", "Enter a day of the month, from 1 to 31.", field="day")
    changed = work.record(Route, route.name) != route
    if changed:
        work.add(COMPANY, route)
    return changed


@operation
def place_on_route(work: Work, account_id: int, route: str, walk_order: int) -> bool:
    """Returns whether anything changed."""
    require_walk_order(walk_order)
    premises = work.account(account_id).premises
    changed = (premises.route, premises.walk_order) != (route, walk_order)
    if changed:
        work.add(account_id, PremisesSet(replace(premises, route=route, walk_order=walk_order)))
    return changed


def require_walk_order(walk_order: int) -> None:
    if walk_order < 0:
        raise Refusal("bad_order", "The walking order cannot be below zero.", field="walk_order")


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
