"""No warning or stop while this customer's money could be somewhere else. The calendar is that of `support.arrears`."""

import pytest

from desk.model.arrears import OrderWithdrawn
from desk.model.parties import Customer
from desk.operations.arrears.board import arrears_board
from desk.operations.arrears.crew import morning_check, order_stop, untold_count
from desk.operations.arrears.doubts import Doubts, clear_doubts
from desk.operations.arrears.evidence import evidence_pdf
from desk.operations.arrears.letter_batch import todays_letters
from desk.operations.arrears.simulation import simulate
from desk.operations.arrears.stops import stop_supply
from desk.operations.arrears.warnings import confirm_warning_sent, prepare_warning, warn
from desk.operations.branches.office_notes import finish_recovery
from desk.operations.collecting.agreements import set_store_agreement
from desk.operations.collecting.requests import make_request
from desk.operations.collecting.results import import_debit_results
from desk.operations.collecting.statements import import_statement
from desk.operations.collecting.transfers import place, suspense_list
from desk.operations.money.payments import take_payment
from desk.operations.office.finding import find_accounts
from desk.operations.safekeeping.backups import back_up
from tests.support.arrears import BILL, LATE, STOP_DAY, crew_out, debtor, go_back_to, warned
from tests.support.branches import three_offices, warned_account
from tests.support.collecting import agree_with_bank, bank_answers, debit_customer, statement_of
from tests.support.office import day, refused
from tests.support.reading_pdf import pdf_text

company = pytest.fixture(three_offices, name="company")


def doubts(office, account):
    return office.ask(lambda work: Doubts(work).about(work.account(account)))


def clear(office, account, note=""):
    office.do(clear_doubts, account, [one.name for one in doubts(office, account)], note)


def cut(office, account):
    return office.do(stop_supply, account, 40, confirmed=True)


def requested(office, tmp_path):
    agree_with_bank(office)
    account = debit_customer(office)
    office.on("2026-02-04").read(account, 20)
    make_request(office.desk, "debit", day("2026-02-20"), tmp_path / "request.txt")
    return account


def test_a_company_with_only_a_counter_sees_nothing_of_this(office):
    account = warned(office)
    assert office.ask(lambda work: Doubts(work).findings(work.account(account))) == []
    assert cut(office, account).stop.checks == ()
    assert "未反映の入金" not in pdf_text(office.ask(evidence_pdf, account))


@pytest.mark.parametrize(("code", "after"), [("0", "not_overdue"), ("1", None)])
def test_a_debit_whose_result_nobody_read_bars_the_warning_until_it_is_read(office, tmp_path, code, after):
    account = requested(office, tmp_path)
    with refused("unanswered_request"):
        office.on("2026-04-01").do(warn, account)
    assert [line.state for line in office.ask(todays_letters)] == ["doubted"]
    assert office.ask(arrears_board)[0].marks == ("doubt",)
    assert office.ask(simulate, account).stop_on == STOP_DAY
    import_debit_results(office.desk, bank_answers(tmp_path / "request.txt", code))
    assert doubts(office, account) == []
    if after:
        with refused(after):
            office.do(warn, account)
    else:
        assert office.do(warn, account)[0].stop_on == STOP_DAY


def test_the_banks_word_clears_a_request_in_one_step_and_is_in_the_evidence(office, tmp_path):
    account = requested(office, tmp_path)
    clear(office.on("2026-04-01"), account, "見本銀行 田中さま")
    office.do(warn, account)
    office.on("2026-04-10").do(warn, account)
    cut(office.on(STOP_DAY), account)
    assert "見本銀行田中さま" in pdf_text(office.ask(evidence_pdf, account)).replace(" ", "")


def test_a_relative_who_paid_before_bars_the_stop_whatever_the_sum(office, tmp_path):
    account = warned(office)
    import_statement(office.desk, statement_of(tmp_path / "a.csv", ("2026/4/15", 100, "ｽｽﾞｷ ｼﾞﾛｳ")))
    office.do(place, office.ask(suspense_list)[0].source, account)
    import_statement(office.desk, statement_of(tmp_path / "b.csv", ("2026/4/16", 4000, "ｽｽﾞｷ ｼﾞﾛｳ")))
    with refused("unplaced_transfer"):
        office.do(stop_supply, account, 40)
    import_statement(office.desk, statement_of(tmp_path / "c.csv", ("2026/4/17", BILL - 100, "ｽｽﾞｷ ｼﾞﾛｳ")))
    with refused("unplaced_transfer"):
        cut(office, account)


def test_a_strangers_exact_sum_is_a_doubt_unless_it_is_surely_anothers(office, tmp_path):
    account = warned(office)
    debtor(office, customer=Customer(0, "佐藤 一郎", "サトウ イチロウ"))
    import_statement(office.on(STOP_DAY).desk, statement_of(tmp_path / "a.csv", ("2026/4/16", BILL, "ｻﾄｳ ｲﾁﾛｳ")))
    assert [one.doubt.code for one in doubts(office, account) if one.bars_letters] == []
    import_statement(office.desk, statement_of(tmp_path / "b.csv", ("2026/4/16", BILL, "ｽｽﾞｷ ｼﾞﾛｳ")))
    with refused("unplaced_transfer"):
        cut(office, account)
    clear(office, account)
    assert cut(office, account).stop.on == STOP_DAY


