"""On the ogaki terms 20 m³ is 5,553 yen, or 5,443 by debit. Read on 4 February, it is at that price until the 24th."""

from datetime import date

import pytest

from desk.base.refusal import Refusal
from desk.model.money import Payment
from desk.operations.collecting.agreements import set_card_member
from desk.operations.collecting.failure_letters import issue_failure_notice, issue_failure_notices
from desk.operations.collecting.reported_money import close_review
from desk.operations.collecting.requests import make_request, runs
from desk.operations.collecting.results import import_card_results, import_debit_results
from desk.operations.printing.pdfs import documents_pdf
from tests.support.collecting import (
    agree_with_bank,
    bank_answers,
    card_charges,
    debit_customer,
    processor_answers,
    summary,
)
from tests.support.office import day, refused
from tests.support.reading_pdf import pdf_text


def billed(office):
    agree_with_bank(office)
    account = debit_customer(office)
    return account, office.on("2026-02-04").read(account, 20)


@pytest.fixture
def account(office):
    return billed(office)[0]


@pytest.fixture
def request_for(tmp_path):
    """Makes the request, and moves on to its day."""

    def make(office, on, channel="debit"):
        path = tmp_path / f"{on}.{'txt' if channel == 'debit' else 'csv'}"
        make_request(office.desk, channel, day(on), path)
        office.on(on)
        return path

    return make


@pytest.fixture
def debit(request_for):
    return lambda office, on, *codes: summary(
        import_debit_results(office.desk, bank_answers(request_for(office, on), *codes))
    )


def test_money_counts_from_the_debit_day_and_once(office, account, request_for):
    result = bank_answers(request_for(office, "2026-02-20"))
    office.on("2026-03-02")
    assert summary(import_debit_results(office.desk, result, preview=True)) == {"paid": (1, 5443)}
    assert office.balance(account) == 5443

    assert summary(import_debit_results(office.desk, result)) == {"paid": (1, 5443)}
    original = result.read_bytes()
    for separator in (b"", b"\n"):
        result.write_bytes(original.replace(b"\r\n", separator))
        assert summary(import_debit_results(office.desk, result)) == {"known": (1, 5443)}

    assert [(paid.on, paid.channel) for paid in office.facts(Payment, account)] == [(date(2026, 2, 20), "debit")]
    assert office.balance(account) == 0
    assert [(run.state, run.paid_yen) for run in office.ask(runs)] == [("answered", 5443)]
    assert "collection_result" not in office.tasks(0)
    office.assert_sound()


def test_the_request_never_passes_as_its_result(office, account, request_for):
    with refused("request_not_result"):
        import_debit_results(office.desk, request_for(office, "2026-02-20"))
    with refused("request_not_result"):
        import_debit_results(office.desk, request_for(office, "2026-02-20"), preview=True)
    assert office.balance(account) == 5443


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (b"1234567890", b"1234567891", "当社のものではありません"),
        (b"0220", b"0219", "その日の依頼"),
        (b"101000002", b"101000009", "101000009"),
        (b"5443100000000000101000002", b"5444100000000000101000002", "合計"),
    ],
)
def test_a_result_that_answers_no_request_enters_nothing(office, request_for, old, new, words):
    agree_with_bank(office)
    accounts = [debit_customer(office), debit_customer(office)]
    for account in accounts:
        office.on("2026-02-04").read(account, 20)
    result = bank_answers(request_for(office, "2026-02-20"))
    result.write_bytes(result.read_bytes().replace(old, new))
    with pytest.raises(Refusal, match=words):
        import_debit_results(office.desk, result)
    assert [office.balance(account) for account in accounts] == [5443, 5443]


def test_a_result_cannot_come_before_its_day(office, account, request_for):
    result = bank_answers(request_for(office, "2026-02-20"))
    with refused("future_date"):
        import_debit_results(office.on("2026-02-19").desk, result)


