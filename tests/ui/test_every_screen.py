"""Opens every screen, tab and form on the practice company, in both languages."""

import re
import runpy
import shutil

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QComboBox,
    QHeaderView,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QPushButton,
    QScrollArea,
    QTabBar,
    QTextEdit,
    QWidget,
)

from desk.base.language import set_language
from desk.operations.core.ledgers import open_ledger
from desk.operations.practice.building import build_demo
from tests.support.command import ROOT

CONTROLS = (QAbstractButton, QAbstractItemView, QComboBox, QLineEdit, QPlainTextEdit, QTabBar, QTextEdit)
SCRIPT = runpy.run_path(str(ROOT / "packaging/screenshots.py"))


def faults_of(front):
    for widget in front.findChildren(QWidget):
        if (
            not widget.isVisible()
            or isinstance(widget, QHeaderView)
            or isinstance(widget.parent(), QTabBar | QComboBox)
        ):
            continue
        caption = widget.text() if isinstance(widget, QAbstractButton | QLabel) else ""
        if isinstance(widget, CONTROLS) and not (widget.accessibleName() or caption):
            yield f"no accessible name: {type(widget).__name__} {widget.objectName()}"
        if isinstance(widget, QLabel) and caption and widget.textFormat() != Qt.TextFormat.PlainText:
            yield f"could be read as markup: {caption}"
        if re.search(r"\{\w+[:}]", caption):
            yield f"an empty slot: {caption}"
        if isinstance(widget, QScrollArea) and widget.horizontalScrollBar().maximum():
            yield f"wider than the screen by {widget.horizontalScrollBar().maximum()}"
    if front.width() > 1366 or front.height() > 730:
        yield f"larger than the screen: {front.width()} × {front.height()}"


def out_of_reach(front):
    """The buttons and fields that Tab does not come to."""
    reached = [front.focusWidget()]
    while front.focusNextChild() and front.focusWidget() not in reached:
        reached.append(front.focusWidget())
    single = [made for made in front.findChildren(QPushButton) if not made.isCheckable()]  # arrows move in a group
    for widget in (*single, *front.findChildren(QLineEdit)):
        if widget.isVisible() and widget.isEnabled() and not {widget, widget.parent()} & set(reached):
            yield f"out of Tab's reach: {widget.accessibleName() or widget.text()}"


def test_everything_opens_fits_and_is_named(qtbot, tmp_path):
    location = str(tmp_path / "practice.sqlite")
    build_demo(location, 120, 5, today=SCRIPT["DAY"])
    for language in ("ja", "en"):
        set_language(language)
        with open_ledger(shutil.copy(location, f"{location}.{language}")) as desk:
            tour, faults = SCRIPT["Tour"](desk), []
            assert tour.stops.keys() >= SCRIPT["wanted"]() and len(tour.stops) > 100
            for name in tour.stops:
                with tour.at(name) as front:
                    faults += [f"{language} {name}: {fault}" for fault in (*faults_of(front), *out_of_reach(front))]
            tour.window.close()
            assert faults == []


@pytest.mark.parametrize(
    ("screen", "query", "title"), [("prices", "", "料金と約款"), ("today", "おつり", "窓口の基本")]
)
def test_f1_opens_the_manual_at_the_screen_in_front(office, sit_down, screen, query, title):
    clerk = sit_down(office.desk)
    clerk.window.show_screen(screen)
    clerk.key("F1")
    clerk.dialog.query.setText(query)
    assert clerk.dialog.leaf.toPlainText().startswith(title) and not clerk.dialog.isModal()
    assert clerk.dialog.leaf.textCursor().selectedText() == query
    assert not clerk.dialog.leaf.loadResource(2, "images/screen-today.png").isNull()
