"""A compact backup: a SQLite file of the site row and the compressed log, from which all the rest is derived again."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

import msgspec
from msgspec.structs import astuple
from zstandard import ZstdCompressor, ZstdDecompressor, ZstdError

from desk.model.audit import Operation, Site
from desk.store.bundles import Entry
from desk.store.copies import BACKUP_ID, Steps
from desk.store.derived import Derived
from desk.store.engine import Engine, marks
from desk.store.log import FactRow, Log, operation_hash
from desk.store.migrations import MIGRATIONS, VERSION, newer_ledger
from desk.store.sqlite_errors import as_refusals, corrupt

_FACTS_A_BLOCK = 20_000
_LEVEL = 9


def is_compact(path: str) -> bool:
    with suppress(sqlite3.Error), closing(sqlite3.connect(path)) as file:
        return bool(file.execute("SELECT 1 FROM sqlite_schema WHERE name = 'compact_log'").fetchall())
    return False


def write_compact(engine: Engine, target: Path, progress: Steps) -> None:
    """Inside the engine's `reading`. The file is read back, and every operation's hash checked in it."""
    log, total = Log(engine), engine.query("SELECT COUNT(*) FROM operations")[0][0]
    with as_refusals(str(target)), closing(sqlite3.connect(target)) as file:
        file.executescript(
            f"""PRAGMA journal_mode = OFF; PRAGMA application_id = {BACKUP_ID}; PRAGMA user_version = {VERSION};
            CREATE TABLE site ({MIGRATIONS[0].tables["site"]}) STRICT;
            CREATE TABLE compact_log (block INTEGER PRIMARY KEY, data BLOB NOT NULL) STRICT;"""
        )
        site = astuple(log.site())
        file.execute(f"INSERT INTO site VALUES ({marks(site)})", site)
        for data in _blocks(log, engine.location, total, progress):
            file.execute("INSERT INTO compact_log (data) VALUES (?)", (data,))
        file.commit()
        checked = 0
        for checked, (operation, rows) in enumerate(_entries(file, engine.location), 1):
            progress(total + checked, 2 * total)
            if operation_hash(operation, rows) != operation.hash:
                raise corrupt(engine.location)
        if checked != total:
            raise corrupt(engine.location)


def format_of(path: str) -> int:
    with as_refusals(path), closing(sqlite3.connect(path)) as file:
        version: int = file.execute("PRAGMA user_version").fetchone()[0]
    if version > VERSION:
        raise newer_ledger(path)
    return version


def expand(path: str, engine: Engine, progress: Steps) -> None:
    """Into an empty ledger of the backup's format, inside its transaction. An upgrade derives an older one's tables."""
    log = Log(engine)
    with closing(sqlite3.connect(path)) as file:
        with as_refusals(path):
            sites = file.execute("SELECT * FROM site").fetchall()
        if len(sites) != 1:
            raise corrupt(path)
        log.add_site(Site(*sites[0]))
        for operation, rows in _entries(file, path):
            progress(0, 0)
            log.append_received(operation, rows)
    if not engine.outdated:
        Derived(engine).rebuild_all(progress)


def _blocks(log: Log, location: str, total: int, progress: Steps) -> Iterator[bytes]:
    """Facts go column by column and kind by kind, which puts like beside like for the compressor."""
    compressor = ZstdCompressor(_LEVEL, write_checksum=True)
    block, facts = list[Any](), 0
    with as_refusals(location):
        for done, (operation, rows) in enumerate(log.operations_after(), 1):
            progress(done, 2 * total)
            block.append((astuple(operation), list(zip(*sorted(rows, key=lambda row: row.kind), strict=True))))
            facts += len(rows)
            if facts >= _FACTS_A_BLOCK or done == total:
                yield compressor.compress(msgspec.json.encode(block))
                block, facts = [], 0


def _entries(file: sqlite3.Connection, path: str) -> Iterator[Entry]:
    try:
        with as_refusals(path):
            for (data,) in file.execute("SELECT data FROM compact_log ORDER BY block"):
                for header, columns in msgspec.json.decode(ZstdDecompressor().decompressobj().decompress(data)):
                    yield Operation(*header), sorted(map(FactRow._make, zip(*columns, strict=True)))
    except (ZstdError, msgspec.DecodeError):
        raise corrupt(path) from None
