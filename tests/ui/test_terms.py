import pytest
from PySide6.QtWidgets import QTableWidgetItem

from desk.base.months import shift_month
from desk.model.metering import PastUsage
from desk.operations.billing.issuing import issue_bills
from desk.operations.core.operation import operation
from desk.operations.metering.readings import record_missed_reading, record_reading
from desk.ui.widgets.grid import Grid
from tests.support.reading_pdf import pdf_text


def test_a_manager_edits_reviews_and_saves_an_edition(office, sit_down):
    account = office.open()
    office.on("2026-02-04").read(account, 10)
    clerk = sit_down(office.on("2026-03-02").desk)
    clerk.choose("terms")
    clerk.press("edit")
    editor = clerk.dialog
    editor.plans.tables.setItem(0, 2, QTableWidgetItem("１，０００"))
    clerk.fill(**{"stop.first_gap": "10", "fees.reconnection": "2200"})
    clerk.press("review")
    assert "15 以上" in clerk.text and "stop.first_gap" not in clerk.text and editor.tabs.currentIndex() == 5
    clerk.fill(**{"stop.first_gap": "20", "calendar.closed_days": "R8.3.24、2026/3/25"})
    clerk.press("review")
    clerk.wait_for_job()
    assert "3,199円" in clerk.text and "3,354円" in clerk.text and "段差" in clerk.text
    assert ("標準プラン", "0", "845円", "1,000円", "155円") in clerk.dialog.findChild(Grid).texts
    clerk.fill(effective="2026/3/4")
    clerk.press("save")
    assert "確認の印" in clerk.text
    clerk.save(assumptions=True)
    assert clerk.dialog is None and len(clerk.page.grid.values) == 2
    bill = office.on("2026-03-04").read(account, 20)
    assert (bill.total, str(bill.deadlines.early_until)) == (3354, "2026-03-26")
    assert office.ask(lambda work: (work.terms.stop.first_gap, work.terms.fees.reconnection)) == (20, 2200)


def test_other_terms_load_into_the_editor_unchanged_and_an_edition_exports(make_office, sit_down, tmp_path):
    office = make_office("chubu-miraiz")
    clerk = sit_down(office.desk)
    clerk.choose("terms")
    clerk.press("export")
    clerk.save(path=tmp_path / "own.toml")
    clerk.press("other")
    clerk.save(terms_file=tmp_path / "own.toml")
    for plan in office.terms.plans.values():
        clerk.fill(plan=plan.name)
    assert clerk.dialog.edited == office.terms


def test_an_estimate_the_ready_reckoner_and_a_comparison(make_office, sit_down):
    office = make_office("chubu-miraiz")
    account = office.open()
    office.on("2026-02-04").read(account, 100)
    clerk = sit_down(office.desk)
    clerk.window.show_screen("estimate")
    clerk.fill(usage="21", bundle=True)
    assert "4,800円" in clerk.text  # 1,616.39 + 156.29 × 21 = 4,898, less 98
    clerk.fill(bundle=False)
    clerk.press("notice")
    (notice,) = clerk.take_papers()
    assert "21㎥4,898" in notice and "900㎥130,302" in notice
    clerk.find("山田")
    clerk.choose("compare")
    assert [(cells[0][-1], cells[2]) for cells in clerk.dialog.findChild(Grid).texts] == [
        ("3", "13,912円"),
        ("2", "15,515円"),
        ("1", "16,913円"),
    ]


def test_plans_are_compared_on_months_billed_by_an_older_system_too(make_office, sit_down):
    office = make_office("chubu-miraiz")
    account = office.open()
    months = tuple((shift_month("2024-12", ahead), 10 if ahead else 900) for ahead in range(13))
    office.do(operation(lambda work: work.add(account, PastUsage(months))))
    clerk = sit_down(office.desk)
    clerk.find("山田")
    clerk.choose("compare")
    # 12 × 2,804; 5 heating months × 2,564 + 7 × 2,673; 12 × 3,836
    assert [cells[1:3] for cells in clerk.dialog.findChild(Grid).texts] == [
        ("12", "31,531円"),
        ("12", "33,648円"),
        ("12", "46,032円"),
    ]


