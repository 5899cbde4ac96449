"""An estimate for any usage, the price notice, and a comparison of plans."""

from desk.base.display import yen
from desk.base.language import tr
from desk.base.months import month_of
from desk.base.refusal import Refusal
from desk.model.billing import Conditions
from desk.operations.billing.estimates import estimate, notice_with_reckoner
from desk.operations.contracts.plan_comparison import PlanCost, compare_plans
from desk.rules.account import Account
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Page, Shell
from desk.ui.widgets.basics import button, column, label, row, show_text
from desk.ui.widgets.dialogs import show_view
from desk.ui.widgets.entry import NEXT_COLUMN, Entry
from desk.ui.widgets.fields import Choice, Flag, month_field, volume_field, whole_field
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.working import working_grid


class EstimatePage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.usage = volume_field("usage", tr("Usage (m³)"), 30)
        self.plan: Choice[str] = Choice("plan", tr("Plan"), [])
        self.month = month_field("month", tr("Periods ending in"), month_of(shell.desk.today))
        self.contract_max = whole_field("contract_max", tr("Contract maximum (m³/h)")).aside()
        self.bundle, self.long_use = (
            Flag("bundle", tr("Electricity bundle discount")),
            Flag("long_use", tr("Long-use discount")),
        )
        entry = Entry([self.usage, self.plan, self.month, NEXT_COLUMN, self.contract_max, self.bundle, self.long_use])
        entry.on_change(self.show_estimate)
        self.total, self.working = label(wrap=True), working_grid()
        notice = button(tr("Print the price notice and ready reckoner"), self.print_notice, name="notice")
        self.setLayout(column(label(tr("Estimate"), "title"), entry, self.total, self.working, row(notice, None)))
        self.first_focus = self.usage.widget

    def refresh(self) -> None:
        terms = self.shell.desk.read(lambda work: work.terms)
        if self.plan.values != list(terms.plans):
            self.plan.offer((plan, terms.plan_name(plan)) for plan in terms.plans)
        self.contract_max.widget.setEnabled(any(plan.flow for plan in terms.plans.values()))
        self.bundle.widget.setVisible(bool(terms.discounts.bundle))
        self.long_use.widget.setVisible(bool(terms.discounts.long_use))
        self.show_estimate()

    @property
    def conditions(self) -> Conditions:
        return Conditions(self.plan.value, self.contract_max.optional or 0, self.bundle.value, self.long_use.value)

    def show_estimate(self) -> None:
        try:
            charge, lines = self.shell.desk.read(estimate, self.month.value, self.usage.value, self.conditions)
        except Refusal as refusal:
            show_text(self.total, str(refusal), "caution")
            self.working.show_values([])
        else:
            show_text(self.total, f"{tr('Gas charge')} {yen(charge)}", "figure")
            self.working.show_values(lines)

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
    has_flow = any(plans[cost.plan].flow for cost in grid.values)
    show_view(shell.main, tr("Compare plans"), note, *([entry] if has_flow else []), grid, height=420)
