"""Each contract task through the real widgets. The amounts are worked in the operations' stories."""

from decimal import Decimal

import pytest
from msgspec.structs import replace
from PySide6.QtWidgets import QApplication, QTableWidget, QTableWidgetItem, QWidget

from desk.model.ids import COMPANY
from desk.model.parties import Customer
from desk.operations.billing.editions import save_edition
from desk.operations.contracts.visits import book_closing, book_opening, set_capacity
from desk.operations.metering.readings import record_reading
from desk.ui.contracts.contract_tab import ContractTab
from desk.ui.widgets.grid import Grid
from tests.support.contracts import accepted, word_the_items
from tests.support.office import day
from tests.support.reading_pdf import pdf_text
from tests.support.window import type_into


@pytest.fixture
def at_account(sit_down):
    def open_it(office, account):
        clerk = sit_down(office.desk)
        clerk.window.open_account(account)
        return clerk

    return open_it


def contract_tab(clerk):
    tabs = clerk.page.tabs
    tabs.setCurrentIndex([tabs.tabText(at) for at in range(tabs.count())].index("契約"))
    clerk.qtbot.wait(1)
    return clerk.page.findChild(ContractTab)


def test_from_application_to_a_booked_and_documented_contract(office, sit_down):
    clerk = sit_down(office.desk)
    clerk.choose("statutory_items")
    items = clerk.dialog.findChild(Grid)
    while blank := [at for at, cells in enumerate(items.texts) if cells[1] == "未記入"]:
        items.selectRow(blank[0])
        clerk.fill(text=f"文面その{blank[0] + 1}")
    clerk.save()

    clerk.choose("apply")
    clerk.fill(name="山田 花子", postcode="1000001", supply_point="1" * 17, meter="A1", method="口座振替")
    clerk.fill(bank="０００１", branch="001", number="1234567", holder="ヤマダ ハナコ")
    assert "みずほ" in clerk.text and "東京営業部" in clerk.text
    clerk.save()
    assert "回答待ち" in clerk.text and "東京都千代田区千代田" in clerk.text
    clerk.key("F5")
    clerk.save(phone="090-1111-2222")
    assert "回答待ち" in clerk.text

    clerk.key("F7")
    clerk.save()
    assert "文面その13" in clerk.take_papers()[0]
    clerk.press("next")
    clerk.save(book=True, on="R8.1.9", on_slot="午後")
    document, booking = clerk.take_papers()
    assert "契約締結後交付書面" in document and "2026年1月9日(金)午後" in booking

    contract_tab(clerk)
    clerk.press("answer")
    clerk.save()
    assert "口座振替" in clerk.take_papers()[0] and "回答待ち" not in clerk.text


def test_typing_goes_on_after_the_town_and_a_corrected_postcode_replaces_only_that(office, sit_down):
    clerk = sit_down(office.desk)
    clerk.choose("apply")
    postcode, address = (clerk.dialog.findChild(QWidget, key) for key in ("postcode", "address"))
    type_into(postcode, "1000005")
    type_into(postcode, "1000001")
    clerk.activate()
    postcode.setFocus()
    clerk.key("Return")
    clerk.key("9")
    assert QApplication.focusWidget() is address and address.text() == "東京都千代田区千代田9"
    type_into(postcode, "1000005")
    assert address.text() == "東京都千代田区千代田9"
    clerk.dialog.reject()


def test_a_refusal_ends_with_its_letter(office, sit_down):
    clerk = sit_down(office.desk)
    clerk.choose("apply")
    clerk.save(name="山田 花子", address="みなと市山奥1", meter="A1")
    clerk.key("F6")
    clerk.save(reason="導管が届いていないため")
    assert "導管が届いていないため" in clerk.take_papers()[0]


