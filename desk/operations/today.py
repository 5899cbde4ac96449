"""The today list."""

from dataclasses import dataclass

from desk.operations.work import Work
from desk.store.derived import Listing
from desk.store.queries import TaskCount, TaskRow

MOST_SHOWN = 500


@dataclass(frozen=True)
class Due:
    task: TaskRow
    account: Listing | None  # None for a task of the whole company


def due_counts(work: Work) -> list[TaskCount]:
    return work.queries.task_counts(work.today)


def due_tasks(work: Work, kind: str) -> list[Due]:
    """The longest waiting first."""
    tasks = work.queries.tasks(kind, work.today, MOST_SHOWN)
    listings = work.queries.listings([task.subject for task in tasks])
    return [Due(task, listings.get(task.subject)) for task in tasks]
