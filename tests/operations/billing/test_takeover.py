"""The three ways in which an edition takes over. 30 m³ is 1,364.81 + 144.52 × 30, and later 154.52 a m³."""

from decimal import Decimal

import pytest
from msgspec.structs import replace

from desk.operations.billing.corrections import correct_reading, restate
from desk.operations.printing.pdfs import pdf_of
from desk.terms.schema import Check
from tests.support.office import refused
from tests.support.reading_pdf import pdf_text
from tests.support.tariffs import dearer, own_terms, save


@pytest.fixture
def office(make_office):
    return make_office(own_terms(), months=6)


def opened(office):
    """Its running period will be 5 February to 6 March: 24 days, and 6 from 1 March."""
    account = office.open()
    office.on("2026-02-04").read(account, 0)
    return account


@pytest.mark.parametrize(
    ("takeover", "charge"),
    [
        ({"by": "period_end"}, 6_154),
        ({"by": "next_period"}, 5_844),
        ({"by": "days"}, 5_914),  # 1,091.84 + 144.52 × 24 = 4,560; 272.96 + 154.52 × 7 = 1,354
        ({"by": "days", "cut": "new"}, 5_904),  # 25 m³ give 4,704, and 6 m³ 1,200
        ({"by": "days", "each_to_yen": False}, 5_914),  # 1,364.81 + 3,468.48 + 1,081.64
    ],
)
def test_the_period_that_spans_the_change(office, takeover, charge):
    account = opened(office)
    save(office, dearer(office.terms, **takeover), "2026-03-01")
    save(office, replace(dearer(office.terms, **takeover), name="改称"), "2026-03-03")
    assert office.on("2026-03-06").read(account, 31).total == charge
    assert office.on("2026-04-05").read(account, 61).total == 6_000
    assert office.do(restate, account, "確認") == []


def test_a_period_shared_by_days_shows_both_parts_and_is_corrected_in_both(office):
    account = opened(office)
    save(office, dearer(office.terms, by="days"), "2026-03-01")
    bill = office.on("2026-03-06").read(account, 31)
    text = pdf_text(office.ask(pdf_of, account, bill))
    assert "144.52円×24㎥" in text and "154.52円×7㎥" in text
    [difference] = office.do(correct_reading, account, bill.period.id, {"M001": 40}, "読み違い")
    assert difference.after.total == 7_225  # 1,091.84 + 144.52 × 32 = 5,716; 272.96 + 154.52 × 8 = 1,509
    office.assert_sound()


def test_what_cannot_be_shared_by_days_is_refused(office):
    account, terms = opened(office), dearer(office.terms, by="days")
    with refused("bad_terms"):
        save(office, replace(terms, prices_include_tax=False), "2026-03-01")
    save(office, replace(terms, fuel=replace(terms.fuel, base_price=80_000)), "2026-03-01")
    with refused("no_price"):
        office.on("2026-03-06").read(account, 31)


def test_someone_who_opens_on_the_day_has_the_new_prices_at_once(office):
    save(office, dearer(office.terms, by="next_period"), "2026-01-05")
    account = office.open()
    assert office.on("2026-02-04").read(account, 30).total == 6_000


def test_a_figure_of_the_ready_reckoner_is_tried_with_each_edition(office):
    checked = replace(office.terms, checks=(Check("general", "2026-01", Decimal(30), 5_700),))
    save(office, checked, "2026-02-01")
    with refused("edition_doubt") as raised:
        save(office, dearer(checked), "2026-03-01")
    assert "6,000円" in str(raised.value)
    save(office, dearer(checked), "2026-03-01", confirmed=True)
