"""Usage rules, model-computed from asahikawa-ebetsu 16 to 18."""

from decimal import Decimal

import pytest

from desk.model.billing import Bill
from desk.model.parties import Meter
from desk.operations.arrears.stops import reconnect, stop_supply
from desk.operations.arrears.warnings import warn
from desk.operations.billing.corrections import correct_meter_error
from desk.operations.billing.issuing import issue_bills
from desk.operations.contracts.closing import close_contract
from desk.operations.metering.left_out import leave_out_readings, offers_to_leave_out, take_back_reading
from desk.operations.metering.readings import exchange_meter, record_interruption, record_missed_reading, record_reading
from desk.rules.account import standing_bills
from tests.support.office import day, refused


@pytest.fixture
def office(make_office):
    office = make_office("asahikawa-ebetsu")
    yield office
    office.assert_sound()


def usages(office, account):
    bills = standing_bills(office.ask(lambda work: work.history(account))).values()
    return [bill.period.usage for bill in sorted(bills, key=lambda bill: bill.period.end)]


def miss(office, account, **options):
    office.do(record_missed_reading, account, **options)
    return office.do(issue_bills, account)[-1]


def test_a_lower_index_is_never_billed_unseen(office):
    account = office.open(index=245)
    with refused("lower_index"):
        office.on("2026-02-04").do(record_reading, account, 1)
    with refused("unusual_usage"):
        office.do(record_reading, account, 1, rollover=True)
    other = office.on("2026-02-04").open(index=9990)
    assert office.on("2026-03-05").read(other, 12, rollover=True).period.usage == 22


def test_an_exchange_adds_both_meters(office):
    account = office.open(index=1200)
    office.on("2026-01-20").do(exchange_meter, account, ("M001", 1210), (Meter("new"), 0))
    assert office.on("2026-02-04").read(account, 15).period.usage == 25


def test_two_meters_are_one_bill_with_one_basic_charge(office):
    account = office.open(meters=(Meter("a"), Meter("b")))
    with refused("wrong_meters"):
        office.on("2026-02-04").do(record_reading, account, {"a": 15})
    bill = office.read(account, {"a": 15, "b": 15})
    assert (bill.pricing.table, bill.total) == ("B", 7718)  # 1,285.20 + 214.44 × 30


@pytest.mark.parametrize(
    ("terms", "index", "usage"), [("asahikawa-ebetsu", "10.9", 10), ("majime", "10.4", 10), ("majime", "10.5", 11)]
)
def test_fractions_of_an_index(make_office, terms, index, usage):
    office = make_office(terms)
    account = office.open()
    assert office.on("2026-02-04").read(account, Decimal(index)).period.usage == usage
    office.assert_sound()


def test_pressure_above_the_normal_maximum(office):
    account = office.open(meters=(Meter("m", pressure=Decimal(15)),))
    assert office.on("2026-02-04").read(account, 1000).period.usage == 1137  # × 116.325 / 102.306


def test_estimates_for_a_first_period_and_an_empty_home(office):
    account = office.open()
    assert miss(office.on("2026-02-04"), account).period.usage == 0
    office.on("2026-03-06").read(account, 60)
    assert miss(office.on("2026-04-05"), account, days_away=10).period.usage == 40
    assert miss(office.on("2026-05-05"), account, days_away=30).period.usage == 0


@pytest.mark.parametrize(("index", "expected"), [(90, [30, 30, 30, 0]), (89, [30, 19, 19, 21]), (30, [30, 0, 0, 0])])
def test_estimates_in_a_row_share_a_smaller_total(office, index, expected):
    account = office.open()
    office.on("2026-02-04").read(account, 30)
    miss(office.on("2026-03-05"), account)
    miss(office.on("2026-04-04"), account)
    office.on("2026-05-05").read(account, index)
    assert usages(office, account) == expected


def test_a_corrected_estimate_s_late_charge_is_recomputed(office):
    account = office.open()
    office.on("2026-02-04").read(account, 100)
    office.pay(account)
    miss(office.on("2026-03-05"), account)
    office.on("2026-04-07").pay(account)
    assert office.balance(account) == 681  # 3% of 22,729
    bill = office.on("2026-04-08").read(account, 120)
    assert (bill.pricing.charge, bill.total) == (3208, 3208 + 96)
    assert office.balance(account) == 2 * 3208 + 96 - 22729


def test_agreed_usage_and_a_disaster_estimate_count_from_today(office):
    account = office.open()
    bill = office.on("2026-02-20").read(account, 0, on=day("2026-02-04"), agreed_usage=25)
    assert (bill.period.usage, bill.deadlines.obligation) == (25, day("2026-02-20"))
    assert miss(office.on("2026-03-20"), account, on=day("2026-03-05"), disaster=True).deadlines.obligation == day(
        "2026-03-20"
    )


