"""A form for each step of gas work."""

from functools import partial

from desk.base.display import long_date, yen
from desk.base.language import tr
from desk.model.document import Paper
from desk.model.gas_work import SCHEDULES, GasWork, WorkEstimate
from desk.operations.core.work import Work
from desk.operations.services.gas_work import (
    apply_for_work,
    cancel_work,
    check_work_payment,
    complete_work,
    estimate_work,
    move_work,
    order_work,
    register_work_applicant,
)
from desk.operations.services.gas_work_papers import work_lines
from desk.rules.account import Account
from desk.ui.contracts.party_fields import CustomerFields, PremisesFields
from desk.ui.printing.preview import show_papers
from desk.ui.services.work_fields import EstimateFields
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Effect, Form
from desk.ui.widgets.basics import button
from desk.ui.widgets.entry import NEXT_COLUMN
from desk.ui.widgets.fields import Choice, Confirmation, Flag, date_field, reason_field, text_field, whole_field
from desk.ui.widgets.showing import show_while

_WIDE = 1240


def _show(shell: Shell, account: Account, paper: Paper) -> None:
    show_papers(shell, account.id, [paper])


def _estimate_fields(shell: Shell, job: GasWork) -> EstimateFields:
    return EstimateFields(shell.desk.read(lambda work: work.terms), job.estimate)


def _price_effect(account: Account, job: GasWork, work: Work, paper: Paper) -> Effect:
    now = work.records(GasWork, account.id)[job.key]
    assert now.price
    return Effect(tr("With tax: {amount}", amount=yen(now.price.total)), work_lines(now.estimate, now.price))


def apply(shell: Shell, account: Account) -> None:
    what = text_field("what", tr("Work wanted")).required()
    Form(
        shell,
        tr("Take an application for gas work"),
        [what],
        lambda work: apply_for_work(work, account.id, what.value),
        account=account,
    )


def apply_without_supply(shell: Shell) -> None:
    customer, premises, what = CustomerFields(), PremisesFields(), text_field("what", tr("Work wanted")).required()

    def run(work: Work) -> int:
        account_id = register_work_applicant(work, customer.value, premises.value)
        apply_for_work(work, account_id, what.value)
        return account_id

    Form(
        shell,
        tr("Gas work for a builder or owner"),
        [*customer.parts, NEXT_COLUMN, premises.postcode, premises.address, premises.building, what],
        run,
        done=shell.open_account,
        note=tr("For someone with no gas contract at the site. For a customer, start from their account's page."),
        width=940,
    )


def estimate(shell: Shell, account: Account, job: GasWork) -> None:
    fields = _estimate_fields(shell, job)
    form = Form(
        shell,
        f"{tr('Give an estimate')}: {job.what}",
        fields.parts,
        lambda work: estimate_work(work, account.id, job.id, fields.value),
        account=account,
        effect=partial(_price_effect, account, job),
        done=partial(_show, shell, account),
        verb=tr("Issue"),
        working=True,
        width=_WIDE,
    )
    fields.follow(form.entry)


def order(shell: Shell, account: Account, job: GasWork) -> None:
    start, finish = (
        date_field("start_on", tr("Work begins")).required(),
        date_field("finish_on", tr("To be completed")).required(),
    )
    schedule = Choice("schedule", tr("When it is paid"), [(key, tr(name)) for key, name in SCHEDULES.items()])
    advance = whole_field("advance", tr("Advance"))
    safety = Flag("safety", tr("The customer's own pipes are replaced for safety"))

    def run(work: Work) -> Paper:
        first = advance.value if schedule.value == "instalments" else 0
        return order_work(
            work, account.id, job.id, start.value, finish.value, schedule.value, first, safety=safety.value
        )

    def effect(work: Work, paper: Paper) -> str:
        debts = (debt for debt in work.account(account.id).book.debts if debt.charge.about == job.id)
        return "\n".join(tr("{amount} by {day}", amount=yen(debt.owed), day=long_date(debt.due)) for debt in debts)

    form = Form(
        shell,
        tr("Take the order"),
        [start, finish, schedule, advance, safety],
        run,
        account=account,
        effect=effect,
        done=partial(_show, shell, account),
        note=f"{job.what}　{yen(job.price.total if job.price else 0)}",
    )
    show_while(form.entry, [advance], lambda: schedule.value == "instalments")
    show_while(form.entry, [safety], lambda: schedule.value == "after_finish")


def move(shell: Shell, account: Account, job: GasWork) -> None:
    finish = date_field("finish_on", tr("To be completed"), job.finish_on)
    Form(
        shell,
        tr("Move the completion day"),
        [finish],
        lambda work: move_work(work, account.id, job.id, finish.value),
        account=account,
        note=job.what,
    )


def check_payment(shell: Shell, account: Account, job: GasWork) -> None:
    def take_money() -> None:
        form.reject()
        shell.open_account(account.id)

    form = Form(
        shell,
        tr("Check the payment"),
        [],
        lambda work: check_work_payment(work, account.id, job.id),
        account=account,
        effect=lambda work, checked: tr("What has fallen due is paid."),
        note=job.what,
        buttons=[button(tr("Open the account"), take_money)],
    )


def complete(shell: Shell, account: Account, job: GasWork) -> None:
    fields, on = _estimate_fields(shell, job), date_field("on", tr("Completed on"), shell.desk.today)
    tight, confirmed = Flag("tight", tr("The pipes passed the tightness test")), Confirmation()

    def run(work: Work) -> Paper:
        actual: WorkEstimate = fields.value
        return complete_work(work, account.id, job.id, actual, on.value, tight=tight.value, confirmed=confirmed.value)

    form = Form(
        shell,
        f"{tr('Complete and settle')}: {job.what}",
        [on, tight, confirmed, *fields.parts],
        run,
        account=account,
        effect=partial(_price_effect, account, job),
        done=partial(_show, shell, account),
        note=tr("Change the lines only if the work as done differs markedly from the estimate."),
        working=True,
        width=_WIDE,
    )
    fields.follow(form.entry)


def cancel(shell: Shell, account: Account, job: GasWork) -> None:
    reason = reason_field()
    costs = whole_field("costs", tr("Design and work done, with tax"), 0)
    damages = whole_field("damages", tr("Restoring the site and other losses"), 0)
    begun = job.start_on and job.start_on <= shell.desk.today
    Form(
        shell,
        tr("Call the work off"),
        [reason, *([costs, damages] if begun else [])],
        lambda work: cancel_work(work, account.id, job.id, reason.value, costs.value, damages.value),
        account=account,
        done=partial(_show, shell, account),
        note=job.what,
    )
