"""Sorts the kinds of task by urgency, and keeps the counts at the side of the window up to date."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from desk.operations.office.today import due_counts
from desk.store.queries import TaskCount
from desk.ui.shell.arrangement import ALSO_TODAY, BACK_OFFICE, COUNTED, URGENCIES
from desk.ui.shell.chore import Chore
from desk.ui.shell.feature import Shell, TaskKind, task_kinds

_RECOUNT_EVERY = 15_000  # ms


class Heading(NamedTuple):
    """A line at the left of the today screen: a whole group, or one kind in it."""

    group: str
    kind: str
    tasks: int


def urgency(kind: TaskKind) -> str:
    return "now" if kind.urgent else "today" if kind.order < BACK_OFFICE or kind.kind in ALSO_TODAY else "later"


def grouped(
    known: Mapping[str, TaskKind], due: Iterable[TaskCount], coming: Mapping[str, int]
) -> dict[str, list[Heading]]:
    """The kinds of each group that has any, in their order."""
    counts = {count.kind: count.tasks for count in due}
    lines = [Heading(urgency(kind), key, counts[key]) for key, kind in known.items() if key in counts]
    lines += [Heading("coming", key, coming[key]) for key in known if coming.get(key)]
    return {group: found for group in URGENCIES if (found := [line for line in lines if line.group == group])}


def show_counts(shell: Shell, due: Iterable[TaskCount]) -> None:
    known = task_kinds(shell)
    counts = {count.kind: count.tasks for count in due if count.kind in known}
    places = {**COUNTED, "today": tuple(kind for kind in counts if urgency(known[kind]) != "later")}
    shell.show_counts(
        {place: sum(counts.get(kind, 0) for kind in kinds) for place, kinds in places.items()},
        [place for place, kinds in places.items() if any(kind in counts and known[kind].urgent for kind in kinds)],
    )


class Recount(Chore[list[TaskCount]]):
    """While another page is in front, and on a thread, so that no customer waits for it."""

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, lambda desk, progress: desk.read(due_counts), _RECOUNT_EVERY, _RECOUNT_EVERY)
        self._counted: object = None

    def begins(self) -> bool:
        before, self._counted = self._counted, self.shell.seen
        return self.shell.page_key != "today" and self._counted != before

    def ended(self, result: list[TaskCount] | None, error: BaseException | None) -> None:
        if result is not None:  # the window's own banner says when the ledger is out of reach
            show_counts(self.shell, result)
