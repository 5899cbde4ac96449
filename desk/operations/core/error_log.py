"""Keeps a record of errors that nobody foresaw."""

import re
import traceback
from contextlib import suppress

from msgspec import DecodeError

from desk.base import clock
from desk.base.language import tr
from desk.operations.core.ledgers import data_folder

_LARGEST_LOG = 1_000_000
_NUMBER = re.compile(r"\d{7,}")  # an error can quote a line of a bank file, and account numbers have seven digits


def log_failure(error: BaseException) -> str:
    """Writes the traceback to the log and returns what to tell the user."""
    path = data_folder() / "errors.log"
    with suppress(OSError):  # a full disk must not hide the message
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and path.stat().st_size > _LARGEST_LOG:
            path.replace(path.with_suffix(".old"))
        with path.open("a", encoding="utf-8") as log:
            log.write(f"{clock.now().isoformat()}\n{_NUMBER.sub('****', ''.join(traceback.format_exception(error)))}\n")
    if isinstance(error, DecodeError):
        return tr("Something stored could not be read. Check the ledger; if it is damaged, restore the latest backup.")
    return tr(
        "An unexpected error occurred ({kind}). What was being done was not saved; everything before it is safe. "
        "Details are in {path}.",
        kind=type(error).__name__,
        path=path,
    )
