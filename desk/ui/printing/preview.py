"""Shows papers, and prints or saves them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QStandardPaths
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtPdfWidgets import QPdfView
from PySide6.QtWidgets import QFileDialog, QTabWidget, QWidget

from desk.base.display import month_name
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.base.stored_words import paper_title
from desk.formats.disk import safe_name, write_file
from desk.model.billing import Bill
from desk.model.document import Document
from desk.model.names import days_of
from desk.operations.printing.pdfs import Printable, note_printed, pdf_of
from desk.operations.printing.printer_settings import PrinterSettings, kind_of, settings_for
from desk.ui.printing.pdf_loading import load_pdf
from desk.ui.shell.feature import Shell
from desk.ui.widgets.basics import Item, button, icon_button, label, literal, row
from desk.ui.widgets.dialogs import Dialog, Notice
from desk.ui.widgets.keys import scroll_by

_STEP, _SMALLEST, _LARGEST = 1.25, 0.3, 4


@dataclass(frozen=True)
class Pdf:
    title: str
    data: bytes
    kind: str = "letter"  # bill, receipt, letter or report: each has its own printer settings
    handed: Callable[[], object] = lambda: None  # runs once it has been printed or saved


def title_of(item: Printable) -> str:
    if isinstance(item, Bill):
        name = tr("Corrected bill") if item.corrects else tr("Bill")
        name += days_of(item.period) if item.shares_month else ""
        return tr("{name} for {month}", name=name, month=month_name(item.period.month))
    document = item if isinstance(item, Document) else item.document
    return paper_title(document.kind, document.title)


def send(parent: QWidget, pdf: Pdf, settings: PrinterSettings | None = None) -> bool:
    from desk.ui.printing.printer import print_pdf

    printed = print_pdf(parent, pdf.data, pdf.title, settings or settings_for(pdf.kind))
    if printed:
        pdf.handed()
    return printed


class Preview(Dialog):
    def __init__(
        self,
        shell: Shell,
        pdfs: Sequence[Pdf],
        note: str = "",
        buttons: Sequence[Item] = (),
        settings: PrinterSettings | None = None,
    ) -> None:
        """`settings` stand in for the saved ones."""
        super().__init__(shell.main, pdfs[0].title)
        self.shell, self.pdfs, self._settings = shell, pdfs, settings
        self.tabs = QTabWidget()
        self.tabs.setTabBarAutoHide(True)
        self.tabs.tabBar().setAccessibleName(tr("Papers"))
        for pdf in pdfs:
            view = QPdfView()
            view.setDocument(load_pdf(pdf.data, view))
            view.setPageMode(QPdfView.PageMode.MultiPage)
            view.setZoomMode(QPdfView.ZoomMode.FitToWidth)
            view.pageNavigator().currentPageChanged.connect(self._show_place)
            view.setAccessibleName(pdf.title)
            self.tabs.addTab(view, literal(pdf.title))
        self.place = label("", "muted")
        self.tabs.currentChanged.connect(self._show_place)
        zooms = [
            icon_button(picture, f"{title} (Ctrl+{key})", partial(self.zoom, factor))
            for picture, title, key, factor in (
                ("remove", tr("Zoom out"), "-", 1 / _STEP),
                ("add", tr("Zoom in"), "+", _STEP),
            )
        ]
        for key, factor in (("+", _STEP), ("=", _STEP), (";", _STEP), ("-", 1 / _STEP), ("0", 0)):
            QShortcut(QKeySequence(f"Ctrl+{key}"), self, partial(self.zoom, factor))
        printing = button(tr("Print"), self.print_all, main=True, name="print")
        choices = row(
            *zooms,
            self.place,
            *buttons,
            None,
            printing,
            button(tr("Save as PDF…"), self.save),
            button(tr("Close"), self.reject),
        )
        self.present(*([label(note, "info", wrap=True)] if note else []), self.tabs, choices, width=860, height=1000)
        printing.setFocus()
        for key, pages in (("PgDown", 0.9), ("PgUp", -0.9), ("Down", 0.15), ("Up", -0.15)):
            QShortcut(QKeySequence(key), self, partial(self._scroll, pages))

        self._show_place()

    @property
    def view(self) -> QPdfView:
        view = self.tabs.currentWidget()
        assert isinstance(view, QPdfView)
        return view

    def zoom(self, factor: float) -> None:
        """0 fits the width again."""
        view = self.view
        if view.zoomMode() == QPdfView.ZoomMode.FitToWidth:
            width = view.document().pagePointSize(0).width() * self.screen().logicalDotsPerInch() / 72
            view.setZoomFactor(view.viewport().width() / max(1, width))
        view.setZoomFactor(min(max(view.zoomFactor() * factor, _SMALLEST), _LARGEST))
        view.setZoomMode(QPdfView.ZoomMode.Custom if factor else QPdfView.ZoomMode.FitToWidth)
        self._show_place()

    def _show_place(self) -> None:
        view = self.view
        page = tr(
            "Page {page} of {pages}", page=view.pageNavigator().currentPage() + 1, pages=view.document().pageCount()
        )
        self.place.setText(f"{view.zoomFactor():.0%}　{page}" if view.zoomMode() == QPdfView.ZoomMode.Custom else page)

    def _scroll(self, pages: float) -> None:
        """The focus stays on Print, so that Enter still prints."""
        scroll_by(self.view, pages)

    def print_all(self) -> None:
        if all(send(self, pdf, self._settings) for pdf in self.pdfs):
            self.shell.notify(tr("Sent to the printer."))
            self.accept()

    def save(self) -> None:
        pdf = self.pdfs[self.tabs.currentIndex()]
        folder = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation))
        chosen, _ = QFileDialog.getSaveFileName(
            self, tr("Save as PDF…"), str(folder / f"{safe_name(pdf.title)}.pdf"), "PDF (*.pdf)"
        )
        if chosen:
            write_file(Path(chosen), pdf.data)
            pdf.handed()
            self.shell.notify(tr("Saved: {what}", what=chosen))


def show_papers(
    shell: Shell,
    account_id: int,
    items: Sequence[Printable],
    note: str = "",
    *,
    reprint: bool = False,
    then: Callable[[], object] | None = None,
) -> None:
    """`account_id` matters only for bills. `then` runs when the preview closes."""
    if not items:
        return
    pdfs = [as_pdf(shell, account_id, item, reprint=reprint) for item in items]
    try:
        pdfs = [pdf for pdf in pdfs if reprint or not (settings_for(pdf.kind).at_once and send(shell.main, pdf))]
    except Refusal as refusal:
        note = f"{note}\n{refusal}".strip()
    # The note may be the change to hand back, so it is shown even when there is nothing left to preview.
    shown = Preview(shell, pdfs, note) if pdfs else Notice(shell.main, note, "figure") if note else None
    if then and shown:
        shown.finished.connect(lambda: then())
    elif then:
        then()


def as_pdf(shell: Shell, account_id: int, item: Printable, *, reprint: bool = False) -> Pdf:
    pdf = Pdf(title_of(item), shell.desk.read(pdf_of, account_id, item, reprint=reprint), kind_of(item))
    return replace(pdf, handed=partial(shell.desk.do, note_printed, [item])) if isinstance(item, Bill) else pdf
