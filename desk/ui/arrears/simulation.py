"""What if nothing is paid, or this is paid on that day: a quick look at the counter, and the simulator's own screen."""

from datetime import date

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.operations.arrears.simulation import FURTHEST, Supposition, compare, simulate
from desk.operations.arrears.simulation_sheet import explanation, verdict
from desk.rules.account import Account
from desk.rules.calendar import is_closed
from desk.ui.arrears.simulator import SimulatorPage, event_grid
from desk.ui.arrears.timeline import Lane, Timeline
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Shell
from desk.ui.widgets.basics import button, label, row, show_text
from desk.ui.widgets.dialogs import Dialog
from desk.ui.widgets.entry import NEXT_COLUMN, Entry
from desk.ui.widgets.fields import date_field, whole_field


class WhatIf(Dialog):
    def __init__(self, shell: Shell, account: Account) -> None:
        title = f"{tr('Simulate')}: {account.customer.name}"
        super().__init__(shell.main, title)
        self.shell, self.account_id = shell, account.id
        self.lane = Lane("", [], shell.desk.read(simulate, account.id))
        self.amount = whole_field("yen", tr("If this is paid (yen)"), hint=tr("Blank: nothing is paid"))
        self.on = date_field("on", tr("On this day"), shell.desk.today)
        self.outcome, self.events, self.timeline = label(wrap=True), event_grid(tr("What happens")), Timeline(1)
        calendar = shell.desk.read(lambda work: work.terms.calendar)
        self.timeline.is_closed = lambda day: is_closed(day, calendar)
        self.timeline.moved.connect(lambda lane, place, day: self.on.set(min(day, self.lane.course.start + FURTHEST)))
        self.timeline.added.connect(lambda lane, day: self._pay_on(day, account.book.owed))
        self.timeline.removed.connect(lambda: self.amount.set(None))
        entry = Entry([self.amount, NEXT_COLUMN, self.on])
        entry.on_change(self._show)
        note = label(
            tr("Nothing is changed. The office is supposed to act on the first day it may."), "muted", wrap=True
        )
        choices = row(
            button(tr("Compare in the simulator"), self._compare, name="compare"),
            button(tr("Print the explanation"), self._print, name="explain"),
            None,
            button(tr("Close"), self.accept),
        )
        parts = label(title, "title"), note, entry, self.outcome, self.timeline, self.events, choices
        self.present(*parts, width=980, height=660)
        self._show()
        entry.focus_first()

    def _pay_on(self, day: date, owed: int) -> None:
        self.on.set(day)
        if not self.amount.edit.text():
            self.amount.set(owed)

    def _show(self) -> None:
        try:
            supposed = [Supposition(self.on.value, "payment", self.amount.value)] if self.amount.optional else []
            self.lane = Lane("", supposed, self.shell.desk.read(simulate, self.account_id, supposed))
        except Refusal as refusal:
            show_text(self.outcome, str(refusal), "caution")
            self.events.show_values([])
        else:
            show_text(self.outcome, *verdict(self.lane.course))
            self.events.show_values(self.lane.course.events)
            self.timeline.show_lanes([self.lane])

    def _compare(self) -> None:
        self.accept()
        page = self.shell.show_screen("simulator")
        assert isinstance(page, SimulatorPage)
        page.take(self.account_id, self.lane.suppositions)

    def _print(self) -> None:
        desk = self.shell.desk
        courses = compare(desk, self.account_id, [[], *([self.lane.suppositions] if self.lane.suppositions else [])])
        show_papers(self.shell, 0, [desk.read(explanation, self.account_id, courses)])
