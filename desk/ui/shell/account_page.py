"""One page that answers: what is owed, why, and what happens next."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QMenu, QPushButton, QTabWidget, QWidget

from desk.base.display import long_date, yen
from desk.base.language import tr
from desk.model.names import METHODS, STATUSES, name_of
from desk.operations.arrears.board import standing_tasks_of
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.ui.shell.feature import GROUPS, AccountTab, Action, Page, Shell, possible_actions, task_kinds
from desk.ui.widgets.basics import button, card, column, label, literal, panel, row, show_text
from desk.ui.widgets.remarks import Remarks

_STATUS_ROLES = {"active": "good", "stopped": "danger", "closed": "caution", "refused": "caution"}
_FOR_THE_COUNTER = 70  # tasks ordered from here on are back-office work, and yield to taking money


class AccountPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.account_id = 0
        self.name, self.status = label("", "title", wrap=True), label("", "info")
        self.details = label("", "muted", wrap=True)
        self.details.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.remarks = Remarks()
        self.owed, self.owed_note = label("", "figure"), label("", "muted", wrap=True)
        self.overdue, self.overdue_note = label("", "figure"), label("", "muted", wrap=True)
        self.next_text = label("", "strong", wrap=True)
        self._next: Callable[[], object] | None = None
        self.next_button = button("", lambda: self._next and self._next(), main=True, name="next")
        self.next_button.setAccessibleName(tr("Next action"))

        self.offered = sorted((act for feature in shell.features for act in feature.actions), key=lambda act: act.order)
        self.frequent = {action.key: self._frequent_button(action) for action in self.offered if action.shortcut}
        self.menu = QMenu(self)
        self.menu.aboutToShow.connect(
            lambda: shell.desk.read(lambda work: self._show_actions(work, work.account(self.account_id)))
        )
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

        heading = row(self.status, self.name)
        heading.setStretch(1, 1)
        cards = row(
            card(label(tr("Owed now"), "muted"), self.owed, self.owed_note, None),
            card(label(tr("Of which overdue"), "muted"), self.overdue, self.overdue_note, None),
            card(label(tr("Next action"), "muted"), self.next_text, row(self.next_button, None), None),
        )
        for at, share in enumerate((3, 3, 4)):
            cards.setStretch(at, share)
        layout = column(
            heading, self.details, self.remarks, cards, row(*self.frequent.values(), self.more, None), self.tabs
        )
        layout.setStretchFactor(self.tabs, 1)
        self.setLayout(layout)

    def _frequent_button(self, action: Action) -> QPushButton:
        made = button(f"{tr(action.title)} ({action.shortcut})", partial(self.run_action, action.key), name=action.key)
        # A button's own shortcut waits for its animation, and the first digits typed would be lost.
        QShortcut(QKeySequence(action.shortcut), made, made.click)
        return made

    def run_action(self, key: str) -> None:
        """On the account as it is now, not as it was drawn."""
        account = self.shell.desk.read(lambda work: work.account(self.account_id))
        next(action for action in self.offered if action.key == key).run(self.shell, account)

    def open(self, account_id: int, tab: int = 0) -> None:
        self.account_id = account_id
        self.tabs.setCurrentIndex(tab)

    def refresh(self) -> None:
        self.shell.desk.read(self._show)

    def _show(self, work: Work) -> None:
        account = work.account(self.account_id)
        customer, contract = account.customer, account.contract
        self.name.setText(f"{customer.name}　{customer.kana}".strip())
        show_text(self.status, name_of(STATUSES, account.status), _STATUS_ROLES.get(account.status, "info"))
        details = (
            f"{tr('Customer number')} {account.number}",
            account.premises.full_address,
            customer.phone,
            work.terms.plan_name(contract.plan),
            name_of(METHODS, contract.method),
            " ".join(f"{tr('Meter')} {meter.number}" for meter in account.meters),
        )
        self.details.setText("　".join(filter(None, details)))
        sources = (source for feature in self.shell.features for source in feature.remarks)
        self.remarks.show_remarks([remark for source in sources for remark in source(work, account)])
        self._show_money(work, account)
        self._show_next(work, account)
        self._show_actions(work, account)
        self._show_tab(work)

    def _show_money(self, work: Work, account: Account) -> None:
        book, notes = account.book, []
        self.owed.setText(yen(book.owed))
        if waiting := sum(charge.yen for charge in book.waiting):
            notes.append(tr("{amount} goes on the next bill", amount=yen(waiting)))
        if book.credit:
            notes.append(tr("Credit {amount}", amount=yen(book.credit)))
        if account.deposit:
            notes.append(tr("Deposit {amount}", amount=yen(account.deposit)))
        self.owed_note.setText("\n".join(notes))
        self.overdue.setText(yen(sum(debt.owed for debt in book.debts if debt.due < work.today)))
        due = min((debt.due for debt in book.debts), default=None)
        self.overdue_note.setText(tr("Earliest due date: {day}", day=long_date(due)) if due else "")

    def _show_next(self, work: Work, account: Account) -> None:
        kinds = task_kinds(self.shell)
        ours = account.home == work.site.site
        tasks = [task for task in standing_tasks_of(work, account.id) if task.kind in kinds and ours]
        due = sorted((task for task in tasks if task.due <= work.today), key=lambda task: kinds[task.kind].order)
        pressing = [task for task in due if kinds[task.kind].order < _FOR_THE_COUNTER or not account.book.owed]
        early = [task for task in tasks if task.kind == "opening"]
        task = next(iter(pressing or early), None)
        verb, self._next = "", None
        if task:
            kind = kinds[task.kind]
            text = f"{tr(kind.title)}　{long_date(task.due)}"
            if kind.run:
                verb, self._next = tr(kind.verb), partial(kind.run, self.shell, task)
        elif account.book.owed or (account.status == "active" and ours):
            action = next(action for action in self.offered if action.key == ("pay" if account.book.owed else "read"))
            text = tr("Waiting for payment") if account.book.owed else tr("Waiting for the next reading")
            verb, self._next = tr(action.title), partial(self.run_action, action.key)
        else:
            text = tr("Nothing is pending") if ours else tr("Its home office looks after this account")
        self.next_text.setText(text)
        self.next_button.setText(literal(verb))
        self.next_button.setVisible(bool(verb))
        self.first_focus = self.next_button if verb else self.more

    def _show_actions(self, work: Work, account: Account) -> None:
        possible = possible_actions(self.shell, work, account)
        for key, made in self.frequent.items():
            made.setVisible(any(action.key == key for action in possible))
        if self.menu.isVisible():  # another counter's work must not take the menu from under the clerk
            return
        for old in self.menu.findChildren(QMenu):
            old.deleteLater()
        self.menu.clear()
        for group, title in GROUPS.items():
            if actions := [action for action in possible if action.group == group]:
                submenu = self.menu.addMenu(literal(tr(title)))
                for action in actions:
                    entry = submenu.addAction(literal(tr(action.title)), partial(self.run_action, action.key))
                    entry.setObjectName(action.key)

    def _show_tab(self, work: Work) -> None:
        at = self.tabs.currentIndex()
        if at not in self._built:
            self._built[at] = self._tab_kinds[at].build(self.shell)
            holder: QWidget | None = self.tabs.widget(at)
            if holder and (layout := holder.layout()):
                layout.setContentsMargins(0, 8, 0, 0)
                layout.addWidget(self._built[at])
                self._built[at].show()  # now, so that the focus can go into it
        self._built[at].show_account(work, work.account(self.account_id))
