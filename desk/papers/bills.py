"""A bill with its reading slip, on A4 for a window envelope or on a postcard."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import count
from typing import Literal

from desk.model.display import long_date
from desk.model.document import BillSheet
from desk.model.language import in_japanese
from desk.papers.bill_parts import (
    TITLE,
    draw_amounts,
    draw_closing,
    draw_history,
    draw_title,
    draw_working,
    reading_rows,
)
from desk.papers.blocks import draw_pairs
from desk.papers.flow import Area, Flow
from desk.papers.letterhead import (
    FOOTER,
    contact_line,
    draw_address,
    draw_company,
    finish_pages,
    leak_line,
    open_letter,
)
from desk.papers.page import MUTED, Page
from desk.papers.pdf import Pdf
from desk.papers.stationery import Stationery
from desk.papers.store_slip import draw_slip, slip_height

Form = Literal["a4", "postcard"]

POSTCARD = (100.0, 148.0)
_CARD_MARGIN = 5.0
_CARD_WIDTH = POSTCARD[0] - 2 * _CARD_MARGIN


def render_bills(bills: Iterable[tuple[BillSheet, Stationery]], form: Form = "a4") -> bytes:
    """One PDF. A postcard is two pages, its address side and its back, for printing on both sides."""
    pdf = Pdf(TITLE)
    for bill, stationery in bills:
        pdf.add(bill_pages(bill, stationery, form))
    return pdf.finish()


def bill_pages(bill: BillSheet, stationery: Stationery, form: Form = "a4") -> list[Page]:
    with in_japanese():
        return {"a4": _sheet, "postcard": _postcard}[form](bill, stationery)


def _references(bill: BillSheet) -> tuple[tuple[str, str], ...]:
    return ("請求書番号", bill.number), ("発行日", long_date(bill.issued_on)), ("お客さま番号", bill.customer_number)


def _sheet(bill: BillSheet, stationery: Stationery) -> list[Page]:
    margin, chart_width, chart_height = 15, 70, 30
    flow = open_letter(stationery, bill.to, _references(bill), TITLE, margin, 8.5 if bill.barcode else 9.5)
    air = 0.7 if bill.barcode else 1.4
    draw_title(flow, bill, stationery.company)
    draw_amounts(flow, bill)
    flow.skip(air)
    first, top, width = flow.page, flow.y, flow.width
    flow.width -= chart_width + 5 if bill.history else 0
    size, flow.size = flow.size, 8.5
    draw_pairs(flow, reading_rows(bill), air=0.25 if bill.barcode else 0.7)
    flow.width, flow.size = width, size
    if bill.history:
        height = min(max(flow.y - top, chart_height), 42)
        draw_history(first, (flow.right - chart_width, top, chart_width, height), bill, 7.5)
        if flow.page is first:
            flow.y = max(flow.y, top + height)
    flow.skip(air)
    draw_working(flow, bill, (0.23, 0.47, 0.17, 0.13))
    flow.skip(air - 0.5)
    draw_closing(flow, bill, stationery.company)
    _end_with_slip(flow, bill, stationery)
    return finish_pages(flow.pages, stationery, margin, FOOTER + 7.2)


def _postcard(bill: BillSheet, stationery: Stationery) -> list[Page]:
    """What does not fit runs on to another card, addressed again, so that fronts and backs always stay in step."""
    sides = count()

    def next_area() -> Area:
        page = Page(*POSTCARD)
        side = next(sides)
        if side % 2:
            return page, 10 if stationery.practice or stationery.reprint else 5, POSTCARD[1] - 4
        front, top = _card_front(stationery)
        page.fixed.append(front)
        draw_address(page, 14, 27, bill.to)
        if side:
            page.text(_CARD_MARGIN, top + 1, f"{bill.number} の続き（{side // 2 + 1}枚目）", 6.5, bold=True)
        return page, top + (4 if side else 0), POSTCARD[1] - 9

    flow = Flow(next_area(), _CARD_MARGIN, _CARD_WIDTH, 6.5, next_area)
    numbers = (
        ("請求書番号", f"{bill.number}（{long_date(bill.issued_on)}発行）"),
        ("お客さま番号", bill.customer_number),
    )
    draw_pairs(flow, [*numbers, *reading_rows(bill)], air=0.05)
    flow.skip(0.3)
    flow.need(16)
    height = min(flow.bottom - flow.y, 24)
    draw_history(flow.page, (flow.left, flow.y, flow.width, height), bill, 5.8)
    flow.y += height
    if len(flow.pages) == 1:
        flow.turn_page()
    draw_title(flow, bill, stationery.company)
    draw_amounts(flow, bill)
    flow.skip(0.3)
    draw_working(flow, bill, (0.26, 0.44, 0.16, 0.14))
    draw_closing(flow, bill, stationery.company)
    _end_with_slip(flow, bill, stationery)
    if len(flow.pages) % 2:
        flow.turn_page()
    return finish_pages(flow.pages, stationery, _CARD_MARGIN, 0)


def _end_with_slip(flow: Flow, bill: BillSheet, stationery: Stationery) -> None:
    if bill.barcode:
        height = slip_height(flow.width)
        flow.need(height + 1)
        draw_slip(flow.page, flow.left, flow.bottom - height, flow.width, bill, stationery)


@lru_cache(maxsize=16)
def _card_front(stationery: Stationery) -> tuple[Page, float]:
    """The sender stands clear of the postage, which goes at the top left."""
    part = Page(*POSTCARD)
    company = stationery.company
    part.text(POSTCARD[0] / 2, 12.5, "郵便はがき", 8, align="centre")
    part.text(POSTCARD[0] / 2 + 4, 20, "ガス料金のお知らせ", 7, colour=MUTED, align="centre")
    part.rule(_CARD_MARGIN, 68, _CARD_WIDTH, MUTED)
    top = draw_company(part, _CARD_MARGIN, 69, _CARD_WIDTH, stationery, 5.8) + 1
    y = POSTCARD[1] - 6.5
    part.text(_CARD_MARGIN, y, contact_line(company), 5.8, within=_CARD_WIDTH * 0.6)
    part.text(
        _CARD_MARGIN + _CARD_WIDTH, y, leak_line(company), 5.8, bold=True, align="right", within=_CARD_WIDTH * 0.38
    )
    return part, top
