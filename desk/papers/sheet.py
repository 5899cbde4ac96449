"""An A4 sheet for a window envelope: its head, its footer, and the slips that are cut from its foot."""

from collections.abc import Sequence
from functools import lru_cache

from desk.model.company import Company
from desk.model.document import Slip
from desk.model.parties import Addressee
from desk.papers.flow import Area, Flow
from desk.papers.fonts import text_width
from desk.papers.gs1_barcode import require_sound
from desk.papers.letterhead import (
    FOLDS,
    contact_line,
    draw_address,
    draw_company,
    honoured,
    leak_line,
    marked,
    reference_line,
    window_of,
)
from desk.papers.page import A4, ACCENT, MUTED, RULE, Page
from desk.papers.slips import SLIP_HEIGHT, draw_slip
from desk.papers.stationery import Stationery
from desk.papers.style import READABLE

_FOOTER = 283.0
_LOWEST_SLIP = 241.0
_FOOTER_HEIGHT = 7.0
_SLIP_PITCH = SLIP_HEIGHT + 3
_HEAD_SIZE = 9


class Sheet:
    """Draw into `flow`, attach any slips where they belong, and `close`."""

    def __init__(
        self,
        stationery: Stationery,
        to: Addressee,
        references: Sequence[tuple[str, str]],
        title: str,
        margin: float,
        size: float,
    ) -> None:
        self._stationery, self._to = stationery, to
        self._footers: dict[Page, float] = {}  # where one is raised above slips
        x, y, width, height = window_of(stationery)
        right = A4[0] - margin
        left = max(right - 78, x + width + 3)
        page = Page(*A4)
        draw_address(page, x + 7, y + 4, to)
        shown = [reference for reference in references if reference[1]]
        for row, (label, value) in enumerate(shown):
            page.text(left, 13.5 + 4.2 * row, label, _HEAD_SIZE)
            page.text(right, 13.5 + 4.2 * row, value, _HEAD_SIZE, align="right", within=right - left - 21)
        sender, bottom = _sender(stationery, left, 12.3 + 4.2 * len(shown), right - left)
        page.fixed.append(sender)

        def next_area() -> Area:
            later, room = Page(*A4), right - margin
            later.text(margin, 14, f"{title}（続き）", 10.5, bold=True, colour=ACCENT, within=room)
            later.text(margin, 19, reference_line(references), _HEAD_SIZE, within=room)
            later.rule(margin, 22, room)
            return later, 25, _FOOTER - 2

        first = page, max(bottom, y + height) + 1.5, _FOOTER - 2
        self.flow = Flow(first, margin, right - margin, size, next_area, READABLE)

    def attach(self, slips: Sequence[Slip], paper_number: str) -> None:
        """As many as fit at the foot of this page, and the rest on further pages."""
        flow, waiting = self.flow, list(slips)
        while waiting:
            room = int((_LOWEST_SLIP - _FOOTER_HEIGHT - flow.y) // _SLIP_PITCH) + 1
            here = waiting[: max(room, 0)]
            top = _LOWEST_SLIP - _SLIP_PITCH * (len(here) - 1)
            for number, slip in enumerate(here):
                require_sound(slip.barcode, paper_number)
                draw_slip(flow.page, top + number * _SLIP_PITCH, slip, honoured(self._to), self._stationery)
                self._footers[flow.page] = top - _FOOTER_HEIGHT
            if waiting := waiting[len(here) :]:
                flow.turn_page()

    def close(self) -> list[Page]:
        flow = self.flow
        for number, page in enumerate(flow.pages, 1):
            page.fixed.append(_frame(self._stationery.company, flow.left, self._footers.get(page, _FOOTER)))
            if len(flow.pages) > 1:
                page.text(A4[0] / 2, 7.5, f"{number} / {len(flow.pages)}", _HEAD_SIZE, align="centre")
        return marked(flow, self._stationery)


@lru_cache(maxsize=16)
def _sender(stationery: Stationery, x: float, y: float, width: float) -> tuple[Page, float]:
    part = Page(*A4)
    part.rule(x, y, width)
    return part, draw_company(part, x, y + 1, width, stationery, _HEAD_SIZE)


@lru_cache(maxsize=32)
def _frame(company: Company, margin: float, footer: float) -> Page:
    part, width, leak = Page(*A4), A4[0] - 2 * margin, leak_line(company)
    for fold in FOLDS:
        part.rule(5, fold, 4, MUTED)
        part.rule(A4[0] - 9, fold, 4, MUTED)
    part.rule(margin, footer + 0.4, width, RULE)
    taken = min(text_width(leak) * 11, width / 2)
    part.text(margin, footer + 3.7, contact_line(company), _HEAD_SIZE, within=width - taken - 3)
    part.text(margin + width, footer + 3.7, leak, 11, bold=True, align="right", within=width / 2)
    return part
