"""The contact log and its call-backs."""

from datetime import date

from msgspec.structs import replace

from desk.base.refusal import Refusal
from desk.model.contacts import Contact
from desk.operations.core.guards import day_until_today
from desk.operations.core.operation import operation
from desk.operations.core.tasks import give_task
from desk.operations.core.work import Work


def contacts_of(work: Work, account_id: int) -> list[Contact]:
    """Oldest first."""
    return sorted(work.records(Contact, account_id).values(), key=lambda contact: (contact.on, contact.id))


@operation
def log_contact(
    work: Work,
    account_id: int,
    way: str,
    text: str,
    call_back: date | None = None,
    *,
    on: date | None = None,
    answers: int = 0,
) -> Contact:
    """`answers` is the contact whose call-back this one ends. A new call-back is its author's task."""
    if not text.strip() and way != "no_answer":
        raise Refusal("blank", "Write down what was said.", field="text")
    if call_back and call_back < work.today:
        raise Refusal("past_date", "{day} has already passed.", day=call_back, field="call_back")
    on = day_until_today(work, on)
    if answers:
        asked = work.record(Contact, str(answers), account_id)
        if not (asked and asked.task()):
            raise Refusal("no_call_back", "That call-back has already been made.")
        if way == "no_answer" and not call_back:
            raise Refusal("blank", "Nobody answered. Enter the day to try again.", field="call_back")
        work.add(account_id, replace(asked, called_back=on))
        text = text.strip() or asked.text
    contact = Contact(work.new_id(), on, way, text.strip(), work.actor.name, call_back)
    work.add(account_id, contact)
    if call_back:
        give_task(work, account_id, contact, work.actor.name)
    return contact
