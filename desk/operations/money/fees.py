"""Charges that a clerk enters, and waiving any fee or late charge."""

from desk.base.refusal import Refusal, require_reason
from desk.model.money import GAS_KINDS, Charge
from desk.operations.core.guards import account_in, require_yen
from desk.operations.core.operation import manager_operation, operation
from desk.operations.core.work import Work
from desk.operations.money.charging import When, charge, reduce_charge
from desk.rules.book import net_charges

ENTERED_KINDS = ("paper_fee", "certificate_fee", "reading_fee", "work_fee", "test_fee", "item")


def listed_fee(work: Work, kind: str) -> int:
    """The amount that the terms name, or 0 where it is entered at cost."""
    return {"paper_fee": work.terms.fees.paper, "certificate_fee": work.terms.fees.certificate}.get(kind, 0)


@operation
def add_fee(work: Work, account_id: int, kind: str, yen: int, label: str = "", when: When = "next_bill") -> Charge:
    """An `item` is not gas (a repair, an alarm): it rides on the bill but can never lead to a stop."""
    account = account_in(work, account_id, "accepted", "active", "stopped", "closed")
    require_yen(yen)
    if kind == "item" and not label.strip():
        raise Refusal("blank", "Say what the charge is for; it is printed on the bill.", field="label")
    return charge(work, account, kind, yen, when, label=label.strip(), stoppable=kind != "item")


def forgoable(work: Work, account_id: int) -> list[Charge]:
    charges = net_charges(work.history(account_id)).values()
    return [net for net in charges if net.yen > 0 and net.kind not in ("refund", "recovered")]


@manager_operation
def forgo_charge(work: Work, account_id: int, charge_id: int, yen: int, reason: str) -> None:
    """Any part of any charge, gas included, that the company chooses not to ask for. The bill stays as issued."""
    net = next((net for net in forgoable(work, account_id) if net.id == charge_id), None)
    if net is None:
        raise Refusal("no_charge", "That is not a fee or late charge that is still standing.", field="charge")
    if not 0 < yen <= net.yen:
        raise Refusal("bad_amount", "Enter a number from {least:,} to {most:,}.", least=1, most=net.yen, field="yen")
    reduce_charge(work, work.account(account_id), net, yen, "waiver", require_reason(reason))


def waivable(work: Work, account_id: int) -> list[Charge]:
    return [net for net in forgoable(work, account_id) if net.kind not in GAS_KINDS]


@manager_operation
def waive_charge(work: Work, account_id: int, charge_id: int, reason: str) -> None:
    """If it has been paid already, that money becomes credit."""
    net = next((net for net in waivable(work, account_id) if net.id == charge_id), None)
    if net is None:
        raise Refusal("no_charge", "That is not a fee or late charge that is still standing.", field="charge")
    reduce_charge(work, work.account(account_id), net, net.yen, "waiver", require_reason(reason))
