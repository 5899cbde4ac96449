"""Signing in, backing up, and what a bad disk does, through the real commands."""

import errno
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from desk.base.refusal import Refusal
from desk.operations.branches.enrolling import enrol_office
from desk.operations.branches.sending import send_bundles
from desk.operations.core.ledgers import open_ledger
from desk.operations.metering.readings import record_reading
from desk.operations.office.setting_up import move_practice_day
from tests.support.command import ROOT, gas_desk, json_lines
from tests.support.in_process import in_process
from tests.support.office import Office, day, refused
from tests.support.staff import CLERK, MANAGER, PASSWORD

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="limits a process by Linux's means")
BILL = {"customer": "101000001", "usage": 20, "charge": 5553}  # table A: 845.90 + 235.40 × 20


@pytest.fixture
def ledger(tmp_path):
    """With one reading waiting to be billed."""
    office = Office(str(tmp_path / "office" / "台帳.sqlite"), mode="practice", months=3)
    account = office.open()
    office.do(move_practice_day, day("2026-02-04"))
    office.on("2026-02-04").do(record_reading, account, 20, confirmed=True)
    office.desk.close()
    return Path(office.desk.engine.location)


def assert_bills_once(ledger):
    (bill,) = json_lines(in_process("bill", "--db", ledger, "--json"))
    assert bill.items() >= BILL.items()
    in_process("verify", "--db", ledger)


def unprivileged():
    """Root writes anywhere, unless it gives that power up."""
    return ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"] if os.geteuid() == 0 else []


