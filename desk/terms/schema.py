"""The keys of a terms file. docs/terms.md explains each."""

from datetime import date
from decimal import Decimal
from typing import Annotated, Literal

import msgspec

from desk.base.refusal import Refusal
from desk.model.contract import Method
from desk.model.metering import PeriodKind
from desk.model.volumes import Volume, plain

Count = Annotated[int, msgspec.Meta(ge=0, le=10**9)]
Days = Annotated[int, msgspec.Meta(ge=0, le=3660)]
Months = Annotated[int, msgspec.Meta(ge=0, le=600)]
MonthNumber = Annotated[int, msgspec.Meta(ge=1, le=12)]
Optional = Literal["debit_discount", "slip_surcharge", "long_use", "reconnection", "reopening"]
ZERO = Decimal(0)


class Section(msgspec.Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    pass


class PriceTable(Section, frozen=True):
    basic: Decimal
    unit: Decimal
    name: str = "A"
    up_to: Count | None = None


class Season(Section, frozen=True):
    months: tuple[MonthNumber, ...]
    tables: tuple[PriceTable, ...]
    by: Literal["period_end", "cycle"] = "period_end"


class Plan(Section, frozen=True):
    tables: tuple[PriceTable, ...]
    name: str = ""
    season: Season | None = None
    flow: Decimal = ZERO
    never_prorated: tuple[PeriodKind, ...] = ()
    without: tuple[Optional, ...] = ()
    use: Literal["any", "household", "business"] = "any"
    requires: tuple[str, ...] = ()
    shop_house_capacity: Decimal | None = None
    closed_after: date | None = None
    term: Literal["none", "year", "twelve_readings", "next_fiscal_year", "two_years_reading"] = "none"
    renewal_months: Months = 0
    waiting_months: Months = 0
    settlement_basic: Decimal = ZERO
    settlement_flow: Decimal = ZERO


class Fuel(Section, frozen=True):
    base_price: Count = 0
    lng_weight: Decimal = ZERO
    lpg_weight: Decimal = ZERO
    coefficient: Decimal = ZERO
    cap: Count = 0
    change_step: Annotated[int, msgspec.Meta(ge=1)] = 100
    month: Literal["period_end", "cycle"] = "period_end"
    propane: bool = False


class Lengths(Section, frozen=True):
    short: Days
    long: Days


Prorated = Lengths | Literal["always", "never"]


class Proration(Section, frozen=True):
    regular: Prorated = Lengths(24, 36)
    opening: Prorated = Lengths(29, 36)
    closing: Prorated = Lengths(29, 36)
    stop: Prorated = Lengths(29, 36)
    resume: Prorated = Lengths(29, 36)
    table_by: Literal["monthly", "actual"] = "monthly"


class Calendar(Section, frozen=True):
    closed_yearly: tuple[str, ...] = ()
    closed_days: tuple[date, ...] = ()
    open_days: tuple[date, ...] = ()


class PaymentTerms(Section, frozen=True):
    obligation: Literal["reading", "billing"] = "reading"
    closing_obligation: Literal["reading", "billing"] = "reading"
    early_days: Days = 0
    early_months: Annotated[int, msgspec.Meta(ge=0, le=12)] = 0
    due_days: Days = 30
    due_day_of_month: Annotated[int, msgspec.Meta(ge=0, le=31)] = 0
    card_due_days: Days = 0
    card_for_business: bool = True
    methods: tuple[Method, ...] = ("slip", "debit", "card", "invoice")
    debit_failures_to_slip: Count = 0
    card_failure_to_slip: bool = False


class Late(Section, frozen=True):
    scheme: Literal["none", "surcharge", "interest"] = "none"
    rate: Decimal = ZERO
    per_days: Annotated[int, msgspec.Meta(ge=1)] = 365
    grace_days: Days = 0
    on_tax: bool = True
    count_payment_day: bool = True


class Usage(Section, frozen=True):
    fractions: Literal["unread", "half_up"] = "unread"
    skip_after_opening: Days = 5
    skip_before_closing: Days = 3
    skip_around_stop: Days | Literal["any"] = 6
    error_months: Months = 3
    step: Decimal = Decimal(1)


class Heat(Section, frozen=True):
    standard: Decimal = Decimal(45)
    refund_below: Decimal = ZERO


class Fees(Section, frozen=True):
    reconnection: Count = 0
    reopening: Count = 0
    short_use_days: Days = 0
    slip_surcharge: Count = 0
    slip_free_months: Months = 0
    paper: Count = 0
    certificate: Count = 0
    early_closing: Count = 0
    early_closing_months: Months = 0
    theft_multiple: Count = 0
    theft_months: Months = 6


class Discounts(Section, frozen=True):
    debit: Count = 0
    long_use: Decimal = ZERO
    long_use_years: Annotated[int, msgspec.Meta(ge=0, le=100)] = 0
    bundle: Decimal = ZERO


class Campaign(Section, frozen=True):
    name: str
    plans: tuple[str, ...]
    applied: tuple[date, date]
    started: tuple[date, date]
    bills: Count
    basic_share: Decimal


class StopTerms(Section, frozen=True):
    first_gap: Annotated[int, msgspec.Meta(ge=15, le=365)] = 15
    second_gap: Annotated[int, msgspec.Meta(ge=5, le=365)] = 5
    postal_days: Days = 0
    lapse_days: Days = 60
    other_contract: Literal["stop", "termination"] = "stop"
    theft_needs_warning: bool = False
    own_reasons_months: Months = 0
    reconnection_hours: str = ""


class Deposit(Section, frozen=True):
    months: Months = 0
    demand_days: Days = 0
    days_after_closing: Days = 0
    longest_months: Months = 0


class Mains(Section, frozen=True):
    small_meter: Decimal = ZERO
    small_allowance: Count = 0
    allowance_per_capacity: Count = 0


class Terms(Section, frozen=True):
    id: str
    name: str
    tax_rate: Decimal
    plans: dict[str, Plan]
    based_on: str = ""
    effective: date | None = None
    prices_include_tax: bool = True
    assumptions: tuple[str, ...] = ()
    fuel: Fuel = Fuel()
    proration: Proration = Proration()
    calendar: Calendar = Calendar()
    payment: PaymentTerms = PaymentTerms()
    late: Late = Late()
    usage: Usage = Usage()
    heat: Heat = Heat()
    fees: Fees = Fees()
    discounts: Discounts = Discounts()
    campaigns: tuple[Campaign, ...] = ()
    stop: StopTerms = StopTerms()
    deposit: Deposit = Deposit()
    mains: Mains = Mains()
    clauses: dict[str, str] = {}
    explanation: dict[str, str] = {}

    def plan(self, plan_id: str) -> Plan:
        if plan_id not in self.plans:
            raise Refusal(
                "unknown_plan",
                "These terms have no plan “{plan}”. They have: {plans}.",
                plan=plan_id,
                plans=", ".join(self.plans),
                field="plan",
            )
        return self.plans[plan_id]

    def plan_name(self, plan_id: str) -> str:
        return (plan_id in self.plans and self.plans[plan_id].name) or plan_id

    def step_of(self, plan_id: str) -> Volume:
        """The reading unit, in m³."""
        return plain(self.usage.step)

    def offers(self, plan_id: str, rule: Optional) -> bool:
        return plan_id not in self.plans or rule not in self.plans[plan_id].without

    def clause(self, topic: str) -> str:
        return self.clauses.get(topic, "")


CLAUSE_TOPICS = (
    *("period", "usage", "estimate", "table", "fuel", "proration", "interruption", "rounding", "tax"),
    *("meter_error", "agreed_usage", "pressure"),
    *("low_heat", "bundle", "campaign", "long_use", "debit_discount", "debit_recovery", "slip_surcharge"),
    *("due", "late_surcharge", "late_interest", "correction", "deposit", "refusal"),
    *("stop", "reconnection", "termination", "reconnection_fee", "reopening_fee", "closing_fee"),
    *("paper_fee", "certificate_fee", "reading_fee", "work_fee", "test_fee", "settlement", "penalty", "gas_work"),
)
