"""The keys of a terms file, with those of its prices from `tariff`. docs/terms.md explains each."""

from collections.abc import Container
from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import Annotated, Literal, TypeVar

import msgspec
from msgspec.structs import asdict, replace

from desk.base.refusal import Refusal
from desk.model.contract import Method
from desk.model.volumes import Volume, plain
from desk.terms.tariff import ZERO as ZERO
from desk.terms.tariff import Count as Count
from desk.terms.tariff import Days as Days
from desk.terms.tariff import District as District
from desk.terms.tariff import DistrictFuel as DistrictFuel
from desk.terms.tariff import DistrictHeat as DistrictHeat
from desk.terms.tariff import Fuel as Fuel
from desk.terms.tariff import MeterSize as MeterSize
from desk.terms.tariff import MonthBy as MonthBy
from desk.terms.tariff import MonthNumber as MonthNumber
from desk.terms.tariff import Months as Months
from desk.terms.tariff import Option as Option
from desk.terms.tariff import Optional as Optional
from desk.terms.tariff import Places as Places
from desk.terms.tariff import Plan as Plan
from desk.terms.tariff import PriceTable as PriceTable
from desk.terms.tariff import Quantity as Quantity
from desk.terms.tariff import Rounding as Rounding
from desk.terms.tariff import Season as Season
from desk.terms.tariff import Section as Section
from desk.terms.tariff import SignedRounding as SignedRounding
from desk.terms.tariff import Step as Step
from desk.terms.tariff import TableBy as TableBy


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
    places: Places = 2
    whole_equivalent: bool = False


class Takeover(Section, frozen=True):
    """How this edition's prices follow those of the one before."""

    by: Literal["period_end", "next_period", "days"] = "period_end"
    cut: Literal["old", "new"] = "old"
    each_to_yen: bool = True
    notice_days: Days = 0


class BillLines(Section, frozen=True):
    next_unit_price: bool = False
    debit_receipt: bool = False
    note: str = ""


class Check(Section, frozen=True):
    """A figure of the company's own ready reckoner, to try each edition against."""

    plan: str
    month: str
    usage: Decimal
    charge: Count
    lng: Decimal | None = None
    lpg: Decimal | None = None
    adjustment: Decimal | None = None
    subsidy: Decimal = ZERO
    contract_max: Count = 0
    options: tuple[str, ...] = ()
    quantities: dict[str, Count] = msgspec.field(default_factory=dict)
    meter: Decimal | None = None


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
    early_name: str = "早収料金"
    late_name: str = "遅収料金"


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
    clauses: dict[str, str] = msgspec.field(default_factory=dict)
    explanation: dict[str, str] = msgspec.field(default_factory=dict)
    tax_rounding: Rounding = "down"
    charge_rounding: Rounding = "down"
    districts: dict[str, District] = msgspec.field(default_factory=dict)
    options: dict[str, Option] = msgspec.field(default_factory=dict)
    takeover: Takeover = Takeover()
    bill: BillLines = BillLines()
    wheeling: tuple[PriceTable, ...] = ()
    checks: tuple[Check, ...] = ()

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

    def require_prices(self, *plan_ids: str) -> None:
        """Of those plans, or of all. The neutral terms have only a placeholder."""
        for plan_id in plan_ids or self.plans:
            if not self.plans[plan_id].has_prices:
                raise Refusal(
                    "no_tariff",
                    "The plan “{plan}” has no prices yet. Enter its tables on the terms screen.",
                    plan=self.plan_name(plan_id),
                )

    def plan_name(self, plan_id: str) -> str:
        return (plan_id in self.plans and self.plans[plan_id].name) or plan_id

    def step_of(self, plan_id: str) -> Volume:
        """The reading unit, in m³."""
        district = self.districts.get(self.district_of(plan_id))
        return plain((district and district.step) or self.usage.step)

    def district_of(self, plan_id: str) -> str:
        """Blank for the company's main area."""
        return self.plans[plan_id].district if plan_id in self.plans else ""

    def district_name(self, district: str) -> str:
        return (district in self.districts and self.districts[district].name) or district

    def fuel_in(self, district: str) -> Fuel:
        return _overridden(self.fuel, self.districts[district].fuel) if district in self.districts else self.fuel

    def heat_in(self, district: str) -> Heat:
        return _overridden(self.heat, self.districts[district].heat) if district in self.districts else self.heat

    def wheeling_of(self, plan_id: str) -> tuple[PriceTable, ...]:
        district = self.district_of(plan_id)
        return self.districts[district].wheeling if district else self.wheeling

    def prices_of(self, plan_id: str, offered: Container[str]) -> tuple[object, ...]:
        """All that its gas charge depends on, with those discounts. Editions that agree in this have the same prices."""
        plan = self.plans[plan_id]
        charged = (plan.tables, plan.all_seasons, plan.flow, plan.table_by, plan.quantities)
        by_meter, district = (plan.basic_per_meter, plan.meter_sizes), (plan.district, self.fuel_in(plan.district))
        options = {key: replace(one, name="", requires=(), clause="") for key, one in self.options.items()}
        named = {key: one for key, one in options.items() if key in offered and one.goes_with(plan_id)}
        discounts = (self.discounts.long_use, self.discounts.bundle, named)
        taxed = (self.tax_rate, self.prices_include_tax, self.tax_rounding, self.charge_rounding)
        return charged, by_meter, district, discounts, taxed

    def taxed_like(self, other: "Terms") -> bool:
        return (self.tax_rate, self.prices_include_tax) == (other.tax_rate, other.prices_include_tax)

    def option(self, option_id: str) -> Option:
        if option_id not in self.options:
            raise Refusal(
                "unknown_option",
                "These terms have no discount “{option}”. They have: {options}.",
                option=option_id,
                options=", ".join(self.options) or "-",
                field="options",
            )
        return self.options[option_id]

    def option_name(self, option_id: str) -> str:
        return (option_id in self.options and self.options[option_id].name) or option_id

    def offers(self, plan_id: str, rule: Optional) -> bool:
        return plan_id not in self.plans or rule not in self.plans[plan_id].without

    def clause(self, topic: str) -> str:
        return self.clauses.get(topic, "")


S = TypeVar("S", bound=Section)


@lru_cache(maxsize=256)
def _overridden(section: S, own: Section) -> S:
    return replace(section, **{key: value for key, value in asdict(own).items() if value is not None})


CLAUSE_TOPICS = (
    *("period", "usage", "estimate", "table", "fuel", "proration", "interruption", "rounding", "tax"),
    *("meter_error", "agreed_usage", "pressure", "takeover", "meters"),
    *("low_heat", "bundle", "campaign", "long_use", "debit_discount", "debit_recovery", "slip_surcharge"),
    *("due", "late_surcharge", "late_interest", "correction", "deposit", "refusal"),
    *("stop", "reconnection", "termination", "reconnection_fee", "reopening_fee", "closing_fee"),
    *(
        "stop_arrears",
        "stop_other_contract",
        "stop_works",
        "stop_theft",
        "stop_breach",
        "stop_refused_entry",
        "stop_danger",
    ),
    *("termination_cannot_supply", "termination_antisocial", "usage_correction", "misreading"),
    *("paper_fee", "certificate_fee", "reading_fee", "work_fee", "test_fee", "settlement", "penalty", "gas_work"),
)
