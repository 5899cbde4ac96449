"""The dialogs that ask for a password: signing in, a manager's approval, and recovery."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QPlainTextEdit, QWidget

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.audit import Actor
from desk.operations.core.desk import Desk
from desk.operations.staff.signing_in import approval, recover_password, sign_in, staff_list
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import Item, button, label, row
from desk.ui.widgets.dialogs import Dialog, show_view
from desk.ui.widgets.entry import Entry, Part
from desk.ui.widgets.fields import Choice, code_field, password_field
from desk.ui.widgets.leak_advice import KEY, advice_labels

_MOST_REPEATED, _LONGEST_REPEATED = 12, 200  # lines, and characters of one


class NewSecret:
    """Typed twice, since it cannot be seen."""

    def __init__(self, title: str = "") -> None:
        self.first = password_field("new_password", title or tr("New password"))
        self.again = password_field("again", tr("Once more"))
        self.parts = [self.first, self.again]

    @property
    def value(self) -> str:
        if self.first.value != self.again.value:
            raise Refusal("mistyped", "The two entries differ. Type them again.", field="again")
        return self.first.value


class Question(Dialog):
    """A small form that needs no main window. It stays open for as long as `run` is refused."""

    def __init__(
        self,
        parent: QWidget | None,
        title: str,
        note: str,
        parts: Iterable[Part],
        run: Callable[[], object],
        verb: str,
        others: Sequence[Item] = (),
        leave: str = "",
    ) -> None:
        super().__init__(parent, title)
        self._run = run
        self.entry = Entry(parts, self.submit)
        save = button(verb, self.submit, main=True, name="save")
        choices = row(*others, None, save, button(leave or tr("Cancel"), self.leave, name="leave"))
        self.present(label(title, "title"), label(note, wrap=True), self.entry, self.entry.message, None, choices)
        self.fit(self.width(), self.height() + 50)
        self.entry.focus_first()

    def submit(self) -> None:
        try:
            self._run()
        except Refusal as refusal:
            self.entry.complain(refusal)
        else:
            self.accept()

    def leave(self) -> None:
        self.reject()


def _who(desk: Desk, *, managers: bool = False) -> Choice[str]:
    staff = (one for one in desk.read(staff_list) if one.active and (one.role == "manager" or not managers))
    who = Choice("name", tr("Staff name"), [(one.name, one.name) for one in staff], desk.actor.name)
    return who.aside() if len(who.values) == 1 else who


class SignIn(Question):
    def __init__(self, desk: Desk, note: str) -> None:
        self.desk, self.name, self.password = desk, _who(desk), password_field("password", tr("Password"))
        super().__init__(
            None,
            tr("Sign in"),
            note,
            [self.name, self.password],
            lambda: sign_in(desk, self.name.value, self.password.value),
            tr("Sign in"),
            [button(tr("Forgotten password"), self._recover, name="forgotten")],
            tr("Quit"),
        )
        QShortcut(QKeySequence(KEY), self, self._advise)

    def _advise(self) -> None:
        """A caller who smells gas cannot wait for a password."""
        note = label(
            tr("Write down the place and the phone number, and send the crew. Record the call once signed in."),
            wrap=True,
        )
        show_view(self, tr("Tell the caller first"), *advice_labels(), note, width=560, height=0)

    def _recover(self) -> None:
        name, code, new = _who(self.desk, managers=True), code_field("code", tr("Recovery code")), NewSecret()
        codes: list[str] = []
        Question(
            self,
            tr("Forgotten password"),
            tr("Any manager can give you a new password. A manager can also use their own recovery code here."),
            [name, code, *new.parts],
            lambda: codes.append(self.desk.do(recover_password, name.value, code.value, new.value)),
            tr("Save"),
        ).accepted.connect(lambda: show_recovery_code(self, codes[0]))


def show_recovery_code(parent: QWidget, code: str) -> None:
    shown = label(code, "figure")
    shown.setObjectName("recovery_code")
    shown.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    advice = tr("Write this recovery code down and lock it away. It is shown only now, and works once.")
    show_view(parent, tr("Recovery code"), shown, label(advice, "caution", wrap=True), width=560, height=0)


def _what_is_asked(form: Form[object]) -> Iterator[str]:
    """The approval covers the form, so it repeats what the manager is to answer for."""
    if form.account:
        yield f"{form.account.customer.name}　{form.account.number}"
    for field in form.entry.fields:
        match widget := field.widget:
            case QLineEdit() if widget.echoMode() == QLineEdit.EchoMode.Normal:
                entered = widget.text()
            case QPlainTextEdit():
                entered = "" if widget.isReadOnly() else widget.toPlainText()[:_LONGEST_REPEATED]
            case QComboBox():
                entered = widget.currentText()
            case QCheckBox() if widget.isChecked():
                entered = "✓"
            case _:
                entered = ""
        if entered and widget.isVisibleTo(form):
            yield f"{field.title}: {entered}"
    form.show_effect()  # it may have been saved before the effect caught up with the last key
    yield form.outcome.text()


def ask_approval(parent: QWidget, desk: Desk, approved: Callable[[Actor], None], refusal: Refusal) -> None:
    name, password = _who(desk, managers=True), password_field("password", tr("Password"))
    given: list[Actor] = []
    lines = filter(None, _what_is_asked(parent)) if isinstance(parent, Form) else ()
    asked = "\n".join(islice(lines, _MOST_REPEATED))
    invitation = tr(
        "A manager who is here can check “{form}” and approve it; both names are recorded.", form=parent.windowTitle()
    )
    Question(
        parent,
        tr("Manager's approval"),
        f"{refusal}\n{invitation}",
        [*([label(asked, "info", wrap=True)] if asked else []), name, password],
        lambda: given.append(desk.read(approval, name.value, password.value)),
        tr("Approve and go ahead"),
    ).accepted.connect(lambda: approved(given[0]))
