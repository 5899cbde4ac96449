"""Putting right a plan, a contract maximum, a meter's details, and a reading that two contracts share."""

from decimal import Decimal

import pytest
from msgspec.structs import replace

from desk.model.metering import Reading
from desk.model.parties import Meter, Premises
from desk.operations.billing.corrections import correct_meter, correct_reading
from desk.operations.billing.editions import save_edition
from desk.operations.billing.issuing import issue_bills
from desk.operations.contracts.applications import withdraw_application
from desk.operations.contracts.closing import close_contract
from desk.operations.contracts.plan_changes import change_plan, correct_plan
from desk.operations.contracts.succession import hand_over, move_within_area
from desk.operations.contracts.term import term_of
from desk.operations.metering.readings import record_reading
from desk.terms.schema import Plan, PriceTable
from tests.support.contracts import accepted
from tests.support.office import day, refused


@pytest.mark.parametrize("from_the_leaver", [True, False])
def test_a_handover_reading_is_corrected_on_both_contracts(office, from_the_leaver):
    leaver = office.open()
    comer = accepted(office, premises=office.account(leaver).premises, meters=office.account(leaver).meters)
    office.on("2026-02-04").do(hand_over, leaver, 40, confirmed=True)
    office.on("2026-03-05").read(comer, 70)
    account, at = (leaver, -1) if from_the_leaver else (comer, 0)
    correct = (correct_reading, account, office.facts(Reading, account)[at].id, {"M001": 30}, "誤読")
    assert len(office.do(*correct)) == 2 and office.do(*correct) == []
    assert (office.balance(leaver), office.balance(comer)) == (7522, 9491)  # 1,615.90 + 196.90 × 30, and × 40
    office.assert_sound()


def test_a_mistyped_contract_maximum_is_rebilled_without_a_settlement(make_office):
    office = make_office("chubu-miraiz")
    account = office.open(plan="biziene-3", contract_max=100)
    office.on("2026-02-04").read(account, 600)
    term = office.ask(term_of, account)
    office.do(correct_plan, account, "biziene-3", day("2026-01-05"), "入力誤り", 10)
    assert office.balance(account) == 100834  # 30,555.56 + 1,171.30 × 10 + 97.61 × 600
    assert office.on("2026-03-05").read(account, 1200).total == 100834
    assert office.ask(term_of, account) == term


def test_rebilling_waits_until_a_waiting_change_of_plan_is_withdrawn(make_office):
    office = make_office("chubu-miraiz")
    account = office.open(plan="katene-3")
    office.on("2026-02-04").read(account, 20)
    office.on("2026-02-10").do(change_plan, account, "katene-2")
    with refused("change_waiting"):
        office.do(correct_plan, account, "katene-1", day("2026-01-05"), "誤り")


def test_a_general_tariff_ends_the_term_and_bills_a_period_read_before_it_was_entered(make_office):
    office = make_office("gotemba")
    account = office.open()
    office.on("2026-02-04").do(record_reading, account, 60, confirmed=True)
    plans = office.terms.plans | {"general": Plan((PriceTable(Decimal(1000), Decimal(300)),))}
    office.on("2026-02-06").do(
        save_edition, replace(office.terms, plans=plans), day("2026-02-06"), assumptions_confirmed=True
    )
    office.do(correct_plan, account, "general", day("2026-01-05"), "暖房機器なし")
    assert [bill.total for bill in office.do(issue_bills, account)] == [19000]
    assert office.ask(term_of, account) is None


def test_a_meter_gets_its_expiry_and_pressure_after_opening(office):
    account = office.open()
    office.on("2026-02-04").read(account, 100)
    assert office.do(correct_meter, account, Meter("M001", expires=day("2026-06-30")), "銘板を確認") == []
    assert office.tasks(account)["meter_life"] == day("2026-01-01")  # 180 days ahead
    (changed,) = office.do(correct_meter, account, Meter("M001", pressure=Decimal(15)), "中間圧")
    assert changed.after.period.usage == 113  # 100 × 116.325 / 102.306
    with refused("bad_meter"):
        office.do(correct_meter, account, Meter("M001", pressure=Decimal(-1)), "誤り")
    office.assert_sound()


def test_a_move_that_is_called_off_no_longer_spares_the_closing_fee(make_office):
    office = make_office("majime")
    account = office.open()
    visits = (day("2026-02-19"), "morning"), (day("2026-02-20"), "morning")
    move = office.do(move_within_area, account, Premises(0, "別の町1"), (Meter("Z"),), *visits, confirmed=True)
    office.do(withdraw_application, move.account, "市外へ転居")
    (bill,) = office.on("2026-02-19").do(close_contract, account, 10, confirmed=True)
    assert bill.total - bill.pricing.charge == 2592 and bill.heading.mail_to is None
