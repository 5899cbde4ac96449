"""The one way to correct the past: price every period again as it should have been, and append the differences."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from itertools import dropwhile

from msgspec import Struct
from msgspec.structs import replace

from desk.base.months import add_months
from desk.base.refusal import Refusal, require_reason
from desk.model.arrears import PromiseMade
from desk.model.billing import Bill, BillCancelled, Deadlines
from desk.model.contract import LIVE
from desk.model.document import LAYOUT
from desk.model.metering import Dial, Fitted, Index, Interruption, MeterError, Period, Reading, ReadingCorrected
from desk.model.money import Charge, Payment, Reduction
from desk.model.parties import Meter
from desk.model.relief import DeadlinesSet
from desk.model.routes import ReadingLimits
from desk.model.volumes import Volume
from desk.operations.billing.correction_notices import bill_difference, issue_correction_notice
from desk.operations.billing.issuing import heading_of, invoice_tax, issue_bills, next_revision
from desk.operations.billing.tariffs import as_agreed, billed_meters, price_under, tariff_for, tariff_of
from desk.operations.core.guards import account_in, day_until_today
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.rules.account import Account, standing_bills, standing_readings, true_periods
from desk.rules.bill_notes import wheeling_part
from desk.rules.book import defaults_among, net_charges, replay
from desk.rules.conditions import as_contracted, earns_long_use, interrupted_days, method_extras, months_open
from desk.rules.deadlines import bill_deadlines
from desk.rules.metering import require_sound_meter, require_volume
from desk.rules.plausibility import require_believable_period


class Difference(Struct, frozen=True):
    before: Bill
    after: Bill | None  # None where the period no longer exists and its bill was cancelled

    @property
    def yen(self) -> int:
        return bill_difference(self.before, self.after)


@operation
def restate(
    work: Work,
    account_id: int,
    reason: str,
    since: date = date.min,
    plan: tuple[str, int] | None = None,
    *,
    discounts_only: bool = False,
    edition_anew: bool = False,
) -> list[Difference]:
    """Corrects the bills of the periods that end on or after `since`. Running it again adds nothing.

    An earlier bill is corrected too if its usage has changed, as an estimate's does with the reading after it.
    `plan` is a plan and contract maximum to bill instead. Each bill keeps its edition, unless that lacks the plan,
    or `edition_anew` asks for the one that now stands for its period.
    With `discounts_only`, only bills that now earn a long-use discount are touched.
    """
    account, history = work.account(account_id), work.history(account_id)
    reason, periods = require_reason(reason), true_periods(history)
    differences = []
    for bill in sorted(standing_bills(history).values(), key=lambda bill: bill.period.end):
        period = periods.get(bill.period.id)
        if period is None:
            cancel_bill(work, account, bill, reason)
            differences.append(Difference(bill, None))
        elif period.end >= since or period.usage != bill.period.usage:
            revised = _revised(work, account, bill, period, plan if period.end >= since else None, reason, edition_anew)
            if revised and (not discounts_only or revised.conditions.long_use != bill.conditions.long_use):
                differences.append(Difference(bill, _post_revision(work, account, bill, revised)))
    if differences:
        issue_correction_notice(work, account, [(found.before, found.after) for found in differences], reason)
    return differences


@operation
def correct_reading(
    work: Work,
    account_id: int,
    reading_id: int,
    indexes: Mapping[str, Index],
    reason: str,
    *,
    rollover: bool = False,
    agreed_usage: Volume | None = None,
    prorate: bool | None = None,
    company_delay: bool | None = None,
    confirmed: bool = True,
) -> list[Difference]:
    """A wrong index changes the periods on both sides of it, also across a handover to the next tenant.

    `agreed_usage` replaces what the meter counted.
    Unless `confirmed`, unusual use in a period that is not billed yet is queried: no difference would show it.
    """
    account = work.account(account_id)
    before = {period.id: period.usage for period in account.unbilled}
    reading = standing_reading(work, account_id, reading_id)
    if agreed_usage is not None:
        require_volume(agreed_usage, reading.step)
    corrected = replace(
        reading,
        dials=tuple(
            Dial(dial.meter, indexes.get(dial.meter, dial.index), rollover or dial.rollover) for dial in reading.dials
        ),
        fitted=tuple(Fitted(new.meter, indexes.get(new.meter.number, new.index)) for new in reading.fitted),
        usage=reading.usage if agreed_usage is None else agreed_usage,
        obligation=reading.obligation if agreed_usage in (None, reading.usage) else work.today,
        prorate=reading.prorate if prorate is None else prorate,
        company_delay=reading.company_delay if company_delay is None else company_delay,
    )
    if corrected != reading:
        work.add(account_id, ReadingCorrected(corrected, require_reason(reason)))
    for period in () if confirmed else account.unbilled:
        if period.usage != before.get(period.id):
            require_believable_period(account, period, work.record(ReadingLimits))
    differences = restate(work, account_id, reason, since=reading.on)
    for other, shared in _sharing(work, account, reading) if _indexes(corrected) != _indexes(reading) else ():
        differences += correct_reading(work, other, shared.id, indexes, reason, rollover=rollover)
    return differences


def _indexes(reading: Reading) -> dict[str, Index]:
    return {dial.meter: dial.index for dial in reading.dials} | {new.meter.number: new.index for new in reading.fitted}


def _sharing(work: Work, account: Account, reading: Reading) -> list[tuple[int, Reading]]:
    """At a handover one look at the meter ends a contract and opens the next. Returns the other's reading, as it was."""
    return [
        (other.id, theirs)
        for other in work.accounts_with("premises", account.premises.id)
        if other.id != account.id and other.home == account.home
        for theirs in standing_readings(work.history(other.id))
        if {reading.kind, theirs.kind} in ({"closing", "opening"}, {"closing", "carried"})
        and (theirs.on, _indexes(theirs)) == (reading.on, _indexes(reading))
    ]


