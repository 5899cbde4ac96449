"""All arrears by stage, and the dunning steps of the today list as the guards stand today."""

import re
from collections import Counter
from datetime import date
from typing import NamedTuple

from desk.model.facts import Task
from desk.model.parsing import narrow
from desk.operations.arrears_policy import timetable
from desk.operations.work import Work
from desk.rules.account import Account
from desk.rules.dunning import DEBTOR_KINDS, Timetable
from desk.rules.proposals import LETTER_STEPS, Debtor, marks_of, next_step, stage_of
from desk.store.debtors import Door, debtors, doors
from desk.store.queries import TaskCount, TaskRow

_WORKED_OUT = {*DEBTOR_KINDS, *LETTER_STEPS, "send_warning", "returned_letter", "set_off"}
_FREE = DEBTOR_KINDS[:-1]  # supplied and not on hold


class BoardLine(NamedTuple):
    door: Door
    stage: str
    overdue: int
    since: date | None  # the oldest due date missed
    step: Task | None
    marks: tuple[str, ...]
    ours: bool  # whether this office is the one to act


def arrears_board(work: Work) -> list[BoardLine]:
    rules, today, lines = timetable(work), work.today, []
    found = debtors(work.queries.engine, today)
    places = doors(work.queries.engine, [debtor.id for debtor in found])
    for debtor in found:
        debts = debtor.book.overdue(today)
        overdue = sum(debt.owed for debt in debts)
        lines.append(
            BoardLine(
                places[debtor.id],
                stage_of(debtor, rules, today),
                overdue,
                min(debt.due for debt in debts) if debts else None,
                _step(debtor, rules, today),
                marks_of(debtor, rules, today, overdue),
                debtor.home == work.site.site,
            )
        )
    return lines


def address_order(door: Door) -> tuple[str, str, int]:
    """2丁目 comes before 10丁目."""
    return door.postcode, re.sub("[0-9]+", lambda number: number[0].zfill(6), narrow(door.address)), door.id


def due_steps(work: Work, kinds: tuple[str, ...] = _FREE, day: date | None = None) -> list[TaskRow]:
    """What this office may do on that day, the longest waiting first. `kinds` are the stored tasks to look behind."""
    rules, day = timetable(work), day or work.today
    steps = [
        _row(debtor.id, step)
        for debtor in debtors(work.queries.engine, day, kinds)
        if debtor.home == work.site.site and (step := _step(debtor, rules, day)) and step.due <= day
    ]
    return sorted(steps, key=lambda row: (row.due, row.subject))


def standing_counts(work: Work) -> list[TaskCount]:
    """`Queries.task_counts` for today, with the dunning steps that the guards and the policy allow."""
    tasks: Counter[str] = Counter()
    yen: Counter[str] = Counter()
    for row in due_steps(work):
        tasks[row.kind] += 1
        yen[row.kind] += row.yen
    stored = [count for count in work.queries.task_counts(work.today) if count.kind not in _WORKED_OUT]
    return stored + [TaskCount(kind, count, yen[kind]) for kind, count in tasks.items()]


def standing_tasks(work: Work, kind: str, limit: int = 10**9) -> list[TaskRow]:
    """`Queries.tasks` for today, likewise."""
    if kind not in _WORKED_OUT:
        return work.queries.tasks(kind, work.today, limit)
    behind = (kind,) if kind in ("second_warning", "stop") else _FREE
    return [row for row in due_steps(work, behind) if row.kind == kind][:limit]


def standing_tasks_of(work: Work, account_id: int) -> list[TaskRow]:
    """`Queries.tasks_of`, likewise."""
    step = _step(work.account(account_id), timetable(work), work.today)
    stored = [row for row in work.queries.tasks_of(account_id) if row.kind not in _WORKED_OUT]
    return [*stored, _row(account_id, step)] if step else stored


def _step(debtor: Debtor | Account, rules: Timetable, today: date) -> Task | None:
    """With the crew ordered, the order's own tasks take over."""
    return None if debtor.arrears.order else next_step(debtor, rules, today)


def _row(account_id: int, step: Task) -> TaskRow:
    return TaskRow(account_id, "", step.kind, step.kind, step.due, step.yen, step.note)
