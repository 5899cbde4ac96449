"""The arrears screen, the company's policy, and an account's record of letters and stops."""

from desk.base.display import short_date
from desk.base.language import tr
from desk.model.arrears import ArrearsPolicy, StopFoundWrong, Stopped
from desk.operations.arrears.evidence import evidence_pdf
from desk.operations.arrears.history import Happening, arrears_history
from desk.operations.arrears.policy import parse_yearly_day, set_arrears_policy, timetable
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.ui.arrears.board import BoardPage
from desk.ui.arrears.crew import CrewPage
from desk.ui.arrears.letters import LettersPage
from desk.ui.printing.preview import Pdf, Preview
from desk.ui.shell.feature import AccountTab, Shell
from desk.ui.shell.form import Form
from desk.ui.shell.tabbed import TabbedPage
from desk.ui.widgets.basics import button, column, row
from desk.ui.widgets.fields import Flag, Line, whole_field
from desk.ui.widgets.grid import Grid


def arrears_page(shell: Shell) -> TabbedPage:
    pages = (
        (tr("By stage"), BoardPage(shell)),
        (tr("Today's letters"), LettersPage(shell)),
        (tr("Crew orders"), CrewPage(shell)),
    )
    return TabbedPage(shell, tr("Arrears desk"), pages)


def set_policy(shell: Shell) -> None:
    now = shell.desk.read(timetable).policy
    minimum = whole_field("minimum", tr("Propose nothing below (yen)"), now.minimum)
    reminder = whole_field("reminder_days", tr("Days from a reminder to the warning (0: none)"), now.reminder_days)
    postal = whole_field("postal_days", tr("Days added for the post"), now.postal_days)
    first, last = (day.replace("-", "/") for day in now.winter or ("", ""))
    since = Line(
        "winter_from", tr("No stops from"), parse_yearly_day, first, tr("Like {day}; blank for none", day="12/1")
    )
    until = Line(
        "winter_to", tr("No stops until"), parse_yearly_day, last, tr("Like {day}; blank for none", day="3/31")
    )
    eves = Flag("spare_eves", tr("No stop on the day before a closed day"), now.spare_eves)
    enclosure = Flag("enclosure", tr("Enclose a sheet in easy Japanese, English and Portuguese"), now.enclosure)

    def run(work: Work) -> None:
        winter = (since.value, until.value) if since.optional or until.optional else None
        policy = ArrearsPolicy(minimum.value, reminder.value, postal.value, eves.value, winter, enclosure.value)
        set_arrears_policy(work, policy)

    note = tr("Each choice can only spare the customer. The terms' two warnings and their gaps always apply.")
    Form(
        shell,
        tr("Arrears policy"),
        [minimum, reminder, postal, since, until, eves, enclosure],
        run,
        note=note,
        width=680,
    )


class HistoryTab(AccountTab):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.account_id = 0
        self.grid: Grid[Happening] = Grid(
            tr("Warnings and stops"),
            (tr("Date"), tr("What happens"), tr("Item"), tr("Entered by")),
            lambda one: (short_date(one.on), one.what, one.detail, one.clerk),
            stretch=2,
            empty=tr("No warning, hold or stop has been recorded."),
            tone=lambda one: "danger" if isinstance(one.fact, Stopped | StopFoundWrong) else "",
        )
        self.evidence = button(tr("Evidence for the stop"), self.show_evidence, name="evidence")
        self.setLayout(column(self.grid, row(self.evidence, None)))

    def show_account(self, work: Work, account: Account) -> None:
        self.account_id = account.id
        self.grid.show_values(reversed(arrears_history(work, account.id)))
        self.evidence.setVisible(any(isinstance(one.fact, Stopped) for one in self.grid.values))

    def show_evidence(self) -> None:
        """Of the stop on the current line, or else the latest."""
        fact = self.grid.current and self.grid.current.fact
        data = self.shell.desk.read(evidence_pdf, self.account_id, fact.id if isinstance(fact, Stopped) else 0)
        Preview(self.shell, [Pdf(tr("Evidence for the stop"), data, "report")])
