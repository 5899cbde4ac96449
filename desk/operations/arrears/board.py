"""All arrears by stage, and the dunning steps of the today list as the guards stand today."""

import re
from collections import Counter
from collections.abc import Sequence
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from desk.base.display import short_date, yen
from desk.base.language import in_japanese, tr
from desk.base.parsing import narrow
from desk.model.arrears import ArrearsPolicy
from desk.model.arrears_names import SHIELDS, STAGES, STEPS
from desk.model.document import Document, Table
from desk.model.facts import Task
from desk.model.names import name_of
from desk.model.parties import Addressee
from desk.operations.arrears.doubts import Doubts
from desk.operations.arrears.policy import timetable
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.proposals import LETTER_STEPS, Debtor, deposit_deadline, marks_of, next_step, stage_of
from desk.rules.warnings import DEBTOR_KINDS, Timetable
from desk.store.debtors import Whereabouts, debtor_states, decode_debtor, whereabouts_of
from desk.store.queries import TaskCount, TaskRow

FREE = DEBTOR_KINDS[:-1]  # not stopped and not on hold
WORKED_OUT = {*DEBTOR_KINDS, *LETTER_STEPS, "send_warning", "returned_letter", "set_off"}


class BoardLine(NamedTuple):
    door: Whereabouts
    stage: str
    overdue: int
    since: date | None  # the oldest due date missed
    step: Task | None
    marks: tuple[str, ...]
    ours: bool  # whether this office is the one to act


class _Standing(NamedTuple):
    account: int
    home: int
    stage: str
    overdue: int
    since: date | None
    step: Task | None
    marks: tuple[str, ...]


def arrears_board(work: Work, most: int = 0) -> list[BoardLine]:
    today = work.today
    found = _standings(work, today, DEBTOR_KINDS, most)
    places, here = whereabouts_of(work.queries.engine, [one.account for one in found]), work.site.site
    doubted = Doubts(work).among([one.account for one in found if one.home == here and one.step])
    return [
        BoardLine(
            places[one.account],
            one.stage,
            one.overdue,
            one.since,
            _coming(one, today),
            (*one.marks, "doubt") if one.account in doubted else one.marks,
            one.home == here,
        )
        for one in found
    ]


def _standings(work: Work, day: date, kinds: Sequence[str], most: int = 0) -> list[_Standing]:
    rules, found = timetable(work), []
    known = _worked_out(work.edition_on(work.today).toml, rules.policy, day)
    for account_id, state in debtor_states(work.queries.engine, day, kinds, most):
        if (key := (account_id, hash(state))) not in known:
            known[key] = _standing(decode_debtor(state), rules, day)
        found.append(known[key])
    return found


@lru_cache(maxsize=3)
def _worked_out(terms: str, policy: ArrearsPolicy, day: date) -> dict[tuple[int, int], _Standing]:
    """The lists are drawn again after every save. Only an account whose stored state has changed needs new work."""
    return {}


def _standing(debtor: Debtor, rules: Timetable, day: date) -> _Standing:
    debts = debtor.book.overdue(day)
    overdue, since = sum(debt.owed for debt in debts), min((debt.due for debt in debts), default=None)
    stage, marks = stage_of(debtor, rules, day), marks_of(debtor, rules, day, overdue)
    return _Standing(debtor.id, debtor.home, stage, overdue, since, _step(debtor, rules, day), marks)


def _coming(one: _Standing, today: date) -> Task | None:
    """A step that has waited is shown for today: its own day would read as the day it was taken."""
    step = Task("reconnection", today) if one.stage == "to_reconnect" else one.step
    return Task(step.kind, today, step.yen, step.note) if step and step.due < today else step


def address_order(door: Whereabouts | Addressee) -> tuple[str, str]:
    """2丁目 comes before 10丁目."""
    return door.postcode, re.sub("[0-9]+", lambda number: number[0].zfill(6), narrow(door.address))


