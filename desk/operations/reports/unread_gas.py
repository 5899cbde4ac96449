"""Gas used between the last reading and the end of a month, which the year's accounts must estimate."""

from collections import defaultdict
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from desk.base.months import shift_month
from desk.model.names import USES
from desk.operations.core.work import Work
from desk.operations.reports.spans import Span, one_month
from desk.operations.reports.statistics import statistics
from desk.rules.rounding import half_up
from desk.store.lists import Test, select

_LOOKS_BACK = 3  # months, for a contract's last bill


class Unread(NamedTuple):
    contracts: int
    never_billed: int
    days: int
    usage: int
    sales: int
    sales_before_tax: int
    at_last_years_price: int | None


class _LastBill(NamedTuple):
    end: str
    days: int
    tenths: int
    charge: int


def unread_gas(work: Work, month: str) -> dict[str, Unread]:
    """By class of use. A contract that is stopped at the end uses nothing."""
    engine, span = work.log.engine, one_month(month)
    end, recent = span.last_day, Span(shift_month(month, 1 - _LOOKS_BACK), month).scope(work.today)
    bills = select(engine, recent, ["period_end", "days", "usage", "charge"], [], bills=True)
    last = {row[0]: _LastBill(*row[1:]) for row in sorted(bills, key=lambda row: row[1])}
    waiting: dict[str, list[tuple[int, _LastBill | None]]] = defaultdict(list)
    columns, in_force = ["use", "opened_on", "stopped_on", "read_on"], [Test("supplied", any_of=[1])]
    for account, use, opened_on, stopped_on, read_on in select(engine, span.scope(work.today), columns, in_force):
        bill = last.get(account)
        if stopped_on and stopped_on <= end.isoformat():
            days = 0
        elif bill:
            days = (end - date.fromisoformat(bill.end)).days
        elif opened_on and opened_on >= recent.months[0].isoformat():
            days = (end - date.fromisoformat(opened_on)).days + 1
        else:  # brought in from an earlier system, and billed by that
            days = max(0, (end - date.fromisoformat(read_on)).days) if read_on else 0
        waiting[use].append((days, bill))
    year_before = statistics(work, span.year_before, "use").groups
    rate = work.terms_of(work.edition_on(end).id).tax_rate
    estimates = {}
    for use in USES:
        known = [bill for _, bill in waiting[use] if bill] or list(last.values())
        mean = _LastBill("", *(sum(bill[at] for bill in known) for at in (1, 2, 3)))  # type: ignore[misc]
        shares = [(Decimal(days) / one.days, one) for days, bill in waiting[use] if (one := bill or mean).days]
        usage = half_up(sum((part * bill.tenths for part, bill in shares), Decimal(0)) / 10)
        sales = half_up(sum((part * bill.charge for part, bill in shares), Decimal(0)))
        then = year_before.get(use)
        estimates[use] = Unread(
            len(waiting[use]),
            sum(bill is None for _, bill in waiting[use]),
            sum(days for days, _ in waiting[use]),
            usage,
            sales,
            half_up(sales / (1 + rate)),
            half_up(Decimal(usage * then.charge) / then.usage) if then and then.usage else None,
        )
    return estimates