def test_the_diary_moves_a_visit_and_hands_over_with_one_reading(office, at_account):
    leaving = office.open(index=100)
    coming = accepted(office, premises=office.account(leaving).premises)
    office.do(book_opening, coming, day("2026-01-06"), "morning")
    clerk = at_account(office, leaving)
    clerk.choose("book_closing")
    clerk.save(on="2026/1/7", to_postcode="1000001")
    assert "千代田" in clerk.take_papers()[0] and "予約: 閉栓" in clerk.text

    diary = clerk.window.show_screen("visits")
    diary.days.selectRow(1)
    clerk.press("move")
    clerk.save(on="2026/1/7")
    clerk.take_papers()
    assert [cells[1] for cells in diary.days.texts[:3]] == ["0/6", "0/6", "1/6"]
    diary.days.selectRow(2)
    clerk.press("sheet")
    assert "次野太郎" in clerk.take_papers()[0]

    office.on("2026-01-07")
    clerk.task("closing_due")
    clerk.save(index="102")
    assert len(clerk.take_papers()) == 1
    assert [office.account(one).status for one in (leaving, coming)] == ["closed", "active"]


def test_a_full_slot_is_queried_and_a_booking_can_be_cancelled(office, at_account):
    office.do(set_capacity, 0, 1)
    clerk = at_account(office, accepted(office))
    clerk.choose("book_opening")
    clerk.fill(on="2026/1/6")
    assert "空きがありません" in clerk.text
    clerk.save(confirmed=True)
    clerk.take_papers()
    contract_tab(clerk)
    clerk.press("cancel_booking")
    clerk.save()
    assert "予約: 開栓" not in clerk.text

    diary = clerk.window.show_screen("visits")
    clerk.press("capacity")
    clerk.save(morning="４", afternoon="5")
    assert diary.days.texts[1][1:] == ("0/4", "0/5", "1")


def test_a_switch_away_is_closed_as_of_its_reading_day(office, at_account):
    account = office.open()
    clerk = at_account(office, account)
    clerk.choose("switch_out")
    clerk.save(retailer="となりガス")
    assert "2026年2月5日" in clerk.take_papers()[0]
    office.on("2026-02-06")
    clerk.task("closing_due")
    clerk.save(index="10")
    assert "3,199" in clerk.take_papers()[0] and office.account(account).closed_on == day("2026-02-04")


def test_moving_then_a_name_change_and_a_death(office, at_account):
    old = office.open()
    clerk = at_account(office, old)
    clerk.choose("move")
    clerk.save(address="みなと市旭町7", meter="N1", closing="2026/1/29", opening="2026/1/29")
    assert len(clerk.take_papers()) == 2 and "旭町7" in clerk.text
    assert [other.id for other in contract_tab(clerk).related.values] == [old]

    clerk.window.open_account(office.open("川田 茂"))
    clerk.choose("change_name")
    clerk.save(name="川田 和子", reason="世帯主の変更")
    assert "川田茂" in clerk.take_papers()[0]
    office.on("2026-01-20")
    clerk.choose("after_death")
    clerk.save(name="川田 蓮", index="10")
    assert "ご相続人" in clerk.take_papers()[1]
    assert (clerk.page.name.text(), clerk.page.owed.text()) == ("川田 蓮", "0円")


def test_a_plan_change_shows_its_settlement_first_and_can_be_withdrawn(make_office, at_account):
    office = make_office("chubu-miraiz")
    account = office.open(customer=Customer(0, "みなと製菓", business=True), plan="biziene-3", contract_max=10)
    clerk = at_account(office.on("2026-01-20"), account)
    clerk.choose("change_plan")
    clerk.fill(contract_max="6")
    assert "33,396円" in clerk.text  # 759 × 4 × March to January
    clerk.save()
    clerk.take_papers()
    assert "(10 m³/h)" in contract_tab(clerk).facts.texts[0][1]
    for name, values in (
        ("withdraw_change", {}),
        ("term_end", {"ends": "2026/3/4"}),
        ("bundle", {"electricity_day": 9}),
    ):
        clerk.press(name)
        clerk.save(**values)
        assert "ご契約内容の変更" in clerk.take_papers()[0]
    clerk.task("renewal")
    clerk.save()
    assert "2028年3月" in clerk.take_papers()[0] and office.balance(account) == 0


