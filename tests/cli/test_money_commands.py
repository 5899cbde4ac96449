import json

import pytest

from tests.support.in_process import in_process
from tests.support.office import Office


@pytest.fixture
def ledger(tmp_path):
    """Two customers, each billed 5,553 yen on 4 February 2026."""
    office = Office(str(tmp_path / "ledger.sqlite"), months=3)
    for account in [office.open(), office.open()]:
        office.on("2026-02-04").read(account, 20)
    yield office
    office.desk.close()


def test_stubs_a_move_a_layout_a_fee_and_the_journal(ledger, tmp_path):
    def run(*arguments):
        return in_process(*arguments, "--db", ledger.desk.engine.location)

    files = {
        "stubs.csv": "番号\n101000001",
        "own.toml": 'name = "見本"\n[columns]\n"処理日" = "day"',
        "bank.csv": "処理日,入金額,摘要\n2026/2/20,5113,101000001 ｱｵｲ",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text, "utf-8")
    entered = run("collect", "stubs", tmp_path / "stubs.csv", "--total", "5,553", "--on", "2026/2/20", "--json")
    assert json.loads(entered) == {"paid": {"count": 1, "yen": 5553}}
    run("collect", "move", "--customer", "101000001", "--to", "101000002", "--yen", 5553, "--reason", "誤り")
    assert run("collect", "layouts", "--add", tmp_path / "own.toml").splitlines()[0] == "見本"
    run("collect", "transfer-fee", 440)
    run("collect", "statement", tmp_path / "bank.csv")
    run("collect", "match")
    assert ledger.ask(lambda work: [*work.queries.balances(work.queries.ids_where()).values()]) == [0, 0]
    run("journal", "--month", "2026-02", "--to", tmp_path / "yayoi.csv", "--program", "yayoi")
    assert "ガス売上高,,,課税売上込10%,11106" in (tmp_path / "yayoi.csv").read_text("cp932")
