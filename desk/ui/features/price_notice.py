"""Prints the month's prices for the counter and the company's site."""

from desk.model.language import phrase, tr
from desk.model.months import month_of
from desk.operations.price_notice import price_notice
from desk.operations.prices import latest_prices
from desk.ui.feature import Command, Feature, Shell
from desk.ui.form import Form
from desk.ui.preview import show_papers
from desk.ui.widgets.fields import month_field


def show_notice(shell: Shell) -> None:
    latest = shell.desk.read(latest_prices).month or month_of(shell.desk.today)
    month = month_field("month", tr("Periods ending in"), latest)
    Form(
        shell,
        tr("Notice of the month's prices"),
        [month],
        lambda work: price_notice(work, month.value),
        done=lambda notice: show_papers(shell, 0, [notice]),
        verb=tr("Show the notice"),
        saves=False,
    )


FEATURE = Feature(commands=[Command("price_notice", phrase("Notice of the month's prices"), show_notice, "office", 55)])
