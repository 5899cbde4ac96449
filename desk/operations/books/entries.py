"""Reads a stretch of the ledger as postings: the one source of month-end figures and of the journal."""

import re
from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from desk.base.months import day_in
from desk.model.arrears import RefundPaid
from desk.model.audit import Posted
from desk.model.books import CashCount, Flow, Posting
from desk.model.document import Boxes, Paper
from desk.model.facts import Fact
from desk.model.ids import split_id
from desk.model.money import Charge, DepositMoved, Payment, Reduction, Reversal
from desk.operations.books.accounting_months import Cuts
from desk.operations.core.progress import Progress
from desk.operations.core.work import Work

BALANCE_FLOWS: tuple[Flow, ...] = ("charge", "reduction", "receipt", "reversal")
NOT_SALES = ("old_bill", "refund", "recovered")  # kinds of charge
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

    Stamps and cash counts, which no balance depends on, are sure to be there only for the last month.
    """
    cuts, last = Cuts(work), day_in(month, 31)
    reader = _Reader(work, cuts)
    days = cuts.days((Charge, Reduction, Payment, Reversal, DepositMoved), cuts.first_day(since), last)
    days += cuts.days((Paper, CashCount), cuts.first_day(month), last)
    for done, (kind, day) in enumerate(days):
        progress(done, len(days))
        for counted, posted in cuts.counted(kind, day):
            if since <= counted <= month and (entry := reader.posting(posted)):
                yield counted, day, entry


class _Reader:
    def __init__(self, work: Work, cuts: Cuts) -> None:
        self._work = work
        self._rates: dict[int, Decimal] = {}
        self._refunds: dict[int, str] = {}
        self._first_reversals: dict[int, tuple[str, int]] = {}
        for kind, day in cuts.days((RefundPaid, Reversal), date(1900, 1, 1)):
            for month, posted in cuts.counted(kind, day):
                if isinstance(posted.fact, RefundPaid):
                    self._refunds[posted.fact.charge] = posted.fact.channel
                elif isinstance(posted.fact, Reversal):
                    # Two offices may each reverse one payment before they hear of each other; it comes back once.
                    this = month, posted.operation
                    self._first_reversals[posted.fact.payment] = min(
                        this, self._first_reversals.get(posted.fact.payment, this)
                    )

    def posting(self, posted: Posted[Fact]) -> Posting | None:
        office, fact = split_id(posted.operation)[0], posted.fact
        match fact:
            case Charge():
                channel = self._refunds.get(fact.id, "")
                return Posting(office, "charge", fact.kind, channel, self._rate(fact), 1, fact.yen, fact.tax)
            case Payment():
                return Posting(office, "receipt", fact.channel, "", None, 1, -fact.yen, 0)
            case Reduction():
                history = (earlier.fact for earlier in self._work.log.history(posted.subject))
                rate = self._rate(next(one for one in history if isinstance(one, Charge) and one.id == fact.charge))
                return Posting(office, "reduction", fact.charge_kind, "", rate, 1, -fact.yen, -fact.tax)
            case Reversal() if self._first_reversals[fact.payment][1] == posted.operation:
                return Posting(office, "reversal", fact.channel, "", None, 1, fact.yen, 0)
            case DepositMoved() if fact.yen:
                return Posting(office, "deposit", fact.kind, fact.channel, None, 1, fact.yen, 0)
            case CashCount() if fact.change:
                return Posting(
                    office, "over_short", "over" if fact.change > 0 else "short", "", None, 1, fact.change, 0
                )
            case Paper() if duty := stamp_on(fact):
                return Posting(office, "stamp", str(duty), "", None, 1, duty, 0)
        return None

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