@operation
def correct_meter(work: Work, account_id: int, meter: Meter, reason: str) -> list[Difference]:
    """Puts right the digits, capacity, expiry or pressure of a meter in place, from the day it was fitted."""
    if all(known.number != meter.number for known in account_in(work, account_id, *LIVE, "closed", "vacant").meters):
        raise Refusal("wrong_meters", "This contract has never had meter {meter}.", meter=meter.number, field="meter")
    require_sound_meter(meter)
    readings = standing_readings(work.history(account_id))
    fitting = next(read for read in reversed(readings) if any(new.meter.number == meter.number for new in read.fitted))
    fitted = tuple(replace(new, meter=meter) if new.meter.number == meter.number else new for new in fitting.fitted)
    if fitted == fitting.fitted:
        raise Refusal("no_change", "Nothing has been changed.")
    work.add(account_id, ReadingCorrected(replace(fitting, fitted=fitted), require_reason(reason)))
    # Unless the plan goes by its size, only bills whose usage changes: no period ends after the last possible day.
    by_size = any(plan.meter_sizes for plan in work.terms.plans.values())
    return restate(work, account_id, reason, since=fitting.on if by_size else date.max)


@operation
def correct_meter_error(
    work: Work, account_id: int, meter: str, percent: Decimal, reason: str, known_since: date | None = None
) -> list[Difference]:
    """`percent` is above zero for a fast meter. Unless its start is known, only the last months are corrected."""
    readings = standing_readings(work.history(account_id))
    if not any(new.meter.number == meter for reading in readings for new in reading.fitted):
        raise Refusal("wrong_meters", "This contract has never had meter {meter}.", meter=meter, field="meter")
    if not -100 < percent < 100:
        raise Refusal("bad_percent", "The error must be less than 100%.", field="percent")
    exchanges = [read.on for read in readings if read.kind == "exchange" and any(d.meter == meter for d in read.dials)]
    recorded = work.record(MeterError, meter, account_id)
    limit = add_months(exchanges[-1] if exchanges else work.today, -work.terms.usage.error_months)
    error = replace(recorded, percent=percent) if recorded else MeterError(meter, percent, limit)
    if known_since:
        error = replace(error, since=day_until_today(work, known_since), start_known=True)
    if error != recorded:
        work.add(account_id, replace(error, agreed_on=work.today))
    return restate(work, account_id, reason, since=min(error.since, (recorded or error).since))


