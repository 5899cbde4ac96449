"""The people who go to the door, and the receipts that they carry."""

from datetime import date, timedelta
from typing import Literal

from desk.model.facts import Record, Task


class Crew(Record, frozen=True):
    any_office = True

    id: int
    office: int
    name: str
    phone: str = ""
    retired: bool = False

    @property
    def key(self) -> str:
        return str(self.id)

    def __str__(self) -> str:
        return f"{self.name} {self.phone}".strip()


class DoorReceipt(Record, frozen=True):
    """A numbered receipt with its amount left blank. It comes back as a stub with the money, or unused."""

    paper: int  # its number
    order: int
    day: date
    crew: int = 0
    state: Literal["out", "used", "unused", "lost"] = "out"
    payment: int = 0
    yen: int = 0
    note: str = ""

    @property
    def key(self) -> str:
        return str(self.paper)

    @property
    def tag(self) -> str:
        return self.state

    def task(self) -> Task | None:
        return Task("door_receipt", self.day + timedelta(days=1)) if self.state == "out" else None
