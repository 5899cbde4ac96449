"""Lists, statistics, the export and month end give the same yen and the same m³."""

import re
from collections import Counter
from datetime import timedelta
from random import Random
from types import SimpleNamespace

import pytest

from desk.model.billing import Bill
from desk.model.lists import Condition
from desk.model.metering import Reading
from desk.model.parties import Meter
from desk.operations.billing.bills import numbered_bills
from desk.operations.billing.corrections import cancel_and_reissue, correct_reading
from desk.operations.books.entries import is_receipt
from desk.operations.books.gas_sales import gas_sold
from desk.operations.books.month_end import month_end, reported_months
from desk.operations.core.ledgers import open_ledger
from desk.operations.metering.left_out import take_back_reading
from desk.operations.money.payments import reverse_payment
from desk.operations.reports.lists import run_list
from desk.operations.reports.spans import cautions, fiscal_year, one_month
from desk.operations.reports.statistic_sheets import tie_sheet
from desk.operations.reports.statistics import list_behind, statistics
from desk.operations.staff.signing_in import sign_in
from tests.operations.test_books import lock, random_step
from tests.releases.old_ledgers import CREDENTIALS, first_ledger
from tests.support.branches import Offices
from tests.support.command import ROOT
from tests.support.office import day
from tests.support.reports import among, cells, exported, listed, on_route


def agreed_figures(office, path):
    """For each month: the m³ and yen of its bills, and the m³, gas yen and money that its month end counts."""
    sql, found = exported(office, path), {}
    for month in office.ask(reported_months):
        total, figures = office.ask(statistics, one_month(month), "office").total, office.ask(month_end, month).figures
        sold = total.usage, total.charge, total.total, total.unpaid
        bills = office.ask(lambda work, month=month: [bill for _, bill in numbered_bills(work, month)])
        assert (total.bills, total.total) == (len(bills), sum(bill.total for bill in bills))
        columns = ("usage", "charge", "total", "unpaid")
        for rows in ("bills", "accounts"):
            totals = listed(office, rows=rows, month=month, columns=columns).totals
            assert tuple(totals.get(column, 0) for column in columns) == sold
        assert sql(
            "SELECT TOTAL(usage), TOTAL(charge), TOTAL(total), TOTAL(unpaid) FROM bills WHERE month = ?", month
        ) == [sold]

        gas = sum(one.yen for one in figures.postings if one.kind in ("gas", "supplement"))
        usage = sum(one.usage for one in figures.gas or office.ask(gas_sold, month))  # the first release locked no m³
        [tie] = office.ask(tie_sheet, one_month(month)).parts
        assert [row[1:] for row in (tie.section.rows[0], tie.section.rows[-1], tie.section.total)] == [
            sold[:2],
            (usage, gas),
            (0, 0),
        ]
        assert sql("SELECT TOTAL(yen) FROM charges WHERE kind IN ('gas', 'supplement') AND booked = ?", month) == [
            (gas,)
        ]

        received = -sum(one.yen for one in figures.postings if is_receipt(one))
        assert listed(office, rows="payments", month=month, columns=("yen",)).totals.get("yen", 0) == received
        assert sum(yen for _, yen in sql(QUESTIONS[-1].replace("2026-05", month))) == received
        found[month] = *sold[:2], usage, gas, received

    closing = office.ask(month_end, max(found)).figures.closing
    assert listed(office, columns=("balance",)).totals["balance"] == closing
    assert sql(
        "SELECT (SELECT TOTAL(yen) FROM charges) - (SELECT TOTAL(yen) FROM payments), SUM(balance) FROM accounts"
    ) == [(closing, closing)]
    assert sql("SELECT id FROM bills WHERE total <> (SELECT ROUND(SUM(yen), 2) FROM bill_lines WHERE bill = id)") == []
    assert sql("PRAGMA foreign_key_check") == []
    assert sum(month[0] for month in found.values()) == sum(month[2] for month in found.values())
    return found


QUESTIONS = re.findall(r"```sql\n(.*?)```", (ROOT / "docs/reports.md").read_text("utf-8"), re.DOTALL)


