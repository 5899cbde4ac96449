"""Sends a PDF where this computer's settings say."""

from itertools import count
from pathlib import Path

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QPageLayout, QPageSize, QPainter
from PySide6.QtPrintSupport import QPrintDialog, QPrinter, QPrinterInfo
from PySide6.QtWidgets import QProgressDialog, QWidget

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.formats.disk import safe_name, write_file
from desk.operations.printing.printer_settings import PrinterSettings
from desk.store.copies import time_stamp
from desk.ui.printing.pdf_loading import load_pdf

_DPI = 600  # the bars of a payment slip are whole dots at this resolution


def print_pdf(parent: QWidget, data: bytes, title: str, settings: PrinterSettings) -> bool:
    """False if the clerk backed out."""
    if settings.route == "folder":
        names = (Path(settings.folder, f"{time_stamp()}-{number:02} {safe_name(title)}.pdf") for number in count(1))
        write_file(next(name for name in names if not name.exists()), data)
        return True
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    if settings.route == "named":
        if settings.printer not in QPrinterInfo.availablePrinterNames():
            raise Refusal(
                "printer",
                "The printer {name} is not there. Check it, or choose another in the printer settings.",
                name=settings.printer,
            )
        printer.setPrinterName(settings.printer)
    printer.setDocName(title)
    printer.setDuplex(QPrinter.DuplexMode.DuplexLongSide if settings.two_sided else QPrinter.DuplexMode.DuplexNone)
    if (settings.route == "ask" or not printer.printerName()) and not QPrintDialog(printer, parent).exec():
        return False
    return paint_pages(parent, printer, data)


def paint_pages(parent: QWidget, printer: QPrinter, data: bytes) -> bool:
    """At true size, from the paper's corner."""
    document, painter = load_pdf(data), QPainter()
    first, last = printer.fromPage() or 1, min(printer.toPage() or document.pageCount(), document.pageCount())
    progress = QProgressDialog(tr("Printing…"), tr("Cancel"), first - 1, last, parent, minimumDuration=500)
    progress.setWindowModality(Qt.WindowModality.WindowModal)
    printer.setFullPage(True)
    printer.setResolution(_DPI)
    try:
        for page in range(first - 1, last):
            progress.setValue(page)
            if progress.wasCanceled():
                if painter.isActive() and not printer.abort():  # Qt cannot take pages back on Windows or from CUPS
                    raise Refusal(
                        "partly_printed",
                        "Printing was cancelled, but pages {first} to {last} had already gone to the printer and will come out. For the rest, print from page {next}.",
                        first=first,
                        last=page,
                        next=page + 1,
                    )
                return False
            size = document.pagePointSize(page)
            wide = size.width() > size.height()
            printer.setPageSize(QPageSize(size.transposed() if wide else size, QPageSize.Unit.Point))
            printer.setPageOrientation(QPageLayout.Orientation.Landscape if wide else QPageLayout.Orientation.Portrait)
            if not (printer.newPage() if painter.isActive() else painter.begin(printer)):
                raise Refusal("printer", "The printer did not take the job. Check it, or save the PDF.")
            painter.drawImage(QPoint(0, 0), document.render(page, (size * printer.resolution() / 72).toSize()))
        return painter.isActive()
    finally:
        progress.reset()
        progress.deleteLater()
        if painter.isActive():
            painter.end()
