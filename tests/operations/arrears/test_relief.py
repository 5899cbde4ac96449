"""Debts that must not be pressed: never asked for, forgone, frozen, under a disaster, or given up."""

import pytest

from desk.model.document import Paper
from desk.model.parties import Addressee, Premises
from desk.operations.arrears.crew import order_stop
from desk.operations.arrears.letter_batch import confirm_batch, prepare_batch, todays_letters
from desk.operations.arrears.old_debts import time_bars, write_off_register
from desk.operations.arrears.protections import make_promise
from desk.operations.arrears.refunds import write_off
from desk.operations.arrears.relief import apply_relief, declare_relief, end_relief, lift_bankruptcy, record_bankruptcy
from desk.operations.arrears.simulation import Supposition, compare
from desk.operations.arrears.stops import reconnect
from desk.operations.arrears.warnings import confirm_warning_sent, place_hold, prepare_reminder, release_hold, warn
from desk.operations.billing.corrections import correct_reading
from desk.operations.billing.issuing import issue_bills
from desk.operations.books.month_end import month_end
from desk.operations.collecting.requests import make_request
from desk.operations.contracts.closing import close_contract
from desk.operations.metering.readings import record_reading
from desk.operations.money.fees import add_fee, forgo_charge
from desk.operations.office.today import due_counts
from desk.operations.printing.payment_slips import issue_payment_slip
from desk.rules.reconnection import reconnection_price
from tests.support.arrears import BILL, FEE, LATE, STOP_DAY, crew_out, debtor, stopped, to_do
from tests.support.branches import three_offices, warned_account
from tests.support.collecting import agree_with_bank, debit_customer
from tests.support.office import day, refused
from tests.support.papers import printed

company = pytest.fixture(three_offices, name="company")


def kinds(office):
    return {count.kind for count in office.ask(due_counts)}


def test_a_fee_on_no_paper_is_not_overdue_until_a_paper_has_given_it_time(office):
    account = office.open()
    fee = office.do(add_fee, account, "work_fee", 3300, when="now")
    with refused("not_overdue"):
        office.on("2026-02-04").do(warn, account)
    assert "unasked" in kinds(office) and to_do(office) == {}
    assert "2026年3月26日" in printed(office, office.do(issue_payment_slip, account, [fee.id]), account)  # day 50
    assert "unasked" not in kinds(office) and to_do(office.on("2026-03-26")) == {}
    assert office.on("2026-03-27").do(warn, account)[0].yen == 3300
    office.assert_sound()


def test_a_late_charge_left_after_closing_waits_for_its_paper(office):
    account = office.open()
    office.on("2026-02-04").do(close_contract, account, 20, confirmed=True)
    office.on("2026-03-02").pay(account)
    assert office.balance(account) > 0 and kinds(office.on("2026-06-01")) & {"unasked", "demand"} == {"unasked"}


def test_a_manager_forgoes_what_a_correction_added_or_part_of_a_bill(office):
    account = office.open()
    bill = office.on("2026-02-04").read(account, 19)
    office.do(forgo_charge, account, bill.id, 1100, "お詫び")
    office.pay(account)
    office.do(correct_reading, account, bill.period.id, {"M001": 20}, "誤検針")
    (extra,) = office.account(account).book.debts
    with refused("bad_amount"):
        office.do(forgo_charge, account, extra.id, extra.owed + 1, "当社の誤り")
    office.do(forgo_charge, account, extra.id, extra.owed, "当社の誤り")
    assert office.balance(account) == 0 and to_do(office.on("2026-05-01")) == {}
    assert office.ask(month_end, "2026-02").figures.ties
    office.assert_sound()


