"""What is stored about buildings and empty homes. The rest of the register is derived from the contracts."""

from datetime import date

from desk.model.facts import Record, Task
from desk.model.metering import METER_NOTICE
from desk.model.parties import Addressee, Customer


class Building(Record, frozen=True):
    """Who answers for a building. Its rooms are the premises whose address gives the same `place`."""

    any_office = True

    place: str
    owner: Customer | None = None
    mail_to: Addressee | None = None  # for the bills of rooms that are in the owner's name
    agent: str = ""
    agent_phone: str = ""
    note: str = ""  # for readers and crews, on every room

    @property
    def key(self) -> str:
        return self.place


class IdleMeter(Record, frozen=True):
    """Keeps the first meter to expire at an empty home on the today list. Blank once someone is supplied there."""

    any_office = True

    number: str = ""
    expires: date | None = None

    def task(self) -> Task | None:
        return Task("meter_life", self.expires - METER_NOTICE, note=self.number) if self.expires else None


class KeptApart(Record, frozen=True):
    """Premises that look alike, and that someone has found to be different homes."""

    any_office = True

    premises: tuple[int, ...]
    reason: str

    @property
    def key(self) -> str:
        return " ".join(map(str, self.premises))


class DoublesToReview(Record, frozen=True):
    """Puts an office's list of doubles on its today list, until the list is empty."""

    any_office = True

    office: int
    since: date
    waiting: bool = True

    @property
    def key(self) -> str:
        return str(self.office)

    def task(self) -> Task | None:
        return Task("doubles", self.since) if self.waiting else None
