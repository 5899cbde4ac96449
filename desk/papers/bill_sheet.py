"""A bill on A4. Nothing on it is smaller than 9 points, and it is set larger where one sheet has the room."""

import math
from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache

from desk.model.document import BillSheet, Highlight, Slip
from desk.papers import bill_text
from desk.papers.bill_text import Row
from desk.papers.blocks import draw_highlight, draw_pairs, draw_text
from desk.papers.chart import draw_usage
from desk.papers.flow import Flow
from desk.papers.fonts import POINT, text_width
from desk.papers.page import A4, ACCENT, Page
from desk.papers.sheet import Sheet
from desk.papers.stationery import Stationery
from desk.papers.style import NAMES, READABLE
from desk.papers.tables import Grid

SMALLEST = 9.0
_CHART_WIDTH = 72.0
_HEADINGS = ("ガス料金の内訳", "計算", "根拠", "金額")
_ROOMY, _TIGHT = (10.0, 0.4), (SMALLEST, 0.08)  # the type size, and the air in a row
_ROOMY_ROWS, _ROWS_FOR_A_SLIP = 17, 9


def sheet_pages(bill: BillSheet, stationery: Stationery) -> list[Page]:
    rows = bill_text.working_rows(bill)
    if len(rows) + _ROWS_FOR_A_SLIP * bool(bill.barcode) <= _ROOMY_ROWS:
        sheet = _lay_out(bill, stationery, rows, *_ROOMY)
        if len(sheet.flow.pages) == 1:
            return sheet.close()
    return _lay_out(bill, stationery, rows, *_TIGHT).close()


def _lay_out(bill: BillSheet, stationery: Stationery, rows: Sequence[Row], size: float, air: float) -> Sheet:
    sheet = Sheet(stationery, bill.to, bill_text.bill_references(bill), bill_text.TITLE, 15, size)
    flow, company = sheet.flow, stationery.company
    flow.page.text(flow.left, flow.y + 3, bill_text.title(bill), 14, bold=True, colour=ACCENT, within=flow.width - 20)
    if company.invoice_number:
        flow.page.text(flow.right, flow.y + 3.6, "適格請求書", SMALLEST, align="right")
    flow.y += 7.5
    _add_shared(flow, _draw_headline, bill_text.headline(bill), bill_text.if_late(bill), stored_once=False)
    if arrears := bill_text.arrears(bill):
        draw_text(flow, arrears, size, spacing=1, bold=True)
    flow.skip(0.3 + air)
    _draw_reading_beside_chart(flow, bill, air)
    flow.skip(0.5 + air)
    _draw_working(flow, rows, air)
    flow.skip(0.1)
    draw_text(flow, bill_text.taxes(bill), size, spacing=1, align="right")
    flow.skip(air)
    _add_shared(flow, _draw_closing, bill_text.how_to_pay(bill, company), *bill_text.notes(bill), stored_once=True)
    if bill.barcode:
        sheet.attach([Slip(bill.barcode, bill.customer_number, f"{bill_text.month_label(bill)} ガス料金")], bill.number)
    return sheet


def _draw_headline(flow: Flow, items: tuple[tuple[str, str], ...], if_late: str) -> None:
    draw_highlight(flow, Highlight(items))
    flow.skip(0.3)
    if if_late:
        draw_text(flow, if_late, flow.size, spacing=1)


def _draw_closing(flow: Flow, how_to_pay: str, *notes: str) -> None:
    draw_text(flow, f"【お支払い方法】{how_to_pay}", flow.size, spacing=1)
    for note in notes:
        draw_text(flow, note, SMALLEST, spacing=1)


def _add_shared(flow: Flow, draw: Callable[..., None], *content: Hashable, stored_once: bool) -> None:
    """Many bills have the same words in the same place, which are then set only once."""
    part, end = _set_apart(draw, content, flow.left, flow.y, flow.width, flow.size)
    if end > flow.bottom:
        draw(flow, *content)
        return
    flow.y = end
    if stored_once:
        flow.page.fixed.append(part)
    else:
        flow.page.boxes += part.boxes
        flow.page.lines += part.lines
        flow.page.words += part.words


@lru_cache(maxsize=1024)
def _set_apart(
    draw: Callable[..., None], content: tuple[Hashable, ...], x: float, y: float, width: float, size: float
) -> tuple[Page, float]:
    area = Page(*A4), y, math.inf
    flow = Flow(area, x, width, size, lambda: area, READABLE)
    draw(flow, *content)
    return flow.page, flow.y


def _draw_reading_beside_chart(flow: Flow, bill: BillSheet, air: float) -> None:
    page, top, width, size = flow.page, flow.y, flow.width, flow.size
    flow.width -= _CHART_WIDTH + 4 if bill.history else 0
    flow.size, flow.style = SMALLEST, NAMES
    draw_pairs(flow, bill_text.reading_rows(bill), air)
    flow.width, flow.size, flow.style = width, size, READABLE
    if bill.history:
        height = min(max(flow.y - top, 26), 40)
        draw_usage(page, (flow.right - _CHART_WIDTH, top, _CHART_WIDTH, height), bill.history, bill_text.year_ago(bill))
        if flow.page is page:
            flow.y = max(flow.y, top + height)


def _draw_working(flow: Flow, rows: Sequence[Row], air: float) -> None:
    labels, _, clauses, amounts, _ = zip(*rows, strict=True)
    left = _column((_HEADINGS[0], *labels), flow.size, flow.width * 0.33)
    cited = _column((_HEADINGS[2], *clauses), flow.size, flow.width * 0.2)
    figures = _column(amounts, flow.size, flow.width * 0.3)
    grid = Grid(flow, (left, flow.width - left - cited - figures, cited, figures), flow.size, _HEADINGS, (3,), air)
    last_step = next(at for at, row in enumerate(rows) if row.total) - 1
    for at, row in enumerate(rows):
        if at == last_step:
            grid.keep_together(len(rows) - at + 1)
        (grid.total if row.total else grid.row)(row[:4])


@lru_cache(maxsize=1024)
def _column(cells: tuple[str, ...], size: float, most: float) -> float:
    """In whole steps of two characters, so that a month's bills look alike and share their encoded marks."""
    ems = math.ceil((max(map(text_width, cells)) / POINT + 1) / 2) * 2
    return min(ems * size * POINT, most)
