"""The month's fuel prices, and correcting the bills of a month whose price was wrong."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from desk.base.display import month_name, yen
from desk.base.language import tr
from desk.base.months import month_of, shift_month
from desk.base.refusal import Refusal, require_reason
from desk.model.company import DistrictPrices, MonthPrices
from desk.operations.billing.month_correction import Changed, MonthCorrection, correct_month, write_correction_notices
from desk.operations.billing.prices import (
    adjustment_in,
    districts_in_use,
    figures_of,
    missing_prices,
    note_bills_corrected,
    set_prices,
    terms_for_month,
    uncorrected,
    with_figures,
)
from desk.operations.core.work import Work
from desk.rules.fuel import is_entered, prices_in
from desk.terms.schema import Terms
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.shell.saving_files import Writing, documents_folder, writing_form
from desk.ui.widgets.basics import button, column, label, row
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.entry import Part
from desk.ui.widgets.fields import Confirmation, decimal_field, month_field, path_field, reason_field
from desk.ui.widgets.grid import Grid


class Shown(NamedTuple):
    """One district's line for a month."""

    name: str
    figures: DistrictPrices
    adjustment: str


Priced = tuple[MonthPrices, Shown]


def _number(value: Decimal | None) -> str:
    return f"{value:,}" if value else ""


def _lines(work: Work, prices: MonthPrices) -> Iterator[Priced]:
    terms = terms_for_month(work, prices.month)
    for district in districts_in_use(terms):
        figures = figures_of(prices, district)
        try:
            adjustment = yen(adjustment_in(terms, prices, district))
            figures = replace(figures, subsidy=prices_in(terms, prices, district).subsidy)
        except Refusal as refusal:
            adjustment = str(refusal) if is_entered(prices, district) else tr("Not entered yet")
        yield prices, Shown(_area_name(terms, district), figures, adjustment)


def _area_name(terms: Terms, district: str) -> str:
    """Blank for a company that has only the one."""
    return terms.district_name(district) or (tr("Main area") if terms.districts else "")


class _Figures:
    """The fields of one district. A price whose weight is zero is not asked for."""

    def __init__(self, terms: Terms, known: DistrictPrices) -> None:
        district = self.district = known.district
        fuel, key = terms.fuel_in(district), f"{district}." if district else ""
        self._lng = decimal_field(f"{key}lng", tr("LNG average (yen/t)"), known.lng)
        self._lpg = decimal_field(
            f"{key}lpg", tr("Propane average (yen/t)") if fuel.propane else tr("LPG average (yen/t)"), known.lpg
        )
        self._adjustment = decimal_field(
            f"{key}adjustment", tr("Published adjustment (yen/m³)"), known.adjustment, tr("In place of the averages")
        )
        subsidy, same = (known.subsidy, tr("As the main area")) if district else (known.subsidy or None, "")
        self._subsidy = decimal_field(f"{key}subsidy", tr("State subsidy (yen/m³)"), subsidy, same).aside()
        self._heat = decimal_field(f"{key}heat", tr("Mean heat value"), known.heat, "MJ/m³").aside()
        wanted = (
            (self._lng, fuel.coefficient and fuel.lng_weight),
            (self._lpg, fuel.coefficient and fuel.lpg_weight),
            (self._adjustment.aside() if fuel.coefficient else self._adjustment, True),
            (self._subsidy, not district or terms.districts[district].subsidy),
            (self._heat, terms.heat_in(district).refund_below),
        )
        self.parts: list[Part] = [
            *filter(None, [_area_name(terms, district)]),
            *(field for field, used in wanted if used),
        ]

    @property
    def value(self) -> DistrictPrices:
        fields = self._lng, self._lpg, self._adjustment, self._subsidy, self._heat
        return DistrictPrices(self.district, *(field.optional for field in fields))


def enter_prices(shell: Shell, prices: MonthPrices) -> None:
    """A district may be left blank until its figures come."""
    terms, entered_before = shell.desk.read(
        lambda work: (terms_for_month(work, prices.month), work.records(MonthPrices))
    )
    prices = entered_before.get(prices.month, prices)
    month, confirmed = month_field("month", tr("Periods ending in"), prices.month), Confirmation()
    areas = [_Figures(terms, figures_of(prices, district)) for district in districts_in_use(terms)]

    def run(work: Work) -> MonthPrices:
        entered = work.record(MonthPrices, month.value) or MonthPrices(month.value)
        for own in (area.value for area in areas):
            entered = with_figures(entered, own) if own != DistrictPrices(own.district) or not own.district else entered
        set_prices(work, entered, confirmed=confirmed.value)
        return entered

    def effect(work: Work, entered: MonthPrices) -> str:
        lines = [
            tr(
                "{month}: the fuel cost adjustment is {amount} a m³.",
                month=f"{month_name(entered.month)} {shown.name}".strip(),
                amount=shown.adjustment,
            )
            for _, shown in _lines(work, entered)
            if is_entered(entered, shown.figures.district)
        ]
        first, last = (month_name(shift_month(month.value, back)) for back in (-5, -3))
        computed = any(terms.fuel_in(area.district).coefficient for area in areas)
        averages = [tr("The averages are those of {first} to {last}.", first=first, last=last)] if computed else []
        return "\n".join((*lines, *averages))

    def saved(entered: MonthPrices) -> None:
        if entered.month in entered_before:  # bills may have been made at the old figures
            rebill_month(shell, entered.month, quiet=True)

    parts = [month, *(part for area in areas for part in area.parts), confirmed]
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
    folder = path_field(
        "folder", tr("Folder for the files"), "folder", initial=documents_folder() / "請求書"
    ).required()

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
                tr("District"),
                "LNG",
                "LPG",
                tr("Fuel cost adjustment"),
                tr("State subsidy"),
                tr("Mean heat value"),
                "",
            ),
            lambda priced: (
                month_name(priced[0].month),
                priced[1].name,
                *map(_number, (priced[1].figures.lng, priced[1].figures.lpg)),
                priced[1].adjustment,
                *map(_number, (priced[1].figures.subsidy, priced[1].figures.heat)),
                "",
            ),
            numeric=(2, 3, 4, 5, 6),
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
        self.setLayout(column(label(tr("Monthly prices"), "title"), self.grid, buttons))
        self.first_focus = self.grid

    def refresh(self) -> None:
        def listed(work: Work) -> list[Priced]:
            months = sorted(work.records(MonthPrices).items(), reverse=True)
            return [line for _, prices in months for line in _lines(work, prices)]

        self.grid.show_values(self.shell.desk.read(listed))
        self.grid.show_columns((1,), any(shown.name for _, shown in self.grid.values))

    def _for_month(self, act: Callable[[Shell, str], None]) -> None:
        if priced := self.grid.current:
            act(self.shell, priced[0].month)

    def add(self) -> None:
        month, entered = month_of(self.shell.desk.today), {prices.month for prices, _ in self.grid.values}
        while month in entered and not self.shell.desk.read(missing_prices, month):
            month = shift_month(month, 1)
        enter_prices(self.shell, MonthPrices(month))
