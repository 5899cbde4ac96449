"""Dated editions of the terms, and what a new one would do."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from decimal import Decimal
from itertools import product

from msgspec import Struct
from msgspec.structs import replace

from desk.base.display import long_date
from desk.base.language import tr
from desk.base.months import add_months, month_of, shift_month
from desk.base.refusal import Refusal
from desk.model.agreements import TermsNotice
from desk.model.billing import BilledMeter, Conditions
from desk.model.company import Edition, MonthPrices
from desk.model.contract import LIVE
from desk.model.ids import COMPANY
from desk.model.metering import Period
from desk.model.volumes import Volume
from desk.operations.billing.bills import bills_of_month
from desk.operations.billing.checks import failed_checks
from desk.operations.billing.prices import adjustment_in, latest_prices
from desk.operations.core.offices import offices
from desk.operations.core.operation import manager_operation
from desk.operations.core.work import Work
from desk.rules.calendar import DAY
from desk.rules.fuel import only_in, price_month
from desk.rules.pricing import price
from desk.rules.steps.basic import season_name
from desk.rules.steps.step import MONTH_DAYS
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
    work: Work,
    terms: Terms,
    effective: date,
    note: str = "",
    *,
    assumptions_confirmed: bool,
    carry: bool = True,
    confirmed: bool = False,
) -> Edition:
    """It takes over on `effective`, in the way that its `takeover` says. Bills already made keep their edition.

    With `carry`, its changes are carried into the editions that follow it, which would otherwise undo them.
    `confirmed`: the manager has seen the `edition_doubts`, and goes ahead.
    """
    require_sound(terms, terms.name)
    if not assumptions_confirmed:
        raise Refusal("unconfirmed", "Read the assumptions and confirm them first.", field="assumptions")
    _require_plans_in_use(work, terms)
    _require_shareable(work, terms, effective)
    if not confirmed and (doubts := edition_doubts(work, terms, effective)):
        raise Refusal("edition_doubt", "Check the edition. {doubts}", doubts=" ".join(doubts), query=True)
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


def edition_doubts(work: Work, terms: Terms, effective: date) -> list[str]:
    """Figures of the ready reckoner that do not agree, and too little notice (大垣ガス 附則3).

    An edition of a day gone by, or of one that has an edition already, only records what was announced before.
    """
    notice = work.terms.takeover.notice_days
    sudden = work.today <= effective < work.today + DAY * notice and work.edition_on(effective).effective != effective
    if not (sudden and work.queries.has_accounts()):
        return failed_checks(terms)
    text = tr(
        "Customers must be told of a change {days} days before it starts. If they are told today, it can start on {day}.",
        days=notice,
        day=long_date(work.today + DAY * notice),
    )
    return [text, *failed_checks(terms)]


def edition_effect(work: Work, terms: Terms) -> Effect:
    """Sample bills at the latest prices, and last month's gas charges priced again."""
    require_sound(terms, terms.name)
    _require_plans_in_use(work, terms)
    current, latest, samples = work.terms, latest_prices(work), []
    for plan in terms.plans:
        for (name, end), usage in product(_seasons(terms, plan, work.today).items(), _SAMPLE_USAGES):
            period, before = sample_period(end, usage), None
            with suppress(Refusal):
                before = _sample_charge(current, plan, period, latest)
            samples.append(Sample(name, usage, before, _sample_charge(terms, plan, period, latest)))

    month, refused = shift_month(month_of(work.today), -1), Counter[str]()
    bills = before_total = after_total = 0
    for _, bill in bills_of_month(work, month):
        prices = work.record(MonthPrices, price_month(terms, bill.period, bill.conditions.plan))
        if prices and bill.conditions.plan in terms.plans:
            kept = tuple(key for key in bill.conditions.options if key in terms.options)
            try:
                after_total += price(terms, bill.period, replace(bill.conditions, options=kept), prices).charge
            except Refusal as refusal:
                refused[str(refusal)] += 1
            else:
                bills, before_total = bills + 1, before_total + bill.pricing.charge
    left_out = [
        tr("{count:,} bills are left out: {cause}", count=count, cause=cause) for cause, count in refused.items()
    ]
    found = [*queries(terms), *_changes_to_query(current, terms), *left_out]
    return Effect(samples, month, bills, before_total, after_total, found)


def sample_conditions(terms: Terms, plan_id: str) -> Conditions:
    """A small contract with all that the plan asks for."""
    plan = terms.plan(plan_id)
    meter = BilledMeter("", plan.meter_sizes[0].up_to or Decimal(1)) if plan.meter_sizes else BilledMeter("")
    quantities = tuple((key, _SAMPLE_MAXIMUM) for key in plan.quantities)
    return Conditions(plan_id, _SAMPLE_MAXIMUM, quantities=quantities, meters=(meter,))


def _sample_charge(terms: Terms, plan_id: str, period: Period, latest: MonthPrices) -> int:
    """With no adjustment where the latest prices do not fit these terms, as for a new district."""
    district = terms.district_of(plan_id)
    try:
        adjustment_in(terms, latest, district)
    except Refusal:
        latest = only_in(district, MonthPrices("", adjustment=Decimal(0)))
    return price(terms, period, sample_conditions(terms, plan_id), latest).charge


def _seasons(terms: Terms, plan_id: str, today: date) -> dict[str, date]:
    """A day on which each of the plan's sets of tables applies, under the name to show for it."""
    plan, name, days = terms.plan(plan_id), terms.plan_name(plan_id), dict[str, date]()
    for day in (add_months(today, ahead) for ahead in range(12)):
        season = plan.season_in(month_of(day), month_of(day))
        days.setdefault(tr("{table} ({season})", table=name, season=season_name(plan, season)) if season else name, day)
    return days


def _changes_to_query(current: Terms, terms: Terms) -> Iterator[str]:
    if terms.tax_rate != current.tax_rate and terms.prices_include_tax and terms.plans == current.plans:
        yield tr("The tax rate changes but the tables, which include tax, do not.")
    for key in current.options.keys() - terms.options.keys():
        yield tr(
            "“{option}” is removed: contracts that hold it will no longer get it.", option=current.option_name(key)
        )


def _require_shareable(work: Work, terms: Terms, effective: date) -> None:
    before = work.edition_on(effective - DAY)
    old = work.terms_of(before.id)
    billed_under = before.effective < effective and any(plan.has_prices for plan in old.plans.values())
    if terms.takeover.by == "days" and billed_under and work.queries.has_accounts() and not terms.taxed_like(old):
        raise Refusal(
            "bad_terms",
            "One period cannot be shared by days between two ways of taxing. Let this edition take over in another way.",
        )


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
