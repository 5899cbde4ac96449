"""Opens or makes the database that a location names."""

from contextlib import closing
from pathlib import Path

from desk.base.refusal import Refusal
from desk.store.copies import is_unfinished
from desk.store.engine import Engine
from desk.store.server_address import is_server, needs_driver, without_password
from desk.store.sqlite import IN_MEMORY, SqliteEngine
from desk.store.sqlite_errors import read_only


def open_engine(location: str) -> Engine:
    return _server_engine(location, create=False) if is_server(location) else SqliteEngine(location)


def create_engine(location: str) -> Engine:
    """An empty database with the current schema. Nothing that exists is ever overwritten."""
    require_vacant(location)
    if is_server(location):
        return _server_engine(location, create=True)
    if location != IN_MEMORY:
        try:
            Path(location).parent.mkdir(parents=True, exist_ok=True)
        except OSError:
            raise Refusal("read_only", "The folder for {path} cannot be made.", path=location) from None
    return SqliteEngine(location, create=True)


def require_vacant(location: str) -> None:
    if location != IN_MEMORY and ledger_exists(location):
        raise Refusal("ledger_exists", "{path} already exists. Choose another name.", path=shown_location(location))


def ledger_exists(location: str) -> bool:
    if is_server(location):
        return _server_has_ledger(location)
    path = Path(location)
    try:
        return path.exists() and path.stat().st_size > 0 and not is_unfinished(location)
    except OSError:
        raise read_only(location) from None


def is_file_ledger(location: str) -> bool:
    """As against one in memory or on a database server."""
    return location != IN_MEMORY and not is_server(location)


def shown_location(location: str) -> str:
    """Fit for a message or a settings file."""
    return without_password(location) if is_server(location) else location


def _server_engine(location: str, *, create: bool) -> Engine:
    with needs_driver():
        from desk.store.postgres import PostgresEngine

    return PostgresEngine(without_password(location), create=create)


def _server_has_ledger(location: str) -> bool:
    """Empty tables, as an interrupted set-up or move leaves them, are no ledger yet."""
    try:
        with closing(open_engine(location)) as engine, engine.reading():
            return bool(engine.query("SELECT 1 FROM site"))
    except Refusal as refusal:
        if refusal.code == "no_ledger":
            return False
        raise
