"""The today list, and who looks after each task."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from datetime import timedelta

from msgspec import Struct

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.contacts import TaskOwner
from desk.model.ids import COMPANY
from desk.model.safety import DUTIES
from desk.model.staff import StaffMember
from desk.operations.arrears.board import (
    FREE,
    WORKED_OUT,
    as_it_stands,
    as_stored,
    due_steps,
    standing_counts,
    standing_tasks,
)
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.store.debtors import debtor_ids
from desk.store.derived import Listing
from desk.store.queries import TaskCount, TaskRow
from desk.store.safety import undated_counts
from desk.store.task_owners import owned_tasks

MOST_SHOWN = 500
MANY_DEBTORS = 500
_LEAST_OF_A_KIND = 30
_AHEAD = timedelta(7)
UNDATED = "safety_undated"  # one line a duty, however many premises lack its date; no record stands behind it


class Due(Struct, frozen=True):
    task: TaskRow
    account: Listing | None  # None for a task of the whole company
    owner: str = ""


def due_counts(work: Work, owner: str = "") -> list[TaskCount]:
    """Everyone's, or one owner's."""
    if not owner:
        undated = _undated(work)
        return [*standing_counts(work), *([TaskCount(UNDATED, len(undated), 0)] if undated else [])]
    own = [task for task, name in _owners(work).items() if name == owner]
    return [
        TaskCount(kind, count, sum(task.yen for task in own if task.kind == kind))
        for kind, count in Counter(task.kind for task in own).items()
    ]


def plain_counts(work: Work, kinds: Sequence[str]) -> list[TaskCount]:
    """Of those kinds that need no pass over the debtors."""
    return work.queries.task_counts(work.today, set(kinds) - WORKED_OUT)


def slow_to_count(work: Work) -> bool:
    """Whether the day's first `due_counts` takes long enough to be noticed."""
    return len(debtor_ids(work.queries.engine, work.today, FREE)) > MANY_DEBTORS


def due_tasks(work: Work, kind: str, owner: str = "") -> list[Due]:
    """The longest waiting first."""
    return tasks_of_kinds(work, [kind], owner)


def tasks_of_kinds(work: Work, kinds: Sequence[str], owner: str = "", shown: int = MOST_SHOWN) -> list[Due]:
    """Kind after kind. They share the most that is shown, so that a thousand of one hide none of another."""
    owners, most = _owners(work), max(shown // len(kinds), _LEAST_OF_A_KIND)
    # Every step of the arrears is worked out in one pass over the debtors.
    steps = due_steps(work) if not owner and len(WORKED_OUT.intersection(kinds)) > 1 else []
    known = [task for task, name in owners.items() if name == owner] if owner else steps
    tasks: list[TaskRow] = []
    for kind in kinds:
        found = [task for task in known if task.kind == kind][:most]
        tasks += found if found or owner else _undated(work) if kind == UNDATED else standing_tasks(work, kind, most)
    return _with_accounts(work, tasks, owners)


def coming_counts(work: Work, kinds: Sequence[str]) -> Counter[str]:
    return Counter(task.kind for task in _coming(work, kinds))


def coming_tasks(work: Work, kinds: Sequence[str]) -> list[Due]:
    """Those that fall due within a week, the soonest first."""
    return _with_accounts(work, sorted(_coming(work, kinds), key=lambda task: task.due), {})


def _coming(work: Work, kinds: Sequence[str]) -> list[TaskRow]:
    return [task for kind in kinds for task in work.queries.tasks(kind, work.today + _AHEAD, after=work.today)]


def _with_accounts(work: Work, tasks: Sequence[TaskRow], owners: Mapping[TaskRow, str]) -> list[Due]:
    listings = work.queries.listings([task.subject for task in tasks])
    return [Due(task, listings.get(task.subject), owners.get(task, "")) for task in tasks]


def task_owners(work: Work) -> list[str]:
    """The user, then the others who have a task due."""
    return list(dict.fromkeys((work.actor.name, *sorted(_owners(work).values()))))


def possible_owners(work: Work) -> list[str]:
    staff = (member.name for member in work.records(StaffMember).values() if member.active and member.role != "reader")
    return list(dict.fromkeys((*task_owners(work), *staff)))


@operation
def assign_tasks(work: Work, tasks: Iterable[TaskRow], owner: str) -> None:
    """A blank `owner` hands them back to everyone."""
    for task in tasks:
        if task.kind == UNDATED:
            raise Refusal("no_task", "This line sums up many premises. It cannot be given to one person.")
        stored = as_stored(work, task)
        work.add(task.subject, TaskOwner(stored.source, stored.key, stored.due, owner.strip()))


def _owners(work: Work) -> dict[TaskRow, str]:
    owned = owned_tasks(work.queries.engine, work.today).items()
    return {task: owner for stored, owner in owned if (task := as_it_stands(work, stored))}


def _undated(work: Work) -> list[TaskRow]:
    counts = undated_counts(work.queries.engine, work.site.site, list(DUTIES))
    return [
        TaskRow(COMPANY, "", duty, UNDATED, work.today, 0, tr("{duty}: {count:,} premises", duty=tr(name), count=count))
        for duty, name in DUTIES.items()
        if (count := counts.get(duty))
    ]
