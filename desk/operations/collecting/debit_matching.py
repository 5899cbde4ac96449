"""The reference that a debit goes out under, and finding the debit that a line of the bank's result answers."""

from collections import defaultdict
from collections.abc import Iterable

from desk.formats.bank_accounts import account_for_file
from desk.formats.kana import bank_kana
from desk.formats.zengin_results import DebitResult
from desk.model.audit import Posted
from desk.model.collection import CollectionLine
from desk.model.parties import BankAccount
from desk.operations.core.work import Work
from desk.store.intake import customer_numbers


def stable_reference(account_id: int, number: str) -> int:
    digits = number.replace("-", "")
    return int(digits) if digits.isascii() and digits.isdigit() and len(digits) <= 20 else account_id


def ambiguous_numbers(work: Work) -> set[int]:
    """The accounts whose number has the digits of an older one's, as 11-1 has of 1-11. They go out under their id."""
    numbers = customer_numbers(work.log.engine)
    owners = {account: account for _, account, _ in numbers}
    return {
        account
        for number, account, _ in numbers
        if owners.setdefault(stable_reference(account, number), account) != account
    }


class Unanswered:
    """The debits of one day's requests. Each can be taken once."""

    def __init__(self, lines: Iterable[Posted[CollectionLine]]) -> None:
        """Of lines that are alike in everything, the earlier is answered first."""
        self._alike: dict[tuple[int, int], list[Posted[CollectionLine]]] = defaultdict(list)
        for line in lines:
            self._alike[int(line.fact.reference), line.fact.yen].append(line)

    def take(self, result: DebitResult) -> Posted[CollectionLine] | None:
        """The first release could send two accounts under one reference, so the bank account must agree as well."""
        alike = self._alike.get((result.reference, result.yen), [])
        fitting = [line for line in alike if line.fact.bank and _could_be(line.fact.bank, result.account)]
        if len(fitting) > 1:
            fitting.sort(key=lambda line: _differences(line.fact.bank or result.account, result.account))
        if not fitting:
            return None
        alike.remove(fitting[0])
        return fitting[0]

    def has_reference(self, result: DebitResult) -> bool:
        return bool(self._alike.get((result.reference, result.yen)))

    def rest(self) -> list[Posted[CollectionLine]]:
        return [line for alike in self._alike.values() for line in alike]


def _could_be(asked: BankAccount, answered: BankAccount) -> bool:
    """A bank may blank or mask what it sends back. It may also renumber a branch, so that only breaks ties."""
    sent = account_for_file(asked)
    pairs = ((sent.bank, answered.bank), (sent.number, answered.number))
    return all(
        int(ours) == int(theirs) for ours, theirs in pairs if theirs.isascii() and theirs.isdigit() and int(theirs)
    )


def _differences(asked: BankAccount, answered: BankAccount) -> int:
    branches = {account_for_file(asked, rule).branch for rule in ("debit", "transfer")}
    same = (answered.branch in branches, answered.kind == asked.kind, answered.holder == bank_kana(asked.holder, 30))
    return same.count(False)
