"""Prices one case with no ledger, by the same rules as a bill."""

from datetime import date
from decimal import Decimal
from typing import Annotated

import msgspec
from msgspec import Struct

from desk.base.months import month_of
from desk.base.parsing import YEARS, parse_month
from desk.base.refusal import Refusal
from desk.model.billing import ZERO, BilledMeter, Conditions, Deadlines, Pricing
from desk.model.company import MonthPrices
from desk.model.contract import Method
from desk.model.document import WorkingLine
from desk.model.metering import Period, PeriodKind
from desk.model.parties import Meter
from desk.model.volumes import plain
from desk.operations.billing.prices import require_sound_prices
from desk.rules.book import Part
from desk.rules.conditions import SHORTEST_INTERRUPTION
from desk.rules.deadlines import deadlines
from desk.rules.fuel import only_in
from desk.rules.late import late_charge
from desk.rules.metering import require_sound_meter, require_volume
from desk.rules.pricing import price
from desk.rules.rounding import half_up
from desk.rules.tax import tax_on_invoice
from desk.rules.working import working
from desk.terms.schema import Count, Terms

_LARGEST = 10**9


class PricedCase(msgspec.Struct, kw_only=True, forbid_unknown_fields=True):
    """What quotes and stories share. `expect`, `sources` and `terms_file` belong to case files and are ignored."""

    terms: str
    plan: str = ""  # may be left out where the terms have one
    name: str = ""
    method: Method = "slip"
    lng: Decimal | None = None
    lpg: Decimal | None = None
    adjustment: Decimal | None = None
    subsidy: Decimal | None = None
    heat: Decimal | None = None
    bundle: bool = False
    contract_max: Count = 0
    options: tuple[str, ...] = ()
    quantities: dict[str, Count] = {}
    meters: tuple[Decimal, ...] = ()  # the capacity of each, m³/h
    expect: object = None
    sources: object = None
    terms_file: object = None

    def plan_in(self, terms: Terms) -> str:
        plan = self.plan or (next(iter(terms.plans)) if len(terms.plans) == 1 else "")
        known = terms.plan(plan).quantities
        for key in self.quantities.keys() - known.keys():
            raise Refusal("bad_key", "“{key}” is not a known key.", key=f"quantities.{key}")
        for capacity in self.meters:
            require_number(capacity, "meters")
            require_sound_meter(Meter("-", capacity=capacity))
        return plan

    def prices(self, month: str) -> MonthPrices:
        for field in ("lng", "lpg", "adjustment", "subsidy", "heat"):
            require_number(getattr(self, field), field)
        prices = MonthPrices(month, self.lng, self.lpg, self.adjustment, self.subsidy or ZERO, self.heat)
        require_sound_prices(prices)
        return prices


class QuoteCase(PricedCase, kw_only=True):
    start: date = msgspec.field(name="from")
    to: date
    usage: Decimal
    kind: PeriodKind = "regular"
    prorate: bool = False
    company_delay: bool = False
    interrupted_days: Annotated[int, msgspec.Meta(ge=0)] = 0
    cycle_month: str | None = None
    obligation: date | None = None
    paid_on: date | None = None
    long_use: bool = False


class Quote(Struct, frozen=True):
    pricing: Pricing
    tax: int
    deadlines: Deadlines
    late_charge: int | None
    working: list[WorkingLine]


def require_number(value: Decimal | None, field: str) -> None:
    if value is not None and not (value.is_finite() and abs(value) < _LARGEST):
        raise Refusal("not_a_number", "“{text}” is not a number.", text=f"{field}: {value}")


def require_believable(*days: date | None) -> None:
    for day in days:
        if day and day.year not in YEARS:
            raise Refusal("not_a_date", "{day} is outside the years that this program knows.", day=day)


def quote(terms: Terms, case: QuoteCase) -> Quote:
    require_believable(case.start, case.to, case.obligation, case.paid_on)
    require_number(case.usage, "usage")
    if case.to < case.start:
        raise Refusal("bad_period", "The end is before the beginning.", field="to")
    if case.usage < 0:
        raise Refusal("bad_usage", "Usage cannot be below zero.", field="usage")
    plan = case.plan_in(terms)
    step = terms.step_of(plan)
    if terms.usage.fractions == "unread":
        require_volume(case.usage, step)
    month = parse_month(case.cycle_month) if case.cycle_month else month_of(case.to)
    period = Period(
        0,
        case.start,
        case.to,
        plain(half_up(case.usage / step) * step),
        month,
        case.kind,
        prorate=case.prorate,
        company_delay=case.company_delay,
    )
    interrupted = case.interrupted_days if case.interrupted_days >= SHORTEST_INTERRUPTION else 0
    conditions = Conditions(
        plan,
        case.contract_max,
        case.bundle,
        case.long_use,
        interrupted_days=interrupted,
        options=case.options,
        quantities=tuple(case.quantities.items()),
        meters=tuple(BilledMeter("", capacity) for capacity in case.meters),
    )
    pricing = price(terms, period, conditions, only_in(terms.district_of(plan), case.prices(month)))
    due = deadlines(terms, case.obligation or case.to, case.method)
    late = late_charge(terms, pricing.charge, due, [Part(0, case.paid_on, 1)]) if case.paid_on else None
    tax = tax_on_invoice(terms, pricing.charge)
    return Quote(pricing, tax, due, late, working(terms, period, conditions, pricing))
