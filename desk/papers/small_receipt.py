"""A document on a receipt printer's roll: the customer's copy, then the office's."""

from desk.base.language import in_japanese
from desk.base.refusal import Refusal
from desk.model.document import Document, NewPage
from desk.papers.blocks import draw_blocks, draw_text
from desk.papers.flow import Area, Flow
from desk.papers.letterhead import draw_company, honoured, leak_line, marks_of, reference_line
from desk.papers.letters import references_of
from desk.papers.page import BLACK, SOFT, Page
from desk.papers.pdf import render_pages
from desk.papers.stationery import Stationery
from desk.papers.style import COMPACT, READABLE

_NARROWEST, _WIDEST = 50, 120
_LONGEST = 1000.0  # mm; printer drivers take no longer page


def render_small_receipt(document: Document, stationery: Stationery, width_mm: float = 80) -> bytes:
    """Each copy is a page as long as its content, so the printer cuts between them."""
    if not _NARROWEST <= width_mm <= _WIDEST:
        raise Refusal(
            "roll_width", "Choose a receipt roll from {least} to {most} mm wide.", least=_NARROWEST, most=_WIDEST
        )
    with in_japanese():
        copies = [_copy(document, stationery, width_mm, title) for title in (document.title, f"{document.title}（控）")]
    return render_pages((_in_black(page) for pages in copies for page in pages), document.title)


def _copy(document: Document, stationery: Stationery, width: float, title: str) -> list[Page]:
    def next_area() -> Area:
        page = Page(width, _LONGEST)
        y = 4.0
        for words in marks_of(stationery):
            page.box(margin, y, width - 2 * margin, 5.5, edge=BLACK, pen=0.4)
            page.text(width / 2, y + 2.75, words, 9, bold=True, align="centre", within=width - 2 * margin - 2)
            y += 7
        return page, y, _LONGEST - 6

    margin = 4.0 if width >= 70 else 5.0  # the heads of 80 and 58 mm printers are 72 and 48 mm wide
    style, wide, narrow = (COMPACT, 9, 7.5) if stationery.layout == 1 else (READABLE, 10.5, 9)
    flow = Flow(next_area(), margin, width - 2 * margin, wide if width >= 70 else narrow, next_area, style)
    draw_text(flow, title, flow.size * 1.6, bold=True, align="centre")
    flow.skip(0.4)
    draw_text(flow, reference_line(references_of(document), "\n"), flow.size * 0.88, align="right")
    flow.skip(0.5)
    if document.to:
        draw_text(flow, honoured(document.to), flow.size * 1.25, bold=True)
        flow.skip(0.6)
    draw_blocks(flow, [block for block in document.blocks if not isinstance(block, NewPage)])
    flow.need(16 * flow.em)
    flow.y = draw_company(flow.page, flow.left, flow.y, flow.width, stationery, flow.size * 0.85)
    draw_text(flow, leak_line(stationery.company), flow.size * 0.85, bold=True)
    flow.page.height = max(flow.y + 6, width + 1)  # a page wider than long would be turned sideways
    return flow.pages


def _in_black(page: Page) -> Page:
    """A thermal head has no greys: tints go, and everything else is solid."""
    page.words = [(x, y, text, size, bold, BLACK) for x, y, text, size, bold, _ in page.words]
    page.lines = [(x, y, to_x, to_y, BLACK, pen, dashed) for x, y, to_x, to_y, _, pen, dashed in page.lines]
    page.boxes = [
        (x, y, width, height, None if edge else BLACK, edge and BLACK, pen)
        for x, y, width, height, fill, edge, pen in page.boxes
        if edge or fill == SOFT
    ]
    return page
