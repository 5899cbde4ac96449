"""The today list, and who looks after each task."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from PySide6.QtCore import QTimer

from desk.base.display import short_date, yen
from desk.base.language import language, phrase, tr
from desk.base.stored_words import in_own_language
from desk.operations.core.work import Work
from desk.operations.office.month_standing import MonthStep, month_standing
from desk.operations.office.today import (
    MOST_SHOWN,
    UNDATED,
    Due,
    assign_tasks,
    coming_counts,
    coming_tasks,
    due_counts,
    plain_counts,
    possible_owners,
    task_owners,
    tasks_of_kinds,
)
from desk.store.queries import TaskCount, TaskRow
from desk.ui.office.month_strip import MonthStrip
from desk.ui.office.task_groups import Heading, grouped, show_counts, urgency
from desk.ui.shell.arrangement import ANNOUNCED, URGENCIES
from desk.ui.shell.feature import Page, Shell, TaskKind, task_kinds
from desk.ui.shell.form import Form
from desk.ui.shell.slow_reading import SlowReading
from desk.ui.widgets.basics import button, column, label, literal, panel, row, show_text
from desk.ui.widgets.fields import Choice, text_field
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.keys import add_own_key

_SCREENFUL = 40  # tasks
_FEW_KINDS = 10
_WHOLE_DAY = "whole_day"  # the first line, for both of the groups that cannot wait
_NOTHING = phrase("Nothing is waiting today. Find a customer above, or register an application.")


class _Counts(NamedTuple):
    everyones: list[TaskCount]
    due: list[TaskCount]  # of the owner chosen
    coming: Mapping[str, int]
    month: list[MonthStep]


def _count(work: Work, owner: str) -> _Counts:
    everyones = due_counts(work)
    due, coming = (due_counts(work, owner), Counter[str]()) if owner else (everyones, coming_counts(work, ANNOUNCED))
    month = month_standing(work, {one.kind: one.tasks for one in everyones}) if work.queries.has_accounts() else []
    return _Counts(everyones, due, coming, month)


class TodayPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.known = task_kinds(shell)
        self.groups: dict[str, list[Heading]] = {}
        self._open_group, self._listing = "", False
        self.note, self.month = label(wrap=True), MonthStrip(shell)
        self.tasks: Grid[Due] = Grid(
            tr("Tasks"),
            (tr("To do"), tr("Date"), tr("Name"), tr("Phone"), tr("Address or note"), tr("Amount"), tr("Owner")),
            self._cells,
            numeric=(5,),
            stretch=4,
            tone=lambda due: "danger" if self.known[due.task.kind].urgent else "",
            chosen=lambda due: self.deal_with(),
            moved=self._show_current,
            several=True,
            sparse=True,
            identity=lambda due: (due.task.subject, due.task.source, due.task.key, due.task.kind),
            menu=[(tr("Open the account"), self.open_account), (tr("I'll do it"), self._take)],
        )
        self.kinds: Grid[Heading] = Grid(
            tr("Kinds of task"),
            (tr("To do"), tr("Count")),
            lambda line: (self._title(line), f"{line.tasks:,}"),
            numeric=(1,),
            stretch=0,
            tone=lambda line: "danger" if line.group == "now" else "",
            strong=lambda line: not line.kind,
            moved=self._turn,
            chosen=lambda line: self.tasks.setFocus(),
            identity=lambda line: (line.group, line.kind),
            fixed=True,
        )
        self.kinds.setFixedWidth(260 if language() == "ja" else 320)
        self.act = button(tr("Open the account"), self.deal_with, main=True, name="act")
        self.open = button(tr("Open the account"), self.open_account, name="open")
        self.take = button(tr("I'll do it"), self._take, name="take")
        self.give = button(tr("Give to…"), self._give, name="give")
        self.whose = Choice("whose", tr("Whose tasks"), [("", tr("Everyone's tasks"))])
        self.whose.box.setMinimumContentsLength(20)
        self.whose.box.activated.connect(lambda: self.refresh())
        choices = row(self.act, self.open, None, self.take, self.give)
        self.lists = panel(row(self.kinds, column(self.tasks, self.note, choices)))
        self.panels = [build(shell) for feature in shell.features for build in feature.panels]
        heading = row(label(tr("Today"), "title"), None, self.whose.widget)
        self.setLayout(column(heading, *self.panels, self.lists, self.month))
        self.first_focus = self.kinds
        add_own_key(self.kinds, "Right", self.tasks.setFocus)
        add_own_key(self.tasks, "Left", self.kinds.setFocus)
        self.reading = SlowReading(shell, self._show_counts)

    def _title(self, line: Heading) -> str:
        if line.kind:
            return f"　　{tr(self.known[line.kind].title)}"
        if line.group == _WHOLE_DAY:
            return tr("All of today's")
        return tr(URGENCIES[line.group]) + ("" if self._is_open(line.group) else " …")

    def _kinds_in(self, group: str) -> list[Heading]:
        return [line for name in (("now", "today") if group == _WHOLE_DAY else (group,)) for line in self.groups[name]]

    def _is_open(self, group: str) -> bool:
        return group in ("now", "today", self._open_group) or sum(map(len, self.groups.values())) <= _FEW_KINDS

    def _cells(self, due: Due) -> tuple[str, ...]:
        task, account, one_kind = due.task, due.account, self.kinds.current and self.kinds.current.kind
        who = (account.name, account.phone, account.address) if account else ("", "", in_own_language(task.note))
        what = "" if one_kind else tr(self.known[task.kind].title)
        return what, short_date(task.due), *who, yen(task.yen) if task.yen else "", due.owner

    @property
    def kind(self) -> TaskKind | None:
        """Of the current task, unless its day has not come."""
        due, early = self.tasks.current, self.kinds.current and self.kinds.current.group == "coming"
        return self.known[due.task.kind] if due and not early else None

    def refresh(self) -> None:
        for one in self.panels:
            one.refresh()
        owner = self.whose.value
        owners = dict.fromkeys(filter(None, (*self.shell.desk.read(task_owners), owner)))
        if list(owners) != self.whose.values[1:]:
            named = ((name, tr("{name}'s tasks", name=name)) for name in owners)
            self.whose.offer([("", tr("Everyone's tasks")), *named])
            self.whose.set(owner)
        self.reading.ask(lambda work: _count(work, owner), self._glance)

    def _glance(self, work: Work) -> _Counts:
        counts = plain_counts(work, [key for key, kind in self.known.items() if urgency(kind) != "later"])
        return _Counts(counts, [] if self.whose.value else counts, {}, [])

    def _show_counts(self, counts: _Counts) -> None:
        self.tasks.empty = tr("Counting today's tasks…") if self.reading.partial else tr(_NOTHING)
        before, self.groups = self.groups, grouped(self.known, counts.due, counts.coming)
        if "now" in self.groups.keys() - before.keys() and not self.tasks.hasFocus():
            self._open_group = _WHOLE_DAY
        self.month.show_steps(counts.month)
        show_counts(self.shell, counts.everyones)
        self._list(self._open_group)
        self._show_tasks()
        leading = next((one for one in self.panels if one.isVisibleTo(self)), None)
        self.first_focus = leading if leading and "now" not in self.groups else self.kinds
        for made in (self.lists, self.whose.widget):
            made.setHidden(bool(leading and not self.groups and not self.whose.value))

    def _list(self, group: str, kind: str | None = None) -> None:
        """What can wait shows its kinds only when asked. Without `kind`, the group's current line is kept."""
        groups = [*([_WHOLE_DAY] if {"now", "today"} <= self.groups.keys() else []), *self.groups]
        group = group if group in groups else next(iter(groups), "")
        self._open_group, self._listing, lines = group, True, []
        for name, kinds in self.groups.items():
            lines += [Heading(name, "", sum(one.tasks for one in kinds)), *(kinds if self._is_open(name) else ())]
        if len(lines) == 2 and lines[1].kind and group != "coming":  # one kind needs no heading
            del lines[0]
        if _WHOLE_DAY in groups:
            lines.insert(0, Heading(_WHOLE_DAY, "", sum(one.tasks for one in self._kinds_in(_WHOLE_DAY))))
        if kind is None:
            kind = line.kind if (line := self.kinds.current) and line.group == group else ""
        self.kinds.show_values(lines)
        places = {(line.group, line.kind): at for at, line in enumerate(lines)}
        self.kinds.selectRow(places.get((group, kind), places.get((group, ""), 0)))
        self._listing = False

    def _turn(self) -> None:
        if not self._listing:
            self._show_tasks()
            # Not at once: Qt is still moving the selection in the list as it was.
            QTimer.singleShot(0, self, self._open_current_group)

    def _open_current_group(self) -> None:
        if (line := self.kinds.current) and line.group != self._open_group:
            self._list(line.group)
            self._show_current()

    def choose_kind(self, kind: str) -> None:
        self._list(next(line.group for lines in self.groups.values() for line in lines if line.kind == kind), kind)
        self._show_tasks()

    def _show_tasks(self) -> None:
        tasks: list[Due] = []
        if line := self.kinds.current:
            kinds = [line.kind] if line.kind else [one.kind for one in self._kinds_in(line.group)]
            if line.group == "coming":
                tasks = self.shell.desk.read(coming_tasks, kinds)
            else:
                shown = _SCREENFUL if self.reading.partial else MOST_SHOWN
                tasks = self.shell.desk.read(tasks_of_kinds, kinds, self.whose.value, shown)
        self.tasks.show_values(tasks, out_of=line.tasks if line else 0)
        self._show_current()

    def _show_current(self) -> None:
        kind, due = self.kind, self.tasks.current
        show_text(self.note, in_own_language(due.task.note) if due else "")
        self.act.setVisible(bool(kind and kind.run))
        self.act.setText(literal(tr(kind.verb)) if kind else "")
        self.open.setEnabled(bool(due and due.account))
        for made in (self.take, self.give):
            made.setEnabled(bool(kind and kind.kind != UNDATED))

    def _marked(self) -> list[TaskRow]:
        return [due.task for due in self.tasks.selected or filter(None, [self.tasks.current])]

    def _take(self) -> None:
        self.shell.desk.do(assign_tasks, self._marked(), self.shell.desk.actor.name)
        self.shell.saved(tr("Owner"))

    def _give(self) -> None:
        tasks, names = self._marked(), self.shell.desk.read(possible_owners)
        owner = Choice("owner", tr("Owner"), [*((name, name) for name in names), ("", tr("Nobody: back to everyone"))])
        other = text_field("other", tr("Or someone else")).aside()
        Form(
            self.shell,
            tr("Give the tasks to someone"),
            [owner, other],
            lambda work: assign_tasks(work, tasks, other.value or owner.value),
            note=tr("Tasks marked: {count:,}", count=len(tasks)),
        )

    def deal_with(self) -> None:
        kind, due = self.kind, self.tasks.current
        if kind and kind.run and due:
            kind.run(self.shell, due.task)
        else:
            self.open_account()

    def open_account(self) -> None:
        if (due := self.tasks.current) and due.account:
            self.shell.open_account(due.account.id)
