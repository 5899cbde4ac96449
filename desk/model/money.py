"""The four ways a balance moves, and deposits, which are held apart from it.

Each has the day it takes effect; its operation has the day it was posted.
"""

from datetime import date
from typing import Literal

from desk.model.billing import Deadlines
from desk.model.facts import Fact

LATE_KINDS = ("late_surcharge", "late_interest")
GAS_KINDS = ("gas", "supplement", "old_bill")
NOT_SALES = ("old_bill", "refund", "recovered")  # kinds of charge
MONEY_CHANNELS = ("cash", "door", "transfer", "debit", "card", "store")  # it is in a drawer or a bank


class Charge(Fact, frozen=True):
    """Something owed. Without deadlines it waits for the next bill, and no money goes to it until then."""

    id: int
    kind: str  # named for people in desk.model.names
    on: date
    yen: int
    deadlines: Deadlines | None = None
    tax: int = 0  # on the invoice that this charge is, what it carries included; 0 while it waits
    taxed: bool = True
    base: int = 0  # the gas charge that a late charge is computed on
    edition: int = 0
    month: str = ""
    carries: tuple[int, ...] = ()  # the waiting charges that it asks for
    about: int = 0  # the bill that a late charge or supplement belongs to
    label: str = ""
    stoppable: bool = True  # False for what is not owed under the gas terms

    @property
    def signed(self) -> int:
        return self.yen


class Reduction(Fact, frozen=True):
    """Lowers a charge as if it had always been lower."""

    charge: int
    charge_kind: str
    on: date
    yen: int
    cause: Literal["correction", "cancellation", "waiver"]
    reason: str = ""
    tax: int = 0
    base: int = 0

    @property
    def signed(self) -> int:
        return -self.yen


class Payment(Fact, frozen=True):
    any_office = True

    id: int
    on: date
    yen: int
    channel: str = "cash"  # named for people in desk.model.names
    named: tuple[int, ...] = ()  # the charges it goes to first, in this order
    excused: bool = False  # counts as on time: the company ran it late
    source: str = ""  # the line of a bank's or agent's file, so that it is never entered twice
    note: str = ""

    @property
    def signed(self) -> int:
        return -self.yen

    @property
    def ref(self) -> int:
        return self.id

    @property
    def tag(self) -> str:
        return self.source


class Reversal(Fact, frozen=True):
    """Takes a payment back as if it had never been made."""

    any_office = True

    payment: int
    on: date
    yen: int
    channel: str
    reason: str

    @property
    def signed(self) -> int:
        return self.yen


class CollectionFailed(Fact, frozen=True):
    """A direct debit or card charge did not go through."""

    bill: int
    month: str
    on: date
    reason: str = ""

    @property
    def tag(self) -> str:
        return str(self.bill)


Movement = Charge | Reduction | Payment | Reversal


class DepositMoved(Fact, frozen=True):
    id: int
    on: date
    yen: int  # above zero when taken in
    kind: Literal["taken", "carried", "set_off", "returned"]
    channel: str = "cash"
