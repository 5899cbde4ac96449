"""Whether a period's usage is believable, judged by its length, its meter and the account's own history."""

from collections.abc import Sequence
from itertools import takewhile

from desk.base.months import shift_month
from desk.base.refusal import Refusal
from desk.model.metering import Period
from desk.model.parties import Meter
from desk.model.routes import ReadingLimits
from desk.model.volumes import Volume
from desk.rules.account import Account
from desk.rules.steps.step import MONTH_DAYS

_FIRST_YEAR = 2  # until the same month of last year is known, the first cold month must not look like a misreading
_LONGEST_UNREAD = 370  # days; a home may stand unread until it is closed, and a mistyped year still gives more
_RECENT_MONTHS = 3
_ASK_AGAIN_AFTER = 6  # periods, about an index that still stands


def require_believable_period(account: Account, period: Period, limits: ReadingLimits | None) -> None:
    limits = limits or ReadingLimits()
    require_believable_length(period, limits)
    # A period that follows an estimate also takes up its shortfall.
    after_estimate = any(step.kind == "less_estimates" for step in period.steps)
    require_within_capacity(account.meters, period.usage, period.days, limits, slack=2 if after_estimate else 1)
    require_usual_usage(account, period, limits)
    _require_moving(account, period, limits)


def require_believable_length(period: Period, limits: ReadingLimits) -> None:
    if period.days > max(limits.longest_period, _LONGEST_UNREAD if period.kind in ("closing", "stop") else 0):
        raise Refusal(
            "long_period",
            "The period from {start} would be {days:,} days long. Check this day and that of the last reading.",
            start=period.start,
            days=period.days,
            query=True,
        )


def require_within_capacity(
    meters: Sequence[Meter], usage: Volume, days: int, limits: ReadingLimits, slack: int = 1
) -> None:
    capacities = [meter.capacity for meter in meters if meter.capacity and meter.pressure is None]
    if len(capacities) == len(meters) and usage > sum(capacities) * limits.full_flow_hours * days * slack:
        raise Refusal(
            "beyond_meter",
            "{usage:,} m³ in {days} days is more than a meter of {capacity} m³/h is likely to pass. Check the index.",
            usage=usage,
            days=days,
            capacity=sum(capacities),
            field="index",
            query=True,
        )


def _require_moving(account: Account, period: Period, limits: ReadingLimits) -> None:
    if period.usage or not limits.still_periods or period.kind != "regular":
        return
    usages = [usage for billed, _, usage in account.billed if billed != period.id]
    usages += [other.usage for other in account.unbilled if other.end <= period.end]
    still = len(list(takewhile(lambda usage: not usage, reversed(usages))))
    if still >= limits.still_periods and (still - limits.still_periods) % _ASK_AGAIN_AFTER == 0:
        raise Refusal(
            "still_index",
            "The index has not moved for {count} periods. Find out whether the home is empty or the meter has stuck.",
            count=still,
            field="index",
            query=True,
        )


def require_usual_usage(account: Account, period: Period, limits: ReadingLimits) -> None:
    earlier = (other for other in account.unbilled if other.end < period.end)
    months = account.monthly_usage() | {other.month: other.usage for other in earlier}
    known = list(months.values())[-_RECENT_MONTHS:]
    if (year_ago := months.get(shift_month(period.month, -12))) is not None:
        known.append(year_ago)
    monthly = period.usage * MONTH_DAYS // max(period.days, MONTH_DAYS)
    if not any(known):
        if monthly > max(limits.without_history, account.contract.contract_max * 24 * MONTH_DAYS):
            raise Refusal(
                "unusual_usage",
                "{usage:,} m³ is a great deal. Check the index.",
                usage=period.usage,
                field="index",
                query=True,
            )
        return
    slack = _FIRST_YEAR if year_ago is None else 1
    factor, change = limits.times_usual * slack, limits.small_change * slack
    high = monthly > max(known) * factor and monthly - max(known) > change
    full_month = period.days >= MONTH_DAYS - 5
    low = full_month and monthly * factor < min(known) and min(known) - monthly > change // 2
    if high or low:
        raise Refusal(
            "unusual_usage",
            "{usage:,} m³ is far from this account's usual {least:,} to {most:,} m³. Check the index.",
            usage=period.usage,
            least=min(known),
            most=max(known),
            field="index",
            query=True,
        )
