"""Shapes of other companies' tariffs, beyond the case files. Expected values are model-computed from docs/pricing.md."""

from datetime import date, timedelta
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from desk.base.language import set_language
from desk.base.refusal import Refusal
from desk.model.billing import Bill, BilledMeter, BillHeading, Conditions, Deadlines
from desk.model.company import MonthPrices
from desk.model.metering import Period
from desk.model.volumes import plain
from desk.operations.billing.quotes import QuoteCase, quote
from desk.rules.bill_change import bill_change
from desk.rules.fuel import only_in
from desk.rules.pricing import price
from desk.rules.working import bill_working
from desk.terms.loading import inherited_rules, load_terms
from tests.support.office import refused
from tests.support.tariffs import INDUSTRY, SIZED, dearer, own_terms

LOADED = """
[plans.loaded]
table_by = "load"
tables = [{ up_to = 50, basic = 3000, unit = 150 }, { name = "B", basic = 9000, unit = 120 }]
[plans.each]
basic_per_meter = true
tables = [{ basic = 800, unit = 200 }]
"""
TERMS = own_terms(INDUSTRY + SIZED + LOADED)
STATED = {"day": 100, "night": 50}


def quoted(plan, usage, terms=TERMS, to=date(2026, 5, 10), days=30, **more):
    start = to - timedelta(days - 1)
    return quote(
        terms, QuoteCase(terms="", plan=plan, start=start, to=to, usage=Decimal(usage), adjustment=Decimal(0), **more)
    )


@pytest.mark.parametrize(
    ("plan", "usage", "more", "charge"),
    [
        ("industry", 100, {"quantities": STATED}, 31_450),  # 20,000 + 1,250 + 200 + 10,000
        ("industry", 100, {"quantities": STATED, "to": date(2026, 2, 10)}, 33_200),  # 20,000 + 2,000 + 200 + 11,000
        ("industry", 100, {"quantities": STATED, "days": 15}, 20_725),  # half of 21,450
        ("sized", 10, {"meters": (Decimal("2.5"),)}, 2_600),
        ("sized", 10, {"meters": (Decimal("2.5"), Decimal(4))}, 2_900),
        ("each", 10, {"meters": (Decimal(4), Decimal(4))}, 3_600),
        ("loaded", 500, {"contract_max": 10}, 78_000),  # 50 times the maximum is still table A
        ("loaded", 501, {"contract_max": 10}, 69_120),
        ("general", 60, {"options": ("dryer", "paperless")}, 9_526),  # 10,036 less the cap of 400 and 110
        ("general", 0, {"options": ("dryer", "paperless")}, 649),  # only the one that applies at zero
        ("general", 0, {"options": ("paperless",), "days": 3}, 0),  # 75, and never below zero
    ],
)
def test_a_shape_is_priced_and_its_lines_add_up(plan, usage, more, charge):
    found = quoted(plan, usage, **more)
    assert found.pricing.charge == charge == sum(line.amount or 0 for line in found.working)


@pytest.mark.parametrize(
    ("plan", "usage", "more", "code"),
    [
        ("industry", 1, {"quantities": {"day": 1}}, "no_quantity"),
        ("general", 1, {"quantities": {"day": 1}}, "bad_key"),
        ("sized", 1, {}, "no_capacity"),
        ("sized", 1, {"meters": (Decimal(10),)}, "no_capacity"),
        ("loaded", 1, {}, "no_contract_max"),
        ("general", "1.5", {}, "bad_usage"),
        ("estate", "1.55", {}, "bad_usage"),
        ("general", 1, {"options": ("sauna",)}, "unknown_option"),
        ("general", 1, {"options": ("dryer", "power")}, "options_exclude"),
        ("estate", 1, {"options": ("dryer",)}, "option_not_for_plan"),
    ],
)
def test_what_cannot_be_priced_is_refused(plan, usage, more, code):
    with refused(code):
        quoted(plan, usage, **more)


@pytest.mark.parametrize(
    ("top", "charge"),
    [
        ("", 3_381),  # 759 + 174.81 × 15 = 3,381.15
        ('charge_rounding = "up"', 3_382),
        ("prices_include_tax = false", 3_719),
        ('prices_include_tax = false\ntax_rounding = "up"', 3_720),
    ],
)
def test_each_rounding_is_a_key(top, charge):
    assert quoted("general", 15, own_terms(top=top)).pricing.charge == charge


