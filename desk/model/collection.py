"""Collecting through banks, card processors and convenience stores."""

from datetime import date, timedelta
from typing import Literal

from desk.model.facts import Record, Task, Value
from desk.model.parties import BankAccount
from desk.model.statements import LineMarks

Channel = Literal["debit", "card"]
Reported = Literal["transfer", "store"]  # money that comes unasked, and is known only once a file is read
RunState = Literal["preparing", "out", "answered", "withdrawn"]
LineState = Literal["out", "paid", "failed", "withdrawn"]

FARTHEST_REQUEST = timedelta(days=60)
_CONFIRMED_WITHIN = timedelta(days=30)  # agents remit at least twice a month


class DebitAgreement(Record, frozen=True):
    """With one bank or debit agent."""

    consignor_code: str
    account: BankAccount  # the company's own; its holder is the 委託者名
    name: str = ""
    banks: tuple[str, ...] = ()  # the customers' banks it serves; with none, all that no other agreement names
    stable_reference: bool = True  # 顧客番号 is the customer number, rather than new with each request
    separator: Literal["crlf", "lf", "none"] = "crlf"
    end_mark: bool = False
    yucho: Literal["debit", "transfer"] = "debit"
    ended: bool = False
    suffix: str = ""  # tells it from an earlier agreement, with another bank, that has the same code

    @property
    def key(self) -> str:
        return f"{self.consignor_code}-{self.suffix}" if self.suffix else self.consignor_code


class CardAgreement(Record, frozen=True):
    encoding: Literal["utf-8", "cp932"] = "utf-8"
    by_customer_number: bool = True  # the member id of an account that has none entered


class Printed(Record, frozen=True):
    """A setting that bills show. Each applies to those issued from its day on, so a reprint is the same paper."""

    since: date

    @property
    def key(self) -> str:
        return self.since.isoformat()


class DebitSchedule(Printed, frozen=True):
    day_of_month: int = 0  # 0: no fixed day
    notice_days: int = 10  # at least this long from a bill to its debit


class StoreAgreement(Printed, frozen=True):
    issuer: str = ""  # blank once the agreement has ended
    client_code: str = ""
    ceiling: int = 300_000
    days_after_due: int = 60  # for which a till still takes the slip


class CardMember(Record, frozen=True):
    """The processor's id for an account's card. Never the card's own number."""

    member_id: str


class CollectionRun(Record, frozen=True):
    """One request to a bank or card processor."""

    any_office = True

    id: int
    channel: Channel
    day: date
    consignor_code: str = ""  # its agreement's key
    state: RunState = "preparing"
    count: int = 0
    yen: int = 0
    paid_yen: int = 0
    failed: int = 0
    reason: str = ""  # why it was withdrawn

    @property
    def key(self) -> str:
        return str(self.id)

    def task(self) -> Task | None:
        if self.state == "preparing":
            return Task("collection_unfinished", self.day - FARTHEST_REQUEST)
        return Task("collection_result", self.day + timedelta(days=1), self.yen) if self.state == "out" else None


class Asked(Value, frozen=True):
    bill: int
    yen: int
    excused_after: date | None = None  # past this day the company is late; None where that cannot be its doing


class CollectionLine(Record, frozen=True):
    """An account's part of its latest run. One record an account, so it is never in two runs at once."""

    any_office = True

    id: int
    run: int
    channel: Channel
    day: date
    reference: str  # what the result brings back
    bills: tuple[Asked, ...]
    state: LineState = "out"
    bank: BankAccount | None = None
    proven: BankAccount | None = None  # the bank account last known to have a mandate, for 新規コード
    member_id: str = ""
    hold: int = 0  # placed until the result comes, where a bill falls due before then
    reason: str = ""

    @property
    def yen(self) -> int:
        return sum(asked.yen for asked in self.bills)

    @property
    def tag(self) -> str:
        return line_tag(self.run, self.state)


def line_tag(run: int, state: LineState) -> str:
    return f"{run}/{state}"


class StoreNotice(Record, frozen=True):
    """What has been heard of one payment at a store."""

    any_office = True

    source: str
    bill: int
    paid_on: date
    yen: int
    heard: tuple[str, ...]  # of provisional, confirmed and cancelled

    @property
    def stands(self) -> bool:
        """取消 withdraws only a 速報: money that was remitted stays."""
        return "confirmed" in self.heard or "cancelled" not in self.heard

    @property
    def key(self) -> str:
        return self.source

    @property
    def tag(self) -> str:
        return self.source

    def task(self) -> Task | None:
        waiting = self.heard == ("provisional",)
        return Task("store_unconfirmed", self.paid_on + _CONFIRMED_WITHIN, self.yen) if waiting else None


class Placed(Value, frozen=True):
    account: int
    payment: int
    yen: int


class Suspense(Record, frozen=True):
    """Money received that belongs to no account yet (仮受金)."""

    any_office = True

    source: str
    office: int  # the one that places it, so that two never do
    channel: str
    on: date
    yen: int
    payer: str = ""
    memo: str = ""
    placed: tuple[Placed, ...] = ()
    turns: int = 0  # how often some of it has been placed, which keeps the payments' sources apart
    dismissed: str = ""  # why what is left is no customer's payment
    marks: LineMarks | None = None  # of its line in the statement
    cancelled: bool = False  # the bank took it back
    remits: str = ""  # the request or remittance whose lump sum it was found to be

    @property
    def left(self) -> int:
        return 0 if self.dismissed else max(0, self.yen - sum(part.yen for part in self.placed))

    @property
    def key(self) -> str:
        return self.source

    @property
    def tag(self) -> str:
        return "open" if self.left else "dismissed" if self.dismissed else "placed"

    def task(self) -> Task | None:
        return Task("suspense", self.on, self.left, self.payer) if self.left else None


class KnownPayer(Record, frozen=True):
    """The account to which a transfer under this name last went. It counts while that payment stands."""

    any_office = True

    name: str
    account: int
    source: str
    payment: int

    @property
    def key(self) -> str:
        return self.name


class MoneyReview(Record, frozen=True):
    """Something a file brought that a person should look at."""

    any_office = True

    source: str
    kind: Literal["collection_failed", "money_review"]
    on: date
    yen: int
    note: str
    outcome: str = ""

    @property
    def key(self) -> str:
        return self.source

    def task(self) -> Task | None:
        return None if self.outcome else Task(self.kind, self.on, self.yen, self.note)


class ReadThrough(Record, frozen=True):
    """The last day that one office's files from one bank account, or from the store agent, have covered."""

    any_office = True

    channel: Reported
    office: int
    through: date
    origin: str = ""  # the company's bank account, where its statements name it
    by_word: bool = False  # no file: a person checked that nothing else had come, to any account

    @property
    def key(self) -> str:
        return f"{self.channel}/{self.office}/{'*' if self.by_word else self.origin}"
