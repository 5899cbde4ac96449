"""Prices one case with no ledger, by the same rules as a bill."""

from datetime import date
from decimal import Decimal
from typing import Annotated

import msgspec
from msgspec import Struct

from desk.base.months import month_of
from desk.base.parsing import YEARS, parse_month
from desk.base.refusal import Refusal
from desk.model.billing import ZERO, Conditions, Deadlines, Pricing
from desk.model.company import MonthPrices
from desk.model.contract import Method
from desk.model.document import WorkingLine
from desk.model.metering import Period, PeriodKind
from desk.operations.billing.prices import require_sound_prices
from desk.rules.book import Part
from desk.rules.conditions import SHORTEST_INTERRUPTION
from desk.rules.deadlines import deadlines
from desk.rules.late import late_charge
from desk.rules.pricing import price
from desk.rules.rounding import half_up
from desk.rules.tax import tax_contained
from desk.rules.working import working
from desk.terms.schema import Count, Terms

_LARGEST = 10**9


class PricedCase(msgspec.Struct, kw_only=True, forbid_unknown_fields=True):
    """What quotes and stories share. `expect`, `sources` and `terms_file` belong to case files and are ignored."""

    terms: str
    plan: str
    name: str = ""
    method: Method = "slip"
    lng: Decimal | None = None
    lpg: Decimal | None = None
    adjustment: Decimal | None = None
    subsidy: Decimal | None = None
    heat: Decimal | None = None
    bundle: bool = False
    contract_max: Count = 0
    expect: object = None
    sources: object = None
    terms_file: object = None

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
    if case.usage % 1 and terms.usage.fractions == "unread":
        raise Refusal("bad_usage", "Under these terms usage is in whole m³.", field="usage")
    month = parse_month(case.cycle_month) if case.cycle_month else month_of(case.to)
    period = Period(
        0,
        case.start,
        case.to,
        half_up(case.usage),
        month,
        case.kind,
        prorate=case.prorate,
        company_delay=case.company_delay,
    )
    interrupted = case.interrupted_days if case.interrupted_days >= SHORTEST_INTERRUPTION else 0
    conditions = Conditions(case.plan, case.contract_max, case.bundle, case.long_use, interrupted_days=interrupted)
    pricing = price(terms, period, conditions, case.prices(month))
    due = deadlines(terms, case.obligation or case.to, case.method)
    late = late_charge(terms, pricing.charge, due, [Part(0, case.paid_on, 1)]) if case.paid_on else None
    tax = tax_contained(pricing.charge, terms.tax_rate)
    return Quote(pricing, tax, due, late, working(terms, period, conditions, pricing))
