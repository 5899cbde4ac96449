"""The frame of the window: the search box, the screens at the side, the open accounts, and the page in front."""

from collections.abc import Callable, Mapping, Sequence
from datetime import date
from functools import partial

from PySide6.QtCore import QEvent, QSettings, QSize, QThread, QTimer
from PySide6.QtGui import QAction, QCloseEvent, QKeyEvent, QKeySequence, QMouseEvent, QResizeEvent, QShortcut, Qt
from PySide6.QtWidgets import QLineEdit, QMainWindow, QPushButton, QStackedWidget, QWidget

from desk.base.display import day_in_brief, long_date
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.document import Document
from desk.operations.core.desk import Desk
from desk.operations.core.folders import data_folder
from desk.operations.core.offices import office_name, offices
from desk.operations.core.work import Work
from desk.rules.calendar import is_closed
from desk.ui.shell import drafts
from desk.ui.shell.account_page import AccountPage
from desk.ui.shell.arrangement import AT_THE_SIDE, SIDEBAR
from desk.ui.shell.feature import MENUS, Command, Feature, Page, Screen, Shell, all_places
from desk.ui.shell.open_accounts import OpenAccounts, Stop, Trail
from desk.ui.shell.search import SearchPage
from desk.ui.shell.sidebar import Sidebar
from desk.ui.shell.words import place_named_in, said_when_saved
from desk.ui.widgets.basics import button, column, icon_button, label, literal, panel, row, scrolling
from desk.ui.widgets.entry import EnterKey
from desk.ui.widgets.host import Host, Link, Listed, Taking
from desk.ui.widgets.icons import icon
from desk.ui.widgets.keys import add_own_key, add_tab_keys
from desk.ui.widgets.leak_advice import KEY as LEAK_KEY
from desk.ui.widgets.remarks import Remarks
from desk.ui.widgets.theme import CLOSER, GAP, NARROW, WIDE

_WATCH_EVERY = 2000  # ms between looks for other windows' and counters' work
_FRAME = 40
_NOTE_STAYS = 10_000
_THE_WINDOWS_KEYS = ("Ctrl+E", "Ctrl+K", "Ctrl+W", "Ctrl+D")


class _SearchBox(QLineEdit):
    def event(self, event: QEvent) -> bool:
        # On Linux a line edit keeps these for editing.
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            return QKeySequence(event.keyCombination()).toString() not in _THE_WINDOWS_KEYS and super().event(event)
        return super().event(event)


