"""A line of a result belongs to the request that agrees with it in everything. By debit, 20 m³ is 5,443 yen."""

from datetime import date

import pytest
from msgspec.structs import replace

from desk.model.collection import DebitAgreement
from desk.model.contract import ContractSet
from desk.model.parties import BankAccount
from desk.operations.collecting import requests
from desk.operations.collecting.agreements import debit_agreements, set_debit_agreement
from desk.operations.collecting.requests import make_request
from desk.operations.collecting.results import import_card_results, import_debit_results
from desk.operations.core.operation import operation
from tests.support.collecting import (
    CONSIGNOR,
    agree_with_bank,
    bank_answers,
    debit_customer,
    processor_answers,
    summary,
)
from tests.support.intake import Files
from tests.support.office import refused

DAY = date(2026, 2, 20)


@pytest.fixture
def twins(office, tmp_path):
    """Customers 1-11 and 11-1, who owe the same."""
    agree_with_bank(office)
    rows = [
        "お客さま番号,氏名,住所,支払方法,メーター番号,前回検針日,前回指針,銀行コード,支店コード,口座番号,口座名義",
        "1-11,甲野 一,みなと市本町1-1,口座振替,A1,2026/1/5,0,0001,001,1111111,コウノ ハジメ",
        "11-1,乙野 二,みなと市本町1-2,口座振替,A2,2026/1/5,0,0001,001,2222222,オツノ フタ",
    ]
    Files(office, tmp_path).bring("customers", *rows)
    accounts = office.ask(lambda work: work.queries.ids_where())
    for account in accounts:
        office.on("2026-02-04").read(account, 20)
    return accounts


def requested(office, tmp_path):
    make_request(office.desk, "debit", DAY, tmp_path / "request.txt")
    office.on("2026-02-24")
    return tmp_path / "request.txt"


def edited(path, change):
    path.write_bytes(b"\r\n".join(change(path.read_bytes().splitlines())))
    return path


@pytest.mark.parametrize("codes", ["01", "10"])
@pytest.mark.parametrize("first_release", [False, True])
def test_numbers_with_the_same_digits_are_told_apart(office, twins, tmp_path, monkeypatch, codes, first_release):
    if first_release:
        monkeypatch.setattr(requests, "ambiguous_numbers", lambda work: ())
    request = requested(office, tmp_path)
    assert len({line[91:111] for line in request.read_bytes().splitlines()[1:3]}) == (1 if first_release else 2)
    import_debit_results(office.desk, edited(bank_answers(request, *codes), lambda at: [at[0], at[2], at[1], *at[3:]]))
    assert [office.balance(account) for account in twins] == [{"0": 0, "1": 5443 + 110}[code] for code in codes]


def test_a_result_read_ten_months_late_finds_its_request(office, twins, tmp_path):
    result = bank_answers(requested(office, tmp_path))
    assert summary(import_debit_results(office.on("2026-12-21").desk, result)) == {"paid": (2, 10_886)}


def test_a_line_for_another_bank_account_credits_nobody(office, twins, tmp_path):
    result = bank_answers(requested(office, tmp_path))
    with refused("file_problems"):
        import_debit_results(office.desk, edited(result, lambda at: [x.replace(b"2222222", b"3333333") for x in at]))
    assert [office.balance(account) for account in twins] == [5443, 5443]


def test_a_list_of_failures_with_the_requests_totals_pays_the_rest(office, twins, tmp_path):
    result = edited(bank_answers(requested(office, tmp_path), "0", "1"), lambda at: [at[0], *at[2:]])
    assert summary(import_debit_results(office.desk, result)) == {"paid": (1, 5443), "failed": (1, 5443)}
    assert office.balance(twins[0]) == 0


def test_a_list_of_failures_with_its_own_totals_says_who_still_waits(office, twins, tmp_path):
    totals = (b"8" + b"%06d%012d" * 3 % (1, 5443, 0, 0, 1, 5443)).ljust(120)
    result = edited(bank_answers(requested(office, tmp_path), "0", "1"), lambda at: [at[0], at[2], totals, at[4]])
    tally = import_debit_results(office.desk, result)
    assert "--others-paid" in str(tally) and office.balance(twins[0]) == 5443
    import_debit_results(office.desk, result, others_paid=True)
    assert office.balance(twins[0]) == 0


def test_japan_posts_blank_code_and_its_result_7(office, twins, tmp_path):
    result = edited(bank_answers(requested(office, tmp_path), "7"), lambda at: [b"191 " + at[0][4:], *at[1:]])
    assert summary(import_debit_results(office.desk, result)) == {"paid": (1, 5443), "failed": (1, 5443)}
    (task,) = office.ask(lambda work: work.queries.tasks("collection_failed"))
    assert "名義" in task.note


def test_an_account_of_zeros_is_left_out(office, tmp_path):
    agree_with_bank(office)
    account = debit_customer(office)
    zeros = BankAccount("0000", "000", "0000000", "ヤマダ")
    office.on("2026-02-04").read(account, 20)
    office.do(set_contract, account, zeros)
    made = make_request(office.desk, "debit", DAY, tmp_path / "request.txt")
    assert (made.run.count, len(made.left_out)) == (0, 1)


def test_two_banks_may_give_the_same_consignor_code(office, tmp_path):
    agree_with_bank(office)
    other = BankAccount("0009", "001", "1234567", "ミナトガス")
    office.do(set_debit_agreement, DebitAgreement(CONSIGNOR, other, banks=("0009",)))
    accounts = [debit_customer(office, bank=bank) for bank in ("0001", "0009")]
    for account in accounts:
        office.on("2026-02-04").read(account, 20)
    for at, agreement in enumerate(office.ask(debit_agreements)):
        assert make_request(office.desk, "debit", DAY, tmp_path / f"{at}.txt", agreement.key).run.count == 1
    import_debit_results(office.on("2026-02-24").desk, bank_answers(tmp_path / "1.txt"))
    assert [office.balance(account) for account in accounts] == [5443, 0]


def test_a_second_success_of_one_card_charge_is_put_up_for_review(office, tmp_path):
    account = office.open(method="card")
    office.on("2026-02-04").read(account, 20)
    make_request(office.desk, "card", date(2026, 2, 4), request := tmp_path / "cards.csv")
    office.on("2026-02-10")
    found = [
        summary(import_card_results(office.desk, processor_answers(request, "OK", on=on)))
        for on in ("2026/2/5", "2026/2/6", "2026/2/6")
    ]
    assert found == [{"paid": (1, 5553)}, {"review": (1, 5553)}, {"known": (1, 5553)}]
    assert office.balance(account) == 0 and "money_review" in office.tasks(account)


@operation
def set_contract(work, account, bank):
    """As the first release would have stored it."""
    work.add(account, ContractSet(replace(work.account(account).contract, bank=bank), ""))