@pytest.mark.parametrize("action", ["fix_reading", "cut_in_error"])
def test_a_mistyped_index_is_queried_where_no_bill_would_show_it(office, sit_down, action):
    account = office.open()
    office.on("2026-02-04").read(account, 30)
    office.on("2026-03-04").do(record_reading, account, 60)
    clerk = sit_down(office.on("2026-03-05").desk)
    clerk.window.open_account(account)
    clerk.choose(action)
    clerk.fill(index="9060", reason="読み違い")
    clerk.press("save")
    assert "指針を確かめて" in clerk.text
    clerk.save(confirmed=True)


def test_corrections_show_their_difference_first(office, sit_down, tmp_path):
    account = office.open(method="invoice")
    office.on("2026-02-04").read(account, 30)
    clerk = sit_down(office.desk)
    clerk.find("山田")
    clerk.choose("fix_reading")
    clerk.fill(index="10", reason="読み違い")
    assert clerk.dialog.working.texts[0][2] == "-4,323円" and office.balance(account) == 7522
    clerk.save()
    assert len(clerk.take_papers()) == 2 and office.balance(account) == 3199

    clerk.choose("leave_out")
    assert "省略できる検針はありません" in clerk.text
    clerk.dialog.accept()

    page = clerk.window.show_screen("prices")
    page.grid.selectRow([prices.month for prices, _ in page.grid.values].index("2026-02"))
    clerk.press("change")
    clerk.save(adjustment="-5")
    clerk.wait_for_job()
    clerk.dialog.reject()
    clerk.task("prices_replaced")
    clerk.wait_for_job()
    assert clerk.dialog.findChild(Grid).texts[0][1:] == ("山田 花子", "10", "3,199円", "3,149円", "-50円")
    assert office.balance(account) == 3199
    clerk.save(reason="単価の入力誤り")
    clerk.wait_for_job()
    assert office.balance(account) == 3149
    clerk.save(folder=tmp_path / "notices")
    clerk.wait_for_job()
    notices = pdf_text(tmp_path / "notices" / "corrections-2026-02-001.pdf")
    assert "適格返還請求書" in notices and "単価の入力誤り" in notices and "読み違い" not in notices
    clerk.dialog.accept()
    clerk.window.show_screen("prices")
    clerk.press("rebill")
    clerk.wait_for_job()
    assert office.balance(account) == 3149 and not clerk.dialog.findChild(Grid)


def test_a_reading_that_settles_an_estimate_hands_over_the_credit_note_too(office, sit_down):
    account = office.open()
    office.on("2026-02-04").read(account, 30)
    office.on("2026-03-05").do(record_missed_reading, account)
    office.do(issue_bills, account)
    clerk = sit_down(office.on("2026-04-04").desk)
    clerk.find("山田")
    clerk.choose("read")
    clerk.save(index="55")
    bill, note, corrected = clerk.take_papers()
    assert "13㎥" in bill and "適格返還請求書" in note and "12㎥" in corrected
    assert "訂正" not in bill and "お知らせ（訂正）" in corrected


def test_a_mistyped_edition_is_replaced_and_its_bills_corrected_from_the_terms_screen(office, sit_down):
    account = office.open()
    clerk = sit_down(office.desk)

    def save_unit_price(price):
        clerk.choose("terms")
        clerk.press("edit")
        clerk.dialog.plans.tables.setItem(1, 3, QTableWidgetItem(price))
        clerk.press("review")
        clerk.wait_for_job()
        clerk.save(effective="2026/2/1", assumptions=True)
        assert clerk.page.grid.current == clerk.page.grid.values[0]

    save_unit_price("197.90")
    office.on("2026-02-05").read(account, 30)
    save_unit_price("196.90")
    assert [line[3] for line in clerk.page.grid.texts] == ["適用中", "差替え済み", ""]
    clerk.press("rebill")
    clerk.save(month="2026-02")
    clerk.wait_for_job()
    clerk.save(reason="入力誤り")
    clerk.wait_for_job()
    assert office.balance(account) == 7522  # 1,615.90 + 196.90 × 30


def test_a_meters_expiry_is_entered_from_the_accounts_menu(office, sit_down):
    account = office.open()
    clerk = sit_down(office.desk)
    clerk.window.open_account(account)
    clerk.choose("fix_meter")
    clerk.save(expires="R8.6", reason="銘板を確認")
    assert str(office.account(account).meters[0].expires) == "2026-06-30"
