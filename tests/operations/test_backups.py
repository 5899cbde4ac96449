import shutil
import sqlite3
from contextlib import closing, nullcontext
from datetime import datetime, timedelta
from pathlib import Path, PurePosixPath
from unittest.mock import Mock

import pyrage
import pytest

from desk.base import clock
from desk.formats.passphrases import unlock_secret
from desk.model.ids import document_number
from desk.operations.core.ledgers import open_ledger
from desk.operations.core.progress import Cancelled
from desk.operations.money.payments import record_payment
from desk.operations.safekeeping import daily_backups as daily
from desk.operations.safekeeping.backups import back_up
from desk.operations.safekeeping.restoring import restore
from desk.operations.safekeeping.shares import mounted_from_network
from desk.operations.safekeeping.verifying import verify
from desk.store.copies import backup_folder
from tests.soak.victim import next_release
from tests.support.office import refused
from tests.support.staff import CLERK, MANAGER, PASSWORD, act_as, hire

pytestmark = pytest.mark.file_only
PASSPHRASE = "金庫の中の 合言葉 2026"


@pytest.fixture
def live(make_office):
    """One customer, who has paid 500 yen ahead."""
    office = make_office(mode="live", months=3)
    office.customer = office.open()
    office.pay(office.customer, 500)
    office.location = office.desk.engine.location
    return office


@pytest.fixture
def set_clock(monkeypatch):
    return lambda text: monkeypatch.setattr(clock, "now", lambda: datetime.fromisoformat(f"{text}T09:00+09:00"))


def balance_in(location, account):
    with open_ledger(str(location)) as desk:
        assert verify(desk) == []
        return desk.read(lambda work: work.account(account).book.balance)


def test_a_backup_is_one_moment_s_state_and_takes_no_entries(live, tmp_path):
    backup = back_up(live.desk, tmp_path / "copy", lambda done, total: total and live.pay(live.customer, 1))
    assert live.balance(live.customer) < -500 == balance_in(backup, live.customer)
    with refused("is_backup"), open_ledger(str(backup)) as desk:
        desk.do(record_payment, live.customer, 1)


def test_a_backup_replaces_only_an_earlier_backup_of_its_own(live, make_office, tmp_path):
    memo, theirs = tmp_path / "memo.txt", back_up(make_office(months=1).desk, tmp_path / "theirs")
    memo.write_text("大事なメモ", "utf-8")
    for taken in (memo, theirs, Path(live.location)):
        with refused("ledger_exists"):
            back_up(live.desk, taken)
    ours = back_up(live.desk, tmp_path / "ours")
    live.pay(live.customer, 100)
    assert balance_in(back_up(live.desk, ours), live.customer) == -600


def test_a_cancelled_backup_or_one_without_room_leaves_nothing(live, tmp_path, monkeypatch):
    def cancel(done, total):
        raise Cancelled

    (folder := tmp_path / "stick").mkdir()
    with pytest.raises(Cancelled):
        back_up(live.desk, folder, cancel)
    usage = shutil.disk_usage(folder)._replace(free=2**20)
    monkeypatch.setattr(shutil, "disk_usage", lambda path: usage)
    with refused("disk_full"):
        back_up(live.desk, folder)
    assert list(folder.iterdir()) == []


def test_a_ledger_with_a_changed_fact_is_not_backed_up_over_the_good_copy(live, tmp_path):
    backup = back_up(live.desk, tmp_path / "copy")
    with closing(sqlite3.connect(live.location)) as connection:
        connection.executescript("DROP TRIGGER facts_no_update; UPDATE facts SET body = replace(body, ':500', ':900')")
    with refused("corrupt"):
        back_up(live.desk, backup)
    assert balance_in(backup, live.customer) == -500


def test_each_restore_gives_numbers_that_were_never_used(live, tmp_path):
    backup = back_up(live.desk, tmp_path / "copy")
    numbers = [document_number(live.pay(live.customer, 100).id)]
    for name, used in (("a", 0), ("b", 0), ("c", 7)):
        with open_ledger(restore(backup, str(tmp_path / name), after_epoch=used).location) as desk:
            numbers.append(document_number(desk.do(record_payment, live.customer, 100).id))
        assert balance_in(tmp_path / name, live.customer) == -600
    assert [number[:4] for number in numbers] == ["1-01", "1-02", "1-03", "1-08"]


