"""An application as the counter takes it: with its documents owed, and a debit or card that waits for its answer."""

from msgspec.structs import replace

from desk.model.agreements import DocumentDue
from desk.model.contract import Application
from desk.operations.contracts.applications import accept_application, save_application
from desk.operations.contracts.documents import owe_document
from desk.operations.contracts.payment_methods import (
    NEEDS_CONFIRMATION,
    checked_method,
    drop_waiting_method,
    method_meanwhile,
    waiting_method,
)
from desk.operations.core.operation import operation
from desk.operations.core.work import Work


@operation
def register_application(work: Work, application: Application, account_id: int = 0, *, draft: bool = False) -> int:
    """A debit with no bank account yet is taken as payment by slip; the account is entered when its form comes."""
    wanted, before = application.contract, work.account(account_id).contract if account_id else None
    confirmed = before is not None and (before.method, before.bank) == (wanted.method, wanted.bank)
    waits = wanted.method in NEEDS_CONFIRMATION and not confirmed
    if waits:
        application = replace(application, contract=replace(wanted, method=method_meanwhile(work.terms), bank=None))
    account_id = save_application(work, application, account_id, draft=draft)
    if waits and (wanted.method == "card" or wanted.bank):
        applied = checked_method(work, work.account(account_id), wanted.method, wanted.bank)
        known = waiting_method(work, account_id)
        if not known or (known.method, known.bank) != (applied.method, applied.bank):
            work.add(account_id, applied)
    elif not confirmed or wanted.method not in NEEDS_CONFIRMATION:
        drop_waiting_method(work, account_id)
    if not draft and (before is None or before.plan != wanted.plan or not _was_explained(work, account_id)):
        owe_document(work, account_id, "explanation")
    return account_id


@operation
def sign_contract(work: Work, account_id: int, *, confirmed: bool = False) -> None:
    """Accepting makes the contract, so its document is owed from today."""
    accept_application(work, account_id, confirmed=confirmed)
    owe_document(work, account_id, "contract_document")


def _was_explained(work: Work, account_id: int) -> bool:
    return work.record(DocumentDue, "explanation", account_id) is not None
