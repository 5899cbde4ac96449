"""Discounts, surcharges and fees, model-computed from each company's clauses."""

from decimal import Decimal

import pytest
from msgspec.structs import replace

from desk.base.months import add_months
from desk.model.money import Charge
from desk.model.parties import Customer, Meter, Premises
from desk.operations.arrears.stops import reconnect, stop_supply
from desk.operations.arrears.warnings import warn
from desk.operations.billing.corrections import cancel_and_reissue
from desk.operations.billing.editions import save_edition
from desk.operations.contracts.applications import accept_application, open_tap, save_application
from desk.operations.contracts.closing import close_contract
from desk.operations.contracts.plan_changes import change_plan
from desk.operations.money.fees import add_fee, waive_charge
from desk.operations.money.payments import record_failed_collection
from tests.support.office import day, refused


def monthly_bills(office, account, count, *, pay=True):
    """10 m³ a month from the last reading."""
    bills = []
    for _ in range(count):
        metering = office.account(account).metering
        bills.append(office.on(add_months(metering.last_on, 1)).read(account, metering.meters[0].index + 10))
        if pay and office.account(account).book.owed:
            office.pay(account)
    return bills


def test_the_slip_surcharge_starts_in_the_third_month_after_opening(office):
    assert [bill.total for bill in monthly_bills(office, office.open(), 3)] == [3199, 3199, 3474]


def test_a_failed_debit_takes_the_discount_back_and_two_running_end_the_debit(office):
    account = office.open(method="debit")
    totals = []
    for fails in (True, False, True, True, False):
        (bill,) = monthly_bills(office, account, 1)
        totals.append(bill.total)
        for _ in range(2 * fails):
            office.do(record_failed_collection, account, bill.id)
    assert totals == [3089, 3089 + 110, 3089, 3089 + 110, 3199 + 275 + 110]


def test_the_debit_discount_is_at_most_the_charge(office):
    account = office.open(method="debit")
    assert office.on("2026-01-07").read(account, 0, prorate=True).total == 0  # 845.90 × 3 / 30 = 84


def test_a_failed_card_becomes_slip_and_a_business_may_not_use_one(office):
    account = office.open(method="card")
    office.do(record_failed_collection, account, monthly_bills(office, account, 1)[0].id)
    assert office.account(account).contract.method == "slip"
    with refused("bad_method"):
        office.open(customer=Customer(0, "食堂", business=True), method="card")


@pytest.mark.parametrize(
    ("closed_on", "same_person", "fee"), [("2026-04-14", True, 3300), ("2026-04-15", True, 0), ("2026-04-14", False, 0)]
)
def test_reopening_after_at_most_100_days_of_use(office, closed_on, same_person, fee):
    place, person = Premises(0, "みなと市1-1"), Customer(0, "森 修", phone="090-1")
    first = office.open(customer=person, premises=place)
    office.on(closed_on).do(close_contract, first, 10)
    again = office.on("2026-06-01").open(customer=person if same_person else None, premises=place)
    assert office.balance(again) == fee


@pytest.mark.parametrize(
    ("closed_on", "stays", "fee"), [("2027-01-04", False, [2592]), ("2027-01-05", False, []), ("2026-06-01", True, [])]
)
def test_closing_the_tap_within_a_year(make_office, closed_on, stays, fee):
    office = make_office("majime")
    account = office.open()
    (bill,) = office.on(closed_on).do(close_contract, account, 10, stays=stays)
    assert [extra.yen for extra in bill.extras] == fee


def test_the_long_use_discount_needs_five_years(office):
    account = office.open(use_since=day("2021-03-06"))
    prices = [bill.pricing.unit_price for bill in monthly_bills(office, account, 3)]
    assert prices == [Decimal("235.40"), Decimal("235.40"), Decimal("232.10")]  # the fifth year ends on 5 March


def test_a_missed_due_date_ends_the_long_use_discount_from_the_next_month(office):
    account = office.open(use_since=day("2010-01-01"))
    office.on("2026-02-04").read(account, 10)  # due 26 March
    assert office.on("2026-03-30").read(account, 20).conditions.long_use
    office.pay(account)
    assert not office.on("2026-04-28").read(account, 30).conditions.long_use


