"""A bill says why its usage is not the difference of two indexes. Model-computed from asahikawa-ebetsu 18."""

from decimal import Decimal

import pytest

from desk.model.billing import Bill
from desk.model.parties import Meter
from desk.operations.billing.corrections import correct_meter_error
from desk.operations.billing.issuing import issue_bills
from desk.operations.contracts.closing import close_contract
from desk.operations.metering.readings import exchange_meter, record_missed_reading
from desk.operations.printing.bill_sheets import bill_sheet


@pytest.fixture
def office(make_office):
    office = make_office("asahikawa-ebetsu")
    yield office
    office.assert_sound()


def lines(office, bill):
    return {line.label: (line.detail, line.clause) for line in office.ask(bill_sheet, "1", bill).lines}


def test_a_plain_bill_begins_with_its_basic_charge(office):
    account = office.open()
    assert next(iter(lines(office, office.on("2026-02-04").read(account, 10)))) == "基本料金"


def test_an_exchange_with_a_rollover_and_a_pressure_correction(office):
    account = office.open(index=9990)
    new = Meter("new", pressure=Decimal(15))
    office.on("2026-01-20").do(exchange_meter, account, ("M001", 12), (new, 0), rollover=True)
    shown = lines(office, office.on("2026-02-04").read(account, 100))
    assert shown["指針の一巡"] == ("10,000 を越えて通算: 22㎥", "18(1)")
    assert shown["圧力補正"] == ("100㎥ × (101.325 + 15) ÷ 102.306 → 113㎥", "18(12)")
    assert shown["メーターの合算"][0] == "22㎥ + 113㎥ = 135㎥"
    assert "指針の一巡" not in lines(office, office.on("2026-03-05").read(account, 200))


@pytest.mark.parametrize(
    ("index", "settled"),
    [
        (60, ["計量 30㎥ - 推定済み 30㎥ = 0㎥"]),
        (59, ["計量 29㎥ を2期間に配分: 14㎥", "計量 29㎥ を2期間に配分: 15㎥"]),
    ],
)
def test_an_estimate_and_its_true_up(office, index, settled):
    account = office.open()
    office.on("2026-02-04").read(account, 30)
    office.on("2026-03-05").do(record_missed_reading, account)
    assert "推定使用量" in lines(office, office.do(issue_bills, account)[0])
    office.on("2026-04-04").read(account, index)
    later = [lines(office, bill) for bill in office.facts(Bill, account)[2:]]
    assert [shown["推定使用量の精算"][0] for shown in later] == settled
    assert not any("推定使用量" in shown for shown in later)


@pytest.mark.parametrize(
    ("percent", "label", "detail"),
    [
        ("4.5", "メーター速動の補正", "50㎥ × (100 - 4.5) ÷ 100 → 47㎥"),
        ("-4.5", "メーター遅動の補正", "50㎥ × (100 + 4.5) ÷ 100 → 52㎥"),
    ],
)
def test_a_meter_error(office, percent, label, detail):
    account = office.open()
    office.on("2026-02-04").read(account, 50)
    (found,) = office.do(correct_meter_error, account, "M001", Decimal(percent), "検査の結果")
    assert lines(office, found.after)[label] == (detail, "18(9)")


def test_an_agreed_usage_and_a_second_reading_that_day(office):
    account = office.open()
    bill = office.on("2026-02-04").read(account, 0, agreed_usage=25)
    assert lines(office, bill)["協議による使用量"] == ("メーターの計量に代えて 25㎥", "18(10)")
    office.do(close_contract, account, 2, confirmed=True)
    assert lines(office, office.facts(Bill, account)[-1])["同じ日の再検針"][0] == "25㎥ + 2㎥ = 27㎥"


def test_heating_months_and_a_long_period_that_the_company_caused(make_office):
    office = make_office("gotemba", "2026-03-01")
    account = office.open()
    winter = lines(office, office.on("2026-04-05").read(account, 41, company_delay=True))
    assert winter["基本料金"][0] == "料金表E 5,258.65円(暖房期)"
    assert "当社の都合" in winter["日割計算"][0]
    assert lines(office, office.on("2026-05-05").read(account, 82))["基本料金"][0] == "料金表C 1,072.50円"
