"""What a customers file can say beyond the usual columns, and files of monthly lines."""

from decimal import Decimal

import pytest

from desk.model.company import DistrictPrices, MonthPrices
from desk.model.contract import Contracted, HeldOption
from desk.model.routes import ReaderRemark
from desk.operations.billing.prices import set_prices
from desk.operations.billing.run import run_bills
from desk.operations.intake.importer import ADDED, KNOWN
from desk.terms.loading import load_terms
from tests.support.intake import BASIC, READINGS, Files

ROW = "甲,請求書,2026/4/10,100"
LINES = "お客さま番号,名称,月額,終了日"
TERMS = """
id = "two-districts"
name = "見本ガス"
based_on = "ogaki"

[districts.hill]
name = "高台"
step = 0.1

[districts.town]
name = "市街"

[options.eco]
name = "エコ割"
rate = 0.03

[options.floor]
name = "床暖割"
rate = 0.05

[plans.town]
name = "一般"
district = "town"
tables = [{ name = "A", basic = 1000, unit = 200 }]

[plans.hill]
name = "一般"
district = "hill"
tables = [{ name = "A", basic = 1000, unit = 500 }]

[plans.timed]
name = "時間帯別"
district = "town"
tables = [{ name = "A", basic = 1000, unit = 100 }]
quantities = { day = { name = "契約昼間使用量", price = 5 } }
"""


@pytest.fixture
def districts(make_office, tmp_path):
    (tmp_path / "terms.toml").write_text(TERMS, encoding="utf-8")
    return Files(make_office(load_terms(str(tmp_path / "terms.toml")), today="2026-05-11"), tmp_path)


def totals(files):
    made = []
    run_bills(files.office.desk, each=made.append)
    return {one.number: one.bill.total for one in made}


def test_contacts_notes_use_and_confidence_come_in(files):
    heading = f"{BASIC},携帯,メール,ご担当者,備考,用途,メーター位置,住所秘匿"
    lines = (heading, f"1,{ROW},9000000001,a@example.com,総務 森,耳が遠い,商業用,裏庭,あり")
    files.bring("customers", *lines)
    account = files.account("1")
    customer, contract = account.customer, account.contract
    assert (customer.second_phone, customer.email, customer.contact) == ("09000000001", "a@example.com", "総務 森")
    assert (customer.note, account.premises.note) == ("耳が遠い", "裏庭")
    assert (contract.use, contract.confidential) == ("commercial", True)
    assert files.bring("customers", *lines).counts[KNOWN] == 1


def test_a_file_that_was_brought_in_without_its_notes_is_still_known_but_not_its_secret(files):
    files.bring("customers", BASIC, f"1,{ROW}")
    assert files.bring("customers", f"{BASIC},備考,用途", f"1,{ROW},犬,7").counts[KNOWN] == 1
    assert files.problems("customers", f"{BASIC},住所非公開", f"1,{ROW},あり") == [
        (2, "住所非公開", "differs_from_ledger")
    ]


def test_a_meter_is_sound_and_serves_one_contract(files):
    heading = f"{BASIC},メーター番号,号数,供給状態"
    files.bring("customers", heading, f"1,{ROW},0071,0,", f"2,{ROW},71,2.5,解約", f"3,{ROW},不明,,", f"4,{ROW},不明,,")
    assert files.problems(
        "customers", heading, f"5,{ROW},71,,", f"6,{ROW},M8,,", f"7,{ROW},m8,,", f"8,{ROW},M9,-2,"
    ) == [
        (2, "メーター番号", "meter_in_use"),
        (4, "メーター番号", "meter_in_use"),
        (5, "号数", "bad_meter"),
    ]


