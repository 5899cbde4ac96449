"""Named crews, what they carry, money for a reconnection however it comes, and the end of a stopped contract."""

from decimal import Decimal

import pytest

from desk.model.crews import DoorReceipt
from desk.model.gas_work import WorkEstimate, WorkLine
from desk.model.parties import Customer, Premises
from desk.model.routes import Route
from desk.operations.arrears.crew import crew_sheet, morning_check, order_stop, record_no_access, record_paid_at_door
from desk.operations.arrears.crew_roster import account_for_receipt, crews, door_receipts, equip_crews, set_crews
from desk.operations.arrears.deposits import take_deposit
from desk.operations.arrears.proceedings import open_proceeding, terminate
from desk.operations.arrears.reconnection_visit import arrange_reconnection
from desk.operations.arrears.stops import reconnect, stop_supply
from desk.operations.arrears.warnings import confirm_warning_sent, prepare_ground_letter, warn
from desk.operations.contracts.applications import accept_application, save_application
from desk.operations.contracts.closing import close_contract
from desk.operations.contracts.visits import book_closing, leaving_costs
from desk.operations.metering.routes import set_route
from desk.operations.money.payments import reverse_payment
from desk.operations.printing.pdfs import documents_pdf
from desk.operations.services.gas_work import apply_for_work, estimate_work, order_work
from desk.rules.reconnection import reconnection_price
from tests.support.arrears import BILL, FEE, STOP_DAY, crew_out, debtor, stopped, to_do, warned
from tests.support.branches import three_offices, warned_account
from tests.support.office import day, refused
from tests.support.papers import printed
from tests.support.reading_pdf import pdf_text

company = pytest.fixture(three_offices, name="company")


def needed(office, account):
    return reconnection_price(office.account(account), office.terms, office.desk.day).needed


def receipts(office):
    return [(one.fact.state, one.fact.yen) for one in office.ask(door_receipts, STOP_DAY)]


def warn_twice(office, account, case, first, final):
    for today in (first, final):
        letter, _ = office.on(today).do(prepare_ground_letter, account, case)
        office.do(confirm_warning_sent, account)
    return office.on(letter.stop_on)


def test_each_crew_has_its_own_sheet_and_carries_a_notice_and_one_receipt_for_each_stop(office):
    with refused("blank"):
        office.do(set_crews, [("北班", "")])
    office.do(set_crews, [("北班", "０９０-1111-0001"), ("南班", "090-1111-0002")])
    for account, crew in zip([warned(office), warned(office)], office.ask(crews), strict=True):
        office.do(order_stop, account, STOP_DAY, crew=crew.id)
    assert office.do(equip_crews) == []  # not before the morning check
    office.do(morning_check)
    papers = office.do(equip_crews)
    assert [paper.document.kind for paper in papers] == ["door_notice", "door_receipt"] * 2
    assert f"{BILL + FEE:,}円" in printed(office, papers[0]) and office.do(equip_crews) == []
    sheet = pdf_text(office.ask(documents_pdf, [office.ask(crew_sheet)]))
    assert "090-1111-0001" in sheet and "090-1111-0002" in sheet


def test_every_receipt_is_accounted_for_and_one_still_out_bars_the_next_stop(office):
    paid, locked, forgotten = (crew_out(office) for _ in range(3))
    office.do(equip_crews)
    office.do(record_paid_at_door, paid, BILL)
    for account in (locked, forgotten):
        office.do(record_no_access, account)
    assert office.tasks(locked)["door_receipt"] == day("2026-04-18")
    with refused("receipt_out"):
        office.on("2026-04-20").do(stop_supply, forgotten, 40, confirmed=True)
    office.do(account_for_receipt, locked, office.facts(DoorReceipt, locked)[0].paper)
    number = office.facts(DoorReceipt, forgotten)[0].paper
    office.do(account_for_receipt, forgotten, number, BILL)
    with refused("no_review"):
        office.do(account_for_receipt, forgotten, number, BILL)
    assert sorted(receipts(office)) == [("unused", 0), ("used", BILL), ("used", BILL)]
    assert office.account(forgotten).book.owed == 0
    office.assert_sound()


