"""The figures that an office copies into its returns. None of these sheets is an official form.

docs/reports.md names the sources that say what each return asks for.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction

from msgspec.structs import replace

from desk.base.display import month_name
from desk.base.language import phrase, tr
from desk.model.lists import Condition, ListSpec
from desk.model.names import USES
from desk.operations.books.gas_sales import subsidy_entries
from desk.operations.books.sections import Row, Section, total_of
from desk.operations.core.work import Work
from desk.operations.reports.events import supply
from desk.operations.reports.fields import CHANGES, Choices
from desk.operations.reports.sheets import Behind, Part, Sheet, at_row
from desk.operations.reports.spans import Span, one_month
from desk.operations.reports.statistics import Figures, list_behind, statistics
from desk.operations.reports.unread_gas import unread_gas
from desk.rules.rounding import half_up
from desk.store.lists import select
from desk.store.sales import moves_of_month

NOT_OFFICIAL = phrase("These are figures to copy, not the official form. Check them against its current instructions.")
_REFERENCE_HEAT = 45  # MJ/m³


def _by_use(work: Work, span: Span, district: str | None = None) -> list[tuple[str, Figures]]:
    groups = statistics(work, span, "use", district).groups
    return [(use, groups.get(use, Figures())) for use in USES]


def _part(
    key: str, title: str, columns: Mapping[str, str], rows: list[Row], note: str, span: Span, *only: Condition
) -> Part:
    """A row for each class of use. `columns` gives each heading the figure or the change that it counts."""
    counted = list(columns.values())

    def behind(row: int, column: int) -> Behind:
        use, figure = at_row(list(USES), row), counted[max(0, column - 1)]
        if figure not in CHANGES:
            spec, months = list_behind(figure, span, "use", use)
            return replace(spec, conditions=(*only, *spec.conditions)), months
        return ListSpec("supply", (Condition("change", (figure,)), *([Condition("use", (use,))] if use else []))), span

    note = f"{note} {tr('Class of use is as the account has it today.')}"
    return Part(
        Section(key, title, (tr("Class of use"), *columns), rows, total_of(rows, len(columns) + 1), note), behind
    )


def production_survey(work: Work, span: Span) -> list[Part]:
    rows: list[Row] = [
        (tr(USES[use]), half_up(Decimal(one.mj) / 1000), one.meters_fitted, one.meters_billed, one.usage)
        for use, one in _by_use(work, span)
    ]
    columns = {
        tr("Sold (thousand MJ)"): "mj",
        tr("Meters fitted"): "meters_fitted",
        tr("Meters billed"): "meters_billed",
        tr("Usage (m³)"): "usage",
    }
    note = tr(
        "Heat is usage at the standard heat value of the terms. Meters fitted include those of empty homes. "
        "Gas made, bought and sold wholesale is not in this ledger."
    )
    return [_part("survey", tr("Sales and meters by use"), columns, rows, note, span)]


def _trade_in(work: Work, span: Span, district: str, name: str) -> Part:
    rows: list[Row] = [
        (
            *(tr(USES[use]), one.customers, one.usage, half_up(Decimal(one.mj) / _REFERENCE_HEAT)),
            *(one.sales, round(one.sales_before_tax)),
        )
        for use, one in _by_use(work, span, district)
    ]
    sales = tr("Usage (m³)"), tr("At 45 MJ (m³)"), tr("Sales with tax"), tr("Sales without tax")
    heat = work.terms_of(work.edition_on(span.last_day).id).heat_in(district).standard
    return _part(
        f"trade{district}",
        tr("Contracts, volume and sales ({district}, standard heat value {heat} MJ)", district=name, heat=heat),
        {tr("Number of contracts"): "customers"} | dict.fromkeys(sales, "usage"),
        rows,
        tr(
            "Contracts are those in force at the end. Sales are after the state subsidy, without fees and late charges."
        ),
        span,
        Condition("district", (district,)),
    )


def trade_report(work: Work, span: Span) -> list[Part]:
    """It asks for each sales area apart, with its heat value."""
    events = list(supply(work, span))
    among = sorted({event.account for event in events})
    uses = {row[0]: row[1] for row in select(work.log.engine, span.scope(work.today), ["use"], [], among=among)}
    counts = Counter((uses[event.account], event.what) for event in events)
    areas = [_trade_in(work, span, *district) for district in Choices(work).options("district").items()]
    return [
        *([area for area in areas if any(area.section.total[1:])] or areas[:1]),
        _part(
            "switches",
            tr("Switches, openings and closings"),
            {tr(name): change for change, name in CHANGES.items()},
            [(tr(name), *(counts[use, change] for change in CHANGES)) for use, name in USES.items()],
            tr("A switch is one that was booked with the other retailer's name."),
            span,
        ),
    ]


def subsidy_claim(work: Work, span: Span) -> list[Part]:
    rows: list[Row] = []
    months: list[str] = []
    booked = Counter[str]()
    for month in span.months:
        sums: dict[Decimal, Figures] = defaultdict(Figures)
        for move in moves_of_month(work.log.engine, month, subsidised=True):
            terms = work.terms_of(move.edition)
            bare = Fraction(move.subsidy * move.usage) / Fraction(1 + terms.tax_rate * terms.prices_include_tax)
            sums[move.subsidy] += Figures(bills=move.bills, usage=move.usage, sales_before_tax=bare)
        for rate, one in sorted(sums.items()):
            if one.bills:
                months.append(month)
                amounts = int(rate * one.usage), int(one.sales_before_tax)
                rows.append((month_name(month), rate, one.bills, one.usage, *amounts))
        booked.update(subsidy_entries(work, month))
    headings = (
        *(tr("Month of the bills"), tr("Yen for each m³"), tr("Number of bills"), tr("Usage (m³)")),
        *(tr("Discount given"), tr("The same without tax")),
    )
    note = tr("The standing bills that carry the subsidy. Ask the scheme's office which of the two amounts it pays.")
    note = note if rows else tr("No bill of these months carries the subsidy.")
    claim = Section("subsidy", tr("State subsidy"), headings, rows, total_of(rows, len(headings), labels=2), note)
    entries: list[Row] = [(month_name(month), booked[month]) for month in sorted(booked)]
    journal = Section(
        "subsidy_booked",
        tr("Its receivable in the journal"),
        (tr("Month of the journal"), tr("Amount")),
        entries,
        total_of(entries, 2),
        tr("The journal enters the discount given. The accountant enters the money when it comes."),
    )
    spec = ListSpec("bills", (Condition("subsidised", ("1",)),))
    return [
        Part(claim, lambda row, column: (spec, one_month(months[row]) if row < len(months) else span)),
        Part(journal, lambda row, column: (spec, span)),
    ]


def year_end_estimate(work: Work, span: Span) -> list[Part]:
    estimates = unread_gas(work, span.last)
    rows: list[Row] = [(tr(USES[use]), *figures) for use, figures in estimates.items()]
    headings = (
        *(tr("Number of contracts"), tr("Of which never billed"), tr("Unread days"), tr("Usage (m³)")),
        *(tr("Sales with tax"), tr("Sales without tax"), tr("At last year's price")),
    )
    note = tr(
        "From each contract's last billed day to the end of {month}, at that bill's use and charge for a day; "
        "with no bill, at the mean of its class. The last column prices the same m³ at that month's mean a year before.",
        month=month_name(span.last),
    )
    part = _part("unread", tr("Gas used but not yet read"), dict.fromkeys(headings, "customers"), rows, note, span)
    if any(one.usage and one.at_last_years_price is None for one in estimates.values()):
        part = part._replace(section=replace(part.section, total=(*part.section.total[:-1], None)))
    return [part]


RETURNS: dict[str, tuple[str, Callable[[Work, Span], list[Part]]]] = {
    "survey": (phrase("For the gas production survey"), production_survey),
    "trade": (phrase("For the gas trading report"), trade_report),
    "subsidy": (phrase("For the subsidy claim"), subsidy_claim),
    "unread": (phrase("For the year-end estimate of unread gas"), year_end_estimate),
}


def return_sheet(work: Work, key: str, span: Span) -> Sheet:
    title, parts = RETURNS[key]
    return Sheet(f"{tr(title)}　{span.name}", parts(work, span), tr(NOT_OFFICIAL))
