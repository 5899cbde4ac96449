"""Holds the operations in a bundle to the rules of ownership that `Work.add` applies where they are written.

It asks only what the writer could have known. A branch that was taken over, or a ledger restored from before a
handover, acts in good faith: its work comes in, and the merge marks the clash.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NoReturn

from desk.base.refusal import Refusal
from desk.model.contract import Applied, HomeSet
from desk.model.facts import Fact
from desk.model.ids import COMPANY, HEAD_OFFICE, split_id
from desk.model.offices import ExchangeFolder, Move, OfficeNews, OfficeRecovered, Place, TakenOver, chain_of
from desk.operations.branches.sending import office_queries
from desk.operations.core.offices import office_name
from desk.operations.core.work import Work
from desk.store.log import FactRow


class OwnershipCheck:
    """Is shown each ledger's operations in their order, and judges at the end, when every handover is known."""

    def __init__(self, work: Work) -> None:
        self._work = work
        self._moves: list[Move] = []
        self._handovers: Counter[tuple[int, int]] = Counter()  # by account and chain
        # A ledger's right to an account lasts until it hands it over, so its first write after each is enough.
        self._first_writes: dict[tuple[int, int, int], Place] = {}

    def note(self, rows: Sequence[FactRow], facts: Sequence[tuple[int, Fact]]) -> None:
        for row, (subject, fact) in zip(rows, facts, strict=True):
            if (author := _only_author(subject, fact)) and author != split_id(row.operation)[0]:
                self._refuse(row.operation)
            if subject == COMPANY:
                continue
            place, pair = Place(row.rank, row.operation, row.position), (subject, chain_of(row.operation))
            if not fact.any_office:
                self._first_writes.setdefault((*pair, self._handovers[pair]), place)
            if isinstance(fact, HomeSet):
                self._moves.append(Move(subject, place, fact.home))
                self._handovers[pair] += 1

    def finish(self) -> None:
        if not self._first_writes:
            return
        moves: dict[int, list[Move]] = defaultdict(list)
        for move in sorted({*self._moves, *office_queries(self._work).moves()}):
            moves[move.account].append(move)
        for (account, _, _), place in self._first_writes.items():
            if not _could_be_home(account, place, moves.get(account, ())):
                self._refuse(place.operation)

    def _refuse(self, operation: int) -> NoReturn:
        raise Refusal(
            "trespass",
            "The ledger of {office} has changed what only another office may change, which this program never does. "
            "Nothing was imported. Stop using that ledger and keep its file. Head office gives a branch a rebuild "
            "file, or restores its own backup.",
            office=office_name(self._work, split_id(operation)[0]),
        )


def _only_author(subject: int, fact: Fact) -> int:
    """The one office that may write this, or 0 where that is any office or the account's home."""
    match fact:
        case OfficeNews() | OfficeRecovered() | ExchangeFolder():
            return fact.site
        case Applied():
            return fact.home
        case TakenOver():
            return HEAD_OFFICE
    return HEAD_OFFICE if subject == COMPANY and not fact.any_office else 0


def _could_be_home(account: int, write: Place, moves: Sequence[Move]) -> bool:
    """The writer's office made the account or was given it, and this very ledger has not given it away since."""
    site = split_id(write.operation)[0]
    home = split_id(account)[0] == site
    for move in moves:
        if move.place < write and (move.home == site or chain_of(move.place.operation) == chain_of(write.operation)):
            home = move.home == site
    return home
