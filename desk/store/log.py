"""The append-only part of the ledger: operations and their facts."""

import hashlib
from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple, TypeVar, cast

from msgspec.structs import astuple, replace

from desk.base.refusal import Refusal
from desk.model.audit import Operation, Posted, Site
from desk.model.facts import Fact, encode
from desk.model.ids import COMPANY
from desk.model.registry import decode_fact
from desk.store.engine import Engine, Row, batches, marks
from desk.store.packing import PACKED_KINDS, pack, stored_fact, unpack
from desk.store.turnover import SUMMED_KINDS, Turnover

F = TypeVar("F", bound=Fact)

ORDER = "ORDER BY rank, operation, position"
_POSTED = "SELECT subject, kind, body, operation, posted FROM facts"
_SITE_COLUMNS = ", ".join(Site.__struct_fields__)
_OPERATION_COLUMNS = ", ".join(Operation.__struct_fields__)


class FactRow(NamedTuple):
    operation: int
    position: int
    rank: int
    posted: str
    subject: int
    kind: str
    ref: int | None
    tag: str | None
    once: str | None
    body: str


_FACT_COLUMNS = ", ".join(FactRow._fields)
_KIND = FactRow._fields.index("kind")
# Two ledgers, unaware of each other, may each add a fact that is allowed only once. The second to arrive is stored with
# this mark and its operation after its `once`, and read back without them, so its hash still holds.
_TWIN = "\x1f"


def _as_written(stored: Row) -> FactRow:
    row = FactRow._make((*stored[:-1], unpack(stored[_KIND], stored[-1])))
    return (
        row._replace(once=row.once.removesuffix(f"{_TWIN}{row.operation}")) if row.once and _TWIN in row.once else row
    )


def fact_rows(operation: Operation, facts: Sequence[tuple[int, Fact]]) -> list[FactRow]:
    number, rank, day = operation.id, operation.rank, operation.business_day
    return [
        FactRow(
            number,
            at,
            rank,
            day,
            subject,
            type(fact).__name__,
            fact.ref or None,
            fact.tag or None,
            fact.once,
            encode(fact),
        )
        for at, (subject, fact) in enumerate(facts)
    ]


def operation_hash(operation: Operation, rows: Sequence[FactRow]) -> str:
    """Covers the header, the hash before it and every column of every fact."""
    return hashlib.sha256(encode([astuple(replace(operation, hash="")), rows]).encode()).hexdigest()


def posted_from(rows: list[Row]) -> list[Posted[Fact]]:
    return [
        Posted(subject, stored_fact(kind, body), operation, date.fromisoformat(posted))
        for subject, kind, body, operation, posted in rows
    ]


