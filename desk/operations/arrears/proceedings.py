"""Stops on other grounds, and termination by the company. Their letters are in `warnings`."""

from datetime import date
from typing import Literal

from desk.base.language import phrase
from desk.base.refusal import Refusal, require_reason
from desk.model.arrears import ProceedingEnded, ProceedingOpened
from desk.model.billing import Bill
from desk.model.contract import LIVE
from desk.model.document import Paper
from desk.operations.arrears.policy import timetable
from desk.operations.arrears.stop_guards import live_proceeding, open_proceeding_of, require_no_unknown_money
from desk.operations.arrears.stop_letters import issue_ground_notice
from desk.operations.contracts.applications import other_arrears
from desk.operations.contracts.closing import close_contract
from desk.operations.core.guards import account_in
from desk.operations.core.operation import manager_operation, operation, require_manager
from desk.operations.core.work import Work
from desk.operations.metering.readings import Indexes
from desk.rules.account import Account
from desk.rules.book import Debt
from desk.rules.grounds import OWN_DEBTS, grounds_for, require_ripe


@operation
def open_proceeding(
    work: Work, account_id: int, aim: Literal["stop", "termination"], ground: str, reason: str, other: int = 0
) -> ProceedingOpened:
    """`other` is the same customer's contract whose debt is the ground."""
    account = account_in(work, account_id, *LIVE)
    if ground not in grounds_for(work.terms, aim, stopped=account.status == "stopped"):
        raise Refusal("no_ground", "These terms do not allow this on that ground.", field="ground")
    other = other if ground == "other_contract" else account_id if ground in OWN_DEBTS else 0
    bills = _own_debts(work, account, ground) if ground in OWN_DEBTS else ()
    if ground == "other_contract":
        if all(owing.id != other for owing, _ in other_arrears(work, account.customer, account_id)):
            raise Refusal("not_overdue", "Choose another contract of this customer that is overdue.", field="other")
        bills = tuple(debt.id for debt in work.account(other).book.overdue(work.today))
    if any(
        (one.opened.aim, one.opened.ground, one.opened.other) == (aim, ground, other)
        for one in account.arrears.proceedings
    ):
        raise Refusal("already_open", "A proceeding on that ground is already open.", field="ground")
    opened = ProceedingOpened(work.new_id(), work.today, aim, ground, require_reason(reason), other, bills)
    work.add(account_id, opened)
    return opened


def overdue_works(account: Account, today: date) -> list[Debt]:
    return [debt for debt in account.book.debts if debt.charge.kind == "gas_work" and debt.due < today]


def _own_debts(work: Work, account: Account, ground: str) -> tuple[int, ...]:
    """A works contribution is never proposed: only a manager makes a case of it."""
    if ground == "works":
        require_manager(work, phrase("A case over a works contribution needs a manager."))
    debts = overdue_works(account, work.today) if ground == "works" else account.book.overdue(work.today)
    if not debts:
        raise Refusal("not_overdue", "Nothing is overdue on this account.", field="ground")
    return tuple(debt.id for debt in debts)


@operation
def end_proceeding(work: Work, account_id: int, proceeding_id: int, reason: str) -> None:
    """Its ground is gone or given up. A supply stopped on it goes on the list to reconnect."""
    open_proceeding_of(work.account(account_id), proceeding_id)
    work.add(account_id, ProceedingEnded(proceeding_id, work.today, require_reason(reason)))


@manager_operation
def terminate(
    work: Work,
    account_id: int,
    proceeding_id: int,
    indexes: Indexes | None = None,
    *,
    rollover: bool = False,
    confirmed: bool = False,
) -> list[Paper | Bill]:
    """Returns the notice and any final bill. A stopped supply needs no indexes: nothing is billed after its stop."""
    account = account_in(work, account_id, *LIVE)
    proceeding = live_proceeding(work, account, proceeding_id, work.today)
    if proceeding.opened.aim != "termination":
        raise Refusal("wrong_aim", "This proceeding is for a stop, not a termination.")
    require_ripe(proceeding, timetable(work), work.today)
    require_no_unknown_money(work, account, proceeding.opened.ground, confirmed=confirmed)
    notice = issue_ground_notice(work, account, proceeding.opened, proceeding_id, work.today)
    work.add(
        account_id, *[ProceedingEnded(one.opened.id, work.today, "terminated") for one in account.arrears.proceedings]
    )
    bills = close_contract(
        work, account_id, indexes, reason="当社からの解除", rollover=rollover, confirmed=confirmed, stays=True
    )
    return [notice, *bills]
