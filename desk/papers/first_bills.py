"""Bills of layout 1, kept so that they reprint as they were."""

from functools import lru_cache
from itertools import count

from desk.model.document import BillSheet
from desk.papers.bill_parts import (
    TITLE,
    draw_amounts,
    draw_closing,
    draw_history,
    draw_title,
    draw_working,
    reading_rows,
)
from desk.papers.bill_text import bill_references
from desk.papers.blocks import draw_pairs, draw_text
from desk.papers.flow import Area, Flow, on_fewest_sheets
from desk.papers.letterhead import (
    FOOTER,
    close_letter,
    contact_line,
    draw_address,
    draw_company,
    leak_line,
    marked,
    open_letter,
    reference_line,
)
from desk.papers.page import MUTED, POSTCARD, Page
from desk.papers.stationery import Stationery
from desk.papers.store_slip import draw_slip, slip_height

_CHART_WIDTH = 70.0
_SLIP_TOP = 239.0
_CARD_MARGIN = 5.0
_CARD_WIDTH = POSTCARD[0] - 2 * _CARD_MARGIN


def first_sheet(bill: BillSheet, stationery: Stationery) -> list[Page]:
    footer = _SLIP_TOP - 11 if bill.barcode else FOOTER

    def lay_out(size: float) -> Flow:
        air = (size - 7.5) * 0.6
        flow = open_letter(stationery, bill.to, bill_references(bill), TITLE, 15, size)
        draw_title(flow, bill, stationery.company)
        draw_amounts(flow, bill)
        flow.skip(air)
        _draw_reading_beside_chart(flow, bill, air / 2)
        flow.skip(air)
        draw_working(flow, bill, air * 0.4)
        flow.skip(air / 2)
        draw_closing(flow, bill, stationery.company)
        if bill.barcode and flow.y > footer - 1:
            flow.turn_page()
        return flow

    flow = on_fewest_sheets(lay_out, (8.75, 8) if bill.barcode else (10, 9, 8))
    if bill.barcode:
        draw_slip(flow.page, flow.left, _SLIP_TOP, flow.width, bill, stationery)
    return close_letter(flow, stationery, footer)


def _draw_reading_beside_chart(flow: Flow, bill: BillSheet, air: float) -> None:
    page, top, width, size = flow.page, flow.y, flow.width, flow.size
    flow.width -= _CHART_WIDTH + 5 if bill.history else 0
    flow.size = min(size, 9)
    draw_pairs(flow, reading_rows(bill), air)
    flow.width, flow.size = width, size
    if bill.history:
        height = min(max(flow.y - top, 28), 42)
        draw_history(page, (flow.right - _CHART_WIDTH, top, _CHART_WIDTH, height), bill, 7.5)
        if flow.page is page:
            flow.y = max(flow.y, top + height)


def first_postcard(bill: BillSheet, stationery: Stationery) -> list[Page]:
    sizes = (6.5, 6) if bill.barcode else (7, 6.5, 6)
    flow = on_fewest_sheets(lambda size: _lay_out_cards(bill, stationery, size), sizes, sides=2)
    if bill.barcode:
        draw_slip(flow.page, flow.left, flow.bottom - slip_height(flow.width), flow.width, bill, stationery)
    if len(flow.pages) % 2:
        flow.turn_page()
    return marked(flow, stationery)


def _lay_out_cards(bill: BillSheet, stationery: Stationery, size: float) -> Flow:
    """What does not fit runs on to another card, addressed again, so that fronts and backs always stay in step."""
    sides = count()

    def next_area() -> Area:
        page = Page(*POSTCARD)
        side = next(sides)
        if side % 2:
            return page, 9.5 if stationery.practice or stationery.reprint else 4, POSTCARD[1] - 4
        front, top = _card_front(stationery)
        page.fixed.append(front)
        draw_address(page, 14, 27, bill.to)
        if side:
            page.text(_CARD_MARGIN, top + 1, f"{bill.number} の続き（{side // 2 + 1}枚目）", 6.5, bold=True)
        return page, top + (4 if side else 0), POSTCARD[1] - 8.5

    flow = Flow(next_area(), _CARD_MARGIN, _CARD_WIDTH, size, next_area)
    draw_text(flow, reference_line(bill_references(bill)), 5.6)
    flow.size = 6.5
    draw_pairs(flow, reading_rows(bill), air=0.05)
    flow.size = size
    flow.skip(0.6)
    if bill.history:
        flow.need(15)
        height = min(flow.bottom - flow.y, 24)
        draw_history(flow.page, (flow.left, flow.y, flow.width, height), bill, 5.8)
        flow.y += height + 1
    if len(flow.pages) == 1:
        flow.turn_page()
    draw_title(flow, bill, stationery.company)
    draw_amounts(flow, bill)
    flow.skip(0.3)
    draw_working(flow, bill, (size - 6) * 0.25)
    draw_closing(flow, bill, stationery.company)
    if bill.barcode:
        flow.need(slip_height(flow.width) + 0.5)
    return flow


@lru_cache(maxsize=16)
def _card_front(stationery: Stationery) -> tuple[Page, float]:
    """The sender stands clear of the postage, which goes at the top left."""
    part = Page(*POSTCARD)
    company = stationery.company
    part.text(POSTCARD[0] / 2, 12.5, "郵便はがき", 8, align="centre")
    part.text(POSTCARD[0] / 2, 19, "ガス料金のお知らせ", 7, colour=MUTED, align="centre")
    part.rule(_CARD_MARGIN, 68, _CARD_WIDTH, MUTED)
    top = draw_company(part, _CARD_MARGIN, 69, _CARD_WIDTH, stationery, 5.8) + 1
    y = POSTCARD[1] - 6.5
    part.text(_CARD_MARGIN, y, contact_line(company), 5.8, within=_CARD_WIDTH * 0.6)
    part.text(
        _CARD_MARGIN + _CARD_WIDTH, y, leak_line(company), 5.8, bold=True, align="right", within=_CARD_WIDTH * 0.38
    )
    return part, top
