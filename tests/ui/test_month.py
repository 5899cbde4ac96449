"""The bill run and the closing screen. On the ogaki terms 20 m³ is 5,553 yen."""

from decimal import Decimal

import pytest
from PySide6.QtWidgets import QPushButton, QWidget

from desk.model.audit import Actor
from desk.model.company import MonthPrices
from desk.operations.billing.prices import set_prices
from desk.operations.core.locks import locked_through
from desk.operations.metering.readings import record_reading
from desk.operations.money.payments import take_payment
from tests.support.branches import Offices


@pytest.fixture
def office(make_office):
    return make_office(months=4)


def at(sit_down, office, screen, tab=0):
    clerk = sit_down(office.desk)
    page = clerk.window.show_screen(screen)
    page.tabs.setCurrentIndex(tab)
    return clerk, page.front


def run_job(clerk, button, **values):
    clerk.fill(**values)
    clerk.press(button)
    clerk.wait_for_job()


def test_preview_issue_and_see_what_was_set_aside(office, sit_down):
    timely, late = office.open(), office.open("林 実")
    office.on("2026-02-04").read(timely, 10)
    office.on("2026-03-31").do(record_reading, timely, 30, confirmed=True)
    office.on("2026-04-01").do(record_reading, late, 20, confirmed=True)
    clerk, tab = at(sit_down, office, "bill_run")
    assert "請求待ち 2件" in clerk.text and not tab.issue.isEnabled()
    run_job(clerk, "preview")
    assert tab.totals.texts[2][1:4] == ("5,553円", "3,199円", "+73.6%") and office.balance(timely) == 3_199
    clerk.key("Return")
    run_job(clerk, "save")
    assert office.balance(timely) == 8_752 and "発行しました" in clerk.text and not tab.issue.isEnabled()
    assert tab.aside.texts[0][1] == "林 実" and "2026年4月の" in clerk.text
    clerk.key("Return")
    assert clerk.window.page_key == "account" and "林 実" in clerk.text


def test_a_price_jump_is_queried_and_a_new_price_voids_the_preview(office, sit_down):
    account, other = office.open(), office.open()
    office.on("2026-02-04").read(account, 20)
    office.on("2026-03-04").do(record_reading, account, 40, confirmed=True)
    clerk, tab = at(sit_down, office, "bill_run")
    run_job(clerk, "preview")
    clerk.press("issue")
    office.do(set_prices, MonthPrices("2026-03", adjustment=Decimal(50)), confirmed=True)
    clerk.press("save")
    assert "試算し直して" in clerk.text
    clerk.dialog.reject()
    clerk.window.refresh()
    assert not tab.issue.isEnabled()

    run_job(clerk, "preview")
    office.do(record_reading, other, 20, confirmed=True)
    clerk.window.refresh()
    clerk.press("issue")
    clerk.press("save")
    assert "285.40円" in clerk.text and "2件すべて" in clerk.text and office.balance(other) == 0
    run_job(clerk, "save", confirmed=True)
    assert office.balance(other) == 6_553


def test_print_then_export_what_is_left(office, sit_down, tmp_path):
    for account in (office.open("林 実"), office.open(delivery="post")):
        office.on("2026-02-04").read(account, 20)
    clerk, tab = at(sit_down, office, "bill_run", 1)
    clerk.press("print_bills")
    clerk.fill(pages="1", folder=tmp_path / "out", form="はがき")
    clerk.dialog.findChild(QWidget, "deliveries").setCurrentIndex(1)
    clerk.press("save")
    assert "5,000" in clerk.text
    run_job(clerk, "save", pages="１００")
    clerk.press("view")
    assert "林実" in clerk.take_papers()[0]
    clerk.dialog.accept()
    clerk.press("export_bills")
    run_job(clerk, "save", path=tmp_path / "house")
    assert "山田 花子" in (tmp_path / "house.csv").read_text("utf-8-sig")
    assert tab.months.texts[0][:5] == ("2026年2月", "2", "0", "1", "1")


