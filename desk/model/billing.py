"""A bill and its working."""

from datetime import date
from decimal import Decimal
from typing import Literal

from desk.model.contract import Method
from desk.model.facts import Fact, Value
from desk.model.metering import Period
from desk.model.parties import Addressee
from desk.model.volumes import Volume

ZERO = Decimal(0)
Way = Literal["counter", "a4", "postcard", "data"]  # in which a bill is put out


class BilledMeter(Value, frozen=True):
    number: str
    capacity: Decimal | None = None  # m³/h
    usage: Volume | None = None  # its own, where the meters are billed apart


class Conditions(Value, frozen=True):
    """What, beside the period and the month's prices, decides the gas charge."""

    plan: str
    contract_max: int = 0
    bundle: bool = False
    long_use: bool = False
    basic_share: Decimal | None = None  # the part of the basic charge that a campaign leaves
    interrupted_days: int = 0
    options: tuple[str, ...] = ()  # the named discounts held, in season or not
    counted: tuple[str, ...] = ()  # those of them that last for a number of bills
    quantities: tuple[tuple[str, int], ...] = ()
    meters: tuple[BilledMeter, ...] = ()  # only where they bear on the charge
    relief: bool = False  # `basic_share` is a disaster's, not a campaign's


class BasicItem(Value, frozen=True):
    """What is added to the table's basic charge for a month, before proration."""

    kind: Literal["meters", "size", "quantity"]
    name: str  # of the meter or the quantity
    amount: Volume  # how many meters, the meter's m³/h, or the contracted quantity
    yen: Decimal


class Discounted(Value, frozen=True):
    """One discount as it was given."""

    key: str
    name: str  # blank for `campaign`, `long_use` and `bundle`, which the program names
    kind: Literal["basic_share", "per_m3", "rate", "yen"]
    figure: Decimal  # the share left, the yen per m³, the rate or the yen
    yen: Decimal  # what it took off, with or without tax as the tables are
    cap: int = 0  # where the cap was reached

    @property
    def off_the_charge(self) -> bool:
        """The others are already in the basic charge or the unit price."""
        return self.kind in ("rate", "yen")


class PricedPart(Value, frozen=True):
    """One meter's part of a period, or the days under one edition."""

    usage: Volume
    pricing: "Pricing"
    meter: str = ""
    days: tuple[date, date] | None = None


class Pricing(Value, frozen=True):
    """With `parts`, the basic charge and discounts are those of all of them, and the prices those of the last."""

    table: str
    table_basic: Decimal
    table_unit: Decimal
    adjustment: Decimal
    basic: Decimal  # after the flow charge, proration and any campaign
    unit_price: Decimal
    charge: int
    flow: Decimal = ZERO
    billed_days: int | None = None  # the days out of 30 that the basic charge was taken for
    average: int | None = None  # the average fuel price, where the adjustment was computed
    subsidy: Decimal = ZERO
    long_use: Decimal = ZERO
    heat: Decimal | None = None
    heat_cut: int = 0
    bundle_cut: int = 0
    added_tax: int = 0
    no_gas: bool = False
    district: str = ""
    season: str = ""  # its name, where it has one
    basic_items: tuple[BasicItem, ...] = ()
    load_of: int = 0  # the contract maximum, where usage ÷ that chose the table
    unit_cut: Decimal = ZERO  # the decimals cut off the table's price and the adjustment
    discounts: tuple[Discounted, ...] = ()  # `rules.discounts.discounts_given` also reads bills of the first release
    parts: tuple[PricedPart, ...] = ()
    new_prices_from: date | None = None  # of an edition whose prices wait for the next period

    def volumetric(self, usage: Volume) -> Decimal:
        if self.parts:
            return sum((part.pricing.unit_price * part.usage for part in self.parts), ZERO)
        return self.unit_price * usage


class Extra(Value, frozen=True):
    """A line of a bill beside the gas charge."""

    kind: str
    yen: int
    taxed: bool = True
    label: str = ""
    charge: int = 0  # the waiting charge it brings forward; 0 for a line that arises with the bill


class Deadlines(Value, frozen=True):
    obligation: date
    due: date
    early_until: date | None = None


class Debited(Value, frozen=True):
    on: date
    yen: int


class BillHeading(Value, frozen=True):
    """The names and addresses on the day of issue."""

    holder: str
    place: str
    postcode: str
    supply_point: str = ""
    business: bool = False
    mail_to: Addressee | None = None


class Bill(Fact, frozen=True):
    id: int
    issued_on: date
    period: Period
    conditions: Conditions
    pricing: Pricing
    edition: int
    letterhead: int
    deadlines: Deadlines
    method: Method
    total: int
    tax: int
    heading: BillHeading
    history: tuple[tuple[str, Volume], ...]
    extras: tuple[Extra, ...] = ()
    arrears: int = 0
    credit_used: int = 0
    revision: int = 0
    corrects: int = 0  # the first bill of the period, where this one only restates it
    reason: str = ""
    layout: int = 1
    next_reading: date | None = None  # as the route had it on the day of issue
    priced_by: tuple[tuple[date, int], ...] = ()  # (last day, edition) of the days before `edition` took over
    wheeling: int | None = None  # these three only where the terms put them on the bill
    next_unit_price: Decimal | None = None
    debits: tuple[Debited, ...] = ()  # since the bill before
    shares_month: bool = False  # with a bill issued before it
    paid: int = 0  # on the bill that it corrects, by the day of the correction

    @property
    def root(self) -> int:
        """The id of the debt that this bill asks for."""
        return self.corrects or self.id

    @property
    def ref(self) -> int:
        return self.id

    @property
    def tag(self) -> str:
        return self.period.month

    @property
    def once(self) -> str:
        return f"{self.period.id}/{self.revision}"


class BillCancelled(Fact, frozen=True):
    bill: int  # the root id: its corrections fall with it
    month: str
    reason: str

    @property
    def tag(self) -> str:
        return self.month


class BillsPrinted(Fact, frozen=True):
    """These bills of one month have been put out once, so any later print of them is a reprint.

    It belongs to the company and holds runs of ids, so that printing a month rewrites no account.
    """

    any_office = True

    month: str
    way: Way
    runs: tuple[tuple[int, int], ...]  # (first id, how many)
    file: str = ""  # where they were put, on the computer that printed them

    @property
    def tag(self) -> str:
        return self.month

    @property
    def count(self) -> int:
        return sum(length for _, length in self.runs)
