"""Papers about the past, after a reversal or a change of holder."""

from desk.model.parties import Addressee, Customer
from desk.operations.collecting.payers import issue_payer_statement
from desk.operations.contracts.succession import change_name
from desk.operations.contracts.visits import book_closing
from desk.operations.money.payments import reverse_payment, take_payment
from desk.operations.services.certificates import issue_payment_certificate
from tests.support.office import day
from tests.support.papers import printed


def test_the_copy_of_a_reversed_receipt_says_that_it_is_void(office):
    account = office.open()
    taken = office.do(take_payment, account, 5000)
    assert "無効" not in printed(office, taken.receipt)
    office.do(reverse_payment, account, taken.payment.id, "別のお客さま")
    assert "無効" in printed(office, taken.receipt, reprint=True)


def test_a_new_holder_gets_neither_the_last_ones_payments_nor_their_closing(office):
    account = office.open()
    office.pay(account, 5000)
    office.do(book_closing, account, day("2026-01-23"), "morning", forward_to=Addressee("山田 花子", "", "別の町1"))
    assert "closing_due" in office.tasks(account)
    office.on("2026-01-20").do(change_name, account, Customer(0, "山田 次郎"), "同居の家族へ")
    assert "closing_due" not in office.tasks(account)
    certificate = office.do(issue_payment_certificate, account, day("2026-01-01"), day("2026-01-20"))
    assert "2026年1月20日(火)(変更前の分は、前のご契約者のものです)" in printed(office, certificate)


def test_a_landlords_statement_goes_to_the_landlord_from_whichever_flat_it_is_issued(office):
    home = office.open("大家 太郎")
    flat = office.open("店子 花子", payer=office.account(home).customer)
    office.on("2026-02-04").read(flat, 20)
    assert office.do(issue_payer_statement, flat).document.to == office.account(home).addressee
