"""What the ledger stores.

A fact is stored as JSON under its class name, without the fields that have their default. Once released, a class or
field keeps its name and its default for good; a new field needs a default. `registry` lists the classes.
"""

from datetime import date
from typing import ClassVar

import msgspec


class Value(msgspec.Struct, frozen=True, omit_defaults=True):
    """An immutable part of a fact."""


class Fact(Value, frozen=True):
    """Something that happened to one account, or to the company. It is never changed or removed."""

    any_office: ClassVar[bool] = False  # whether an office other than the account's home may add it

    @property
    def ref(self) -> int:
        """The document number to find it by, if it has one."""
        return 0

    @property
    def tag(self) -> str:
        """An indexed word to find it by across subjects: a month, a state, a batch."""
        return ""

    @property
    def once(self) -> str | None:
        """A value that no two facts of this class may share; the database enforces it."""
        return None


class Task(Value, frozen=True):
    """A line of the today list, shown from its day on."""

    kind: str
    due: date
    yen: int = 0
    note: str = ""


class Record(Fact, frozen=True):
    """A fact that later ones of the same class and key supersede: a setting, a price, a booked visit."""

    @property
    def key(self) -> str:
        """Unique among the records of this class on one subject."""
        return ""

    def task(self) -> Task | None:
        return None


_encoder = msgspec.json.Encoder()


def encode(value: object) -> str:
    return _encoder.encode(value).decode()
