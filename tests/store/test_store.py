"""What must hold on every engine."""

import hashlib
from concurrent.futures import ThreadPoolExecutor

import pytest

from desk.base.refusal import Refusal
from desk.base.resources import RESOURCES
from desk.model.billing import Bill
from desk.model.facts import encode
from desk.model.ids import document_number
from desk.model.money import Payment
from desk.model.parties import Customer, Meter, Premises
from desk.operations.arrears.simulation import simulate
from desk.operations.billing.issuing import issue_bills
from desk.operations.metering.readings import record_reading
from desk.operations.money.payments import record_payment
from desk.operations.office.finding import find_accounts
from desk.operations.safekeeping.verifying import rebuild_derived, verify
from desk.store.packing import unpack
from tests.support.office import refused


@pytest.mark.parametrize(
    "sql", ["UPDATE facts SET body = '{}'", "DELETE FROM facts", "UPDATE operations SET clerk = 'x'"]
)
def test_facts_and_operations_cannot_be_changed(office, sql):
    with pytest.raises(Exception, match="append only"), office.desk.engine.writing():
        office.desk.engine.execute(sql)


@pytest.mark.parametrize(
    "sql",
    ["UPDATE states SET balance = 1", "DELETE FROM tasks", "UPDATE accounts SET name = 'x'", "DELETE FROM states"],
)
def test_verify_finds_a_wrong_derived_row_and_a_rebuild_mends_it(office, sql):
    office.open()
    with office.desk.engine.writing():
        office.desk.engine.execute(sql)
    assert "一致しません" in verify(office.desk)[0]
    rebuild_derived(office.desk)
    office.assert_sound()


def test_a_request_is_saved_once_and_a_stale_screen_not_at_all(office):
    account = office.open()
    seen = {account: office.account(account).version}
    office.desk.submit(lambda work: record_payment(work, account, 100), "first", seen)
    with refused("already_done"):
        office.desk.submit(lambda work: record_payment(work, account, 100), "first")
    with refused("stale"):
        office.desk.submit(lambda work: record_payment(work, account, 100), "second", seen)
    assert office.balance(account) == -100


def test_a_refusal_inside_a_batch_undoes_only_its_own_part(office):
    good, bad = office.open(), office.open(index=50)
    office.on("2026-02-04")

    def batch(work):
        for account in (bad, good):
            try:
                with work.attempt():
                    record_payment(work, account, 100)
                    record_reading(work, account, 10)
            except Refusal:
                continue

    office.do(batch)
    assert (office.balance(good), office.balance(bad)) == (-100, 0)
    office.assert_sound()


def test_four_writers_bill_once_and_lose_no_payment(office):
    account = office.open()
    office.on("2026-02-04").do(record_reading, account, 10)

    def work_at_another_counter(_):
        with office.desk.another() as desk:
            for _ in range(10):
                desk.do(record_payment, account, 1)
            return desk.do(issue_bills, account)

    with ThreadPoolExecutor(4) as pool:
        assert sum(map(len, pool.map(work_at_another_counter, range(4)))) == 1
    assert len(office.facts(Payment, account)) == 40 and office.balance(account) == 3199 - 40
    office.assert_sound()


def test_a_simulation_runs_while_another_counter_holds_the_lock(office):
    account = office.open()
    office.on("2026-02-04").read(account, 10)
    with office.desk.another() as other, other.engine.writing():
        assert str(office.ask(simulate, account).stop_on) == "2026-04-13"


@pytest.mark.parametrize(
    ("query", "names"),
    [
        ("林", ["林 修", "小林 彩"]),
        ("高橋", ["髙橋 𠮷男"]),
        ("吉男", ["髙橋 𠮷男"]),
        ("ｺﾊﾞﾔｼ", ["小林 彩"]),
        ("はやしおさむ", ["林 修"]),
        ("林 本町", ["林 修"]),
        ("本町１－２－３", ["林 修"]),
        ("(0584)11-2222", ["林 修"]),
        ("n-77", ["小林 彩"]),
        ("101000003", ["髙橋 𠮷男"]),
        ("修ハヤシ", []),
        *((odd, []) for odd in ('"', "*", "%", "_", "' OR 1=1 --", "NEAR(a b)", "\\", "\x00", "林 AND")),
    ],
)
def test_search(office, query, names):
    office.open(customer=Customer(0, "林 修", "ハヤシ オサム", "0584-11-2222"), premises=Premises(0, "本町1丁目2番3号"))
    office.open(customer=Customer(0, "小林 彩", "コバヤシ アヤ"), premises=Premises(0, "旭町"), meters=(Meter("N77"),))
    office.open(customer=Customer(0, "髙橋 𠮷男"), premises=Premises(0, "桜台"))
    assert [found.listing.name for found in office.ask(find_accounts, query)] == names


def test_a_bill_s_number_finds_its_account(office):
    account = office.open()
    bill = office.on("2026-02-04").read(account, 10)
    (found,) = office.ask(find_accounts, document_number(bill.id))
    assert (found.listing.id, found.document, found.balance) == (account, bill.id, 3199)


def test_one_place_however_it_is_typed_has_one_live_contract(office):
    office.open(premises=Premises(0, "本町1丁目23番", building="コーポ", room="101"))
    with refused("premises_in_use"):
        office.open(premises=Premises(0, "本町１－２３ コーポ 101号室"))
    assert office.open(premises=Premises(0, "本町12-3", building="コーポ", room="101"))


def test_a_bill_is_stored_packed_and_read_as_it_was_written(office):
    account = office.open()
    bill = office.on("2026-02-04").read(account, 20)
    ((stored,),) = office.desk.engine.query("SELECT body FROM facts WHERE kind = 'Bill'")
    assert len(stored) * 2 < len(encode(bill)) and unpack("Bill", stored) == encode(bill)
    assert office.ask(lambda work: work.facts(Bill, account)) == [bill]


def test_the_packing_dictionaries_never_change():
    files = [RESOURCES / "packing" / f"{kind}.zdict" for kind in ("Bill", "Charge", "Reading")]
    assert hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()[:16] == "b9dff5fdd455d85d"
