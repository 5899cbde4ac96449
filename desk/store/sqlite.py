"""The local ledger file."""

import sqlite3
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from desk.model.language import tr
from desk.model.refusal import Refusal
from desk.store.engine import Row
from desk.store.migrations import MIGRATIONS, VERSION, Migration

if TYPE_CHECKING:
    from sqlite_utils import Database

IN_MEMORY = ":memory:"
APPLICATION_ID = 0x47617344  # "GasD"
_PATIENCE = 15.0  # seconds to wait for another writer
_GUARDED = ("update", "delete")


class SqliteEngine:
    def __init__(self, location: str, *, create: bool = False) -> None:
        self.location = location
        if not create and not Path(location).is_file():
            raise Refusal("no_ledger", "There is no ledger at {path}.", path=location)
        with self._errors():
            self.connection = sqlite3.connect(location, timeout=_PATIENCE, isolation_level=None)
            try:
                self._prepare(create)
            except BaseException:
                self.connection.close()
                raise

    def _prepare(self, create: bool) -> None:
        # Checked before anything is set, so that a file that is not ours is left exactly as it was.
        if not create and self._pragma("application_id") != APPLICATION_ID:
            raise _not_a_ledger(self.location)
        version = self._pragma("user_version")
        if version > VERSION:
            raise Refusal(
                "newer_ledger", "{path} was written by a newer Gas Desk. Update this program.", path=self.location
            )
        for setting in ("journal_mode = WAL", "synchronous = FULL", "foreign_keys = ON", "cache_size = -64000"):
            self.connection.execute(f"PRAGMA {setting}")
        if version < VERSION:
            self._migrate()

    def _pragma(self, name: str) -> int:
        return int(self.query(f"PRAGMA {name}")[0][0])

    def _migrate(self) -> None:
        from sqlite_utils import Database, Migrations  # slow to load, and needed once per version

        steps = Migrations("gas-desk")
        for version, migration in enumerate(MIGRATIONS, 1):
            steps(name=migration.name)(_step(migration, version))
        with self.writing():
            steps.apply(Database(self.connection, execute_plugins=False))

    def query(self, sql: str, parameters: Sequence[object] = ()) -> list[Row]:
        return self.connection.execute(sql, parameters).fetchall()

    def execute(self, sql: str, parameters: Sequence[object] = ()) -> None:
        self.connection.execute(sql, parameters)

    def execute_many(self, sql: str, rows: Iterable[Sequence[object]]) -> None:
        self.connection.executemany(sql, rows)

    def writing(self) -> AbstractContextManager[None]:
        return self._transaction("BEGIN IMMEDIATE")

    def reading(self) -> AbstractContextManager[None]:
        return self._transaction("BEGIN")

    @contextmanager
    def _transaction(self, begin: str) -> Iterator[None]:
        with self._errors():
            self.connection.execute(begin)
            try:
                yield
                self.connection.commit()
            finally:
                self.connection.rollback()

    @contextmanager
    def _errors(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            refusal = _refusal_for(getattr(error, "sqlite_errorcode", 0) & 0xFF, self.location)
            if refusal is None:
                raise
            raise refusal from error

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

    def faults(self) -> list[str]:
        faults = [text for (text,) in self.query("PRAGMA integrity_check") if text != "ok"]
        if self.query("PRAGMA foreign_key_check"):
            faults.append(tr("Some facts belong to no operation."))
        triggers = {name for (name,) in self.query("SELECT name FROM sqlite_schema WHERE type = 'trigger'")}
        wanted = {f"{table}_no_{verb}" for step in MIGRATIONS for table in step.append_only for verb in _GUARDED}
        return faults + [tr("The guard {name} has been removed.", name=name) for name in sorted(wanted - triggers)]

    def change_mark(self) -> object:
        with self._errors():
            return self._pragma("data_version")

    def close(self) -> None:
        self.connection.close()


def _grams(word: str) -> list[str]:
    """Three characters from every position. The short last ones let a prefix query find 林 or 佐藤 anywhere."""
    return [word[start : start + 3] for start in range(len(word))]


def _step(migration: Migration, version: int) -> Callable[["Database"], None]:
    statements = [f"CREATE TABLE {name} ({columns}) STRICT" for name, columns in migration.tables.items()]
    statements += migration.statements
    statements += [
        f"CREATE TRIGGER {table}_no_{verb} BEFORE {verb} ON {table} BEGIN SELECT RAISE(ABORT, 'append only'); END"
        for table in migration.append_only
        for verb in _GUARDED
    ]
    if version == 1:
        statements.append("CREATE VIRTUAL TABLE search USING fts5 (grams, tokenize = 'ascii', prefix = '1 2')")
    statements += [f"PRAGMA application_id = {APPLICATION_ID}", f"PRAGMA user_version = {version}"]

    def apply(database: "Database") -> None:
        for statement in statements:
            database.conn.execute(statement)

    return apply


def _not_a_ledger(path: str) -> Refusal:
    return Refusal("not_a_ledger", "{path} is not a Gas Desk ledger. It has been left as it is.", path=path)


def _refusal_for(code: int, path: str) -> Refusal | None:
    match code:
        case sqlite3.SQLITE_NOTADB:
            return _not_a_ledger(path)
        case sqlite3.SQLITE_BUSY | sqlite3.SQLITE_LOCKED:
            return Refusal("busy", "Another window or command is using the ledger. Nothing was saved; try again.")
        case sqlite3.SQLITE_FULL | sqlite3.SQLITE_IOERR:
            return Refusal(
                "disk_full",
                "The disk holding {path} is full or failing. Nothing was saved. Free some space and try again.",
                path=path,
            )
        case sqlite3.SQLITE_READONLY | sqlite3.SQLITE_CANTOPEN | sqlite3.SQLITE_PERM:
            return Refusal(
                "read_only",
                "{path} cannot be written. Allow writing to it and its folder, or move it to a folder that does.",
                path=path,
            )
        case sqlite3.SQLITE_CORRUPT:
            return Refusal("corrupt", "{path} is damaged. Keep the file, and restore the latest backup.", path=path)
    return None
