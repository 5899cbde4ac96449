"""The register, the telephone application and a landlord's call, in the real window."""

from datetime import date

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QWidget

from desk.model.parties import Meter, Premises
from desk.operations.contracts.applications import save_application
from desk.operations.contracts.closing import close_contract
from desk.operations.metering.readings import exchange_meter
from desk.operations.metering.review import review_list
from desk.operations.premises.doubles import note_doubles
from desk.ui.widgets.grid import Grid
from tests.support.contracts import word_the_items
from tests.support.intake import Files
from tests.support.office import day
from tests.support.premises import flat, let, rooms

CTRL = Qt.KeyboardModifier.ControlModifier
SIX = (101, 102, 103, 201, 202, 203)


def test_a_telephone_application_for_a_known_room_is_one_form(office, sit_down):
    word_the_items(office)
    before = office.open(index=120, premises=flat(201, supply_point="1" * 17), meters=(Meter("K201"),))
    let(office, 202)
    office.do(close_contract, before, 120)
    clerk = sit_down(office.desk)
    with clerk.counting_forms() as forms:
        clerk.key("N", CTRL)
        assert "空き: 01/06 午前、01/06 午後" in clerk.text
        clerk.type("コーポ桜 201", "新田 あおい", "", "090-1234-5678", "明日")
        clerk.key("Down")
        clerk.key("Return")
        booking, explanation, contract = clerk.take_papers()
    assert (
        len(forms) == 1
        and "2026年1月6日(火)午後" in booking
        and "契約締結後" in contract
        and "新田あおい" in explanation
    )
    account = rooms(office)["201"].coming
    assert (account.status, account.customer.phone, account.premises.route) == ("accepted", "090-1234-5678", "01")
    assert account.meters == (Meter("K201"),)


def test_an_occupied_room_is_queried_before_saving_and_the_caller_is_recorded(office, sit_down):
    let(office, 201, "先住 一郎")
    clerk = sit_down(office.desk)
    clerk.choose("apply")
    clerk.fill(
        known_place_query="桜 201",
        name="新田 あおい",
        on="1/6",
        caller="みなと不動産",
        present="母",
        email="a@example.jp",
    )
    assert "先住 一郎 様が契約中" in clerk.text
    clerk.press("save")
    assert rooms(office)["201"].coming is None
    clerk.save(confirmed=True)
    room = rooms(office)["201"]
    assert (room.opening.caller, room.opening.present, room.coming.customer.email) == (
        "みなと不動産",
        "母",
        "a@example.jp",
    )


def test_a_new_meter_is_entered_at_the_opening(office, sit_down):
    let(office, 201)
    clerk = sit_down(office.desk)
    clerk.choose("apply")
    clerk.fill(known_place_query="桜 201")
    clerk.save(room="301", name="新田 あおい", on="1/5")
    clerk.take_papers()
    clerk.task("opening")
    clerk.type("P301", "2036-01", "3")
    tenant = rooms(office)["301"].tenant
    assert tenant.meters == (Meter("P301", expires=date(2036, 1, 31)),) and tenant.metering.meters[0].index == 3


def test_a_landlord_ends_six_rooms_in_one_form_and_one_more_takes_their_readings(office, sit_down):
    ids = [let(office, room, f"入居者 {room}") for room in SIX]
    clerk = sit_down(office.desk)
    clerk.window.open_account(ids[0])
    with clerk.counting_forms() as forms:
        clerk.command("部屋一覧")
        clerk.key("A", CTRL)
        clerk.key("Tab")
        assert QApplication.focusWidget().objectName() == "end_rooms"
        clerk.key("Return")
        clerk.type("1/30", "")
        assert clerk.take_papers()[0].count("2026年1月30日(金)午前") == 6
    assert len(forms) == 1 and [room.closing.on for room in rooms(office).values()] == [day("2026-01-30")] * 6

    office.on("2026-01-30")
    clerk.press("carry_out")
    clerk.type(*["10"] * 6)
    assert ["3,199" in bill for bill in clerk.take_papers()] == [True] * 6
    assert [cells[1] for cells in clerk.page.buildings.rooms.texts] == ["空き"] * 6


