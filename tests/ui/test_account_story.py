"""The bills tab and the timeline. Amounts are model-computed from ogaki table B: 1,615.90 + 196.90 a m³."""

from msgspec.structs import replace

from desk.operations.billing.corrections import correct_reading
from desk.operations.contracts.details import correct_customer
from desk.operations.money.fees import add_fee
from desk.operations.office.finding import find_accounts
from desk.operations.services.contacts import log_contact
from desk.ui.billing.bills_tab import BillsTab
from desk.ui.office.history_tab import HistoryTab
from desk.ui.widgets.grid import Grid
from tests.support.office import day
from tests.support.reports import listed


def two_bills(office):
    account = office.open()
    office.on("2026-02-04").read(account, 30)
    office.pay(account)
    return account, office.on("2026-03-05").read(account, 80)


def test_why_the_bill_is_high_is_on_the_page_as_it_opens_with_no_form(office, sit_down):
    account, _ = two_bills(office)
    office.pay(account)
    clerk = sit_down(office.desk)
    clerk.find("山田")
    assert clerk.dialog is None
    assert "2026年3月分　11,460円" in clerk.text and "前回より\n+3,938円\n使用量\n+20㎥\n+3,938円" in clerk.text
    rows = clerk.page.findChild(BillsTab).grid.texts
    assert [row[:7] for row in rows] == [
        ("2026年3月", "29", "50㎥", "196.90", "11,460円", "11,460円", ""),
        ("2026年2月", "31", "30㎥", "196.90", "7,522円", "7,522円", ""),
    ]


def test_the_working_is_one_key_away_and_the_change_can_be_printed(office, sit_down):
    account, _ = two_bills(office)
    office.pay(account, 1000)
    clerk = sit_down(office.desk)
    clerk.window.open_account(account)
    clerk.page.findChild(BillsTab).take_focus()
    clerk.key("Return")
    lines = {cells[0]: cells[2] for cells in clerk.dialog.findChild(Grid).texts}
    assert (lines["従量料金"], lines["未払い"]) == ("9,845.00円", "10,460円")
    clerk.dialog.reject()
    clerk.press("print_change")
    paper = clerk.take_papers()[0]
    assert all(words in paper for words in ("山田花子", "11,460円", "+3,938円", "請求書ではありません"))


def test_a_corrected_bill_is_one_row_and_the_rows_add_up_to_what_is_owed(office, sit_down):
    account, bill = two_bills(office)
    office.pay(account)
    office.on("2026-03-10").do(correct_reading, account, bill.period.id, {"M001": 90}, "誤検針")
    office.do(add_fee, account, "item", 500, "警報器", "now")
    clerk = sit_down(office.desk)
    clerk.window.open_account(account)
    rows = clerk.page.findChild(BillsTab).grid.values
    assert [(asked.yen, asked.owed) for asked in rows] == [(500, 500), (13_429, 1969), (7522, 0)]
    assert sum(asked.owed for asked in rows) == office.account(account).book.owed


def test_one_timeline_holds_calls_changes_readings_and_money(office, sit_down):
    account, _ = two_bills(office)
    known = office.account(account)
    office.do(correct_customer, account, replace(known.customer, phone="0584-11-2222"), "機種変更")
    office.do(log_contact, account, "call_in", "料金のお問い合わせ", day("2026-03-06"))
    clerk = sit_down(office.desk)
    clerk.window.open_account(account)
    clerk.page.tabs.setCurrentIndex(1)
    grid = clerk.page.findChild(HistoryTab).grid
    assert [cells[2] for cells in grid.texts[:2]] == [
        "料金のお問い合わせ(2026/03/06に折り返し予定)",
        "090-0000-0001 → 0584-11-2222 機種変更",
    ]
    clerk.press("follow")
    clerk.save(text="ご説明した")
    assert "call_back" not in office.tasks(account)
    clerk.fill(topic="請求と入金")
    assert [cells[3:5] for cells in grid.texts] == [
        ("11,460円", "11,460円"),
        ("-7,522円", "0円"),
        ("7,522円", "7,522円"),
    ]
    clerk.fill(topic="検針の記録")
    assert grid.texts[0][2] == "指針 80 50㎥"


def test_the_page_the_search_the_list_and_a_form_agree_on_what_is_unpaid(office, sit_down):
    account, _ = two_bills(office)
    office.do(add_fee, account, "item", 1100, "再発行")
    clerk = sit_down(office.desk)
    clerk.window.open_account(account)
    assert clerk.page.owed.text() == "11,460円" and office.balance(account) == 12_560
    assert office.desk.read(find_accounts, "山田")[0].owed == listed(office, columns=("owed",)).totals["owed"] == 11_460
    clerk.choose("pay")
    clerk.fill(yen=1000)
    clerk.dialog.show_effect()
    assert "未払い 11,460円 → 10,460円" in clerk.text and "残高" not in clerk.text
    clerk.dialog.reject()
