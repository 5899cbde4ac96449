"""The reconnection form, doubts, crews, the clock and relief, as a clerk meets them."""

from PySide6.QtWidgets import QApplication

from desk.formats.statements import Transfer
from desk.operations.arrears.crew import order_stop
from desk.operations.arrears.crew_roster import crews, set_crews
from desk.operations.arrears.warnings import warn
from desk.operations.billing.issuing import issue_bills
from desk.operations.collecting.agreements import set_store_agreement
from desk.operations.collecting.coverage import confirm_nothing_came
from desk.operations.collecting.statements import enter_transfers
from desk.operations.core.dates import future_entries
from desk.operations.metering.readings import record_reading
from desk.ui.widgets.basics import LinkButton
from desk.ui.widgets.grid import Grid
from tests.support.arrears import BILL, STOP_DAY, debtor, stopped, warned
from tests.support.office import day


def test_reconnection_money_and_the_visit_are_one_form_by_keyboard(office, sit_down):
    office.do(set_crews, [("北班", "090-1111-0001")])
    account = stopped(office)
    clerk = sit_down(office.desk)
    with clerk.counting_forms() as forms:
        clerk.find("山田")
        clerk.key("F2")
        clerk.key("Tab")
        clerk.qtbot.keyClicks(QApplication.focusWidget(), "10000")
        clerk.key("Tab")
        clerk.qtbot.keyClicks(QApplication.focusWidget(), "4/20")
        clerk.key("Tab")
        clerk.key("Down")
        clerk.key("Return")
    assert forms == ["再開の入金と訪問予約"]
    assert "1,147円" in clerk.text and "4月20日(月) 午前" in clerk.text  # 10,000 − 5,553 − 3,300
    receipt, visit = clerk.take_papers()
    assert "8,853円" in receipt and "090-1111-0001" in visit
    order = office.account(account).arrears.order
    assert (order.job, order.day, order.slot) == ("reconnection", day("2026-04-20"), "morning")


def test_enter_alone_does_not_say_that_money_in_suspense_is_someone_elses(office, sit_down):
    account = warned(office)
    office.do(enter_transfers, [Transfer(1, office.desk.day, BILL, "ﾔﾏﾀﾞ ﾀﾛｳ", "振込", "relative")])
    clerk = sit_down(office.desk)
    clerk.window.open_account(account)
    way = "仮受金(Ctrl+K →「未反映の入金がないか確認」)"
    assert way in clerk.text
    clerk.choose("doubts")
    clerk.key("Return")
    assert clerk.dialog is not None
    clerk.save(doubt0=True)
    assert clerk.dialog is None and way not in clerk.text


def test_the_morning_check_leads_to_its_doubt_and_then_equips_the_crew(office, sit_down):
    office.do(set_store_agreement, "912345")
    office.do(confirm_nothing_came, "store", office.desk.day)
    account = warned(office)
    clerk = sit_down(office.desk)
    clerk.choose("crews")
    clerk.save(crews_0_0="北班", crews_0_1="090-1111-0001")
    office.do(order_stop, account, STOP_DAY)
    assert office.account(account).arrears.order.crew == office.ask(crews)[0].id
    clerk.task("morning_check")
    clerk.press("doubts")
    assert "4月16日" in clerk.text
    clerk.save()
    clerk.task("morning_check")
    sheet, carried = clerk.take_papers()
    assert "北班" in sheet and "領収書の控え" in carried

    office.pay(account, BILL)
    clerk.task("order_withdrawn")
    assert "090-1111-0001" in clerk.text
    clerk.save(who="北班 田中")
    office.on("2026-04-20")
    clerk.task("door_receipt")
    clerk.save()
    assert "door_receipt" not in office.tasks(account)


def test_a_wrong_clock_is_confirmed_and_put_right_from_the_form_that_it_held_up(make_office, sit_down):
    office = make_office(mode="live")
    account = debtor(office)
    office.do(record_reading, account, 40, confirmed=True)
    office.on("2027-04-01").do(issue_bills, account)
    clerk = sit_down(office.on("2026-04-02").desk)
    assert "今日より後の日付" in clerk.text
    clerk.find("山田")
    clerk.choose("warn")
    warning = clerk.dialog
    warning.findChild(LinkButton).click()
    clerk.save(day="2026/4/2")
    warning.show_effect()
    warning.findChild(LinkButton).click()
    clerk.save()
    clerk.wait_for_job()
    assert office.ask(future_entries) == {} and office.do(warn, account)[0].yen == BILL


def test_relief_bankruptcy_and_a_part_written_off(office, sit_down):
    account = debtor(office)
    clerk = sit_down(office.desk)
    clerk.choose("disaster_relief")
    clerk.save(name="4月の地震", street="本町1丁目")
    clerk.wait_for_job()
    assert office.account(account).arrears.holds[0].reason == "disaster"
    clerk.find("山田")
    clerk.choose("time_bars")
    assert clerk.dialog.findChild(Grid).values[0].last_day.year == 2031
    clerk.dialog.reject()
    clerk.find("山田")
    clerk.choose("bankruptcy")
    clerk.save(petition="2026/3/1", on="2026/3/30")
    assert "5,553円は凍結中" in clerk.text
    clerk.choose("write_off")
    clerk.save(reason="配当なし", yen="5000")
    page = clerk.window.show_screen("arrears")
    page.tabs.setCurrentIndex(4)
    assert [line.approval.yen for line in page.front.grid.values] == [5000] and office.balance(account) == 553