def test_payer_method_merge_and_corrections(office, at_account):
    kept, account = office.open(), office.open()
    clerk = at_account(office, account)
    clerk.choose("payer")
    clerk.fill(other_payer=True)
    clerk.save(name="山田 一郎", to_address="となり市1-1", to_name="山田 一郎", delivery="郵送")
    assert "となり市1-1" in clerk.take_papers()[0]
    clerk.choose("change_method")
    clerk.save(method="クレジット")
    clerk.take_papers()
    office.on("2026-02-04")
    clerk.task("method_answer")
    clerk.save(answer="できなかった", reason="有効期限切れ")
    assert "有効期限切れ" in clerk.take_papers()[0]

    clerk.window.open_account(account)
    for key, values in (
        ("merge_customer", {"reason": "二重登録"}),
        ("correct_customer", {"phone": "0584-99-9999", "reason": "番号の変更"}),
        ("correct_premises", {"room": "２０１"}),
    ):
        clerk.choose(key)
        clerk.save(**values)
    assert (office.account(kept).customer.phone, office.account(account).premises.room) == ("0584-99-9999", "201")


def test_the_notice_of_changed_terms_from_the_today_list(office, sit_down, tmp_path):
    word_the_items(office)
    office.open()
    terms = office.ask(lambda work: work.terms)
    changed = replace(terms, discounts=replace(terms.discounts, debit=55))
    office.do(save_edition, changed, day("2026-02-01"), assumptions_confirmed=True)
    clerk = sit_down(office.desk)
    clerk.task("terms_notice")
    clerk.fill(summary="口座振替割引を見直します。", folder=tmp_path)
    clerk.press("sample")
    assert "55円" in clerk.take_papers()[0]
    clerk.save()
    clerk.wait_for_job()
    (file,) = tmp_path.glob("terms-*.pdf")
    assert "見直します" in pdf_text(file.read_bytes()) and file.name in clerk.text
    assert "terms_notice" not in office.tasks(COMPANY)


def test_the_penalty_and_use_without_a_contract(make_office, at_account):
    office = make_office("chubu-miraiz")
    account = office.on("2026-02-05").open()
    office.on("2026-03-06").read(account, 10)
    clerk = at_account(office, account)
    clerk.choose("theft")
    clerk.save(usage="20", reason="バイパス配管")
    assert "10,503円" in clerk.take_papers()[0]

    clerk.choose("last_resort")
    for at, value in ((2, Decimal(1000)), (3, Decimal(250))):
        clerk.dialog.findChild(QTableWidget).setItem(0, at, QTableWidgetItem(str(value)))
    clerk.save()
    clerk.choose("no_contract")
    clerk.save(start="2026/1/5", end="2026/2/4", usage="10")
    assert "3,500円" in clerk.take_papers()[0]


def test_a_handover_with_no_next_tenant_says_so_before_any_typing(office, sit_down):
    clerk = sit_down(office.desk)
    clerk.window.open_account(office.open())
    clerk.choose("hand_over")
    assert "承諾済みの次の申込みがありません" in clerk.text


def test_a_closing_names_each_bill_that_it_will_issue(office, at_account):
    account = office.open(index=100)
    office.on("2026-02-05").do(record_reading, account, 120)
    office.on("2026-02-20").do(book_closing, account, day("2026-02-20"), "morning")
    clerk = at_account(office, account)
    clerk.task("closing_due")
    clerk.fill(index="130")
    assert "2026/02/05 20㎥" in clerk.text and "2026/02/20 10㎥" in clerk.text


def test_an_application_says_why_its_statutory_documents_wait(office, sit_down):
    clerk = sit_down(office.desk)
    clerk.choose("apply")
    clerk.fill(name="山田 花子", address="みなと市山奥1", on="2026/1/7")
    assert "供給地点特定番号が空欄" in clerk.text
    clerk.fill(supply_point="1" * 17)
    assert "重要事項の文面" in clerk.text