def complaint(launcher, *arguments):
    command = [*launcher, sys.executable, "-B", "-m", "desk", *map(str, arguments)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", stdin=subprocess.DEVNULL)
    assert (done.returncode, done.stdout) == (1, "") and "Traceback" not in done.stderr
    return done.stderr


@on_linux
@pytest.mark.parametrize("room", [0, 33_000])  # too little to open the ledger; enough to fail inside the commit
def test_a_full_disk_says_so_and_the_work_is_done_once_there_is_room(ledger, room):
    said = complaint(["prlimit", f"--fsize={room}"], "bill", "--db", ledger, "--json")
    assert str(ledger) in said and "空き" in said
    assert_bills_once(ledger)


@on_linux
@pytest.mark.parametrize("room", [33_000, 150_000])  # stopped while making the tables; while making the first entry
def test_a_set_up_that_met_a_full_disk_can_be_run_again(tmp_path, room):
    init = ("init", "--db", tmp_path / "new.sqlite", "--terms", "ogaki", "--company", "みなと瓦斯")
    assert "空き" in complaint(["prlimit", f"--fsize={room}"], *init)
    in_process(*init)
    in_process("verify", "--db", tmp_path / "new.sqlite")


@on_linux
def test_a_backup_that_fills_its_disk_leaves_the_earlier_one(ledger, tmp_path):
    backup = tmp_path / "stick" / "backup.sqlite"
    in_process("backup", "--db", ledger, "--to", backup)
    before = backup.read_bytes()
    said = complaint(["prlimit", "--fsize=60000"], "backup", "--db", ledger, "--to", backup)
    assert str(backup) in said and "空き" in said
    assert list(backup.parent.iterdir()) == [backup] and backup.read_bytes() == before


@on_linux
@pytest.mark.parametrize("part", ["folder", "file"])
def test_a_read_only_folder_or_file_says_so_and_works_once_it_is_writable(ledger, part):
    launcher = unprivileged()
    locked = ledger.parent if part == "folder" else ledger
    locked.chmod(0o555)
    said = complaint(launcher, "bill", "--db", ledger, "--json")
    locked.chmod(0o755)
    assert str(ledger) in said and "書き込" in said
    command = [*launcher, sys.executable, "-m", "desk", "bill", "--db", ledger, "--json"]
    (bill,) = json_lines(subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8").stdout)
    assert bill.items() >= BILL.items()


@on_linux
def test_a_locked_or_full_stick_says_which_and_the_bundle_is_written_afterwards(ledger, tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    (stick := tmp_path / "stick").mkdir(0o555)
    with open_ledger(str(ledger)) as desk:
        desk.do(enrol_office, "北営業所")
        assert "書込みが禁止" in complaint(unprivileged(), "branch", "send", "--db", ledger, "--folder", stick)
        stick.chmod(0o755)
        with monkeypatch.context() as patch, pytest.raises(Refusal, match="空き"):
            patch.setattr(os, "fsync", full)
            send_bundles(desk, stick)
        assert list(stick.iterdir()) == []
        assert send_bundles(desk, stick) == list(stick.iterdir())


@pytest.mark.parametrize(
    "spoil",
    [
        lambda data: bytes(100) + data[100:],
        lambda data: data[: len(data) // 2],
        lambda data: data[:8192] + b"\xff" * (len(data) - 8192),
        lambda data: data.replace("山田".encode(), "山川".encode()),
    ],
    ids=["header", "cut short", "pages", "one character"],
)
def test_a_corrupt_file_points_to_the_backup_which_brings_it_back(ledger, spoil):
    in_process("backup", "--db", ledger)
    ledger.write_bytes(damaged := spoil(ledger.read_bytes()))
    assert "バックアップ" in complaint([], "verify", "--db", ledger)
    (backup,) = json_lines(in_process("backups", "--db", ledger))
    with refused("ledger_exists"):
        in_process("restore", backup["path"], "--db", ledger)
    in_process("restore", backup["path"], "--db", ledger, "--replace")
    assert [kept.read_bytes() for kept in ledger.parent.glob("*.replaced-*-????")] == [damaged]
    assert_bills_once(ledger)


def test_a_backup_is_restored_under_another_name(ledger, tmp_path):
    in_process("backup", "--db", ledger, "--to", tmp_path / "B")
    shutil.rmtree(ledger.parent)
    assert "系列 02" in gas_desk("restore", tmp_path / "B", "--db", tmp_path / "F2").stderr
    assert_bills_once(tmp_path / "F2")


def test_two_bill_commands_at_once_make_one_bill(ledger):
    command = [sys.executable, "-m", "desk", "bill", "--db", ledger, "--json"]
    runs = [subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, encoding="utf-8") for _ in range(2)]
    assert len(json_lines("".join(run.communicate()[0] for run in runs))) == 1
    assert [run.returncode for run in runs] == [0, 0]


def test_commands_sign_in_once_there_are_staff(ledger):
    def run(name, *arguments, password=PASSWORD, **more):
        return in_process("--db", ledger, *arguments, GAS_DESK_USER=name, GAS_DESK_PASSWORD=password, **more)

    code = run("", "staff", "add", MANAGER, "--role", "manager", GAS_DESK_NEW_PASSWORD="soon forgotten").strip()
    assert "GAS_DESK_USER" in complaint([], "bill", "--db", ledger)
    with refused("wrong_password"):
        run(MANAGER, "bill")
    run("", "staff", "recover", MANAGER, GAS_DESK_RECOVERY_CODE=code, GAS_DESK_NEW_PASSWORD=PASSWORD)
    run(MANAGER, "staff", "add", CLERK, "--role", "reader", GAS_DESK_NEW_PASSWORD=PASSWORD)
    with refused("read_only_user"):
        run(CLERK, "bill")
    run(MANAGER, "staff", "role", CLERK, "--role", "clerk")
    run(CLERK, "bill")
    with refused("manager_only"):
        run(CLERK, "backup", "--to", ledger.parent)
    run(MANAGER, "staff", "remove", CLERK)
    assert json_lines(run(MANAGER, "staff", "list"))[-1] == {"name": CLERK, "role": "clerk", "active": False}
    (deed,) = json_lines(run(MANAGER, "audit", "--words", CLERK, "--json"))
    assert (deed["kind"], deed["customer"]) == ("issue_bills", "101000001 山田 花子")
