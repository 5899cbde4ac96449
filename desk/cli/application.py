"""Gathers the commands."""

from typing import Annotated

import typer

from desk import __version__
from desk.cli.commands import (
    billing,
    books,
    branches,
    cases,
    collect,
    demo,
    intake,
    ledger,
    move,
    reports,
    safekeeping,
    staff,
    terms,
)
from desk.cli.common import Db

_COMMANDS = (billing, books, branches, cases, collect, demo, intake, ledger, move, reports, safekeeping, staff, terms)


def _show_version(asked: bool) -> None:
    if asked:
        from desk.store.migrations import VERSION

        print(f"gas-desk {__version__} (format {VERSION})")
        raise typer.Exit


Version = Annotated[
    bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Print the version and the format.")
]


def build_app() -> typer.Typer:
    app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)

    @app.callback(invoke_without_command=True)
    def window(context: typer.Context, db: Db = "", version: Version = False) -> None:
        """The counter of a city-gas company. With no command, opens the window."""
        if context.invoked_subcommand is None:
            from desk.ui.app import run_window

            raise typer.Exit(run_window(db))
        context.default_map = _passing_down(context.command, db) if db else None

    for module in _COMMANDS:
        module.register(app)
    return app


def _passing_down(command: object, db: str) -> dict[str, object]:
    """Lets a `--db` before a command's name stand for its own, at any depth."""
    return {"db": db} | {name: _passing_down(below, db) for name, below in getattr(command, "commands", {}).items()}
