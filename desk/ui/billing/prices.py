"""The month's fuel prices, and correcting the bills of a month whose price was wrong."""

from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from functools import partial
from pathlib import Path

from desk.base.display import month_name, yen
from desk.base.language import tr
from desk.base.months import month_of, shift_month
from desk.base.refusal import Refusal, require_reason
from desk.model.company import MonthPrices
from desk.operations.billing.month_correction import Changed, MonthCorrection, correct_month, write_correction_notices
from desk.operations.billing.prices import note_bills_corrected, set_prices, terms_for_month, uncorrected
from desk.operations.core.work import Work
from desk.rules.fuel import fuel_adjustment
from desk.ui.shell.feature import Page, Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.shell.saving_files import Writing, documents_folder, writing_form
from desk.ui.widgets.basics import button, column, label, row
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.fields import Confirmation, decimal_field, month_field, path_field, reason_field
from desk.ui.widgets.grid import Grid

Priced = tuple[MonthPrices, str]


def _number(value: Decimal | None) -> str:
    return f"{value:,}" if value else ""


def _priced(work: Work, prices: MonthPrices) -> Priced:
    try:
        return prices, yen(fuel_adjustment(terms_for_month(work, prices.month), prices)[0])
    except Refusal as refusal:
        return prices, str(refusal)


def enter_prices(shell: Shell, prices: MonthPrices) -> None:
    terms, entered_before = shell.desk.read(lambda work: (work.terms, work.records(MonthPrices)))
    fuel = terms.fuel
    month = month_field("month", tr("Periods ending in"), prices.month)
    lng = decimal_field("lng", tr("LNG average (yen/t)"), prices.lng)
    lpg = decimal_field("lpg", tr("Propane average (yen/t)") if fuel.propane else tr("LPG average (yen/t)"), prices.lpg)
    adjustment = decimal_field(
        "adjustment", tr("Published adjustment (yen/m³)"), prices.adjustment, tr("In place of the averages")
    )
    subsidy = decimal_field("subsidy", tr("State subsidy (yen/m³)"), prices.subsidy or None).aside()
    heat, confirmed = decimal_field("heat", tr("Mean heat value"), prices.heat, "MJ/m³").aside(), Confirmation()

    def run(work: Work) -> Decimal:
        entered = MonthPrices(
            month.value, lng.optional, lpg.optional, adjustment.optional, subsidy.optional or Decimal(0), heat.optional
        )
        return set_prices(work, entered, confirmed=confirmed.value)

    def effect(work: Work, result: Decimal) -> str:
        text = tr(
            "{month}: the fuel cost adjustment is {amount} a m³.", month=month_name(month.value), amount=yen(result)
        )
        first, last = (month_name(shift_month(month.value, back)) for back in (-5, -3))
        averages = tr("The averages are those of {first} to {last}.", first=first, last=last)
        return f"{text}\n{averages}" if fuel.coefficient else text

    def saved(result: Decimal) -> None:
        if month.value in entered_before:  # bills may have been made at the old figures
            rebill_month(shell, month.value, quiet=True)

    figures = [lng, lpg, adjustment.aside()] if fuel.coefficient else [adjustment]
    parts = [month, *figures, subsidy, *([heat] if terms.heat.refund_below else []), confirmed]
    Form(shell, tr("Enter a month's prices"), parts, run, effect=effect, done=saved)


def rebill_month(shell: Shell, month: str, *, quiet: bool = False, edition_anew: bool = False) -> None:
    """`quiet` says nothing where no bill would change."""
    title = tr("Correct the bills of {month}", month=month_name(month))

    run = partial(correct_month, edition_anew=edition_anew)

    def summary(text: str, found: MonthCorrection) -> str:
        return "\n".join((text, *found.problems[:10]))

    def confirm(found: MonthCorrection) -> None:
        if not found.bills:
            if not found.problems and shell.desk.read(uncorrected, month):
                with suppress(Refusal):  # for someone who may only look, the task stays
                    shell.desk.do(note_bills_corrected, month)
                shell.refresh()
            if found.problems or not quiet:
                Notice(shell.main, summary(tr("No bill changes."), found))
            return
        reason = reason_field()
        text = tr("{count:,} bills change, by {amount} in all.", count=found.bills, amount=yen(found.yen))
        Form(
            shell,
            title,
            [_largest(found), reason],
            lambda work: require_reason(reason.value),
            note=summary(text, found),
            done=correct,
            saves=False,
            verb=tr("Correct"),
            width=820,
        )

    def correct(reason: str) -> None:
        Job(shell, title, lambda desk, progress: run(desk, month, reason, progress), corrected)

    def corrected(found: MonthCorrection) -> None:
        text = tr("{count:,} bills were corrected, by {amount} in all.", count=found.bills, amount=yen(found.yen))
        write_notices(shell, month, summary(text, found))

    Job(shell, title, lambda desk, progress: run(desk, month, title, progress, preview=True), confirm)


