"""Drives the real window as a clerk would: by keys and buttons."""

from contextlib import contextmanager
from unittest.mock import patch

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QAction, QInputMethodEvent
from PySide6.QtWidgets import QApplication, QCheckBox, QComboBox, QDialog, QLabel, QPlainTextEdit, QPushButton, QWidget

from desk.ui.app import prepare_application
from desk.ui.printing.preview import Preview
from desk.ui.shell.feature import possible_actions
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.window import MainWindow
from tests.support.reading_pdf import pdf_text


def type_into(widget, value):
    """Japanese arrives through the input method; Qt's test keys abort on it."""
    if isinstance(widget, QCheckBox):
        assert not widget.isHidden()
        widget.setChecked(value)
    elif isinstance(widget, QComboBox):
        widget.setCurrentIndex(next(at for at in range(widget.count()) if value in widget.itemText(at)))
    elif isinstance(widget, QPlainTextEdit):
        widget.setPlainText(value)
    else:
        widget.clear()
        event = QInputMethodEvent()
        event.setCommitString(str(value))
        QApplication.sendEvent(widget, event)


def shown_text(widget):
    return "\n".join(label.text() for label in widget.findChildren(QLabel) if label.isVisibleTo(widget))


def _close_dialogs(window):
    """Their timers would otherwise go on to ask a ledger that the test has closed."""
    for dialog in window.findChildren(QDialog):
        dialog.done(0)


class Clerk:
    def __init__(self, qtbot, desk):
        prepare_application()
        self.qtbot, self.window = qtbot, MainWindow(desk)
        qtbot.addWidget(self.window, before_close_func=_close_dialogs)
        self.window.show()
        self.activate()

    def activate(self):
        front = self.dialog or self.window
        front.activateWindow()
        self.qtbot.waitUntil(front.isActiveWindow)

    @property
    def dialog(self):
        """The one in front, or None."""
        return next((d for d in reversed(self.window.findChildren(QDialog)) if d.isVisible()), None)

    @property
    def page(self):
        return self.window.page

    @property
    def text(self):
        return shown_text(self.dialog or self.window)

    def key(self, key, modifier=Qt.KeyboardModifier.NoModifier):
        self.activate()
        self.qtbot.keyClick(QApplication.focusWidget(), getattr(Qt.Key, f"Key_{key}"), modifier)
        self.qtbot.wait(1)

    def find(self, query):
        self.window.focus_search()
        type_into(self.window.search_box, query)
        self.key("Return")

    def choose(self, key):
        """An action that the account in front is offered, a menu entry of the page, or else a screen or command."""
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        if key in self.actions:
            self.page.run_action(key)
        elif entry := self.page.findChild(QAction, key) if self.window.page_key != "account" else None:
            entry.trigger()
        else:
            self.window.go(key)

    @property
    def actions(self):
        """The keys of the actions that are possible on the account in front."""
        if self.window.page_key != "account":
            return set()
        window, account = self.window, self.page.account_id
        return {one.key for one in window.desk.read(lambda work: possible_actions(window, work, work.account(account)))}

    def type(self, *entries):
        """By keyboard alone: types each entry where the focus is, and presses Enter after it."""
        for entry in entries:
            self.activate()
            if entry != "":
                event = QInputMethodEvent()
                event.setCommitString(str(entry))
                QApplication.sendEvent(QApplication.focusWidget(), event)
            self.key("Return")

    def command(self, words):
        """Ctrl+K, a few letters, Enter."""
        self.key("K", Qt.KeyboardModifier.ControlModifier)
        self.type(words)

    @contextmanager
    def counting_forms(self):
        """`with clerk.counting_forms() as forms:` collects the title of each form that opens."""
        titles, present = [], Form.present

        def counted(form, *items, **size):
            titles.append(form.windowTitle())
            present(form, *items, **size)

        with patch.object(Form, "present", counted):
            yield titles

    def press(self, name):
        found = (self.dialog or self.page).findChild(QPushButton, name)
        assert found.isVisible() and found.isEnabled()
        found.click()

    def fill(self, **values):
        for key, value in values.items():
            type_into((self.dialog or self.page).findChild(QWidget, key), value)
        if hasattr(self.dialog, "show_effect"):
            self.dialog.show_effect()

    def save(self, **values):
        """Fills the form in front and saves it; fails with the complaint if it stays open."""
        form = self.dialog
        self.fill(**values)
        self.press("save")
        assert self.dialog is not form, self.text

    def task(self, kind):
        """Deals with the first task of that kind on the today list."""
        self.window.show_screen("today").choose_kind(kind)
        self.press("act")

    def wait_for_job(self):
        job = self.dialog
        assert isinstance(job, Job)
        self.qtbot.waitUntil(lambda: self.dialog is not job, timeout=60_000)

    def let_it_work(self):
        """After a key: a short job may be over before the key is up."""
        self.qtbot.waitUntil(lambda: not isinstance(self.dialog, Job), timeout=60_000)

    def take_papers(self):
        """The text of each paper in the preview, which is then closed."""
        preview = self.dialog
        assert isinstance(preview, Preview), self.text
        texts = [pdf_text(pdf.data) for pdf in preview.pdfs]
        preview.reject()
        return texts


@pytest.fixture
def sit_down(qtbot):
    """`clerk = sit_down(office.desk)`"""
    return lambda desk: Clerk(qtbot, desk)
