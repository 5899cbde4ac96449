"""Correcting the past. 10 m³ on the ogaki table costs 3,199 yen, 20 m³ 5,553 and 30 m³ 7,522."""

from datetime import timedelta
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec.structs import replace

from desk.base.refusal import Refusal
from desk.model.billing import Bill
from desk.model.company import Company, MonthPrices
from desk.model.document import Paper
from desk.model.money import Payment
from desk.operations.arrears.warnings import warn
from desk.operations.billing.bills import bills_of_month
from desk.operations.billing.corrections import cancel_and_reissue, correct_reading, restate
from desk.operations.billing.editions import save_edition
from desk.operations.billing.issuing import issue_bills
from desk.operations.billing.month_correction import correct_month
from desk.operations.billing.prices import set_prices
from desk.operations.contracts.plan_changes import correct_plan
from desk.operations.metering.readings import record_missed_reading
from desk.operations.money.payments import record_payment, reverse_payment
from desk.operations.office.company import set_company
from desk.operations.printing.bill_sheets import bill_sheet
from desk.operations.printing.pdfs import note_printed, pdf_of
from desk.rules.account import standing_bills
from desk.store.sqlite import IN_MEMORY
from desk.terms.loading import shipped_ids
from desk.terms.schema import Plan, PriceTable
from tests.support.office import Office, day, refused
from tests.support.reading_pdf import pdf_text


@pytest.fixture
def account(office):
    yield office.open(method="invoice")
    office.assert_sound()


def test_a_wrong_reading_changes_both_periods_once(office, account):
    first = office.on("2026-02-04").read(account, 30)
    office.on("2026-03-05").read(account, 40)
    correct = (correct_reading, account, first.period.id, {"M001": 20}, "読み違い")
    assert [found.yen for found in office.do(*correct)] == [5553 - 7522, 5553 - 3199]
    assert office.balance(account) == 2 * 5553
    version = office.account(account).version
    assert office.do(*correct) == [] and office.account(account).version == version
    assert [bill.total for _, bill in office.ask(lambda work: list(bills_of_month(work, "2026-02")))] == [5553]


@pytest.mark.parametrize(
    ("wrong", "right", "usages"), [(50, 100, [30, 30, 40]), (100, 50, [30, 10, 10]), (50, 41, [30, 5, 6])]
)
def test_correcting_the_reading_after_an_estimate_settles_the_estimate_again(office, wrong, right, usages):
    account = office.open(method="invoice")
    office.on("2026-02-04").read(account, 30)
    office.on("2026-03-05").do(record_missed_reading, account)
    office.do(issue_bills, account)
    last = office.on("2026-04-04").read(account, wrong)
    office.do(correct_reading, account, last.period.id, {"M001": right}, "読み違い")
    bills = standing_bills(office.ask(lambda work: work.history(account))).values()
    assert [bill.period.usage for bill in bills] == usages
    assert office.do(restate, account, "確認") == []
    office.assert_sound()


def test_a_long_period_found_to_be_the_company_s_doing_is_no_longer_prorated(make_office):
    office = make_office("asahikawa-ebetsu")
    account = office.open()
    bill = office.on("2026-02-09").read(account, 0)
    (found,) = office.do(correct_reading, account, bill.period.id, {}, "検針の遅れ", company_delay=True)
    assert (found.before.total, found.after.total) == (1080, 900)  # 900.72 × 36 / 30


def test_a_correction_that_would_make_a_later_reading_lower_is_refused(office, account):
    first = office.on("2026-02-04").read(account, 30)
    office.on("2026-03-05").read(account, 40)
    with refused("lower_index"):
        office.do(correct_reading, account, first.period.id, {"M001": 41}, "読み違い")


