"""Marks a function as something a member of staff does.

An operation takes the work as its first argument, so one can call another inside the same transaction. It is all or
nothing, and late charges and warnings have followed its money by the time it returns.
"""

from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar

from desk.base.language import phrase
from desk.base.refusal import Refusal
from desk.model.audit import Role
from desk.model.staff import Admitted, SignedIn, StaffMember
from desk.operations.core.forgiving import require_money_behind
from desk.operations.core.links import settle
from desk.operations.core.work import Work

P = ParamSpec("P")
T = TypeVar("T")
_NEEDS_MANAGER = phrase("This needs a manager.")


def operation(function: Callable[Concatenate[Work, P], T]) -> Callable[Concatenate[Work, P], T]:
    @wraps(function)
    def run(work: Work, /, *args: P.args, **kwargs: P.kwargs) -> T:
        require_writer(work)
        work.kind = work.kind or function.__name__
        start = len(work.added)
        work.depth += 1
        try:
            with work.attempt():
                result = function(work, *args, **kwargs)
                settle(work)
                if work.depth == 1 and not work.scratch and role_of(work) == "clerk":
                    require_money_behind(work, work.added[start:])
        finally:
            work.depth -= 1
        return result

    return run


def manager_operation(function: Callable[Concatenate[Work, P], T]) -> Callable[Concatenate[Work, P], T]:
    @wraps(function)
    def run(work: Work, /, *args: P.args, **kwargs: P.kwargs) -> T:
        require_manager(work)
        return function(work, *args, **kwargs)

    return operation(run)


def require_writer(work: Work) -> None:
    """For a write that is not an operation, such as merging another office's work."""
    if not work.scratch and role_of(work) == "reader":
        raise Refusal("read_only_user", "Your account may look but not change anything.")


def require_manager(work: Work, why: str = _NEEDS_MANAGER) -> None:
    """Anyone may preview an operation. Outside one it holds in `Desk.read` too, which is how exports are guarded."""
    previewing = work.scratch and work.kind
    if not previewing and role_of(work) != "manager":
        raise Refusal("manager_only", why)


def role_of(work: Work) -> Role:
    """As the ledger has it now, so that a change of role or a removal reaches windows that are already open."""
    actor = work.actor
    if isinstance(actor, Admitted) or not work.records(StaffMember):
        return actor.role
    member = member_with(work, actor.issue) if isinstance(actor, SignedIn) else None
    if not isinstance(actor, SignedIn) or member is None:
        raise Refusal("sign_in", "This ledger has staff accounts. Sign in first.")
    approver = member_with(work, actor.approver) if actor.approver and member.role == "clerk" else None
    return "manager" if approver and approver.role == "manager" else member.role


def member_with(work: Work, issue: int) -> StaffMember | None:
    return next((one for one in work.records(StaffMember).values() if one.issue == issue and one.active), None)
