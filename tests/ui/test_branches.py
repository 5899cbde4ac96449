"""Branch work through the real windows."""

from datetime import date

import pytest
from PySide6.QtWidgets import QLabel

from desk.model.ids import document_number
from desk.operations.branches.enrolling import allow_rebuild
from desk.operations.branches.exchange_folder import exchange_through
from desk.operations.core.ledgers import open_ledger
from desk.operations.core.offices import offices_to_ring
from desk.operations.money.payments import take_payment
from desk.operations.office.setting_up import move_practice_day
from desk.operations.practice.building import build_demo
from desk.ui.branches.folder_watch import FolderWatch
from desk.ui.branches.joining import Join
from desk.ui.branches.other_offices import AT_ANY_OFFICE
from desk.ui.shell.frame import Frame
from tests.support.branches import billed_account, open_branch, three_offices, warned_account
from tests.support.window import shown_text, type_into

company = pytest.fixture(three_offices, name="company")


def offered(clerk):
    return clerk.actions


def finish(clerk, **values):
    """Saves the form in front and waits for its job. Returns what is then said."""
    clerk.save(**values)
    clerk.wait_for_job()
    return clerk.text


def look(qtbot, window):
    watch = next(one for one in window.findChildren(FolderWatch) if one.shell is window)
    qtbot.waitUntil(lambda: not watch.worker, timeout=30_000)
    watch.look()
    qtbot.waitUntil(lambda: not watch.worker, timeout=30_000)


def test_head_office_enrols_and_the_branch_joins(office, sit_down, qtbot, tmp_path):
    account, clerk, file = office.open(), sit_down(office.desk), tmp_path / "北.gasbundle"
    clerk.window.open_account(account)
    assert not offered(clerk) & {"request", "move_office", "reenter", "phone_check", "answer_note"}
    assert {action.key for action in clerk.page.offered} >= AT_ANY_OFFICE
    clerk.choose("offices")
    clerk.press("enrol")
    assert "電話で" in finish(clerk, name="北営業所", phone="０５８４-００-０００２", file=file)
    code = clerk.dialog.findChild(QLabel, "code").text()
    assert clerk.page.grid.texts[1][:5] == ("2", "北営業所", "0584-00-0002", "0", "未受信")

    join = Join(str(tmp_path / "branch.sqlite"))
    qtbot.addWidget(join)
    type_into(join.file.edit, tmp_path / "none.gasbundle")
    join.save.click()
    qtbot.waitUntil(join.save.isEnabled, timeout=30_000)
    assert "none.gasbundle" in shown_text(join)
    type_into(join.file.edit, file)
    type_into(join.code.edit, code)
    with qtbot.waitSignal(join.accepted, timeout=60_000):
        join.save.click()
    with open_ledger(join.location) as desk:
        assert desk.read(lambda work: (work.site.site, work.account(account).customer.name)) == (2, "山田 花子")


def test_a_stick_is_previewed_before_it_is_imported(company, sit_down, tmp_path):
    head, account, stick = company.head, billed_account(company, company.head), tmp_path / "usb"
    stick.mkdir()
    company.north.pay(account)
    branch = sit_down(company.north.desk)
    branch.window.show_screen("offices")
    branch.press("write")
    assert "from-2.1-to-1" in finish(branch, folder=stick, day_closed=True)
    branch.window.close()

    clerk = sit_down(head.desk)
    clerk.window.show_screen("offices")
    clerk.press("stick")
    assert "入金 1件 5,553円" in finish(clerk)  # the stick is remembered
    clerk.dialog.reject()
    assert head.balance(account) == 5553
    clerk.choose("exchange")
    finish(clerk)
    assert "2件" in finish(clerk)
    assert head.balance(account) == 0 and len(list(stick.glob("*-from-1.*"))) == 2
    assert clerk.page.grid.texts[1][4:6] == ("最新", "2026/02/04")


def test_one_file_is_imported_or_refused_with_what_to_do(company, sit_down):
    account = billed_account(company, company.head)
    company.north.pay(account)
    path, clerk = company.bundle(company.north, company.head), sit_down(company.head.desk)
    whole = path.read_bytes()
    path.write_bytes(whole[:-9])
    clerk.window.show_screen("offices")
    clerk.press("import")
    assert "コピーし直す" in finish(clerk, file=path)
    clerk.dialog.accept()
    path.write_bytes(whole)
    clerk.press("import")
    finish(clerk, file=path)
    assert "取り込みました" in finish(clerk) and company.head.balance(account) == 0


