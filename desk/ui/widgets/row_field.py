"""A field of several like rows. Another row appears when the last one is used; Enter on an empty row leaves."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

from msgspec import Struct
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QGridLayout, QLineEdit, QScrollArea, QWidget

from desk.base.refusal import Refusal
from desk.ui.widgets.basics import label
from desk.ui.widgets.entry import EnterKey
from desk.ui.widgets.fields import Field, Listener


class Cell(Struct, frozen=True):
    title: str
    parse: Callable[[str], object] = str
    share: int = 1  # of the width
    blank: str = ""  # what an empty cell stands for


class RowField(Field[list[tuple[Any, ...]]]):
    def __init__(
        self, key: str, title: str, cells: Sequence[Cell], initial: Iterable[Sequence[object]] = (), least: int = 2
    ) -> None:
        super().__init__(key, title, QWidget())
        self.cells = cells
        self.rows: list[list[QLineEdit]] = []
        self._listeners: list[Listener] = []
        self._grid = QGridLayout(self.widget)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(3)
        for at, cell in enumerate(cells):
            self._grid.addWidget(label(cell.title, "muted"), 0, at)
            self._grid.setColumnStretch(at, cell.share)
        for values in initial:
            self._add_row(values)
        for _ in range(max(1, least - len(self.rows))):
            self._add_row()
        self.widget.setFocusProxy(self.rows[0][0])

    def _add_row(self, values: Sequence[object] = ()) -> None:
        line, edits = len(self.rows), []
        before = self.rows[-1][-1] if self.rows else None
        for at, cell in enumerate(self.cells):
            edit = QLineEdit(str(values[at]) if values else "")
            edit.setObjectName(f"{self.key}_{line}_{at}")
            edit.setAccessibleName(f"{cell.title} {line + 1}")
            edit.setMaxLength(100)
            edit.textChanged.connect(partial(self._edited, line))
            EnterKey(edit, partial(self._move_on, line, at))
            self._grid.addWidget(edit, line + 1, at)
            if before:
                QWidget.setTabOrder(before, edit)
            before = edit
            edits.append(edit)
        self.rows.append(edits)

    def _edited(self, line: int, text: str) -> None:
        if text and line == len(self.rows) - 1:
            self._add_row()
        for listener in self._listeners:
            listener()

    def _move_on(self, line: int, at: int) -> None:
        if not any(edit.text().strip() for edits in self.rows[line:] for edit in edits):
            leaving = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_Return, Qt.KeyboardModifier.NoModifier)
            QApplication.sendEvent(self.widget, leaving)
            return
        line, at = divmod(line * len(self.cells) + at + 1, len(self.cells))
        following = self.rows[line][at]
        following.setFocus()
        following.selectAll()
        for area in self.widget.window().findChildren(QScrollArea):
            area.ensureWidgetVisible(following)

    @property
    def value(self) -> list[tuple[Any, ...]]:
        """The rows that have anything in them."""
        found = []
        for line, edits in enumerate(self.rows, 1):
            texts = [edit.text().strip() for edit in edits]
            if any(texts):
                found.append(
                    tuple(self._parsed(line, cell, text) for cell, text in zip(self.cells, texts, strict=True))
                )
        return found

    def _parsed(self, line: int, cell: Cell, text: str) -> object:
        try:
            return cell.parse(text or cell.blank)
        except Refusal as refusal:
            facts = {"line": line, "cell": cell.title, "cause": str(refusal), "field": self.key}
            raise Refusal(refusal.code, "Line {line}, {cell}: {cause}", **facts) from None

    def on_change(self, listener: Listener) -> None:
        self._listeners.append(listener)
