"""move: from a file to a server, and back."""

from typing import Annotated

import typer

from desk.base.language import tr
from desk.cli.common import Db, open_desk, say, show_progress


def register(app: typer.Typer) -> None:
    app.command()(move)


def move(
    to: Annotated[str, typer.Option(help="A new file, or postgresql://… for an empty database.")], db: Db = ""
) -> None:
    """Move the ledger, compare every table, verify the result, and retire the old one."""
    from desk.operations.core.ledgers import remember_location
    from desk.operations.safekeeping.moving import move_ledger

    with open_desk(db) as desk:
        move_ledger(desk, to, show_progress())
    if not db:
        remember_location(to)
    say(tr("The ledger was moved. Every table is equal and it is sound; the old one can now only be read."))
