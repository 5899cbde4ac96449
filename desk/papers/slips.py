"""The convenience-store slip at the foot of an A4 sheet."""

from functools import lru_cache

from desk.base.display import long_date, yen
from desk.model.document import Slip
from desk.papers.gs1_barcode import draw_barcode, printed_figures
from desk.papers.page import A4, ACCENT, ALARM, BLACK, MUTED, Page
from desk.papers.stationery import Stationery

SLIP_HEIGHT = 50.0
_LEFT, _MAIN, _STUB, _GAP = 15.0, 94.0, 43.0, 2.5
_STUBS = (_LEFT + _MAIN + _GAP, _LEFT + _MAIN + _STUB + _GAP)
_STUB_ROOM = _STUB - 2 * _GAP
_ROWS = (10.2, 15.8, 20.8, 25.8, 30.6)  # the middle of each, below the cutting line
_VALUES = _LEFT + 21
_STAMP = 17.0


def draw_slip(page: Page, y: float, slip: Slip, name: str, stationery: Stationery) -> None:
    """Three parts side by side: the store chain's with the barcode, the store's, and the customer's receipt."""
    amount, last_day, stamp = printed_figures(slip.barcode)
    page.fixed.append(_frame(stationery, y))
    cells = (yen(amount), name, slip.customer_number, slip.subject)
    for left, room in ((_VALUES, _MAIN - 24), *((stub, _STUB_ROOM) for stub in _STUBS)):
        for row, text, size in zip(_ROWS, cells, (12, 9, 9, 9), strict=False):
            page.text(left, y + row, text, size, bold=size > 9, within=room)
    if slip.pay_by:
        deadline = f"{long_date(slip.pay_by)}まで"
        page.text(_LEFT + _MAIN - _GAP, y + _ROWS[0], deadline, 10.5, bold=True, align="right")
    page.text(_LEFT, y + _ROWS[4], f"この払込票が使える最終日 {last_day}", 9)
    if stamp:
        page.text(_STUBS[1], y + SLIP_HEIGHT - 7, "収入印紙", 9)
        page.text(_STUBS[1], y + SLIP_HEIGHT - 3, "貼付欄", 9)
    draw_barcode(page, _LEFT, y + SLIP_HEIGHT - 16.5, slip.barcode)


@lru_cache(maxsize=32)
def _frame(stationery: Stationery, y: float) -> Page:
    part, payee = Page(*A4), f"受取人 {stationery.company.name}"
    part.rule(0, y, A4[0], MUTED, dashed=True)
    parts = zip((_LEFT, *_STUBS), (_MAIN - _GAP, _STUB_ROOM, _STUB_ROOM), strict=True)
    for (left, room), title in zip(parts, ("コンビニ払込票", "店舗控", "受領証（お客さま控）"), strict=True):
        part.text(left, y + 4.2, title, 9.5, bold=True, colour=ACCENT)
        part.rule(left, y + 6.8, room, ACCENT, 0.3)
        for below in (13.3, 18.3, 23.3, 28.3):
            part.rule(left, y + below, room)
        top = y + SLIP_HEIGHT - _STAMP
        part.box(left + room - _STAMP, top, _STAMP, _STAMP, edge=MUTED, pen=0.15)
        part.text(left + room - _STAMP / 2, top + 2, "領収日付印", 7, colour=MUTED, align="centre")
    for row, label in zip(_ROWS, ("金額", "お名前", "お客さま番号", "内容"), strict=False):
        part.text(_LEFT, y + row, label, 9)
    for left in _STUBS:
        part.upright(left - _GAP, y, SLIP_HEIGHT, MUTED, dashed=True)
        part.text(left, y + _ROWS[4], payee, 9, within=_STUB_ROOM)
    words, ink = ("練習用・支払不可", ALARM) if stationery.practice else (payee, BLACK)
    part.text(_LEFT + _MAIN - _GAP, y + 4.2, words, 9, colour=ink, align="right", within=_MAIN - 30)
    return part
