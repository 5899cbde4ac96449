"""demo: the practice company."""

from typing import Annotated

import typer

from desk.base.language import tr
from desk.cli.common import Db, open_desk, say, show_progress


def register(app: typer.Typer) -> None:
    app.command()(demo)


def demo(
    db: Db = "",
    customers: Annotated[int, typer.Option(min=1, max=1_000_000)] = 300,
    months: Annotated[int, typer.Option(min=0, max=120, help="Months of history.")] = 12,
    fresh: Annotated[bool, typer.Option("--fresh", help="Throw away the earlier practice and start again.")] = False,
    no_window: Annotated[bool, typer.Option("--no-window", help="Only build it.")] = False,
) -> None:
    """Build a practice company of invented customers, and open it."""
    from desk.operations.practice.location import ensure_demo, practice_location
    from desk.store.opening import ledger_exists, shown_location

    location = shown_location(db or practice_location())
    if (fresh or no_window) and ledger_exists(location):
        open_desk(location).close()  # a practice ledger with staff is signed in to like any other
    say(tr("Preparing the practice company…"))
    if ensure_demo(location, customers, months, show_progress(), fresh=fresh):
        say(tr("Made the ledger {path}.", path=location))
    else:
        say(tr("Going on with the practice in {path}. Add --fresh to start again.", path=location))
    if not no_window:
        from desk.ui.app import run_window

        raise typer.Exit(run_window(location))
