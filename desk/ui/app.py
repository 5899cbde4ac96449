"""Starts the window."""

import sys
from functools import partial
from types import TracebackType

from msgspec import DecodeError
from PySide6.QtCore import QEvent, QLibraryInfo, QTimer, QTranslator
from PySide6.QtWidgets import QApplication

from desk.base.language import language
from desk.base.refusal import Refusal
from desk.operations.core.desk import Desk
from desk.operations.core.error_log import log_failure
from desk.operations.core.ledgers import default_location
from desk.store.opening import shown_location
from desk.store.sqlite_errors import corrupt
from desk.ui.office.way_in import enter_ledger, find_way_back
from desk.ui.safekeeping.restore import RESTORE_WANTED, Restore
from desk.ui.shell.feature import OPEN_NEXT
from desk.ui.shell.loading import load_the_rest
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.theme import apply_theme
from desk.ui.window import MainWindow

_SETTLED = 300  # ms after the window is shown


def prepare_application() -> QApplication:
    app = QApplication.instance()
    if not isinstance(app, QApplication):
        app = QApplication(["gas-desk"])
    app.setApplicationName("Gas Desk")
    apply_theme(app)
    if language() == "ja":
        stock_texts = QTranslator(app)
        if stock_texts.load("qtbase_ja", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
            app.installTranslator(stock_texts)
    return app


def show_failure(kind: type[BaseException], error: BaseException, at: TracebackType | None) -> None:
    """Whatever escapes a button's handler ends here, and the window stays up."""
    text = str(error) if isinstance(error, Refusal) else log_failure(error)
    open_notices = [widget for widget in QApplication.topLevelWidgets() if isinstance(widget, Notice)]
    if not any(notice.text.text() == text and notice.isVisible() for notice in open_notices):
        windows = [widget for widget in QApplication.topLevelWidgets() if isinstance(widget, MainWindow)]
        Notice(QApplication.activeModalWidget() or next(iter(windows), None), text, "danger")


def run_window(location: str) -> int:
    app = prepare_application()
    app.styleHints().colorSchemeChanged.connect(lambda: apply_theme(app))
    sys.excepthook = show_failure
    location = shown_location(location or default_location())
    while desk := enter_ledger(location):
        location = desk.engine.location
        with desk:
            outcome = _work_at(app, desk)
        if isinstance(outcome, int):
            return outcome
        # Only now is the ledger closed, which a restore needs.
        if isinstance(outcome, str):
            location = outcome
        elif outcome is None:
            Restore(location).exec()
        elif not find_way_back(location, outcome):
            break
    return 1


def _work_at(app: QApplication, desk: Desk) -> int | str | Refusal | None:
    """The exit status, the ledger to open next, why the window could not be opened, or None in order to restore."""
    try:
        window = MainWindow(desk)
    except Refusal as refusal:
        outcome: int | str | Refusal | None = refusal
    except DecodeError:
        outcome = corrupt(desk.engine.location)
    else:
        window.show_fitted()
        QTimer.singleShot(_SETTLED, window, partial(load_the_rest, window))
        status = app.exec()
        outcome = window.property(OPEN_NEXT)
        if not outcome and not window.property(RESTORE_WANTED):
            return status
    for widget in QApplication.topLevelWidgets():
        if isinstance(widget, MainWindow):
            widget.deleteLater()  # with its timers, which would go on asking a closed ledger
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    return outcome
