import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QLineEdit, QPushButton, QWidget

from desk.operations.money.fees import add_fee
from desk.operations.staff import members as staff
from desk.operations.staff.signing_in import sign_in, staff_list
from desk.ui.staff.lock import ScreenLock
from tests.support.branches import open_branch
from tests.support.staff import CLERK, MANAGER, PASSWORD, READER, act_as, hire
from tests.support.window import shown_text, type_into


def answer(dialog, **values):
    for key, value in values.items():
        type_into(dialog.findChild(QWidget, key), value)
    dialog.findChild(QPushButton, "save").click()


def test_the_first_manager_is_signed_in_gets_a_code_and_keeps_the_accounts(office, sit_down):
    clerk = sit_down(office.desk)
    clerk.choose("staff")
    clerk.press("add")
    clerk.fill(name=MANAGER, new_password=PASSWORD, again="a slip of the hand")
    clerk.press("save")
    assert "一致しません" in clerk.text
    clerk.save(again=PASSWORD)
    assert len(clerk.dialog.findChild(QLabel, "recovery_code").text()) == 24
    clerk.dialog.accept()
    clerk.press("add")
    clerk.save(name="<b>伊藤</b>", new_password=PASSWORD, again=PASSWORD)
    clerk.page.grid.selectRow(0)
    clerk.press("role")
    clerk.save(role="閲覧のみ")
    clerk.press("reset")
    clerk.save(new_password="a new password", again="a new password")
    act_as(office, "<b>伊藤</b>", "a new password")
    act_as(office, MANAGER)
    clerk.press("remove")
    clerk.save()
    assert clerk.page.grid.texts == [(MANAGER, "責任者", "有効"), ("<b>伊藤</b>", "閲覧のみ", "解除済み")]


@pytest.fixture
def at_the_counter(office, sit_down):
    """A clerk with a customer's page open."""
    office.customer = office.open()
    office.recovery_code = hire(office)
    clerk = sit_down(act_as(office, CLERK).desk)
    clerk.window.open_account(office.customer)
    return clerk


def test_a_manager_approves_one_waiver_and_sees_what_it_is(office, at_the_counter):
    clerk = at_the_counter
    office.do(add_fee, office.customer, "item", 1100, "再発行")
    clerk.window.refresh()
    clerk.choose("waive")
    clerk.fill(reason="当社の案内誤り")
    clerk.press("save")
    assert all(text in clerk.text for text in ("責任者の承認", "山田 花子", "当社の案内誤り", "1,100円 → 0円"))
    answer(clerk.dialog, password="a guess")
    assert "違います" in clerk.text and office.balance(office.customer) == 1100
    clerk.save(password=PASSWORD)
    assert (clerk.dialog, office.balance(office.customer), office.desk.actor.role) == (None, 0, "clerk")

    clerk.choose("account_trail")
    clerk.qtbot.waitUntil(lambda: clerk.page.worker is None)
    assert clerk.page.deeds.texts[0][2:4] == ("鈴木 翔（承認: 高橋 恵）", "手数料・延滞金の免除")
    assert "当社の案内誤り" in clerk.page.details.texts[0][1]
    clerk.page.deeds.choose()
    assert clerk.window.page_key == "account"


def test_the_approval_shows_the_effect_of_what_was_chosen_last(office, at_the_counter):
    clerk = at_the_counter
    for yen in (1100, 2200):
        office.do(add_fee, office.customer, "item", yen, "再発行")
    clerk.window.refresh()
    clerk.choose("waive")
    clerk.fill(charge="1,100", reason="案内誤り")
    type_into(clerk.dialog.findChild(QWidget, "charge"), "2,200")
    clerk.press("save")
    assert "責任者の承認" in clerk.text and "3,300円 → 1,100円" in clerk.text


def test_the_only_manager_types_the_password_at_once(office, at_the_counter):
    clerk = at_the_counter
    office.do(add_fee, office.customer, "item", 1100, "再発行")
    clerk.window.refresh()
    clerk.choose("waive")
    clerk.fill(reason="案内誤り")
    clerk.press("save")
    assert clerk.dialog.focusWidget().objectName() == "password"


