"""Monthly lines, printed bills, cash counts and a locked month.

It runs after the other extras, by its name, because nothing can be entered in a month once it is locked.
"""

from random import Random

from desk.base.months import day_in, month_of, shift_month
from desk.operations.billing.monthly_items import set_monthly_item
from desk.operations.books.cash import count_cash, drawers
from desk.operations.books.month_end import lock_month, month_end, reported_months
from desk.operations.core.desk import Desk
from desk.operations.core.work import Work
from desk.operations.printing.pdfs import record_printing
from desk.store.billing import standing_refs

_FLOAT = 30_000
_LEASES = 5


def enrich(desk: Desk, chance: Random) -> None:
    desk.do(_lease_alarms, chance)
    desk.do(_print_old_bills)
    desk.do(_count_past_days)
    months = desk.read(reported_months)
    if len(months) > 2:  # last month is left for the user to lock
        desk.do(lock_month, desk.read(month_end, months[2]), confirmed=True)


def _lease_alarms(work: Work, chance: Random) -> None:
    supplied = work.queries.ids_where(status="active", home=work.site.site)
    for account in chance.sample(supplied, min(_LEASES, len(supplied))):
        set_monthly_item(work, account, "ガス警報器リース料", 330)


def _print_old_bills(work: Work) -> None:
    for month in reported_months(work)[1:]:
        record_printing(work, month, [ref.bill for ref in standing_refs(work.log.engine, month)], "a4")


def _count_past_days(work: Work) -> None:
    first = day_in(shift_month(month_of(work.today), -1), 1)
    past = [one for one in drawers(work, first, work.today) if one.day < work.today and one.office == work.site.site]
    for drawer in past:
        short = 100 if drawer is past[-1] else 0
        change = _FLOAT + max(0, -drawer.takings)
        reason = "釣銭の渡し間違いと思われる" if short else ""
        count_cash(work, drawer.clerk, change + drawer.takings - short, change, drawer.day, reason)
