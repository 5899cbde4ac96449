"""Says who is at the counter where nobody signs in."""

from PySide6.QtWidgets import QPushButton

from desk.base.language import tr
from desk.model.audit import Actor
from desk.operations.core.desk import single_user
from desk.operations.core.work import Work
from desk.operations.staff.own_name import UNNAMED, name_clerk_here
from desk.operations.staff.signing_in import has_staff
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import link_button, literal
from desk.ui.widgets.fields import text_field


def nobody_signs_in(work: Work) -> bool:
    return not has_staff(work)


def name_button(shell: Shell) -> QPushButton:
    return link_button(_caption(shell.desk.actor), lambda: ask_name(shell), "own_name")


def _is_unnamed(actor: Actor) -> bool:
    return actor in (UNNAMED, single_user())


def _caption(actor: Actor) -> str:
    return tr("Enter the clerk's name") if _is_unnamed(actor) else tr("Clerk: {name}", name=actor.name)


def ask_name(shell: Shell) -> None:
    def named(actor: Actor) -> None:
        if shell.desk.read(nobody_signs_in):
            shell.desk.actor = actor
        for made in shell.main.findChildren(QPushButton, "own_name"):
            made.setText(literal(_caption(actor)))
        shell.refresh()

    name = text_field("name", tr("Staff name"), "" if _is_unnamed(shell.desk.actor) else shell.desk.actor.name)
    note = tr("This name goes on receipts and in the history, for all that is entered at this computer from now on.")
    title = tr("Enter the clerk's name")
    Form(shell, title, [name.required()], lambda work: name_clerk_here(name.value), done=named, note=note, saves=False)
