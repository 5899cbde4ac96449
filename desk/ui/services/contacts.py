"""The contact log and its call-backs."""

from desk.base.display import long_date, short_date
from desk.base.language import tr
from desk.model.contacts import WAYS, Contact
from desk.operations.core.work import Work
from desk.operations.services.contacts import contacts_of, log_contact
from desk.rules.account import Account
from desk.store.queries import TaskRow
from desk.ui.shell.feature import Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.fields import Choice, Memo, date_field, named


def note_contact(shell: Shell, account: Account, answers: Contact | None = None) -> None:
    way = Choice("way", tr("How"), named(WAYS, WAYS), "call_out" if answers else "call_in").aside()
    text, call_back = Memo("text", tr("What was said")).required(), date_field("call_back", tr("Call back on"))
    on = date_field("on", tr("Date"), shell.desk.today).aside()
    asked = f"{account.customer.phone}\n{short_date(answers.on)} {answers.clerk}: {answers.text}" if answers else ""
    Form(
        shell,
        tr("Record the call-back") if answers else tr("Note a contact"),
        [way, text, call_back, on],
        lambda work: log_contact(
            work,
            account.id,
            way.value,
            text.value,
            call_back.optional,
            on=on.value,
            answers=answers.id if answers else 0,
        ),
        account=account,
        note=asked.strip(),
    )


def call_back(shell: Shell, task: TaskRow) -> None:
    account, contact = shell.desk.read(
        lambda work: (work.account(task.subject), work.record(Contact, task.key, task.subject))
    )
    note_contact(shell, account, contact)


def promised_calls(work: Work, account: Account) -> list[Remark]:
    return [
        (
            tr(
                "{clerk} promised a call-back on {day}: {text}",
                clerk=contact.clerk,
                day=long_date(task.due),
                text=task.note,
            ),
            "info",
        )
        for contact in contacts_of(work, account.id)
        if (task := contact.task())
    ]
