"""When each safety duty next falls due."""

from datetime import date

from msgspec.structs import replace

from desk.base.months import add_months
from desk.model.safety import EARLY_MONTHS, SafetyDuty


def is_open(standing: SafetyDuty, day: date) -> bool:
    """Whether work done that day meets the round that is due."""
    return not standing.due or standing.on_opening or day >= add_months(standing.due, -EARLY_MONTHS)


def after_done(standing: SafetyDuty, on: date) -> SafetyDuty:
    """An entry older than the last one changes nothing."""
    if standing.last_on and (on < standing.last_on or (on == standing.last_on and not standing.on_opening)):
        return standing
    counted = on
    if standing.due and not standing.on_opening and is_open(standing, on):
        counted = max(on, standing.due)
    return replace(standing, due=add_months(counted, 12 * standing.years), last_on=on, on_opening=False)


def with_dates(standing: SafetyDuty, last_on: date | None, years: int) -> SafetyDuty:
    """From another system's last date, or with another interval. A date that was counted early keeps its credit."""
    if last_on and last_on != standing.last_on:
        return SafetyDuty(standing.duty, years, add_months(last_on, 12 * years), last_on)
    if standing.due and not standing.on_opening:
        return replace(standing, years=years, due=add_months(standing.due, 12 * (years - standing.years)))
    return replace(standing, years=years)
