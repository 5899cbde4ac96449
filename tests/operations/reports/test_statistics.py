from decimal import Decimal

import pytest

from desk.model.company import DistrictPrices, MonthPrices
from desk.model.contract import HeldOption
from desk.model.metering import Reading
from desk.model.parties import Meter, Premises
from desk.operations.arrears.refunds import write_off
from desk.operations.arrears.warnings import warn
from desk.operations.billing.corrections import correct_reading
from desk.operations.billing.issuing import issue_bills
from desk.operations.billing.prices import set_prices
from desk.operations.books.journal_export import journal_lines
from desk.operations.contracts.closing import close_contract
from desk.operations.contracts.visits import book_switch
from desk.operations.metering.readings import record_reading
from desk.operations.premises.meters import change_meter_at
from desk.operations.premises.rooms import add_premises
from desk.operations.reports.lists import run_list
from desk.operations.reports.returns import RETURNS, return_sheet
from desk.operations.reports.sheets import sheet_document
from desk.operations.reports.spans import cautions, fiscal_year, one_month
from desk.operations.reports.statistic_sheets import MEASURES, compare, sales_sheet, warnings_sheet
from desk.operations.reports.statistics import GROUPINGS, list_behind, statistics
from desk.terms.loading import load_terms
from tests.support.arrears import debtor, stopped, warned
from tests.support.office import day
from tests.support.reports import among, cells, exported, listed, on_route

FEBRUARY = one_month("2026-02")


@pytest.fixture
def town(office):
    """February: a home with 20 m³, a works with 30 m³ on two meters, and a home that uses 10 + 10 m³ and leaves."""
    home, leaver = on_route(office, "青木", "3"), on_route(office, "上田", "4")
    works = on_route(office, "井上", "3", use="industrial", meters=(Meter("W1"), Meter("W2")))
    office.on("2026-02-04").read(home, 20)
    office.read(works, {"W1": 10, "W2": 20})
    office.read(leaver, 10)
    office.pay(home)
    office.on("2026-02-19").do(book_switch, leaver, "となりガス", day("2026-02-19"), confirmed=True)
    office.do(close_contract, leaver, 20, confirmed=True)
    office.on("2026-03-02")
    return home, works, leaver


def rows_of(office, key, span=FEBRUARY):
    return [[row[1:] for row in part.section.rows] for part in office.ask(return_sheet, key, span).parts]


def test_a_month_by_group(office, town):
    found = office.ask(statistics, FEBRUARY, "use")
    homes, works = found.groups["household"], found.groups["industrial"]
    assert (homes.customers, homes.meters_fitted, homes.meters_billed, homes.bills, homes.usage) == (1, 2, 2, 3, 40)
    assert (works.customers, works.meters_fitted, works.meters_billed, works.charge, works.mj) == (1, 2, 2, 7_522, 1350)
    routes = office.ask(statistics, FEBRUARY, "route").groups
    assert (routes["3"].total, routes["3"].collection_rate) == (13_075, Decimal("42.5"))  # 5,553 of it
    bands = office.ask(statistics, FEBRUARY, "band").groups
    assert {band: one.bills for band, one in bands.items()} == {"0-10": 2, "10-20": 1, "20-50": 1}
    assert office.ask(statistics, one_month("2026-01"), "use").total.customers == 3
    for by in GROUPINGS:
        assert office.ask(statistics, FEBRUARY, by).total == found.total


def test_a_meter_counts_once_when_the_next_tenant_comes(office, town):
    old = office.account(town[2])
    office.open("次の方", 20, premises=old.premises, meters=old.meters)
    for month in ("2026-02", "2026-03"):
        assert office.ask(statistics, one_month(month), "route").groups["4"].meters_fitted == 1


def test_each_figure_opens_the_rows_that_make_it_up(office, town):
    for by in GROUPINGS:
        [part] = sales_sheet(office.ask(compare, fiscal_year(2025, office.desk.day), by)).parts
        for at, row in enumerate([*part.section.rows, part.section.total]):
            figures = dict(zip(MEASURES, row[1:], strict=False))
            behind = {key: office.ask(run_list, *part.behind(at, column)) for column, key in enumerate(MEASURES, 1)}
            assert [behind[key].totals.get(key, 0) for key in ("usage", "charge")] == [
                figures["usage"],
                figures["charge"],
            ]
            assert len(behind["bills"].rows) == figures["bills"]
            if figures["customers"] is not None:
                assert len(behind["customers"].rows) == figures["customers"]
                assert behind["meters_fitted"].totals.get("meters", 0) == figures["meters_fitted"]


