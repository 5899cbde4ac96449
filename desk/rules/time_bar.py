"""When a debtor could first plead that a debt has lapsed. Only they can, so nothing is written off for it."""

from collections.abc import Iterable
from datetime import date

from desk.base.months import add_months
from desk.rules.book import Debt

_YEARS, _DEMAND_MONTHS = 5, 6  # 民法 166条1項1号, 150条1項
REFORM = date(2020, 4, 1)  # a contract made before it may come under the earlier, shorter periods


def last_day_to_claim(debt: Debt, promised: Iterable[date] = (), demanded: Iterable[date] = ()) -> date:
    """A part payment or a promise acknowledges the debt and starts the years again (152条).

    A demand in the last six months holds the lapse off for six months from its day; another then adds nothing.
    """
    acknowledged = (*promised, *(part.on for part in debt.parts if not part.excused))
    last = add_months(max((debt.due, *acknowledged)), 12 * _YEARS)
    holding = [day for day in demanded if day <= last < add_months(day, _DEMAND_MONTHS)]
    return add_months(min(holding), _DEMAND_MONTHS) if holding else last
