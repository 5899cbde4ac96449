"""Dated editions of the terms, and what a new one would do."""

from datetime import date
from itertools import product

from msgspec import Struct
from msgspec.structs import replace

from desk.base.display import long_date
from desk.base.language import tr
from desk.base.months import add_months, month_of, shift_month
from desk.base.refusal import Refusal
from desk.model.agreements import TermsNotice
from desk.model.billing import Conditions
from desk.model.company import Edition, MonthPrices
from desk.model.contract import LIVE
from desk.model.ids import COMPANY
from desk.model.metering import Period
from desk.model.volumes import Volume
from desk.operations.billing.bills import bills_of_month
from desk.operations.billing.prices import latest_prices
from desk.operations.core.offices import offices
from desk.operations.core.operation import manager_operation
from desk.operations.core.work import Work
from desk.rules.calendar import DAY
from desk.rules.fuel import price_month
from desk.rules.pricing import MONTH_DAYS, in_season, price
from desk.terms.carrying import carry_change
from desk.terms.checking import queries, require_sound
from desk.terms.loading import terms_to_text
from desk.terms.schema import Terms

_SAMPLE_USAGES = (0, 10, 20, 30, 50, 100, 300)
_SAMPLE_MAXIMUM = 10


class Sample(Struct, frozen=True):
    plan: str
    usage: Volume
    before: int | None  # None where the plan is new
    after: int


class Effect(Struct, frozen=True):
    samples: list[Sample]
    month: str
    bills: int
    total_before: int
    total_after: int
    queries: list[str]


def add_edition(work: Work, terms: Terms, effective: date, note: str) -> Edition:
    edition = Edition(work.new_id(), effective, terms_to_text(terms), note)
    work.add(COMPANY, edition)
    return edition


@manager_operation
def save_edition(
    work: Work, terms: Terms, effective: date, note: str = "", *, assumptions_confirmed: bool, carry: bool = True
) -> Edition:
    """It prices the periods that end on or after `effective`. Bills already made keep their edition.

    With `carry`, its changes are carried into the editions that follow it, which would otherwise undo them.
    """
    require_sound(terms, terms.name)
    if not assumptions_confirmed:
        raise Refusal("unconfirmed", "Read the assumptions and confirm them first.", field="assumptions")
    _require_plans_in_use(work, terms)
    # Terms from a file have none of the company's wording of the statutory items, and must not wipe it.
    before = work.terms_of(work.edition_on(effective).id)
    terms = replace(terms, explanation=terms.explanation or before.explanation)
    for later in work.editions_after(effective) if carry else ():
        standing = work.terms_of(later.id)
        if (carried := carry_change(before, terms, standing)) != standing:
            require_sound(carried, long_date(later.effective))
            add_edition(work, carried, later.effective, later.note)
    if effective > work.today and work.queries.has_accounts():
        working = [office for office in offices(work).values() if not office.closed]
        names = {office.site: office.name for office in working} if len(working) > 1 else {work.site.site: ""}
        work.add(COMPANY, *(TermsNotice(site, effective, office_name=name) for site, name in names.items()))
    return add_edition(work, terms, effective, note)


def edition_effect(work: Work, terms: Terms) -> Effect:
    """Sample bills at the latest prices, and last month's gas charges priced again."""
    require_sound(terms, terms.name)
    _require_plans_in_use(work, terms)
    current, entered = work.terms, work.records(MonthPrices)
    latest = latest_prices(work)
    samples = []
    for plan in terms.plans:
        conditions = Conditions(plan, _SAMPLE_MAXIMUM)
        for (name, end), usage in product(_seasons(terms, plan, work.today).items(), _SAMPLE_USAGES):
            period = sample_period(end, usage)
            before = price(current, period, conditions, latest).charge if plan in current.plans else None
            samples.append(Sample(name, usage, before, price(terms, period, conditions, latest).charge))

    month = shift_month(month_of(work.today), -1)
    bills = before_total = after_total = 0
    for _, bill in bills_of_month(work, month):
        prices = entered.get(price_month(terms, bill.period))
        if prices and bill.conditions.plan in terms.plans:
            bills += 1
            before_total += bill.pricing.charge
            after_total += price(terms, bill.period, bill.conditions, prices).charge
    return Effect(samples, month, bills, before_total, after_total, [*queries(terms), *_tax_queries(current, terms)])


def _seasons(terms: Terms, plan: str, today: date) -> dict[str, date]:
    """A day on which each of the plan's sets of tables applies, under the name to show for it."""
    name, days = terms.plan_name(plan), dict[str, date]()
    for day in (add_months(today, ahead) for ahead in range(12)):
        heating = in_season(terms.plan(plan), month_of(day), month_of(day))
        days.setdefault(tr("{table} (heating months)", table=name) if heating else name, day)
    return days


def _tax_queries(current: Terms, terms: Terms) -> list[str]:
    if terms.tax_rate != current.tax_rate and terms.prices_include_tax and terms.plans == current.plans:
        return [tr("The tax rate changes but the tables, which include tax, do not.")]
    return []


def sample_period(end: date, usage: Volume) -> Period:
    """A plain month."""
    return Period(0, end - DAY * (MONTH_DAYS - 1), end, usage, month_of(end))


def _require_plans_in_use(work: Work, terms: Terms) -> None:
    for plan in work.terms.plans.keys() - terms.plans.keys():
        if any(work.queries.ids_where(plan=plan, status=status) for status in (*LIVE, "accepted")):
            raise Refusal(
                "plan_in_use",
                "Customers are still on “{plan}”. Keep that plan, or move them first.",
                plan=work.terms.plan_name(plan),
            )
