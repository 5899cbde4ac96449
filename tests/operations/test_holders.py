"""Who holds a contract, who pays it and how, and putting their details right."""

import pytest
from msgspec.structs import replace

from desk.model.parties import Addressee, BankAccount, Customer
from desk.operations.arrears.deposits import take_deposit
from desk.operations.arrears.stops import stop_supply
from desk.operations.arrears.warnings import warn
from desk.operations.contracts.applications import open_tap
from desk.operations.contracts.details import correct_customer, correct_premises, merge_customers, set_payer_and_address
from desk.operations.contracts.documents import drop_documents
from desk.operations.contracts.payment_methods import change_method, confirm_method, decline_method, withdraw_method
from desk.operations.contracts.signing import register_application, sign_contract
from desk.operations.contracts.succession import change_name, succeed_after_death
from desk.operations.contracts.visits import book_closing
from desk.operations.core.operation import operation
from desk.operations.office.finding import find_accounts
from tests.support.contracts import accepted, printed
from tests.support.office import day, refused

BANK = BankAccount("0001", "001", "7654321", "ヤマダ ハナコ")
SON = Customer(0, "山田 一郎", "ヤマダ イチロウ", "090-9999-0000")


@pytest.fixture
def owing(office):
    """Pays by debit, owes 7,412 (1,615.90 + 196.90 × 30, less 110) due on 26 March, and has left a deposit."""
    account = accepted(office, "山田 花子", method="debit", bank=BANK)
    office.do(confirm_method, account)
    office.do(take_deposit, account, 5000, usage=30)
    office.do(open_tap, account, {"M001": 0})
    office.on("2026-02-04").read(account, 30)
    return account


def test_a_name_change_carries_debts_and_deposit_but_not_the_bank_account(office, owing):
    office.do(operation(drop_documents), owing, "contract_document")
    letter = printed(office, office.on("2026-02-10").do(change_name, owing, SON, "世帯主の変更"))
    account = office.account(owing)
    assert (account.customer.name, account.book.owed, account.deposit) == ("山田 一郎", 7412, 5000)
    assert (account.contract.method, account.contract.bank, account.opened_on) == ("slip", None, day("2026-01-05"))
    assert all(text in letter for text in ("山田花子", "山田一郎", "7,412円", "5,000円"))
    assert office.tasks(owing)["contract_document"] == day("2026-02-10")
    with refused("same_customer"):
        office.do(change_name, owing, SON, "もう一度")
    office.assert_sound()


def test_warnings_to_the_last_holder_cannot_stop_the_new_one(office, owing):
    office.on("2026-03-27").do(warn, owing, "hand")
    office.on("2026-04-06").do(warn, owing, "hand")
    office.do(change_name, owing, SON, "世帯主の変更")
    with refused("not_warned"):
        office.on("2026-04-20").do(stop_supply, owing, 60)


def test_after_a_death_the_debts_stay_with_the_estate_and_the_gas_stays_on(office, owing):
    office.do(book_closing, owing, day("2026-02-27"), "morning", forward_to=Addressee("山田 花子", "", "となり市1"))
    done = office.on("2026-02-20").do(succeed_after_death, owing, SON, 40)
    old, new = office.account(owing), office.account(done.account)
    assert (old.status, old.book.owed, old.deposit) == ("closed", 7412 + 3199, 5000)
    assert (new.status, new.book.balance, new.deposit, new.contract.bank) == ("active", 0, 0, None)
    last, notice = done.papers
    assert last.method == "slip"
    assert "ご相続人" in printed(office, notice) and "10,611円" in printed(office, notice)
    first = office.on("2026-03-20").read(new.id, 55)
    assert (first.period.start, first.period.usage) == (day("2026-02-21"), 15)
    assert ([hold.reason for hold in old.arrears.holds], old.contract.bank) == (["death"], None)
    office.assert_sound()


def test_a_debit_is_not_used_until_the_bank_confirms_it(office):
    account = office.open()
    letter = printed(office, office.on("2026-01-20").do(change_method, account, "debit", BANK))
    assert "みずほ" in letter and "7654321" not in letter
    assert office.tasks(account)["method_answer"] == day("2026-02-19")
    assert office.on("2026-02-04").read(account, 10).method == "slip"
    office.on("2026-02-12").do(confirm_method, account)
    assert "method_answer" not in office.tasks(account)
    bill = office.on("2026-03-04").read(account, 20)
    assert (bill.method, bill.total) == ("debit", 3199 - 110)


def test_a_declined_or_withdrawn_application_changes_nothing(office):
    account = office.open()
    office.do(change_method, account, "debit", BANK)
    assert "印鑑相違" in printed(office, office.do(decline_method, account, "印鑑相違"))
    office.do(change_method, account, "card")
    office.do(withdraw_method, account)
    with refused("nothing_waiting"):
        office.do(confirm_method, account)
    with refused("bad_bank_digits"):
        office.do(change_method, account, "debit", replace(BANK, number="12345678"))
    assert office.account(account).contract.method == "slip"


def test_an_applicants_debit_waits_for_the_bank_too(office):
    account = office.do(register_application, office.application(method="debit", bank=BANK))
    office.do(sign_contract, account)
    office.do(open_tap, account, {"M001": 0})
    assert office.account(account).contract.method == "slip"
    office.do(confirm_method, account)
    assert office.account(account).contract.bank.holder == "ﾔﾏﾀﾞ ﾊﾅｺ"


def test_a_payer_gets_the_bills_and_can_be_found(office, owing):
    to = Addressee("山田 一郎", "100-0001", "東京都千代田区千代田9-9")
    with refused("old_payment_method"):
        office.do(set_payer_and_address, owing, SON, to, "post")
    office.do(set_payer_and_address, owing, SON, to, "post", confirmed=True)
    heading = office.on("2026-03-04").read(owing, 40).heading
    assert (heading.holder, heading.mail_to.name, heading.mail_to.postcode) == ("山田 花子", "山田 一郎", "1000001")
    assert [found.listing.id for found in office.ask(find_accounts, "山田一郎")] == [owing]


def test_a_merge_joins_the_contracts_and_a_correction_then_reaches_both(office, owing):
    kept = office.open("山田 はな子")
    with refused("names_differ"):
        office.do(merge_customers, owing, kept, "二重登録")
    office.do(merge_customers, owing, kept, "二重登録", confirmed=True)
    assert (office.balance(owing), office.balance(kept)) == (7412, 0)
    with refused("same_customer"):
        office.do(merge_customers, kept, owing, "二重登録")
    office.do(correct_customer, kept, Customer(0, "川田 花子", phone="090-1234-5678"), "改姓")
    assert [found.listing.id for found in office.ask(find_accounts, "川田")] == [owing, kept]
    office.assert_sound()


def test_an_address_cannot_be_corrected_into_a_neighbours(office):
    one, other = office.open(), office.open()
    with refused("premises_known"):
        office.do(correct_premises, one, office.account(other).premises)
    office.do(correct_premises, one, replace(office.account(one).premises, address="みなと市新町5"))
    assert office.account(one).addressee.address == "みなと市新町5"
