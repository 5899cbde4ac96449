"""Clauses of the five shipped terms. Expected values are model-computed from each text."""

from decimal import Decimal

import pytest
from msgspec.structs import replace

from desk.model.parties import Premises
from desk.model.routes import Route
from desk.operations.arrears.evidence import evidence_pdf
from desk.operations.arrears.proceedings import open_proceeding
from desk.operations.arrears.stops import stop_supply
from desk.operations.billing.corrections import cancel_and_reissue, correct_meter_error, correct_reading, restate
from desk.operations.billing.issuing import issue_bills
from desk.operations.billing.run import preview_run
from desk.operations.contracts.closing import close_contract
from desk.operations.metering.readings import record_reading
from desk.operations.metering.routes import set_route
from desk.operations.printing.pdfs import pdf_of
from desk.rules.working import bill_working
from tests.support.office import day, refused
from tests.support.reading_pdf import pdf_text
from tests.support.tariffs import dearer, save


@pytest.mark.parametrize(("method", "due"), [("card", "2026-03-05"), ("slip", "2026-03-27")])
def test_majime_19_3_a_last_bill_is_due_from_its_invoice(make_office, method, due):
    office = make_office("majime", months=4)
    account = office.open(method=method)
    office.on("2026-03-02").do(close_contract, account, 20, day("2026-02-20"), confirmed=True)
    [debt] = office.account(account).book.debts
    assert (debt.deadlines.obligation, debt.due) == (day("2026-02-20"), day(due))


def test_majime_2_1_prices_wait_for_the_next_reading_but_other_rules_do_not(make_office):
    office = make_office("majime", months=5)
    account = office.open(method="card")
    office.on("2026-02-05").read(account, 0)
    save(office, replace(dearer(office.terms), payment=replace(office.terms.payment, card_due_days=7)), "2026-03-01")
    bill = office.on("2026-03-05").read(account, 20)
    assert (bill.total, bill.deadlines.due) == (3_490, day("2026-03-12"))  # 722.84 + 138.38 × 20
    assert "次回から適用" in pdf_text(office.ask(pdf_of, account, bill))
    assert office.on("2026-04-04").read(account, 40).total == 3_690


def test_majime_2_2_a_tax_rate_that_is_no_longer_lawful_does_not_wait(make_office):
    office = make_office("majime", mode="live", months=4)
    account = office.open()
    save(office, replace(office.terms, tax_rate=Decimal("0.10")), "2026-01-20")
    assert office.on("2026-02-03").read(account, 20).tax == 317  # 3,490 ÷ 11


@pytest.mark.parametrize(
    ("today", "due"), [("2026-03-10", "2026-05-20"), ("2026-04-28", "2026-05-20"), ("2026-05-19", "2026-06-18")]
)
@pytest.mark.parametrize("how", ["reissued", "corrected"])
def test_chubu_5_1_a_bill_paid_with_electricity_keeps_its_day_while_there_is_time(make_office, how, today, due):
    office = make_office("chubu-miraiz", today="2026-02-04", months=5)
    account = office.open(bundle=True, electricity_day=20)
    bill = office.on("2026-03-05").read(account, 20)
    assert bill.deadlines.due == day("2026-05-20")
    if how == "reissued":
        [again] = office.on(today).do(cancel_and_reissue, account, bill.id, "宛名")
    else:
        again = office.on(today).do(correct_reading, account, bill.period.id, {"M001": 30}, "読み違い")[0].after
    assert again.deadlines.due == day(due)


@pytest.mark.parametrize("how", ["meter error", "agreed usage"])
@pytest.mark.parametrize("paid", ["before", "after"])
def test_asahikawa_21_1_2_deadlines_run_from_the_agreement(make_office, how, paid):
    office = make_office("asahikawa-ebetsu", months=4)
    account = office.open()
    bill = office.on("2026-02-04").read(account, 100)
    office.on("2026-03-10")
    if paid == "before":
        office.pay(account, 20_584)
        office.pay(account)
    if how == "meter error":
        [difference] = office.do(correct_meter_error, account, "M001", Decimal(10), "器差")
    else:
        [difference] = office.do(correct_reading, account, bill.period.id, {}, "故障", agreed_usage=90)
    asked = difference.after.deadlines
    assert (asked.early_until, asked.due) == (day("2026-04-10"), day("2026-04-30"))
    if paid == "after":
        office.pay(account, 20_584)  # 1,285.20 + 214.44 × 90
    assert office.balance(account) == (0 if paid == "after" else 20_584 - 22_729)
    assert office.on("2026-03-20").do(restate, account, "確認") == []
    office.assert_sound()


