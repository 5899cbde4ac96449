"""Moves money that was entered on the wrong account."""

from desk.base.language import in_japanese, tr
from desk.base.refusal import Refusal, require_reason
from desk.model.document import Paper
from desk.model.money import MONEY_CHANNELS, Payment
from desk.operations.collecting.reported_money import suspense_of
from desk.operations.collecting.suspense_payments import item_of
from desk.operations.collecting.transfers import place
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.money.payments import record_payment, reverse_payment
from desk.operations.money.receipts import issue_receipt
from desk.rules.book import standing_payments
from desk.rules.clashes import is_reentry


def movable(work: Work, account_id: int) -> list[Payment]:
    """The latest first. A set-off or write-off belongs to its account."""
    payments = reversed(standing_payments(work.history(account_id)))
    return [paid for paid in payments if paid.channel in MONEY_CHANNELS]


@operation
def move_payment(work: Work, account_id: int, payment_id: int, to_account: int, reason: str) -> list[Paper]:
    """It keeps its day and channel, so late charges and warnings follow on both accounts. Returns any new receipt."""
    payment = next((paid for paid in movable(work, account_id) if paid.id == payment_id), None)
    if payment is None:
        raise Refusal("no_payment", "That payment has already been reversed.", field="payment")
    if to_account == account_id:
        raise Refusal("no_change", "Nothing has been changed.")
    reason, source, target = require_reason(reason), work.account(account_id), work.account(to_account)
    with in_japanese():
        away = tr("Moved to {number}: {reason}", number=target.number, reason=reason)
        note = tr("Moved from {number}", number=source.number)
    reverse_payment(work, account_id, payment_id, away)
    if payment.source and suspense_of(work, item_of(payment)):
        place(work, item_of(payment), to_account, payment.yen)
        return []
    with work.evidenced():
        moved = record_payment(
            work, to_account, payment.yen, payment.on, payment.channel, source=payment.source, note=note
        )
    by_hand = not payment.source or is_reentry(payment)
    return [issue_receipt(work, target, moved)] if by_hand and payment.channel in ("cash", "door") else []
