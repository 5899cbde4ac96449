"""The keys of a terms file. docs/terms.md explains each."""

from collections.abc import Container
from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import Annotated, Literal, TypeVar

import msgspec
from msgspec.structs import asdict, force_setattr, replace

from desk.base.refusal import Refusal
from desk.model.contract import Method
from desk.model.metering import PeriodKind
from desk.model.volumes import Volume, plain

Count = Annotated[int, msgspec.Meta(ge=0, le=10**9)]
Days = Annotated[int, msgspec.Meta(ge=0, le=3660)]
Months = Annotated[int, msgspec.Meta(ge=0, le=600)]
MonthNumber = Annotated[int, msgspec.Meta(ge=1, le=12)]
Optional = Literal["debit_discount", "slip_surcharge", "long_use", "reconnection", "reopening"]
Places = Annotated[int, msgspec.Meta(ge=0, le=4)]
Step = Annotated[int, msgspec.Meta(ge=1)]
Rounding = Literal["down", "half_up", "up"]
SignedRounding = Literal["floor", "down", "half_up"]
MonthBy = Literal["period_end", "cycle"]
TableBy = Literal["usage", "load"]
ZERO = Decimal(0)


class Section(msgspec.Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    pass


class PriceTable(Section, frozen=True):
    basic: Decimal
    unit: Decimal
    name: str = "A"
    up_to: Count | Decimal | None = None

    def __post_init__(self) -> None:
        if isinstance(self.up_to, Decimal) and self.up_to.is_finite() and abs(self.up_to) <= 10**9:
            force_setattr(self, "up_to", plain(self.up_to))


class Season(Section, frozen=True):
    months: tuple[MonthNumber, ...]
    tables: tuple[PriceTable, ...]
    by: MonthBy = "period_end"
    name: str = ""
    # What a season does not give is the plan's.
    flow: Decimal | None = None
    table_by: TableBy | None = None
    quantities: dict[str, Decimal] = {}


class MeterSize(Section, frozen=True):
    basic: Decimal
    up_to: Decimal | None = None  # m³/h


class Quantity(Section, frozen=True):
    """Something that each contract states an amount of, such as its daytime use."""

    name: str
    price: Decimal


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
    district: str = ""
    seasons: tuple[Season, ...] = ()
    table_by: TableBy = "usage"
    basic_per_meter: bool = False
    meter_sizes: tuple[MeterSize, ...] = ()
    quantities: dict[str, Quantity] = {}

    @property
    def all_seasons(self) -> tuple[Season, ...]:
        return (self.season, *self.seasons) if self.season else self.seasons

    @property
    def needs_contract_max(self) -> bool:
        return any(self.flow_in(one) or self.table_by_in(one) == "load" for one in (None, *self.all_seasons))

    @property
    def needs_meters(self) -> bool:
        return self.basic_per_meter or bool(self.meter_sizes)

    @property
    def has_prices(self) -> bool:
        tables = (*self.tables, *(table for season in self.all_seasons for table in season.tables))
        return any(table.basic or table.unit for table in tables)

    def flow_in(self, season: Season | None) -> Decimal:
        return self.flow if season is None or season.flow is None else season.flow

    def table_by_in(self, season: Season | None) -> TableBy:
        return (season and season.table_by) or self.table_by

    def quantity_price(self, key: str, season: Season | None) -> Decimal:
        return (season.quantities if season else {}).get(key, self.quantities[key].price)

    def season_in(self, month: str, cycle_month: str) -> Season | None:
        for season in self.all_seasons:
            if int((cycle_month if season.by == "cycle" else month)[5:]) in season.months:
                return season
        return None


class Option(Section, frozen=True):
    """A discount. It has one of `rate`, `yen`, `per_m3` and `basic_share`."""

    name: str = ""
    rate: Decimal | dict[str, Decimal] | None = None
    yen: Count | None = None
    per_m3: Decimal | None = None
    basic_share: Decimal | None = None
    cap: Count = 0
    rounding: Rounding = "up"
    at_zero: bool = False
    months: tuple[MonthNumber, ...] = ()
    plans: tuple[str, ...] = ()
    excludes: tuple[str, ...] = ()
    bills: Count = 0
    requires: tuple[str, ...] = ()
    clause: str = ""

    def goes_with(self, plan_id: str) -> bool:
        return not self.plans or plan_id in self.plans


class Fuel(Section, frozen=True):
    base_price: Count = 0
    lng_weight: Decimal = ZERO
    lpg_weight: Decimal = ZERO
    coefficient: Decimal = ZERO
    cap: Count = 0
    change_step: Step = 100
    month: MonthBy = "period_end"
    propane: bool = False
    average_step: Step = 10
    change_rounding: Rounding = "down"
    places: Places = 2
    rounding: SignedRounding = "floor"
    unit_price_places: Places | None = None


class DistrictFuel(Section, frozen=True):
    """The keys of `Fuel` in which a district differs."""

    base_price: Count | None = None
    lng_weight: Decimal | None = None
    lpg_weight: Decimal | None = None
    coefficient: Decimal | None = None
    cap: Count | None = None
    change_step: Step | None = None
    month: MonthBy | None = None
    propane: bool | None = None
    average_step: Step | None = None
    change_rounding: Rounding | None = None
    places: Places | None = None
    rounding: SignedRounding | None = None
    unit_price_places: Places | None = None


class DistrictHeat(Section, frozen=True):
    standard: Decimal | None = None
    refund_below: Decimal | None = None


class District(Section, frozen=True):
    """A supply area with its own gas."""

    name: str = ""
    step: Decimal | None = None
    subsidy: bool = True
    fuel: DistrictFuel = DistrictFuel()
    heat: DistrictHeat = DistrictHeat()
    wheeling: tuple[PriceTable, ...] = ()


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
    quantities: dict[str, Count] = {}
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
    clauses: dict[str, str] = {}
    explanation: dict[str, str] = {}
    tax_rounding: Rounding = "down"
    charge_rounding: Rounding = "down"
    districts: dict[str, District] = {}
    options: dict[str, Option] = {}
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