@pytest.mark.parametrize(
    ("more", "key"),
    [
        ("x = { rate = 0.05, yen = 100 }", "options.x needs exactly one"),
        ("x = { name = 'x' }", "options.x needs exactly one"),
        ("x = { rate = 5 }", "options.x.rate"),
        ("x = { rate = { Z = 0.05 } }", "options.x.rate names “Z”"),
        ("x = { per_m3 = 3, cap = 100 }", "options.x.cap"),
        ("x = { yen = 1, plans = ['gone'] }", "options.x.plans names “gone”"),
        ("x = { yen = 1, excludes = ['x'] }", "options.x.excludes"),
        ("x = { yen = 1, months = [13] }", "options.x.months[1]"),
        ("x = { yen = 1, rounding = 'even' }", "options.x.rounding"),
        ("[districts.x]\nstep = 0.01", "districts.x.step"),
        ("[[plans.x.seasons]]\nmonths = [5]\ntables = [{ basic = 1, unit = 2 }]", "plans.x.tables"),
        ("[districts.x]\nfuel = { bas = 1 }", "districts.x.fuel.bas"),
        ("[districts.x]\nfuel = { base_price = 0 }", "districts.x.fuel.coefficient"),
        ("[plans.x]\ndistrict = 'vale'\ntables = [{ basic = 1, unit = 1 }]", "plans.x.district names “vale”"),
        ("[plans.x]\nblocks = true\ntables = [{ basic = 1, unit = 1 }]", "plans.x.blocks"),
        (
            INDUSTRY.replace("}]\n", "}]\nseason = { months = [2], tables = [{ basic = 1, unit = 1 }] }\n", 1),
            "seasons[1].months",
        ),
        (INDUSTRY.replace("{ day = 20 }", "{ dawn = 20 }"), "plans.industry.seasons[1].quantities"),
        (SIZED.replace("2.5", "10"), "plans.sized.meter_sizes"),
        ("[[checks]]\nplan = 'general'\nmonth = 'May'\nusage = 1\ncharge = 1", "checks[1].month"),
    ],
)
def test_a_bad_or_contradictory_key_is_named(more, key):
    set_language("en")
    with pytest.raises(Refusal) as raised:
        own_terms(more)
    assert key in str(raised.value)


def test_the_neutral_terms_prorate_a_last_bill_and_a_file_is_told_what_it_inherits(tmp_path):
    own = 'id = "x"\nname = "x"\nbased_on = "{}"\n[plans.p]\ntables = [{{ basic = 759, unit = 202.40 }}]'
    charges = []
    for base in ("neutral", "gotemba"):
        (path := tmp_path / f"{base}.toml").write_text(own.format(base), "utf-8")
        charges.append(quoted("p", 5, load_terms(str(path)), days=10, kind="closing").pricing.charge)
    assert charges == [1_265, 1_771]  # 253 or 759, + 1,012
    assert inherited_rules(str(tmp_path / "neutral.toml")) == {}
    assert inherited_rules(str(tmp_path / "gotemba.toml"))["proration.closing"] == "never"
    with refused("no_tariff"):
        quoted("general", 5, load_terms("neutral"))


def bill(plan="general", usage=30, days=30, options=(), adjustment=0, split=False, apart=False, end=date(2026, 2, 10)):
    terms = dearer(TERMS, by="days") if split else TERMS
    period = Period(1, end - timedelta(days - 1), end, usage, f"{end:%Y-%m}")
    meters = (BilledMeter("1", Decimal(4), usage // 3), BilledMeter("2", Decimal(4), plain(usage - usage // 3)))
    meters = meters if apart else (BilledMeter("1", Decimal(4)),)
    conditions = Conditions(plan, 10, options=tuple(options), quantities=tuple(STATED.items()), meters=meters)
    prices = only_in(terms.district_of(plan), MonthPrices(period.month, adjustment=Decimal(adjustment)))
    pricing = price(terms, period, conditions, prices, [(TERMS, end - timedelta(4))] if split else [])
    heading = BillHeading("", "", "")
    return Bill(1, end, period, conditions, pricing, 1, 1, Deadlines(end, end), "slip", pricing.charge, 0, heading, ())


def test_a_change_in_a_bill_names_the_discount_and_the_season():
    assert bill_change(bill(), bill(options=["dryer"])) == [("discounts", -285, "乾燥機割引")]
    spring = bill("industry", 100, end=date(2026, 3, 10))
    assert bill_change(bill("industry", 100), spring) == [("table", -1_750, "最大需要期 A → A")]
    assert [part.cause for part in bill_change(bill(), bill(split=True))] == ["table"]


BILLS = st.builds(
    bill,
    st.sampled_from(sorted(TERMS.plans)),
    st.integers(0, 900),
    st.integers(5, 40),
    st.sets(st.sampled_from(["power", "paperless", "family", "welcome"])),
    st.sampled_from(["0", "-3.21", "12.3456"]),
    st.booleans(),
    st.booleans(),
)


@settings(max_examples=150)
@given(BILLS, BILLS)
def test_any_bills_lines_and_any_change_add_up_to_the_yen(before, after):
    assert sum(line.amount or 0 for line in bill_working(TERMS, after)) == after.total
    assert sum(part.yen for part in bill_change(before, after)) == after.total - before.total


def test_seasons_may_have_all_of_a_plans_tables_or_none():
    terms = own_terms("""
[plans.halves]
seasons = [
  { name = "夏期", months = [4, 5, 6, 7, 8, 9], tables = [{ basic = 900, unit = 100 }] },
  { name = "冬期", months = [10, 11, 12, 1, 2, 3], tables = [{ basic = 900, unit = 200 }] },
]
[plans.peak]
tables = [{ basic = 900, unit = 100 }]
seasons = [{ name = "冬期", months = [1], flow = 50 }]
""")
    cases = ((plan, date(2026, month, 10)) for plan in ("halves", "peak") for month in (5, 1))
    assert [quoted(plan, 10, terms, to, contract_max=4).pricing.charge for plan, to in cases] == [
        1900,
        2900,
        1900,
        2100,
    ]
