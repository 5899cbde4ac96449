"""On the ogaki terms 20 m³ is 5,553 yen with 504 of tax, or 5,443 by debit."""

import csv
from collections import Counter
from datetime import date

import pytest

from desk.operations.arrears.refunds import write_off
from desk.operations.books.journal_export import journal_lines, write_journal
from desk.operations.books.month_end import lock_month, month_end
from desk.operations.collecting.bank_fees import set_transfer_fee_rule
from desk.operations.collecting.requests import make_request
from desk.operations.collecting.results import import_debit_results
from desk.operations.collecting.statements import import_statement
from desk.operations.collecting.transfers import dismiss, place_sure_matches, suspense_list
from desk.operations.core.operation import operation
from desk.operations.money.charging import charge
from desk.operations.safekeeping.verifying import rebuild_derived, verify
from tests.support.collecting import agree_with_bank, bank_answers, debit_customer, statement_of


@pytest.fixture
def account(office):
    account = office.open()
    office.on("2026-02-04").read(account, 20)
    return account


def classed(office, month):
    return [
        (one.debit, one.debit_class, one.credit, one.credit_class, one.debit_yen, one.tax)
        for one in office.ask(journal_lines, month)
    ]


def test_a_bad_debt_deducts_its_tax_and_a_recovery_owes_it_again(office, account):
    @operation
    def add_penalty(work):
        charge(work, work.account(account), "penalty", 1000, "now", taxed=False)

    office.do(add_penalty)
    office.on("2026-04-01").do(write_off, account, "所在不明")
    assert set(classed(office, "2026-04")) == {
        ("貸倒損失", "課税売上貸倒10%", "売掛金", "対象外", 5553, 504),
        ("貸倒損失", "対象外", "売掛金", "対象外", 1000, 0),
    }
    office.on("2026-05-01").pay(account, 6553)
    assert ("売掛金", "対象外", "償却債権取立益", "課税売上貸倒回収10%", 5553, 504) in classed(office, "2026-05")
    assert office.ask(month_end, "2026-05").figures.ties


def test_a_borne_fee_is_a_discount_on_the_sale(office, account, tmp_path):
    office.do(set_transfer_fee_rule, 440)
    import_statement(office.desk, statement_of(tmp_path / "bank.csv", ("2026/2/4", 5113, "ﾔﾏﾀﾞ ﾊﾅｺ")))
    place_sure_matches(office.desk)
    assert ("支払手数料", "課税売上返還10%", "売掛金", "対象外", 440, 40) in classed(office, "2026-02")


@pytest.mark.parametrize(
    ("read_on", "sender"), [("2026-02-24", "ﾌﾒｲ"), ("2026-02-24", "ｺｳｻﾞﾌﾘｶｴ"), ("2026-03-01", "ｺｳｻﾞﾌﾘｶｴ")]
)
def test_the_debit_lump_sum_is_in_the_bank_once(office, tmp_path, read_on, sender):
    agree_with_bank(office)
    account = debit_customer(office)
    office.on("2026-02-04").read(account, 20)
    make_request(office.desk, "debit", date(2026, 2, 20), tmp_path / "request.txt")
    import_statement(office.on("2026-02-24").desk, statement_of(tmp_path / "bank.csv", ("2026/2/24", 5443, sender)))
    import_debit_results(office.on(read_on).desk, bank_answers(tmp_path / "request.txt"))
    for held in office.on("2026-03-01").ask(suspense_list):
        office.do(dismiss, held.source, "口座振替の入金")
    february = classed(office, "2026-02")
    office.do(lock_month, office.ask(month_end, "2026-02"), confirmed=True)
    bank = Counter()
    for month in ("2026-02", "2026-03"):
        for debit, _, credit, _, yen, _ in classed(office, month):
            bank.update({debit: yen, credit: -yen})
        assert bank["普通預金"] == 5443
    assert classed(office, "2026-02") == february


@pytest.mark.parametrize(
    ("program", "encoding", "width", "row"),
    [
        ("yayoi", "cp932", 25, {0: "2000", 3: "2026/04/01", 4: "貸倒損失", 7: "課税売倒込10%", 8: "5553", 10: "売掛金", 13: "対象外", 14: "5553", 19: "0", 24: "no"}),
        ("freee", "utf-8-sig", 33, {0: "[明細行]", 1: "2026/04/01", 4: "貸倒損失", 15: "5553", 16: "課税売倒10%", 18: "売掛金", 29: "5553", 30: "対象外"}),
        ("moneyforward", "utf-8-sig", 27, {0: "1", 1: "2026/04/01", 2: "貸倒損失", 6: "課税売上-貸倒 10%", 8: "5553", 10: "売掛金", 14: "対象外", 16: "5553"}),
    ],
)  # fmt: skip
def test_each_accounting_programs_layout(office, account, tmp_path, program, encoding, width, row):
    office.on("2026-04-01").do(write_off, account, "所在不明")
    assert office.ask(write_journal, "2026-04", tmp_path / "journal.csv", program=program) == 1
    *headings, written = csv.reader((tmp_path / "journal.csv").read_text(encoding).splitlines())
    assert [len(each) for each in (*headings, written)] == [width] * (1 if program == "yayoi" else 2)
    assert {at: written[at] for at in row} == row


def test_damaged_daily_sums_are_found_and_made_again(office, account):
    with office.on("2026-03-02").desk.engine.writing():
        office.desk.engine.execute("UPDATE turnover SET balance = balance + 1")
    assert verify(office.desk) and not office.ask(month_end, "2026-03").figures.ties
    rebuild_derived(office.desk)
    assert not verify(office.desk) and office.ask(month_end, "2026-03").figures.ties
