"""The tax in a bad debt is deducted, and is due again on what is recovered (消費税法39条1項, 3項)."""

from collections import Counter
from decimal import Decimal
from fractions import Fraction

from msgspec.structs import replace

from desk.model.books import Posting
from desk.model.facts import Fact
from desk.model.money import Charge, Payment, Reversal
from desk.operations.core.work import Work
from desk.rules.book import net_charges, replay
from desk.rules.tax import tax_contained

Shares = dict[Decimal | None, Fraction]  # by tax rate; None for what bore no tax


def by_tax_rate(work: Work, account_id: int, fact: Fact, whole: Posting) -> list[Posting]:
    """A write-off, its reversal or a recovery, in the proportions of the debts that were given up."""
    history = [posted.fact for posted in work.log.history(account_id)]
    own = fact.id if isinstance(fact, Payment) else fact.payment if isinstance(fact, Reversal) else None
    shares: Shares = {}
    for at, one in enumerate(history if own else history[: history.index(fact)]):
        if isinstance(one, Payment) and one.channel == "write_off" and own in (None, one.id):
            for rate, share in _given_up(work, history[: at + 1], one).items():
                shares[rate] = shares.get(rate, Fraction()) + share
    total, amounts = sum(shares.values()), Counter[Decimal | None]()
    for rate, share in shares.items():
        amounts[rate] = int(abs(whole.yen) * share / total) if total else 0
    amounts[max(shares, key=shares.__getitem__, default=None)] += abs(whole.yen) - amounts.total()
    parts = [taxed_part(whole, rate, yen) for rate, yen in amounts.items() if yen] or [whole]
    return [replace(part, count=0) if at else part for at, part in enumerate(parts)]


def taxed_part(whole: Posting, rate: Decimal | None, yen: int) -> Posting:
    sign = -1 if whole.yen < 0 else 1
    return replace(whole, rate=rate, yen=sign * yen, tax=sign * tax_contained(yen, rate) if rate else 0)


def _given_up(work: Work, history: list[Fact], write_off: Payment) -> Shares:
    (book, paid_off), charges = replay(history), net_charges(history)
    shares: Shares = {}
    for debt in (*paid_off, *book.all_debts):
        lost = sum(part.yen for part in debt.parts if part.payment == write_off.id)
        carried = (charges[line] for line in debt.charge.carries if charges[line].stoppable)
        for line in (debt.charge, *carried) if lost else ():
            rate = _rate(work, line)
            shares[rate] = shares.get(rate, Fraction()) + Fraction(line.yen * lost, debt.amount)
    return shares


def _rate(work: Work, charge: Charge) -> Decimal | None:
    """An earlier system's bill was for gas too."""
    if not charge.taxed and charge.kind != "old_bill":
        return None
    return work.terms_of(charge.edition or work.edition_on(charge.on).id).tax_rate
