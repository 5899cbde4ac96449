"""From set-up to reconnection through the real widgets. Amounts are worked from ogaki 別表第1 with no adjustment."""

import sys

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtWidgets import QApplication, QWidget

from desk.model.money import Payment
from desk.operations.core.ledgers import data_folder
from desk.operations.office.going_live import confirm_own_terms
from desk.operations.safekeeping.verifying import verify
from desk.ui.app import prepare_application, show_failure
from desk.ui.office.first_run import FirstRun
from desk.ui.widgets.basics import button
from desk.ui.widgets.grid import Grid
from tests.support.office import day
from tests.support.window import shown_text, type_into


def first_run(qtbot, path):
    prepare_application()
    dialog = FirstRun(str(path))
    qtbot.addWidget(dialog)
    details = {"name": "みなと瓦斯株式会社", "address": "みなと市中央1-1", "phone": "0584-00-0000"}
    details |= {"invoice_number": "Ｔ7123456789012", "bank_account": "見本銀行 本店 普通 1234567"}
    details |= {"terms": "大垣ガス 基本要綱"}
    for key, value in details.items():
        type_into(dialog.findChild(QWidget, key), value)
    dialog.submit()
    assert "前提事項" in shown_text(dialog) and not path.exists()
    type_into(dialog.findChild(QWidget, "assumptions"), True)
    dialog.submit()
    return dialog.desk


def test_from_set_up_to_reconnection(qtbot, sit_down, tmp_path):
    desk = first_run(qtbot, tmp_path / "ledger.sqlite")
    desk.day = day("2026-01-05")
    desk.do(confirm_own_terms, "みなと瓦斯 ガス供給約款")
    clerk = sit_down(desk)

    clerk.window.show_screen("prices")
    for month in ("2026-02", "R8.3", "2026/4", "2026-05"):
        clerk.press("add")
        clerk.save(month=month, lng="８３，０００", lpg="83000")  # averages to 83,350, the base

    clerk.choose("apply")
    clerk.save(name="髙橋 一郎", kana="タカハシ イチロウ", draft=True)
    assert "下書き" in clerk.text
    clerk.press("next")
    clerk.save(
        address="みなと市本町1-2-3", postcode="503-0002", supply_point="1" * 17, meter="A100", phone="090-1111-2222"
    )
    clerk.task("applied")
    clerk.save()
    clerk.task("opening")
    clerk.save(index="1000")

    desk.day = day("2026-02-04")
    clerk.find("たかはし")
    clerk.key("F3")
    clerk.fill(index="1030")
    assert ("従量料金", "196.90円 × 30㎥", "5,907.00円", "別表第1") in clerk.dialog.working.texts
    clerk.key("Return")
    (bill,) = clerk.take_papers()
    for printed in ("髙橋一郎", "7,522", "7,747", "683", "T7123456789012", "2026年2月24日", "2026年3月26日"):
        assert printed in bill

    clerk.key("F2")
    clerk.save(yen="2,000", tendered="5000")
    assert "おつり 3,000円" in clerk.text
    assert "2,000円" in clerk.take_papers()[0]
    clerk.choose("reverse")
    clerk.save(reason="別のお客さまの入金")

    clerk.key("F4")
    assert "2026年4月13日" in clerk.text and "10,822円" in clerk.text
    assert [cells[1] for cells in clerk.dialog.findChild(Grid).texts][:5] == [
        "早収期限",
        "支払期限",
        "1回目の予告",
        "最終予告",
        "供給停止日",
    ]
    clerk.fill(yen="7522", on="2026/4/10")
    assert "供給停止にはなりません" in clerk.text and "225円" in clerk.text
    clerk.dialog.accept()

    for today, kind, title in (("2026-03-27", "first_warning", "1回目"), ("2026-04-07", "second_warning", "最終予告")):
        desk.day = day(today)
        clerk.task(kind)
        clerk.save()
        (letter,) = clerk.take_papers()
        for printed in (
            title,
            "2026年2月分",
            "7,522円",
            "2026年4月13日",
            "第31条(1)",
            "3,300円",
            "見本銀行",
            "0584-00-0000",
        ):
            assert printed in letter
        clerk.save(delivery="郵送")

    desk.day = day("2026-04-10")
    clerk.find("1111-2222")
    clerk.choose("stop")
    clerk.fill(index="1050")
    clerk.press("save")
    assert "2026年4月13日(月)より前には" in clerk.text
    clerk.dialog.reject()

    desk.day = day("2026-04-13")
    clerk.task("stop")
    clerk.save(index="1050")
    notice, bill = clerk.take_papers()
    assert "10,822円" in notice
    assert "5,828" in bill  # 845.90 + 235.40 × 20, and the slip surcharge

    clerk.find("A100")
    clerk.key("F7")
    clerk.fill(yen="10821")
    clerk.press("save")
    assert "10,822円が必要" in clerk.text
    clerk.save(yen="10822")
    assert "供給停止解除手数料3,300円" in clerk.take_papers()[0]
    clerk.task("reconnection")
    assert "お支払いは済んでいます" in clerk.text and "入金額" not in clerk.text
    clerk.save()
    assert "3,300円" in clerk.take_papers()[0]

    desk.day = day("2026-05-12")
    clerk.find("本町1丁目2番3号")
    clerk.choose("close")
    clerk.save(index="1061")
    assert "最終のご請求" in clerk.take_papers()[0]
    clerk.choose("reissue")
    clerk.save(index="1060", reason="指針の読み違い")
    assert "3,699" in clerk.take_papers()[0]  # 845.90 + 235.40 × 10, the slip surcharge, and February's late 225
    assert "解約済み" in clerk.text and "9,527円" in clerk.text
    assert verify(desk) == []
    clerk.window.close()
    desk.close()


