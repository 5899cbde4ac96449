"""Handing credit back, and giving up a debt."""

from datetime import date

from desk.base.display import long_date, yen
from desk.base.language import in_japanese
from desk.base.refusal import Refusal, require_reason
from desk.model.arrears import RefundPaid, WrittenOff
from desk.model.document import Boxes, Highlight, Pairs, Paper
from desk.model.money import Payment
from desk.model.names import CHANNELS, name_of
from desk.operations.core.dates import require_true_date
from desk.operations.core.guards import account_in, require_yen
from desk.operations.core.links import settle
from desk.operations.core.operation import manager_operation
from desk.operations.core.work import Work
from desk.operations.money.charging import charge
from desk.operations.printing.letters import filled, issue_letter
from desk.rules.account import Account
from desk.rules.book import Debt


def past_hope(account: Account, today: date) -> list[Debt]:
    """What may be written off."""
    return [*account.book.frozen, *(debt for debt in account.book.debts if debt.due < today)]


def refundable(account: Account) -> int:
    """The credit, less the charges that wait for the next bill."""
    return max(0, -account.book.balance)


@manager_operation
def refund_credit(work: Work, account_id: int, amount: int, channel: str = "cash", reason: str = "") -> Paper:
    account = work.account(account_id)
    require_yen(amount)
    work.unsettled.add(account_id)
    settle(work)
    if amount > refundable(account):
        raise Refusal("above_credit", "At most {most:,} yen can be refunded.", most=refundable(account), field="yen")
    made = charge(work, account, "refund", amount, "now", taxed=False, stoppable=False)
    work.add(account_id, RefundPaid(made.id, work.today, amount, channel, reason))
    with in_japanese():
        details = filled(
            ("ご返金の方法", name_of(CHANNELS, channel)),
            ("理由", reason),
            ("ご使用場所", account.premises.full_address),
            ("ご返金後のお預り金", yen(account.book.credit)),
        )
        headline = Highlight((("ご返金額", yen(amount)), ("ご返金日", long_date(work.today))))
        return issue_letter(work, account, "refund", (headline, Pairs(details), Boxes(("お客さま受領印",))), made.id)


@manager_operation
def write_off(work: Work, account_id: int, reason: str, amount: int | None = None, debt_id: int = 0) -> Payment:
    """What is past its due date or frozen: all of it, one debt, or an `amount` of the oldest.

    Money that comes afterwards takes the write-off back by as much.
    """
    require_true_date(work)
    if work.account(account_id).status == "stopped":
        raise Refusal("wrong_status", "Close or terminate a stopped contract before its debt is written off.")
    account, reason = account_in(work, account_id, "active", "closed"), require_reason(reason)
    debts = [debt for debt in past_hope(account, work.today) if debt_id in (0, debt.id)]
    if not debts:
        raise Refusal("not_overdue", "Nothing is overdue on this account.")
    if account.deposit:
        raise Refusal("deposit_held", "A deposit is held. Set it off against the overdue bills first.")
    owed, named = sum(debt.owed for debt in debts), tuple(debt.id for debt in debts)
    if amount is not None and not 0 < amount <= owed:
        raise Refusal("bad_amount", "Enter a number from {least:,} to {most:,}.", least=1, most=owed, field="yen")
    owed = amount or owed
    payment = Payment(work.new_id(), work.today, owed, "write_off", named, excused=True, note=reason)
    work.add(account_id, WrittenOff(payment.id, work.today, owed, reason, work.actor.name), payment)
    return payment
