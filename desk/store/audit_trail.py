"""Looks through the operations, for the audit trail."""

from collections.abc import Iterator, Sequence
from datetime import date

from desk.model.audit import Operation, Posted
from desk.model.facts import Fact
from desk.store.engine import Engine, marks
from desk.store.log import posted_from


def operations_between(engine: Engine, first: date, last: date, subjects: Sequence[int] = ()) -> Iterator[Operation]:
    """By business day, the latest first; with `subjects`, only those that added a fact to one of them."""
    about = f"AND id IN (SELECT operation FROM facts WHERE subject IN ({marks(subjects)}))" if subjects else ""
    rows = engine.query(
        f"SELECT {', '.join(Operation.__struct_fields__)} FROM operations"
        f" WHERE business_day BETWEEN ? AND ? {about} ORDER BY business_day DESC, at DESC, rank DESC, id DESC",
        (first.isoformat(), last.isoformat(), *subjects),
    )
    return (Operation(*row) for row in rows)


def subjects_of(engine: Engine, operation: int) -> list[int]:
    sql = "SELECT DISTINCT subject FROM facts WHERE operation = ? ORDER BY subject"
    return [subject for (subject,) in engine.query(sql, (operation,))]


def facts_of(engine: Engine, operation: int, subjects: Sequence[int], limit: int) -> list[Posted[Fact]]:
    about = f"AND subject IN ({marks(subjects)})" if subjects else ""
    sql = f"SELECT subject, kind, body, operation, posted FROM facts WHERE operation = ? {about} ORDER BY position"
    return posted_from(engine.query(f"{sql} LIMIT ?", (operation, *subjects, limit)))
