"""A small bar chart."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from desk.model.volumes import Volume
from desk.ui.widgets.theme import colours


class BarChart(QWidget):
    def __init__(self, name: str, empty: str = "") -> None:
        super().__init__()
        self.values: Sequence[tuple[str, Volume]] = ()
        self._empty = empty
        self._beside: Sequence[Volume] = ()
        self.setAccessibleName(name)
        self.setMinimumHeight(130)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_values(self, values: Sequence[tuple[str, Volume]], beside: Sequence[Volume] = ()) -> None:
        """`beside` gives each bar a pale one to compare it with."""
        self.values, self._beside = values, beside
        self.setAccessibleDescription(", ".join(f"{name}: {value}" for name, value in values))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        shades, centred, metrics = colours(), Qt.AlignmentFlag.AlignCenter, self.fontMetrics()
        with QPainter(self) as painter:
            painter.setPen(QColor(shades.muted))
            if not self.values:
                painter.drawText(self.rect(), centred, self._empty)
                return
            widest = max(metrics.horizontalAdvance(name) for name, _ in self.values)
            line, slot = metrics.height() + 6, min(max(120, widest + 12), self.width() / len(self.values))
            floor, highest = self.height() - line, max(1, *(value for _, value in self.values), *self._beside)
            every = int((widest + 6) // slot) + 1
            for at, (name, value) in enumerate(self.values):
                left, height = at * slot, (floor - line) * max(0, float(value)) / float(highest)
                bar = QRectF(left + slot * 0.2, floor - height, slot * 0.6, height)
                if self._beside:
                    bar.translate(slot * 0.1, 0)
                    other = (floor - line) * max(0, float(self._beside[at])) / float(highest)
                    painter.fillRect(QRectF(left + slot * 0.08, floor - other, slot * 0.2, other), QColor(shades.line))
                painter.fillRect(bar, QColor(shades.accent))
                if (len(self.values) - 1 - at) % every == 0:
                    painter.setPen(QColor(shades.muted))
                    painter.drawText(QRectF(left - slot * every, floor, slot * (2 * every + 1), line), centred, name)
                if metrics.horizontalAdvance(f"{value:,}") <= slot:
                    painter.setPen(QColor(shades.text))
                    painter.drawText(
                        QRectF(bar.center().x() - slot, bar.top() - line, 2 * slot, line), centred, f"{value:,}"
                    )
