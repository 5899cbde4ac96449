"""Expected parts are model-computed from ogaki 別表第1: A 845.90 + 235.40 to 20 m³, B 1,615.90 + 196.90."""

from datetime import date, timedelta
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from desk.model.billing import Bill, BillHeading, Conditions, Deadlines, Extra
from desk.model.company import MonthPrices
from desk.model.metering import Period
from desk.rules.bill_change import bill_change, earlier_bills
from desk.rules.pricing import price
from desk.terms.loading import load_terms, shipped_ids

OGAKI = load_terms("ogaki")


def bill(usage, days=30, adjustment=0, subsidy=0, *, terms=OGAKI, end="2026-05-10", kind="regular", fee=0, **held):
    end = date.fromisoformat(end)
    period = Period(end.toordinal(), end - timedelta(days - 1), end, usage, f"{end:%Y-%m}", kind)
    conditions = Conditions(**{"plan": next(iter(terms.plans)), "contract_max": 10} | held)
    prices = MonthPrices(period.month, adjustment=Decimal(adjustment), subsidy=Decimal(subsidy))
    pricing, extras = price(terms, period, conditions, prices), (Extra("late_surcharge", fee),) if fee else ()
    heading = BillHeading("", "", "")
    return Bill(
        1,
        end,
        period,
        conditions,
        pricing,
        1,
        1,
        Deadlines(end, end),
        "slip",
        pricing.charge + fee,
        0,
        heading,
        (),
        extras,
    )


def parts(before, after):
    return {part.cause: part.yen for part in bill_change(before, after)}


def test_more_gas_is_priced_at_the_old_rate_and_the_new_rate_on_all_the_gas():
    # 8 m³ × 206.90 = 1,655.20, and 41 m³ × 0.62 = 25.42. The bills are 8,443 and 10,124.
    before, after = bill(33, 31, "10"), bill(41, 30, "10.62")
    assert parts(before, after) == {"usage": 1656, "unit_price": 25}
    assert [part.detail for part in bill_change(before, after)] == ["+8㎥", "1㎥あたり+0.62円"]


def test_a_longer_period_accounts_for_its_share_of_the_gas():
    # Five more days at 1 m³ a day are 984.50; the other 10 m³ are 1,969.
    assert parts(bill(30, 30), bill(45, 35)) == {"days": 984, "usage": 1970}


def test_a_longer_period_with_less_gas_is_not_blamed():
    assert parts(bill(40, 30), bill(30, 35)) == {"usage": -1969}


def test_crossing_into_another_table():
    # 20 m³ × 235.40 = 4,708; table B adds 770 to the basic charge and takes 38.50 off each of 30 m³.
    assert parts(bill(10), bill(30)) == {"usage": 4708, "table": -385}


def test_the_end_of_the_subsidy_and_a_late_charge():
    assert parts(bill(30, subsidy=10), bill(30, fee=225)) == {"subsidy": 300, "extras": 225}


def test_a_discount_that_begins():
    assert parts(bill(30), bill(30, long_use=True)) == {"discounts": -30 * OGAKI.discounts.long_use}


def test_equal_bills_say_so():
    assert bill_change(bill(30), bill(30, 31)) == []


def test_the_earlier_bills_are_the_one_before_and_last_year_s_longest():
    short, long, last, now = (
        bill(1, 4, end="2025-05-14"),
        bill(30, end="2025-05-10"),
        bill(30, end="2026-04-10"),
        bill(30),
    )
    assert earlier_bills(now, [now, last, short, long]) == (last, long)
    assert earlier_bills(long, [now, last, short, long]) == (None, None)


@pytest.mark.parametrize("name", shipped_ids())
def test_the_parts_add_up_under_every_terms(name):
    terms = load_terms(name)
    bills = st.builds(
        bill,
        st.integers(0, 600),
        st.integers(1, 45),
        st.decimals(-20, 40, places=2),
        st.sampled_from([0, 8, "17.5"]),
        terms=st.just(terms),
        end=st.sampled_from(["2026-01-10", "2026-05-10"]),
        kind=st.sampled_from(["regular", "opening", "closing"]),
        fee=st.sampled_from([0, 166]),
        plan=st.sampled_from(sorted(terms.plans)),
        bundle=st.booleans(),
        long_use=st.booleans(),
        interrupted_days=st.sampled_from([0, 0, 3]),
    )

    @settings(max_examples=60)
    @given(bills, bills)
    def check(before, after):
        found = parts(before, after)
        assert sum(found.values()) == after.total - before.total
        # Rounding alone may be moved onto another part, so no cause can hide in one.
        fuel = (after.pricing.adjustment - before.pricing.adjustment) * after.period.usage
        assert abs(found.get("unit_price", 0) - fuel) < 5

    check()
