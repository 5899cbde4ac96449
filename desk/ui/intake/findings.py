"""What checking a file found: its totals, its problems, and in a trial month the bills that differ."""

from collections.abc import Sequence

from desk.base.language import tr
from desk.formats.problems import Problem, alike, others_in
from desk.formats.writing import Sheet, write_table
from desk.model.volumes import Volume
from desk.operations.intake.importer import Outcome
from desk.operations.intake.trial import HEADINGS, Mismatch, save_mismatches
from desk.ui.intake.file_preview import as_shown
from desk.ui.shell.feature import Shell
from desk.ui.shell.table_files import save_table
from desk.ui.widgets.basics import column, label, link_button, panel, row, scrolling, show_text
from desk.ui.widgets.grid import Grid

_MOST_SHOWN = 500


class Findings:
    def __init__(self, shell: Shell) -> None:
        self._shell = shell
        self._listed: Sequence[Problem] = ()
        self._differing: Sequence[Mismatch] = ()
        self.figures: Grid[tuple[str, Volume]] = Grid(
            tr("Control totals"),
            (tr("Item counted"), tr("Figure")),
            lambda figure: (figure[0], f"{figure[1]:,}"),
            numeric=(1,),
            stretch=0,
            fixed=True,
            empty=tr("Choose an Excel or CSV file and check it. Checking saves nothing."),
        )
        self.problems: Grid[list[Problem]] = Grid(
            tr("Rows to look at"),
            (tr("Row"), tr("Rows alike"), tr("Column"), tr("What is the matter")),
            lambda same: (str(same[0].row or ""), f"{len(same):,}", same[0].column, str(same[0].cause)),
            numeric=(0, 1),
            empty=tr("No row has a problem."),
            moved=self._show_detail,
        )
        self.mismatches: Grid[Mismatch] = Grid(
            tr("Differences from the old system"),
            [tr(heading) for heading in HEADINGS],
            lambda one: [f"{cell:,}" if isinstance(cell, int) else as_shown(cell) for cell in one.cells],
            numeric=(3, 4, 5),
            empty=tr("No difference is listed."),
            moved=self._show_why,
        )
        self._notes, self._detail, self._why = (label("", wrap=True) for _ in range(3))
        self._notes.setContentsMargins(10, 8, 10, 8)
        self._beside = scrolling(panel(column(self._notes, None)))
        totals = row()
        totals.addWidget(self.figures, 1)
        totals.addWidget(self._beside, 1)
        self.totals = panel(totals)
        self.rows = panel(column(self.problems, self._detail))
        self.differences = panel(column(self.mismatches, self._why))
        self.listing = link_button(tr("Save the list…"), self._save_list, name="list")

    def show_outcome(self, outcome: Outcome | None, mismatches: Sequence[Mismatch] = ()) -> None:
        problems, remarks = (outcome.table.problems, outcome.remarks) if outcome else ([], [])
        self._listed = sorted(problems or remarks, key=lambda problem: (problem.file, problem.row))
        self._differing = () if problems else mismatches
        groups = alike(problems) or [[remark] for remark in self._listed]  # each remark is about its own customer
        self.figures.show_values(outcome.figures if outcome else [])
        self.problems.show_values(groups[:_MOST_SHOWN], out_of=len(groups))
        self.mismatches.show_values(mismatches[:_MOST_SHOWN], out_of=len(mismatches))
        self._notes.setText("\n\n".join(outcome.table.notes if outcome else ()))
        self._beside.setVisible(bool(self._notes.text()))
        self.listing.setVisible(bool(groups or mismatches))

    def _show_detail(self) -> None:
        same = self.problems.current
        show_text(self._detail, f"{same[0]} {others_in(same)}" if same else "")

    def _show_why(self) -> None:
        show_text(self._why, self.mismatches.current.why if self.mismatches.current else "")

    def _save_list(self) -> None:
        """Every row on a line of its own, however many are alike."""
        if mismatches := list(self._differing):
            title = tr("Differences from the old system")
            save_table(self._shell, title, lambda desk, path, *_: save_mismatches(desk, path, mismatches))
        else:
            rows = [(problem.row, problem.column, str(problem.cause), problem.file) for problem in self._listed]
            headings = tr("Row"), tr("Column"), tr("What is the matter"), tr("File to read")
            sheet = Sheet(tr("Rows to look at"), headings, rows)
            save_table(self._shell, sheet.name, lambda desk, path, *_: write_table(path, sheet))
