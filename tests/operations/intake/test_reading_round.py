from datetime import date

import pytest

from desk.model.audit import Actor
from desk.model.routes import Route
from desk.operations.billing.issuing import issue_bills
from desk.operations.billing.reading_days import next_reading_day, reading_day
from desk.operations.billing.run import run_bills
from desk.operations.intake.importer import ADDED, KNOWN
from desk.operations.intake.readings import ESTIMATED, HELD
from desk.operations.metering.review import accept_held, discard_held, submit_reading
from desk.operations.metering.route_sheets import route_accounts, route_sheet, save_route_file
from desk.operations.printing.pdfs import pdf_of
from tests.support.intake import BASIC, READINGS
from tests.support.office import refused
from tests.support.reading_pdf import pdf_text

MAY = date(2026, 5, 10)


def customer(files, index=1200, usage=30, status="供給中"):
    files.bring("customers", f"{BASIC},前回使用量,供給状態", f"1,甲,請求書,2026/4/10,{index},{usage},{status}")
    return files.account("1").id


@pytest.mark.parametrize(
    ("last", "usual", "status", "index", "doubt"),
    [
        (245, 30, "供給中", 1, "lower_index"),
        (1200, 30, "供給中", 2230, "unusual_usage"),
        (1200, 80, "供給中", 1201, "unusual_usage"),
        (1200, 30, "供給停止", 1205, "not_supplied"),
        (1200, 30, "解約", 1205, "not_supplied"),
    ],
)
def test_an_implausible_reading_waits_and_is_not_billed(files, last, usual, status, index, doubt):
    account = customer(files, last, usual, status)
    assert files.bring("readings", READINGS, f"1,2026/5/10,{index}").counts[HELD] == 1
    assert files.held["1"].doubt == doubt
    assert "held_reading" in files.office.tasks(account)
    assert run_bills(files.office.desk).made.bills == 0
    files.office.do(discard_held, account, files.held["1"].key, "再検針する")
    assert files.bring("readings", READINGS, f"1,2026/5/10,{index}").counts[KNOWN] == 1
    assert files.held == {}
    files.office.assert_sound()


def test_a_first_winter_passes_but_a_known_year_is_judged_more_closely(files):
    files.bring("customers", f"{BASIC},前回使用量", "1,甲,請求書,2026/4/10,100,20", "2,乙,請求書,2026/4/10,100,20")
    files.bring("usage", "お客さま番号,年月,使用量", "2,2025-05,20")
    files.bring("readings", READINGS, "1,2026/5/10,220", "2,2026/5/10,220")
    assert list(files.held) == ["2"]


def test_a_still_meter_of_a_stopped_account_needs_no_review(files):
    customer(files, status="供給停止")
    files.bring("readings", READINGS, "1,2026/5/10,1200")
    assert files.held == {}


def test_the_dial_goes_round_only_when_a_person_says_so(files):
    account, office = customer(files, 9990), files.office
    files.bring("readings", READINGS, "1,2026/5/10,12")
    key = files.held["1"].key
    with refused("lower_index"):
        office.do(accept_held, account, key)
    office.do(accept_held, account, key, rollover=True)
    assert [bill.period.usage for bill in office.do(issue_bills, account)] == [22]
    with refused("not_held"):
        office.do(accept_held, account, key, rollover=True)


def test_a_meter_of_unknown_digits_may_pass_9999(files):
    customer(files, 9990)
    files.bring("readings", READINGS, "1,2026/5/10,10012")
    assert files.account("1").unbilled[0].usage == 22
    files.office.assert_sound()


def test_a_corrected_file_settles_the_doubt_and_the_old_one_does_not_raise_it_again(files):
    customer(files)
    for index in (2230, 1230, 2230):
        files.bring("readings", READINGS, f"1,2026/5/10,{index}")
    assert (files.held, [period.usage for period in files.account("1").unbilled]) == ({}, [30])


def test_another_index_for_a_billed_day_waits_and_then_corrects_the_bill(files):
    account, office = customer(files), files.office
    files.bring("readings", READINGS, "1,2026/5/10,1240")
    office.do(issue_bills, account)
    files.bring("readings", READINGS, "1,2026/5/10,1230")
    assert office.balance(account) == 9491  # 1,615.90 + 196.90 × 40
    office.do(accept_held, account, files.held["1"].key, confirmed=True)
    assert office.balance(account) == 7522
    assert files.bring("readings", READINGS, "1,2026/5/10,1240").counts[KNOWN] == 1
    office.assert_sound()


