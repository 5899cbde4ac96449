"""The account page's first tab: every bill, what was paid of it, and why it differs from the earlier ones."""

from desk.base.display import month_name, short_date, volume, yen
from desk.base.language import tr
from desk.model.billing import Bill
from desk.model.names import charge_name
from desk.operations.billing.bill_history import Asked, asked_of, asked_working, change_paper, comparisons
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.ui.billing.change_card import ChangeCard
from desk.ui.printing.preview import show_papers, title_of
from desk.ui.shell.feature import AccountTab, Shell
from desk.ui.widgets.bars import BarChart
from desk.ui.widgets.basics import button, column, label, panel, row, show_text
from desk.ui.widgets.dialogs import show_view
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.working import working_grid

_MONTHS_CHARTED = 13
_WIDEST_CARDS = 1000


def has_lines(work: Work, account: Account) -> bool:
    """Until then the account opens on its history, so that the first tab is never empty."""
    return bool(account.bills_made or asked_of(work, account.id))


class BillsTab(AccountTab):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.account_id, self.today = 0, shell.desk.day
        self.bills: list[Bill] = []
        self.heading, self.cards = label("", "heading"), (ChangeCard(), ChangeCard())
        self.change = panel(row(*self.cards))
        self.change.setMaximumWidth(_WIDEST_CARDS)
        self.chart = BarChart(tr("Usage by month"))
        self.chart.setFixedHeight(96)
        policy = self.chart.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.chart.setSizePolicy(policy)
        headings = tr("Item"), tr("Days"), tr("Usage"), tr("Unit price"), tr("Charged"), tr("Amount paid"), tr("Unpaid")
        self.grid: Grid[Asked] = Grid(
            tr("Bills and charges"),
            (*headings, tr("Due date")),
            self._cells,
            numeric=(1, 2, 3, 4, 5, 6),
            stretch=0,
            empty=tr("No bill has been made yet. The first follows the first reading."),
            tone=lambda asked: "danger" if self._is_overdue(asked) else "" if asked.due else "muted",
            moved=self._show_change,
            chosen=lambda asked: self._show_working(),
            identity=lambda asked: asked.about.id,
        )
        self.buttons = (
            button(f"{tr('Show the working')} (Enter)", self._show_working, name="working"),
            button(tr("View the bill"), lambda: self._print(self._bill()), name="view_bill"),
            button(tr("Print why it changed"), self._print_change, name="print_change"),
        )
        self.first_focus = self.grid
        below = row(column(*self.buttons), self.chart)
        below.setStretch(1, 1)
        layout = column(self.heading, self.change, self.grid, below)
        layout.setStretchFactor(self.grid, 1)
        self.setLayout(layout)

    def show_account(self, work: Work, account: Account) -> None:
        another, self.account_id, self.today = account.id != self.account_id, account.id, work.today
        rows = asked_of(work, account.id)
        self.bills = [asked.about for asked in rows if isinstance(asked.about, Bill)]
        months = list(account.monthly_usage().items())[-_MONTHS_CHARTED:]
        self.chart.show_values([(f"{month[2:4]}/{month[5:]}", usage) for month, usage in months])
        self.chart.setVisible(len(months) > 1)
        self.grid.show_values(rows)
        if another and self.bills:
            self.grid.selectRow([asked.about for asked in rows].index(self.bills[0]))
        if another:
            self.change.setMinimumHeight(0)
        self._show_change()

    def _is_overdue(self, asked: Asked) -> bool:
        return bool(asked.owed and asked.due and self.today and asked.due < self.today)

    def _cells(self, asked: Asked) -> tuple[str, ...]:
        about, due = asked.about, short_date(asked.due) or tr("With the next bill")
        if isinstance(about, Bill):
            period = about.period
            marks = (tr("corrected") if about.corrects else "", tr("estimated") if period.estimated else "")
            name = " ".join(filter(None, (month_name(period.month), *marks)))
            facts = name, str(period.days), volume(period.usage), str(about.pricing.unit_price)
        else:
            facts = charge_name(about), "", "", ""
        money = yen(asked.yen), *(yen(amount) if amount else "" for amount in (asked.paid, asked.owed))
        return *facts, *money, tr("{day} overdue", day=due) if self._is_overdue(asked) else due

    def _bill(self) -> Bill | None:
        about = self.grid.current and self.grid.current.about
        return about if isinstance(about, Bill) else None

    def _show_change(self) -> None:
        """A line that is no bill keeps the latest bill's answer, and the cards only grow, so that the table does not jump."""
        bill = self._bill() or next(iter(self.bills), None)
        earlier = comparisons(bill, self.bills) if bill else []
        heading = bill and tr("{month}: {amount}", month=month_name(bill.period.month), amount=yen(bill.total))
        first = "" if earlier else tr("This is the first bill.")
        show_text(self.heading, f"{heading}　{first}".strip() if bill else "")
        for at, card in enumerate(self.cards):
            card.setVisible(at < len(earlier))
            if bill and at < len(earlier):
                card.compare(*earlier[at], bill)
        heights = (card.sizeHint().height() for card in self.cards[: len(earlier)])
        self.change.setMinimumHeight(max((self.change.minimumHeight(), *heights)))
        for made, possible in zip(self.buttons, (True, True, bool(earlier)), strict=True):
            made.setEnabled(possible and self._bill() is not None)

    def _show_working(self) -> None:
        if (bill := self._bill()) and (asked := self.grid.current):
            grid = working_grid()
            grid.show_values(self.shell.desk.read(asked_working, asked))
            show_view(self.shell.main, title_of(bill), grid)

    def _print(self, bill: Bill | None) -> None:
        show_papers(self.shell, self.account_id, [bill] if bill else [], reprint=True)

    def _print_change(self) -> None:
        if bill := self._bill():
            show_papers(self.shell, self.account_id, [self.shell.desk.read(change_paper, self.account_id, bill)])
