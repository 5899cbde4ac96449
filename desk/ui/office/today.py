"""The today list, and who looks after each task."""

from desk.base.display import short_date, yen
from desk.base.language import language, phrase, tr
from desk.operations.office.today import (
    UNDATED,
    Due,
    assign_tasks,
    due_counts,
    due_tasks,
    possible_owners,
    slow_to_count,
    task_owners,
)
from desk.store.queries import TaskCount, TaskRow
from desk.ui.shell.chore import Chore
from desk.ui.shell.feature import Page, Shell, TaskKind, task_kinds
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button, column, label, literal, row, show_text
from desk.ui.widgets.fields import Choice, text_field
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.keys import add_own_key

_ADDRESS, _NOTE = 3, 5  # columns
_NOTE_WIDTH = 230
_NOTHING = phrase("Nothing is waiting today. Find a customer above, or register an application.")


class _FirstCount(Chore[object]):
    """With many debtors, the search box need not wait for the list: what this works out is kept for the page."""

    def __init__(self, page: "TodayPage") -> None:
        super().__init__(page.shell, lambda desk, progress: desk.read(due_counts), 10, 100)
        self._page = page

    def ended(self, result: object, error: BaseException | None) -> None:
        self.timer.stop()
        self._page.counting = None
        self.shell.refresh()  # which meets the error again, if there was one


class TodayPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.known = task_kinds(shell)
        self.note = label(wrap=True)
        self.tasks: Grid[Due] = Grid(
            tr("Tasks"),
            (tr("Date"), tr("Customer number"), tr("Name"), tr("Address"), tr("Amount"), tr("Note"), tr("Owner")),
            lambda due: (
                short_date(due.task.due),
                *((due.account.number, due.account.name, due.account.address) if due.account else ("", "", "")),
                yen(due.task.yen) if due.task.yen else "",
                due.task.note,
                due.owner,
            ),
            numeric=(4,),
            stretch=_ADDRESS,
            chosen=lambda due: self.deal_with(),
            moved=self._show_note,
            several=True,
            identity=lambda due: (due.task.subject, due.task.source, due.task.key, due.task.kind),
        )
        self.kinds: Grid[TaskCount] = Grid(
            tr("Kinds of task"),
            (tr("To do"), tr("Count")),
            lambda count: (tr(self.known[count.kind].title), f"{count.tasks:,}"),
            numeric=(1,),
            stretch=0,
            tone=lambda count: "danger" if self.known[count.kind].urgent else "",
            moved=self._show_tasks,
            chosen=lambda count: self.tasks.setFocus(),
            identity=lambda count: count.kind,
        )
        self.kinds.setFixedWidth(300 if language() == "ja" else 380)
        self.act = button(tr("Open the account"), self.deal_with, main=True, name="act")
        self.open = button(tr("Open the account"), self.open_account, name="open")
        self.take = button(tr("I'll do it"), self._take, name="take")
        self.give = button(tr("Give to…"), self._give, name="give")
        self.whose = Choice("whose", tr("Whose tasks"), [("", tr("Everyone's tasks"))])
        self.whose.box.setMinimumContentsLength(20)
        self.whose.box.activated.connect(lambda: self.refresh())
        lists = row(self.kinds, column(self.tasks, self.note, row(self.act, self.open, None, self.take, self.give)))
        self.panels = [build(shell) for feature in shell.features for build in feature.panels]
        self.setLayout(column(row(label(tr("Today"), "title"), None, self.whose.widget), *self.panels, lists))
        self.first_focus = self.kinds
        add_own_key(self.kinds, "Right", self.tasks.setFocus)
        add_own_key(self.tasks, "Left", self.kinds.setFocus)
        self.counting = _FirstCount(self) if shell.desk.read(slow_to_count) else None

    @property
    def kind(self) -> TaskKind | None:
        return self.known[self.kinds.current.kind] if self.kinds.current else None

    def refresh(self) -> None:
        for panel in self.panels:
            panel.refresh()
        self.tasks.empty = tr("Counting today's tasks…") if self.counting else tr(_NOTHING)
        if self.counting:
            self._show_tasks()
            return
        owner = self.whose.value
        owners = dict.fromkeys(filter(None, (*self.shell.desk.read(task_owners), owner)))
        if list(owners) != self.whose.values[1:]:
            self.whose.offer(
                [("", tr("Everyone's tasks")), *((name, tr("{name}'s tasks", name=name)) for name in owners)]
            )
            self.whose.set(owner)
        counts = {count.kind: count for count in self.shell.desk.read(due_counts, owner)}
        self.kinds.show_values(counts[kind] for kind in self.known if kind in counts)

    def choose_kind(self, kind: str) -> None:
        self.kinds.selectRow([count.kind for count in self.kinds.values].index(kind))

    def _show_tasks(self) -> None:
        kind = self.kind
        self.tasks.show_values(self.shell.desk.read(due_tasks, kind.kind, self.whose.value) if kind else [])
        self._share_the_width()
        self.act.setVisible(bool(kind and kind.run))
        self.act.setText(literal(tr(kind.verb)) if kind else "")
        self.open.setEnabled(bool(self.tasks.current and self.tasks.current.account))
        for made in (self.take, self.give):
            made.setEnabled(bool(kind and kind.kind != UNDATED and self.tasks.values))

    def _share_the_width(self) -> None:
        """Kinds fill different columns, and a long note must not crowd out the address."""
        for at in range(_NOTE + 2):
            self.tasks.setColumnHidden(at, bool(self.tasks.texts) and not any(cells[at] for cells in self.tasks.texts))
        if not (self.tasks.isColumnHidden(_ADDRESS) or self.tasks.isColumnHidden(_NOTE)):
            self.tasks.setColumnWidth(_NOTE, min(self.tasks.columnWidth(_NOTE), _NOTE_WIDTH))

    def _show_note(self) -> None:
        show_text(self.note, self.tasks.current.task.note if self.tasks.current else "")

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
