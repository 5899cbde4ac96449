"""What people ring about, by keyboard alone, from a customer already found."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu

from desk.base.language import tr
from desk.ui.shell.arrangement import MOST_IN_MENU
from desk.ui.shell.feature import all_actions
from tests.support.arrears import debtor

CTRL = Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def found(office, sit_down):
    account = office.open()
    office.on("2026-02-04").read(account, 20)
    office.on("2026-03-04").read(account, 50)
    clerk = sit_down(office.desk)
    clerk.type(office.account(account).number)
    return clerk


def test_why_the_bill_is_high_is_on_the_page_as_it_opens(office, sit_down):
    account = office.open()
    office.on("2026-02-04").read(account, 20)
    office.on("2026-03-04").read(account, 50)
    clerk = sit_down(office.desk)
    with clerk.counting_forms() as forms:
        clerk.type(office.account(account).number)
    # 20 m³ and then 30 m³, both in the table whose unit price is 196.90: 7,522 less 5,553.
    assert forms == [] and clerk.dialog is None
    assert "前回より\n+1,969円" in clerk.text and "+10㎥" in clerk.text


def test_a_rare_action_is_a_few_letters_away(office, found):
    with found.counting_forms() as forms:
        found.command("手数料")
        assert found.dialog.account.id == found.page.account_id
    assert forms == ["手数料・その他の代金を追加"]


def test_a_change_of_name_is_one_form_by_the_clerks_word(office, found):
    with found.counting_forms() as forms:
        found.command("結婚")
    assert forms == ["名義変更"]


def test_every_action_that_applies_comes_first_when_its_title_is_typed(found):
    titles = {action.key: tr(action.title) for action in all_actions(found.window) if action.key in found.actions}
    found.key("K", CTRL)
    for key, title in titles.items():
        found.window.search_box.setText(title)
        assert found.page.grid.current.key == f"!{key}", title


def test_an_action_chosen_first_asks_for_its_customer(office, sit_down):
    account = debtor(office, "佐藤 一")
    clerk = sit_down(office.desk)
    with clerk.counting_forms() as forms:
        clerk.command("領収書")
        clerk.type("佐藤")
    assert forms == ["入金"] and clerk.dialog.account.id == account


def test_the_menu_is_short_flat_and_follows_the_state(office, sit_down):
    quiet, owing = office.open(), debtor(office)
    clerk, menus = sit_down(office.desk), {}
    for account in (quiet, owing):
        clerk.window.open_account(account)
        clerk.page.menu.aboutToShow.emit()
        menus[account] = [entry.objectName() for entry in clerk.page.menu.actions() if entry.objectName()]
        assert len(menus[account]) <= MOST_IN_MENU and not clerk.page.menu.findChildren(QMenu)
    assert menus[quiet][0] == "book_closing" and "promise" not in menus[quiet] and menus[owing][0] == "promise"
    clerk.page.menu.actions()[-1].trigger()
    assert "!write_off" in [result.key for result in clerk.page.grid.values]


def test_a_form_leads_to_its_twins(found):
    found.key("F3")
    found.dialog.findChild(QMenu).actions()[0].trigger()
    assert found.dialog.windowTitle() == "検針不能のため推定で請求" and not found.window.drafts.waiting
    found.key("Escape")
    assert found.dialog is None
