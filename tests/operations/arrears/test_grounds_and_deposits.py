"""Other grounds, termination, deposits, refunds and write-off. The calendar is in tests.support.arrears."""

import pytest

from desk.model.metering import Reading
from desk.model.parties import Customer
from desk.operations.arrears.crew import crew_lines, morning_check, order_stop, record_paid_at_door, untold_count
from desk.operations.arrears.deposits import deposit_cap, return_deposit, set_off_deposit, take_deposit
from desk.operations.arrears.evidence import evidence_pdf
from desk.operations.arrears.proceedings import end_proceeding, open_proceeding, terminate
from desk.operations.arrears.refunds import refund_credit, write_off
from desk.operations.arrears.stops import reconnect, stop_supply
from desk.operations.arrears.warnings import confirm_warning_sent, place_hold, prepare_ground_letter, warn
from desk.operations.billing.corrections import correct_reading
from desk.operations.books.journal_export import journal_lines
from desk.operations.books.month_end import month_end
from desk.operations.collecting.statements import import_statement
from desk.operations.contracts.applications import withdraw_application
from desk.operations.contracts.closing import close_contract
from desk.operations.contracts.succession import change_name
from desk.operations.money.payments import reverse_payment
from desk.operations.office.today import due_tasks
from tests.support.arrears import BILL, FEE, LATE, debtor, stopped, to_do, warned
from tests.support.branches import billed_account, three_offices
from tests.support.collecting import statement_of
from tests.support.contracts import accepted
from tests.support.office import day, refused
from tests.support.papers import printed
from tests.support.reading_pdf import pdf_text

company = pytest.fixture(three_offices, name="company")


def write(office, account, proceeding, deadline=None):
    letter, paper = office.do(prepare_ground_letter, account, proceeding, day(deadline))
    office.do(confirm_warning_sent, account)
    return letter, printed(office, paper, account)


def cut(office, account, proceeding, **options):
    return office.do(stop_supply, account, 40, confirmed=True, proceeding=proceeding, **options)


def two_contracts(office):
    """One overdue under any terms, and one with no debt."""
    owing = debtor(office)
    return owing, office.open(customer=office.account(owing).customer)


def test_a_debt_on_another_contract_needs_a_demand_and_then_two_warnings(office):
    owing, home = two_contracts(office)
    case = office.do(open_proceeding, home, "stop", "other_contract", "旧居の料金", owing).id
    assert "5,553円" in write(office, home, case, "2026-04-08")[1]
    with refused("too_early"):
        write(office.on("2026-04-08"), home, case)
    assert write(office.on("2026-04-09"), home, case)[0].stop_on == day("2026-04-27")
    with refused("not_warned"):
        cut(office.on("2026-04-27"), home, case)
    assert write(office, home, case)[0].stop_on == day("2026-05-07")
    office.on("2026-05-07").do(order_stop, home, office.desk.day, case)
    assert office.ask(stop_supply, home, 40, confirmed=True, proceeding=case).stop.ground == "other_contract"
    office.pay(owing)
    assert office.ask(untold_count) == 1
    with refused("no_proceeding"):
        cut(office, home, case)


@pytest.mark.parametrize("terms", ["majime", "chubu-miraiz"])
def test_some_terms_make_that_debt_a_ground_for_termination_only(make_office, terms):
    office = make_office(terms)
    owing, home = two_contracts(office)
    with refused("no_ground"):
        office.do(open_proceeding, home, "stop", "other_contract", "旧居の料金", owing)
    assert office.do(open_proceeding, home, "termination", "other_contract", "旧居の料金", owing).bills


@pytest.mark.parametrize(
    ("terms", "ground", "needs_warning"),
    [
        ("ogaki", "theft", True),
        ("asahikawa-ebetsu", "theft", False),
        ("asahikawa-ebetsu", "breach", True),
        ("ogaki", "refused_entry", False),
    ],
)
def test_a_ground_needs_the_written_warning_that_its_terms_ask_for(make_office, terms, ground, needs_warning):
    office = make_office(terms)
    account = office.open()
    with refused("reason_needed"):
        office.on("2026-02-02").do(open_proceeding, account, "stop", ground, "")
    case = office.do(open_proceeding, account, "stop", ground, "現地で確認した").id
    if needs_warning:
        with refused("not_warned"):
            cut(office, account, case)
        write(office, account, case, "2026-02-09")
        with refused("too_early"):
            cut(office.on("2026-02-09"), account, case)
    cut(office.on("2026-02-10"), account, case)
    assert "現地で確認した" in pdf_text(office.ask(evidence_pdf, account))
    with refused("not_remedied"):
        office.do(reconnect, account, 40, FEE)
    office.do(end_proceeding, account, case, "是正を確認")
    assert to_do(office) == {"reconnection": 1}


def test_danger_waits_for_neither_a_hold_nor_a_business_day(office):
    account = office.open()
    office.on("2026-02-01").do(place_hold, account, "illness")
    case = office.do(open_proceeding, account, "stop", "danger", "排気筒の外れ").id
    assert cut(office, account, case).stop.on == day("2026-02-01")