@pytest.fixture
def billed(office):
    account = office.open()
    office.on("2026-02-04").read(account, 30)
    return account


def test_a_double_click_takes_the_money_once(office, billed, sit_down):
    clerk = sit_down(office.desk)
    clerk.find("山田")
    clerk.key("F2")
    save = clerk.dialog.save
    save.click()
    save.click()
    assert [payment.yen for payment in office.facts(Payment, billed)] == [7522]


def test_a_form_is_refused_once_when_its_account_changed_meanwhile(office, billed, sit_down):
    clerk = sit_down(office.desk)
    clerk.find("山田")
    clerk.key("F2")
    office.pay(billed)
    clerk.press("save")
    assert "内容が変更されました" in clerk.text
    assert office.balance(billed) == 0


@pytest.mark.parametrize(
    ("typed", "complaint"),
    [
        ({"index": ""}, "未入力"),
        ({"index": "29"}, "前回の 30 より小さい"),
        ({"index": "10000"}, "4桁"),
        ({"index": "900"}, "大きく離れています"),
        ({"index": "60", "on": "2026/2/30"}, "日付として読めません"),
        ({"index": "60", "on": "2030/1/1"}, "未来の日付"),
    ],
)
def test_a_bad_reading_is_explained_and_changes_nothing(office, billed, sit_down, typed, complaint):
    clerk = sit_down(office.on("2026-03-04").desk)
    version = office.account(billed).version
    clerk.find("山田")
    clerk.key("F3")
    clerk.fill(**typed)
    clerk.press("save")
    assert complaint in clerk.text
    assert clerk.dialog.findChild(QWidget, "index").text() == typed["index"]
    assert office.account(billed).version == version


def test_enter_does_nothing_while_the_input_method_is_composing(office, billed, sit_down):
    clerk = sit_down(office.desk)
    clerk.find("山田")
    clerk.key("F2")
    clerk.activate()
    QApplication.sendEvent(QApplication.focusWidget(), QInputMethodEvent("な", []))
    clerk.key("Return")
    assert office.facts(Payment, billed) == []


def test_a_known_building_fills_in_the_premises_for_the_next_tenant(office, billed, sit_down):
    clerk = sit_down(office.desk)
    clerk.key("N", Qt.KeyboardModifier.ControlModifier)
    clerk.fill(name="<b>次の人</b>", known_place_query="本町1", known_place="本町1丁目")
    assert "山田 花子 様が契約中" in clerk.text
    clerk.save()
    assert clerk.page.name.text() == "<b>次の人</b>" and clerk.page.name.textFormat() == Qt.TextFormat.PlainText
    clerk.choose("accept")
    clerk.save()
    clerk.choose("open")
    clerk.fill(index="30")
    clerk.press("save")
    assert "先にその契約を解約" in clerk.text


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_error_is_logged_and_shown_and_the_window_stays(office, sit_down, monkeypatch):
    clerk = sit_down(office.desk)
    monkeypatch.setattr(sys, "excepthook", show_failure)
    button("", lambda: 1 // 0).click()
    notices = [widget for widget in QApplication.topLevelWidgets() if "予期しないエラー" in shown_text(widget)]
    assert notices and clerk.window.isVisible()
    assert "ZeroDivisionError" in (data_folder() / "errors.log").read_text("utf-8")


def test_the_working_on_the_account_page_leads_to_what_is_still_unpaid(office, billed, sit_down):
    clerk = sit_down(office.desk)

    def last_lines(count):
        clerk.window.open_account(billed)
        clerk.press("working")
        lines = clerk.dialog.findChild(Grid).values[-count:]
        clerk.dialog.reject()
        return [(line.label, line.amount) for line in lines]

    assert last_lines(1) == [("請求額", 7522)]  # 1,615.90 + 196.90 × 30
    office.pay(billed, 5000)
    assert last_lines(3) == [("請求額", 7522), ("入金済み", -5000), ("未払い", 2522)]


def test_f2_takes_money_straight_from_the_search_results(office, billed, sit_down):
    clerk = sit_down(office.desk)
    type_into(clerk.window.search_box, "山田")
    clerk.key("F2")
    clerk.key("Return")
    assert [paid.yen for paid in office.facts(Payment, billed)] == [7522]


def test_a_reading_without_its_month_s_prices_is_explained_and_kept(make_office, sit_down):
    office = make_office(months=2)
    office.open()
    clerk = sit_down(office.on("2026-02-04").desk)
    clerk.find("山田")
    clerk.key("F3")
    clerk.fill(index="30")
    clerk.press("save")
    assert "原料価格がまだ入力されていません" in clerk.text and clerk.dialog.findChild(QWidget, "index").text() == "30"
