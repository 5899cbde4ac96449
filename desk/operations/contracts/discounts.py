"""Taking up and giving up named discounts, and changing the contracted quantities."""

from collections.abc import Collection, Mapping
from datetime import date

from msgspec.structs import replace

from desk.base.display import long_date, short_date
from desk.base.language import in_japanese
from desk.base.refusal import Refusal, require_reason
from desk.model.contract import LIVE, Contract, Contracted, ContractSet, HeldOption
from desk.model.document import Pairs, Paper
from desk.operations.billing.corrections import Difference, restate
from desk.operations.contracts.letters import issue_change_letter
from desk.operations.core.guards import account_in
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.rules.account import Account, standing_bills, true_periods
from desk.rules.calendar import DAY
from desk.rules.discounts import option_text, options_text, quantities_text, require_sound_holdings


def usual_day(work: Work, account: Account) -> date:
    """From the running period, which is the first that has not been read."""
    return max(work.today, account.metering.start)


@operation
def set_discounts(
    work: Work,
    account_id: int,
    options: Collection[str],
    since: date | None = None,
    quantities: Mapping[str, int] | None = None,
    reason: str = "",
) -> tuple[Paper, list[Difference]]:
    """The contract holds just these for the periods that end on or after `since`.

    Bills already made for such periods are corrected, and that needs a reason.
    """
    account, terms = account_in(work, account_id, "accepted", *LIVE, "closed"), work.terms
    old, since, history = account.contract, since or usual_day(work, account), work.history(account_id)
    starts = [period.start for period in true_periods(history).values() if period.end >= since]
    first_day = min(starts, default=since if since > usual_day(work, account) else account.metering.start)
    new = with_quantities(replace(old, options=_held(old, options, since)), quantities or {}, first_day)
    if new == old:
        raise Refusal("no_change", "Nothing has been changed.")
    require_sound_holdings(terms, new, old)
    billed = any(bill.period.end >= since for bill in standing_bills(history).values())
    reason = require_reason(reason) if billed else reason.strip()
    work.add(account_id, ContractSet(new, f"{short_date(since)}以降に終わる期間から {reason}".strip()))
    differences = restate(work, account_id, reason, since) if billed else []
    with in_japanese():
        changes = (
            ("割引", *(options_text(terms, one.options_from(since)) for one in (old, new))),
            ("契約数量", *(quantities_text(terms, one.plan, one.quantities_on(first_day)) for one in (old, new))),
        )
        rows = [("適用", f"{long_date(since)}以降に終わる料金算定期間から")]
        rows += [(terms.option_name(key), option_text(terms, key)) for key in options if key in terms.options]
        letter = issue_change_letter(
            work, account, [(what, was, now) for what, was, now in changes], [Pairs(tuple(rows))]
        )
    return letter, differences


def _held(contract: Contract, wanted: Collection[str], since: date) -> tuple[HeldOption, ...]:
    kept = [one for one in contract.options if one.option in wanted and one.covers(since)]
    ended = [
        replace(one, until=min(one.until or date.max, since - DAY))
        for one in contract.options
        if one not in kept and one.since < since
    ]
    taken = [HeldOption(key, since) for key in dict.fromkeys(wanted) if all(one.option != key for one in kept)]
    return contract.options if {*ended, *kept, *taken} == {*contract.options} else (*ended, *kept, *taken)


def with_quantities(contract: Contract, amounts: Mapping[str, int], first_day: date) -> Contract:
    """For the periods that start from that day on, in place of any later changes."""
    standing = contract.quantities_on(first_day), contract.quantities_on(date.max)
    changed = {key: amount for key, amount in amounts.items() if any(one.get(key) != amount for one in standing)}
    kept = (one for one in contract.quantities if one.quantity not in changed or one.since < first_day)
    return replace(contract, quantities=(*kept, *(Contracted(*stated, first_day) for stated in changed.items())))
