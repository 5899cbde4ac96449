"""The account page's list of the papers issued."""

from desk.base.display import short_date, yen
from desk.base.language import tr
from desk.model.billing import Bill
from desk.model.document import Paper
from desk.model.ids import document_number
from desk.operations.core.work import Work
from desk.operations.printing.pdfs import is_void_receipt, papers_of
from desk.rules.account import Account, standing_bills
from desk.ui.printing.preview import show_papers, title_of
from desk.ui.shell.feature import AccountTab, Shell
from desk.ui.widgets.basics import button, column, row
from desk.ui.widgets.grid import Grid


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