def test_a_district_chooses_among_plans_of_one_name_and_reads_in_its_own_steps(districts):
    heading = f"{BASIC},料金プラン,地区,前回使用量"
    assert districts.problems(
        "customers", heading, f"1,{ROW},一般,,", f"2,{ROW},一般,市街,8.5", f"3,{ROW},timed,高台,"
    ) == [
        (2, "料金プラン", "blank"),
        (3, "前回使用量", "not_whole"),
        (4, "料金プラン", "unknown_plan"),
    ]
    districts.bring("customers", heading, f"1,{ROW}.4,一般,高台,8.5", f"2,{ROW}.4,一般,市街,8")
    assert districts.bring("usage", "お客さま番号,年月,使用量", "1,2026-03,9.1").total == Decimal("9.1")
    districts.bring("readings", READINGS, "1,2026/5/10,110.7", "2,2026/5/10,110.7")
    hill, town = districts.account("1"), districts.account("2")
    assert (hill.contract.plan, hill.unbilled[0].usage) == ("hill", Decimal("10.3"))
    assert (town.contract.plan, town.unbilled[0].usage) == ("town", 10)
    assert [hill.monthly_usage()[month] for month in ("2026-03", "2026-04")] == [Decimal("9.1"), Decimal("8.5")]


def test_discounts_and_contracted_quantities_come_in(districts):
    heading = f"{BASIC},料金プラン,割引,床暖割,契約昼間使用量"
    assert districts.problems(
        "customers", heading, f"1,{ROW},town,夏割,,", f"2,{ROW},timed,,,", f"3,{ROW},town,,,9"
    ) == [
        (2, "割引", "unknown_option"),
        (3, "契約昼間使用量", "no_quantity"),
        (4, "契約昼間使用量", "no_such_quantity"),
    ]
    path = districts.write(heading, f"1,{ROW},town,7,○,0", f"2,{ROW},時間帯別,0,,300", f"3,{ROW},town,eco・床暖割,,")
    districts.take("customers", path, codes=(("options", "7", "eco"),))
    assert set(districts.account("1").contract.options) == {HeldOption("eco"), HeldOption("floor")}
    assert set(districts.account("3").contract.options) == {HeldOption("eco"), HeldOption("floor")}
    assert districts.account("2").contract.quantities == (Contracted("day", 300),)
    prices = tuple(DistrictPrices(district, adjustment=Decimal(0)) for district in ("town", "hill"))
    districts.office.do(set_prices, MonthPrices("2026-05", adjustment=Decimal(0), districts=prices))
    districts.bring("readings", READINGS, "2,2026/5/10,110")
    assert totals(districts) == {"2": 1000 + 300 * 5 + 10 * 100}


def test_monthly_lines_ride_on_bills_until_their_last_month(files):
    files.bring(
        "customers", f"{BASIC},警報器リース料,警報器リース満了", f"1,{ROW},330,2026/5/31", f"2,{ROW},330,202604"
    )
    lines = (LINES, "2,コンロリース,550,99999999", "2,古いリース,100,2026/3/31")
    assert [files.bring("lines", *lines).counts[ADDED] for _ in range(2)] == [1, 0]
    assert files.problems("lines", LINES, "2,コンロリース,660,") == [(2, "月額", "differs_from_ledger")]
    # Ogaki's table B: 1,615.90 + 196.90 × 30 = 7,522.
    files.bring("readings", READINGS, "1,2026/5/10,130", "2,2026/5/10,130")
    assert totals(files) == {"1": 7522 + 330, "2": 7522 + 550}
    files.office.on("2026-06-10")
    files.bring("readings", READINGS, "1,2026/6/10,160", "2,2026/6/10,160")
    assert totals(files) == {"1": 7522, "2": 7522 + 550}


def test_a_readers_remark_comes_back_with_the_reading_once(files):
    files.bring("customers", BASIC, f"1,{ROW}")
    for _ in range(2):
        files.bring("readings", f"{READINGS},検針メモ", "1,2026/5/10,130,ガスのにおい")
    account = files.account("1")
    assert [remark.text for remark in files.office.facts(ReaderRemark, account.id)] == ["ガスのにおい"]
    assert "reader_remark" in files.office.tasks(account.id)
