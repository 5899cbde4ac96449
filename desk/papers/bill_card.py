"""A bill on a postcard, in 9 points. The address side shows no amount."""

from functools import lru_cache

from desk.model.document import BillSheet
from desk.papers import bill_text
from desk.papers.bill_sheet import SMALLEST
from desk.papers.blocks import draw_text
from desk.papers.chart import draw_usage
from desk.papers.flow import Area, Flow
from desk.papers.fonts import text_width
from desk.papers.letterhead import contact_line, draw_address, leak_line, marked, postcode_text, reference_line
from desk.papers.page import ACCENT, MUTED, POSTCARD, TINT, Page
from desk.papers.stationery import Stationery
from desk.papers.store_slip import draw_slip, slip_height
from desk.papers.style import READABLE
from desk.papers.wrapping import LEADING

_MARGIN = 5.0
_WIDTH = POSTCARD[0] - 2 * _MARGIN
_SPACING = 0.88
_LINE = SMALLEST * LEADING * _SPACING
_BODY_TOP = 57.0
_CHART = 22.0


def card_pages(bill: BillSheet, stationery: Stationery) -> list[Page]:
    """Where one card is too small, the chart gives way to the notes. What still does not fit goes on another card."""
    flow = _lay_out(bill, stationery, chart=True)
    if len(flow.pages) > 2:
        flow = min(flow, _lay_out(bill, stationery, chart=False), key=lambda laid: len(laid.pages))
    if bill.barcode:
        draw_slip(flow.page, flow.left, flow.bottom - slip_height(_WIDTH), _WIDTH, bill, stationery)
    return marked(flow, stationery)


def _lay_out(bill: BillSheet, stationery: Stationery, *, chart: bool) -> Flow:
    flow = _cards(bill, stationery)
    closing = [bill_text.how_to_pay(bill, stationery.company), *bill_text.notes(bill)]
    readings = [" ".join(row) for row in bill_text.reading_rows(bill)]
    _write(flow, reference_line(bill_text.bill_references(bill)), *readings)
    if chart and bill.history and flow.fits(_CHART):
        height = min(flow.bottom - flow.y - 1, 34)
        draw_usage(flow.page, (flow.left, flow.y + 1, _WIDTH, height), bill.history, bill_text.year_ago(bill))
        flow.y += height + 1
    else:
        _write(flow, bill_text.year_ago(bill))
    # A note may name a sum or a reason, so only the way to pay and the terms' name may stand on the address side.
    if not chart and len(flow.pages) == 1:
        _write(flow, closing.pop(0), closing.pop() if bill.terms else "")
    if len(flow.pages) == 1:
        flow.turn_page()
    _draw_headline(flow, bill, qualified=bool(stationery.company.invoice_number))
    _write(flow, bill_text.if_late(bill))
    _write(flow, bill_text.arrears(bill), bold=True)
    for row in bill_text.working_rows(bill):
        _draw_step(flow, row)
    _write(flow, bill_text.taxes(bill), *closing)
    if bill.barcode:
        flow.need(slip_height(_WIDTH) + 0.5)
    return flow


def _cards(bill: BillSheet, stationery: Stationery) -> Flow:
    """It runs on from back to back. Each further card is addressed again, so that the sides stay in step."""
    sender, bottom = _front(stationery)

    def addressed() -> Page:
        page = Page(*POSTCARD)
        page.fixed.append(sender)
        draw_address(page, 14, _BODY_TOP - 39.5, bill.to)
        return page

    def next_back() -> Area:
        if cards := len(flow.pages) // 2:
            flow.pages.append(page := addressed())
            page.text(_MARGIN, _BODY_TOP + 2, f"{bill.number} の続き（{cards + 1}枚目）", SMALLEST, bold=True)
        return Page(*POSTCARD), 9.5 if stationery.practice or stationery.reprint else 4, POSTCARD[1] - 4

    flow = Flow((addressed(), _BODY_TOP, bottom), _MARGIN, _WIDTH, SMALLEST, next_back, READABLE)
    return flow


def _write(flow: Flow, *texts: str, bold: bool = False) -> None:
    for text in filter(None, texts):
        draw_text(flow, text, SMALLEST, spacing=_SPACING, bold=bold)


def _draw_headline(flow: Flow, bill: BillSheet, *, qualified: bool) -> None:
    name = f"{bill_text.month_label(bill)} ガス料金請求書{'（訂正）' * bill.corrected}"
    items, step = bill_text.headline(bill), 4.9
    flow.need(6 + step * len(items))
    page, top = flow.page, flow.y + 5
    page.text(flow.left, top - 2.7, name, 10.5, bold=True, colour=ACCENT, within=_WIDTH - 17)
    page.text(flow.right, top - 2.7, "適格請求書" * qualified, SMALLEST, align="right")
    page.box(flow.left, top, _WIDTH, step * len(items), fill=TINT, edge=ACCENT, pen=0.35)
    for at, (label, value) in enumerate(items):
        middle, room = top + step * (at + 0.5), _WIDTH - 5 - text_width(value) * 11.5
        page.text(flow.left + 1.5, middle, label, SMALLEST, bold=True, colour=ACCENT, within=max(room, 20))
        page.text(flow.right - 1.5, middle, value, 11.5, bold=True, align="right", within=_WIDTH - 25)
    flow.y = top + step * len(items) + 0.6


def _draw_step(flow: Flow, row: bill_text.Row) -> None:
    """The words run on in one column, since a card has no room for four."""
    room = _WIDTH - (text_width(row.amount) * SMALLEST + 1.5 if row.amount else 0)
    words = " ".join(filter(None, (row.label, row.detail, row.clause)))
    for at, line in enumerate(flow.style.wrap(words, room, SMALLEST)):
        flow.need(_LINE)
        if not at:
            flow.page.rule(flow.left, flow.y, _WIDTH, *((ACCENT, 0.3) if row.total else ()))
            flow.page.text(flow.right, flow.y + _LINE / 2, row.amount, SMALLEST, bold=row.total, align="right")
        flow.page.text(flow.left, flow.y + _LINE / 2, line, SMALLEST, bold=row.total)
        flow.y += _LINE


@lru_cache(maxsize=16)
def _front(stationery: Stationery) -> tuple[Page, float]:
    """The sender stands at the foot, clear of the postage. Returns where it begins."""
    part, company = Page(*POSTCARD), stationery.company
    part.text(POSTCARD[0] / 2, 12.5, "郵便はがき", SMALLEST, align="centre")
    part.rule(_MARGIN, _BODY_TOP - 0.6, _WIDTH, MUTED)
    numbers = (("登録番号", company.invoice_number), ("小売登録", company.retailer_number))
    lines = (
        (company.name, True),
        (f"{postcode_text(company.postcode)} {company.address}".strip(), False),
        (reference_line(numbers), False),
        (contact_line(company), False),
        (leak_line(company), True),
    )
    shown = [line for line in lines if line[0]]
    top = POSTCARD[1] - 4 - _LINE * len(shown)
    part.rule(_MARGIN, top - 0.4, _WIDTH, MUTED)
    for at, (text, bold) in enumerate(shown):
        part.text(_MARGIN, top + _LINE * (at + 0.5), text, SMALLEST, bold=bold, within=_WIDTH)
    return part, top - 0.8
