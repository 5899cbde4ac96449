"""A document on A4: a letter when it has an addressee, otherwise a report for the office."""

from collections.abc import Iterable

from desk.base.display import long_date
from desk.base.language import in_japanese
from desk.model.document import Document, NewPage
from desk.model.parties import Addressee
from desk.papers.blocks import draw_blocks, draw_text
from desk.papers.flow import Area, Flow, on_fewest_sheets
from desk.papers.letterhead import close_letter, marked, open_letter, reference_line
from desk.papers.page import A4, ACCENT, MUTED, Page
from desk.papers.pdf import Pdf
from desk.papers.sheet import Sheet
from desk.papers.stationery import Stationery
from desk.papers.style import COMPACT, READABLE

_LETTER_SIZES = (12, 11.25, 10.5)
_HANDOUTS = ("explanation", "interruption", "price_notice")  # for customers, though addressed to none


def render_documents(documents: Iterable[tuple[Document, Stationery]]) -> bytes:
    """One PDF. Each document starts a new page and has its own page numbers."""
    pdf = Pdf()
    for document, stationery in documents:
        pdf.add(document_pages(document, stationery))
    return pdf.finish()


def document_pages(document: Document, stationery: Stationery) -> list[Page]:
    with in_japanese():
        if not document.to:
            return _report(document, stationery)
        return (_first_letter if stationery.layout == 1 else _letter)(document, document.to, stationery)


def references_of(document: Document) -> tuple[tuple[str, str], ...]:
    return (
        ("番号", document.number),
        ("発行日", long_date(document.issued_on)),
        ("お客さま番号", document.customer_number),
    )


def _letter(document: Document, to: Addressee, stationery: Stationery) -> list[Page]:
    """Slips follow the letter proper, before any enclosure. The larger type is used unless it costs a sheet."""
    blocks = document.blocks
    end = next((at for at, block in enumerate(blocks) if isinstance(block, NewPage)), len(blocks))

    def lay_out(size: float) -> Sheet:
        sheet = Sheet(stationery, to, references_of(document), document.title, 15, size)
        flow = sheet.flow
        draw_text(flow, document.title, 16, bold=True, align="centre")
        flow.page.rule(flow.left, flow.y + 0.5, flow.width, ACCENT, 0.5)
        flow.y += 3
        draw_blocks(flow, blocks[:end])
        flow.skip(-flow.style.gap)
        sheet.attach(document.slips, document.number)
        if blocks[end + 1 :]:
            flow.turn_page()
            draw_blocks(flow, blocks[end + 1 :])
        return sheet

    large = lay_out(_LETTER_SIZES[0])
    sheets = [large, *(map(lay_out, _LETTER_SIZES[1:]) if len(large.flow.pages) > 1 else ())]
    return min(sheets, key=lambda sheet: len(sheet.flow.pages)).close()


def _first_letter(document: Document, to: Addressee, stationery: Stationery) -> list[Page]:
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

    size, style = (10.5, READABLE) if document.kind in _HANDOUTS else (9, COMPACT)
    flow = Flow(next_area(), margin, room, size, next_area, style)
    draw_blocks(flow, document.blocks)
    for number, page in enumerate(flow.pages, 1):
        page.text(flow.right, height - 10, f"{number} / {len(flow.pages)}", 8, colour=MUTED, align="right")
    return marked(flow, stationery)
