"""A read-only table of text, each row standing for one value."""

import html
from collections.abc import Callable, Iterable, Sequence
from typing import Generic, TypeVar

from PySide6.QtCore import (
    QAbstractTableModel,
    QEvent,
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    QPersistentModelIndex,
    Qt,
)
from PySide6.QtGui import QColor, QHelpEvent, QKeyEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView, QToolTip

from desk.ui.widgets.keys import ENTER_KEYS
from desk.ui.widgets.theme import colours

T = TypeVar("T")
Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_WIDEST = 380


class _Model(QAbstractTableModel):
    def __init__(self, headings: Sequence[str], numeric: Sequence[int]) -> None:
        super().__init__()
        self.headings, self.numeric = headings, numeric
        self.cells: list[Sequence[str]] = []
        self.tones: list[str] = []

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.cells)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.headings)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        if role == Qt.ItemDataRole.DisplayRole:
            return self.cells[index.row()][index.column()]
        if role == Qt.ItemDataRole.TextAlignmentRole:
            return self._alignment(index.column())
        if role == Qt.ItemDataRole.ForegroundRole and (tone := self.tones[index.row()]):
            return QColor(getattr(colours(), tone))
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        if orientation != Qt.Orientation.Horizontal:
            return None
        if role == Qt.ItemDataRole.DisplayRole:
            return self.headings[section]
        return self._alignment(section) if role == Qt.ItemDataRole.TextAlignmentRole else None

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        side = Qt.AlignmentFlag.AlignRight if column in self.numeric else Qt.AlignmentFlag.AlignLeft
        return side | Qt.AlignmentFlag.AlignVCenter


class Grid(QTableView, Generic[T]):
    def __init__(
        self,
        name: str,
        headings: Sequence[str],
        cells: Callable[[T], Sequence[str]],
        *,
        numeric: Sequence[int] = (),
        stretch: int = -1,
        empty: str = "",
        tone: Callable[[T], str] = lambda value: "",
        chosen: Callable[[T], object] | None = None,
        moved: Callable[[], object] | None = None,
        several: bool = False,
        identity: Callable[[T], object] = lambda value: value,
    ) -> None:
        """`stretch` is the column that takes the spare width. `tone` names a row's colour: danger, good or muted.

        `chosen` runs on Enter or a double click, and `moved` when the current row changes.
        `identity` tells which row is which when their values change.
        """
        super().__init__()
        self.values: list[T] = []
        self._cells, self._tone, self._chosen, self._moved, self.empty = cells, tone, chosen, moved, empty
        self._identity = identity
        self._model = _Model(headings, numeric)
        self._model.setParent(self)  # or a job's thread, collecting garbage, could delete it from under the view
        self._stretch = stretch % len(headings)
        self.setModel(self._model)
        self.setAccessibleName(name)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        mode = QAbstractItemView.SelectionMode
        self.setSelectionMode(mode.ExtendedSelection if several else mode.SingleSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 12)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setSectionResizeMode(self._stretch, QHeaderView.ResizeMode.Stretch)
        self.doubleClicked.connect(self.choose)
        if moved:
            self.selectionModel().currentRowChanged.connect(lambda: moved())

    def show_values(self, values: Iterable[T]) -> None:
        """Stays on the same rows if they are still there, otherwise on the same line."""
        before, line, marked = self.current, max(0, self.currentIndex().row()), self.selected
        self._model.beginResetModel()
        self.values = list(values)
        self._model.cells = [self._cells(value) for value in self.values]
        self._model.tones = [self._tone(value) for value in self.values]
        self._model.endResetModel()
        self._fit_columns()
        if self.values:
            self._return_to(before, line, marked)
        elif self._moved:
            self._moved()

    def _return_to(self, before: T | None, line: int, marked: Sequence[T]) -> None:
        now = [self._identity(value) for value in self.values]
        if before is not None and (wanted := self._identity(before)) in now:
            line = now.index(wanted)
        self.selectRow(min(line, len(now) - 1))
        if len(marked) > 1:
            kept, selection = {self._identity(value) for value in marked}, QItemSelection()
            for index in (self._model.index(at, 0) for at, one in enumerate(now) if one in kept):
                selection.select(index, index)
            if not selection.isEmpty():
                flag = QItemSelectionModel.SelectionFlag
                self.selectionModel().select(selection, flag.ClearAndSelect | flag.Rows)

    def _fit_columns(self) -> None:
        # Measured here rather than by Qt, which would call back into Python for every role of every cell.
        metrics = self.fontMetrics()
        for at, heading in enumerate(self._model.headings):
            if at != self._stretch:
                texts = sorted({cells[at] for cells in self._model.cells[:500]}, key=lambda text: -len(text.encode()))
                width = max(metrics.horizontalAdvance(text) for text in (heading, *texts[:3]))
                self.setColumnWidth(at, min(width, _WIDEST) + 24)

    @property
    def texts(self) -> list[Sequence[str]]:
        return self._model.cells

    @property
    def current(self) -> T | None:
        line = self.currentIndex().row()
        return self.values[line] if 0 <= line < len(self.values) else None

    @property
    def selected(self) -> list[T]:
        return [self.values[index.row()] for index in sorted(self.selectionModel().selectedRows())]

    def choose(self) -> None:
        if self._chosen and self.current is not None:
            self._chosen(self.current)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER_KEYS and self._chosen:
            if not event.isAutoRepeat():
                self.choose()
        else:
            super().keyPressEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        """Pointing at a cell that is cut short shows all of it."""
        if not isinstance(event, QHelpEvent) or not (index := self.indexAt(event.pos())).isValid():
            return super().viewportEvent(event)
        text = self._model.cells[index.row()][index.column()]
        cut = self.fontMetrics().horizontalAdvance(text) > self.columnWidth(index.column()) - 24
        QToolTip.showText(event.globalPos(), f"<qt>{html.escape(text)}</qt>" if cut else "", self)
        return True

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.values:
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(colours().muted))
                area = self.viewport().rect().adjusted(16, 0, -16, 0)
                painter.drawText(area, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self.empty)
