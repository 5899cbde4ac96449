"""Edits the plans and price tables of an edition."""

from collections.abc import Sequence

from msgspec.structs import replace
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from desk.base.language import tr
from desk.base.parsing import narrow, parse_decimal, parse_whole
from desk.base.refusal import Refusal
from desk.model.billing import ZERO
from desk.terms.schema import Plan, PriceTable, Season
from desk.ui.widgets.basics import button, column, label, row
from desk.ui.widgets.entry import NEXT_COLUMN, Entry
from desk.ui.widgets.fields import Choice, Line, decimal_field, text_field

_ROWS = 9


def listed(text: str) -> list[str]:
    return narrow(text).replace("、", " ").replace(",", " ").split()


class TablesEditor(QTableWidget):
    """A line for each table; blank lines are ignored."""

    def __init__(self, name: str) -> None:
        super().__init__(_ROWS, 4)
        self.setAccessibleName(name)
        self.setHorizontalHeaderLabels([tr("Price table"), tr("Up to (m³)"), tr("Basic charge"), tr("Base unit price")])
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setSectionResizeMode(3, QHeaderView.ResizeMode.ResizeToContents)
        self.verticalHeader().hide()
        self.setTabKeyNavigation(False)

    def show_tables(self, tables: Sequence[PriceTable]) -> None:
        self.clearContents()
        self.setRowCount(max(_ROWS, len(tables) + 2))
        for line, table in enumerate(tables):
            for at, value in enumerate((table.name, table.up_to, table.basic, table.unit)):
                self.setItem(line, at, QTableWidgetItem("" if value is None else str(value)))

    @property
    def tables(self) -> tuple[PriceTable, ...]:
        tables = []
        for line in range(self.rowCount()):
            name, up_to, basic, unit = (item.text().strip() if (item := self.item(line, at)) else "" for at in range(4))
            try:
                if name or up_to or basic or unit:
                    bound = parse_whole(up_to) if up_to else None
                    tables.append(
                        PriceTable(parse_decimal(basic), parse_decimal(unit), name or chr(ord("A") + line), bound)
                    )
            except Refusal as refusal:
                raise Refusal(
                    "bad_terms",
                    "{table}, line {line}: {cause}",
                    table=self.accessibleName(),
                    line=line + 1,
                    cause=refusal,
                ) from None
        return tuple(tables)


class PlanEditor(QWidget):
    def __init__(self, plans: dict[str, Plan]) -> None:
        super().__init__()
        self._plans, self._shown = dict(plans), ""
        self.which: Choice[str] = Choice("plan", tr("Plan"), [])
        self.name = text_field("plan_name", tr("Plan name"))
        self.flow = decimal_field("flow", tr("Flow price (yen per m³/h)"))
        self.months = Line(
            "months", tr("Heating months"), lambda text: tuple(map(parse_whole, listed(text))), hint="11, 12, 1"
        )
        self.tables, self.season = TablesEditor(tr("Price tables")), TablesEditor(tr("Tables of the heating months"))
        self.entry = Entry([self.which, self.name, NEXT_COLUMN, self.flow, self.months])
        buttons = row(
            button(tr("Add a plan"), self.add, name="add_plan"), button(tr("Remove this plan"), self.remove), None
        )
        sides = [column(label(editor.accessibleName(), "heading"), editor) for editor in (self.tables, self.season)]
        self.setLayout(column(self.entry, self.entry.message, row(*sides), buttons))
        self.which.on_change(self._switch)
        self._list(next(iter(plans)))

    @property
    def plans(self) -> dict[str, Plan]:
        self._keep()
        return self._plans

    def _keep(self) -> None:
        if plan := self._plans.get(self._shown):
            months, tables = self.months.value, self.season.tables
            if bool(months) != bool(tables):
                raise Refusal("bad_terms", "Give both the heating months and their tables, or neither.", field="months")
            season = Season(months, tables, plan.season.by if plan.season else "period_end") if months else None
            changed = replace(
                plan, name=self.name.value, flow=self.flow.optional or ZERO, tables=self.tables.tables, season=season
            )
            self._plans[self._shown] = changed

    def _switch(self) -> None:
        if self.which.value == self._shown:
            return
        try:
            self._keep()
        except Refusal as refusal:
            self.which.set(self._shown)
            self.entry.complain(refusal)
        else:
            self._show(self.which.value)

    def _show(self, plan_id: str) -> None:
        self._shown, plan = plan_id, self._plans[plan_id]
        self.name.set(plan.name)
        self.flow.set(plan.flow or None)
        self.months.set(", ".join(map(str, plan.season.months)) if plan.season else "")
        self.tables.show_tables(plan.tables)
        self.season.show_tables(plan.season.tables if plan.season else ())

    def _list(self, plan_id: str) -> None:
        self._shown = ""
        self.which.offer((known, plan.name or known) for known, plan in self._plans.items())
        self.which.set(plan_id)

    def add(self) -> None:
        plans = self.plans
        plan_id = next(free for number in range(1, len(plans) + 2) if (free := f"plan-{number}") not in plans)
        plans[plan_id] = Plan(plans[self._shown].tables, tr("New plan"))
        self._list(plan_id)

    def remove(self) -> None:
        if len(self._plans) == 1:
            raise Refusal("bad_terms", "There must be at least one plan.")
        del self._plans[self._shown]
        self._list(next(iter(self._plans)))
