"""Readings, and the periods of use they make."""

from datetime import date, timedelta
from decimal import Decimal
from typing import Literal

from desk.base.months import month_of
from desk.model.document import MeterLine
from desk.model.facts import Fact, Record, Value
from desk.model.parties import Meter
from desk.model.volumes import Volume

METER_NOTICE = timedelta(days=180)  # before a meter expires

Index = int | Decimal
PeriodKind = Literal["regular", "opening", "closing", "stop", "resume"]
# `carried` is the last reading of an earlier system or retailer: use is counted from the next day.
ReadingKind = Literal["opening", "carried", "regular", "missed", "exchange", "stop", "resume", "closing"]


class Dial(Value, frozen=True):
    meter: str
    index: Index
    rollover: bool = False  # the clerk confirmed that the dial went round


class Fitted(Value, frozen=True):
    meter: Meter
    index: Index


class Reading(Fact, frozen=True):
    """At an exchange, `dials` are the meters taken out and `fitted` those put in.

    On a later reading of another kind, `fitted` are all the meters from then on: that is how crossed meters part.
    """

    id: int
    on: date
    kind: ReadingKind
    dials: tuple[Dial, ...] = ()
    fitted: tuple[Fitted, ...] = ()
    usage: Volume | None = None  # an estimate, or a usage agreed in place of the meter's
    obligation: date | None = None  # the day of that agreement, or of notifying a disaster estimate
    prorate: bool = False  # the company approved proration
    company_delay: bool = False  # the company made the period long
    step: Volume = 1  # the reading unit
    regular_day: bool | None = None  # of a closing or a switch: whether it fell on the regular reading day


class ReadingCorrected(Fact, frozen=True):
    """Stands in for the reading with the same id."""

    reading: Reading
    reason: str


class ReadingLeftOut(Fact, frozen=True):
    reading: int
    reason: str


class MeterError(Record, frozen=True):
    meter: str
    percent: Decimal  # above zero when the meter ran fast
    since: date
    start_known: bool = False  # so the period in which it began is corrected too, for the days from then
    agreed_on: date | None = None

    @property
    def key(self) -> str:
        return self.meter


class Interruption(Record, frozen=True):
    id: int
    began: date
    ended: date | None = None
    reason: str = ""

    @property
    def key(self) -> str:
        return str(self.id)

    @property
    def tag(self) -> str:
        return str(self.id)


class PastUsage(Fact, frozen=True):
    """Months billed by an earlier system, for the chart and for judging readings."""

    months: tuple[tuple[str, Volume], ...]


class UsageStep(Value, frozen=True):
    """One reason why a period's usage is not the plain difference of two indexes."""

    kind: Literal["rollover", "meter_error", "pressure", "agreed", "less_estimates", "shared", "same_day"]
    before: Volume
    after: Volume
    figure: Index = 0  # the dial's span, the per cent, the kPa, or how many periods share
    days: tuple[int, int] | None = None  # of a meter error that began within the time counted: its days, and all


class Period(Value, frozen=True):
    id: int  # that of the reading that ended it
    start: date
    end: date
    usage: Volume
    cycle_month: str
    kind: PeriodKind = "regular"
    meters: tuple[MeterLine, ...] = ()
    estimated: bool = False
    obligation: date | None = None
    prorate: bool = False
    company_delay: bool = False
    steps: tuple[UsageStep, ...] = ()
    whole: bool = False  # a closing's period that ran from one regular reading day to the next
    counted: tuple[Volume, ...] = ()  # by each of several meters, together with any that it replaced

    @property
    def days(self) -> int:
        return (self.end - self.start).days + 1

    @property
    def month(self) -> str:
        return month_of(self.end)