@pytest.mark.file_only
def test_after_corrections_reversals_and_a_branch_exchange(office, tmp_path, request):
    company = Offices(office, tmp_path)
    request.addfinalizer(company.close)
    north = company.branch()
    lowered, mistaken, raised, late = office.open(), office.open(), north.open(), north.open()
    company.on("2026-02-04")
    for ledger, account, index in ((office, lowered, 30), (office, mistaken, 10), (north, raised, 20)):
        ledger.read(account, index)
    paid = office.pay(lowered)
    company.exchange()
    north.on("2026-02-05").read(late, 20)  # this and the payment reach head office after it has locked February
    north.pay(lowered, 1_000)

    lock(office.on("2026-03-02"), "2026-02")
    assert "北営業所" in office.ask(cautions, one_month("2026-02"))[-1]
    company.on("2026-03-03")
    office.do(correct_reading, lowered, office.facts(Reading, lowered)[-1].id, {"M001": 20}, "誤検針")
    office.do(take_back_reading, mistaken, "別のお客さま")
    north.do(correct_reading, raised, north.facts(Reading, raised)[-1].id, {"M1001": 30}, "誤検針")
    north.do(cancel_and_reissue, raised, north.facts(Bill, raised)[-1].id, "宛名違い")
    for ledger in (office, north):  # each, unaware of the other
        ledger.do(reverse_payment, lowered, paid.id, "残高不足")
    company.exchange()

    standing, first = 5_553 + 7_522 + 5_553, 7_522 + 3_199 + 5_553
    for ledger in (office, north):
        assert agreed_figures(ledger, tmp_path / "export.sqlite") == {
            "2026-02": (70, standing, 60, first, 7_522),
            "2026-03": (0, 0, 10, standing - first, 1_000 - 7_522),
        }
    company.assert_agreed()


@pytest.mark.parametrize("seed", range(2))
def test_after_any_work(office, tmp_path, seed):
    chance, accounts = Random(seed), [office.open() for _ in range(3)]
    while office.desk.day < day("2026-06-01"):
        office.on(office.desk.day + timedelta(chance.randrange(3)))
        random_step(office, chance.choice(accounts), chance)
    assert len(agreed_figures(office, tmp_path / "x.sqlite")) > 3
    assert any(bill.revision for account in accounts for bill in office.facts(Bill, account))


def test_in_a_ledger_of_the_first_release(tmp_path):
    with open_ledger(first_ledger(str(tmp_path / "old.sqlite"), tmp_path)) as desk:
        sign_in(desk, *CREDENTIALS)
        desk.day = day("2026-06-30")  # after its last entry
        months = agreed_figures(SimpleNamespace(ask=desk.read), tmp_path / "export.sqlite")
    assert sum(bool(figures[0]) for figures in months.values()) > 1


def test_the_five_questions_of_the_docs(make_office, tmp_path):
    office = make_office(today="2026-03-05", months=5)
    big, exact, elsewhere = (on_route(office, name, route) for name, route in (("大", "3"), ("百", "3"), ("隣", "4")))
    expiring = (Meter("OLD", expires=day("2027-03-31")),)
    shop = on_route(office, "店", "3", method="invoice", use="commercial", meters=expiring)
    for today, indexes in (("2026-04-04", (20, 20, 20, 30)), ("2026-05-04", (121, 120, 150, 160))):
        for account, index in zip((big, exact, elsewhere, shop), indexes, strict=True):
            office.on(today).read(account, index)
    office.pay(big, 5_553)
    office.pay(shop, 522, channel="transfer")
    office.do(reverse_payment, exact, office.pay(exact, 100).id, "誤り")
    sql = exported(office, tmp_path / "gas.sqlite")
    route, classes, unpaid, meters, money = map(sql, QUESTIONS)
    number = office.account(big).number

    conditions = among("route", "3"), among("method", "slip"), Condition("usage", least="101")
    assert (
        route
        == [(number, "大", 101)]
        == cells(listed(office, *conditions, month="2026-05", columns=("number", "name", "usage")))
    )
    groups = office.ask(statistics, fiscal_year(2026, office.desk.day), "use").groups
    assert sorted(classes) == sorted((use, one.bills, one.usage, one.charge) for use, one in groups.items())
    assert {row[0]: row[1:3] for row in classes} == {"household": (6, 391), "commercial": (2, 160)}
    assert unpaid == [(3 * 5_553 + 7_522, 2 * 5_553 + 7_000)]
    assert (
        office.ask(run_list, *list_behind("collection_rate", one_month("2026-04"), "use", None)).totals["unpaid"]
        == unpaid[0][1]
    )
    conditions = among("status", "active", "stopped"), Condition("meter_expires", most="2027/03/31")
    assert (
        meters
        == [(office.account(shop).number, "OLD")]
        == cells(listed(office, *conditions, columns=("number", "meter_numbers")))
    )
    register = Counter()
    for channel, yen in cells(listed(office, rows="payments", month="2026-05", columns=("channel", "yen"))):
        register[channel] += yen
    assert dict(money) == {"cash": 5_553, "transfer": 522} and sorted(register.values()) == [522, 5_553]
