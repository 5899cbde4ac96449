"""The local ledger file."""

import os
import sqlite3
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, closing, contextmanager, suppress
from typing import TYPE_CHECKING

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.store.compact import expand, is_compact
from desk.store.copies import APPLICATION_ID, BACKUP_ID, mend_companions
from desk.store.engine import Row
from desk.store.migrations import MIGRATIONS, VERSION, Migration, newer_ledger
from desk.store.sqlite_errors import as_refusals, not_a_ledger

if TYPE_CHECKING:
    from sqlite_utils import Database

IN_MEMORY = ":memory:"
_PATIENCE = 15.0  # seconds to wait for another writer
_KNOCK_EVERY = 0.002
_OLDEST_SQLITE = (3, 37)  # for STRICT tables
_LONGEST_LOG = 16 * 2**20  # bytes of write-ahead log before a checkpoint
_SETTINGS = (
    "journal_mode = WAL",
    "synchronous = FULL",
    "foreign_keys = ON",
    "cache_size = -64000",
    "wal_autocheckpoint = 0",  # see `rest`
    f"journal_size_limit = {_LONGEST_LOG}",
)
_GUARDED = ("update", "delete")
# The first release looks at the format only as it opens a ledger. A window of it that is open during the upgrade lacks
# this function, so a trigger that calls it stops that window's next write, and the error names it.
_FENCE = "this_ledger_needs_a_newer_gas_desk"


