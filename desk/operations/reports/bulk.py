"""One change to every account of a list. Each goes through the operation that a clerk would use on one account."""

from collections import Counter
from collections.abc import Callable, Sequence
from datetime import date

from msgspec import Struct

from desk.base.refusal import Refusal, require_reason
from desk.model.contract import Use
from desk.operations.arrears.warnings import place_hold, release_hold
from desk.operations.branches.handover import hand_to_office
from desk.operations.contracts.details import set_particulars
from desk.operations.core.desk import Desk
from desk.operations.core.offices import office_name
from desk.operations.core.operation import require_manager
from desk.operations.core.progress import Progress, in_chunks, quietly
from desk.operations.core.work import Work
from desk.operations.metering.routes import place_on_route
from desk.operations.services.contacts import contacts_of, log_contact

Change = Callable[[Work, int], object]


class Outcome(Struct, frozen=True):
    account: int
    number: str
    name: str
    changed: bool
    refusal: str = ""


def change_all(
    desk: Desk, ids: Sequence[int], change: Change, progress: Progress = quietly, *, preview: bool = False
) -> list[Outcome]:
    """An account that is refused is left as it was, and the others go on."""

    def step(work: Work, account_id: int) -> Outcome:
        account, before, refused = work.account(account_id), len(work.added), ""
        try:
            with work.attempt():
                change(work, account_id)
        except Refusal as refusal:
            refused = str(refusal)
        return Outcome(account_id, account.number, account.customer.name, len(work.added) > before, refused)

    if not preview:
        desk.read(require_manager)
    return list(in_chunks(desk, ids, step, progress, preview=preview))


def tally(outcomes: Sequence[Outcome]) -> tuple[int, int, int]:
    """Changed, already so, and refused."""
    counts = Counter("refused" if one.refusal else "changed" if one.changed else "same" for one in outcomes)
    return counts["changed"], counts["same"], counts["refused"]


def _own(work: Work, account_id: int) -> None:
    """A preview may touch any office's account, so it would promise what the run then refuses."""
    if (home := work.account(account_id).home) != work.site.site:
        raise Refusal(
            "other_office", "Only {office} can do this. Record a request for it.", office=office_name(work, home)
        )


def to_class(use: Use) -> Change:
    def change(work: Work, account_id: int) -> None:
        if work.account(account_id).use != use:
            _own(work, account_id)
            set_particulars(work, account_id, use=use)

    return change


def to_route(route: str) -> Change:
    """Each keeps its walking order."""
    if not route.strip():
        raise Refusal("blank", "Enter the route's name.", field="route")

    def change(work: Work, account_id: int) -> None:
        _own(work, account_id)
        place_on_route(work, account_id, route.strip(), work.account(account_id).premises.walk_order)

    return change


def to_office(site: int, reason: str) -> Change:
    reason = require_reason(reason)

    def change(work: Work, account_id: int) -> None:
        if work.account(account_id).home != site:
            hand_to_office(work, account_id, site, reason)

    return change


def on_hold(reason: str, note: str, review_on: date | None) -> Change:
    def change(work: Work, account_id: int) -> None:
        if all(hold.reason != reason for hold in work.account(account_id).arrears.holds):
            _own(work, account_id)
            place_hold(work, account_id, reason, note, review_on)

    return change


def off_hold(reason: str) -> Change:
    """Holds for other reasons stand."""

    def change(work: Work, account_id: int) -> None:
        for hold in [hold for hold in work.account(account_id).arrears.holds if hold.reason == reason]:
            _own(work, account_id)
            release_hold(work, account_id, hold.id)

    return change


def noted(way: str, text: str) -> Change:
    """Once a day, so that a run that was cut short can be run again."""
    if not text.strip():
        raise Refusal("blank", "Write down what was said.", field="text")

    def change(work: Work, account_id: int) -> None:
        if all((one.on, one.text) != (work.today, text.strip()) for one in contacts_of(work, account_id)):
            log_contact(work, account_id, way, text)

    return change
