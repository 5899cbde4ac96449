"""Printing a month's bills, or exporting them for a print house."""

from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices

from desk.base.display import month_name
from desk.base.language import tr
from desk.base.months import month_of
from desk.formats.disk import read_file
from desk.model.contract import Delivery
from desk.operations.billing.output import (
    MonthOutput,
    Order,
    Output,
    PaperForm,
    Selection,
    export_bills,
    print_bills,
    recent_output,
    require_file_size,
    require_new_file,
)
from desk.operations.core.operation import require_manager
from desk.operations.core.work import Work
from desk.ui.printing.preview import Pdf, Preview
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.saving_files import Writing, documents_folder, file_to_write, writing_form
from desk.ui.widgets.basics import button, column, label, row
from desk.ui.widgets.dialogs import Notice, show_view
from desk.ui.widgets.fields import Choice, Flag, code_field, month_field, path_field, whole_field
from desk.ui.widgets.grid import Grid

_WAYS = ("a4", "postcard", "data", "counter")


class _SelectionFields:
    def __init__(self, month: str) -> None:
        self.month = month_field("month", tr("Periods ending in"), month)
        deliveries: list[tuple[tuple[Delivery, ...], str]] = [
            (("hand", "post"), tr("By hand and by post")),
            (("hand",), tr("By hand")),
            (("post",), tr("By post")),
            (("none",), tr("No paper")),
        ]
        orders: list[tuple[Order | None, str]] = [
            (None, tr("Route order by hand, postcode order by post")),
            ("route", tr("All in route order")),
            ("postcode", tr("All in postcode order")),
        ]
        self.deliveries = Choice("deliveries", tr("Bill delivery"), deliveries)
        self.order = Choice("order", tr("Order of the bills"), orders)
        self.route = code_field("route", tr("Only this route"), hint=tr("Blank for every route")).aside()
        self.again = Flag("again", tr("Also those put out before, marked as reprints"))
        self.parts = [self.month, self.deliveries, self.order, self.route]

    @property
    def value(self) -> Selection:
        return Selection(self.month.value, self.deliveries.value, self.order.value, self.route.value, self.again.value)


def print_month(shell: Shell, month: str) -> None:
    which = _SelectionFields(month)
    forms: list[tuple[PaperForm, str]] = [("a4", "A4"), ("postcard", tr("Postcard, two-sided"))]
    form, pages = Choice("form", tr("Size of paper"), forms), whole_field("pages", tr("Pages in a file"), 500).aside()
    folder = path_field(
        "folder", tr("Folder for the files"), "folder", initial=documents_folder() / "請求書"
    ).required()

    def prepare(work: Work) -> Writing[Output]:
        selection, place, paper, size = which.value, folder.value, form.value, require_file_size(pages.value)
        return lambda desk, progress: print_bills(desk, selection, place, progress, form=paper, pages_per_file=size)

    parts = [*which.parts, form, pages, folder, which.again]
    writing_form(shell, tr("Print the bills"), parts, prepare, lambda output: _show_files(shell, output))


def export_month(shell: Shell, month: str) -> None:
    which, name = _SelectionFields(month), f"請求データ-{month}-{shell.desk.today:%m%d}.csv"
    path = path_field("path", tr("File to write"), "save", "CSV (*.csv);;Excel (*.xlsx)", documents_folder() / name)

    def prepare(work: Work) -> Writing[Output]:
        selection, file = which.value, require_new_file(file_to_write(path, (".csv", ".xlsx")))
        require_manager(work)
        return lambda desk, progress: export_bills(desk, selection, file, progress)

    writing_form(
        shell,
        tr("Export for a print house"),
        [*which.parts, path, which.again],
        prepare,
        lambda output: Notice(shell.main, "\n".join((output.summary, *map(str, output.files)))),
        tr("The file holds names and addresses. Hand it over in a way that you have agreed with the print house."),
    )


def _show_files(shell: Shell, output: Output) -> None:
    if not output.files:
        Notice(shell.main, output.summary)
        return
    folder = output.files[0].parent
    files: Grid[Path] = Grid(
        tr("Files of bills"),
        (str(folder),),
        lambda path: (path.name,),
        chosen=lambda path: Preview(shell, [Pdf(path.stem, read_file(path), "bill")]),
    )
    files.show_values(output.files)
    buttons = row(
        button(tr("View and print this file"), files.choose, main=True, name="view"),
        button(tr("Open the folder"), lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(folder))),
        None,
    )
    advice = tr("Print at actual size. For a long run, a PDF reader prints these files faster than this window.")
    summary = label(output.summary, "caution" if output.misprinted else "good", wrap=True)
    show_view(shell.main, tr("Files of bills"), summary, files, label(advice, "muted", wrap=True), buttons, height=460)
    files.setFocus()


class OutputTab(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.months: Grid[MonthOutput] = Grid(
            tr("Bills put out"),
            (
                *(tr("Periods ending in"), tr("Bills issued"), tr("Printed on A4"), tr("Printed on postcards")),
                *(tr("Sent to a print house"), tr("Printed at the counter"), ""),
            ),
            lambda one: (month_name(one.month), f"{one.issued:,}", *(f"{one.put_out[way]:,}" for way in _WAYS), ""),
            numeric=(1, 2, 3, 4, 5),
            empty=tr("No bill has been issued lately. Issue the bills first."),
            chosen=lambda one: print_month(shell, one.month),
        )
        buttons = row(
            button(tr("Print the bills"), lambda: print_month(shell, self.month), main=True, name="print_bills"),
            button(tr("Export for a print house"), lambda: export_month(shell, self.month), name="export_bills"),
            None,
        )
        note = tr("Each print takes only the bills not yet put out. The counts include corrected bills and reprints.")
        self.setLayout(column(self.months, label(note, "muted", wrap=True), buttons))
        self.first_focus = self.months

    @property
    def month(self) -> str:
        return self.months.current.month if self.months.current else month_of(self.shell.desk.today)

    def refresh(self) -> None:
        self.months.show_values(self.shell.desk.read(recent_output))
