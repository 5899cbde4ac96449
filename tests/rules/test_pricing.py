"""Both sides of each threshold that the case files do not reach. Model-computed from the terms' text."""

from datetime import date, timedelta
from decimal import Decimal

import msgspec
import pytest
from hypothesis import given
from hypothesis import strategies as st

from desk.model.billing import Conditions
from desk.model.company import MonthPrices
from desk.model.metering import Period
from desk.operations.billing.quotes import QuoteCase, quote
from desk.rules.book import Part
from desk.rules.conditions import campaign_for
from desk.rules.late import late_charge
from desk.rules.pricing import price
from desk.rules.tax import stamp_duty, statutory_rates, tax_contained
from desk.rules.working import working
from desk.terms.loading import load_terms, shipped_ids
from tests.support.office import day

TERMS = {name: load_terms(name) for name in shipped_ids()}


def quoted(terms, plan=None, days=30, to="2026-06-10", **fields):
    terms = TERMS[terms] if isinstance(terms, str) else terms
    fields = {"usage": 10, **({} if "lng" in fields else {"adjustment": 0}), **fields}
    case = {"terms": "", "plan": plan or next(iter(terms.plans)), "from": day(to) - timedelta(days - 1), "to": to}
    return quote(terms, msgspec.convert(case | fields, QuoteCase))


@pytest.mark.parametrize(
    ("terms", "plan", "kind", "prorated_at"),
    [
        ("asahikawa-ebetsu", None, "regular", {24, 36}),
        *(("asahikawa-ebetsu", None, kind, {24, 25, 29, 36}) for kind in ("opening", "closing", "stop", "resume")),
        *(("majime", None, kind, {24, 36}) for kind in ("regular", "stop", "resume")),
        *(("majime", None, kind, {24, 25, 29, 30, 35, 36}) for kind in ("opening", "closing")),
        ("chubu-miraiz", "katene-1", "regular", {24, 36}),
        ("chubu-miraiz", "biziene-2", "closing", {24, 25, 29, 36}),
        ("chubu-miraiz", "biziene-3", "closing", set()),
        ("chubu-miraiz", "biziene-4", "opening", {24, 25, 29, 36}),
        ("gotemba", None, "regular", {24, 36}),
        *(("gotemba", None, kind, {24, 25, 29, 36}) for kind in ("opening", "resume")),
        *(("gotemba", None, kind, set()) for kind in ("closing", "stop")),
        *(("ogaki", None, kind, set()) for kind in ("regular", "opening", "closing", "stop", "resume")),
    ],
)
def test_which_lengths_are_prorated(terms, plan, kind, prorated_at):
    lengths = (24, 25, 29, 30, 35, 36)
    billed = {days: quoted(terms, plan, days, kind=kind, contract_max=5).pricing.billed_days for days in lengths}
    assert billed == {days: days if days in prorated_at else None for days in lengths}


@pytest.mark.parametrize(
    ("terms", "fields", "basic"),
    [
        ("asahikawa-ebetsu", {"days": 36, "company_delay": True}, "900.72"),
        ("asahikawa-ebetsu", {"days": 24, "company_delay": True}, "720.57"),
        ("majime", {"days": 36, "company_delay": True, "kind": "opening"}, "867.40"),
        ("ogaki", {"days": 36, "company_delay": True, "prorate": True}, "845.90"),
        ("ogaki", {"days": 35, "company_delay": True, "prorate": True}, "986.88"),
        ("ogaki", {"interrupted_days": 1}, "845.90"),
        ("ogaki", {"interrupted_days": 2}, "789.50"),
        ("ogaki", {"interrupted_days": 31, "days": 33}, "0"),
        ("ogaki", {"interrupted_days": 28, "days": 28, "usage": 0}, "0"),
        ("ogaki", {"interrupted_days": 27, "days": 28, "usage": 0}, "84.59"),
        ("asahikawa-ebetsu", {"interrupted_days": 5, "days": 20}, "450.36"),
    ],
)
def test_the_basic_charge_under_delay_and_interruption(terms, fields, basic):
    assert quoted(terms, **fields).pricing.basic == Decimal(basic)


