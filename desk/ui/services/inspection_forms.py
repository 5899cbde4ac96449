"""A requested test: from the request to its result, and on to the exchange and the corrected bills."""

from desk.base.display import yen
from desk.base.language import tr
from desk.model.document import Paper
from desk.model.gas_work import Inspection
from desk.operations.billing.corrections import Difference
from desk.operations.core.work import Work
from desk.operations.metering.readings import exchange_meter
from desk.operations.services.inspections import (
    correct_after_test,
    is_in_use,
    record_inspection,
    request_inspection,
    withdraw_inspection,
)
from desk.rules.account import Account
from desk.ui.billing.corrections import correction_form
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.entry import NEXT_COLUMN
from desk.ui.widgets.fields import (
    Choice,
    Confirmation,
    Flag,
    date_field,
    decimal_field,
    reason_field,
    text_field,
    whole_field,
)
from desk.ui.widgets.meter_fields import MeterFields
from desk.ui.widgets.showing import show_while


def state_of(test: Inspection) -> str:
    if test.withdrawn:
        return tr("Request withdrawn")
    if test.waiting:
        return tr("Awaiting the test")
    if test.passed:
        return tr("Passed the test")
    if not test.meter:
        return tr("Failed the test")
    error = f"{test.percent:+}%"
    return (
        tr("{error}: bills corrected", error=error) if test.corrected else tr("{error}: to be corrected", error=error)
    )


def request(shell: Shell, account: Account) -> None:
    meters = [(meter.number, f"{tr('Meter')} {meter.number}") for meter in account.meters]
    meter = Choice("meter", tr("To be tested"), [*meters, ("", tr("The customer's pipes or appliances"))])
    equipment, planned = (
        text_field("equipment", tr("Which equipment")),
        date_field("planned_on", tr("Day of the test")).required(),
    )
    fee, attends = (
        whole_field("yen", tr("Test fee, with tax")).required(),
        Flag("attends", tr("The customer wants to attend")),
    )
    form = Form(
        shell,
        tr("Take a request for a test"),
        [meter, equipment, planned, fee, attends],
        lambda work: request_inspection(
            work, account.id, planned.value, fee.value, meter.value, equipment.value, attends=attends.value
        ),
        account=account,
        done=lambda paper: show_papers(shell, account.id, [paper]),
        note=tr("The fee is charged with the result. If the meter is out of tolerance, the company bears it."),
    )
    show_while(form.entry, [equipment], lambda: not meter.value)


def record(shell: Shell, account: Account, test: Inspection) -> None:
    verdicts = (
        (tr("Within tolerance"), tr("Out of tolerance"))
        if test.meter
        else (tr("Passed the test"), tr("Failed the test"))
    )
    passed = Choice("passed", tr("Verdict"), zip((True, False), verdicts, strict=True))
    way = Choice("way", tr("It ran"), [(1, tr("Fast (counted too much)")), (-1, tr("Slow (counted too little)"))])
    percent, on = decimal_field("percent", tr("By (%)")), date_field("on", tr("Day of the test"), shell.desk.today)

    def run(work: Work) -> Paper:
        error = percent.optional
        return record_inspection(work, account.id, test.id, passed.value, error and abs(error) * way.value, on.value)

    def effect(work: Work, paper: Paper) -> str:
        if test.meter and not passed.value:
            return tr("The company bears the fee. Next, exchange the meter and correct the bills.")
        return tr("The fee of {amount} goes on the next bill.", amount=yen(test.fee)) if test.fee else ""

    Form(
        shell,
        tr("Record the result"),
        [passed, *([way, percent] if test.meter else []), on],
        run,
        account=account,
        effect=effect,
        done=lambda paper: show_papers(shell, account.id, [paper]),
        note=test.equipment or f"{tr('Meter')} {test.meter}",
    )


def withdraw(shell: Shell, account: Account, test: Inspection) -> None:
    reason = reason_field()
    Form(
        shell,
        tr("Withdraw the request"),
        [reason],
        lambda work: withdraw_inspection(work, account.id, test.id, reason.value),
        account=account,
    )


def correct(shell: Shell, account: Account, test: Inspection) -> None:
    """The exchange is part of the same save, unless it has been recorded already."""
    in_use, since = is_in_use(account, test), date_field("since", tr("Since, if known")).aside()
    old_index, rollover = (
        decimal_field("index", tr("Its last index")).required(),
        Flag("rollover", tr("The dial went round past zero")),
    )
    new, new_index = MeterFields(), decimal_field("new_index", tr("Its first index"), 0)
    on, confirmed = date_field("on", tr("Exchanged on"), shell.desk.today), Confirmation()

    def run(work: Work) -> list[Difference]:
        if in_use:
            taken_out, put_in = (test.meter, old_index.value), (new.value, new_index.value)
            exchange_meter(
                work, account.id, taken_out, put_in, on.value, rollover=rollover.value, confirmed=confirmed.value
            )
        return correct_after_test(work, account.id, test.id, since.optional)

    exchange = [
        tr("Meter taken out"),
        old_index,
        rollover,
        on,
        since,
        NEXT_COLUMN,
        tr("Meter put in"),
        *new.parts,
        new_index,
        confirmed,
    ]
    months = shell.desk.read(lambda work: work.terms.usage.error_months)
    note = tr(
        "Meter {meter} was off by {error}. Agree the correction with the customer: it reaches back {months} months from the exchange, or to a known start.",
        meter=test.meter,
        error=f"{test.percent:+}%",
        months=months,
    )
    correction_form(shell, account, tr("Exchange and correct"), exchange if in_use else [since], run, note)
