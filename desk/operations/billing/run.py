"""Bills every reading that waits at this office, and shows beforehand what that would come to."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from desk.base.display import yen
from desk.base.language import tr
from desk.base.months import shift_month
from desk.base.refusal import Refusal
from desk.model.billing import Bill
from desk.model.company import Edition, MonthPrices
from desk.model.volumes import Volume
from desk.operations.billing.bills import bills_of_month
from desk.operations.billing.issuing import issue_bills
from desk.operations.core.desk import Desk
from desk.operations.core.operation import require_writer
from desk.operations.core.progress import Progress, in_chunks, quietly
from desk.operations.core.work import Work
from desk.rules.deadlines import is_issued_late
from desk.store.billing import unbilled_accounts, unbilled_by_day

MOST_LISTED = 500
_LARGEST_SHOWN = 20
_PRICE_JUMP = Decimal("0.1")  # fuel and subsidy together seldom move the unit price by a tenth in a month


class Billed(NamedTuple):
    account: int
    number: str
    bill: Bill


class SetAside(NamedTuple):
    """It stays unbilled and on the today list, and the next run tries it again."""

    account: int
    number: str
    name: str
    reason: str


@dataclass
class Totals:
    bills: int = 0
    usage: Volume = 0
    total: int = 0
    tax: int = 0
    unit_prices: Decimal = Decimal(0)

    def add(self, bill: Bill) -> None:
        self.bills += 1
        self.usage += bill.period.usage
        self.total += bill.total
        self.tax += bill.tax
        self.unit_prices += bill.pricing.unit_price

    @property
    def mean_bill(self) -> int:
        return self.total // (self.bills or 1)

    @property
    def mean_unit_price(self) -> Decimal:
        return round(self.unit_prices / (self.bills or 1), 2)


@dataclass
class Run:
    made: Totals = field(default_factory=Totals)
    set_aside: list[SetAside] = field(default_factory=list)  # the first MOST_LISTED
    reasons: Counter[str] = field(default_factory=Counter)  # of all of them

    def note(self, outcome: Billed | SetAside) -> None:
        if isinstance(outcome, Billed):
            self.made.add(outcome.bill)
            return
        self.reasons[outcome.reason] += 1
        if len(self.set_aside) < MOST_LISTED:
            self.set_aside.append(outcome)

    @property
    def summary(self) -> str:
        return tr(
            "{count:,} bills, {amount} in all. {aside:,} accounts set aside.",
            count=self.made.bills,
            amount=yen(self.made.total),
            aside=self.reasons.total(),
        )


@dataclass
class Preview(Run):
    same_accounts: Totals = field(default_factory=Totals)  # their bills of the month before
    whole_month: Totals = field(default_factory=Totals)  # every bill of the month before most of these
    last_month: str = ""
    largest: list[Billed] = field(default_factory=list)
    issued_late: int = 0

    @property
    def lateness(self) -> str:
        if not self.issued_late:
            return ""
        return tr(
            "{count:,} bills come so long after their reading that their deadlines will count from today.",
            count=self.issued_late,
        )

    @property
    def doubt(self) -> str:
        """Blank unless the prices look mistyped."""
        now, before = self.made.mean_unit_price, self.same_accounts.mean_unit_price
        if not before or abs(now - before) <= before * _PRICE_JUMP:
            return ""
        return tr(
            "The mean unit price goes from {before} to {now}. Check the month's prices before you bill.",
            before=yen(before),
            now=yen(now),
        )


class Waiting(NamedTuple):
    """What a run would start from."""

    days: list[tuple[date, int]]  # accounts, by the day of their oldest unbilled reading
    basis: tuple[object, ...]  # the prices and editions; a preview made on others says nothing

    @property
    def accounts(self) -> int:
        return sum(count for _, count in self.days)


def waiting_for_bills(work: Work) -> Waiting:
    days = unbilled_by_day(work.log.engine, work.site.site)
    return Waiting(days, (*work.records(MonthPrices).values(), *work.records(Edition)))


def run_bills(
    desk: Desk, progress: Progress = quietly, each: Callable[[Billed | SetAside], object] = lambda outcome: None
) -> Run:
    """Safe to repeat, to resume and to run twice at once: each chunk looks again, under the lock, at what is unbilled.

    `each` hears of a bill only once it is committed.
    """
    run = Run()
    for outcome in _outcomes(desk, progress, preview=False):
        run.note(outcome)
        each(outcome)
    return run


def preview_run(
    desk: Desk, progress: Progress = quietly, each: Callable[[Billed | SetAside], object] = lambda outcome: None
) -> Preview:
    """Prices every waiting reading as the run would, and saves nothing."""
    preview, terms = Preview(), desk.read(lambda work: work.terms)
    accounts: dict[str, set[int]] = defaultdict(set)
    largest: list[tuple[int, int, Billed]] = []
    for outcome in _outcomes(desk, progress, preview=True):
        preview.note(outcome)
        each(outcome)
        if isinstance(outcome, Billed):
            accounts[shift_month(outcome.bill.period.month, -1)].add(outcome.account)
            preview.issued_late += is_issued_late(terms, outcome.bill)
            push = heapq.heappush if len(largest) < _LARGEST_SHOWN else heapq.heappushpop
            push(largest, (outcome.bill.total, -preview.made.bills, outcome))
    preview.largest = [billed for _, _, billed in sorted(largest, reverse=True)]
    preview.last_month = max(accounts, key=lambda month: (len(accounts[month]), month), default="")

    def compare(work: Work, month: str) -> None:
        for account, bill in bills_of_month(work, month):
            if month == preview.last_month:
                preview.whole_month.add(bill)
            if account in accounts[month]:
                preview.same_accounts.add(bill)

    for month in accounts:
        desk.read(compare, month)
    return preview


def _outcomes(desk: Desk, progress: Progress, *, preview: bool) -> Iterator[Billed | SetAside]:
    waiting = desk.read(lambda work: unbilled_accounts(desk.engine, work.site.site))
    for outcomes in in_chunks(desk, waiting, _bill_account, progress, preview=preview):
        yield from outcomes


def _bill_account(work: Work, account_id: int) -> list[Billed | SetAside]:
    require_writer(work)  # a refusal of the clerk is no reason to set an account aside
    account = work.account(account_id)
    try:
        return [Billed(account_id, account.number, bill) for bill in issue_bills(work, account_id)]
    except Refusal as refusal:
        return [SetAside(account_id, account.number, account.customer.name, str(refusal))]
