"""The rows behind a table: their text, order and filter. A long list is worked through a slice at a time."""

import re
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from typing import Generic, TypeVar

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QFont

from desk.rules.search_keys import search_key
from desk.ui.widgets.theme import colours

T = TypeVar("T")
Index = QModelIndex | QPersistentModelIndex
SLICE = 2000  # rows worked through before the window gets its turn again
_ROOT = QModelIndex()
_AMOUNT = re.compile(r"([-−▲+]?)([0-9][0-9,]*(?:\.[0-9]+)?) ?(?:円|yen|㎥|m³|件|日|days?)?")
_NUMBER = re.compile(r"([-−▲]?)([0-9][0-9,]*(?:\.[0-9]+)?)")
_DIGITS = re.compile("[0-9]+")
_DISPLAY, _ALIGNMENT, _COLOUR, _FONT = (
    Qt.ItemDataRole.DisplayRole.value,
    Qt.ItemDataRole.TextAlignmentRole.value,
    Qt.ItemDataRole.ForegroundRole.value,
    Qt.ItemDataRole.FontRole.value,
)


def amount_in(text: str) -> Decimal | None:
    """Of a cell that is one amount and nothing else, such as -1,200円."""
    match = _AMOUNT.fullmatch(text)
    return Decimal(("-" if match[1] not in ("", "+") else "") + match[2].replace(",", "")) if match else None


def _number_order(text: str) -> float:
    match = _NUMBER.search(text)
    return float(match[2].replace(",", "")) * (-1 if match[1] else 1) if match else float("-inf")


def _text_order(text: str) -> str:
    """So that 9月 comes before 10月, and 1-9 before 1-10."""
    return _DIGITS.sub(lambda digits: digits[0].zfill(12), text.casefold())


class Rows(QAbstractTableModel, Generic[T]):
    def __init__(
        self,
        parent: QObject,
        headings: Sequence[str],
        numeric: Sequence[int],
        cells: Callable[[T], Sequence[str]],
        tone: Callable[[T], str],
        strong: Callable[[T], bool] | None,
        searched: Callable[[T], str] | None,
    ) -> None:
        super().__init__(parent)  # or a job's thread, collecting garbage, could delete it from under the view
        self._search_key = searched
        self.headings, self.numeric, self._cells, self._tone = headings, numeric, cells, tone
        self._strong = strong
        self.given: Sequence[T] = ()
        self.order: Sequence[int] = ()  # places in `given`: those shown, then those that the filter hides
        self.count = 0  # of those shown
        self._texts: dict[int, Sequence[str]] = {}
        self._searched: dict[int, str] = {}

    def load(self, values: Sequence[T]) -> None:
        self.beginResetModel()
        self.given, self.order, self.count = values, range(len(values)), len(values)
        self._texts, self._searched = dict(enumerate(map(self._cells, values[:SLICE]))), {}
        self.endResetModel()

    def put_in_order(self, order: Sequence[int], count: int) -> None:
        self.beginResetModel()
        self.order, self.count = order, count
        self.endResetModel()

    def texts_at(self, place: int) -> Sequence[str]:
        if place not in self._texts:
            self._texts[place] = self._cells(self.given[place])
        return self._texts[place]

    def line(self, row: int) -> Sequence[str]:
        return self.texts_at(self.order[row])

    def arrange(
        self, words: Sequence[str], column: int, descending: bool, key: Callable[[T], str] | None
    ) -> Iterator[tuple[list[int], int] | None]:
        """Yields None between slices, and at last the order with the number of rows that have all the words."""
        shown: list[int] = []
        hidden: list[int] = []
        keys: dict[int, str | float] = {}
        order_of = _number_order if column in self.numeric else _text_order
        for place, value in enumerate(self.given):
            if place and not place % SLICE:
                yield None
            if words and not self._has(place, words):
                hidden.append(place)
                continue
            shown.append(place)
            if column >= 0:
                keys[place] = key(value) if key else order_of(self.texts_at(place)[column])
        if column >= 0:
            shown.sort(key=keys.__getitem__, reverse=descending)
        yield shown + hidden, len(shown)

    def _has(self, place: int, words: Sequence[str]) -> bool:
        if self._search_key:
            self._searched[place] = self._search_key(self.given[place])
        elif place not in self._searched:
            # The letter keeps a word from matching across two cells; a search key drops all punctuation.
            self._searched[place] = search_key("ǁ".join(self.texts_at(place)))
        return all(word in self._searched[place] for word in words)

    def add_up(self, columns: Sequence[int]) -> Iterator[list[Decimal] | None]:
        """Yields None between slices, and at last each column's total over the rows shown."""
        totals = [Decimal(0)] * len(columns)
        for row in range(self.count):
            if row and not row % SLICE:
                yield None
            texts = self.line(row)
            totals = [total + (amount_in(texts[at]) or 0) for total, at in zip(totals, columns, strict=True)]
        yield totals

    def rowCount(self, parent: Index = _ROOT) -> int:
        return self.count

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.headings)

    def data(self, index: Index, role: int = _DISPLAY) -> object:
        if role == _DISPLAY:
            return self.line(index.row())[index.column()]
        if role == _ALIGNMENT:
            return self._alignment(index.column())
        if role == _COLOUR and (tone := self._tone(self.given[self.order[index.row()]])):
            return QColor(getattr(colours(), tone))
        if role == _FONT and self._strong and self._strong(self.given[self.order[index.row()]]):
            bold = QFont()
            bold.setBold(True)
            return bold
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> object:
        if role not in (_DISPLAY, _ALIGNMENT) or orientation != Qt.Orientation.Horizontal:
            return None
        return self.headings[section] if role == _DISPLAY else self._alignment(section)

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        side = Qt.AlignmentFlag.AlignRight if column in self.numeric else Qt.AlignmentFlag.AlignLeft
        return side | Qt.AlignmentFlag.AlignVCenter
