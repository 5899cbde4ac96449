"""Opens a PDF that is held in memory."""

from PySide6.QtCore import QBuffer, QByteArray, QObject
from PySide6.QtPdf import QPdfDocument


def load_pdf(data: bytes, parent: QObject | None = None) -> QPdfDocument:
    document = QPdfDocument()
    document.setParent(parent)
    buffer = QBuffer(document)
    buffer.setData(QByteArray(data))
    buffer.open(QBuffer.OpenModeFlag.ReadOnly)
    document.load(buffer)
    return document
