"""What the commands share: options, output, and the way into a ledger."""

import sys
from collections.abc import Callable
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated

import typer

from desk.model.facts import encode
from desk.model.parsing import parse_decimal

if TYPE_CHECKING:
    from desk.operations.desk import Desk

Db = Annotated[str, typer.Option("--db", help="The ledger. Default: the one in your data folder.", show_default=False)]
Json = Annotated[bool, typer.Option("--json", help="One JSON object a line.")]


def say(message: str) -> None:
    """Messages go to standard error, so that standard output holds results alone."""
    print(message, file=sys.stderr)


def emit(result: object) -> None:
    print(encode(result))


def decimal_option(text: str) -> Decimal | None:
    return parse_decimal(text) if text else None


def open_desk(db: str) -> "Desk":
    from desk.operations.ledgers import clock_warning, default_location, open_ledger

    desk = open_ledger(db or default_location())
    if warning := desk.read(clock_warning):
        say(warning)
    return desk


def show_progress() -> Callable[[int, int], None]:
    """A counter on a terminal; nothing in a log."""

    def show(done: int, total: int) -> None:
        if sys.stderr.isatty() and (done % 50 == 0 or done == total):
            print(f"\r{done:,} / {total:,}", end="\n" if done == total else "", file=sys.stderr)

    return show
