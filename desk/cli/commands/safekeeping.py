"""backup and restore."""

from functools import cache
from pathlib import Path
from typing import Annotated

import typer

from desk.cli.common import Db, answer, credentials, open_desk, say, show_progress
from desk.model.language import tr


def register(app: typer.Typer) -> None:
    for command in (backup, restore):
        app.command()(command)


def backup(to: Annotated[Path, typer.Option(help="A file, or a folder for a dated file.")], db: Db = "") -> None:
    """Make a checked copy of the ledger. Others can go on working meanwhile."""
    from desk.operations.backups import back_up

    with open_desk(db) as desk:
        say(tr("The backup {path} was made and checked.", path=back_up(desk, to)))


def restore(
    backup: Annotated[Path, typer.Argument(help="A backup, plain or encrypted.")],
    db: Db = "",
    replace: Annotated[
        bool, typer.Option("--replace", help="Rename the ledger that is there, and take its place.")
    ] = False,
    after_series: Annotated[int, typer.Option(min=0, help="The highest number series known to have been used.")] = 0,
) -> None:
    """Make a ledger from a backup, under new document numbers. Nothing is overwritten."""
    from desk.operations import restoring
    from desk.operations.ledgers import default_location

    restored = restoring.restore(
        backup,
        db or default_location(),
        show_progress(),
        replace=replace,
        after_epoch=after_series,
        credentials=cache(credentials),
        passphrase=lambda: answer("GAS_DESK_PASSPHRASE", tr("Backup passphrase")),
    )
    say(str(restored))
