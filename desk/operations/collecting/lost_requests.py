"""Results of a request that was made after the backup from which this ledger was restored.

The money is real, so it goes to the suspense list. Refusing the file would have the same bills collected again.
"""

from collections.abc import Sequence
from datetime import date

from desk.base.language import in_japanese, tr
from desk.base.refusal import Refusal
from desk.model.collection import FARTHEST_REQUEST, Channel, Suspense
from desk.model.ids import COMPANY, make_id, split_id
from desk.operations.collecting.reported_money import Outcome, is_entered
from desk.operations.core.offices import is_recovering
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.store.office_queries import OfficeQueries


def may_be_lost(work: Work, day: date) -> bool:
    """Whether a request for that day could have been made between an earlier series' last entry and the restore."""
    heads = OfficeQueries(work.log.engine).holdings().ids
    own = {split_id(head)[1]: head for head in heads if split_id(head)[0] == work.site.site}
    for epoch, last in own.items():
        # Where the next series has no entry yet, the restore was a moment ago.
        first = next((make_id(work.site.site, later, 1) for later in own if later > epoch), 0)
        days = {one.id: date.fromisoformat(one.business_day) for one in work.log.operations([last, first]).values()}
        if epoch < work.site.epoch and days[last] <= day <= days.get(first, work.today) + FARTHEST_REQUEST:
            return True
    return False


def require_none_lost(work: Work, channel: Channel) -> None:
    """After a restore, no new request until a lost one's result has been read, or the recovery is finished."""
    here = work.site.site, work.site.epoch
    if is_recovering(work) and not any(
        one.fact.channel == channel and split_id(one.operation)[:2] == here for one in work.queries.records(Suspense)
    ):
        raise Refusal(
            "restored",
            "This ledger was restored, and a request may have been sent since the backup. "
            "Read its result in, or finish the recovery if none was sent.",
        )


def lost_source(channel: Channel, day: date, reference: str) -> str:
    """A card's reference is new each time; a debit's may be the customer number."""
    return f"card:{reference}" if channel == "card" else f"debit:{day}:{reference}"


@in_japanese()
def lost_money(work: Work, channel: Channel, day: date, reference: str, yen: int, payer: str) -> Suspense:
    memo = tr("Collected on a request that was lost when the ledger was restored.")
    return Suspense(lost_source(channel, day, reference), work.site.site, channel, day, yen, payer.strip(), memo)


@operation
def keep_lost_money(work: Work, collected: Sequence[Suspense]) -> list[Outcome]:
    new = [held for held in collected if not is_entered(work, held.source)]
    work.add(COMPANY, *new)
    sources = {held.source for held in new}
    return [Outcome("suspense" if held.source in sources else "known", held.yen) for held in collected]
