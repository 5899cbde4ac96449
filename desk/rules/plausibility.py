"""Whether a period's usage is believable, judged by the account's own history."""

from desk.base.months import shift_month
from desk.base.refusal import Refusal
from desk.model.metering import Period
from desk.rules.account import Account
from desk.rules.pricing import MONTH_DAYS

_FACTOR = 4  # a cold month can be three times a mild one
_SMALL_CHANGE = 30  # m³ a month; below this nothing is worth a second visit
# Until the same month of last year is known, the first cold month must not look like a misreading.
_FIRST_YEAR_FACTOR = 8
_FIRST_YEAR_CHANGE = 60
_WITHOUT_HISTORY = 2_000
_RECENT_MONTHS = 3


def require_usual_usage(account: Account, period: Period) -> None:
    earlier = (other for other in account.unbilled if other.end < period.end)
    months = account.monthly_usage() | {other.month: other.usage for other in earlier}
    known = list(months.values())[-_RECENT_MONTHS:]
    if (year_ago := months.get(shift_month(period.month, -12))) is not None:
        known.append(year_ago)
    monthly = period.usage * MONTH_DAYS // max(period.days, MONTH_DAYS)
    if not any(known):
        if monthly > max(_WITHOUT_HISTORY, account.contract.contract_max * 24 * MONTH_DAYS):
            raise Refusal(
                "unusual_usage",
                "{usage:,} m³ is a great deal. Check the index.",
                usage=period.usage,
                field="index",
                query=True,
            )
        return
    factor, change = (_FIRST_YEAR_FACTOR, _FIRST_YEAR_CHANGE) if year_ago is None else (_FACTOR, _SMALL_CHANGE)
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
