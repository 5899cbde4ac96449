"""Figures from the company's own ready reckoner, tried against the edition as it is being edited."""

from collections.abc import Callable
from decimal import Decimal

from msgspec.structs import replace
from PySide6.QtWidgets import QWidget

from desk.base.display import month_name, volume, yen
from desk.base.language import tr
from desk.base.months import month_of
from desk.base.refusal import Refusal
from desk.model.volumes import plain
from desk.operations.billing.checks import Tried, try_checks
from desk.operations.core.guards import require_yen
from desk.operations.core.work import Work
from desk.rules.discounts import options_text
from desk.terms.checking import require_sound
from desk.terms.schema import Check, Terms
from desk.ui.billing.holding_fields import HoldingFields, plan_choices
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Effect, Form
from desk.ui.widgets.basics import button, column, label, row, show_text
from desk.ui.widgets.entry import NEXT_COLUMN
from desk.ui.widgets.fields import Choice, decimal_field, month_field, whole_field
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.working import working_grid


class ChecksPage(QWidget):
    def __init__(self, shell: Shell, checks: tuple[Check, ...], terms: Callable[[], Terms]) -> None:
        super().__init__()
        self._shell, self.checks, self._edited = shell, checks, terms
        self._terms: Terms | None = None
        self.working, self._state = working_grid(), label(wrap=True)
        self.grid: Grid[Tried] = Grid(
            tr("Ready reckoner"),
            (
                tr("Plan"),
                tr("Periods ending in"),
                tr("Usage"),
                tr("Discounts"),
                tr("In the ready reckoner"),
                tr("Result"),
            ),
            self._cells,
            numeric=(2, 4),
            empty=tr("Add a few figures from the ready reckoner: one for each table is best."),
            tone=lambda one: "good" if one.agrees else "danger",
            chosen=lambda one: self.enter(one.check, replacing=True),
            moved=lambda: self.working.show_values(self.grid.current.working if self.grid.current else []),
            fixed=True,
        )
        buttons = row(
            button(tr("Add a figure"), self.add, name="add_check"),
            button(tr("Change"), self.grid.choose, name="change_check"),
            button(tr("Remove"), self.remove, name="remove_check"),
            None,
        )
        self.setLayout(column(self._state, self.grid, buttons, self.working))

    def _cells(self, one: Tried) -> tuple[str, ...]:
        check, terms = one.check, self._terms
        plan, options = (terms.plan_name(check.plan), options_text(terms, check.options)) if terms else ("", "")
        return plan, month_name(check.month), volume(plain(check.usage)), options, yen(check.charge), one.verdict

    def show_again(self) -> None:
        try:
            self._terms = self._edited()
        except Refusal as refusal:
            self._terms = None
            show_text(self._state, str(refusal), "danger")
        else:
            self.checks = self._terms.checks
            show_text(self._state, tr("These figures are kept, and tried again with each new edition."), "muted")
        self.grid.show_values(try_checks(self._terms) if self._terms else [])

    def add(self) -> None:
        """The next figure is most often of the same plan and month."""
        if self._terms:
            first = Check(next(iter(self._terms.plans)), month_of(self._shell.desk.today), Decimal(0), 0)
            self.enter(self.checks[-1] if self.checks else first)

    def remove(self) -> None:
        if one := self.grid.current:
            self.checks = tuple(check for check in self.checks if check != one.check)
            self.show_again()

    def enter(self, like: Check, *, replacing: bool = False) -> None:
        if not (terms := self._terms):
            return
        plan = Choice("plan", tr("Plan"), plan_choices(terms), like.plan)
        usage = decimal_field("usage", tr("Usage (m³)"), like.usage if replacing else None).required()
        charge = whole_field("charge", tr("Charge with tax (yen)"), like.charge if replacing else None).required()
        month = month_field("month", tr("Periods ending in"), like.month)
        adjustment = decimal_field(
            "adjustment", tr("Published adjustment (yen/m³)"), like.adjustment, tr("In place of the averages")
        )
        lng, lpg = (
            decimal_field("lng", tr("LNG average (yen/t)"), like.lng),
            decimal_field("lpg", tr("LPG average (yen/t)"), like.lpg),
        )
        subsidy = decimal_field("subsidy", tr("State subsidy (yen/m³)"), like.subsidy or None)
        most = whole_field("contract_max", tr("Contract maximum (m³/h)"), like.contract_max or None)
        meter = decimal_field("capacity", tr("Meter's capacity (m³/h)"), like.meter)
        held = HoldingFields(terms, plan, like.options, like.quantities)
        sizes = [
            *([most] if any(one.needs_contract_max for one in terms.plans.values()) else []),
            *([meter] if any(one.meter_sizes for one in terms.plans.values()) else []),
        ]

        def tried(work: Work) -> Tried:
            fuel = lng.optional, lpg.optional, adjustment.optional, subsidy.optional or Decimal(0)
            contract = most.optional or 0, held.options, held.quantities, meter.optional
            alone = replace(
                terms, checks=(Check(plan.value, month.value, usage.value, charge.value, *fuel, *contract),)
            )
            require_yen(charge.value)
            require_sound(alone, tr("Ready reckoner"))
            return try_checks(alone)[0]

        def keep(one: Tried) -> None:
            changed = tuple(one.check if replacing and check == like else check for check in self.checks)
            self.checks = changed if replacing else (*changed, one.check)
            self.show_again()

        Form(
            self._shell,
            tr("A figure from the ready reckoner"),
            [plan, usage, charge, *sizes, *held.parts, NEXT_COLUMN, month, lng, lpg, adjustment, subsidy],
            tried,
            effect=lambda work, one: Effect(one.verdict, one.working),
            done=keep,
            saves=False,
            working=True,
            verb=tr("Keep this figure"),
            width=900,
        )
