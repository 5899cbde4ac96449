"""An older ledger is backed up, migrated and rebuilt, all or nothing."""

import sqlite3
import subprocess
import sys
import tomllib
import uuid
from contextlib import closing
from unittest.mock import patch

import pytest

from desk.model.company import Wording
from desk.model.ids import split_id
from desk.operations.core.desk import Desk
from desk.operations.core.folders import upgrade_backup_folder
from desk.operations.core.ledgers import open_ledger
from desk.operations.core.progress import Cancelled
from desk.operations.safekeeping.restoring import restore
from desk.operations.safekeeping.verifying import verify
from desk.store.migrations import MIGRATIONS, VERSION, Migration
from desk.store.opening import ledger_exists, open_engine
from tests.releases.contents import balances_of
from tests.releases.old_ledgers import CREDENTIALS, EXPECTED, add_wording, first_ledger, format_of, unpack, with_steps
from tests.soak.victim import next_release
from tests.support.command import ROOT, gas_desk
from tests.support.engines import needs_server, run_sql
from tests.support.office import refused

ON_A_SERVER = pytest.param("postgresql", marks=needs_server)
on_both = pytest.mark.parametrize("engine_name", ["sqlite", ON_A_SERVER])


@pytest.fixture
def old(new_location, tmp_path):
    return first_ledger(new_location(), tmp_path)


def backups_of(location):
    return sorted(upgrade_backup_folder(location).glob("upgrade-from-1-*.sqlite"))


def assert_whole(location):
    with open_ledger(str(location)) as desk:
        assert verify(desk) == []
        assert desk.read(balances_of) == EXPECTED["balances"]


def added_by_steps(location):
    with open_ledger(location) as desk:
        wordings = desk.read(lambda work: work.log.history(0))
    return [one for one in wordings if one.fact == Wording("receipt.opening", "更新済み")]


@on_both
def test_opening_backs_up_migrates_and_rebuilds_with_progress(old):
    with closing(open_engine(old)) as engine, engine.writing():
        engine.execute("UPDATE states SET state = 'as an earlier program kept it'")
        engine.execute("DELETE FROM records")
    assert ledger_exists(old) and format_of(old) == 1
    reports = []
    open_ledger(old, lambda *report: reports.append(report)).close()
    assert format_of(old) == VERSION and reports[-1] == (len(EXPECTED["balances"]) + 1,) * 2
    assert_whole(old)
    (backup,) = backups_of(old)
    assert_whole(backup)
    assert format_of(backup) == 1


@on_both
@pytest.mark.parametrize("moment", ["backup", "rebuild", "steps"])
def test_a_kill_leaves_the_old_ledger_and_the_next_start_finishes(old, moment):
    done = subprocess.run([sys.executable, "-m", "tests.releases.old_ledgers", old, moment], cwd=ROOT)
    assert done.returncode in (-9, 15)
    assert format_of(old) == 1 and len(backups_of(old)) == (moment != "backup")
    with with_steps(add_wording):
        Desk(open_engine(old)).close()
        assert len(added_by_steps(old)) == 1
    assert_whole(old)


@on_both
def test_of_two_windows_only_the_first_upgrades(old):
    first, second = open_engine(old), open_engine(old)
    with with_steps(add_wording), Desk(first), Desk(second):
        assert len(added_by_steps(old)) == len(backups_of(old)) == 1


def test_a_cancelled_upgrade_changes_nothing(old):
    def cancel(work):
        raise Cancelled

    with with_steps(add_wording, cancel), pytest.raises(Cancelled):
        open_ledger(old)
    assert format_of(old) == 1 and added_by_steps(old) == []


def test_a_ledger_with_an_unreadable_fact_is_left_as_it_was(old):
    with closing(sqlite3.connect(old)) as file:
        file.executescript("DROP TRIGGER facts_no_update; UPDATE facts SET body = '{' WHERE kind = 'Payment'")
    with refused("corrupt"):
        open_ledger(old)
    assert format_of(old) == 1


def test_a_restored_backup_takes_its_steps_in_the_new_number_series(tmp_path):
    location = str(tmp_path / "restored.sqlite")
    with with_steps(add_wording):
        restore(unpack("backup.sqlite", tmp_path / "backup.sqlite"), location, credentials=lambda: CREDENTIALS)
    assert [split_id(one.operation)[1] for one in added_by_steps(location)] == [2]


def test_a_first_release_window_left_open_cannot_write(old):
    with closing(sqlite3.connect(old)) as window:
        window.execute("SELECT * FROM site").fetchall()
        open_ledger(old).close()
        with pytest.raises(sqlite3.OperationalError, match="needs_a_newer_gas_desk"):
            window.execute("INSERT INTO operations VALUES (1, 1, '', '', '', '', '', NULL, '', '')")


def test_a_window_of_this_release_left_open_refuses_the_next_format(office):
    account = office.open()
    with next_release():
        open_ledger(office.desk.engine.location).close()
    with refused("newer_ledger"):
        office.pay(account, 100)


@pytest.mark.parametrize("engine_name", [ON_A_SERVER])
def test_only_the_owner_upgrades_a_server_and_the_counters_may_use_its_new_tables(old):
    role = f"counter_{uuid.uuid4().hex}"
    run_sql(old, f"CREATE ROLE {role}; GRANT USAGE ON SCHEMA {old.rpartition('%3D')[2]} TO {role}")
    run_sql(old, f"GRANT SELECT ON ledger_version TO {role}; GRANT SELECT, INSERT ON records TO {role}")
    counter = f"{old}%20-crole%3D{role}"
    step = Migration("m999", {"trial": "yen INTEGER"}, columns=(("accounts", "trial INTEGER DEFAULT 5000000000"),))
    try:
        with refused("not_allowed"):
            open_ledger(counter)
        assert backups_of(old) == []
        with patch.multiple("desk.store.postgres", MIGRATIONS=(*MIGRATIONS, step), VERSION=VERSION + 1):
            open_ledger(old).close()
            with closing(open_engine(counter)) as engine, engine.writing():
                engine.execute("INSERT INTO trial VALUES (1)")
                assert engine.query("SELECT yen FROM trial") == [(1,)]
    finally:
        run_sql(old, f"DROP OWNED BY {role}; DROP ROLE {role}")


def test_a_command_says_once_that_it_upgrades(old, monkeypatch):
    monkeypatch.setenv("GAS_DESK_USER", CREDENTIALS[0])
    monkeypatch.setenv("GAS_DESK_PASSWORD", CREDENTIALS[1])
    first, second = (gas_desk("verify", "--db", old) for _ in range(2))
    assert (first.returncode, second.returncode) == (0, 0)
    assert f"{old}.backups" in first.stderr and f"{old}.backups" not in second.stderr


def test_the_version_is_told_without_qt():
    version = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    command = [sys.executable, "-X", "importtime", "-m", "desk", "--version"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", check=True)
    assert done.stdout == f"gas-desk {version} (format {VERSION})\n" and "PySide6" not in done.stderr
