"""import and template: tables into the ledger."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from desk.cli.common import Db, Json, emit, open_desk, say, show_progress
from desk.model.language import tr
from desk.model.refusal import Refusal

_REMARKS_SHOWN = 100


class Kind(StrEnum):
    customers = "customers"
    usage = "usage"
    unpaid = "unpaid"
    routes = "routes"
    readings = "readings"


SheetName = Annotated[str, typer.Option("--sheet", help="The sheet to read, where several fit.")]
Columns = Annotated[
    list[str] | None,
    typer.Option(
        "--column", help="What a heading means: HEADING=COLUMN, or HEADING= to leave it out. May be repeated."
    ),
]


def register(app: typer.Typer) -> None:
    app.command("import")(import_file)
    app.command()(template)


def import_file(
    kind: Kind,
    file: Path,
    db: Db = "",
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only report.")] = False,
    sheet: SheetName = "",
    column: Columns = None,
    rows: Annotated[int | None, typer.Option(help="Refuse the file unless it has this many rows.")] = None,
    total: Annotated[int | None, typer.Option(help="Refuse the file unless its control total is this.")] = None,
    json: Json = False,
) -> None:
    """Read a CSV or Excel file into the ledger. A file with any bad row adds nothing."""
    from desk.exchange.headings import parse_matching
    from desk.exchange.tables import read_table, refuse_problems
    from desk.operations.intake.importer import ADDED, KNOWN
    from desk.operations.intake.readings import HELD
    from desk.operations.intake.running import KINDS, check_table, import_table, require_control_totals

    importer = KINDS[kind]
    with open_desk(db) as desk:
        table = read_table(file, importer.columns, matching=parse_matching(column or (), importer.columns), sheet=sheet)
        for note in table.notes:
            say(note)
        if not table.problems:
            require_control_totals(importer, table, rows, total)
        outcome = (check_table if dry_run else import_table)(desk, importer, table, show_progress())
    if dry_run:
        refuse_problems(outcome.table.problems)
    for remark in outcome.remarks[:_REMARKS_SHOWN]:
        say(str(remark))
    for name, figure in outcome.figures:
        say(f"{name}: {figure:,}")
    say(tr("This was only a check. Nothing was saved.") if dry_run else tr("Read in {file}.", file=file.name))
    if json:
        counts = {name: outcome.counts[key] for name, key in (("added", ADDED), ("known", KNOWN), ("held", HELD))}
        emit({"rows": len(table.rows), "total": outcome.total, **counts})


def template(kind: Kind, file: Path) -> None:
    """Write an empty table to fill in: Excel with a guide if the name ends in .xlsx, otherwise CSV."""
    from desk.exchange.writing import write_template
    from desk.operations.intake.running import KINDS

    if file.exists():
        raise Refusal("file_exists", "{path} already exists. Choose another name.", path=file)
    write_template(file, KINDS[kind].columns)
    say(tr("Saved: {what}", what=file))
