"""One page that answers: who is it, what is owed, why, and what happens next."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtGui import QAction, QKeySequence, QResizeEvent, QShortcut
from PySide6.QtWidgets import QMenu, QPushButton, QTabWidget, QWidget

from desk.base.display import day_in_brief, yen
from desk.base.language import tr
from desk.operations.arrears.board import standing_tasks_of
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.ui.shell.account_card import NARROW_WIDTH, WIDTH, AccountCard
from desk.ui.shell.acting import begin, menu_entries
from desk.ui.shell.feature import (
    AccountTab,
    Action,
    Page,
    Shell,
    all_actions,
    possible_actions,
    task_kinds,
    title_with_key,
)
from desk.ui.widgets.basics import button, card, column, label, literal, panel, row, show_text
from desk.ui.widgets.flow import Flow
from desk.ui.widgets.remarks import Remarks
from desk.ui.widgets.theme import GAP, NARROW, WIDE

_FOR_THE_COUNTER = 70  # tasks ordered from here on are back-office work, and yield to taking money


class AccountPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.account_id = 0
        self._opens_on: int | None = None  # the tab for an account that is about to be shown
        self.card, self.remarks = AccountCard(), Remarks()
        self.name = self.card.name
        self.owed, self.owed_note = label("", "figure"), label("", "muted", wrap=True)
        self.next_text = label("", "strong")
        self._next: Callable[[], object] | None = None
        self.next_button = button("", lambda: self._next and self._next(), main=True, name="next")
        self.next_button.setAccessibleName(tr("Next action"))

        self.offered = all_actions(shell)
        self._entries = {action.key: self._entry(action) for action in self.offered}
        self.frequent = {
            action.key: button(title_with_key(action), partial(self.run_action, action.key), name=action.key)
            for action in self.offered
            if action.shortcut
        }
        for key in {action.shortcut for action in self.offered if action.shortcut}:
            QShortcut(QKeySequence(key), self, partial(self._press, key))
        self._every_action = QAction(tr("Find another action…") + "\tCtrl+K", self)
        self._every_action.triggered.connect(lambda: shell.go("actions"))
        self.menu = QMenu(self)
        self.menu.aboutToShow.connect(lambda: shell.desk.read(self._fill_menu))
        self.more = QPushButton(f"{tr('More')} (F9) ")
        self.more.setMenu(self.menu)
        QShortcut(QKeySequence("F9"), self, self.more.showMenu)

        self._tab_kinds = sorted((tab for feature in shell.features for tab in feature.tabs), key=lambda tab: tab.order)
        self._built: dict[int, AccountTab] = {}
        self.tabs = QTabWidget()
        self.tabs.tabBar().setAccessibleName(tr("Account details"))
        for tab in self._tab_kinds:
            self.tabs.addTab(panel(column()), literal(tr(tab.title)))
        self.tabs.currentChanged.connect(lambda: shell.desk.read(self._show_tab))

        state = row(label(tr("Unpaid"), "muted"), self.owed, self.owed_note, self.next_text, self.next_button)
        state.setStretch(2, 1)
        right = column(card(state), self.remarks, Flow(*self.frequent.values(), self.more), self.tabs)
        right.setStretchFactor(self.tabs, 1)
        layout = row(self.card, right)
        layout.setSpacing(WIDE - 4)
        self.setLayout(layout)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.card.setFixedWidth(WIDTH if self.window().width() >= NARROW else NARROW_WIDTH)

    def _entry(self, action: Action) -> QAction:
        entry = QAction(self)
        entry.setObjectName(action.key)
        entry.triggered.connect(lambda: self.run_action(action.key))
        return entry

    def _possible(self, work: Work) -> list[Action]:
        return possible_actions(self.shell, work, work.account(self.account_id))

    def _press(self, key: str) -> None:
        """Actions that never apply together may share a key."""
        if action := next((one for one in self.shell.desk.read(self._possible) if one.shortcut == key), None):
            self.run_action(action.key)

    def run_action(self, key: str) -> None:
        begin(self.shell, self.account_id, next(action for action in self.offered if action.key == key))

    def open(self, account_id: int, tab: int = 0) -> None:
        self.account_id, self._opens_on = account_id, tab

    def refresh(self) -> None:
        self.shell.desk.read(self._show)

    def _show(self, work: Work) -> None:
        account, features, possible = work.account(self.account_id), self.shell.features, self._possible(work)
        facts = (source for feature in reversed(features) for source in feature.facts)  # the general ones first
        self.card.show_account(account, [fact for source in facts for fact in source(work, account)])
        remarks = (source for feature in features for source in feature.remarks)
        self.remarks.show_remarks([remark for source in remarks for remark in source(work, account)])
        self._show_money(work, account)
        main = self._show_next(work, account, possible)
        for key, made in self.frequent.items():
            made.setVisible(key != main and any(action.key == key for action in possible))
        self._offer_tabs(work, account)
        self._show_tab(work)

    def _offer_tabs(self, work: Work, account: Account) -> None:
        wanted = [tab.when(work, account) for tab in self._tab_kinds]
        front = self.tabs.currentIndex() if self._opens_on is None else self._opens_on
        self._opens_on = None
        self.tabs.blockSignals(True)
        for at, shown in enumerate(wanted):
            if self.tabs.isTabVisible(at) != shown:
                self.tabs.setTabVisible(at, shown)
        self.tabs.setCurrentIndex(front if wanted[front] else wanted.index(True))
        self.tabs.blockSignals(False)

    def _show_money(self, work: Work, account: Account) -> None:
        book, notes = account.book, []
        overdue = sum(debt.owed for debt in book.debts if debt.due < work.today and not debt.unasked)
        if overdue:
            notes.append(tr("{amount} of it overdue", amount=yen(overdue)))
        elif book.debts:
            early = (debt.deadlines.early_until for debt in book.debts)
            if early_day := min((day for day in early if day and day >= work.today), default=None):
                notes.append(tr("Early price until {day}", day=day_in_brief(early_day)))
            else:
                notes.append(tr("Due on {day}", day=day_in_brief(min(debt.due for debt in book.debts))))
        if frozen := book.unpaid - book.owed:
            notes.append(tr("{amount} of it frozen", amount=yen(frozen)))
        if waiting := sum(charge.yen for charge in book.waiting):
            notes.append(tr("{amount} goes on the next bill", amount=yen(waiting)))
        if book.credit:
            notes.append(tr("Credit {amount}", amount=yen(book.credit)))
        if account.deposit:
            notes.append(tr("Deposit {amount}", amount=yen(account.deposit)))
        self.owed.setText(yen(book.unpaid))
        show_text(self.owed_note, "　".join(notes) or " ", "error" if overdue else "muted")

    def _show_next(self, work: Work, account: Account, possible: Sequence[Action]) -> str:
        """Returns the key of the frequent action that the main button stands for, if it does."""
        kinds, ours = task_kinds(self.shell), account.home == work.site.site
        tasks = [task for task in standing_tasks_of(work, account.id) if task.kind in kinds and ours]
        due = sorted((task for task in tasks if task.due <= work.today), key=lambda task: kinds[task.kind].order)
        pressing = [task for task in due if kinds[task.kind].order < _FOR_THE_COUNTER or not account.book.owed]
        task = next(iter(pressing or [task for task in tasks if task.kind == "opening"]), None)
        usual = "pay" if account.book.owed else "read" if account.status == "active" and ours else ""
        keys = ("clear", "reconnect", usual) if account.status == "stopped" and ours else (usual,)
        action = next((one for key in keys for one in possible if one.key == key), None)
        verb, self._next = "", None
        if task:
            kind = kinds[task.kind]
            text = f"{tr(kind.title)} {day_in_brief(task.due)}"
            if kind.run:
                verb, self._next = tr(kind.verb), partial(kind.run, self.shell, task)
            action = next((one for one in possible if kind.run and one.title == kind.verb), None)
        elif action:
            text = tr("Waiting for payment") if account.book.owed else tr("Waiting for the next reading")
            self._next = partial(self.run_action, action.key)
        else:
            text = tr("Nothing is pending") if ours else tr("Its home office looks after this account")
        self.next_text.setText(text)
        self.next_button.setText(literal(title_with_key(action) if action else verb))
        self.next_button.setVisible(bool(self._next))
        self.first_focus = self.next_button if self._next else self.more
        return action.key if action else ""

    def _fill_menu(self, work: Work) -> None:
        account = work.account(self.account_id)
        overdue = any(debt.due < work.today and not debt.unasked for debt in account.book.debts)
        self.menu.clear()
        for key, title in menu_entries(self._possible(work), account.status, overdue=overdue).items():
            self._entries[key].setText(literal(tr(title)))
            self.menu.addAction(self._entries[key])
        self.menu.addSeparator()
        self.menu.addAction(self._every_action)
        self.menu.setActiveAction(self.menu.actions()[0])

    def _show_tab(self, work: Work) -> None:
        at = self.tabs.currentIndex()
        if at not in self._built:
            self._built[at] = self._tab_kinds[at].build(self.shell)
            holder: QWidget | None = self.tabs.widget(at)
            if holder and (layout := holder.layout()):
                layout.setContentsMargins(0, GAP, 0, 0)
                layout.addWidget(self._built[at])
                self._built[at].show()  # now, so that the focus can go into it
        self._built[at].show_account(work, work.account(self.account_id))
