"""stats and export: the ledger's figures and tables, for scripts."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from desk.base.language import tr
from desk.base.parsing import parse_month
from desk.base.refusal import Refusal
from desk.cli.common import Db, Json, emit, open_desk, say, show_progress

By = Literal["use", "plan", "district", "route", "office", "band", "month"]


def register(app: typer.Typer) -> None:
    app.command()(stats)
    app.command()(export)


def stats(
    db: Db = "",
    month: Annotated[str, typer.Option(help="The month in which the periods end, like 2026-05.")] = "",
    year: Annotated[int | None, typer.Option(help="Or a fiscal year, which starts in its April.")] = None,
    by: Annotated[By, typer.Option(help="What to group by.")] = "use",
    as_json: Json = False,
) -> None:
    """Sum up the standing bills of a month or a fiscal year, a line for each group that has any."""
    from msgspec.structs import asdict

    from desk.operations.books.sections import as_text
    from desk.operations.reports.spans import cautions, fiscal_year, one_month
    from desk.operations.reports.statistic_sheets import compare, sales_sheet
    from desk.operations.reports.statistics import statistics

    if bool(month) == (year is not None):
        raise Refusal("bad_span", "Give either --month or --year.")
    month = month and parse_month(month)
    with open_desk(db) as desk:
        span = one_month(month) if year is None else fiscal_year(year, desk.today)
        for caution in desk.read(cautions, span):
            say(caution)
        if as_json:
            found = desk.read(statistics, span, by)
        else:
            comparison = desk.read(compare, span, by)
            found, section = comparison.now, sales_sheet(comparison).parts[0].section
            for row in (section.headings, *map(as_text, (*section.rows, section.total))):
                print(*row, sep="\t")
    for group, figures in found.groups.items() if as_json else ():
        if figures.bills:
            line = {"group": group, "name": found.names.get(group, group)} | asdict(figures)
            line |= {"sales_before_tax": round(figures.sales_before_tax), "collection_rate": figures.collection_rate}
            emit(line if found.counts_contracts() else line | {"customers": None, "meters_fitted": None})
    if not found.total.bills:
        say(tr("No bill stands for {span}.", span=span.name))


def export(
    to: Annotated[Path, typer.Option(help="A file ending in .sqlite or .xlsx, or else a folder for CSV files.")],
    db: Db = "",
    bank_numbers: Annotated[bool, typer.Option("--bank-numbers", help="Write bank numbers in full.")] = False,
    confidential: Annotated[bool, typer.Option("--confidential", help="Write confidential addresses too.")] = False,
) -> None:
    """Write the whole ledger as plain, related tables. It needs a manager."""
    from desk.operations.reports.export import export_ledger

    with open_desk(db) as desk:
        counts = desk.read(export_ledger, to, show_progress(), bank_numbers=bank_numbers, confidential=confidential)
    say(", ".join(f"{table} {rows:,}" for table, rows in counts.items()))
    say(tr("Saved: {what}", what=to))
