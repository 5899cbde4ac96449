"""Makes a store payment follow its notices, whichever offices read them and in whatever order."""

from collections import defaultdict
from collections.abc import Iterable

from msgspec.structs import replace

from desk.model.collection import StoreNotice
from desk.model.money import Payment, Reversal
from desk.operations.core.work import Work
from desk.rules.book import standing_payments

_CANCELLED = "コンビニ収納の速報取消"


def merged(notices: Iterable[StoreNotice]) -> StoreNotice:
    """All that was heard of one payment. The remitted amount is the true one."""
    known = sorted(notices, key=lambda notice: "confirmed" not in notice.heard)
    return replace(known[0], heard=tuple(sorted({kind for notice in known for kind in notice.heard})))


def follow_notices(work: Work, account_id: int) -> None:
    """A second run adds nothing. A payment that a person reversed stays reversed."""
    notices: dict[str, list[StoreNotice]] = defaultdict(list)
    for notice in work.facts(StoreNotice, account_id):
        notices[notice.source].append(notice)
    history = work.history(account_id) if notices else []
    standing = standing_payments(history)
    for source, known in notices.items():
        notice = merged(known)
        if notice != known[-1]:
            work.add(account_id, notice)
        payments = {fact.id: fact for fact in history if isinstance(fact, Payment) and fact.source == source}
        reversals = [fact for fact in history if isinstance(fact, Reversal) and fact.payment in payments]
        counted = [payment for payment in standing if payment.id in payments]
        if not notice.stands:
            work.add(
                account_id, *(Reversal(paid.id, work.today, paid.yen, paid.channel, _CANCELLED) for paid in counted)
            )
        elif not counted and reversals and reversals[-1].reason == _CANCELLED:
            work.add(account_id, replace(payments[reversals[-1].payment], id=work.new_id()))
