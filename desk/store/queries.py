"""Reads the derived tables."""

from collections.abc import Container, Sequence
from datetime import date
from typing import NamedTuple, TypeVar, cast

import msgspec

from desk.model.audit import Posted
from desk.model.facts import Record
from desk.rules.account import Account
from desk.store.derived import Listing
from desk.store.engine import Engine, batches, marks
from desk.store.log import ORDER, posted_from
from desk.store.office_queries import own_tasks

R = TypeVar("R", bound=Record)

_decode_account = msgspec.json.Decoder(Account).decode
_LISTING = f"SELECT {', '.join(Listing._fields)} FROM accounts"
_RECORDS = "SELECT subject, kind, body, operation, posted FROM records"


class TaskRow(NamedTuple):
    subject: int
    source: str  # the class of the record that it comes from, or blank for the account's own state
    key: str
    kind: str
    due: date
    yen: int
    note: str


class TaskCount(NamedTuple):
    kind: str
    tasks: int
    yen: int


class Queries:
    def __init__(self, engine: Engine) -> None:
        self.engine = engine

    def accounts(self, ids: Sequence[int]) -> list[Account]:
        return [
            _decode_account(state)
            for batch in batches(ids)
            for (state,) in self.engine.query_json(f"SELECT state FROM states WHERE id IN ({marks(batch)})", batch)
        ]

    def listings(self, ids: Sequence[int]) -> dict[int, Listing]:
        return {
            row[0]: Listing(*row)
            for batch in batches(ids)
            for row in self.engine.query(f"{_LISTING} WHERE id IN ({marks(batch)})", batch)
        }

    def listings_where(self, **equal: object) -> list[Listing]:
        """By any columns of `Listing`; with none, every account."""
        return [
            Listing(*row) for row in self.engine.query(f"{_LISTING} {_where(equal)} ORDER BY id", [*equal.values()])
        ]

    def ids_where(self, **equal: object) -> list[int]:
        rows = self.engine.query(f"SELECT id FROM accounts {_where(equal)} ORDER BY id", [*equal.values()])
        return [account for (account,) in rows]

    def balances(self, ids: Sequence[int]) -> dict[int, int]:
        return {
            account: balance
            for batch in batches(ids)
            for account, balance in self.engine.query(
                f"SELECT id, balance FROM states WHERE id IN ({marks(batch)})", batch
            )
        }

    def has_accounts(self, more_than: int = 0) -> bool:
        return bool(self.engine.query("SELECT 1 FROM accounts LIMIT 1 OFFSET ?", (more_than,)))

    def search(self, words: Sequence[str], limit: int) -> list[int]:
        return self.engine.search(words, limit) if words else []

    def record(self, kind: type[R], subject: int, key: str) -> R | None:
        found = self._records(kind, "AND subject = ? AND key = ?", subject, key)
        return found[0].fact if found else None

    def records_of(self, kind: type[R], subject: int) -> list[R]:
        """In the order in which they were last saved."""
        return [posted.fact for posted in self._records(kind, "AND subject = ?", subject)]

    def records(self, kind: type[R], tag: str | None = None) -> list[Posted[R]]:
        """Across all subjects."""
        return self._records(kind, "") if tag is None else self._records(kind, "AND tag = ?", tag)

    def _records(self, kind: type[R], condition: str, *values: object) -> list[Posted[R]]:
        rows = self.engine.query(f"{_RECORDS} WHERE kind = ? {condition} {ORDER}", (kind.__name__, *values))
        return cast("list[Posted[R]]", posted_from(rows))

    def task_counts(self, until: date, only: Container[str] | None = None) -> list[TaskCount]:
        """This office's. Steps through the index kind by kind, so that tasks not yet due cost nothing."""
        counts, kind, own = [], "", own_tasks(self.engine)
        while kind := self.engine.query("SELECT MIN(kind) FROM tasks WHERE kind > ?", (kind,))[0][0]:
            if only is not None and kind not in only:
                continue
            sql = f"SELECT COUNT(*), CAST(SUM(yen) AS BIGINT) FROM tasks WHERE kind = ? AND due <= ? {own}"
            tasks, yen = self.engine.query(sql, (kind, until.isoformat()))[0]
            if tasks:
                counts.append(TaskCount(kind, tasks, yen))
        return counts

    def tasks(self, kind: str, until: date = date.max, limit: int = 10**9, after: date | None = None) -> list[TaskRow]:
        """This office's."""
        condition = f"kind = ? AND due > ? AND due <= ? {own_tasks(self.engine)} ORDER BY due, subject, yen LIMIT ?"
        return self._tasks(condition, kind, after.isoformat() if after else "", until.isoformat(), limit)

    def tasks_of(self, subject: int) -> list[TaskRow]:
        return self._tasks("subject = ? ORDER BY due, kind", subject)

    def _tasks(self, condition: str, *values: object) -> list[TaskRow]:
        rows = self.engine.query(f"SELECT {', '.join(TaskRow._fields)} FROM tasks WHERE {condition}", values)
        return [
            TaskRow(subject, source, key, kind, date.fromisoformat(due), yen, note)
            for subject, source, key, kind, due, yen, note in rows
        ]


def _where(equal: dict[str, object]) -> str:
    if not equal.keys() <= set(Listing._fields):
        raise KeyError(equal)
    return "WHERE " + " AND ".join(f"{column} = ?" for column in equal) if equal else ""
