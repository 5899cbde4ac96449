"""The flags by which a command is told how to read a table. They say what the window's mapping says."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NamedTuple

import typer
from msgspec.structs import replace

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.cli.common import say

if TYPE_CHECKING:
    from desk.formats.tables import Table
    from desk.operations.core.desk import Desk
    from desk.operations.intake.importer import Importer

Sheets = Annotated[list[str] | None, typer.Option("--sheet", help="A sheet to read. May be repeated.")]
AllSheets = Annotated[bool, typer.Option("--all-sheets", help="Read every sheet that fits, as one table.")]
Saved = Annotated[str, typer.Option("--mapping", help="A mapping saved in the window. The other flags add to it.")]
Codes = Annotated[
    list[str] | None, typer.Option("--code", help="What a code stands for: COLUMN:CODE=VALUE. May be repeated.")
]
Dates = Annotated[
    str,
    typer.Option("--dates", help="How dates are written: reiwa, era-digit, western, month-first, day-first or excel."),
]
NoHeadings = Annotated[
    bool, typer.Option("--no-headings", help="The file has none; call its columns (A), (B) and so on.")
]
SkipRows = Annotated[
    list[str] | None, typer.Option("--skip-row", help="A row to pass over: 12, or SHEET!12. May be repeated.")
]
Columns = Annotated[
    list[str] | None,
    typer.Option(
        "--column", help="What a heading means: HEADING=COLUMN, or HEADING= to leave it out. Repeat a COLUMN to join."
    ),
]


_ANSWERS = {  # the flags that settle each kind of problem
    "unread_column": "--column HEADING=COLUMN, --column HEADING=",
    "ambiguous_heading": "--column HEADING=COLUMN",
    "missing_column": "--column HEADING=COLUMN",
    "several_sheets": "--sheet NAME, --all-sheets",
    "unread_row": "--skip-row N, --no-headings",
    "not_a_choice": "--code COLUMN:CODE=VALUE",
    "credit_title": "--code side:=credit, --code side:=debt",
    "not_a_date": "--dates STYLE",
}


class Flags(NamedTuple):
    mapping: str
    sheets: list[str] | None
    all_sheets: bool
    columns: list[str] | None
    codes: list[str] | None
    dates: str
    no_headings: bool
    skipped: list[str] | None


def read_as_told(desk: "Desk", kind: type["Importer"], file: Path, flags: Flags) -> "Table":
    """Also says what was passed over, and which flags would settle what is in doubt."""
    from desk.formats.cell_dates import DATE_STYLES
    from desk.formats.headings import parse_matching
    from desk.formats.mappings import with_columns, with_typed_codes
    from desk.formats.tables import TableFile
    from desk.model.moving_in import FileMapping
    from desk.operations.intake.mappings import mapping_named

    if flags.dates not in ("", *DATE_STYLES):
        choices = ", ".join(DATE_STYLES)
        raise Refusal("not_a_choice", "“{text}” is not one of: {choices}.", text=flags.dates, choices=choices)
    columns = desk.read(kind.columns_in)
    mapping = desk.read(mapping_named, kind.key, flags.mapping) if flags.mapping else FileMapping()
    mapping = with_columns(mapping, parse_matching(flags.columns or (), columns))
    mapping = with_typed_codes(mapping, flags.codes or (), columns)
    mapping = replace(mapping, dates=flags.dates or mapping.dates, no_headings=flags.no_headings or mapping.no_headings)
    if (sheets := tuple(filter(None, flags.sheets or ()))) or flags.all_sheets:
        mapping = replace(mapping, sheets=sheets, all_sheets=flags.all_sheets)
    table = TableFile(file).read(columns, mapping, passed_over=flags.skipped or ())
    for note in table.notes:
        say(note)
    answers = (_ANSWERS[problem.cause.code] for problem in table.problems if problem.cause.code in _ANSWERS)
    if useful := dict.fromkeys(flag for answer in dict.fromkeys(answers) for flag in answer.split(", ")):
        say(tr("These flags say how the file is to be read: {flags}", flags=", ".join(useful)))
    return table
