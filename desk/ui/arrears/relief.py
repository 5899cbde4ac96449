"""Bankruptcy, and relief after a disaster."""

from desk.base.display import long_date, yen
from desk.base.language import phrase, tr
from desk.base.months import add_months
from desk.model.names import charge_name
from desk.model.relief import DisasterRelief
from desk.operations.arrears.relief import (
    apply_relief,
    declare_relief,
    end_relief,
    lift_bankruptcy,
    record_bankruptcy,
)
from desk.operations.core.work import Work
from desk.operations.services.area_interruptions import in_area
from desk.rules.account import Account
from desk.rules.book import Debt
from desk.store.queries import TaskRow
from desk.ui.shell.feature import Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.widgets.fields import Choice, Flag, date_field, reason_field, text_field, whole_field

RELIEF, END_RELIEF = phrase("Disaster relief"), phrase("End disaster relief")


def bankruptcy(shell: Shell, account: Account) -> None:
    if account.arrears.bankruptcy:
        reason = reason_field()
        Form(
            shell,
            tr("Withdraw the bankruptcy"),
            [reason],
            lambda work: lift_bankruptcy(work, account.id, reason.value),
            account=account,
            note=tr("Only if it was entered in error or set aside. The frozen debts are asked for again."),
        )
        return
    petition, on = (
        date_field("petition", tr("Day of the petition")).required(),
        date_field("on", tr("Day of the court's order")),
    )
    note = text_field("note", tr("Note"), hint=tr("Case number, trustee"))

    def effect(work: Work, frozen: list[Debt]) -> str:
        names = "、".join(charge_name(debt.charge) for debt in frozen)
        return tr("Frozen: {amount} {debts}", amount=yen(sum(debt.owed for debt in frozen)), debts=names)

    Form(
        shell,
        tr("Bankruptcy"),
        [petition, on, note],
        lambda work: record_bankruptcy(work, account.id, petition.value, on.value, note.value),
        account=account,
        effect=effect,
        note=tr(
            "Debts from before the reading period of the petition are not debited or dunned, and cannot stop supply."
        ),
    )


def declare(shell: Shell) -> None:
    today = shell.desk.today
    name, route = text_field("name", tr("Name of the disaster")).required(), text_field("route", tr("Route"))
    street = text_field("street", tr("Address"), hint=tr("Towns or streets, with 、 between them"))
    began = date_field("on", tr("Day of the disaster"), today)
    until = date_field("until", tr("For reading periods that begin by"), add_months(today, 3))
    months = whole_field("months", tr("Months by which deadlines are put off"), 1)
    free = Flag("free_basic", tr("No basic charge for a period without use"), initial=True)

    def run(work: Work) -> DisasterRelief:
        area = name.value, route.value, street.value
        return declare_relief(work, *area, began.value, until.value, months.value, free_basic=free.value)

    Form(
        shell,
        tr(RELIEF),
        [name, street, route, began, until, months, free],
        run,
        effect=lambda work, relief: tr(
            "Accounts to be held: {count:,}", count=len(in_area(work, relief.route, relief.street))
        ),
        done=lambda relief: _apply(shell, relief.id),
        note=tr("Until it is ended, the area gets no warning, stop or late charge. This needs a manager."),
        width=720,
    )


def running(work: Work) -> list[DisasterRelief]:
    return [one for one in work.records(DisasterRelief).values() if one.office == work.site.site and not one.ended]


def end(shell: Shell, chosen: int = 0) -> None:
    which = Choice("relief", tr(RELIEF), [(one.id, one.name) for one in shell.desk.read(running)], chosen)

    def run(work: Work) -> int:
        end_relief(work, which.value)
        return which.value

    note = tr("Its holds are released. Deadlines that were put off stay so.")
    Form(shell, tr(END_RELIEF), [which], run, done=lambda relief_id: _apply(shell, relief_id), note=note)


def go_on(shell: Shell, task: TaskRow) -> None:
    relief = shell.desk.read(lambda work: work.records(DisasterRelief)[task.key])
    (end if relief.applied else _apply)(shell, relief.id)


def _apply(shell: Shell, relief_id: int) -> None:
    Job(
        shell,
        tr(RELIEF),
        lambda desk, progress: apply_relief(desk, relief_id, progress),
        lambda count: shell.notify(tr("Accounts changed: {count:,}", count=count)),
    )


def remarks(work: Work, account: Account) -> list[Remark]:
    if not (began := account.arrears.bankruptcy):
        return []
    text = tr(
        "Bankruptcy began on {day}. {amount} is frozen: do not ask for it. {note}",
        day=long_date(began.on),
        amount=yen(sum(debt.owed for debt in account.book.frozen)),
        note=began.note,
    )
    return [(text.strip(), "caution")]
