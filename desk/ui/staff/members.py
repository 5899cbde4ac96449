"""Staff accounts, passwords, the screen lock and a manager's approval."""

from collections.abc import Callable
from functools import partial
from typing import cast

from PySide6.QtWidgets import QApplication, QMainWindow

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.audit import Actor, Role
from desk.model.ids import HEAD_OFFICE
from desk.model.staff import ROLES, StaffMember
from desk.operations.core.work import Work
from desk.operations.staff import members as staff
from desk.operations.staff import signing_in
from desk.ui.shell.feature import Page, Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.staff.lock import ScreenLock
from desk.ui.staff.sign_in import NewSecret, ask_approval, show_recovery_code
from desk.ui.widgets.basics import button, column, label, row
from desk.ui.widgets.fields import Choice, named, password_field, text_field, whole_field
from desk.ui.widgets.grid import Grid


class StaffPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.for_one = [
            button(title, partial(self._with_chosen, run), name=name)
            for title, run, name in (
                (tr("Change the role"), change_role, "role"),
                (tr("Give a new password"), reset_password, "reset"),
                (tr("Remove the account"), remove, "remove"),
            )
        ]
        self.grid: Grid[StaffMember] = Grid(
            tr("Staff accounts"),
            (tr("Staff name"), tr("Role"), tr("State of the account")),
            lambda one: (one.name, tr(ROLES[one.role]), tr("Can sign in") if one.active else tr("Account removed")),
            empty=tr("There are no staff accounts, so anyone at this computer can do everything. Add a manager first."),
            tone=lambda one: "" if one.active else "muted",
            moved=self._offer,
        )
        self.idle = label("", "muted", wrap=True)
        add = button(tr("Add a staff account"), partial(add_account, shell), main=True, name="add")
        idle = button(tr("Idle lock"), partial(set_idle, shell), name="idle")
        at_branch = label(tr("Staff accounts are kept at head office. Here, only passwords can be changed."), "info")
        buttons = row(add, *self.for_one, None, idle)
        self.setLayout(column(label(tr("Staff accounts"), "title"), at_branch, self.grid, self.idle, buttons))
        at_head_office = shell.desk.read(lambda work: work.site.site == HEAD_OFFICE)
        at_branch.setVisible(not at_head_office)
        for one in (add, idle, *(one for one in self.for_one if one.objectName() != "reset")):
            one.setVisible(at_head_office)
        self.first_focus = self.grid

    def refresh(self) -> None:
        self.grid.show_values(self.shell.desk.read(signing_in.staff_list))
        self.idle.setText(
            tr(
                "With staff accounts, the screen locks after {minutes} idle minutes. "
                "Signing in does not protect the ledger file itself: turn on disk encryption.",
                minutes=self.shell.desk.read(staff.idle_minutes),
            )
        )
        self._offer()

    def _offer(self) -> None:
        for one in self.for_one:
            one.setEnabled(bool(self.grid.current and self.grid.current.active))

    def _with_chosen(self, run: Callable[[Shell, StaffMember], None]) -> None:
        if self.grid.current:
            run(self.shell, self.grid.current)


def _role_field(initial: Role) -> Choice[Role]:
    return Choice("role", tr("Role"), named(ROLES, cast("list[Role]", list(ROLES))), initial)


def add_account(shell: Shell) -> None:
    first = not shell.desk.read(signing_in.has_staff)
    name, role, new = (
        text_field("name", tr("Staff name")).required(),
        _role_field("manager" if first else "clerk"),
        NewSecret(),
    )

    def done(code: str) -> None:
        if code:
            signing_in.sign_in(shell.desk, name.value, new.value)
            shell.refresh()
            show_recovery_code(shell.main, code)

    Form(
        shell,
        tr("Add a staff account"),
        [name, role, *new.parts],
        lambda work: staff.add_staff(work, name.value, role.value, new.value),
        done=done,
        note=tr("From the first account on, every window and command must sign in. This cannot be undone.")
        if first
        else "",
    )


def change_role(shell: Shell, member: StaffMember) -> None:
    role = _role_field(member.role)
    Form(
        shell,
        tr("Change the role"),
        [role],
        lambda work: staff.change_role(work, member.name, role.value),
        note=member.name,
    )


def reset_password(shell: Shell, member: StaffMember) -> None:
    new = NewSecret()
    Form(
        shell,
        tr("Give a new password"),
        new.parts,
        lambda work: staff.reset_password(work, member.name, new.value),
        note=member.name,
    )


def remove(shell: Shell, member: StaffMember) -> None:
    note = tr("{name} will no longer be able to sign in. Their name stays on all that they did.", name=member.name)
    title = tr("Remove the account")
    Form(shell, title, [], lambda work: staff.remove_staff(work, member.name), note=note, verb=title)


def set_idle(shell: Shell) -> None:
    minutes = whole_field("minutes", tr("Minutes before locking"), shell.desk.read(staff.idle_minutes))
    Form(shell, tr("Idle lock"), [minutes], lambda work: staff.set_idle_limit(work, minutes.value))


def change_password(shell: Shell) -> None:
    old, new = password_field("password", tr("Present password")), NewSecret()
    Form(
        shell,
        tr("Change my password"),
        [old, *new.parts],
        lambda work: signing_in.change_password(work, old.value, new.value),
    )


def renew_code(shell: Shell) -> None:
    password = password_field("password", tr("Present password"))
    Form(
        shell,
        tr("Make a recovery code"),
        [password],
        lambda work: signing_in.renew_recovery_code(work, password.value),
        done=partial(show_recovery_code, shell.main),
        note=tr("With this code a manager can replace a forgotten password. Any earlier code stops working."),
    )


def start(shell: Shell) -> None:
    assert isinstance(shell.main, QMainWindow)
    screen_lock = ScreenLock(shell)
    for made in (screen_lock.who, screen_lock.own_name):
        shell.main.statusBar().addPermanentWidget(made)


def lock(shell: Shell) -> None:
    for screen_lock in shell.main.findChildren(ScreenLock):
        screen_lock.lock()


def offer_approval(shell: Shell, refusal: Refusal, again: Callable[[Actor], None]) -> None:
    member = shell.desk.read(signing_in.signed_in_member) if refusal.code == "manager_only" else None
    if member and member.role == "clerk":
        ask_approval(QApplication.activeModalWidget() or shell.main, shell.desk, again, refusal)


def banners(work: Work) -> list[Remark]:
    member = signing_in.signed_in_member(work)
    if member and member.role == "manager" and not signing_in.secret_of(work, member, "recovery"):
        return [
            (tr("You have no recovery code for a forgotten password. See Settings → Make a recovery code."), "caution")
        ]
    return []
