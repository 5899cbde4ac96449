"""A reading that cannot be right waits for a person."""

from decimal import Decimal

import pytest

from desk.model.parties import Meter
from desk.model.routes import ReadingLimits
from desk.operations.billing.issuing import issue_bills
from desk.operations.metering.readings import exchange_meter, record_missed_reading, record_reading
from desk.operations.metering.review import accept_held, correct_carried_day, set_reading_limits, submit_reading
from tests.support.intake import Files
from tests.support.office import day, refused

SMALL = (Meter("M1", capacity=Decimal("2.5")),)


def submit(office, account, on, index):
    taken = office.on(on).do(submit_reading, account, index, office.desk.day)
    if taken == "added":
        office.do(issue_bills, account)
    return taken


@pytest.mark.parametrize(("index", "doubt"), [(930, None), (931, "beyond_meter"), (1990, "beyond_meter")])
def test_a_first_reading_is_held_to_what_the_meter_can_pass(office, index, doubt):
    """2.5 m³/h for 12 hours on each of 31 days is 930 m³."""
    taken = submit(office, office.open(meters=SMALL), "2026-02-04", index)
    assert getattr(taken, "doubt", None) == doubt


def test_a_period_of_years_is_not_billed_unseen(make_office):
    office = make_office(today="2025-01-06")
    assert submit(office, office.open(), "2026-01-05", 300).doubt == "long_period"


def test_an_index_that_stands_still_is_asked_about_in_its_second_period_and_not_every_month(office):
    account = office.open()
    assert submit(office, account, "2026-02-04", 28) == submit(office, account, "2026-03-05", 28) == "added"
    held = submit(office, account, "2026-04-06", 28)
    assert held.doubt == "still_index"
    office.do(accept_held, account, held.key, confirmed=True)
    assert submit(office, account, "2026-05-07", 28) == "added"


def test_the_manager_sets_the_limits(office):
    with refused("bad_limit"):
        office.do(set_reading_limits, ReadingLimits(full_flow_hours=25))
    office.do(set_reading_limits, ReadingLimits(without_history=100))
    assert submit(office, office.open(), "2026-02-04", 120).doubt == "unusual_usage"


def test_the_index_of_a_meter_taken_out_is_checked_against_what_it_can_pass(office):
    account = office.open(meters=(Meter("OLD", capacity=Decimal("2.5")),))
    with refused("beyond_meter"):
        office.on("2026-01-20").do(exchange_meter, account, ("OLD", 1990), (Meter("NEW"), 0))
    office.do(exchange_meter, account, ("OLD", 19), (Meter("NEW"), 0))
    assert office.on("2026-02-04").read(account, 11).total == 7522


def test_an_imported_day_ten_years_out_is_never_billed_unasked_and_can_be_put_right(office, tmp_path):
    files = Files(office, tmp_path)
    files.bring("customers", "お客さま番号,氏名,住所,前回検針日,前回指針", "1,甲野 一郎,本町1-1,2016/1/4,100")
    account = files.account("1").id
    office.on("2026-02-04")
    with refused("long_period"):
        office.do(record_missed_reading, account)
    with refused("long_period"):
        office.do(record_reading, account, 130, agreed_usage=30)
    held = office.do(submit_reading, account, 130, day("2026-02-04"))
    office.do(correct_carried_day, account, day("2026-01-04"), "旧システムで確認")
    office.do(accept_held, account, held.key)
    (bill,) = office.do(issue_bills, account)
    assert (bill.period.start, bill.pricing.charge) == (day("2026-01-05"), 7522)
    assert office.account(account).contract.use_since == day("2026-01-04")
    with refused("not_carried"):
        office.do(correct_carried_day, account, day("2026-01-03"), "旧システムで確認")
    office.assert_sound()
