"""What differs between the layouts in how blocks are set."""

from collections.abc import Callable
from typing import NamedTuple

from desk.papers.page import BLACK, MUTED, Colour
from desk.papers.wrapping import wrap, wrap_prose


class Style(NamedTuple):
    """Sizes are shares of the body's size, and spaces are in its ems, unless they say points."""

    wrap: Callable[[str, float, float], tuple[str, ...]]
    line_spacing: float
    gap: float  # after a block
    small: float
    small_ink: Colour
    cell: float
    cell_air: float
    smallest_cell_points: float
    labels: tuple[float, float]  # of a highlight: the least and the most


COMPACT = Style(wrap, 1.18, 1.1, 0.82, MUTED, 0.92, 0.55, 6, (0.72, 0.88))  # office reports, and all of layout 1
READABLE = Style(wrap_prose, 1.08, 0.65, 1, BLACK, 1, 0.36, 9, (1, 1))  # what customers get: no small print
NAMES = READABLE._replace(wrap=wrap)  # for names and addresses, which have no phrases to find