def test_one_step_takes_the_money_gives_change_and_books_the_visit(office):
    account, monday = stopped(office), day("2026-04-20")
    with refused("unpaid"):
        office.do(arrange_reconnection, account, 5000, monday)
    part = office.do(arrange_reconnection, account, 5000, monday, part=True)
    assert (part.order, part.short) == (None, BILL + FEE - 5000)
    done = office.do(arrange_reconnection, account, part.short, monday, "morning", tendered=5000)
    assert done.change == 5000 - part.short and "4月20日" in printed(office, done.papers[-1])
    moved = office.do(arrange_reconnection, account, 0, day("2026-04-21"), "afternoon")
    assert office.account(account).arrears.order == moved.order and "order_withdrawn" not in to_do(office)


@pytest.mark.parametrize("parts", [[BILL + FEE], [BILL, FEE], [BILL + FEE - 1, 1], [20_000]])
def test_money_that_covers_a_reconnection_counts_as_that_however_it_came(office, parts):
    account = stopped(office)
    before = office.balance(account)
    for part in parts:
        assert not office.account(account).arrears.cleared
        last = office.on("2026-04-20").pay(account, part, "2026-04-18", channel="store")
    assert needed(office.on("2026-06-15"), account) == 0  # the stop's own bill has fallen due meanwhile
    office.do(reverse_payment, account, last.id, "取消")
    assert not office.account(account).arrears.cleared and office.balance(account) >= before - sum(parts[:-1])
    office.assert_sound()


def test_it_counts_from_another_office_too(company, office):
    account = warned_account(company, office)
    company.exchange()
    office.do(stop_supply, account, 40, confirmed=True)
    company.exchange()
    taken = company.north.do(arrange_reconnection, account, BILL + FEE, office.desk.day, tendered=10_000)
    assert (taken.change, taken.order, taken.short) == (1147, None, 0)
    company.exchange()
    assert office.account(account).arrears.cleared and needed(company.north, account) == 0
    office.do(reconnect, account, 40)
    company.exchange()
    company.assert_agreed()


@pytest.mark.parametrize(
    ("route", "vanished", "ends", "months_left"),
    [
        ("01", False, "2026-10-20", 2),
        ("02", False, "2026-10-20", 2),
        ("01", False, "2026-10-05", 3),
        ("01", True, "2026-08-20", 4),
    ],
)
def test_a_stopped_contract_ends_on_its_own_day_unless_the_customer_vanished(
    make_office, route, vanished, ends, months_left
):
    """chubu-miraiz 14(3): contract years end in January, and 6 October to 5 November is the month of November."""
    office = make_office("chubu-miraiz")
    office.do(set_route, Route(route, 5, on_closed_days=True))
    works = Customer(0, "有限会社みなと製菓", business=True)
    account = office.open(customer=works, premises=Premises(0, "港町1", route="01"), plan="biziene-3", contract_max=10)
    for month in range(2, 9):
        office.on(f"2026-{month:02}-05").read(account, month * 100)
        if month == 7:
            office.on("2026-07-21").do(warn, account)
    office.do(warn, account)
    office.on("2026-08-20").do(stop_supply, account, 850, confirmed=True)
    before = office.balance(account)
    if not vanished:
        office.do(book_closing, account, day(ends), "morning")
        assert office.ask(lambda work: leaving_costs(work, work.account(account)))[0][1] == 44_220 * months_left
    office.on("2026-10-20" if vanished else ends).do(close_contract, account, None, vanished=vanished)
    assert office.account(account).closed_on == day(ends)
    assert office.balance(account) - before == 44_220 * months_left  # 36,630 + 759 × 10


