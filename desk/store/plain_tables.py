"""The file of an export: plain, related tables that any program can read. It is no ledger."""

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from desk.store.engine import Engine, Row, marks
from desk.store.sqlite_errors import as_refusals

_APPLICATION_ID = 0x47445831  # GDX1
_PAGE = 100  # premises


class Column(NamedTuple):
    name: str
    kind: type
    meaning: str
    refers_to: str = ""  # a table, whose first column is its key


class PlainTable(NamedTuple):
    name: str
    meaning: str
    columns: Sequence[Column]
    keyed: bool = False  # by its first column
    indexed: Sequence[str] = ()  # besides the columns that refer to other tables


class PlainFile:
    def __init__(self, connection: sqlite3.Connection, tables: Sequence[PlainTable]) -> None:
        from sqlite_utils import Database  # slow to load

        # Nobody sees the file until it is whole, so it needs no journal.
        connection.executescript(
            f"PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA application_id = {_APPLICATION_ID}"
        )
        self._database = Database(connection, execute_plugins=False)
        self._tables = {table.name: table for table in tables}
        self._counts = dict.fromkeys(self._tables, 0)
        self.waiting: dict[str, list[Row]] = {table.name: [] for table in tables}
        for table in tables:
            self._database.create_table(
                table.name,
                {column.name: column.kind for column in table.columns},
                pk=table.columns[0].name if table.keyed else None,
                foreign_keys=[
                    (table.name, column.name, column.refers_to, self._tables[column.refers_to].columns[0].name)
                    for column in table.columns
                    if column.refers_to
                ],
            )

    def write(self) -> None:
        # The rows are plain already, and `insert_all` would spend most of the export looking at each cell.
        for name, rows in self.waiting.items():
            self._database.conn.executemany(f'INSERT INTO "{name}" VALUES ({marks(self._tables[name].columns)})', rows)
            self._counts[name] += len(rows)
            rows.clear()

    def finish(self) -> dict[str, int]:
        """Returns how many rows each table has."""
        self.write()
        for name, table in self._tables.items():
            for column in (*(column.name for column in table.columns if column.refers_to), *table.indexed):
                self._database.table(name).create_index([column])
        self._database.conn.commit()
        return self._counts

    def rows(self, table: str) -> Iterator[Row]:
        yield from self._database.execute(f'SELECT * FROM "{table}"')


@contextmanager
def plain_file(path: Path, tables: Sequence[PlainTable], shown_as: Path) -> Iterator[PlainFile]:
    with as_refusals(str(shown_as)), closing(sqlite3.connect(path)) as connection:
        yield PlainFile(connection, tables)


def is_export(path: Path) -> bool:
    """A ledger in use is known by its log: reading it here would release this process's locks on it."""
    with suppress(OSError):
        if not Path(f"{path.resolve()}-wal").exists() and not path.resolve().name.endswith(("-wal", "-shm")):
            with path.open("rb") as file:
                return file.read(72)[68:] == _APPLICATION_ID.to_bytes(4, "big")
    return False


def accounts_by_premises(engine: Engine) -> Iterator[list[list[int]]]:
    """Pages of premises, each as the ids of its accounts."""
    after = -1
    page = f"SELECT MAX(premises) FROM (SELECT premises FROM accounts WHERE premises > ? ORDER BY 1 LIMIT {_PAGE}) page"
    while (last := engine.query(page, (after,))[0][0]) is not None:
        places: dict[int, list[int]] = {}
        for premises, account in engine.query(
            "SELECT premises, id FROM accounts WHERE premises > ? AND premises <= ? ORDER BY 1, 2", (after, last)
        ):
            places.setdefault(premises, []).append(account)
        yield list(places.values())
        after = last


def count_accounts(engine: Engine) -> int:
    return int(engine.query("SELECT COUNT(*) FROM accounts")[0][0])


def count_bills(engine: Engine) -> int:
    return int(engine.query("SELECT COUNT(*) FROM sales WHERE undone = 0")[0][0])


def later_holders_of_a_number(engine: Engine) -> list[int]:
    """Two offices may each have brought in the same customer number before they heard of each other."""
    earlier = "SELECT 1 FROM accounts other WHERE other.number = a.number AND other.id < a.id"
    return [account for (account,) in engine.query(f"SELECT id FROM accounts a WHERE EXISTS ({earlier})")]
