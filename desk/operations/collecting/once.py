"""Counts each line of a bank's or agent's file once, whichever offices read it and in whatever order.

Offices that cannot reach each other may both enter a line. Once their facts meet, this appends the difference.
"""

from collections import defaultdict
from collections.abc import Iterable

from msgspec.structs import replace

from desk.model.collection import StoreNotice
from desk.model.money import Payment, Reversal
from desk.operations.work import Work
from desk.rules.book import standing_payments

_CANCELLED = "コンビニ収納の速報取消"
_TWICE = "同じ入金の二重計上"
_FROM_FILES = ("debit:", "card:", "store:", "transfer:")


def merged(notices: Iterable[StoreNotice]) -> StoreNotice:
    """All that was heard of one payment. The remitted amount is the true one."""
    known = sorted(notices, key=lambda notice: "confirmed" not in notice.heard)
    return replace(known[0], heard=tuple(sorted({kind for notice in known for kind in notice.heard})))


def count_once(work: Work, account_id: int) -> None:
    """A second run adds nothing. A payment that a person reversed stays reversed."""
    history = work.history(account_id)
    standing: dict[str, list[Payment]] = defaultdict(list)
    for payment in sorted(standing_payments(history), key=lambda payment: payment.id):
        if payment.source.startswith(_FROM_FILES):
            standing[payment.source].append(payment)
    for payments in standing.values():
        _reverse(work, account_id, payments[1:], _TWICE)

    notices: dict[str, list[StoreNotice]] = defaultdict(list)
    for notice in work.facts(StoreNotice, account_id):
        notices[notice.source].append(notice)
    by_hand = {
        fact.payment for fact in history if isinstance(fact, Reversal) and fact.reason not in (_CANCELLED, _TWICE)
    }
    for source, known in notices.items():
        notice = merged(known)
        if notice != known[-1]:
            work.add(account_id, notice)
        if not notice.stands:
            _reverse(work, account_id, standing[source][:1], _CANCELLED)
        elif not standing[source]:
            earlier = [fact for fact in history if isinstance(fact, Payment) and fact.source == source]
            if earlier and not any(payment.id in by_hand for payment in earlier):
                work.add(account_id, replace(earlier[0], id=work.new_id()))


def _reverse(work: Work, account_id: int, payments: Iterable[Payment], reason: str) -> None:
    work.add(account_id, *(Reversal(paid.id, work.today, paid.yen, paid.channel, reason) for paid in payments))
