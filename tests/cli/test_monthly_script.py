"""What an office's script is told on standard error, beside its results."""

import os
import shutil
import sys

import pytest
from typer.testing import CliRunner

from desk.cli.application import build_app
from tests.support.command import gas_desk
from tests.support.intake import BASIC, READINGS


def told(*arguments):
    done = CliRunner().invoke(build_app(), list(map(str, arguments)), catch_exceptions=False)
    assert done.exit_code == 0, done.output
    return done.stderr


@pytest.fixture
def db(tmp_path):
    db = "--db", tmp_path / "ledger.sqlite"
    (tmp_path / "customers.csv").write_text(f"{BASIC}\n1,甲,,2025/4/10,245\n2,乙,,2025/4/10,0\n", "utf-8")
    (tmp_path / "readings.csv").write_text(f"{READINGS}\n1,2025/5/10,1\n2,2025/5/10,20\n", "utf-8")
    assert "税率" not in told("init", *db, "--terms", "ogaki", "--company", "みなと瓦斯")
    told("import", "customers", tmp_path / "customers.csv", *db)
    return db


def test_held_readings_and_bills_at_replaced_prices_are_pointed_out(db, tmp_path):
    def prices(adjustment):
        return told("prices", *db, "--month", "2025-05", "--adjustment", adjustment)

    assert "作成済み" not in prices(1) + prices(2)
    told("import", "readings", tmp_path / "readings.csv", *db)
    assert "確認待ちの検針 1件" in told("bill", *db)
    assert "作成済み" not in prices(2)
    assert "作成済み" in prices(3)


def test_init_says_that_old_terms_cannot_bill_today(tmp_path):
    assert "8%" in told("init", "--db", tmp_path / "ledger.sqlite", "--terms", "asahikawa-ebetsu", "--company", "瓦斯")


@pytest.mark.skipif(sys.platform != "linux", reason="Elsewhere names and arguments are always Unicode.")
def test_shift_jis_in_a_files_name_is_harmless_and_in_an_argument_is_explained(db, tmp_path):
    name = os.fsdecode("検針".encode("cp932"))
    told("import", "readings", shutil.copy(tmp_path / "readings.csv", tmp_path / name), *db)
    done = gas_desk("init", "--db", tmp_path / "other.sqlite", "--terms", "ogaki", "--company", name)
    assert done.returncode == 1 and "文字コード" in done.stderr
