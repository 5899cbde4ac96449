"""The way in: set-up on the first run, signing in, and a way back when a ledger cannot be opened."""

import sys
from functools import partial

from msgspec import DecodeError
from PySide6.QtWidgets import QBoxLayout, QPushButton

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.operations.core.desk import Desk
from desk.operations.core.ledgers import default_location, open_ledger
from desk.operations.safekeeping.daily_backups import local_backups
from desk.operations.safekeeping.restoring import DAMAGE
from desk.operations.staff.own_name import clerk_here
from desk.operations.staff.signing_in import must_sign_in
from desk.store.opening import ledger_exists
from desk.store.server_address import is_server
from desk.store.sqlite_errors import corrupt
from desk.ui.safekeeping.restore import Restore
from desk.ui.safekeeping.upgrade import upgrade_if_needed
from desk.ui.shell.loading import when_first_called
from desk.ui.staff.sign_in import SignIn
from desk.ui.widgets.basics import button, label, row
from desk.ui.widgets.dialogs import Dialog

with when_first_called("desk.ui.branches"):
    from desk.ui.branches import joining
with when_first_called("desk.ui.office"):
    from desk.ui.office import first_run
with when_first_called("desk.ui.safekeeping"):
    from desk.ui.safekeeping import connection

_AGAIN, _RESTORE, _JOIN, _CONNECT = 1, 2, 3, 9  # how the dialogs here end, besides being rejected


def enter_ledger(location: str) -> Desk | None:
    """A desk that has signed in, or None if the user gave up."""

    while True:
        try:
            if ledger_exists(location):
                return _sign_in(open_ledger(location)) if upgrade_if_needed(location) else None
            set_up = _set_up(location)
            if set_up.desk:
                return _sign_in(set_up.desk)
            if set_up.result() == _CONNECT:
                location = default_location() if connection.ConnectionDialog(None).exec() else location
            elif set_up.result() == _JOIN:
                joining.Join(location).exec()
            elif set_up.result() == _RESTORE:
                Restore(location).exec()
            else:
                return None
        except Refusal as refusal:
            answer = find_way_back(location, refusal)
            if not answer:
                return None
            if answer == _CONNECT and connection.ConnectionDialog(None).exec():
                location = default_location()


def _set_up(location: str) -> "first_run.FirstRun":

    set_up = first_run.FirstRun(location)
    layout = set_up.layout()
    assert isinstance(layout, QBoxLayout)
    restore = button(tr("Restore a backup"), partial(set_up.done, _RESTORE), name="restore")
    choices = layout.children()[-1]
    assert isinstance(choices, QBoxLayout)
    choices.insertWidget(0, restore)
    choices.insertWidget(1, button(tr("Join as a branch"), partial(set_up.done, _JOIN), name="join"))
    choices.insertWidget(2, _connect_button(set_up))
    if local_backups(location):
        lost = tr("The ledger is missing, but its backups are here. Restore one instead of starting again.")
        layout.insertWidget(1, label(lost, "danger", wrap=True))
    set_up.exec()
    return set_up


def _connect_button(dialog: Dialog) -> QPushButton:
    return button(tr("Connect to a server"), partial(dialog.done, _CONNECT), name="connect")


def _sign_in(desk: Desk) -> Desk | None:
    admitted = False
    try:
        company, asked = desk.read(lambda work: (work.company.name, must_sign_in(work)))
        desk.actor = desk.actor if asked else clerk_here()
        admitted = not asked or bool(SignIn(desk, company).exec())
    except (DecodeError, StopIteration):
        raise corrupt(desk.engine.location) from None
    finally:
        if not admitted:
            desk.close()
    return desk if admitted else None


def find_way_back(location: str, refusal: Refusal) -> int:
    """Says what is wrong and offers what may help. Zero if the user would rather quit."""
    print(refusal, file=sys.stderr)
    dialog = Dialog(None, tr("The ledger cannot be opened"))
    damaged = refusal.code in DAMAGE
    again = button(tr("Try again"), partial(dialog.done, _AGAIN), main=not damaged, name="again")
    restore = (
        [button(tr("Restore a backup"), partial(dialog.done, _RESTORE), main=True, name="restore")] if damaged else []
    )
    dialog.present(
        label(dialog.windowTitle(), "title"),
        label(str(refusal), "danger", wrap=True),
        row(
            *([_connect_button(dialog)] if is_server(location) else []),
            None,
            *restore,
            again,
            button(tr("Quit"), dialog.reject, name="leave"),
        ),
        width=640,
    )
    answer = dialog.exec()
    if answer == _RESTORE:
        Restore(location).exec()
    return answer
