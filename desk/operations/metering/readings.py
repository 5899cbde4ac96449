"""Recording what meters show. Billing the periods is a separate step."""

from collections.abc import Mapping
from contextlib import nullcontext
from datetime import date

from msgspec.structs import replace

from desk.base.refusal import Refusal
from desk.model.contract import LIVE
from desk.model.metering import Dial, Fitted, Index, Interruption, Period, Reading, ReadingKind
from desk.model.parties import Meter
from desk.model.routes import HeldReading, ReadingLimits
from desk.model.volumes import Volume, cut_to_step, plain
from desk.operations.billing.corrections import restate
from desk.operations.billing.reading_days import next_reading_day
from desk.operations.core.guards import account_in, day_until_today
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.metering.register import (
    claim_meter,
    keeps_its_premises,
    require_each_once,
    require_unexpired,
    watch_idle_meters,
)
from desk.rules.account import Account
from desk.rules.metering import require_sound_meter, require_volume
from desk.rules.plausibility import require_believable_length, require_believable_period, require_within_capacity

Indexes = Index | Mapping[str, Index]  # a bare index will do where there is one meter


@operation
def record_reading(
    work: Work,
    account_id: int,
    indexes: Indexes,
    on: date | None = None,
    *,
    rollover: bool = False,
    confirmed: bool = False,
    prorate: bool = False,
    company_delay: bool = False,
    agreed_usage: Volume | None = None,
) -> Period:
    """`confirmed` accepts unusual use. `agreed_usage` stands in for a broken meter's count, as agreed today."""
    account = account_in(work, account_id, "active")
    if agreed_usage is not None:
        require_volume(agreed_usage, work.terms.step_of(account.contract.plan))
    reading = Reading(
        id=work.new_id(),
        on=day_until_today(work, on),
        kind="regular",
        dials=dials_for(work, account, indexes, rollover),
        usage=agreed_usage,
        obligation=None if agreed_usage is None else work.today,
        prorate=prorate,
        company_delay=company_delay,
    )
    add_reading(work, account, reading, confirmed=confirmed)
    return account.unbilled[-1]


@operation
def record_missed_reading(
    work: Work,
    account_id: int,
    on: date | None = None,
    *,
    days_away: int = 0,
    disaster: bool = False,
    confirmed: bool = False,
) -> Period:
    """Estimates the last period's usage, less the share of the days on which the home was empty."""
    account, on = account_in(work, account_id, "active"), day_until_today(work, on)
    metering = account.metering
    previous = metering.last.usage if metering.last else next(reversed(account.monthly_usage().values()), 0)
    days = max(1, (on - metering.start).days + 1)
    if not 0 <= days_away <= days:
        raise Refusal("bad_days", "The period has only {days} days.", days=days, field="days_away")
    usage = cut_to_step(previous * (days - days_away), work.terms.step_of(account.contract.plan), days)
    reading = Reading(work.new_id(), on, "missed", usage=usage, obligation=work.today if disaster else None)
    add_reading(work, account, reading, confirmed=confirmed)
    return account.unbilled[-1]


@operation
def exchange_meter(
    work: Work,
    account_id: int,
    taken_out: tuple[str, Index] | None,
    put_in: tuple[Meter, Index] | None,
    on: date | None = None,
    *,
    rollover: bool = False,
    confirmed: bool = False,
) -> None:
    """With only `put_in`, adds a meter; with only `taken_out`, removes one. At an empty home, give its last contract.

    `confirmed` fits a meter whose expiry date has passed, or accepts more use than the old one is likely to pass.
    """
    account, on = account_in(work, account_id, *LIVE, "closed", "vacant"), day_until_today(work, on)
    if not keeps_its_premises(work, account):
        raise Refusal("later_contract", "These premises have had another contract since. Work on that one.")
    if not (taken_out or put_in):
        raise Refusal("blank", "Enter the meter's number.", field="meter")
    plan = account.contract.plan
    if put_in:
        require_sound_meter(put_in[0])
        if not confirmed:
            require_unexpired(put_in[0], on)
        claim_meter(work, put_in[0].number, account.premises.id, on)
    dials = (Dial(taken_out[0], as_read(work, taken_out[1], plan), rollover),) if taken_out else ()
    fitted = (Fitted(put_in[0], as_read(work, put_in[1], plan)),) if put_in else ()
    before = {one.meter.number: (one.meter, one.since) for one in account.metering.meters}
    work.add(account_id, Reading(work.new_id(), on, "exchange", dials, fitted, step=work.terms.step_of(plan)))
    if put_in:
        require_each_once([one.meter for one in account.metering.meters])
    if taken_out and not confirmed:
        meter, since = before[taken_out[0]]
        days = max(1, (on - since).days + 1)
        require_within_capacity([meter], account.metering.removed[-1].used, days, reading_limits(work))
    if account.status not in LIVE:
        watch_idle_meters(work, account.premises.id)
    elif not account.metering.meters:
        raise Refusal("no_meter", "A contract needs at least one meter.", field="meter")


