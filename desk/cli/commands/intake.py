"""import, template, trial, route-sheet and review: tables into the ledger, and the round of readings."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.cli.common import Db, Json, emit, open_desk, say, show_progress
from desk.cli.table_flags import (
    AllSheets,
    Codes,
    Columns,
    Dates,
    Flags,
    NoHeadings,
    Saved,
    Sheets,
    SkipRows,
    read_as_told,
)

if TYPE_CHECKING:
    from desk.operations.intake.importer import Outcome

_REMARKS_SHOWN = 100


class Kind(StrEnum):
    customers = "customers"
    usage = "usage"
    unpaid = "unpaid"
    routes = "routes"
    order = "order"
    safety = "safety"
    lines = "lines"
    readings = "readings"
    exchanges = "exchanges"


def register(app: typer.Typer) -> None:
    app.command("import")(import_file)
    for command in (template, trial, route_sheet, review):
        app.command()(command)


def import_file(
    kind: Kind,
    file: Path,
    db: Db = "",
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only report.")] = False,
    mapping: Saved = "",
    sheet: Sheets = None,
    all_sheets: AllSheets = False,
    column: Columns = None,
    code: Codes = None,
    dates: Dates = "",
    no_headings: NoHeadings = False,
    skip_row: SkipRows = None,
    rows: Annotated[int | None, typer.Option(help="Refuse the file unless it has this many rows.")] = None,
    total: Annotated[int | None, typer.Option(help="Refuse the file unless its control total is this.")] = None,
    json: Json = False,
) -> None:
    """Read a CSV or Excel file into the ledger. A file with any bad row adds nothing."""
    from desk.formats.tables import refuse_problems
    from desk.operations.intake.importer import ADDED, KNOWN
    from desk.operations.intake.readings import HELD
    from desk.operations.intake.running import KINDS, check_table, import_table, require_control_totals

    importer = KINDS[kind]
    with open_desk(db) as desk:
        flags = Flags(mapping, sheet, all_sheets, column, code, dates, no_headings, skip_row)
        table = read_as_told(desk, importer, file, flags)
        if not table.problems:
            require_control_totals(importer, table, rows, total)
        outcome = (check_table if dry_run else import_table)(desk, importer, table, show_progress())
    if dry_run:
        refuse_problems(outcome.table.problems)
    _report(outcome)
    say(tr("This was only a check. Nothing was saved.") if dry_run else tr("Read in {file}.", file=file.name))
    if json:
        counts = {name: outcome.counts[key] for name, key in (("added", ADDED), ("known", KNOWN), ("held", HELD))}
        emit({"rows": len(table.rows), "total": outcome.total, **counts})


def template(kind: Annotated[str, typer.Argument(help="A kind of import, or trial.")], file: Path) -> None:
    """Write an empty table to fill in: Excel with a guide if the name ends in .xlsx, otherwise CSV."""
    from desk.formats.disk import require_new_file
    from desk.formats.writing import write_template
    from desk.operations.intake.running import KINDS
    from desk.operations.intake.trial import Trial

    kinds = KINDS | {Trial.key: Trial}
    if kind not in kinds:
        raise Refusal("not_a_choice", "“{text}” is not one of: {choices}.", text=kind, choices=", ".join(kinds))
    require_new_file(file)
    write_template(file, kinds[kind].columns)
    say(tr("Saved: {what}", what=file))


def trial(
    file: Path,
    db: Db = "",
    out: Annotated[Path | None, typer.Option(help="Also save the differences as Excel or CSV.")] = None,
    mapping: Saved = "",
    sheet: Sheets = None,
    all_sheets: AllSheets = False,
    column: Columns = None,
    code: Codes = None,
    dates: Dates = "",
    no_headings: NoHeadings = False,
    skip_row: SkipRows = None,
) -> None:
    """Compare the old system's bills with this program's, saving nothing. Exits with 0 when all agree."""
    from desk.formats.tables import refuse_problems
    from desk.operations.intake.trial import Trial, run_trial, save_mismatches

    with open_desk(db) as desk:
        flags = Flags(mapping, sheet, all_sheets, column, code, dates, no_headings, skip_row)
        outcome, mismatches = run_trial(desk, read_as_told(desk, Trial, file, flags), show_progress())
        refuse_problems(outcome.table.problems)
        if out:
            save_mismatches(desk, out, mismatches)
    for one in mismatches:
        emit(dict(zip(("customer", "name", "on", "old", "new", "difference", "why"), one.cells, strict=True)))
    _report(outcome)
    if mismatches:
        raise typer.Exit(1)


def route_sheet(
    file: Path,
    db: Db = "",
    route: Annotated[str | None, typer.Option(help="One route. Default: all of them.")] = None,
    cp932: Annotated[bool, typer.Option("--cp932", help="Write a CSV file in Shift_JIS.")] = False,
) -> None:
    """Write the meters to read, in walking order, as CSV or Excel. Filled in, it is a readings file."""
    from desk.operations.metering.route_sheets import save_route_file

    with open_desk(db) as desk:
        save_route_file(desk, route, file, "cp932" if cp932 else "utf-8", show_progress())
    say(tr("Saved: {what}", what=file))


def review(db: Db = "") -> None:
    """List the readings that wait for review, one JSON object a line."""
    from desk.operations.metering.review import review_list

    with open_desk(db) as desk:
        for one in desk.read(review_list):
            held = one.held
            indexes = {dial.meter: dial.index for dial in held.dials}
            emit(
                {
                    "customer": one.account.number,
                    "on": held.on,
                    "indexes": indexes,
                    "doubt": held.doubt,
                    "source": held.source,
                }
            )


def _report(outcome: "Outcome") -> None:
    for remark in outcome.remarks[:_REMARKS_SHOWN]:
        say(str(remark))
    for name, figure in outcome.figures:
        say(f"{name}: {figure:,}")
