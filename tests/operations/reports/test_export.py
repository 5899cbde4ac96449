import csv
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

from desk.model.audit import Actor
from desk.model.billing import Bill
from desk.model.parties import Addressee, Meter, Premises
from desk.operations.core.progress import Cancelled
from desk.operations.money.payments import take_payment
from desk.operations.reports.export import export_ledger
from desk.operations.reports.export_tables import TABLES
from desk.operations.reports.list_letters import labels_pdf
from desk.operations.safekeeping.backups import back_up
from tests.support.arrears import stopped
from tests.support.collecting import agree_with_bank, debit_customer
from tests.support.command import ROOT, json_lines
from tests.support.in_process import in_process
from tests.support.office import refused
from tests.support.reports import cells, exported, listed, on_route


def test_the_tables_hold_the_story_and_explain_themselves(office, tmp_path):
    account = stopped(office)
    sql, number = exported(office, tmp_path / "all.sqlite"), office.account(account).number
    assert sql("SELECT customer, stopped_on, ground, reconnected_on FROM stops") == [
        (number, "2026-04-17", "arrears", None)
    ]
    assert sql("SELECT kind, meter_index FROM readings") == [("opening", 0), ("regular", 20), ("stop", 40)]
    assert sql("SELECT meter, fitted_on, in_place FROM meters") == [("M001", "2026-01-05", 1)]
    assert sql("SELECT month, usage, charge, total FROM bills")[0] == ("2026-02", 20, 5_553, 5_553)
    assert sql("SELECT COUNT(*) FROM letters WHERE kind LIKE '%warning' AND text LIKE '%5,553円%'") == [(2,)]
    page = (ROOT / "docs/reports.md").read_text("utf-8")
    for table in TABLES:
        names = [name for (name,) in sql("SELECT name FROM pragma_table_info(?)", table.name)]
        assert [name for (name,) in sql("SELECT column_name FROM dictionary WHERE table_name = ?", table.name)] == [
            None,
            *names,
        ]
        assert f"| {', '.join(names)} |" in page


def test_secrets_stay_out_unless_a_manager_asks(office, tmp_path):
    agree_with_bank(office)
    bank = office.account(debit_customer(office)).contract.bank
    hidden = on_route(office, "上田", "4", confidential=True, mail_to=Addressee("上田", "", "かくれ町1"))
    office.on("2026-02-04").read(hidden, 20)
    office.do(take_payment, hidden, 5_553)
    secrets = [text.encode() for text in (bank.number, "栄町", "かくれ町", office.account(hidden).customer.phone)]
    path = tmp_path / "all.sqlite"
    for options, shown in (({"bank_numbers": True, "confidential": True}, True), ({}, False)):
        sql = exported(office, path, **options)
        assert [secret in path.read_bytes() for secret in secrets] == [shown] * 4
    assert sql("SELECT bank_number FROM accounts WHERE bank IS NOT NULL") == [(f"****{bank.number[-3:]}",)]
    office.desk.actor = Actor("佐藤", "clerk")
    with refused("manager_only"):
        office.ask(export_ledger, tmp_path / "other.sqlite")


def test_an_old_contract_does_not_give_away_the_new_address(office, tmp_path):
    old = office.open("上田", mail_to=Addressee("上田", "", "かくれ町1"))
    holder = office.account(old).customer
    office.open(customer=holder, premises=Premises(0, "かくれ町1"), confidential=True)
    exported(office, tmp_path / "all.sqlite")
    assert not any(text.encode() in (tmp_path / "all.sqlite").read_bytes() for text in ("かくれ町", holder.phone))
    assert cells(listed(office, columns=("phone",))) == ["(住所非公開)"] * 2
    with refused("nobody"):
        office.ask(labels_pdf, [old])


def test_csv_and_excel_keep_text_as_text(office, tmp_path):
    account = office.open("=SUM(A1)", meters=(Meter("007"),))
    office.on("2026-02-04").read(account, 20)
    for name in ("folder", "all.xlsx"):
        office.ask(export_ledger, tmp_path / name)
    assert {file.name for file in (tmp_path / "folder").iterdir()} == {f"{table.name}.csv" for table in TABLES}
    with (tmp_path / "folder/accounts.csv").open(encoding="utf-8-sig") as file:
        assert next(csv.DictReader(file))["name"] == "'=SUM(A1)"
    book = CalamineWorkbook.from_path(tmp_path / "all.xlsx")
    assert [book.get_sheet_by_name(name).to_python()[1][1] for name in ("accounts", "meters")] == ["=SUM(A1)", "007"]


@pytest.mark.file_only
def test_an_export_never_replaces_a_ledger_or_leaves_half_a_file(office, tmp_path):
    def cancel(done, total):
        raise Cancelled

    office.open()
    out = tmp_path / "out"
    back_up(office.desk, tmp_path / "backup.sqlite")
    for ledger in (Path(office.desk.engine.location), tmp_path / "backup.sqlite"):
        with refused("is_ledger"):
            office.ask(export_ledger, ledger)
    with refused("not_a_folder"):
        office.ask(export_ledger, tmp_path / "all.csv")
    for target in (out / "all.sqlite", out):
        with pytest.raises(Cancelled):
            office.ask(export_ledger, target, cancel)
    assert list(out.iterdir()) == []
    office.assert_sound()


def test_bills_that_are_alike_keep_their_own_lines(office, tmp_path):
    prompt, late, invoiced = office.open(), office.open(), office.open(method="invoice")
    for today, index in (("2026-02-04", 20), ("2026-03-04", 40)):
        for account in (prompt, late, invoiced):
            office.on(today).read(account, index)
        office.pay(prompt)
        office.on(f"{today[:8]}27").pay(late)
    sql = exported(office, tmp_path / "all.sqlite")
    bills = [bill for account in (prompt, late, invoiced) for bill in office.facts(Bill, account)]
    assert {(bill.pricing.charge, bill.total) for bill in bills} == {(5_553, 5_553), (5_553, 5_553 + 166)}
    for bill in bills:
        assert sql("SELECT method, total FROM bills WHERE id = ?", bill.id) == [(bill.method, bill.total)]
        assert sql("SELECT ROUND(SUM(yen), 2) FROM bill_lines WHERE bill = ?", bill.id) == [(bill.total,)]


def test_too_many_bills_for_excel_are_refused_at_once(office, tmp_path, monkeypatch):
    account = office.open()
    office.on("2026-02-04").read(account, 20)
    monkeypatch.setattr("desk.operations.reports.export.MOST_BILLS_IN_EXCEL", 0)
    with refused("too_much_for_excel"):
        office.ask(export_ledger, tmp_path / "all.xlsx")


def test_the_commands(office, tmp_path):
    first, second = on_route(office, "青木", "3"), on_route(office, "井上", "4")
    on_route(office, "未請求", "5")
    office.on("2026-02-04").read(first, 20)
    office.read(second, 30)
    db = "--db", office.desk.engine.location
    lines = json_lines(in_process("stats", *db, "--month", "R8.2", "--by", "route", "--json"))
    assert [[line[key] for key in ("group", "bills", "usage", "charge", "mj")] for line in lines] == [
        ["3", 1, 20, 5_553, 900],
        ["4", 1, 30, 7_522, 1_350],
    ]
    assert in_process("stats", *db, "--year", 2025, "--by", "band").splitlines()[-1].split("\t")[:3] == [
        "合計",
        "50",
        "13,075",
    ]
    with refused("bad_span"):
        in_process("stats", *db)
    in_process("export", *db, "--to", tmp_path / "all")
    assert len((tmp_path / "all/bills.csv").read_text("utf-8").splitlines()) == 3