def test_a_branch_offers_only_a_new_password(office, sit_down, tmp_path):
    hire(office)
    with open_branch(office.desk, tmp_path / "branch.sqlite", tmp_path) as branch:
        sign_in(branch, MANAGER, PASSWORD)
        clerk = sit_down(branch)
        clerk.choose("staff")
        assert [one.objectName() for one in clerk.page.findChildren(QPushButton) if one.isVisible()] == ["reset"]
        assert "本社で管理" in clerk.text
        clerk.window.close()


def test_a_manager_approves_a_clerk_s_export_of_the_trail(at_the_counter, tmp_path):
    clerk, path = at_the_counter, tmp_path / "履歴.csv"
    clerk.choose("audit")
    clerk.fill(words="担当者の追加")
    clerk.press("export")
    clerk.fill(path=path)
    clerk.press("save")
    assert not path.exists()
    answer(clerk.dialog, password=PASSWORD)
    clerk.wait_for_job()
    assert len(path.read_text("utf-8-sig").splitlines()) == 1 + 3


def test_an_idle_window_is_covered_and_keeps_what_was_typed(office, at_the_counter):
    clerk, lock = at_the_counter, at_the_counter.window.findChild(ScreenLock)
    clerk.choose("my_password")
    form = clerk.dialog
    clerk.fill(password="half typed")
    lock.last_used -= 9 * 60
    lock.look()
    assert lock.dialog is None
    lock.last_used -= 60
    lock.look()
    for window in (clerk.window, form):
        assert not window.isEnabled() and window.childAt(window.rect().center()).width() > window.width()
    clerk.qtbot.keyClick(lock.dialog, Qt.Key.Key_Escape)
    answer(lock.dialog, password="a guess")
    assert lock.dialog.isVisible() and not form.isEnabled()
    answer(lock.dialog, name=READER, password=PASSWORD)
    assert form.isEnabled() and form.findChild(QLineEdit, "password").text() == "half typed"
    assert lock.who.text() == "監査 太郎（閲覧のみ）"


def test_a_removed_clerk_s_window_locks(office, at_the_counter):
    lock = at_the_counter.window.findChild(ScreenLock)
    clerk = office.desk.actor
    act_as(office, MANAGER).do(staff.remove_staff, CLERK)
    office.desk.actor = clerk
    lock.look()
    assert lock.dialog.name.values == [member.name for member in office.ask(staff_list) if member.active]
    answer(lock.dialog, name=MANAGER, password=PASSWORD)
    assert at_the_counter.window.isEnabled()


def test_a_manager_who_forgot_her_password_gets_in_with_her_code(office, at_the_counter):
    at_the_counter.key("L", Qt.KeyboardModifier.ControlModifier)
    lock = at_the_counter.window.findChild(ScreenLock)
    lock.dialog.findChild(QPushButton, "forgotten").click()
    recovery = lock.dialog.children()[-1]
    answer(recovery, code=office.recovery_code, new_password="a new password", again="a new password")
    assert "書き留め" in shown_text(lock.dialog.children()[-1])
    lock.dialog.children()[-1].accept()
    lock.dialog.name.set(MANAGER)
    lock.dialog.password.set("a new password")
    lock.dialog.submit()
    assert lock.dialog is None and office.desk.actor.name == MANAGER


def test_a_locked_screen_still_says_what_to_tell_a_caller_who_smells_gas(qtbot, at_the_counter):
    at_the_counter.key("L", Qt.KeyboardModifier.ControlModifier)
    dialog = at_the_counter.window.findChild(ScreenLock).dialog
    dialog.activateWindow()
    qtbot.waitUntil(dialog.password.widget.hasFocus)
    qtbot.keyClick(dialog.password.widget, Qt.Key.Key_F12)
    assert "火を使わないで" in shown_text(dialog.children()[-1]) and not at_the_counter.window.isEnabled()
    dialog.children()[-1].accept()
    answer(dialog, password=PASSWORD)


def test_a_transfer_that_is_typed_in_waits_for_a_manager(office, at_the_counter):
    clerk = at_the_counter
    clerk.choose("pay")
    clerk.fill(yen=500, channel="振込")
    clerk.press("save")
    assert "責任者の承認" in clerk.text and office.balance(office.customer) == 0
    clerk.save(password=PASSWORD)
    assert office.balance(office.customer) == -500
