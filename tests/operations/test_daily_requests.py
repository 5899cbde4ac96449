"""Certificates, statements and copies with the fees of majime 22.1; the contact log; owners of tasks."""

import pytest

from desk.model.audit import Actor
from desk.operations.contracts.closing import close_contract
from desk.operations.money.payments import reverse_payment
from desk.operations.office.today import UNDATED, assign_tasks, due_counts, due_tasks, task_owners
from desk.operations.services.certificates import issue_payment_certificate, issue_statement, request_reprint
from desk.operations.services.contacts import contacts_of, log_contact
from tests.support.office import day, refused
from tests.support.papers import printed

SPRING = day("2018-06-01"), day("2018-08-10")


@pytest.fixture
def paid(make_office):
    """Two bills of 1,005.70 + 124.24 × 30 = 4,732, each paid."""
    office = make_office("majime", "2018-06-02")
    account = office.open()
    bills = []
    for today, index in (("2018-07-01", 30), ("2018-08-01", 60)):
        bills.append(office.on(today).read(account, index))
        payment = office.pay(account, 4732)
    return office.on("2018-08-10"), account, bills, payment


def test_a_certificate_lists_what_was_paid_and_its_fee_rides_on_the_next_bill(paid):
    office, account, _, _ = paid
    text = printed(office, office.do(issue_payment_certificate, account, *SPRING))
    assert "お支払証明書" in text and "9,464円" in text and "2018/07/01" in text
    assert office.on("2018-09-01").read(account, 90).total == 4732 + 1080
    office.assert_sound()


def test_a_reversed_payment_is_not_certified_and_an_empty_period_costs_nothing(paid):
    office, account, _, payment = paid
    office.do(reverse_payment, account, payment.id, "内部の覚え書き")
    with refused("nothing_paid"):
        office.do(issue_payment_certificate, account, day("2018-08-01"), day("2018-08-10"))
    with refused("future_date"):
        office.do(issue_payment_certificate, account, day("2018-08-01"), day("2018-08-11"))
    assert office.balance(account) == 4732
    assert "お支払額の合計4,732円" in printed(office, office.do(issue_payment_certificate, account, *SPRING))
    assert "内部の覚え書き" not in printed(office, office.do(issue_statement, account, *SPRING))


def test_a_statement_and_a_copy_cost_216_each(paid):
    office, account, bills, _ = paid
    text = printed(office, office.do(issue_statement, account, *SPRING))
    assert "合計60㎥9,464円700円" in text and office.balance(account) == 216
    assert office.do(request_reprint, account, bills[0].id) == bills[0]
    assert office.balance(account) == 432
    with refused("no_paper"):
        office.do(request_reprint, office.open("別の人"), bills[0].id)


def test_only_a_manager_waives_the_fee(paid):
    office, account, _, _ = paid
    office.do(issue_payment_certificate, account, *SPRING, "当社の誤送付のため")
    office.desk.actor = Actor("佐藤", "clerk")
    with refused("manager_only"):
        office.do(issue_payment_certificate, account, *SPRING, "おまけ")
    assert office.balance(account) == 0


def test_after_closing_the_fee_is_asked_for_by_itself(paid):
    office, account, _, _ = paid
    office.do(close_contract, account, 65, confirmed=True)
    office.pay(account)
    office.do(issue_payment_certificate, account, *SPRING)
    assert office.account(account).book.owed == 1080


def test_terms_that_name_no_fee_take_none(office):
    account = office.open()
    office.on("2026-02-04").read(account, 30)
    office.pay(account)
    office.do(issue_payment_certificate, account, day("2026-01-01"), day("2026-02-04"))
    assert office.balance(account) == 0


def test_a_call_back_stays_until_someone_is_reached(office):
    account = office.open()
    office.desk.actor = Actor("佐藤", "clerk")
    asked = office.do(log_contact, account, "call_in", "料金の件で電話がほしい", day("2026-01-07"))
    assert office.ask(due_tasks, "call_back") == []
    assert [due.owner for due in office.on("2026-01-07").ask(due_tasks, "call_back")] == ["佐藤"]
    with refused("blank"):
        office.do(log_contact, account, "no_answer", "", answers=asked.id)
    again = office.do(log_contact, account, "no_answer", "", day("2026-01-08"), answers=asked.id)
    assert [due.task.note for due in office.on("2026-01-08").ask(due_tasks, "call_back")] == ["料金の件で電話がほしい"]
    office.do(log_contact, account, "call_out", "ご説明して了解", answers=again.id)
    with refused("no_call_back"):
        office.do(log_contact, account, "call_out", "二度目", answers=again.id)
    assert "call_back" not in office.tasks(account) and len(office.ask(contacts_of, account)) == 3
    office.assert_sound()


def test_an_owner_keeps_one_task_and_not_the_next_of_its_kind(office):
    first, _ = office.open(), office.open("鈴木 一郎")
    tasks = [due.task for due in office.on("2026-02-16").ask(due_tasks, "unread")]
    office.do(assign_tasks, tasks, "森")
    office.do(assign_tasks, tasks[1:], "")
    assert [due.owner for due in office.ask(due_tasks, "unread")] == ["森", ""]
    assert [(count.kind, count.tasks) for count in office.ask(due_counts, "森")] == [("unread", 1)]
    assert "森" in office.ask(task_owners)
    office.read(first, 30)
    assert [due.owner for due in office.on("2026-04-01").ask(due_tasks, "unread")] == ["", ""]
    with refused("no_task"):
        office.do(assign_tasks, [due.task for due in office.ask(due_tasks, UNDATED)], "森")