class Log:
    def __init__(self, engine: Engine) -> None:
        self.engine = engine

    def site(self) -> Site:
        rows = self.engine.query(f"SELECT {_SITE_COLUMNS} FROM site")
        if not rows:
            raise Refusal("not_set_up", "The set-up of this ledger was not finished. Delete it and start again.")
        return Site(*rows[0])

    def add_site(self, site: Site) -> None:
        if self.engine.query("SELECT 1 FROM site"):
            raise Refusal("ledger_exists", "{path} already exists. Choose another name.", path=self.engine.location)
        values = astuple(site)
        self.engine.execute(f"INSERT INTO site ({_SITE_COLUMNS}) VALUES ({marks(values)})", values)

    def save_site(self, site: Site) -> None:
        self.engine.execute(f"UPDATE site SET {', '.join(f'{c} = ?' for c in Site.__struct_fields__)}", astuple(site))

    def append(self, operation: Operation, rows: Sequence[FactRow]) -> None:
        header = astuple(operation)
        self.engine.execute(f"INSERT INTO operations ({_OPERATION_COLUMNS}) VALUES ({marks(header)})", header)
        stored = [(*row[:-1], pack(row.kind, row.body)) if row.kind in PACKED_KINDS else row for row in rows]
        self.engine.execute_many(f"INSERT INTO facts ({_FACT_COLUMNS}) VALUES ({marks(FactRow._fields)})", stored)
        turnover = Turnover()
        for row in rows:
            if row.kind in SUMMED_KINDS and not self.engine.outdated:  # an upgrade sums an older ledger's
                turnover.add(row.posted, decode_fact(row.kind, row.body))
        turnover.save(self.engine)

    def append_received(self, operation: Operation, rows: Sequence[FactRow]) -> None:
        """Another ledger's operation, which no unique index may turn away."""
        taken = "SELECT 1 FROM facts WHERE kind = ? AND once = ?"
        self.append(
            operation,
            [
                row._replace(once=f"{row.once}{_TWIN}{row.operation}")
                if row.once is not None and self.engine.query(taken, (row.kind, row.once))
                else row
                for row in rows
            ],
        )

    def has_request(self, request: str) -> bool:
        return bool(self.engine.query("SELECT 1 FROM operations WHERE request = ?", (request,)))

    def has(self, kind: type[Fact]) -> bool:
        return bool(self.engine.query("SELECT 1 FROM facts WHERE kind = ? LIMIT 1", (kind.__name__,)))

    def operations(self, ids: Sequence[int]) -> dict[int, Operation]:
        return {
            row[0]: Operation(*row)
            for batch in batches(ids)
            for row in self.engine.query(
                f"SELECT {_OPERATION_COLUMNS} FROM operations WHERE id IN ({marks(batch)})", batch
            )
        }

    def operations_after(self, after: int = 0, until: int = 10**16) -> Iterator[tuple[Operation, list[FactRow]]]:
        """In order of id, which is each site's and epoch's own order."""
        headers = f"SELECT {_OPERATION_COLUMNS} FROM operations WHERE id > ? AND id <= ? ORDER BY id LIMIT 200"
        while page := self.engine.query(headers, (after, until)):
            for header in page:
                after = header[0]
                facts = f"SELECT {_FACT_COLUMNS} FROM facts WHERE operation = ? ORDER BY position"
                yield Operation(*header), [_as_written(row) for row in self.engine.query(facts, (after,))]

    def subjects(self) -> list[int]:
        return [subject for (subject,) in self.engine.query("SELECT DISTINCT subject FROM facts ORDER BY subject")]

    def rows_of(self, subject: int, from_rank: int = 0) -> list[FactRow]:
        sql = f"SELECT {_FACT_COLUMNS} FROM facts WHERE subject = ? AND rank >= ? {ORDER}"
        return [_as_written(row) for row in self.engine.query(sql, (subject, from_rank))]

    def company_facts(self, from_rank: int = 0) -> Iterator[tuple[FactRow, Fact]]:
        """A rank at a time: they grow with the years and the customers together."""
        ranks = "SELECT DISTINCT rank FROM facts WHERE subject = ? AND rank >= ? ORDER BY rank"
        sql = f"SELECT {_FACT_COLUMNS} FROM facts WHERE subject = ? AND rank = ? {ORDER}"
        for (rank,) in self.engine.query(ranks, (COMPANY, from_rank)):
            for row in map(_as_written, self.engine.query(sql, (COMPANY, rank))):
                yield row, stored_fact(row.kind, row.body)

    def history(self, subject: int) -> list[Posted[Fact]]:
        return posted_from(self.engine.query(f"{_POSTED} WHERE subject = ? {ORDER}", (subject,)))

    def by_ref(self, ref: int) -> list[Posted[Fact]]:
        return posted_from(self.engine.query(f"{_POSTED} WHERE ref = ? {ORDER}", (ref,)))

    def tagged(self, kind: type[F], tag: str) -> Iterator[Posted[F]]:
        return self._paged(kind, "tag = ?", (tag,))

    def posted_between(self, kind: type[F], first: date, last: date) -> Iterator[Posted[F]]:
        return self._paged(kind, "posted BETWEEN ? AND ?", (first.isoformat(), last.isoformat()))

    def _paged(self, kind: type[F], condition: str, values: tuple[str, ...]) -> Iterator[Posted[F]]:
        """Decodes a batch at a time, so that a month of bills is never in memory as objects all at once."""
        rows = self.engine.query(f"{_POSTED} WHERE kind = ? AND {condition} {ORDER}", (kind.__name__, *values))
        for batch in batches(rows):
            yield from cast("list[Posted[F]]", posted_from(list(batch)))