def _largest(found: MonthCorrection) -> Grid[Changed]:
    grid: Grid[Changed] = Grid(
        tr("The largest differences"),
        (tr("Customer number"), tr("Name"), "m³", tr("As billed"), tr("As corrected"), tr("Difference")),
        lambda one: (one.number, one.name, str(one.usage), yen(one.before), yen(one.before + one.yen), yen(one.yen)),
        numeric=(2, 3, 4, 5),
        stretch=1,
    )
    grid.setMinimumHeight(260)
    grid.show_values(found.largest)
    return grid


def write_notices(shell: Shell, month: str, note: str = "") -> None:
    folder = path_field("folder", tr("Folder for the files"), "folder", initial=documents_folder() / "請求書")

    def prepare(work: Work) -> Writing[list[Path]]:
        place = folder.value
        return lambda desk, progress: write_correction_notices(desk, month, place, progress)

    def written(files: list[Path]) -> None:
        saved = tr("Saved: {what}", what="\n".join(map(str, files[:10])) + ("\n…" if files[10:] else ""))
        Notice(shell.main, saved if files else tr("No bill of this month has been corrected."))

    hint = tr("The corrected bills themselves are printed with the month's other bills, on the bill run screen.")
    writing_form(shell, tr("Save the correction notices"), [folder], prepare, written, f"{note}\n{hint}".strip())


class PricesPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.grid: Grid[Priced] = Grid(
            tr("Monthly prices"),
            (
                tr("Periods ending in"),
                "LNG",
                "LPG",
                tr("Fuel cost adjustment"),
                tr("State subsidy"),
                tr("Mean heat value"),
                "",
            ),
            lambda priced: (
                month_name(priced[0].month),
                *map(_number, (priced[0].lng, priced[0].lpg)),
                priced[1],
                *map(_number, (priced[0].subsidy, priced[0].heat)),
                "",
            ),
            numeric=(1, 2, 3, 4, 5),
            empty=tr("No prices yet. A month cannot be billed until its prices are entered."),
            chosen=lambda priced: enter_prices(shell, priced[0]),
        )
        buttons = row(
            button(tr("Enter a month's prices"), self.add, main=True, name="add"),
            button(tr("Change this month"), self.grid.choose, name="change"),
            button(tr("Correct this month's bills"), lambda: self._for_month(rebill_month), name="rebill"),
            button(tr("Save the correction notices"), lambda: self._for_month(write_notices), name="notices"),
            None,
        )
        self.setLayout(column(label(tr("Monthly prices"), "title"), buttons, self.grid))
        self.first_focus = self.grid

    def refresh(self) -> None:
        def listed(work: Work) -> list[Priced]:
            return [_priced(work, prices) for _, prices in sorted(work.records(MonthPrices).items(), reverse=True)]

        self.grid.show_values(self.shell.desk.read(listed))

    def _for_month(self, act: Callable[[Shell, str], None]) -> None:
        if priced := self.grid.current:
            act(self.shell, priced[0].month)

    def add(self) -> None:
        month, entered = month_of(self.shell.desk.today), {prices.month for prices, _ in self.grid.values}
        while month in entered:
            month = shift_month(month, 1)
        enter_prices(self.shell, MonthPrices(month))


def banners(work: Work) -> list[Remark]:
    month = month_of(work.today)
    text = tr("The fuel prices for {month} have not been entered yet.", month=month_name(month))
    return [] if work.record(MonthPrices, month) else [(f"{text} → {tr('Monthly prices')}", "caution")]
