"""Month end: the reports with their charts, their exports, and the lock."""

from pathlib import Path

from PySide6.QtWidgets import QTabWidget, QWidget

from desk.base.display import month_name, yen
from desk.base.language import tr
from desk.base.months import month_of, shift_month
from desk.formats.journals import PROGRAMS, Program
from desk.formats.writing import Encoding
from desk.model.ids import HEAD_OFFICE
from desk.operations.books.journal_export import TITLES, account_titles, set_account_titles, write_journal
from desk.operations.books.month_end import MonthEnd, lock_month, month_end, reported_months, stored_month_end
from desk.operations.books.reports import month_document, month_sections, month_status, write_month_workbook
from desk.operations.books.sections import Row, Section, as_text
from desk.operations.core.desk import Desk
from desk.operations.core.locks import locked_through
from desk.operations.core.offices import offices
from desk.operations.core.operation import require_manager
from desk.operations.core.progress import Progress
from desk.operations.core.work import Work
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Page, Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.shell.saving_files import Writing, documents_folder, file_to_write, writing_form
from desk.ui.widgets.bars import BarChart
from desk.ui.widgets.basics import button, column, label, literal, panel, row
from desk.ui.widgets.entry import NEXT_COLUMN
from desk.ui.widgets.fields import Choice, Confirmation, path_field, text_field
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.remarks import Remarks


def _section_view(section: Section) -> QWidget:
    grid: Grid[Row] = Grid(
        section.title,
        section.headings,
        as_text,
        numeric=section.numeric,
        stretch=0,
        tone=lambda cells: "accent" if cells is section.total else "",
    )
    grid.setObjectName(section.key)
    grid.show_values([*section.rows, section.total] if section.total else section.rows)
    both = row(column(grid, label(f"{tr('Amounts are in yen.')} {section.note}", "muted", wrap=True)))
    both.setContentsMargins(0, 6, 0, 0)
    if section.chart:
        chart = BarChart(section.chart.title)
        chart.show_values(section.chart.values)
        both.addLayout(column(label(section.chart.title, "heading"), chart), 4)
        both.setStretch(0, len(section.headings) + 1)
    return panel(both)


def export_workbook(shell: Shell, month: str, office: int) -> None:
    initial, confirmed = documents_folder() / f"月次報告-{month}.xlsx", Confirmation()
    path = path_field("path", tr("File to write"), "save", "Excel (*.xlsx)", initial)

    def prepare(work: Work) -> Writing[Path]:
        file = file_to_write(path, (".xlsx",), confirmed)
        require_manager(work)

        def write(desk: Desk, progress: Progress) -> Path:
            desk.read(write_month_workbook, month, file, office, progress)
            return file

        return write

    note = tr("Each report is a sheet. A last sheet lists the accounts that make up the balances.")
    writing_form(shell, tr("Save as Excel"), [path, confirmed], prepare, lambda file: _tell(shell, file), note)


def export_journal(shell: Shell, month: str) -> None:
    initial, confirmed = documents_folder() / f"仕訳-{month}.csv", Confirmation()
    path = path_field("path", tr("File to write"), "save", "CSV (*.csv);;Excel (*.xlsx)", initial)
    encodings: list[tuple[Encoding, str]] = [("utf-8", "UTF-8"), ("cp932", "Shift_JIS")]
    encoding = Choice("encoding", tr("Character set of a CSV file"), encodings).rare()
    programs: list[tuple[Program | None, str]] = [(None, tr("A plain table")), *PROGRAMS.items()]
    program = Choice("program", tr("Accounting program"), programs).aside()
    program.on_change(lambda: encoding.widget.setEnabled(program.value is None))

    def prepare(work: Work) -> Writing[Path]:
        codec, layout = encoding.value, program.value
        file = file_to_write(path, (".csv",) if layout else (".csv", ".xlsx"), confirmed)
        require_manager(work)

        def write(desk: Desk, progress: Progress) -> Path:
            desk.read(write_journal, month, file, codec, progress, program=layout)
            return file

        return write

    note = tr("{month}: one entry for each day, office and kind, with no customer's name.", month=month_name(month))
    if month > shell.desk.read(locked_through):
        note += "\n" + tr("Not locked: these figures can still change.")
    parts = [program, path, encoding, confirmed]
    writing_form(shell, tr("Export the journal"), parts, prepare, lambda file: _tell(shell, file), note)


def _tell(shell: Shell, file: Path) -> None:
    shell.notify(tr("Saved: {what}", what=file))


def edit_titles(shell: Shell) -> None:
    standing = shell.desk.read(account_titles)
    captions = TITLES | {"interest_tax": tr("Tax class of late interest")}
    fields = [text_field(account, captions[account], standing[account], usual) for account, usual in TITLES.items()]
    half = (len(fields) + 1) // 2
    Form(
        shell,
        tr("Account titles of the journal"),
        [*fields[:half], NEXT_COLUMN, *fields[half:]],
        lambda work: set_account_titles(work, {field.key: field.value for field in fields}),
        note=tr("Give each the name that your accounting program uses."),
        width=860,
    )


