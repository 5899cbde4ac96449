"""Copies and compares whole ledgers, table by table, between any two engines."""

from collections.abc import Callable, Iterator
from itertools import zip_longest

from desk.model.audit import Operation, Site
from desk.store.derived import COLUMNS, KEY_LENGTH
from desk.store.engine import Engine, Row, marks
from desk.store.log import FactRow
from desk.store.turnover import TURNOVER_COLUMNS

_PAGE = 2000
# Each table's columns, and how many of the first make its key. Operations come before the facts that refer to them.
Tables = dict[str, tuple[tuple[str, ...], int]]
TABLES: Tables = {
    "site": (Site.__struct_fields__, 1),
    "operations": (Operation.__struct_fields__, 1),
    "facts": (FactRow._fields, 2),
    "turnover": (TURNOVER_COLUMNS, 1),
    **{table: (columns, KEY_LENGTH[table]) for table, columns in COLUMNS.items()},
}


def copy_tables(source: Engine, target: Engine, progress: Callable[[int, int], None], tables: Tables = TABLES) -> None:
    """Inside a transaction on each."""
    total, done = sum(source.query(f"SELECT COUNT(*) FROM {table}")[0][0] for table in tables), 0
    for table, (columns, _) in tables.items():
        for page in _pages(source, table, tables):
            progress(done, total)
            target.execute_many(f"INSERT INTO {table} ({', '.join(columns)}) VALUES ({marks(columns)})", page)
            if table == "accounts":
                target.index_search([(row[0], row[columns.index("search")]) for row in page])
            done += len(page)
    target.after_bulk_load()


def differing_tables(one: Engine, other: Engine) -> list[str]:
    return [table for table in TABLES if any(a != b for a, b in zip_longest(_pages(one, table), _pages(other, table)))]


def _pages(engine: Engine, table: str, tables: Tables = TABLES) -> Iterator[list[Row]]:
    columns, length = tables[table]
    key, select = ", ".join(columns[:length]), f"SELECT {', '.join(columns)} FROM {table}"
    page = engine.query(f"{select} ORDER BY {key} LIMIT {_PAGE}")
    while page:
        yield page
        last = page[-1][:length]
        page = engine.query(f"{select} WHERE ({key}) > ({marks(last)}) ORDER BY {key} LIMIT {_PAGE}", last)
