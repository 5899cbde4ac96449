"""Gathers the commands."""

import typer

from desk.cli.commands import billing, books, branches, cases, collect, demo, intake, ledger, move, safekeeping, staff
from desk.cli.common import Db

_COMMANDS = (billing, books, branches, cases, collect, demo, intake, ledger, move, safekeeping, staff)


def build_app() -> typer.Typer:
    app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)

    @app.callback(invoke_without_command=True)
    def window(context: typer.Context, db: Db = "") -> None:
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
