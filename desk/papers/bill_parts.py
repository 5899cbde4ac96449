"""What a bill says, whatever paper it is on."""

import math
from collections.abc import Iterable
from decimal import Decimal

from desk.base.display import long_date, month_name, percent, short_date, volume, yen
from desk.model.company import Company
from desk.model.document import BillSheet, Highlight
from desk.papers.blocks import draw_highlight, draw_text
from desk.papers.chart import draw_chart
from desk.papers.flow import Flow
from desk.papers.fonts import POINT, text_width
from desk.papers.page import ACCENT, BLACK, MUTED, Page
from desk.papers.tables import Grid
from desk.papers.wrapping import LEADING

TITLE = "ガス料金請求書 兼 ご使用量のお知らせ"
_TOTAL = "今回の料金（税込）"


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
        arrears = f"別途、前回までの未払い額が {yen(bill.arrears)} あります（今回分との合計"
        arrears += f" {yen(bill.arrears + bill.to_pay)}）。行き違いの際はご容赦ください。"
        draw_text(flow, arrears, flow.size * 0.94, bold=True)


def reading_rows(bill: BillSheet) -> list[tuple[str, str]]:
    days = (bill.end - bill.start).days + 1
    meters = "\n".join(
        f"{meter.meter}　前回 {meter.previous:,} → 今回 "
        + ("未検針" if meter.index is None else f"{meter.index:,}（{volume(meter.used)}）")
        for meter in bill.meters
    )
    rows = (
        ("ご契約者", f"{bill.holder} 様" if bill.holder and bill.holder != bill.to.name else ""),
        ("ご使用場所", bill.place),
        ("供給地点特定番号", bill.supply_point),
        ("ご契約種別", bill.plan),
        ("ご使用期間", f"{short_date(bill.start)}～{short_date(bill.end)}（{days}日間）"),
        ("メーター指示数", meters),
        ("次回検針予定日", long_date(bill.next_reading) if bill.next_reading else ""),
    )
    return [row for row in rows if row[1]]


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
    amounts = ["" if line.amount is None else _amount(line.amount) for line in bill.lines]

    def column(cells: Iterable[str], most: float) -> float:
        # In whole steps of two characters, so that a month's bills look alike and share their encoded marks.
        ems = math.ceil((max(map(text_width, cells)) / POINT + 1) / 2) * 2
        return min(ems * size * POINT, flow.width * most)

    labels = column((_TOTAL, *(line.label for line in bill.lines)), 0.28)
    clauses = column(("根拠", *(line.clause for line in bill.lines)), 0.2)
    figures = column((yen(bill.total), yen(-bill.credit_used), *amounts), 0.3)
    widths = labels, flow.width - labels - clauses - figures, clauses, figures
    grid = Grid(flow, widths, size, ("ガス料金の内訳", "計算", "根拠", "金額"), (3,), air)
    for number, (line, amount) in enumerate(zip(bill.lines, amounts, strict=True), 1):
        if number == len(amounts):
            grid.keep_together(5 if bill.credit_used else 3)
        ink = MUTED if line.amount is None else BLACK
        grid.row((line.label, line.detail, line.clause, amount), colours=(ink, ink, MUTED, BLACK))
    grid.total((_TOTAL, "", "", yen(bill.total)))
    if bill.credit_used:
        grid.row(("お支払い済みの額" if bill.corrected else "預り金からの充当", "", "", yen(-bill.credit_used)))
        grid.total(("差引ご請求金額", "", "", yen(bill.to_pay)))
    flow.skip(0.2)
    taxes = (
        f"消費税対象外 {yen(tax.gross)}"
        if tax.rate is None
        else f"{percent(tax.rate)}対象 {yen(tax.gross)}（うち消費税等 {yen(tax.tax)}）"
        for tax in bill.taxes
    )
    draw_text(flow, "　".join(taxes), size, align="right")


def draw_closing(flow: Flow, bill: BillSheet, company: Company) -> None:
    draw_text(flow, f"【お支払い方法】{_how_to_pay(bill, company)}", flow.size * 0.94)
    notes = [*bill.notes, f"「根拠」は{bill.terms}の条項です。"] if bill.terms else bill.notes
    if notes:
        draw_text(flow, "\n".join(f"※{note}" for note in notes), flow.size * 0.84, spacing=1, colour=MUTED)


def _amount(amount: Decimal) -> str:
    """Sen are shown only where there are some, and further places only where they are not zero."""
    if amount == amount.to_integral_value():
        return yen(int(amount))
    return yen(round(amount, 2) if round(amount, 2) == amount else amount.normalize())


def _how_to_pay(bill: BillSheet, company: Company) -> str:
    if bill.to_pay <= 0:
        return "今回の料金について、お支払いいただく金額はありません。"
    if bill.method == "debit":
        when = f"{long_date(bill.debit_on)}に" if bill.debit_on else ""
        return f"{when}ご指定の口座から振り替えます。振替日の前日までに残高をお確かめください。"
    if bill.method == "card":
        return "ご登録のクレジットカードに請求します。お引き落とし日はカード会社の明細でお確かめください。"
    places = "払込票でコンビニエンスストア、または当社窓口" if bill.barcode else "本書をお持ちのうえ、当社窓口"
    if not company.bank_account:
        return f"{places}でお支払いください。"
    account = f"振込先：{company.bank_account}（ご名義にお客さま番号を添えてください）"
    if bill.method == "invoice":
        return f"期限までに次の口座へお振り込みください。\n{account}"
    return f"{places}でお支払いください。お振り込みもご利用いただけます。\n{account}"