def test_a_branchs_receipt_for_a_reconnection_names_the_fee(company, office):
    account = warned_account(company, office)
    company.exchange()
    (bill,) = office.do(stop_supply, account, 40, confirmed=True).bills
    company.exchange()
    (receipt,) = company.north.do(arrange_reconnection, account, BILL + FEE, office.desk.day).papers
    text = "".join(printed(company.north, receipt, account).split())
    assert "供給停止解除手数料3,300円" in text and f"未払額{bill.total:,}円" in text and "4月分" not in text
    company.exchange()
    assert office.account(account).book.owed == bill.total


@pytest.mark.parametrize(("vanished", "settled"), [(False, 265_320), (True, 353_760)])
def test_a_termination_two_months_after_the_stop_settles_two_months_less(make_office, vanished, settled):
    """The stop is in May's period, with eight months left. 22 June is in July's, with six."""
    office = make_office("chubu-miraiz")
    office.do(set_route, Route("01", 5, on_closed_days=True))
    works = Customer(0, "有限会社みなと製菓", business=True)
    account = office.open(customer=works, premises=Premises(0, "港町1", route="01"), plan="biziene-3", contract_max=10)
    office.on("2026-02-05").read(account, 100)
    office.on("2026-03-05").read(account, 200)
    office.on("2026-03-23").do(warn, account)
    office.on("2026-04-05").read(account, 300)
    office.on("2026-04-06").do(warn, account)
    office.on("2026-04-20").do(stop_supply, account, 350, confirmed=True)
    before, case = (
        office.balance(account),
        office.do(open_proceeding, account, "termination", "unremedied", "未払い").id,
    )
    for today in ("2026-06-01", "2026-06-10"):
        office.on(today).do(prepare_ground_letter, account, case)
        office.do(confirm_warning_sent, account)
    if vanished:
        office.on("2026-06-22").do(close_contract, account, None, vanished=True)
    else:
        office.on("2026-06-22").do(terminate, account, case)
    assert office.balance(account) - before == settled


def test_some_terms_end_a_contract_for_arrears_with_no_stop(make_office):
    """chubu-miraiz 15(1)"""
    office, other = make_office("chubu-miraiz"), make_office("ogaki")
    with refused("no_ground"):
        other.do(open_proceeding, debtor(other), "termination", "arrears", "未払い")
    account, paying = debtor(office), debtor(office)
    case = office.do(open_proceeding, account, "termination", "arrears", "未払い").id
    office.do(open_proceeding, paying, "termination", "arrears", "未払い")
    office.pay(paying)
    assert office.account(paying).arrears.proceedings == []
    with refused("not_warned"):
        office.do(terminate, account, case, 40)
    warn_twice(office, account, case, "2026-04-01", "2026-04-10").do(terminate, account, case, 40, confirmed=True)
    assert office.account(account).closed_on == STOP_DAY
    office.assert_sound()


def test_an_unpaid_works_contribution_is_a_managers_case_and_never_proposed(office):
    """ogaki 31(1)③"""
    account = office.open()
    job = office.do(apply_for_work, account, "ガス栓の増設").id
    office.do(estimate_work, account, job, WorkEstimate((WorkLine("ガス栓", Decimal(1), "個", 5800),)))
    office.do(order_work, account, job, day("2026-02-02"), day("2026-02-03"))
    assert to_do(office.on("2026-04-01")) == {}
    case = office.do(open_proceeding, account, "stop", "works", "工事費の未払い").id
    warn_twice(office, account, case, "2026-04-01", "2026-04-10")
    office.do(stop_supply, account, 0, confirmed=True, proceeding=case)
    office.pay(account, office.account(account).book.owed)
    assert "reconnection" in to_do(office)
    office.assert_sound()


@pytest.mark.parametrize(("taken", "until"), [("2026-01-05", "2028-01-04"), ("2028-02-29", "2030-02-28")])
def test_a_deposit_is_held_to_the_eve_of_its_second_anniversary(make_office, taken, until):
    """asahikawa-ebetsu 25(2)"""
    office = make_office("asahikawa-ebetsu", today=taken)
    account = office.do(save_application, office.application())
    office.do(accept_application, account, confirmed=True)
    office.do(take_deposit, account, 5000, usage=20)
    assert office.tasks(account)["deposit_return"] == day(until)
