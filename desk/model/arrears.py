"""Warnings, holds, stops and reconnections."""

from datetime import date

from desk.model.facts import Fact


class WarningPrepared(Fact, frozen=True):
    """A letter that does not count until it is sent on the day it is dated."""

    id: int
    on: date
    level: int  # 1, or 2 for the final warning and any repeat of it
    bills: tuple[int, ...]
    yen: int
    stop_on: date
    second_on: date | None = None  # the last business day on which a final warning keeps the stop day


class WarningSent(Fact, frozen=True):
    warning: int
    delivery: str


class WarningDropped(Fact, frozen=True):
    warning: int


class CaseEnded(Fact, frozen=True):
    on: date
    reason: str


class HoldPlaced(Fact, frozen=True):
    id: int
    on: date
    reason: str  # named for people in desk.model.names
    note: str = ""
    review_on: date | None = None


class HoldReleased(Fact, frozen=True):
    hold: int
    on: date


class Stopped(Fact, frozen=True):
    id: int
    on: date
    ground: str = "arrears"
    bills: tuple[int, ...] = ()
    in_error: bool = False  # a cut that no guard allowed
    note: str = ""


class StopFoundWrong(Fact, frozen=True):
    stop: int
    on: date


class ReconnectionCleared(Fact, frozen=True):
    """All that reconnection needs has been paid; only the crew's visit is left."""

    stop: int
    on: date
    fee: int = 0  # the id of the fee's charge
    waived: str = ""  # the reason, where the fee was waived


class Reconnected(Fact, frozen=True):
    stop: int
    on: date


ArrearsFact = (
    WarningPrepared
    | WarningSent
    | WarningDropped
    | CaseEnded
    | HoldPlaced
    | HoldReleased
    | Stopped
    | StopFoundWrong
    | ReconnectionCleared
    | Reconnected
)
