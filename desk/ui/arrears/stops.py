"""Warnings, the stop and reconnection, for one account."""

from collections.abc import Callable

from desk.base.display import long_date, short_date, yen
from desk.base.language import tr
from desk.model.arrears import Stopped, WarningPrepared
from desk.model.arrears_names import LETTER_DELIVERIES, letter_name
from desk.operations.arrears.doubts import read_first
from desk.operations.arrears.policy import timetable
from desk.operations.arrears.stop_guards import basis_of_stop
from desk.operations.arrears.stops import (
    StopRecorded,
    admit_wrong_stop,
    explain_use_while_stopped,
    record_cut_in_error,
    stop_supply,
)
from desk.operations.arrears.warnings import (
    Prepared,
    confirm_warning_sent,
    delivered_letters,
    prepare_reminder,
    prepare_warning,
    record_returned_letter,
)
from desk.operations.core.work import Work
from desk.operations.printing.payment_slips import issue_payment_slip
from desk.rules.account import Account
from desk.rules.calendar import DAY
from desk.rules.reconnection import reconnection_price
from desk.rules.warnings import next_instalment, open_case
from desk.ui.billing.billing_form import approval_flag, bill_effect
from desk.ui.metering.index_fields import IndexFields
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Remark, Shell, in_status
from desk.ui.shell.form import Form
from desk.ui.widgets.entry import Part
from desk.ui.widgets.fields import Choice, date_field, named, reason_field, text_field


def letter_form(shell: Shell, account: Account, title: str, prepare: Callable[[Work], Prepared], *parts: Part) -> None:
    """Makes one letter, shows it, and then asks whether it went out."""

    def effect(work: Work, prepared: Prepared) -> str:
        letter = prepared[0]
        if letter.proceeding:
            day = letter.stop_on if letter.level else letter.stop_on - DAY
            return f"{letter_name(letter)}: {tr('names {day}', day=long_date(day))}"
        if not letter.level:
            return f"{letter_name(letter)}: {yen(letter.yen)}"
        return tr(
            "{name}: {amount} unpaid; the stop day is {day}.",
            name=letter_name(letter),
            amount=yen(letter.yen),
            day=long_date(letter.stop_on),
        )

    def done(prepared: Prepared) -> None:
        show_papers(
            shell,
            account.id,
            [prepared[1]],
            then=lambda: confirm_sent(shell, shell.desk.read(lambda work: work.account(account.id))),
        )

    note = shell.desk.read(read_first) if account.book.debts else ""
    Form(shell, title, parts, prepare, account=account, note=note, effect=effect, done=done, verb=tr("Make the letter"))


def warn(shell: Shell, account: Account) -> None:
    letter_form(shell, account, tr("Issue a warning"), lambda work: prepare_warning(work, account.id))


def remind(shell: Shell, account: Account) -> None:
    title = tr("Send a demand") if account.closed_on else tr("Send a gentle reminder")
    letter_form(shell, account, title, lambda work: prepare_reminder(work, account.id))


def ask_for_unasked(shell: Shell, account: Account) -> None:
    debts = [debt for debt in account.book.debts if debt.unasked]
    Form(
        shell,
        tr("Print a request to pay"),
        [],
        lambda work: issue_payment_slip(work, account.id, [debt.id for debt in debts]),
        account=account,
        note=tr(
            "No paper has asked for {amount} yet. Its time to pay runs from this one.",
            amount=yen(sum(debt.owed for debt in debts)),
        ),
        done=lambda paper: show_papers(shell, account.id, [paper]),
        verb=tr("Make the letter"),
    )


def delivery_choice() -> Choice[str]:
    return Choice("delivery", tr("Delivered"), named(LETTER_DELIVERIES, LETTER_DELIVERIES))


def confirm_sent(shell: Shell, account: Account) -> None:
    delivery = delivery_choice()
    Form(
        shell,
        tr("Confirm that the letter went out"),
        [delivery],
        lambda work: confirm_warning_sent(work, account.id, delivery.value),
        account=account,
        note=tr("A warning counts only once it has gone out, on the day it is dated."),
        verb=tr("It went out today"),
    )


def returned(shell: Shell, account: Account) -> None:
    letters = reversed(shell.desk.read(delivered_letters, account.id))
    letter = Choice("letter", tr("Letter"), [(one.id, f"{short_date(one.on)} {letter_name(one)}") for one in letters])
    note = text_field("note", tr("Note"), hint=tr("What the post office wrote"))

    def effect(work: Work, _: None) -> str:
        stop = work.account(account.id).arrears.stop
        return tr("Stopped in error. Reconnect at once, free of charge.") if stop and stop.in_error else ""

    Form(
        shell,
        tr("A letter came back"),
        [letter, note],
        lambda work: record_returned_letter(work, account.id, letter.value, note.value),
        account=account,
        effect=effect,
        note=tr("It no longer counts, and no stop is possible until a new one has been delivered."),
    )


