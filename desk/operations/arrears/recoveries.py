"""Money that comes after a write-off."""

from msgspec.structs import replace

from desk.model.arrears import WrittenOff
from desk.model.facts import Fact
from desk.model.money import Reversal
from desk.operations.core.work import Work
from desk.operations.money.charging import charge, reduce_charge
from desk.operations.money.late_charges import write_offs
from desk.rules.account import Account
from desk.rules.book import Debt, net_charges, replay, standing_payments


def follow_write_offs(work: Work, account: Account, history: list[Fact], paid_off: list[Debt]) -> None:
    """Only once the earlier steps have nothing more to add."""
    if account.arrears.written_off and account.id not in work.unsettled:
        recover_written_off(work, account)


def recover_written_off(work: Work, account: Account) -> None:
    """The company gave the debt up in its books, not to the customer, so money left over is not theirs to have back.

    It is taken by a charge of its own. Reopening the old bills would draw later payments to them, and make the bills
    that those had paid late.
    """
    _keep_write_offs_to_their_debts(work, account)
    history = work.history(account.id)
    recovered = [net for net in net_charges(history).values() if net.kind == "recovered" and net.yen]
    lost = sum(write_offs(history).values()) - sum(net.yen for net in recovered)
    if (found := min(lost, -account.book.balance)) > 0:
        charge(work, account, "recovered", found, "now", taxed=False, stoppable=False)
    # Where that money or the write-off itself has since been reversed, so is the recovery.
    unpaid = account.book.owed_on(net.id for net in recovered)
    excess = max(unpaid, -lost)
    for net in reversed(recovered):
        if (part := min(net.yen, excess)) > 0:
            excess -= part
            reduce_charge(work, account, net, part, "correction", "")


def _keep_write_offs_to_their_debts(work: Work, account: Account) -> None:
    """Where less turns out to have been owed, the write-off shrinks: it is no money, and must pay no other bill."""
    history = work.history(account.id)
    book, paid_off = replay(history)
    approvals = {fact.payment: fact for fact in history if isinstance(fact, WrittenOff)}
    for payment in (one for one in standing_payments(history) if one.id in approvals):
        others = (
            one
            for one in (*paid_off, *book.all_debts)
            if one.id not in payment.named and one.charge.kind != "recovered"
        )
        if strayed := sum(part.yen for debt in others for part in debt.parts if part.payment == payment.id):
            work.add(account.id, Reversal(payment.id, work.today, payment.yen, payment.channel, "償却した料金の減額"))
            if left := payment.yen - strayed:
                smaller = replace(payment, id=work.new_id(), yen=left)
                work.add(account.id, replace(approvals[payment.id], payment=smaller.id, yen=left), smaller)
