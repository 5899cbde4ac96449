"""What the commands share: options, output, and the way into a ledger."""

import os
import sys
from collections.abc import Callable
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated

import typer

from desk.base.language import tr
from desk.base.parsing import parse_decimal
from desk.base.refusal import Refusal
from desk.model.facts import encode

if TYPE_CHECKING:
    from desk.operations.core.desk import Desk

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
    """Signed in, if the ledger has staff accounts."""
    from desk.operations.core.desk import Desk
    from desk.operations.core.ledgers import clock_warning, default_location, upgrade_text
    from desk.operations.safekeeping.shares import share_warning
    from desk.operations.staff.signing_in import has_staff, sign_in
    from desk.store.opening import open_engine

    engine = open_engine(db or default_location())
    if engine.outdated and not engine.is_backup:
        say(upgrade_text(engine.location))
    desk = Desk(engine, progress=show_progress())
    try:
        if desk.read(has_staff):
            sign_in(desk, *credentials())
        for warning in filter(None, (desk.read(clock_warning), share_warning(desk.engine.location))):
            say(warning)
    except BaseException:
        desk.close()
        raise
    return desk


def credentials() -> tuple[str, str]:
    return answer("GAS_DESK_USER", tr("Staff name"), secret=False), answer("GAS_DESK_PASSWORD", tr("Password"))


def answer(variable: str, question: str, *, secret: bool = True, twice: bool = False) -> str:
    """From the environment for a scheduled job, or asked on a terminal. Never an option, which others could see."""
    if given := os.environ.get(variable):
        return given
    if not _at_terminal():
        raise Refusal(
            "sign_in",
            "This needs “{question}”. Run the command in a terminal, or set {variable}.",
            question=question,
            variable=variable,
        )
    return str(typer.prompt(question, hide_input=secret, confirmation_prompt=twice and tr("Once more"), err=True))


def _at_terminal() -> bool:
    if not (sys.stdin and sys.stdin.isatty()):
        return False
    if sys.platform == "win32":  # where NUL, a scheduled job's input, also calls itself a terminal
        import ctypes
        import msvcrt

        handle = ctypes.c_void_p(msvcrt.get_osfhandle(sys.stdin.fileno()))
        return bool(ctypes.windll.kernel32.GetConsoleMode(handle, ctypes.byref(ctypes.c_ulong())))
    return True


def show_progress() -> Callable[[int, int], None]:
    """A counter on a terminal; nothing in a log."""

    def show(done: int, total: int) -> None:
        if sys.stderr.isatty() and (done % 50 == 0 or done == total):
            print(f"\r{done:,} / {total:,}", end="\n" if done == total else "", file=sys.stderr)

    return show
