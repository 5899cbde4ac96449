"""Readings in 0.1 m³. Amounts are worked from ogaki's table A: 845.90 + 235.40 a m³."""

from decimal import Decimal

import pytest

from desk.model.parties import Meter
from desk.operations.billing.corrections import correct_reading
from desk.operations.billing.issuing import issue_bills
from desk.operations.metering.readings import exchange_meter, record_missed_reading, record_reading
from desk.rules.account import standing_bills
from desk.terms.loading import load_terms
from tests.support.office import refused


@pytest.fixture
def office(make_office, tmp_path):
    terms = tmp_path / "tenths.toml"
    terms.write_text('id = "tenths"\nname = "見本"\nbased_on = "ogaki"\n[usage]\nstep = 0.1\n', "utf-8")
    return make_office(load_terms(str(terms)))


def usages(office, account):
    return [bill.period.usage for bill in office.ask(lambda work: standing_bills(work.history(account))).values()]


def test_hundredths_are_not_read_and_a_whole_usage_stays_an_integer(office):
    account = office.open(index=Decimal("100.2"))
    bill = office.on("2026-02-04").read(account, Decimal("106.79"))
    assert (bill.period.usage, bill.pricing.charge) == (Decimal("6.5"), 2376)
    office.on("2026-03-05").read(account, Decimal("116.7"))
    assert list(map(repr, usages(office, account))) == ["Decimal('6.5')", "10"]
    office.assert_sound()


def test_an_estimate_that_was_too_high_is_shared_in_tenths(office):
    account = office.open()
    office.on("2026-02-04").read(account, Decimal("9.9"))
    office.on("2026-03-05").do(record_missed_reading, account)
    office.do(issue_bills, account)
    office.on("2026-04-06").read(account, Decimal("17.4"))
    assert usages(office, account) == [Decimal("9.9"), Decimal("3.7"), Decimal("3.8")]


def test_an_exchange_and_a_correction_keep_the_tenths(office):
    account = office.open(meters=(Meter("OLD"),))
    office.on("2026-01-20").do(exchange_meter, account, ("OLD", Decimal("3.3")), (Meter("NEW"), Decimal("0.4")))
    bill = office.on("2026-02-04").read(account, Decimal("4.0"))
    assert bill.period.usage == Decimal("6.9")
    office.do(correct_reading, account, bill.period.id, {"NEW": Decimal("3.6")}, "誤検針")
    assert usages(office, account) == [Decimal("6.5")]


def test_an_agreed_usage_must_be_in_the_reading_unit(office):
    account = office.open()
    with refused("bad_usage"):
        office.on("2026-02-04").do(record_reading, account, 5, agreed_usage=Decimal("4.25"))