def test_a_year_stands_against_the_same_months_of_the_one_before(office):
    account = office.open()
    for today, index in (("2026-02-04", 20), ("2026-03-04", 50), ("2027-02-04", 80)):
        office.on(today).do(record_reading, account, index, confirmed=True)
        office.do(issue_bills, account)
    sheet = sales_sheet(office.ask(compare, fiscal_year(2026, office.desk.day), "month"))
    [part] = sheet.parts
    assert "そろっていません" in sheet.preface and part.section.rows[0][-2:] == (None, None)
    assert part.section.rows[-1][-2:] == part.section.total[-2:] == (20, Decimal("150.0"))
    assert office.ask(run_list, *part.behind(len(part.section.rows) - 1, len(MEASURES) + 1)).totals["charge"] == 5_553


def test_figures_that_cannot_be_complete_say_why(office):
    account = office.open()
    office.on("2026-02-04").do(record_reading, account, 20)
    assert ["終わっていません" in one or "未請求" in one for one in office.ask(cautions, FEBRUARY)] == [True, True]
    office.on("2026-03-02").do(issue_bills, account)
    assert office.ask(cautions, FEBRUARY) == []


def test_a_write_off_is_not_collected(office):
    account = debtor(office)
    office.pay(account, 553)
    office.do(write_off, account, "所在不明")
    total = office.ask(statistics, FEBRUARY, "plan").total
    assert (total.unpaid, total.written_off, total.collection_rate) == (0, 5_000, Decimal("10.0"))


def test_how_warnings_ended(office):
    early, given_up, waiting = (debtor(office, name) for name in ("早い", "貸倒", "未定"))
    for account in (early, given_up, waiting):
        office.do(warn, account, "post")
    office.on("2026-04-02").pay(early)
    office.do(write_off, given_up, "所在不明")
    late = warned(office, "遅い")
    office.pay(late)
    stopped(office, "停止")
    [part] = office.ask(warnings_sheet, one_month("2026-04")).parts
    assert [row[1:3] for row in part.section.rows] == [(1, Decimal(20))] * 5
    names = [office.ask(run_list, *part.behind(at, 1)).rows[0][3] for at in range(5)]
    assert names == ["早い", "遅い", "停止", "貸倒", "未定"]


def test_the_survey_and_the_trading_report(office, town):
    [survey], (trade, switches) = rows_of(office, "survey"), rows_of(office, "trade")
    assert survey == [(2, 2, 2, 40), (0, 0, 0, 0), (1, 2, 2, 30), (0, 0, 0, 0)]  # 1,800 and 1,350 MJ
    assert trade[2] == (1, 30, 30, 7_522, 6_838)
    assert switches[0] == (0, 0, 0, 1)
    for key in RETURNS:
        sheet = office.ask(return_sheet, key, FEBRUARY)
        assert "正式な様式ではありません" in office.ask(sheet_document, sheet).blocks[0].text


def test_unread_gas_runs_from_each_last_bill_to_the_end(office, town):
    office.on("2026-02-19").open("新しい方")
    [unread] = rows_of(office.on("2026-03-02"), "unread")
    # 24 days at a bill of 31: 30 m³ and 7,522 yen give 23.2 m³ and 5,823.5 yen.
    assert unread[2] == (1, 0, 24, 23, 5_823, 5_294, None)
    # The newcomer's 10 days go at the other home's rate: 34 days at 20 m³ and 5,553 yen.
    assert unread[0][:5] == (2, 1, 34, 22, 6_090)


def test_the_subsidy_is_claimed_and_entered_as_a_receivable(office):
    def entered(month):
        lines = (line for line in office.ask(journal_lines, month) if "未収入金" in (line.debit, line.credit))
        return [(line.debit, line.credit, line.debit_yen) for line in lines]

    account = office.open()
    office.do(set_prices, MonthPrices("2026-02", adjustment=Decimal(0), subsidy=Decimal("7.5")), confirmed=True)
    office.on("2026-02-04").read(account, 19)
    office.on("2026-03-02").do(correct_reading, account, office.facts(Reading, account)[-1].id, {"M001": 16}, "誤検針")
    claim, journal = rows_of(office, "subsidy")
    assert (claim, journal) == ([(Decimal("7.5"), 1, 16, 120, 109)], [(142,), (-22,)])
    assert (entered("2026-02"), entered("2026-03")) == (
        [("未収入金", "補助金収入", 142)],
        [("補助金収入", "未収入金", 22)],
    )