@pytest.mark.parametrize(
    ("terms", "plan", "fields", "table"),
    [
        ("ogaki", None, {"usage": 20}, "A"),
        ("ogaki", None, {"usage": 21}, "B"),
        ("ogaki", None, {"usage": 10, "days": 15, "prorate": True}, "A"),
        ("ogaki", None, {"usage": 19, "days": 28, "prorate": True}, "B"),  # 20.36, unrounded
        ("majime", None, {"usage": 20, "days": 10}, "A"),
        ("gotemba", None, {"usage": 41, "to": "2026-04-30"}, "E"),
        ("gotemba", None, {"usage": 40, "to": "2026-04-30"}, "C"),
        ("gotemba", None, {"usage": 41, "to": "2026-05-01"}, "C"),
        ("gotemba", None, {"usage": 41, "to": "2026-10-31"}, "C"),
        ("gotemba", None, {"usage": 41, "to": "2026-10-31", "cycle_month": "2026-11"}, "E"),
        ("chubu-miraiz", "katene-2", {"usage": 70, "to": "2026-12-01"}, "B"),
        ("chubu-miraiz", "katene-2", {"usage": 70, "to": "2026-11-30", "cycle_month": "2026-12"}, "C"),
    ],
)
def test_the_table(terms, plan, fields, table):
    assert quoted(terms, plan, **fields).pricing.table == table


@pytest.mark.parametrize(
    ("terms", "lng", "lpg", "adjustment"),
    [
        ("ogaki", 81650, 81650, "-1.16"),  # average 81,990: 0.081 × −13 × 1.1 = −1.1583
        ("ogaki", 82920, 82920, "0.00"),  # 83,270: 80 below the base is no change
        ("ogaki", 83100, 83100, "0.08"),  # 83,450
        ("ogaki", 83094, 83094, "0.00"),  # each average goes down to 83,090, giving 83,440
        ("asahikawa-ebetsu", 150000, 150000, "31.93"),  # capped at 93,880: 0.084 × 352 × 1.08
        ("asahikawa-ebetsu", 93420, 93420, "31.93"),  # 93,880 itself
        ("asahikawa-ebetsu", 93410, 93410, "31.84"),  # 93,870: 0.084 × 351 × 1.08
        ("majime", 57200, 57200, "0.07"),  # 57,340: a change of 90 counts
    ],
)
def test_the_fuel_adjustment(terms, lng, lpg, adjustment):
    assert str(quoted(terms, lng=lng, lpg=lpg).pricing.adjustment) == adjustment


@pytest.mark.parametrize(
    ("terms", "heat", "charge"), [("ogaki", "44.1", 3199), ("ogaki", "44.09", 3151), ("gotemba", "40", 3600)]
)
def test_low_heat_counts_only_below_98_percent_and_where_the_terms_have_it(terms, heat, charge):
    assert quoted(terms, heat=heat).pricing.charge == charge  # 3,199 − 2,354 × 0.91 / 45 = 3,151.4


def test_prices_without_tax_take_it_after_the_cut_and_not_on_the_adjustment():
    terms = msgspec.structs.replace(TERMS["ogaki"], prices_include_tax=False)
    result = quoted(terms, lng=81650, lpg=81650)
    assert result.pricing.adjustment == Decimal("-1.06")  # 0.081 × −13
    assert (result.pricing.charge, result.tax) == (3189 + 318, 318)  # 845.90 + 234.34 × 10


@pytest.mark.parametrize(
    ("terms", "to", "method", "early", "due"),
    [
        ("asahikawa-ebetsu", "2017-01-10", "slip", "2017-02-10", "2017-03-01"),
        ("asahikawa-ebetsu", "2017-01-30", "slip", "2017-02-28", "2017-03-21"),
        ("asahikawa-ebetsu", "2017-02-28", "slip", "2017-03-31", "2017-04-19"),
        ("asahikawa-ebetsu", "2016-11-10", "slip", "2016-12-12", "2017-01-05"),  # 30 December to 4 January closed
        ("ogaki", "2025-06-26", "slip", "2025-07-16", "2025-08-18"),  # 15 August closed
        ("gotemba", "2025-07-16", "slip", None, "2025-08-15"),
        ("majime", "2026-05-26", "debit", None, "2026-05-27"),
        ("majime", "2026-05-27", "debit", None, "2026-06-29"),
        ("majime", "2026-05-27", "card", None, "2026-05-30"),  # a Saturday, not moved
    ],
)
def test_deadlines(terms, to, method, early, due):
    deadlines = quoted(terms, to=to, method=method).deadlines
    assert (deadlines.early_until, deadlines.due) == (day(early), day(due))