def test_the_watched_folder_exchanges_by_itself_and_says_when_it_cannot(company, sit_down, qtbot, tmp_path):
    account, folder = billed_account(company, company.head), tmp_path / "watched"
    folder.mkdir()
    clerk = sit_down(company.head.desk)
    clerk.window.show_screen("offices")
    clerk.press("watch")
    clerk.save(folder=folder)
    company.north.pay(account)
    exchange_through(company.north.desk, folder)
    look(qtbot, clerk.window)
    assert company.head.balance(account) == 0 and "5,553円" in clerk.window.statusBar().currentMessage()
    exchange_through(company.south.desk, folder)
    assert company.south.balance(account) == 0

    away = folder.rename(tmp_path / "unplugged")
    look(qtbot, clerk.window)
    assert "自動交換が止まっています" in clerk.text
    away.rename(folder)
    look(qtbot, clerk.window)
    assert "自動交換が止まっています" not in clerk.text


def test_another_offices_customer_is_marked_and_may_pay_or_ask(company, sit_down):
    account, clerk = warned_account(company, company.north), sit_down(company.south.desk)
    clerk.window.open_account(account)
    assert "北営業所担当のお客さまです(2026年4月8日" in clerk.text
    assert {"pay", "request"} <= offered(clerk) <= AT_ANY_OFFICE
    clerk.press("next")
    clerk.save()
    assert "北営業所 0584-00-0002 へ電話" in clerk.text
    clerk.take_papers()
    clerk.press("request")
    clerk.save(text="<b>口座振替</b>にしたい")
    company.exchange()
    clerk.window.close()

    home = sit_down(company.north.desk)
    home.task("office_request")
    assert "南営業所で受けたご依頼: <b>口座振替</b>にしたい" in home.text
    home.save(answer="申込書を郵送")
    assert "ご依頼" not in home.text and "answer_note" not in offered(home)


def test_a_refused_stop_leads_to_the_phone_check(company, sit_down):
    north = company.north
    account, clerk = warned_account(company, north), sit_down(north.desk)
    clerk.window.open_account(account)
    assert "phone_check" in offered(clerk)
    clerk.choose("phone_check")
    clerk.press("save")
    assert "担当者の名前" in clerk.text
    clerk.save(person1="鈴木")
    assert [office.site for office in north.ask(offices_to_ring, north.account(account))] == [3]
    clerk.choose("stop")
    stop_form = clerk.dialog
    type_into(stop_form.entry.fields[0].widget, 40)
    clerk.press("save")
    assert "南営業所" in clerk.text and clerk.dialog is not stop_form
    clerk.save(person3="佐藤")
    clerk.press("save")  # the check changed the account, so the stop shows its effect afresh
    assert north.account(account).status == "active"
    clerk.save()
    assert north.account(account).status == "stopped"


def test_accounts_are_handed_over_taken_over_and_handed_back(company, sit_down):
    head, accounts = company.head, [company.head.open(), company.head.open()]
    clerk = sit_down(head.desk)

    def homes():
        return [head.account(account).home for account in accounts]

    clerk.window.open_account(accounts[0])
    clerk.choose("move_office")
    clerk.save(office="南営業所", reason="転居")
    clerk.window.show_screen("offices")
    clerk.press("hand_over")
    assert "1件" in finish(clerk, office="北営業所", reason="担当替え") and homes() == [3, 2]
    clerk.dialog.accept()
    clerk.page.grid.selectRow(1)
    clerk.choose("take_over")
    finish(clerk, reason="故障")
    clerk.dialog.accept()
    assert homes() == [3, 1]
    clerk.press("hand_over")
    finish(clerk, office="北営業所", route="引き取った分", reason="復旧")
    assert homes() == [3, 2]


def test_a_rebuilt_ledger_leads_through_its_recovery(company, sit_down, tmp_path):
    account = billed_account(company, company.north)
    lost = company.north.do(take_payment, account, 2000).receipt
    allowed = company.head.do(allow_rebuild, 2)
    north = company.replace(
        company.north, open_branch(company.head.desk, tmp_path / "new.db", tmp_path, office=allowed)
    )
    clerk = sit_down(north.desk)
    assert "復旧中" in clerk.text
    clerk.window.open_account(account)
    clerk.choose("reenter")
    clerk.save(number=document_number(lost.id), yen=2000, on="R8.2.4")
    clerk.window.show_screen("offices")
    clerk.press("recovered")
    clerk.save()
    assert "復旧中" not in clerk.text and north.balance(account) == 3553


def test_the_practice_company_gets_a_branch_in_a_second_window(sit_down, qtbot, tmp_path):
    location = str(tmp_path / "practice.sqlite")
    build_demo(location, 16, 1, today=date(2026, 5, 11), extras=False)
    with open_ledger(location) as desk:
        clerk = sit_down(desk)
        clerk.choose("practice_branch")
        clerk.wait_for_job()
        branch = clerk.window.findChild(Frame)
        assert "泉町営業所" in shown_text(branch)
        head_line, own_line = branch.page.grid.texts
        assert head_line[4] == "最新" and int(own_line[3]) > 0
        desk.do(move_practice_day, date(2026, 5, 12))
        look(qtbot, clerk.window)
        look(qtbot, branch)
        assert branch.desk.today == date(2026, 5, 12)
        clerk.window.close()
