"""The month's prices, to be posted before they apply (大垣ガス 14(11), 旭川ガス 22(11))."""

from collections.abc import Iterator

from desk.base.display import long_date, month_name, price_figure
from desk.base.language import in_japanese
from desk.base.months import day_in, shift_month
from desk.model.company import MonthPrices
from desk.model.document import Block, Document, Heading, Pairs, Table, Text
from desk.operations.billing.prices import districts_in_use, tariffs_of_month
from desk.operations.core.work import Work
from desk.operations.printing.letters import filled
from desk.rules.calendar import DAY
from desk.rules.fuel import fuel_adjustment, is_entered, prices_in
from desk.rules.plan_wording import ROUNDED, basic_additions, takeover_text
from desk.rules.pricing import unit_prices
from desk.terms.schema import PriceTable, Terms


@in_japanese()
def price_notice(work: Work, month: str) -> Document:
    tariffs, prices, blocks = tariffs_of_month(work, month), work.prices(month), list[Block]()
    last_days = [*(first - DAY for first, _ in tariffs[1:]), day_in(month, 31)]
    for place, ((first, terms), last) in enumerate(zip(tariffs, last_days, strict=True)):
        if len(tariffs) > 1:
            periods = f"{long_date(first)}から{long_date(last)}までに終わる"
        else:
            periods = month_name(month) + ("の定例検針で終わる" if terms.fuel.month == "cycle" else "中に終わる")
        blocks += _tariff(terms, prices, periods)
        changed = first if place else work.edition_on(first).effective
        if terms.takeover.by != "period_end" and changed >= day_in(shift_month(month, -1), 2):
            blocks.append(Text(takeover_text(terms, changed), small=True))
    return Document("price_notice", f"{month_name(month)}のガス料金のお知らせ", work.today, tuple(blocks))


def _tariff(terms: Terms, prices: MonthPrices, periods: str) -> Iterator[Block]:
    """A district whose prices are still to come is left out."""
    tax = "税込" if terms.prices_include_tax else "税抜"
    yield Text(f"{periods}料金算定期間には、次の料金({tax})を適用します。")
    for district in districts_in_use(terms):
        if is_entered(prices, district):
            yield from [Heading(f"供給地区: {terms.district_name(district)}")] if district else []
            yield _fuel(terms, prices_in(terms, prices, district), district)
            for plan_id in (key for key, plan in terms.plans.items() if plan.district == district):
                yield from _plan(terms, plan_id, prices)
    added = "" if terms.prices_include_tax else "これに消費税等相当額を加えます。"
    formula = f"ガス料金 = 基本料金 + 今月の単位料金 × ご使用量(1円未満{ROUNDED[terms.charge_rounding]})。{added}"
    yield Text(f"{formula}ご契約ごとの割引・割増と日割計算は含みません。", small=True)


def _plan(terms: Terms, plan_id: str, prices: MonthPrices) -> Iterator[Block]:
    plan, priced = terms.plans[plan_id], unit_prices(terms, plan_id, prices)
    season = plan.season_in(prices.month, prices.month)
    rows = tuple(
        (table.name, _band(below, table), *map(price_figure, (table.basic, table.unit, unit)))
        for below, (table, unit) in zip((None, *(table for table, _ in priced)), priced, strict=False)
    )
    chosen_by = "ご使用量÷契約最大使用量" if plan.table_by_in(season) == "load" else "1か月のご使用量"
    headings = ("料金表", chosen_by, "基本料金(円/月)", "基準単位料金(円/m³)", "今月の単位料金(円/m³)")
    yield Heading(terms.plan_name(plan_id) + (f"({season.name})" if season and season.name else ""))
    yield Table(headings, rows, numeric=(2, 3, 4))
    if additions := basic_additions(plan, season):
        yield Text(additions, small=True)


def _fuel(terms: Terms, prices: MonthPrices, district: str) -> Pairs:
    fuel, (adjustment, average) = terms.fuel_in(district), fuel_adjustment(terms, prices, district)
    averages: tuple[tuple[str, str], ...] = ()
    if average is not None:
        averages = (
            ("原料価格の算定期間", "～".join(month_name(shift_month(prices.month, back)) for back in (-5, -3))),
            ("LNG平均価格", f"{prices.lng:,}円/t" if fuel.lng_weight else ""),
            ("プロパン平均価格" if fuel.propane else "LPG平均価格", f"{prices.lpg:,}円/t" if fuel.lpg_weight else ""),
            ("平均原料価格", f"{average:,}円/t(基準 {fuel.base_price:,}円/t)"),
        )
    subsidy = f"{price_figure(-prices.subsidy)}円/m³" if prices.subsidy else ""
    change = f"{'+' * (adjustment >= 0)}{price_figure(adjustment)}円/m³"
    return Pairs(filled(*averages, ("原料費調整単価", change), ("国の支援による値引き", subsidy)))


def _band(below: PriceTable | None, table: PriceTable) -> str:
    start, end = f"{below.up_to:,}m³超" if below else "", "" if table.up_to is None else f"{table.up_to:,}m³まで"
    return f"{start} {end}".strip() or "すべて"
