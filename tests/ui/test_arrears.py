"""The arrears desk and the simulator, through the real widgets. The calendar is in tests.support.arrears."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QPushButton

from desk.model.arrears import ArrearsPolicy, WarningSent
from desk.operations.arrears.policy import timetable
from desk.operations.arrears.protections import set_care_flag
from desk.operations.arrears.warnings import place_hold, warn
from desk.operations.contracts.closing import close_contract
from desk.operations.metering.routes import place_on_route
from desk.ui.office.history_tab import HistoryTab
from desk.ui.shell import slow_reading
from desk.ui.window import MainWindow
from tests.support.arrears import BILL, FEE, LATE, STOP_DAY, crew_out, debtor, stopped, to_do, warned
from tests.support.branches import billed_account, three_offices
from tests.support.office import day
from tests.support.staff import CLERK, MANAGER, PASSWORD, act_as, hire

BOARD, LETTERS, CREW = range(3)
company = pytest.fixture(three_offices)


def desk_tab(clerk, at):
    page = clerk.window.show_screen("arrears")
    page.tabs.setCurrentIndex(at)
    return page.front


def on_account(clerk, account, action):
    clerk.window.open_account(account)
    clerk.choose(action)


def test_with_many_debtors_the_search_box_works_before_the_today_list_is_counted(office, qtbot, monkeypatch):
    debtor(office, "佐藤 一")
    monkeypatch.setattr(slow_reading, "MANY_ACCOUNTS", 0)
    window = MainWindow(office.desk)
    qtbot.addWidget(window)
    window.show()
    page = window.page
    assert page.reading.partial and not page.kinds.values
    window.search_box.setText("佐藤")
    assert [found.listing.name for found in window.page.grid.values] == ["佐藤 一"]
    window.search_box.clear()
    qtbot.waitUntil(lambda: "first_warning" in [count.kind for count in page.kinds.values])


def test_the_board_filters_totals_prints_and_holds_a_whole_area(office, sit_down):
    homes = debtor(office, "佐藤 一"), debtor(office, "佐藤 二"), warned(office, "田中 三")
    office.do(place_on_route, homes[2], "7", 1)
    clerk = sit_down(office.desk)
    board = desk_tab(clerk, BOARD)
    assert "16,659円" in board.total.text()
    clerk.press("stage_stop_due")
    assert [(cells[1], cells[6]) for cells in board.grid.texts] == [("田中 三", "04/17 供給停止")]
    clerk.press("stage_")
    for unseen, found in (("503-0002", 3), ("順路7", 1)):
        clerk.fill(query=unseen)
        assert len(board.grid.shown) == found and f"{found}件" in board.tiles[""].text()
    clerk.fill(query="佐藤")
    assert "11,106円" in board.total.text() and "0件" in board.tiles["stop_due"].text()
    clerk.press("print_list")
    clerk.wait_for_job()
    (report,) = clerk.take_papers()
    assert "佐藤二" in report and "田中" not in report
    board.grid.selectAll()
    clerk.press("hold")
    clerk.save(reason="被災")
    assert [len(office.account(home).arrears.holds) for home in homes] == [1, 1, 0]


def test_a_branch_sees_which_debtors_are_another_offices_and_can_leave_them_out(company, office, sit_down):
    billed_account(company, office)
    company.on("2026-04-01")
    clerk = sit_down(company.north.desk)
    board = desk_tab(clerk, BOARD)
    assert [cells[-1] for cells in board.grid.texts] == ["ほかの営業所"]
    clerk.fill(ours=True)
    assert board.grid.values == [] and desk_tab(clerk, LETTERS).grid.values == []


def test_the_mornings_letters_are_reviewed_printed_and_confirmed(office, sit_down):
    spared, paying, owing = (debtor(office, name) for name in ("見送 一", "行違 二", "未納 三"))
    clerk = sit_down(office.desk)
    page = desk_tab(clerk, LETTERS)
    page.grid.setFocus()
    clerk.key("Space")
    page.findChild(QPushButton, "make").setFocus()
    clerk.key("Space")  # presses the button, and leaves the list alone
    clerk.let_it_work()
    (batch,) = clerk.take_papers()
    assert "見送" not in batch and "行違二" in batch and "未納三" in batch
    office.pay(paying)  # at another counter, so this screen does not know yet
    clerk.press("confirm")
    clerk.save(delivery="特定記録")
    clerk.wait_for_job()
    assert "抜き取って" in clerk.text
    sent = [[one.delivery for one in office.facts(WarningSent, home)] for home in (spared, paying, owing)]
    assert sent == [[], [], ["recorded"]]


def test_the_crew_is_ordered_checked_and_reports_each_result(office, sit_down):
    cut, paid, locked = (warned(office) for _ in range(3))
    clerk = sit_down(office.desk)
    page = desk_tab(clerk, CREW)
    page.grid.selectAll()
    clerk.press("order")
    clerk.save()
    clerk.press("check")
    assert clerk.take_papers()[0].count("□閉栓した") == 3
    for result, fields in (("完了", {"index": 90}), ("訪問集金", {}), ("立入り", {"note": "門に施錠"})):
        page.grid.selectRow(0)
        clerk.press("result")
        clerk.save(result=result)
        clerk.save(**fields)
        if clerk.dialog:
            assert clerk.take_papers()
    assert (office.account(cut).status, office.balance(paid)) == ("stopped", LATE)
    assert [(line.door.id, line.state) for line in page.grid.values] == [(locked, "to_stop")]


def test_the_marked_customers_stay_marked_when_the_list_is_reordered(office, sit_down):
    first, second = warned(office), warned(office)
    clerk = sit_down(office.desk)
    grid = desk_tab(clerk, CREW).grid
    grid.selectRow(1)
    clerk.press("order")
    clerk.save()
    assert [line.door.id for line in grid.values] == [second, first] and grid.current.door.id == second
    grid.selectAll()
    clerk.window.refresh()
    assert len(grid.selected) == 2


def test_a_withdrawn_order_is_on_every_screen_and_a_call_too_late_leads_to_free_reconnection(office, sit_down):
    in_time, too_late = crew_out(office), crew_out(office)
    office.pay(in_time)
    office.pay(too_late)
    clerk = sit_down(office.desk)
    clerk.window.show_screen("simulator")
    assert "すぐに電話" in clerk.text
    clerk.task("order_withdrawn")
    clerk.save(who="工務 佐藤")
    clerk.task("order_withdrawn")
    clerk.press("too_late")
    clerk.save(index=40, reason="連絡が間に合わず")
    assert "すぐに電話" not in clerk.text
    clerk.task("urgent_reconnection")
    clerk.save()
    assert "当社の誤り" in clerk.take_papers()[0] and to_do(office) == {}


def test_a_manager_approves_the_order_for_a_home_with_a_care_flag_on_the_spot(office, sit_down):
    cared, other = warned(office), warned(office)
    office.do(set_care_flag, cared, "medical")
    hire(office)
    clerk = sit_down(act_as(office, CLERK).desk)
    page = desk_tab(clerk, CREW)
    page.grid.selectAll()
    clerk.press("order")
    clerk.save()
    assert office.account(other).arrears.order and not office.account(cared).arrears.order
    page.grid.selectRow(1)
    clerk.press("order")
    clerk.press("save")
    assert "配慮が必要なお客さまの供給停止" in clerk.text and "両名の氏名" in clerk.text
    clerk.save(password=PASSWORD)
    assert MANAGER in office.account(cared).arrears.order.approved_by


def test_the_account_page_gives_only_a_stop_day_that_still_holds(office, sit_down):
    account = debtor(office)
    office.do(warn, account)
    clerk = sit_down(office.desk)
    for today, words in (("2026-04-01", "予定日は2026年4月17日"), ("2026-04-22", "予定日は2026年4月28日")):
        office.on(today)
        clerk.window.open_account(account)
        assert words in clerk.text
    office.do(place_hold, account, "illness")
    clerk.window.refresh()
    assert "停止しません" in clerk.text and "予定日" not in clerk.text
    clerk.choose("stop")
    assert "保留" in clerk.dialog.outcome.text()


def test_the_policy_a_returned_letter_and_an_instalment_plan(office, sit_down):
    account = warned(office)
    clerk = sit_down(office.desk)
    clerk.choose("arrears_policy")
    clerk.save(minimum="１０００", postal_days=2, winter_from="12/1", winter_to="3/31", enclosure=True)
    assert office.ask(timetable).policy == ArrearsPolicy(1000, 0, 2, False, ("12-01", "03-31"), True)
    on_account(clerk, account, "returned")
    clerk.save(note="あて所不明")
    clerk.task("returned_letter")
    clerk.save()
    assert "Português" in clerk.take_papers()[0]
    clerk.save(delivery="手渡し")
    assert office.account(account).arrears.sent[-1].stop_on == day("2026-04-27")
    on_account(clerk, account, "promise")
    clerk.save(on="2026/4/30", count=3)
    assert clerk.take_papers()[0].count("1,851円") == 3 and "約束履行中" in clerk.text


def test_a_stopped_home_is_terminated_step_by_step_and_its_evidence_printed(office, sit_down):
    account = stopped(office)
    clerk = sit_down(office.on("2026-06-01").desk)
    on_account(clerk, account, "termination")
    clerk.save(reason="停止後も入金なし")
    for today in ("2026-06-01", "2026-06-11"):
        office.on(today)
        clerk.task("proceeding")
        clerk.save()
        clerk.save()
        assert "解除予定日" in clerk.take_papers()[0]
        clerk.save()
    office.on("2026-06-17")
    clerk.task("proceeding")
    clerk.save()
    clerk.save()
    assert "解除いたしました" in clerk.take_papers()[0] and office.account(account).status == "closed"
    clerk.window.open_account(account)
    tabs = clerk.page.tabs
    tabs.setCurrentIndex([tabs.tabText(at) for at in range(tabs.count())].index("経緯"))
    clerk.qtbot.waitUntil(clerk.page.findChild(HistoryTab).isVisible)
    grid = clerk.page.findChild(HistoryTab).grid
    grid.selectRow([cells[1] for cells in grid.texts].index("供給停止"))
    clerk.press("follow")
    assert "15日15日以上" in clerk.take_papers()[0]


def test_a_deposit_from_taking_to_return_and_a_write_off(office, sit_down):
    account, gone = debtor(office), debtor(office)
    clerk = sit_down(office.desk)
    on_account(clerk, account, "deposit")
    clerk.fill(yen=20_000)
    assert clerk.text.count("16,659円") == 2  # in the note, and now in the complaint
    clerk.save(yen=12_000)
    assert "保証金預り証" in clerk.take_papers()[0]
    for task, words in (("set_off", "充当した額5,553円"), ("deposit_top_up", "残高12,000円")):
        clerk.task(task)
        clerk.save()
        assert words in clerk.take_papers()[0]
    office.do(close_contract, account, 30, confirmed=True)
    clerk.window.open_account(account)
    assert "返還期限は2026年5月31日" in clerk.text
    clerk.task("deposit_return")
    clerk.save()
    assert "保証金返還書" in clerk.take_papers()[0]
    on_account(clerk, gone, "write_off")
    clerk.save(reason="所在不明")
    assert (office.account(account).deposit, office.balance(account), office.balance(gone)) == (0, 0, 0)


def test_a_payment_is_moved_along_the_timeline_by_keys_and_by_dragging(office, sit_down, qtbot):
    account = debtor(office)
    version, clerk = office.account(account).version, sit_down(office.desk)
    desk_tab(clerk, BOARD)
    clerk.press("simulate")
    page = clerk.page
    unpaid, paid = page.lanes
    assert (unpaid.course.stop_on, paid.course.stop_on) == (STOP_DAY, None)
    page.timeline.setFocus()
    clerk.key("Right")
    clerk.key("Right")
    assert paid.suppositions[0].on == day("2026-04-18") and paid.course.total("fee") == FEE

    ((_, box),) = page.timeline.pin_boxes()
    grip = box.center().toPoint()
    drop = grip + QPoint(round(page.timeline.x_of(day("2026-04-08")) - page.timeline.x_of(day("2026-04-18"))), 0)
    qtbot.mousePress(page.timeline, Qt.MouseButton.LeftButton, pos=grip)
    qtbot.mouseMove(page.timeline, drop)
    qtbot.mouseRelease(page.timeline, Qt.MouseButton.LeftButton, pos=drop)
    assert (paid.suppositions[0].on, paid.course.extra_cost) == (day("2026-04-08"), LATE)

    clerk.press("add_hold0")
    clerk.save(until="2026/5/11")
    assert unpaid.course.stop_on == day("2026-05-27")
    clerk.press("add_reading1")
    clerk.save(on="2026/4/3", amount=30)
    assert paid.course.total("reading")
    clerk.press("explain")
    (sheet,) = clerk.take_papers()
    assert "A案" in sheet and "5月27日" in sheet and office.account(account).version == version


def test_the_simulator_invents_a_customer_finds_a_real_one_and_looks_sixty_days_ahead(office, sit_down):
    account, clerk = debtor(office), sit_down(office.desk)
    page = clerk.window.show_screen("simulator")
    clerk.press("invent")
    clerk.save(usage=20, method="請求書", read_on="2026/2/4")
    assert page.lanes[0].course.to_avoid_stop == BILL
    clerk.press("choose")
    clerk.fill(query="山田")

    clerk.key("Return")
    assert page.subject == account
    page.tabs.setCurrentIndex(1)
    clerk.wait_for_job()
    assert [line.day for line in page.forecast.days if line.stops] == [STOP_DAY]
    clerk.press("print_forecast")
    assert "3,300円" in clerk.take_papers()[0]


def test_the_usual_payment_form_takes_what_a_reconnection_needs(office, sit_down):
    account = stopped(office)
    clerk = sit_down(office.desk)
    clerk.window.open_account(account)
    clerk.key("F2")
    clerk.key("Return")
    assert "8,853円" in clerk.take_papers()[0]  # 5,553 and the fee
    assert "再開に必要なお支払いは済んでいます" in clerk.text
