"""The keys of a terms file that make up its prices: plans, discounts, fuel formulas and districts."""

from datetime import date
from decimal import Decimal
from typing import Annotated, Literal

import msgspec
from msgspec.structs import force_setattr

from desk.model.metering import PeriodKind
from desk.model.volumes import plain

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
    """What it does not give is the plan's."""

    months: tuple[MonthNumber, ...]
    tables: tuple[PriceTable, ...] = ()
    by: MonthBy = "period_end"
    name: str = ""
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
    tables: tuple[PriceTable, ...] = ()  # none where its seasons have tables for every month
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

    def tables_in(self, season: Season | None) -> tuple[PriceTable, ...]:
        return (season and season.tables) or self.tables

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
