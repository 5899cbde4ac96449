"""Requests for an account's home office, and entering again the receipts of a ledger that was lost."""

import re
from contextlib import nullcontext
from datetime import date

from msgspec.structs import replace

from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.model.ids import COMPANY, make_id, split_id
from desk.model.money import MONEY_CHANNELS, Payment
from desk.model.offices import OfficeNote, OfficeRecovered
from desk.operations.core.offices import is_recovering, office_name, offices
from desk.operations.core.operation import manager_operation, operation
from desk.operations.core.work import Work
from desk.operations.money.payments import record_payment
from desk.rules.book import standing_payments
from desk.rules.clashes import receipt_source


@operation
def record_request(work: Work, account_id: int, text: str) -> OfficeNote:
    """It comes up on the home office's today list once a bundle has reached it."""
    if not text.strip():
        raise Refusal("blank", "Enter what the customer asks for.", field="text")
    request = OfficeNote(str(work.new_id()), "office_request", work.today, work.site.site, text.strip())
    work.add(account_id, request)
    return request


@operation
def answer_note(work: Work, account_id: int, name: str, answer: str) -> None:
    note, home = work.record(OfficeNote, name, account_id), work.account(account_id).home
    if note is None or note.answer:
        raise Refusal("already_answered", "This has already been dealt with.")
    if home != work.site.site:
        raise Refusal("other_office", "Only {office} can deal with this.", office=office_name(work, home))
    if not answer.strip():
        raise Refusal("blank", "Enter what was done about it.", field="answer")
    work.add(account_id, replace(note, answer=answer.strip()))


@operation
def reenter_receipt(
    work: Work, account_id: int, number: str, yen: int, on: date, channel: str = "cash", *, confirmed: bool = False
) -> Payment:
    """From the office's copy. If the original entry turns up after all, the home office reverses this one."""
    match = re.fullmatch(r"([0-9]{1,3})-([0-9]{1,2})-([0-9]{1,10})", narrow(number).replace("ー", "-"))
    receipt = make_id(*map(int, match.groups())) if match else 0
    if split_id(receipt)[0] not in (*offices(work), work.site.site):
        raise Refusal("bad_receipt", "Enter the number printed on the receipt, like 2-01-0000123.", field="number")
    source = receipt_source(receipt)
    entered = {posted.subject for posted in work.log.tagged(Payment, source)} | {account_id}
    bearers = [
        one for one in sorted(entered) if any(paid.source == source for paid in standing_payments(work.history(one)))
    ]
    bearers += [posted.subject for posted in work.log.by_ref(receipt)]
    if account_id in bearers:
        raise Refusal("receipt_known", "Receipt {number} is already in the ledger.", number=number, field="number")
    # A copied ledger gives out the same numbers as the real one, and a payer's receipt covers several contracts.
    if bearers and not confirmed:
        raise Refusal(
            "receipt_elsewhere",
            "Number {number} is already on a paper of {name}. Check the number and the customer.",
            number=number,
            name=work.account(bearers[0]).customer.name,
            query=True,
        )
    site, epoch, _ = split_id(receipt)
    lost = is_recovering(work) and site == work.site.site and epoch < work.site.epoch and channel in MONEY_CHANNELS
    with work.evidenced() if lost else nullcontext():
        return record_payment(
            work, account_id, yen, on, channel, source=source, note=f"領収書 {narrow(number)} の再入力"
        )


@manager_operation
def finish_recovery(work: Work) -> None:
    """Until then this office's news does not count as complete, so no office stops supply without ringing it."""
    if not is_recovering(work):
        raise Refusal("not_recovering", "This ledger is not waiting for paper receipts.")
    work.add(COMPANY, OfficeRecovered(work.site.site, work.site.epoch))
