"""Tables: column widths from their content, and headings repeated on every page."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import zip_longest

from desk.model.document import Table
from desk.papers.flow import Flow
from desk.papers.fonts import POINT
from desk.papers.page import ACCENT, BLACK, RULE, TINT, Align, Colour, Page, Words
from desk.papers.style import Style
from desk.papers.wrapping import LEADING, widest_line

_PADDING = 0.5 * POINT  # mm beside a cell's text, for each point of size
_SMALLEST = 6.0
_ORDINARY_CELL = 12 * POINT  # a table is set smaller before a cell of up to twelve kanji is made to wrap
_LINES_KEPT_TOGETHER = 8
_TALLEST_HEADING = 24  # lines; every page must keep room for a row


_Lines = Sequence[Sequence[str]]  # of each cell in a row


class _Setter:
    """Sets rows in one set of columns. Like tables share one, so that a row which many bills have is set once."""

    def __init__(
        self, style: Style, x: float, widths: tuple[float, ...], numeric: tuple[int, ...], size: float, air: float
    ) -> None:
        self._wrap, self._size, self._step, self._air = style.wrap, size, size * LEADING, air * size * POINT
        self._columns: list[
            tuple[float, float, Align]
        ] = []  # where its text starts or ends, the room, which of the two
        for column, width in enumerate(widths):
            padding = min(size * _PADDING, width / 4)
            room = width - 2 * padding
            self._columns.append(
                (x + width - padding, room, "right") if column in numeric else (x + padding, room, "left")
            )
            x += width

    def wrap(self, cells: Sequence[str]) -> _Lines:
        return [self._wrap(cell, room, self._size) for cell, (_, room, _) in zip(cells, self._columns, strict=False)]

    def height(self, lines: _Lines) -> float:
        return max(map(len, lines), default=1) * self._step + self._air

    def place(self, lines: _Lines, y: float, bold: bool, colours: Sequence[Colour]) -> list[Words]:
        marks, top = Page(0, 0), y + (self._air + self._step) / 2
        for column, cell in enumerate(lines):
            (x, _, align), colour = self._columns[column], colours[column] if colours else BLACK
            for number, line in enumerate(cell):
                marks.text(x, top + number * self._step, line, self._size, bold=bold, colour=colour, align=align)
        return marks.words


_setter = lru_cache(maxsize=64)(_Setter)


@lru_cache(maxsize=4096)
def _set_row(
    setter: _Setter, cells: tuple[str, ...], y: float, bold: bool, colours: tuple[Colour, ...], most: int | None = None
) -> tuple[list[Words], float]:
    lines = [cell[:most] for cell in setter.wrap(cells)] if most else setter.wrap(cells)
    return setter.place(lines, y, bold, colours), setter.height(lines)


class Grid:
    """Rows of fixed columns in a flow. A row too tall for a page is divided between pages."""

    def __init__(
        self,
        flow: Flow,
        widths: Sequence[float],
        size: float,
        headings: Sequence[str] = (),
        numeric: Sequence[int] = (),
        air: float = 0.55,
    ) -> None:
        self._flow = flow
        self._size = size
        self._headings = headings
        self._step = size * LEADING
        self._air = air * size * POINT
        self._setter = _setter(flow.style, flow.left, tuple(widths), tuple(numeric), size, air)
        flow.need(self._setter.height(self._setter.wrap(headings)) + 2 * (self._step + self._air))
        self._open()

    def row(self, cells: Sequence[str], *, bold: bool = False, colours: Sequence[Colour] = ()) -> None:
        flow, setter = self._flow, self._setter
        words, height = _set_row(setter, tuple(cells), flow.y, bold, tuple(colours))
        if flow.fits(height):
            flow.page.words += words
            flow.y += height
        else:
            self._carry_over(setter.wrap(cells), bold, colours)
        flow.page.rule(flow.left, flow.y, flow.width, RULE)

    def _carry_over(self, lines: _Lines, bold: bool, colours: Sequence[Colour]) -> None:
        flow = self._flow
        while not flow.fits(self._setter.height(lines)):
            room = int((flow.bottom - flow.y - self._air) / self._step)
            if room > 0 and max(map(len, lines)) > _LINES_KEPT_TOGETHER:
                self._draw([cell[:room] for cell in lines], bold, colours)
                lines = [cell[room:] for cell in lines]
            flow.turn_page()
            self._open()
        self._draw(lines, bold, colours)

    def keep_together(self, rows: int) -> None:
        """Starts a new page unless so many rows fit, so that a total never stands alone."""
        if not self._flow.fits(rows * (self._step + self._air)):
            self._flow.turn_page()
            self._open()

    def total(self, cells: Sequence[str]) -> None:
        flow = self._flow
        page, top = flow.page, flow.y
        self.row(cells, bold=True)
        if flow.page is not page:
            top = flow.y - self._setter.height(self._setter.wrap(cells))
        flow.page.rule(flow.left, top, flow.width, ACCENT, 0.3)
        flow.page.rule(flow.left, flow.y, flow.width, ACCENT, 0.3)

    def _open(self) -> None:
        flow = self._flow
        flow.page.rule(
            flow.left, flow.y, flow.width, ACCENT if self._headings else RULE, 0.3 if self._headings else 0.15
        )
        if self._headings:
            words, height = _set_row(
                self._setter, tuple(self._headings), flow.y, True, (ACCENT,) * len(self._headings), _TALLEST_HEADING
            )
            flow.page.box(flow.left, flow.y, flow.width, height, fill=TINT)
            flow.page.words += words
            flow.y += height

    def _draw(self, lines: _Lines, bold: bool, colours: Sequence[Colour]) -> None:
        self._flow.page.words += self._setter.place(lines, self._flow.y, bold, colours)
        self._flow.y += self._setter.height(lines)


def draw_table(flow: Flow, table: Table) -> None:
    columns = zip_longest(table.headings, table.total, *table.rows, fillvalue="")
    natural = [max(POINT, *map(widest_line, set(column))) + 2 * _PADDING for column in columns]
    if not natural:
        return
    # Figures must not wrap, and short cells should not; long text may.
    wanted = [width if n in table.numeric else min(width, _ORDINARY_CELL) for n, width in enumerate(natural)]
    size = min(flow.size * flow.style.cell, max(flow.style.smallest_cell_points, flow.width / sum(wanted)))
    # Rather smaller than the style likes, than figures broken over two lines.
    figures = sum(width if n in table.numeric else min(width, 4 * POINT) for n, width in enumerate(natural))
    size = min(size, max(_SMALLEST, flow.width / figures)) if size > _SMALLEST else size
    widths = _share([width * size for width in natural], table.numeric, flow.width)
    grid = Grid(flow, widths, size, table.headings, table.numeric, flow.style.cell_air)
    for number, row in enumerate(table.rows, 1):
        if table.total and number == len(table.rows):
            grid.keep_together(2)
        grid.row(row)
    if table.total:
        grid.total(table.total)


def _share(natural: list[float], numeric: Sequence[int], room: float) -> list[float]:
    """Spare room is spread evenly. Lacking room comes off the widest columns, and off figures last."""
    spare = room - sum(natural)
    if spare >= -1e-9:
        return [width + max(spare, 0) / len(natural) for width in natural]
    giving = [n for n in range(len(natural)) if n not in numeric]
    left = room - sum(width for n, width in enumerate(natural) if n in numeric)
    if not giving or left < len(giving) * _SMALLEST * 4 * POINT:
        giving, left = list(range(len(natural))), room
    widths = list(natural)
    for done, n in enumerate(sorted(giving, key=natural.__getitem__)):
        widths[n] = min(natural[n], left / (len(giving) - done))
        left -= widths[n]
    return widths