class Frame(QMainWindow, Host):
    def __init__(self, desk: Desk, features: Sequence[Feature]) -> None:
        super().__init__()
        self.desk = desk
        self.features = features
        self.screens = sorted((one for feature in features for one in feature.screens), key=lambda one: one.order)
        self.commands = sorted((one for feature in features for one in feature.commands), key=lambda one: one.order)
        self.trail, self.drafts = Trail(), drafts.Drafts(self)
        self._builders: dict[str, Callable[[Shell], Page]] = {one.key: one.build for one in self.screens}
        self._builders |= {"account": AccountPage, "search": partial(SearchPage, recent=lambda: self.trail.recent)}
        self.pages: dict[str, Page] = {}
        self.page_key = "today"
        self.seen: object = None
        self._day = desk.today
        self._preferences = QSettings(str(data_folder() / "window.ini"), QSettings.Format.IniFormat, self)
        self.scanned, self._narrow = 0, False

        self.search_box = self._make_search_box()
        self.places = Sidebar(self.screens, self.show_screen)
        self.open_accounts = OpenAccounts(self._return_to_account, self.close_account)
        self.stack, self.banners, self.date = QStackedWidget(), Remarks(), label("", "strong")
        self._steppers = {
            -1: icon_button("back", tr("Go back") + " (Alt+←)", partial(self.step, -1)),
            1: icon_button("forward", tr("Go forward") + " (Alt+→)", partial(self.step, 1)),
        }
        buttons = [self._make_button(command) for command in self.commands if command.button]
        body = row(self.places, column(self.banners, self.open_accounts, self.stack))
        body.setSpacing(WIDE - 4)
        layout = column(row(*self._steppers.values(), self.search_box, *buttons, self.date), body)
        layout.setContentsMargins(GAP, GAP, WIDE - 4, 0)
        self.setCentralWidget(panel(layout))
        self.statusBar()
        self._add_keys()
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
        box.setPlaceholderText(tr("Name, phone, address, number, barcode, or what you want to do (Ctrl+K)"))
        box.setMaxLength(200)
        box.addAction(icon("search"), QLineEdit.ActionPosition.LeadingPosition).setText(tr("Find a customer"))
        box.textChanged.connect(self._search)
        EnterKey(box, lambda: self._results.grid.choose() if self.page_key == "search" else self._search(box.text()))
        for key, step in (("Down", 1), ("Up", -1)):
            add_own_key(box, key, partial(self._step_results, step))
        return box

    def _make_button(self, command: Command) -> QPushButton:
        made = button(f"{tr(command.title)} ({command.shortcut})", partial(command.run, self), name=command.key)
        alarm = command.shortcut == LEAK_KEY
        made.setProperty("role", "alarm" if alarm else "")
        made.setIcon(icon("alarm", "on_accent") if alarm else icon("add", "accent"))
        return made

    def _add_keys(self) -> None:
        add_tab_keys(self)
        keys: dict[str, Callable[[], object]] = {
            "Esc": self._escape,
            "Ctrl+F": self.focus_search,
            "Ctrl+K": partial(self.go, "search"),
            "Alt+Left": partial(self.step, -1),
            "Alt+Right": partial(self.step, 1),
            "Ctrl+W": lambda: self.close_account(self.trail.here.account) if self.page_key == "account" else None,
            drafts.KEY: self.drafts.resume,
        }
        for key, pressed in keys.items():
            QShortcut(QKeySequence(key), self, pressed)

    def _make_menus(self, work: Work) -> None:
        """Every screen and command gets its key. The menus list only those that have no other place."""
        menus = {key: self.menuBar().addMenu(tr(title)) for key, title in MENUS.items()}
        digits = {one.screen: f"Ctrl+{one.digit}" for places in SIDEBAR.values() for one in places if one.digit}
        for one in sorted(all_places(self), key=lambda one: one.order):
            if isinstance(one, Screen) or one.menu not in menus or one.when(work):
                entry = QAction(literal(tr(one.title)), self.menuBar())
                entry.setObjectName(one.key)
                entry.setShortcut(QKeySequence(one.shortcut if isinstance(one, Command) else digits.get(one.key, "")))
                entry.triggered.connect(partial(self._choose, one))
                placed = one.button if isinstance(one, Command) else one.key in AT_THE_SIDE
                (menus[one.menu] if one.menu in menus and not placed else self).addAction(entry)

    def _choose(self, place: Screen | Command) -> None:
        if isinstance(place, Command):
            place.run(self)
        else:
            self.show_screen(place.key)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """A much enlarged screen keeps its room for the page."""
        if (narrow := self.width() < NARROW) != self._narrow:
            self._narrow = narrow
            self.stack.setStyleSheet(CLOSER if narrow else "")
            self.places.show_titles(not narrow)
            self.open_accounts.show_from(2 if narrow else 1)
            self._show_day()
        super().resizeEvent(event)

    def _show_day(self) -> None:
        self.date.setText(day_in_brief(self._day) if self._narrow else long_date(self._day))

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

    @property
    def _results(self) -> SearchPage:
        page = self._page("search")
        assert isinstance(page, SearchPage)
        return page

    @property
    def _account_page(self) -> AccountPage:
        page = self._page("account")
        assert isinstance(page, AccountPage)
        return page

    def _bring_forward(self, key: str) -> Page:
        page, self.page_key = self._page(key), key
        self.stack.setCurrentIndex(list(self.pages).index(key))
        if key != "search":
            self.trail.arrive(Stop(key, self._account_page.account_id if key == "account" else 0))
        is_setting = any(screen.key == key and screen.menu == "settings" for screen in self.screens)
        self.places.mark("settings" if is_setting else key)
        self.open_accounts.show_front(key == "account")
        for step, stepper in self._steppers.items():
            stepper.setEnabled(self.trail.can_step(step) or (key == "search" and step < 0))
        return page

    def show_screen(self, key: str) -> Page:
        page = self._bring_forward(key)
        self.refresh()
        if not self.places.hasFocus():
            page.take_focus()
        return page

    def go(self, key: str) -> None:
        command = next((command for command in self.commands if command.key == key), None)
        if key in ("search", "actions"):
            self.start_search(lists_actions=key == "actions")
        elif command and key not in self._builders:
            if self.page_key == "search":
                self._visit(self.trail.here)
            command.run(self)
        elif self.set_aside():
            self.show_screen(key)

    def set_aside(self) -> bool:
        return self.drafts.set_aside()

    def open_account(self, account_id: int, scanned: int = 0, tab: int = 0) -> None:
        self.scanned, page = scanned, self._account_page
        if page.account_id in self.open_accounts.ids:
            self.open_accounts.tab_shown[page.account_id] = page.tabs.currentIndex()
        page.open(account_id, tab)
        self.show_screen("account")
        page.take_focus()

    def _return_to_account(self, account_id: int) -> None:
        page = self._account_page
        tab = (
            page.tabs.currentIndex() if page.account_id == account_id else self.open_accounts.tab_shown.get(account_id)
        )
        self.open_account(account_id, tab=tab or 0)

    def close_account(self, account_id: int) -> None:
        self.open_accounts.drop(account_id)
        if self.trail.here.account == account_id:
            self._visit(self.trail.last_without(account_id, self.open_accounts.ids))

    def step(self, step: int) -> None:
        """Back or forward. The search is no stop on the way: back from it is where it began."""
        self._visit(self.trail.here if self.page_key == "search" and step < 0 else self.trail.step(step))

    def _visit(self, stop: Stop) -> None:
        if stop.account:
            self._return_to_account(stop.account)
        else:
            self.show_screen(stop.page)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if step := {Qt.MouseButton.BackButton: -1, Qt.MouseButton.ForwardButton: 1}.get(event.button()):
            self.step(step)

    def focus_search(self) -> None:
        self.search_box.setFocus()
        self.search_box.selectAll()

    def start_search(self, *, lists_actions: bool = False) -> None:
        """With an empty box, under which are the recent customers or all that can be done to the account in front."""
        self.search_box.blockSignals(True)
        self.search_box.clear()
        self.search_box.blockSignals(False)
        self._search("", lists_actions=lists_actions)
        self.search_box.setFocus()

    def _escape(self) -> None:
        if self.page_key == "search":
            self._visit(self.trail.here)
        self.focus_search()

    def _search(self, query: str, *, lists_actions: bool = False) -> None:
        self._results.lists_actions = lists_actions
        if self.page_key != "search":
            self._results.in_hand, self._results.wanted = self.trail.here.account, None
            self._bring_forward("search")
        self._results.search(query)

    def _step_results(self, step: int) -> None:
        if self.page_key == "search":
            grid = self._results.grid
            grid.selectRow(max(0, grid.currentIndex().row() + step))
        elif step > 0:
            self.page.take_focus()

    def refresh(self) -> None:
        self.seen = self._mark()
        self.desk.read(self._show_frame)
        self.page.refresh()
        if isinstance(page := self.page, AccountPage):
            self.open_accounts.bring(page.account_id, page.name.text(), self.trail.recent)

    def _show_frame(self, work: Work) -> None:
        office = f" {office_name(work, work.site.site)}" if offices(work) else ""
        self.setWindowTitle(f"{work.company.name}{office} - Gas Desk")
        self._day = work.today
        self._show_day()
        sources = (source for feature in self.features for source in feature.banners)
        self.banners.show_remarks([banner for source in sources for banner in source(work)])

    def _mark(self) -> object:
        return self.desk.engine.change_mark(), self.desk.today

    def follow_ledger(self) -> None:
        """Refreshes if someone else has written, or midnight has passed; says so if the ledger is out of reach."""
        try:
            if self._mark() != self.seen:
                self.refresh()
            else:
                self.desk.engine.rest()
        except Refusal as refusal:
            self.seen = None
            self.banners.show_remarks([(str(refusal), "danger")])

    def show_counts(self, counts: Mapping[str, int], urgent: Sequence[str] = ()) -> None:
        self.places.show_counts(counts, urgent)

    def notify(self, text: str) -> None:
        self.statusBar().showMessage(text, _NOTE_STAYS)

    def saved(self, what: str) -> None:
        self.refresh()
        self.notify(said_when_saved(what))

    def business_day(self) -> date:
        return self.desk.day or self._day

    def closed_days(self) -> Callable[[date], bool]:
        return partial(is_closed, calendar=self.desk.read(lambda work: work.terms.calendar))

    def link_in(self, message: str) -> Link | None:
        places: list[Screen | Command] = [*self.screens, *(one for one in self.commands if one.menu == "settings")]
        titles = {one.key: tr(one.title) for one in places} if message else {}
        key = place_named_in(message, titles)
        return Link(tr("Open {place}", place=titles[key]), partial(self.go, key)) if key else None

    def take_rows(self, how: Taking, listed: Listed) -> None:
        from desk.ui.shell import taking_rows

        if how == "print":
            taking_rows.print_rows(self, listed, self.show_document)
        else:
            (taking_rows.copy_rows if how == "copy" else taking_rows.export_rows)(self, listed)

    def show_document(self, document: Document) -> None:
        raise NotImplementedError

    def column_widths(self, table: str) -> dict[int, int]:
        pairs = (pair.partition(":") for pair in str(self._preferences.value(f"widths/{table}", "")).split())
        return {int(at): min(int(width), 2000) for at, _, width in pairs if at.isdecimal() and width.isdecimal()}

    def keep_column_widths(self, table: str, widths: dict[int, int]) -> None:
        self._preferences.setValue(f"widths/{table}", " ".join(f"{at}:{width}" for at, width in widths.items()))

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.drafts.waiting and event.spontaneous():
            self.drafts.resume()
            event.ignore()
            return
        self._watch.stop()
        for worker in self.findChildren(QThread):
            worker.requestInterruption()
            worker.wait()
        super().closeEvent(event)
