"""Time bars, writing off, and the register of write-offs."""

from desk.base.display import short_date, yen
from desk.base.language import tr
from desk.model.names import charge_name
from desk.operations.arrears.old_debts import GivenUp, TimeBar, time_bars, write_off_register
from desk.operations.arrears.refunds import past_hope, write_off
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.calendar import DAY
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button, column, label, row
from desk.ui.widgets.dialogs import show_view
from desk.ui.widgets.fields import Choice, reason_field, whole_field
from desk.ui.widgets.grid import Grid

_OLD = 180 * DAY


def give_up(shell: Shell, account: Account) -> None:
    debts = [(debt.id, f"{charge_name(debt.charge)} {yen(debt.owed)}") for debt in past_hope(account, shell.desk.today)]
    reason, which = (
        reason_field(),
        Choice("debt", tr("Item"), [(0, tr("All that is past its due date")), *debts]).aside(),
    )
    amount = whole_field("yen", tr("Amount (yen)"), hint=tr("Blank for all of it")).aside()
    Form(
        shell,
        tr("Write off the debt"),
        [reason, which, amount],
        lambda work: write_off(work, account.id, reason.value, amount.optional, which.value),
        account=account,
        note=tr("This needs a manager. Money that comes later is still taken."),
        verb=tr("Write off the debt"),
    )


def show_time_bars(shell: Shell, account: Account) -> None:
    bars, today = shell.desk.read(time_bars, account.id), shell.desk.today
    grid: Grid[TimeBar] = Grid(
        tr("Time bars"),
        (tr("Item"), tr("Due date"), tr("Unpaid"), tr("May be time-barred after")),
        lambda bar: (
            charge_name(bar.debt.charge),
            short_date(bar.debt.due),
            yen(bar.debt.owed),
            short_date(bar.last_day),
        ),
        numeric=(2,),
        stretch=0,
        tone=lambda bar: "danger" if bar.last_day < today + _OLD else "",
    )
    grid.show_values(bars)
    notes = [
        tr(
            "Five years from the due date, the last part payment or a promise. A demand in the last six months adds up "
            "to six, once. The debt stands unless the customer pleads this."
        )
    ]
    if any(bar.older_law for bar in bars):
        notes.append(tr("This contract is from before April 2020, so the period may be only two years."))
    show_view(shell.main, tr("Time bars"), label("\n".join(notes), wrap=True), grid, height=420)


def facts(work: Work, account: Account) -> list[tuple[str, str]]:
    if not account.book.overdue(work.today if account.closed_on else work.today - _OLD):
        return []
    return [(tr("May be time-barred after"), short_date(min(bar.last_day for bar in time_bars(work, account.id))))]


class WriteOffsPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.grid: Grid[GivenUp] = Grid(
            tr("Register of write-offs"),
            (
                *(tr("Date"), tr("Customer number"), tr("Name"), tr("Item")),
                *(tr("Written off"), tr("Recovered since"), tr("Reason"), tr("Approved by")),
            ),
            lambda line: (
                *(short_date(line.approval.on), line.door.number, line.door.name, line.debts),
                *(yen(line.approval.yen), yen(line.recovered), line.approval.reason, line.approval.approved_by),
            ),
            numeric=(4, 5),
            totals=(4, 5),
            stretch=6,
            empty=tr("No debt has been written off."),
            chosen=lambda line: shell.open_account(line.door.id),
        )
        self.setLayout(column(self.grid, row(button(tr("Open the account"), self.grid.choose, main=True), None)))
        self.first_focus = self.grid

    def refresh(self) -> None:
        self.grid.show_values(self.shell.desk.read(write_off_register))