def test_the_notice_of_a_stop_entered_late_gives_the_day_it_was_made(office):
    account = office.open()
    case = office.on("2026-02-02").do(open_proceeding, account, "stop", "refused_entry", "点検を拒否").id
    office.do(order_stop, account, office.desk.day, case)
    office.do(morning_check)
    notice = cut(office.on("2026-02-03"), account, case, on=day("2026-02-02")).notice
    assert "供給を停止した日2026年2月2日" in printed(office, notice, account)


def test_termination_takes_two_warnings_of_its_own_and_the_debt_outlives_it(office, tmp_path):
    account = stopped(office)
    owed = office.balance(account)
    case = office.on("2026-06-01").do(open_proceeding, account, "termination", "unremedied", "停止後も入金なし").id
    assert "解除予定日2026年6月17日" in write(office, account, case)[1]
    with refused("not_warned"):
        office.on("2026-06-10").do(terminate, account, case)
    write(office, account, case)
    with refused("too_early"):
        office.on("2026-06-16").do(terminate, account, case)
    import_statement(office.on("2026-06-17").desk, statement_of(tmp_path / "bank.csv", ("2026/6/16", 77, "ﾔﾏﾀﾞ ﾊﾅｺ")))
    with refused("unplaced_transfer"):
        office.do(terminate, account, case)
    office.do(terminate, account, case, confirmed=True)
    assert (office.account(account).closed_on, office.balance(account)) == (day("2026-06-17"), owed)
    office.assert_sound()


@pytest.mark.parametrize(("terms", "first_day"), [("majime", "2026-07-02"), ("ogaki", "2026-04-17")])
def test_the_companys_own_reasons_take_the_notice_of_its_terms(make_office, terms, first_day):
    office = make_office(terms)
    account = office.open()
    case = office.on("2026-04-01").do(open_proceeding, account, "termination", "cannot_supply", "事業の廃止").id
    assert write(office, account, case)[0].stop_on == day(first_day)


def test_a_deposit_is_capped_set_off_before_any_stop_and_topped_up(office):
    account = warned(office)
    assert office.ask(deposit_cap, office.account(account)) == 3 * BILL
    with refused("above_cap"):
        office.do(take_deposit, account, 3 * BILL + 1)
    receipt = printed(office, office.do(take_deposit, account, 10_000), account)
    assert "10,000円" in receipt and "終了後60日まで" in receipt and office.balance(account) == BILL
    with refused("deposit_held"):
        office.do(stop_supply, account, 40, confirmed=True)
    assert to_do(office) == {"set_off": 1}
    assert "補充をお願いする額5,553円" in printed(office, office.do(set_off_deposit, account), account)
    assert (office.account(account).deposit, office.balance(account)) == (10_000 - BILL, LATE)
    assert to_do(office) == {"deposit_top_up": 1}
    office.do(take_deposit, account, BILL)
    assert to_do(office) == {}
    office.assert_sound()


def test_no_deposit_is_taken_from_a_punctual_customer_or_where_the_terms_have_none(office, make_office):
    account = debtor(office)
    office.pay(account, on="2026-02-10")
    with refused("no_ground"):
        office.do(take_deposit, account, 1000)
    other = make_office("gotemba")
    with refused("no_deposit"):
        other.do(take_deposit, debtor(other), 1000)


def test_after_closing_the_deposit_meets_the_bills_and_is_returned_within_the_terms_days(office):
    account = debtor(office)
    office.do(take_deposit, account, 16_000)
    (last,) = office.do(close_contract, account, 30, confirmed=True)
    assert "2026/05/31" in office.ask(due_tasks, "deposit_return")[0].task.note
    paper = printed(office, office.do(return_deposit, account), account)
    assert f"お返しした額{16_000 - BILL - last.total - LATE:,}円" in paper
    assert (office.account(account).deposit, office.balance(account), to_do(office)) == (0, 0, {})
    office.assert_sound()


def test_some_terms_set_off_only_after_a_demand_and_hold_for_two_years(make_office):
    office = make_office("asahikawa-ebetsu")
    account = debtor(office)
    office.do(take_deposit, account, 9000)
    with refused("not_demanded"):
        office.do(set_off_deposit, account)
    office.do(warn, account)
    with refused("too_early"):
        office.on("2026-04-06").do(set_off_deposit, account)
    office.on("2026-04-07").do(set_off_deposit, account)
    assert office.tasks(account)["deposit_return"] == day("2028-03-31")


def test_only_what_is_left_after_the_late_charge_is_refunded(office):
    account = debtor(office)
    office.pay(account, 10_000)
    with refused("above_credit"):
        office.do(refund_credit, account, 10_000 - BILL - LATE + 1)
    assert "4,281円" in printed(office, office.do(refund_credit, account, 10_000 - BILL - LATE), account)
    assert office.balance(account) == 0


