"""Line drawings on a square of 24, in the theme's colours. An icon font's library would add half a second to the start."""

from functools import cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

from desk.ui.widgets.theme import colours

_PIXELS = 54  # three times the size at which they are shown, for enlarged screens


def _ring(x: float, y: float, radius: float) -> str:
    return f"M{x - radius} {y}a{radius} {radius} 0 1 0 {2 * radius} 0a{radius} {radius} 0 1 0 {-2 * radius} 0"


_PATHS = {
    "back": "M19 12H5M11 6l-6 6 6 6",
    "forward": "M5 12h14M13 6l6 6-6 6",
    "search": _ring(10.5, 10.5, 6.5) + "M15.5 15.5L21 21",
    "add": "M12 5v14M5 12h14",
    "remove": "M5 12h14",
    "done": "M5 13l5 5 9-11",
    "close": "M7 7l10 10M17 7L7 17",
    "more": _ring(5, 12, 1) + _ring(12, 12, 1) + _ring(19, 12, 1),
    "alarm": "M12 3L2 20h20zM12 10v4.5M12 17.3v.1",
    "draft": "M4 20l1-5L16 4l4 4L9 19zM14 6l4 4",
    "calendar": "M4 6h16v14H4zM4 10h16M8 3v4M16 3v4",
    "tasks": "M4 4h16v16H4zM8 12l3 3 5-6",
    "person": _ring(12, 8, 4) + "M4 21c0-8 16-8 16 0",
    "building": "M5 21V3h10v18M15 9h4v12M3 21h18M8.5 7h3M8.5 11h3M8.5 15h3",
    "van": "M4 17H2V6h12v11H9M14 9h4l4 4v4h-2M14 17h1" + _ring(6.5, 17.5, 2.2) + _ring(17.5, 17.5, 2.2),
    "clock": _ring(12, 12, 9) + "M12 7v5l3.5 2",
    "shield": "M12 3l8 3v6c0 5-4 8-8 9-4-1-8-4-8-9V6zM9 12l2 2 4-4",
    "flame": "M12 3c1 4 7 7 7 12a7 6 0 0 1-14 0c0-2 1-4 3-5 0 2 1 3 2 3 0-4 0-7 2-10z",
    "meter": "M5 19a9 9 0 1 1 14 0zM12 14l4-5",
    "bill": "M6 3h12v18l-3-2-3 2-3-2-3 2zM9 8h6M9 12h6",
    "yen": _ring(12, 12, 9) + "M9 7l3 5 3-5M12 12v5.5M9 12.5h6M9 15h6",
    "book": "M5 19V5a2 2 0 0 1 2-2h12v14H7a2 2 0 0 0 0 4h12M9 7h6",
    "calculator": "M5 3h14v18H5zM8 7h8M9 12v.1M15 12v.1M9 16.5v.1M15 16.5v.1",
    "fork": "M3 12h6l5-6h7M9 12l5 6h7M18 3l3 3-3 3M18 15l3 3-3 3",
    "chart": "M3 20h18M6 20v-7M12 20V5M18 20V9",
    "list": "M9 6h11M9 12h11M9 18h11M4.5 6v.1M4.5 12v.1M4.5 18v.1",
    "settings": "M3 7h10M19 7h2M3 17h2M11 17h10" + _ring(16, 7, 2.6) + _ring(8, 17, 2.6),
}


def icon(name: str, tone: str = "muted") -> QIcon:
    return QIcon(picture(name, getattr(colours(), tone)))


@cache
def picture(name: str, colour: str) -> QPixmap:
    drawing = (
        f'<svg viewBox="0 0 24 24"><path d="{_PATHS[name]}" fill="none" stroke="{colour}" stroke-width="1.9" '
        'stroke-linecap="round" stroke-linejoin="round"/></svg>'
    )
    made = QPixmap(_PIXELS, _PIXELS)
    made.fill(Qt.GlobalColor.transparent)
    with QPainter(made) as painter:
        QSvgRenderer(drawing.encode()).render(painter)
    return made
