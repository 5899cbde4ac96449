"""Openings, closings, switches and moves. Amounts are worked from the tables, with no adjustment."""

import pytest

from desk.model.billing import Bill
from desk.model.parties import Addressee, BankAccount, Meter, Premises
from desk.model.routes import Route
from desk.operations.contracts.applications import open_tap, withdraw_application
from desk.operations.contracts.closing import close_contract
from desk.operations.contracts.succession import hand_over, move_within_area
from desk.operations.contracts.visits import (
    book_closing,
    book_opening,
    book_switch,
    bookings_on,
    cancel_booking,
    round_sheet,
    set_capacity,
    slot_use,
)
from desk.operations.metering.routes import set_route
from tests.support.contracts import accepted, printed
from tests.support.office import day, refused


def test_a_slot_fills_and_frees_as_visits_are_booked_moved_and_withdrawn(office):
    office.do(set_capacity, 1, 2)
    first, second, friday = accepted(office, "一番 太郎"), accepted(office, "二番 花子"), day("2026-01-09")
    assert "2026年1月9日(金)午前" in printed(office, office.do(book_opening, first, friday, "morning", "犬に注意"))
    assert office.tasks(first)["opening"] == friday
    with refused("slot_full"):
        office.do(book_opening, second, friday, "morning")
    assert office.tasks(second)["opening"] == day("2026-01-05")

    office.do(book_opening, first, friday, "afternoon", "犬に注意")
    office.do(book_opening, second, friday, "morning")
    sheet = printed(office, office.ask(round_sheet, friday))
    assert sheet.index("二番花子") < sheet.index("一番太郎") < sheet.index("犬に注意")

    office.do(withdraw_application, second, "入居取りやめ")
    assert office.ask(slot_use, friday, "morning") == (0, 1)
    office.assert_sound()


def test_a_closed_day_has_no_slots_unless_it_is_given_some(office):
    account, saturday = accepted(office), day("2026-01-10")
    with refused("slot_full"):
        office.do(book_opening, account, saturday, "morning")
    office.do(set_capacity, 3, 0, saturday)
    office.do(book_opening, account, saturday, "morning")
    with refused("bad_day"):
        office.do(book_opening, account, day("2026-01-02"), "morning")


def test_an_accepted_opening_reaches_the_crew_even_with_no_slot(office):
    account = accepted(office)
    assert [(b.account.id, b.visit.slot) for b in office.ask(bookings_on, day("2026-01-05"))] == [(account, None)]


def test_a_booked_closing_is_on_the_list_and_its_bill_follows_the_customer(office):
    account, to = office.open(), Addressee("山田 花子", "1000001", "東京都千代田区千代田9-9")
    office.on("2026-01-20").do(book_closing, account, day("2026-01-30"), "morning", forward_to=to)
    office.do(cancel_booking, account)
    assert "closing_due" not in office.tasks(account)
    office.do(book_closing, account, day("2026-01-29"), "morning", forward_to=to)
    assert office.tasks(account)["closing_due"] == day("2026-01-29")
    (bill,) = office.on("2026-01-29").do(close_contract, account, 10)
    assert (bill.total, bill.heading.mail_to) == (3199, to)  # 845.90 + 235.40 × 10
    assert "closing_due" not in office.tasks(account)


@pytest.mark.parametrize(("excuse", "ends"), [("", "2026-01-20"), ("入院していた", "2026-01-15")])
def test_late_notice_ends_the_contract_on_the_day_it_comes_unless_there_is_a_special_reason(office, excuse, ends):
    """ogaki 10(1)①"""
    account = office.open()
    office.on("2026-01-20").do(book_closing, account, day("2026-01-15"), "morning", excuse=excuse)
    assert office.tasks(account)["closing_due"] == day(ends)
    with refused("before_notice"):
        office.do(close_contract, account, 5, day("2026-01-14"))


