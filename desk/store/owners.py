"""Joins the today list's tasks to their owners."""

from datetime import date

from desk.store.engine import Engine
from desk.store.queries import TaskRow

_OWNED = (
    "FROM records r JOIN tasks t ON t.subject = r.subject AND r.key = t.source || '/' || t.key || '/' || t.due"
    " WHERE r.kind = 'TaskOwner' AND r.tag > ''"
)


def owned_tasks(engine: Engine, until: date) -> dict[TaskRow, str]:
    """Every task due that has an owner, the longest waiting first."""
    columns = ", ".join(f"t.{name}" for name in TaskRow._fields)
    rows = engine.query(
        f"SELECT {columns}, r.tag {_OWNED} AND t.due <= ? ORDER BY t.due, t.subject, t.key", (until.isoformat(),)
    )
    return {
        TaskRow(subject, source, key, kind, date.fromisoformat(due), yen, note): owner
        for subject, source, key, kind, due, yen, note, owner in rows
    }
