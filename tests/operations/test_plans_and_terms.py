"""Plan changes, terms, renewals and what ending early costs, worked from each clause."""

import pytest
from msgspec.structs import replace

from desk.model.parties import Customer, Premises
from desk.model.routes import Route
from desk.operations.contracts.closing import close_contract
from desk.operations.contracts.plan_changes import change_plan, set_bundle, withdraw_plan_change
from desk.operations.contracts.signing import register_application, sign_contract
from desk.operations.contracts.term import announce_renewal, end_term, set_term_end, term_of
from desk.operations.contracts.visits import book_closing
from desk.operations.core.operation import operation
from desk.operations.metering.routes import set_route
from desk.operations.money.fees import waive_charge
from desk.rules.contract_terms import first_term
from desk.terms.loading import load_terms
from tests.support.contracts import printed
from tests.support.office import day, refused

FACTORY = Customer(0, "有限会社みなと製菓", phone="0584-11-2222", business=True)


def settlement(bill):
    return sum(extra.yen for extra in bill.extras if extra.kind == "settlement")


@pytest.fixture
def chubu(make_office):
    office = make_office("chubu-miraiz")
    office.do(set_route, Route("01", 5, on_closed_days=True))
    return office


def factory(office, through):
    """Opens biziene-3 at 10 m³/h on 5 January 2026, and reads it on the 5th of that many months.

    Its contract years end with the January readings.
    """
    place = Premises(0, "みなと市港町1", route="01")
    account = office.open(customer=FACTORY, premises=place, plan="biziene-3", contract_max=10)
    for month in range(1, through + 1):
        office.on(f"{2026 + month // 12}-{month % 12 + 1:02}-05").read(account, month * 100)
    return account


@pytest.mark.parametrize(
    ("terms", "plan", "starts", "ends"),
    [
        ("majime", "oedo", "2026-01-05", "2027-01-04"),  # 7.2イ
        ("majime", "oedo", "2028-02-29", "2029-02-28"),
        ("chubu-miraiz", "katene-1", "2026-03-31", "2027-03-31"),  # 3(2): the fiscal year after the first
        ("chubu-miraiz", "katene-1", "2026-04-01", "2028-03-31"),
        ("chubu-miraiz", "biziene-3", "2026-01-20", "2028-01-12"),  # 3(2): that month's reading, two years on
        ("gotemba", "heating-1", "2026-01-20", "2027-01-12"),  # 5(2)①: the twelfth month, counted from the next
    ],
)
def test_the_first_term(terms, plan, starts, ends):
    assert first_term(load_terms(terms).plan(plan), day(starts), 12).ends == day(ends)


@pytest.mark.parametrize(
    ("readings", "closes", "due"),
    [
        (5, "2026-06-19", 265_320),  # in July's period: (36,630 + 759 × 10) × August to January
        (4, "2026-06-05", 309_540),  # on June's reading: × July to January
        (11, "2027-01-05", 0),  # 14(1)ア: the last day of the contract year
        (12, "2027-01-20", 486_420),  # in February's period of the second year: × 11
    ],
)
def test_closing_early_settles_the_months_left(chubu, readings, closes, due):
    """chubu-miraiz 14(3)"""
    account = factory(chubu, readings)
    letter = chubu.do(book_closing, account, day(closes), "morning")
    assert (f"{due:,}円" in printed(chubu, letter)) == bool(due)
    (bill,) = chubu.on(closes).do(close_contract, account, 1300, confirmed=True)
    assert settlement(bill) == due
    assert "renewal" not in chubu.tasks(account)


@pytest.mark.parametrize(
    ("plan", "maximum", "due"),
    [
        ("biziene-3", 6, 21_252),  # 14(2), lower: (7,590 − 4,554) × July to January
        ("biziene-4", 14, 15_180),  # 14(2), higher: (10,626 − 7,590) × February to June
        ("biziene-4", 10, 0),  # the flow charge stays
        ("biziene-2", 0, 309_540),  # 14(3), a plan with no such clause: 44,220 × 7
    ],
)
def test_changing_plan_or_maximum_is_settled_on_the_old_plans_last_bill(chubu, plan, maximum, due):
    account = factory(chubu, 4)
    letter = chubu.on("2026-05-20").do(change_plan, account, plan, maximum)
    assert ("精算額" in printed(chubu, letter)) == bool(due)
    last, first = chubu.on("2026-06-05").read(account, 500), chubu.on("2026-07-05").read(account, 600)
    assert last.pricing.charge == 52_029  # 30,555.56 + 1,171.30 × 10 + 97.61 × 100
    assert (settlement(last), settlement(first)) == (due, 0)
    assert (first.conditions.plan, first.conditions.contract_max) == (plan, maximum)
    chubu.assert_sound()


