"""The same work through the real widgets."""

from decimal import Decimal

from PySide6.QtWidgets import QApplication

from desk.base.language import tr
from desk.model.parties import Meter
from desk.operations.office.today import UNDATED
from desk.operations.services.leak_calls import leak_calls
from desk.operations.services.safety import Visit, record_visit
from desk.ui.services.gas_work import WorkTab
from tests.support.office import day
from tests.support.window import type_into


def open_tab(clerk, account, title):
    clerk.window.open_account(account)
    tabs = clerk.page.tabs
    tabs.setCurrentIndex([tabs.tabText(at) for at in range(tabs.count())].index(tr(title)))
    clerk.qtbot.wait(1)


def type_and_enter(clerk, *texts):
    for text in texts:
        clerk.activate()
        if text:
            type_into(QApplication.focusWidget(), text)
        clerk.key("Return")


def test_a_leak_call_is_taken_by_keyboard_in_the_middle_of_a_payment(office, sit_down):
    account = office.open()
    clerk = sit_down(office.desk)
    clerk.window.open_account(account)
    clerk.key("F2")
    payment = clerk.dialog
    clerk.fill(yen="1234")
    clerk.key("F12")
    assert "スイッチに触れない" in clerk.text and "0584-00-0119" in clerk.text
    type_and_enter(clerk, "駅前", "０９０-1111-2222", "", "におい", "")
    assert "出動が未手配" in clerk.window.banners.texts[0]
    type_and_enter(clerk, "森", "")
    assert clerk.dialog is payment and not any("未手配" in text for text in clerk.window.banners.texts)
    (posted,) = office.ask(leak_calls)
    assert (posted.subject, posted.fact.phone, posted.fact.crew) == (0, "090-1111-2222", "森")
    payment.reject()

    clerk.task("leak_call")
    clerk.save(outcome="異常なし")
    clerk.window.show_screen("safety").tabs.setCurrentIndex(2)
    clerk.press("open_call")
    assert "異常なし" in clerk.take_papers()[0]

    clerk.key("F12")
    clerk.fill(caller="山田", account="山田")
    clerk.save(what="台所")
    assert "leak_call" in office.tasks(account)


def test_a_call_back_is_noted_handed_on_and_made(office, sit_down):
    account = office.open()
    clerk = sit_down(office.desk)
    clerk.window.open_account(account)
    clerk.key("F11")
    assert clerk.dialog.focusWidget().objectName() == "text"
    clerk.save(text="<b>料金</b>の件", call_back="R8.1.5")
    assert "<b>料金</b>の件" in clerk.text

    today = clerk.window.show_screen("today")
    today.choose_kind("call_back")
    clerk.press("give")
    clerk.save(other="森")
    today.whose.set("森")
    today.refresh()
    assert [count.kind for count in today.kinds.values] == ["call_back"] and today.tasks.texts[0][-1] == "森"
    clerk.press("take")
    assert today.tasks.texts == []
    today.whose.set("")

    clerk.task("call_back")
    clerk.save(text="ご説明した")
    open_tab(clerk, account, "History")
    assert "ご説明した" in clerk.text and "call_back" not in office.tasks(account)


def test_a_certificate_a_statement_and_a_copy_show_their_fee_first(make_office, sit_down):
    office = make_office("majime", "2018-06-02")
    account = office.open()
    office.on("2018-07-01").read(account, 30)
    office.pay(account)
    clerk = sit_down(office.desk)
    clerk.window.open_account(account)
    for action, fee, title in (
        ("certificate", "1,080円", "お支払証明書"),
        ("statement", "216円", "ご利用明細書"),
        ("copy", "216円", "再発行"),
    ):
        clerk.choose(action)
        assert f"手数料 {fee}" in clerk.text
        clerk.save()
        assert title in clerk.take_papers()[0]
    assert office.balance(account) == 1512


def test_gas_work_for_a_builder(make_office, sit_down):
    office = make_office("asahikawa-ebetsu", "2018-04-02")
    clerk = sit_down(office.desk)
    clerk.choose("builder_work")
    clerk.save(name="見本住建", address="みなと市新田12番", what="3棟の新設")
    account = clerk.page.account_id
    clerk.press("next")
    type_and_enter(clerk, "フレキ管", "６．５", "m", "2,400", "ガス栓", "", "個", "たかい", "")
    assert "2行目の単価(税抜)" not in clerk.text and QApplication.focusWidget().objectName() == "pooling"
    clerk.press("save")
    assert "2行目の単価(税抜)" in clerk.text
    clerk.fill(lines_1_3="5800", pooling="共同", extension="500000", meters_0_0="4", meters_0_1="3")
    assert "310,392円" in clerk.text  # (15,600 + 5,800 + 500,000 - 234,000) × 1.08
    clerk.save()
    assert "234,000円" in clerk.take_papers()[0]

    open_tab(clerk, account, "Work and tests")
    clerk.press("work_order")
    clerk.save(start_on="2018/4/9", finish_on="2018/4/20", schedule="着手金", advance="100000")
    assert "210,392円" in clerk.take_papers()[0]
    clerk.press("work_move")
    clerk.save(finish_on="2018/4/23")
    office.on("2018-04-23").pay(account)
    clerk.task("work_payment")
    clerk.save()
    clerk.task("work_finish")
    clerk.save(tight=True, extension="450000")
    assert "54,000円" in clerk.take_papers()[0] and office.balance(account) == -54_000


