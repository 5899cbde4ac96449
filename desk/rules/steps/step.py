"""What a step is, and what it works on."""

from collections.abc import Iterable
from decimal import Decimal
from typing import ClassVar

from msgspec import Struct

from desk.model.billing import ZERO, BasicItem, BilledMeter, Conditions, Discounted, PricedPart, Pricing
from desk.model.company import MonthPrices
from desk.model.document import WorkingLine
from desk.model.metering import Period
from desk.model.volumes import Volume
from desk.terms.schema import Option, Plan, PriceTable, Season, Terms

MONTH_DAYS = 30
LONG_PERIOD = 36
Offer = tuple[str, Option]


class Tally(Struct, gc=False):
    """A charge in the making: of a whole period, or of one part of it."""

    terms: Terms
    plan: Plan
    season: Season | None
    period: Period
    conditions: Conditions
    prices: MonthPrices  # the district's
    offers: list[Offer]
    usage: Volume
    billed_days: int | None
    meters: tuple[BilledMeter, ...]
    days: tuple[int, int] | None = None  # the period's days before this part, and its own
    contracted: bool = True  # False for a further meter: what the contract reserves is charged once

    table: PriceTable = PriceTable(ZERO, ZERO)
    load_of: int = 0
    basic: Decimal = ZERO
    flow: Decimal = ZERO
    basic_items: tuple[BasicItem, ...] = ()
    no_gas: bool = False
    adjustment: Decimal = ZERO
    average: int | None = None
    unit_cut: Decimal = ZERO
    unit_price: Decimal = ZERO
    discounts: tuple[Discounted, ...] = ()
    parts: tuple[PricedPart, ...] = ()
    volumetric: Decimal = ZERO
    charge: int = 0
    heat_cut: int = 0
    added_tax: int = 0


class Stored(Struct, frozen=True):
    """A charge as a bill keeps it. Lines are printed from this alone, never worked out again."""

    terms: Terms
    period: Period
    conditions: Conditions
    pricing: Pricing
    usage: Volume
    days: int | None = None  # of a part under one edition


class Step:
    topic: ClassVar[str] = ""  # in the terms' `clauses`

    def work(self, tally: Tally) -> None:
        raise NotImplementedError

    def lines(self, bill: Stored) -> Iterable[WorkingLine]:
        raise NotImplementedError

    def line(self, bill: Stored, label: str, detail: str, amount: Decimal | int | None = None) -> WorkingLine:
        """One with an amount counts toward the total; one without explains the last that had one."""
        return WorkingLine(label, detail, None if amount is None else Decimal(amount), bill.terms.clause(self.topic))
