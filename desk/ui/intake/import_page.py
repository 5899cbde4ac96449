"""Brings a table in: choose the file, say how it is read, see what it would do, then save exactly that."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtWidgets import QSizePolicy, QTabWidget, QWidget

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.formats.problems import alike
from desk.formats.tables import Table, TableFile
from desk.formats.writing import write_template
from desk.operations.core.desk import Desk
from desk.operations.core.progress import Progress
from desk.operations.intake.importer import Importer, Outcome
from desk.operations.intake.running import check_table, import_table, require_control_totals
from desk.operations.intake.trial import Mismatch, Trial, run_trial
from desk.ui.intake.column_matching import to_be_matched
from desk.ui.intake.file_reading import UNEXPLAINED, FileReading
from desk.ui.intake.findings import Findings
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.jobs import Job
from desk.ui.shell.table_files import TABLE_FILES, save_table
from desk.ui.widgets.basics import button, column, label, link_button, row, show_text
from desk.ui.widgets.entry import NEXT_COLUMN, Entry
from desk.ui.widgets.fields import Choice, path_field, volume_field, whole_field

Checked = tuple[TableFile, Outcome, list[Mismatch]]


class ImportPage(Page):
    def __init__(self, shell: Shell, title: str, kinds: Sequence[type[Importer]], more: Sequence[QWidget] = ()) -> None:
        super().__init__(shell)
        numbered = [(kind, f"{at}. {tr(kind.title)}") for at, kind in enumerate(kinds, 1)]
        self.kind = Choice("kind", tr("What to bring in"), numbered)
        self.path = path_field("path", tr("File to read"), "open", TABLE_FILES)
        self.rows = whole_field("rows", tr("Expected rows"), hint=tr("The old system's figure, if you have it")).aside()
        self.total = volume_field("total", tr("Expected total")).aside()
        self.reading, self.findings = FileReading(shell, self._read_otherwise), Findings(shell)
        first = [self.kind] if len(kinds) > 1 else []
        self.entry = Entry(
            [*first, self.path, NEXT_COLUMN, self.reading.saved, NEXT_COLUMN, self.rows, self.total], self.check
        )
        self.about, self.status = label("", "muted", wrap=True), label("", "info", wrap=True)
        self._sound: Table | None = None  # what was checked, and what saving will use
        self.matching, self.codes = self.reading.matching, self.reading.codes
        self.figures, self.problems = self.findings.figures, self.findings.problems
        self.mismatches = self.findings.mismatches

        self.tabs = self._make_tabs()
        self.saving = button(tr("Bring it in"), self.save, main=True, name="import")
        buttons = row(
            button(tr("Check the file"), self.check, name="check"),
            self.saving,
            None,
            *more,
            self.reading.keeping,
            self.findings.listing,
            link_button(tr("Save a template…"), self.save_template, name="template"),
        )
        heading = [label(title, "title")] if title else []
        layout = column(*heading, self.about, self.entry, buttons, self.entry.message, self.status)
        layout.addWidget(self.tabs, 1)
        layout.addWidget(self.reading.preview)
        self.setLayout(layout)
        self.first_focus = self.entry.fields[0].widget
        self.kind.on_change(lambda: self.path.set(""))
        for field in (self.kind, self.path):
            field.on_change(self._start_over)
        self._start_over()

    @property
    def sample(self) -> QWidget:
        return self.reading.sample

    def _make_tabs(self) -> QTabWidget:
        tabs = QTabWidget()
        tabs.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)  # or the page would scroll
        tabs.setMinimumHeight(180)
        tabs.tabBar().setAccessibleName(tr("What the file holds"))
        tabs.addTab(self.findings.totals, tr("Control totals"))
        tabs.addTab(self.findings.rows, tr("Rows to look at"))
        tabs.addTab(self.matching, tr("Column matching"))
        tabs.addTab(self.codes, tr("Codes"))
        tabs.addTab(self.findings.differences, tr("Differences from the old system"))
        return tabs

    def refresh(self) -> None:
        self.reading.refresh()

    def _start_over(self) -> None:
        kind = self.kind.value
        self.about.setText(tr(kind.about))
        self.total.edit.setPlaceholderText(tr(kind.total_name))
        self.saving.setVisible(kind is not Trial)
        self.tabs.setTabVisible(self.tabs.indexOf(self.findings.differences), kind is Trial)
        self.tabs.setCurrentIndex(0)
        for field in (self.rows, self.total):
            field.set(None)
        self.reading.start_over(kind)
        self._withdraw()

    def _withdraw(self) -> None:
        """Whatever was checked no longer matches what the screen says."""
        self._sound = None
        self.saving.setEnabled(False)
        show_text(self.status, "")
        self.findings.show_outcome(None)

    def _read_otherwise(self, text: str, role: str) -> None:
        self._withdraw()
        show_text(self.status, text, role)

    def check(self) -> None:
        def start(kind: type[Importer], path: Path, read: Callable[[TableFile], Table]) -> None:
            def job(desk: Desk, progress: Progress) -> Checked:
                table = read(file := TableFile(path))
                if kind is Trial:
                    return file, *run_trial(desk, table, progress)
                return file, check_table(desk, kind, table, progress), []

            self._withdraw()
            Job(self.shell, tr("Check the file"), job, self._show_checked)

        self._attempt(lambda: start(self.kind.value, self.path.value, self.reading.reader()))

    def _attempt(self, step: Callable[[], object]) -> None:
        self.entry.clear_complaints()
        try:
            step()
        except Refusal as refusal:
            self.entry.complain(refusal)

    def _show_checked(self, checked: Checked) -> None:
        (file, outcome, mismatches), kind = checked, self.kind.value
        table = outcome.table
        self.reading.show_checked(file, table)
        self.findings.show_outcome(outcome, mismatches)
        front: QWidget = self.findings.totals
        if table.problems:
            text = tr(
                "Problems found: {count:,}. Correct the file or the column matching, then check again.",
                count=len(alike(table.problems)),
            )
            if first := to_be_matched(table):
                text, front = f"{text}\n{first}", self.matching
            elif self.codes.open:
                text, front = tr(UNEXPLAINED), self.codes
            else:
                front = self.findings.rows
            role = "danger"
        elif kind is not Trial:
            text, role, self._sound = tr("The file is sound. Compare the totals, then bring it in."), "info", table
        elif mismatches:
            text, role = tr("Bills that do not agree: {count:,}.", count=len(mismatches)), "caution"
            front = self.findings.differences
        else:
            text, role = tr("Every bill agrees to the yen."), "good"
        show_text(self.status, text, role)
        self.tabs.setCurrentWidget(front)
        self.matching.show_first_doubt()
        if self._sound:
            self.saving.setEnabled(True)
            self.saving.setFocus()
        if not table.problems:
            self._attempt(lambda: self._require_totals(table))

    def _require_totals(self, table: Table) -> None:
        total = self.total.optional
        require_control_totals(self.kind.value, table, self.rows.optional, None if total is None else int(total))

    def save(self) -> None:
        kind, table = self.kind.value, self._sound

        def done(outcome: Outcome) -> None:
            self._withdraw()
            self.findings.show_outcome(outcome)
            show_text(self.status, tr("Read in {file}.", file=outcome.table.file), "good")
            self.tabs.setCurrentWidget(self.findings.totals)

        def start(table: Table) -> None:
            self._require_totals(table)
            Job(self.shell, tr("Bring it in"), lambda desk, progress: import_table(desk, kind, table, progress), done)

        if table:
            self._attempt(lambda: start(table))

    def save_template(self) -> None:
        kind = self.kind.value
        save_table(self.shell, tr(kind.title), lambda desk, path, *_: write_template(path, desk.read(kind.columns_in)))
