"""Head office upgrades first. The first release wrote both ledgers and the bundle, in `rare_facts.py`."""

import tarfile

import pytest

from desk.operations.branches.exchange_folder import exchange_through
from desk.operations.branches.exchange_texts import round_text
from desk.operations.branches.versions import upgrade_notice
from desk.operations.core.ledgers import open_ledger
from desk.operations.safekeeping.verifying import verify
from desk.ui.branches import banners
from tests.releases.old_ledgers import FIRST, unpack
from tests.support.command import gas_desk, json_lines
from tests.support.office import day


@pytest.fixture
def folder(tmp_path):
    with tarfile.open(FIRST / "older-branch.tar.xz") as archive:
        archive.extractall(tmp_path, filter="data")
    return tmp_path


def test_its_bundle_is_taken_and_it_is_named_until_it_has_upgraded(folder):
    with open_ledger(str(folder / "head.sqlite")) as head:
        head.day = day("2026-01-05")
        done = exchange_through(head, folder / "stick")
        assert done.problems == [] and [arrival.yen for arrival in done.imported] == [1000]
        notice = head.read(upgrade_notice)
        assert "北営業所" in notice and done.imported[0].warning == notice
        assert head.read(round_text, done).count(notice) == 1 and (notice, "caution") in head.read(banners.exchange)

        with open_ledger(str(folder / "branch.sqlite")) as branch:
            branch.day = head.day
            assert exchange_through(branch, folder / "stick").problems == []
            assert branch.read(upgrade_notice) == "" and verify(branch) == []
        assert [arrival.warning for arrival in exchange_through(head, folder / "stick").imported] == [""]
        assert head.read(upgrade_notice) == "" and verify(head) == []


def test_a_branch_enrolled_before_the_upgrade_is_named_even_without_news(tmp_path):
    with open_ledger(str(unpack("ledger.sqlite", tmp_path / "head.sqlite"))) as head:
        assert "北営業所、南営業所" in head.read(upgrade_notice)


def test_the_commands_name_it(folder):
    db = ("--db", folder / "head.sqlite")
    assert gas_desk("branch", "sync", "--folder", folder / "stick", *db).returncode == 0
    status = gas_desk("branch", "status", "--json", *db)
    assert [line["must_upgrade"] for line in json_lines(status.stdout)] == [False, True]
    assert "北営業所" in status.stderr and "北営業所" in gas_desk("branch", "send", "--folder", folder, *db).stderr
