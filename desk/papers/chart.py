"""A bar chart with each value written on its bar, so that it needs no axis."""

import math
from collections.abc import Sequence
from functools import lru_cache

from desk.model.volumes import Volume
from desk.papers.fonts import text_width
from desk.papers.page import ACCENT, BLACK, MUTED, SOFT, Page
from desk.papers.wrapping import LEADING

_NARROWEST_LABEL = 4.5  # mm; where bars are closer, only some are labelled
_SIZE, _LINE, _MONTHS = 9.0, 4.0, 13  # of the chart on a bill


def draw_usage(
    page: Page, box: tuple[float, float, float, float], history: Sequence[tuple[str, Volume]], remark: str
) -> None:
    """A bill's months, with its own usage last and dark."""
    x, y, width, height = box
    months, usages = zip(*history, strict=True)
    axis, middles, pitch = _usage_axis((page.width, page.height), box, months)
    page.fixed.append(axis)
    page.text(x + width, y + _LINE / 2, remark, _SIZE, align="right")
    figures = [f"{usage:,}" for usage in usages]
    widths = list(map(text_width, figures))
    size = min(_SIZE, (pitch - 0.3) / max(widths))
    base, thickness = y + height - _LINE, pitch * 0.62
    scale = (height - 3 * _LINE) / float(max(*usages, 1))
    for middle, usage, figure, wide in zip(middles, usages, figures, widths, strict=True):
        # In whole half millimetres, so that a month's bills share their marks.
        tall = math.ceil(float(usage) * scale * 2) / 2 if usage > 0 else 0
        own = middle == middles[-1]
        page.boxes.append((middle - thickness / 2, base - tall, thickness, tall, ACCENT if own else SOFT, None, 0))
        page.words.append((middle - wide * size / 2, base - tall - 0.8, figure, size, own, BLACK))


@lru_cache(maxsize=256)
def _usage_axis(
    paper: tuple[float, float], box: tuple[float, float, float, float], months: tuple[str, ...]
) -> tuple[Page, list[float], float]:
    part, (x, y, width, height) = Page(*paper), box
    pitch = (width - 4) / max(_MONTHS, len(months))
    middles = [x + width - 4 - (age + 0.5) * pitch for age in reversed(range(len(months)))]
    part.text(x, y + _LINE / 2, "ご使用量の推移（㎥）", _SIZE, bold=True, colour=ACCENT)
    part.rule(x, y + height - _LINE, width, MUTED)
    for middle, month in zip(middles, months, strict=True):
        part.text(middle, y + height - _LINE / 2 + 0.2, month[5:].lstrip("0"), _SIZE, align="centre")
    part.text(x + width, y + height - _LINE / 2 + 0.2, "月", _SIZE, align="right")
    return part, middles, pitch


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
