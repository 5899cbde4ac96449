from datetime import date

import pytest

from desk.formats.tables import read_table
from desk.formats.writing import write_template
from desk.model.agreements import ContractTerm
from desk.model.audit import Actor
from desk.operations.arrears.stops import stop_supply
from desk.operations.arrears.warnings import warn
from desk.operations.contracts.documents import issue_contract_document
from desk.operations.core.progress import Cancelled
from desk.operations.intake import running
from desk.operations.intake.importer import ADDED, KNOWN
from desk.operations.intake.running import KINDS, import_table, require_control_totals
from desk.rules.reconnection import reconnection_price
from tests.support.intake import BASIC, Files
from tests.support.office import refused
from tests.support.papers import printed

UNPAID = "お客さま番号,年月,未収額,支払期限"
TRIAL = "お客さま番号,検針日,指針,請求額"


def test_everything_about_a_customer_comes_over(files):
    lines = (
        f"{BASIC},使用開始日,メーター番号,検定満期,金融機関コード,支店コード,口座番号,口座名義,保証金,督促保留,要配慮,順路",
        "1,山田商店,口座振替,2026/4/10,1200,H27.4.1,M1,2031-03,1,1,12345,ｶ)ﾔﾏﾀﾞ,20000,入院,在宅酸素,01",
    )
    files.bring("customers", *lines)
    account = files.account("1")
    bank = account.contract.bank
    assert (bank.bank, bank.branch, bank.number) == ("0001", "001", "0012345")
    assert (account.opened_on, account.deposit, account.book.balance) == (date(2015, 4, 1), 20000, 0)
    assert account.meters[0].expires == date(2031, 3, 31)
    assert [hold.reason for hold in account.arrears.holds] == ["illness"]
    assert "在宅酸素" in repr(account.arrears)
    # Over five years of use: 3.30 off each m³, so 1,615.90 + 193.60 × 30.
    assert files.office.on("2026-05-10").read(account.id, 1230).pricing.charge == 7423
    assert files.bring("customers", *lines).counts[KNOWN] == 1
    files.office.assert_sound()


def test_an_unknown_start_is_never_printed_as_a_date(files):
    files.bring("customers", BASIC, "1,甲,請求書,2026/4/10,100")
    for paper in files.office.do(issue_contract_document, files.account("1").id, confirmed=True):
        assert "1900年" not in printed(files.office, paper)
    assert "契約年月日不明" in printed(files.office, paper)


def test_two_meters_of_one_contract_share_one_basic_charge(files):
    files.bring("customers", f"{BASIC},メーター番号", "1,甲,請求書,2026/4/10,100,A", "1,甲,請求書,2026/4/10,200,B")
    assert files.office.read(files.account("1").id, {"A": 115, "B": 215}).total == 7522


def test_a_contract_with_a_term_keeps_its_anniversary(make_office, tmp_path):
    files = Files(make_office("gotemba", "2026-05-11"), tmp_path)
    files.bring(
        "customers",
        "お客さま番号,氏名,前回検針日,前回指針,料金プラン,使用開始日",
        "1,甲,2026/4/10,1,heating-1,2018/10/10",
    )
    (term,) = files.office.facts(ContractTerm, files.account("1").id)
    assert term.starts == date(2018, 10, 10)
    assert files.office.tasks(files.account("1").id)["renewal"] > date(2026, 5, 11)


@pytest.mark.parametrize(
    ("row", "problem"),
    [
        ("1,乙,請求書,2026/4/10,100", ("氏名", "differs_from_ledger")),
        ("1,甲,請求書,2026/4/10,101", ("前回指針", "differs_from_ledger")),
        ("2,乙,小切手,2026/4/10,100", ("支払方法", "not_a_choice")),
        ("2,乙,請求書,2026/4/10,-1", ("前回指針", "negative_index")),
        ("2,,請求書,2026/4/10,1", ("氏名", "blank")),
    ],
)
def test_a_bad_customer_row_is_named_by_its_column(files, row, problem):
    files.bring("customers", BASIC, "1,甲,請求書,2026/4/10,100")
    assert files.problems("customers", BASIC, row) == [(2, *problem)]


def test_two_people_under_one_number_are_not_merged(files):
    lines = ("1,甲,請求書,2026/4/10,100", "1,乙,請求書,2026/4/10,100")
    assert files.problems("customers", BASIC, *lines) == [(3, "お客さま番号", "rows_differ")]


