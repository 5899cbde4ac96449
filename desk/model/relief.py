"""What changes when and whether a debt is asked for: new deadlines, bankruptcy, and relief after a disaster."""

from datetime import date

from desk.model.billing import Deadlines
from desk.model.facts import Fact, Record, Task


class DeadlinesSet(Fact, frozen=True):
    """The deadlines that a letter gave a charge, in place of those that it arose with."""

    charge: int
    on: date
    deadlines: Deadlines


class BankruptcyBegan(Fact, frozen=True):
    """From `on`, what was supplied before the reading period of the petition is frozen (破産法 55条)."""

    petition: date
    on: date
    note: str = ""  # the court's case number, or the trustee


class BankruptcyLifted(Fact, frozen=True):
    """It was entered in error or set aside, so the debts stand as if it had never begun."""

    on: date
    reason: str


class HolderBankruptcy(Record, frozen=True):
    """It is the person's, so every office follows it on the contracts that it keeps."""

    any_office = True

    customer: int
    began: BankruptcyBegan
    lifted: str = ""  # why

    @property
    def key(self) -> str:
        return str(self.customer)


class DisasterRelief(Record, frozen=True):
    """The measures for an area. One office declares and ends them, and each applies them to its own accounts."""

    any_office = True

    id: int
    office: int
    name: str
    route: str
    street: str
    began: date
    until: date  # bills of periods that begin by this day have the relief too
    months: int  # by which deadlines are put off
    free_basic: bool = False  # no basic charge for a period without use
    ended: bool = False
    applied: bool = False  # every account has followed

    @property
    def key(self) -> str:
        return str(self.id)

    def task(self) -> Task | None:
        if not self.applied:
            return Task("disaster_relief", self.began, note=self.name)
        return None if self.ended else Task("disaster_relief", self.until, note=self.name)


class ReliefGranted(Fact, frozen=True):
    """An account's part in a `DisasterRelief`."""

    relief: int
    hold: int
    began: date
    until: date
    months: int
    free_basic: bool = False

    @property
    def tag(self) -> str:
        return str(self.relief)
