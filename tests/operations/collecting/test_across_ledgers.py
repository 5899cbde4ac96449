"""Collected money counts once when a ledger is restored, or when several offices handle it.

On the ogaki terms 20 m³ is 5,553 yen, or 5,443 by debit.
"""

import pytest

from desk.operations.books.cash import drawers
from desk.operations.branches.office_notes import reenter_receipt
from desk.operations.collecting.agreements import set_store_agreement
from desk.operations.collecting.requests import make_request
from desk.operations.collecting.results import import_card_results, import_debit_results
from desk.operations.collecting.statements import import_statement
from desk.operations.collecting.stores import import_store_payments
from desk.operations.collecting.transfers import place, place_sure_matches, suspense_list
from desk.operations.core.ledgers import open_ledger
from desk.operations.money.payments import reverse_payment
from desk.operations.printing.payment_details import slip_digits
from desk.operations.safekeeping.backups import back_up
from desk.operations.safekeeping.restoring import restore
from tests.support.branches import billed_account, three_offices
from tests.support.collecting import (
    agent_reports,
    agree_with_bank,
    bank_answers,
    debit_customer,
    processor_answers,
    statement_of,
    summary,
)
from tests.support.office import day, refused

company = pytest.fixture(three_offices, name="company")


def restored(office, backup):
    place = str(backup.with_name("restored.sqlite"))
    restore(backup, place)
    desk = open_ledger(place)
    desk.day = office.desk.day
    return desk


def go_back_to(office, backup):
    desk = restored(office, backup)
    office.desk.close()
    office.desk = desk


def waiting(office):
    return [held.left for held in office.ask(suspense_list)]


def test_a_debit_whose_request_was_lost_in_a_restore_is_not_collected_again(office, tmp_path):
    agree_with_bank(office)
    paid, short = debit_customer(office), debit_customer(office, "佐藤 一郎")
    for account in (paid, short):
        office.on("2026-02-04").read(account, 20)
    backup, request = back_up(office.desk, tmp_path / "morning.sqlite"), tmp_path / "request.txt"
    make_request(office.desk, "debit", day("2026-02-20"), request)
    result = bank_answers(request, "0", "1")

    go_back_to(office.on("2026-02-24"), backup)
    assert summary(import_debit_results(office.desk, result)) == {"suspense": (1, 5443)}
    assert summary(import_debit_results(office.desk, result)) == {"known": (1, 5443)}
    with refused("unplaced_collection"):
        make_request(office.desk, "debit", day("2026-03-05"), request)
    place_sure_matches(office.desk)
    assert (office.balance(paid), office.balance(short)) == (0, 5443)
    assert make_request(office.desk, "debit", day("2026-03-05"), request).run.count == 1
    office.assert_sound()


def test_a_card_charge_whose_request_was_lost_waits_in_suspense(office, tmp_path):
    account = office.open(method="card")
    office.on("2026-02-04").read(account, 20)
    backup, request = back_up(office.desk, tmp_path / "morning.sqlite"), tmp_path / "request.csv"
    make_request(office.desk, "card", day("2026-02-04"), request)
    result = processor_answers(request, "OK", on="2026/2/5")

    go_back_to(office.on("2026-02-10"), backup)
    assert summary(import_card_results(office.desk, result)) == {"suspense": (1, 5553)}
    office.do(place, office.ask(suspense_list)[0].source, account)
    assert summary(import_card_results(office.desk, result)) == {"known": (1, 5553)}
    assert office.balance(account) == 0


def test_a_receipt_of_an_earlier_day_is_entered_again_without_touching_todays_drawer(office, tmp_path):
    first, second = office.open(), office.open()
    go_back_to(office.on("2026-02-10"), back_up(office.desk, tmp_path / "morning.sqlite"))
    again = office.do(reenter_receipt, first, "1-01-0009999", 5000, day("2026-02-09"))
    with refused("receipt_elsewhere"):
        office.do(reenter_receipt, second, "1-01-0009999", 700, day("2026-02-09"))
    office.do(reenter_receipt, second, "1-01-0009999", 700, day("2026-02-09"), confirmed=True)
    office.do(reenter_receipt, second, "1-01-0010001", 300, day("2026-02-10"))
    office.do(reverse_payment, first, again.id, "誤り")
    assert [one.takings for one in office.ask(drawers, day("2026-02-10"), day("2026-02-10"))] == [300]


@pytest.mark.parametrize("meanwhile", [[11887], [4000, 4000, 3887]])
def test_a_share_that_a_branch_reverses_returns_to_suspense_whatever_was_placed_meanwhile(company, tmp_path, meanwhile):
    head, other = company.head, company.head.open()
    account = billed_account(company, company.north)
    import_statement(head.desk, statement_of(tmp_path / "bank.csv", ("2026/2/4", 20000, "ﾌﾒｲ")))
    source = head.ask(suspense_list)[0].source
    (share,) = head.do(place, source, account, 8113).placed
    company.exchange()
    company.north.do(reverse_payment, account, share.payment, "別のお客さま")
    for yen in meanwhile:
        head.do(place, source, other, yen)
    company.exchange()
    assert [waiting(office) for office in company.all] == [[8113]] * 3
    company.assert_agreed()


def test_a_transfer_placed_in_a_lost_ledger_and_again_in_its_successor_is_put_up_for_review(company, tmp_path):
    old, other = company.north, company.north.open()
    account = billed_account(company, old)
    backup = back_up(old.desk, tmp_path / "morning.sqlite")
    statement = statement_of(tmp_path / "bank.csv", ("2026/2/4", 20000, "ﾌﾒｲ"))
    import_statement(old.desk, statement)
    source = old.ask(suspense_list)[0].source
    old.do(place, source, account, 10187)

    new = company.replace(old, restored(old, backup))
    company.carry(new, company.head)
    import_statement(new.desk, statement)
    new.do(place, source, other, 9813)
    twice = new.do(place, source, account, 10187).placed[-1]
    company.carry(old, company.head)
    company.exchange()
    reviews = new.ask(lambda work: work.queries.tasks("money_review", work.today))
    assert [task.yen for task in reviews] == [10187]
    new.do(reverse_payment, account, twice.payment, "二重")
    assert waiting(new) == [] and new.balance(account) + new.balance(other) == 5553 - 20000


@pytest.mark.parametrize("branch_reads_it", [True, False])
def test_a_store_payment_for_a_bill_still_on_its_way_leaves_suspense_once(company, tmp_path, branch_reads_it):
    head, north = company.head, company.north
    head.do(set_store_agreement, "912345", "00077")
    account = north.open()
    company.exchange()
    company.on("2026-02-04")
    notice = agent_reports(tmp_path / "01.csv", ("01", north.ask(slip_digits, north.read(account, 20)), "20260204"))
    assert summary(import_store_payments(head.desk, notice)) == {"suspense": (1, 5553)}
    if branch_reads_it:
        import_store_payments(north.desk, notice)
    company.exchange()
    assert summary(place_sure_matches(head.desk)) == ({} if branch_reads_it else {"paid": (1, 5553)})
    company.exchange()
    assert (waiting(head), north.balance(account)) == ([], 0)
    company.assert_agreed()
