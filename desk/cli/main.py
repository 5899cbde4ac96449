"""Where the gas-desk command starts."""

import errno
import gc
import io
import re
import sys
from collections.abc import Callable

from desk.base.language import tr
from desk.base.refusal import Refusal

_UNDECODED = re.compile("[\udc80-\udcff]")  # how Python keeps the bytes of an argument that it could not decode


def collect_garbage_seldom() -> None:
    """By default, decoding a few thousand accounts takes twice as long, most of it spent looking for garbage."""
    gc.set_threshold(50_000)


def _load_window() -> Callable[[str], int]:
    """What is loaded lives as long as the program, so the garbage collector need never look at it."""
    gc.disable()
    try:
        # Before Qt, since PySide reads the source of every module that is imported after it.
        import holidays  # noqa: F401

        import desk.operations.core.ledgers
        import desk.operations.office.going_live
        import desk.operations.office.today
        import desk.operations.safekeeping.restoring
        import desk.operations.services.leak_calls  # noqa: F401
        from desk.ui.app import run_window
    finally:
        gc.freeze()
        gc.enable()
    return run_window


def _run(arguments: list[str]) -> None:
    # The window opens sooner without the command-line library and every command.
    if not arguments or (len(arguments) == 2 and arguments[0] == "--db"):
        sys.exit(_load_window()(arguments[1] if arguments else ""))
    from desk.cli.application import build_app

    build_app()(prog_name="gas-desk")


def main() -> None:
    if getattr(sys, "frozen", False):
        import multiprocessing

        multiprocessing.freeze_support()
    collect_garbage_seldom()
    if sys.stderr is None:  # started from the Windows menu, with no console
        sys.stdout = sys.stderr = io.StringIO()
    for stream in (sys.stdout, sys.stderr):
        # JSON is UTF-8 whatever the console's code page.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        _run(sys.argv[1:])
    except Refusal as refusal:
        sys.exit(str(refusal))
    except Exception as error:
        from desk.operations.core.error_log import log_failure

        if isinstance(error, UnicodeEncodeError) and any(_UNDECODED.search(argument) for argument in sys.argv):
            sys.exit(tr("The command line is not in this computer's text encoding. Save the script as UTF-8."))
        if isinstance(error, OSError) and error.errno == errno.ENOSPC:
            sys.exit(tr("The disk is full, so the output is incomplete. What was saved in the ledger stays saved."))
        sys.exit(log_failure(error))