@pytest.mark.parametrize(
    ("terms", "parts", "expected"),
    [
        ("gotemba", [(10, 11000)], 0),
        ("gotemba", [(11, 11000)], 30),  # 10,000 × 11 × 0.0274%
        ("gotemba", [(5, 5500), (20, 5500)], 34),  # 5,000 × (5 + 20) × 0.0274%, cut once
        ("gotemba", [(-3, 5500), (20, 5500)], 27),
        ("majime", [(10, 11000)], 0),
        ("majime", [(11, 11000)], 44),  # 11,000 × 14.8% × 10 / 365
        ("chubu-miraiz", [(0, 11000)], 0),
        ("chubu-miraiz", [(1, 11000)], 2),
    ],
)
def test_interest_by_days_after_the_due_date(terms, parts, expected):
    deadlines = quoted(terms).deadlines
    paid = [Part(0, deadlines.due + timedelta(days), yen) for days, yen in parts]
    assert late_charge(TERMS[terms], 11000, deadlines, paid) == expected


@pytest.mark.parametrize(
    ("plan", "applied", "started", "bills"),
    [
        ("katene-1", "2023-07-09", "2023-07-10", None),
        ("katene-1", "2023-07-10", "2023-07-10", 6),
        ("biziene-2", "2024-01-15", "2024-03-31", 6),
        ("biziene-2", "2024-01-15", "2024-04-01", None),
        ("katene-2", "2024-02-14", "2024-02-15", None),
        ("katene-2", "2024-02-15", "2024-02-15", 12),
        ("biziene-1", "2024-05-31", "2024-07-31", 12),
        ("biziene-1", "2024-05-31", "2024-08-01", None),
        ("biziene-3", "2024-03-01", "2024-03-01", None),
    ],
)
def test_a_campaign_needs_its_plan_and_both_dates(plan, applied, started, bills):
    campaign = campaign_for(TERMS["chubu-miraiz"], plan, day(applied), day(started))
    assert (campaign and campaign.bills) == bills


def test_tax_and_stamp_duty():
    assert tax_contained(50_000, Decimal("0.10")) == 4545
    assert [stamp_duty(gross, gross // 11) for gross in (54_998, 55_000, 1_100_000, 1_100_001)] == [0, 200, 200, 400]
    assert statutory_rates(date(2019, 9, 20), date(2019, 10, 19)) == {Decimal("0.08"), Decimal("0.10")}
    assert statutory_rates(date(2019, 10, 20), date(2019, 11, 19)) == {Decimal("0.10")}


@given(
    plan=st.sampled_from([(terms, plan) for terms in TERMS.values() for plan in terms.plans]),
    days=st.integers(1, 70),
    usage=st.integers(0, 2000),
    kind=st.sampled_from(["regular", "opening", "closing", "stop", "resume"]),
    interrupted=st.sampled_from([0, 0, 2, 17, 40]),
    flags=st.tuples(st.booleans(), st.booleans(), st.booleans()),
    adjustment=st.decimals(-40, 60, places=2),
    heat=st.sampled_from([None, Decimal("43.7")]),
)
def test_the_lines_of_the_working_add_up_to_the_charge(plan, days, usage, kind, interrupted, flags, adjustment, heat):
    terms, end = msgspec.structs.replace(plan[0], prices_include_tax=flags[0]), date(2026, 2, 10)
    period = Period(0, end - timedelta(days - 1), end, usage, "2026-02", kind)
    conditions = Conditions(plan[1], 7, flags[1], flags[2], Decimal("0.5") if flags[2] else None, interrupted)
    pricing = price(
        terms, period, conditions, MonthPrices("", adjustment=adjustment, subsidy=Decimal("7.5"), heat=heat)
    )
    assert sum(line.amount or 0 for line in working(terms, period, conditions, pricing)) == pricing.charge >= 0
