"""Draws each kind of block of a document into a flow."""

from collections.abc import Sequence
from typing import assert_never

from desk.model.document import Bars, Block, Boxes, Heading, Highlight, NewPage, Pairs, Table, Text
from desk.papers.chart import draw_chart
from desk.papers.flow import Flow
from desk.papers.fonts import POINT
from desk.papers.page import ACCENT, ALARM, BLACK, MUTED, TINT, Align, Colour
from desk.papers.tables import Grid, draw_table
from desk.papers.wrapping import LEADING, fit, widest_line

_SAFETY_LINES = 30


def draw_blocks(flow: Flow, blocks: Sequence[Block]) -> None:
    page_wanted = False  # a break is made only once something follows it, so no page is blank
    for block in blocks:
        if isinstance(block, NewPage):
            page_wanted = not flow.at_top
            continue
        if page_wanted:
            flow.turn_page()
            page_wanted = False
        match block:
            case Heading():
                draw_heading(flow, block.text)
                continue
            case Text(safety=True):
                draw_safety(flow, block.text)
            case Text(small=True):
                draw_text(flow, block.text, flow.size * flow.style.small, colour=flow.style.small_ink)
            case Text():
                draw_text(flow, block.text, flow.size, spacing=flow.style.line_spacing)
            case Highlight():
                draw_highlight(flow, block)
            case Pairs():
                draw_pairs(flow, block.rows, flow.style.cell_air)
            case Table():
                draw_table(flow, block)
            case Bars():
                _draw_bars(flow, block)
            case Boxes():
                _draw_boxes(flow, block.captions)
            case _:
                assert_never(block)
        flow.skip(flow.style.gap)


def draw_text(
    flow: Flow,
    text: str,
    size: float,
    *,
    spacing: float = 1.05,
    bold: bool = False,
    colour: Colour = BLACK,
    align: Align = "left",
) -> None:
    step = size * LEADING * spacing
    x = {"left": flow.left, "centre": flow.left + flow.width / 2, "right": flow.right}[align]
    for line in flow.style.wrap(text, flow.width, size):
        flow.need(step)
        flow.page.text(x, flow.y + step / 2, line, size, bold=bold, colour=colour, align=align)
        flow.y += step


def draw_safety(flow: Flow, text: str) -> None:
    """Larger than the body, and in one box unless it is taller than a page can hold."""
    size, inset = flow.size * 1.08, 0.6 * flow.em
    step, lines = size * LEADING, flow.style.wrap(text, flow.width - 2 * inset, size)
    for start in range(0, len(lines), _SAFETY_LINES):
        boxed = lines[start : start + _SAFETY_LINES]
        height = len(boxed) * step + 1.4 * inset
        flow.need(height)
        flow.page.box(flow.left, flow.y, flow.width, height, edge=BLACK, pen=0.7)
        for number, line in enumerate(boxed):
            flow.page.text(flow.left + inset, flow.y + 0.7 * inset + (number + 0.5) * step, line, size, bold=True)
        flow.y += height


def draw_heading(flow: Flow, text: str) -> None:
    flow.skip(0.3)
    flow.need(8 * flow.em)  # never alone at the foot of a page
    draw_text(flow, text, flow.size * 1.08, bold=True, colour=ACCENT)
    flow.skip(0.3)


def draw_highlight(flow: Flow, highlight: Highlight) -> None:
    """Side by side, on as many rows as the paper's width calls for."""
    across = max(1, min(4, int(flow.width / (11.5 * flow.em))))
    for start in range(0, len(highlight.items), across):
        _draw_highlight_row(flow, highlight.items[start : start + across], highlight.alarm)


def _draw_highlight_row(flow: Flow, items: Sequence[tuple[str, str]], alarm: bool) -> None:
    colour = ALARM if alarm else ACCENT
    width, em = flow.width / len(items), flow.em
    room = width - 1.2 * em
    size = flow.size * 1.6
    # All values share one size: one line each if that stays larger than the body text.
    size = max(flow.size * 1.1, min(size, room / max(POINT, *(widest_line(value) for _, value in items))))
    least, most = flow.style.labels
    small = room / max(POINT, *(widest_line(label) for label, _ in items))
    small = max(flow.size * least, min(flow.size * most, small))
    labels = [fit(label, room, 4 * em, small) for label, _ in items]
    values = [fit(value, room, 8 * em, size) for _, value in items]
    band = max(len(lines) * used * LEADING for lines, used in labels) + 0.5 * em
    body = max(len(lines) * used * LEADING for lines, used in values) + 1.1 * em
    flow.need(band + body)
    page, top = flow.page, flow.y
    page.box(flow.left, top, flow.width, band, fill=(0.99, 0.93, 0.92) if alarm else TINT)
    page.box(flow.left, top, flow.width, band + body, edge=colour, pen=0.8 if alarm else 0.35)
    for n, ((label, value), (lines, used)) in enumerate(zip(items, values, strict=True)):
        x = flow.left + n * width
        if n:
            page.upright(x, top, band + body, colour)
        x += 0.6 * em
        page.text_box(x, top + em / 4, room, 4 * em, label, small, bold=True, colour=colour, align="centre")
        y = top + band + (body - len(lines) * used * LEADING) / 2
        page.text_box(x, y, room, 8 * em, value, size, bold=True, align="centre")
    flow.y += band + body


def draw_pairs(flow: Flow, rows: Sequence[tuple[str, str]], air: float = 0.55) -> None:
    if not rows:
        return
    size = flow.size * flow.style.cell
    labels = min(flow.width * 0.42, max(widest_line(label) for label, _ in rows) * size + 2 * flow.em)
    grid = Grid(flow, (labels, flow.width - labels), size, air=air)
    for row in rows:
        grid.row(row, colours=(ACCENT, BLACK))


def _draw_bars(flow: Flow, bars: Bars) -> None:
    height = 13 * flow.em if bars.values else 0
    flow.need(height + 4 * flow.em)
    draw_heading(flow, bars.title)
    flow.need(height)
    draw_chart(flow.page, (flow.left, flow.y, flow.width, height), bars.values, flow.size * 0.78)
    flow.y += height


def _draw_boxes(flow: Flow, captions: Sequence[str]) -> None:
    """At the right, each large enough for a revenue stamp (21.5 by 25.5 mm); wider where a name is to be signed."""
    band, height, gap = 5.0, 26.0, 2.0
    signed = any(word in caption.lower() for caption in captions for word in ("署名", "氏名", "サイン", "sign"))
    width = min(flow.width, 54.0) if signed else max(23.0, min(27.0, (flow.width - gap) / 2))
    across = max(1, int((flow.width + gap) / (width + gap)))
    for start in range(0, len(captions), across):
        row = captions[start : start + across]
        flow.need(band + height)
        for n, caption in enumerate(row):
            x = flow.right - (len(row) - n) * (width + gap) + gap
            flow.page.box(x, flow.y, width, band, fill=TINT)
            flow.page.box(x, flow.y, width, band + height, edge=MUTED)
            flow.page.text_box(x + 1, flow.y + 0.6, width - 2, band - 0.6, caption, 8, colour=ACCENT, align="centre")
        flow.y += band + height + gap
