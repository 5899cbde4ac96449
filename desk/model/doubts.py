"""What the ledger could not know by itself, and a person answered."""

from datetime import date

from desk.model.facts import Record


class DoubtCleared(Record, frozen=True):
    """Somebody looked where this customer's money might have been, and found none."""

    name: str  # of that one doubt
    on: date
    by: str
    note: str = ""

    @property
    def key(self) -> str:
        return self.name


class Misdated(Record, frozen=True):
    """An operation that was saved under a clock that was ahead. In the books it counts with this record instead."""

    any_office = True

    operation: int
    day: date  # the wrong one

    @property
    def key(self) -> str:
        return str(self.operation)


class ClockJump(Record, frozen=True):
    """The latest time that an office's date ran backwards or leapt ahead, as the ledger of `office` saw it."""

    any_office = True

    office: int
    clock_of: int  # the same office, or one whose news came dated in the future
    before: date
    after: date
    confirmed_by: str = ""  # who said that `after` was the true date

    @property
    def key(self) -> str:
        return f"{self.office}/{self.clock_of}"
