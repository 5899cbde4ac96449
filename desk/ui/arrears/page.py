"""The arrears screen and the company's policy."""

from desk.base.language import tr
from desk.model.arrears import ArrearsPolicy
from desk.operations.arrears.policy import parse_yearly_day, set_arrears_policy, timetable
from desk.operations.core.work import Work
from desk.ui.arrears.board import BoardPage
from desk.ui.arrears.crew import CrewPage
from desk.ui.arrears.crew_roster import ReceiptsPage
from desk.ui.arrears.letters import LettersPage
from desk.ui.arrears.old_debts import WriteOffsPage
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.shell.tabbed import TabbedPage
from desk.ui.widgets.fields import Flag, Line, whole_field


def arrears_page(shell: Shell) -> TabbedPage:
    pages = (
        (tr("By stage"), BoardPage(shell)),
        (tr("Today's letters"), LettersPage(shell)),
        (tr("Crew orders"), CrewPage(shell)),
        (tr("Door receipts"), ReceiptsPage(shell)),
        (tr("Register of write-offs"), WriteOffsPage(shell)),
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
