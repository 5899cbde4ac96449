"""A page as a list of marks, in mm from its top left corner. Type sizes are in points."""

import hashlib
from functools import cached_property
from typing import Literal

from desk.papers.fonts import POINT, printable, text_width
from desk.papers.wrapping import LEADING, fit

Colour = tuple[float, float, float]
Align = Literal["left", "centre", "right"]

# Each differs from its neighbours in lightness, so a monochrome printer loses nothing.
BLACK: Colour = (0, 0, 0)
MUTED: Colour = (0.3, 0.32, 0.35)
ACCENT: Colour = (0.07, 0.23, 0.42)
ALARM: Colour = (0.68, 0.08, 0.08)
SOFT: Colour = (0.62, 0.71, 0.81)
RULE: Colour = (0.7, 0.73, 0.77)
TINT: Colour = (0.92, 0.945, 0.97)

A4 = (210.0, 297.0)
POSTCARD = (100.0, 148.0)

Words = tuple[float, float, str, float, bool, Colour]  # left, baseline, text, size, bold, colour
Box = tuple[float, float, float, float, Colour | None, Colour | None, float]  # x, y, width, height, fill, edge, pen
Line = tuple[float, float, float, float, Colour, float, bool]  # from, to, colour, pen, dashed
Bar = tuple[int, int, int, int]  # x, y, width and height in a barcode's modules
Stripes = tuple[float, float, float, float, tuple[Bar, ...]]  # x, y, a module's width and height, bars
Picture = tuple[float, float, float, float, bytes]


class Page:
    """Drawn from the bottom up: fixed parts, pictures, boxes, lines, barcodes, words."""

    def __init__(self, width: float, height: float) -> None:
        self.width = width
        self.height = height
        self.fixed: list[Page] = []  # parts that many pages share; a PDF holds each once
        self.pictures: list[Picture] = []
        self.boxes: list[Box] = []
        self.lines: list[Line] = []
        self.stripes: list[Stripes] = []
        self.words: list[Words] = []

    @cached_property
    def digest(self) -> str:
        """Names a finished fixed part by what is on it."""
        marks = (self.width, self.height, self.pictures, self.boxes, self.lines, self.stripes, self.words)
        return hashlib.sha256(repr(marks).encode()).hexdigest()[:16]

    def text(
        self,
        x: float,
        y: float,
        text: str,
        size: float,
        *,
        bold: bool = False,
        colour: Colour = BLACK,
        align: Align = "left",
        within: float = 0,
    ) -> None:
        """One line whose middle is at `y`, made smaller if it would be wider than `within`."""
        if not text:
            return
        if within or align != "left":
            natural = text_width(text)
            if within and natural * size > within:
                size = within / natural
            if align != "left":
                x -= natural * size if align == "right" else natural * size / 2
        self.words.append((x, y + size * 0.38 * POINT, printable(text), size, bold, colour))

    def text_box(
        self,
        x: float,
        y: float,
        width: float,
        height: float,
        text: str,
        size: float,
        *,
        bold: bool = False,
        colour: Colour = BLACK,
        align: Align = "left",
    ) -> float:
        """Wrapped from the top of a box, and made smaller if it would not fit. Returns where it ends."""
        lines, size = fit(text, width, height, size)
        x += {"left": 0, "centre": width / 2, "right": width}[align]
        for line in lines:
            self.text(x, y + size * LEADING / 2, line, size, bold=bold, colour=colour, align=align)
            y += size * LEADING
        return y

    def box(
        self,
        x: float,
        y: float,
        width: float,
        height: float,
        *,
        fill: Colour | None = None,
        edge: Colour | None = None,
        pen: float = 0.2,
    ) -> None:
        self.boxes.append((x, y, width, height, fill, edge, pen))

    def rule(
        self, x: float, y: float, width: float, colour: Colour = RULE, pen: float = 0.15, dashed: bool = False
    ) -> None:
        self.lines.append((x, y, x + width, y, colour, pen, dashed))

    def upright(
        self, x: float, y: float, height: float, colour: Colour = RULE, pen: float = 0.15, dashed: bool = False
    ) -> None:
        self.lines.append((x, y, x, y + height, colour, pen, dashed))
