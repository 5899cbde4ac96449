"""The branch commands, each in its own process."""

from datetime import timedelta

from desk.base import clock
from desk.operations.branches.enrolling import allow_rebuild
from tests.support.branches import open_branch
from tests.support.command import gas_desk, json_lines


def branch(*arguments, code=0):
    done = gas_desk("branch", *arguments)
    assert done.returncode == code, done.stderr
    return done


def test_a_branch_from_enrolment_to_recovery(make_office, tmp_path):
    today = clock.today()
    office = make_office(today=today - timedelta(1))
    account = office.open()
    office.on(today)
    head, north, number = office.desk.engine.location, tmp_path / "北.sqlite", office.account(account).number
    file, stick = tmp_path / "north.gasbundle", tmp_path / "usb"

    (made,) = json_lines(branch("enrol", "--db", head, "--name", "北営業所", "--to", file).stdout)
    branch("join", file, "--db", north, "--code", made["code"])
    branch("hand-over", "--db", head, "--office", 2, "--customer", number, "--reason", "担当替え")
    bundle = branch("send", "--db", head, "--folder", stick, "--day-closed").stdout.strip()
    (seen,) = json_lines(branch("receive", bundle, "--db", north, "--dry-run").stdout)
    assert seen == {"from": 1, "operations": 1, "payments": 0, "yen": 0, "imported": False}
    assert "北営業所 宛て" in branch("receive", bundle, "--db", head, code=1).stderr
    branch("watch", "--db", north, "--folder", stick)
    branch("sync", "--db", north)
    lines = json_lines(branch("status", "--db", north, "--json").stdout)
    assert [(line["accounts"], line["through"], line["stale"]) for line in lines] == [
        (0, str(today), False),
        (1, str(today), False),
    ]

    branch("take-over", "--db", head, "--office", 2, "--reason", "故障")
    rebuilt = tmp_path / "rebuilt.sqlite"
    open_branch(office.desk, rebuilt, tmp_path, office=office.do(allow_rebuild, 2)).close()
    branch("receipt", "--db", rebuilt, "--customer", number, "--number", "2-01-0000002", "--yen", 500, "--on", today)
    branch("recovered", "--db", rebuilt)
    branch("sync", "--db", rebuilt, "--folder", stick)
    branch("sync", "--db", head, "--folder", stick)
    assert (office.account(account).home, office.balance(account)) == (1, -500)
    assert "練習用" in branch("practice", "--db", head, code=1).stderr
