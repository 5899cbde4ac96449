"""Joins the today list's tasks to their owners."""

from datetime import date

from desk.store.engine import Engine
from desk.store.office_queries import own_tasks
from desk.store.queries import TaskRow

_OWNED = (
    "FROM records o JOIN tasks ON tasks.subject = o.subject"
    " AND o.key = tasks.source || '/' || tasks.key || '/' || tasks.due WHERE o.kind = 'TaskOwner' AND o.tag > ''"
)


def owned_tasks(engine: Engine, until: date) -> dict[TaskRow, str]:
    """Every task of this office that is due and has an owner, the longest waiting first."""
    columns = ", ".join(f"tasks.{name}" for name in TaskRow._fields)
    rows = engine.query(
        f"SELECT {columns}, o.tag {_OWNED} AND tasks.due <= ? {own_tasks(engine)} ORDER BY tasks.due, tasks.subject, tasks.key",
        (until.isoformat(),),
    )
    return {
        TaskRow(subject, source, key, kind, date.fromisoformat(due), yen, note): owner
        for subject, source, key, kind, due, yen, note, owner in rows
    }
