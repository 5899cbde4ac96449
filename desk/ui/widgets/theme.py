"""The one set of colours, spacings and type sizes, light or dark as the system says."""

import os
from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QPalette
from PySide6.QtWidgets import QApplication

from desk.base.resources import RESOURCES


@dataclass(frozen=True)
class Colours:
    window: str
    base: str
    stripe: str
    line: str
    text: str
    muted: str
    accent: str
    on_accent: str
    selected: str
    danger: str
    danger_ground: str
    caution: str
    caution_ground: str
    good: str
    good_ground: str
    ring: str  # marks the focus on a main button, where a dark or light edge would not show


LIGHT = Colours(
    *("#f3f5f8", "#ffffff", "#f8fafc", "#c9d1db", "#1b2430", "#566273", "#155a9c", "#ffffff", "#d8e8f8"),
    *("#b0231a", "#fdeceb", "#7a4b00", "#fff2d4", "#1c6b3a", "#e3f4e8", "#f0a020"),
)
DARK = Colours(
    *("#1b1f26", "#242a33", "#282f39", "#47515f", "#e8ecf1", "#a5b0be", "#7db8f2", "#10161e", "#2d4763"),
    *("#ff9d94", "#492524", "#f5c86e", "#43361a", "#86d6a2", "#1f3b2a", "#ffb020"),
)
TIGHT, GAP, WIDE = 4, 8, 16  # pixels: within a thing, between things, between groups
SMALL, BODY, LARGE, TITLE, FIGURE = 9.5, 11, 12, 15, 17  # points
FOOT = 36  # the height of the line under a table
_SIZES = {"small": SMALL, "large": LARGE, "title": TITLE, "figure": FIGURE, "foot": FOOT + 3}
_LINE_GAP = 620  # of 2048 to the em
NARROW = 1150  # pixels; a narrower window, such as a much enlarged one, is drawn closer
CLOSER = """
QPushButton { padding: 4px 6px; }
QPushButton:focus { padding: 3px 5px; }
QPushButton[role=main]:focus { padding: 2px 4px; }
"""
_STYLE = """
QLabel[role=title] {{ font-size: {title}pt; font-weight: bold; }}
QLabel[role=heading] {{ font-weight: bold; color: {accent}; padding-top: 4px; qproperty-indent: 0; }}
QLabel[role=figure] {{ font-size: {figure}pt; font-weight: bold; }}
QLabel[role=strong] {{ font-weight: bold; }}
QLabel[role=muted] {{ color: {muted}; }}
QLabel[role=caption] {{ color: {muted}; font-size: {small}pt; }}
QLabel[role=required] {{ color: {danger}; font-size: {small}pt; }}
QLabel[role=error] {{ color: {danger}; }}
QLabel[role=danger], QLabel[role=caution], QLabel[role=good], QLabel[role=info] {{ border-radius: 4px; padding: 4px 9px; }}
QLabel[role=danger] {{ color: {danger}; background: {danger_ground}; font-weight: bold; }}
QLabel[role=caution] {{ color: {caution}; background: {caution_ground}; }}
QLabel[role=good] {{ color: {good}; background: {good_ground}; }}
QLabel[role=info] {{ color: {text}; background: {selected}; }}
QFrame[role=card] {{ background: {base}; border: 1px solid {line}; border-radius: 6px; }}
QPushButton {{ background: {base}; border: 1px solid {line}; border-radius: 4px; padding: 6px 13px; }}
QPushButton:hover {{ background: {selected}; }}
QPushButton[role=main] {{ background: {accent}; color: {on_accent}; border-color: {accent}; font-weight: bold; }}
QPushButton[role=alarm] {{ background: {danger}; color: {on_accent}; border-color: {danger}; border-radius: 14px; font-weight: bold; }}
QPushButton[role=link] {{ background: transparent; color: {accent}; border-color: transparent; padding: 3px 6px; }}
QPushButton[role=link]:hover {{ background: {selected}; }}
QPushButton[role=draft] {{ background: {caution_ground}; color: {caution}; border-color: {caution}; }}
QPushButton[role=step] {{ text-align: left; }}
QPushButton[state=to_do] {{ background: {caution_ground}; color: {caution}; }}
QToolButton[role=icon] {{ border: none; border-radius: 4px; padding: 4px; }}
QToolButton[role=icon]:hover {{ background: {selected}; }}
QPushButton:focus {{ border: 2px solid {text}; padding: 5px 12px; outline: none; }}
QPushButton[role=main]:focus {{ border: 3px solid {ring}; padding: 4px 11px; }}
QPushButton[role=link]:focus {{ border: 2px solid {text}; padding: 2px 5px; }}
QPushButton:disabled {{ background: {window}; color: {muted}; border-color: {line}; }}
QPushButton::menu-indicator {{ subcontrol-position: right center; right: 2px; }}
QLineEdit {{ background: {base}; border: 1px solid {line}; border-radius: 4px; padding: 4px 6px; }}
QLineEdit:focus {{ border: 2px solid {accent}; padding: 3px 5px; }}
QLineEdit[wrong=true] {{ border: 2px solid {danger}; padding: 3px 5px; }}
QLineEdit:disabled {{ background: {window}; }}
QComboBox:focus {{ background-color: {selected}; }}
QCheckBox::indicator:unchecked {{ background: {base}; border: 1px solid {muted}; border-radius: 2px; }}
QCheckBox:focus {{ background: {selected}; }}
QPlainTextEdit {{ background: {base}; border: 1px solid {line}; border-radius: 4px; padding: 1px; }}
QPlainTextEdit:focus {{ border: 2px solid {accent}; padding: 0; }}
QLineEdit#search {{ font-size: {large}pt; }}
QTableView > QLineEdit, QTableView > QLineEdit:focus {{ padding: 1px 6px; }}
QComboBox {{ padding: 4px 6px; }}
QTableView {{ border: 1px solid {line}; padding: 1px; selection-background-color: {selected}; outline: none; }}
QTableView::item {{ padding: 0 6px; }}
QTableWidget {{ selection-color: {text}; }}
QTableWidget::item:focus {{ background: {selected}; color: {text}; }}
QTableView:focus {{ border: 2px solid {accent}; padding: 0; }}
QTableView[foot=true] {{ padding-bottom: {foot}px; }}
QCalendarWidget QTableView, QCalendarWidget QTableView:focus {{ border: none; padding: 0; }}
QWidget#qt_calendar_navigationbar {{ background: {selected}; }}
QCalendarWidget QToolButton {{ color: {text}; }}
QCalendarWidget QTableView::item {{ padding: 0; }}
QStatusBar {{ color: {good}; font-weight: bold; }}
QStatusBar::item {{ border: none; }}
QHeaderView::section {{ background: {window}; color: {muted}; border: none; border-bottom: 1px solid {line}; padding: 5px 9px; }}
QListWidget#places {{ background: {window}; border: none; outline: none; }}
QListWidget#places::item {{ padding: 0 8px; border-radius: 4px; }}
QListWidget#places::item:selected {{ background: {selected}; color: {text}; }}
QListWidget#places::item:focus {{ border: 1px solid {accent}; }}
QTabBar::tab {{ padding: 6px 14px; color: {muted}; border-bottom: 2px solid transparent; }}
QTabBar::tab:selected {{ color: {text}; border-color: {accent}; }}
QTabBar::tab:focus {{ background: {selected}; }}
QTabBar#open::tab {{ padding: 4px 4px 4px 10px; margin-right: 4px; border: 1px solid {line}; border-radius: 4px; }}
QTabBar#open[front=true]::tab:selected {{ background: {base}; border-color: {accent}; }}
QTabBar#open[front=false]::tab:selected {{ color: {muted}; }}
QMenu::separator {{ height: 1px; background: {line}; margin: 3px 6px; }}
QMenu::item:disabled {{ color: {muted}; }}
QMenu {{ background: {base}; border: 1px solid {muted}; padding: 3px; }}
QMenu::item {{ padding: 3px 24px 3px 16px; }}
QMenu::item:selected {{ background: {accent}; color: {on_accent}; }}
QScrollBar {{ background: {window}; }}
QScrollBar:vertical {{ width: 14px; }}
QScrollBar:horizontal {{ height: 14px; }}
QScrollBar::handle {{ background: {muted}; border: 3px solid {window}; border-radius: 7px; min-width: 8px; min-height: 8px; }}
QScrollBar::handle:vertical {{ min-height: 28px; }}
QScrollBar::add-line, QScrollBar::sub-line {{ width: 0; height: 0; }}
QScrollBar::add-page, QScrollBar::sub-page {{ background: none; }}
QTabWidget::pane, QScrollArea {{ border: none; }}
"""


