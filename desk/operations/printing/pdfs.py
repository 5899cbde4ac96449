"""Stored papers as PDF. ReportLab is loaded only when something is drawn."""

from collections.abc import Iterable, Sequence

from msgspec.structs import replace

from desk.model.billing import Bill, BillsPrinted, Way
from desk.model.company import Letterhead, Picture
from desk.model.document import Document, Highlight, Paper, Text
from desk.model.ids import COMPANY
from desk.model.money import Payment
from desk.operations.core.operation import operation, role_of
from desk.operations.core.work import Work
from desk.operations.printing.bill_sheets import bill_sheet
from desk.operations.printing.printer_settings import PrinterSettings, kind_of, settings_for
from desk.papers.stationery import Stationery
from desk.rules.book import standing_payments

Printable = Bill | Paper | Document  # a bare document is a report or list that the ledger does not keep


def stationery_for(work: Work, item: Printable, *, reprint: bool = False) -> Stationery:
    letterhead = work.letterhead if isinstance(item, Document) else work.records(Letterhead)[str(item.letterhead)]
    stationery = _stationery(work, letterhead, settings_for(kind_of(item)), reprint=reprint)
    return replace(stationery, layout=item.layout) if isinstance(item, Paper) else stationery


def _stationery(work: Work, letterhead: Letterhead, settings: PrinterSettings, *, reprint: bool = False) -> Stationery:
    logo, seal = (work.records(Picture)[str(one)].png if one else None for one in (letterhead.logo, letterhead.seal))
    offset = settings.right_mm, settings.down_mm
    return Stationery(letterhead.company, work.site.mode == "practice", reprint, offset, logo, seal)


def sample_page(work: Work, settings: PrinterSettings) -> bytes:
    from desk.papers.alignment import render_alignment_page
    from desk.papers.small_receipt import render_small_receipt

    stationery = _stationery(work, work.letterhead, settings)
    if not settings.roll_mm:
        return render_alignment_page(stationery)
    text = Text("左右の端が欠けずに印字され、控えとの間で用紙が切れることをお確かめください。")
    return render_small_receipt(Document("receipt", "テスト印刷", work.today, (text,)), stationery, settings.roll_mm)


def printed_bills(work: Work, month: str) -> set[int]:
    return {
        bill
        for posted in work.log.tagged(BillsPrinted, month)
        for first, length in posted.fact.runs
        for bill in range(first, first + length)
    }


def was_printed(work: Work, bill: Bill) -> bool:
    runs = (run for posted in work.log.tagged(BillsPrinted, bill.period.month) for run in posted.fact.runs)
    return any(first <= bill.id < first + length for first, length in runs)


@operation
def record_printing(work: Work, month: str, ids: Iterable[int], way: Way, file: str = "") -> None:
    runs: list[tuple[int, int]] = []
    for bill in sorted(ids):
        if runs and sum(runs[-1]) == bill:
            runs[-1] = runs[-1][0], runs[-1][1] + 1
        else:
            runs.append((bill, 1))
    if runs:
        work.add(COMPANY, BillsPrinted(month, way, tuple(runs), file))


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
    if isinstance(item, Paper) and is_void_receipt(work, item):
        void = Highlight((("この領収書のご入金は取り消されています", "無効"),), alarm=True)
        item = replace(item, document=replace(item.document, blocks=(void, *item.document.blocks)))
    if kind_of(item) == "receipt" and (roll := settings_for("receipt").roll_mm):
        from desk.papers.small_receipt import render_small_receipt

        document = item.document if isinstance(item, Paper) else item
        return render_small_receipt(document, stationery_for(work, item, reprint=reprint), roll)
    return documents_pdf(work, [item], reprint=reprint)


def is_void_receipt(work: Work, paper: Paper) -> bool:
    about = work.log.by_ref(paper.about) if paper.document.kind == "receipt" else []
    return any(
        isinstance(one.fact, Payment) and one.fact not in standing_payments(work.history(one.subject)) for one in about
    )


def papers_of(work: Work, account_id: int) -> list[Bill | Paper]:
    """Every paper issued, oldest first."""
    return [fact for fact in work.history(account_id) if isinstance(fact, Bill | Paper)]