def test_work_is_called_off_and_a_request_withdrawn_from_the_tab(office, sit_down):
    account = office.open()
    clerk = sit_down(office.desk)
    open_tab(clerk, account, "Work and tests")
    clerk.press("new_work")
    clerk.save(what="ガス栓の増設")
    clerk.press("work_cancel")
    clerk.save(reason="転居")
    assert "転居" in clerk.take_papers()[0]
    clerk.press("new_test")
    clerk.save(meter="内管", equipment="給湯器", planned_on="2026/1/9", yen="3300")
    assert "給湯器" in clerk.take_papers()[0]
    clerk.page.findChild(WorkTab).grid.selectRow(0)
    clerk.press("work_withdraw")
    clerk.save(reason="買い替え")
    assert not {"inspection", "work_estimate"} & set(office.tasks(account))


def test_a_failed_meter_leads_on_to_the_exchange_and_the_correction(office, sit_down):
    account = office.open()
    office.on("2026-02-04").read(account, 100)
    office.pay(account)
    clerk = sit_down(office.desk)
    clerk.window.open_account(account)
    clerk.choose("inspection")
    clerk.save(planned_on="2026/2/4", yen="5500")
    assert "5,500円" in clerk.take_papers()[0]
    clerk.task("inspection")
    clerk.save(passed="超えている", way="遅動", percent="5")
    assert "-5%" in clerk.take_papers()[0]
    clerk.task("meter_faulty")
    clerk.save(index="100", meter="N2")
    clerk.take_papers()
    assert office.balance(account) == 985  # 1,615.90 + 196.90 × 105 = 22,290, less 21,305
    assert office.account(account).meters[0].number == "N2"


def test_a_survey_finds_a_defect_and_the_page_shows_it(office, sit_down):
    account = office.open()
    clerk = sit_down(office.desk)
    clerk.task("survey")
    clerk.press("save")
    assert "少なくとも1つ" in clerk.text
    clerk.save(
        survey="不適合",
        note="排気筒に穴",
        remedy="取替え",
        appliances_0_0="ふろがま",
        appliances_3_0="こんろ",
        appliances_4_0="湯沸器",
    )
    assert "排気筒に穴" in clerk.take_papers()[0]
    open_tab(clerk, account, "Safety")
    assert "未改善の不適合: 排気筒に穴" in clerk.text
    clerk.press("repeat")
    clerk.save()
    assert "改善のお願い" in clerk.take_papers()[0]
    clerk.press("dates")
    clerk.save(leak_test="2022/3/1", leak_test_years="6")
    clerk.press("survey_ledger")
    (ledger,) = clerk.take_papers()
    assert "湯沸器" in ledger and "期限2028/03/01" in ledger


def test_the_safety_screen_writes_to_everyone_listed(office, sit_down):
    first = office.open(meters=(Meter("OLD", 4, Decimal(4), day("2026-03-31")),))
    office.do(record_visit, office.open("鈴木 一郎"), Visit({"leak_test": "ok"}, "森"))
    clerk = sit_down(office.desk)
    clerk.task(UNDATED)
    assert [call.account.id for call in clerk.page.rounds.grid.values] == [first]
    clerk.fill(undated=False, kind="周知")
    clerk.press("letters")
    clerk.save()
    clerk.wait_for_job()
    (letters,) = clerk.take_papers()
    assert "山田花子" in letters and "鈴木一郎" in letters and clerk.page.rounds.grid.values == []

    clerk.fill(kind="メーター")
    clerk.press("letters")
    clerk.save(when="2月上旬")
    clerk.wait_for_job()
    assert "2月上旬" in clerk.take_papers()[0]

    office.on("2026-04-01")
    clerk.task("notice_report")
    clerk.save(filed=True)
    assert "合計2" in clerk.take_papers()[0]


def test_an_interruption_is_entered_once_and_confirmed_from_the_today_list(office, sit_down):
    account = office.open()
    clerk = sit_down(office.desk)
    clerk.window.show_screen("safety").tabs.setCurrentIndex(1)
    clerk.press("interrupt_area")
    clerk.fill(street="本町", reason="本管の修理")
    assert "対象は1件" in clerk.text
    clerk.save()
    clerk.wait_for_job()
    assert "決まりしだい" in clerk.take_papers()[0]
    office.on("2026-01-08")
    clerk.task("interruption")
    clerk.save()
    clerk.wait_for_job()
    assert office.on("2026-02-04").read(account, 30).total == 7361  # ogaki 14(8), three days