def test_the_same_round_under_another_date_is_not_a_second_basic_charge(files):
    customer(files)
    files.bring("readings", READINGS, "1,2026/5/10,1230")
    files.bring("readings", READINGS, "1,2026/5/11,1230")
    assert (files.held["1"].doubt, len(files.account("1").unbilled)) == ("too_soon", 1)


def test_typing_again_replaces_an_unbilled_reading(files):
    account = customer(files)
    for index in (1240, 1230):
        files.office.do(submit_reading, account, index, MAY)
    assert [period.usage for period in files.account("1").unbilled] == [30]
    files.office.assert_sound()


def test_a_meter_marked_not_read_is_estimated_once(files):
    customer(files)
    lines = (f"{READINGS},検針不能", "1,2026/5/10,,あり")
    assert [files.bring("readings", *lines).counts[ESTIMATED] for _ in range(2)] == [1, 0]
    assert [(period.usage, period.estimated) for period in files.account("1").unbilled] == [(30, True)]


def test_rows_that_contradict_each_other_or_the_calendar_are_named(files):
    customer(files)
    lines = ("1,2026/5/10,1230", "1,2026/5/10,1231", "1,2026/5/12,1240", "1,2026/5/9,")
    assert files.problems("readings", READINGS, *lines) == [
        (3, "指針", "rows_differ"),
        (4, "検針日", "future_date"),
        (5, "指針", "blank"),
    ]


@pytest.mark.parametrize(
    ("route", "expected"),
    [(Route("a", 10), 11), (Route("a", 10, on_closed_days=True), 10), (Route("a", 3), 7), (Route("a", 31), 29)],
)
def test_a_reading_day_avoids_closed_days_within_its_month(files, route, expected):
    assert files.office.ask(reading_day, route, "2026-05") == date(2026, 5, expected)


@pytest.fixture
def street(files):
    rows = (
        "1,甲,請求書,2026/4/10,100,本町1,01,30,供給中",
        "2,前の人,請求書,2026/1/10,150,本町2,01,20,解約",
        "3,=乙,請求書,2026/4/10,200,本町2,01,20,供給中",
        "4,空き家,請求書,2026/1/10,300,本町3,01,10,解約",
    )
    files.bring("customers", f"{BASIC},住所,順路,巡回順,供給状態", *rows)
    files.bring("routes", "順路,基準日,検針員", "1,12,森")  # Excel has dropped the zero
    return files


def numbers_on(files, route):
    return [files.office.account(account).number for account in files.office.ask(route_accounts, route)]


def test_a_route_visits_each_premises_once_in_walking_order(street):
    office = street.office
    assert numbers_on(street, "01") == ["4", "3", "1"]
    assert office.ask(next_reading_day, street.account("1")) == date(2026, 5, 12)
    paper = pdf_text(office.ask(pdf_of, 0, office.ask(route_sheet, "01")))
    assert paper.index("空き家") < paper.index("=乙") < paper.index("甲")
    assert "2026年5月12日" in paper and "森" in paper and "前の人" not in paper


def test_a_file_moves_customers_between_routes(street):
    lines = ("お客さま番号,順路,巡回順", "1,1,5", "3,北,10")
    assert [street.bring("order", *lines).counts[ADDED] for _ in range(2)] == [2, 0]
    assert (numbers_on(street, "01"), numbers_on(street, "北")) == (["1", "4"], ["3"])


def test_the_handheld_file_comes_back_as_a_readings_file(street):
    path = street.folder / "handheld.csv"
    assert save_route_file(street.office.desk, "01", path, "cp932") == 3
    heading, vacant, second, first = path.read_text("cp932").splitlines()
    assert ",'=乙," in second
    path.write_text(
        "\n".join((heading, vacant, f"{second[:-2]}2026/5/11,221,", f"{first[:-2]}2026/5/11,130,")), "cp932"
    )
    assert street.take("readings", path).counts[ADDED] == 2
    assert [street.account(number).unbilled[0].usage for number in "13"] == [30, 21]


def test_a_clerk_may_write_one_route_but_not_every_customer(street):
    desk = street.office.desk
    desk.actor = Actor("窓口", "clerk")
    assert save_route_file(desk, "01", street.folder / "one.csv") == 3
    with refused("manager_only"):
        save_route_file(desk, None, street.folder / "all.csv")