@pytest.mark.parametrize(
    ("percent", "since", "expected"),
    [("4.5", None, [50, 47, 47, 47]), ("-4.5", None, [50, 52, 52, 52]), ("4.5", "2026-01-05", [47, 47, 47, 47])],
)
def test_a_fast_or_slow_meter_goes_back_three_months_unless_its_start_is_known(office, percent, since, expected):
    account = office.open()
    for month in range(2, 6):
        office.on(f"2026-0{month}-04").read(account, 50 * (month - 1))
    office.do(exchange_meter, account, ("M001", 200), (Meter("new"), 0))
    correct = (correct_meter_error, account, "M001", Decimal(percent), "検査の結果", day(since))
    office.on("2026-05-20").do(*correct)
    assert usages(office, account) == expected
    assert office.on("2026-07-01").do(*correct) == []


@pytest.mark.parametrize(("back", "basic"), [("2026-01-21", "900.72"), ("2026-01-22", "840.67")])
def test_an_interruption_entered_after_the_bill_corrects_it(office, back, basic):
    account = office.open()
    office.on("2026-02-04").read(account, 10)
    office.do(record_interruption, account, day("2026-01-20"), day(back), "本管工事")
    assert office.facts(Bill, account)[-1].pricing.basic == Decimal(basic)


@pytest.mark.parametrize(("read_on", "offered"), [("2026-01-09", True), ("2026-01-12", True), ("2026-01-13", False)])
def test_the_first_reading_within_five_business_days_of_opening(office, read_on, offered):
    account = office.open()
    first = office.on(read_on).read(account, 3)
    assert bool(office.ask(offers_to_leave_out, account)) == offered
    if offered:
        office.do(leave_out_readings, account, first.period.id)
        assert office.balance(account) == 0
        period = office.on("2026-02-06").read(account, 20).period
        assert (period.start, period.usage, period.kind) == (day("2026-01-05"), 20, "opening")


@pytest.mark.parametrize(("closed_on", "offered"), [("2026-02-06", True), ("2026-02-09", False)])
def test_the_last_reading_within_three_business_days_of_closing(office, closed_on, offered):
    account = office.open()
    regular = office.on("2026-02-04").read(account, 10)
    office.on(closed_on).do(close_contract, account, 12)
    if offered:
        office.do(leave_out_readings, account, regular.period.id)
        assert (usages(office, account), office.balance(account)) == ([12], 3669)  # one basic charge
    else:
        with refused("cannot_leave_out"):
            office.do(leave_out_readings, account, regular.period.id)


@pytest.mark.parametrize(
    ("terms", "back", "offered"),
    [
        ("asahikawa-ebetsu", "2026-04-20", True),  # Monday to Monday is six business days
        ("asahikawa-ebetsu", "2026-04-19", True),
        ("asahikawa-ebetsu", "2026-04-21", False),
        ("ogaki", "2026-05-20", True),
    ],
)
def test_the_readings_around_a_short_stop(make_office, terms, back, offered):
    office = make_office(terms)
    account = office.open()
    office.on("2026-02-04").read(account, 10)
    office.on("2026-03-27").do(warn, account)
    office.on("2026-04-07").do(warn, account)
    office.on("2026-04-13").do(stop_supply, account, 20)
    office.on(back).do(reconnect, account, 20, 10_000)
    offers = office.ask(offers_to_leave_out, account)
    assert bool(offers) == offered
    if offered:
        office.do(leave_out_readings, account, offers[0].readings[0].id)
        period = office.on("2026-05-25").read(account, 25).period
        assert (period.start, period.usage, period.kind) == (day("2026-02-05"), 15, "regular")
    office.assert_sound()


def test_stop_and_reconnection_on_one_day_start_the_period_on_the_next(office):
    account = office.open()
    office.on("2026-02-04").read(account, 10)
    office.on("2026-03-27").do(warn, account)
    office.on("2026-04-07").do(warn, account)
    office.on("2026-04-13").do(stop_supply, account, 20)
    office.do(reconnect, account, 20, 3208)
    assert office.on("2026-05-07").read(account, 30).period.start == day("2026-04-14")


def test_closing_on_a_reading_day_adds_no_second_basic_charge(office):
    account = office.open()
    office.on("2026-02-04").read(account, 10)
    assert office.do(close_contract, account, 11) == []
    assert (usages(office, account), office.balance(account)) == ([11], 3439)


def test_a_reading_on_the_wrong_account_is_taken_back_with_its_bill(office):
    account = office.open()
    office.on("2026-02-04").read(account, 900)
    office.do(take_back_reading, account, "隣の検針")
    assert office.balance(account) == 0
    assert office.read(account, 10).total == 3208
