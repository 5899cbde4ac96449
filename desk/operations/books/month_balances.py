"""What each account owed and held at the end of a month, from its own book."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from desk.base.months import day_in
from desk.model.books import AGES, Standing
from desk.model.contract import Applied, HomeSet
from desk.model.money import Charge, DepositMoved, Payment, Reduction, Reversal
from desk.model.offices import TakenOver
from desk.operations.books.accounting_months import Cuts
from desk.operations.core.progress import Progress
from desk.operations.core.work import Work
from desk.rules.book import Book, replay, summed_balance
from desk.store.books import AccountBook, Move, account_books, history_of_kinds, latest_moves
from desk.store.engine import batches

_BANDS = len(AGES) + 1
_MONEY = (Charge, Reduction, Payment, Reversal)
_MOVES = (*_MONEY, DepositMoved, HomeSet, TakenOver)
_TAILS = (10, 40)  # facts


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


@dataclass
class _Since:
    """What an account has done since the month's end."""

    balance: int = 0
    deposit: int = 0
    charged: set[int] = field(default_factory=set)
    touched: set[int] = field(default_factory=set)  # charges that were carried or lowered
    irregular: bool = False  # only its whole history can tell


def accounts_at(work: Work, month: str, progress: Progress) -> Iterator[Held]:
    """Only those that owed or held something."""
    return accounts_of(Cuts(work), month, progress)


def accounts_of(cuts: Cuts, month: str, progress: Progress) -> Iterator[Held]:
    """An account that has moved since is replayed from the last time that it owed nothing."""
    end, ids = day_in(month, 31), cuts.work.queries.ids_where()
    later = _since(cuts, month)
    recent = _moves_in(cuts, month, later) if later else {}
    for number, batch in enumerate(batches(ids, 500)):
        progress(number * 500, len(ids))
        for account in account_books(cuts.engine, batch):
            book, office, deposit, stray = account.book, account.home, account.deposit, 0
            if since := later.get(account.id):
                if found := _from_recent(cuts, account, month, since, recent.get(account.id, [])):
                    book, deposit = found, deposit - since.deposit
                else:
                    book, office, deposit, stray = _as_it_was(cuts, account, month)
            if book.debts or book.frozen or book.waiting or book.unspent or deposit or stray:
                waiting = stray + sum(charge.yen for charge in book.waiting)
                held = Held(account.number, account.customer.name, office, deposit, waiting, book.credit)
                for debt in book.all_debts:
                    held.aged[bisect_left(AGES, (end - debt.due).days)] += debt.owed
                if book.all_debts or deposit or waiting or held.credit:
                    yield held


def _since(cuts: Cuts, month: str) -> dict[int, _Since]:
    later: dict[int, _Since] = defaultdict(_Since)
    for move in cuts.moves_after(month, _MOVES):
        since, fact = later[move.subject], move.fact
        if isinstance(fact, Payment):
            since.balance -= fact.yen
        elif isinstance(fact, Charge):
            since.balance += fact.yen
            since.charged.add(fact.id)
            since.touched.update(fact.carries)
        elif isinstance(fact, Reduction):
            since.balance -= fact.yen
            since.touched.add(fact.charge)
        elif isinstance(fact, DepositMoved):
            since.deposit += fact.yen
        else:
            since.irregular = True
    return later


def _moves_in(cuts: Cuts, month: str, accounts: Container[int]) -> dict[int, list[Move]]:
    found: dict[int, list[Move]] = defaultdict(list)
    for kind, day in cuts.days(_MONEY, day_in(month, 1), cuts.last_day(month)):
        for move in cuts.moves(kind, day):
            if move.subject in accounts:
                found[move.subject].append(move)
    return found


def _from_recent(cuts: Cuts, account: AccountBook, month: str, since: _Since, moves: list[Move]) -> Book | None:
    """From the month's own facts if they reach back far enough, or else from ever more of the latest."""
    if since.irregular:
        return None
    balance = account.book.balance - since.balance
    needed = {*since.touched, *(charge.id for charge in account.book.waiting)} - since.charged
    for count in (0, *_TAILS):
        moves = latest_moves(cuts.engine, account.id, _MONEY, count) if count else sorted(moves)
        counted = [move for move in moves if cuts.month_for(move.operation, move.posted) <= month]
        if book := _from_clean_slate(counted, balance, needed):
            return book
    return None


def _from_clean_slate(moves: Sequence[Move], balance: int, needed: set[int]) -> Book | None:
    """Goes back from the closing `balance` to where it was nil and no later fact refers to anything earlier."""
    needed, start = set(needed), len(moves)
    while balance or needed:
        if not start:
            return None
        start -= 1
        fact = moves[start].fact
        if isinstance(fact, Payment):
            balance += fact.yen
        elif isinstance(fact, Charge) and (fact.on == moves[start].posted or not fact.deadlines):
            balance -= fact.yen
            needed.discard(fact.id)
            needed.update(fact.carries)
        elif isinstance(fact, Reduction):
            balance += fact.yen
            needed.add(fact.charge)
        else:  # a reversal or a back-dated charge changes what earlier money paid
            return None
    return replay([move.fact for move in moves[start:]])[0] if start < len(moves) else Book()


def _as_it_was(cuts: Cuts, account: AccountBook, month: str) -> tuple[Book, int, int, int]:
    """The book, the home office, the deposit, and what the book cannot place.

    That is a reduction or reversal posted before what it takes back, as happens when two offices' clocks disagree.
    """
    history = history_of_kinds(cuts.engine, account.id, (*_MOVES, Applied))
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
