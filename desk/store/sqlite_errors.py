"""Turns what can go wrong with a database file into refusals that say what to do."""

import errno
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager

from desk.base.refusal import Refusal


@contextmanager
def as_refusals(path: str) -> Iterator[None]:
    try:
        yield
    except sqlite3.Error as error:
        refusal = _refusal_for(error, path)
        if refusal is None:
            raise
        raise refusal from error


@contextmanager
def writing_to(path: str) -> Iterator[None]:
    """Also covers making, renaming and removing files."""
    try:
        with as_refusals(path):
            yield
    except OSError as error:
        full = error.errno in (errno.ENOSPC, errno.EFBIG, errno.EDQUOT, errno.EIO)
        raise (_disk_full(path) if full else read_only(path)) from error


def not_a_ledger(path: str) -> Refusal:
    return Refusal(
        "not_a_ledger",
        "{path} is not a Gas Desk ledger, or is badly damaged. It has been left as it is. "
        "If it was your ledger, restore the latest backup.",
        path=path,
    )


def corrupt(path: str) -> Refusal:
    return Refusal("corrupt", "{path} is damaged. Keep the file, and restore the latest backup.", path=path)


def read_only(path: str) -> Refusal:
    return Refusal(
        "read_only",
        "{path} cannot be written. Allow writing to it and its folder, or move it to a folder that does.",
        path=path,
    )


def _disk_full(path: str) -> Refusal:
    return Refusal(
        "disk_full",
        "The disk holding {path} is full or failing. The last step was not saved; all before it is safe. "
        "Free some space and try again.",
        path=path,
    )


def _refusal_for(error: sqlite3.Error, path: str) -> Refusal | None:
    match getattr(error, "sqlite_errorcode", 0) & 0xFF:
        case sqlite3.SQLITE_NOTADB:
            return not_a_ledger(path)
        case sqlite3.SQLITE_BUSY | sqlite3.SQLITE_LOCKED:
            return Refusal("busy", "Another window or command is using the ledger. Nothing was saved; try again.")
        case sqlite3.SQLITE_FULL | sqlite3.SQLITE_IOERR:
            return _disk_full(path)
        case sqlite3.SQLITE_READONLY | sqlite3.SQLITE_CANTOPEN | sqlite3.SQLITE_PERM:
            return read_only(path)
        case sqlite3.SQLITE_CORRUPT:
            return corrupt(path)
    # Damage inside a text value is met by Python rather than SQLite, and has no code.
    return corrupt(path) if str(error).startswith("Could not decode") else None
