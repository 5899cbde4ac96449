"""A leak call: one key, what to tell the caller, and a record in seconds."""

from functools import partial

from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QApplication, QWidget

from desk.base.display import short_date
from desk.base.language import tr
from desk.model.audit import Posted
from desk.model.ids import COMPANY
from desk.model.safety import LeakCall
from desk.operations.core.work import Work
from desk.operations.services.leak_calls import follow_leak_call, leak_calls, leak_slip, likely_callers, take_leak_call
from desk.store.queries import TaskRow
from desk.ui.shell.feature import Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button, label
from desk.ui.widgets.dialogs import Dialog
from desk.ui.widgets.entry import NEXT_COLUMN
from desk.ui.widgets.fields import Choice, code_field, text_field
from desk.ui.widgets.leak_advice import KEY, advice_labels


def take_call(shell: Shell) -> None:
    place, phone = text_field("place", tr("Where is it?")).required(), code_field("phone", tr("Number to ring back"))
    caller, what = text_field("caller", tr("Who is calling?")), text_field("what", tr("What have they noticed?"))
    nobody = (COMPANY, tr("(none, or not known)"))
    account = Choice("account", tr("Account there"), [nobody])

    def suggest() -> None:
        chosen, found = account.value, shell.desk.read(likely_callers, place.value, phone.value, caller.value)
        account.offer([nobody, *((one.id, f"{one.name}　{one.address}") for one in found)])
        account.set(chosen)
        hint.setText(tr("{count} accounts may match; choose one if you are sure.", count=len(found)) if found else "")

    hint = label("", "muted", wrap=True)
    for field in (place, phone, caller):
        field.on_change(suggest)
    emergency = shell.desk.read(lambda work: work.company.emergency_phone)
    Form(
        shell,
        tr("Leak call"),
        [
            tr("Tell the caller first"),
            *advice_labels(),
            NEXT_COLUMN,
            tr("Then ask"),
            *(place, phone, caller, what, account, hint),
            *([label(tr("Emergency line: {phone}", phone=emergency), "strong")] if emergency else []),
        ],
        lambda work: take_leak_call(work, place.value, phone.value, caller.value, what.value, account.value),
        done=partial(follow, shell),
        verb=tr("Record, and send the crew"),
        width=1060,
    )


def follow(shell: Shell, posted: Posted[LeakCall]) -> None:
    call = posted.fact
    crew = text_field("crew", tr("Who was sent"), call.crew)
    outcome = text_field("outcome", tr("How it ended"), hint=tr("Blank until it is over"))
    Form(
        shell,
        tr("Follow up the leak call"),
        [crew, outcome],
        lambda work: follow_leak_call(work, posted.subject, call.id, crew.value, outcome.value),
        note="\n".join(
            filter(
                None,
                (f"{short_date(call.on)} {call.at}　{call.place}", f"{call.caller} {call.phone}".strip(), call.what),
            )
        ),
        buttons=[button(tr("Print the slip"), partial(show_slip, shell, posted), name="slip")],
    )


def show_slip(shell: Shell, posted: Posted[LeakCall]) -> None:
    from desk.ui.printing.preview import show_papers

    show_papers(shell, posted.subject, [shell.desk.read(leak_slip, posted.subject, posted.fact)])


def follow_task(shell: Shell, task: TaskRow) -> None:
    call = shell.desk.read(lambda work: work.records(LeakCall, task.subject)[task.key])
    follow(shell, Posted(task.subject, call, 0, call.on))


def banners(work: Work) -> list[Remark]:
    unsent = [posted.fact for posted in leak_calls(work, open_only=True) if not posted.fact.crew]
    return [
        (
            tr("Leak call at {time}, and nobody has been sent: {place}", time=call.at, place=call.place or call.phone),
            "danger",
        )
        for call in unsent[:3]
    ]


class KeyInDialogs(QObject):
    """A dialog blocks the window's keys, and a leak call cannot wait for a half-entered payment."""

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell.main)
        self._shell, application = shell, QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self.attach)

    @Slot(QWidget, QWidget)
    def attach(self, old: QWidget | None, new: QWidget | None) -> None:
        dialog = new.window() if new else None
        if isinstance(dialog, Dialog) and dialog.parent() is self.parent() and not dialog.property(KEY):
            dialog.setProperty(KEY, True)
            QShortcut(QKeySequence(KEY), dialog, partial(take_call, self._shell))
