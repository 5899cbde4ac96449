"""A file gives the same result as a clean one, or a message that names the cause."""

from datetime import date
from pathlib import Path

import pytest

from desk.formats.problems import described
from desk.model.moving_in import LONG_STANDING
from tests.support.intake import BASIC, READINGS, Files, workbook
from tests.support.office import refused

OFFICE = Path(__file__).parents[2] / "fixtures" / "office"
LAST, READ = "前回検針日,前回指針", "2026/4/10,100"
UNPAID = "お客さま番号,未収額,支払期限"


@pytest.fixture
def two(files):
    files.bring("customers", BASIC, "0000101,甲,請求書,2026/4/10,1200", "0000102,乙,請求書,2026/4/8,340")
    return files


def debts(files):
    return [(debt.charge.yen, debt.charge.deadlines.due) for debt in files.account("0000101").book.debts]


@pytest.mark.parametrize(
    ("file", "postcode", "address", "mailed"),
    [
        ("customers-name-in-two.csv", "", "", None),
        ("customers-address-in-three.csv", "", "岐阜県大垣市試験町1-2-3", None),
        ("customers-two-heading-rows.xlsx", "5030001", "見本市1-1", None),
        ("customers-grouped-mailing-address.xlsx", "", "見本市本町1-1", ("1000001", "東京都千代田区別宅9-9")),
    ],
)
def test_names_and_addresses_come_in_whole_and_in_their_places(files, file, postcode, address, mailed):
    files.take("customers", OFFICE / file)
    account = files.account("1")
    mail_to = account.contract.mail_to
    assert (account.customer.name, account.premises.postcode, account.premises.address) == (
        "架空 一郎",
        postcode,
        address,
    )
    assert (mail_to and (mail_to.postcode, mail_to.address)) == mailed


@pytest.mark.parametrize(
    ("heading", "cells", "name", "address"),
    [
        ("名,姓", "一郎,架空", "架空 一郎", ""),
        ("Last Name,First Name", "Kaku,Ichiro", "Kaku Ichiro", ""),
        ("氏名,姓,名", "架空 一郎,架空,一郎", "架空 一郎", ""),
        ("姓,名前", "架空,架空 一郎", "架空 一郎", ""),
        ("氏名,市町村,町名,丁目,番地,号", "甲,見本市,本町,1,2,3", "甲", "見本市本町1-2-3"),
        ("氏名,住所1,住所2,住所3", "甲,見本市,本町1-2,見本荘101", "甲", "見本市 本町1-2 見本荘101"),
        ("氏名,住所,町名,担当,旧住所", "甲,見本市本町1-2,本町,森,別市新町3-4", "甲", "見本市本町1-2"),
    ],
)
def test_other_ways_of_splitting_them_need_no_answer(files, heading, cells, name, address):
    files.bring("customers", f"お客さま番号,{heading},{LAST}", f"1,{cells},{READ}")
    assert (files.account("1").customer.name, files.account("1").premises.full_address) == (name, address)


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("氏名2", "花子"),
        ("都道府県", "岐阜県"),
        ("番地", "1-2"),
        ("アパート名", "見本荘"),
        ("その2", "3-4-5"),
        ("請求先", "別市新町3-4"),
        ("閉栓日", "2026/3/1"),
        ("集金区分", "2"),
        ("コンロリース代", "550"),
        ("DV支援", "1"),
        ("枝番", "2"),
    ],
)
def test_an_unread_column_that_could_matter_needs_a_yes(files, heading, cell):
    path = files.write(f"お客さま番号,氏名,住所,{heading},{LAST}", f"1,甲,見本市本町,{cell},{READ}")
    assert files.faults("customers", path) == [(1, heading, "unread_column")]
    assert files.faults("customers", path, columns={heading: ""}) == []


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("氏名,項目,住所", "架空,一郎,見本市本町1-1"),
        ("項目,名前,住所", "架空,一郎,見本市本町1-1"),
        ("氏名,住所,項目", "架空 一郎,見本市本町,12"),
        ("氏名,住所,項目", "架空 一郎,見本市本町1丁目,2番3号"),
        ("氏名,住所,項目", "架空 一郎,見本市本町1,2-3"),
        ("氏名,住所,項目", "架空 一郎,見本市本町1-1,コーポ見本101"),
        ("氏名,項目,住所", "架空 一郎,見本市,本町1-1"),
    ],
)
def test_the_rest_of_a_name_or_address_is_known_under_any_heading(files, headings, cells):
    lines = f"お客さま番号,{headings},{LAST}", f"1,{cells},{READ}"
    assert files.problems("customers", *lines) == [(1, "項目", "unread_column")]


def test_a_neighbour_of_whole_names_and_addresses_needs_no_answer(files):
    rows = [
        f"{at},{name},東部,見本市本町1-{at},12,{READ}" for at, name in enumerate(("林実", "架空一郎", "架空 花子"), 1)
    ]
    assert files.problems("customers", f"お客さま番号,氏名,項目,住所,項目2,{LAST}", *rows) == []


