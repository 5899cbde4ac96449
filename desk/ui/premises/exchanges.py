"""The meters that are coming to the end of their life."""

from contextlib import suppress
from datetime import date

from desk.base.display import short_date
from desk.base.language import tr
from desk.base.months import day_in, month_of
from desk.base.refusal import Refusal
from desk.base.stored_words import in_own_language
from desk.model.contract import LIVE
from desk.model.metering import METER_NOTICE
from desk.operations.core.desk import Desk
from desk.operations.core.progress import Progress
from desk.operations.metering.exchange_round import Expiring, exchange_sheet, meters_expiring, save_exchange_file
from desk.operations.printing.pdfs import pdf_of
from desk.ui.premises.meter_forms import change_meter
from desk.ui.printing.preview import Pdf, Preview
from desk.ui.services.safety_rounds_panel import write_to_all
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.jobs import Job
from desk.ui.shell.table_files import save_table
from desk.ui.widgets.basics import button, column, label, row
from desk.ui.widgets.fields import Flag, month_field
from desk.ui.widgets.flow import Flow
from desk.ui.widgets.grid import Grid

_MOST_SHOWN = 2000


class ExpiringMeters(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._today = shell.desk.today
        self._until: date = day_in(month_of(self._today + METER_NOTICE), 31)
        self.month = month_field("until", tr("Expiring by the end of"), month_of(self._until))
        self.month.edit.setMaximumWidth(140)
        self.undated = Flag("undated", tr("Those with no date on record"))
        for field in (self.month, self.undated):
            field.on_change(self.refresh)
        self.grid: Grid[Expiring] = Grid(
            tr("Meters to exchange"),
            (tr("Route"), tr("Name"), tr("Address"), tr("Meter"), tr("Valid until"), tr("Note")),
            lambda one: (
                *(one.account.premises.route, one.account.customer.name if one.account.status in LIVE else ""),
                *(one.account.premises.full_address, one.counting.meter.number),
                *(short_date(one.counting.meter.expires), in_own_language(one.notes)),
            ),
            stretch=2,
            empty=tr("There are no such meters."),
            tone=lambda one: "danger" if (one.counting.meter.expires or date.max) < self._today else "",
            chosen=lambda one: change_meter(shell, one.account),
            several=True,
        )
        self.buttons = [
            button(tr("Record the exchange"), self.grid.choose, main=True, name="record"),
            button(tr("Print the crew's list"), self._print, name="crew_list"),
            button(tr("File for the crew…"), self._save, name="file"),
            button(tr("Announce the meter exchange"), self._announce, name="letters"),
        ]
        filters = row(label(self.month.title), self.month.edit, self.undated.widget, None)
        self.setLayout(column(filters, self.grid, Flow(*self.buttons)))
        self.first_focus = self.grid

    def refresh(self) -> None:
        with suppress(Refusal):  # half typed
            self._until = day_in(self.month.value, 31)
        self._today = self.shell.desk.today
        listed, count = self.shell.desk.read(meters_expiring, self._asked(), _MOST_SHOWN)
        self.grid.show_values(listed, count if count > len(listed) else 0)
        for made in self.buttons:
            made.setEnabled(bool(listed))
        self.month.edit.setEnabled(not self.undated.value)
        self.buttons[-1].setVisible(not self.undated.value)  # the letter gives the expiry date

    def _asked(self) -> date | None:
        return None if self.undated.value else self._until

    def _chosen(self) -> list[Expiring]:
        return self.grid.selected if len(self.grid.selected) > 1 else self.grid.shown

    def _print(self) -> None:
        listed = self._chosen()

        def draw(desk: Desk, progress: Progress) -> Pdf:
            sheet = desk.read(exchange_sheet, listed)
            return Pdf(sheet.title, desk.read(pdf_of, 0, sheet), "report")

        Job(self.shell, tr("Print the crew's list"), draw, lambda pdf: Preview(self.shell, [pdf]))

    def _save(self) -> None:
        until = self._asked()
        save_table(
            self.shell,
            tr("Meters to exchange"),
            lambda desk, path, encoding, progress: save_exchange_file(desk, until, path, encoding),
            shift_jis=True,
        )

    def _announce(self) -> None:
        write_to_all(self.shell, [one.account.id for one in self._chosen() if one.account.status in LIVE], meters=True)
