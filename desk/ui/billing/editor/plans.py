"""The sheets of a plan: its tables, its seasons, what is added to its basic charge, and who may have it."""

from collections.abc import Callable, Collection
from decimal import Decimal

from msgspec.structs import replace

from desk.base.language import tr
from desk.base.parsing import parse_date, parse_decimal
from desk.base.refusal import Refusal
from desk.model.names import CHARGES
from desk.terms.schema import MeterSize, Plan, Quantity, Season
from desk.ui.billing.editor.keys import Keys
from desk.ui.billing.editor.lists import ListEditor, Sheet, tabs_of
from desk.ui.billing.editor.rules import month_bases, period_kinds
from desk.ui.billing.editor.tables import TablesEditor
from desk.ui.widgets.basics import column, label, panel, row
from desk.ui.widgets.entry import NEXT_COLUMN, Entry, Part
from desk.ui.widgets.row_field import Cell, RowField


def _table_bases() -> dict[str | None, str]:
    return {"usage": tr("Usage"), "load": tr("Usage ÷ contract maximum")}


class PlanEditor(ListEditor[Plan]):
    tables: TablesEditor  # these two are those of the plan in front
    seasons: ListEditor[Season]

    def __init__(
        self,
        plans: dict[str, Plan],
        districts: Callable[[], dict[str, str]],
        used_ids: Collection[str],
        may_remove: Callable[[str], object],
    ) -> None:
        self._districts = districts
        super().__init__(
            "plan",
            tr("Plan"),
            plans,
            lambda key, all_plans: self._sheet(all_plans[key]),
            lambda: Plan(self.tables.tables, tr("New plan")),
            used_ids=used_ids,
            may_remove=may_remove,
        )

    def _sheet(self, plan: Plan) -> Sheet[Plan]:
        keys, tables = Keys(plan, "plan."), TablesEditor(tr("Price tables"), plan.tables)
        name = keys.text("name", tr("Plan name"))
        heading = Entry(
            [
                name,
                keys.choice("district", tr("District"), {"": tr("Main area")} | self._districts()),
                keys.choice("table_by", tr("The table goes by"), _table_bases()),
                keys.exact("flow", tr("Flow price (yen per m³/h)")),
                label(tr("Leave the last table's upper bound blank."), "muted", wrap=True),
            ]
        )
        seasons = ListEditor(
            "season",
            tr("Season"),
            {f"season-{at}": _by_name(plan, season) for at, season in enumerate(plan.all_seasons, 1)},
            lambda key, all_seasons: _season_sheet(all_seasons[key]),
            lambda: Season((), tables.tables, name=tr("Winter")),
            empty=tr("The same tables apply all year. Add a season for months that have their own."),
        )
        sizes = RowField(
            "plan.meter_sizes",
            tr("By meter size"),
            [
                Cell(tr("Up to (m³/h)"), lambda text: parse_decimal(text) if text else None),
                Cell(tr("Yen a month"), parse_decimal),
            ],
            [("" if size.up_to is None else size.up_to, size.basic) for size in plan.meter_sizes],
        )
        keys.own("meter_sizes", sizes, lambda: [MeterSize(basic, up_to) for up_to, basic in sizes.value])
        stated = _quantity_rows("plan.quantities", [(one.name, one.price) for one in plan.quantities.values()])
        added = Entry(
            [keys.flag("basic_per_meter", tr("The table's basic charge is for each meter")), sizes, NEXT_COLUMN, stated]
        )
        pages = {
            tr("Price tables"): panel(row(heading, tables)),
            tr("Seasons"): seasons,
            tr("Added to the basic charge"): added,
            tr("Conditions"): Entry(_conditions(keys)),
        }

        def read() -> Plan:
            quantities = _quantities(plan, stated.value)
            ids = {one.name: key for key, one in quantities.items()}
            edited = [
                replace(season, quantities={ids.get(name, name): price for name, price in season.quantities.items()})
                for season in seasons.entries.values()
            ]
            # The first release's one season has no name, and is printed as the heating months.
            first = edited.pop(0) if plan.season and edited and edited[0].name == plan.season.name else None
            return keys.read(tables=tables.tables, season=first, seasons=edited, quantities=quantities)

        self.tables, self.seasons = tables, seasons
        return Sheet(tabs_of(tr("Plan"), pages), name, read)


