"""The month's prices, to be posted before they apply (大垣ガス 14(11), 旭川ガス 22(11))."""

from desk.base.display import long_date, month_name, yen
from desk.base.language import in_japanese
from desk.base.months import day_in, shift_month
from desk.model.company import MonthPrices
from desk.model.document import Block, Document, Heading, Pairs, Table, Text
from desk.operations.billing.prices import tariffs_of_month
from desk.operations.core.work import Work
from desk.operations.printing.letters import filled
from desk.rules.calendar import DAY
from desk.rules.fuel import fuel_adjustment
from desk.rules.pricing import tables_for
from desk.terms.schema import PriceTable, Terms


@in_japanese()
def price_notice(work: Work, month: str) -> Document:
    tariffs, prices, blocks = tariffs_of_month(work, month), work.prices(month), list[Block]()
    last_days = [*(first - DAY for first, _ in tariffs[1:]), day_in(month, 31)]
    for (first, terms), last in zip(tariffs, last_days, strict=True):
        if len(tariffs) > 1:
            periods = f"{long_date(first)}から{long_date(last)}までに終わる"
        else:
            periods = month_name(month) + ("の定例検針で終わる" if terms.fuel.month == "cycle" else "中に終わる")
        blocks += _tariff(terms, prices, periods)
    return Document("price_notice", f"{month_name(month)}のガス料金のお知らせ", work.today, tuple(blocks))


def _tariff(terms: Terms, prices: MonthPrices, periods: str) -> list[Block]:
    change = fuel_adjustment(terms, prices)[0] - prices.subsidy
    tax = "税込" if terms.prices_include_tax else "税抜"
    blocks: list[Block] = [
        Text(f"{periods}料金算定期間には、次の料金({tax})を適用します。"),
        _fuel(terms, prices),
    ]
    for plan_id, plan in terms.plans.items():
        tables = tables_for(plan, prices.month, prices.month)
        rows = tuple(
            (
                table.name,
                _band(below, table),
                f"{table.basic:,.2f}",
                f"{table.unit:,.2f}",
                f"{table.unit + change:,.2f}",
            )
            for below, table in zip((None, *tables), tables, strict=False)
        )
        headings = ("料金表", "1か月のご使用量", "基本料金(円/月)", "基準単位料金(円/m³)", "今月の単位料金(円/m³)")
        blocks += [Heading(terms.plan_name(plan_id)), Table(headings, rows, numeric=(2, 3, 4))]
        if plan.flow:
            blocks.append(Text(f"基本料金に、契約最大使用量1m³/hあたり{yen(plan.flow)}を加えます。", small=True))
    added = "" if terms.prices_include_tax else "これに消費税等相当額を加えます。"
    formula = f"ガス料金 = 基本料金 + 今月の単位料金 × ご使用量(1円未満切り捨て)。{added}"
    blocks.append(Text(f"{formula}ご契約ごとの割引・割増と日割計算は含みません。", small=True))
    return blocks


def _fuel(terms: Terms, prices: MonthPrices) -> Pairs:
    adjustment, average = fuel_adjustment(terms, prices)
    averages: tuple[tuple[str, str], ...] = ()
    if average is not None:
        averages = (
            ("原料価格の算定期間", "～".join(month_name(shift_month(prices.month, back)) for back in (-5, -3))),
            ("LNG平均価格", f"{prices.lng:,}円/t"),
            ("プロパン平均価格" if terms.fuel.propane else "LPG平均価格", f"{prices.lpg:,}円/t"),
            ("平均原料価格", f"{average:,}円/t(基準 {terms.fuel.base_price:,}円/t)"),
        )
    subsidy = f"{-prices.subsidy:,.2f}円/m³" if prices.subsidy else ""
    return Pairs(filled(*averages, ("原料費調整単価", f"{adjustment:+,.2f}円/m³"), ("国の支援による値引き", subsidy)))


def _band(below: PriceTable | None, table: PriceTable) -> str:
    start, end = f"{below.up_to:,}m³超" if below else "", "" if table.up_to is None else f"{table.up_to:,}m³まで"
    return f"{start} {end}".strip() or "すべて"