def test_ogaki_takes_the_discount_back_and_turns_to_slip_after_two_months(office, account, debit):
    """19(5)③ and ④."""
    assert debit(office, "2026-02-13", "1") == {"failed": (1, 5443)}
    assert debit(office, "2026-02-20", "1") == {"failed": (1, 5443)}
    assert (office.balance(account), office.account(account).contract.method) == (5443 + 110, "debit")

    assert office.on("2026-03-04").read(account, 40).total == 5443 + 110
    assert debit(office, "2026-03-13", "1") == {"failed": (1, 5443 + 5553)}
    assert (office.balance(account), office.account(account).contract.method) == (2 * 5553, "slip")
    assert make_request(office.desk, "debit", day("2026-03-19"), None).run.count == 0
    office.assert_sound()


def test_a_failure_read_twice_counts_once(office, account, request_for):
    result = bank_answers(request_for(office, "2026-02-20"), "1")
    import_debit_results(office.desk, result)
    assert summary(import_debit_results(office.desk, result)) == {"known": (1, 5443)}
    assert office.balance(account) == 5443 + 110


@pytest.mark.parametrize("terms", ["asahikawa-ebetsu", "majime", "chubu-miraiz", "gotemba"])
def test_other_terms_attach_nothing_to_a_failure(make_office, debit, terms):
    office = make_office(terms)
    account, first = billed(office)
    debit(office, "2026-02-20", "1")
    second = office.on("2026-03-04").read(account, 40)
    debit(office, "2026-03-19", "1")
    assert office.balance(account) == first.pricing.charge + second.pricing.charge
    assert office.account(account).contract.method == "debit"


