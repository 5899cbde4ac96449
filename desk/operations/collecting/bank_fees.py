"""The bank's fee, which some senders take off a transfer and the company may choose to bear."""

from desk.base.refusal import Refusal
from desk.model.ids import COMPANY
from desk.model.money import Payment
from desk.model.statements import TransferFeeRule
from desk.operations.core.operation import manager_operation
from desk.operations.core.work import Work
from desk.operations.money.payments import record_payment, take_back
from desk.rules.account import Account
from desk.rules.book import standing_payments

_MOST = 2_000


@manager_operation
def set_transfer_fee_rule(work: Work, up_to: int) -> None:
    """0 ends it."""
    if not 0 <= up_to <= _MOST:
        raise Refusal("out_of_range", "Enter a number from {least:,} to {most:,}.", least=0, most=_MOST, field="up_to")
    work.add(COMPANY, TransferFeeRule(up_to))


def fee_borne(work: Work, yen: int, *asked: int) -> int:
    """By how much a transfer falls short of the nearest of these sums, if the rule covers that."""
    rule = work.record(TransferFeeRule)
    short = min((amount - yen for amount in asked if amount >= yen), default=0)
    return short if rule and short <= rule.up_to and short < yen else 0


def bear_fee(work: Work, account_id: int, payment: Payment, fee: int) -> None:
    record_payment(work, account_id, fee, payment.on, "bank_fee", named=payment.named, source=_source(payment))


def take_back_fee(work: Work, account: Account, reversed_payment: Payment) -> None:
    for fee in standing_payments(work.history(account.id)):
        if fee.source == _source(reversed_payment):
            take_back(work, account.id, fee, "振込の取消")


def _source(payment: Payment) -> str:
    return f"fee:{payment.id}"
