"""A bar chart with each value written on its bar, so that it needs no axis."""

import math
from collections.abc import Sequence

from desk.model.volumes import Volume
from desk.papers.fonts import text_width
from desk.papers.page import ACCENT, MUTED, SOFT, Page
from desk.papers.wrapping import LEADING

_NARROWEST_LABEL = 4.5  # mm; where bars are closer, only some are labelled


def draw_chart(
    page: Page,
    box: tuple[float, float, float, float],
    values: Sequence[tuple[str, Volume]],
    size: float,
    *,
    slots: int = 0,
    stress_last: bool = False,
) -> None:
    """With more `slots` than values, the bars stand at the right."""
    if not values:
        return
    x, y, width, height = box
    slots = max(slots, len(values))
    pitch = width / slots
    every = math.ceil(_NARROWEST_LABEL / pitch)
    room = pitch * every - 0.4
    line = size * LEADING
    figure_size = min(size, room / max(text_width(f"{value:,}") for _, value in values))
    highest = float(max(0, *(value for _, value in values)))
    lowest = float(min(0, *(value for _, value in values)))
    scale = (height - 3 * line) / (highest - lowest or 1)
    base = y + height - 2 * line + lowest * scale
    thickness = min(pitch * 0.62, 16)
    for age, (label, value) in zip(range(len(values) - 1, -1, -1), values, strict=True):
        middle = x + width - (age + 0.5) * pitch
        stressed = stress_last and age == 0
        top = base - max(float(value), 0) * scale
        page.box(middle - thickness / 2, top, thickness, abs(float(value)) * scale, fill=ACCENT if stressed else SOFT)
        if age % every == 0:
            page.text(middle, top - line / 2, f"{value:,}", figure_size, bold=stressed, align="centre")
            page.text_box(
                middle - room / 2,
                y + height - 2 * line + 0.3,
                room,
                2 * line,
                label,
                size,
                colour=MUTED,
                align="centre",
            )
    page.rule(x, base, width, MUTED)
