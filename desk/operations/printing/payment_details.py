"""What a bill shows about how it is collected. It depends on the bill and the settings of its day alone."""

from datetime import date
from functools import lru_cache
from typing import TypeVar

from desk.base.months import day_in, month_of, shift_month
from desk.formats.slip_barcode import SlipCode, StoreSettings, build_barcode
from desk.model.billing import Bill
from desk.model.collection import DebitSchedule, Printed, StoreAgreement
from desk.operations.core.work import Work
from desk.rules.calendar import DAY, business_day_from
from desk.rules.tax import stamp_duty
from desk.terms.schema import Calendar

P = TypeVar("P", bound=Printed)
BANK_CALENDAR = Calendar()  # banks do not close on the company's own holidays


def in_force(work: Work, kind: type[P], day: date) -> P | None:
    begun = (setting for setting in work.records(kind).values() if setting.since <= day)
    return max(begun, key=lambda setting: setting.since, default=None)


def slip_digits(work: Work, bill: Bill) -> str:
    """The 44 digits of a bill's store slip, or blank if it has none.

    A corrected bill's is for what was left to pay on the day of the correction.
    """
    yen, first = bill.total - bill.credit_used, bill.layout == 1
    if bill.method != "slip" or yen <= 0 or (first and bill.corrects):
        return ""
    due = max(bill.deadlines.due, bill.issued_on) if bill.corrects else bill.deadlines.due
    return store_barcode(work, bill.issued_on, bill.id, yen, due, bill.tax * yen // bill.total if first else 0)


def store_barcode(work: Work, issued_on: date, number: int, yen: int, due: date, untaxed: int = 0) -> str:
    """Blank without an agent on that day, or for more than a store takes.

    A slip's stub shows no tax, so the whole sum decides the revenue stamp. Only layout 1 left some of it `untaxed`.
    """
    agent = in_force(work, StoreAgreement, issued_on)
    if not (agent and agent.issuer and 0 < yen <= agent.ceiling):
        return ""
    last_day, stamp = due + DAY * agent.days_after_due, bool(stamp_duty(yen, untaxed))
    return build_barcode(_store_settings(agent), number, yen, last_day=last_day, stamp=stamp).digits


def is_own_slip(work: Work, slip: SlipCode) -> bool:
    """Under any agreement the company has had: its slips outlive it."""
    agents = work.records(StoreAgreement).values()
    return any(agent.issuer and slip.issued_under(_store_settings(agent)) for agent in agents)


def _store_settings(agent: StoreAgreement) -> StoreSettings:
    return StoreSettings(agent.issuer, agent.client_code, agent.ceiling)


def debit_day(work: Work, bill: Bill) -> date | None:
    """None unless the bill is paid by debit and the company has a fixed day."""
    if bill.method != "debit" or bill.total <= bill.credit_used or (bill.corrects and bill.layout == 1):
        return None
    if (first := first_issue(work, bill)) and bill.total <= first.total:
        # Nothing new is asked for, so the day that was announced stands while it is ahead.
        announced = first_debit_day(work, first.issued_on)
        if announced and announced > bill.issued_on:
            return announced
    return first_debit_day(work, bill.issued_on)


def first_issue(work: Work, bill: Bill) -> Bill | None:
    """The bill that this one corrects."""
    posted = work.log.by_ref(bill.corrects) if bill.corrects else ()
    return next((one.fact for one in posted if isinstance(one.fact, Bill)), None)


def first_debit_day(work: Work, issued_on: date) -> date | None:
    schedule = in_force(work, DebitSchedule, issued_on)
    if not (schedule and schedule.day_of_month):
        return None
    return monthly_day_from(issued_on + DAY * schedule.notice_days, schedule.day_of_month)


@lru_cache(maxsize=256)
def monthly_day_from(earliest: date, day_of_month: int) -> date:
    months = (shift_month(month_of(earliest), ahead) for ahead in (-1, 0, 1))
    days = (business_day_from(day_in(month, day_of_month), BANK_CALENDAR) for month in months)
    return next(day for day in days if day >= earliest)
