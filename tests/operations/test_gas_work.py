"""Gas work and requested tests. Amounts are model-computed from asahikawa-ebetsu 11-15 and 別表第2, at 8% tax."""

from decimal import Decimal

import pytest

from desk.model.gas_work import MainsWork, WorkEstimate, WorkLine
from desk.model.money import Charge, Reduction
from desk.model.parties import Customer, Meter, Premises
from desk.operations.arrears.warnings import warn
from desk.operations.metering.readings import exchange_meter
from desk.operations.services.gas_work import (
    apply_for_work,
    cancel_work,
    check_work_payment,
    complete_work,
    estimate_work,
    gas_works_of,
    move_work,
    order_work,
    register_work_applicant,
)
from desk.operations.services.inspections import (
    correct_after_test,
    inspections_of,
    record_inspection,
    request_inspection,
    withdraw_inspection,
)
from desk.rules.gas_work import allowance, price_work
from desk.terms.loading import load_terms
from tests.support.office import day, refused
from tests.support.papers import printed

TERMS = load_terms("asahikawa-ebetsu")


def meters(*pairs):
    return tuple((Decimal(capacity), count) for capacity, count in pairs)


def pipes(metres):
    """2,400 a metre and a tap of 5,800."""
    return WorkEstimate((WorkLine("フレキ管", Decimal(metres), "m", 2400), WorkLine("ガス栓", Decimal(1), "個", 5800)))


def work_tasks(office, account):
    return {kind: str(due) for kind, due in office.tasks(account).items() if kind.startswith("work_")}


@pytest.fixture
def office(make_office):
    return make_office("asahikawa-ebetsu", "2018-04-02")


def estimated(office, account, estimate):
    job = office.do(apply_for_work, account, "ガス栓の増設").id
    office.do(estimate_work, account, job, estimate)
    return job


@pytest.mark.parametrize(
    ("capacity", "borne"),
    [
        ("1.6", 48_750),
        ("2.5", 48_750),
        (4, 78_000),
        (6, 117_000),
        (10, 195_000),
        (16, 312_000),
        (25, 487_500),
        (40, 780_000),
    ],
)
def test_the_allowance_is_that_of_the_table(capacity, borne):
    assert allowance(TERMS.mains, Decimal(capacity)) == borne


@pytest.mark.parametrize(
    ("mains", "contribution", "total"),
    [
        pytest.param(MainsWork(200_000, meters=meters((4, 1))), 122_000, 131_760, id="13(12)1"),
        pytest.param(MainsWork(78_000, meters=meters((4, 1))), 0, 0, id="within the allowance"),
        pytest.param(MainsWork(0, 300_000, 40_000, meters((6, 1))), 143_000, 154_440, id="13(12)2"),
        pytest.param(MainsWork(100_000, 300_000, 40_000, meters(("2.5", 1))), 311_250, 336_150, id="13(12)3"),
        # 500,000 - (2 × 78,000 + 117,000) = 227,000; a third is 75,666, and its tax 6,053.
        pytest.param(MainsWork(500_000, 0, 0, meters((4, 2), (6, 1)), "shared", (1, 3)), 75_666, 81_719, id="13(14)"),
        pytest.param(MainsWork(500_000, 0, 0, meters((4, 2), (6, 1)), "joint"), 227_000, 245_160, id="13(17)"),
        pytest.param(
            MainsWork(2_000_000, 0, 0, meters((4, 11)), "estate", lots=20, built=9), 1_142_000, 1_233_360, id="13(20)"
        ),
        pytest.param(
            MainsWork(2_000_000, 0, 0, meters((4, 6)), "estate", lots=20, special=True),
            1_532_000,
            1_654_560,
            id="13(20) at 30%",
        ),
    ],
)
def test_the_mains_contribution(mains, contribution, total):
    price = price_work(TERMS, WorkEstimate(mains=mains))
    assert (price.contribution, price.total) == (contribution, total)


@pytest.mark.parametrize(
    ("mains", "code"),
    [
        (MainsWork(1, 0, 0, meters((4, 10)), "estate", lots=20), "bad_users"),
        (MainsWork(1, 0, 0, meters((4, 5)), "estate", lots=20, special=True), "bad_users"),
        (MainsWork(1, 0, 0, meters((4, 11)), "estate", lots=20, built=10), "not_an_estate"),
        (MainsWork(1, 0, 0, meters((4, 2)), "shared", (1, 0)), "bad_share"),
        (MainsWork(1, meters=meters((0, 1))), "bad_meters"),
        (MainsWork(-1, meters=meters((4, 1))), "below_zero"),
        (MainsWork(1), "blank"),
    ],
)
def test_mains_outside_the_clause_are_refused(mains, code):
    with refused(code):
        price_work(TERMS, WorkEstimate(mains=mains))


