"""Labels, buttons and layouts. Text given to them is always plain text."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from desk.ui.widgets.keys import is_held_enter

Item = QWidget | QLayout | None  # None is stretch


def label(text: str = "", role: str = "", *, wrap: bool = False) -> QLabel:
    """Roles: title, heading, figure, strong, muted, error; and the tinted danger, caution, good, info."""
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(wrap)
    made.setProperty("role", role)
    return made


def show_text(target: QLabel, text: str, role: str | None = None) -> None:
    """Hides the label while it has nothing to say."""
    target.setText(text)
    if role is not None:
        restyle(target, "role", role)
    target.setHidden(not text)


def restyle(widget: QWidget, name: str, value: object) -> None:
    if widget.property(name) != value:
        widget.setProperty(name, value)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def literal(text: str) -> str:
    """For buttons, tabs and menus, where & would mark a shortcut."""
    return text.replace("&", "&&")


class _Button(QPushButton):
    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not is_held_enter(event):
            super().keyPressEvent(event)


def button(text: str, pressed: Callable[[], object], *, main: bool = False, name: str = "") -> QPushButton:
    made = _Button(literal(text))
    made.setObjectName(name)
    made.setAutoDefault(True)  # so that Enter presses the one with the focus
    made.setProperty("role", "main" if main else "")
    made.clicked.connect(lambda: pressed())
    return made


def row(*items: Item) -> QHBoxLayout:
    layout = QHBoxLayout()
    _fill(layout, items)
    return layout


def column(*items: Item) -> QVBoxLayout:
    layout = QVBoxLayout()
    _fill(layout, items)
    return layout


def _fill(layout: QBoxLayout, items: tuple[Item, ...]) -> None:
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(8)
    for item in items:
        if item is None:
            layout.addStretch()
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addWidget(item)


def panel(layout: QLayout) -> QWidget:
    made = QWidget()
    made.setLayout(layout)
    return made


def card(*items: Item) -> QFrame:
    made, layout = QFrame(), column(*items)
    made.setProperty("role", "card")
    layout.setContentsMargins(12, 8, 12, 8)
    layout.setSpacing(4)
    made.setLayout(layout)
    return made


def scrolling(content: QWidget) -> QScrollArea:
    """Keeps everything reachable on a small or much enlarged screen."""
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(content)
    return area
