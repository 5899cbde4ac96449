"""The prices that 大垣ガス 14(11) and 旭川ガス 22(11) have the company announce."""

from decimal import Decimal

from desk.model.company import MonthPrices
from desk.model.document import Pairs, Table
from desk.operations.billing.price_notice import price_notice
from desk.operations.billing.prices import set_prices
from tests.support.office import refused


def tables(notice):
    return [block.rows for block in notice.blocks if isinstance(block, Table)]


def test_a_customer_can_work_out_the_bill_from_the_notice(office):
    """96,530 × 0.9576 + 90,000 × 0.0466 → 96,630; 13,200 above the base; 0.081 × 132 × 1.1 → 11.76, less 8."""
    account = office.open()
    prices = MonthPrices("2026-02", Decimal(96530), Decimal(90000), subsidy=Decimal(8))
    office.do(set_prices, prices, confirmed=True)
    notice = office.ask(price_notice, "2026-02")
    assert tables(notice) == [
        (
            ("A", "20m³まで", "845.90", "235.40", "239.16"),
            ("B", "20m³超 200m³まで", "1,615.90", "196.90", "200.66"),
            ("C", "200m³超", "7,555.90", "167.20", "170.96"),
        )
    ]
    facts = dict(next(block.rows for block in notice.blocks if isinstance(block, Pairs)))
    assert (facts["原料価格の算定期間"], facts["原料費調整単価"]) == ("2025年9月～2025年11月", "+11.76円/m³")
    assert office.on("2026-02-04").read(account, 30).pricing.charge == 7635  # 1,615.90 + 200.66 × 30


def test_the_notice_follows_the_season_and_needs_the_prices(make_office):
    office = make_office("gotemba", months=6)
    names = ["".join(row[0] for row in tables(office.ask(price_notice, month))[0]) for month in ("2026-04", "2026-05")]
    assert names == ["ABCE", "ABCD"]
    with refused("no_price"):
        office.ask(price_notice, "2026-06")
