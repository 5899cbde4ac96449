"""A live ledger whose computer has the wrong date."""

from datetime import datetime, timedelta

import pytest

from desk.base import clock
from desk.cli.commands import ledger
from desk.model.billing import Bill
from desk.model.money import Payment
from desk.operations.arrears.stops import stop_supply
from desk.operations.arrears.warnings import warn
from desk.operations.billing.issuing import issue_bills
from desk.operations.books.journal_export import journal_lines
from desk.operations.books.month_end import lock_month, month_end
from desk.operations.core.dates import future_entries
from desk.operations.core.ledgers import clock_warning
from desk.operations.core.offices import offices_to_ring
from desk.operations.metering.readings import record_reading
from desk.operations.office.wrong_clock import confirm_date, put_dates_right
from desk.operations.services.contacts import log_contact
from desk.rules.book import standing_payments
from tests.support.arrears import BILL, LATE, STOP_DAY, debtor
from tests.support.branches import three_offices, warned_account
from tests.support.office import day, refused

company = pytest.fixture(three_offices, name="company")


@pytest.fixture
def live(make_office):
    return make_office(mode="live")


def work_daily(office, account, until):
    while office.desk.day < day(until):
        office.on(office.desk.day + timedelta(1)).do(log_contact, account, "call_in", "問い合わせ")


def confirm(office):
    return office.do(confirm_date, office.desk.day)


def test_no_warning_is_dated_before_the_ledgers_last_entry(live):
    account = debtor(live)
    other = live.open()
    live.on("2026-04-21").pay(other, 100)
    live.on("2026-04-01").pay(other, 100)  # daily work goes on, and does not make the date true
    assert "2026年4月21日" in live.ask(clock_warning)
    with refused("date_unconfirmed"):
        live.do(warn, account)
    with refused("wrong_clock"):
        live.do(confirm_date, day("2026-04-21"))
    confirm(live.on("2026-04-21"))
    assert live.ask(clock_warning) == "" and live.do(warn, account)[0].stop_on == day("2026-05-07")


def test_a_leap_over_working_days_does_not_bring_the_stop_day_nearer(live):
    account = debtor(live)
    live.do(warn, account)
    work_daily(live, account, "2026-04-10")
    live.do(warn, account)
    with refused("date_unconfirmed"):
        live.on(STOP_DAY).do(stop_supply, account, 40, confirmed=True)
    work_daily(live.on("2026-04-12"), account, STOP_DAY)  # a weekend is no leap
    assert live.do(stop_supply, account, 40, confirmed=True).stop.on == STOP_DAY


def billed_a_year_ahead(live):
    account = live.open()
    live.on("2026-02-04").do(record_reading, account, 20)
    live.on("2027-02-04").do(issue_bills, account)
    return account


def test_a_bill_made_a_year_ahead_keeps_the_money_that_paid_it(live):
    account = billed_a_year_ahead(live)
    live.on("2026-02-10").pay(account, BILL)
    second = live.on("2026-03-04").read(account, 30)
    assert [debt.id for debt in live.account(account).book.debts] == [second.id]
    confirm(live.on("2026-04-30"))
    with refused("future_entries"):
        live.do(warn, account)
    live.do(put_dates_right, account)
    assert live.ask(future_entries) == {}
    live.assert_sound()


def test_what_was_entered_a_year_ahead_moves_to_its_true_day(live):
    account = live.open()
    live.on("2026-02-04").read(account, 20)
    live.on("2027-03-04").read(account, 40)
    live.pay(account, BILL)
    with refused("date_unconfirmed"):
        live.on("2026-03-05").do(put_dates_right, account)
    confirm(live)
    live.do(put_dates_right, account, day("2026-03-04"))
    (paid,) = standing_payments(live.facts(object, account))
    bill = live.facts(Bill, account)[-1]
    assert isinstance(paid, Payment) and paid.on == bill.period.end == day("2026-03-04")
    assert bill.pricing.charge == BILL and bill.deadlines.due.year == 2026
    march = live.ask(month_end, "2026-03").figures
    assert (march.ties, march.closing, [(one.bills, one.usage) for one in march.gas]) == (True, BILL + LATE, [(1, 20)])
    assert {line.day for line in live.ask(journal_lines, "2026-03")} == {day("2026-03-05")}
    live.assert_sound()
    for locked in (False, True):  # when the wrong day really comes, nothing is counted again
        if locked:
            live.do(lock_month, live.on("2026-04-01").ask(month_end, "2026-03"), confirmed=True)
        for month in ("2027-03", "2027-04"):
            later = live.on("2027-05-01").ask(month_end, month).figures
            assert (later.ties, later.opening, later.postings, later.gas) == (True, BILL + LATE, (), ())
        live.on("2026-04-01")
        confirm(live)


def test_a_month_is_not_locked_a_year_ahead_and_one_that_was_comes_open_again(live):
    account = live.open()
    live.on("2026-02-04").read(account, 20)
    live.do(lock_month, live.ask(month_end, "2026-01"), confirmed=True)
    seen = live.on("2027-02-04").ask(month_end, "2027-01")
    with refused("date_unconfirmed"):
        live.do(lock_month, seen, confirmed=True)
    confirm(live)
    live.do(lock_month, live.ask(month_end, "2027-01"), confirmed=True)
    with refused("month_locked"):
        live.on("2026-02-05").pay(account)
    assert confirm(live) == ["2027-01"]
    live.pay(account)
    february = live.on("2026-03-02").ask(month_end, "2026-02")
    assert (february.locked_through, february.figures.ties, february.figures.closing) == ("2026-01", True, 0)


def test_news_written_under_a_clock_that_was_ahead_never_passes_for_fresh(company, office):
    account = warned_account(company, office)
    stop_day = office.desk.day
    office.on(stop_day - timedelta(3))
    company.carry(company.north, office)
    assert 2 in [one.site for one in office.on(stop_day).ask(offices_to_ring, office.account(account))]
    company.north.pay(account, 1)
    company.exchange()
    assert office.ask(offices_to_ring, office.account(account)) == []


def test_a_script_confirms_the_date(live, monkeypatch, capsys):
    billed_a_year_ahead(live)
    monkeypatch.setattr(clock, "now", lambda: datetime.fromisoformat("2026-02-05T09:00+09:00"))
    ledger.confirm_date("2026-02-05", live.desk.engine.location)
    assert "確認しました" in capsys.readouterr().err and live.on("2026-02-05").ask(clock_warning) == ""
