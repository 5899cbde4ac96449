"""One door and one meter under other spellings, and how doubles reach the today list."""

import pytest

from desk.model.parties import Meter, Premises
from desk.operations.contracts.applications import open_tap
from desk.operations.contracts.closing import close_contract
from desk.operations.contracts.one_call import Call, book_call
from desk.operations.contracts.visits import book_closing
from desk.operations.metering.readings import exchange_meter
from desk.operations.premises.doubles import doubles, merge_premises
from desk.operations.premises.meters import amend_meter
from desk.operations.premises.rooms import add_premises
from desk.rules.search_keys import building_key, likeness_key, place_key
from tests.support.branches import Offices
from tests.support.contracts import accepted
from tests.support.intake import Files
from tests.support.office import day, refused
from tests.support.premises import SAKURA, flat, let

STREET = "みなと市本町1-2-3"


def door(address, building="", room=""):
    return Premises(0, address, building=building, room=room)


def is_listed(office):
    return bool(office.ask(lambda work: work.queries.tasks("doubles")))


@pytest.mark.parametrize(
    "other",
    [
        door(f"{STREET}コーポ桜101"),
        door(f"{STREET} コーポ桜", room="101"),
        door(STREET, "コーポ桜101号室"),
        door(STREET, "コ－ポ櫻", "一〇一"),
        door(STREET, "ｺｰﾎﾟ桜", "1階101"),
        door(STREET, "こーぽ桜", "No.101"),
        door(STREET, "コーポ桜", "101室"),
        door(f"〒503-0002 見本県{STREET}", "コーポ桜", "101"),
        door("みなと市本町壱丁目弐番参号", "コーポ桜", "101"),
        door("みなと市本町一ー二ー三", "コーポ桜", "101"),
        door("みなと市本町1丁2番3号", "コーポ桜", "101"),
    ],
)
def test_other_spellings_are_the_same_room_of_the_same_building(other):
    assert (place_key(other), building_key(other), likeness_key(other)) == (
        place_key(flat(101)),
        SAKURA,
        likeness_key(flat(101)),
    )


@pytest.mark.parametrize(
    ("one", "other", "alike"),
    [
        (flat(101), door(f"{STREET}-101"), True),
        (door("みなと市桜ヶ丘5"), door("みなと市桜丘5"), True),
        (door("旭川市四条通9丁目1"), door("旭川市4条9-1"), True),
        (door(STREET, "桜団地 A棟", "101"), door(STREET, "桜団地 B棟", "101"), False),
        (door(STREET, "桜団地1号棟", "101"), door(STREET, "桜団地2号棟", "101"), False),
        (door(STREET, "桜ビル", "1階 3"), door(STREET, "桜ビル", "2階 3"), False),
    ],
)
def test_what_only_may_be_one_door_is_left_to_a_person(one, other, alike):
    assert place_key(one) != place_key(other) and (likeness_key(one) == likeness_key(other)) == alike


@pytest.mark.parametrize("number", ["K-101", "k 101", "Ｋー１０１"])
def test_a_meter_has_one_place_however_its_number_is_written(office, number):
    first, second = let(office, 101), let(office, 102)
    with refused("meter_in_use"):
        office.do(exchange_meter, second, ("K102", 0), (Meter(number), 0))
    with refused("meter_twice"):
        office.do(exchange_meter, first, None, (Meter(number), 0))
    office.do(exchange_meter, first, None, (Meter("P1"), 0))
    with refused("meter_twice"):
        office.do(amend_meter, first, "P1", Meter(number), "銘板を確認")
    with refused("meter_twice"):
        office.do(open_tap, accepted(office), {"Z1": 0, "z-1": 0}, meters=(Meter("Z1"), Meter("z-1")))


def test_an_opening_is_queried_until_the_tenant_has_given_notice(office):
    tenant, coming, on = let(office, 101), accepted(office, premises=flat(101)), day("2026-01-20")
    with refused("premises_occupied"):
        office.do(book_call, coming, Call(on, "morning"))
    office.do(book_closing, tenant, on, "morning")
    office.do(book_call, coming, Call(on, "morning"))


def test_a_room_that_was_never_let_takes_no_customer_number(office):
    (entry,) = office.do(add_premises, flat(""), ["101"])
    assert office.account(entry).number.startswith("V") and office.account(let(office, 101)).number == "101000001"


def test_a_double_from_an_application_is_on_the_today_list(office):
    let(office, 101), let(office, 102)
    assert not is_listed(office)
    accepted(office, premises=door(STREET, "桜荘", "101"))
    assert is_listed(office)


def test_a_double_from_an_import_is_on_the_today_list(office, tmp_path):
    let(office, 101)
    files, heading = Files(office, tmp_path), "お客さま番号,氏名,住所,メーター番号,前回検針日,前回指針"
    files.bring("customers", heading, "1,甲野 一郎,本町1-2-3-102,X1,2025/12/20,5")
    assert not is_listed(office)
    files.bring("customers", heading, "2,乙野 二郎,本町1-2-3-101,X2,2025/12/20,5")
    assert is_listed(office)


def test_two_offices_that_let_one_room_both_hear_of_it_until_one_closes(office, tmp_path):
    offices = Offices(office, tmp_path)
    branch = offices.branch()
    office.do(close_contract, let(office, 101), 0)
    offices.exchange()
    ours, theirs = let(office, 101, "本社 太郎"), let(branch, 101, "支店 花子")
    offices.exchange()
    assert is_listed(office) and is_listed(branch)
    with refused("both_supplied"):
        office.do(merge_premises, ours, theirs)
    branch.do(close_contract, theirs, 0)
    offices.exchange()
    assert office.ask(doubles) == [] and not is_listed(office)
    for each in offices.all:
        each.assert_sound()
    branch.desk.close()
