"""Makes an item of the suspense list follow the payments that came of it, whichever ledgers entered or reversed them."""

from itertools import count

from msgspec.structs import replace

from desk.base.language import in_japanese, tr
from desk.model.audit import Posted
from desk.model.collection import MoneyReview, Placed, StoreNotice, Suspense
from desk.model.ids import COMPANY
from desk.model.money import Payment
from desk.operations.collecting.store_notices import merged
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.book import standing_payments
from desk.rules.clashes import second_entries


def item_of(payment: Payment) -> str:
    """The source of the item that it would have come from."""
    return payment.source.partition("#")[0]


@operation
@in_japanese()
def follow_placings(work: Work, source: str) -> None:
    """Only the office that holds the item writes it, so that no office's version hides another's. Safe to repeat."""
    held = work.queries.record(Suspense, COMPANY, source)
    if held is None or held.office != work.site.site or _is_cancelled(work, held):
        return
    entered, turns = _entered(work, held)
    placed = tuple(Placed(one.subject, one.fact.id, one.fact.yen) for one in entered if _counts(work, one))
    now = replace(held, placed=placed, turns=turns)
    notices = [posted.fact for posted in work.log.tagged(StoreNotice, source)]
    if notices and not merged(notices).stands:
        now = replace(now, dismissed=tr("Withdrawn by the store"))
    if now != held:
        work.add(COMPANY, now)
    excess, review = sum(part.yen for part in placed) - held.yen, f"{source}:{'+'.join(str(p.payment) for p in placed)}"
    if excess > 0 and not work.queries.record(MoneyReview, COMPANY, review):
        numbers = "、".join(dict.fromkeys(work.account(part.account).number for part in placed))
        note = tr(
            "Two ledgers placed this money, and more was placed than came. Reverse the excess: {numbers}",
            numbers=numbers,
        )
        work.add(COMPANY, MoneyReview(review, "money_review", work.today, excess, f"{held.payer} {note}"))


def _is_cancelled(work: Work, held: Suspense) -> bool:
    added = (fact for _, fact in work.added if isinstance(fact, Suspense) and fact.source == held.source)
    return any(version.cancelled for version in (held, *added))


def return_to_suspense(work: Work, account: Account, reversed_payment: Payment) -> None:
    """Money that was placed on the wrong account is still in the bank, and must be placed again."""
    if reversed_payment.source:
        follow_placings(work, item_of(reversed_payment))


def _entered(work: Work, held: Suspense) -> tuple[list[Posted[Payment]], int]:
    """With the number of turns in which a transfer has been placed, in this ledger or another."""
    entered = list(work.log.tagged(Payment, held.source))
    for turn in count():
        found = list(work.log.tagged(Payment, f"{held.source}#{turn}"))
        if not found and turn >= held.turns:
            break
        entered += found
    return entered, turn


def _counts(work: Work, posted: Posted[Payment]) -> bool:
    history = work.history(posted.subject)
    return posted.fact in standing_payments(history) and posted.fact not in second_entries(history)