def test_the_company_may_let_a_reasonable_increase_go_unsettled(chubu):
    """chubu-miraiz 14(4)"""
    account = factory(chubu, 4)
    chubu.on("2026-05-20").do(change_plan, account, "biziene-3", 14)
    chubu.do(waive_charge, account, chubu.account(account).book.waiting[0].id, "機器の増設")
    assert settlement(chubu.on("2026-06-05").read(account, 500)) == 0


def test_a_change_that_is_withdrawn_leaves_plan_term_and_money_as_they_were(chubu):
    account = factory(chubu, 4)
    before = chubu.account(account).contract, chubu.ask(term_of, account), chubu.balance(account)
    chubu.on("2026-05-20").do(change_plan, account, "biziene-2")
    with refused("change_waiting"):
        chubu.do(change_plan, account, "biziene-1")
    chubu.do(withdraw_plan_change, account)
    assert (chubu.account(account).contract, chubu.ask(term_of, account), chubu.balance(account)) == before
    with refused("nothing_waiting"):
        chubu.do(withdraw_plan_change, account)


def test_a_plan_that_never_began_costs_nothing_to_leave(chubu):
    account = chubu.open(customer=FACTORY, plan="biziene-2")
    chubu.on("2026-01-20").do(change_plan, account, "biziene-3", 10)
    owed = chubu.on("2026-02-05").read(account, 100).total
    chubu.do(close_contract, account, 100)
    assert chubu.balance(account) == owed


def test_a_plan_for_others_is_queried_and_a_flow_plan_needs_its_maximum(chubu):
    account = chubu.open()
    with refused("plan_objection"):
        chubu.do(change_plan, account, "biziene-1")
    with refused("no_contract_max"):
        chubu.do(change_plan, account, "biziene-3", confirmed=True)
    with refused("no_change"):
        chubu.do(change_plan, account, "katene-1")


def test_the_bundle_takes_two_percent_from_the_next_bill(chubu):
    account = chubu.open()
    with refused("blank"):
        chubu.do(set_bundle, account, True)
    chubu.do(set_bundle, account, True, 10)
    assert chubu.on("2026-02-05").read(account, 10).pricing.charge == 2747  # 2,804 − 57


def test_a_closed_plan_is_queried(make_office):
    """gotemba 付則2"""
    office = make_office("gotemba")
    with refused("plan_objection") as raised:
        office.do(sign_contract, office.do(register_application, office.application()))
    assert "2020年10月31日" in str(raised.value)


@pytest.mark.parametrize(("returns", "barred"), [("2027-03-09", True), ("2027-03-10", False)])
def test_whoever_left_early_waits_a_year_at_the_same_place(make_office, returns, barred):
    """gotemba 5(3), with the plans open to applications."""
    terms = load_terms("gotemba")
    office = make_office(replace(terms, plans={key: replace(p, closed_after=None) for key, p in terms.plans.items()}))
    left = office.open()
    with refused("plan_objection"):  # 5(4)
        office.do(change_plan, left, "heating-2")
    office.on("2026-03-10").do(close_contract, left, 10)
    office.pay(left)
    was = office.on(returns).account(left)
    again = office.do(register_application, office.application(customer=was.customer, premises=was.premises))
    if barred:
        with refused("plan_objection"):
            office.do(sign_contract, again)
    office.do(sign_contract, again, confirmed=barred)
    assert office.account(again).status == "accepted"


def test_a_term_renews_and_each_renewal_is_announced_once(make_office):
    office = make_office("majime")
    account = office.open()
    assert office.tasks(account)["renewal"] == day("2026-11-04")
    with refused("renewal_not_due"):
        office.on("2026-11-03").do(announce_renewal, account)
    letter = printed(office, office.on("2026-11-04").do(announce_renewal, account))
    assert "2027年1月4日" in letter and "2028年1月4日" in letter
    assert office.tasks(account)["renewal"] == day("2027-11-04")


def test_a_term_from_an_older_system_can_be_entered_and_is_then_settled(chubu):
    account = factory(chubu, 4)
    chubu.do(operation(end_term), account)
    with refused("bad_period"):
        chubu.do(set_term_end, account, day("2026-05-04"))
    chubu.do(set_term_end, account, day("2027-09-05"))
    assert chubu.tasks(account)["renewal"] == day("2027-06-05")
    (bill,) = chubu.on("2026-06-05").do(close_contract, account, 500)
    assert settlement(bill) == 132_660  # 44,220 × July to September
