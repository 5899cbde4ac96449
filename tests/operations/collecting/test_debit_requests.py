"""On the ogaki terms 20 m³ is 845.90 + 235.40 × 20 = 5,553 yen, and 5,443 with the debit discount."""

from datetime import date

import pytest
from msgspec.structs import replace

from desk.model.audit import Actor
from desk.model.contract import ContractSet
from desk.model.parties import BankAccount
from desk.operations.arrears.stops import stop_supply
from desk.operations.arrears.warnings import place_hold, warn
from desk.operations.collecting.agreements import set_debit_schedule
from desk.operations.collecting.requests import make_request, next_request_day, runs, withdraw_request
from desk.operations.collecting.results import import_debit_results
from desk.operations.contracts.payment_methods import change_method
from desk.operations.core import progress
from desk.operations.core.operation import operation
from desk.operations.printing.pdfs import bill_pdf
from tests.support.collecting import agree_with_bank, bank_answers, debit_customer, summary
from tests.support.office import day, refused
from tests.support.reading_pdf import pdf_text


@pytest.fixture
def ask(office, tmp_path):
    def ask(on, code="", **options):
        path = tmp_path / f"{on}{code}.txt"
        return make_request(office.desk, "debit", day(on), path, code, **options), path

    return ask


@pytest.fixture
def account(office):
    agree_with_bank(office)
    account = debit_customer(office)
    office.on("2026-02-04").read(account, 20)
    return account


def test_the_file_byte_for_byte(office, ask):
    agree_with_bank(office)
    first = debit_customer(office)
    second = office.open("株式会社翔", method="debit", bank=BankAccount("9900", "10530", "12345671", "株式会社ショウ"))
    by_slip = office.open()
    office.on("2026-02-04")
    for account, index in ((first, 20), (second, 100), (by_slip, 20)):
        office.read(account, index)

    made, path = ask("2026-02-20")

    # Table B: 1,615.90 + 196.90 × 100 = 21,305, less 110.
    records = [
        ["1", "91", "0", "1234567890", "ﾐﾅﾄｶﾞｽ(ｶ" + " " * 32, "0220", "0005", " " * 15, "123", " " * 15, "1", "7654321", " " * 17],
        ["2", "0001", " " * 15, "001", " " * 19, "1", "1111111", "ﾔﾏﾀﾞ ﾊﾅｺ" + " " * 22, "0000005443", "1", "00000000000101000001", "0", " " * 8],
        ["2", "9900", " " * 15, "053", " " * 19, "1", "1234567", "ｶ)ｼﾖｳ" + " " * 25, "0000021195", "1", "00000000000101000002", "0", " " * 8],
        ["8", "000002", "000000026638", "0" * 36, " " * 65],
        ["9", " " * 119],
    ]  # fmt: skip
    expected = ["".join(fields).encode("cp932") for fields in records]
    assert {len(record) for record in expected} == {120}
    assert path.read_bytes() == b"".join(record + b"\r\n" for record in expected)
    assert (made.run.count, made.run.yen) == (2, 26_638)


def test_a_bill_is_asked_for_once(office, account, ask):
    _, path = ask("2026-02-20")
    sent = path.read_bytes()
    office.pay(account, 1000)
    again, _ = ask("2026-02-20")
    assert again.again and path.read_bytes() == sent

    other_day, other_path = ask("2026-02-24")
    assert other_day.run.count == 0 and not other_path.exists()
    assert "結果待ち" in other_day.left_out[0].why


def test_a_preview_saves_nothing(office, account):
    assert make_request(office.desk, "debit", day("2026-02-20"), None).run.yen == 5443
    assert office.ask(runs) == []


def test_a_cancelled_request_goes_on_where_it_stopped(office, ask, monkeypatch):
    monkeypatch.setattr(progress, "CHUNK", 1)
    agree_with_bank(office)
    accounts = [debit_customer(office) for _ in range(3)]
    for account in accounts:
        office.on("2026-02-04").read(account, 20)

    def cancel(done, total):
        if done == 2:
            raise progress.Cancelled

    with pytest.raises(progress.Cancelled):
        ask("2026-02-20", progress=cancel)
    assert "collection_unfinished" in office.tasks(0)
    made, path = ask("2026-02-20")
    assert (made.run.count, made.run.yen, len(path.read_bytes())) == (3, 3 * 5443, 6 * 122)
    assert office.tasks(0)["collection_result"] == date(2026, 2, 21)


@pytest.mark.parametrize(
    ("on", "code"),
    [("2026-02-04", "bad_request_day"), ("2026-06-01", "bad_request_day"), ("2026-02-11", "bank_holiday")],
)
def test_days_that_a_bank_cannot_take(account, ask, on, code):
    with refused(code):
        ask(on)


