"""On the ogaki terms 20 m³ is 5,553 yen until 24 February, and 166 more after it."""

from datetime import date

import pytest

from desk.model.ids import document_number
from desk.model.money import Payment
from desk.operations.books.cash import drawers
from desk.operations.collecting.agreements import set_store_agreement
from desk.operations.collecting.moving_payments import move_payment
from desk.operations.collecting.statements import import_statement
from desk.operations.collecting.stores import import_store_payments
from desk.operations.collecting.stubs import enter_stubs, read_stub
from desk.operations.collecting.transfers import place, suspense_list
from desk.operations.printing.payment_details import slip_digits
from tests.support.collecting import agent_reports, statement_of, summary
from tests.support.office import refused

PAID = date(2026, 2, 20)


@pytest.fixture
def bills(office):
    office.do(set_store_agreement, "912345")
    accounts = [office.open() for _ in range(3)]
    made = {account: office.on("2026-02-04").read(account, 20) for account in accounts}
    office.on("2026-03-02")
    return made


def balances(office, bills):
    return [office.balance(account) for account in bills]


def test_a_pile_is_entered_whole_once_it_agrees_with_its_cover_sheet(office, bills, tmp_path):
    first, second, third = bills
    codes = [(office.ask(slip_digits, bills[first]), None), (document_number(bills[second].id), None)]
    pile = [office.ask(read_stub, *each, PAID) for each in (*codes, (office.account(third).number, 5000))]
    for total, count in ((16_105, 3), (16_106, 2)):
        with refused("totals_differ"):
            office.do(enter_stubs, pile, total, count)
    assert summary(office.do(enter_stubs, pile, 16_106, 3)) == {"paid": (3, 16_106)}
    assert summary(office.do(enter_stubs, pile, 16_106)) == {"known": (3, 16_106)}
    assert balances(office, bills) == [0, 0, 553]
    statement = statement_of(tmp_path / "bank.csv", ("2026/2/24", 16_106, "ﾐﾎﾝｷﾞﾝｺｳ"))
    assert summary(import_statement(office.desk, statement)) == {"remitted": (1, 16_106)}
    with refused("no_account"):
        office.ask(read_stub, "999")


def test_moved_cash_keeps_its_day_and_leaves_the_drawer_as_it_was(office, bills):
    wrong, right, _ = bills
    payment = office.on(PAID).pay(wrong)
    (receipt,) = office.on("2026-03-02").do(move_payment, wrong, payment.id, right, "お客さま違い")
    assert balances(office, bills)[:2] == [5553, 0] and receipt.document.kind == "receipt"
    assert [one.takings for one in office.ask(drawers, date(2026, 3, 2), date(2026, 3, 2))] == [0]
    office.assert_sound()


def test_a_moved_transfer_is_still_taken_back_by_the_bank(office, bills, tmp_path):
    wrong, right, _ = bills
    import_statement(office.desk, statement_of(tmp_path / "bank.csv", ("2026/2/20", 5553, "ｱｵｲ")))
    (part,) = office.do(place, office.ask(suspense_list)[0].source, wrong).placed
    office.do(move_payment, wrong, part.payment, right, "お客さま違い")
    assert (balances(office, bills)[:2], office.ask(suspense_list)) == ([5553, 0], [])
    import_statement(office.desk, statement_of(tmp_path / "later.csv", ("2026/2/24", -5553, "ｱｵｲ")))
    assert balances(office, bills)[:2] == [5553, 5553]


def test_a_moved_store_payment_is_still_withdrawn_by_the_store(office, bills, tmp_path):
    wrong, right, _ = bills
    digits = office.ask(slip_digits, bills[wrong])
    import_store_payments(office.desk, agent_reports(tmp_path / "01.csv", ("01", digits, "20260220")))
    office.do(move_payment, wrong, office.facts(Payment, wrong)[0].id, right, "家族の払込書")
    import_store_payments(office.desk, agent_reports(tmp_path / "03.csv", ("03", digits, "20260220")))
    assert balances(office, bills)[:2] == [5553, 5553]
