"""A branch for the practice company. It is made only on request, since every stop then waits for its news."""

from desk.base.refusal import Refusal
from desk.operations.branches.enrolling import allow_rebuild, enrol_office, make_branch_ledger, write_first_bundle
from desk.operations.branches.exchange_folder import exchange_through, watch_folder
from desk.operations.branches.handover import accounts_on_route, hand_over_all
from desk.operations.branches.sending import exchange_key, office_queries
from desk.operations.core.desk import Desk
from desk.operations.core.ledgers import data_folder, open_ledger
from desk.operations.core.offices import offices, require_head_office
from desk.operations.core.operation import require_manager
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work
from desk.store.opening import ledger_exists

_NAME, _PHONE = "泉町営業所", "0120-000-020"
_ROUTES = 2


def ensure_practice_branch(desk: Desk, progress: Progress = quietly) -> str:
    """Returns where its ledger is. It has the last routes, and both ledgers watch one exchange folder."""
    company = desk.read(_practice_company)
    home = data_folder() / "practice-branch" / company[:8]
    location, folder, file = str(home / "ledger.sqlite"), home / "exchange", home / "enrolment.gasbundle"
    if ledger_exists(location):
        return location
    desk.read(require_manager)
    known = [office.site for office in desk.read(offices).values() if office.name == _NAME]
    office = desk.do(allow_rebuild, known[0]) if known else desk.do(enrol_office, _NAME, _PHONE)
    if not known:
        hand_over_all(desk, desk.read(_accounts_to_give), office.site, "営業所の開設", progress)
    write_first_bundle(desk, office, file, b"", progress)
    folder.mkdir(exist_ok=True)
    make_branch_ledger(location, file, desk.read(exchange_key), progress, desk.day)
    file.unlink()
    with open_ledger(location) as branch:
        branch.actor, branch.day = desk.actor, desk.day
        for each in (branch, desk):
            each.do(watch_folder, folder)
            exchange_through(each, folder)
        exchange_through(branch, folder)
    return location


def _practice_company(work: Work) -> str:
    if work.site.mode != "practice":
        raise Refusal("not_practice", "Only the practice company can be given a practice branch.")
    require_head_office(work)
    return work.site.company


def _accounts_to_give(work: Work) -> list[int]:
    routes = list(office_queries(work).routes_of(work.site.site))[-_ROUTES:]
    return [account for route in routes for account in accounts_on_route(work, route)]