@pytest.mark.parametrize(
    ("kind", "heading", "first", "second"),
    [
        ("unpaid", "項目", "", "-"),
        ("unpaid", "延滞金", "0", "150"),
        ("readings", "乗率", "1", "10"),
        ("readings", "交換", "", "有"),
        ("readings", "検針区分", "通常", "推定"),
    ],
)
def test_what_may_change_an_amount_or_an_index_needs_a_yes(two, kind, heading, first, second):
    headings = f"お客さま番号,{'支払期限,未収額' if kind == 'unpaid' else '検針日,指針'},{heading}"
    rows = f"0000101,2026/5/11,1229,{first}", f"0000102,2026/5/11,360,{second}"
    assert two.problems(kind, headings, rows[0]) == []
    assert two.problems(kind, headings, *rows) == [(1, heading, "unread_column")]


def test_a_house_number_that_excel_made_a_date_is_refused(files):
    assert files.faults("customers", OFFICE / "customers-address-became-date.csv") == [
        (2, "住所2", "turned_into_date"),
        (3, "住所2", "turned_into_date"),
    ]
    for room in ("2-Jan", "H13.2.3", "2026年1月", "46024"):
        assert files.problems("customers", f"{BASIC},号室", f"1,甲,,{READ},{room}") == [(2, "号室", "turned_into_date")]


def test_a_person_says_which_of_billed_and_left_is_owed(two):
    path = OFFICE / "unpaid-billed-paid-left.csv"
    assert (1, "", "ambiguous_heading") in two.faults("unpaid", path)
    assert two.faults("unpaid", path, columns={"未納残高": ""}) == [(1, "入金額", "unread_column")]
    two.take("unpaid", path, columns={"未納残高": "yen"})
    assert debts(two) == [(2522, date(2026, 5, 1))]


@pytest.mark.parametrize(
    ("heading", "cells", "said"),
    [
        ("未収額,区分", "1500,過入金", {}),
        ("未収額,貸借", "1500,貸方", {}),
        ("未収額,貸借", "-1500,貸方", {}),
        ("未収額,区分", "1500,2", {"columns": {"区分": "side"}, "codes": (("side", "2", "credit"),)}),
        ("未収額,摘要", "1500,前受金", {"columns": {"摘要": "side"}}),
        ("未収額,過入金", ",1500", {"columns": {"過入金": "less"}}),
        ("未収額,備考", "△ 1500,", {}),
        ("未収額,備考", '"(1,500)",', {}),
    ],
)
def test_credit_is_credit_however_it_is_marked(two, heading, cells, said):
    path = two.write(f"お客さま番号,{heading},支払期限", f"0000101,{cells},")
    if said:
        assert "unread_column" in [code for *_, code in two.faults("unpaid", path)]
    assert two.take("unpaid", path, **said).total == -1500
    assert two.account("0000101").book.balance == -1500


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("入金額", "7522"),
        ("内入", "5000"),
        ("差引", "2522"),
        ("入金日", "2026/4/1"),
        ("符号", "-"),
        ("区分", "C"),
        ("状態", "済"),
    ],
)
def test_what_may_have_been_paid_off_a_billed_amount_needs_a_yes(two, heading, cells):
    lines = (f"お客さま番号,金額,支払期限,使用量,{heading}", f"0000101,7522,2026/5/1,30,{cells}")
    assert two.problems("unpaid", *lines) == [(1, heading, "unread_column")]


def test_a_list_headed_as_credit_is_not_taken_for_debt(two):
    path = workbook(two.folder / "a.xlsx", 過入金=[UNPAID.split(","), ["0000101", 1500, "2026/5/1"]])
    assert two.faults("unpaid", path) == [(2, "未収額", "credit_title")]
    assert two.take("unpaid", path, codes=(("side", "", "credit"),)).total == -1500
    assert two.problems("unpaid", "未収・過入金一覧", UNPAID, "0000102,1500,2026/5/1") == []


def test_five_digits_are_not_taken_for_a_day_number_unasked(two):
    path = OFFICE / "unpaid-era-digits.csv"
    assert two.faults("unpaid", path) == [(2, "支払期限", "not_a_date")]
    assert two.faults("unpaid", path, dates="excel") == [(2, "支払期限", "unlikely_due")]
    two.take("unpaid", path, dates="reiwa")
    assert debts(two) == [(7522, date(2023, 5, 1))]
    opened = f"{BASIC},開栓日"
    assert two.problems("customers", opened, "3,丙,請求書,2026/4/10,1,30501") == [(2, "開栓日", "not_a_date")]
    assert two.problems("customers", opened, "3,丙,請求書,46122,1,40501") == []


@pytest.mark.parametrize("due", ["2025/4/30", "2027/4/30"])
def test_a_due_date_a_year_from_its_bill_is_refused(two, due):
    assert two.problems("unpaid", f"{UNPAID},年月", f"0000101,7522,{due},2026-03") == [(2, "支払期限", "unlikely_due")]