def test_an_entered_allowance_counts_only_where_the_terms_have_no_table():
    estimate = WorkEstimate(mains=MainsWork(200_000, meters=meters((4, 1)), borne=50_000))
    assert price_work(load_terms("ogaki"), estimate).total == 165_000
    assert price_work(TERMS, estimate).allowance == 78_000


def test_the_customers_own_material_is_deducted():
    lines = (
        *pipes("6.5").lines,
        WorkLine("支給材", Decimal(1), "個", -3000),
        WorkLine("材料検査料", Decimal(1), "式", 555),
    )
    price = price_work(TERMS, WorkEstimate(lines))
    assert (price.work, price.tax) == (18_955, 1516)


def test_from_application_to_settlement_with_an_advance(office):
    account = office.open()
    job = office.do(apply_for_work, account, "離れへの配管").id
    assert work_tasks(office, account) == {"work_estimate": "2018-04-02"}

    paper = office.on("2018-04-04").do(estimate_work, account, job, pipes(40))
    for text in ("お見積書", "40m×2,400円", "96,000円", "8,144円", "109,944円"):
        assert text in printed(office, paper)
    assert work_tasks(office, account) == {"work_answer": "2018-05-04"} and office.balance(account) == 0

    paper = office.on("2018-04-10").do(
        order_work, account, job, day("2018-04-20"), day("2018-05-18"), "instalments", 30_000
    )
    assert "30,000円2018年4月19日" in printed(office, paper) and "79,944円2018年5月17日" in printed(office, paper)
    assert sum(charge.tax for charge in office.facts(Charge, account)) == 8144
    assert work_tasks(office, account) == {"work_payment": "2018-04-19"}
    with refused("work_unpaid"):
        office.on("2018-04-19").do(check_work_payment, account, job)
    office.pay(account, 30_000)
    office.do(check_work_payment, account, job)
    assert work_tasks(office, account) == {"work_payment": "2018-05-17"}

    with refused("work_unpaid"):
        office.on("2018-05-17").do(complete_work, account, job, tight=True)
    office.pay(account)
    office.do(check_work_payment, account, job)
    office.do(move_work, account, job, day("2018-05-21"))
    assert work_tasks(office, account) == {"work_finish": "2018-05-21"}
    with refused("not_tight"):
        office.on("2018-05-21").do(complete_work, account, job, tight=False)
    with refused("before_order"):
        office.do(complete_work, account, job, on=day("2018-04-09"), tight=True)

    paper = office.do(complete_work, account, job, pipes(30), tight=True)
    assert "減額した金額25,920円" in printed(office, paper)  # 10 m × 2,400 × 1.08
    assert [(cut.yen, cut.tax) for cut in office.facts(Reduction, account)] == [(25_920, 1920)]
    assert office.balance(account) == -25_920 and not work_tasks(office, account)
    office.assert_sound()


def test_dearer_work_is_asked_for_at_the_settlement(office):
    account = office.open()
    job = estimated(office, account, pipes(10))
    office.do(order_work, account, job, day("2018-04-09"), day("2018-04-10"), "before_start")
    office.pay(account, 32_184)
    office.on("2018-04-10").do(complete_work, account, job, pipes(15), tight=True)
    assert office.balance(account) == 12_960 and work_tasks(office, account) == {"work_payment": "2018-05-30"}
    office.pay(account)
    assert office.do(check_work_payment, account, job).stage == "settled"


@pytest.mark.parametrize(
    ("price", "safety", "allowed"), [(46_297, False, True), (46_298, False, False), (46_298, True, True)]
)
def test_only_small_or_safety_work_is_paid_afterwards(office, price, safety, allowed):
    """46,297 with its tax is 50,000 (14(4), 14(5))."""
    account = office.open()
    job = estimated(office, account, WorkEstimate((WorkLine("工事", Decimal(1), "式", price),)))
    order = (order_work, account, job, day("2018-04-02"), day("2018-04-02"), "after_finish")
    if not allowed:
        with refused("not_small"):
            office.do(*order)
        return
    office.do(*order, safety=safety)
    assert office.balance(account) == 0
    office.do(complete_work, account, job, tight=True)
    assert office.balance(account) == price + 3703


