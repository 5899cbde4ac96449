"""Money and crews' reports that reach the office in an awkward order. The calendar is in tests.support.arrears."""

import pytest

from desk.model.arrears import Reconnected, StopFoundWrong
from desk.model.audit import Actor
from desk.model.money import Payment
from desk.model.parties import Customer
from desk.operations.arrears.crew import morning_check, order_reconnection, order_stop
from desk.operations.arrears.evidence import Evidence, evidence_pdf
from desk.operations.arrears.protections import make_promise, set_care_flag
from desk.operations.arrears.stops import pay_for_reconnection, reconnect, stop_supply
from desk.operations.arrears.warnings import (
    confirm_warning_sent,
    place_hold,
    prepare_reminder,
    record_returned_letter,
    warn,
)
from desk.operations.billing.corrections import cancel_and_reissue
from desk.operations.collecting.statements import import_statement
from desk.operations.collecting.transfers import place_sure_matches
from desk.operations.contracts.succession import change_name
from desk.operations.money.payments import reverse_payment
from desk.rules.reconnection import reconnection_price
from tests.support.arrears import BILL, FEE, LATE, STOP_DAY, crew_out, debtor, stopped, to_do
from tests.support.collecting import statement_of
from tests.support.office import day, refused
from tests.support.papers import printed
from tests.support.reading_pdf import pdf_text

STOP_BILL = BILL + 275  # 20 m³ again, with the slip surcharge; due on Monday 06-08


def needed(office, account):
    return office.ask(lambda work: reconnection_price(work.account(account), work.terms, work.today).needed)


def first_bill(office, account):
    return office.account(account).book.debts[0].id


def test_the_quoted_amount_sent_by_bank_is_all_that_reconnection_needs(office, tmp_path):
    account = stopped(office)
    import_statement(office.on("2026-06-09").desk, statement_of(tmp_path / "b.csv", ("2026/6/5", 8853, "ﾔﾏﾀﾞ ﾊﾅｺ")))
    place_sure_matches(office.desk)
    assert needed(office, account) == 0  # though the next bill has fallen due since
    office.do(reconnect, account, 40)
    assert office.balance(account) == STOP_BILL + LATE
    office.assert_sound()


def test_less_than_the_quoted_amount_brings_no_fee(office):
    account = stopped(office)
    office.pay(account, BILL + FEE - 1, for_reconnection=True)
    assert not office.account(account).arrears.cleared and needed(office, account) == FEE


def test_reversing_the_money_for_a_reconnection_takes_back_the_fee_and_the_task(office):
    account = stopped(office)
    office.do(pay_for_reconnection, account, BILL + FEE)
    office.do(reverse_payment, account, office.facts(Payment, account)[-1].id, "別のお客さま")
    assert to_do(office) == {} and office.balance(account) == BILL + STOP_BILL
    assert needed(office.on("2026-06-08"), account) == BILL + STOP_BILL + FEE
    office.assert_sound()


@pytest.mark.parametrize("meanwhile", ["payment", "hold", "care"])
def test_fridays_stop_is_recorded_on_monday_whatever_happened_since(office, meanwhile):
    account = crew_out(office)
    office.on("2026-04-20")
    if meanwhile == "payment":
        office.pay(account)
    else:
        office.do(*((place_hold, account, "illness") if meanwhile == "hold" else (set_care_flag, account, "medical")))
    assert to_do(office) == {"crew_result": 1}
    office.desk.actor = Actor("窓口", "clerk")
    with refused({"payment": "not_overdue", "hold": "on_hold", "care": "manager_only"}[meanwhile]):
        office.do(stop_supply, account, 40, confirmed=True)
    stop = office.do(stop_supply, account, 40, confirmed=True, on=STOP_DAY).stop
    assert (stop.on, office.facts(StopFoundWrong, account)) == (STOP_DAY, [])
    assert to_do(office) == ({"reconnection": 1} if meanwhile == "payment" else {})
    office.assert_sound()


