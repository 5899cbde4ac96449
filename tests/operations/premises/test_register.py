"""Doors and meters outlive their tenants. On ogaki, up to 20 m³ is 845.90 + 235.40 a m³, and above 1,615.90 + 196.90."""

from datetime import date

import pytest
from msgspec.structs import replace

from desk.model.billing import Bill
from desk.model.contract import Application, Contract
from desk.model.parties import Addressee, Customer, Meter, Premises
from desk.model.register import Building
from desk.operations.billing.corrections import restate
from desk.operations.contracts.applications import open_tap
from desk.operations.contracts.closing import close_contract
from desk.operations.contracts.details import correct_premises
from desk.operations.contracts.one_call import Call, take_application
from desk.operations.contracts.visits import round_sheet
from desk.operations.metering.exchange_round import exchange_sheet, meters_expiring, save_exchange_file
from desk.operations.metering.readings import exchange_meter
from desk.operations.metering.route_sheets import route_sheet
from desk.operations.office.finding import find_accounts
from desk.operations.premises.doubles import doubles, keep_apart, merge_premises
from desk.operations.premises.finding import find_buildings, find_meters, find_unlived
from desk.operations.premises.landlords import carry_out_rooms, end_rooms, open_rooms
from desk.operations.premises.meters import amend_meter, change_meter_at
from desk.operations.premises.rooms import add_premises, history_of, room_names, set_building
from desk.operations.services.area_interruptions import apply_interruption, enter_interruption, in_area
from desk.rules.search_keys import place_key
from tests.support.branches import Offices
from tests.support.contracts import accepted, printed
from tests.support.intake import Files
from tests.support.office import day, refused
from tests.support.premises import SAKURA, flat, let, rooms

OWNER = Customer(0, "大家 一郎", "オオヤ イチロウ", "0584-11-1111")
OWNERS_HOME = Addressee("大家 一郎", "5030009", "みなと市山手9-9")


def by_phone(office, name, premises, on, **options):
    application = Application(Customer(0, name, phone="090-5555-0000"), premises, Contract("standard"))
    return office.do(take_application, application, Call(day(on), "morning"), **options).account


def test_a_room_through_three_tenants_a_vacancy_and_a_meter_exchange(office):
    first = let(office, 101, "一番 花子", 100, expires=date(2026, 6, 30))
    office.do(set_building, Building(SAKURA, OWNER, OWNERS_HOME, "みなと不動産", "0584-22-2222"))
    assert office.on("2026-02-04").read(first, 130).total == 7522

    office.do(end_rooms, [first], Call(day("2026-03-04"), "morning"), to_owner=True)
    owner = rooms(office)["101"].coming.id
    assert [bill.total for bill in office.on("2026-03-04").do(carry_out_rooms, {first: {"K101": 140}})[first]] == [3199]
    assert office.account(owner).addressee == OWNERS_HOME
    assert office.on("2026-03-31").do(close_contract, owner, 141)[0].total == 1081

    assert office.tasks(owner)["meter_life"] == day("2026-01-01")
    new = Meter("K900", expires=date(2036, 3, 31))
    office.on("2026-04-20").do(change_meter_at, first, ("K101", 141), (new, 5))
    assert office.tasks(owner)["meter_life"] == day("2035-10-03")

    retyped = Premises(0, "見本県みなと市本町一丁目2-3", building="コーポ桜", room="１０１号室")
    third = by_phone(office.on("2026-05-01"), "三番 太郎", retyped, "2026-05-07")
    assert "K900" in printed(office, office.ask(round_sheet, day("2026-05-07")))
    office.on("2026-05-07").do(open_tap, third, {"K900": 5})
    assert office.on("2026-06-04").read(third, 30).total == 6538
    assert "meter_life" not in office.tasks(owner) and office.account(third).premises.route == "01"

    history = office.ask(history_of, office.account(first).premises.id)
    assert [(str(one.on), one.what, one.meter, one.index) for one in reversed(history)] == [
        ("2026-01-05", "使用開始", "K101", 100),
        ("2026-03-04", "使用終了", "K101", 140),
        ("2026-03-04", "使用開始", "K101", 140),
        ("2026-03-31", "使用終了", "K101", 141),
        ("2026-04-20", "メーター取外し", "K101", 141),
        ("2026-04-20", "メーター取付け", "K900", 5),
        ("2026-05-07", "使用開始", "K900", 5),
    ]
    assert [(one.row.in_place, one.row.removed) for one in office.ask(find_meters, "k101")] == [(False, "2026-04-20")]
    for words in ("コーポ桜", "本町一丁目 桜", "おおや", "みなと不動産"):
        assert [(line.rooms, line.supplied) for line in office.ask(find_buildings, words)] == [(1, 1)]
    office.assert_sound()