class SqliteEngine:
    def __init__(self, location: str, *, create: bool = False, version: int = 0) -> None:
        """`version` makes the file in an earlier format."""
        self.location = location
        self._rested: tuple[int, int] | None = None
        if not create and not os.path.isfile(location):  # noqa: PTH113 (Path raises in a folder closed to us)
            raise Refusal("no_ledger", "There is no ledger at {path}.", path=location)
        if sqlite3.sqlite_version_info < _OLDEST_SQLITE:
            raise Refusal(
                "old_sqlite",
                "This Python has SQLite {version}, and Gas Desk needs 3.37 or later. Install a newer Python. The ledger has not been touched.",
                version=sqlite3.sqlite_version,
            )
        mend_companions(location)
        with as_refusals(self.location):
            self.connection = sqlite3.connect(location, timeout=_PATIENCE, isolation_level=None)
            try:
                self._prepare(create, version)
            except BaseException:
                self.connection.close()
                raise

    def _prepare(self, create: bool, version: int) -> None:
        # Checked before anything is set, so that a file that is not ours is left exactly as it was.
        kind = self._pragma("application_id")
        self.is_backup = kind == BACKUP_ID
        if not create and kind not in (APPLICATION_ID, BACKUP_ID):
            raise not_a_ledger(self.location)
        self._read_version()
        compact = self.is_backup and is_compact(self.location)
        if compact or (self.is_backup and self.outdated):
            self._turn_to_a_copy(compact)
        self.connection.create_function(_FENCE, 0, lambda: None)
        if compact:
            with self._transaction(self._take_write_lock):
                self.migrate(self.version)
                expand(self.location, self, lambda done, total: None)
        if self.is_backup:
            return
        for setting in _SETTINGS:
            self.connection.execute(f"PRAGMA {setting}")
        if create and self.outdated:
            with self.upgrading():
                self.migrate(version)

    def _turn_to_a_copy(self, empty: bool) -> None:
        """An older or compact backup is read through a temporary copy, so that the file stays as it is."""
        with closing(self.connection) as backup:
            self.connection = sqlite3.connect("", isolation_level=None)
            if not empty:
                backup.backup(self.connection)

    def _read_version(self) -> None:
        self.version = self._pragma("user_version")
        if self.version > VERSION:
            raise newer_ledger(self.location)

    @property
    def outdated(self) -> bool:
        return self.version < VERSION

    def _only_a_backup(self) -> Refusal:
        # Working on in a backup would give out the numbers that the ledger has used since.
        return Refusal("is_backup", "{path} is a backup. Restore it to work with it.", path=self.location)

    def _pragma(self, name: str) -> int:
        return int(self.query(f"PRAGMA {name}")[0][0])

    def migrate(self, until: int = 0) -> None:
        from sqlite_utils import Database, Migrations  # slow to load, and needed once per version

        steps = Migrations("gas-desk")
        for version, migration in enumerate(MIGRATIONS[: until or VERSION], 1):
            steps(name=migration.name)(_step(migration, version))
        steps.apply(Database(self.connection, execute_plugins=False))
        self._read_version()

    def tables(self) -> dict[str, tuple[tuple[str, ...], int]]:
        """This file's own columns, and how many of the first make each table's key."""
        names = (name for migration in MIGRATIONS for name in migration.tables)
        found = {
            name: self.query("SELECT name, pk FROM pragma_table_info(?) ORDER BY pk = 0, pk", (name,)) for name in names
        }
        return {
            name: (tuple(column for column, _ in columns), max(1, *(key for _, key in columns)))
            for name, columns in found.items()
            if columns
        }

    def query(self, sql: str, parameters: Sequence[object] = ()) -> list[Row]:
        return self.connection.execute(sql, parameters).fetchall()

    def query_json(self, sql: str, parameters: Sequence[object] = ()) -> list[Row]:
        self.connection.text_factory = bytes
        try:
            return self.query(sql, parameters)
        finally:
            self.connection.text_factory = str

    def execute(self, sql: str, parameters: Sequence[object] = ()) -> None:
        self.connection.execute(sql, parameters)

    def execute_many(self, sql: str, rows: Iterable[Sequence[object]]) -> None:
        self.connection.executemany(sql, rows)

    def writing(self) -> AbstractContextManager[None]:
        if self.is_backup:
            raise self._only_a_backup()
        return self.upgrading()

    @contextmanager
    def upgrading(self) -> Iterator[None]:
        with self._transaction(self._take_write_lock):
            self._read_version()  # another window may have upgraded the ledger since this one opened
            yield
        if (mark := self._log_mark()) and mark[0] > _LONGEST_LOG:
            self.rest()

    def rest(self) -> None:
        """A checkpoint, made while this connection keeps all writers out.

        Up to 3.51.2, SQLite can lose pages when one connection commits as another starts a checkpoint (the WAL-reset
        bug), so none is left to start by itself. One that fails loses nothing, and the next makes up for it.
        """
        if self.is_backup or self.connection.in_transaction or self._log_mark() in (None, self._rested):
            return
        with (
            suppress(Refusal, sqlite3.Error),
            self._transaction(lambda: self._take_write_lock(patience=0)),
            closing(sqlite3.connect(self.location, timeout=0)) as other,
        ):
            _, pages, moved = other.execute("PRAGMA wal_checkpoint(PASSIVE)").fetchone()
            self._rested = self._log_mark() if pages == moved else None

    def _log_mark(self) -> tuple[int, int] | None:
        """The size and time of the write-ahead log."""
        try:
            log = os.stat(f"{self.location}-wal")  # noqa: PTH116
        except OSError:
            return None
        return log.st_size, log.st_mtime_ns

    def reading(self) -> AbstractContextManager[None]:
        return self._transaction(lambda: self.execute("BEGIN"))

    def _take_write_lock(self, patience: float | None = None) -> None:
        """SQLite's own waiting slows to a try every 100 ms, and would miss the short gaps in a bill run."""
        give_up = time.monotonic() + (_PATIENCE if patience is None else patience)
        self.execute("PRAGMA busy_timeout = 0")
        try:
            while True:
                try:
                    return self.execute("BEGIN IMMEDIATE")
                except sqlite3.OperationalError as error:
                    if error.sqlite_errorcode & 0xFF != sqlite3.SQLITE_BUSY or time.monotonic() > give_up:
                        raise
                    time.sleep(_KNOCK_EVERY)
        finally:
            self.execute(f"PRAGMA busy_timeout = {_PATIENCE * 1000:.0f}")

    @contextmanager
    def _transaction(self, begin: Callable[[], None]) -> Iterator[None]:
        with as_refusals(self.location):
            begin()
            try:
                yield
                self.connection.commit()
            finally:
                self.connection.rollback()

    def index_search(self, rows: Sequence[tuple[int, str]]) -> None:
        self.execute_many("DELETE FROM search WHERE rowid = ?", [(account,) for account, _ in rows])
        self.execute_many(
            "INSERT INTO search (rowid, grams) VALUES (?, ?)",
            [(account, " ".join(gram for word in text.split() for gram in _grams(word))) for account, text in rows],
        )

    def search(self, words: Sequence[str], limit: int) -> list[int]:
        # Words hold letters and digits only, so none can be read as query syntax.
        match = " ".join(f'"{" ".join(_grams(word)[:-2])}"' if len(word) > 2 else f'"{word}"*' for word in words)
        rows = self.query("SELECT rowid FROM search WHERE search MATCH ? ORDER BY rowid LIMIT ?", (match, limit))
        return [account for (account,) in rows]

    def after_bulk_load(self) -> None:
        """SQLite chooses the right indexes here without statistics."""

    def faults(self) -> list[str]:
        faults = [text for (text,) in self.query("PRAGMA integrity_check") if text != "ok"]
        if self.query("PRAGMA foreign_key_check"):
            faults.append(tr("Some facts belong to no operation."))
        triggers = {name for (name,) in self.query("SELECT name FROM sqlite_schema WHERE type = 'trigger'")}
        wanted = {f"{table}_no_{verb}" for step in MIGRATIONS for table in step.append_only for verb in _GUARDED}
        return faults + [tr("The guard {name} has been removed.", name=name) for name in sorted(wanted - triggers)]

    def change_mark(self) -> object:
        with as_refusals(self.location):
            return self._pragma("data_version")

    def close(self) -> None:
        self.connection.close()


def _grams(word: str) -> list[str]:
    """Three characters from every position. The short last ones let a prefix query find 林 or 佐藤 anywhere."""
    return [word[start : start + 3] for start in range(len(word))]


def _step(migration: Migration, version: int) -> Callable[["Database"], None]:
    statements = [
        f"CREATE TABLE {name} ({columns}) STRICT{', WITHOUT ROWID' if name in migration.clustered else ''}"
        for name, columns in migration.tables.items()
    ]
    statements += [*migration.added_columns(), *migration.statements]
    statements += [
        f"CREATE TRIGGER {table}_no_{verb} BEFORE {verb} ON {table} BEGIN SELECT RAISE(ABORT, 'append only'); END"
        for table in migration.append_only
        for verb in _GUARDED
    ]
    if version == 1:
        statements.append("CREATE VIRTUAL TABLE search USING fts5 (grams, tokenize = 'ascii', prefix = '1 2')")
    if version == 2:
        statements.append(f"CREATE TRIGGER operations_fence BEFORE INSERT ON operations BEGIN SELECT {_FENCE}(); END")
    statements += [f"PRAGMA application_id = {APPLICATION_ID}", f"PRAGMA user_version = {version}"]

    def apply(database: "Database") -> None:
        for statement in statements:
            database.conn.execute(statement)

    return apply
