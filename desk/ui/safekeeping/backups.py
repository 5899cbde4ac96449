"""Backups: the daily one in the background, the screen that shows them, and the warnings."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt

from desk.base.display import long_date
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.operations.core.desk import Desk
from desk.operations.core.error_log import log_failure
from desk.operations.core.progress import Progress
from desk.operations.core.work import Work
from desk.operations.safekeeping import daily_backups
from desk.operations.safekeeping.backups import back_up
from desk.operations.safekeeping.shares import share_warning
from desk.store.copies import backup_folder
from desk.store.opening import is_file_ledger
from desk.ui.safekeeping.restore import RESTORE_WANTED, backup_grid
from desk.ui.shell.chore import Chore
from desk.ui.shell.feature import Page, Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.shell.manager_job import manager_job
from desk.ui.staff.sign_in import NewSecret, Question
from desk.ui.widgets.basics import button, column, label, row, show_text
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.fields import path_field

_FIRST_LOOK = 3000  # ms after the window opens
_LOOK_EVERY = 30 * 60_000
_failures: dict[str, str] = {}  # by ledger; not on disk, since a full disk is the likeliest cause


def _back_up_if_due(desk: Desk, progress: Progress) -> Path | None:
    return daily_backups.back_up_daily(desk, progress) if desk.read(daily_backups.backup_due) else None


class DailyBackup(Chore[Path | None]):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, _back_up_if_due, _FIRST_LOOK, _LOOK_EVERY)

    def ended(self, result: Path | None, error: BaseException | None) -> None:
        location = self.shell.desk.engine.location
        changed = _failures.pop(location, None) or error or result
        if error:
            _failures[location] = str(error) if isinstance(error, Refusal) else log_failure(error)
        if changed:
            self.shell.refresh()


def start(shell: Shell) -> None:
    if shell.desk.read(daily_backups.keeps_backups):
        DailyBackup(shell)


class BackupsPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.state, self.second = label("", wrap=True), label("", "info", wrap=True)
        self.grid = backup_grid(tr("There is no backup yet. Press “Back up now”."))
        self.stop = button(tr("Stop the encrypted copies"), partial(stop_copies, shell), name="stop")
        self.buttons = [
            button(tr("Back up now"), partial(back_up_now, shell), main=True, name="now"),
            button(tr("Save a backup elsewhere"), partial(save_elsewhere, shell), name="elsewhere"),
            button(tr("Choose the second place"), partial(choose_second_place, shell), name="second"),
            self.stop,
            button(tr("Restore a backup"), partial(restore, shell), name="restore"),
        ]
        buttons = row(*self.buttons[:-1], None, self.buttons[-1])
        self.setLayout(column(label(tr("Backups"), "title"), self.state, self.second, self.grid, buttons))
        self.first_focus = self.buttons[0]

    def refresh(self) -> None:
        self.shell.desk.read(self._show)

    def _show(self, work: Work) -> None:
        location = self.shell.desk.engine.location
        if not is_file_ledger(location):
            self.state.setText(tr("This ledger is on a database server. Have its backup scheduled there."))
            for widget in (self.buttons[0], *self.buttons[2:], self.second):
                widget.hide()
            self.grid.hide()
            self.state.setAlignment(Qt.AlignmentFlag.AlignTop)
            return
        if daily_backups.keeps_backups(work):
            text = tr(
                "Each day that the window is open, a checked backup goes to {folder}.", folder=backup_folder(location)
            )
        else:
            text = tr("A practice ledger is backed up only when you ask.")
        self.state.setText(text)
        place, copied = daily_backups.second_place(work), daily_backups.last_second_copy(work)
        if place:
            when = long_date(copied.date()) if copied else "-"
            show_text(
                self.second,
                tr("Encrypted copies go to {folder}. The last one: {when}", folder=place.folder, when=when),
                "info",
            )
        else:
            risk = tr("If this disk fails, the backups go with it. Choose a second place, such as a USB disk.")
            show_text(self.second, risk, "caution")
        self.stop.setVisible(bool(place))
        self.grid.show_values(daily_backups.local_backups(location))


def _made(shell: Shell, path: Path) -> None:
    Notice(shell.main, tr("The backup {path} was made and checked.", path=path), "good")


def _daily_made(shell: Shell, path: Path) -> None:
    _failures.pop(shell.desk.engine.location, None)
    shell.refresh()
    _made(shell, path)


def back_up_now(shell: Shell) -> None:
    Job(shell, tr("Back up now"), partial(daily_backups.back_up_daily, again=True), partial(_daily_made, shell))


def save_elsewhere(shell: Shell) -> None:
    to = path_field("to", tr("Folder for the backup"), "folder").required()
    manager_job(
        shell,
        tr("Save a backup elsewhere"),
        [to],
        lambda work: to.value,
        lambda desk, progress, path: back_up(desk, path, progress),
        partial(_made, shell),
        tr("This copy is not encrypted and holds every customer's details. Keep it locked away."),
    )


def choose_second_place(shell: Shell) -> None:
    place = shell.desk.read(daily_backups.second_place)
    folder = path_field("folder", tr("Folder for the backup"), "folder", initial=place.folder if place else "")
    new = NewSecret(tr("Backup passphrase"))

    def given(work: Work) -> tuple[Path, str]:
        daily_backups.check_second_place(work, folder.value, new.value)
        return folder.value, new.value

    manager_job(
        shell,
        tr("Choose the second place"),
        [folder, *new.parts],
        given,
        lambda desk, progress, chosen: daily_backups.choose_second_place(desk, *chosen, progress),
        partial(_daily_made, shell),
        tr("Without the passphrase nobody can open these copies. Write it down, and keep it away from this computer."),
    )


def stop_copies(shell: Shell) -> None:
    title = tr("Stop the encrypted copies")
    Form(shell, title, [], daily_backups.set_second_place, note=tr("The copies made so far are kept."), verb=title)


def restore(shell: Shell) -> None:
    def leave() -> None:
        shell.main.setProperty(RESTORE_WANTED, True)
        shell.main.close()

    note = tr("This window closes, and you then choose the backup. Nothing changes until you confirm it there.")
    dialog = Question(shell.main, tr("Restore a backup"), note, [], lambda: None, tr("Go on to the restore"))
    dialog.accepted.connect(leave)


def banners(work: Work) -> list[Remark]:
    location = work.queries.engine.location
    failure = _failures.get(location)
    failed = [tr("The automatic backup was not completed: {cause}", cause=failure)] if failure else []
    dangers = [(text, "danger") for text in (share_warning(location), *failed) if text]
    return dangers + [(text, "caution") for text in daily_backups.backup_warnings(work) if not failure]
