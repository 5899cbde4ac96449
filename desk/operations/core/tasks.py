"""Gives a line of the today list to one person."""

from desk.model.contacts import TaskOwner
from desk.model.facts import Record
from desk.operations.core.work import Work


def give_task(work: Work, subject: int, record: Record, owner: str) -> None:
    """For an operation that has just added the record."""
    if task := record.task():
        work.add(subject, TaskOwner(type(record).__name__, record.key, task.due, owner))