def stop(shell: Shell, account: Account, proceeding: int = 0) -> None:
    meters, order = IndexFields(account), account.arrears.order
    late = account.arrears.unanswered_order(shell.desk.today)
    on = date_field("on", tr("Day it was done"), late.day if late else None)
    ground, prorate = proceeding or (order.proceeding if order else 0), approval_flag()

    def run(work: Work) -> StopRecorded:
        # So that a refusal shows before any index is typed.
        basis_of_stop(work, work.account(account.id), on.optional or work.today, ground)
        return stop_supply(
            work,
            account.id,
            meters.indexes(work),
            rollover=meters.rollover.value,
            confirmed=meters.confirmed.value,
            proceeding=ground,
            prorate=prorate.value,
            on=on.optional,
        )

    Form(
        shell,
        tr("Record the stop"),
        [*meters.parts, *([on] if late else []), meters.rollover, prorate, meters.confirmed],
        run,
        account=account,
        effect=lambda work, recorded: bill_effect(work, recorded.bills),
        done=lambda recorded: show_papers(shell, account.id, [recorded.notice, *recorded.bills]),
        verb=tr("Record the stop"),
        working=True,
    )


def cut_in_error(shell: Shell, account: Account) -> None:
    meters, reason = IndexFields(account), reason_field()
    on = date_field("on", tr("Day it was done"), shell.desk.today)

    def run(work: Work) -> Stopped:
        return record_cut_in_error(
            work,
            account.id,
            meters.indexes(work),
            reason.value,
            on.value,
            rollover=meters.rollover.value,
            confirmed=meters.confirmed.value,
        )

    note = tr("For a tap that was closed though no stop was allowed. Reconnection becomes urgent and free.")
    Form(
        shell,
        tr("Record a cut made in error"),
        [*meters.parts, on, reason, meters.rollover, meters.confirmed],
        run,
        account=account,
        note=note,
    )


def admit(shell: Shell, account: Account) -> None:
    reason = reason_field()
    Form(
        shell,
        tr("Admit that the stop was wrong"),
        [reason],
        lambda work: admit_wrong_stop(work, account.id, reason.value),
        account=account,
        note=tr("The latest stop is recorded as the company's error, and its reconnection fee is given back."),
    )


def explain_use(shell: Shell, account: Account) -> None:
    reason = text_field("reason", tr("What was found")).required()
    Form(
        shell,
        tr("Meter moved while stopped"),
        [reason],
        lambda work: explain_use_while_stopped(work, account.id, reason.value),
        account=account,
        note=tr("It may be a leak, a misread index or theft. This gas has not been billed."),
    )


def remarks(work: Work, account: Account) -> list[Remark]:
    arrears, found = account.arrears, []
    if account.status == "stopped" and arrears.stop:
        found.append(_stop_standing(work, account, arrears.stop))
    if arrears.returned and account.closed_on and account.book.debts:
        found.append(tr("The demand came back. Enter a new mailing address, then send another."))
    elif arrears.returned and account.book.overdue(work.today):
        found.append(tr("A letter came back undelivered. Deliver a new warning before any stop."))
    elif not arrears.unanswered_order(work.today) and (
        case := open_case(arrears, account.book, work.terms, work.today)
    ):
        found.append(_case_standing(work, account, case))
    return [(text, "danger") for text in found]


def _stop_standing(work: Work, account: Account, stop: Stopped) -> str:
    if stop.in_error:
        return tr("Stopped in error. Reconnect at once, free of charge.")
    day = long_date(stop.on)
    if needed := reconnection_price(account, work.terms, work.today).needed:
        return tr("Stopped on {day}. Reconnection needs {amount} today.", day=day, amount=yen(needed))
    return tr("Stopped on {day}. Nothing more has to be paid for reconnection.", day=day)


def _case_standing(work: Work, account: Account, case: list[WarningPrepared]) -> str:
    """The letter's day is given as the stop day only while it still is that."""
    arrears, rules, today = account.arrears, timetable(work), work.today
    count, amount, day = len(case), yen(account.book.owed_on(case[-1].bills)), case[-1].stop_on
    instalment = next_instalment(arrears.promise, account.book)
    if arrears.holds or (instalment and today <= instalment[0]):
        return tr(
            "Warnings sent: {count}, for {amount}. No stop while the hold or promise stands.",
            count=count,
            amount=amount,
        )
    if count == 1:
        day = rules.warning_after(case, max(today, case[0].on + DAY)).stop_on
    elif day < today:
        return tr("The stop day, {day}, has passed; {amount} avoids the stop.", day=long_date(day), amount=amount)
    return tr(
        "Warnings sent: {count}. The stop day is {day}; {amount} avoids it.",
        count=count,
        day=long_date(day),
        amount=amount,
    )


def owing(account: Account) -> bool:
    return account.status == "active" and bool(account.book.debts)


def written_to(account: Account) -> bool:
    arrears = account.arrears
    return bool(arrears.sent or arrears.reminded or arrears.proceedings or arrears.stop or arrears.outages)


def rightly_stopped(account: Account) -> bool:
    stop = account.arrears.stop
    return not stop.in_error if stop else bool(account.arrears.outages)


stopped = in_status("stopped")
