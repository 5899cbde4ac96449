"""Opens or makes the database that a location names."""

from pathlib import Path

from desk.model.refusal import Refusal
from desk.store.engine import Engine
from desk.store.sqlite import IN_MEMORY, SqliteEngine
from desk.store.sqlite_errors import read_only


def open_engine(location: str) -> Engine:
    return SqliteEngine(location)


def create_engine(location: str) -> Engine:
    """An empty database with the current schema. Nothing that exists is ever overwritten."""
    if location != IN_MEMORY:
        if ledger_exists(location):
            raise Refusal("ledger_exists", "{path} already exists. Choose another name.", path=location)
        try:
            Path(location).parent.mkdir(parents=True, exist_ok=True)
        except OSError:
            raise Refusal("read_only", "The folder for {path} cannot be made.", path=location) from None
    return SqliteEngine(location, create=True)


def ledger_exists(location: str) -> bool:
    path = Path(location)
    try:
        return path.exists() and path.stat().st_size > 0
    except OSError:
        raise read_only(location) from None


def is_file_ledger(location: str) -> bool:
    """As against one in memory or on a database server."""
    return location != IN_MEMORY and "://" not in location
