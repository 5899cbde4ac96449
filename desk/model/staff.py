"""Who may use the ledger."""

import unicodedata
from typing import ClassVar, Literal

from desk.base.language import phrase
from desk.model.audit import Actor, Role
from desk.model.facts import Record

ROLES: dict[str, str] = {"clerk": phrase("Counter clerk"), "manager": phrase("Manager"), "reader": phrase("Read-only")}
Purpose = Literal["password", "recovery"]


def login_of(name: str) -> str:
    """A name as it is compared: width, case and spaces make no difference."""
    return "".join(unicodedata.normalize("NFKC", name).casefold().split())


class StaffMember(Record, frozen=True):
    name: str
    role: Role
    issue: int  # new each time head office gives a password, which voids every earlier secret wherever it was set
    active: bool = True

    @property
    def key(self) -> str:
        return login_of(self.name)


class StaffSecret(Record, frozen=True):
    """The Argon2 hash of a password or recovery code. An offline branch can replace it."""

    any_office: ClassVar[bool] = True

    issue: int
    purpose: Purpose
    digest: str

    @property
    def key(self) -> str:
        return f"{self.issue}/{self.purpose}"

    def __repr__(self) -> str:
        return f"StaffSecret({self.key})"


class IdleLimit(Record, frozen=True):
    minutes: int = 10


class Admitted(Actor, frozen=True):
    """Someone whose role was checked as a write began, for a write that may itself change the staff accounts."""


class SignedIn(Actor, frozen=True):
    """Someone who has given their password. `name` is what the audit trail shows."""

    issue: int
    approver: int = 0  # the issue of the manager who approved this one piece of work
