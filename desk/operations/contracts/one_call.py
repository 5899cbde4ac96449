"""An application taken, accepted and booked while the caller is on the line."""

from datetime import date

from msgspec import Struct

from desk.model.agreements import Slot
from desk.model.contract import Application
from desk.model.document import Paper
from desk.operations.contracts.documents import issue_contract_document
from desk.operations.contracts.signing import register_application, sign_contract
from desk.operations.contracts.visits import book_opening, require_room_free
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.rules.explanation import blank_items


class Call(Struct, frozen=True):
    """The visit that a caller asks for."""

    on: date
    slot: Slot
    caller: str = ""
    present: str = ""
    note: str = ""


class Booked(Struct, frozen=True):
    account: int
    papers: list[Paper]


@operation
def book_call(work: Work, account_id: int, call: Call, *, confirmed: bool = False) -> Paper:
    """Books an opening, with a query if someone still lives there."""
    require_room_free(work, work.account(account_id), call.on, confirmed)
    return book_opening(
        work, account_id, call.on, call.slot, call.note, caller=call.caller, present=call.present, confirmed=confirmed
    )


@operation
def take_application(
    work: Work, application: Application, call: Call, account_id: int = 0, *, confirmed: bool = False
) -> Booked:
    """The statutory documents come with the confirmation if they can be complete. Otherwise they stay owed."""
    account = work.account(register_application(work, application, account_id))
    confirmation = book_call(work, account.id, call, confirmed=confirmed)
    sign_contract(work, account.id, confirmed=confirmed)
    complete = account.premises.supply_point and not blank_items(work.terms, work.company)
    return Booked(account.id, [confirmation, *(issue_contract_document(work, account.id) if complete else ())])