@pytest.mark.parametrize(("paid_on", "kept"), [("2026-03-26", True), ("2026-03-27", False)])
def test_paying_on_the_due_date_keeps_the_long_use_discount(office, paid_on, kept):
    account = office.open(use_since=day("2010-01-01"))
    office.on("2026-02-04").read(account, 10)
    office.on(paid_on).pay(account)
    assert office.on("2026-04-03").read(account, 20).conditions.long_use == kept


@pytest.mark.parametrize(("read_on", "earned"), [("2031-04-19", False), ("2031-04-20", True)])
def test_the_long_use_count_restarts_at_the_later_of_payment_and_reconnection(make_office, read_on, earned):
    office = make_office(months=66)
    account = office.open(use_since=day("2010-01-01"))
    office.on("2026-02-04").read(account, 10)
    office.on("2026-03-27").do(warn, account)
    office.on("2026-04-07").do(warn, account)
    office.on("2026-04-13").do(stop_supply, account, 20)
    office.on("2026-04-15").pay(account)
    office.on("2026-04-20").do(reconnect, account, 20, 3300)
    assert office.on(read_on).read(account, 30).conditions.long_use == earned


@pytest.mark.parametrize(
    ("rebuilt", "read_on", "earned"),
    [(True, "2026-04-04", False), (True, "2026-04-05", True), (False, "2026-04-05", False)],
)
def test_rebuilding_keeps_unbroken_use_but_adds_no_time(office, rebuilt, read_on, earned):
    details = {"customer": Customer(0, "森 修", phone="090-1"), "premises": Premises(0, "みなと市1-1")}
    first = office.open(use_since=day("2021-03-06"), **details)
    office.on("2026-01-20").do(close_contract, first, 5)
    office.pay(first)
    second = office.on("2026-02-19").do(save_application, office.application(meters=(Meter("new"),), **details))
    office.do(accept_application, second, confirmed=True)
    office.do(open_tap, second, {"new": 0}, rebuilt=rebuilt)
    office.pay(second)  # the fee for reopening after short use
    assert office.on(read_on).read(second, 10).conditions.long_use == earned  # 30 days later than 6 March


def test_a_payment_entered_late_gives_the_long_use_discount_back(office):
    account = office.open(use_since=day("2010-01-01"), method="invoice")
    first = office.on("2026-02-04").read(account, 10)
    assert office.on("2026-04-06").read(account, 20).total == 3199
    office.pay(account, first.total, on="2026-02-10")
    assert office.balance(account) == 3166
    office.assert_sound()


@pytest.mark.parametrize(
    ("today", "plan", "basics"),
    [
        ("2024-01-15", "katene-1", ["0.00"] * 6 + ["759.00"]),
        ("2024-01-16", "katene-1", ["759.00"]),
        ("2024-05-28", "katene-3", ["1358.50"] * 12 + ["2717.00"]),
        ("2024-06-01", "katene-3", ["2717.00"]),
    ],
)
def test_campaigns_by_application_date(make_office, today, plan, basics):
    office = make_office("chubu-miraiz", today)
    bills = monthly_bills(office, office.open(plan=plan), len(basics))
    assert [f"{bill.pricing.basic:.2f}" for bill in bills] == basics


def test_a_campaign_is_kept_on_a_change_of_plan(make_office):
    office = make_office("chubu-miraiz", "2024-03-01")
    account = office.open(plan="katene-1")
    office.on("2024-03-20").do(change_plan, account, "katene-3", confirmed=True)
    assert [f"{bill.pricing.basic:.2f}" for bill in monthly_bills(office, account, 2)] == ["379.50", "1358.50"]


def test_a_bill_issued_again_keeps_its_place_in_a_campaign(make_office):
    office = make_office("chubu-miraiz", "2024-01-15")
    account = office.open(plan="katene-1")
    bills = monthly_bills(office, account, 8)
    again = [office.do(cancel_and_reissue, account, bill.id, "宛名の誤り")[0] for bill in bills[5:7]]
    assert [bill.pricing.basic for bill in again] == [0, 759]