def test_calling_off_costs_something_only_once_the_work_has_begun(office):
    account = office.open()
    job = estimated(office, account, pipes(10))
    office.do(order_work, account, job, day("2018-04-09"), day("2018-04-13"))
    office.pay(account, 32_184)
    with refused("not_begun"):
        office.do(cancel_work, account, job, "お客さまの都合", 10_800)
    paper = office.on("2018-04-10").do(cancel_work, account, job, "お客さまの都合", 10_800, 5000)
    assert office.balance(account) == -16_384
    assert "10,800円800円(8%)" in printed(office, paper) and "5,000円対象外" in printed(office, paper)
    with refused("wrong_stage"):
        office.do(complete_work, account, job, tight=True)
    office.assert_sound()


def test_unpaid_work_neither_takes_the_money_for_gas_nor_leads_to_a_warning(office):
    account = office.open()
    job = estimated(office, account, pipes(40))
    office.do(order_work, account, job, day("2018-04-09"), day("2018-04-13"))
    bill = office.on("2018-05-02").read(account, 20)
    office.on("2018-05-10").pay(account, bill.total)
    assert [(debt.charge.kind, debt.owed) for debt in office.account(account).book.debts] == [("gas_work", 109_944)]
    with refused("not_overdue"):
        office.on("2018-07-10").do(warn, account, "post")


def test_a_builder_needs_no_supply_and_leaves_the_address_free(office):
    site = Premises(0, "みなと市新田12番")
    builder = office.do(register_work_applicant, Customer(0, "見本住建", business=True), site)
    job = estimated(office, builder, WorkEstimate(mains=MainsWork(500_000, 0, 0, meters((4, 3)), "joint")))
    paper = office.do(order_work, builder, job, day("2018-04-09"), day("2018-04-27"))
    assert "見本住建御中" in printed(office, paper) and "287,280円" in printed(office, paper)
    office.pay(builder)
    office.on("2018-04-27").do(complete_work, builder, job, tight=False)
    assert office.tasks(builder) == {} and office.ask(gas_works_of, builder)[0].stage == "settled"
    assert office.account(office.open(premises=site)).status == "active"
    office.assert_sound()


def requested(office, account, **what):
    office.do(request_inspection, account, office.desk.day, 5400, **what)
    return office.ask(inspections_of, account)[-1].id


def test_a_fast_meter_is_tested_free_and_its_bills_are_corrected(office):
    account = office.open()
    for today, index in (
        ("2018-05-02", 50),
        ("2018-06-04", 100),
        ("2018-07-03", 150),
        ("2018-08-02", 200),
        ("2018-09-03", 250),
    ):
        assert office.on(today).read(account, index).total == 12_007  # 1,285.20 + 214.44 × 50
        office.pay(account)
    test = requested(office, account, meter="M001")
    assert office.tasks(account)["inspection"] == day("2018-09-03")
    with refused("test_open"):
        requested(office, account, meter="M001")
    with refused("blank"):
        office.do(record_inspection, account, test, False)
    paper = office.on("2018-09-05").do(record_inspection, account, test, False, Decimal(5))
    assert "当社が負担します" in printed(office, paper) and office.balance(account) == 0
    assert "meter_faulty" in office.tasks(account)
    with refused("meter_in_place"):
        office.do(correct_after_test, account, test)

    office.do(exchange_meter, account, ("M001", 250), (Meter("N1"), 0))
    differences = office.do(correct_after_test, account, test)
    # The three periods from 5 June: 50 × 95/100 = 47 m³, and 1,285.20 + 214.44 × 47 = 11,363.
    assert [(found.after.period.usage, found.yen) for found in differences] == [(47, -644)] * 3
    assert office.balance(account) == -1932 and "meter_faulty" not in office.tasks(account)
    office.assert_sound()


@pytest.mark.parametrize(
    ("what", "passed"), [({"meter": "M001"}, True), ({"equipment": "内管"}, True), ({"equipment": "内管"}, False)]
)
def test_any_other_result_costs_the_fee(office, what, passed):
    account = office.open()
    test = requested(office, account, **what)
    assert office.balance(account) == 0
    office.do(record_inspection, account, test, passed)
    with refused("no_test"):
        office.do(record_inspection, account, test, passed)
    assert office.on("2018-05-02").read(account, 50).total == 12_007 + 5400


def test_a_withdrawn_request_costs_nothing(office):
    account = office.open()
    office.do(withdraw_inspection, account, requested(office, account, meter="M001"), "漏れの修理で解決")
    assert office.balance(account) == 0 and "inspection" not in office.tasks(account)
