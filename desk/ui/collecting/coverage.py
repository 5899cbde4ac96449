"""How far statements and store files have been read, and saying that nothing else came."""

from desk.base.display import short_date
from desk.base.language import tr
from desk.model.collection import Reported
from desk.model.names import CHANNELS, name_of
from desk.operations.collecting.coverage import Coverage, confirm_nothing_came, coverage
from desk.operations.core.work import Work
from desk.rules.calendar import DAY
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.fields import Choice, date_field


def read_so_far(covered: Coverage) -> str:
    channel = name_of(CHANNELS, covered.channel)
    if covered.through is None:
        return tr("{channel}: nothing read in yet", channel=channel)
    return tr("{channel}: read in up to {day}", channel=channel, day=short_date(covered.through))


def nothing_came(shell: Shell, channel: Reported | None = None) -> None:
    used = shell.desk.read(coverage)
    options: list[tuple[tuple[Reported, ...], str]] = [((each.channel,), read_so_far(each)) for each in used]
    if len(used) > 1:
        options.append((tuple(each.channel for each in used), tr("Both transfers and stores")))
    which = Choice("channel", tr("Paid by"), options, (channel,) if channel else None)
    through = date_field("on", tr("Nothing else came up to"), shell.desk.today - DAY)

    def run(work: Work) -> None:
        for each in which.value:
            confirm_nothing_came(work, each, through.value)

    note = tr("Look at the bank's or the agent's site first. Warnings and stops rely on this, and your name is kept.")
    Form(shell, tr("Nothing else has come"), [which, through], run, note=note)