@operation
def record_interruption(
    work: Work, account_id: int, began: date, ended: date | None, reason: str, interruption_id: int = 0
) -> int:
    """Give `interruption_id` to add the day gas came back. Periods already billed are corrected."""
    account = account_in(work, account_id, *LIVE, "closed")
    if ended and ended < began:
        raise Refusal("bad_period", "The end is before the beginning.", field="ended")
    interruption = Interruption(interruption_id or work.new_id(), began, ended, reason)
    work.add(account_id, interruption)
    if began < account.metering.last_on or interruption_id:
        restate(work, account_id, reason, since=began)
    return interruption.id


def take_reading(
    work: Work,
    account: Account,
    kind: ReadingKind,
    indexes: Indexes,
    on: date,
    *,
    rollover: bool,
    confirmed: bool,
    prorate: bool = False,
) -> None:
    """The reading that goes with a stop, a reconnection or a closing."""
    reading = Reading(work.new_id(), on, kind, dials_for(work, account, indexes, rollover), prorate=prorate)
    if kind == "closing" and on == next_reading_day(work, account):
        reading = replace(reading, regular_day=True)
    add_reading(work, account, reading, confirmed=confirmed)


def add_reading(work: Work, account: Account, reading: Reading, *, confirmed: bool = True) -> None:
    metering = account.metering
    # Estimates are trued up by a real reading, and a period takes in a second reading on its last day.
    open_to_change = [*metering.estimates, *([metering.last] if metering.last and reading.on < metering.start else [])]
    work.add(account.id, replace(reading, step=work.terms.step_of(account.contract.plan)))
    if not confirmed and account.unbilled and account.unbilled[-1].id == reading.id:
        if reading.usage is None:
            require_believable_period(account, account.unbilled[-1], reading_limits(work))
        else:  # estimated or agreed, so only its days can be doubted
            require_believable_length(account.unbilled[-1], reading_limits(work))
    if open_to_change and reading.kind not in ("missed", "resume"):
        with work.evidenced() if reading.usage is None else nullcontext():  # the meter's word, not the clerk's
            restate(work, account.id, "検針による使用量の精算", since=open_to_change[0].end)
    # An estimate settles no doubt, and gas used while stopped needs looking into whatever is read later.
    for held in work.records(HeldReading, account.id).values() if reading.dials else ():
        if held.verdict == "waiting" and held.on <= reading.on and held.doubt != "not_supplied":
            work.add(account.id, replace(held, verdict="replaced"))


def reading_limits(work: Work) -> ReadingLimits:
    return work.record(ReadingLimits) or ReadingLimits()


def dials_for(work: Work, account: Account, indexes: Indexes, rollover: bool) -> tuple[Dial, ...]:
    if not isinstance(indexes, Mapping):
        indexes = {account.meters[0].number if account.meters else "-": indexes}
    return tuple(Dial(meter, as_read(work, index, account.contract.plan), rollover) for meter, index in indexes.items())


def as_read(work: Work, index: Index, plan: str = "") -> Index:
    """Most terms do not read what is below the reading unit, which the plan's district may make a tenth."""
    unread = index > 0 and work.terms.usage.fractions == "unread"
    return cut_to_step(index, work.terms.step_of(plan)) if unread else plain(index)
