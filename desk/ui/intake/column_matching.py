"""Lets a person say what each heading of a file means."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QScrollArea

from desk.base.language import tr
from desk.formats.columns import Column
from desk.formats.tables import Table
from desk.ui.widgets.entry import NEXT_COLUMN, Entry, Part
from desk.ui.widgets.fields import Choice


class ColumnMatching(QScrollArea):
    def __init__(self, changed: Callable[[], object]) -> None:
        super().__init__()
        self.setWidgetResizable(True)
        self.setAccessibleName(tr("Column matching"))
        self._changed = changed
        self._choices: dict[str, Choice[str]] = {}

    @property
    def matching(self) -> dict[str, str]:
        return {heading: choice.value for heading, choice in self._choices.items()}

    def show_table(self, table: Table | None, columns: Sequence[Column] = ()) -> None:
        required = tr(" (required)")
        options = [("", tr("Leave this column out")), *((c.key, c.heading + required * c.required) for c in columns)]
        self._choices = {
            heading: Choice(f"column{at}", heading[:24], options, table.matching.get(heading, ""))
            for at, heading in enumerate(table.headings if table else ())
            if table
        }
        parts: list[Part] = list(self._choices.values())
        parts.insert((len(parts) + 1) // 2, NEXT_COLUMN)
        entry = Entry(parts)
        entry.setContentsMargins(10, 10, 10, 10)
        entry.on_change(self._changed)
        self.setWidget(entry)