def test_the_owner_takes_an_empty_room_and_the_building_is_told_of_an_interruption(office, sit_down):
    let(office, 101)
    clerk = sit_down(office.desk)
    clerk.find("コーポ桜")
    page = clerk.window.show_screen("premises").buildings
    clerk.press("edit_building")
    clerk.save(name="大家 一郎", to_address="みなと市山手9-9", agent="みなと不動産")
    clerk.press("add_rooms")
    clerk.save(rooms="102~103")
    assert [cells[0] for cells in page.rooms.texts] == ["101", "102", "103"] and "家主: 大家 一郎" in clerk.text
    clerk.press("end_rooms")
    clerk.save(on="1/6")
    assert "山手9-9" in clerk.take_papers()[0] and "大家 一郎" in page.rooms.texts[1][-1]
    page.rooms.selectRow(2)
    clerk.press("open_rooms")
    clerk.save(on="1/7")
    clerk.take_papers()
    assert rooms(office)["103"].coming.customer.name == "大家 一郎"
    page.rooms.selectAll()
    clerk.press("interrupt_rooms")
    clerk.save(reason="内管工事", began="1/8", ended="1/10")
    clerk.wait_for_job()
    assert "コーポ桜" in clerk.take_papers()[0]


def test_a_removed_meter_is_found_and_an_empty_rooms_meter_is_removed(office, sit_down):
    account = let(office, 101)
    office.do(exchange_meter, account, ("K101", 0), (Meter("P101"), 0))
    office.do(close_contract, account, 0)
    clerk = sit_down(office.desk)
    clerk.find("K101")
    assert "メーター取外し" in [cells[1] for cells in clerk.dialog.findChild(Grid).texts]
    clerk.press("exchange")
    clerk.save(index="0")
    assert office.account(account).metering.meters == []


def test_crossed_meters_and_a_mistyped_number_from_the_account(office, sit_down):
    one, other = let(office, 101, "多田 花子"), let(office, 102, "少名 太郎")
    office.on("2026-02-04").read(one, 30), office.read(other, 10)
    clerk = sit_down(office.desk)
    clerk.window.open_account(one)
    clerk.choose("uncross")
    clerk.fill(since="2026/1/5")
    assert "-4,323円" in clerk.text
    clerk.save()
    assert len(clerk.take_papers()) == 4
    clerk.choose("fix_meter")
    clerk.save(meter="K120", reason="銘板を確認")
    assert (office.balance(one), office.account(one).meters[0].number) == (3199, "K120")


def test_a_remark_comes_with_a_reading_and_a_second_reading_goes_on_the_days_visits(office, sit_down):
    account = let(office, 101)
    office.on("2026-02-04").read(account, 30)
    clerk = sit_down(office.on("2026-03-04").desk)
    page = clerk.window.show_screen("readings")
    clerk.fill(index="960", remark="文字盤がくもっている")
    page.round.enter()
    assert office.tasks(account).keys() >= {"held_reading", "reader_remark"}
    page.tabs.setCurrentWidget(page.review)
    assert "文字盤がくもっている" in page.review.grid.texts[0]
    clerk.press("look")
    clerk.save()
    assert "reader_remark" not in office.tasks(account)

    diary = clerk.window.show_screen("visits")
    office.on("2026-03-05")
    clerk.window.refresh()
    diary.days.selectRow(0)
    assert diary.bookings.texts[0][1] == "現地確認" and "960" in diary.bookings.texts[0][-1]
    clerk.press("carry_out")
    clerk.save(found="読み違い", index="60")
    period = office.account(account).unbilled[0]
    assert (period.end, period.usage, office.ask(review_list)) == (day("2026-03-04"), 30, [])


