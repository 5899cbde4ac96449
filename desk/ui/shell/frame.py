"""The frame of the window: the search box, the list of screens, and the page in front."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QEvent, QSize, Qt, QThread, QTimer
from PySide6.QtGui import QCloseEvent, QKeyEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QLineEdit, QListWidget, QMainWindow, QStackedWidget, QWidget

from desk.base.display import long_date
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.operations.core.desk import Desk
from desk.operations.core.offices import office_name, offices
from desk.operations.core.work import Work
from desk.ui.shell.account_page import AccountPage
from desk.ui.shell.feature import MENUS, Command, Feature, Page, Screen
from desk.ui.shell.search import SearchPage
from desk.ui.widgets.basics import button, column, label, literal, panel, row, scrolling
from desk.ui.widgets.entry import EnterKey
from desk.ui.widgets.keys import add_own_key, add_tab_keys
from desk.ui.widgets.remarks import Remarks

_WATCH_EVERY = 2000  # ms between looks for other windows' and counters' work
_FRAME = 40
_NOTE_STAYS = 10_000


class _SearchBox(QLineEdit):
    def event(self, event: QEvent) -> bool:
        # On Linux a line edit keeps Ctrl+E, the exchange's key, for moving to the end of the line.
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            return QKeySequence(event.keyCombination()) != QKeySequence("Ctrl+E") and super().event(event)
        return super().event(event)


class Frame(QMainWindow):
    def __init__(self, desk: Desk, features: Sequence[Feature]) -> None:
        super().__init__()
        self.desk = desk
        self.features = features
        self.screens = sorted(
            (screen for feature in self.features for screen in feature.screens), key=lambda s: s.order
        )
        self.commands = sorted((one for feature in self.features for one in feature.commands), key=lambda c: c.order)
        self._listed = [screen for screen in self.screens if not screen.menu]
        self._builders = {"account": AccountPage, "search": SearchPage} | {s.key: s.build for s in self.screens}
        self.pages: dict[str, Page] = {}
        self.page_key = "today"
        self._seen: object = None
        self.scanned = 0

        self.search_box = self._make_search_box()
        self.places = self._make_places()
        self.stack, self.banners, self.date = QStackedWidget(), Remarks(), label("", "strong")
        buttons = [
            button(f"{tr(command.title)} ({command.shortcut})", partial(command.run, self), name=command.key)
            for command in self.commands
            if command.button
        ]
        layout = column(self.banners, row(self.search_box, *buttons, self.date), row(self.places, self.stack))
        layout.setContentsMargins(10, 8, 12, 0)
        self.setCentralWidget(panel(layout))
        self.statusBar()
        add_tab_keys(self)
        desk.read(self._make_menus)
        self.resize(self.screen().availableSize().boundedTo(QSize(1366, 768)))

        self._watch = QTimer(self, interval=_WATCH_EVERY)
        self._watch.timeout.connect(self.follow_ledger)
        self._watch.start()
        self.show_screen("today")
        self.search_box.setFocus()
        for feature in self.features:
            for start in feature.on_start:
                start(self)

    def _make_search_box(self) -> QLineEdit:
        box = _SearchBox()
        box.setObjectName("search")
        box.setAccessibleName(tr("Find a customer"))
        box.setPlaceholderText(tr("Name, kana, phone, address, number or slip barcode (Esc)"))
        box.textChanged.connect(self._search)
        EnterKey(box, lambda: self._results.grid.choose() if self.page_key == "search" else self._search(box.text()))
        for key, step in (("Down", 1), ("Up", -1)):
            add_own_key(box, key, partial(self._step_results, step))
        for key in ("Esc", "Ctrl+F"):
            QShortcut(QKeySequence(key), self, self.focus_search)
        return box

    def _make_places(self) -> QListWidget:
        places = QListWidget()
        places.setObjectName("places")
        places.setAccessibleName(tr("Screens"))
        places.addItems([tr(screen.title) for screen in self._listed])
        for at in range(places.count()):
            places.item(at).setSizeHint(QSize(0, places.fontMetrics().height() + 20))
        places.setFixedWidth(max(places.fontMetrics().horizontalAdvance(tr(s.title)) for s in self._listed) + 44)
        places.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        places.itemSelectionChanged.connect(
            lambda: places.selectedItems() and self.show_screen(self._listed[places.currentRow()].key)
        )
        return places

    def _make_menus(self, work: Work) -> None:
        for key, title in MENUS.items():
            menu = self.menuBar().addMenu(tr(title))
            if key == "office":
                for number, screen in enumerate(self._listed, 1):
                    entry = menu.addAction(literal(tr(screen.title)), partial(self.show_screen, screen.key))
                    entry.setShortcut(QKeySequence(f"Ctrl+{number % 10}" if number <= 10 else ""))
                menu.addSeparator()
            members: list[Screen | Command] = [*self.screens, *(one for one in self.commands if one.when(work))]
            for member in sorted((member for member in members if member.menu == key), key=lambda m: m.order):
                if isinstance(member, Screen):
                    entry = menu.addAction(literal(tr(member.title)), partial(self.show_screen, member.key))
                else:
                    entry = menu.addAction(literal(tr(member.title)), partial(member.run, self))
                    entry.setShortcut(QKeySequence(member.shortcut))
                entry.setObjectName(member.key)

    def show_fitted(self) -> None:
        """On a small screen the title bar would push the status line off the bottom."""
        if self.screen().availableSize().height() < self.height() + _FRAME:
            self.showMaximized()
        else:
            self.show()

    @property
    def main(self) -> QWidget:
        return self

    @property
    def page(self) -> Page:
        return self._page(self.page_key)

    def _page(self, key: str) -> Page:
        if key not in self.pages:
            self.pages[key] = self._builders[key](self)
            self.stack.addWidget(scrolling(self.pages[key]))
        return self.pages[key]

    def _bring_forward(self, key: str) -> Page:
        page, self.page_key = self._page(key), key
        self.stack.setCurrentIndex(list(self.pages).index(key))
        self.places.blockSignals(True)
        self.places.clearSelection()
        for at, screen in enumerate(self._listed):
            if screen.key == key:
                self.places.setCurrentRow(at)
                self.places.item(at).setSelected(True)
        self.places.blockSignals(False)
        return page

    def show_screen(self, key: str) -> Page:
        page = self._bring_forward(key)
        self.refresh()
        if not self.places.hasFocus():
            page.take_focus()
        return page

    def open_account(self, account_id: int, scanned: int = 0) -> None:
        self.scanned = scanned
        page = self._page("account")
        assert isinstance(page, AccountPage)
        page.open(account_id)
        self.show_screen("account")
        page.take_focus()

    @property
    def _results(self) -> SearchPage:
        page = self._page("search")
        assert isinstance(page, SearchPage)
        return page

    def focus_search(self) -> None:
        self.search_box.setFocus()
        self.search_box.selectAll()

    def _search(self, query: str) -> None:
        if query.strip():
            self._bring_forward("search")
            self._results.search(query)
        elif self.page_key == "search":
            self._bring_forward("today")
            self.refresh()

    def _step_results(self, step: int) -> None:
        if self.page_key == "search":
            grid = self._results.grid
            grid.selectRow(max(0, grid.currentIndex().row() + step))
        elif step > 0:
            self.page.take_focus()

    def refresh(self) -> None:
        self._seen = self._mark()
        self.desk.read(self._show_frame)
        self.page.refresh()

    def _show_frame(self, work: Work) -> None:
        office = f" {office_name(work, work.site.site)}" if offices(work) else ""
        self.setWindowTitle(f"{work.company.name}{office} - Gas Desk")
        self.date.setText(long_date(work.today))
        sources = (source for feature in self.features for source in feature.banners)
        self.banners.show_remarks([banner for source in sources for banner in source(work)])

    def _mark(self) -> object:
        return self.desk.engine.change_mark(), self.desk.today

    def follow_ledger(self) -> None:
        """Refreshes if someone else has written, or midnight has passed; says so if the ledger is out of reach."""
        try:
            if self._mark() != self._seen:
                self.refresh()
        except Refusal as refusal:
            self._seen = None
            self.banners.show_remarks([(str(refusal), "danger")])

    def notify(self, text: str) -> None:
        self.statusBar().showMessage(text, _NOTE_STAYS)

    def saved(self, what: str) -> None:
        self.refresh()
        self.notify(tr("Saved: {what}", what=what))

    def closeEvent(self, event: QCloseEvent) -> None:
        self._watch.stop()
        for worker in self.findChildren(QThread):
            worker.requestInterruption()
            worker.wait()
        super().closeEvent(event)
