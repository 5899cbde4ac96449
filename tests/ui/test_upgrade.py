"""The window upgrades an older ledger before it opens."""

import time

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from desk.store.copies import backup_folder
from desk.store.migrations import VERSION
from desk.ui.office.way_in import enter_ledger
from desk.ui.safekeeping import upgrade
from tests.releases.old_ledgers import format_of, unpack
from tests.support.office import refused


def test_the_bar_fills_and_the_ledger_is_upgraded(qapp, tmp_path, monkeypatch):
    location, shown = str(unpack("ledger.sqlite", tmp_path / "old.sqlite")), []

    class Watched(upgrade.Upgrade):
        def accept(self):
            shown.append((self.isVisible(), self.bar.value() == self.bar.maximum()))
            super().accept()

    monkeypatch.setattr(upgrade, "Upgrade", Watched)
    assert upgrade.upgrade_if_needed(location) and upgrade.upgrade_if_needed(location)
    assert shown == [(True, True)] and format_of(location) == VERSION


def test_cancelling_leaves_the_old_ledger_and_opens_nothing(qapp, tmp_path, monkeypatch):
    location, real = str(unpack("ledger.sqlite", tmp_path / "old.sqlite")), upgrade.open_ledger

    def slowly(location, progress):
        return real(location, lambda *report: (time.sleep(0.1), progress(*report)))

    def cancel():
        next(one for one in QApplication.topLevelWidgets() if isinstance(one, upgrade.Upgrade)).reject()

    monkeypatch.setattr(upgrade, "open_ledger", slowly)
    QTimer.singleShot(0, cancel)
    assert enter_ledger(location) is None and format_of(location) == 1


def test_a_backup_that_cannot_be_made_is_reported(qapp, tmp_path):
    location = str(unpack("ledger.sqlite", tmp_path / "old.sqlite"))
    backup_folder(location).write_text("in the folder's way")
    with refused("read_only"):
        upgrade.upgrade_if_needed(location)
    assert format_of(location) == 1
