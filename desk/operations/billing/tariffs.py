"""Which editions price a period, and what the ledger knows of an account that bears on its price."""

from datetime import date

from msgspec import Struct
from msgspec.structs import replace

from desk.base.months import month_of, shift_month
from desk.model.billing import Bill, BilledMeter, Conditions, Pricing
from desk.model.company import Edition
from desk.model.metering import Period
from desk.model.routes import Route
from desk.model.volumes import plain
from desk.operations.billing.reading_days import reading_day
from desk.operations.core.work import Work
from desk.rules.account import Account, meters_at
from desk.rules.calendar import DAY
from desk.rules.fuel import price_month
from desk.rules.metering import usage_by_meter
from desk.rules.pricing import price
from desk.rules.tax import statutory_rates
from desk.terms.schema import Terms


class Tariff(Struct, frozen=True):
    edition: int
    earlier: tuple[tuple[date, int], ...] = ()  # (last day, edition) of the period's days before that one
    new_prices_from: date | None = None  # of an edition whose prices wait for the next period


def tariff_for(work: Work, plan: str, period: Period, *, first: bool = False) -> Tariff:
    """`first`: the contract's first period, which has no prices from before it began."""
    last = work.edition_with(plan, period.end)
    since = period.start if first else period.start - DAY
    if last.effective <= since or last.effective > period.end:
        return Tariff(last.id)
    before = work.edition_on(since)
    tariff = Tariff(before.id)
    for edition in work.editions_after(since):
        if edition.effective <= last.effective:
            tariff, before = _taken_over(work, tariff, work.terms_of(before.id), edition, plan, period), edition
    return tariff


def _taken_over(work: Work, tariff: Tariff, old: Terms, edition: Edition, plan: str, period: Period) -> Tariff:
    new = work.terms_of(edition.id)
    if plan not in new.plans or plan not in old.plans or not old.plans[plan].has_prices:
        return Tariff(edition.id)
    if old.prices_of(plan, old.options) == new.prices_of(plan, old.options):
        return tariff if tariff.new_prices_from else replace(tariff, edition=edition.id)
    lawful = statutory_rates(period.start, period.end)
    if new.takeover.by == "next_period" and (old.tax_rate in lawful or new.tax_rate not in lawful):
        return replace(tariff, new_prices_from=tariff.new_prices_from or edition.effective)
    if new.takeover.by == "days" and edition.effective > period.start and old.taxed_like(new):
        return Tariff(edition.id, (*tariff.earlier, (edition.effective - DAY, tariff.edition)))
    return Tariff(edition.id)


def tariff_of(bill: Bill) -> Tariff:
    return Tariff(bill.edition, bill.priced_by, bill.pricing.new_prices_from)


def price_under(work: Work, tariff: Tariff, period: Period, conditions: Conditions) -> Pricing:
    terms = work.terms_of(tariff.edition)
    earlier = [(work.terms_of(edition), last) for last, edition in tariff.earlier if period.start <= last < period.end]
    pricing = price(terms, period, conditions, work.prices(price_month(terms, period, conditions.plan)), earlier)
    return replace(pricing, new_prices_from=tariff.new_prices_from) if tariff.new_prices_from else pricing


def in_its_cycle(work: Work, account: Account, period: Period) -> Period:
    """A short contract that lay mostly after its route's reading day belongs to the next month (御殿場ガス 3(4))."""
    if period.kind not in ("closing", "stop") or period.cycle_month != period.month:
        return period
    route = work.record(Route, account.premises.route)
    if route is None or (period.end - reading_day(work, route, period.month)).days * 2 <= period.days:
        return period
    return replace(period, cycle_month=shift_month(month_of(period.end), 1))


def as_agreed(work: Work, account: Account, period: Period) -> Period:
    """Use that was corrected for a meter error is owed from the day of agreement (旭川ガス 21(1)②)."""
    wrong = any(step.kind == "meter_error" for step in period.steps) and work.terms.payment.obligation == "reading"
    agreed = max(error.agreed_on or date.min for error in account.metering.errors)
    return replace(period, obligation=agreed) if wrong and agreed > (period.obligation or period.end) else period


def billed_meters(
    work: Work, terms: Terms, account: Account, plan: str, period: Period, apart: bool | None = None
) -> tuple[BilledMeter, ...]:
    """Those in place at the period's end, where they bear on the charge. `apart` is the contract's unless given."""
    apart = bool(period.counted) and (account.contract.meters_apart if apart is None else apart)
    if not (apart or terms.plan(plan).needs_meters):
        return ()
    unchanged = account.metering.last_on == period.end and not account.metering.removed
    same = unchanged and len(account.meters) == len(period.meters)
    meters = account.meters if same else meters_at(work.history(account.id), period.id)
    if not apart:
        return tuple(BilledMeter(meter.number, meter.capacity) for meter in meters)
    # What a meter counted before it was removed goes with the first, since it no longer bears a basic charge.
    first, *others = usage_by_meter(period, terms.step_of(plan))
    usages = (plain(first + sum(others[len(meters) - 1 :])), *others)
    return tuple(BilledMeter(meter.number, meter.capacity, used) for meter, used in zip(meters, usages, strict=False))
