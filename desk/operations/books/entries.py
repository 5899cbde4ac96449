"""Reads a stretch of the ledger as postings: the one source of month-end figures and of the journal."""

import re
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import TypeVar, cast

from desk.base.months import day_in
from desk.model.arrears import RefundPaid
from desk.model.books import CashCount, Flow, Posting
from desk.model.document import Boxes, Paper
from desk.model.facts import Fact
from desk.model.ids import split_id
from desk.model.money import NOT_SALES, Charge, DepositMoved, Payment, Reduction, Reversal
from desk.operations.books.accounting_months import Cuts
from desk.operations.books.bad_debts import by_tax_rate, taxed_part
from desk.operations.core.progress import Progress
from desk.operations.core.work import Work
from desk.store.books import Move, history_of_kinds, moves_between
from desk.store.turnover import SUMMED

BALANCE_FLOWS: tuple[Flow, ...] = ("charge", "reduction", "receipt", "reversal")
F = TypeVar("F", bound=Fact)
NOT_MONEY = ("carried", "write_off", "deposit", "bank_fee")  # channels
_STAMP = re.compile("収入印紙 ([0-9,]+)円")


def is_billing(posting: Posting) -> bool:
    return posting.flow in ("charge", "reduction") and posting.kind not in NOT_SALES


def is_receipt(posting: Posting) -> bool:
    return posting.flow in ("receipt", "reversal") and posting.kind not in NOT_MONEY


def summed(sums: dict[tuple[object, ...], Posting], entry: Posting, *apart: object) -> None:
    """Adds an entry to the sum of its like, kept `apart` by these values too."""
    like = entry.office, entry.flow, entry.kind, entry.channel, entry.rate
    key = (*apart, *like)
    so_far = sums.get(key)
    sums[key] = (
        Posting(*like, so_far.count + entry.count, so_far.yen + entry.yen, so_far.tax + entry.tax) if so_far else entry
    )


def entries(work: Work, since: str, month: str, progress: Progress) -> Iterator[tuple[str, date, Posting]]:
    """Each entry that counts from the month `since` through `month`, with its month and posted day.

    Stamps and cash counts, which no balance depends on, are there only for the last month.
    """
    return entries_of(Cuts(work), since, month, progress)


def entries_of(
    cuts: Cuts, since: str, month: str, progress: Progress, *, summed_until: date | None = None
) -> Iterator[tuple[str, date, Posting]]:
    """With `summed_until`, the caller takes the days from the start of `since` to that one from their stored sums."""
    reader, first, last = _Reader(cuts), cuts.first_day(since), cuts.last_day(month)
    days = cuts.days(SUMMED, first, last)
    if summed_until:
        days = [(kind, day) for kind, day in days if not day_in(since, 1) <= day <= summed_until]

    def moves() -> Iterator[Move]:
        for done, (kind, day) in enumerate(days):
            progress(done, len(days))
            yield from cuts.moves(kind, day)
        for rare in (Reversal, DepositMoved):
            yield from moves_between(cuts.engine, rare, first, last)
        yield from moves_between(cuts.engine, CashCount, cuts.first_day(month), last)
        yield from moves_between(cuts.engine, Paper, cuts.first_day(month), last, holding="収入印紙")

    for move in moves():
        if since <= (counted := cuts.month_for(move.operation, move.posted)) <= month:
            for posting in reader.postings(move):
                yield counted, cuts.day_for(move.operation, move.posted), posting


class _Reader:
    def __init__(self, cuts: Cuts) -> None:
        self._work, self._cuts = cuts.work, cuts
        self._rates: dict[int, Decimal] = {}

    def postings(self, move: Move) -> Sequence[Posting]:
        """One, but for a bad debt, which is split by its tax rates."""
        posting = self._posting(move)
        if posting and posting.kind in ("write_off", "recovered"):
            return by_tax_rate(self._work, move.subject, move.fact, posting)
        return (posting,) if posting else ()

    def _posting(self, move: Move) -> Posting | None:
        office, fact = split_id(move.operation)[0], move.fact
        match fact:
            case Charge():
                refunds = self._history(move, RefundPaid) if fact.kind == "refund" else ()
                channel = next((one.channel for one in refunds if one.charge == fact.id), "") if refunds else ""
                return Posting(office, "charge", fact.kind, channel, self._rate(fact), 1, fact.yen, fact.tax)
            case Payment():
                return self._money(office, "receipt", move, fact)
            case Reduction():
                rate = self._rate(next(one for one in self._history(move, Charge) if one.id == fact.charge))
                return Posting(office, "reduction", fact.charge_kind, "", rate, 1, -fact.yen, -fact.tax)
            case Reversal() if self._first_reversals[fact.payment][1] == move.operation:
                return self._money(office, "reversal", move, fact)
            case DepositMoved() if fact.yen:
                return Posting(office, "deposit", fact.kind, fact.channel, None, 1, fact.yen, 0)
            case CashCount() if fact.change:
                return Posting(
                    office, "over_short", "over" if fact.change > 0 else "short", "", None, 1, fact.change, 0
                )
            case Paper() if duty := stamp_on(fact):
                return Posting(office, "stamp", str(duty), "", None, 1, duty, 0)
        return None

    def _money(self, office: int, flow: Flow, move: Move, fact: Payment | Reversal) -> Posting:
        if fact.channel != "bank_fee":
            return Posting(office, flow, fact.channel, "", None, 1, fact.signed, 0)
        # A fee that the seller bears may be taken as a discount on the sale (消費税法38条).
        rate = self._work.terms_of(self._work.edition_on(move.posted).id).tax_rate
        return taxed_part(Posting(office, flow, fact.channel, "", None, 1, fact.signed, 0), rate, fact.yen)

    def _history(self, move: Move, kind: type[F]) -> list[F]:
        return [cast("F", one.fact) for one in history_of_kinds(self._cuts.engine, move.subject, (kind,))]

    @cached_property
    def _first_reversals(self) -> dict[int, tuple[str, int]]:
        """Two offices may each reverse one payment before they hear of each other; it comes back once."""
        first: dict[int, tuple[str, int]] = {}
        for move in moves_between(self._cuts.engine, Reversal, date.min, date.max):
            payment, this = (
                cast("Reversal", move.fact).payment,
                (self._cuts.month_for(move.operation, move.posted), move.operation),
            )
            first[payment] = min(this, first.get(payment, this))
        return first

    def _rate(self, charge: Charge) -> Decimal | None:
        if not charge.taxed or charge.kind in NOT_SALES:
            return None
        edition = charge.edition or self._work.edition_on(charge.on).id
        if edition not in self._rates:
            self._rates[edition] = self._work.terms_of(edition).tax_rate
        return self._rates[edition]


def stamp_on(paper: Paper) -> int:
    """The duty is owed on the paper that was issued, so it is read from that paper's stamp box."""
    captions = (caption for block in paper.document.blocks if isinstance(block, Boxes) for caption in block.captions)
    return sum(int(found[1].replace(",", "")) for caption in captions if (found := _STAMP.fullmatch(caption)))