def test_a_restore_never_overwrites_and_never_replaces_a_ledger_in_use(live, tmp_path):
    backup = back_up(live.desk, tmp_path / "copy")
    live.pay(live.customer, 100)
    with refused("ledger_exists"):
        restore(backup, live.location)
    with refused("in_use"):
        restore(backup, live.location, replace=True)
    live.desk.close()
    aside = restore(backup, live.location, replace=True).set_aside
    assert (balance_in(live.location, live.customer), balance_in(aside, live.customer)) == (-500, -600)


@pytest.mark.parametrize(
    "spoil",
    [
        lambda data: data[: len(data) // 2],
        lambda data: data.replace(b'"yen":500', b'"yen":900'),
        lambda data: data[:8192] + bytes(40960) + data[49152:],
        lambda data: b"PK\x03\x04" + data,
        lambda data: "バックアップではありません".encode(),
    ],
)
def test_a_damaged_backup_is_refused_and_changes_nothing(live, tmp_path, spoil):
    backup = back_up(live.desk, tmp_path / "copy")
    backup.write_bytes(spoil(backup.read_bytes()))
    live.desk.close()
    with refused("bad_backup"):
        restore(backup, live.location, replace=True)
    assert balance_in(live.location, live.customer) == -500 and not list(tmp_path.glob(".gas-desk-*.part*"))


def test_only_a_manager_gives_up_a_sound_ledger_but_any_clerk_restores_a_damaged_one(live):
    code = hire(live)
    backup = daily.back_up_daily(act_as(live, CLERK).desk)
    live.desk.close()

    def restore_as(*who):
        return restore(backup, live.location, replace=True, credentials=lambda: who).epoch

    with refused("wrong_password"):
        restore_as(MANAGER, "a guess")
    with refused("manager_only"):
        restore_as(CLERK, PASSWORD)
    assert restore_as(MANAGER, code) == 2
    Path(live.location).write_bytes(b"damaged" * 1000)
    assert restore_as(CLERK, PASSWORD) == 3


def test_one_backup_a_day_and_a_warning_once_it_is_over_three_days_old(live, set_clock):
    set_clock("2026-01-09")
    assert live.ask(daily.backup_due) and "まだバックアップ" in live.ask(daily.backup_warnings)[0]
    assert daily.back_up_daily(live.desk) == daily.back_up_daily(live.desk)
    assert not live.ask(daily.backup_due)
    set_clock("2026-01-12")
    assert live.ask(daily.backup_due) and live.ask(daily.backup_warnings) == []
    set_clock("2026-01-13")
    assert "2026年1月9日" in live.ask(daily.backup_warnings)[0]


def test_rotation_keeps_seven_days_four_weeks_and_six_months_and_touches_nothing_else(live, set_clock):
    set_clock("2026-06-29")
    first = daily.back_up_daily(live.desk)
    for back in range(1, 300):
        first.with_name(first.name.replace("20260629", f"{clock.today() - timedelta(back):%Y%m%d}")).touch()
    others = [first.with_name("daily-20200101-090000-0123abcd-2.sqlite"), first.with_name("memo.txt")]
    for other in others:
        other.touch()
    set_clock("2026-06-30")  # a Tuesday
    daily.back_up_daily(live.desk)
    kept = [f"{backup.at:%m%d}" for backup in daily.local_backups(live.location) if backup.path not in others]
    days, sundays = "0630 0629 0628 0627 0626 0625 0624", "0621 0614"
    assert " ".join(kept) == f"{days} {sundays} 0531 0430 0331 0228 0131"
    assert all(other.exists() for other in others)


def test_the_encrypted_copy_outlives_the_computer(live, tmp_path, set_clock):
    stick, unplugged = tmp_path / "stick", tmp_path / "unplugged"
    stick.mkdir()
    set_clock("2026-01-05")
    with refused("weak_password"):
        daily.choose_second_place(live.desk, stick, "短い合言葉")
    daily.choose_second_place(live.desk, stick, PASSPHRASE)
    live.pay(live.customer, 100)

    stick.rename(unplugged)
    set_clock("2026-01-09")
    with refused("no_second_place"):
        daily.back_up_daily(live.desk)
    assert not stick.exists() and len(daily.local_backups(live.location)) == 2
    assert live.ask(daily.backup_due) and str(stick) in live.ask(daily.backup_warnings)[0]
    unplugged.rename(stick)
    daily.back_up_daily(live.desk)
    assert not live.ask(daily.backup_due) and live.ask(daily.backup_warnings) == []

    copy, new = daily.backups_in(stick)[0].path, str(tmp_path / "new computer" / "ledger.sqlite")
    assert "山田".encode() not in copy.read_bytes() and b"SQLite" not in copy.read_bytes()
    with refused("wrong_passphrase"):
        restore(copy, new, passphrase=lambda: "別の合言葉")
    restore(copy, new, passphrase=lambda: PASSPHRASE)
    assert balance_in(new, live.customer) == -600


def test_no_upgrade_without_a_backup_and_an_old_backup_restores_in_the_new_version(live, tmp_path):
    live.desk.close()
    (blocked := backup_folder(live.location)).write_text("in the folder's way")
    with next_release(), refused("read_only"):
        open_ledger(live.location)
    assert balance_in(live.location, live.customer) == -500
    blocked.unlink()
    with next_release():
        assert balance_in(live.location, live.customer) == -500
        (backup,) = daily.local_backups(live.location)
        assert backup.before_upgrade
        assert balance_in(restore(backup.path, str(tmp_path / "again")).location, live.customer) == -500
    with refused("newer_ledger"):
        open_ledger(live.location)
    restore(backup.path, live.location, replace=True)  # the way back to the older program
    assert balance_in(live.location, live.customer) == -500


@pytest.mark.parametrize(
    ("path", "remote"),
    [("/home/a", False), ("/mnt/nas/a", True), ("/mnt/nas/usb/a", False), ("/mnt/nas2/a", False), ("/mnt/a b/c", True)],
)
def test_a_network_share_is_told_from_a_local_disk(path, remote):
    mounts = [("/", "ext4"), ("/mnt/nas", "cifs"), ("/mnt/nas/usb", "vfat"), ("/mnt/a b", "nfs4")]
    assert mounted_from_network(PurePosixPath(path), mounts) == remote


def test_a_daily_backup_holds_only_the_log_and_gives_back_the_whole_ledger(live, tmp_path):
    backup = daily.back_up_daily(live.desk)
    assert backup.stat().st_size * 5 < back_up(live.desk, tmp_path / "whole").stat().st_size
    assert balance_in(backup, live.customer) == -500
    with open_ledger(restore(backup, str(tmp_path / "new")).location) as desk:
        assert verify(desk) == []
        assert desk.read(lambda work: work.log.history(live.customer)) == live.ask(
            lambda work: work.log.history(live.customer)
        )


@pytest.mark.parametrize(
    "spoil",
    [
        "UPDATE compact_log SET data = CAST(substr(data, 1, 90) || 'x' || substr(data, 92) AS BLOB)",
        "DELETE FROM compact_log",
        "DELETE FROM site",
    ],
)
def test_a_damaged_daily_backup_is_refused(live, tmp_path, spoil):
    backup = daily.back_up_daily(live.desk)
    with closing(sqlite3.connect(backup)) as connection:
        connection.executescript(spoil)
    with refused("bad_backup"):
        restore(backup, str(tmp_path / "new"))
    assert not (tmp_path / "new").exists()


def test_a_ledger_with_a_changed_fact_makes_no_daily_backup(live):
    with closing(sqlite3.connect(live.location)) as connection:
        connection.executescript("DROP TRIGGER facts_no_update; UPDATE facts SET body = replace(body, ':500', ':900')")
    with refused("corrupt"):
        daily.back_up_daily(live.desk)
    assert daily.local_backups(live.location) == []


def test_the_file_of_a_resting_ledger_can_be_copied_alone(live, tmp_path):
    live.desk.engine.rest()
    assert balance_in(shutil.copy(live.location, tmp_path / "copied"), live.customer) == -500


def test_a_stall_while_a_passphrase_is_tried_is_not_taken_for_a_wrong_one(monkeypatch):
    stall = pyrage.DecryptError("Excessive work parameter for passphrase.")
    for answers, code in (([stall, stall, b"key"], None), ([stall] * 9, "too_slow")):
        monkeypatch.setattr(pyrage.passphrase, "decrypt", Mock(side_effect=answers))
        with refused(code) if code else nullcontext():
            assert unlock_secret(b"locked", PASSPHRASE) == b"key"


def test_an_old_sqlite_is_named_rather_than_the_ledger_blamed(live, monkeypatch):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 36, 0))
    with refused("old_sqlite"):
        open_ledger(live.location)
