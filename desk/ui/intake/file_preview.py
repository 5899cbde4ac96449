"""The first rows of a file, as they would be read."""

from collections.abc import Sequence
from datetime import date

from desk.base.display import short_date
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.formats.columns import Column
from desk.formats.tables import Row, Table
from desk.model.parties import masked_number
from desk.ui.widgets.grid import Grid

_LINES = 5  # with the headings and the scroll bar


def preview_grid(table: Table, columns: Sequence[Column]) -> Grid[Row]:
    keys = {key for _, key in table.sources}
    read = [spec for spec in columns if spec.key in keys]
    grid: Grid[Row] = Grid(
        tr("First rows as read"),
        (tr("Row"), *(spec.heading for spec in read), ""),
        lambda line: (str(line.number), *(_shown(line.values[spec.key], spec) for spec in read), ""),
        numeric=(0,),
        empty=tr("No row could be read."),
        tone=lambda line: "danger" * any(isinstance(value, Refusal) for value in line.values.values()),
        fixed=True,
    )
    grid.setFixedHeight(grid.verticalHeader().defaultSectionSize() * _LINES)
    grid.show_values(table.sample)
    return grid


def as_shown(value: object) -> str:
    if isinstance(value, bool):
        return "○" * value
    return "" if value is None else short_date(value) if isinstance(value, date) else " ".join(str(value).splitlines())


def _shown(value: object, spec: Column) -> str:
    if isinstance(value, Refusal):
        return f"？{value.facts.get('text', '')}"
    if spec.key == "bank_number" and value:
        return masked_number(str(value))
    if spec.choices and isinstance(value, str) and value:
        meaning = spec.meaning_of(value)
        return spec.meanings[meaning] if meaning else f"？{value}" if spec.key == "plan" else value
    return as_shown(value)