@pytest.mark.parametrize(
    "other", ["本町一丁目2番3号", "本町１－２－３", "本町1丁目2-3", "本町一丁目二番三号", "本町 1丁目 2番地の3"]
)
def test_one_door_is_one_premises_however_it_is_spelt(office, other):
    first = office.open(premises=Premises(0, "みなと市本町1丁目2番3号"))
    second = accepted(office, premises=Premises(0, f"みなと市{other}"))
    with refused("premises_in_use"):
        office.do(open_tap, second, {"M002": 0})
    assert first in [found.listing.id for found in office.ask(find_accounts, other)]
    assert [row.id for row in office.ask(in_area, "", "本町一丁目")] == [first]
    assert place_key(Premises(0, "本町12-3")) != place_key(Premises(0, "本町1-23"))


def test_a_meter_has_one_place_and_an_expired_one_is_queried(office):
    left, _ = let(office, 101), let(office, 102)
    with refused("meter_in_use"):
        office.open(meters=(Meter("ｋ101"),))
    with refused("meter_in_use"):
        office.do(exchange_meter, left, ("K101", 0), (Meter("K102"), 0))
    with refused("meter_expired"):
        let(office, 103, expires=date(2025, 12, 31))
    office.on("2026-01-20").do(close_contract, left, 3)
    office.open(index=3, meters=(Meter("K101"),))
    assert rooms(office)["101"].keeper.metering.meters == []
    office.assert_sound()


def test_an_opening_before_its_application_is_queried(office):
    account = accepted(office)
    with refused("before_application"):
        office.do(open_tap, account, {"M001": 0}, day("2025-12-05"))


def test_a_mistyped_number_is_put_right_on_every_reading_and_no_bill_changes(office):
    first = let(office, 101)
    office.on("2026-01-20").do(close_contract, first, 5)
    second, _ = let(office, 101, "二番 太郎", 5), let(office, 102)
    office.on("2026-02-04").read(second, 35)
    meter = office.account(second).meters[0]
    with refused("meter_in_use"):
        office.do(amend_meter, second, "K101", replace(meter, number="K102"), "銘板を確認")
    assert office.do(amend_meter, second, "K101", replace(meter, number="K110"), "銘板を確認") == []
    assert office.do(restate, second, "確認") == [] and len(office.facts(Bill, second)) == 1
    assert office.ask(find_meters, "K101") == [] and office.account(first).meters[0].number == "K110"
    assert office.on("2026-03-04").read(second, {"K110": 45}).total == 3199
    office.assert_sound()


def test_a_new_building_gets_its_rooms_and_meters_before_any_tenant(office):
    assert room_names("101～103, 201 管理室") == ["101", "102", "103", "201", "管理室"]
    with refused("too_many_rooms"):
        room_names("1~99999")
    entries = office.do(add_premises, flat(""), ["101", "102"])
    with refused("no_change"):
        office.do(add_premises, flat(""), ["101"])
    assert office.ask(find_accounts, "コーポ桜") == [] and len(office.ask(find_unlived, "コーポ桜")) == 2
    office.do(change_meter_at, entries[0], None, (Meter("N1", expires=date(2026, 3, 31)), 2))
    assert "meter_life" in office.tasks(entries[0])

    office.do(open_rooms, entries, Call(day("2026-01-06"), "afternoon"), Customer(0, "見本商事", business=True))
    one, other = (room.coming for room in rooms(office).values())
    assert one.customer.id == other.customer.id
    office.on("2026-01-06").do(carry_out_rooms, {entries[0]: {"N1": 2}})
    with refused("blank"):
        office.do(open_tap, other.id, {})
    office.do(open_tap, other.id, {"N2": 0}, meters=(Meter("N2"),))
    assert [room.tenant.id for room in rooms(office).values()] == [one.id, other.id]
    assert office.tasks(entries[0]) == {}
    office.assert_sound()


def test_several_rooms_are_ended_all_or_none_and_interrupted_alone(office):
    ids = [let(office, room) for room in (101, 102, 103)]
    office.on("2026-01-20").do(close_contract, ids[2], 1)
    call = Call(day("2026-01-22"), "morning", "みなと不動産", "担当 佐藤")
    with refused("nobody_there") as caught:
        office.do(end_rooms, ids, call)
    assert str(caught.value).startswith("103") and not any(room.closing for room in rooms(office).values())
    with refused("no_owner"):
        office.do(end_rooms, ids, call, to_owner=True)
    assert len(office.do(end_rooms, ids[:2], call)) == 2
    assert "立会い:担当佐藤" in printed(office, office.ask(round_sheet, call.on))

    door = office.account(ids[0]).premises.id
    entered = office.do(
        enter_interruption, "", "コーポ桜 101", day("2026-01-10"), day("2026-01-15"), "内管工事", premises=(door,)
    )
    assert apply_interruption(office.desk, entered.id).accounts == 1
    assert [len(office.account(one).interruptions) for one in ids] == [1, 0, 0]