@operation
def cancel_and_reissue(
    work: Work, account_id: int, bill_id: int, reason: str, indexes: Mapping[str, Index] | None = None
) -> list[Bill]:
    """The new bill takes today's name, address, conditions and prices, and the right `indexes` if they were wrong."""
    account, bills = work.account(account_id), standing_bills(work.history(account_id))
    bill = next((bill for bill in bills.values() if bill_id in (bill.id, bill.root)), None)
    if bill is None:
        raise Refusal("no_bill", "That bill has already been cancelled.", field="bill")
    promise, cancelled = account.arrears.promise, {net.id for net in debts_of(work, account, bill)}
    promised = account.book.owed_on(promise.bills) if promise and cancelled & set(promise.bills) else 0
    cancel_bill(work, account, bill, require_reason(reason))
    if indexes:
        correct_reading(work, account_id, bill.period.id, indexes, reason)
    issued = issue_bills(work, account_id, reason)
    if promise and promised:
        _carry_promise(work, account, promise, promised, [new.id for new in issued if new.period.id == bill.period.id])
    return issued


def _carry_promise(work: Work, account: Account, promise: PromiseMade, owed_before: int, new_bills: list[int]) -> None:
    """A promise to pay follows its bill. Whatever the new one asks for on top falls on the last instalment."""
    bills, (*earlier, (last_day, last)) = (*promise.bills, *new_bills), promise.instalments
    more = max(0, account.book.owed_on(bills) - owed_before)
    work.add(account.id, replace(promise, on=work.today, bills=bills, instalments=(*earlier, (last_day, last + more))))


def standing_reading(work: Work, account_id: int, reading_id: int) -> Reading:
    for reading in standing_readings(work.history(account_id)):
        if reading.id == reading_id:
            return reading
    raise Refusal("no_reading", "This account has no such reading.", field="reading")


def _revised(
    work: Work,
    account: Account,
    bill: Bill,
    period: Period,
    instead: tuple[str, int] | None,
    reason: str,
    edition_anew: bool,
) -> Bill | None:
    """The bill as it should have been, or None if it is right."""
    tariff, (plan, contract_max) = tariff_of(bill), instead or (bill.conditions.plan, bill.conditions.contract_max)
    editions = (tariff.edition, *(edition for _, edition in tariff.earlier))
    if edition_anew or any(plan not in work.terms_of(edition).plans for edition in editions):
        tariff = tariff_for(work, plan, period, first=period.start == account.opened_on)
    terms = work.terms_of(tariff.edition)
    period = replace(period, cycle_month=max(period.cycle_month, bill.period.cycle_month))
    period = as_agreed(work, account, period) if account.metering.errors else period
    _, paid_off = replay(work.history(account.id))
    conditions = replace(
        bill.conditions,
        plan=plan,
        contract_max=contract_max,
        # A payment entered late can show that the discount was never lost; one that was granted stays.
        long_use=bill.conditions.long_use or earns_long_use(terms, account, plan, period, defaults_among(paid_off)),
        interrupted_days=interrupted_days(work.records(Interruption, account.id).values(), period),
        meters=billed_meters(
            work, terms, account, plan, period, any(one.usage is not None for one in bill.conditions.meters)
        ),
    )
    conditions = as_contracted(terms, account, period, conditions)
    pricing = price_under(work, tariff, period, conditions)
    if _as_counted(period) == _as_counted(bill.period) and pricing.charge == bill.pricing.charge:
        return None
    own = method_extras(terms, plan, bill.method, pricing.charge, months_open(account, period))
    extras = (*own, *(extra for extra in bill.extras if extra.charge))
    change = period.usage - bill.period.usage
    return replace(
        bill,
        id=work.new_id(),
        issued_on=work.today,
        period=period,
        conditions=conditions,
        pricing=pricing,
        edition=tariff.edition,
        priced_by=tariff.earlier,
        wheeling=wheeling_part(terms, period, conditions),
        next_unit_price=None,
        debits=(),
        letterhead=work.letterhead.id,
        total=pricing.charge + sum(extra.yen for extra in extras),
        tax=invoice_tax(terms, pricing.charge, extras),
        heading=heading_of(account),
        history=tuple((month, usage + change * (month == period.month)) for month, usage in bill.history),
        extras=extras,
        arrears=0,
        revision=next_revision(work, account, period),
        corrects=bill.root,
        reason=reason,
    )


