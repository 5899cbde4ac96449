"""Getting about without a mouse, and keys pressed by accident."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QWidget

from desk.model.money import Payment
from desk.ui.billing.terms import TermsEditor
from tests.support.arrears import debtor

CTRL = Qt.KeyboardModifier.ControlModifier


def test_the_arrows_lead_from_the_search_box_through_the_today_list(office, sit_down):
    debtor(office)
    clerk = sit_down(office.desk)
    for key, reached in (("Down", clerk.page.kinds), ("Right", clerk.page.tasks), ("Left", clerk.page.kinds)):
        clerk.key(key)
        assert reached.hasFocus()


def test_ctrl_tab_turns_the_tabs_from_outside_them(office, sit_down):
    clerk = sit_down(office.desk)
    clerk.window.open_account(debtor(office))
    clerk.key("Tab", CTRL)
    assert clerk.page.tabs.currentIndex() == 1 and clerk.page.tabs.isAncestorOf(QApplication.focusWidget())
    clerk.key("Escape")
    clerk.key("Down")
    assert clerk.page.next_button.hasFocus()


def test_enter_held_down_opens_and_saves_nothing(office, sit_down):
    debtor(office)
    clerk = sit_down(office.desk)
    held = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_Return, Qt.KeyboardModifier.NoModifier, autorep=True)
    QApplication.sendEvent(clerk.page.tasks, held)
    assert clerk.dialog is None
    clerk.task("first_warning")
    form = clerk.dialog
    QApplication.sendEvent(form.save, held)
    assert clerk.dialog is form


def test_one_esc_too_many_does_not_lose_an_application(office, sit_down, qtbot):
    clerk = sit_down(office.desk)
    clerk.choose("apply")
    for key in ("name", "phone", "meter"):
        qtbot.keyClicks(clerk.dialog.findChild(QWidget, key), "1")
    clerk.key("Escape")
    assert "もう一度 Esc" in clerk.text
    clerk.key("Escape")
    assert clerk.dialog is None


def test_ctrl_enter_saves_and_the_receipt_can_be_read_to_its_foot(office, sit_down):
    account = debtor(office)
    clerk = sit_down(office.desk)
    clerk.window.open_account(account)
    clerk.key("F2")
    clerk.key("Tab")
    clerk.key("Return", CTRL)
    assert len(office.facts(Payment, account)) == 1
    clerk.key("PageDown")
    assert clerk.dialog.tabs.currentWidget().verticalScrollBar().value() > 0
    assert QApplication.focusWidget().objectName() == "print"


def test_the_manual_and_a_leak_call_open_over_a_dialog(office, sit_down):
    clerk = sit_down(office.desk)
    clerk.window.open_account(debtor(office))
    for opening, key, title in (("F2", "F1", "操作の手引き"), ("F4", "F12", "ガス漏れ通報")):
        clerk.key(opening)
        clerk.key(key)
        assert clerk.dialog.windowTitle() == title
        clerk.key("Escape")
        clerk.key("Escape")


def test_esc_asks_before_it_drops_changed_terms(office, sit_down):
    clerk = sit_down(office.desk)
    TermsEditor(clerk.window, terms := office.ask(lambda work: work.terms))
    clerk.key("Escape")
    assert clerk.dialog is None
    TermsEditor(clerk.window, terms)
    clerk.fill(**{"fees.reconnection": "2200"})
    clerk.key("Escape")
    assert "もう一度 Esc" in clerk.text


def test_another_counters_work_leaves_an_open_menu_alone(office, sit_down):
    clerk = sit_down(office.desk)
    clerk.window.open_account(debtor(office))
    menu = clerk.page.menu
    menu.popup(clerk.window.pos())
    menu.setActiveAction(chosen := menu.actions()[1])
    office.open()
    clerk.window.follow_ledger()
    assert menu.activeAction() is chosen
    menu.close()


def test_the_search_box_leaves_the_exchange_its_key(office, sit_down):
    offered = QKeyEvent(QEvent.Type.ShortcutOverride, Qt.Key.Key_E, CTRL)
    assert not sit_down(office.desk).window.search_box.event(offered)


def test_a_screen_with_an_empty_list_starts_on_its_main_button(office, sit_down):
    clerk = sit_down(office.desk)
    clerk.choose("staff")
    assert QApplication.focusWidget().objectName() == "add"
