"""Brings a table in: choose the file, see what it holds and would do, then save exactly that."""

from collections.abc import Callable, Sequence
from datetime import date
from pathlib import Path

from PySide6.QtWidgets import QTabWidget, QWidget

from desk.base.display import short_date
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.formats.columns import Column
from desk.formats.tables import Problem, Row, Table, read_table
from desk.formats.writing import Sheet, write_table, write_template
from desk.model.parties import masked_number
from desk.operations.core.desk import Desk
from desk.operations.core.progress import Progress
from desk.operations.intake.importer import Importer, Outcome
from desk.operations.intake.running import check_table, import_table, require_control_totals
from desk.operations.intake.trial import HEADINGS, Mismatch, Trial, run_trial, save_mismatches
from desk.ui.intake.column_matching import ColumnMatching
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.jobs import Job
from desk.ui.shell.table_files import TABLE_FILES, save_table
from desk.ui.widgets.basics import button, column, label, panel, row, show_text
from desk.ui.widgets.entry import NEXT_COLUMN, Entry
from desk.ui.widgets.fields import Choice, path_field, whole_field
from desk.ui.widgets.grid import Grid

_MOST_SHOWN = 500
Checked = tuple[Outcome, list[Mismatch]]


class ImportPage(Page):
    def __init__(self, shell: Shell, title: str, kinds: Sequence[type[Importer]]) -> None:
        super().__init__(shell)
        numbered = [(kind, f"{at}. {tr(kind.title)}") for at, kind in enumerate(kinds, 1)]
        self.kind = Choice("kind", tr("What to bring in"), numbered)
        self.path = path_field("path", tr("File to read"), "open", TABLE_FILES)
        self.sheet: Choice[str] = Choice("sheet", tr("Sheet"), [("", tr("Whichever fits"))]).aside()
        self.rows = whole_field("rows", tr("Expected rows"), hint=tr("The old system's figure, if you have it")).aside()
        self.total = whole_field("total", tr("Expected total")).aside()
        first = [self.kind] if len(kinds) > 1 else []
        self.entry = Entry([*first, self.path, self.sheet, NEXT_COLUMN, self.rows, self.total], self.check)
        self.about, self.status = label("", "muted", wrap=True), label("", "info", wrap=True)
        self._checked: Checked | None = None
        self._sound: Table | None = None  # what was checked, and what saving will use

        self.matching = ColumnMatching(self._withdraw)
        self.tabs = self._make_tabs()
        self.saving = button(tr("Bring it in"), self.save, main=True, name="import")
        self.listing = button(tr("Save the list…"), self.save_list, name="list")
        buttons = row(
            button(tr("Check the file"), self.check, name="check"),
            self.saving,
            None,
            self.listing,
            button(tr("Save a template…"), self.save_template, name="template"),
        )
        heading = [label(title, "title")] if title else []
        self.setLayout(column(*heading, self.about, self.entry, buttons, self.entry.message, self.status, self.tabs))
        self.first_focus = self.entry.fields[0].widget
        self.kind.on_change(lambda: self.path.set(""))
        for field in (self.kind, self.path):
            field.on_change(self._start_over)
        self.sheet.on_change(self._forget_matching)
        self._start_over()

    def _make_tabs(self) -> QTabWidget:
        self.figures: Grid[tuple[str, int]] = Grid(
            tr("Control totals"),
            (tr("Item counted"), tr("Figure"), ""),
            lambda figure: (figure[0], f"{figure[1]:,}", ""),
            numeric=(1,),
            empty=tr("Choose an Excel or CSV file and check it. Nothing is saved until you bring it in."),
        )
        self.problems: Grid[Problem] = Grid(
            tr("Rows to look at"),
            _problem_headings(),
            lambda problem: (str(problem.row or ""), problem.column, str(problem.cause)),
            numeric=(0,),
            empty=tr("No row has a problem."),
        )
        self.mismatches: Grid[Mismatch] = Grid(
            tr("Differences from the old system"),
            [tr(heading) for heading in HEADINGS],
            lambda one: [f"{cell:,}" if isinstance(cell, int) else _text(cell) for cell in one.cells],
            numeric=(3, 4, 5),
            empty=tr("No difference is listed."),
            moved=self._show_why,
        )
        self.why = label("", wrap=True)
        self._differences = panel(column(self.mismatches, self.why))
        self.sample: QWidget = QWidget()
        self._sample_holder = column(self.sample)
        tabs = QTabWidget()
        tabs.tabBar().setAccessibleName(tr("What the file holds"))
        tabs.addTab(self.figures, tr("Control totals"))
        tabs.addTab(self.problems, tr("Rows to look at"))
        tabs.addTab(panel(self._sample_holder), tr("First rows as read"))
        tabs.addTab(self.matching, tr("Column matching"))
        tabs.addTab(self._differences, tr("Differences from the old system"))
        return tabs

    def _start_over(self) -> None:
        kind = self.kind.value
        self.about.setText(tr(kind.about))
        self.total.edit.setPlaceholderText(tr(kind.total_name))
        self.saving.setVisible(kind is not Trial)
        self.tabs.setTabVisible(self.tabs.indexOf(self._differences), kind is Trial)
        self.tabs.setCurrentIndex(0)
        self.sheet.offer([("", tr("Whichever fits"))])
        for field in (self.rows, self.total):
            field.set(None)
        self._forget_matching()

    def _forget_matching(self) -> None:
        self.matching.show_table(None)
        self._withdraw()

    def _withdraw(self) -> None:
        """Whatever was checked no longer matches what the screen says."""
        self._sound = self._checked = None
        self.saving.setEnabled(False)
        self.listing.setEnabled(False)
        show_text(self.status, "")
        for grid in (self.figures, self.problems, self.mismatches):
            grid.show_values([])
        self._show_sample(QWidget())

    def check(self) -> None:
        def start(kind: type[Importer], path: Path, sheet: str, matching: dict[str, str]) -> None:
            def job(desk: Desk, progress: Progress) -> Checked:
                table = read_table(path, kind.columns, matching=matching, sheet=sheet)
                if kind is Trial:
                    return run_trial(desk, table, progress)
                return check_table(desk, kind, table, progress), []

            self._withdraw()
            Job(self.shell, tr("Check the file"), job, self._show_checked)

        self._attempt(lambda: start(self.kind.value, self.path.value, self.sheet.value, self.matching.matching))

    def _attempt(self, step: Callable[[], object]) -> None:
        self.entry.clear_complaints()
        try:
            step()
        except Refusal as refusal:
            self.entry.complain(refusal)

    def _show_checked(self, checked: Checked) -> None:
        (outcome, mismatches), kind = checked, self.kind.value
        table = outcome.table
        if len(self.sheet.values) != len(table.sheets) + 1:
            self.sheet.offer([("", tr("Whichever fits")), *((name, name) for name in table.sheets)])
        self.matching.show_table(table, kind.columns)
        self._show_sample(_sample_grid(table, kind.columns))
        front: QWidget = self.figures
        if table.problems:
            text = tr(
                "Problems found: {count:,}. Correct the file or the column matching, then check again.",
                count=len(table.problems),
            )
            of_headings = table.problems[0].row == table.heading_row
            text, role = f"{text}\n{table.problems[0]}", "danger"
            front = self.matching if of_headings else self.problems
        elif kind is not Trial:
            text, role, self._sound = tr("The file is sound. Compare the totals, then bring it in."), "info", table
        elif mismatches:
            text, role, front = (
                tr("Bills that do not agree: {count:,}.", count=len(mismatches)),
                "caution",
                self._differences,
            )
        else:
            text, role = tr("Every bill agrees to the yen."), "good"
        self._show_outcome(checked, "\n".join((text, *table.notes)), role, front)
        if self._sound:
            self.saving.setEnabled(True)
            self.saving.setFocus()
        if not table.problems:
            self._attempt(lambda: require_control_totals(kind, table, self.rows.optional, self.total.optional))

    def _show_outcome(self, checked: Checked, text: str, role: str, front: QWidget) -> None:
        outcome, mismatches = self._checked = checked
        listed = _listed(outcome)
        self.figures.show_values(outcome.figures)
        self.problems.show_values(listed[:_MOST_SHOWN])
        self.mismatches.show_values(mismatches[:_MOST_SHOWN])
        if max(len(listed), len(mismatches)) > _MOST_SHOWN:
            text += "\n" + tr("The first {count} are shown. Save the list to see them all.", count=_MOST_SHOWN)
        self.listing.setEnabled(bool(listed or mismatches))
        show_text(self.status, text, role)
        self.tabs.setCurrentWidget(front)

    def _show_sample(self, sample: QWidget) -> None:
        self._sample_holder.replaceWidget(self.sample, sample)
        self.sample.deleteLater()
        self.sample = sample

    def _show_why(self) -> None:
        show_text(self.why, self.mismatches.current.why if self.mismatches.current else "")

    def save(self) -> None:
        kind, table = self.kind.value, self._sound

        def done(outcome: Outcome) -> None:
            self._sound = None
            self.saving.setEnabled(False)
            self._show_outcome((outcome, []), tr("Read in {file}.", file=outcome.table.file), "good", self.figures)

        def start(table: Table) -> None:
            require_control_totals(kind, table, self.rows.optional, self.total.optional)
            Job(self.shell, tr("Bring it in"), lambda desk, progress: import_table(desk, kind, table, progress), done)

        if table:
            self._attempt(lambda: start(table))

    def save_template(self) -> None:
        kind = self.kind.value
        save_table(self.shell, tr(kind.title), lambda desk, path, *_: write_template(path, kind.columns))

    def save_list(self) -> None:
        if not self._checked:
            return
        outcome, mismatches = self._checked
        if mismatches and not outcome.table.problems:
            title = tr("Differences from the old system")
            save_table(self.shell, title, lambda desk, path, *_: save_mismatches(desk, path, mismatches))
        else:
            rows = ((problem.row, problem.column, str(problem.cause)) for problem in _listed(outcome))
            sheet = Sheet(tr("Rows to look at"), _problem_headings(), rows)
            save_table(self.shell, sheet.name, lambda desk, path, *_: write_table(path, sheet))


def _problem_headings() -> tuple[str, ...]:
    return tr("Row"), tr("Column"), tr("What is the matter")


def _listed(outcome: Outcome) -> list[Problem]:
    return sorted(outcome.table.problems or outcome.remarks, key=lambda problem: problem.row)


def _text(value: object, spec: Column | None = None) -> str:
    if spec and spec.key == "bank_number" and value:
        return masked_number(str(value))
    if spec and value in spec.choices:
        return spec.choices[str(value)][0]
    if isinstance(value, bool):
        return "○" * value
    return "" if value is None else short_date(value) if isinstance(value, date) else str(value)


def _sample_grid(table: Table, columns: Sequence[Column]) -> Grid[Row]:
    read = [spec for spec in columns if spec.key in table.matching.values()]
    grid: Grid[Row] = Grid(
        tr("First rows as read"),
        (tr("Row"), *(spec.heading for spec in read), ""),
        lambda line: (str(line.number), *(_text(line.values[spec.key], spec) for spec in read), ""),
        numeric=(0,),
        empty=tr("No row could be read."),
    )
    grid.show_values(table.rows[:100])
    return grid
