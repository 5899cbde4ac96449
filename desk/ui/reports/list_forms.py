"""The forms that shape a list: a condition, its columns, and its name."""

from collections.abc import Callable, Iterable, Mapping
from datetime import date
from typing import Any

from msgspec.structs import replace
from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.lists import Condition, ListSpec
from desk.operations.core.work import Work
from desk.operations.reports.conditions import day_of, tests_of
from desk.operations.reports.fields import FIELDS, ROW_KINDS, USUAL_COLUMNS, Choices, fields_of
from desk.operations.reports.saved_lists import save_list
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.fields import (
    Choice,
    Confirmation,
    Field,
    Flag,
    Line,
    Listener,
    date_field,
    decimal_field,
    text_field,
)
from desk.ui.widgets.showing import show_while

Shaped = Callable[[ListSpec], object]


class Ticks(Field[tuple[str, ...]]):
    """Any of several. A click or the space bar ticks one."""

    def __init__(self, key: str, title: str, lines: int) -> None:
        self.list = QListWidget()
        super().__init__(key, title, self.list)
        self._keys: list[str] = []
        self._line = QSize(0, self.list.fontMetrics().height() + 10)
        self.list.setFixedHeight(self._line.height() * lines + 4)
        self.list.itemClicked.connect(self._turn)
        QShortcut(QKeySequence("Space"), self.list, self._turn, context=Qt.ShortcutContext.WidgetShortcut)

    def _turn(self) -> None:
        if item := self.list.currentItem():
            ticked = item.checkState() == Qt.CheckState.Checked
            item.setCheckState(Qt.CheckState.Unchecked if ticked else Qt.CheckState.Checked)

    def offer(self, options: Mapping[str, str], ticked: Iterable[str] = ()) -> None:
        self.list.clear()
        self._keys, ticked = list(options), set(ticked)
        for key, text in options.items():
            item = QListWidgetItem(text)
            item.setSizeHint(self._line)
            item.setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable)  # the whole line is the box
            item.setCheckState(Qt.CheckState.Checked if key in ticked else Qt.CheckState.Unchecked)
            self.list.addItem(item)
        self.list.setCurrentRow(0)

    @property
    def value(self) -> tuple[str, ...]:
        states = (self.list.item(at).checkState() for at in range(self.list.count()))
        return tuple(key for key, state in zip(self._keys, states, strict=True) if state == Qt.CheckState.Checked)

    def on_change(self, listener: Listener) -> None:
        self.list.itemChanged.connect(lambda: listener())


def edit_condition(shell: Shell, spec: ListSpec, at: int | None, shaped: Shaped) -> None:
    """`at` is the place of the condition to change, or None to add one."""
    old, today = Condition("route") if at is None else spec.conditions[at], shell.desk.today
    was, bounds = FIELDS[old.field].kind, (old.least, old.most)
    field = Choice(
        "field", tr("Narrow by"), [(key, tr(one.title)) for key, one in fields_of(spec.rows).items()], old.field
    )
    field.box.setMaxVisibleItems(24)
    values = Ticks("values", tr("Any of"), 8)
    contains = text_field("contains", tr("Contains"), "".join(old.values) if was == "text" else "")
    least, most = decimal_field("least", tr("At least")), decimal_field("most", tr("At most"))
    since, until = date_field("since", tr("On or after")), date_field("until", tr("On or before"))
    lines: tuple[Line[Any], ...] = (since, until) if was == "day" else (least, most)
    for line, bound in zip(lines, bounds, strict=True):
        line.set(day_of(bound, today) if bound and was == "day" else bound)
    rolling = Flag(
        "rolling", tr("Move these days along with today's date"), was == "day" and "".join(bounds)[:1] in ("+", "-")
    )
    negated = Flag("negated", tr("All except these"), old.negated)

    def kind() -> str:
        return FIELDS[field.value].kind

    def offer() -> None:
        options = shell.desk.read(lambda work: Choices(work).options(field.value))
        values.offer(options, old.values if field.value == old.field else ())

    def stored(day: date | None) -> str:
        return "" if day is None else f"{(day - today).days:+}" if rolling.value else day.isoformat()

    def given() -> Condition:
        made = Condition(field.value, negated=negated.value)
        if kind() in ("choice", "flag", "text"):
            return replace(made, values=(contains.value,) if kind() == "text" else values.value)
        if kind() == "day":
            return replace(made, least=stored(since.optional), most=stored(until.optional))
        low, high = ("" if line.optional is None else f"{line.value:f}" for line in (least, most))
        return replace(made, least=low, most=high)

    def run(work: Work) -> ListSpec:
        conditions = list(spec.conditions)
        conditions[len(conditions) if at is None else at : None if at is None else at + 1] = [given()]
        new = replace(spec, conditions=tuple(conditions))
        tests_of(new, Choices(work), work.today)
        return new

    offer()
    field.on_change(offer)
    parts = [field, values, contains, least, most, since, until, rolling, negated]
    form = Form(shell, tr("A condition of the list"), parts, run, done=shaped, saves=False, verb=tr("Narrow the list"))
    show_while(form.entry, [values], lambda: kind() in ("choice", "flag"))
    show_while(form.entry, [contains], lambda: kind() == "text")
    show_while(form.entry, [least, most], lambda: kind() in ("whole", "yen", "volume"))
    show_while(form.entry, [since, until, rolling], lambda: kind() == "day")
    form.fit(form.width(), 460)


def edit_columns(shell: Shell, spec: ListSpec, shaped: Shaped) -> None:
    rows = Choice("rows", tr("Kind of row"), [(kind, tr(name)) for kind, name in ROW_KINDS.items()], spec.rows)
    columns = Ticks("columns", tr("Columns to show"), 13)

    def offer() -> None:
        shown = (rows.value == spec.rows and spec.columns) or USUAL_COLUMNS[rows.value]
        columns.offer({key: tr(FIELDS[key].title) for key in (*shown, *fields_of(rows.value))}, shown)

    def run(work: Work) -> ListSpec:
        if not columns.value:
            raise Refusal("no_columns", "Choose at least one column.", field="columns")
        order = spec.largest_first if spec.largest_first in columns.value else ""
        new = ListSpec(rows.value, spec.conditions, columns.value, order)
        tests_of(new, Choices(work), work.today)
        return new

    offer()
    rows.on_change(offer)
    Form(shell, tr("Rows and columns"), [rows, columns], run, done=shaped, saves=False, verb=tr("Show the list"))


def name_list(shell: Shell, spec: ListSpec, name: str, saved: Callable[[str], object]) -> None:
    title, confirmed = text_field("name", tr("Name of the list"), name), Confirmation()

    def run(work: Work) -> str:
        save_list(work, title.value, spec, confirmed=confirmed.value)
        return title.value

    note = tr("Its conditions and columns are kept for every clerk and office. The month is chosen each time.")
    Form(shell, tr("Save this list"), [title, confirmed], run, done=saved, note=note)
