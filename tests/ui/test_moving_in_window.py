"""Moving in with no script: everything that an old system's file needs is said in the window."""

from collections import Counter
from pathlib import Path

import pytest
from PySide6.QtWidgets import QComboBox

from desk.operations.core import ledgers
from desk.operations.intake.mappings import saved_mappings
from tests.support.intake import BASIC, Files
from tests.support.office import Office
from tests.support.old_system import METHODS, PLANS, STATES, export

OFFICE = Path(__file__).parents[1] / "fixtures" / "office"


@pytest.fixture
def files(make_office, tmp_path):
    return Files(make_office(today="2026-05-11"), tmp_path)


def run(clerk, button):
    clerk.press(button)
    clerk.wait_for_job()


def check(sit_down, files, path, screen="move_in", **fields):
    clerk = sit_down(files.office.desk)
    clerk.window.show_screen(screen)
    clerk.fill(**fields, path=path)
    run(clerk, "check")
    return clerk, clerk.page


def previewed(clerk, page, **answers):
    """The first row of the preview, once it has followed the answers by itself."""
    before = page.sample
    clerk.fill(**answers)
    clerk.qtbot.waitUntil(lambda: page.sample is not before)
    return page.sample.texts[0]


def test_two_thousand_customers_of_an_old_system_move_in_with_their_totals(make_office, tmp_path, sit_down):
    files = Files(make_office("chubu-miraiz", today="2026-05-11"), tmp_path)
    rows = export(tmp_path / "JUYOKA.CSV", 2000)
    clerk, page = check(sit_down, files, tmp_path / "JUYOKA.CSV")
    assert page.tabs.currentWidget() is page.codes and not page.saving.isEnabled()
    assert sorted(int(cells[1].replace(",", "")) for cells in page.problems.texts) == [2000, 2000]

    first = previewed(clerk, page, column10="用途", column26="毎月の料金1の最終月", column28="検針・作業メモ")
    assert "？" + rows[0]["料金種別"] in first
    clerk.fill(
        code_plan_10="カテエネガスプラン1", code_plan_20="カテエネガスプラン2", code_plan_30="カテエネガスプラン3"
    )
    clerk.fill(code_method_1="口座振替", code_method_2="払込書", code_method_3="クレジットカード")
    clerk.fill(code_status_1="供給中", code_status_2="供給停止", code_status_9="解約")
    first = previewed(clerk, page, code_use_1="家庭用", code_use_2="商業用")
    assert "供給中" in first and not any("？" in cell for cell in first)
    clerk.press("keep")
    clerk.save(name="旧料金システム")

    clerk.fill(rows=2000, total=sum(int(row["前回指針"]) for row in rows))
    run(clerk, "check")
    run(clerk, "import")
    figures, states = dict(page.figures.values), Counter(row["開閉栓区分"] for row in rows)
    leases = sum(int(row["警報器ﾘｰｽ料"]) for row in rows if row["開閉栓区分"] != "9")
    assert (figures["新規"], figures["供給中"], figures["毎月の料金の合計(円)"]) == (2000, states["1"], leases)
    accounts = files.office.ask(lambda work: work.accounts(work.queries.ids_where(home=work.site.site)))
    by_number = {account.number: account for account in accounts}
    assert len(by_number) == 2000
    for row in rows:
        account = by_number[row["需要家CD"]]
        contract, leased = account.contract, row["警報器ﾘｰｽ料"] != "0" and account.status != "closed"
        assert (account.customer.name, account.premises.address) == (row["需要家名"], row["住所1"])
        assert (contract.plan, contract.method) == (PLANS[row["料金種別"]], METHODS[row["収納区分"]])
        assert (account.status, account.premises.note) == (STATES[row["開閉栓区分"]], row["備考"])
        assert contract.use == {"1": "household", "2": "commercial"}[row["用途CD"]]
        assert account.metering.meters[0].index == int(row["前回指針"])
        assert (contract.bank.number if contract.bank else "0000000") == row["口座番号"]
        assert contract.monthly_items == (("警報器リース料", int(row["警報器ﾘｰｽ料"])),) * leased
        assert contract.item_ends == (("警報器リース料", "2031-03"),) * (leased and row["ﾘｰｽ満了"] != "000000")


