"""Confirming the date, and the entries that a wrong clock left in the future."""

from datetime import date

from desk.base.display import short_date
from desk.base.language import phrase, tr
from desk.base.parsing import parse_date
from desk.base.refusal import Refusal
from desk.operations.core.dates import future_entries
from desk.operations.core.work import Work
from desk.ui.shell.feature import Command, Remark, Remedy, Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.fields import Line, date_field

_CONFIRM, _PUT_RIGHT = phrase("Confirm today's date"), phrase("Put future dates right")
_NAMED = 8


def confirm(shell: Shell, refusal: Refusal | None = None) -> None:
    # No calendar and no “today”: both would come from the clock that is in doubt.
    from desk.operations.office.wrong_clock import confirm_date, confirmed_text

    day = Line("day", tr("Today's date, with its year"), parse_date, hint="2026/5/10, R8.5.10")
    Form(
        shell,
        tr(_CONFIRM),
        [day],
        lambda work: confirm_date(work, day.value),
        done=lambda reopened: shell.notify(confirmed_text(reopened)),
        note=tr("Read it from a calendar or a phone, not from this computer. Stops and month locks rely on it."),
    )


def _ours(work: Work) -> dict[int, date]:
    if work.site.mode != "live":
        return {}
    found = future_entries(work)
    return {key: found[key][1] for key, row in work.queries.listings(list(found)).items() if row.home == work.site.site}


def put_right(shell: Shell, refusal: Refusal | None = None) -> None:
    from desk.operations.office.wrong_clock import put_all_dates_right

    found, title = shell.desk.read(_ours), tr(_PUT_RIGHT)
    shown = shell.desk.read(lambda work: work.accounts(list(found)[:_NAMED]))
    lines = [f"{one.number} {one.customer.name} {short_date(found[one.id])}" for one in shown]
    lines += [tr("and {count} more", count=len(found) - _NAMED)] if len(found) > _NAMED else []
    on = date_field("on", tr("Day it was really done"), shell.desk.today)

    def done(problems: list[str]) -> None:
        text = tr("The dates are put right. Send the customers the bills that were issued again.")
        Notice(shell.main, "\n".join(problems[:_NAMED]) or text, "danger" if problems else "good")

    note = tr("Payments and readings move to that day. Bills are issued again, due from today. Warnings start anew.")
    Form(
        shell,
        title,
        [on],
        lambda work: on.value,
        done=lambda day: Job(
            shell, title, lambda desk, progress: put_all_dates_right(desk, list(found), day, progress), done
        ),
        note="\n".join([note, *lines]),
        verb=title,
        saves=False,
    )


def banners(work: Work) -> list[Remark]:
    if not (count := len(_ours(work))):
        return []
    text = tr(
        "Accounts with entries dated after today: {count:,}. If the clock is right, choose “{command}”.",
        count=count,
        command=tr(_PUT_RIGHT),
    )
    return [(text, "caution")]


COMMANDS = [
    Command("confirm_date", _CONFIRM, confirm, "file", 61, when=lambda work: work.site.mode == "live"),
    Command("future_dates", _PUT_RIGHT, put_right, "file", 62, when=lambda work: bool(_ours(work))),
]
REMEDIES = [
    Remedy("date_unconfirmed", _CONFIRM, confirm),
    Remedy("month_locked", _CONFIRM, confirm),
    Remedy("future_entries", _PUT_RIGHT, put_right),
]
