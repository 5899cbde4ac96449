"""The today list."""

from desk.model.display import short_date, yen
from desk.model.language import phrase, tr
from desk.operations.today import Due, due_counts, due_tasks
from desk.store.queries import TaskCount
from desk.ui.feature import Feature, Page, Screen, Shell, TaskKind, task_kinds
from desk.ui.widgets.basics import button, column, label, literal, row
from desk.ui.widgets.grid import Grid


class TodayPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.known = task_kinds(shell)
        self.tasks: Grid[Due] = Grid(
            tr("Tasks"),
            (tr("Date"), tr("Customer number"), tr("Name"), tr("Address"), tr("Amount"), tr("Note")),
            lambda due: (
                short_date(due.task.due),
                *((due.account.number, due.account.name, due.account.address) if due.account else ("", "", "")),
                yen(due.task.yen) if due.task.yen else "",
                due.task.note,
            ),
            numeric=(4,),
            stretch=3,
            empty=tr("Nothing is waiting today. Find a customer above, or register an application."),
            chosen=lambda due: self.deal_with(),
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
        )
        self.kinds.setFixedWidth(300)
        self.act = button(tr("Open the account"), self.deal_with, main=True, name="act")
        self.open = button(tr("Open the account"), self.open_account, name="open")
        lists = row(self.kinds, column(self.tasks, row(self.act, self.open, None)))
        self.setLayout(column(label(tr("Today"), "title"), lists))
        self.setFocusProxy(self.kinds)

    @property
    def kind(self) -> TaskKind | None:
        return self.known[self.kinds.current.kind] if self.kinds.current else None

    def refresh(self) -> None:
        before, counts = self.kind, {count.kind: count for count in self.shell.desk.read(due_counts)}
        self.kinds.show_values(counts[kind] for kind in self.known if kind in counts)
        if before and before.kind in counts:
            self.choose_kind(before.kind)

    def choose_kind(self, kind: str) -> None:
        self.kinds.selectRow([count.kind for count in self.kinds.values].index(kind))

    def _show_tasks(self) -> None:
        kind = self.kind
        self.tasks.show_values(self.shell.desk.read(due_tasks, kind.kind) if kind else [])
        self.act.setVisible(bool(kind and kind.run))
        self.act.setText(literal(tr(kind.verb)) if kind else "")
        self.open.setEnabled(bool(self.tasks.current and self.tasks.current.account))

    def deal_with(self) -> None:
        kind, due = self.kind, self.tasks.current
        if kind and kind.run and due:
            kind.run(self.shell, due.task)
        else:
            self.open_account()

    def open_account(self) -> None:
        if (due := self.tasks.current) and due.account:
            self.shell.open_account(due.account.id)


FEATURE = Feature(screens=[Screen("today", phrase("Today"), TodayPage, 0)])
