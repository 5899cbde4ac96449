"""bill and bills: the bill run, and what it made."""

from typing import TYPE_CHECKING, Annotated

import typer

from desk.cli.common import Db, Json, emit, open_desk, say, show_progress
from desk.model.display import month_name, volume, yen
from desk.model.language import tr
from desk.model.parsing import parse_month

if TYPE_CHECKING:
    from desk.model.billing import Bill
    from desk.operations.work import Work

Month = Annotated[str, typer.Option(help="The month in which the periods end, like 2026-05.")]


def register(app: typer.Typer) -> None:
    app.command()(bill)
    app.command()(bills)


def bill(
    db: Db = "",
    as_json: Json = False,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only show what the run would make.")] = False,
) -> None:
    """Bill every accepted, unbilled reading. Exits with 1 if an account had to be set aside."""
    from desk.operations.bill_run import Billed, Preview, SetAside, preview_run, run_bills

    def tell(outcome: Billed | SetAside) -> None:
        if isinstance(outcome, Billed):
            _show(outcome.number, outcome.bill, as_json)
        else:
            say(tr("Customer {number} was set aside: {reason}", number=outcome.number, reason=outcome.reason))

    with open_desk(db) as desk:
        run = (preview_run if dry_run else run_bills)(desk, show_progress(), tell)
    say(run.summary)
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
        say(f"{run.doubt} {tr('This was a preview. No bill was made.')}".strip())
    if run.set_aside:
        raise typer.Exit(1)


def bills(month: Month, db: Db = "", as_json: Json = False) -> None:
    """List the standing bills of the periods that end in a month."""
    from desk.operations.bills import numbered_bills

    def list_them(work: "Work", month: str) -> None:
        count = total = 0
        for number, standing in numbered_bills(work, month):
            _show(number, standing, as_json)
            count, total = count + 1, total + standing.total
        say(tr("{month}: {count:,} bills, {amount} in all.", month=month_name(month), count=count, amount=yen(total)))

    month = parse_month(month)
    with open_desk(db) as desk:
        desk.read(list_them, month)


def _show(number: str, made: "Bill", as_json: bool) -> None:
    if as_json:
        emit({"customer": number, "usage": made.period.usage, "charge": made.pricing.charge, "total": made.total})
    else:
        print(number, volume(made.period.usage), yen(made.pricing.charge), yen(made.total), sep="\t")
