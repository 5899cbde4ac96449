"""Stored papers as PDF. ReportLab is loaded only when something is drawn."""

from collections.abc import Sequence

from desk.model.billing import Bill
from desk.model.company import Letterhead
from desk.model.document import Document, Paper
from desk.operations.bills import bill_sheet
from desk.operations.work import Work
from desk.papers.stationery import Stationery

Printable = Bill | Paper | Document  # a bare document is a report or list that the ledger does not keep


def stationery_for(work: Work, item: Printable, *, reprint: bool = False) -> Stationery:
    letterhead = work.letterhead if isinstance(item, Document) else work.records(Letterhead)[str(item.letterhead)]
    return Stationery(letterhead.company, practice=work.site.mode == "practice", reprint=reprint)


def bills_pdf(work: Work, account_id: int, bills: Sequence[Bill], *, reprint: bool = False) -> bytes:
    from desk.papers.bills import render_bills

    number = work.account(account_id).number
    return render_bills(
        [(bill_sheet(work, number, bill), stationery_for(work, bill, reprint=reprint)) for bill in bills]
    )


def documents_pdf(work: Work, items: Sequence[Paper | Document], *, reprint: bool = False) -> bytes:
    from desk.papers.letters import render_documents

    return render_documents(
        [
            (item.document if isinstance(item, Paper) else item, stationery_for(work, item, reprint=reprint))
            for item in items
        ]
    )


def pdf_of(work: Work, account_id: int, item: Printable, *, reprint: bool = False) -> bytes:
    if isinstance(item, Bill):
        return bills_pdf(work, account_id, [item], reprint=reprint)
    return documents_pdf(work, [item], reprint=reprint)


def papers_of(work: Work, account_id: int) -> list[Bill | Paper]:
    """Every paper issued, oldest first."""
    return [fact for fact in work.history(account_id) if isinstance(fact, Bill | Paper)]
