"""An estimate for any usage, the price notice, and a comparison of plans."""

from desk.base.display import yen
from desk.base.language import tr
from desk.base.months import month_of
from desk.base.refusal import Refusal
from desk.model.billing import BilledMeter, Conditions
from desk.operations.billing.estimates import Saving, compare_discounts, estimate, notice_with_reckoner
from desk.operations.contracts.plan_comparison import PlanCost, compare_plans
from desk.rules.account import Account
from desk.terms.schema import Terms
from desk.ui.billing.holding_fields import HoldingFields, plan_choices
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Page, Shell
from desk.ui.widgets.basics import button, column, label, row, show_text
from desk.ui.widgets.dialogs import show_view
from desk.ui.widgets.entry import NEXT_COLUMN, Entry
from desk.ui.widgets.fields import Choice, Flag, decimal_field, month_field, volume_field, whole_field
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.working import working_grid


class EstimatePage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._asked = column()
        self.total, self.working = label(wrap=True), working_grid()
        self.savings: Grid[Saving] = Grid(
            tr("Discounts compared"),
            (tr("Discount"), tr("Gas charge with it"), tr("Difference"), tr("What it gives")),
            lambda one: (one.name, yen(one.charge), yen(-one.saves), one.text),
            numeric=(1, 2),
            tone=lambda one: "good" if one.option in self.holdings.options else "",
            chosen=lambda one: self.holdings.flags[one.option].box.toggle(),
            identity=lambda one: one.option,
        )
        notice = button(tr("Print the price notice and ready reckoner"), self.print_notice, name="notice")
        layout = column(label(tr("Estimate"), "title"), self._asked, self.total, self.working, self.savings)
        layout.setStretchFactor(self.working, 3)
        layout.setStretchFactor(self.savings, 2)
        layout.addLayout(row(notice, None))
        self.setLayout(layout)
        self._ask_under(shell.desk.read(lambda work: work.terms))

    def _ask_under(self, terms: Terms) -> None:
        """The fields are those that these terms make use of."""
        self._terms = terms
        self.usage = volume_field("usage", tr("Usage (m³)"), 30)
        self.plan = Choice("plan", tr("Plan"), plan_choices(terms))
        self.month = month_field("month", tr("Periods ending in"), month_of(self.shell.desk.today))
        self.contract_max = whole_field("contract_max", tr("Contract maximum (m³/h)"))
        self.capacity = decimal_field("capacity", tr("Meter's capacity (m³/h)"))
        self.bundle = Flag("bundle", tr("Electricity bundle discount"))
        self.long_use = Flag("long_use", tr("Long-use discount"))
        self.holdings = HoldingFields(terms, self.plan)
        sizes = (self.contract_max, self.capacity, *self.holdings.amounts.values())
        flags = (self.bundle, self.long_use, *self.holdings.flags.values())
        self.entry = Entry([self.usage, self.plan, self.month, *sizes, NEXT_COLUMN, *flags])
        self.entry.show_fields([self.bundle], bool(terms.discounts.bundle))
        self.entry.show_fields([self.long_use], bool(terms.discounts.long_use))
        self.entry.on_change(self.show_estimate)
        self._asked.addWidget(self.entry)
        self.first_focus = self.usage.widget

    def refresh(self) -> None:
        if (terms := self.shell.desk.read(lambda work: work.terms)) != self._terms:
            self.entry.setParent(None)
            self._ask_under(terms)
        self.show_estimate()

    @property
    def conditions(self) -> Conditions:
        return Conditions(
            self.plan.value,
            self.contract_max.optional or 0,
            self.bundle.value,
            self.long_use.value,
            options=self.holdings.options,
            quantities=tuple(self.holdings.quantities.items()),
            meters=(BilledMeter("", self.capacity.optional),),
        )

    def show_estimate(self) -> None:
        plan = self._terms.plan(self.plan.value)
        self.entry.show_fields([self.contract_max], plan.needs_contract_max)
        self.entry.show_fields([self.capacity], bool(plan.meter_sizes))
        for field in self.holdings.parts:
            self.entry.show_fields([field], field.holder.isEnabled())
        try:
            asked = self.month.value, self.usage.value, self.conditions
            (charge, lines), savings = (
                self.shell.desk.read(estimate, *asked),
                self.shell.desk.read(compare_discounts, *asked),
            )
        except Refusal as refusal:
            show_text(self.total, str(refusal), "caution")
            lines, savings = [], []
        else:
            show_text(self.total, f"{tr('Gas charge')} {yen(charge)}", "figure")
        self.working.show_values(lines)
        self.savings.show_values(savings)
        self.savings.setVisible(bool(savings))

    def print_notice(self) -> None:
        show_papers(self.shell, 0, [self.shell.desk.read(notice_with_reckoner, self.month.value, self.conditions)])


def compare(shell: Shell, account: Account) -> None:
    most = whole_field("contract_max", tr("Contract maximum (m³/h)"), account.contract.contract_max or None)

    def cells(cost: PlanCost) -> tuple[str, ...]:
        own = next((other.yen for other in grid.values if other.current), None)
        difference = (
            tr("Present plan") if cost.current else "" if cost.yen is None or own is None else yen(cost.yen - own)
        )
        return cost.name, str(cost.bills), "" if cost.yen is None else yen(cost.yen), difference, cost.note

    def show() -> None:
        try:
            grid.show_values(shell.desk.read(compare_plans, account.id, most.optional or 0))
        except Refusal as refusal:
            entry.complain(refusal)

    grid: Grid[PlanCost] = Grid(
        tr("Compare plans"),
        (tr("Plan"), tr("Bills"), tr("Gas charge"), tr("Difference"), tr("Note")),
        cells,
        numeric=(1, 2, 3),
    )
    entry = Entry([most])
    entry.on_change(show)
    note = label(tr("The last twelve months' usage under each plan that this customer may have."), "muted", wrap=True)
    show()
    plans = shell.desk.read(lambda work: work.terms.plans)
    has_flow = any(plans[cost.plan].needs_contract_max for cost in grid.values)
    show_view(shell.main, tr("Compare plans"), note, *([entry] if has_flow else []), grid, height=420)