@pytest.mark.parametrize(
    ("heading", "cells", "dates"),
    [
        ("検針日", "080511", ""),
        ("検針日", "R080511", ""),
        ("検針日", "260511", ""),
        ("検針年,検針月,検針日", "2026,5,11", ""),
        ("年,月,日", "8,5,11", ""),
        ("検針日", "80511", "reiwa"),
        ("検針日", "5080511", "era-digit"),
        ("検針日", "5/11/2026", "month-first"),
        ("検針日", "11.05.26", "day-first"),
    ],
)
def test_dates_as_old_systems_write_them(two, heading, cells, dates):
    two.take("readings", two.write(f"お客さま番号,{heading},指針", f"0000101,{cells},1229"), dates=dates)
    assert two.account("0000101").metering.last_on == date(2026, 5, 11)


@pytest.mark.parametrize("word", ["計", "【合計】", "＊＊ 小計 ＊＊", "1区計"])
def test_a_row_of_totals_is_passed_over_and_named(two, word):
    outcome = two.bring("unpaid", UNPAID, "0000101,7522,2026/5/1", f"{word},7522,")
    assert (outcome.total, outcome.table.skipped) == (7522, [3])


def test_a_second_sheet_is_never_dropped_unsaid(two):
    path = OFFICE / "readings-second-sheet.xlsx"
    assert two.faults("readings", path) == [(0, "", "several_sheets")]
    first, second = [READINGS.split(","), ["0000101", "2026/5/11", 1229]], ["0000102", "2026/5/8", 360]
    for rows in ([["お客さま番号", "検針日", "メーター値"], second], [second]):
        other = workbook(two.folder / "round.xlsx", 東=first, 西=rows)
        assert two.faults("readings", other) == [(0, "", "several_sheets")]
    assert two.faults("readings", workbook(two.folder / "round.xlsx", 東=first, 説明=[["5月の検針"]])) == []
    assert two.take("readings", path, all_sheets=True).total == 1589
    assert [two.account(number).unbilled[0].usage for number in ("0000101", "0000102")] == [29, 20]


def test_a_hidden_sheet_is_read_only_when_it_is_named(two):
    first, second = ([READINGS.split(","), [number, "2026/5/11", 1229]] for number in ("0000101", "0000102"))
    path = workbook(two.folder / "round.xlsx", ["西", "設定"], 東=first, 西=second, 設定=[["順路"], ["01"]])
    for said in ({}, {"all_sheets": True}):
        (problem,) = two.check("readings", path, **said).table.problems
        assert problem.cause.code == "several_sheets" and "西" in str(problem)
    assert two.check("readings", path, sheets=("東", "西")).total == 2458
    table = two.take("readings", workbook(path, ["設定"], 東=first, 設定=[["順路"], ["01"]])).table
    assert "設定" in table.notes[0]


def test_a_row_above_the_headings_that_could_matter_needs_a_yes(two):
    for top in ("0000102,100,2026/5/1", "未収一覧（単位：千円）"):
        path = two.write(top, UNPAID, "0000101,7522,2026/5/1")
        assert two.faults("unpaid", path) == [(1, "", "unread_row")]
        assert two.faults("unpaid", path, passed_over=["1"]) == []


def test_a_file_without_headings_is_read_by_its_letters(two):
    path = two.write("0000101,2026/5/11,1229", "0000102,2026/5/8,360")
    letters = {"(A)": "number", "(B)": "on", "(C)": "index"}
    assert two.take("readings", path, no_headings=True, columns=letters).total == 1589


def test_an_old_systems_export_needs_only_its_codes(make_office, tmp_path):
    files, path = Files(make_office("chubu-miraiz", today="2026-11-02"), tmp_path), OFFICE / "customers-old-system.csv"
    lines = described(files.check("customers", path).table.problems).splitlines()
    assert len(lines) == 2 and "収納区分" in "".join(lines) and all("10行" in line for line in lines)
    plans = [("plan", f"{n}0", f"katene-{n}") for n in (1, 2, 3)]
    methods = [("method", "1", "debit"), ("method", "2", "slip"), ("method", "3", "card")]
    assert files.take("customers", path, codes=(*plans, *methods, ("status", "1", "active"))).total == 32653
    first, fifth, eighth = (files.account(number) for number in ("01-0001-0", "01-0005-1", "01-0008-1"))
    assert (first.opened_on, first.customer.note, first.customer.kana) == (LONG_STANDING, "犬注意", "ｷｸﾁ ﾖｳｺ")
    assert (first.contract.monthly_items, first.contract.bank.bank) == ((("警報器リース料", 330),), "9900")
    assert (fifth.contract.method, fifth.contract.bank, fifth.contract.monthly_items) == ("slip", None, ())
    assert (eighth.contract.plan, eighth.contract.contract_max) == ("katene-3", 10)


def test_a_workbook_with_a_stray_cell_is_refused(files):
    with refused("table_too_large"):
        files.take("readings", OFFICE / "stray-cell.xls")