def test_a_credit_note_states_the_reduction_and_its_tax(office, account):
    first = office.on("2026-02-04").read(account, 30)
    office.do(correct_reading, account, first.period.id, {"M001": 10}, "読み違い")
    note = pdf_text(office.ask(pdf_of, account, office.facts(Paper, account)[-1]))
    for printed in ("適格返還請求書", "4,323円", "-393円", "読み違い", "T7123456789012"):
        assert printed in note
    assert "3,199" in pdf_text(office.ask(pdf_of, account, office.facts(Bill, account)[-1]))


def test_what_a_correction_adds_is_not_overdue_until_its_own_due_date(office, account):
    first = office.on("2026-02-04").read(account, 10)
    office.pay(account)
    office.on("2026-06-01").do(correct_reading, account, first.period.id, {"M001": 30}, "読み違い")
    with refused("not_overdue"):
        office.do(warn, account)
    office.pay(account)
    assert office.balance(account) == 0
    office.do(correct_reading, account, first.period.id, {"M001": 5}, "再確認")
    assert office.balance(account) == 2022 - 7522


def test_a_payment_entered_late_reverses_the_late_charge_even_off_a_later_bill(office, account):
    office.on("2026-02-04").read(account, 10)
    office.on("2026-03-02").pay(account)
    assert office.on("2026-03-05").read(account, 20).total == 3199 + 95
    office.pay(account, 3199, on="2026-02-24")
    assert office.balance(account) == 0


def test_reversing_a_payment_brings_the_debt_back_and_takes_its_late_charge_away(office, account):
    office.on("2026-02-04").read(account, 10)
    payment = office.on("2026-03-02").pay(account)
    office.do(reverse_payment, account, payment.id, "別人の入金")
    assert office.balance(account) == 3199
    with refused("no_payment"):
        office.do(reverse_payment, account, payment.id, "もう一度")


def test_a_reissued_bill_keeps_its_payment_and_what_it_carried(office, account):
    office.on("2026-02-04").read(account, 10)
    office.on("2026-03-02").pay(account)
    wrong = office.on("2026-03-05").read(account, 40)
    office.pay(account)
    (right,) = office.on("2026-06-01").do(cancel_and_reissue, account, wrong.id, "読み違い", {"M001": 30})
    assert (right.total, right.credit_used, right.revision) == (5553 + 95, 5553 + 95, 1)
    assert office.balance(account) == 5553 - 7522
    with refused("no_bill"):
        office.do(cancel_and_reissue, account, wrong.id, "もう一度")


def test_a_wrong_monthly_price_is_queried_and_can_be_corrected_everywhere_once(office, account):
    accounts = [account, office.open(method="invoice")]
    office.do(set_prices, MonthPrices("2026-01", Decimal(96530), Decimal(97080)))
    mistyped = MonthPrices("2026-02", Decimal(9653), Decimal(97080))
    with refused("unusual_price"):
        office.do(set_prices, mistyped)
    office.do(set_prices, mistyped, confirmed=True)
    for each in accounts:
        office.on("2026-02-04").read(each, 10)
    office.do(set_prices, replace(mistyped, lng=Decimal(96530)))
    assert correct_month(office.desk, "2026-02", "入力誤り", preview=True).bills == 2
    assert correct_month(office.desk, "2026-02", "入力誤り").bills == 2
    assert [office.balance(each) for each in accounts] == [3321, 3321]  # average 96,960 gives +12.11
    assert correct_month(office.desk, "2026-02", "入力誤り").bills == 0


def test_ineligible_use_is_rebilled_at_a_general_tariff_that_the_company_enters(make_office):
    office = make_office("gotemba")
    account = office.open()
    office.on("2026-02-04").read(account, 100)
    office.on("2026-03-05").read(account, 200)
    general = Plan((PriceTable(Decimal(1000), Decimal(260)),))
    office.do(
        save_edition,
        replace(office.terms, plans=office.terms.plans | {"general": general}),
        day("2026-03-01"),
        assumptions_confirmed=True,
    )
    correct = (correct_plan, account, "general", day("2026-02-20"), "暖房機器の撤去")
    assert [found.yen for found in office.do(*correct)] == [27000 - 20991]
    assert office.do(*correct) == []
    assert office.on("2026-04-04").read(account, 210).pricing.charge == 3600


