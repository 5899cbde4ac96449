"""The ledger's identity, and the header that every write carries."""

from dataclasses import dataclass
from datetime import date
from typing import Generic, Literal, TypeVar

import msgspec

from desk.model.facts import Fact, Value

# A scratch ledger plays stories: it takes each edition's own tax rate, whatever the date.
# A retired one was moved to another place, and can only be read.
Mode = Literal["live", "practice", "scratch", "retired"]
Role = Literal["reader", "clerk", "manager"]


class Actor(Value, frozen=True):
    name: str
    role: Role


class Site(msgspec.Struct):
    """This ledger and its counters. A write takes this row before it looks at anything else."""

    company: str  # random, and the same in all of one company's ledgers
    site: int
    epoch: int
    mode: Mode
    last_id: int = 0
    last_account: int = 0
    last_operation: int = 0
    last_hash: str = ""
    last_day: str = ""
    rank: int = 0  # above that of every operation known here, so that all offices order facts alike without a clock


class Operation(Value, frozen=True):
    id: int
    rank: int
    kind: str
    clerk: str
    counter: str
    business_day: str
    at: str
    request: str | None
    previous: str
    hash: str


F = TypeVar("F", bound=Fact)


@dataclass(frozen=True, slots=True)
class Posted(Generic[F]):
    """A fact with its account, and the operation and business day that added it."""

    subject: int
    fact: F
    operation: int
    posted: date