def _as_counted(period: Period) -> tuple[object, ...]:
    """A meter's number that was put right is no reason to issue a bill again."""
    return period.start, period.usage, [replace(line, meter="") for line in period.meters]


def _post_revision(work: Work, account: Account, bill: Bill, revised: Bill) -> Bill:
    yen, tax, base = revised.total - bill.total, revised.tax - bill.tax, revised.pricing.charge - bill.pricing.charge
    book, paid_off = replay(work.history(account.id))
    own = (debt for debt in (*paid_off, *book.all_debts) if bill.root in (debt.bill, debt.charge.about))
    revised = replace(revised, layout=LAYOUT, paid=sum(part.yen for debt in own for part in debt.parts))
    if revised.period.obligation == work.today != bill.period.obligation:
        revised = replace(revised, deadlines=_count_from_agreement(work, account, revised))
    if yen > 0:
        # What was never asked for cannot be overdue: the extra is a new debt with its own deadlines.
        electricity_day = account.contract.electricity_day
        asked = bill_deadlines(work.terms, revised.period, bill.method, work.today, electricity_day, again=True)
        revised = replace(revised, deadlines=asked)
        month = bill.period.month
        extra = Charge(
            revised.id,
            "supplement",
            work.today,
            yen,
            asked,
            tax,
            base=base,
            edition=revised.edition,
            month=month,
            about=bill.root,
        )
        work.add(account.id, extra)
    elif yen < 0:
        yen, tax, base = -yen, -tax, -base
        for net in reversed(debts_of(work, account, bill)):
            last = net.id == bill.root
            cut = Reduction(
                charge=net.id,
                charge_kind=net.kind,
                on=work.today,
                yen=min(yen, net.yen),
                cause="correction",
                reason=revised.reason,
                tax=tax if last or yen <= net.yen else net.tax,
                base=min(base, net.base),
            )
            if cut.yen:
                work.add(account.id, cut)
                yen, tax, base = yen - cut.yen, tax - cut.tax, base - cut.base
    owed = sum(debt.owed for debt in account.book.debts if bill.root in (debt.bill, debt.charge.about))
    revised = replace(revised, credit_used=max(0, revised.total - owed))
    work.add(account.id, revised)
    return revised


def _count_from_agreement(work: Work, account: Account, bill: Bill) -> Deadlines:
    """A usage that is agreed only now cannot have been owed, or paid late, before (旭川ガス 21(1)②)."""
    asked = bill_deadlines(work.terms, bill.period, bill.method, work.today)
    book, paid_off = replay(work.history(account.id))
    late = [debt for debt in paid_off if (debt.paid_on or date.min) > (debt.deadlines.early_until or debt.due)]
    own = {net.id for net in debts_of(work, account, bill)}
    for debt in (*late, *book.debts):
        if debt.id in own and debt.due < asked.due:
            work.add(account.id, DeadlinesSet(debt.id, work.today, asked))
    return asked


def cancel_bill(work: Work, account: Account, bill: Bill, reason: str) -> None:
    for net in debts_of(work, account, bill):
        tax = net.tax - _tax_given_back(work, account, net)
        work.add(account.id, Reduction(net.id, net.kind, work.today, net.yen, "cancellation", reason, tax, net.base))
    work.add(account.id, BillCancelled(bill.root, bill.period.month, reason))


def _tax_given_back(work: Work, account: Account, invoice: Charge) -> int:
    """The part of an invoice's tax that went when fees or late charges on it were waived or lowered."""
    since = dropwhile(lambda fact: not (isinstance(fact, Charge) and fact.id == invoice.id), work.history(account.id))
    return sum(fact.tax for fact in since if isinstance(fact, Reduction) and fact.charge in invoice.carries)


def debts_of(work: Work, account: Account, bill: Bill) -> list[Charge]:
    """The bill's first charge, then any that corrections added, each as it now stands."""
    charges = net_charges(work.history(account.id)).values()
    return [net for net in charges if net.id == bill.root or (net.kind == "supplement" and net.about == bill.root)]


def restore_lost_discount(work: Work, account: Account, payment: Payment) -> None:
    """A bill that proves to have been paid in time has not ended the long-use discount."""
    if work.terms.discounts.long_use and work.owns(account.home):
        restate(work, account.id, "お支払日の確認", since=payment.on, discounts_only=True)