LATE_CHARGES = {
    "ogaki": lambda charge: 110 + charge * 103 // 100 - charge,
    "asahikawa-ebetsu": lambda charge: charge * 103 // 100 - charge,
    "majime": lambda charge: charge * 148 * 30 // (1000 * 365),  # due 27 February; the day of payment is not counted
    "chubu-miraiz": lambda charge: (charge - charge // 11) * 24 // (10 * 365),  # due 6 March
    "gotemba": lambda charge: (charge - charge // 11) * 24 * 274 // 10**6,
}


@pytest.mark.parametrize("terms", LATE_CHARGES)
def test_a_late_debit_costs_only_a_customer_whose_first_one_failed(make_office, debit, terms):
    office = make_office(terms)
    agree_with_bank(office)
    failing, waiting = debit_customer(office), debit_customer(office)
    bill = office.on("2026-02-04").read(failing, 20)
    debit(office, "2026-02-20", "1")
    office.on("2026-02-04").read(waiting, 20)
    office.on("2026-03-20")
    debit(office, "2026-03-30")
    assert (office.balance(failing), office.balance(waiting)) == (LATE_CHARGES[terms](bill.pricing.charge), 0)


def test_a_debit_that_the_company_stopped_is_not_the_customers_failure(office, account, debit):
    debit(office, "2026-02-20", "8")
    debit(office, "2026-03-19")
    assert office.balance(account) == 0


def test_an_unknown_result_code_is_unpaid(office, account, debit):
    assert debit(office, "2026-02-20", "7") == {"failed": (1, 5443)}


@pytest.mark.parametrize(("code", "balance", "review"), [("0", -5443, True), ("3", 0, False)])
def test_paying_at_the_counter_meanwhile_loses_nothing(office, account, request_for, code, balance, review):
    result = bank_answers(request_for(office, "2026-02-20"), code)
    office.pay(account, on="2026-02-18")
    import_debit_results(office.desk, result)
    tasks = office.tasks(account)
    assert (office.balance(account), "money_review" in tasks, "collection_failed" in tasks) == (balance, review, False)


def test_a_contradicting_result_goes_to_a_person(office, account, request_for):
    request = request_for(office, "2026-02-20")
    import_debit_results(office.desk, bank_answers(request))
    assert summary(import_debit_results(office.desk, bank_answers(request, "1"))) == {"review": (1, 5443)}
    (task,) = office.ask(lambda work: work.queries.tasks("money_review"))
    office.do(close_review, account, task.key, "銀行に確認、振替済み")
    assert office.balance(account) == 0 and "money_review" not in office.tasks(account)


def test_the_failure_letter_is_no_warning(office, account, debit):
    debit(office, "2026-02-20", "1")
    (task,) = office.ask(lambda work: work.queries.tasks("collection_failed"))
    text = pdf_text(office.ask(documents_pdf, [office.do(issue_failure_notice, account, task.key)]))
    assert all(words in text for words in ("5,443円", "資金不足", "2026年2月20日", "2026年2月24日"))
    assert not office.account(account).arrears.sent
    with refused("no_review"):
        office.do(issue_failure_notice, account, task.key)


def test_failure_letters_in_bulk_go_once_to_those_who_still_owe(office, debit, tmp_path):
    agree_with_bank(office)
    accounts = [debit_customer(office, name) for name in ("未払 一郎", "済 二郎", "未払 三郎")]
    for account in accounts:
        office.on("2026-02-04").read(account, 20)
    debit(office, "2026-02-13", *"111")
    debit(office, "2026-02-20", *"111")
    office.pay(accounts[1])
    (tmp_path / "taken").touch()
    with refused("cannot_write"):
        issue_failure_notices(office.desk, tmp_path / "taken")

    letters, (file,) = issue_failure_notices(office.desk, tmp_path)
    text = pdf_text(file.read_bytes())
    assert (letters, [text.count(name) for name in ("未払一郎様", "済二郎様", "未払三郎様")]) == (2, [1, 0, 1])
    assert issue_failure_notices(office.desk, tmp_path) == (0, [])
    assert not office.ask(lambda work: work.queries.tasks("collection_failed"))


@pytest.mark.parametrize(("terms", "method"), [("ogaki", "slip"), ("majime", "card"), ("chubu-miraiz", "card")])
def test_cards(make_office, request_for, terms, method):
    """ogaki 18(1)③ turns a failed card into a slip; chubu-miraiz leaves that to the company."""
    office = make_office(terms)
    paying, declined = office.open(method="card"), office.open("=1+1", method="card")
    office.do(set_card_member, paying, "Ｍ００７")
    (total,) = {office.on("2026-02-04").read(account, 20).total for account in (paying, declined)}
    request = request_for(office, "2026-02-05", "card")
    assert [(row["会員ID"], row["氏名"], int(row["金額"])) for row in card_charges(request)] == [
        ("M007", "山田 花子", total),
        ("101000002", "'=1+1", total),
    ]
    with pytest.raises(Refusal, match="結果"):
        import_card_results(office.desk, request)

    result = processor_answers(request, "承認", "否認")
    assert summary(import_card_results(office.desk, result)) == {"paid": (1, total), "failed": (1, total)}
    assert summary(import_card_results(office.desk, result)) == {"known": (2, 2 * total)}
    assert (office.balance(paying), office.balance(declined)) == (0, total)
    assert office.account(declined).contract.method == method


def test_card_results_in_parts_and_a_retry_by_the_processor(office, request_for):
    accounts = [office.open(method="card"), office.open(method="card")]
    for account in accounts:
        office.on("2026-02-04").read(account, 20)
    request = request_for(office, "2026-02-05", "card")
    import_card_results(office.desk, processor_answers(request, "NG"))
    assert office.ask(runs)[0].state == "out"
    import_card_results(office.on("2026-02-09").desk, processor_answers(request, "OK", "OK", on="2026/2/9"))
    assert [office.balance(account) for account in accounts] == [0, 0]
    assert [(run.state, run.paid_yen, run.failed) for run in office.ask(runs)] == [("answered", 2 * 5553, 0)]


def test_a_card_number_is_never_kept(office):
    with refused("card_number"):
        office.do(set_card_member, office.open(method="card"), "4111 1111 1111 1111")
