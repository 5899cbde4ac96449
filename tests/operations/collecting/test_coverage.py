from datetime import date

from desk.operations.collecting.agreements import set_store_agreement
from desk.operations.collecting.coverage import confirm_nothing_came, coverage, note_read, unanswered_requests
from desk.operations.collecting.requests import make_request
from desk.operations.collecting.results import import_debit_results
from desk.operations.collecting.statements import import_statement
from desk.operations.collecting.transfers import place, suspense_list, waiting_for
from tests.support.collecting import agree_with_bank, bank_answers, debit_customer, statement_of
from tests.support.office import refused


def test_a_channel_is_covered_by_its_files_or_by_a_persons_word(office, tmp_path):
    assert office.ask(coverage) == [("transfer", None)]
    office.do(set_store_agreement, "912345")
    import_statement(office.on("2026-02-10").desk, statement_of(tmp_path / "new.csv", ("2026/2/6", 100, "ｱ")))
    import_statement(office.desk, statement_of(tmp_path / "old.csv", ("2026/2/2", 100, "ｱ")))
    assert office.ask(coverage) == [("transfer", date(2026, 2, 6)), ("store", None)]
    office.do(confirm_nothing_came, "store", date(2026, 2, 9))
    assert office.ask(coverage) == [("transfer", date(2026, 2, 6)), ("store", date(2026, 2, 9))]
    with refused("future_date"):
        office.do(confirm_nothing_came, "store", date(2026, 2, 11))


def test_the_bank_account_that_lags_decides(office):
    office.on("2026-02-10").do(note_read, "transfer", date(2026, 2, 9), "1111111")
    office.do(note_read, "transfer", date(2026, 1, 31), "2222222")
    assert office.ask(coverage) == [("transfer", date(2026, 1, 31))]
    office.do(confirm_nothing_came, "transfer", date(2026, 2, 5))
    assert office.ask(coverage) == [("transfer", date(2026, 2, 5))]


def test_a_request_is_unanswered_until_its_result_is_read(office, tmp_path):
    agree_with_bank(office)
    account = debit_customer(office)
    office.on("2026-02-04").read(account, 20)
    make_request(office.desk, "debit", date(2026, 2, 20), tmp_path / "request.txt")
    (line,) = office.on("2026-04-20").ask(unanswered_requests, office.account(account))
    assert line.day == date(2026, 2, 20)
    import_debit_results(office.desk, bank_answers(tmp_path / "request.txt", "1"))
    assert office.ask(unanswered_requests, office.account(account)) == []


def test_a_relative_who_paid_before_may_have_paid_again(office, tmp_path):
    account = office.open()
    office.on("2026-02-04").read(account, 20)
    lines = [("2026/2/4", yen, payer) for yen, payer in ((100, "ｽｽﾞｷ ｲﾁﾛｳ"), (5453, "ｽｽﾞｷ ｲﾁﾛｳ"), (5453, "ﾀﾆﾝ"))]
    import_statement(office.desk, statement_of(tmp_path / "statement.csv", *lines))
    assert office.ask(waiting_for, office.account(account)) == []
    office.do(place, office.ask(suspense_list)[0].source, account)
    assert [held.payer for held in office.ask(waiting_for, office.account(account))] == ["ｽｽﾞｷ ｲﾁﾛｳ"]
