"""What is kept of bank statements beside their transfers, and the company's rules for reading them."""

from datetime import date

from desk.model.facts import Record, Value


class LineMarks(Value, frozen=True):
    """What a statement says of a line beyond its day, amount and sender. Numbers have no leading zeros."""

    bank: str = ""
    branch: str = ""
    account: str = ""  # the company's own
    balance: int | None = None
    number: str = ""
    series: str = ""  # the layout in which the bank gave out `number`; blank where it may only count the file's rows

    def same_account(self, other: "LineMarks") -> bool:
        """As far as both tell."""
        pairs = (self.bank, other.bank), (self.branch, other.branch), (self.account, other.account)
        return all(ours == theirs for ours, theirs in pairs if ours and theirs)

    def numbers_differ(self, other: "LineMarks") -> bool:
        return bool(self.number and other.number) and self.series == other.series and self.number != other.number

    def could_be(self, other: "LineMarks") -> bool:
        """Whether two files may be listing one line."""
        if not self.same_account(other) or (self.series and self.numbers_differ(other)):
            return False
        if self.balance is not None and other.balance is not None:
            return self.balance == other.balance
        return not self.numbers_differ(other)


class StatementLayout(Record, frozen=True):
    """One that the office has added to those that are shipped."""

    any_office = True

    name: str
    toml: str  # blank once it has been removed

    @property
    def key(self) -> str:
        return self.name


class TransferCancelled(Record, frozen=True):
    """A line by which the bank took a transfer back (取消, 組戻). It may be read before the transfer itself."""

    any_office = True

    source: str
    on: date
    yen: int
    payer: str
    marks: LineMarks
    item: str = ""  # of the suspense list, once it is found

    @property
    def key(self) -> str:
        return self.source

    @property
    def tag(self) -> str:
        return "" if self.item else "waiting"


class StatementRead(Record, frozen=True):
    """The days and balances that one statement of one bank account ran between."""

    any_office = True

    account: str
    first: date
    last: date
    opening: int
    closing: int

    @property
    def key(self) -> str:
        return f"{self.account}/{self.first}/{self.last}/{self.opening}/{self.closing}"


class Remittance(Record, frozen=True):
    """Payments that are on their accounts already, and will reach the company's bank as one sum."""

    any_office = True

    source: str
    channel: str
    on: date
    count: int
    yen: int

    @property
    def key(self) -> str:
        return self.source


class RemittingSender(Record, frozen=True):
    """A name under which a bank or agent remits what it has collected."""

    any_office = True

    name: str  # as a key
    remits: bool = True

    @property
    def key(self) -> str:
        return self.name


class TransferFeeRule(Record, frozen=True):
    """A transfer that is short by no more than this pays its bill, and the company bears the rest as the bank's fee."""

    up_to: int = 0