def test_delivery_and_lines_that_are_not_gas(office, sit_down):
    account, clerk = office.open(), sit_down(office.desk)
    clerk.window.open_account(account)
    for key, values in (
        ("bill_delivery", {"delivery": "郵送"}),
        ("add_line", {"label": "<b>警報器", "yen": "３３０", "monthly": "毎月"}),
        ("add_line", {"label": "修理", "yen": "2,200"}),
    ):
        clerk.choose(key)
        clerk.save(**values)
    assert "<b>警報器 330円" in clerk.text and office.on("2026-02-04").read(account, 20).total == 8_083
    clerk.window.refresh()
    clerk.choose("end_line")
    clerk.save()
    contract = office.account(account).contract
    assert (contract.delivery, contract.monthly_items) == ("post", ())


def test_counting_yesterdays_cash(office, sit_down):
    office.desk.actor = Actor("佐藤", "clerk")
    office.do(take_payment, office.open(), 5_553)
    clerk, tab = at(sit_down, office.on("2026-01-06"), "closing")
    assert tab.drawers.texts == []
    clerk.press("day_before")
    assert tab.drawers.texts[0][1:4] == ("佐藤", "未実査", "5,553円") and tab.lines.texts[0][2] == "山田 花子"
    clerk.press("count")
    clerk.fill(float="10000", piece10000="1", piece5000="１", piece500="1")
    clerk.press("save")
    assert "-53円" in clerk.text
    clerk.save(reason="釣銭違い")
    assert tab.drawers.texts[0][2:] == ("現金不足", "5,553円", "10,000円", "15,500円", "-53円", "釣銭違い")
    clerk.press("cash_report")
    assert "佐藤:釣銭違い" in clerk.take_papers()[0]
    for typed, shown in (("1/32", "未実査"), ("R8.1.2", "")):
        clerk.fill(day=typed)
        tab.date.edit.setFocus()
        clerk.key("Return")
        assert tab.date.complaint.isVisible() == bool(shown) and len(tab.drawers.texts) == bool(shown)


def test_month_end_is_reported_exported_and_locked(office, sit_down, tmp_path):
    account = office.open()
    office.on("2026-02-04").read(account, 20)
    office.do(take_payment, account, 5_000)
    clerk, tab = at(sit_down, office.on("2026-03-02"), "closing", 1)
    assert tab.month.value == "2026-02" and not tab.lock.isEnabled()
    run_job(clerk, "work_out")
    assert ("当月末残高", "553") in tab.findChild(QWidget, "balance").texts
    clerk.press("month_pdf")
    assert "現金実査の済んでいない日が1日" in clerk.take_papers()[0]

    clerk.choose("account_titles")
    clerk.save(gas="製品売上")
    (tmp_path / "journal.csv").write_text("earlier")
    clerk.press("journal")
    clerk.fill(path=tmp_path / "journal.csv", encoding="Shift_JIS")
    clerk.press("save")
    assert "上書き" in clerk.text
    run_job(clerk, "save", confirmed=True)
    assert "製品売上" in (tmp_path / "journal.csv").read_text("cp932")
    clerk.press("excel")
    run_job(clerk, "save", path=tmp_path / "report")
    assert (tmp_path / "report.xlsx").read_bytes().startswith(b"PK")

    clerk.press("lock_month")
    clerk.press("save")
    assert "未処理" in clerk.text and office.ask(locked_through) == ""
    clerk.save(confirmed=True)
    assert office.ask(locked_through) == "2026-02" and "締めました" in clerk.text
    assert not any(tab.findChild(QPushButton, name).isEnabled() for name in ("lock_month", "work_out"))


def test_one_offices_part_of_the_month(office, sit_down, tmp_path, request):
    company = Offices(office, tmp_path)
    request.addfinalizer(company.close)
    north = company.branch()
    for ledger, account, index in ((office, office.open(), 20), (north, north.open(), 10)):
        ledger.on("2026-02-04").read(account, index)
    company.on("2026-03-02").exchange()
    clerk, tab = at(sit_down, office, "closing", 1)
    run_job(clerk, "work_out")
    assert [cells[1] for cells in tab.findChild(QWidget, "offices").texts] == ["5,553", "3,199", "8,752"]
    clerk.fill(office="北営業所")
    assert tab.reports.widget(0).findChild(QWidget, "billing").texts[-1][-1] == "3,199"
