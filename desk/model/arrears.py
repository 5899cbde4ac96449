"""Warnings, protections, crew orders, stops and reconnections; and money that is handed back or given up."""

from datetime import date
from typing import Literal

from desk.model.facts import Fact, Record, Task
from desk.model.relief import BankruptcyBegan, BankruptcyLifted, ReliefGranted

Checks = tuple[tuple[str, str], ...]  # each place where money might have been, and how it was known not to be there


class ArrearsPolicy(Record, frozen=True):
    """What the company chooses beyond its terms. Each choice can only spare the customer."""

    minimum: int = 0  # below this much overdue, nothing is proposed
    reminder_days: int = 0  # from a gentle reminder to the first warning; 0 for no reminder
    postal_days: int = 0
    spare_eves: bool = False  # no stop on the day before a closed day
    winter: tuple[str, str] | None = None  # first and last day without stops, as MM-DD
    enclosure: bool = False  # warnings carry the sheet in easy Japanese, English and Portuguese


class WarningPrepared(Fact, frozen=True):
    """A letter that does not count until it is sent on the day it is dated."""

    id: int
    on: date
    level: int  # 1, or 2 for the final warning and any repeat of it; 0 for a reminder or demand that comes first
    bills: tuple[int, ...]
    yen: int
    stop_on: date  # at level 0, the first day of the next step
    second_on: date | None = None  # the last business day on which a final warning keeps the stop day
    proceeding: int = 0  # 0 for the account's own arrears
    left: bool = False  # a demand to someone whose contract has ended


class WarningSent(Fact, frozen=True):
    warning: int
    delivery: str


class WarningDropped(Fact, frozen=True):
    warning: int


class WarningReturned(Fact, frozen=True):
    warning: int
    on: date
    note: str = ""


class CaseEnded(Fact, frozen=True):
    on: date
    reason: str


class HoldPlaced(Fact, frozen=True):
    id: int
    on: date
    reason: str  # named for people in desk.model.names
    note: str = ""
    review_on: date | None = None


class HoldReviewed(Fact, frozen=True):
    """The hold stands, until another look."""

    hold: int
    on: date
    review_on: date
    note: str = ""


class HoldReleased(Fact, frozen=True):
    hold: int
    on: date


class CareFlagSet(Fact, frozen=True):
    """Someone in the home would be at risk without gas. A blank reason takes the flag down."""

    on: date
    reason: str  # named for people in desk.model.arrears_names
    note: str = ""


class PromiseMade(Fact, frozen=True):
    """A promise to pay, or with several instalments a plan. It replaces any earlier one."""

    id: int
    on: date
    bills: tuple[int, ...]
    instalments: tuple[tuple[date, int], ...]


class PromiseCancelled(Fact, frozen=True):
    on: date
    reason: str


class ProceedingOpened(Fact, frozen=True):
    """A ground other than the account's own arrears, for a stop or for ending the contract."""

    id: int
    on: date
    aim: Literal["stop", "termination"]
    ground: str  # named for people in desk.model.arrears_names
    note: str
    other: int = 0  # the contract whose debt is the ground, which may be this one
    bills: tuple[int, ...] = ()  # that contract's

    @property
    def tag(self) -> str:
        return str(self.other or "")


class ProceedingEnded(Fact, frozen=True):
    proceeding: int
    on: date
    reason: str


class CrewOrdered(Fact, frozen=True):
    id: int
    on: date
    job: Literal["stop", "reconnection"]
    day: date
    approved_by: str = ""
    proceeding: int = 0
    crew: int = 0
    slot: str = ""  # morning or afternoon, where the customer was told one


class OrderChecked(Fact, frozen=True):
    """On the morning of its day, every guard still allowed it."""

    order: int
    on: date
    checks: Checks = ()


class OrderWithdrawn(Fact, frozen=True):
    """By a clerk or the morning check. A payment, a protection or a new letter withdraws one with no fact of its own."""

    order: int
    on: date
    reason: str


class CrewTold(Fact, frozen=True):
    order: int
    on: date
    who: str


class CrewReturned(Fact, frozen=True):
    """The visit ended without the work being done."""

    order: int
    on: date
    result: Literal["paid", "no_access"]
    note: str = ""


class Stopped(Fact, frozen=True):
    id: int
    on: date
    ground: str = "arrears"
    bills: tuple[int, ...] = ()
    in_error: bool = False  # a cut that no guard allowed
    note: str = ""
    letters: tuple[int, ...] = ()  # those it rests on
    proceeding: int = 0
    approved_by: str = ""
    checks: Checks = ()  # empty for a late report, which rests on those of its morning check


class StopFoundWrong(Fact, frozen=True):
    stop: int
    on: date
    reason: str = ""  # blank where its bills turned out to have been paid


class ReconnectionCleared(Fact, frozen=True):
    """All that reconnection needs has been paid; only the crew's visit is left."""

    stop: int
    on: date
    fee: int = 0  # the id of the fee's charge
    waived: str = ""  # the reason, where the fee was waived
    since: date | None = None  # the fee comes before later bills for all money paid from this day on


class ClearanceLapsed(Fact, frozen=True):
    """The money that had cleared the account for reconnection was taken back."""

    stop: int
    on: date


class Reconnected(Fact, frozen=True):
    stop: int
    on: date


class UseWhileStopped(Record, frozen=True):
    """A meter had moved behind a closed tap: a leak, a misread index or theft."""

    stop: int
    on: date
    indexes: str
    finding: str = ""

    @property
    def key(self) -> str:
        return str(self.stop)

    def task(self) -> Task | None:
        return None if self.finding else Task("use_while_stopped", self.on, note=self.indexes)


class DepositAgreed(Fact, frozen=True):
    """The amount that the deposit is kept up to, and the day by which the terms have it returned."""

    yen: int
    until: date | None = None


class RefundPaid(Fact, frozen=True):
    """How a charge of kind `refund` left the company."""

    charge: int
    on: date
    yen: int
    channel: str
    reason: str = ""


class WrittenOff(Fact, frozen=True):
    """The approval behind a payment of channel `write_off`."""

    payment: int
    on: date
    yen: int
    reason: str
    approved_by: str


ArrearsFact = (
    WarningPrepared
    | WarningSent
    | WarningDropped
    | WarningReturned
    | CaseEnded
    | HoldPlaced
    | HoldReviewed
    | HoldReleased
    | CareFlagSet
    | PromiseMade
    | PromiseCancelled
    | ProceedingOpened
    | ProceedingEnded
    | CrewOrdered
    | OrderChecked
    | OrderWithdrawn
    | CrewTold
    | CrewReturned
    | Stopped
    | StopFoundWrong
    | ReconnectionCleared
    | ClearanceLapsed
    | Reconnected
    | DepositAgreed
    | WrittenOff
    | BankruptcyBegan
    | BankruptcyLifted
    | ReliefGranted
)
