"""Sends a PDF to a printer."""

from PySide6.QtCore import QPoint
from PySide6.QtGui import QPageLayout, QPageSize, QPainter
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QWidget

from desk.model.refusal import Refusal
from desk.ui.preview import load_pdf

_DPI = 600  # the bars of a payment slip are whole dots at this resolution


def print_pdf(parent: QWidget, data: bytes, kind: str, title: str) -> bool:
    """False if the clerk backed out."""
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(title)
    if not printer.printerName() and not QPrintDialog(printer, parent).exec():
        return False
    paint_pages(printer, data)
    return True


def paint_pages(printer: QPrinter, data: bytes) -> None:
    """At true size, from the paper's corner."""
    document, painter = load_pdf(data), QPainter()
    printer.setFullPage(True)
    printer.setResolution(_DPI)
    for page in range(document.pageCount()):
        size = document.pagePointSize(page)
        landscape = size.width() > size.height()
        printer.setPageSize(QPageSize(size.transposed() if landscape else size, QPageSize.Unit.Point))
        printer.setPageOrientation(QPageLayout.Orientation.Landscape if landscape else QPageLayout.Orientation.Portrait)
        if not (printer.newPage() if page else painter.begin(printer)):
            raise Refusal("printer", "The printer did not take the job. Check it, or save the PDF.")
        painter.drawImage(QPoint(0, 0), document.render(page, (size * printer.resolution() / 72).toSize()))
    painter.end()
