"""Putting past bills right. Each form shows the differences before anything is saved."""

from collections.abc import Callable, Sequence
from datetime import date
from decimal import Decimal

from desk.base.display import month_name, short_date, volume, yen
from desk.base.language import tr
from desk.model.billing import Bill
from desk.model.document import Paper, WorkingLine
from desk.model.metering import Index, Reading
from desk.model.names import READINGS, name_of
from desk.operations.billing.corrections import (
    Difference,
    cancel_and_reissue,
    correct_meter_error,
    correct_reading,
    restate,
)
from desk.operations.contracts.plan_changes import correct_plan
from desk.operations.core.work import Work
from desk.operations.metering.left_out import leave_out_readings, offers_to_leave_out, take_back_reading
from desk.operations.metering.readings import as_read
from desk.rules.account import Account, standing_readings
from desk.ui.billing.billing_form import approval_flag, billing_form, delay_flag, papers_added
from desk.ui.billing.holding_fields import HoldingFields, plan_choices
from desk.ui.money.payments import bill_choice
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Remark, Shell
from desk.ui.shell.form import Effect, Form
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.entry import Part
from desk.ui.widgets.fields import (
    Choice,
    Confirmation,
    Flag,
    date_field,
    decimal_field,
    reason_field,
    volume_field,
    whole_field,
)

Corrected = tuple[list[Difference], list[Bill | Paper]]


def difference_lines(differences: Sequence[Difference]) -> list[WorkingLine]:
    def side(bill: Bill | None) -> str:
        return f"{volume(bill.period.usage)} {yen(bill.total)}" if bill else tr("Cancelled")

    return [
        WorkingLine(
            month_name(found.before.period.month), f"{side(found.before)} → {side(found.after)}", Decimal(found.yen)
        )
        for found in differences
    ]


def correction_form(
    shell: Shell,
    account: Account,
    title: str,
    parts: Sequence[Part],
    correct: Callable[[Work], list[Difference]],
    note: str = "",
) -> None:
    def run(work: Work) -> Corrected:
        differences = correct(work)
        return differences, papers_added(work, account)

    def effect(work: Work, result: Corrected) -> Effect:
        count = len(result[0])
        others = [
            tr("The same reading is corrected for {name}.", name=other.customer.name)
            for other, _ in work.changed_accounts()
            if other.id != account.id
        ]
        changes = tr("{count} bills change.", count=count) if count else tr("No bill changes.")
        return Effect("\n".join((changes, *others)), difference_lines(result[0]))

    Form(
        shell,
        title,
        parts,
        run,
        account=account,
        effect=effect,
        done=lambda result: show_papers(shell, account.id, result[1]),
        verb=tr("Correct"),
        note=note,
        working=True,
    )


def _readings(shell: Shell, account: Account) -> list[Reading]:
    return standing_readings(shell.desk.read(lambda work: work.history(account.id)))


def fix_reading(shell: Shell, account: Account) -> None:
    options: list[tuple[tuple[Reading, str], str]] = []
    for read in reversed(_readings(shell, account)):
        dials: list[tuple[str, Index | str]] = [(dial.meter, dial.index) for dial in read.dials]
        dials += [(new.meter.number, new.index) for new in read.fitted]
        for meter, shown in dials or [("", "")]:
            options.append(((read, meter), f"{short_date(read.on)} {name_of(READINGS, read.kind)} {meter} {shown}"))
    which, index = Choice("reading", tr("Reading"), options), decimal_field("index", tr("Right index"))
    agreed = volume_field("usage", tr("Or an agreed usage (m³)")).aside()
    rollover, prorate, reason = Flag("rollover", tr("The dial went round past zero")), approval_flag(), reason_field()
    delay, confirmed = delay_flag(), Confirmation()

    def correct(work: Work) -> list[Difference]:
        (reading, meter), right = which.value, index.optional
        return correct_reading(
            work,
            account.id,
            reading.id,
            {} if right is None else {meter: as_read(work, right, account.contract.plan)},
            reason.value,
            rollover=rollover.value,
            agreed_usage=agreed.optional,
            prorate=prorate.value or None,
            company_delay=delay.value or None,
            confirmed=confirmed.value,
        )

    parts = [which, index, agreed, rollover, prorate, delay, reason, confirmed]
    correction_form(shell, account, tr("Correct a reading"), parts, correct)


