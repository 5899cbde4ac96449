"""Gas work from application to settlement, and the tests that a customer asks for."""

from datetime import date, timedelta
from decimal import Decimal
from typing import Literal

from desk.base.language import phrase
from desk.model.facts import Record, Task, Value

Stage = Literal["applied", "estimated", "ordered", "completed", "settled", "cancelled"]
Pooling = Literal["single", "joint", "shared", "estate"]
Schedule = Literal["before_finish", "instalments", "before_start", "after_finish"]

STAGES: dict[Stage, str] = {
    "applied": phrase("To be estimated"),
    "estimated": phrase("Estimate given"),
    "ordered": phrase("Work ordered"),
    "completed": phrase("Work completed, payment awaited"),
    "settled": phrase("Work completed and settled"),
    "cancelled": phrase("Work called off"),
}
POOLINGS: dict[Pooling, str] = {
    "single": phrase("One applicant"),
    "joint": phrase("Joint or builder's application: one contribution"),
    "shared": phrase("Several applications, one design: a share each"),
    "estate": phrase("Housing estate: users after three years"),
}
SCHEDULES: dict[Schedule, str] = {
    "before_finish": phrase("All by the day before completion"),
    "instalments": phrase("An advance before the start, the rest before completion"),
    "before_start": phrase("All before the start"),
    "after_finish": phrase("After completion (small or safety work)"),
}
_ANSWER_AWAITED = timedelta(days=30)


class WorkLine(Value, frozen=True):
    """Without tax. Material that the customer provides is a line with a price below zero."""

    name: str
    quantity: Decimal
    unit: str
    price: int

    @property
    def yen(self) -> int:
        return int(self.quantity * self.price)


class MainsWork(Value, frozen=True):
    """Costs are without tax, and for the whole design where it serves several applicants."""

    extension: int = 0
    replacement: int = 0
    salvage: int = 0  # the value of the material that the replacement frees
    meters: tuple[tuple[Decimal, int], ...] = ()  # (capacity in m³/h, how many)
    pooling: Pooling = "single"
    share: tuple[int, int] = (1, 1)  # this applicant's part of a shared contribution
    lots: int = 0
    built: int = 0  # lots of an estate that already have a building
    borne: int = 0  # by the company, where the terms have no table of allowances
    special: bool = False  # the circumstances allow counting from 30% of the lots


class WorkEstimate(Value, frozen=True):
    lines: tuple[WorkLine, ...] = ()
    mains: MainsWork | None = None


class WorkPrice(Value, frozen=True):
    work: int
    mains_cost: int
    allowance: int
    contribution: int
    rate: Decimal
    tax: int

    @property
    def total(self) -> int:
        return self.work + self.contribution + self.tax


class GasWork(Record, frozen=True):
    id: int
    applied_on: date
    what: str
    stage: Stage = "applied"
    since: date | None = None  # of the stage
    estimate: WorkEstimate = WorkEstimate()
    price: WorkPrice | None = None
    start_on: date | None = None
    finish_on: date | None = None
    schedule: Schedule = "before_finish"
    charges: tuple[int, ...] = ()
    pay_by: date | None = None  # the next day by which money is expected

    @property
    def key(self) -> str:
        return str(self.id)

    def task(self) -> Task | None:
        yen = self.price.total if self.price else 0
        if self.stage == "applied":
            return Task("work_estimate", self.applied_on, note=self.what)
        if self.stage == "estimated" and self.since:
            return Task("work_answer", self.since + _ANSWER_AWAITED, yen, self.what)
        if self.pay_by:
            return Task("work_payment", self.pay_by, yen, self.what)
        if self.stage == "ordered" and self.finish_on:
            return Task("work_finish", self.finish_on, yen, self.what)
        return None


class Inspection(Record, frozen=True):
    """A test of the meter, or of the customer's own equipment, at the customer's request."""

    id: int
    requested_on: date
    planned_on: date
    fee: int  # with tax
    meter: str = ""
    equipment: str = ""  # what is tested, where it is not the meter
    attends: bool = False
    tested_on: date | None = None
    passed: bool = True
    percent: Decimal | None = None  # above zero when the meter ran fast
    corrected: bool = False
    withdrawn: str = ""  # the reason

    @property
    def key(self) -> str:
        return str(self.id)

    @property
    def waiting(self) -> bool:
        return not (self.tested_on or self.withdrawn)

    @property
    def to_correct(self) -> bool:
        return bool(self.meter and not self.passed and not self.corrected)

    def task(self) -> Task | None:
        if self.waiting:
            return Task("inspection", self.planned_on, note=self.meter or self.equipment)
        if self.to_correct and self.tested_on:
            return Task("meter_faulty", self.tested_on, note=f"{self.meter} {self.percent:+}%")
        return None
