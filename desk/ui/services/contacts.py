"""The contact log and its call-backs."""

from desk.base.display import long_date, short_date
from desk.base.language import tr
from desk.model.contacts import WAYS, Contact
from desk.operations.core.work import Work
from desk.operations.services.contacts import contacts_of, log_contact
from desk.rules.account import Account
from desk.store.queries import TaskRow
from desk.ui.shell.feature import AccountTab, Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button, column, label, row
from desk.ui.widgets.fields import Choice, Memo, date_field, named
from desk.ui.widgets.grid import Grid


def note_contact(shell: Shell, account: Account, answers: Contact | None = None) -> None:
    way = Choice("way", tr("How"), named(WAYS, WAYS), "call_out" if answers else "call_in")
    text, call_back = Memo("text", tr("What was said")), date_field("call_back", tr("Call back on"))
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


def _call_back_state(contact: Contact) -> str:
    if contact.called_back:
        return tr("Made on {day}", day=short_date(contact.called_back))
    return short_date(contact.call_back)


class ContactsTab(AccountTab):
    account: Account

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.whole = label(wrap=True)
        self.answer = button(
            tr("Record the call-back"), lambda: note_contact(shell, self.account, self.grid.current), name="answer"
        )
        self.grid: Grid[Contact] = Grid(
            tr("Contact log"),
            (tr("Date"), tr("How"), tr("What was said"), tr("Taken by"), tr("Call-back")),
            lambda one: (
                short_date(one.on),
                tr(WAYS[one.way]),
                " ".join(one.text.split()),
                one.clerk,
                _call_back_state(one),
            ),
            stretch=2,
            empty=tr("No contact is on record. Note calls and visits here, so that the next clerk knows."),
            tone=lambda one: "danger" if one.task() else "",
            moved=self._show_current,
            chosen=lambda one: self.answer.click(),
        )
        adding = button(tr("Note a contact"), lambda: note_contact(shell, self.account), name="add_contact")
        self.setLayout(column(self.grid, self.whole, row(adding, self.answer, None)))

    def _show_current(self) -> None:
        contact = self.grid.current
        self.whole.setText(contact.text if contact else "")
        self.answer.setEnabled(bool(contact and contact.task()))

    def show_account(self, work: Work, account: Account) -> None:
        self.account = account
        self.grid.show_values(reversed(contacts_of(work, account.id)))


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
