"""The one table: rows of text, each standing for a value, to sort, filter, select, copy, export and print."""

import html
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from functools import partial
from typing import Generic, TypeVar

from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, QPoint, QSize, Qt, QTimer
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QHelpEvent,
    QInputMethodEvent,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QShowEvent,
)
from PySide6.QtWidgets import QAbstractItemView, QDialog, QMenu, QTableView, QToolTip

from desk.base.language import tr, tr_count
from desk.rules.search_keys import search_words
from desk.ui.widgets.basics import literal
from desk.ui.widgets.grid_parts import PADDING, Foot, KeepsItsColour, Widths
from desk.ui.widgets.grid_rows import SLICE, Index, Rows
from desk.ui.widgets.host import Listed, Taking, host_of
from desk.ui.widgets.keys import ENTER_KEYS
from desk.ui.widgets.theme import colours

T = TypeVar("T")
_LONG = 12  # rows; a shorter list is taken in at a glance, and gets no filter
_MEASURED = 500
_LEAST_HEIGHT = 130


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
        totals: Sequence[int] = (),
        sort_keys: Mapping[int, Callable[[T], str]] = {},
        menu: Sequence[tuple[str, Callable[[], object]]] = (),
        fixed: bool = False,
        sparse: bool = False,
        strong: Callable[[T], bool] | None = None,
        searched: Callable[[T], str] | None = None,
        filtered: Callable[[], object] = lambda: None,
    ) -> None:
        """`stretch` is the column that takes the spare width. `tone` names a row's colour: danger, good or muted.

        `chosen` runs on Enter or a double click, and `moved` when the current row changes.
        `identity` tells which row is which when their values change. `totals` are the columns to add up.
        `sort_keys` orders a column by something else than its text, such as names by their kana.
        `menu` heads the context menu. `fixed` rows are neither sorted nor filtered. `sparse` hides empty columns.
        `strong` rows are bold. `searched` gives the search key that the filter looks through, in place of the cells.
        `filtered` runs when the filter changes.
        """
        super().__init__()
        self.values: list[T] = []  # in the order shown; those that the filter hides come last
        self._chosen, self._moved, self.empty, self._identity = chosen, moved, empty, identity
        self._totals, self._sort_keys, self._menu, self._fixed, self._sparse = totals, sort_keys, menu, fixed, sparse
        self._model = Rows(self, headings, numeric, cells, tone, strong, searched)
        self._filtered, self._always_filters = filtered, bool(searched)
        self._sorted, self._descending = -1, False
        self._out_of, self._sums = 0, list[Decimal]()
        self._steps: Iterator[None] | None = None
        self._foot: Foot | None = None
        self._next_slice = QTimer(self, singleShot=True, interval=0)
        self._next_slice.timeout.connect(self._step)
        self.setModel(self._model)
        self.setItemDelegate(KeepsItsColour(self))
        self.setAccessibleName(name)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        mode = QAbstractItemView.SelectionMode
        self.setSelectionMode(mode.ExtendedSelection if several else mode.ContiguousSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)  # the end of an address tells neighbours apart
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 12)
        header = self.horizontalHeader()
        header.setSelectionModel(QItemSelectionModel(self._model, self))  # or it asks after every selected row
        header.setSectionsClickable(not fixed)
        header.sectionClicked.connect(self._turn_order)
        self._widths = Widths(self, headings, stretch % len(headings), numeric)
        self.doubleClicked.connect(self.choose)
        self.selectionModel().selectionChanged.connect(self._show_foot)
        if moved:
            self.selectionModel().currentRowChanged.connect(lambda: moved())

    def show_values(self, values: Iterable[T], out_of: int = 0) -> None:
        """Stays on the same rows if they are still there, otherwise on the same line.

        `out_of` is how many there are in all when these are only the first, or -1 for an unknown number more.
        """
        place = self._place()
        self.values, self._out_of = list(values), out_of
        self._model.load(tuple(self.values))
        lines = [self._model.line(row) for row in range(min(_MEASURED, len(self.values)))]
        for at in range(len(self._model.headings) if self._sparse else 0):
            self.setColumnHidden(at, 0 < len(self.values) <= _MEASURED and not any(cells[at] for cells in lines))
        self._widths.measure(lines)
        self._widths.fit()
        self._arrange(place)

    def show_columns(self, columns: Iterable[int], shown: bool) -> None:
        for at in columns:
            self.setColumnHidden(at, not shown)
        self._widths.fit()

    def sort_by(self, column: int, *, descending: bool = False) -> None:
        """-1 returns to the order in which the values were given."""
        self._sorted, self._descending, header = column, descending, self.horizontalHeader()
        header.setSortIndicatorShown(column >= 0)
        header.setSortIndicator(column, Qt.SortOrder.DescendingOrder if descending else Qt.SortOrder.AscendingOrder)
        self._arrange(None)

    def _turn_order(self, column: int) -> None:
        again = column == self._sorted
        self.sort_by(-1 if again and self._descending else column, descending=again and not self._descending)

    @property
    def foot(self) -> Foot:
        if not self._foot:
            self._foot = Foot(self, self._filter_changed, self._menu_at_foot)
        return self._foot

    def _filter_changed(self) -> None:
        self._arrange(None)
        self._filtered()

    @property
    def filter_words(self) -> Sequence[str]:
        return search_words(self._filter)

    @property
    def _filter(self) -> str:
        return self._foot.box.text() if self._foot else ""

    @property
    def busy(self) -> bool:
        """Whether a long list is still being sorted, filtered or added up."""
        return self._steps is not None

    def _place(self) -> tuple[T | None, int, list[T]]:
        return self.current, max(0, self.currentIndex().row()), self.selected

    def _arrange(self, place: tuple[T | None, int, list[T]] | None) -> None:
        self._steps, self._sums = self._arranging(place), []
        self._step()

    def _step(self) -> None:
        if self._steps and next(steps := self._steps, True) is None:
            self._next_slice.start()
        elif self._steps and self._steps is steps:
            self._steps = None
        self._show_foot()

    def _arranging(self, place: tuple[T | None, int, list[T]] | None) -> Iterator[None]:
        model, words = self._model, self.filter_words
        if words or self._sorted >= 0 or place is None:
            for arranged in model.arrange(words, self._sorted, self._descending, self._sort_keys.get(self._sorted)):
                if arranged:
                    model.put_in_order(*arranged)
                    self.values = [model.given[at] for at in model.order]
                else:
                    yield None
        mine = self._steps
        if model.count:
            self._return_to(*place or (None, 0, []))
        elif self._moved:
            self._moved()
        for sums in model.add_up(self._totals) if self._totals and self._steps is mine else ():
            if sums:
                self._sums = sums
            else:
                yield None

    def _return_to(self, before: T | None, line: int, marked: Sequence[T]) -> None:
        now = [] if before is None else [self._identity(value) for value in self.shown]
        if before is not None and (wanted := self._identity(before)) in now:
            line = now.index(wanted)
        flag = QItemSelectionModel.SelectionFlag
        self.selectRow(min(line, self._model.count - 1))
        if len(marked) > 1 and self.selectionMode() == QAbstractItemView.SelectionMode.ExtendedSelection:
            kept, selection, first = {self._identity(value) for value in marked}, QItemSelection(), None
            for at, inside in enumerate([*(one in kept for one in now), False]):
                if inside and first is None:
                    first = at
                elif not inside and first is not None:
                    selection.select(self._model.index(first, 0), self._model.index(at - 1, 0))
                    first = None
            if not selection.isEmpty():
                self.selectionModel().select(selection, flag.ClearAndSelect | flag.Rows)

    def selectRow(self, row: int) -> None:
        """Qt's own extends the selection if Shift or Ctrl happens to be down, as it is after Ctrl+Enter."""
        if 0 <= row < self._model.count:
            flag, first = QItemSelectionModel.SelectionFlag, max(0, self.columnAt(0))
            self.selectionModel().setCurrentIndex(self._model.index(row, first), flag.ClearAndSelect | flag.Rows)

    def _show_foot(self) -> None:
        given, shown = len(self.values), self._model.count
        filters = not self._fixed and (given > _LONG or bool(self._filter) or self._always_filters)
        cut = self._out_of < 0 or self._out_of > given
        if not (filters or cut or self._foot or (self._totals and given)):
            return
        parts = []
        if self._filter:
            parts.append(tr("{count:,} of {all:,} rows", count=shown, all=given))
        elif (filters or (self._totals and given)) and not cut:
            parts.append(tr_count("{count:,} row", "{count:,} rows", given))
        if cut:
            text = tr("Only the first {count:,} of {all:,}") if self._out_of > 0 else tr("Only the first {count:,}")
            parts.append(text.format(count=given, all=self._out_of))
        if parts and (marked := sum(part.height() for part in self.selectionModel().selection().toList())) > 1:
            parts.append(tr("{count:,} selected", count=marked))
        if self.busy and given > SLICE:
            parts.append(tr("Working through the list…"))
        parts += [self._total(at, total) for at, total in zip(self._totals, self._sums, strict=False) if shown]
        self.foot.show("　".join(filter(None, parts)), "error" if cut else "muted", filters=filters)

    def _total(self, column: int, total: Decimal) -> str:
        sample = next(
            (text for row in range(min(self._model.count, SLICE)) if (text := self._model.line(row)[column])), ""
        )
        unit, heading = sample.lstrip("-−▲+0123456789,."), self._model.headings[column]
        return sample and tr("{heading} total {amount}", heading=heading, amount=f"{total:,}{unit}")

    @property
    def shown(self) -> list[T]:
        """The values that pass the filter."""
        return self.values[: self._model.count]

    @property
    def texts(self) -> list[Sequence[str]]:
        return [self._model.line(row) for row in range(self._model.count)]

    @property
    def current(self) -> T | None:
        line = self.currentIndex().row()
        return self.values[line] if 0 <= line < len(self.values) else None

    @property
    def selected(self) -> list[T]:
        return [self.values[row] for row in self._selected_rows()]

    def _selected_rows(self) -> list[int]:
        parts = self.selectionModel().selection().toList()
        return sorted({row for part in parts for row in range(part.top(), part.bottom() + 1)})

    def choose(self) -> None:
        if self._chosen and self.current is not None:
            self._chosen(self.current)

    def take(self, how: Taking) -> None:
        """Copies the selected rows; exports or prints them if there are several, otherwise all that are shown."""
        model, rows = self._model, self._selected_rows()
        columns = [at for at, heading in enumerate(model.headings) if not self.isColumnHidden(at)]
        lines = map(model.line, rows if how == "copy" or len(rows) > 1 else range(model.count))
        listed = Listed(
            self.accessibleName(),
            [model.headings[at] for at in columns],
            [[cells[at] for at in columns] for cells in lines],
            [place for place, at in enumerate(columns) if at in model.numeric],
        )
        if listed.rows:
            host_of(self).take_rows(how, listed)

    def context_menu(self) -> QMenu:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for title, run in self._menu if self.current is not None else ():
            menu.addAction(literal(title), run)
        menu.addSeparator()
        takings: tuple[tuple[Taking, str], ...] = (
            ("copy", tr("Copy the selected rows") + "\tCtrl+C"),
            ("export", tr("Save this list for Excel…")),
            ("print", tr("Print this list") + "\tCtrl+P"),
        )
        for how, title in takings:
            entry = menu.addAction(title, partial(self.take, how))
            entry.setObjectName(how)
            entry.setEnabled(bool(self._model.count))
        menu.addSeparator()
        if not self._fixed:
            order = menu.addMenu(tr("Sort by"))
            for at, heading in enumerate(self._model.headings):
                if heading and not self.isColumnHidden(at):
                    order.addAction(literal(heading), partial(self._turn_order, at))
        menu.addAction(tr("Fit the columns to their text"), self._widths.forget)
        return menu

    def _menu_at_foot(self) -> None:
        self.context_menu().popup(self.foot.more.mapToGlobal(QPoint(0, self.foot.more.height())))

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self.context_menu().popup(event.globalPos())

    def _type(self, text: str) -> bool:
        if not (self._foot and self._foot.box.isVisible() and text.strip() and text.isprintable()):
            return False
        self._foot.box.setFocus()
        self._foot.box.insert(text)
        return True

    def keyPressEvent(self, event: QKeyEvent) -> None:
        commanding = event.modifiers() & (Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier)
        if event.key() in ENTER_KEYS and self._chosen:
            if not event.isAutoRepeat():
                self.choose()
        elif event.key() in ENTER_KEYS and self._foot and self._foot.box.hasFocus():
            self.setFocus()
        elif event.key() in (Qt.Key.Key_Home, Qt.Key.Key_End) and not commanding:  # Qt would move along the row
            self.selectRow(0 if event.key() == Qt.Key.Key_Home else self._model.count - 1)
        elif event.matches(QKeySequence.StandardKey.Copy):
            self.take("copy")
        elif QKeySequence(event.keyCombination()) == QKeySequence("Ctrl+P"):
            self.take("print")
        elif commanding or not self._type(event.text()):
            super().keyPressEvent(event)

    def keyboardSearch(self, search: str) -> None:
        """Typing filters instead."""

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        self._type(event.commitString())

    def inputMethodQuery(self, query: Qt.InputMethodQuery) -> object:
        """Japanese is composed at the filter, where it will land."""
        if self._foot and self._foot.box.isVisible():
            if query == Qt.InputMethodQuery.ImEnabled:
                return True
            if query == Qt.InputMethodQuery.ImCursorRectangle:
                return self._foot.box.geometry()
        return super().inputMethodQuery(query)

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        self.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled, not self._fixed and len(self.values) > _LONG)

    def sizeHint(self) -> QSize:
        """On a page a table takes what room is left; asking for more would make the whole page scroll."""
        wanted = super().sizeHint()
        return wanted if isinstance(self.window(), QDialog) else QSize(wanted.width(), _LEAST_HEIGHT)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._widths.fit()
        if self._foot:
            self._foot.place()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._widths.fit()

    def viewportEvent(self, event: QEvent) -> bool:
        """Pointing at a cell that is cut short shows all of it."""
        if not isinstance(event, QHelpEvent) or not (index := self.indexAt(event.pos())).isValid():
            return super().viewportEvent(event)
        text = self._model.line(index.row())[index.column()]
        cut = self.fontMetrics().horizontalAdvance(text) > self.columnWidth(index.column()) - PADDING
        QToolTip.showText(event.globalPos(), f"<qt>{html.escape(text)}</qt>" if cut else "", self)
        return True

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self._model.count:
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(colours().muted))
                area = self.viewport().rect().adjusted(16, 0, -16, 0)
                text = tr("No row matches the filter. Esc clears it.") if self.values else self.empty
                painter.drawText(area, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, text)
