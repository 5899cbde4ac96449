"""The SQLite file inside a bundle: operations and their facts, whatever engine the ledger is on."""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing
from pathlib import Path

from msgspec.structs import astuple

from desk.model.audit import Operation
from desk.store.engine import marks
from desk.store.log import FactRow

Entry = tuple[Operation, list[FactRow]]

# Part of the bundle format, so spelled out here rather than taken from the ledger's schema.
_TABLES = """
    CREATE TABLE operations (id INTEGER PRIMARY KEY, rank INTEGER NOT NULL, kind TEXT NOT NULL, clerk TEXT NOT NULL,
        counter TEXT NOT NULL, business_day TEXT NOT NULL, at TEXT NOT NULL, request TEXT, previous TEXT NOT NULL,
        hash TEXT NOT NULL) STRICT;
    CREATE TABLE facts (operation INTEGER NOT NULL, position INTEGER NOT NULL, rank INTEGER NOT NULL,
        posted TEXT NOT NULL, subject INTEGER NOT NULL, kind TEXT NOT NULL, ref INTEGER, tag TEXT, once TEXT,
        body TEXT NOT NULL, PRIMARY KEY (operation, position)) STRICT;
"""


def write_operations(path: Path, entries: Iterable[Entry]) -> None:
    """Raises OSError if the file cannot be written."""
    with closing(sqlite3.connect(path)) as file:
        try:
            file.executescript(f"PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; {_TABLES}")
            for operation, rows in entries:
                header = astuple(operation)
                file.execute(f"INSERT INTO operations VALUES ({marks(header)})", header)
                file.executemany(f"INSERT INTO facts VALUES ({marks(FactRow._fields)})", rows)
            file.commit()
        except sqlite3.OperationalError as error:
            raise OSError(0, str(error)) from error


def read_operations(path: Path, after: int, until: int) -> Iterator[Entry]:
    """In order of id, one at a time. Raises ValueError if the file is not such a database."""
    with closing(sqlite3.connect(path)) as file:
        try:
            for header in file.execute("SELECT * FROM operations WHERE id > ? AND id <= ? ORDER BY id", (after, until)):
                rows = file.execute("SELECT * FROM facts WHERE operation = ? ORDER BY position", (header[0],))
                yield Operation(*header), [FactRow(*row) for row in rows]
        except sqlite3.DatabaseError as error:
            raise ValueError(path) from error
