"""On the ogaki terms 20 m³ is 5,553 yen, or 5,443 by debit."""

import pytest
from typer.testing import CliRunner

from desk.cli.application import build_app
from desk.model.parties import Customer
from desk.operations.office.setting_up import move_practice_day
from tests.support.collecting import bank_answers, debit_customer
from tests.support.command import gas_desk, json_lines
from tests.support.office import day
from tests.support.reading_pdf import pdf_text


@pytest.fixture
def office(make_office):
    return make_office(mode="practice")


@pytest.fixture
def collect(office):
    """On the office's day. Returns the JSON lines."""
    app = build_app()

    def collect(*words):
        office.do(move_practice_day, office.desk.day)
        done = CliRunner().invoke(
            app, ["--db", office.desk.engine.location, "collect", *map(str, words)], catch_exceptions=False
        )
        assert done.exit_code == 0, done.output
        return json_lines(done.stdout) if done.stdout.startswith("{") else done.stdout.splitlines()

    return collect


def test_a_debit_from_agreement_to_result(office, collect, tmp_path):
    collect(
        "bank", "--consignor-code", "1234567890", "--holder", "ミナトガス", "--account", "0005-123-7654321", "--current"
    )
    collect("debit-day", 20)
    account, request = debit_customer(office), tmp_path / "request.txt"
    office.on("2026-02-04").read(account, 20)
    made = [{"day": "2026-02-20", "count": 1, "yen": 5443, "again": False, "left_out": 0}]
    assert collect("debit-request", "--dry-run", "--json") == made and collect("requests") == []
    assert collect("debit-request", "--out", request, "--json") == made
    collect("withdraw", collect("requests")[0]["id"], "--reason", "作り直し")
    assert collect("debit-request", "--out", request, "--day", "R8.2.20", "--json") == made
    records = (
        f"19101234567890{'ﾐﾅﾄｶﾞｽ':40}02200005{'':15}123{'':15}27654321",
        f"20001{'':15}001{'':19}11111111{'ﾔﾏﾀﾞ ﾊﾅｺ':30}00000054431{101000001:020}0",
        "8000001000000005443" + "0" * 36,
        "9",
    )
    assert request.read_bytes() == "".join(f"{record:120}\r\n" for record in records).encode("cp932")

    office.on("2026-02-24").do(move_practice_day, day("2026-02-24"))
    wrong = gas_desk("collect", "debit-results", request, "--db", office.desk.engine.location, "--json")
    assert (wrong.returncode, wrong.stdout) == (1, "") and "request.txt" in wrong.stderr
    for flags, kind in ((["--dry-run"], "paid"), ([], "paid"), ([], "known")):
        assert collect("debit-results", bank_answers(request), "--json", *flags) == [{kind: {"count": 1, "yen": 5443}}]
    assert office.balance(account) == 0
    assert collect("failure-letters", tmp_path) == []


def test_the_practice_files_can_all_be_read(office, collect, tmp_path):
    collect("store-agent", "--issuer", "912345")
    card, slip = office.open(method="card", customer=Customer(0, "林 実", "ハヤシ ミノル")), office.open()
    for account in (card, slip):
        office.on("2026-02-04").read(account, 20)
    collect("card-request", "--out", tmp_path / "cards.xlsx")
    results, provisional, confirmed, statement = collect("practice-files", tmp_path / "practice")

    one = {"count": 1, "yen": 5553}
    assert collect("card-results", results, "--json") == [{"paid": one}]
    assert collect("statement", statement, "--json") == [{"suspense": {"count": 2, "yen": 10_553}}]
    own, stranger = collect("suspense")
    assert own["suggested"] == [{"customer": "101000002", "owed": 5553, "exact": True}]
    assert collect("match", "--dry-run", "--json") == [{"paid": one}]
    assert collect("store-payments", provisional, "--json") == [{"paid": one}]
    assert collect("store-payments", confirmed, "--json") == [{"confirmed": one}]
    collect("dismiss", own["item"], "--reason", "返金済み")
    collect("place", stranger["item"], "--customer", "101000001", "--yen", "1,000")
    assert [held["yen"] for held in collect("suspense")] == [4000]
    assert (office.balance(card), office.balance(slip)) == (-1000, 0)


def test_a_payers_papers(office, collect, tmp_path):
    first = office.open()
    for account in (first, office.open(customer=office.account(first).customer)):
        office.on("2026-02-04").read(account, 20)
    collect("payer-statement", "--customer", "101000002", "--out", tmp_path / "statement.pdf")
    collect(
        "payer-payment", "--customer", "101000002", "--yen", 11_106, "--transfer", "--out", tmp_path / "receipt.pdf"
    )
    assert all("11,106円" in pdf_text((tmp_path / name).read_bytes()) for name in ("statement.pdf", "receipt.pdf"))
    assert office.balance(first) == 0
