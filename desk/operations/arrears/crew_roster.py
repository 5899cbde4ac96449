"""The crews, the papers that they carry to the door, and accounting for their receipts afterwards."""

from collections.abc import Sequence
from datetime import date

from msgspec.structs import replace

from desk.base.language import phrase
from desk.base.parsing import narrow
from desk.base.refusal import Refusal, require_reason
from desk.model.arrears import CrewOrdered
from desk.model.audit import Posted
from desk.model.crews import Crew, DoorReceipt
from desk.model.document import Paper
from desk.model.ids import COMPANY
from desk.model.money import Payment
from desk.operations.arrears.door_papers import issue_door_notice, issue_door_receipt
from desk.operations.core.operation import operation, require_manager
from desk.operations.core.work import Work
from desk.operations.money.payments import record_payment
from desk.rules.reconnection import reconnection_price
from desk.store.debtors import debtor_ids


def crews(work: Work) -> list[Crew]:
    """This office's, while they work."""
    own = (crew for crew in work.records(Crew).values() if crew.office == work.site.site and not crew.retired)
    return sorted(own, key=lambda crew: crew.id)


def crew_name(work: Work, crew_id: int) -> str:
    """With its phone number; blank for none."""
    return str(work.record(Crew, str(crew_id)) or "")


def chosen_crew(work: Work, crew_id: int) -> int:
    """An office with a single crew need not name it."""
    ids = [crew.id for crew in crews(work)]
    if crew_id and crew_id not in ids:
        raise Refusal("no_crew", "That crew no longer works for this office.", field="crew")
    return crew_id or (ids[0] if len(ids) == 1 else 0)


@operation
def set_crews(work: Work, listed: Sequence[tuple[str, str]]) -> None:
    """By name and phone. One that is left out is retired, and keeps its name on past orders."""
    wanted = {name.strip(): narrow(phone) for name, phone in listed}
    if len(wanted) < len(listed) or not all((*wanted, *wanted.values())):
        raise Refusal("blank", "Give each crew a name of its own and a phone number.", field="crews")
    known = {crew.name: crew for crew in crews(work)}
    work.add(COMPANY, *(replace(crew, retired=True) for name, crew in known.items() if name not in wanted))
    for name, phone in wanted.items():
        if name not in known or known[name].phone != phone:
            work.add(COMPANY, Crew(known[name].id if name in known else work.new_id(), work.site.site, name, phone))


@operation
def equip_crews(work: Work) -> list[Paper]:
    """For today's checked orders, once each: a stop's notice for the door, and a receipt where money may be taken."""
    papers = []
    accounts = work.accounts(debtor_ids(work.queries.engine, work.today, ("morning_check", "crew_result")))
    for account in sorted(accounts, key=lambda one: (one.arrears.order and one.arrears.order.crew, one.premises.route)):
        order = account.arrears.order
        if not (order and account.arrears.order_checked) or order.day != work.today or account.home != work.site.site:
            continue
        made = {paper.document.kind for paper in work.facts(Paper, account.id) if paper.about == order.id}
        if made - {"reconnection_visit"}:
            continue
        crew, ground = crew_name(work, order.crew), account.arrears.proceeding(order.proceeding)
        if order.job == "stop":
            papers.append(issue_door_notice(work, account, order, crew))
            collects = not ground or bool(ground.opened.bills)
        else:
            collects = bool(reconnection_price(account, work.terms, work.today).needed)
        if collects:
            papers.append(issue_door_receipt(work, account, order, crew))
            work.add(account.id, DoorReceipt(papers[-1].id, order.id, order.day, order.crew))
    return papers


def door_receipts(work: Work, since: date) -> list[Posted[DoorReceipt]]:
    """This office's: all that are still out, then the others since that day, in the order of their numbers."""
    found = [one for one in work.queries.records(DoorReceipt) if one.fact.state == "out" or one.fact.day >= since]
    homes = {account.id: account.home for account in work.accounts([one.subject for one in found])}
    own = (one for one in found if homes[one.subject] == work.site.site)
    return sorted(own, key=lambda one: (one.fact.state != "out", one.fact.paper))


def use_door_receipt(work: Work, account_id: int, order: CrewOrdered, payment: Payment) -> None:
    """The money of that visit came with its stub."""
    for receipt in work.records(DoorReceipt, account_id).values():
        if receipt.order == order.id and receipt.state == "out":
            work.add(account_id, replace(receipt, state="used", payment=payment.id, yen=payment.yen))


@operation
def account_for_receipt(work: Work, account_id: int, paper: int, yen: int = 0, lost: str | None = None) -> None:
    """It came back unused, or as a stub for `yen`. Only a manager accepts that it was `lost`, with the reason."""
    receipt = work.record(DoorReceipt, str(paper), account_id)
    if receipt is None or receipt.state != "out":
        raise Refusal("no_review", "Somebody has already dealt with this.")
    if lost is not None:
        require_manager(work, phrase("Accepting that a receipt was lost needs a manager."))
        receipt = replace(receipt, state="lost", note=require_reason(lost))
    else:
        receipt = replace(receipt, state="used" if yen else "unused")
    if yen:
        paid = record_payment(work, account_id, yen, min(receipt.day, work.today), "door")
        receipt = replace(receipt, payment=paid.id, yen=yen)
    work.add(account_id, receipt)
