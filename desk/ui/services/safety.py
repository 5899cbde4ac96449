"""Safety duties on the account page and the today list."""

from collections.abc import Callable
from datetime import date
from functools import partial
from typing import NamedTuple

from desk.base.display import short_date
from desk.base.language import tr
from desk.model.contract import LIVE
from desk.model.safety import DUTIES, FINDINGS, LeakCall
from desk.operations.contracts.safety_handover import duties_of, open_defects
from desk.operations.core.work import Work
from desk.operations.services.safety import checks_of
from desk.rules.account import Account
from desk.rules.safety import is_open
from desk.ui.services.safety_forms import (
    enter_dates,
    record_safety_visit,
    repeat_notice,
    show_ledger,
)
from desk.ui.shell.feature import AccountTab, Remark, Shell, in_status, on_account
from desk.ui.widgets.basics import button, column, row
from desk.ui.widgets.grid import Grid

served = in_status("accepted", *LIVE)


class Standing(NamedTuple):
    name: str
    last: date | None
    due: date | None
    state: str
    tone: str


def _standing(work: Work, name: str, last: date | None, due: date | None, *, near: bool) -> Standing:
    if not due:
        return Standing(name, last, due, tr("Date unknown"), "muted")
    if due < work.today:
        return Standing(name, last, due, tr("Past its date"), "danger")
    return Standing(name, last, due, tr("Due soon") if near else "", "")


def _standings(work: Work, account: Account) -> list[Standing]:
    duties = (
        _standing(work, tr(DUTIES[duty]), known.last_on, known.due, near=is_open(known, work.today))
        for duty, known in duties_of(work, account).items()
    )
    listed = {
        task.note for task in work.queries.tasks_of(account.id) if task.kind == "meter_life" and task.due <= work.today
    }
    meters = (
        _standing(work, f"{tr('Meter')} {meter.number}", None, meter.expires, near=meter.number in listed)
        for meter in account.meters
    )
    return [*duties, *meters]


def _events(work: Work, account: Account) -> list[tuple[date, str, str, str]]:
    """The latest first."""
    checks = (
        (check.on, tr(DUTIES[check.duty]), f"{tr(FINDINGS[check.finding])} {check.note}".strip(), check.by)
        for check in checks_of(work, account)
    )
    calls = (
        (call.on, tr("Leak call"), call.outcome or tr("Leak call under way"), call.crew)
        for call in work.records(LeakCall, account.id).values()
    )
    return sorted([*checks, *calls], key=lambda event: event[0])[::-1]


class SafetyTab(AccountTab):
    account: Account

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.standings: Grid[Standing] = Grid(
            tr("Safety dates"),
            (tr("Item"), tr("Last done"), tr("Due by"), tr("Status")),
            lambda one: (one.name, short_date(one.last), short_date(one.due), one.state),
            tone=lambda one: one.tone,
        )
        self.events: Grid[tuple[date, str, str, str]] = Grid(
            tr("Safety history"),
            (tr("Date"), tr("Kind"), tr("Findings"), tr("Done by")),
            lambda event: (short_date(event[0]), *event[1:]),
            stretch=2,
            empty=tr("No visit to these premises is on record."),
        )
        self.while_served = [
            button(tr("Record a safety visit"), partial(self._run, record_safety_visit), name="visit"),
            button(tr("Set safety dates and intervals"), partial(self._run, enter_dates), name="dates"),
        ]
        self.repeat = button(tr("Repeat the defect notice"), partial(self._run, repeat_notice), name="repeat")
        ledger = button(tr("Print the survey ledger"), partial(self._run, show_ledger), name="survey_ledger")
        lists = row(self.standings, self.events)
        lists.setStretch(0, 5)
        lists.setStretch(1, 6)
        self.setLayout(column(lists, row(*self.while_served, ledger, self.repeat, None)))

    def _run(self, action: Callable[[Shell, Account], None]) -> None:
        action(self.shell, self.account)

    def show_account(self, work: Work, account: Account) -> None:
        self.account = account
        self.standings.show_values(_standings(work, account))
        self.events.show_values(_events(work, account))
        own = account.home == work.site.site
        for made in self.while_served:
            made.setEnabled(own and served(account))
        self.repeat.setVisible(own and account.status in LIVE and bool(open_defects(work, account)))


def remarks(work: Work, account: Account) -> list[Remark]:
    if not served(account):
        return []
    defects = [tr("Defect: {what}", what=defect.what) for defect in open_defects(work, account).values()]
    expired = [
        tr("Meter {meter} is past its legal life. Exchange it at once.", meter=meter.number)
        for meter in account.meters
        if meter.expires and meter.expires < work.today
    ]
    return [(text, "caution") for text in (*defects, *expired)]


def has_expiry(account: Account) -> bool:
    return account.status in LIVE and any(meter.expires for meter in account.meters)


visit = on_account(record_safety_visit)
