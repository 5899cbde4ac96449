"""Address labels, twelve to an A4 sheet: 86.4 by 42.3 mm, in two columns."""

from collections.abc import Sequence

from desk.model.parties import Addressee
from desk.papers.letterhead import draw_address
from desk.papers.page import A4, MUTED, Page
from desk.papers.pdf import render_pages
from desk.papers.stationery import Stationery

_WIDTH, _HEIGHT = 86.4, 42.3
_COLUMNS, _ROWS = 2, 6
_LEFT, _TOP = (A4[0] - _COLUMNS * _WIDTH) / 2, (A4[1] - _ROWS * _HEIGHT) / 2


def render_labels(labels: Sequence[tuple[Addressee, str]], stationery: Stationery, skip: int = 0) -> bytes:
    """Each with its customer number. `skip` places of the first sheet stay empty."""
    pages: list[Page] = []
    for at, (to, number) in enumerate(labels, skip):
        sheet, place = divmod(at, _COLUMNS * _ROWS)
        if sheet == len(pages):
            pages.append(Page(*A4))
        x, y = _LEFT + place % _COLUMNS * _WIDTH + 5, _TOP + place // _COLUMNS * _HEIGHT + 2.2
        draw_address(pages[-1], x, y, to)
        reference = f"練習用 {number}" if stationery.practice else number
        pages[-1].text(x + _WIDTH - 10, y + 2.2, reference, 7, colour=MUTED, align="right", within=40)
    return render_pages(pages, "宛名ラベル")
