"""The sheets of a named discount, a campaign and a district."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from desk.base.language import tr
from desk.base.parsing import parse_decimal, parse_whole
from desk.terms.schema import Campaign, District, Option
from desk.ui.billing.editor.keys import Keys, as_percent, parse_percent, roundings
from desk.ui.billing.editor.lists import Sheet
from desk.ui.billing.editor.rules import fuel_fields, heat_fields, reading_steps
from desk.ui.billing.editor.tables import TablesEditor
from desk.ui.widgets.basics import label
from desk.ui.widgets.entry import NEXT_COLUMN, Entry
from desk.ui.widgets.fields import Choice, Field, Line, date_field
from desk.ui.widgets.row_field import Cell, RowField


def option_sheet(option_id: str, options: Mapping[str, Option], plans: Mapping[str, str]) -> Sheet[Option]:
    option = options[option_id]
    # An exclusion works both ways, but is ticked on one side only.
    barring = [one.name or key for key, one in options.items() if option_id in one.excludes]
    others = {key: one.name or key for key, one in options.items() if key != option_id}
    keys, rates = Keys(option, "option."), option.rate if isinstance(option.rate, dict) else {}
    name, share = keys.text("name", tr("Name, as printed")), option.basic_share
    figures: dict[str, Line[Any]] = {
        "rate": Line(
            "option.rate",
            tr("Off the charge (%)"),
            parse_percent,
            as_percent(option.rate) if isinstance(option.rate, Decimal) else None,
        ),
        "yen": Line("option.yen", tr("Off each bill (yen)"), parse_whole, option.yen),
        "per_m3": Line("option.per_m3", tr("Off each m³ (yen)"), parse_decimal, option.per_m3),
        "basic_share": Line(
            "option.basic_share",
            tr("Off the basic charge (%)"),
            _share_left,
            None if share is None else as_percent(1 - share),
        ),
    }
    cells = [Cell(tr("Price table")), Cell("%", parse_percent)]
    by_table = RowField(
        "option.rates",
        tr("Off the charge, by table"),
        cells,
        [(table, as_percent(rate)) for table, rate in rates.items()],
    )
    given = "rates" if rates else next((kind for kind in figures if getattr(option, kind) is not None), "rate")
    kinds: dict[str, Field[Any]] = {**figures, "rates": by_table}
    kind = Choice("option.kind", tr("What it gives"), [(key, field.title) for key, field in kinds.items()], given)
    limits = (
        keys.whole("cap", tr("At most (yen; 0: no cap)")),
        keys.choice("rounding", tr("Fraction of a yen"), roundings()),
    )
    entry = Entry(
        [
            *(name, kind, *kinds.values(), *limits),
            keys.flag("at_zero", tr("Also in a period with no use")),
            keys.whole("bills", tr("For so many bills (0: no end)")),
            keys.phrases("requires", tr("Appliances needed"), "ガス衣類乾燥機"),
            keys.text("clause", tr("Clause")),
            NEXT_COLUMN,
            tr("Tick none to set no limit"),
            keys.months("months", tr("Only in months")),
            keys.several("plans", tr("Only with plans"), plans, 2),
            keys.several("excludes", tr("Not together with"), others, 2),
            label(tr("Already excluded by: {names}", names="・".join(barring)) if barring else "", "muted", wrap=True),
        ]
    )

    def capped() -> bool:
        return kind.value not in ("per_m3", "basic_share")

    def follow() -> None:
        for key, field in kinds.items():
            entry.show_fields([field], key == kind.value)
        entry.show_fields(limits, capped())
        entry.show_fields([keys.fields["excludes"]], bool(others))

    def read() -> Option:
        gives = {"rate": dict(by_table.value)} if kind.value == "rates" else {kind.value: figures[kind.value].value}
        return keys.read(**{**dict.fromkeys(figures), **gives, **({} if capped() else {"cap": 0})})

    kind.on_change(follow)
    follow()
    return Sheet(entry, name, read)


def _share_left(text: str) -> Decimal:
    return 1 - parse_percent(text)


def campaign_sheet(campaign: Campaign, plans: Mapping[str, str]) -> Sheet[Campaign]:
    keys = Keys(campaign, "campaign.")
    name = keys.text("name", tr("Name, as printed"))
    titles = tr("Applied for from"), tr("Applied for until"), tr("Started from"), tr("Started until")
    given = zip(titles, (*campaign.applied, *campaign.started), strict=True)
    days = [date_field(f"campaign.day{at}", title, day) for at, (title, day) in enumerate(given)]
    entry = Entry(
        [
            name,
            keys.line(
                "basic_share", tr("Off the basic charge (%)"), _share_left, shown=as_percent(1 - campaign.basic_share)
            ),
            keys.whole("bills", tr("For the first bills")),
            keys.several("plans", tr("Plan"), plans, 2),
            NEXT_COLUMN,
            *days,
        ]
    )
    return Sheet(
        entry, name, lambda: keys.read(applied=[day.value for day in days[:2]], started=[day.value for day in days[2:]])
    )


def district_sheet(district: District) -> Sheet[District]:
    keys, same = Keys(district, "district."), tr("As the main area")
    name = keys.text("name", tr("Name, as printed"))
    title = tr("Wheeling tables, to show that part of the charge")
    wheeling = TablesEditor(title, district.wheeling)
    entry = Entry(
        [
            name,
            keys.choice("step", tr("Reading unit"), {None: same} | reading_steps()),
            keys.flag("subsidy", tr("The state subsidy applies")),
            *heat_fields(keys, same),
            title,
            wheeling,
            NEXT_COLUMN,
            *fuel_fields(keys, same),
        ]
    )
    return Sheet(entry, name, lambda: keys.read(wheeling=wheeling.tables))