@pytest.mark.parametrize(
    ("yen", "sender", "doubted"),
    [
        (BILL + LATE, "ｽｽﾞｷ ｼﾞﾛｳ", True),
        (BILL - 440, "ﾔﾏﾀﾞ ﾀﾛｳ", True),
        (6000, "ﾔﾏﾀﾞﾊﾅｺ ｶﾞｽﾀﾞｲ", True),
        (6000, "09000000001", True),
        (6000, "ｽｽﾞｷ ｼﾞﾛｳ", False),
        (1000, "ﾔﾏﾀﾞ ﾀﾛｳ", False),
    ],
)
def test_a_transfer_that_only_resembles_the_customers_bars_the_warning(office, tmp_path, yen, sender, doubted):
    debtor(office)
    import_statement(office.desk, statement_of(tmp_path / "a.csv", ("2026/3/31", yen, sender)))
    assert [line.state for line in office.ask(todays_letters)] == ["doubted" if doubted else "proposed"]


def test_money_paid_under_the_holders_other_number_is_a_doubt_even_after_the_morning_check(office):
    account = crew_out(office)
    office.pay(office.open(customer=office.account(account).customer), BILL)
    assert office.ask(untold_count) == 1 and "doubt" in office.ask(arrears_board)[0].marks
    with refused("credit_elsewhere"):
        cut(office, account)
    clear(office, account)
    assert cut(office, account).stop.on == STOP_DAY


def test_a_doubt_between_printing_and_posting_takes_the_letter_out(office, tmp_path):
    account = debtor(office)
    office.do(prepare_warning, account)
    import_statement(office.desk, statement_of(tmp_path / "a.csv", ("2026/3/31", 5000, "ﾔﾏﾀﾞ ﾊﾅｺ")))
    assert "pull" in [line.state for line in office.ask(todays_letters)]
    with refused("unplaced_transfer"):
        office.do(confirm_warning_sent, account)


@pytest.mark.parametrize("mode", ["scratch", "live"])
def test_an_agent_who_has_never_sent_a_file_is_a_doubt_until_someone_vouches(make_office, mode):
    office = make_office(mode=mode)
    office.do(set_store_agreement, "912345")
    account = warned(office)
    with refused("unread_files"):
        office.do(stop_supply, account, 40)
    assert office.desk.actor.name in cut(office, account).stop.checks[-1][1]


def test_a_statement_read_in_the_morning_says_nothing_of_that_afternoon(office, tmp_path):
    account = warned(office)
    statement = statement_of(tmp_path / "a.csv", ("2026/4/16", 77, "ｽｽﾞｷ ｼﾞﾛｳ"))
    import_statement(office.on("2026-04-16").desk, statement)
    with refused("unread_files"):
        cut(office.on(STOP_DAY), account)
    import_statement(office.desk, statement)
    assert cut(office, account).stop.on == STOP_DAY


def test_unread_files_bar_the_stop_but_no_letter_and_one_answer_serves_every_account(office, tmp_path):
    office.do(set_store_agreement, "912345")
    first, second = warned(office), warned(office)
    import_statement(office.desk, statement_of(tmp_path / "a.csv", ("2026/4/15", 77, "ｽｽﾞｷ ｼﾞﾛｳ")))
    office.do(order_stop, second, STOP_DAY)
    assert len(office.do(morning_check)) == 1
    assert [one.doubt.code for one in doubts(office, first)] == ["unread_files"] * 2
    clear(office, first)
    assert office.do(morning_check) == []
    cut(office, second)
    assert (
        pdf_text(office.ask(evidence_pdf, second)).replace(" ", "").count("2026/04/16まで、ほかに入金がないことを確認")
        == 2
    )
    with refused("unread_files"):
        cut(office.on("2026-04-20"), first)


def test_a_doubt_after_the_morning_check_recalls_the_crew(office, tmp_path):
    account = crew_out(office)
    import_statement(office.desk, statement_of(tmp_path / "a.csv", ("2026/4/17", BILL, "ｽｽﾞｷ ｼﾞﾛｳ")))
    assert office.ask(untold_count) == 1 and "仮受金" in office.facts(OrderWithdrawn, account)[0].reason
    with refused("unplaced_transfer"):
        cut(office, account)
    office.assert_sound()


def test_a_transfer_that_another_office_read_recalls_the_crew_when_its_bundle_comes(company, office, tmp_path):
    account = warned_account(company, office)
    company.exchange()
    office.do(order_stop, account, office.desk.day)
    assert office.do(morning_check) == []
    import_statement(company.north.desk, statement_of(tmp_path / "a.csv", (office.desk.day, 5000, "ﾔﾏﾀﾞ ﾊﾅｺ")))
    company.exchange()
    assert office.ask(untold_count) == 1
    company.assert_agreed()


@pytest.mark.file_only
def test_after_a_restore_nobody_is_stopped_or_debited_until_the_lost_work_is_in(office, tmp_path):
    agree_with_bank(office)
    paid, unpaid = warned(office), warned(office)
    backup = back_up(office.desk, tmp_path / "night.sqlite")
    receipt = office.do(take_payment, paid, BILL).receipt
    go_back_to(office, backup)
    with refused("restored"):
        cut(office, paid)
    with refused("restored"):
        make_request(office.desk, "debit", day("2026-04-27"), tmp_path / "request.txt")
    with refused("lost_paper"):
        office.ask(find_accounts, receipt.document.number)
    clear(office, unpaid)
    assert cut(office, unpaid).stop.checks[0][0] == "復元で失われた記録"
    office.do(finish_recovery)
    assert doubts(office, paid) == []
