"""The same ledger on a PostgreSQL server, for an office with several counters."""

import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from functools import cache

import psycopg
from psycopg import errors
from psycopg.conninfo import conninfo_to_dict

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.store.engine import Row
from desk.store.migrations import MIGRATIONS, VERSION, Migration, newer_ledger
from desk.store.server_address import bad_address, password_for

# A dead server is noticed in seconds; the address may say otherwise.
_DEFAULTS = {"connect_timeout": "4", "tcp_user_timeout": "8000", "keepalives_idle": "5", "keepalives_interval": "2"}
_REST = 15.0  # seconds for which a server that was slow to fail is not asked again just to refresh a screen
_LOCK = "SELECT pg_advisory_xact_lock(hashtext('gas-desk ' || current_schema()))"
_APPEND_ONLY = "CREATE FUNCTION append_only() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'append only'; END $$"


class PostgresEngine:
    is_backup = False

    def __init__(self, location: str, *, create: bool = False) -> None:
        """`location` holds no password."""
        self.location = location
        self._connection: psycopg.Connection[Row] | None = None
        self._resting: tuple[float, Refusal] | None = None
        try:
            self._prepare(create)
        except BaseException:
            self.close()
            raise

    def _prepare(self, create: bool) -> None:
        with self._errors():
            self.version = self._version()
        if not self.version and not create:
            raise Refusal("no_ledger", "There is no ledger at {path}.", path=self.location)
        self._require_not_newer(self.version)
        if create and self.outdated:
            with self.upgrading():
                self.migrate()

    @property
    def outdated(self) -> bool:
        return self.version < VERSION

    @contextmanager
    def upgrading(self) -> Iterator[None]:
        with self._transaction(f"BEGIN ISOLATION LEVEL READ COMMITTED; {_LOCK}"):
            self.version = self._version()
            self._require_not_newer(self.version)
            if self.version and self.outdated:
                # A counter's role is turned away here, before the whole ledger is copied to its computer.
                self.execute("LOCK TABLE ledger_version IN SHARE MODE")
            yield

    def migrate(self) -> None:
        for number, migration in enumerate(MIGRATIONS[self.version :], self.version + 1):
            for statement in _statements(migration, number):
                self.connection.execute(statement.encode())
            for table in migration.tables if self.version else ():
                self._grant_like(table, "facts" if table in migration.append_only else "records")
        self.version = VERSION

    def _grant_like(self, table: str, model: str) -> None:
        """So that the counters' role goes on working after an upgrade."""
        rights = self.query(
            "SELECT privilege_type, CASE grantee WHEN 0 THEN 'PUBLIC' ELSE CAST(CAST(grantee AS regrole) AS text) END"
            " FROM pg_class, aclexplode(relacl) WHERE oid = to_regclass(?)",
            [model],
        )
        for right, role in rights:
            self.connection.execute(f"GRANT {right} ON {table} TO {role}".encode())

    @property
    def connection(self) -> psycopg.Connection[Row]:
        if self._connection is None:
            try:
                settings = _DEFAULTS | conninfo_to_dict(self.location, password=password_for(self.location))
            except psycopg.ProgrammingError:
                raise bad_address() from None
            started = time.monotonic()
            try:
                self._connection = psycopg.connect(**settings, autocommit=True, client_encoding="utf8")  # type: ignore[arg-type]
            except psycopg.OperationalError as error:
                refusal = _unreachable(error)
                self._resting = (time.monotonic() + _REST, refusal) if time.monotonic() - started > 1 else None
                raise refusal from None
            self._resting = None
            self._connection.execute("SET lock_timeout = '15s'; SET jit = off")
        return self._connection

    def _version(self) -> int:
        if not self.query("SELECT to_regclass('ledger_version')")[0][0]:
            return 0
        return int(self.query("SELECT MAX(version) FROM ledger_version")[0][0])

    def _require_not_newer(self, version: int) -> None:
        if version > VERSION:
            raise newer_ledger(self.location)

    def query(self, sql: str, parameters: Sequence[object] = ()) -> list[Row]:
        # PostgreSQL's text cannot hold NUL, so a value with one matches nothing.
        values = [value.replace("\0", "\ufffd") if isinstance(value, str) else value for value in parameters]
        return self.connection.execute(_native(sql), values, prepare=False).fetchall()

    def query_json(self, sql: str, parameters: Sequence[object] = ()) -> list[Row]:
        return self.query(sql, parameters)

    def execute(self, sql: str, parameters: Sequence[object] = ()) -> None:
        self.connection.execute(_native(sql), parameters)

    def execute_many(self, sql: str, rows: Iterable[Sequence[object]]) -> None:
        with self.connection.cursor() as cursor:
            cursor.executemany(_native(sql), rows)

    @contextmanager
    def writing(self) -> Iterator[None]:
        # Each statement sees all that was committed before it, so what is read after the lock is current.
        with self._transaction(f"BEGIN ISOLATION LEVEL READ COMMITTED; {_LOCK}"):
            # Another counter may have upgraded the ledger since this window opened.
            self._require_not_newer(self.query("SELECT MAX(version) FROM ledger_version")[0][0])
            yield

    def reading(self) -> AbstractContextManager[None]:
        self._require_not_resting()
        return self._transaction("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY")

    def _require_not_resting(self) -> None:
        if self._resting and time.monotonic() < self._resting[0]:
            raise self._resting[1].with_traceback(None)

    @contextmanager
    def _transaction(self, begin: str) -> Iterator[None]:
        with self._errors():
            try:
                self._begin(begin.encode())
                yield
                self.connection.commit()
            finally:
                if self._connection and not self._connection.closed:
                    self._connection.rollback()

    def _begin(self, begin: bytes) -> None:
        try:
            self.connection.execute(begin)
        except psycopg.OperationalError:
            if not self.connection.closed:
                raise
            # The server went away while this connection was idle. Nothing was under way, so simply connect again.
            self.close()
            self.connection.execute(begin)

    @contextmanager
    def _errors(self) -> Iterator[None]:
        try:
            yield
        except errors.LockNotAvailable:
            raise Refusal(
                "busy", "Another window or command is using the ledger. Nothing was saved; try again."
            ) from None
        except errors.InsufficientPrivilege:
            raise Refusal(
                "not_allowed",
                "This database role lacks a right that it needs. Setting up or upgrading a ledger takes its owner's role.",
            ) from None
        except errors.InvalidSchemaName:
            raise Refusal("no_ledger", "There is no ledger at {path}.", path=self.location) from None
        except errors.DiskFull:
            raise Refusal("disk_full", "The server's disk is full. Nothing was saved.") from None
        except (psycopg.OperationalError, psycopg.InterfaceError) as error:
            self.close()
            raise _unreachable(error) from None

    def index_search(self, rows: Sequence[tuple[int, str]]) -> None:
        """The accounts table's own search column is scanned, so there is nothing to keep up."""

    def search(self, words: Sequence[str], limit: int) -> list[int]:
        contains = " AND ".join("strpos(search, ?) > 0" for _ in words)
        return [
            found
            for (found,) in self.query(f"SELECT id FROM accounts WHERE {contains} ORDER BY id LIMIT ?", [*words, limit])
        ]

    def after_bulk_load(self) -> None:
        self.execute(f"ANALYZE {', '.join(table for migration in MIGRATIONS for table in migration.tables)}")

    def faults(self) -> list[str]:
        guarded = (
            "SELECT 1 FROM pg_trigger WHERE tgrelid = to_regclass(?) AND tgname = 'append_only' AND tgenabled <> 'D'"
        )
        tables = (table for migration in MIGRATIONS for table in migration.append_only)
        return [
            tr("The guard {name} has been removed.", name=table) for table in tables if not self.query(guarded, [table])
        ]

    def rest(self) -> None:
        """The server looks after its own files."""

    def change_mark(self) -> object:
        with self.reading():
            return self.query("SELECT CAST(xmin AS text) FROM site")

    def close(self) -> None:
        if self._connection:
            self._connection.close()
            self._connection = None


@cache
def _native(sql: str) -> bytes:
    return sql.replace("%", "%%").replace("?", "%s").encode()


def _typed(columns: str) -> str:
    """Byte order, as in SQLite, so that lists come out alike on both."""
    return columns.replace("INTEGER", "BIGINT").replace("TEXT", 'TEXT COLLATE "C"')


def _statements(migration: Migration, version: int) -> Iterator[str]:
    if version == 1:
        yield from ("CREATE TABLE ledger_version (version INTEGER PRIMARY KEY)", _APPEND_ONLY)
    for name, columns in migration.tables.items():
        yield f"CREATE TABLE {name} ({_typed(columns)})"
    yield from map(_typed, migration.added_columns())
    yield from migration.statements
    for table in migration.append_only:
        yield f"CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} EXECUTE FUNCTION append_only()"
    yield f"INSERT INTO ledger_version VALUES ({version})"


def _unreachable(error: psycopg.Error) -> Refusal:
    return Refusal(
        "no_connection",
        "There is no connection to the server. What you typed is kept: save it again once the connection is back, "
        "and it will not be entered twice. ({cause})",
        cause=str(error).strip().partition("\n")[0],
    )
