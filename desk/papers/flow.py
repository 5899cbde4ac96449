"""A column of content that runs on to new pages."""

from collections.abc import Callable, Sequence

from desk.papers.fonts import POINT
from desk.papers.page import Page
from desk.papers.style import COMPACT, Style

Area = tuple[Page, float, float]  # a page, and the top and bottom of the room on it


def on_fewest_sheets(lay_out: Callable[[float], "Flow"], sizes: Sequence[float], sides: int = 1) -> "Flow":
    """Sets a paper that just spills over in smaller type: one sheet is cheaper to post, and is read whole."""
    first = lay_out(sizes[0])
    if sides < len(first.pages) <= 2 * sides:
        return next((flow for flow in map(lay_out, sizes[1:]) if len(flow.pages) <= sides), first)
    return first


class Flow:
    """`size` is the body type size; blocks take their spacing from it, so they suit any paper."""

    def __init__(
        self, first: Area, left: float, width: float, size: float, next_area: Callable[[], Area], style: Style = COMPACT
    ) -> None:
        self.style = style
        self.page, self.y, self.bottom = first
        self.pages = [self.page]
        self.left = left
        self.width = width
        self.size = size
        self.em = size * POINT
        self._top = self.y
        self._next_area = next_area

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def at_top(self) -> bool:
        return self.y == self._top

    def fits(self, height: float) -> bool:
        return self.y + height <= self.bottom

    def need(self, height: float) -> None:
        if not self.fits(height):
            self.turn_page()

    def turn_page(self) -> None:
        self.page, self.y, self.bottom = self._next_area()
        self._top = self.y
        self.pages.append(self.page)

    def skip(self, ems: float) -> None:
        if not self.at_top:
            self.y += ems * self.em
