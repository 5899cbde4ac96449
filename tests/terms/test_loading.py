import csv
from decimal import Decimal

import pytest

from desk.base.language import set_language
from desk.base.refusal import Refusal
from desk.model.company import MonthPrices
from desk.operations.billing.prices import price_doubts, set_prices
from desk.terms.assumptions import PARTICULAR
from desk.terms.checking import queries
from desk.terms.loading import load_terms, shipped_ids, terms_from_text, terms_to_text
from tests.support.cases import CASES

OWN = 'id = "mine"\nname = "わたしのガス"\nbased_on = "asahikawa-ebetsu"\n'
TABLES = "[plans.p]\ntables = [{}]\n"


@pytest.fixture
def load(tmp_path):
    def load(text, encoding="utf-8"):
        (tmp_path / "own.toml").write_text(text, encoding)
        return load_terms(str(tmp_path / "own.toml"))

    return load


@pytest.mark.parametrize("name", shipped_ids())
def test_shipped_terms_survive_being_stored_and_name_known_assumptions(name):
    terms = load_terms(name)
    assert terms_from_text(terms_to_text(terms)) == terms
    assert set(terms.assumptions) <= PARTICULAR.keys()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
def test_keys_are_inherited_one_by_one_and_plans_as_a_whole(load, encoding):
    terms = load(OWN + "[fuel]\ncoefficient = 0.081\n" + TABLES.format("{ basic = 759.00, unit = 174.81 }"), encoding)
    assert (terms.name, terms.fuel.cap, terms.fuel.coefficient) == ("わたしのガス", 93880, Decimal("0.081"))
    assert list(terms.plans) == ["p"]


def test_a_whole_number_may_be_written_with_decimals(load):
    tables = "{ up_to = 20.0, basic = 759.00, unit = 1 }, { name = 'B', basic = 759, unit = 1 }"
    terms = load(OWN + "[fuel]\nbase_price = 64090.00\n" + TABLES.format(tables))
    assert (terms.fuel.base_price, terms.plans["p"].tables[0].up_to) == (64090, 20)


def test_an_exported_file_inherits_nothing_back(load):
    without_cap = load(OWN + "[fuel]\ncap = 0\n")
    assert load(terms_to_text(without_cap)).fuel.cap == 0


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("tax_rat = 0.1", "tax_rat"),
        ("[fuel]\nbase = 1", "fuel.base"),
        ("[clauses]\nfule = '1'", "clauses.fule"),
        ("tax_rate = 10", "0.10 for 10%"),
        ("tax_rate = nan", "tax_rate"),
        ("tax_rate = ", "not valid TOML"),
        ("[stop]\nfirst_gap = 14", "stop.first_gap"),
        ("[stop]\nsecond_gap = 4", "stop.second_gap"),
        ("[calendar]\nclosed_yearly = ['8/15']", "8/15"),
        ("[fuel]\nbase_price = 64090.5", "“fuel.base_price” must be a whole number"),
        ("[fuel]\nlng_weight = 94.76", "fuel.lng_weight is too large"),
        ("[fuel]\nbase_price = 0", "needs a base price"),
        ("[fees]\nearly_closing_months = 999999", "at most 600"),
        ("[late]\nscheme = 'fine'", "cannot be “fine”"),
        ("[payment]\ndue_days = 20", "ends after the due date"),
        ("[proration]\nregular = { short = 36, long = 24 }", "proration.regular"),
        pytest.param("a = " + "[" * 3000, "not valid TOML", id="deep"),
        pytest.param("[fuel]\ncap = " + "9" * 5000, "not valid TOML", id="long"),
        (TABLES.format("{ basic = 1 }"), "“plans.p.tables[1].unit” is missing"),
        (TABLES.format("{ basic = '1,000', unit = 1 }"), "“plans.p.tables[1].basic” must be a number"),
        (TABLES.format("{ basic = -1, unit = 1 }"), "plans.p.tables[1].basic"),
        (TABLES.format(""), "upper bound"),
        (TABLES.format("{ up_to = 20, basic = 1, unit = 1 }"), "upper bound"),
        (
            TABLES.format(
                "{ up_to = 20, basic = 1, unit = 1 }, { name = 'B', up_to = 20, basic = 1, unit = 1 }, { name = 'C', basic = 1, unit = 1 }"
            ),
            "upper bound",
        ),
    ],
)
def test_a_fault_is_named_with_its_file(load, text, cause):
    set_language("en")
    with pytest.raises(Refusal) as raised:
        load(OWN + text)
    assert cause in str(raised.value) and "own.toml" in str(raised.value)


def test_a_file_based_on_itself_is_refused(load):
    with pytest.raises(Refusal, match="循環"):
        load('based_on = "own.toml"')


def test_a_jump_at_a_bound_and_unlawful_interest_are_queried(load):
    jumping = load(
        OWN + TABLES.format("{ up_to = 20, basic = 759, unit = 174.81 }, { name = 'B', basic = 136.48, unit = 144.52 }")
    )
    assert "20㎥" in queries(jumping)[0]
    assert "14.6%" in queries(load_terms("majime"))[0]
    assert queries(load_terms("ogaki")) == []


def test_no_published_month_looks_grossly_mistyped(office):
    with (CASES / "prices.csv").open(encoding="utf-8") as file:
        published = [row for row in csv.DictReader(file) if row["lng"] and row["period_end_month"] < "2025-12"]
    for row in published:
        prices = MonthPrices(
            row["period_end_month"], Decimal(row["lng"]), Decimal(row["lpg"]), subsidy=Decimal(row["subsidy"] or 0)
        )
        assert not any(doubt.gross for doubt in office.ask(price_doubts, prices))
        office.do(set_prices, prices, confirmed=True)
    assert len(published) > 20
