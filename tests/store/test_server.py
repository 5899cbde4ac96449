"""What only a ledger on PostgreSQL has to do."""

import uuid
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from desk.base.refusal import Refusal
from desk.operations.core.ledgers import default_location, open_ledger, remember_location
from desk.operations.money.payments import record_payment
from desk.operations.office.finding import find_accounts
from desk.operations.safekeeping.moving import move_ledger
from desk.operations.safekeeping.verifying import verify
from desk.store.opening import ledger_exists
from desk.store.server_address import password_for, without_password
from tests.support.command import ROOT, gas_desk
from tests.support.engines import SERVER, needs_server, run_sql
from tests.support.office import Office, refused

pytestmark = pytest.mark.file_only


@pytest.fixture
def served(new_server_location):
    office = Office(new_server_location())
    yield office
    office.desk.close()


@pytest.mark.parametrize(
    "given",
    [
        "postgres://clerk:s%40cret@host/gas?sslmode=require",
        "postgresql://clerk@host/gas?password=s%40cret&sslmode=require",
    ],
)
def test_a_password_is_kept_out_of_the_address_and_the_settings(given):
    plain = "postgresql://clerk@host/gas?sslmode=require"
    remember_location(given)
    assert without_password(given) == default_location() == plain
    assert password_for(plain) == "s@cret"


@pytest.mark.parametrize(
    "given", ["postgresql://clerk:se/cret@host/gas", "postgre://clerk:cret@host/gas", "postgresql://c:cret@[x/gas"]
)
def test_a_mistyped_address_is_refused_without_being_shown(given):
    done = gas_desk("verify", "--db", given)
    assert done.returncode == 1 and "postgresql://user@host" in done.stderr and "cret" not in done.stderr


@needs_server
def test_a_ledger_moves_to_a_server_and_back_whole(office, new_server_location, tmp_path):
    account = office.open("髙橋 𠮷男")
    office.on("2026-02-04").read(account, 10)
    server, back = new_server_location(), tmp_path / "back.sqlite"
    assert gas_desk("move", "--db", office.desk.engine.location, "--to", server).returncode == 0
    with refused("retired"):
        office.pay(account, 1)
    assert office.balance(account) == 3199
    with open_ledger(server) as desk:
        desk.do(record_payment, account, 199)
    assert gas_desk("move", "--db", server, "--to", back).returncode == 0
    with open_ledger(str(back)) as desk:
        assert [found.balance for found in desk.read(find_accounts, "高橋")] == [3000]
        desk.do(record_payment, account, 3000)
        assert verify(desk) == []


@needs_server
def test_a_move_overwrites_nothing_and_a_failed_one_can_be_repeated(office, served, new_server_location):
    account, target = office.open(), new_server_location()
    with refused("ledger_exists"):
        move_ledger(office.desk, served.desk.engine.location)
    with office.desk.engine.writing():
        office.desk.engine.execute("UPDATE states SET balance = 1")
    with refused("bad_copy"):
        move_ledger(office.desk, target)
    assert not ledger_exists(target)
    office.pay(account, 5)  # still the working ledger, and this writes the row anew
    move_ledger(office.desk, target)
    assert ledger_exists(target)


@needs_server
def test_the_commands_take_a_server(new_server_location, tmp_path):
    first, second, backup = new_server_location(), new_server_location(), tmp_path / "backup.sqlite"
    for arguments in (
        ("demo", "--db", first, "--customers", 20, "--months", 1, "--no-window"),
        ("backup", "--db", first, "--to", backup),
        ("restore", backup, "--db", second),
        ("verify", "--db", second),
    ):
        done = gas_desk(*arguments)
        assert done.returncode == 0, done.stderr
    assert gas_desk("restore", backup, "--db", first, "--replace").returncode == 1
    with open_ledger(second) as desk:
        assert desk.read(lambda work: work.site.epoch) == 2


@needs_server
def test_an_older_program_refuses_a_newer_database_even_while_open(served):
    account, location = served.open(), served.desk.engine.location
    run_sql(location, "INSERT INTO ledger_version VALUES (999)")
    with refused("newer_ledger"):
        open_ledger(location)
    with refused("newer_ledger"):
        served.pay(account, 1)


@needs_server
def test_verify_notices_a_disabled_trigger(served):
    run_sql(served.desk.engine.location, "ALTER TABLE facts DISABLE TRIGGER append_only")
    assert "facts" in verify(served.desk)[0]


@needs_server
def test_the_documented_rights_are_enough_for_a_counter_and_no_more(served):
    account, owner = served.open(), served.desk.engine.location
    role, schema = f"counter_{uuid.uuid4().hex}", owner.rpartition("%3D")[2]
    grants = [
        line for line in (ROOT / "docs/postgresql.md").read_text("utf-8").splitlines() if line.startswith("GRANT")
    ]
    run_sql(owner, f"CREATE ROLE {role} LOGIN PASSWORD 'right one'")
    run_sql(owner, "".join(grants).replace("gas_counter", role).replace("SCHEMA public", f"SCHEMA {schema}"))
    address = urlsplit(owner)
    host = address.netloc.rpartition("@")[2]
    try:
        with open_ledger(address._replace(netloc=f"{role}:right%20one@{host}").geturl()) as desk:
            desk.do(record_payment, account, 100)
            assert verify(desk) == [] and "right" not in desk.engine.location
            for forbidden in ("DROP TRIGGER append_only ON facts", "DELETE FROM facts", "DELETE FROM site"):
                with refused("not_allowed"), desk.engine.writing():
                    desk.engine.execute(forbidden)
    finally:
        run_sql(SERVER, f"DROP OWNED BY {role}; DROP ROLE {role}")


@needs_server
def test_tls_options_reach_the_driver(served, tmp_path):
    missing = Path(tmp_path, "no-such.crt").as_posix()
    with pytest.raises(Refusal, match=r"SSL|certificate"):
        open_ledger(f"{served.desk.engine.location}&sslmode=verify-full&sslrootcert={missing}")
