"""A look on site: a second reading, a meter that seems stuck, anything that a reader noticed."""

from datetime import date

from msgspec.structs import replace

from desk.base.refusal import Refusal
from desk.model.agreements import Slot, TapVisit
from desk.model.contract import LIVE
from desk.operations.contracts.applications import booked_visit
from desk.operations.contracts.visits import book_visit
from desk.operations.core.guards import account_in
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.metering.readings import Indexes
from desk.operations.metering.remarks import see_remarks
from desk.operations.metering.review import accept_held, discard_held, waiting_readings


@operation
def book_look(
    work: Work, account_id: int, on: date, slot: Slot, what: str, *, present: str = "", confirmed: bool = False
) -> None:
    """Booking again moves it. It answers any remark of the reader's."""
    account = account_in(work, account_id, "accepted", *LIVE, "closed", "vacant")
    if not what.strip():
        raise Refusal("blank", "Say what is to be looked at.", field="note")
    book_visit(work, account, TapVisit("look", on, slot, what.strip(), present=present.strip()), confirmed)
    see_remarks(work, account_id)


@operation
def cancel_look(work: Work, account_id: int) -> None:
    work.add(account_id, replace(_booked(work, account_id), state="cancelled"))


@operation
def finish_look(
    work: Work,
    account_id: int,
    found: str,
    indexes: Indexes | None = None,
    on: date | None = None,
    *,
    rollover: bool = False,
    confirmed: bool = False,
) -> None:
    """`indexes` settle the reading that waits for review, as of its own day unless `on` is given.

    Where nobody is supplied, what was found settles it.
    """
    look, waiting = _booked(work, account_id), waiting_readings(work, account_id)
    if not found.strip():
        raise Refusal("blank", "Say what was found.", field="found")
    work.add(account_id, replace(look, state="done", found=found.strip()))
    if work.account(account_id).status != "active":
        for held in waiting:
            discard_held(work, account_id, held.key, found)
    elif indexes is not None:
        if not waiting:
            raise Refusal("not_held", "This reading has already been dealt with.")
        accept_held(work, account_id, waiting[-1].key, indexes, on, rollover=rollover, confirmed=confirmed)


def _booked(work: Work, account_id: int) -> TapVisit:
    look = booked_visit(work, account_id, "look")
    if look is None:
        raise Refusal("nothing_booked", "Nothing is booked for this contract.")
    return look
