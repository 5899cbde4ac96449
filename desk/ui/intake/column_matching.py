"""Lets a person say how a file is laid out, and what each of its headings means."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import permutations

from msgspec.structs import replace
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QScrollArea

from desk.base.language import tr
from desk.base.parsing import narrow
from desk.formats.cell_dates import DATE_STYLES
from desk.formats.columns import Column
from desk.formats.mappings import with_columns, with_heading
from desk.formats.tables import Problem, Table
from desk.model.moving_in import FileMapping
from desk.model.parties import masked_number
from desk.ui.intake.answers import Answers, Question
from desk.ui.widgets.basics import column, label, panel
from desk.ui.widgets.entry import NEXT_COLUMN, Entry
from desk.ui.widgets.fields import Choice, Flag, named, text_field

Sheets = tuple[tuple[str, ...], bool]  # the one chosen, or whether all
_MOST_REORDERED = 4
_MENDED_HERE = ("missing_column", "ambiguous_heading", "unread_column", "unread_row", "several_sheets")


def to_be_matched(table: Table) -> Problem | None:
    """The first problem that is settled by saying how the file is laid out."""
    return next((problem for problem in table.problems if problem.cause.code in _MENDED_HERE), None)


class ColumnMatching(QScrollArea):
    def __init__(self, change: Callable[[Callable[[FileMapping], FileMapping]], object]) -> None:
        super().__init__()
        self.setWidgetResizable(True)
        self.setAccessibleName(tr("Column matching"))
        self._change, self._showing = change, False
        self._columns: Sequence[Column] = ()
        self._shown: dict[str, str] = {}
        self._doubts: dict[str, str] = {}  # kept, since the preview sees only the first rows
        self.sheet: Choice[Sheets] = Choice("sheets", tr("Sheet"), [])
        self.dates = Choice(
            "dates",
            tr("How dates are written"),
            [("", tr("As usual: 2026/5/11, R8.5.11")), *named(DATE_STYLES, DATE_STYLES)],
        )
        self.no_headings = Flag("no_headings", tr("The file has no row of headings"))
        self.skipped = text_field("skipped", tr("Rows to pass over"), hint="3, 120")
        self._layout = Entry([self.sheet, self.dates, NEXT_COLUMN, self.skipped, self.no_headings])
        self._layout.on_change(self._lay_out)
        self._orders: Answers[tuple[str, ...]] = Answers()
        self._headings: Answers[str | None] = Answers()
        hint = label(tr("Columns given the same meaning are joined: a name in two, an address in three."), "muted")
        body = panel(column(self._layout, hint, self._headings, self._orders, None))
        body.setContentsMargins(10, 8, 10, 8)
        self.setWidget(body)

    @property
    def passed_over(self) -> list[str]:
        return [row.strip() for row in narrow(self.skipped.value).replace("、", ",").split(",")]

    def forget(self) -> None:
        self._doubts = {}
        self._showing = True
        self.skipped.set("")
        self.show_table(None, (), FileMapping())

    def show_table(self, table: Table | None, columns: Sequence[Column], mapping: FileMapping) -> None:
        self._columns, self._showing = columns, True
        sheets = table.sheets if table else []
        options: list[tuple[Sheets, str]] = [(((), False), tr("Whichever fits"))]
        if len(sheets) > 1:
            options += [(((), True), tr("All the sheets that fit")), *((((name,), False), name) for name in sheets)]
        if self.sheet.values != [value for value, _ in options]:
            self.sheet.offer(options)
        self.sheet.set((mapping.sheets, mapping.all_sheets))
        self.dates.set(mapping.dates)
        self.no_headings.box.setChecked(mapping.no_headings)
        self._layout.setEnabled(bool(table))
        self._showing = False
        self._shown = {heading: table.matching.get(heading, "") for heading in table.headings} if table else {}
        self._show_headings(table, dict(mapping.columns))
        self._show_orders(table)

    def show_first_doubt(self) -> None:
        """Once the choices have been laid out."""
        if doubt := self._headings.first_complaint:
            QTimer.singleShot(50, doubt, partial(self.ensureWidgetVisible, doubt))

    def _show_headings(self, table: Table | None, said: dict[str, str]) -> None:
        required = tr(" (required)")
        options = [
            ("", tr("Leave this column out")),
            *((c.key, c.heading + required * c.required) for c in self._columns),
        ]
        for problem in table.problems if table else ():
            if problem.cause.code == "unread_column":
                self._doubts[problem.column] = str(problem.cause)
        questions: list[Question[str | None]] = []
        for at, (heading, key) in enumerate(self._shown.items()):
            example = table.examples[heading] if table else ""
            example = masked_number(example) if key == "bank_number" else " ".join(example.split())[:12]
            doubt = "" if key or heading in said else self._doubts.get(heading, "")
            questions.append(
                Question(
                    f"column{at}",
                    heading[:20] + (tr(" ({detail})", detail=example) if example else ""),
                    [*[(None, tr("Choose…"))] * (heading in self._doubts), *options],
                    None if doubt else key,
                    partial(self._match, heading),
                    doubt,
                )
            )
        self._headings.ask(questions)

    def _show_orders(self, table: Table | None) -> None:
        questions = []
        for spec in self._columns:
            if table and (pieces := table.joins.get(spec.key)) and len(pieces) <= _MOST_REORDERED:
                in_file = [heading for heading in table.headings if heading in pieces]
                questions.append(
                    Question(
                        f"order_{spec.key}",
                        tr("Order of the pieces of {heading}", heading=spec.heading),
                        [(order, " + ".join(order)) for order in permutations(in_file)],
                        tuple(pieces),
                        partial(self._reorder, spec.key),
                    )
                )
        self._orders.ask(questions)

    def _lay_out(self) -> None:
        if not self._showing:
            sheets, every = self.sheet.value
            dates, bare = self.dates.value, self.no_headings.value
            self._change(lambda said: replace(said, sheets=sheets, all_sheets=every, dates=dates, no_headings=bare))

    def _match(self, heading: str, key: str | None) -> None:
        def matched(mapping: FileMapping) -> FileMapping:
            mapping = with_heading(mapping, self._shown, self._columns, heading, key or "")
            self._shown |= {name: meaning for name, meaning in mapping.columns if name in self._shown}
            return mapping

        if key is not None:
            self._change(matched)

    def _reorder(self, key: str, order: tuple[str, ...]) -> None:
        self._change(lambda mapping: with_columns(mapping, dict.fromkeys(order, key)))
