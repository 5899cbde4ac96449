"""The parts of a bill of layout 1."""

import math
from collections.abc import Iterable

from desk.base.display import long_date, month_name, volume, yen
from desk.model.company import Company
from desk.model.document import BillSheet, Highlight
from desk.papers.bill_text import TITLE as TITLE
from desk.papers.bill_text import TOTAL, amount_text, arrears, how_to_pay, taxes
from desk.papers.bill_text import reading_rows as reading_rows
from desk.papers.blocks import draw_highlight, draw_text
from desk.papers.chart import draw_chart
from desk.papers.flow import Flow
from desk.papers.fonts import POINT, text_width
from desk.papers.page import ACCENT, BLACK, MUTED, Page
from desk.papers.tables import Grid
from desk.papers.wrapping import LEADING


def draw_title(flow: Flow, bill: BillSheet, company: Company) -> None:
    page, middle = flow.page, flow.y + flow.em
    title = f"{month_name(bill.month)}分　{TITLE}{'（訂正）' if bill.corrected else ''}"
    page.text(flow.left, middle, title, flow.size * 1.55, bold=True, colour=ACCENT, within=flow.width - 6 * flow.em)
    if company.invoice_number:
        page.text(flow.right, middle + flow.em / 4, "適格請求書", flow.size * 0.95, colour=MUTED, align="right")
    flow.y += 2.5 * flow.em


def draw_amounts(flow: Flow, bill: BillSheet) -> None:
    """How much and by when, then what changes that: the late price, a credit, arrears."""
    early = bill.early_until if bill.late_total is not None else None
    items = (
        ("ご請求金額（早収料金・税込）" if early else "ご請求金額（税込）", yen(bill.to_pay)),
        ("早収期限", long_date(early)) if early else ("お支払期限", long_date(bill.due)),
        ("ご使用量（推定）" if bill.estimated else "ご使用量", volume(bill.usage)),
    )
    draw_highlight(flow, Highlight(items))
    flow.skip(0.3)
    if early and bill.late_total is not None:
        late = f"早収期限を過ぎると、今回の料金は遅収料金 {yen(bill.late_total)}（税込）になります。"
        draw_text(flow, f"{late}お支払期限は{long_date(bill.due)}です。", flow.size * 0.94)
    if bill.arrears > 0:
        draw_text(flow, arrears(bill), flow.size * 0.94, bold=True)


def draw_history(page: Page, box: tuple[float, float, float, float], bill: BillSheet, size: float) -> None:
    if not bill.history:
        return
    x, y, width, height = box
    line = size * LEADING
    page.text(x, y + line / 2, "ご使用量の推移（㎥）", size * 1.1, bold=True, colour=ACCENT)
    year_ago = dict(bill.history).get(f"{int(bill.month[:4]) - 1}{bill.month[4:]}")
    if year_ago is not None:
        page.text(x + width, y + line / 2, f"前年同月 {volume(year_ago)}", size, colour=MUTED, align="right")
    values, shown_year = [], ""
    for month, usage in bill.history:
        year, _, number = month.partition("-")
        label = f"{number.lstrip('0')}月" if number else month
        values.append((f"{label}\n{year}" if number and year != shown_year else label, usage))
        shown_year = year
    draw_chart(page, (x, y + line * 1.3, width, height - line * 1.3), values, size * 0.85, slots=13, stress_last=True)


def draw_working(flow: Flow, bill: BillSheet, air: float) -> None:
    """Each step with its clause, then the totals and the tax for each rate that a qualified invoice must show."""
    size = flow.size * 0.92
    amounts = ["" if line.amount is None else amount_text(line.amount) for line in bill.lines]

    def column(cells: Iterable[str], most: float) -> float:
        # In whole steps of two characters, so that a month's bills look alike and share their encoded marks.
        ems = math.ceil((max(map(text_width, cells)) / POINT + 1) / 2) * 2
        return min(ems * size * POINT, flow.width * most)

    labels = column((TOTAL, *(line.label for line in bill.lines)), 0.28)
    clauses = column(("根拠", *(line.clause for line in bill.lines)), 0.2)
    figures = column((yen(bill.total), yen(-bill.credit_used), *amounts), 0.3)
    widths = labels, flow.width - labels - clauses - figures, clauses, figures
    grid = Grid(flow, widths, size, ("ガス料金の内訳", "計算", "根拠", "金額"), (3,), air)
    for number, (line, amount) in enumerate(zip(bill.lines, amounts, strict=True), 1):
        if number == len(amounts):
            grid.keep_together(5 if bill.credit_used else 3)
        ink = MUTED if line.amount is None else BLACK
        grid.row((line.label, line.detail, line.clause, amount), colours=(ink, ink, MUTED, BLACK))
    grid.total((TOTAL, "", "", yen(bill.total)))
    if bill.credit_used:
        grid.row(("お支払い済みの額" if bill.corrected else "預り金からの充当", "", "", yen(-bill.credit_used)))
        grid.total(("差引ご請求金額", "", "", yen(bill.to_pay)))
    flow.skip(0.2)
    draw_text(flow, taxes(bill), size, align="right")


def draw_closing(flow: Flow, bill: BillSheet, company: Company) -> None:
    draw_text(flow, f"【お支払い方法】{how_to_pay(bill, company)}", flow.size * 0.94)
    notes = [*bill.notes, f"「根拠」は{bill.terms}の条項です。"] if bill.terms else bill.notes
    if notes:
        draw_text(flow, "\n".join(f"※{note}" for note in notes), flow.size * 0.84, spacing=1, colour=MUTED)