def test_an_old_bill_keeps_its_edition_and_its_paper(office, account):
    bill = office.on("2026-02-04").read(account, 10)
    before = office.ask(pdf_of, account, bill)
    dearer = {"standard": Plan((PriceTable(Decimal(2000), Decimal(300)),))}
    office.do(save_edition, replace(office.terms, plans=dearer), day("2026-01-01"), assumptions_confirmed=True)
    office.do(set_company, Company("新しい社名"))
    assert office.do(restate, account, "確認") == []
    assert office.ask(pdf_of, account, bill) == before
    office.do(note_printed, [bill])
    assert "再発行" in pdf_text(office.ask(pdf_of, account, bill))
    assert office.on("2026-03-05").read(account, 20).pricing.charge == 5000


PAYMENTS = st.lists(st.tuples(st.integers(0, 170), st.integers(1, 9000)), min_size=2, max_size=6)


@settings(max_examples=30)
@given(terms=st.sampled_from(shipped_ids()), payments=PAYMENTS, data=st.data())
def test_the_order_in_which_dated_payments_are_entered_does_not_matter(terms, payments, data):
    office = Office(IN_MEMORY, terms, months=9)
    accounts = office.open(), office.open()
    for month in (2, 3, 4):
        for account in accounts:
            office.on(f"2026-0{month}-04").read(account, 11 * month)
    office.on("2026-08-01")
    for account, entered in zip(accounts, (sorted(payments), data.draw(st.permutations(payments))), strict=True):
        for offset, yen in entered:
            office.pay(account, yen, day("2026-02-04") + timedelta(offset))
    assert office.balance(accounts[0]) == office.balance(accounts[1])
    office.assert_sound()


STEPS = st.lists(
    st.tuples(
        st.sampled_from(["read", "read", "miss", "pay", "pay", "reverse", "correct", "reissue"]),
        st.integers(0, 40),
        st.integers(1, 60),
    ),
    min_size=5,
    max_size=16,
)


@settings(max_examples=40)
@given(terms=st.sampled_from(shipped_ids()), method=st.sampled_from(["slip", "debit"]), steps=STEPS)
def test_the_ledger_always_balances_and_each_bill_s_lines_add_up(terms, method, steps):
    office = Office(IN_MEMORY, terms)
    account = office.open(method=method)
    for step, days, number in steps:
        office.on(office.desk.day + timedelta(days))
        try:
            _take(office, account, step, number)
        except Refusal as refusal:
            assert refusal.code in ("already_read", "lower_index", "no_payment", "before_contract")
    office.assert_sound()
    assert office.do(restate, account, "確認") == []
    state = office.account(account)
    assert not (state.book.credit and state.book.owed)
    for bill in office.facts(Bill, account):
        sheet = office.ask(bill_sheet, state.number, bill)
        assert sum(line.amount or 0 for line in sheet.lines) == sum(tax.gross for tax in sheet.taxes) == bill.total


def _take(office, account, step, number):
    bills = list(standing_bills(office.ask(lambda work: work.history(account))).values())
    payments = office.facts(Payment, account)
    if step == "read":
        office.read(account, office.account(account).metering.meters[0].index + number)
    elif step == "miss":
        office.do(record_missed_reading, account)
        office.do(issue_bills, account)
    elif step == "pay":
        office.do(record_payment, account, number * 300, office.desk.day - timedelta(number % 3 * 20))
    elif step == "reverse" and payments:
        office.do(reverse_payment, account, payments[number % len(payments)].id, "誤り")
    elif step == "correct" and bills:
        period = bills[number % len(bills)].period
        office.do(correct_reading, account, period.id, {"M001": period.meters[0].previous + number}, "誤り")
        assert office.do(restate, account, "確認") == []
    elif step == "reissue" and bills:
        office.do(cancel_and_reissue, account, bills[number % len(bills)].id, "誤り")
