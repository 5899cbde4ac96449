"""What is agreed around a contract: visits, terms, changes that wait, and documents that are owed."""

from datetime import date, timedelta
from decimal import Decimal
from typing import Literal

from desk.base.language import phrase
from desk.base.months import add_months
from desk.model.contract import Method
from desk.model.facts import Fact, Record, Task
from desk.model.parties import Addressee, BankAccount
from desk.model.volumes import Volume

VisitKind = Literal["opening", "closing", "look"]  # a look: a second reading, or anything else to see on site
Slot = Literal["morning", "afternoon"]
DocumentKind = Literal["explanation", "contract_document"]

SLOTS: dict[Slot, str] = {"morning": phrase("Morning"), "afternoon": phrase("Afternoon")}
_DAY = timedelta(days=1)
_BANK_ANSWERS_WITHIN = 30 * _DAY
_TERMS_NOTICE_LEAD = 45 * _DAY


class MethodApplication(Record, frozen=True):
    """A debit or card that is not used until the bank or card company has confirmed it."""

    method: Method
    on: date
    bank: BankAccount | None = None
    state: Literal["waiting", "confirmed", "declined", "withdrawn"] = "waiting"
    reason: str = ""

    @property
    def tag(self) -> str:
        return self.state

    def task(self) -> Task | None:
        return Task("method_answer", self.on + _BANK_ANSWERS_WITHIN) if self.state == "waiting" else None


class TapVisit(Record, frozen=True):
    """A booked start or end of supply, or a look. A switch of retailer leaves the tap alone, so it takes no slot."""

    kind: VisitKind
    on: date
    slot: Slot | None = None
    note: str = ""
    retailer: str = ""  # the other retailer, in a switch
    fee: int = 0  # for the reading at an opening, or the work at a closing
    earliest: date | None = None  # a contract cannot end before the notice of leaving came
    stays: bool = False  # the customer stays with the company, so no early closing fee is due
    forward_to: Addressee | None = None
    state: Literal["booked", "done", "cancelled"] = "booked"
    caller: str = ""  # who rang, if not the holder
    present: str = ""  # who will let the crew in
    found: str = ""  # by a look

    @property
    def key(self) -> str:
        return self.kind

    @property
    def tag(self) -> str:
        return self.on.isoformat() if self.state == "booked" else ""

    def task(self) -> Task | None:
        # An accepted application is on the list already, under its wanted day.
        if self.state != "booked" or self.kind == "opening":
            return None
        return Task("look_due" if self.kind == "look" else "closing_due", self.on, note=self.retailer or self.note)


class VisitCapacity(Record, frozen=True):
    """The visits that one office can make on one day or, without a day, usually."""

    any_office = True
    office: int
    morning: int
    afternoon: int
    day: date | None = None

    @property
    def key(self) -> str:
        return f"{self.office}/{self.day or ''}"


class ContractTerm(Record, frozen=True):
    """The first term on the present plan. Later ones follow by themselves, announced or not."""

    starts: date
    ends: date
    renewal_months: int
    notice_months: int
    by_reading: bool = False  # it ends on that month's regular reading, of which `ends` is the expected day
    announced: int = 0  # the renewals that need no further notice
    over: bool = False

    def end_after(self, renewals: int) -> date:
        months = self.renewal_months * renewals
        return add_months(self.ends, months) if self.by_reading else add_months(self.ends + _DAY, months) - _DAY

    def renewals_by(self, day: date) -> int:
        count = 0
        while self.renewal_months and self.end_after(count) < day:
            count += 1
        return count

    def task(self) -> Task | None:
        if self.over or (self.announced and not self.renewal_months):
            return None
        return Task("renewal", add_months(self.end_after(self.announced), -self.notice_months))


class PlanChange(Record, frozen=True):
    """The latest change of plan, with what is needed to take it back before its reading."""

    asked_on: date
    reading_on: date  # as expected
    term_before: ContractTerm | None = None
    settlement: int = 0  # the id of the charge
    left_early: str = ""  # the plan that was left before its term was up
    withdrawn: bool = False


class PlanLeftEarly(Fact, frozen=True):
    """A contract closed before its term was up."""

    plan: str
    on: date


class DocumentDue(Record, frozen=True):
    """One of the two documents that the Gas Business Act asks for (14 and 15), until it has been issued."""

    kind: DocumentKind
    since: date
    owed: bool = True

    @property
    def key(self) -> str:
        return self.kind

    def task(self) -> Task | None:
        return Task(self.kind, self.since) if self.owed else None


class TermsNotice(Record, frozen=True):
    """Whether an office has told its customers of the edition that takes effect on a day."""

    any_office = True
    office: int
    effective: date
    sent: bool = False
    office_name: str = ""  # where there are several

    @property
    def key(self) -> str:
        return f"{self.office}/{self.effective}"

    def task(self) -> Task | None:
        return None if self.sent else Task("terms_notice", self.effective - _TERMS_NOTICE_LEAD, note=self.office_name)


class InMailing(Fact, frozen=True):
    """A letter that went to many at once, so that nobody gets it twice and all can be printed again."""

    mailing: str
    paper: int

    @property
    def tag(self) -> str:
        return self.mailing


class LastResortTariff(Record, frozen=True):
    tables: tuple[tuple[Volume | None, Decimal, Decimal], ...]  # upper bound, basic charge, unit price
    district: str = ""

    @property
    def key(self) -> str:
        return self.district


class IrregularUse(Fact, frozen=True):
    """The days that a theft penalty, or a bill for use without a contract, was charged for."""

    charge: int
    start: date
    end: date
