"""Finding one's way about the window, and coming back to what was left."""

import getpass
from datetime import timedelta

from PySide6.QtCore import Qt

from desk.base.language import set_language
from desk.model.document import Document, NewPage, Text
from desk.model.money import Payment
from desk.operations.money.fees import add_fee
from desk.operations.office.timeline import timeline
from desk.operations.services.contacts import log_contact
from desk.ui.office.way_in import enter_ledger
from desk.ui.printing.preview import show_papers
from desk.ui.shell.arrangement import ANNOUNCED, COUNTED, TWINS
from desk.ui.shell.feature import all_actions, task_kinds
from desk.ui.shell.words import place_named_in, said_when_saved
from desk.ui.widgets.grid import Grid
from tests.support.arrears import debtor, warned

CTRL, ALT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.AltModifier


def test_back_forward_recent_and_open_accounts(office, sit_down):
    first, second = debtor(office, "佐藤 一"), debtor(office, "鈴木 二")
    clerk = sit_down(office.desk)
    clerk.command("佐藤")
    clerk.key("Tab", CTRL)
    clerk.command("鈴木")
    assert clerk.window.open_accounts.ids == [first, second]
    clerk.key("Left", ALT)
    assert (clerk.page.account_id, clerk.page.tabs.currentIndex()) == (first, 1)
    clerk.key("Right", ALT)
    clerk.key("W", CTRL)
    assert clerk.page.account_id == first and clerk.window.open_accounts.ids == [first]
    clerk.key("K", CTRL)
    assert [result.name for result in clerk.page.grid.values] == ["佐藤 一", "鈴木 二"]


def test_a_half_filled_form_outlasts_another_customers_call(office, sit_down):
    first, _ = debtor(office, "佐藤 一"), debtor(office, "鈴木 二")
    clerk = sit_down(office.desk)
    clerk.command("佐藤")
    clerk.key("F2")
    clerk.qtbot.keyClicks(clerk.dialog.focusWidget(), "1200")
    clerk.command("鈴木")
    assert clerk.dialog is None and clerk.page.name.text() == "鈴木 二"
    clerk.key("J", CTRL)
    clerk.key("Return", CTRL)
    assert [payment.yen for payment in office.facts(Payment, first)] == [1200]


def test_today_is_grouped_by_urgency_with_the_number_to_ring(office, sit_down):
    account = debtor(office, "佐藤 一")
    today = office.desk.today
    office.do(log_contact, account, "phone", "料金の件", call_back=today)
    office.do(log_contact, account, "phone", "引越しの件", call_back=today + timedelta(3))
    page = sit_down(office.desk).page
    kinds = {group: [line.kind for line in lines] for group, lines in page.groups.items()}
    assert kinds["today"] == kinds["coming"] == ["call_back"] and "first_warning" in kinds["later"]
    assert page.tasks.texts[0][2:4] == ("佐藤 一", office.account(account).customer.phone)
    assert page.shell.places.count_at("today") == 1 and page.shell.places.count_at("arrears") == 1
    page.kinds.selectRow(len(page.kinds.values) - 1)
    assert page.note.text() == "引越しの件" and page.act.isHidden()


def test_the_month_strip_counts_readings_and_leads_to_its_screen(office, sit_down):
    read, _ = office.open(), office.open()
    office.on("2026-02-04").read(read, 20)
    clerk = sit_down(office.desk)
    steps = {key: made.text() for key, made in clerk.page.month.buttons.items()}
    assert "入力済み" in steps["prices"] and "1 / 2件" in steps["readings"] and "2026年1月 締め前" in steps["close"]
    clerk.press("month_readings")
    assert clerk.window.page_key == "readings"


def test_the_arrangement_names_only_what_exists(office, sit_down):
    window = sit_down(office.desk).window
    assert {key for twins in TWINS for key in twins.keys} <= {action.key for action in all_actions(window)}
    assert {*ANNOUNCED, *(kind for kinds in COUNTED.values() for kind in kinds)} <= task_kinds(window).keys()


def test_a_preview_counts_its_pages_and_zooms(office, sit_down):
    clerk = sit_down(office.desk)
    show_papers(clerk.window, 0, [Document("list", "一覧", office.desk.today, (Text("一"), NewPage(), Text("二")))])
    assert "1 / 2ページ" in clerk.text
    clerk.key("Plus", CTRL)
    assert clerk.dialog.view.horizontalScrollBar().maximum() > 0
    clerk.key("0", CTRL)
    assert clerk.dialog.view.horizontalScrollBar().maximum() == 0


def test_work_is_signed_with_the_clerks_name_and_never_the_login(office, sit_down):
    account = debtor(office)
    with enter_ledger(office.desk.engine.location) as desk:
        desk.day = office.desk.day
        assert desk.actor.name == "窓口" != getpass.getuser()
        clerk = sit_down(desk)
        clerk.command("担当者名")
        clerk.type("高橋")
        clerk.window.open_account(account)
        clerk.key("F2")
        clerk.key("Return", CTRL)
        assert "高橋" in clerk.take_papers()[0] and desk.read(timeline, account)[-1].clerk == "高橋"
        clerk.window.close()
    with enter_ledger(office.desk.engine.location) as desk:
        assert desk.actor.name == "高橋"


def test_stored_labels_are_english_in_the_english_window(office, sit_down):
    account = warned(office)
    office.do(add_fee, account, "item", 500, label="移行前のその他の料金")
    set_language("en")
    clerk = sit_down(office.desk)
    clerk.window.open_account(account)
    shown = []
    for at in (0, 1):
        clerk.page.tabs.setCurrentIndex(at)
        shown += [cell for cells in clerk.page.tabs.currentWidget().findChild(Grid).texts for cell in cells]
    assert {"Other charges from before the move", "First warning"} <= set(shown)


def test_what_was_saved_is_said_as_a_person_would():
    said = [said_when_saved(title) for title in ("開栓する", "入金を取り消す", "検針を入力", "保証金を預かる")]
    assert said == ["開栓を登録しました", "入金を取り消しました", "検針を入力しました", "保証金を預かりました"]
    said = [said_when_saved(title) for title in ("要配慮に登録", "過入金を返金", "約款と料金の確認")]
    assert said == ["要配慮に登録しました", "過入金を返金しました", "約款と料金を確認しました"]


def test_an_account_with_no_bill_opens_on_its_history(office, sit_down):
    billed, new = debtor(office), office.open()
    clerk = sit_down(office.desk)
    for account, title in ((new, "経緯"), (billed, "料金")):
        clerk.window.open_account(account)
        tabs = clerk.page.tabs
        assert tabs.tabText(tabs.currentIndex()) == title and tabs.currentWidget().findChild(Grid).values
        assert sum(map(tabs.isTabVisible, range(tabs.count()))) <= 5


def test_a_quoted_action_is_no_link_to_the_screen_whose_title_is_in_it():
    titles = {"readings": "検針", "prices": "毎月の原料価格"}
    assert place_named_in("重複を避けられます(Ctrl+K →「検針を省略」)", titles) == ""
    assert place_named_in("「検針」の画面で「順路の検針日」を押します", titles) == "readings"


def test_ctrl_tab_turns_the_statistics_tabs_too(office, sit_down):
    clerk = sit_down(office.desk)
    page = clerk.window.show_screen("statistics")
    clerk.key("Tab", CTRL)
    assert page.tabs.currentIndex() == 1
