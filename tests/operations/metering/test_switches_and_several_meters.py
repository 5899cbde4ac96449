"""Expected amounts are model-computed from the terms' tables."""

import pytest

from desk.model.parties import Meter, Premises
from desk.model.routes import Route
from desk.operations.billing.corrections import correct_reading
from desk.operations.contracts.applications import open_tap
from desk.operations.contracts.closing import close_contract
from desk.operations.contracts.details import set_particulars
from desk.operations.contracts.visits import book_switch
from desk.operations.metering.readings import exchange_meter
from desk.operations.metering.routes import set_route
from tests.support.contracts import accepted
from tests.support.office import day

ON_ROUTE = Premises(0, "みなと市本町1-1", route="01")


@pytest.mark.parametrize(("route_day", "yen"), [(5, 4732), (6, 4766)])
def test_majime_prorates_a_last_period_only_if_it_ends_part_way(make_office, route_day, yen):
    """16.1: 31 days and 30 m³."""
    office = make_office("majime")
    office.do(set_route, Route("01", route_day))
    account = accepted(office, premises=ON_ROUTE)
    office.do(open_tap, account, {"M001": 0}, switched=True)
    office.do(book_switch, account, "となりガス", day("2026-02-05"), confirmed=True)
    assert office.on("2026-02-05").do(close_contract, account, 30)[0].pricing.charge == yen


@pytest.mark.parametrize(("last_day", "fee"), [("2026-04-15", 3300), ("2026-04-16", 0)])
def test_use_after_a_switch_counts_from_the_day_after_its_reading(office, last_day, fee):
    """ogaki 24(2): from 6 January, 15 April is the hundredth day."""
    first = accepted(office, premises=ON_ROUTE)
    office.do(open_tap, first, {"M001": 0}, switched=True)
    assert office.account(first).opened_on == day("2026-01-06")
    office.on(last_day).do(close_contract, first, 30, confirmed=True)
    again = office.on("2026-05-11").open(
        index=30, customer=office.account(first).customer, premises=ON_ROUTE, meters=(Meter("M001"),)
    )
    assert office.balance(again) == fee


@pytest.mark.parametrize(("terms", "apart", "summed"), [("asahikawa-ebetsu", 6416, 5516), ("gotemba", 7200, 6281)])
def test_two_meters_are_billed_apart_unless_summed(make_office, terms, apart, summed):
    office = make_office(terms)
    account = office.open(meters=(Meter("A"), Meter("B")), meters_apart=True)
    first = office.on("2026-02-04").read(account, {"A": 10, "B": 10})
    office.on("2026-02-20").do(exchange_meter, account, ("A", 14), (Meter("C"), 0))
    assert (first.pricing.charge, office.on("2026-03-05").read(account, {"B": 20, "C": 6}).pricing.charge) == (
        apart,
        apart,
    )
    office.do(set_particulars, account, meters_apart=False)
    assert office.on("2026-04-06").read(account, {"B": 30, "C": 16}).pricing.charge == summed
    assert office.do(correct_reading, account, first.period.id, {"A": 10}, "確認") == []
    office.assert_sound()
