"""A plan's prices in Japanese sentences, for the contract documents and the price notice."""

from collections.abc import Iterable, Iterator
from datetime import date

from desk.base.display import long_date, yen
from desk.rules.discounts import option_text
from desk.terms.schema import Plan, PriceTable, Season, Terms

ROUNDED = {"down": "切り捨て", "half_up": "四捨五入", "up": "切り上げ"}


def sentences(*parts: object) -> str:
    return "".join(str(part) for part in parts if part)


def price_lines(terms: Terms, plan_id: str) -> Iterator[str]:
    plan = terms.plan(plan_id)
    yield f"{terms.plan_name(plan_id)}({'税込' if terms.prices_include_tax else '税抜'})"
    if plan.district:
        yield sentences(f"供給地区は{terms.district_name(plan.district)}です。", fuel_text(terms, plan.district))
    yield from _tables(plan.tables, "料金表")
    yield basic_additions(plan, None)
    for season in plan.all_seasons:
        title = f"{season.name or '季節'}料金表"
        yield f"{'・'.join(map(str, season.months))}月分は{title}によります。"
        yield from _tables(plan.tables_in(season), title)
        if (own := basic_additions(plan, season)) != basic_additions(plan, None):
            yield f"この期間は、{own or '料金表の基本料金だけをいただきます。'}"


def basic_additions(plan: Plan, season: Season | None) -> str:
    """What chooses the table, or comes on top of its basic charge, in that season."""
    flow, above, sizes = plan.flow_in(season), None, []
    for size in plan.meter_sizes:
        span = f"{size.up_to}㎥/時まで" if size.up_to is not None else f"{above}㎥/時超" if above else "1個につき"
        sizes.append(f"{span} {yen(size.basic)}")
        above = size.up_to
    prices = ((one.name, plan.quantity_price(key, season)) for key, one in plan.quantities.items())
    return sentences(
        plan.table_by_in(season) == "load" and "料金表は、ご使用量を契約最大使用量で割った値で選びます。",
        flow and f"契約最大使用量1㎥/時につき{yen(flow)}の流量基本料金を加えます。",
        *(price and f"{name}1㎥につき{yen(price)}を基本料金に加えます。" for name, price in prices),
        plan.basic_per_meter and "基本料金はメーター1個ごとにいただきます。",
        sizes and f"メーターの能力に応じた額({'、'.join(sizes)})を基本料金に加えます。",
    )


def option_lines(terms: Terms, plan_id: str) -> Iterator[str]:
    for key, option in terms.options.items():
        if option.goes_with(plan_id):
            yield f"{terms.option_name(key)}(お申込みにより適用): {option_text(terms, key)}"


def fuel_text(terms: Terms, district: str = "") -> str:
    fuel = terms.fuel_in(district)
    if not fuel.coefficient:
        return ""
    return sentences(
        f"平均原料価格が基準の{yen(fuel.base_price)}/トンから100円動くごとに、1㎥あたり{yen(fuel.coefficient)}(税抜)を増減します。",
        f"平均原料価格の上限は{yen(fuel.cap)}/トンです。" if fuel.cap else "調整に上限はありません。",
    )


def takeover_text(terms: Terms, day: date) -> str:
    return {
        "period_end": f"{long_date(day)}以降に終わる料金算定期間から、新しい料金を適用します。",
        "next_period": f"新しい料金は、{long_date(day)}以降の最初の検針日の翌日から適用します。それまでは改定前の料金です。",
        "days": f"{long_date(day)}をまたぐ料金算定期間は、ご使用量を日数で分け、改定前と改定後の料金で計算します。",
    }[terms.takeover.by]


def _tables(tables: Iterable[PriceTable], title: str) -> Iterator[str]:
    above = None
    for table in tables:
        span = sentences(above is not None and f"{above}㎥超", table.up_to is not None and f"{table.up_to}㎥まで")
        yield f"{title}{table.name} {span and span + ' '}基本料金 {yen(table.basic)} 単位料金 {yen(table.unit)}/㎥"
        above = table.up_to
