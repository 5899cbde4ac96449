"""Money in, and putting it right."""

from collections.abc import Sequence
from datetime import date

from msgspec import Struct
from msgspec.structs import replace

from desk.base.months import shift_month
from desk.base.refusal import Refusal, require_reason
from desk.model.contract import ContractSet
from desk.model.document import Paper
from desk.model.money import CollectionFailed, DepositMoved, Payment, Reversal
from desk.operations.core.guards import account_in, day_until_today, require_yen
from desk.operations.core.links import links
from desk.operations.core.locks import require_open_day
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.money.charging import charge
from desk.operations.money.receipts import issue_receipt
from desk.operations.money.reconnection import clear_for_reconnection, needed_to_clear
from desk.rules.account import standing_bills
from desk.rules.book import standing_payments


class Taken(Struct, frozen=True):
    payment: Payment
    receipt: Paper
    change: int


@operation
def record_payment(
    work: Work,
    account_id: int,
    yen: int,
    on: date | None = None,
    channel: str = "cash",
    *,
    named: Sequence[int] = (),
    excused: bool = False,
    source: str = "",
    note: str = "",
    for_reconnection: bool = False,
) -> Payment:
    """It counts from `on`, however late it is entered. It goes to the `named` debts, then to the oldest.

    `for_reconnection`: if it is all that a stopped account needs, it goes to the bills due and the fee instead.
    """
    account = account_in(work, account_id, "accepted", "active", "stopped", "closed")
    require_yen(yen)
    on = day_until_today(work, on)
    if for_reconnection and 0 < needed_to_clear(work, account, on) <= yen:
        named = clear_for_reconnection(work, account, on)
    payment = Payment(work.new_id(), on, yen, channel, tuple(named), excused, source, note)
    if payment.on < min(account.applied_on, account.opened_on or date.max):
        raise Refusal("before_contract", "{day} is before this contract began.", day=payment.on, field="on")
    reaches_back = account.needs_history(payment)
    work.add(account_id, payment)
    for follow in links().after_payment_in_the_past if reaches_back else ():
        follow(work, account, payment)
    return payment


@operation
def take_payment(
    work: Work,
    account_id: int,
    yen: int,
    tendered: int | None = None,
    on: date | None = None,
    channel: str = "cash",
    *,
    named: Sequence[int] = (),
    excused: bool = False,
    for_reconnection: bool = False,
) -> Taken:
    """At the counter, with a receipt. What exceeds the debts is kept as credit."""
    if tendered is not None and tendered < yen:
        raise Refusal("short", "The money handed over is less than the payment.", field="tendered")
    payment = record_payment(
        work, account_id, yen, on, channel, named=named, excused=excused, for_reconnection=for_reconnection
    )
    return Taken(payment, issue_receipt(work, work.account(account_id), payment), (tendered or yen) - yen)


@operation
def reverse_payment(work: Work, account_id: int, payment_id: int, reason: str) -> Reversal:
    payment = next((paid for paid in standing_payments(work.history(account_id)) if paid.id == payment_id), None)
    if payment is None:
        raise Refusal("no_payment", "That payment has already been reversed.", field="payment")
    require_open_day(work, payment_id)
    return take_back(work, account_id, payment, require_reason(reason))


def take_back(work: Work, account_id: int, payment: Payment, reason: str) -> Reversal:
    """For operations to call, where a bank's word or a rule decides it."""
    reversal = Reversal(payment.id, work.today, payment.yen, payment.channel, reason)
    work.add(account_id, reversal)
    if payment.channel == "deposit":  # a set-off: the money is the customer's deposit again
        work.add(account_id, DepositMoved(work.new_id(), work.today, payment.yen, "set_off", "deposit"))
    for follow in links().after_reversal:
        follow(work, work.account(account_id), payment)
    return reversal


@operation
def record_failed_collection(work: Work, account_id: int, bill_id: int, reason: str = "") -> None:
    """A bill's first debit or card charge failed. Recording it again, or a failed retry, adds nothing."""
    account, failures = work.account(account_id), work.facts(CollectionFailed, account_id)
    bill = next((bill for bill in standing_bills(work.history(account_id)).values() if bill.root == bill_id), None)
    if bill is None or bill.method not in ("debit", "card"):
        raise Refusal("no_bill", "That is not a standing bill paid by debit or card.", field="bill")
    if any(failure.bill == bill_id for failure in failures):
        return
    month, rules = bill.period.month, work.terms_of(bill.edition).payment
    work.add(account_id, CollectionFailed(bill_id, month, work.today, reason))
    for extra in bill.extras:
        if extra.kind == "debit_discount":
            charge(work, account, "debit_recovery", -extra.yen, "next_bill", about=bill_id)

    failed = {failure.month for failure in failures}
    running = all(shift_month(month, -back) in failed for back in range(1, rules.debit_failures_to_slip))
    to_slip = rules.card_failure_to_slip if bill.method == "card" else bool(rules.debit_failures_to_slip) and running
    if to_slip and account.contract.method == bill.method:
        work.add(account_id, ContractSet(replace(account.contract, method="slip"), "振替・決済の不能"))