class MonthTab(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.end: MonthEnd | None = None
        self._offered: object = None
        self._drawn: object = None
        self.month: Choice[str] = Choice("month", tr("Month to report"), [])
        self.month.box.setMinimumContentsLength(17)
        self.office: Choice[int] = Choice("office", tr("Office in charge"), [])
        for choice in (self.month, self.office):
            choice.on_change(self.refresh)
        self.remarks, self.reports = Remarks(), QTabWidget()
        self.reports.tabBar().setAccessibleName(tr("Month end"))
        self.work_out = button(tr("Work out the figures"), self.compute, main=True, name="work_out")
        self.pdf = button(tr("Print or save as PDF"), self.report, name="month_pdf")
        self.lock = button(tr("Lock the month"), self.confirm_lock, name="lock_month")
        outputs = row(
            self.work_out,
            self.pdf,
            button(
                tr("Save as Excel"), lambda: export_workbook(shell, self.month.value, self.office.value), name="excel"
            ),
            button(tr("Export the journal"), lambda: export_journal(shell, self.month.value), name="journal"),
            None,
            self.lock,
        )
        choices = row(self.month.box, self.office.box, None)
        self.setLayout(column(choices, self.remarks, self.reports, outputs))
        self.first_focus = self.month.box

    def refresh(self) -> None:
        self.shell.desk.read(self._show)

    def _offer(self, work: Work, through: str) -> None:
        months, named = reported_months(work), [(site, office.name) for site, office in offices(work).items()]
        if (months, named, through) == self._offered:
            return
        self._offered = months, named, through
        month = self.month.value if self.month.values else shift_month(month_of(work.today), -1)
        for choice in (self.month, self.office):
            choice.box.blockSignals(True)
        self.month.offer(
            (one, tr("{month} (locked)", month=month_name(one)) if one <= through else month_name(one))
            for one in months
        )
        self.month.set(month)
        self.office.offer([(0, tr("Whole company")), *named])
        self.office.box.setVisible(bool(named))
        for choice in (self.month, self.office):
            choice.box.blockSignals(False)

    def _show(self, work: Work) -> None:
        through = locked_through(work)
        self._offer(work, through)
        month, office = self.month.value, self.office.value
        if not (self.end and (self.end.figures.month, self.end.locked_through) == (month, through)):
            self.end = stored_month_end(work, month)
        end = self.end
        self.work_out.setEnabled(not (end and end.locked))
        self.pdf.setEnabled(end is not None)
        self.lock.setVisible(work.site.site == HEAD_OFFICE)
        self.lock.setEnabled(end is not None and through < month < month_of(work.today))
        self.remarks.show_remarks(self._remarks(work, end))
        if (end and end.figures, office) != self._drawn:
            self._drawn = end and end.figures, office
            self._draw(month_sections(work, end.figures, office) if end else [])

    @staticmethod
    def _remarks(work: Work, end: MonthEnd | None) -> list[Remark]:
        if end is None:
            return [(tr("Choose a month, then work out its figures."), "info")]
        role = "danger" if not end.figures.ties else "good" if end.locked else "info"
        remarks = [(month_status(work, end), role), *((str(doubt), "caution") for doubt in end.doubts)]
        if not end.is_current(work):
            remarks.append((tr("The figures have changed meanwhile. Work them out again."), "caution"))
        return remarks

    def _draw(self, sections: list[Section]) -> None:
        front = self.reports.tabText(self.reports.currentIndex())
        while old := self.reports.widget(0):
            self.reports.removeTab(0)
            old.deleteLater()
        for section in sections:
            at = self.reports.addTab(_section_view(section), literal(section.title))
            if literal(section.title) == front:
                self.reports.setCurrentIndex(at)

    def compute(self) -> None:
        month = self.month.value

        def show(end: MonthEnd) -> None:
            self.end = end
            self.refresh()

        Job(self.shell, tr("Work out the figures"), lambda desk, progress: desk.read(month_end, month, progress), show)

    def report(self) -> None:
        if self.end:
            show_papers(self.shell, 0, [self.shell.desk.read(month_document, self.end, self.office.value)])

    def confirm_lock(self) -> None:
        end, confirmed = self.end, Confirmation()
        assert end
        Form(
            self.shell,
            tr("Lock {month}", month=month_name(end.figures.month)),
            [confirmed],
            lambda work: lock_month(work, end, confirmed=confirmed.value),
            effect=lambda work, _: tr(
                "Closing balance {balance}, deposits held {deposits}.",
                balance=yen(end.figures.closing),
                deposits=yen(end.figures.closing_deposits),
            ),
            note=tr(
                "This fixes the figures of this month and all before it, and cannot be undone. "
                "A later correction counts in the month in which it is made."
            ),
            verb=tr("Lock the month"),
            width=700,
        )