def test_districts_have_their_own_heat_value_and_reading_unit(make_office, tmp_path):
    (tmp_path / "terms.toml").write_text(
        """id = "two"\nname = "二地区"\nbased_on = "ogaki"
        [districts.hill]\nname = "丘の団地"\nstep = 0.1\nheat = { standard = 100.4652 }
        [options.senior]\nname = "シニア割"\nyen = 100
        [plans.general]\ntables = [{ basic = 1000, unit = 200 }]
        [plans.hill]\ndistrict = "hill"\ntables = [{ basic = 1000, unit = 500 }]""",
        "utf-8",
    )
    office = make_office(load_terms(str(tmp_path / "terms.toml")), months=3)
    office.do(
        set_prices,
        MonthPrices("2026-02", districts=(DistrictPrices("hill", adjustment=Decimal(0)),), adjustment=Decimal(0)),
    )
    accounts = office.open("町", plan="general", options=(HeldOption("senior"),)), office.open("丘", plan="hill")
    office.on("2026-02-04").read(accounts[0], 20)
    office.read(accounts[1], Decimal("2.5"))
    found = office.ask(statistics, FEBRUARY, "district")
    assert [(found.names[key], one.usage, one.mj, one.charge) for key, one in found.groups.items()] == [
        ("本地区", 20, 900, 4_900),
        ("丘の団地", Decimal("2.5"), Decimal("251.163"), 2_250),
    ]
    main, hill, _ = office.ask(return_sheet, "trade", FEBRUARY).parts
    assert "丘の団地" in hill.section.title and "100.4652MJ" in hill.section.title
    assert [part.section.total[1:] for part in (main, hill)] == [
        (1, 20, 20, 4_900, 4_455),
        (1, Decimal("2.5"), 6, 2_250, 2_045),
    ]
    assert office.ask(run_list, *hill.behind(0, 2)).totals["charge"] == 2_250
    assert exported(office, tmp_path / "all.sqlite")("SELECT district, usage, mj, charge FROM bills ORDER BY 1") == [
        ("", 20, 900, 4_900),
        ("hill", 2.5, 251.163, 2_250),
    ]
    assert cells(listed(office, among("district", "hill"), columns=("name", "usage"))) == [("丘", Decimal("2.5"))]
    assert cells(listed(office, among("discount", "senior"), columns=("name", "discount"))) == [("町", "シニア割")]


def test_a_past_month_keeps_the_meters_that_it_had(office, town, tmp_path):
    home, works, leaver = town
    [new_house] = office.do(add_premises, Premises(0, "みなと市新町1番地"))
    office.do(change_meter_at, new_house, None, (Meter("N1"), 0))
    office.do(change_meter_at, leaver, (office.account(leaver).meters[0].number, 20), None)
    office.do(change_meter_at, works, ("W2", 20), None)
    office.on("2026-03-04").read(home, 30)
    office.do(change_meter_at, home, (office.account(home).meters[0].number, 30), (Meter("H2"), 0))
    office.read(works, {"W1": 20})
    office.on("2026-04-02").do(change_meter_at, new_house, None, (Meter("N2"), 0))
    office.do(change_meter_at, works, None, (Meter("W3"), 0))
    totals = [office.ask(statistics, one_month(f"2026-0{month}"), "use").total for month in (1, 2, 3, 4)]
    assert [(one.meters_fitted, one.meters_billed) for one in totals] == [(4, 0), (4, 4), (3, 2), (5, 0)]
    assert office.ask(run_list, *list_behind("meters_fitted", FEBRUARY, "use", None)).totals["meters"] == 4
    sql = exported(office, tmp_path / "all.sqlite")
    assert sql("SELECT meter FROM meters WHERE in_place ORDER BY 1") == [("H2",), ("N1",), ("N2",), ("W1",), ("W3",)]
    assert sql("SELECT COUNT(*) FROM meters WHERE removed_on LIKE '2026-03-%'") == [(3,)]
    office.assert_sound()
