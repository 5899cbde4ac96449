"""Named discounts, contracted quantities, districts and the bill's further lines, on a ledger."""

from decimal import Decimal

import pytest

from desk.model.billing import Bill, Conditions
from desk.model.company import DistrictPrices, MonthPrices
from desk.model.contract import Contracted, HeldOption
from desk.model.parties import Meter
from desk.operations.billing.corrections import cancel_and_reissue, correct_meter, correct_reading, restate
from desk.operations.billing.estimates import compare_discounts, estimate, notice_with_reckoner
from desk.operations.billing.issuing import issue_bills
from desk.operations.billing.month_correction import correct_month
from desk.operations.billing.monthly_items import set_monthly_item
from desk.operations.billing.prices import missing_prices, set_prices, uncorrected
from desk.operations.contracts.applications import accept_application, save_application
from desk.operations.contracts.closing import close_contract
from desk.operations.contracts.discounts import set_discounts
from desk.operations.contracts.plan_changes import change_plan
from desk.operations.contracts.plan_comparison import compare_plans
from desk.operations.contracts.succession import move_within_area
from desk.operations.metering.readings import exchange_meter, record_missed_reading, record_reading
from desk.operations.office.timeline import timeline
from desk.operations.printing.pdfs import pdf_of
from tests.support.contracts import printed
from tests.support.office import day, refused
from tests.support.reading_pdf import pdf_text
from tests.support.tariffs import INDUSTRY, SIZED, own_terms

READINGS = ("2026-02-04", "2026-03-06", "2026-04-05", "2026-05-05")


@pytest.fixture
def office(make_office):
    return make_office(own_terms(INDUSTRY + SIZED), months=7)


def paper(office, account, bill):
    return pdf_text(office.ask(pdf_of, account, bill))


def price_the_hill(office, month, adjustment=0):
    own = DistrictPrices("hill", adjustment=Decimal(adjustment))
    office.do(set_prices, MonthPrices(month, adjustment=Decimal(0), districts=(own,)))


def test_a_discount_is_taken_up_given_up_and_explained(office):
    account = office.open()
    assert office.on(READINGS[0]).read(account, 30).total == 5_700
    letter, _ = office.on("2026-02-10").do(set_discounts, account, ["dryer"])
    assert "乾燥機割引" in printed(office, letter) and "上限400円" in printed(office, letter)
    bill = office.on(READINGS[1]).read(account, 60)
    assert bill.total == 5_415 and "5,700円×5%" in paper(office, account, bill)
    with refused("options_exclude"):
        office.do(set_discounts, account, ["dryer", "power"])
    office.do(set_discounts, account, ["power"])
    assert office.on(READINGS[2]).read(account, 90).total == 5_614  # 1.5%, rounded up
    assert office.do(restate, account, "確認") == []
    told = [event.detail.split("　")[0] for event in office.ask(timeline, account) if event.what == "割引"]
    assert told == ["なし → 乾燥機割引", "乾燥機割引 → 電気セット割"]
    office.assert_sound()


def test_a_discount_that_was_missed_corrects_the_bills_since(office):
    account = office.open()
    for at, read_on in enumerate(READINGS[:3], 1):
        office.on(read_on).read(account, 30 * at)
    with refused("reason_needed"):
        office.do(set_discounts, account, ["family"], day("2026-03-01"))
    _, differences = office.do(set_discounts, account, ["family"], day("2026-03-01"), reason="登録漏れ")
    assert [one.yen for one in differences] == [-99]  # 3.30 × 30 in March; April is out of its season
    assert office.balance(account) == 3 * 5_700 - 99


def test_a_discount_for_two_bills_ends_by_itself_and_a_reissued_bill_keeps_its_place(office):
    account = office.open(options=(HeldOption("welcome"),))
    bills = [office.on(read_on).read(account, 30 * at) for at, read_on in enumerate(READINGS[:3], 1)]
    assert [bill.total for bill in bills] == [5_200, 5_200, 5_700]
    assert [office.do(cancel_and_reissue, account, bill.id, "宛名")[0].total for bill in bills[::-2]] == [5_700, 5_200]
    office.do(set_discounts, account, [])
    office.on("2026-04-20").do(set_discounts, account, ["welcome"])
    assert office.on(READINGS[3]).read(account, 120).total == 5_700
    office.assert_sound()


def test_a_change_of_plan_states_its_quantities_and_leaves_behind_a_discount_that_does_not_fit(office):
    account = office.open(options=(HeldOption("dryer"),))
    with refused("no_quantity"):
        office.do(change_plan, account, "industry")
    letter = office.do(change_plan, account, "industry", quantities={"day": 100, "night": 50})
    assert "割引乾燥機割引なし" in printed(office, letter)
    assert office.on(READINGS[0]).read(account, 30).total == 5_415
    assert office.on(READINGS[1]).read(account, 130).total == 31_450  # 20,000 + 1,250 + 200 + 10,000
    office.do(set_discounts, account, ["dryer"], quantities={"day": 200})
    assert office.on(READINGS[2]).read(account, 230).total == 32_700
    assert office.do(restate, account, "確認") == []


def test_an_application_is_checked_against_its_plan(office):
    with refused("option_not_for_plan"):
        office.open(plan="estate", options=(HeldOption("dryer"),))
    with refused("no_quantity"):
        office.open(plan="industry", quantities=(Contracted("day", 1),))
    with refused("plan_objection"):
        office.do(change_plan, office.open(), "estate")