def test_a_same_day_handover_is_one_visit_and_one_reading(office):
    leaving = office.open(index=100)
    with refused("no_successor"):
        office.do(hand_over, leaving, 100)
    coming, on = accepted(office, premises=office.account(leaving).premises), day("2026-01-30")
    office.do(set_capacity, 1, 1)
    office.do(book_closing, leaving, on, "morning")
    office.do(book_opening, coming, on, "morning")
    assert office.ask(slot_use, on, "morning") == (1, 1)

    (last,) = office.on(on).do(hand_over, leaving, 112).papers
    first = office.on("2026-02-27").read(coming, 130)
    assert (last.period.usage, first.period.usage, first.period.start) == (12, 18, on)
    assert office.account(coming).meters == office.account(leaving).meters
    office.assert_sound()


@pytest.mark.parametrize(
    ("closes", "stays", "fee"), [("2027-01-04", False, 2592), ("2027-01-04", True, 0), ("2027-01-05", False, 0)]
)
def test_closing_the_tap_within_a_year_costs_the_fee_that_the_booking_foretold(make_office, closes, stays, fee):
    """majime 22.2"""
    office = make_office("majime")
    account = office.open()
    letter = office.on("2026-12-21").do(book_closing, account, day(closes), "morning", stays=stays, cost=1100)
    assert ("2,592円" in printed(office, letter)) == bool(fee)
    (bill,) = office.on(closes).do(close_contract, account, 100, confirmed=True)
    assert bill.total - bill.pricing.charge == fee + 1100


def test_a_move_makes_the_new_contract_and_both_visits_in_one_step(make_office):
    office, bank = make_office("majime"), BankAccount("0001", "001", "1234567", "ﾔﾏﾀﾞ ﾊﾅｺ")
    old = office.open(method="debit", bank=bank)
    times = (day("2026-01-29"), "morning"), (day("2026-01-28"), "afternoon")
    with refused("same_premises"):
        office.do(move_within_area, old, office.account(old).premises, (Meter("N1"),), *times)
    new = office.do(move_within_area, old, Premises(0, "みなと市旭町7-7"), (Meter("N1"),), *times).account
    moved = office.account(new)
    assert (moved.status, moved.customer, moved.contract.bank) == ("accepted", office.account(old).customer, bank)
    assert office.tasks(new).keys() == {"opening", "explanation", "contract_document"}

    office.on("2026-01-28").do(open_tap, new, {"N1": 0})
    (bill,) = office.on("2026-01-29").do(close_contract, old, 10)
    assert bill.heading.mail_to.address == "みなと市旭町7-7"
    assert bill.total == bill.pricing.charge  # no early closing fee for someone who stays
    office.assert_sound()


def test_a_switch_to_us_starts_after_the_regular_reading_or_costs_a_reading_fee(office):
    """ogaki 8(1)"""
    office.do(set_route, Route("01", 14))
    usual, early = (accepted(office, premises=Premises(0, f"みなと市泉町{n}", route="01")) for n in (1, 2))
    with refused("no_fee_due"):
        office.do(book_switch, usual, "となりガス", day("2026-01-14"), 2200)
    assert "2026年1月15日" in printed(office, office.do(book_switch, usual, "となりガス", day("2026-01-14")))
    with refused("reading_fee_needed"):
        office.do(book_switch, early, "となりガス", day("2026-01-08"))
    office.do(book_switch, early, "となりガス", day("2026-01-08"), 2200)
    assert office.ask(slot_use, day("2026-01-08"), "morning")[0] == 0

    office.on("2026-01-08").do(open_tap, early, {"M002": 50})
    office.on("2026-01-14").do(open_tap, usual, {"M001": 50})
    bills = [office.on("2026-02-16").read(account, 60) for account in (usual, early)]
    assert [(bill.period.start, bill.total) for bill in bills] == [(day("2026-01-15"), 3199), (day("2026-01-09"), 5399)]


@pytest.mark.parametrize("read_on_the_route", [False, True])
def test_a_switch_away_ends_on_the_regular_reading_with_one_bill_and_no_fee(make_office, read_on_the_route):
    office = make_office("majime")
    account = office.open()
    with refused("off_day"):
        office.do(book_switch, account, "となりガス", day("2026-01-20"))
    office.do(book_switch, account, "となりガス", day("2026-02-04"))
    office.on("2026-02-04")
    if read_on_the_route:
        office.read(account, 10)
    office.do(close_contract, account, 10)
    (bill,) = office.facts(Bill, account)
    assert office.balance(account) == bill.pricing.charge
    office.assert_sound()