def test_a_write_off_leaves_no_late_charge_behind(office):
    account = debtor(office)
    office.pay(account, 1000)
    assert office.on("2027-04-01").balance(account) == BILL - 1000
    assert office.do(write_off, account, "所在不明").yen == BILL - 1000
    assert office.balance(account) == 0


def test_money_after_a_write_off_is_recovered_and_cannot_be_refunded(office):
    account = debtor(office)
    office.do(write_off, account, "所在不明")
    bounced = office.on("2026-05-11").pay(account, 2000)
    assert office.balance(account) == 0
    with refused("above_credit"):
        office.do(refund_credit, account, 1)
    office.do(reverse_payment, account, bounced.id, "不渡り")
    assert office.balance(account) == 0
    office.pay(account, BILL + 500)
    assert office.balance(account) == -500
    lines = office.on("2026-06-01").ask(journal_lines, "2026-05")
    gained = sum(line.credit_yen for line in lines if line.credit == "償却債権取立益")
    assert gained - sum(line.debit_yen for line in lines if line.debit == "償却債権取立益") == BILL
    assert office.ask(month_end, "2026-05").figures.ties
    office.assert_sound()


def test_reversing_a_write_off_brings_back_only_what_was_not_recovered(office):
    account = debtor(office)
    given_up = office.do(write_off, account, "所在不明")
    office.pay(account, 2000)
    office.do(reverse_payment, account, given_up.id, "所在が判明")
    assert office.balance(account) == BILL - 2000


def ripe_for_another_debt(office, home, owing, move=None):
    """Leaves the date on Monday 04-27, the first day for the stop."""
    case = office.do(open_proceeding, home, "stop", "other_contract", "旧居の料金", owing).id
    write(office, home, case, "2026-04-08")
    for today in ("2026-04-09", "2026-04-20"):
        (move or office.on)(today)
        write(office, home, case)
    (move or office.on)("2026-04-27")
    return case


def test_money_at_the_door_goes_to_the_contract_whose_debt_brought_the_crew(office):
    owing, home = two_contracts(office)
    case = ripe_for_another_debt(office, home, owing)
    office.do(order_stop, home, office.desk.day, case)
    assert [line.yen for line in office.ask(crew_lines)] == [BILL]
    office.do(record_paid_at_door, home, BILL)
    assert (office.balance(owing), office.balance(home)) == (LATE, 0)
    with refused("no_proceeding"):
        cut(office, home, case)


@pytest.mark.parametrize("paid_at", ["head", "north"])
def test_paying_a_debt_of_another_office_puts_the_home_stopped_for_it_on_the_list(company, paid_at):
    owing, north = billed_account(company, company.head), company.on("2026-04-01").north
    home = north.open(customer=north.account(owing).customer)
    case = ripe_for_another_debt(north, home, owing, company.on)
    company.exchange()
    cut(north, home, case)
    getattr(company.on("2026-04-28"), paid_at).pay(owing)
    company.exchange()
    assert to_do(north) == {"reconnection": 1}
    company.assert_agreed()


@pytest.mark.parametrize("renamed", [0, 1])
def test_a_name_change_on_either_contract_ends_the_proceeding_and_recalls_the_crew(office, renamed):
    owing, home = both = two_contracts(office)
    case = ripe_for_another_debt(office, home, owing)
    office.do(order_stop, home, office.desk.day, case)
    office.do(change_name, both[renamed], Customer(0, "鈴木 次郎"), "譲渡")
    assert office.ask(untold_count) == 1
    with refused("no_proceeding"):
        cut(office, home, case)


def test_a_new_holder_is_not_terminated_on_letters_to_the_last_one(office):
    account = stopped(office)
    case = office.on("2026-06-01").do(open_proceeding, account, "termination", "unremedied", "未払い").id
    for today in ("2026-06-01", "2026-06-11"):
        write(office.on(today), account, case)
    office.on("2026-06-17").do(change_name, account, Customer(0, "鈴木 次郎"), "相続")
    with refused("no_proceeding"):
        office.do(terminate, account, case)


def test_the_other_contracts_deposit_is_set_off_before_a_home_is_stopped_for_it(office):
    owing, home = two_contracts(office)
    case = ripe_for_another_debt(office, home, owing)
    office.do(take_deposit, owing, 10000)
    with refused("deposit_held"):
        cut(office, home, case)


def test_a_withdrawn_applicants_deposit_goes_on_the_list(office):
    account = accepted(office)
    office.do(take_deposit, account, 10000, usage=20)
    office.do(withdraw_application, account, "入居取りやめ")
    assert to_do(office) == {"deposit_return": 1}
    office.do(return_deposit, account)
    assert to_do(office) == {}


def test_a_write_off_shrinks_with_its_bill_and_pays_no_other(office):
    account = debtor(office)
    office.read(account, 40)
    office.do(write_off, account, "破産免責")
    office.do(correct_reading, account, office.facts(Reading, account)[1].id, {"M001": 10}, "誤読")
    assert office.balance(account) == 7522 + 275  # April's 30 m³ by slip, and nothing of February's 3,199
    assert office.ask(month_end, "2026-04").figures.ties
    office.assert_sound()