def test_doubles_are_reviewed_from_the_today_list(office, sit_down):
    old = office.open(premises=Premises(0, "本町1-2-3", building="桜荘", room="101"))
    office.do(close_contract, old, 0)
    new = let(office, 101)
    office.do(note_doubles)
    clerk = sit_down(office.desk)
    clerk.task("doubles")
    clerk.press("merge")
    clerk.save()
    assert office.account(old).premises == office.account(new).premises
    assert office.ask(lambda work: work.queries.tasks("doubles")) == []


def test_proration_is_approved_on_a_booked_closing(office, sit_down):
    account = office.open()
    clerk = sit_down(office.desk)
    clerk.window.open_account(account)
    clerk.choose("book_closing")
    clerk.save(on="1/8", confidential=True, to_address="みなと市山手9-9")
    assert "山手" not in clerk.take_papers()[0] and "住所は非公開です" in clerk.text
    office.on("2026-01-08")
    clerk.task("closing_due")
    clerk.save(index="1", prorate=True)
    assert office.balance(account) == 348  # 845.90 × 4/30 + 235.40


def test_the_confirmation_is_in_sight_when_an_application_is_accepted(office, sit_down):
    owing = office.open()
    office.on("2026-02-04").read(owing, 30)
    account = office.on("2026-04-01").do(save_application, office.application(customer=office.account(owing).customer))
    clerk = sit_down(office.desk)
    clerk.window.open_account(account)
    clerk.choose("accept")
    clerk.fill(book=True, documents=True)
    clerk.press("save")
    clerk.qtbot.wait(5)
    box = clerk.dialog.findChild(QWidget, "confirmed")
    assert box.visibleRegion().boundingRect().height() == box.height()


def test_the_safety_screen_leads_to_the_one_list_of_meters_to_exchange(office, sit_down):
    office.do(close_contract, let(office, 101, expires=date(2026, 3, 31)), 0)
    let(office, 102, expires=None)
    clerk = sit_down(office.desk)
    clerk.window.show_screen("safety")
    clerk.fill(kind="メーター")
    meters = clerk.page.meters
    assert meters.isVisible() and [cells[3] for cells in meters.grid.texts] == ["K101"]
    clerk.fill(undated=True)
    assert [cells[3] for cells in meters.grid.texts] == ["K102"]
    clerk.press("crew_list")
    clerk.wait_for_job()
    assert "K102" in clerk.take_papers()[0]


def test_the_day_of_an_imported_reading_is_put_right_from_the_account(office, sit_down, tmp_path):
    files = Files(office, tmp_path)
    files.bring("customers", "お客さま番号,氏名,住所,前回検針日,前回指針", "1,甲野 一郎,本町1-1,2016/1/4,100")
    clerk = sit_down(office.desk)
    clerk.window.open_account(files.account("1").id)
    clerk.choose("fix_carried_day")
    clerk.save(on="2026/1/4", reason="旧システムで確認")
    assert files.account("1").metering.start == day("2026-01-05")


def test_ending_a_whole_building_passes_over_its_empty_rooms_and_a_changed_index_is_pointed_out(office, sit_down):
    let(office, 101)
    office.do(close_contract, let(office, 102, index=50), 50)
    clerk = sit_down(office.desk)
    grid = clerk.window.show_screen("premises").buildings.rooms
    grid.selectAll()
    clerk.press("end_rooms")
    clerk.save(on="1/6")
    clerk.take_papers()
    assert [bool(room.closing) for room in rooms(office).values()] == [True, False]
    grid.selectRow(1)
    clerk.press("open_rooms")
    clerk.save(on="1/5", name="新田 あおい")
    clerk.take_papers()
    clerk.press("carry_out")
    clerk.fill(room0_index="5")
    assert "102: この場所の前回の指針と異なります" in clerk.text
