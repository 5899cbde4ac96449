"""backup, backups, second-place and restore."""

from functools import cache
from pathlib import Path
from typing import Annotated

import typer

from desk.base.language import tr
from desk.cli.common import Db, answer, credentials, emit, open_desk, say, show_progress


def register(app: typer.Typer) -> None:
    for command in (backup, backups, second_place, restore):
        app.command()(command)


def backup(
    db: Db = "",
    to: Annotated[Path | None, typer.Option(help="A file or folder. Default: as the daily backup does.")] = None,
) -> None:
    """Make a checked copy of the ledger. Others can go on working meanwhile."""
    from desk.operations.safekeeping.backups import back_up
    from desk.operations.safekeeping.daily_backups import back_up_daily

    with open_desk(db) as desk:
        made = back_up(desk, to) if to else back_up_daily(desk, again=True)
    say(tr("The backup {path} was made and checked.", path=made))


def backups(db: Db = "") -> None:
    """List the automatic backups as JSON, the latest first. It works when the ledger cannot be opened."""
    from desk.operations.core.ledgers import default_location
    from desk.operations.safekeeping.daily_backups import local_backups

    for one in local_backups(db or default_location()):
        emit({"path": str(one.path), "at": one.at, "bytes": one.size})


def second_place(
    db: Db = "",
    folder: Annotated[Path | None, typer.Option(help="An existing folder on another disk.")] = None,
    stop: Annotated[bool, typer.Option("--stop", help="Make no more encrypted copies.")] = False,
) -> None:
    """Choose where the encrypted copy of each daily backup goes, and make the first."""
    from desk.operations.safekeeping.daily_backups import choose_second_place, set_second_place

    if stop == bool(folder):
        raise typer.BadParameter("Give either --folder or --stop.")
    with open_desk(db) as desk:
        if folder:
            choose_second_place(desk, folder, answer("GAS_DESK_PASSPHRASE", tr("Backup passphrase"), twice=True))
            say(tr("Encrypted copies now go to {folder}. Keep the passphrase away from this computer.", folder=folder))
        else:
            desk.do(set_second_place)


def restore(
    backup: Annotated[Path, typer.Argument(help="A backup, plain or encrypted.")],
    db: Db = "",
    replace: Annotated[
        bool, typer.Option("--replace", help="Rename the ledger that is there, and take its place.")
    ] = False,
    after_series: Annotated[int, typer.Option(min=0, help="The highest number series known to have been used.")] = 0,
) -> None:
    """Make a ledger from a backup, under new document numbers. Nothing is overwritten."""
    from desk.operations.core.ledgers import default_location
    from desk.operations.safekeeping import restoring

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
