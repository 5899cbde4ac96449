"""Stored papers as PDF. ReportLab is loaded only when something is drawn."""

from collections.abc import Iterable, Sequence

from desk.model.billing import Bill, BillsPrinted, Way
from desk.model.company import Letterhead
from desk.model.document import Document, Paper
from desk.model.ids import COMPANY
from desk.operations.bills import bill_sheet
from desk.operations.operation import operation, role_of
from desk.operations.work import Work
from desk.papers.stationery import Stationery

Printable = Bill | Paper | Document  # a bare document is a report or list that the ledger does not keep


def stationery_for(work: Work, item: Printable, *, reprint: bool = False) -> Stationery:
    letterhead = work.letterhead if isinstance(item, Document) else work.records(Letterhead)[str(item.letterhead)]
    return Stationery(letterhead.company, practice=work.site.mode == "practice", reprint=reprint)


def printed_bills(work: Work, month: str) -> set[int]:
    return {
        bill
        for posted in work.journal.tagged(BillsPrinted, month)
        for first, length in posted.fact.runs
        for bill in range(first, first + length)
    }


def was_printed(work: Work, bill: Bill) -> bool:
    runs = (run for posted in work.journal.tagged(BillsPrinted, bill.period.month) for run in posted.fact.runs)
    return any(first <= bill.id < first + length for first, length in runs)


@operation
def record_printing(work: Work, month: str, ids: Iterable[int], way: Way) -> None:
    runs: list[tuple[int, int]] = []
    for bill in sorted(ids):
        if runs and sum(runs[-1]) == bill:
            runs[-1] = runs[-1][0], runs[-1][1] + 1
        else:
            runs.append((bill, 1))
    if runs:
        work.add(COMPANY, BillsPrinted(month, way, tuple(runs)))


def note_printed(work: Work, bills: Sequence[Bill]) -> None:
    """When bills are printed or saved at the counter. Someone who may only look leaves no trace."""
    for bill in bills:
        if role_of(work) != "reader" and not was_printed(work, bill):
            record_printing(work, bill.period.month, [bill.id], "counter")


def bill_pdf(work: Work, account_id: int, bill: Bill) -> bytes:
    from desk.papers.bills import render_bills

    sheet = bill_sheet(work, work.account(account_id).number, bill)
    return render_bills([(sheet, stationery_for(work, bill, reprint=was_printed(work, bill)))])


def documents_pdf(work: Work, items: Sequence[Paper | Document], *, reprint: bool = False) -> bytes:
    from desk.papers.letters import render_documents

    return render_documents(
        [
            (item.document if isinstance(item, Paper) else item, stationery_for(work, item, reprint=reprint))
            for item in items
        ]
    )


def pdf_of(work: Work, account_id: int, item: Printable, *, reprint: bool = False) -> bytes:
    """`reprint` is for letters: the ledger itself knows whether a bill has been printed before."""
    if isinstance(item, Bill):
        return bill_pdf(work, account_id, item)
    return documents_pdf(work, [item], reprint=reprint)


def papers_of(work: Work, account_id: int) -> list[Bill | Paper]:
    """Every paper issued, oldest first."""
    return [fact for fact in work.history(account_id) if isinstance(fact, Bill | Paper)]