def test_columns_are_joined_in_the_order_chosen_and_the_mapping_serves_the_next_file(files, sit_down):
    heading = "お客さま番号,下,上,場所,番地,前回検針日,前回指針"
    clerk, page = check(sit_down, files, files.write(heading, "1,花子,架空,見本市本町,1-2,5080410,100"))
    assert page.tabs.currentWidget() is page.matching
    assert previewed(clerk, page, column1="氏名", column2="氏名")[2] == "花子 架空"
    shown = previewed(clerk, page, order_name="上 + 下", column3="住所", column4="住所", dates="元号が数字")
    assert shown[2:5] == ("架空 花子", "見本市本町1-2", "2026/04/10")
    clerk.press("keep")
    clerk.save(name="旧")

    second = files.write(heading, "2,一郎,見本,見本市新町,3,5080409,7")
    clerk, page = check(sit_down, files, second, mapping="旧")
    run(clerk, "import")
    assert (files.account("2").customer.name, files.account("2").premises.address) == ("見本 一郎", "見本市新町3")
    clerk.press("keep")
    clerk.save(remove=True)
    assert files.office.ask(saved_mappings, "customers") == {} and page.reading.saved.values == [""]


def test_a_column_that_could_change_an_amount_waits_for_a_yes(files, sit_down):
    files.bring("customers", BASIC, "1,甲,請求書,2026/4/10,100")
    path = files.write("お客さま番号,金額,入金額,支払期限", "1,7522,5000,2026/5/1")
    clerk, page = check(sit_down, files, path, kind="未収")
    assert "入金額" in clerk.text and "選んで" in page.findChild(QComboBox, "column2").currentText()
    clerk.fill(column2="読")
    run(clerk, "check")
    assert page.saving.isEnabled() and page.figures.values[1][1] == 7522
    clerk.fill(column2="差し引く")
    assert not page.saving.isEnabled()
    run(clerk, "check")
    run(clerk, "import")
    assert files.account("1").book.balance == 2522


def test_the_practice_company_has_a_file_to_try(tmp_path, sit_down, monkeypatch):
    monkeypatch.setattr(ledgers, "data_folder", lambda: tmp_path / "data")
    files = Files(Office(str(tmp_path / "practice.sqlite"), mode="practice", months=1), tmp_path)
    with files.office.desk:
        clerk = sit_down(files.office.desk)
        clerk.window.show_screen("move_in")
        run(clerk, "practise")
        clerk.fill(code_plan_10="標準", code_method_2="払込書", code_method_4="請求書", code_status_1="供給中")
        run(clerk, "check")
        run(clerk, "import")
        assert files.account("90-0003").premises.address == "見本市移行町3"


def test_all_the_sheets_of_a_workbook_are_read_when_asked(files, sit_down):
    files.bring("customers", BASIC, "0000101,甲,請求書,2026/4/10,1200", "0000102,乙,請求書,2026/4/8,340")
    clerk = sit_down(files.office.desk)
    page = clerk.window.show_screen("readings")
    page.tabs.setCurrentWidget(page.file)
    clerk.fill(path=OFFICE / "readings-second-sheet.xlsx")
    run(clerk, "check")
    assert "2区" in clerk.text and not page.file.saving.isEnabled()
    assert previewed(clerk, page.file, sheets="2区")[1] == "0000102"
    clerk.fill(sheets="すべて")
    run(clerk, "check")
    run(clerk, "import")
    assert [files.account(number).unbilled[0].usage for number in ("0000101", "0000102")] == [29, 20]
