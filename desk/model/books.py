"""The day's cash counts, and the figures and locks of month end."""

from datetime import date
from decimal import Decimal
from typing import Literal

from desk.model.facts import Record, Value
from desk.model.volumes import Volume

# A charge, reduction, receipt or reversal moves the customers' balance; the others lie beside it.
Flow = Literal["charge", "reduction", "receipt", "reversal", "deposit", "stamp", "over_short"]


class CashCount(Record, frozen=True):
    """One clerk's drawer at the end of one day. It closes that clerk's day; a recount supersedes it."""

    any_office = True

    office: int
    day: date
    clerk: str
    float_yen: int  # the change that the drawer began with
    takings: int  # cash in less cash out, by the ledger
    counted: int
    change: int  # what this count adds to over and short: all of it, unless it is a recount
    pieces: tuple[tuple[int, int], ...] = ()  # (note or coin, how many)
    reason: str = ""

    @property
    def over(self) -> int:
        """Below zero when short."""
        return self.counted - self.float_yen - self.takings

    @property
    def key(self) -> str:
        return f"{self.office}/{self.day}/{self.clerk}"

    @property
    def tag(self) -> str:
        return self.day.isoformat()


class Posting(Value, frozen=True):
    """The sum of like entries. `yen` has the sign of its effect on the balance, the deposits or the cash."""

    office: int  # the one that entered them
    flow: Flow
    kind: str  # of charge or deposit movement; for a receipt, its channel
    channel: str  # how a refund or deposit was handed over
    rate: Decimal | None  # None for what bears no tax
    count: int
    yen: int
    tax: int


class Standing(Value, frozen=True):
    """What one office's accounts owed and held at the end of a month."""

    office: int
    aged: tuple[int, ...]  # yen in each band of AGES
    debtors: tuple[int, ...]  # accounts in each band
    waiting: int  # charged, and to be asked for with the next bill
    credit: int
    deposits: int

    @property
    def balance(self) -> int:
        return sum(self.aged) + self.waiting - self.credit


AGES = (0, 30, 60, 90, 365)  # the most days overdue in each band; one more band takes the rest


class GasSold(Value, frozen=True):
    """What one office's entries did to the bills of one month: those made, less those corrected or cancelled."""

    office: int
    month: str  # in which the periods end
    bills: int
    usage: Volume
    yen: int


class MonthFigures(Value, frozen=True):
    month: str
    opening: int
    opening_deposits: int
    postings: tuple[Posting, ...]
    standings: tuple[Standing, ...]
    trend: tuple[tuple[str, int], ...]  # (month, billed less reduced) for up to twelve months, this one last
    suspense: tuple[tuple[int, int], ...] = ()  # (office, yen) received and on no account yet, at the month's end
    gas: tuple[GasSold, ...] = ()

    def of_office(self, office: int) -> "MonthFigures":
        """Its entries and its accounts. They do not tie, because any office takes money for any account."""
        postings = tuple(posting for posting in self.postings if posting.office == office)
        standings = tuple(standing for standing in self.standings if standing.office == office)
        return MonthFigures(
            self.month, 0, 0, postings, standings, (), tuple(one for one in self.suspense if one[0] == office)
        )

    def sum_of(self, *flows: Flow) -> int:
        return sum(posting.yen for posting in self.postings if posting.flow in flows)

    @property
    def closing(self) -> int:
        """By the month's entries."""
        return self.opening + self.sum_of("charge", "reduction", "receipt", "reversal")

    @property
    def closing_deposits(self) -> int:
        return self.opening_deposits + self.sum_of("deposit")

    @property
    def difference(self) -> int:
        """Against the customers' own books."""
        return self.closing - sum(standing.balance for standing in self.standings)

    @property
    def deposit_difference(self) -> int:
        return self.closing_deposits - sum(standing.deposits for standing in self.standings)

    @property
    def ties(self) -> bool:
        return not self.difference and not self.deposit_difference


class MonthLocked(Record, frozen=True):
    """Locks a month and all before it. What a branch entered then but sends later counts in the next open month."""

    figures: MonthFigures
    known: tuple[int, ...]  # the last operation that had arrived from each site and epoch
    on: date
    by: str
    lifted: bool = False  # it was made with the clock ahead, before the month had ended

    @property
    def key(self) -> str:
        return self.figures.month


class LockedThrough(Record, frozen=True):
    """The latest locked month, apart from its figures because every write looks at it."""

    month: str


class AccountTitle(Record, frozen=True):
    """The accountant's own name for one account of the journal."""

    account: str
    title: str

    @property
    def key(self) -> str:
        return self.account
