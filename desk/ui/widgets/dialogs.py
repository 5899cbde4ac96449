"""Dialogs open without blocking, fit the screen, and are gone once closed."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QLabel, QPushButton, QWidget

from desk.base.language import tr
from desk.ui.widgets.basics import Item, LinkButton, button, column, label, row, show_text
from desk.ui.widgets.host import Link, host_of
from desk.ui.widgets.keys import add_tab_keys


class Dialog(QDialog):
    def __init__(self, parent: QWidget | None, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        add_tab_keys(self)
        self._guard: tuple[QLabel, Callable[[], bool]] | None = None

    def guard_escape(self, message: QLabel, worth_keeping: Callable[[], bool]) -> None:
        """Esc also ends a conversion in the input method, so one too many is easily pressed."""
        self._guard = message, worth_keeping

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._guard:
            (message, worth_keeping), warning = self._guard, tr("Press Esc again to throw away what you have typed.")
            warned = message.isVisible() and message.text() == warning and not event.isAutoRepeat()
            if not warned and worth_keeping():
                show_text(message, warning)
                return
        super().keyPressEvent(event)

    def present(self, *items: Item, width: int = 560, height: int = 0) -> None:
        layout = column(*items)
        layout.setContentsMargins(16, 14, 16, 14)
        self.setLayout(layout)
        if save := self.findChild(QPushButton, "save"):
            for key in ("Ctrl+Return", "Ctrl+Enter"):
                QShortcut(QKeySequence(key), self, save.click).setAutoRepeat(False)
        self.fit(width, height)
        self.open()

    def fit(self, width: int, height: int = 0) -> None:
        room, layout = self.screen().availableGeometry(), self.layout()
        width = min(width, room.width() - 20)
        if not height and layout:
            height = (
                layout.totalHeightForWidth(width) if layout.hasHeightForWidth() else layout.totalSizeHint().height()
            )
        self.resize(width, min(height, room.height() - 60))


class Notice(Dialog):
    def __init__(self, parent: QWidget | None, text: str, role: str = "", title: str = "Gas Desk") -> None:
        super().__init__(parent, title)
        self.text = label(text, role, wrap=True)
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        link, close = LinkButton(), button(tr("Close"), self.accept, main=True)
        self.present(self.text, row(link, None, close))
        if found := host_of(self).link_in(text):
            link.offer(found._replace(follow=partial(self._leave_by, found)))
        close.setFocus()

    def _leave_by(self, link: Link) -> None:
        self.accept()
        link.follow()


def show_view(parent: QWidget, title: str, *items: Item, width: int = 900, height: int = 560) -> Dialog:
    """Something to look at, with a button to close it."""
    dialog = Dialog(parent, title)
    dialog.present(
        label(title, "title"), *items, row(None, button(tr("Close"), dialog.accept)), width=width, height=height
    )
    return dialog
