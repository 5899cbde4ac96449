"""Where the gas-desk command starts."""

import io
import multiprocessing
import sys

from desk.model.refusal import Refusal


def _run(arguments: list[str]) -> None:
    # The window opens sooner without the command-line library and every command.
    if not arguments or (len(arguments) == 2 and arguments[0] == "--db"):
        from desk.ui.app import run_window

        sys.exit(run_window(arguments[1] if arguments else ""))
    from desk.cli.application import build_app

    build_app()(prog_name="gas-desk")


def main() -> None:
    multiprocessing.freeze_support()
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
        from desk.operations.failures import log_failure

        sys.exit(log_failure(error))
