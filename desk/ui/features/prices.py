"""The month's fuel prices, and correcting the bills of a month whose price was wrong."""

from decimal import Decimal

from desk.model.company import MonthPrices
from desk.model.display import month_name, yen
from desk.model.language import phrase, tr
from desk.model.months import month_of, shift_month
from desk.model.refusal import Refusal, require_reason
from desk.operations.corrections import MonthCorrection, correct_month
from desk.operations.prices import set_prices, terms_for_month
from desk.operations.work import Work
from desk.rules.fuel import fuel_adjustment
from desk.ui.feature import Feature, Page, Remark, Screen, Shell
from desk.ui.form import Form
from desk.ui.jobs import Job
from desk.ui.widgets.basics import button, column, label, row
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.fields import Confirmation, decimal_field, month_field, reason_field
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
    fuel = shell.desk.read(lambda work: work.terms.fuel)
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
        return f"{text}\n{tr('The averages are those of {first} to {last}.', first=first, last=last)}"

    figures = [lng, lpg, adjustment.aside()] if fuel.coefficient else [adjustment]
    Form(shell, tr("Enter a month's prices"), [month, *figures, subsidy, heat, confirmed], run, effect=effect)


def rebill_month(shell: Shell, month: str) -> None:
    title = tr("Correct the bills of {month}", month=month_name(month))

    def summary(found: MonthCorrection) -> str:
        text = tr("{count:,} bills change, by {amount} in all.", count=found.bills, amount=yen(found.yen))
        return "\n".join((text, *found.problems[:10]))

    def confirm(found: MonthCorrection) -> None:
        reason = reason_field()
        if found.bills:
            Form(
                shell,
                title,
                [reason],
                lambda work: require_reason(reason.value),
                note=summary(found),
                done=correct,
                saves=False,
                verb=tr("Correct"),
            )
        else:
            Notice(shell.main, tr("No bill changes."))

    def correct(reason: str) -> None:
        Job(
            shell,
            title,
            lambda desk, progress: correct_month(desk, month, reason, progress),
            lambda found: Notice(shell.main, summary(found)),
        )

    Job(shell, title, lambda desk, progress: correct_month(desk, month, title, progress, preview=True), confirm)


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
            button(
                tr("Correct this month's bills"),
                lambda: rebill_month(shell, self.grid.current[0].month) if self.grid.current else None,
                name="rebill",
            ),
            None,
        )
        self.setLayout(column(label(tr("Monthly prices"), "title"), buttons, self.grid))
        self.setFocusProxy(self.grid)

    def refresh(self) -> None:
        def listed(work: Work) -> list[Priced]:
            return [_priced(work, prices) for _, prices in sorted(work.records(MonthPrices).items(), reverse=True)]

        self.grid.show_values(self.shell.desk.read(listed))

    def add(self) -> None:
        month, entered = month_of(self.shell.desk.today), {prices.month for prices, _ in self.grid.values}
        while month in entered:
            month = shift_month(month, 1)
        enter_prices(self.shell, MonthPrices(month))


def banners(work: Work) -> list[Remark]:
    month = month_of(work.today)
    text = tr("The fuel prices for {month} have not been entered yet.", month=month_name(month))
    return [] if work.record(MonthPrices, month) else [(f"{text} → {tr('Monthly prices')}", "caution")]


FEATURE = Feature(screens=[Screen("prices", phrase("Monthly prices"), PricesPage, 80)], banners=banners)