def test_a_frozen_debt_is_not_debited_dunned_or_paid_unless_named(office, tmp_path):
    agree_with_bank(office)
    account = debit_customer(office)
    old = office.on("2026-02-04").read(account, 20)
    new = office.on("2026-03-04").read(account, 30)  # the petition falls in this one's period
    frozen = office.on("2026-03-10").do(record_bankruptcy, account, day("2026-02-20"), day("2026-03-09"))
    assert [debt.id for debt in frozen] == [old.id]
    assert make_request(office.desk, "debit", day("2026-03-12"), None).run.yen == new.total
    office.pay(account, new.total + 500)
    book = office.account(account).book
    assert (book.owed, book.credit, book.frozen[0].owed) == (0, 500, old.total)
    assert to_do(office.on("2026-06-01")) == {} and office.ask(month_end, "2026-05").figures.ties
    office.pay(account, 1000, named=[old.id])
    assert office.account(account).book.frozen[0].owed < old.total
    office.do(lift_bankruptcy, account, "別人")
    assert to_do(office) == {"first_warning": 1}
    office.assert_sound()


def test_bankruptcy_recalls_the_crew_and_frees_a_stopped_home_of_the_old_debt(office):
    cut, ordered = stopped(office), crew_out(office)
    office.do(record_bankruptcy, ordered, day("2026-04-01"), STOP_DAY)
    office.on("2026-04-21").do(record_bankruptcy, cut, day("2026-04-01"), day("2026-04-20"))
    assert to_do(office) == {"order_withdrawn": 1, "reconnection": 1}
    assert reconnection_price(office.account(cut), office.terms, office.desk.day).needed == FEE
    office.do(reconnect, cut, 40, FEE)
    assert office.account(cut).book.frozen[0].owed == BILL


def test_bankruptcy_is_the_persons_and_reaches_their_other_contracts(office):
    home = debtor(office)
    shop = debtor(office, customer=office.account(home).customer)
    assert len(office.do(record_bankruptcy, home, day("2026-03-01"), day("2026-03-30"))) == 2
    assert office.account(shop).book.owed == 0


def test_a_bankruptcy_entered_at_a_branch_reaches_the_holders_contract_at_head_office(company, office):
    shop = warned_account(company, office)
    home = company.north.open(customer=office.account(shop).customer)
    office.do(order_stop, shop, office.desk.day)
    company.north.do(record_bankruptcy, home, day("2026-03-01"), day("2026-03-30"))
    company.exchange()
    assert [debt.owed for debt in office.account(shop).book.frozen] == [BILL] and to_do(office) == {
        "order_withdrawn": 1
    }
    company.north.do(lift_bankruptcy, home, "別人")
    company.exchange()
    assert office.account(shop).book.owed == BILL
    company.assert_agreed()


def test_relief_reaches_every_office_and_two_declarations_put_a_deadline_off_once(company, office):
    account = company.north.open(premises=Premises(0, "みなと市本町1丁目2番3号"))
    company.on("2026-02-04").north.read(account, 20)
    company.on("2026-02-10").exchange()
    area, ids = ("地震", "", "本町", day("2026-02-10"), day("2026-04-30"), 1), []
    for declaring in (office, company.south):
        ids.append(declaring.do(declare_relief, *area).id)
        apply_relief(declaring.desk, ids[-1])
    company.exchange()
    held = company.north.account(account)
    assert held.arrears.holds and held.book.debts[0].due == day("2026-04-27")  # 26 March, a month on, is a Sunday
    for declaring, relief in zip((office, company.south), ids, strict=True):
        declaring.do(end_relief, relief)
    company.exchange()
    assert company.north.account(account).arrears.holds == []
    company.assert_agreed()


def test_a_bill_issued_eight_weeks_late_costs_the_customer_nothing(office):
    account = office.open()
    office.on("2026-02-04").do(record_reading, account, 20)
    office.on("2026-04-01").do(issue_bills, account)
    assert to_do(office) == {}
    office.pay(account)
    assert office.balance(account) == 0


def test_a_stop_for_debts_that_were_already_frozen_was_wrong(office):
    account = stopped(office)
    office.do(record_bankruptcy, account, day("2026-04-01"), day("2026-04-10"))
    assert to_do(office) == {"urgent_reconnection": 1}


