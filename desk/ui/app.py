"""Starts the window."""

import sys
from types import TracebackType

from PySide6.QtCore import QLibraryInfo, QTranslator
from PySide6.QtWidgets import QApplication

from desk.model.language import language
from desk.model.refusal import Refusal
from desk.operations.failures import log_failure
from desk.ui.entrance import enter_ledger
from desk.ui.theme import apply_theme
from desk.ui.widgets.dialogs import Notice
from desk.ui.window import MainWindow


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
    desk = enter_ledger(location)
    if desk is None:
        return 1
    with desk:
        window = MainWindow(desk)
        window.show()
        return app.exec()