def test_it_needs_an_agreement_and_a_manager(office, ask):
    with refused("no_agreement"):
        ask("2026-01-20")
    agree_with_bank(office)
    office.desk.actor = Actor("窓口", "clerk")
    with refused("manager_only"):
        ask("2026-01-20")


def test_a_bill_is_debited_no_earlier_than_it_says(office, ask):
    agree_with_bank(office)
    office.do(set_debit_schedule, 14)
    early, late = debit_customer(office), debit_customer(office)
    first = office.on("2026-02-04").read(early, 20)
    second = office.on("2026-02-09").read(late, 20)
    # Both 14ths are Saturdays, and the second bill has fewer than ten days to the first.
    assert "2026年2月16日" in pdf_text(office.ask(bill_pdf, early, first))
    assert "2026年3月16日" in pdf_text(office.ask(bill_pdf, late, second))
    assert office.ask(next_request_day, "debit") == date(2026, 2, 16)
    assert ask("2026-02-16")[0].run.count == 1

    office.do(set_debit_schedule, 27)
    assert "2026年3月16日" in pdf_text(office.ask(bill_pdf, late, second))


def test_each_bank_gets_its_own_customers(office, ask):
    agree_with_bank(office)
    agree_with_bank(office, "0000000077", banks=("0009",), separator="none", end_mark=True)
    with refused("banks_overlap"):
        agree_with_bank(office, "0000000078", banks=("0009",))
    for account in [debit_customer(office), debit_customer(office, bank="0009")]:
        office.on("2026-02-04").read(account, 20)
    with refused("which_agreement"):
        ask("2026-02-20")
    own = ask("2026-02-20", "0000000077")[1].read_bytes()
    assert (len(own), own[120:125], own[-1:]) == (4 * 120 + 1, b"20009", b"\x1a")
    assert ask("2026-02-20", "1234567890")[1].read_bytes().splitlines()[1][:5] == b"20001"


def test_the_new_account_code_follows_what_the_bank_has_accepted(office, account, ask):
    def month(read_on, index, debit_on, result):
        if index:
            office.on(read_on).read(account, index)
        _, path = ask(debit_on)
        import_debit_results(office.on(debit_on).desk, bank_answers(path, result))
        return path.read_bytes().splitlines()[1][90:91]

    assert month("", 0, "2026-02-13", "4") == b"1"
    assert month("", 0, "2026-02-20", "0") == b"1"
    assert month("2026-03-04", 40, "2026-03-19", "0") == b"0"
    office.do(change_method, account, "debit", BankAccount("0001", "001", "2222222", "ヤマダ ハナコ"), registered=True)
    assert month("2026-04-06", 60, "2026-04-20", "0") == b"2"


def test_accounts_that_cannot_be_debited_are_named_and_the_rest_go_on(office, ask):
    agree_with_bank(office)
    died, no_bank, sound = (debit_customer(office, name) for name in ("故人 一郎", "口座 無子", "通常 三郎"))
    for account in (died, no_bank, sound):
        office.on("2026-02-04").read(account, 20)
    office.do(place_hold, died, "death")
    bare = ContractSet(replace(office.account(no_bank).contract, bank=None))
    office.do(operation(lambda work: work.add(no_bank, bare)))
    made, _ = ask("2026-02-20")
    assert (made.run.count, [each.name for each in made.left_out]) == (1, ["故人 一郎", "口座 無子"])


def test_a_withdrawn_request_frees_its_bills_and_its_money_still_counts(office, account, ask):
    made, path = ask("2026-02-20")
    with refused("reason_needed"):
        withdraw_request(office.desk, made.run.id, " ")
    withdraw_request(office.desk, made.run.id, "送信せず")
    assert ask("2026-02-24")[0].run.yen == 5443

    assert summary(import_debit_results(office.on("2026-02-23").desk, bank_answers(path))) == {"paid": (1, 5443)}
    assert office.balance(account) == 0
    office.assert_sound()


def test_nobody_is_warned_or_stopped_while_the_result_is_awaited(office, account, ask):
    office.on("2026-03-27").do(warn, account)
    office.on("2026-04-06").do(warn, account)
    _, path = ask("2026-04-10")
    with refused("on_hold"):
        office.on("2026-04-13").do(stop_supply, account, 50, confirmed=True)

    import_debit_results(office.desk, bank_answers(path, "1"))
    office.do(stop_supply, account, 50, confirmed=True)
    # 18(1)①: the overdue bill is now for the counter. Only the stop's own bill is debited: table B, 30 m³.
    assert ask("2026-04-20")[0].run.yen == 7522
