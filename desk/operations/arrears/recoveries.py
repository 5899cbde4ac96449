"""Money that comes after a write-off. `settle` calls it."""

from desk.model.facts import Fact
from desk.operations.charging import charge, reduce_charge
from desk.operations.work import Work
from desk.rules.account import Account
from desk.rules.book import net_charges, standing_payments


def write_offs(history: list[Fact]) -> dict[int, int]:
    """The yen of each that stands, by its payment."""
    return {paid.id: paid.yen for paid in standing_payments(history) if paid.channel == "write_off"}


def recover_written_off(work: Work, account: Account, history: list[Fact]) -> None:
    """The company gave the debt up in its books, not to the customer, so money left over is not theirs to have back.

    It is taken by a charge of its own. Reopening the old bills would draw later payments to them, and make the bills
    that those had paid late.
    """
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
