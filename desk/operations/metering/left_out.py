"""Readings that the terms allow to be left out, which spares the customer a second basic charge."""

from itertools import pairwise

from msgspec import Struct

from desk.base.language import tr
from desk.base.refusal import Refusal, require_reason
from desk.model.metering import Reading, ReadingLeftOut
from desk.operations.billing.corrections import Difference, restate
from desk.operations.billing.issuing import issue_bills
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.metering.register import claim_meter, watch_idle_meters
from desk.rules.account import standing_readings
from desk.rules.calendar import business_days
from desk.terms.schema import Terms

_RECENT = 3  # an offer stands until the reading after next


class Offer(Struct, frozen=True):
    readings: tuple[Reading, ...]
    why: str


def offers_to_leave_out(work: Work, account_id: int) -> list[Offer]:
    readings = [reading for reading in standing_readings(work.history(account_id)) if reading.kind != "exchange"]
    found = (_offer(work.terms, earlier, later) for earlier, later in pairwise(readings[-_RECENT:]))
    return [offer for offer in found if offer]


@operation
def leave_out_readings(work: Work, account_id: int, reading_id: int) -> list[Difference]:
    """Takes up the offer that this reading belongs to."""
    for offer in offers_to_leave_out(work, account_id):
        if any(reading.id == reading_id for reading in offer.readings):
            reason = "約款にもとづく検針の省略"
            # The later one first: a reconnection reading makes sense without its stop, but not the other way round.
            work.add(account_id, *(ReadingLeftOut(reading.id, reason) for reading in reversed(offer.readings)))
            differences = restate(work, account_id, reason, since=offer.readings[0].on)
            issue_bills(work, account_id)
            return differences
    raise Refusal("cannot_leave_out", "The terms do not allow this reading to be left out.")


@operation
def take_back_reading(work: Work, account_id: int, reason: str) -> list[Difference]:
    """Removes the latest reading, entered on the wrong account or day, and cancels its bill."""
    readings = standing_readings(work.history(account_id))
    if not readings or readings[-1].kind not in ("regular", "missed", "exchange"):
        raise Refusal("cannot_leave_out", "Only the latest regular reading or meter exchange can be taken back.")
    work.add(account_id, ReadingLeftOut(readings[-1].id, require_reason(reason)))
    premises = work.account(account_id).premises
    if readings[-1].kind == "exchange":  # the meter that comes back may have been fitted elsewhere since
        for dial in readings[-1].dials:
            claim_meter(work, dial.meter, premises.id, work.today)
        watch_idle_meters(work, premises.id)
    return restate(work, account_id, reason, since=readings[-1].on)


def _offer(terms: Terms, earlier: Reading, later: Reading) -> Offer | None:
    limits, regular = terms.usage, ("regular", "missed")
    days = business_days(earlier.on, later.on, terms.calendar)
    around_stop = earlier.kind == "stop" and later.kind == "resume"
    if around_stop and (limits.skip_around_stop == "any" or days <= limits.skip_around_stop):
        return Offer((earlier, later), tr("Bill through the short stop as one period"))
    if earlier.kind == "opening" and later.kind in regular and days <= limits.skip_after_opening:
        return Offer((later,), tr("Leave out the first reading, just after opening"))
    before_closing = earlier.kind in regular and later.kind == "closing" and earlier.on < later.on
    if before_closing and days <= limits.skip_before_closing:
        return Offer((earlier,), tr("Leave out the last regular reading, just before closing"))
    return None
