"""The guided restore. It runs while no ledger is open."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from desk.base.display import long_date
from desk.base.language import tr
from desk.operations.core.progress import Progress
from desk.operations.safekeeping.daily_backups import Backup, local_backups
from desk.operations.safekeeping.restoring import Restoration, restore
from desk.ui.shell.making_a_ledger import LedgerDialog
from desk.ui.widgets.basics import button, label, row, show_text
from desk.ui.widgets.entry import Entry
from desk.ui.widgets.fields import password_field, path_field, text_field, whole_field
from desk.ui.widgets.grid import Grid

RESTORE_WANTED = "restore_wanted"  # a property of the main window, set as it closes


def backup_grid(empty: str, moved: Callable[[], object] | None = None) -> Grid[Backup]:
    return Grid(
        tr("Backups"),
        (tr("Backed up at"), tr("Kind of backup"), tr("File size"), tr("Backup file")),
        lambda backup: (
            f"{long_date(backup.at.date())} {backup.at:%H:%M}",
            tr("Before an upgrade") if backup.before_upgrade else tr("Daily backup"),
            f"{backup.size / 2**20:,.1f} MB",
            backup.path.name,
        ),
        numeric=(2,),
        empty=empty,
        moved=moved,
    )


class Restore(LedgerDialog[Restoration]):
    def __init__(self, location: str, parent: QWidget | None = None) -> None:
        super().__init__(parent, tr("Restore a backup"), location)
        self.restored: Restoration | None = None
        self.backup = path_field("backup", tr("Backup file"))
        self.passphrase = password_field("passphrase", tr("Backup passphrase"))
        self.passphrase.edit.setPlaceholderText(tr("Only for an encrypted copy (.zip)"))
        self.name = text_field("name", tr("Staff name"), hint=tr("Only if the ledger has staff accounts"))
        self.password = password_field("password", tr("Password"))
        self.password.edit.setPlaceholderText(tr("As it was at the time of the backup, or a manager's recovery code"))
        hint = tr("If it was restored on another computer before: the 02 of a number like 1-02-0000123")
        self.series = whole_field("series", tr("Highest series used"), hint=hint).aside()
        self.entry = Entry([self.backup, self.passphrase, self.name, self.password, self.series], self.submit)
        self.known = backup_grid(
            tr("There is no backup beside the ledger. Choose the file from your second place below."),
            self._take_chosen,
        )
        self.known.show_values(local_backups(location))
        self.report = label("", "good", wrap=True)
        self.report.hide()
        self.save = button(tr("Check and restore"), self.submit, main=True, name="save")
        self.inputs = self.known, self.entry, self.save
        self.cancel = button(tr("Cancel"), self.reject)
        note = tr(
            "Choose the latest backup. It is checked first, and then becomes {path}. "
            "A file already there is kept under another name. Work done after the backup must be entered again.",
            path=location,
        )
        self.present(
            *(label(self.windowTitle(), "title"), label(note, wrap=True), self.known, self.entry, self.entry.message),
            *(self.bar, self.report, row(None, self.save, self.cancel)),
            width=900,
            height=580,
        )
        self.entry.focus_first()

    def _take_chosen(self) -> None:
        if self.known.current:
            self.backup.set(self.known.current.path)

    def submit(self) -> None:
        if self.restored:
            self.accept()
        else:
            super().submit()

    def job(self) -> Callable[[Progress], Restoration]:
        who, passphrase = (self.name.value, self.password.value), self.passphrase.value
        return partial(
            restore,
            self.backup.value,
            self.location,
            replace=True,
            after_epoch=self.series.optional or 0,
            credentials=lambda: who,
            passphrase=lambda: passphrase,
        )

    def made(self, result: Restoration) -> None:
        self.restored = result
        show_text(self.report, str(result))
        self.entry.hide()
        self.cancel.hide()
        self.known.setEnabled(False)
        self.save.setText(tr("Open the ledger"))
        self.save.setFocus()
