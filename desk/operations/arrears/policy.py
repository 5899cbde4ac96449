"""The company's own choices about arrears."""

import re
from datetime import date

from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.model.arrears import ArrearsPolicy
from desk.model.ids import COMPANY
from desk.operations.core.guards import MOST_YEN
from desk.operations.core.operation import manager_operation
from desk.operations.core.work import Work
from desk.rules.warnings import Timetable

_LEAP_YEAR = 2000
_LONGEST_WINTER = 200  # days; a longer one is more likely its two ends the wrong way round
_MOST_DAYS = 60


def timetable(work: Work) -> Timetable:
    return Timetable(work.terms, work.record(ArrearsPolicy) or ArrearsPolicy())


def parse_yearly_day(text: str) -> str:
    """12/1, 12-01 or 12月1日 as 12-01."""
    match = re.fullmatch(r"([0-9]{1,2})[/月.-]([0-9]{1,2})日?", narrow(text))
    try:
        return date(_LEAP_YEAR, *map(int, match.groups() if match else (0, 0))).isoformat()[5:]
    except ValueError:
        raise Refusal("not_a_date", "“{text}” is not a month and day. Write it like 12/1.", text=text) from None


@manager_operation
def set_arrears_policy(work: Work, policy: ArrearsPolicy) -> None:
    if not 0 <= policy.minimum <= MOST_YEN:
        raise Refusal("bad_amount", "The minimum must be from 0 to 99,999,999 yen.", field="minimum")
    for field in ("reminder_days", "postal_days"):
        if not 0 <= getattr(policy, field) <= _MOST_DAYS:
            raise Refusal("bad_days", "Enter from 0 to {most} days.", most=_MOST_DAYS, field=field)
    if policy.winter:
        first, last = (date.fromisoformat(f"{_LEAP_YEAR}-{parse_yearly_day(day)}") for day in policy.winter)
        if (last - first).days % 366 >= _LONGEST_WINTER:
            raise Refusal(
                "bad_period",
                "The season without stops can last at most {most} days. Check its first and last day.",
                most=_LONGEST_WINTER,
                field="winter_to",
            )
    if policy != timetable(work).policy:
        work.add(COMPANY, policy)