def test_an_old_bill_keeps_its_due_date_and_needs_two_fresh_warnings(files):
    files.bring("customers", BASIC, "1,甲,請求書,2026/4/10,100", "2,乙,請求書,2026/4/10,100")
    lines = (UNPAID, "1,2026-01,7522,2026/3/2", "2,2026-03,▲500,")
    assert files.bring("unpaid", *lines).total == 7022
    assert files.bring("unpaid", *lines).counts[ADDED] == 0
    office, account = files.office, files.account("1")
    assert [debt.deadlines.due for debt in account.book.overdue(date(2026, 5, 11))] == [date(2026, 3, 2)]
    assert (account.book.balance, files.account("2").book.balance) == (7522, -500)
    for day in ("2026-05-11", "2026-05-21"):
        with refused("not_warned"):
            office.on(day).do(stop_supply, account.id, 130)
        office.do(warn, account.id)
    with refused("too_early"):
        office.on("2026-05-26").do(stop_supply, account.id, 130)
    office.on("2026-05-27").do(stop_supply, account.id, 130)
    assert files.account("1").status == "stopped"
    office.assert_sound()


def test_a_customer_who_came_over_stopped_is_reconnected_for_the_old_bills_and_the_fee(files):
    files.bring("customers", f"{BASIC},供給状態", "1,甲,請求書,2026/4/10,100,供給停止")
    files.bring("unpaid", UNPAID, "1,2026-01,7522,2026/3/2")
    office, account = files.office, files.account("1")
    assert account.status == "stopped"
    assert reconnection_price(account, office.terms, office.desk.today).needed == 7522 + 3300
    office.assert_sound()


def test_usage_history_comes_in_rows_or_side_by_side(files):
    files.bring("customers", BASIC, "1,甲,請求書,2026/4/10,100")
    files.bring("usage", "お客さま番号,年月,使用量", "1,2026-04,30", "1,R8.3,35")
    counts = files.bring("usage", "お客さま番号,年月,使用量,1か月前,2ヶ月前", "1,2026-04,30,35,40").counts
    assert (counts[ADDED], counts[KNOWN]) == (1, 2)
    assert files.account("1").monthly_usage() == {"2026-02": 40, "2026-03": 35, "2026-04": 30}
    assert files.problems("usage", "お客さま番号,年月,使用量", "1,2026-05,1") == [(2, "年月", "not_past")]


def test_control_totals_catch_a_file_that_was_cut_short(files):
    kind = KINDS["unpaid"]
    table = read_table(files.write(UNPAID, "1,2026-01,7522,2026/3/2"), kind.columns)
    require_control_totals(kind, table, 1, 7522)
    for rows, total in ((2, None), (None, 9000)):
        with refused("control_total"):
            require_control_totals(kind, table, rows, total)


def test_cancelling_half_way_leaves_no_customer(files, monkeypatch):
    monkeypatch.setattr(running, "_PER_OPERATION", 2)
    kind, before = KINDS["customers"], files.operations
    table = read_table(files.write(BASIC, *(f"{n},甲,請求書,2026/4/10,1" for n in range(1, 6))), kind.columns)

    def cancel(done, total):
        if done >= 4:
            raise Cancelled

    with pytest.raises(Cancelled):
        import_table(files.office.desk, kind, table, cancel)
    assert files.operations == before
    assert import_table(files.office.desk, kind, table).counts[ADDED] == 5
    files.office.assert_sound()


def test_moving_in_is_for_managers(files):
    files.office.desk.actor = Actor("窓口", "clerk")
    with refused("manager_only"):
        files.bring("customers", BASIC, "1,甲,請求書,2026/4/10,100")


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
def test_every_template_is_read_back_with_all_its_columns(tmp_path, suffix):
    for key, kind in KINDS.items():
        write_template(tmp_path / f"{key}.{suffix}", kind.columns)
        table = read_table(tmp_path / f"{key}.{suffix}", kind.columns)
        assert (table.problems, table.rows) == ([], [])
        assert list(table.matching.values()) == [column.key for column in kind.columns]


def test_a_trial_month_lists_every_yen_and_issues_nothing(files):
    rows = ("1,甲,請求書", "2,乙,請求書", "3,丙,払込書", "4,丁,請求書", "5,戊,請求書")
    files.bring("customers", BASIC, *(f"{row},2026/4/10,1200" for row in rows))
    before = files.operations
    lines = ("1,2026/5/10,1230,7522", "2,2026/5/10,1230,7523", "3,2026/5/10,1230,7522", "4,2026/3/10,1230,7522")
    outcome, mismatches = files.trial(TRIAL, *lines)
    assert [(one.number, one.old, one.new) for one in mismatches] == [
        ("2", 7523, 7522),
        ("3", 7522, 7797),
        ("4", 7522, None),
    ]
    assert "払込書" in mismatches[1].why
    figures = dict(outcome.figures)
    assert (figures["差額の合計（円）"], figures["差額の絶対値の合計（円）"]) == (274, 276)
    assert (figures["1円まで一致"], figures["供給中でファイルにないお客さま"]) == (1, 1)
    assert (files.operations, files.account("1").bills_made) == (before, 0)


def test_a_trial_of_no_rows_does_not_pass(files):
    with refused("empty_file"):
        files.trial(TRIAL)