def take_back(shell: Shell, account: Account) -> None:
    reason, last = reason_field(), _readings(shell, account)[-1]
    note = f"{short_date(last.on)} {name_of(READINGS, last.kind)}"
    correction_form(
        shell,
        account,
        tr("Take back the latest reading"),
        [reason],
        lambda work: take_back_reading(work, account.id, reason.value),
        note,
    )


def fix_meter_error(shell: Shell, account: Account) -> None:
    meters = [new.meter.number for reading in _readings(shell, account) for new in reading.fitted]
    meter = Choice("meter", tr("Meter"), [(number, number) for number in meters])
    way = Choice("way", tr("It ran"), [(1, tr("Fast (counted too much)")), (-1, tr("Slow (counted too little)"))])
    percent, since = (
        decimal_field("percent", tr("By (%)")).required(),
        date_field("since", tr("Since, if known")).aside(),
    )
    reason = reason_field()
    correction_form(
        shell,
        account,
        tr("Correct for a meter error"),
        [meter, way, percent, since, reason],
        lambda work: correct_meter_error(
            work, account.id, meter.value, abs(percent.value) * way.value, reason.value, since.optional
        ),
    )


def fix_plan(shell: Shell, account: Account) -> None:
    terms = shell.desk.read(lambda work: work.terms)
    plan = Choice(
        "plan",
        tr("Plan to bill instead"),
        plan_choices(terms),
        account.contract.plan,
    )
    most = whole_field("contract_max", tr("Contract maximum (m³/h)"), account.contract.contract_max or None)
    stated = HoldingFields(terms, plan, amounts=account.contract.quantities_on(date.max))
    since, reason = date_field("since", tr("Not entitled since")).required(), reason_field()
    correction_form(
        shell,
        account,
        tr("Rebill under another plan"),
        [
            plan,
            *([most] if any(one.needs_contract_max for one in terms.plans.values()) else []),
            *stated.amounts.values(),
            since,
            reason,
        ],
        lambda work: correct_plan(
            work, account.id, plan.value, since.value, reason.value, most.optional or 0, stated.quantities
        ),
        tr("If the general tariff is not listed, add it as a plan on the terms screen, in an edition from today."),
    )


def recompute(shell: Shell, account: Account) -> None:
    reason = reason_field()
    correction_form(
        shell, account, tr("Recompute all bills"), [reason], lambda work: restate(work, account.id, reason.value)
    )


def leave_out(shell: Shell, account: Account) -> None:
    offers = shell.desk.read(offers_to_leave_out, account.id)
    if not offers:
        text = tr(
            "No reading can be left out. The terms allow it only just after opening, just before closing, or around a short stop."
        )
        Notice(shell.main, text)
        return
    offer = Choice("reading", tr("Reading"), [(offer.readings[0].id, offer.why) for offer in offers])
    correction_form(
        shell,
        account,
        tr("Leave out a reading"),
        [offer],
        lambda work: leave_out_readings(work, account.id, offer.value),
    )


def reissue(shell: Shell, account: Account) -> None:
    bill, reason = bill_choice(shell, account), reason_field()
    index = decimal_field("index", tr("Right index"), hint=tr("Blank if it was right")).aside()

    def run(work: Work) -> list[Bill]:
        right, meter = index.optional, bill.value.period.meters[-1].meter
        return cancel_and_reissue(
            work,
            account.id,
            bill.value.id,
            reason.value,
            None if right is None else {meter: as_read(work, right, account.contract.plan)},
        )

    note = tr("The new bill takes today's name, address and prices, and its deadlines count from today.")
    billing_form(shell, account, tr("Cancel and reissue a bill"), [bill, index, reason], run, note)


def offers(work: Work, account: Account) -> list[Remark]:
    return [
        (
            tr(
                "A second basic charge can be spared. {offer} (Ctrl+K → Leave out a reading)",
                offer=offer.why,
            ),
            "info",
        )
        for offer in offers_to_leave_out(work, account.id)
    ]


def billed(account: Account) -> bool:
    return account.bills_made > 0


def opened(account: Account) -> bool:
    return account.opened_on is not None