@pytest.mark.parametrize("paid_on", ["2026-04-16", "2026-04-17"])
def test_money_paid_by_the_day_of_the_visit_still_withdraws_the_order(office, paid_on):
    account = crew_out(office)
    office.on("2026-04-20").pay(account, on=paid_on)
    assert to_do(office) == {"order_withdrawn": 1}
    with refused("backdated"):
        office.do(stop_supply, account, 40, confirmed=True, on=STOP_DAY)


def test_a_reconnection_reported_late_has_its_own_day_and_price(office):
    account = stopped(office)
    office.on("2026-06-05").do(order_reconnection, account, day("2026-06-05"))
    office.do(morning_check)
    office.on("2026-06-08")
    with refused("backdated"):
        office.do(reconnect, account, 40, BILL + FEE, "door", on=day("2026-06-04"))
    slip, _ = office.do(reconnect, account, 40, BILL + FEE, "door", on=day("2026-06-05"))
    assert "2026年6月5日" in printed(office, slip)
    assert office.facts(Reconnected, account)[0].on == office.account(account).metering.start == day("2026-06-05")
    assert office.account(account).book.owed == STOP_BILL
    office.assert_sound()


def test_a_promise_follows_a_reissued_bill(office):
    account = debtor(office)
    office.do(make_promise, account, [(day("2026-06-01"), 3000), (day("2026-06-30"), BILL - 3000)])
    office.pay(account, 3000)
    office.do(cancel_and_reissue, account, first_bill(office, account), "指針の誤り", {"M001": 30})
    with refused("promised"):
        office.on("2026-06-30").do(warn, account)
    assert office.on("2026-07-01").do(warn, account)[0].yen == 7522 - 3000  # 1,615.90 + 196.90 × 30


def test_reissuing_one_promised_bill_does_not_count_as_paying_it(office):
    account = debtor(office)
    office.on("2026-03-04").read(account, 40)
    office.on("2026-04-01").do(make_promise, account, [(day("2026-04-30"), BILL), (day("2026-06-30"), BILL)])
    office.do(cancel_and_reissue, account, first_bill(office, account), "宛名の誤り")
    assert office.on("2026-05-01").do(warn, account)[0].level == 1


def test_the_evidence_names_who_was_stopped_and_why_the_stop_counts_as_wrong(office):
    account = stopped(office)
    office.do(cancel_and_reissue, account, first_bill(office, account), "宛名の誤り")
    office.do(change_name, account, Customer(0, "鈴木 次郎"), "相続")
    text = pdf_text(office.ask(evidence_pdf, account))
    assert "対象の請求が取り消された" in text and "支払われていた" not in text and "鈴木" not in text


def test_the_evidence_says_so_when_the_payment_that_faulted_a_stop_was_reversed(office):
    account = stopped(office)
    payment = office.pay(account, BILL, on="2026-04-15")
    assert "停止日より前に支払われていた" in pdf_text(office.ask(evidence_pdf, account))
    office.do(reverse_payment, account, payment.id, "別のお客さま")
    assert "その入金は後に取り消された" in pdf_text(office.ask(evidence_pdf, account))


def test_bill_and_fee_paid_before_the_crews_report_are_not_asked_for_again(office):
    account = crew_out(office)
    office.on("2026-04-20").pay(account, BILL + FEE)
    office.do(stop_supply, account, 40, confirmed=True, on=STOP_DAY)
    assert (needed(office, account), office.account(account).book.owed) == (0, STOP_BILL + LATE)
    assert (
        "5,553円" in dict(office.ask(lambda work: Evidence(work, account).report()).blocks[0].items)["停止時の未払額"]
    )
    office.assert_sound()


def test_a_reminder_that_comes_back_recalls_the_crew(office):
    account = debtor(office)
    reminder, _ = office.do(prepare_reminder, account)
    office.do(confirm_warning_sent, account)
    for today in ("2026-04-01", "2026-04-10"):
        office.on(today).do(warn, account)
    office.do(order_stop, account, STOP_DAY)
    office.do(record_returned_letter, account, reminder.id)
    assert "order_withdrawn" in office.tasks(account)
