"""The convenience-store slip of a postcard, and of a bill of layout 1."""

from functools import lru_cache

from desk.base.display import yen
from desk.model.document import BillSheet
from desk.papers.bill_text import month_label
from desk.papers.gs1_barcode import draw_barcode, printed_figures, require_sound
from desk.papers.letterhead import honoured
from desk.papers.page import ACCENT, ALARM, MUTED, Page
from desk.papers.stationery import Stationery

_MAIN_WIDTH = 56.0  # the least that holds the symbol with its quiet zones


def slip_height(width: float) -> float:
    return 52.0 if width > 150 else 39.0


def draw_slip(page: Page, x: float, y: float, width: float, bill: BillSheet, stationery: Stationery) -> None:
    """Three parts side by side: the store chain's with the barcode, the store's, and the customer's receipt."""
    digits = bill.barcode
    require_sound(digits, bill.number)
    frame, cells = _frame(stationery, page.width, page.height, x, y, width)
    page.fixed.append(frame)
    amount, deadline, stamp = printed_figures(digits)
    values = {
        "金額": yen(amount),
        "お名前": honoured(bill.to),
        "お客さま番号": bill.customer_number,
        "ご請求月": month_label(bill),
        "取扱期限": deadline,
        "収入印紙": "収入印紙\n貼付欄" if stamp else "",
    }
    for field, left, top, room, height, size in cells:
        page.text_box(left, top, room, height, values[field], size, bold=field == "金額")
    draw_barcode(page, x, y + slip_height(width) - 10.5 - 6, digits)


_Cell = tuple[str, float, float, float, float, float]  # field, left, top, width, height, type size


@lru_cache(maxsize=16)
def _frame(
    stationery: Stationery, page_width: float, page_height: float, x: float, y: float, width: float
) -> tuple[Page, list[_Cell]]:
    part = Page(page_width, page_height)
    wide = width > 150
    height = slip_height(width)
    size = 8 if wide else 5.5
    gap = 3.0 if wide else 0.8
    main = width * 0.5 if wide else _MAIN_WIDTH
    stub = (width - main) / 2
    part.rule(0, y, page_width, MUTED, dashed=True)
    cells: list[_Cell] = []

    def fields(left: float, top: float, room: float, names: tuple[str, ...], beside: bool) -> float:
        label = size * 2 if beside else 0
        for name in names:
            step = size * (0.56 if beside else 0.9) + (3.5 if wide and name == "お名前" else 0)
            drop = 0.3 if beside else size * 0.36
            part.text(left, top + (size * 0.28 if beside else size * 0.2), name, size * 0.82, colour=MUTED)
            cells.append(
                (name, left + label, top + drop, room - label, step - drop, size * (1.08 if name == "金額" else 1))
            )
            top += step
            part.rule(left, top, room)
        return top

    titles = ("コンビニ払込票", "店舗控", "受領証（お客さま控）" if wide else "受領証")
    for n, title in enumerate(titles):
        left = x + (main + (n - 1) * stub + gap if n else 0)
        room = (stub - gap * (2 if n == 1 else 1)) if n else main - gap
        part.text(left, y + size * 0.48, title, size * 1.05, bold=True, colour=ACCENT)
        top = y + size * 0.8
        part.rule(left, top, room, ACCENT, 0.3)
        names = ("金額", "お名前", "お客さま番号", "ご請求月", "取扱期限")
        if n:
            part.upright(left - gap, y, height, MUTED, dashed=True)
            top = fields(left, top, room, names[:4] if wide else names[:3], wide)
            part.text_box(left, top + 0.4, room, 3.6, f"受取人 {stationery.company.name}", size * 0.82)
        else:
            fields(left, top, room, names, True)
            payee = f"受取人 {stationery.company.name}"
            part.text(left + room, y + size * 0.48, payee, size * 0.85, align="right", within=room - size * 3)
        if n or wide:
            side = min(room, 17.0 if wide else 14.5)
            part.box(left + room - side, y + height - side - 0.5, side, side, edge=MUTED, pen=0.15)
            part.text(left + room - side / 2, y + height - side + 1.2, "領収日付印", 5.5, colour=MUTED, align="centre")
        if n == 2:
            cells.append(("収入印紙", left + (0 if wide else 4.5), y + height - 10, 12, 8, size * 0.82))
    if stationery.practice:
        part.text(x + main - gap, y + size * 1.08, "練習用・支払不可", size, bold=True, colour=ALARM, align="right")
    return part, cells
