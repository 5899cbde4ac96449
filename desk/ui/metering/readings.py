"""Readings at the counter, the bills they make, and closing a contract."""

from collections.abc import Callable

from msgspec.structs import replace

from desk.base.display import long_date, month_name, short_date, volume
from desk.base.language import tr
from desk.base.months import month_of, shift_month
from desk.model.billing import Bill
from desk.model.contract import LIVE
from desk.model.metering import Interruption
from desk.model.parties import Meter
from desk.operations.billing.issuing import issue_bills
from desk.operations.contracts.closing import close_contract
from desk.operations.core.work import Work
from desk.operations.metering.readings import exchange_meter, record_interruption, record_missed_reading, record_reading
from desk.operations.metering.review import correct_carried_day
from desk.rules.account import Account
from desk.ui.billing.billing_form import approval_flag, billing_form, delay_flag
from desk.ui.metering.index_fields import IndexFields
from desk.ui.shell.feature import Shell, in_status
from desk.ui.shell.form import Form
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
from desk.ui.widgets.meter_fields import MeterFields


def read_meter(shell: Shell, account: Account, *, broken: bool = False) -> None:
    meters, on = IndexFields(account, filled=broken), date_field("on", tr("Reading day"), shell.desk.today).aside()
    prorate, delay = approval_flag(), delay_flag()
    agreed = volume_field("usage", tr("Agreed usage (m³)")).required()

    def run(work: Work) -> list[Bill]:
        record_reading(
            work,
            account.id,
            meters.indexes(work),
            on.value,
            rollover=meters.rollover.value,
            confirmed=meters.confirmed.value,
            prorate=prorate.value,
            company_delay=delay.value,
            agreed_usage=agreed.value if broken else None,
        )
        return issue_bills(work, account.id)

    if broken:
        months = account.monthly_usage()
        shown = {shift_month(month_of(shell.desk.today), -12), *list(months)[-3:]}
        basis = " / ".join(f"{month_name(month)} {volume(usage)}" for month, usage in months.items() if month in shown)
        note = tr(
            "Agree a usage with the customer, from the last three months or the year before. {usages}", usages=basis
        )
        billing_form(
            shell,
            account,
            tr("Bill an agreed usage (broken meter)"),
            [agreed, *meters.parts, on, meters.confirmed],
            run,
            note,
        )
    else:
        parts = [*meters.parts, on, meters.rollover, prorate, delay, meters.confirmed]
        billing_form(shell, account, tr("Record a reading"), parts, run)


def miss_reading(shell: Shell, account: Account) -> None:
    on = date_field("on", tr("Reading day"), shell.desk.today)
    away = whole_field("days_away", tr("Days known to be empty"), 0).aside()
    disaster = Flag("disaster", tr("Because of a disaster: the obligation arises today"))
    confirmed = Confirmation()

    def run(work: Work) -> list[Bill]:
        record_missed_reading(
            work, account.id, on.value, days_away=away.value, disaster=disaster.value, confirmed=confirmed.value
        )
        return issue_bills(work, account.id)

    billing_form(shell, account, tr("Estimate a missed reading"), [on, away, disaster, confirmed], run)


def fix_carried_day(shell: Shell, account: Account) -> None:
    on, reason = date_field("on", tr("Reading day"), account.metering.last_on).required(), reason_field()
    Form(
        shell,
        tr("Correct the day of the imported reading"),
        [on, reason],
        lambda work: correct_carried_day(work, account.id, on.value, reason.value),
        account=account,
    )


def bill_unbilled(shell: Shell, account: Account) -> None:
    billing_form(shell, account, tr("Issue the bill"), [], lambda work: issue_bills(work, account.id))


def change_meter(shell: Shell, account: Account) -> None:
    exchange_form(shell, account, exchange_meter)