def test_no_campaign_for_someone_returning_to_the_same_place(make_office):
    office = make_office("chubu-miraiz", "2024-02-20")
    details = {"customer": Customer(0, "森 修", phone="090-1"), "premises": Premises(0, "みなと市1-1")}
    first = office.open(**details)
    office.on("2024-03-10").do(close_contract, first, 10)
    assert office.account(office.on("2024-04-01").open(**details)).contract.campaign == ""


def test_gas_paid_with_electricity_takes_that_bill_s_day_in_the_next_month(make_office):
    office = make_office("chubu-miraiz")
    (bill,) = monthly_bills(office, office.open(bundle=True, electricity_day=12), 1)
    assert (bill.deadlines.obligation, bill.deadlines.due) == (day("2026-03-12"), day("2026-04-13"))
    assert bill.total == 2804 - 57  # 2% of 2,804, rounded up


def test_a_closing_after_the_month_s_reading_belongs_to_the_next_cycle(make_office):
    office = make_office("gotemba", "2026-09-05")
    account = office.open()
    office.on("2026-10-05").read(account, 10)
    (bill,) = office.on("2026-10-28").do(close_contract, account, 60, confirmed=True)
    assert (bill.period.cycle_month, bill.pricing.table) == ("2026-11", "E")


def test_interest_is_outside_the_tax_and_stays_owed_after_the_principal(make_office):
    office = make_office("gotemba")
    account = office.open()
    office.on("2026-02-04").read(account, 10)
    office.on("2026-04-05").pay(account)  # 30 days after 6 March, on 3,600 − 327
    assert office.balance(account) == 26
    bill = office.on("2026-04-06").read(account, 10, company_delay=True)
    assert (bill.total, bill.tax) == (869 + 26, 79)


def test_a_late_charge_with_no_bill_to_follow_is_asked_for_alone(office):
    account = office.open()
    office.on("2026-02-04").do(close_contract, account, 10)
    office.on("2026-03-02").pay(account)
    assert office.account(account).book.owed == 95
    office.on("2026-12-01").pay(account)
    assert office.balance(account) == 0


def test_a_debit_that_the_company_ran_late_is_on_time(office):
    account = office.open(method="debit")
    office.on("2026-02-04").read(account, 10)
    office.on("2026-03-02").pay(account, excused=True)
    assert office.balance(account) == 0


def test_a_waived_late_charge_stays_waived(office):
    account = office.open()
    office.on("2026-02-04").read(account, 10)
    office.on("2026-03-02").pay(account)
    with refused("reason_needed"):
        office.do(waive_charge, account, office.facts(Charge, account)[-1].id, " ")
    office.do(waive_charge, account, office.facts(Charge, account)[-1].id, "入院のため")
    office.pay(account, 1, on="2026-02-05")
    assert office.balance(account) == -1


def test_a_line_that_is_not_gas_never_leads_to_a_stop_or_a_late_charge(office):
    account = office.open()
    office.do(add_fee, account, "item", 5500, "警報器の修理")
    assert office.on("2026-02-04").read(account, 10).total == 3199 + 5500
    office.pay(account, 3199)
    with refused("not_overdue"):
        office.on("2026-06-01").do(warn, account)
    office.pay(account)
    assert office.balance(account) == 0


def test_a_live_ledger_bills_only_at_the_statutory_rate_and_editions_go_by_the_last_day(make_office):
    office = make_office("asahikawa-ebetsu", mode="live")
    account = office.open()
    with refused("wrong_tax_rate"):
        office.on("2026-02-04").read(account, 10)
    ten_percent = replace(office.terms, tax_rate=Decimal("0.10"))
    with refused("unconfirmed"):
        office.do(save_edition, ten_percent, day("2026-02-04"), assumptions_confirmed=False)
    office.do(save_edition, ten_percent, day("2026-02-04"), assumptions_confirmed=True)
    assert office.on("2026-03-05").read(account, 20).tax == 291
