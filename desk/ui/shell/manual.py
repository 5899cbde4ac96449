"""Shows resources/manual beside the window, so that a clerk can follow it while working."""

from functools import partial

from PySide6.QtCore import QSize, Qt, QUrl
from PySide6.QtGui import QImage, QKeySequence, QShortcut, QTextCursor, QTextDocument, QTextTable
from PySide6.QtWidgets import QLineEdit, QListWidget, QTextBrowser, QWidget

from desk.base.language import tr
from desk.base.resources import RESOURCES
from desk.ui.widgets.basics import column, row
from desk.ui.widgets.dialogs import Dialog
from desk.ui.widgets.keys import scroll_by

FOLDER = RESOURCES / "manual"
_LIST_WIDTH = 260


class Leaf(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl | str) -> object:
        image = QImage(str(FOLDER / QUrl(name).toString()))
        # Drawn from all of its pixels on an enlarged screen.
        width, ratio = min(image.width(), self.viewport().width() - 40), self.devicePixelRatioF()
        if image.isNull():
            return None
        image = image.scaledToWidth(round(width * ratio), Qt.TransformationMode.SmoothTransformation)
        image.setDevicePixelRatio(ratio)
        return image

    def show_page(self, markdown: str) -> None:
        self.clear()
        self.document().setDocumentMargin(12)
        self.document().setMarkdown(markdown, QTextDocument.MarkdownFeature.MarkdownDialectGitHub)
        for table in self.document().rootFrame().childFrames():
            if isinstance(table, QTextTable):
                look = table.format()
                look.setCellPadding(5)
                table.setFormat(look)
        self.moveCursor(QTextCursor.MoveOperation.Start)


class Manual(Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Clerk's manual"))
        self.pages = [path.read_text("utf-8") for path in sorted(FOLDER.glob("*.md"))]
        self.query, self.contents, self.leaf = QLineEdit(), QListWidget(), Leaf(openLinks=False)
        self.query.setPlaceholderText(tr("Search the manual"))
        self.contents.setObjectName("places")
        self.contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.contents.addItems([page.partition("\n")[0].removeprefix("# ") for page in self.pages])
        for at in range(len(self.pages)):
            self.contents.item(at).setSizeHint(QSize(0, self.fontMetrics().height() + 20))
        for widget, name in (
            (self.query, tr("Search the manual")),
            (self.contents, tr("Contents")),
            (self.leaf, self.windowTitle()),
        ):
            widget.setAccessibleName(name)
        self.query.setFixedWidth(_LIST_WIDTH)
        self.contents.setFixedWidth(_LIST_WIDTH)
        self.contents.currentRowChanged.connect(self._show_page)
        self.query.textChanged.connect(self._search)
        layout = row(column(self.query, self.contents), self.leaf)
        layout.setContentsMargins(10, 10, 10, 10)
        self.setLayout(layout)
        self.fit(1150, 900)
        for key, pages in (("PgDown", 0.9), ("PgUp", -0.9)):
            QShortcut(QKeySequence(key), self, partial(scroll_by, self.leaf, pages))
        QShortcut(QKeySequence("Ctrl+F"), self, self.query.setFocus)

    def turn_to(self, screen: str) -> None:
        """To the page that pictures that screen."""
        self.show()
        self.activateWindow()
        self.query.clear()
        self.contents.setCurrentRow(
            next((at for at, page in enumerate(self.pages) if f"screen-{screen}.png" in page), 0)
        )
        self.contents.setFocus()

    def _show_page(self) -> None:
        self.leaf.show_page(self.pages[self.contents.currentRow()])
        self.leaf.find(self.query.text().strip())

    def _search(self, query: str) -> None:
        found = [at for at, page in enumerate(self.pages) if query.strip().casefold() in page.casefold()]
        for at in range(len(self.pages)):
            self.contents.item(at).setHidden(at not in found)
        if found and self.contents.currentRow() not in found:
            self.contents.setCurrentRow(found[0])
        else:
            self._show_page()
