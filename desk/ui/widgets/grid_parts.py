"""The parts around a table's rows: the widths of its columns, and the line at its foot."""

import re
from collections.abc import Callable, Collection, Sequence

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QPalette
from PySide6.QtWidgets import QLineEdit, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from desk.base.language import tr
from desk.ui.widgets.basics import icon_button, label, restyle
from desk.ui.widgets.grid_rows import Index
from desk.ui.widgets.host import host_of
from desk.ui.widgets.theme import FOOT

PADDING = 22  # of a cell, both sides together
_WIDEST, _NARROWEST, _MOST_STRETCH = 380, 120, 120
_CODE = re.compile("[-0-9A-Z/: ]{1,20}")


class KeepsItsColour(QStyledItemDelegate):
    """An overdue row is still red while it is selected."""

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        option.palette.setBrush(QPalette.ColorRole.HighlightedText, option.palette.text())


class Widths(QObject):
    """Each column as wide as its text, or as the clerk dragged it. Long text gives way before the table scrolls."""

    def __init__(self, table: QTableView, headings: Sequence[str], stretch: int, numeric: Collection[int]) -> None:
        super().__init__(table)
        self._table, self._headings, self._stretch, self._numeric = table, headings, stretch, numeric
        self._name = "|".join((table.accessibleName(), *headings))
        self._natural: list[int] = []
        self._codes: set[int] = set()  # half a phone number or date is of no use
        self._dragged: dict[int, int] | None = None
        self._fitting = False
        table.horizontalHeader().sectionResized.connect(self._resized)
        self.measure([])

    def measure(self, lines: Sequence[Sequence[str]]) -> None:
        # Measured here rather than by Qt, which would call back into Python for every role of every cell.
        metrics, self._natural, self._codes = self._table.fontMetrics(), [], set()
        for at, heading in enumerate(self._headings):
            longest = sorted({cells[at] for cells in lines}, key=lambda text: -len(text.encode()))[:3]
            self._natural.append(min(max(map(metrics.horizontalAdvance, (heading, *longest))), _WIDEST) + PADDING)
            if longest and _CODE.fullmatch(longest[0]):
                self._codes.add(at)

    def fit(self) -> None:
        table = self._table
        if self._dragged is None and table.isVisible():
            self._dragged = host_of(table).column_widths(self._name)
        dragged, room = self._dragged or {}, table.viewport().width()
        widths = {at: dragged.get(at, width) for at, width in enumerate(self._natural) if not table.isColumnHidden(at)}
        free = [at for at in widths if at not in dragged and at not in (*self._numeric, *self._codes)]
        widest = max((widths[at] for at in free), default=0)
        least = sum(min(width, _NARROWEST) if at in free else width for at, width in widths.items())
        while widest > _NARROWEST and sum(widths.values()) > room > 0.8 * least:  # a far wider table scrolls anyway
            widest -= 2
            widths |= {at: min(widths[at], widest) for at in free}
        # On a wide screen the columns share what is over, or an amount would stand far from its name.
        each = max(0, room - sum(widths.values()) - _MOST_STRETCH) // max(1, len(widths))
        widths = {at: width + (0 if at in dragged else each) for at, width in widths.items()}
        if widths and (left := room - sum(widths.values())) > 0:
            widths[self._stretch if self._stretch in widths.keys() - dragged else max(widths)] += left
        self._fitting = True
        for at, width in widths.items():
            table.setColumnWidth(at, width)
        self._fitting = False

    def _resized(self, column: int, before: int, width: int) -> None:
        if not self._fitting and before and width:  # to or from 0 is hiding or showing
            self._keep((self._dragged or {}) | {column: width})

    def forget(self) -> None:
        self._keep({})
        self.fit()

    def _keep(self, dragged: dict[int, int]) -> None:
        self._dragged = dragged
        host_of(self._table).keep_column_widths(self._name, dragged)


class _FilterBox(QLineEdit):
    def event(self, event: QEvent) -> bool:
        """Esc ends the filtering, before the window or a dialog takes it."""
        if isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Escape:
            if event.type() == QEvent.Type.KeyPress and (table := self.parentWidget()):
                table.setFocus()
                self.clear()
            event.accept()
            return True
        return super().event(event)


class Foot:
    """The filter, the count and totals, and the button for the table's menu."""

    def __init__(self, table: QTableView, filtered: Callable[[], object], menu: Callable[[], object]) -> None:
        self._table = table
        self.box, self.summary = _FilterBox(), label("", "muted")
        self.box.setObjectName("filter")
        self.box.setPlaceholderText(tr("Filter"))
        self.box.setAccessibleName(tr("Filter"))
        self.box.setMaxLength(100)
        self.box.textChanged.connect(lambda: filtered())
        self.summary.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.more = icon_button("more", tr("Copy, export or print this list"), menu)
        self.box.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        for widget in (self.box, self.summary, self.more):
            widget.setParent(table)

    def show(self, summary: str, role: str, *, filters: bool) -> None:
        """Takes no room while it has nothing to say."""
        self.summary.setText(summary)
        self.summary.setToolTip(summary)
        restyle(self.summary, "role", role)
        self.box.setVisible(filters and bool(summary))
        self.summary.setVisible(bool(summary))
        self.more.setVisible(bool(summary))
        if bool(self._table.property("foot")) != bool(summary):
            restyle(self._table, "foot", bool(summary))
            self._table.setFrameStyle(self._table.frameStyle())  # which measures the padding anew
        self.place()

    def place(self) -> None:
        width, top, height = self._table.width(), self._table.height() - FOOT, FOOT - 6
        box = 0 if self.box.isHidden() else min(190, width // 3)
        self.box.setGeometry(6, top, box, height)
        self.summary.setGeometry(box + 12, top, width - box - height - 24, height)
        self.more.setGeometry(width - height - 6, top, height, height)
