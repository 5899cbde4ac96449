"""How long a contract runs, and what ending it early costs."""

from datetime import date
from decimal import Decimal

from msgspec import Struct

from desk.base.display import yen
from desk.base.months import day_in, month_of, months_between, shift_month
from desk.model.agreements import ContractTerm
from desk.rules.calendar import DAY
from desk.rules.deadlines import end_of_months
from desk.rules.rounding import cut_to_yen
from desk.terms.schema import Plan

_NOTICE_MONTHS = 2  # a month before the usual last day for objecting to a renewal
_LONG_NOTICE_MONTHS = 3  # the same, where objections are due two months ahead


def first_term(plan: Plan, starts: date, reading_day: int, *, after_reading: bool = False) -> ContractTerm | None:
    """`reading_day` is the usual day of the month. `after_reading`: the plan starts on the day after a reading."""
    if plan.term == "none":
        return None
    if plan.term == "year":
        ends = end_of_months(starts, 12)
    elif plan.term == "next_fiscal_year":
        ends = date(starts.year + (2 if starts.month >= 4 else 1), 3, 31)
    elif plan.term == "twelve_readings":
        ends = day_in(shift_month(month_of(starts - DAY if after_reading else starts), 12), reading_day)
    else:
        ends = day_in(shift_month(month_of(starts), 24), reading_day)
    notice = _LONG_NOTICE_MONTHS if plan.term == "two_years_reading" else _NOTICE_MONTHS
    return ContractTerm(
        starts, ends, plan.renewal_months, notice, plan.term in ("twelve_readings", "two_years_reading")
    )


def ends_early(term: ContractTerm, day: date, cycle_month: str) -> bool:
    """Whether leaving on that day, in that month's period, is before the term is up."""
    if not term.by_reading:
        return day < term.end_after(term.renewals_by(day))
    return cycle_month < month_of(term.end_after(term.renewals_by(day_in(cycle_month, 1))))


def contract_year(term: ContractTerm, first_month: str, month: str) -> tuple[int, int]:
    """The months of the contract year up to and including `month`, and those left after it.

    Years end in the month that the term ends in. The first one runs from `first_month`, and may have 13 periods.
    """
    first_end = shift_month(
        month_of(term.starts), months_between(month_of(term.starts), month_of(term.ends)) % 12 or 12
    )
    if month <= first_end:
        return max(1, months_between(first_month, month) + 1), months_between(month, first_end)
    left = months_between(month, first_end) % 12
    return 12 - left, left


def price_text(price: Decimal) -> str:
    return yen(int(price) if price == int(price) else price)


class EarlyEnd(Struct, frozen=True):
    yen: int = 0
    formula: str = ""


def early_end_settlement(
    plan: Plan, maximum: int, elapsed: int, left: int, new_plan: Plan | None = None, new_maximum: int = 0
) -> EarlyEnd:
    """Nothing is due at the end of a contract year, or where the next contract has the same flow charge."""
    if not (plan.settlement_basic or plan.settlement_flow) or not left:
        return EarlyEnd()
    old, old_text = plan.settlement_flow * maximum, f"{price_text(plan.settlement_flow)}×{maximum}"
    if new_plan is None or not (new_plan.settlement_basic or new_plan.settlement_flow):
        monthly, months, text = plan.settlement_basic + old, left, f"{price_text(plan.settlement_basic)}+{old_text}"
    else:
        new, new_text = new_plan.settlement_flow * new_maximum, f"{price_text(new_plan.settlement_flow)}×{new_maximum}"
        change = new_plan.flow * new_maximum - plan.flow * maximum
        if not change:
            return EarlyEnd()
        if change < 0:
            monthly, months, text = old - new, left, f"{old_text}-{new_text}"
        else:
            monthly, months, text = new - old, elapsed, f"{new_text}-{old_text}"
    return EarlyEnd(max(0, cut_to_yen(monthly * months)), f"({text})×{months}か月")
