"""What goes on paper, as plain values. All text here is text: nothing is markup."""

from datetime import date
from decimal import Decimal

from desk.model.facts import Fact, Value
from desk.model.parties import Addressee
from desk.model.volumes import Volume

LAYOUT = 2  # raised when a change would draw an old paper differently; the old drawing is then kept beside the new


class Heading(Value, frozen=True, tag=True):
    text: str


class Text(Value, frozen=True, tag=True):
    text: str
    small: bool = False
    safety: bool = False  # bold, black and boxed


class Highlight(Value, frozen=True, tag=True):
    """The one to three facts a reader must not miss, large and boxed side by side."""

    items: tuple[tuple[str, str], ...]
    alarm: bool = False


class Pairs(Value, frozen=True, tag=True):
    rows: tuple[tuple[str, str], ...]


class Table(Value, frozen=True, tag=True):
    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    numeric: tuple[int, ...] = ()  # the columns to align right
    total: tuple[str, ...] = ()


class Bars(Value, frozen=True, tag=True):
    title: str
    values: tuple[tuple[str, int], ...]


class Boxes(Value, frozen=True, tag=True):
    """Empty captioned boxes for a signature, a seal or a revenue stamp."""

    captions: tuple[str, ...]


class NewPage(Value, frozen=True, tag=True):
    pass


Block = Heading | Text | Highlight | Pairs | Table | Bars | Boxes | NewPage


class Slip(Value, frozen=True):
    """A convenience-store slip. Its sum is the barcode's."""

    barcode: str
    customer_number: str
    subject: str
    pay_by: date | None = None


class Document(Value, frozen=True):
    """A letter when it has an addressee, otherwise a report or list for the office."""

    kind: str
    title: str
    issued_on: date
    blocks: tuple[Block, ...]
    to: Addressee | None = None
    number: str = ""
    customer_number: str = ""
    landscape: bool = False
    slips: tuple[Slip, ...] = ()


class Paper(Fact, frozen=True):
    """A letter as it was issued, wording and address included, so that a reprint is the same paper."""

    any_office = True

    id: int
    document: Document
    letterhead: int
    layout: int
    about: int = 0  # the payment, warning or correction it belongs to

    @property
    def ref(self) -> int:
        return self.id


class Demand(Fact, frozen=True):
    """A letter asked for this sum on these debts. Its id is the number in its slip's barcode."""

    any_office = True

    id: int
    paper: int
    on: date
    debts: tuple[int, ...]
    yen: int
    reconnection: bool = False  # the sum was all that reconnection needed, with a fee that is not charged yet

    @property
    def ref(self) -> int:
        return self.id


class MeterLine(Value, frozen=True):
    meter: str
    previous: int | Decimal
    index: int | Decimal | None  # None when the meter was not read
    used: Volume


class WorkingLine(Value, frozen=True):
    """One step of a bill. Lines with an amount add up to its total; the others explain."""

    label: str
    detail: str = ""
    amount: Decimal | None = None
    clause: str = ""


class TaxLine(Value, frozen=True):
    rate: Decimal | None  # None for what is outside the tax
    gross: int
    tax: int


class BillSheet(Value, frozen=True):
    """Everything printed on a bill with its reading slip."""

    number: str
    issued_on: date
    to: Addressee
    customer_number: str
    holder: str
    place: str
    supply_point: str
    plan: str
    terms: str  # the name of the terms whose clauses the lines cite
    month: str
    start: date
    end: date
    meters: tuple[MeterLine, ...]
    usage: Volume
    estimated: bool
    lines: tuple[WorkingLine, ...]
    total: int
    taxes: tuple[TaxLine, ...]
    early_until: date | None
    late_total: int | None  # the price after early_until
    due: date
    arrears: int  # unpaid from earlier bills; not taxed again
    credit_used: int
    history: tuple[tuple[str, Volume], ...]  # up to 13 (month, usage), this bill's last
    method: str  # slip, debit, card or invoice
    notes: tuple[str, ...] = ()
    next_reading: date | None = None
    barcode: str = ""  # the 44 digits of a convenience-store slip, for companies with an agent
    layout: int = 1
    debit_on: date | None = None  # where the company has a fixed debit day
    corrected: bool = False  # it restates an earlier bill, and `credit_used` is how much of it is settled
    paid: int = 0  # what had been paid on the bill that it restates, which may be more than it now comes to
    days: str = ""  # printed after the month, where another bill has the same one
    early_name: str = "早収料金"
    late_name: str = "遅収料金"

    @property
    def to_pay(self) -> int:
        """What this bill asks for. Arrears are shown beside it and paid against their own bills."""
        return self.total - self.credit_used
