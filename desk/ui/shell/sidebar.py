"""The screens at the side of the window, in groups, each with its icon and the number of tasks that wait there."""

from collections.abc import Callable, Mapping, Sequence

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QColor, QFont, QPainter
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyledItemDelegate, QStyleOptionViewItem

from desk.base.language import tr
from desk.ui.shell.arrangement import AT_THE_SIDE, SIDEBAR, Place
from desk.ui.shell.feature import Screen
from desk.ui.widgets.grid_rows import Index
from desk.ui.widgets.icons import icon
from desk.ui.widgets.theme import GAP, SMALL, colours

_KEY, _COUNT, _URGENT = (Qt.ItemDataRole.UserRole + at for at in range(3))
_AROUND_A_TITLE = 86  # pixels for the icon and the count
_ICONS_ONLY = 62


class _WithCount(QStyledItemDelegate):
    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        if count := index.data(_COUNT):
            shades, text, font = colours(), str(count) if count < 1000 else "999+", QFont(option.font)
            ground, ink = (shades.danger, shades.on_accent) if index.data(_URGENT) else (shades.line, shades.text)
            width = 12 + 7 * len(text)
            pill = QRect(option.rect.right() - width - 4, option.rect.center().y() - 8, width, 18)
            font.setPointSizeF(SMALL)
            painter.save()
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(ground))
            painter.drawRoundedRect(pill, 9, 9)
            painter.setFont(font)
            painter.setPen(QColor(ink))
            painter.drawText(pill, Qt.AlignmentFlag.AlignCenter, text)
            painter.restore()


class Sidebar(QListWidget):
    def __init__(self, screens: Sequence[Screen], chosen: Callable[[str], object]) -> None:
        super().__init__()
        self.setObjectName("places")
        self.setAccessibleName(tr("Screens"))
        self.setItemDelegate(_WithCount(self))
        self.setIconSize(QSize(18, 18))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.entries: dict[str, QListWidgetItem] = {}
        titles = {screen.key: tr(screen.title) for screen in screens}
        unplaced = [Place(one.key, "list") for one in screens if not one.menu and one.key not in AT_THE_SIDE]
        for group, places in SIDEBAR.items():
            self._add_heading(tr(group))
            for place in places if group else (*unplaced, *places):
                if place.screen in titles:
                    self._add_place(place, titles[place.screen])
        self._titles = titles
        self.show_titles(True)
        self.itemSelectionChanged.connect(lambda: [chosen(item.data(_KEY)) for item in self.selectedItems()])

    def _add_heading(self, text: str) -> None:
        item, font = QListWidgetItem(text, self), self.font()
        font.setPointSizeF(SMALL)
        item.setFont(font)
        item.setFlags(Qt.ItemFlag.NoItemFlags)
        item.setTextAlignment(Qt.AlignmentFlag.AlignBottom)
        item.setSizeHint(QSize(0, self.fontMetrics().height() + (GAP if self.count() > 1 else 0) + 4 if text else GAP))

    def _add_place(self, place: Place, title: str) -> None:
        item = self.entries[place.screen] = QListWidgetItem(icon(place.icon), title, self)
        item.setData(_KEY, place.screen)
        item.setToolTip(f"{title} (Ctrl+{place.digit})" if place.digit else title)
        item.setData(Qt.ItemDataRole.AccessibleTextRole, title)

    def show_titles(self, wanted: bool) -> None:
        """Without them, only the icons and counts are left, and pointing at one names it."""
        widest = max(self.fontMetrics().horizontalAdvance(self._titles[key]) for key in self.entries)
        self.setFixedWidth(widest + _AROUND_A_TITLE if wanted else _ICONS_ONLY)
        for at in range(self.count()):
            self.setRowHidden(at, not (wanted or self.item(at).data(_KEY)))
        for key, item in self.entries.items():
            item.setText(self._titles[key] if wanted else "")
            item.setSizeHint(QSize(0, self.fontMetrics().height() + (14 if wanted else 10)))

    def mark(self, key: str) -> None:
        self.blockSignals(True)
        self.clearSelection()
        if item := self.entries.get(key):
            self.setCurrentItem(item)
            item.setSelected(True)
        self.blockSignals(False)

    def show_counts(self, counts: Mapping[str, int], urgent: Sequence[str]) -> None:
        for key, item in self.entries.items():
            item.setData(_COUNT, counts.get(key, 0))
            item.setData(_URGENT, key in urgent)
            item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, str(counts.get(key, "")))

    def count_at(self, key: str) -> int:
        return int(self.entries[key].data(_COUNT) or 0)
