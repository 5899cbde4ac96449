"""The printer and paper for each kind of document, with a test page."""

from decimal import Decimal
from pathlib import Path
from typing import Literal

from PySide6.QtWidgets import QTabWidget

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.operations.printing.pdfs import sample_page
from desk.operations.printing.printer_settings import (
    PAPER_KINDS,
    PrinterSettings,
    checked_settings,
    save_settings,
    settings_for,
)
from desk.ui.printing.preview import Pdf, Preview
from desk.ui.shell.feature import Shell
from desk.ui.widgets.basics import button, column, label, literal, panel, row
from desk.ui.widgets.dialogs import Dialog
from desk.ui.widgets.entry import Entry, Part
from desk.ui.widgets.fields import Choice, Flag, decimal_field, path_field

Route = tuple[Literal["default", "named", "ask", "folder"], str]


class KindFields:
    def __init__(self, kind: str, printers: list[str]) -> None:
        saved = settings_for(kind)
        routes: list[tuple[Route, str]] = [(("default", ""), tr("This computer's default printer"))]
        routes += [(("named", name), name) for name in dict.fromkeys([*printers, saved.printer]) if name]
        routes += [(("ask", ""), tr("Ask each time")), (("folder", ""), tr("Save as PDF in a folder"))]
        rolls = [(0, "A4"), *((width, tr("{width} mm roll, with an office copy", width=width)) for width in (80, 58))]
        self.route = Choice("route", tr("Print to"), routes, (saved.route, saved.printer))
        self.folder = path_field("folder", tr("Folder"), "folder", initial=saved.folder)
        self.two_sided = Flag("two_sided", tr("Print on both sides"), saved.two_sided)
        self.right = decimal_field("right_mm", tr("Address to the right (mm)"), Decimal(f"{saved.right_mm:g}"))
        self.down = decimal_field("down_mm", tr("Address down (mm)"), Decimal(f"{saved.down_mm:g}"))
        self.roll = Choice("roll_mm", tr("Paper size"), rolls, saved.roll_mm)
        self.at_once = Flag("at_once", tr("Print at once, without a preview"), saved.at_once)
        offsets: list[Part] = [tr("Window envelope"), self.right, self.down]
        extra: dict[str, list[Part]] = {"receipt": [self.roll, self.at_once], "report": [self.two_sided]}
        self.entry = Entry([self.route, self.folder, *extra.get(kind, [self.two_sided, *offsets])])
        self.route.on_change(self._offer_folder)
        self._offer_folder()

    def _offer_folder(self) -> None:
        self.folder.holder.setEnabled(self.route.value[0] == "folder")

    @property
    def value(self) -> PrinterSettings:
        route, printer = self.route.value
        folder = str(Path(self.folder.value).resolve()) if route == "folder" else ""
        offsets = float(self.right.optional or 0), float(self.down.optional or 0)
        return checked_settings(
            PrinterSettings(route, printer, folder, self.two_sided.value, *offsets, self.roll.value, self.at_once.value)
        )


class PrinterDialog(Dialog):
    def __init__(self, shell: Shell) -> None:
        from PySide6.QtPrintSupport import QPrinterInfo

        super().__init__(shell.main, tr("Printer settings"))
        self.shell, self.tabs, printers = shell, QTabWidget(), QPrinterInfo.availablePrinterNames()
        self.kinds = {kind: KindFields(kind, printers) for kind in PAPER_KINDS}
        self.tabs.tabBar().setAccessibleName(tr("Papers"))
        for kind, fields in self.kinds.items():
            self.tabs.addTab(panel(column(fields.entry, fields.entry.message, None)), literal(tr(PAPER_KINDS[kind])))
        self.present(
            label(self.windowTitle(), "title"),
            label(
                tr(
                    "These settings are for this computer only. The test page shows how to fit the address to your envelopes."
                ),
                wrap=True,
            ),
            self.tabs,
            row(
                button(tr("Test page"), self.show_test_page, name="test"),
                None,
                button(tr("Save"), self.save, main=True, name="save"),
                button(tr("Cancel"), self.reject),
            ),
            width=700,
            height=470,
        )
        self.tabs.setFocus()

    def _settings(self, kind: str) -> PrinterSettings | None:
        try:
            return self.kinds[kind].value
        except Refusal as refusal:
            self.tabs.setCurrentIndex(list(self.kinds).index(kind))
            self.kinds[kind].entry.complain(refusal)
            return None

    def show_test_page(self) -> None:
        kind = list(self.kinds)[self.tabs.currentIndex()]
        if settings := self._settings(kind):
            page = Pdf(tr("Test page"), self.shell.desk.read(sample_page, settings), kind)
            Preview(self.shell, [page], settings=settings)

    def save(self) -> None:
        chosen = {kind: settings for kind in reversed(self.kinds) if (settings := self._settings(kind))}
        if len(chosen) == len(self.kinds):
            for kind, settings in chosen.items():
                save_settings(kind, settings)
            self.accept()
            self.shell.saved(self.windowTitle())
