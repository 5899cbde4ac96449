"""What happens to accounts and bills of an earlier system in their first weeks here, on the ogaki terms."""

import pytest
from msgspec.structs import replace

from desk.operations.collecting.requests import make_request
from desk.operations.collecting.results import import_debit_results
from desk.operations.contracts.details import correct_customer
from desk.operations.money.payments import take_payment
from tests.support.collecting import agree_with_bank, bank_answers, debit_customer
from tests.support.intake import BASIC, READINGS, Files
from tests.support.office import day
from tests.support.papers import printed

UNPAID = "お客さま番号,未収額,支払期限,検針日,遅収対象額"


@pytest.fixture
def files(office, tmp_path):
    return Files(office, tmp_path)


def test_the_receipt_for_an_old_bill_states_no_tax(office, files):
    office.on("2026-04-20")
    files.bring("customers", BASIC, "1,山田 花子,払込書,2026/4/10,1000")
    files.bring("unpaid", UNPAID, "1,7313,2026/6/1,,")
    assert "消費税" not in printed(office, office.do(take_payment, files.account("1").id, 7313).receipt)


def test_only_an_old_bill_that_came_over_late_bears_a_charge_for_the_companys_debit_day(office, files, tmp_path):
    agree_with_bank(office)
    in_time, late = accounts = debit_customer(office), debit_customer(office, "佐藤 一郎")
    first, second = (office.account(one).number for one in accounts)
    office.on("2026-04-20")
    files.bring("unpaid", UNPAID, f"{first},7313,2026/6/1,2026/4/10,7313", f"{second},7313,2026/4/30,2026/3/10,7313")
    make_request(office.desk, "debit", day("2026-05-07"), tmp_path / "request.txt")
    import_debit_results(office.on("2026-05-08").desk, bank_answers(tmp_path / "request.txt"))
    assert (office.balance(in_time), office.balance(late)) == (0, 219)


def test_a_reading_just_after_the_last_one_of_the_old_system_is_held(office, files):
    office.on("2026-04-20")
    files.bring("customers", BASIC, "1,山田 花子,払込書,2026/4/10,1000", "2,佐藤 一郎,払込書,2026/4/10,1000")
    files.bring("readings", READINGS, "1,2026/4/17,1003", "2,2026/4/18,1003")
    assert {number: held.doubt for number, held in files.held.items()} == {"1": "too_soon"}


def test_a_stopped_debtor_waits_for_reconnection_only_once_the_old_bill_is_paid(office, files):
    office.on("2026-04-20")
    files.bring("customers", f"{BASIC},状態", "1,山田 花子,払込書,2026/3/10,1000,供給停止")
    files.bring("unpaid", UNPAID, "1,9000,2026/3/12,,")
    account = files.account("1").id
    assert "reconnection" not in office.tasks(account)
    office.pay(account)
    assert "reconnection" in office.tasks(account)


def test_a_corrected_name_reaches_the_envelope(office, files):
    office.on("2026-04-20")
    files.bring("customers", f"{BASIC},送付先住所", "1,斉藤 一郎,払込書,2026/4/10,1000,別の町1")
    account = files.account("1")
    office.do(correct_customer, account.id, replace(account.customer, name="齋藤 一郎"), "字の誤り")
    assert files.account("1").addressee.name == "齋藤 一郎"
