"""bill, bills, print-bills and export-bills: the bill run, and putting out what it made."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from desk.base.display import month_name, volume, yen
from desk.base.language import tr
from desk.base.parsing import parse_month
from desk.cli.common import Db, Json, emit, open_desk, say, show_progress

if TYPE_CHECKING:
    from desk.model.billing import Bill
    from desk.operations.billing.output import Output, Selection
    from desk.operations.core.work import Work

Month = Annotated[str, typer.Option(help="The month in which the periods end, like 2026-05.")]
By = Annotated[Literal["hand", "post", "none"] | None, typer.Option(help="Default: by hand and by post.")]
Order = Annotated[Literal["route", "postcode"] | None, typer.Option(help="Default: route by hand, postcode by post.")]
Route = Annotated[str, typer.Option(help="Only this route.", show_default=False)]
Again = Annotated[bool, typer.Option("--again", help="Also those put out before, marked as reprints.")]


def register(app: typer.Typer) -> None:
    app.command()(bill)
    app.command()(bills)
    app.command("print-bills")(print_month)
    app.command("export-bills")(export_month)


def bill(
    db: Db = "",
    as_json: Json = False,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only show what the run would make.")] = False,
) -> None:
    """Bill every accepted, unbilled reading. Exits with 1 if an account had to be set aside."""
    from desk.operations.billing.run import Billed, Preview, SetAside, preview_run, run_bills
    from desk.operations.metering.review import count_waiting

    def tell(outcome: Billed | SetAside) -> None:
        if isinstance(outcome, Billed):
            _show(outcome.number, outcome.bill, as_json)
        else:
            say(tr("Customer {number} was set aside: {reason}", number=outcome.number, reason=outcome.reason))

    with open_desk(db) as desk:
        run = (preview_run if dry_run else run_bills)(desk, show_progress(), tell)
        held = desk.read(count_waiting)
    say(run.summary)
    if held:
        say(tr("{count:,} readings wait for review and were not billed. “gas-desk review” lists them.", count=held))
    if isinstance(run, Preview):
        if run.same_accounts.bills:
            before = run.same_accounts
            say(
                tr(
                    "The same accounts the month before: {count:,} bills, {amount}.",
                    count=before.bills,
                    amount=yen(before.total),
                )
            )
        say(" ".join(filter(None, (run.doubt, run.lateness, tr("This was a preview. No bill was made.")))))
    if run.set_aside:
        raise typer.Exit(1)


def bills(month: Month, db: Db = "", as_json: Json = False) -> None:
    """List the standing bills of the periods that end in a month."""
    from desk.operations.billing.bills import numbered_bills

    def list_them(work: "Work", month: str) -> None:
        count = total = 0
        for number, standing in numbered_bills(work, month):
            _show(number, standing, as_json)
            count, total = count + 1, total + standing.total
        say(tr("{month}: {count:,} bills, {amount} in all.", month=month_name(month), count=count, amount=yen(total)))

    month = parse_month(month)
    with open_desk(db) as desk:
        desk.read(list_them, month)


def print_month(
    month: Month,
    to: Annotated[Path, typer.Option(help="The folder for the PDF files.")],
    db: Db = "",
    form: Annotated[Literal["a4", "postcard"], typer.Option(help="The paper.")] = "a4",
    pages_per_file: Annotated[int, typer.Option(help="From 2 to 5,000.")] = 500,
    delivery: By = None,
    order: Order = None,
    route: Route = "",
    again: Again = False,
) -> None:
    """Write a month's bills that are not yet printed as PDF files, and list the files."""
    from desk.operations.billing.output import print_bills

    selection = _selection(month, delivery, order, route, again)
    with open_desk(db) as desk:
        _list_files(print_bills(desk, selection, to, show_progress(), form=form, pages_per_file=pages_per_file))


def export_month(
    month: Month,
    to: Annotated[Path, typer.Option(help="A new CSV file, or Excel if it ends in .xlsx.")],
    db: Db = "",
    delivery: By = None,
    order: Order = None,
    route: Route = "",
    again: Again = False,
) -> None:
    """Export a month's bills that are not yet printed as data for a print house."""
    from desk.operations.billing.output import export_bills

    selection = _selection(month, delivery, order, route, again)
    with open_desk(db) as desk:
        _list_files(export_bills(desk, selection, to, show_progress()))


def _selection(month: str, delivery: By, order: Order, route: str, again: bool) -> "Selection":
    from desk.operations.billing.output import Selection

    return Selection(parse_month(month), (delivery,) if delivery else ("hand", "post"), order, route, again)


def _list_files(output: "Output") -> None:
    for path in output.files:
        print(path)
    say(output.summary)


def _show(number: str, made: "Bill", as_json: bool) -> None:
    if as_json:
        emit({"customer": number, "usage": made.period.usage, "charge": made.pricing.charge, "total": made.total})
    else:
        print(number, volume(made.period.usage), yen(made.pricing.charge), yen(made.total), sep="\t")
