"""The statistics screen: sales, warnings, the tie to month end, and the figures for returns."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QWidget

from desk.base.language import in_japanese, tr
from desk.formats.disk import safe_name
from desk.model.document import Document
from desk.operations.books.sections import as_text
from desk.operations.core.desk import Desk
from desk.operations.core.progress import Progress
from desk.operations.core.work import Work
from desk.operations.reports.returns import RETURNS, return_sheet
from desk.operations.reports.sheets import Part, Sheet, sheet_document, write_sheet
from desk.operations.reports.spans import Span, cautions, fiscal_year, year_of
from desk.operations.reports.statistic_sheets import MEASURES, compare, sales_sheet, tie_sheet, warnings_sheet
from desk.operations.reports.statistics import GROUPINGS
from desk.ui.printing.preview import show_papers
from desk.ui.reports.asking import Asker, SpanChoice, put_alone
from desk.ui.reports.customers import show_list
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.jobs import Job
from desk.ui.shell.saving_files import Writing, documents_folder, file_to_write, writing_form
from desk.ui.widgets.bars import BarChart
from desk.ui.widgets.basics import button, column, label, literal, panel, row, scrolling, show_text
from desk.ui.widgets.fields import Choice, Confirmation, named, path_field
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.keys import ViewTabs

_SALES, _WARNINGS, _TIE, _RETURNS = range(4)


class FigureGrid(Grid[int]):
    """Its values are the places of a table's rows. Choosing a figure opens the list behind it."""

    def __init__(self, shell: Shell, part: Part) -> None:
        section = part.section
        rows = [*section.rows, section.total]
        super().__init__(
            section.title,
            section.headings,
            lambda at: as_text(rows[at]),
            numeric=range(1, len(section.headings)),
            stretch=0,
            tone=lambda at: "accent" if at == len(section.rows) else "",
            chosen=lambda at: show_list(shell, *part.behind(at, max(0, self.currentIndex().column()))),
            fixed=True,
        )
        self.setObjectName(section.key)
        self.show_values(range(len(rows)))


class StatisticsPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.sheet: Sheet | None = None
        self.grids: list[FigureGrid] = []
        self.asker = Asker(shell, self._show_sheet, self._show_trouble)
        self._asked: object = None
        self.tabs = ViewTabs()
        self.tabs.setAccessibleName(tr("Statistics"))
        self.tabs.setExpanding(False)
        for name in (
            tr("Sales statistics"),
            tr("How warnings ended"),
            tr("Tie to month end"),
            tr("Figures for returns"),
        ):
            self.tabs.addTab(literal(name))
        self.tabs.currentChanged.connect(lambda: self.refresh())
        self.span = SpanChoice(tr("Month or fiscal year"), whole=True)
        self.by = Choice("by", tr("Grouping"), named(GROUPINGS, GROUPINGS))
        self.measure = Choice("measure", tr("Figure to compare"), named(MEASURES, MEASURES))
        self.form = Choice(
            "return", tr("Figures for returns"), [(key, tr(title)) for key, (title, _) in RETURNS.items()]
        )
        self.by.box.setMinimumContentsLength(18)
        self.form.box.setMinimumContentsLength(30)
        choices: list[Choice[Any]] = [self.span, self.by, self.measure, self.form]
        for choice in choices:
            choice.on_change(self.refresh)
        self.state, self._body = label("", "muted", wrap=True), column()
        self._outputs = [
            button(tr("Open the list behind this figure"), self._open_figure, main=True, name="behind"),
            button(tr("Print or save as PDF"), self._print, name="print"),
            button(tr("Save as Excel"), self._save, name="excel"),
        ]
        whole = column(
            label(tr("Statistics"), "title"), self.tabs, row(*(one.box for one in choices), None), self.state
        )
        whole.addWidget(panel(self._body), 1)
        everything = button(tr("Export all data"), lambda: shell.go("export"), name="export")
        whole.addLayout(row(*self._outputs, None, everything))
        self.setLayout(whole)
        self.first_focus = self.span.box

    def _question(self) -> Callable[[Work], Sheet]:
        tab, span, by, measure, form = self._chosen

        def question(work: Work) -> Sheet:
            months = fiscal_year(year_of(span.last), work.today) if (tab, by) == (_SALES, "month") else span
            if tab == _SALES:
                sheet = sales_sheet(compare(work, months, by), measure)
            elif tab == _RETURNS:
                sheet = return_sheet(work, form, span)
            else:
                sheet = (warnings_sheet if tab == _WARNINGS else tie_sheet)(work, span)
            return sheet._replace(preface=" ".join([sheet.preface, *cautions(work, months)]).strip())

        return question

    @property
    def _chosen(self) -> tuple[int, Span, str, str, str]:
        return self.tabs.currentIndex(), self.span.value, self.by.value, self.measure.value, self.form.value

    def refresh(self) -> None:
        self.shell.desk.read(self.span.follow)
        for choice, tab in ((self.by, _SALES), (self.measure, _SALES), (self.form, _RETURNS)):
            choice.box.setVisible(self.tabs.currentIndex() == tab)
        if self.asker.ask(self._chosen, self._question()) and self._chosen != self._asked:
            self._show_trouble(tr("Working out the figures…"), "muted")
        self._asked = self._chosen

    def _show_trouble(self, text: str, role: str = "danger") -> None:
        self.sheet, self.grids = None, []
        show_text(self.state, text, role)
        put_alone(self._body, QWidget())
        for output in self._outputs:
            output.setEnabled(False)

    def _show_sheet(self, sheet: Sheet) -> None:
        show_text(self.state, sheet.preface, "caution")
        if self.sheet and [part.section for part in self.sheet.parts] == [part.section for part in sheet.parts]:
            self.sheet = sheet
            return
        self.sheet, self.grids = sheet, [FigureGrid(self.shell, part) for part in sheet.parts]
        view, before = column(), self.form.widget
        for part, grid in zip(sheet.parts, self.grids, strict=True):
            section = part.section
            if len(sheet.parts) > 1:
                view.addWidget(label(section.title, "heading"))
                grid.setFixedHeight((len(section.rows) + 2) * grid.verticalHeader().defaultSectionSize() + 10)
            view.addWidget(grid, 3)
            view.addWidget(label(section.note, "muted", wrap=True))
            if section.chart:
                chart = BarChart(section.chart.title)
                chart.show_values(section.chart.values, part.year_before)
                view.addWidget(label(tr("{figure} (pale: the year before)", figure=section.chart.title), "heading"))
                view.addWidget(chart, 2)
        view.addStretch()
        put_alone(self._body, scrolling(panel(view)))
        for grid in self.grids:
            self.setTabOrder(before, grid)
            grid.clicked.connect(lambda _, grid=grid: self.grids.sort(key=lambda other: other is not grid))
            before = grid
        for output in self._outputs:
            output.setEnabled(True)

    def _open_figure(self) -> None:
        """In the table that was last clicked."""
        self.grids[0].choose()

    def _print(self) -> None:
        question = self._question()

        @in_japanese()
        def job(desk: Desk, progress: Progress) -> Document:
            return desk.read(lambda work: sheet_document(work, question(work)))

        Job(self.shell, tr("Print or save as PDF"), job, lambda document: show_papers(self.shell, 0, [document]))

    def _save(self) -> None:
        sheet = self.sheet
        assert sheet
        initial, confirmed = documents_folder() / f"{safe_name(sheet.title)}.xlsx", Confirmation()
        file = path_field("path", tr("File to write"), "save", "Excel (*.xlsx)", initial)

        def prepare(work: Work) -> Writing[Path]:
            path = file_to_write(file, (".xlsx",), confirmed)

            def write(desk: Desk, progress: Progress) -> Path:
                desk.read(write_sheet, sheet, path)
                return path

            return write

        def written(path: Path) -> None:
            self.shell.notify(tr("Saved: {what}", what=path))

        writing_form(self.shell, tr("Save as Excel"), [file, confirmed], prepare, written)
