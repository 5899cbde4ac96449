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


class Conditions(Value, frozen=True):
    """What, beside the period and the month's prices, decides the gas charge."""

    plan: str
    contract_max: int = 0
    bundle: bool = False
    long_use: bool = False
    basic_share: Decimal | None = None  # the part of the basic charge that a campaign leaves
    interrupted_days: int = 0


class Pricing(Value, frozen=True):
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

    @property
    def tag(self) -> str:
        return self.month

    @property
    def count(self) -> int:
        return sum(length for _, length in self.runs)