def _by_name(plan: Plan, season: Season) -> Season:
    """A season's sheet knows the plan's quantities by their names."""
    names = {key: one.name for key, one in plan.quantities.items()}
    return replace(season, quantities={names.get(key, key): price for key, price in season.quantities.items()})


def _quantity_rows(key: str, prices: list[tuple[str, Decimal]]) -> RowField:
    cells = [Cell(tr("Its name, such as daytime use"), share=2), Cell(tr("Yen per m³"), parse_decimal)]
    return RowField(key, tr("Contracted quantities"), cells, prices, least=1)


def _quantities(plan: Plan, rows: list[tuple[str, Decimal]]) -> dict[str, Quantity]:
    """One that is renamed in its row keeps its id, by which contracts state it."""
    names = [name for name, _ in rows]
    if not all(names) or len({*names}) < len(names):
        raise Refusal("bad_terms", "Give each quantity a name of its own.", field="plan.quantities")
    ids = {one.name: key for key, one in plan.quantities.items()}
    if len(rows) == len(ids):
        ids |= {now: ids[was] for was, now in zip(list(ids), names, strict=True) if was not in names and now not in ids}
    return {ids.get(name, name): Quantity(name, price) for name, price in rows}


def _season_sheet(season: Season) -> Sheet[Season]:
    keys, tables = Keys(season, "season."), TablesEditor(tr("The season's tables"), season.tables)
    name, same = keys.text("name", tr("Name, as printed"), tr("heating months")), tr("As the plan")
    prices = _quantity_rows("season.quantities", list(season.quantities.items()))
    entry = Entry(
        [
            name,
            keys.months("months", tr("Months")),
            keys.choice("by", tr("The month goes by"), month_bases()),
            keys.choice("table_by", tr("The table goes by"), {None: same} | _table_bases()),
            keys.exact("flow", tr("Flow price (yen per m³/h)"), same),
            keys.own("quantities", prices, lambda: dict(prices.value)).rare(),
        ]
    )
    if season.quantities:
        entry.unfold()
    return Sheet(panel(column(row(entry, tables))), name, lambda: keys.read(tables=tables.tables))


def _conditions(keys: Keys[Plan]) -> list[Part]:
    rules = {
        "debit_discount": tr(CHARGES["debit_discount"]),
        "slip_surcharge": tr(CHARGES["slip_surcharge"]),
        "long_use": tr("Long-use discount"),
        "reconnection": tr(CHARGES["reconnection_fee"]),
        "reopening": tr(CHARGES["reopening_fee"]),
    }
    terms = {
        "none": tr("None"),
        "year": tr("One year"),
        "twelve_readings": tr("To the twelfth regular reading"),
        "next_fiscal_year": tr("To the end of the next fiscal year"),
        "two_years_reading": tr("To the reading two years on"),
    }
    return [
        keys.choice(
            "use", tr("Open to"), {"any": tr("Anyone"), "household": tr("Households"), "business": tr("Businesses")}
        ),
        keys.phrases("requires", tr("Appliances needed"), "ガス暖房機器、高効率給湯器"),
        keys.exact("shop_house_capacity", tr("Shop-houses up to (m³/h)"), tr("None")),
        keys.line("closed_after", tr("No new customers after"), parse_date, tr("None")),
        keys.several("without", tr("Does not get"), rules, 2),
        keys.several("never_prorated", tr("Never prorated"), period_kinds(), 2),
        NEXT_COLUMN,
        keys.choice("term", tr("Contract term"), terms),
        keys.whole("renewal_months", tr("Renewed for (months)")),
        keys.whole("waiting_months", tr("Wait after leaving early (months)")),
        keys.exact("settlement_basic", tr("For leaving early, per month left")),
        keys.exact("settlement_flow", tr("And per m³/h and month left")),
    ]
