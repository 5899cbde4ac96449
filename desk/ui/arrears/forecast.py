"""For the manager: the letters, stops and fees of the coming days."""

from PySide6.QtWidgets import QWidget

from desk.base.display import long_date, yen
from desk.base.language import tr
from desk.operations.arrears.forecast import ForecastDay, forecast, forecast_report, forecast_total
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Shell
from desk.ui.shell.jobs import Job
from desk.ui.widgets.bars import BarChart
from desk.ui.widgets.basics import button, card, column, label, row
from desk.ui.widgets.fields import Choice
from desk.ui.widgets.grid import Grid


class ForecastView(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self.shell = shell
        self.days: list[ForecastDay] = []
        scopes = [(False, tr("If no unpaid bill is paid")), (True, tr("Only accounts already in arrears"))]
        self.scope = Choice("scope", tr("Accounts"), scopes)
        self.scope.box.setMinimumContentsLength(30)
        self.scope.on_change(self.work_out)
        self.totals = label("", "info", wrap=True)
        self.letters, self.stops = BarChart(tr("Letters each week")), BarChart(tr("Stops each week"))
        self.grid: Grid[ForecastDay] = Grid(
            tr("The next 60 days"),
            (
                *(tr("Date"), tr("Gentle reminder"), tr("First warning"), tr("Final warning"), tr("Stops")),
                *(tr("Unpaid"), tr("Reconnection fee")),
            ),
            lambda line: (
                long_date(line.day),
                *(f"{count:,}" if count else "" for count in line.counts),
                *(yen(amount) if amount else "" for amount in (line.unpaid, line.fees)),
            ),
            numeric=(1, 2, 3, 4, 5, 6),
            stretch=0,
            tone=lambda line: "muted" if line.closed else "danger" if line.stops else "",
        )
        printing = button(tr("Print"), self._print, name="print_forecast")
        charts = row(*(card(label(chart.accessibleName(), "muted"), chart) for chart in (self.letters, self.stops)))
        heading = row(self.scope.widget, button(tr("Work it out again"), self.work_out, name="again"), None, printing)
        layout = column(heading, self.totals, charts, self.grid)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.setStretch(2, 2)
        layout.setStretch(3, 4)
        self.setLayout(layout)

    def _print(self) -> None:
        if self.days:
            show_papers(self.shell, 0, [forecast_report(self.days)])

    def show_first_time(self) -> None:
        if not self.days or self.days[0].day != self.shell.desk.today:
            self.work_out()

    def work_out(self) -> None:
        overdue_only = self.scope.value
        Job(
            self.shell,
            tr("The next 60 days"),
            lambda desk, progress: desk.read(forecast, progress, overdue_only=overdue_only),
            self._show,
        )

    def _show(self, days: list[ForecastDay]) -> None:
        self.days, total = days, forecast_total(days)
        self.totals.setText(
            tr(
                "Letters: {letters:,}. Stops: {stops:,}, for {unpaid} unpaid. Reconnection fees: {fees}.",
                letters=sum(total.counts[:3]),
                stops=total.stops,
                unpaid=yen(total.unpaid),
                fees=yen(total.fees),
            )
        )
        weeks = [forecast_total(days[at : at + 7]) for at in range(0, len(days), 7)]
        self.letters.show_values([(f"{week.day.month}/{week.day.day}～", sum(week.counts[:3])) for week in weeks])
        self.stops.show_values([(f"{week.day.month}/{week.day.day}～", week.stops) for week in weeks])
        self.grid.show_values(days)
