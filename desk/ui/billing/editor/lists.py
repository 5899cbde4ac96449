"""Edits several entries of one kind, one at a time: plans, seasons, discounts, districts."""

from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from itertools import count
from typing import Generic, NamedTuple, TypeVar

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QTabWidget, QWidget

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.ui.widgets.basics import button, column, label, literal, row, scrolling, show_text
from desk.ui.widgets.entry import Entry
from desk.ui.widgets.fields import Choice, Line

T = TypeVar("T")


class Sheet(NamedTuple, Generic[T]):
    """The fields of one entry."""

    widget: QWidget
    name: Line[str]
    read: Callable[[], T]


class ListEditor(QWidget, Generic[T]):
    def __init__(
        self,
        kind: str,
        title: str,
        entries: Mapping[str, T],
        sheet: Callable[[str, dict[str, T]], Sheet[T]],
        new: Callable[[], T],
        *,
        empty: str = "",
        used_ids: Collection[str] = (),
        may_remove: Callable[[str], object] = lambda key: None,
    ) -> None:
        """`sheet` is given an entry's id, and all the entries. `may_remove` refuses if it must.

        `used_ids` are those of other editions, which contracts may still name.
        """
        super().__init__()
        self._kind, self._entries, self._sheet_of, self._new = kind, dict(entries), sheet, new
        self._used, self._may_remove = {*used_ids, *entries}, may_remove
        self._shown = ""
        self.sheet: Sheet[T] | None = None
        self.which: Choice[str] = Choice(kind, title, [])
        self.which.box.setMinimumContentsLength(24)
        self._remove = button(tr("Remove"), lambda: self._guarded(self.remove), name=f"remove_{kind}")
        add = button(tr("Add"), lambda: self._guarded(self.add), name=f"add_{kind}")
        self._empty, self._message, self._place = (
            label(empty, "muted", wrap=True),
            label("", "danger", wrap=True),
            column(),
        )
        self._message.hide()
        layout = column(
            row(label(title), self.which.box, add, self._remove, None), self._message, self._empty, self._place
        )
        layout.setStretchFactor(self._place, 1)
        layout.addStretch()
        self.setLayout(layout)
        self.which.on_change(lambda: self._guarded(self._switch))
        self._list(next(iter(entries), ""))

    @property
    def entries(self) -> dict[str, T]:
        if self.sheet:
            self._entries[self._shown] = self.sheet.read()
        return dict(self._entries)

    @property
    def names(self) -> dict[str, str]:
        """As they stand, whatever else is wrong with the one being edited."""
        return {key: self.which.box.itemText(at) for at, key in enumerate(self.which.values)}

    def show_again(self) -> None:
        """After the entries that its fields offer have changed. What cannot be read yet stays as it was typed."""
        with suppress(Refusal):
            self._entries = self.entries
            self._show(self._shown)

    def add(self) -> None:
        key = next(free for number in count(1) if (free := f"{self._kind}-{number}") not in self._used)
        self._entries = self.entries | {key: self._new()}
        self._used.add(key)
        self._list(key)
        if self.sheet:
            self.sheet.name.edit.setFocus()
            self.sheet.name.edit.selectAll()

    def remove(self) -> None:
        self._may_remove(self._shown)
        del self._entries[self._shown]
        self._list(next(iter(self._entries), ""))

    def _guarded(self, act: Callable[[], object]) -> None:
        try:
            self._message.hide()
            act()
        except Refusal as refusal:
            self.which.set(self._shown)
            show_text(self._message, complaint_in(self, refusal))

    def _switch(self) -> None:
        if self.which.value != self._shown:
            self._entries = self.entries
            self._show(self.which.value)

    def _list(self, key: str) -> None:
        with QSignalBlocker(self.which.box):
            self.which.offer((known, getattr(entry, "name", "") or known) for known, entry in self._entries.items())
            self.which.set(key)
        self._show(key)

    def _show(self, key: str) -> None:
        if self.sheet:
            self.sheet.widget.setParent(None)
            self.sheet.widget.deleteLater()
        self._shown, self.sheet = key, self._sheet_of(key, self._entries) if key else None
        if sheet := self.sheet:
            self._place.addWidget(sheet.widget)
            sheet.name.on_change(
                lambda: self.which.box.setItemText(self.which.box.currentIndex(), sheet.name.value or key)
            )
        self._empty.setVisible(not key)
        self._remove.setEnabled(bool(key))
        self.which.box.setEnabled(bool(key))


def complaint_in(page: QWidget, refusal: Refusal) -> str:
    """Brings the field at fault to the front and complains there. Returns the complaint if it has no such field."""
    for entry in page.findChildren(Entry):
        if any(field.key == refusal.facts.get("field") for field in entry.fields):
            for tabs in page.findChildren(QTabWidget):
                holding = (at for at in range(tabs.count()) if (tab := tabs.widget(at)) and tab.isAncestorOf(entry))
                with QSignalBlocker(tabs):
                    tabs.setCurrentIndex(next(holding, tabs.currentIndex()))
            entry.complain(refusal)
            return ""
    return str(refusal)


def tabs_of(name: str, pages: Mapping[str, QWidget]) -> QTabWidget:
    tabs = QTabWidget()
    tabs.tabBar().setAccessibleName(name)
    for title, page in pages.items():
        page.setContentsMargins(0, 10, 0, 0)
        tabs.addTab(scrolling(page), literal(title))
    return tabs