@pytest.mark.parametrize(("reason", "late"), [("disaster", 0), ("illness", LATE)])
def test_no_late_charge_arises_under_a_disaster_hold(office, reason, late):
    account = office.open()
    office.on("2026-02-04").read(account, 20)
    office.on("2026-02-10").do(place_hold, account, reason)
    office.on("2026-04-01").do(release_hold, account)
    office.on("2026-04-02").pay(account)
    assert office.balance(account) == late


def test_relief_puts_off_an_areas_deadlines_and_frees_unused_months(office):
    hit, spared = (office.open(premises=Premises(0, f"みなと市{town}1丁目2番")) for town in ("川端町", "山手町"))
    for account in (hit, spared):
        office.on("2026-02-04").read(account, 20)
    relief = office.on("2026-02-12").do(
        declare_relief, "2月の水害", "", "川端町", day("2026-02-10"), day("2026-03-31"), 1, free_basic=True
    )
    assert [apply_relief(office.desk, relief.id) for _ in range(2)] == [1, 0]
    deadlines = office.account(hit).book.debts[0].deadlines
    assert (deadlines.early_until, deadlines.due) == (day("2026-03-24"), day("2026-04-27"))  # from 02-24 and 03-26
    free, usual = (office.on("2026-03-04").read(account, 20) for account in (hit, spared))
    assert (free.pricing.charge, usual.pricing.charge) == (0, 845)
    assert "災害" in printed(office, free, hit)
    assert to_do(office.on("2026-05-01")) == {"first_warning": 1}
    office.do(end_relief, relief.id)
    apply_relief(office.desk, relief.id)
    assert to_do(office) == {"first_warning": 2} and "disaster_relief" not in kinds(office)
    office.assert_sound()


def test_someone_who_left_owing_gets_demands_at_the_forwarding_address(office):
    account = office.open(mail_to=Addressee("山田 花子", "1000001", "東京都見本区転居先9-9"))
    office.on("2026-02-04").do(close_contract, account, 20, confirmed=True)
    (line,) = office.on("2026-04-01").ask(todays_letters)
    assert line.letter.left and prepare_batch(office.desk, [account]) == []
    assert confirm_batch(office.desk, {account: office.account(account).arrears.prepared.id}, "post") == []
    text = printed(office, office.facts(Paper, account)[-1], account)
    assert "転居先9-9" in text and "供給停止" not in text
    assert ["demand" in kinds(office.on(today)) for today in ("2026-05-30", "2026-05-31")] == [False, True]


def test_the_time_bar_starts_again_with_an_acknowledgement_and_a_late_demand_holds_it_once(office):
    """民法 166条1項1号, 152条, 150条"""
    account = debtor(office)

    def last_day():
        return str(office.ask(time_bars, account)[0].last_day)

    assert last_day() == "2031-03-26"
    office.pay(account, 100)
    assert last_day() == "2031-04-01"
    office.on("2026-05-01").do(make_promise, account, [(day("2026-05-10"), BILL - 100)])
    assert last_day() == "2031-05-01"
    for today in ("2031-03-03", "2031-04-30"):
        office.on(today).do(prepare_reminder, account)
        office.do(confirm_warning_sent, account)
    assert last_day() == "2031-09-03"


def test_part_of_a_debt_is_written_off_and_the_register_shows_what_came_back(office):
    account = debtor(office)
    with refused("bad_amount"):
        office.do(write_off, account, "和解", BILL + 1)
    office.do(write_off, account, "和解", 2000)
    assert office.balance(account) == BILL - 2000
    office.pay(account, BILL - 1500)
    (line,) = office.ask(write_off_register)
    assert (line.approval.yen, line.recovered, line.approval.reason) == (2000, 500, "和解") and "2月" in line.debts
    office.assert_sound()


@pytest.mark.parametrize("terms", ["ogaki", "gotemba"])
def test_the_simulator_never_makes_paying_look_dearer(make_office, terms):
    office = make_office(terms)
    account = debtor(office)
    nothing, paying = compare(office.desk, account, [[], [Supposition(day("2026-04-02"), "payment")]])
    assert nothing.total("late_charge") == 0 < paying.late_charges <= nothing.late_charges
    assert terms != "ogaki" or paying.late_charges == LATE
