"""The checklist that leads a new company to its first bill."""

from collections.abc import Callable
from typing import NamedTuple

from desk.base.language import phrase, tr
from desk.base.months import month_of
from desk.model.company import MonthPrices
from desk.operations.office.going_live import confirm_own_terms, edition_to_confirm, finish_going_live, go_live_steps
from desk.rules.explanation import plan_facts
from desk.terms.loading import terms_from_text
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button, card, column, label, link_button, literal, row, show_text
from desk.ui.widgets.fields import Memo, text_field
from desk.ui.widgets.grid import Grid


def confirm_terms(shell: Shell) -> None:
    from desk.ui.billing.editor.edition import TermsEditor

    edition, company = shell.desk.read(lambda work: (edition_to_confirm(work), work.company))
    terms = terms_from_text(edition.toml)
    if unpriced := [terms.plan_name(key) for key, plan in terms.plans.items() if not plan.has_prices]:
        editor = TermsEditor(shell, terms, edition, lambda saved: confirm_terms(shell))
        show_text(editor.message, tr("First enter the prices of “{plan}”.", plan=unpriced[0]), "info")
        return
    name = text_field("name", tr("Name of the terms on papers"), tr("{company} gas supply terms", company=company.name))
    prices = Memo("prices", tr("Prices"), lines=12).aside()
    prices.edit.setReadOnly(True)
    prices.edit.setPlainText("\n\n".join(plan_facts(terms, plan)["charges"] for plan in terms.plans))

    def change() -> None:
        form.reject()
        shell.go("terms")

    form = Form(
        shell,
        tr("Confirm the terms and prices"),
        [name.required(), prices],
        lambda work: confirm_own_terms(work, name.value),
        note=tr("These prices came from “{name}”. Bills will go out at them once you confirm them.", name=terms.name),
        verb=tr("These are our prices"),
        buttons=[button(tr("Change the prices"), change, name="change")],
        width=820,
    )


def _enter_this_months_prices(shell: Shell) -> None:
    from desk.ui.billing.prices import enter_prices

    month = month_of(shell.desk.today)
    enter_prices(shell, shell.desk.read(lambda work: work.record(MonthPrices, month)) or MonthPrices(month))


class _Step(NamedTuple):
    title: str
    advice: str
    run: str | Callable[[Shell], object]  # or the key of a screen or command


_STEPS = {
    "company": _Step(
        phrase("Company details"), phrase("The address, phones and invoice number go on every bill."), "company"
    ),
    "terms": _Step(
        phrase("Confirm the terms and prices"), phrase("No bill goes out until a manager has done so."), confirm_terms
    ),
    "wording": _Step(phrase("Wording of the statutory items"), phrase("Contract papers need them."), "statutory_items"),
    "prices": _Step(
        phrase("Enter a month's prices"), phrase("Every month, before its first bill."), _enter_this_months_prices
    ),
    "customers": _Step(
        phrase("Bring in the customers"), phrase("From the old system's file, or one by one with Ctrl+N."), "move_in"
    ),
    "readings": _Step(phrase("Enter the first readings"), phrase("Type them in, or read a file."), "readings"),
    "first_bill": _Step(
        phrase("Make the first bills"), phrase("You see the totals before anything is saved."), "bill_run"
    ),
    "staff": _Step(phrase("Staff accounts"), phrase("So that each entry shows who made it."), "staff"),
    "backups": _Step(phrase("Choose a second place for backups"), phrase("Such as a USB disk or a NAS."), "backups"),
}


class GoLivePanel(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.done: dict[str, bool] = {}
        self.heading = label("", "heading")
        self.steps: Grid[str] = Grid(
            tr("Getting started"),
            (tr("Status"), tr("To do"), tr("Note")),
            lambda key: (
                tr("✓ Done") if self.done[key] else tr("Still to do"),
                tr(_STEPS[key].title),
                tr(_STEPS[key].advice),
            ),
            stretch=2,
            tone=lambda key: "muted" if self.done[key] else "",
            chosen=lambda key: self._take_step(),
            moved=self._name_step,
            fixed=True,
        )
        self.steps.setMinimumHeight(self.steps.verticalHeader().defaultSectionSize() * (len(_STEPS) + 1) + 8)
        self.take = button("", self._take_step, main=True, name="step")
        put_away = link_button(tr("Put this list away"), self._put_away, "put_away")
        self.setLayout(column(card(self.heading, self.steps, row(self.take, None, put_away))))
        self.first_focus = self.steps

    def refresh(self) -> None:
        before, self.done = self.done, self.shell.desk.read(go_live_steps)
        self.setHidden(not self.done)
        if self.done and self.done != before:
            counts = {"done": sum(self.done.values()), "all": len(self.done)}
            self.heading.setText(tr("Getting started: {done} of {all} done", **counts))
            self.steps.show_values(self.done)
            self.steps.selectRow(list(self.done.values()).index(False))

    def _name_step(self) -> None:
        if key := self.steps.current:
            self.take.setText(literal(tr(_STEPS[key].title)))

    def _take_step(self) -> None:
        if key := self.steps.current:
            run = _STEPS[key].run
            self.shell.go(run) if isinstance(run, str) else run(self.shell)

    def _put_away(self) -> None:
        self.shell.desk.do(finish_going_live)
        self.shell.refresh()
