"""One account's order to the crew: giving it, withdrawing it, and its result."""

from desk.base.display import long_date, yen
from desk.base.language import tr
from desk.model.arrears_names import CREW_JOBS, slot_name
from desk.model.names import name_of
from desk.operations.arrears.crew import (
    confirm_crew_told,
    order_reconnection,
    order_stop,
    record_no_access,
    record_paid_at_door,
    to_settle,
    untold_accounts,
    untold_count,
    withdraw_order,
    withdrawn_orders,
)
from desk.operations.arrears.crew_roster import crew_name
from desk.operations.arrears.policy import timetable
from desk.operations.core.work import Work
from desk.operations.money.payments import Taken
from desk.rules.account import Account
from desk.rules.grounds import next_move
from desk.ui.arrears.crew_roster import crew_choice
from desk.ui.arrears.reconnection import reconnect_supply
from desk.ui.arrears.stops import cut_in_error, stop
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button
from desk.ui.widgets.fields import Choice, date_field, reason_field, text_field, whole_field


def order(shell: Shell, account: Account, proceeding: int = 0) -> None:
    rules, today, sent = shell.desk.read(timetable), shell.desk.today, account.arrears.sent
    stopped, ground = account.status == "stopped", account.arrears.proceeding(proceeding)
    first = (
        next_move(ground, rules, today)[1]
        if ground
        else rules.stop_day_from(max(today, sent[-1].stop_on if sent else today))
    )
    day = date_field("day", tr("Day of the visit"), today if stopped else first)
    crew = crew_choice(shell)
    Form(
        shell,
        tr("Order the crew"),
        [day, *([crew] if len(crew.values) > 1 else [])],
        lambda work: (
            order_reconnection(work, account.id, day.value, crew.value)
            if stopped
            else order_stop(work, account.id, day.value, proceeding, crew.value)
        ),
        account=account,
        effect=lambda work, made: f"{name_of(CREW_JOBS, made.job)}: {long_date(made.day)}",
        note=tr("It is printed with the morning check, on the arrears screen."),
    )


def withdraw(shell: Shell, account: Account) -> None:
    reason = reason_field()
    Form(
        shell,
        tr("Withdraw the order"),
        [reason],
        lambda work: withdraw_order(work, account.id, reason.value),
        account=account,
        done=lambda _: told(shell, shell.desk.read(lambda work: work.account(account.id))),
    )


def told(shell: Shell, account: Account) -> None:
    def too_late() -> None:
        form.reject()
        cut_in_error(shell, account)

    who = text_field("who", tr("Who was told")).required()
    ring = tr("Ring the crew now: the order for {address} is withdrawn.", address=account.premises.full_address)
    form = Form(
        shell,
        tr("Confirm that the crew was told"),
        [who],
        lambda work: confirm_crew_told(work, account.id, who.value),
        account=account,
        note=f"{ring}\n{shell.desk.read(_crews_to_ring, [account])}".strip(),
        verb=tr("They know"),
        buttons=[button(tr("They have already cut it"), too_late, name="too_late")]
        if account.status == "active"
        else [],
    )


def paid_at_door(shell: Shell, account: Account) -> None:
    owed = shell.desk.read(to_settle, account)
    amount = whole_field("yen", tr("Payment (yen)"), owed or None)
    today, visit = shell.desk.today, account.arrears.order
    on = date_field("on", tr("Day it was paid"), min(today, visit.day) if visit else today).aside()

    def effect(work: Work, taken: Taken) -> str:
        left = max(0, owed - taken.payment.yen)
        return tr("{amount} of the warned bills is left; the case stays open.", amount=yen(left)) if left else ""

    Form(
        shell,
        tr("Paid at the door"),
        [amount, on],
        lambda work: record_paid_at_door(work, account.id, amount.value, on.value),
        account=account,
        effect=effect,
        done=lambda taken: show_papers(shell, account.id, [taken.receipt]),
    )


def no_access(shell: Shell, account: Account) -> None:
    note = text_field("note", tr("Note"))
    Form(
        shell,
        tr("No access to the meter"),
        [note],
        lambda work: record_no_access(work, account.id, note.value),
        account=account,
        note=tr("The work goes back on the list, to be ordered again."),
    )


def done(shell: Shell, account: Account) -> None:
    (reconnect_supply if account.status == "stopped" else stop)(shell, account)


def result(shell: Shell, account: Account) -> None:
    paid = [(paid_at_door, tr("Paid at the door"))] if account.status == "active" else []
    what = Choice(
        "result", tr("Result"), [(done, tr("The work was done")), *paid, (no_access, tr("No access to the meter"))]
    )
    Form(
        shell,
        tr("Enter the crew's result"),
        [what],
        lambda work: what.value,
        account=account,
        done=lambda then: then(shell, account),
        verb=tr("Go on"),
        saves=False,
    )


def _crews_to_ring(work: Work, accounts: list[Account]) -> str:
    names = (crew_name(work, gone.crew) for account in accounts for gone in withdrawn_orders(account))
    return "、".join(dict.fromkeys(filter(None, names)))


def banners(work: Work) -> list[Remark]:
    if not (count := untold_count(work)):
        return []
    text = tr("Withdrawn orders that the crew does not know of: {count}. Ring the crew now.", count=count)
    return [(f"{text} {_crews_to_ring(work, untold_accounts(work))}".strip(), "danger")]


def remarks(work: Work, account: Account) -> list[Remark]:
    if withdrawn_orders(account):
        return [(tr("This account's order is withdrawn, and the crew has not been told."), "danger")]
    if (visit := account.arrears.unanswered_order(work.today)) and visit.job == "stop":
        text = tr(
            "The crew went out on {day}, and its result is not in. The gas may be off already.",
            day=long_date(visit.day),
        )
        return [(text, "danger")]
    if visit := account.arrears.order:
        parts = (
            name_of(CREW_JOBS, visit.job),
            long_date(visit.day),
            slot_name(visit),
            crew_name(work, visit.crew),
        )
        return [(f"{tr('Crew ordered')}: {' '.join(filter(None, parts))}", "caution")]
    return []


def orderable(account: Account) -> bool:
    due = account.status == "stopped" or (account.status == "active" and len(account.arrears.sent) > 1)
    return due and not account.arrears.order


def ordered(account: Account) -> bool:
    return bool(account.arrears.order) and not account.closed_on