def colours() -> Colours:
    system_dark = QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    return DARK if os.environ.get("GAS_DESK_THEME", "dark" if system_dark else "light") == "dark" else LIGHT


def _with_line_gap(font: bytes) -> bytearray:
    """The font leaves no room between lines, and a plain label has no setting for it."""
    spaced = bytearray(font)
    for table, field in ((b"hhea", 8), (b"OS/2", 72)):
        entry = font.index(table, 12)
        start = int.from_bytes(font[entry + 8 : entry + 12]) + field
        spaced[start : start + 2] = _LINE_GAP.to_bytes(2)
    return spaced


# Windows gives these its own, smaller font, whatever the application's is.
_WITH_A_SYSTEM_FONT = (
    "QAbstractItemView",
    "QHeaderView",
    "QMenu",
    "QMenuBar",
    "QMessageBox",
    "QStatusBar",
    "QTipLabel",
)


def apply_theme(app: QApplication) -> None:
    if "BIZ UDGothic" not in app.font().family():
        for font in sorted((RESOURCES / "fonts").glob("*.ttf")):
            QFontDatabase.addApplicationFontFromData(_with_line_gap(font.read_bytes()))
        app.setStyle("Fusion")
        face = QFont("BIZ UDGothic", BODY)
        face.setStyleStrategy(QFont.StyleStrategy.PreferTypoLineMetrics)  # the only ones that have a line gap
        app.setFont(face)
    shades, role = colours(), QPalette.ColorRole
    palette = QPalette(QColor(shades.base), QColor(shades.window))
    for colour, roles in (
        (shades.base, (role.Base, role.ToolTipBase)),
        (shades.stripe, (role.AlternateBase,)),
        (shades.text, (role.Text, role.WindowText, role.ButtonText, role.ToolTipText)),
        (shades.muted, (role.PlaceholderText,)),
        (shades.accent, (role.Highlight, role.Link, role.Accent)),
        (shades.on_accent, (role.HighlightedText,)),
    ):
        for one in roles:
            palette.setColor(one, QColor(colour))
    for one in (role.Text, role.WindowText, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, one, QColor(shades.muted))
    app.setPalette(palette)
    app.setStyleSheet(_STYLE.format(**vars(shades), **_SIZES))
    for kind in _WITH_A_SYSTEM_FONT:
        app.setFont(app.font(), kind)  # type: ignore[arg-type]