def test_notes_reach_the_reader_and_the_crew_and_outlive_the_tenant(office):
    first = let(office, 101)
    office.do(correct_premises, first, replace(office.account(first).premises, note="犬がいます"))
    office.do(set_building, Building(SAKURA, note="裏口から入る"))
    assert "犬がいます/裏口から入る" in printed(office, office.ask(route_sheet, "01"))
    office.on("2026-01-20").do(close_contract, first, 1)
    by_phone(office, "二番 太郎", flat(101), "2026-01-21")
    assert "犬がいます" in printed(office, office.ask(round_sheet, day("2026-01-21")))


def test_a_seasons_exchanges_go_out_as_a_list_and_come_back_as_a_file(office, tmp_path):
    ids = [let(office, room, index=100, expires=date(2026, 5, 31)) for room in (101, 102, 103)]
    let(office, 104)
    office.on("2026-01-20").do(close_contract, ids[1], 101)
    listed, count = office.ask(meters_expiring, day("2026-06-30"))
    assert count == 3 and "閉栓中" in printed(office, office.ask(exchange_sheet, listed))

    files, path = Files(office, tmp_path), tmp_path / "exchanges.csv"
    save_exchange_file(office.desk, day("2026-06-30"), path)
    heading, *rows = (line.rsplit(",", 7) for line in path.read_text("utf-8-sig").splitlines())

    def filled(*results):
        return ",".join(heading), *(f"{row[0]},{result}" for row, result in zip(rows, results, strict=True))

    done = ("2026/1/20,110,P1,0,2036-01,,", "2026/1/20,101,P2,1,2036-01,,", ",,,,,,")
    wrong = files.problems(
        "exchanges", *filled("2026/1/20,90,P1,0,,,", "2026/1/20,101,K104,0,,,", "2026/1/20,,P3,0,,,")
    )
    assert [(row, code) for row, _, code in wrong] == [(2, "lower_index"), (3, "meter_in_use"), (4, "blank")]
    assert files.problems("exchanges", *filled(*done)) == []
    files.bring("exchanges", *filled(*done))
    before = files.operations
    files.bring("exchanges", *filled(*done))
    assert files.operations == before and office.ask(meters_expiring, day("2026-06-30"))[1] == 1
    assert office.on("2026-02-04").read(ids[0], 20).total == 7522
    office.assert_sound()


def test_doubles_are_listed_and_merged_or_kept_apart_only_by_a_person(office):
    old = office.open(premises=Premises(0, "本町1-2-3", building="桜荘", room="101", route="07"))
    new = let(office, 101, "二番 太郎")
    houses = [office.open(premises=Premises(0, address)) for address in ("みなと市旭町5-1", "となり市旭町5-1")]
    assert sorted(sorted(one.id for one in double.accounts) for double in office.ask(doubles)) == [[old, new], houses]
    with refused("both_supplied"):
        office.do(merge_premises, new, old)
    office.on("2026-01-06").do(close_contract, old, 0)
    office.do(merge_premises, new, old)
    office.do(keep_apart, houses, "市が違う")
    assert office.ask(doubles) == [] and office.account(old).premises == office.account(new).premises
    office.assert_sound()


def test_two_offices_apart_see_one_register_once_they_exchange(office, tmp_path):
    offices = Offices(office, tmp_path)
    branch = offices.branch()
    ours, theirs = let(office, 101), let(branch, 102)
    branch.do(set_building, Building(SAKURA, OWNER))
    twice = branch.open(meters=(Meter("K101"),))
    offices.exchange()
    for each in offices.all:
        assert [room.keeper.id for room in rooms(each).values()] == [ours, theirs]
        assert [(one.kind, [a.id for a in one.accounts]) for one in each.ask(doubles)] == [("meter", [ours, twice])]
    with refused("other_office"):
        office.do(end_rooms, [ours, theirs], Call(day("2026-01-06"), "morning"))
    branch.do(amend_meter, twice, "K101", Meter("K777"), "入力誤り")
    offices.exchange()
    assert office.ask(doubles) == [] and office.ask(find_buildings, "大家")
    for each in offices.all:
        each.assert_sound()
    branch.desk.close()
