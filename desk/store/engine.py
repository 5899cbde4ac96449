"""What a database must provide. Everything else in the store is plain SQL with `?` placeholders."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager
from typing import Any, Protocol

Row = tuple[Any, ...]
_BATCH = 500  # well inside every engine's limit on parameters


class Engine(Protocol):
    location: str
    version: int  # the ledger's format
    is_backup: bool

    @property
    def outdated(self) -> bool:
        """Whether it must be upgraded before use. Opening an engine changes nothing; making a `Desk` does."""

    def upgrading(self) -> AbstractContextManager[None]:
        """Like `writing`, with the right to change the schema, and `version` read again under the lock."""

    def migrate(self) -> None:
        """Inside `upgrading`."""

    def query(self, sql: str, parameters: Sequence[object] = ()) -> list[Row]: ...

    def query_json(self, sql: str, parameters: Sequence[object] = ()) -> list[Row]:
        """For text that goes straight to the JSON decoder: it may come as bytes, which saves two conversions."""

    def execute(self, sql: str, parameters: Sequence[object] = ()) -> None: ...

    def execute_many(self, sql: str, rows: Iterable[Sequence[object]]) -> None: ...

    def writing(self) -> AbstractContextManager[None]:
        """One transaction, holding the only right to write from its start. Database errors leave as refusals."""

    def reading(self) -> AbstractContextManager[None]:
        """One consistent view, which blocks no writer."""

    def index_search(self, rows: Sequence[tuple[int, str]]) -> None:
        """Takes note of each account's new search text."""

    def search(self, words: Sequence[str], limit: int) -> list[int]:
        """The lowest ids of the accounts whose search text contains every word."""

    def after_bulk_load(self) -> None:
        """Lets the planner know that the tables are no longer empty."""

    def faults(self) -> list[str]:
        """Damage to the database itself, and missing append-only triggers."""

    def change_mark(self) -> object:
        """Cheap, and different after any commit by another connection."""

    def rest(self) -> None:
        """When nobody is writing: brings the ledger's own file up to date, so that a copy of it alone lacks nothing."""

    def close(self) -> None: ...


def marks(values: Sequence[object]) -> str:
    return ", ".join("?" * len(values))


def batches(values: Sequence[Any], size: int = _BATCH) -> Iterator[Sequence[Any]]:
    return (values[start : start + size] for start in range(0, len(values), size))
