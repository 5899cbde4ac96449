"""Labels, buttons and layouts. Text given to them is always plain text."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QScrollArea,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from desk.ui.widgets.host import Link
from desk.ui.widgets.icons import icon
from desk.ui.widgets.keys import is_held_enter
from desk.ui.widgets.theme import GAP, TIGHT

Item = QWidget | QLayout | None  # None is stretch


def label(text: str = "", role: str = "", *, wrap: bool = False) -> QLabel:
    """Roles: title, heading, figure, strong, muted, caption, error; and the tinted danger, caution, good, info."""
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
        target.setFrameStyle(target.frameStyle())  # which measures the padding anew
    target.setHidden(not text)


def restyle(widget: QWidget, name: str, value: object) -> None:
    if widget.property(name) != value:
        widget.setProperty(name, value)
        widget.style().unpolish(widget)
        widget.style().polish(widget)
        if isinstance(widget, QLabel):  # which would keep the padding of its first role
            widget.changeEvent(QEvent(QEvent.Type.StyleChange))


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


def link_button(text: str, pressed: Callable[[], object], name: str = "") -> QPushButton:
    """A quiet button, for what is not the business of the screen."""
    made = button(text, pressed, name=name)
    made.setProperty("role", "link")
    made.setCursor(Qt.CursorShape.PointingHandCursor)
    return made


def icon_button(picture: str, title: str, pressed: Callable[[], object]) -> QToolButton:
    """For the mouse: what it does must have a key as well."""
    made = QToolButton()
    made.setProperty("role", "icon")
    made.setIcon(icon(picture))
    made.setIconSize(QSize(18, 18))
    made.setAccessibleName(title)
    made.setToolTip(title)
    made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    made.clicked.connect(lambda: pressed())
    return made


class LinkButton(_Button):
    """Beside a message: leads to where its cause is mended. Hidden while there is no such place."""

    def __init__(self) -> None:
        super().__init__()
        self._link: Link | None = None
        self.setObjectName("link")
        self.setAutoDefault(True)
        self.setProperty("role", "link")
        self.clicked.connect(lambda: self._link and self._link.follow())
        self.hide()

    def offer(self, link: Link | None) -> None:
        self._link = link
        self.setText(literal(f"{link.text} →") if link else "")
        self.setVisible(bool(link))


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
    layout.setSpacing(GAP)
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
    layout.setSpacing(TIGHT)
    made.setLayout(layout)
    return made


def scrolling(content: QWidget) -> QScrollArea:
    """Keeps everything reachable on a small or much enlarged screen."""
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(content)
    return area
