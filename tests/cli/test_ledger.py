import sqlite3
import subprocess
import sys
from contextlib import closing
from datetime import date

import pytest

from desk.model.billing import Bill
from desk.model.company import MonthPrices
from desk.operations.core.ledgers import open_ledger
from desk.operations.office.today import due_counts
from desk.operations.practice.building import build_demo
from tests.support.command import ROOT, gas_desk


@pytest.fixture
def ledger(tmp_path):
    path = tmp_path / "台帳 #1.sqlite"
    assert gas_desk("init", "--db", path, "--terms", "ogaki", "--company", "みなと瓦斯").returncode == 0
    return path


def run_sql(path, script):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)


def test_prices_are_queried_when_mistyped_and_keep_what_is_not_given(ledger):
    def prices(*flags):
        return gas_desk("prices", "--db", ledger, "--month", *flags)

    assert "12.11円" in prices("2026-04", "--lng", "96,530", "--lpg", 97080).stderr
    mistyped = prices("2026-05", "--lng", 9653, "--lpg", 97080)
    assert mistyped.returncode == 1 and "--confirm" in mistyped.stderr
    assert prices("2026-04", "--subsidy", "7.5").returncode == 0
    with open_ledger(str(ledger)) as desk:
        (entered,) = desk.read(lambda work: work.records(MonthPrices)).values()
    assert (entered.lng, str(entered.subsidy)) == (96530, "7.5")


def test_init_never_overwrites(ledger):
    again = gas_desk("init", "--db", ledger, "--terms", "majime", "--company", "別の会社")
    assert again.returncode == 1 and "すでにあります" in again.stderr
    assert gas_desk("demo", "--db", ledger, "--no-window", "--fresh").returncode == 1
    assert gas_desk("--db", ledger, "verify").returncode == 0


@pytest.mark.parametrize(
    ("tampering", "complaint"),
    [
        ("DROP TRIGGER facts_no_update", "facts_no_update"),
        (
            """DROP TRIGGER facts_no_update; UPDATE facts SET body = replace(body, '3300', '3301');
            CREATE TRIGGER facts_no_update BEFORE UPDATE ON facts BEGIN SELECT 1; END""",
            "記録したときの内容と異なります",
        ),
        ("PRAGMA user_version = 999", "新しい版"),
    ],
)
def test_verify_fails_on_a_ledger_that_was_tampered_with_or_is_newer(ledger, tampering, complaint):
    run_sql(ledger, tampering)
    done = gas_desk("verify", "--db", ledger)
    assert done.returncode == 1 and complaint in done.stderr


def test_a_file_that_is_not_a_ledger_is_left_as_it_is(tmp_path):
    text, other, missing = tmp_path / "memo.txt", tmp_path / "other.sqlite", tmp_path / "missing.sqlite"
    text.write_text("これは台帳ではありません。" * 50, "utf-8")
    run_sql(other, "CREATE TABLE t (x)")
    for path in (text, other):
        before = path.read_bytes()
        assert "台帳ではありません" in gas_desk("verify", "--db", path).stderr
        assert path.read_bytes() == before
    assert gas_desk("verify", "--db", missing).returncode == 1 and not missing.exists()


def test_the_demo_has_someone_at_every_stage_and_is_sound(tmp_path):
    path = tmp_path / "demo.sqlite"
    build_demo(str(path), 40, 6, today=date(2026, 12, 22))  # a Tuesday: nobody is stopped or visited on a holiday
    with open_ledger(str(path)) as desk:
        kinds = {count.kind for count in desk.read(due_counts)}
        statuses = {row.status for row in desk.read(lambda work: work.queries.listings_where())}
    assert kinds >= {"opening", "applied", "first_warning", "second_warning", "stop", "reconnection", "hold_review"}
    assert statuses >= {"draft", "applied", "accepted", "active", "stopped", "closed"}
    assert gas_desk("verify", "--db", path).returncode == 0


def test_the_smallest_demo(tmp_path):
    assert (
        gas_desk("demo", "--db", tmp_path / "demo.sqlite", "--customers", 1, "--months", 0, "--no-window").returncode
        == 0
    )


def test_only_the_window_loads_qt(ledger):
    command = [sys.executable, "-X", "importtime", "-m", "desk", "verify", "--db", ledger]
    imports = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8").stderr
    assert "desk.operations.safekeeping.verifying" in imports and "PySide6" not in imports


def test_a_practice_company_bills_through_a_change_of_tax(tmp_path):
    build_demo(str(tmp_path / "old.sqlite"), 2, 5, today=date(2020, 1, 20), extras=False)
    with open_ledger(str(tmp_path / "old.sqlite")) as desk:
        bills = desk.read(lambda work: work.facts(Bill, work.queries.ids_where()[1]))
    assert (bills[0].period.month, bills[0].tax) == ("2019-08", bills[0].total * 8 // 108)
    assert (bills[-1].period.month, bills[-1].tax) == ("2020-01", bills[-1].total * 10 // 110)