def due_steps(work: Work, kinds: tuple[str, ...] = FREE, day: date | None = None) -> list[TaskRow]:
    """What this office may do on that day, the longest waiting first. `kinds` are the stored tasks to look behind."""
    day = day or work.today
    steps = [
        _row(one.account, one.step)
        for one in _standings(work, day, kinds)
        if one.home == work.site.site and one.step and one.step.due <= day
    ]
    return sorted(steps, key=lambda row: (row.due, row.subject))


def standing_counts(work: Work) -> list[TaskCount]:
    """`Queries.task_counts` for today, with the dunning steps that the guards and the policy allow."""
    tasks: Counter[str] = Counter()
    amounts: Counter[str] = Counter()
    for row in due_steps(work):
        tasks[row.kind] += 1
        amounts[row.kind] += row.yen
    stored = [count for count in work.queries.task_counts(work.today) if count.kind not in WORKED_OUT]
    return stored + [TaskCount(kind, count, amounts[kind]) for kind, count in tasks.items()]


def standing_tasks(work: Work, kind: str, limit: int = 10**9) -> list[TaskRow]:
    """`Queries.tasks` for today, likewise."""
    if kind not in WORKED_OUT:
        return [_with_deadline(work, row) for row in work.queries.tasks(kind, work.today, limit)]
    behind = (kind,) if kind in ("second_warning", "stop") else FREE
    return [row for row in due_steps(work, behind) if row.kind == kind][:limit]


def standing_tasks_of(work: Work, account_id: int) -> list[TaskRow]:
    """`Queries.tasks_of`, likewise."""
    step = _step(work.account(account_id), timetable(work), work.today)
    stored = [row for row in work.queries.tasks_of(account_id) if row.kind not in WORKED_OUT]
    return [*stored, _row(account_id, step)] if step else stored


def as_it_stands(work: Work, stored: TaskRow) -> TaskRow | None:
    """The line of the today list that a stored task gives, if any."""
    if stored.kind not in FREE:
        return _with_deadline(work, stored)
    step = _step(work.account(stored.subject), timetable(work), work.today)
    return _row(stored.subject, step) if step and step.due <= work.today else None


def as_stored(work: Work, shown: TaskRow) -> TaskRow:
    """The stored task behind a line of the today list."""
    behind = (row for row in work.queries.tasks_of(shown.subject) if row.kind in FREE)
    return next(behind, shown) if shown.kind in WORKED_OUT else shown


def _with_deadline(work: Work, row: TaskRow) -> TaskRow:
    if row.kind == "deposit_return" and (last := deposit_deadline(work.account(row.subject), work.terms)):
        return row._replace(note=tr("Return the deposit by {day}.", day=short_date(last)))
    return row


def _step(debtor: Debtor | Account, rules: Timetable, today: date) -> Task | None:
    """With the crew ordered, the order's own tasks take over."""
    return None if debtor.arrears.order else next_step(debtor, rules, today)


def _row(account_id: int, step: Task) -> TaskRow:
    return TaskRow(account_id, "", step.kind, step.kind, step.due, step.yen, step.note)


def board_cells(line: BoardLine) -> tuple[str, ...]:
    step = line.step
    return (
        line.door.number,
        line.door.name,
        line.door.address,
        yen(line.overdue),
        short_date(line.since),
        name_of(STAGES, line.stage),
        f"{short_date(step.due)[5:]} {name_of(STEPS, step.kind)}" if step else "",
        " / ".join(
            [*(name_of(SHIELDS, mark) for mark in line.marks), *([] if line.ours else [tr("Another office's")])]
        ),
    )


def board_headings() -> tuple[str, ...]:
    who = tr("Customer number"), tr("Name"), tr("Address")
    return *who, tr("Past due"), tr("Due since"), tr("Stage"), tr("Next step"), tr("Note")


@in_japanese()
def board_report(work: Work, lines: Sequence[BoardLine]) -> Document:
    total = ("合計", f"{len(lines):,}件", "", yen(sum(line.overdue for line in lines)), "", "", "", "")
    table = Table(board_headings(), tuple(map(board_cells, lines)), (3,), total)
    return Document("arrears_list", "滞納一覧", work.today, (table,), landscape=True)
