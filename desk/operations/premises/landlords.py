"""Several rooms on one call. Each operation takes any account of each room, and does all of them or none."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import date

from msgspec.structs import replace

from desk.base.refusal import Refusal
from desk.model.billing import Bill
from desk.model.contract import Application, Contract
from desk.model.document import Paper
from desk.model.metering import Index
from desk.model.parties import Addressee, Customer
from desk.operations.contracts.applications import open_tap
from desk.operations.contracts.closing import close_contract
from desk.operations.contracts.details import checked_address, identified
from desk.operations.contracts.one_call import Call, book_call, take_application
from desk.operations.contracts.payment_methods import method_meanwhile
from desk.operations.contracts.people import same_person
from desk.operations.contracts.signing import sign_contract
from desk.operations.contracts.succession import hand_over
from desk.operations.contracts.visits import book_closing
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.metering.register import building_of
from desk.operations.premises.rooms import Room, room_of


@operation
def end_rooms(
    work: Work, account_ids: Sequence[int], call: Call, *, to_owner: bool = False, confirmed: bool = False
) -> list[Paper]:
    """Books the closings. With `to_owner`, the same visit puts each room in the name of the building's owner."""
    papers = []
    for room in _rooms(work, account_ids):
        with _naming(room):
            owner, mail_to = _owner(work, room) if to_owner else (None, None)
            if owner and room.tenant and same_person(owner, room.tenant.customer):
                raise Refusal("owner_holds", "It is in the owner's name already.")
            if room.tenant or not owner:
                papers.append(_book_closing(work, room, call, confirmed))
            if owner:
                papers += _apply(work, room, owner, mail_to, call, confirmed)
    return papers


@operation
def open_rooms(
    work: Work,
    account_ids: Sequence[int],
    call: Call,
    customer: Customer | None = None,
    mail_to: Addressee | None = None,
    *,
    plan: str = "",
    confirmed: bool = False,
) -> list[Paper]:
    """Books the openings: for its applicant where a room has one, and otherwise for `customer`."""
    papers, mail_to = [], checked_address(mail_to)
    customer = identified(work, customer) if customer else None
    for room in _rooms(work, account_ids):
        with _naming(room):
            if coming := room.coming:
                if coming.status == "applied":
                    sign_contract(work, coming.id, confirmed=confirmed)
                papers.append(book_call(work, coming.id, call, confirmed=confirmed))
            elif customer:
                papers += _apply(work, room, customer, mail_to, call, confirmed, plan)
            else:
                raise Refusal("blank", "Enter the customer's name.", field="name")
    return papers


@operation
def carry_out_rooms(
    work: Work,
    indexes: Mapping[int, Mapping[str, Index] | None],
    on: date | None = None,
    *,
    prorate: bool = False,
    confirmed: bool = False,
) -> dict[int, list[Bill]]:
    """Closes, hands over or opens each room as booked. `None` is for a stopped one. Returns last bills by account."""
    bills = {}
    for account_id, shown in indexes.items():
        room = room_of(work, account_id)
        with _naming(room):
            tenant, coming = room.tenant, room.coming if room.opening else None
            if not (room.closing or coming):
                raise Refusal("nothing_booked", "Nothing is booked for this contract.")
            if tenant and room.closing and room.opening and room.opening.on == room.closing.on and shown:
                done = hand_over(work, tenant.id, shown, on, prorate=prorate, confirmed=confirmed)
                bills[tenant.id] = [paper for paper in done.papers if isinstance(paper, Bill)]
            elif tenant and room.closing:
                reason = "他社へ切替え" if room.closing.retailer else "転出"
                bills[tenant.id] = close_contract(
                    work, tenant.id, shown, on, reason, prorate=prorate, confirmed=confirmed
                )
            elif coming:
                open_tap(work, coming.id, shown or {}, on, confirmed=confirmed)
    return bills


def _rooms(work: Work, account_ids: Sequence[int]) -> list[Room]:
    if not account_ids:
        raise Refusal("blank", "Choose the rooms first.")
    rooms = (room_of(work, account_id) for account_id in account_ids)
    return list({room.keeper.id: room for room in rooms}.values())


@contextmanager
def _naming(room: Room) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        kept = {key: refusal.facts[key] for key in ("field", "query") if key in refusal.facts}
        raise Refusal(refusal.code, "Room {room}: {cause}", room=room.name, cause=str(refusal), **kept) from None


def _owner(work: Work, room: Room) -> tuple[Customer, Addressee | None]:
    building = building_of(work, room.keeper.premises)
    if not (building and building.owner):
        raise Refusal("no_owner", "Enter the building's owner first.")
    return building.owner, building.mail_to


def _book_closing(work: Work, room: Room, call: Call, confirmed: bool) -> Paper:
    """What the tenant has already told us, such as where the last bill goes, stands."""
    if not room.tenant:
        raise Refusal("nobody_there", "Nobody has a contract there.")
    known = room.closing if room.closing and not room.closing.retailer else None
    return book_closing(
        work,
        room.tenant.id,
        call.on,
        call.slot,
        call.note or (known.note if known else ""),
        forward_to=known.forward_to if known else None,
        cost=known.fee if known else 0,
        stays=bool(known and known.stays),
        caller=call.caller,
        present=call.present,
        confirmed=confirmed,
    )


def _apply(
    work: Work, room: Room, holder: Customer, mail_to: Addressee | None, call: Call, confirmed: bool, plan: str = ""
) -> list[Paper]:
    contract = Contract(plan or next(iter(work.terms.plans)), method_meanwhile(work.terms))
    contract = replace(contract, mail_to=mail_to, delivery="post") if mail_to else contract
    application = Application(holder, room.keeper.premises, contract, (), call.on)
    return take_application(work, application, call, confirmed=confirmed).papers
