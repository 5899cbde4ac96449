"""Connecting to a server, and moving the ledger to or from one."""

from collections.abc import Callable, Iterable

from desk.base.language import tr
from desk.operations.core.desk import retired
from desk.operations.core.ledgers import default_location, remember_location
from desk.operations.core.operation import require_manager
from desk.operations.core.work import Work
from desk.store.opening import require_vacant
from desk.store.server_address import is_server
from desk.ui.safekeeping.connection import ConnectionDialog, ServerFields
from desk.ui.shell.feature import Remark, Shell, open_instead
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.entry import Part
from desk.ui.widgets.fields import path_field


def connect(shell: Shell) -> None:
    ConnectionDialog(shell.main).accepted.connect(lambda: open_instead(shell, default_location()))


def move(shell: Shell) -> None:
    if is_server(shell.desk.engine.location):
        path = path_field("path", tr("New ledger file"), "save", "SQLite (*.sqlite)")
        _move_form(shell, tr("Move the ledger to a file"), [path], lambda: str(path.value))
    else:
        server = ServerFields()

        def target() -> str:
            server.keep_password()
            return server.location

        _move_form(shell, tr("Move the ledger to a server"), server.parts, target)


def _move_form(shell: Shell, title: str, parts: Iterable[Part], target: Callable[[], str]) -> None:
    from desk.operations.safekeeping.moving import move_ledger

    def check(work: Work) -> str:
        require_manager(work)
        require_vacant(location := target())
        return location

    def start(location: str) -> None:
        def moved(_: None) -> None:
            remember_location(location)
            text = tr("The ledger was moved. Every table is equal and it is sound; the old one can now only be read.")
            Notice(shell.main, text, "good").finished.connect(lambda: open_instead(shell, location))

        Job(shell, title, lambda desk, progress: move_ledger(desk, location, progress), moved)

    note = tr("Nobody can save anything during the move. Afterwards the present ledger can only be read.")
    Form(shell, title, parts, check, done=start, saves=False, note=note, verb=tr("Move the ledger"), width=680)


def banners(work: Work) -> list[Remark]:
    return [(str(retired()), "danger")] if work.site.mode == "retired" else []