def test_asahikawa_21_1_2_so_do_those_of_a_period_that_is_billed_after_the_agreement(make_office):
    office = make_office("asahikawa-ebetsu", months=4)
    account = office.open()
    office.on("2026-02-04").do(record_reading, account, 100, confirmed=True)
    office.on("2026-02-10").do(correct_meter_error, account, "M001", Decimal(10), "器差")
    assert office.do(issue_bills, account)[0].deadlines.early_until == day("2026-03-10")


@pytest.mark.parametrize(("since", "usage"), [("2026-02-07", 90), ("2026-02-20", 95), ("2026-03-05", 99)])
def test_asahikawa_18_9_a_fault_is_corrected_from_the_day_it_is_known_to_have_begun(make_office, since, usage):
    """Of the period's 28 days, 27, 14 or 1 ran 10% fast."""
    office = make_office("asahikawa-ebetsu", months=4)
    account = office.open()
    office.on("2026-02-05").read(account, 100)
    office.on("2026-03-05").read(account, 200)
    [difference] = office.on("2026-03-10").do(correct_meter_error, account, "M001", Decimal(10), "器差", day(since))
    assert difference.after.period.usage == usage


@pytest.mark.parametrize(("route_day", "charge"), [(5, 14_698), (30, 16_790)])
def test_gotemba_3_4_a_short_stay_after_the_reading_day_is_of_the_next_month(make_office, route_day, charge):
    office = make_office("gotemba", today="2026-10-08", months=3)
    office.do(set_route, Route("01", route_day))
    account = office.open(premises=Premises(0, "みなと市本町1-1", route="01"))
    office.on("2026-10-30").do(close_contract, account, 60, confirmed=True)
    assert office.balance(account) == charge  # 5,258.65 + 157.33 × 60, or 1,072.50 + 261.97 × 60
    assert office.do(restate, account, "確認") == []


def test_ogaki_supplement_3_an_edition_with_less_than_ten_days_notice_is_queried(office):
    office.open()
    for effective in ("2026-01-05", "2026-01-06", "2026-01-14"):
        with refused("edition_doubt"):
            save(office, dearer(office.terms), effective)
    save(office, dearer(office.terms), "2026-01-15")
    save(office, dearer(office.terms), "2026-01-06", confirmed=True)


@pytest.mark.parametrize(
    ("billed", "early_until", "counted"),
    [("2026-02-14", "2026-02-24", 0), ("2026-02-16", "2026-03-09", 1), ("2026-04-01", "2026-04-21", 1)],
)
def test_a_bill_that_leaves_under_ten_days_to_pay_counts_from_its_issue(office, billed, early_until, counted):
    account = office.open()
    office.on("2026-02-04").do(record_reading, account, 30)
    assert preview_run(office.on(billed).desk).issued_late == counted
    assert office.do(issue_bills, account)[0].deadlines.early_until == day(early_until)


@pytest.mark.parametrize(("terms", "clause"), [("asahikawa-ebetsu", "第34条(1)"), ("chubu-miraiz", "第12条")])
def test_a_stop_for_danger_cites_the_clause_that_allows_it(make_office, terms, clause):
    office = make_office(terms, months=2)
    account = office.open()
    case = office.on("2026-01-20").do(open_proceeding, account, "stop", "danger", "漏えい").id
    office.do(stop_supply, account, 3, confirmed=True, proceeding=case)
    text = pdf_text(office.ask(evidence_pdf, account))
    assert text.count(clause) == 2 and "第35条" not in text  # in the record, and in the notice behind it


def test_gotemba_6_is_not_cited_for_an_agreed_usage(make_office):
    office = make_office("gotemba", months=3)
    account = office.open()
    bill = office.on("2026-02-04").read(account, 5, agreed_usage=20)
    assert bill_working(office.terms, bill)[0].clause == ""
