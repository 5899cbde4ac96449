"""A row that goes on to a second line when the window is narrow or much enlarged. Qt has no such layout."""

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtWidgets import QLayout, QLayoutItem, QWidget

from desk.ui.widgets.theme import GAP, TIGHT


class Flow(QLayout):
    def __init__(self, *widgets: QWidget | None) -> None:
        """What follows a None stands at the right while all fit on one line."""
        super().__init__()
        self._items: list[QLayoutItem] = []
        self._right = widgets[widgets.index(None) :] if None in widgets else ()
        self._owned = widgets  # they have no parent until the layout has
        self.setContentsMargins(0, 0, 0, 0)
        for widget in filter(None, widgets):
            self.addWidget(widget)

    def addItem(self, item: QLayoutItem) -> None:
        self._items.append(item)

    def count(self) -> int:
        return len(self._items)

    def itemAt(self, index: int) -> QLayoutItem | None:
        return self._items[index] if 0 <= index < len(self._items) else None

    def takeAt(self, index: int) -> QLayoutItem | None:
        return self._items.pop(index) if 0 <= index < len(self._items) else None

    def expandingDirections(self) -> Qt.Orientation:
        return Qt.Orientation(0)

    def hasHeightForWidth(self) -> bool:
        return True

    def heightForWidth(self, width: int) -> int:
        return max((place.bottom() + 1 for _, place in self._places(width)), default=0)

    def sizeHint(self) -> QSize:
        return self.minimumSize()

    def minimumSize(self) -> QSize:
        sizes = [item.sizeHint() for item in self._items]
        return QSize(max((one.width() for one in sizes), default=0), max((one.height() for one in sizes), default=0))

    def setGeometry(self, rect: QRect) -> None:
        super().setGeometry(rect)
        for item, place in self._places(rect.width()):
            item.setGeometry(place.translated(rect.topLeft()))

    def _places(self, width: int) -> list[tuple[QLayoutItem, QRect]]:
        shown = [(item, item.sizeHint()) for item in self._items if not item.isEmpty()]
        height = max((size.height() for _, size in shown), default=0)
        spare = max(0, width + GAP - sum(size.width() + GAP for _, size in shown))
        places, left, top = [], 0, 0
        for item, size in shown:
            if spare and item.widget() in self._right:
                left, spare = left + spare, 0
            if left and left + size.width() > width:
                left, top = 0, top + height + TIGHT
            places.append((item, QRect(left, top, size.width(), height)))
            left += size.width() + GAP
        return places
