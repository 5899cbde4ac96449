"""What an account's home office does when other ledgers' work on it arrives. A second run adds nothing."""

from contextlib import suppress
from datetime import date

from desk.base.refusal import Refusal
from desk.model.billing import Bill
from desk.model.money import Charge, Payment, Reduction, Reversal
from desk.model.offices import Holdings, OfficeNote, chain_of
from desk.operations.billing.corrections import cancel_bill, debts_of, restate
from desk.operations.collecting.store_notices import follow_notices
from desk.operations.core.offices import CLASH
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.money.charging import reduce_charge
from desk.rules.account import Account, standing_bills, true_periods
from desk.rules.book import net_charges, standing_payments
from desk.rules.clashes import second_bills, second_entries
from desk.rules.tax import tax_contained

_TWICE = "二つの台帳での処理の重複"


@operation
def reconcile(work: Work, account_id: int, held: Holdings | None = None) -> None:
    """Allocates other offices' money as of the day it was paid. `held` is what the ledger had before it came."""
    with work.evidenced():
        _reconcile(work, account_id, held)


def _reconcile(work: Work, account_id: int, held: Holdings | None) -> None:
    account = work.account(account_id)
    for payment in second_entries(work.history(account_id)):
        work.add(account_id, Reversal(payment.id, work.today, payment.yen, payment.channel, _TWICE))
    follow_notices(work, account_id)
    if work.record(OfficeNote, CLASH, account_id):
        _undo_what_was_done_twice(work, account)
    arrived = _arrived(work, account, held) if held and held.ids else []
    if arrived and work.terms.discounts.long_use:
        with suppress(Refusal):
            restate(work, account_id, "お支払日の確認", min(paid.on for paid in arrived), discounts_only=True)
    if arrived and (credit := account.book.credit):
        note = OfficeNote("credit", "double_payment", work.today, work.site.site, yen=credit)
        work.add(account_id, note)
    work.unsettled.add(account_id)


@operation
def follow_debts_elsewhere(work: Work, account_id: int) -> None:
    """Another office's account, for whose debt a contract here may be facing a stop."""
    work.unsettled.add(account_id)


def _arrived(work: Work, account: Account, held: Holdings) -> list[Payment]:
    standing = set(standing_payments(work.history(account.id)))
    return [
        posted.fact
        for posted in work.log.history(account.id)
        if posted.operation not in held and isinstance(posted.fact, Payment) and posted.fact in standing
    ]


def _undo_what_was_done_twice(work: Work, account: Account) -> None:
    for net in net_charges(work.history(account.id)).values():
        if net.yen < 0 and any(cut.charge == net.id for cut in work.facts(Reduction, account.id)):
            _adjust(work, account, net, net.yen, net.base)
    for bill in second_bills(work.history(account.id)):
        _drop(work, account, bill)
    periods = true_periods(work.history(account.id))
    changed: list[date] = []
    for period, bill in standing_bills(work.history(account.id)).items():
        if period not in periods:
            _drop(work, account, bill)
            continue
        _match_debts(work, account, bill)
        if (bill.period.start, bill.period.usage) != (periods[period].start, periods[period].usage):
            changed.append(bill.period.end)
    if changed:
        # A refusal must not hold up the exchange; the clash stays on the today list until someone has reviewed it.
        with suppress(Refusal):
            restate(work, account.id, _TWICE, min(changed))


def _drop(work: Work, account: Account, bill: Bill) -> None:
    """Cancels a bill, and the monthly items that arose with it if another bill of that month has its own."""
    cancel_bill(work, account, bill, _TWICE)
    others = [other for other in standing_bills(work.history(account.id)).values() if other.tag == bill.tag]
    carried = {extra.charge for extra in bill.extras}
    billed = {(extra.label, extra.yen) for other in others for extra in other.extras if extra.charge not in carried}
    for net in list(account.book.waiting):
        made_with_it = net.id in carried and net.kind == "item" and chain_of(net.id) == chain_of(bill.root)
        if made_with_it and (net.label, net.yen) in billed:
            reduce_charge(work, account, net, net.yen, "correction", _TWICE)


def _match_debts(work: Work, account: Account, bill: Bill) -> None:
    """Where both ledgers corrected one bill, its debts have moved twice."""
    debts = debts_of(work, account, bill)
    waived = {cut.charge for cut in work.facts(Reduction, account.id) if cut.cause == "waiver"}
    if waived & {net.id for net in debts}:
        return
    asked = bill.pricing.charge + sum(extra.yen for extra in bill.extras if not extra.charge)
    yen, base = sum(net.yen for net in debts) - asked, sum(net.base for net in debts) - bill.pricing.charge
    for net in reversed(debts):
        if cut := min(yen, net.yen):
            _adjust(work, account, net, cut, min(base, net.base))
            yen, base = yen - cut, base - min(base, net.base)


def _adjust(work: Work, account: Account, net: Charge, yen: int, base: int) -> None:
    """Below zero, it takes back a reduction that was made twice."""
    rate = (work.terms_of(net.edition) if net.edition else work.terms).tax_rate
    tax = tax_contained(abs(yen), rate) * (1 if yen > 0 else -1) if net.taxed else 0
    work.add(account.id, Reduction(net.id, net.kind, work.today, yen, "correction", _TWICE, tax, base))
