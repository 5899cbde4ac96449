"""The account page's tabs: what is owed and why, the ledger, usage, and papers."""

from desk.base.display import short_date, volume, yen
from desk.base.language import tr
from desk.model.billing import Bill
from desk.model.document import Paper, WorkingLine
from desk.model.ids import document_number
from desk.model.metering import Reading
from desk.model.money import Charge
from desk.model.names import READINGS, charge_name, name_of
from desk.model.volumes import Volume
from desk.operations.core.work import Work
from desk.operations.money.statement import Entry, entries_of
from desk.operations.printing.pdfs import is_void_receipt, papers_of
from desk.rules.account import Account, standing_bills, standing_readings
from desk.rules.book import Debt
from desk.rules.working import debt_working
from desk.ui.printing.preview import show_papers, title_of
from desk.ui.shell.feature import AccountTab, Shell
from desk.ui.widgets.bars import BarChart
from desk.ui.widgets.basics import button, column, row
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.working import working_grid


def workings_of(work: Work, account: Account) -> dict[int, list[WorkingLine]]:
    """By the id of each open debt that a standing bill explains."""
    bills = {ref: bill for bill in standing_bills(work.history(account.id)).values() for ref in (bill.root, bill.id)}
    return {
        debt.id: debt_working(work.terms_of(bills[debt.id].edition), bills[debt.id], debt)
        for debt in account.book.debts
        if debt.id in bills
    }


class OwedTab(AccountTab):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.workings: dict[int, list[WorkingLine]] = {}
        self.today = shell.desk.day
        self.working = working_grid(tr("Choose a bill to see its working."))
        self.debts: Grid[Debt | Charge] = Grid(
            tr("Unpaid"),
            (tr("Item"), tr("Due date"), tr("Unpaid")),
            self._cells,
            numeric=(2,),
            stretch=0,
            empty=tr("Nothing is owed."),
            tone=lambda owed: "muted" if isinstance(owed, Charge) else "danger" if self._overdue(owed) else "",
            moved=lambda: self.working.show_values(
                self.workings.get(self.debts.current.id, []) if self.debts.current else []
            ),
        )
        layout = row(self.debts, self.working)
        layout.setStretch(0, 4)
        layout.setStretch(1, 6)
        self.setLayout(layout)

    def _overdue(self, debt: Debt) -> bool:
        return bool(self.today and debt.due < self.today)

    def _cells(self, owed: Debt | Charge) -> tuple[str, str, str]:
        if isinstance(owed, Charge):
            return charge_name(owed), tr("With the next bill"), yen(owed.yen)
        due = short_date(owed.due)
        return charge_name(owed.charge), tr("{day} overdue", day=due) if self._overdue(owed) else due, yen(owed.owed)

    def show_account(self, work: Work, account: Account) -> None:
        self.today, self.workings = work.today, workings_of(work, account) if account.book.debts else {}
        self.debts.show_values([*account.book.debts, *account.book.waiting])


class LedgerTab(AccountTab):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.grid: Grid[Entry] = Grid(
            tr("Account ledger"),
            (tr("Date"), tr("Posted"), tr("Item"), tr("Charged"), tr("Paid or reduced"), tr("Balance")),
            lambda entry: (
                short_date(entry.on),
                short_date(entry.posted),
                entry.text,
                *((yen(entry.yen), "") if entry.yen > 0 else ("", yen(-entry.yen))),
                yen(entry.balance),
            ),
            numeric=(3, 4, 5),
            stretch=2,
            empty=tr("Nothing has been charged or paid yet."),
        )
        self.setLayout(column(self.grid))

    def show_account(self, work: Work, account: Account) -> None:
        self.grid.show_values(reversed(entries_of(work, account.id)))


class UsageTab(AccountTab):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.usage: dict[int, Volume] = {}
        self.chart = BarChart(tr("Usage by month"), tr("Usage appears here after the first bill."))
        self.grid: Grid[Reading] = Grid(
            tr("Readings"),
            (tr("Date"), tr("Kind"), tr("Index"), tr("Usage")),
            lambda reading: (
                short_date(reading.on),
                name_of(READINGS, reading.kind),
                " / ".join([*(str(dial.index) for dial in reading.dials), *(str(new.index) for new in reading.fitted)]),
                volume(self.usage[reading.id]) if reading.id in self.usage else "",
            ),
            numeric=(2, 3),
            stretch=1,
        )
        self.grid.setFixedWidth(430)
        self.setLayout(row(self.chart, self.grid))

    def show_account(self, work: Work, account: Account) -> None:
        history = work.history(account.id)
        periods = [*(bill.period for bill in standing_bills(history).values()), *account.unbilled]
        self.usage = {period.id: period.usage for period in periods}
        self.chart.show_values(
            [(f"{month[2:4]}/{month[5:]}", usage) for month, usage in account.monthly_usage().items()][-13:]
        )
        self.grid.show_values(reversed(standing_readings(history)))


class PapersTab(AccountTab):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.account_id = 0
        self.superseded: set[int] = set()
        self.grid: Grid[Bill | Paper] = Grid(
            tr("Papers"),
            (tr("Issued"), tr("Number"), tr("Paper"), tr("Amount"), tr("Note")),
            lambda paper: (
                short_date(paper.issued_on if isinstance(paper, Bill) else paper.document.issued_on),
                document_number(paper.id),
                title_of(paper),
                yen(paper.total) if isinstance(paper, Bill) else "",
                tr("Cancelled or corrected since") if paper.id in self.superseded else "",
            ),
            numeric=(3,),
            stretch=2,
            empty=tr("No paper has been issued yet."),
            tone=lambda paper: "muted" if paper.id in self.superseded else "",
            chosen=lambda paper: show_papers(shell, self.account_id, [paper], reprint=True),
        )
        self.setLayout(column(self.grid, row(button(tr("View or reprint"), self.grid.choose, name="reprint"), None)))

    def show_account(self, work: Work, account: Account) -> None:
        self.account_id = account.id
        papers = papers_of(work, account.id)
        standing = {bill.id for bill in standing_bills(work.history(account.id)).values()}
        self.superseded = {
            paper.id
            for paper in papers
            if (paper.id not in standing if isinstance(paper, Bill) else is_void_receipt(work, paper))
        }
        self.grid.show_values(reversed(papers))
