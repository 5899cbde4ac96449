"""Keys that work alike in the window and in every dialog."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QAbstractScrollArea, QTabBar, QTabWidget, QWidget

ENTER_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


def is_held_enter(event: QKeyEvent) -> bool:
    """Left alone, it would open the next task and save it before anyone had read it."""
    return event.key() in ENTER_KEYS and event.isAutoRepeat()


def add_own_key(widget: QWidget, key: str, pressed: Callable[[], object]) -> None:
    """Only while that widget has the focus. QShortcut ignores `context` as a keyword."""
    QShortcut(QKeySequence(key), widget, pressed).setContext(Qt.ShortcutContext.WidgetShortcut)


def scroll_by(view: QAbstractScrollArea, pages: float) -> None:
    bar = view.verticalScrollBar()
    bar.setValue(bar.value() + round(pages * bar.pageStep()))


class ViewTabs(QTabBar):
    """Tabs that change what one page shows, and answer the same keys as tabs of pages."""


def add_tab_keys(window: QWidget) -> None:
    """Qt's own Ctrl+Tab works only while the focus is inside the tabs."""
    for key, step in (("Ctrl+Tab", 1), ("Ctrl+PgDown", 1), ("Ctrl+Shift+Tab", -1), ("Ctrl+PgUp", -1)):
        QShortcut(QKeySequence(key), window, partial(_turn_tab, window, step))


def _turn_tab(window: QWidget, step: int) -> None:
    """Through the tabs within a tab first, then on to its neighbour."""
    found: list[QTabWidget | ViewTabs] = [*window.findChildren(QTabWidget), *window.findChildren(ViewTabs)]
    shown = [tabs for tabs in found if tabs.isVisible() and tabs.window() is window]
    if not shown:
        return
    tabs = next((inner for inner in reversed(shown) if 0 <= inner.currentIndex() + step < inner.count()), shown[0])
    following = ((tabs.currentIndex() + step * away) % tabs.count() for away in range(1, tabs.count() + 1))
    tabs.setCurrentIndex(next(filter(tabs.isTabVisible, following)))
    if isinstance(tabs, ViewTabs):
        return
    tabs.tabBar().setFocus()
    if take_focus := getattr(tabs.currentWidget(), "take_focus", None):
        take_focus()
    if tabs.tabBar().hasFocus():
        tabs.focusNextChild()
