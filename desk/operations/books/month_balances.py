"""What each account owed and held at the end of a month, from its own book."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from desk.base.months import day_in
from desk.model.books import AGES, Standing
from desk.model.contract import Applied, HomeSet
from desk.model.money import Charge, DepositMoved, Payment, Reduction, Reversal
from desk.model.offices import TakenOver
from desk.operations.books.accounting_months import Cuts
from desk.operations.core.progress import Progress
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.book import Book, replay, summed_balance
from desk.store.books import history_of_kinds
from desk.store.engine import batches

_BANDS = len(AGES) + 1
_MOVES = (Charge, Reduction, Payment, Reversal, DepositMoved, HomeSet, TakenOver)


@dataclass
class Held:
    """One account."""

    number: str
    name: str
    office: int
    deposit: int
    waiting: int
    credit: int
    aged: list[int] = field(default_factory=lambda: [0] * _BANDS)


def accounts_at(work: Work, month: str, progress: Progress) -> Iterator[Held]:
    """Only those that owed or held something. History is read only for the accounts that have moved since."""
    cuts, end, ids = Cuts(work), day_in(month, 31), work.queries.ids_where()
    moved = cuts.moved_after(month, _MOVES)
    for number, batch in enumerate(batches(ids, 500)):
        progress(number * 500, len(ids))
        for account in work.queries.accounts(batch):
            book, office, deposit, stray = account.book, account.home, account.deposit, 0
            if account.id in moved:
                book, office, deposit, stray = _as_it_was(work, cuts, account, month)
            waiting = stray + sum(charge.yen for charge in book.waiting)
            held = Held(account.number, account.customer.name, office, deposit, waiting, book.credit)
            for debt in book.all_debts:
                held.aged[bisect_left(AGES, (end - debt.due).days)] += debt.owed
            if book.all_debts or deposit or waiting or held.credit:
                yield held


def _as_it_was(work: Work, cuts: Cuts, account: Account, month: str) -> tuple[Book, int, int, int]:
    """The book, the home office, the deposit, and what the book cannot place.

    That is a reduction or reversal posted before what it takes back, as happens when two offices' clocks disagree.
    """
    history = history_of_kinds(work.log.engine, account.id, (*_MOVES, Applied))
    facts = [posted.fact for posted in history if cuts.month_for(posted.operation, posted.posted) <= month]
    charged = {fact.id for fact in facts if isinstance(fact, Charge)}
    book, _ = replay([fact for fact in facts if not isinstance(fact, Reduction) or fact.charge in charged])
    paid = {fact.id for fact in facts if isinstance(fact, Payment)}
    strays = [
        fact
        for fact in facts
        if (isinstance(fact, Reduction) and fact.charge not in charged)
        or (isinstance(fact, Reversal) and fact.payment not in paid)
    ]
    homes = [fact.home for fact in facts if isinstance(fact, Applied | HomeSet)]
    deposit = sum(fact.yen for fact in facts if isinstance(fact, DepositMoved))
    return book, homes[-1] if homes else account.home, deposit, summed_balance(strays)


def by_office(accounts: Iterable[Held]) -> tuple[Standing, ...]:
    sums: dict[int, list[int]] = defaultdict(lambda: [0] * (2 * _BANDS + 3))
    for held in accounts:
        figures = (*held.aged, *map(bool, held.aged), held.waiting, held.credit, held.deposit)
        sums[held.office] = [before + figure for before, figure in zip(sums[held.office], figures, strict=True)]
    return tuple(
        Standing(office, tuple(row[:_BANDS]), tuple(row[_BANDS:-3]), *row[-3:]) for office, row in sorted(sums.items())
    )
