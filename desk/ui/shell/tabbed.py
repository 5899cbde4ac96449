"""A screen made of pages on tabs, of which only the one in front reads the ledger."""

from collections.abc import Sequence

from PySide6.QtWidgets import QTabWidget

from desk.ui.shell.feature import Page, Shell
from desk.ui.widgets.basics import column, label, literal


class TabbedPage(Page):
    def __init__(self, shell: Shell, title: str, pages: Sequence[tuple[str, Page]]) -> None:
        super().__init__(shell)
        self.pages = [page for _, page in pages]
        self.tabs = QTabWidget()
        self.tabs.tabBar().setAccessibleName(title)
        for name, page in pages:
            page.setContentsMargins(0, 8, 0, 0)
            self.tabs.addTab(page, literal(name))
        self.tabs.currentChanged.connect(lambda: self.refresh())
        self.setLayout(column(label(title, "title"), self.tabs))

    @property
    def front(self) -> Page:
        return self.pages[self.tabs.currentIndex()]

    def refresh(self) -> None:
        self.first_focus = self.front
        self.front.refresh()
