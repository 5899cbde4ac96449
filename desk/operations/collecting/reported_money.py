"""Enters money that a file reports. What no account can take waits in the suspense list, so nothing is lost."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Literal, NamedTuple, TypeVar

from msgspec.structs import replace

from desk.base.display import yen as in_yen
from desk.base.language import phrase, tr
from desk.base.refusal import Refusal, require_reason
from desk.model.billing import Bill
from desk.model.collection import MoneyReview, Suspense
from desk.model.facts import Record
from desk.model.ids import COMPANY
from desk.model.money import CollectionFailed, Payment
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.money.payments import record_payment
from desk.rules.account import Account, standing_bills

T = TypeVar("T")
R = TypeVar("R", bound=Record)
Kind = Literal["paid", "confirmed", "failed", "cancelled", "returned", "review", "suspense", "remitted", "known"]
_NAMES: dict[Kind, str] = {
    "paid": phrase("Entered as paid"),
    "confirmed": phrase("Confirmed, having been entered before"),
    "failed": phrase("Not collected"),
    "cancelled": phrase("Withdrawn by the store"),
    "returned": phrase("Cancelled or returned by the bank"),
    "review": phrase("Put on the today list for review"),
    "suspense": phrase("Put in the suspense list"),
    "remitted": phrase("Set aside as a bank's or agent's remittance"),
    "known": phrase("Read in before, so left alone"),
}


class Outcome(NamedTuple):
    kind: Kind
    yen: int
    sender: str = ""  # these two only where the program chose the account, which a person should see first
    receiver: str = ""


@dataclass
class Tally:
    """What reading a file did, or would do."""

    counts: Counter[Kind] = field(default_factory=Counter)
    yen: Counter[Kind] = field(default_factory=Counter)
    passed_over: int = 0  # rows
    matches: list[Outcome] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # what a person should know of the file as a whole
    is_news: bool = False  # apart from its money: it shows that nothing else came on its days

    def add(self, outcomes: Iterable[Outcome]) -> None:
        for outcome in outcomes:
            self.counts[outcome.kind] += 1
            self.yen[outcome.kind] += outcome.yen
            if outcome.receiver:
                self.matches.append(outcome)

    @property
    def changes_nothing(self) -> bool:
        return self.counts.keys() <= {"known"} and not self.is_news

    def __str__(self) -> str:
        lines = [counted(tr(name), self.counts[kind], self.yen[kind]) for kind, name in _NAMES.items()]
        shown = [line for kind, line in zip(_NAMES, lines, strict=True) if self.counts[kind]]
        text = "\n".join(shown) or tr("The file reports no money.")
        rest = tr("Rows passed over, such as withdrawals and totals: {count:,}", count=self.passed_over)
        return "\n".join((text, *([rest] if self.passed_over else []), *self.notes))


def counted(what: str, count: int, yen: int) -> str:
    return tr("{what}: {count:,}, for {amount}", what=what, count=count, amount=in_yen(yen))


def suspense_of(work: Work, source: str) -> Suspense | None:
    """As last committed. Looked up by key, since the list of all that were ever placed only grows."""
    return work.queries.record(Suspense, COMPANY, source)


def alike_records(work: Work, kind: type[R], stem: str) -> list[R]:
    """Those of the company whose keys are the stem and -1, -2 and so on."""
    found: list[R] = []
    while record := work.queries.record(kind, COMPANY, f"{stem}-{len(found) + 1}"):
        found.append(record)
    return found


def pair_off(lines: Sequence[T], known: Sequence[R], fits: Callable[[T, R], bool]) -> list[R | None]:
    """For each line of a file, the record that it lists again. Those that fit the fewest choose first."""
    fitting = [[at for at, record in enumerate(known) if fits(line, record)] for line in lines]
    taken: dict[int, int] = {}
    for line in sorted(range(len(lines)), key=lambda line: len(fitting[line])):
        free = (at for at in fitting[line] if at not in taken)
        if (at := next(free, None)) is not None:
            taken[at] = line
    paired = {line: known[at] for at, line in taken.items()}
    return [paired.get(line) for line in range(len(lines))]


def is_entered(work: Work, source: str) -> bool:
    return any(work.log.tagged(Payment, source)) or suspense_of(work, source) is not None


def has_failed(work: Work, bill: int) -> bool:
    """Whether a debit or card charge of that bill failed on the customer's side."""
    return any(work.log.tagged(CollectionFailed, str(bill)))


def as_reissued(work: Work, account: Account, bill: int) -> int:
    """The bill that has taken the place of a cancelled one; otherwise the bill itself."""
    if not account.ever_cancelled:
        return bill
    standing = standing_bills(work.history(account.id))
    periods = (one.period.id for one in work.facts(Bill, account.id) if one.id == bill)
    return next((standing[period].root for period in periods if period in standing), bill)


def receive(
    work: Work, account_id: int, bill: int, yen: int, on: date, channel: str, source: str, *, excused: bool = False
) -> list[Outcome]:
    """To the bill it names, from the day it was paid. What that bill no longer needs is put up for review."""
    account = work.account(account_id)
    bill = as_reissued(work, account, bill)
    surplus = yen - sum(debt.owed for debt in account.book.debts if debt.bill == bill)
    try:
        with work.evidenced():
            record_payment(work, account_id, yen, on, channel, named=[bill], excused=excused, source=source)
    except Refusal as refusal:
        work.add(COMPANY, Suspense(source, work.site.site, channel, on, yen, account.number, str(refusal)))
        return [Outcome("suspense", yen)]
    if surplus <= 0:
        return [Outcome("paid", yen)]
    note = tr("Its bill had been paid or lowered meanwhile. Refund the excess, or leave it for other bills.")
    return [Outcome("paid", yen), *flag(work, account_id, source, surplus, note)]


def flag(work: Work, account_id: int, source: str, yen: int, note: str) -> list[Outcome]:
    """Once for each source."""
    if work.queries.record(MoneyReview, account_id, source):
        return [Outcome("known", yen)]
    work.add(account_id, MoneyReview(source, "money_review", work.today, yen, note))
    return [Outcome("review", yen)]


@operation
def close_review(work: Work, subject: int, source: str, outcome: str) -> MoneyReview:
    review = work.queries.record(MoneyReview, subject, source)
    if review is None or review.outcome:
        raise Refusal("no_review", "Somebody has already dealt with this.")
    work.add(subject, replace(review, outcome=require_reason(outcome)))
    return review
