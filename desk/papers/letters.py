"""A document on A4: a letter when it has an addressee, otherwise a report for the office."""

from collections.abc import Iterable

from desk.base.display import long_date
from desk.base.language import in_japanese
from desk.model.document import Document
from desk.model.parties import Addressee
from desk.papers.blocks import draw_blocks, draw_text
from desk.papers.flow import Area, Flow, on_fewest_sheets
from desk.papers.letterhead import close_letter, marked, open_letter, reference_line
from desk.papers.page import A4, ACCENT, MUTED, Page
from desk.papers.pdf import Pdf
from desk.papers.stationery import Stationery


def render_documents(documents: Iterable[tuple[Document, Stationery]]) -> bytes:
    """One PDF. Each document starts a new page and has its own page numbers."""
    pdf = Pdf()
    for document, stationery in documents:
        pdf.add(document_pages(document, stationery))
    return pdf.finish()


def document_pages(document: Document, stationery: Stationery) -> list[Page]:
    with in_japanese():
        return _letter(document, document.to, stationery) if document.to else _report(document, stationery)


def references_of(document: Document) -> tuple[tuple[str, str], ...]:
    return (
        ("番号", document.number),
        ("発行日", long_date(document.issued_on)),
        ("お客さま番号", document.customer_number),
    )


def _letter(document: Document, to: Addressee, stationery: Stationery) -> list[Page]:
    def lay_out(size: float) -> Flow:
        flow = open_letter(stationery, to, references_of(document), document.title, 20, size)
        flow.y += 3
        draw_text(flow, document.title, 16, bold=True, align="centre")
        flow.page.rule(flow.left, flow.y + 1.5, flow.width, ACCENT, 0.5)
        flow.y += 7
        draw_blocks(flow, document.blocks)
        return flow

    return close_letter(on_fewest_sheets(lay_out, (10.5, 9.75, 9)), stationery)


def _report(document: Document, stationery: Stationery) -> list[Page]:
    width, height = reversed(A4) if document.landscape else A4
    margin = 14
    room = width - 2 * margin
    head = Page(width, height)
    references = reference_line(references_of(document))
    end = head.text_box(margin, 11, room, 14, document.title, 14, bold=True, colour=ACCENT)
    head.text(margin, end + 2, stationery.company.name, 8, colour=MUTED, within=room * 0.36)
    head.text(margin + room, end + 2, references, 8, colour=MUTED, align="right", within=room * 0.62)
    head.rule(margin, end + 4.6, room, ACCENT, 0.5)

    def next_area() -> Area:
        page = Page(width, height)
        page.fixed.append(head)
        return page, end + 8, height - 15

    flow = Flow(next_area(), margin, room, 9, next_area)
    draw_blocks(flow, document.blocks)
    for number, page in enumerate(flow.pages, 1):
        page.text(flow.right, height - 10, f"{number} / {len(flow.pages)}", 8, colour=MUTED, align="right")
    return marked(flow, stationery)