def exchange_form(shell: Shell, account: Account, exchange: Callable[..., None]) -> None:
    """`exchange` takes the arguments of `exchange_meter`."""
    last = {counting.meter.number: counting.index for counting in account.metering.meters}
    options = [(meter, f"{meter}　{tr('Last: {index}', index=index)}") for meter, index in last.items()]
    old = Choice("old", tr("Meter taken out"), [*options, ("", tr("None: only fit a meter"))])
    old_index, rollover = (
        decimal_field("index", tr("Its last index")),
        Flag("rollover", tr("The dial went round past zero")),
    )
    like = account.meters[0] if last else Meter("")
    new = MeterFields(replace(like, number="", expires=None))
    new_index, on = decimal_field("new_index", tr("Its first index"), 0), date_field("on", tr("Date"), shell.desk.today)
    confirmed, may_remove = Confirmation(), len(last) > 1 or account.status not in LIVE
    new.number.edit.setPlaceholderText(tr("Blank to remove only") if may_remove and last else "")
    new.expires.on_enter_path = True

    def run(work: Work) -> None:
        taken_out = (old.value, old_index.value) if old.value else None
        put_in = (new.value, new_index.value) if new.number.value or not may_remove else None
        exchange(work, account.id, taken_out, put_in, on.value, rollover=rollover.value, confirmed=confirmed.value)

    def effect(work: Work, _: None) -> str:
        if account.status in LIVE or not old.value or old_index.value == last[old.value]:
            return ""
        return tr("The meter has moved while nobody was supplied. Have the premises looked at.")

    Form(
        shell,
        tr("Exchange or add a meter"),
        [
            *([old, old_index, rollover] if last else []),
            tr("Meter put in"),
            *new.parts,
            new_index,
            on.aside(),
            confirmed,
        ],
        run,
        account=account if account.status in LIVE else None,
        note="" if account.status in LIVE else account.premises.full_address,
        effect=effect,
        said=tr("The meter work is recorded."),
    )


def interrupt(shell: Shell, account: Account) -> None:
    recorded = [(known, f"{short_date(known.began)} {known.reason}") for known in reversed(account.interruptions)]
    which: Choice[Interruption | None] = Choice("which", tr("Interruption"), [(None, tr("(new)")), *recorded]).aside()
    began, ended, reason = (
        date_field("began", tr("Gas went off")).required(),
        date_field("ended", tr("Gas came back")),
        reason_field(),
    )

    def pick() -> None:
        for field in (began, ended, reason):
            field.set(which.value and getattr(which.value, field.key))

    which.on_change(pick)
    Form(
        shell,
        tr("Record an interruption"),
        [which, began, ended, reason],
        lambda work: record_interruption(
            work, account.id, began.value, ended.optional, reason.value, which.value.id if which.value else 0
        ),
        account=account,
        note=tr("For repairs or a disaster. Leave the second date blank while gas is still off."),
    )


def vanished_flag() -> Flag:
    return Flag("vanished", tr("Found to have left without notice: close as of the stop day"))


def close(shell: Shell, account: Account) -> None:
    meters, on = IndexFields(account), date_field("on", tr("Closing day"), shell.desk.today).aside()
    reason, prorate = reason_field().aside(), approval_flag()
    stays = Flag("stays", tr("No early closing fee: the tap stays open, or the customer stays with us"))
    stop, has_fee = account.arrears.stop, shell.desk.read(lambda work: work.terms.fees.early_closing)
    vanished = vanished_flag()
    reading = [on, vanished] if stop else [*meters.parts, on, meters.rollover, prorate, meters.confirmed]
    billing_form(
        shell,
        account,
        tr("Close the contract"),
        [*reading, reason, *([stays] if has_fee else [])],
        lambda work: close_contract(
            work,
            account.id,
            None if stop else meters.indexes(work),
            on.value,
            reason.value,
            rollover=meters.rollover.value,
            confirmed=meters.confirmed.value,
            prorate=prorate.value,
            stays=stays.value,
            vanished=vanished.value,
        ),
        tr("Supply has been stopped since {day}, so no reading is needed.", day=long_date(stop.on)) if stop else "",
        tr("Close and issue the final bill"),
    )


active, live = in_status("active"), in_status(*LIVE)
