"""The company's offices, what each has heard, and what they leave for one another."""

from collections.abc import Iterable
from datetime import date
from typing import Literal, NamedTuple

from desk.model.audit import Mode
from desk.model.contract import HomeSet
from desk.model.facts import Record, Task, Value
from desk.model.ids import make_id, split_id
from desk.model.metering import ReadingLeftOut

NoteKind = Literal["office_request", "double_payment", "office_clash"]


def chain_of(number: int) -> int:
    """The id just before the first one of the same site and epoch."""
    site, epoch, _ = split_id(number)
    return make_id(site, epoch, 0)


class Holdings:
    """Which operations a ledger has. Chains have no gaps, so the last id of each says it all."""

    def __init__(self, last_ids: Iterable[int] = ()) -> None:
        self._last = {chain_of(last): last for last in sorted(last_ids)}

    @property
    def ids(self) -> tuple[int, ...]:
        return tuple(self._last.values())

    def last(self, number: int) -> int:
        """The last id held of that one's chain."""
        chain = chain_of(number)
        return self._last.get(chain, chain)

    def __contains__(self, operation: int) -> bool:
        return operation <= self.last(operation)

    def beyond(self, other: "Holdings") -> list[tuple[int, int]]:
        """The ranges of ids (after, until) that the other lacks."""
        return [(other.last(last), last) for last in self.ids if last not in other]

    def shared_with(self, other: "Holdings") -> "Holdings":
        return Holdings(min(last, other.last(last)) for last in self.ids)


class Place(NamedTuple):
    """Where a fact stands in the order that all ledgers share."""

    rank: int
    operation: int
    position: int


class Move(NamedTuple):
    """A handover or a takeover."""

    account: int
    place: Place
    home: int


class OfficeEnrolled(Record, frozen=True):
    site: int
    name: str
    phone: str = ""
    epoch: int = 1  # that of its latest enrolment file
    given: tuple[int, ...] = ()  # the holdings that its first ledger began with
    closed: bool = False
    schema: int = 1  # the format of its latest enrolment file, which no older program can open

    @property
    def key(self) -> str:
        return str(self.site)


class ExchangeKey(Record, frozen=True):
    """The secrets that one company's ledgers share."""

    identity: str  # an age X25519 identity
    signing: str  # an HMAC key, in hexadecimal

    def __repr__(self) -> str:
        return "ExchangeKey(…)"


class OfficeNews(Record, frozen=True):
    """An office's own word on how far its work is complete, and its acknowledgement of what it holds."""

    any_office = True

    site: int
    epoch: int
    on: date
    holds: tuple[int, ...]
    through: date | None = None  # None while a rebuilt ledger may still lack paper receipts
    schema: int = 1  # the format that its program writes

    @property
    def key(self) -> str:
        # A restored ledger's ranks start low again, so its news could never supersede the lost ledger's.
        return f"{self.site}/{self.epoch}"


class OfficeRecovered(Record, frozen=True):
    """A rebuilt ledger has all the paper receipts of the one it replaces."""

    any_office = True

    site: int
    epoch: int

    @property
    def key(self) -> str:
        return f"{self.site}/{self.epoch}"


class ExchangeFolder(Record, frozen=True):
    any_office = True

    site: int
    computer: str
    path: str

    @property
    def key(self) -> str:
        return f"{self.site}/{self.computer}"


class OfficeRung(Record, frozen=True):
    """Another office said on the phone that it has taken no money for this account."""

    site: int
    on: date
    person: str

    @property
    def key(self) -> str:
        return str(self.site)


class OfficeNote(Record, frozen=True):
    """Something for an account's home office to deal with."""

    any_office = True

    name: str
    kind: NoteKind
    on: date
    site: int
    text: str = ""
    yen: int = 0
    answer: str = ""  # blank while it is open

    @property
    def key(self) -> str:
        return self.name

    def task(self) -> Task | None:
        return None if self.answer else Task(self.kind, self.on, self.yen, self.text)


class TakenOver(HomeSet, frozen=True):
    """Head office takes an account without its home office's word, because that office's ledger is out of action."""

    any_office = True

    previous: int = 0

    @property
    def tag(self) -> str:
        return str(self.previous)


class ReadingSetAside(ReadingLeftOut, frozen=True):
    """Two ledgers read one meter unaware of each other. Whichever office first holds both leaves one out."""

    any_office = True


class Manifest(Value, frozen=True):
    """What a bundle says of itself."""

    company: str
    mode: Mode
    schema: int
    sender: int
    epoch: int
    receiver: int
    base: tuple[int, ...]  # the holdings that it takes the receiver to have
    holds: tuple[tuple[int, str], ...]  # the sender's holdings, each with its hash
    new_epoch: int = 0  # an enrolment file: the epoch of the ledger to be made from it
    sealed_key: bytes = b""  # an enrolment file: the exchange key, under the enrolment code

    @property
    def holdings(self) -> Holdings:
        return Holdings(last for last, _ in self.holds)
