"""Moves accounts from one home office to another."""

from collections.abc import Sequence

from desk.base.refusal import Refusal, require_reason
from desk.model.contract import HomeSet
from desk.model.ids import HEAD_OFFICE
from desk.model.offices import TakenOver
from desk.operations.branches.reconciling import reconcile
from desk.operations.core.desk import Desk
from desk.operations.core.offices import office_name, open_office, require_head_office
from desk.operations.core.operation import manager_operation
from desk.operations.core.progress import Progress, in_chunks, quietly
from desk.operations.core.work import Work


@manager_operation
def hand_to_office(work: Work, account_id: int, site: int, reason: str) -> None:
    """This office stops at once; the other starts when the bundle reaches it. So there is never more than one."""
    home = work.account(account_id).home
    if home != work.site.site:
        raise Refusal("other_office", "Only {office} can hand this account over.", office=office_name(work, home))
    if open_office(work, site).site == home:
        raise Refusal("same_office", "Choose another office than this one.", field="office")
    work.add(account_id, HomeSet(site, require_reason(reason)))


@manager_operation
def take_over(work: Work, account_id: int, reason: str) -> None:
    """For a branch whose ledger is out of action. What it did meanwhile is reconciled when it turns up."""
    home = work.account(account_id).home
    require_head_office(work)
    if home == HEAD_OFFICE:
        raise Refusal("same_office", "Choose another office than this one.", field="office")
    work.add(account_id, TakenOver(HEAD_OFFICE, require_reason(reason), home))
    reconcile(work, account_id)


def accounts_on_route(work: Work, route: str) -> list[int]:
    return work.queries.ids_where(home=work.site.site, route=route)


def accounts_taken_from(work: Work, site: int) -> list[int]:
    """Those that head office took over from that branch and still has."""
    taken = {posted.subject for posted in work.log.tagged(TakenOver, str(site))}
    return [account for account in work.queries.ids_where(home=work.site.site) if account in taken]


def hand_over_all(desk: Desk, ids: Sequence[int], site: int, reason: str, progress: Progress = quietly) -> int:
    return len(list(in_chunks(desk, ids, lambda work, account: hand_to_office(work, account, site, reason), progress)))


def take_over_office(desk: Desk, site: int, reason: str, progress: Progress = quietly) -> int:
    ids = desk.read(lambda work: work.queries.ids_where(home=open_office(work, site).site))
    return len(list(in_chunks(desk, ids, lambda work, account: take_over(work, account, reason), progress)))