def test_a_move_to_the_estate_takes_its_plan_and_only_the_discounts_that_travel(office):
    price_the_hill(office, "2026-01")
    left = office.open("前野 太郎", plan="estate")
    office.on("2026-01-20").do(close_contract, left, 1, confirmed=True)
    home, visit = office.account(left).premises, (day("2026-01-22"), "morning")
    with refused("plan_objection"):
        office.do(accept_application, office.do(save_application, office.application("別所 花", premises=home)))
    account = office.open(options=tuple(map(HeldOption, ("dryer", "paperless", "welcome"))))
    office.do(move_within_area, account, home, (), visit, visit, confirmed=True)
    moved = office.ask(lambda work: work.accounts_with("premises", home.id))[-1].contract
    assert (moved.plan, moved.options) == ("estate", (HeldOption("paperless"),))


def test_the_basic_charge_follows_the_meter_that_was_in_place(office):
    account = office.open(plan="sized", meters=(Meter("S", capacity=Decimal("2.5")),))
    office.on(READINGS[0]).do(record_reading, account, 10)
    office.do(exchange_meter, account, ("S", 10), (Meter("L", capacity=Decimal(6)), 0))
    assert office.do(issue_bills, account)[0].total == 2_600
    assert office.on(READINGS[1]).read(account, 10).total == 2_800
    assert [one.yen for one in office.do(correct_meter, account, Meter("L", capacity=Decimal(2)), "銘板")] == [-200]


def test_discounts_are_compared_in_an_estimate_and_over_an_accounts_year(office):
    savings = office.ask(compare_discounts, "2026-01", 30, Conditions("general", options=("dryer",)))
    assert {one.option: (one.charge, one.saves) for one in savings} == {
        "dryer": (5_415, 285),
        "power": (5_614, -199),  # in place of the dryer's
        "paperless": (5_305, 110),
        "family": (5_320, 95),  # 5,601 less 281
        "welcome": (4_915, 500),
    }
    account = office.open()
    for at, read_on in enumerate(READINGS[:3], 1):
        office.on(read_on).read(account, 30 * at)
    costs = {one.option or one.plan: one.yen for one in office.ask(compare_plans, account)}
    assert (costs["general"], costs["dryer"], costs["welcome"]) == (17_100, 16_245, 16_100) and "estate" not in costs


def test_tenths_run_through_an_estimate_a_correction_and_the_papers(office):
    account = office.open(plan="estate", index=Decimal("100.2"))
    office.on(READINGS[0]).do(record_reading, account, Decimal("111.9"))
    assert office.ask(missing_prices, "2026-02") == ["hill"]
    with refused("no_price"):
        office.do(issue_bills, account)
    for month in ("2026-02", "2026-03", "2026-04"):
        price_the_hill(office, month)
    assert office.ask(uncorrected, "2026-02") == []
    [first] = office.do(issue_bills, account)
    assert first.total == 6_863  # 1,357.50 + 470.64 × 11.7
    office.on(READINGS[1]).do(record_missed_reading, account)
    office.do(issue_bills, account)
    last = office.on(READINGS[2]).read(account, Decimal("118.4"))
    assert [bill.period.usage for bill in office.facts(Bill, account) if bill.corrects] == [Decimal("3.2")]
    assert (last.period.usage, last.total) == (Decimal("3.3"), 2_734)  # 1,000 + 525.64 × 3.3
    assert all(text in paper(office, account, last) for text in ("525.64円×3.3㎥", "丘の上団地", "11.7"))
    office.do(correct_reading, account, last.period.id, {"M001": Decimal("118.5")}, "読み違い")
    assert office.balance(account) == 6_863 + 2 * 2_734
    price_the_hill(office, "2026-02", 10)
    assert correct_month(office.desk, "2026-02", "単価").yen == 117
    assert office.ask(estimate, "2026-03", Decimal("6.5"), Conditions("estate"))[0] == 4_416
    notice = printed(office, office.ask(notice_with_reckoner, "2026-03", Conditions("estate")))
    assert "供給地区:丘の上団地" in notice and "6.5㎥4,416" in notice
    office.assert_sound()


def test_a_bill_carries_the_lines_that_the_company_asks_for(make_office):
    lines = 'bill = { next_unit_price = true, debit_receipt = true, note = "<b>ガス展</b>は11月です" }'
    office = make_office(own_terms(top=f"{lines}\nwheeling = [{{ basic = 400, unit = 50.5 }}]"), months=4)
    office.do(set_prices, MonthPrices("2026-03", adjustment=Decimal("1.234")))
    account = office.open()
    first = office.on(READINGS[0]).read(account, 30)
    office.on("2026-02-20").pay(account, channel="debit")
    second = office.on(READINGS[1]).read(account, 60)
    assert all(text in paper(office, account, first) for text in ("相当額は1,915円", "145.754円", "<b>ガス展</b>"))
    assert "口座振替済領収証:2026年2月20日(金)に5,700円" in paper(office, account, second)
    assert (first.debits, second.next_unit_price) == ((), None)  # April's prices are not known yet
    office.assert_sound()


def test_a_monthly_line_ends_with_its_last_month(office):
    account = office.open()
    office.do(set_monthly_item, account, "警報器", 330, "2026-02")
    assert [office.on(read_on).read(account, 30 * at).total for at, read_on in enumerate(READINGS[:2], 1)] == [
        6_030,
        5_700,
    ]
