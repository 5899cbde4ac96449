"""Payments at convenience stores.

The money counts from the first notice, be it 速報 or 確報, so nobody who has paid is warned or stopped while the agent
remits. The other notice then adds nothing, and 取消 takes back only what was never confirmed.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from pathlib import Path

from msgspec.structs import replace

from desk.base.language import in_japanese, tr
from desk.base.refusal import Refusal
from desk.formats.store_payments import StorePayment, read_store_payments
from desk.formats.tables import Problem, digest_of, refuse_problems
from desk.model.billing import Bill
from desk.model.collection import MoneyReview, StoreNotice, Suspense
from desk.model.document import Demand
from desk.model.ids import COMPANY
from desk.model.money import Payment
from desk.model.statements import Remittance
from desk.operations.collecting.coverage import note_read
from desk.operations.collecting.lump_sums import set_aside_lump_sums
from desk.operations.collecting.reported_money import Outcome, Tally, as_reissued, flag, suspense_of
from desk.operations.collecting.store_notices import follow_notices, merged
from desk.operations.core.desk import Desk
from desk.operations.core.operation import operation
from desk.operations.core.progress import Progress, in_chunks, quietly
from desk.operations.core.work import Work
from desk.operations.money.payments import record_payment, take_back
from desk.operations.printing.asking_for_money import asked_by
from desk.operations.printing.payment_details import is_own_slip
from desk.rules.account import Account
from desk.rules.book import standing_payments
from desk.rules.reconnection import reconnection_price

BySource = dict[str, list[StorePayment]]


def import_store_payments(desk: Desk, path: Path, progress: Progress = quietly, *, preview: bool = False) -> Tally:
    entries = read_store_payments(path)
    refuse_problems(entries.problems)
    by_subject = desk.read(_sorted_out, entries.items, path.name)
    unknown, tally = by_subject.pop(COMPANY, {}), Tally()
    for outcomes in in_chunks(
        desk, list(by_subject), lambda work, at: enter_notices(work, at, by_subject[at]), progress, preview=preview
    ):
        tally.add(outcomes)
    tally.add((desk.read if preview else desk.do)(enter_notices, COMPANY, unknown))
    if entries.items and not preview:
        desk.do(note_read, "store", max(payment.paid_on for payment in entries.items))
        desk.do(set_aside_lump_sums, *_remittances(entries.items))
    return tally


def _sorted_out(work: Work, payments: Iterable[StorePayment], file: str) -> dict[int, BySource]:
    """By account; under `COMPANY` where the slip is this company's but its bill is not in the ledger."""
    by_subject: dict[int, BySource] = defaultdict(lambda: defaultdict(list))
    problems = []
    for payment in payments:
        source, cause = f"store:{payment.key}", None
        if not is_own_slip(work, payment.slip):
            cause = Refusal("not_our_slip", "This slip is not this company's. Check the file and the agent's codes.")
        elif payment.paid_on > work.today:
            cause = Refusal("future_date", "{day} has not come yet.", day=payment.paid_on)
        if cause:
            problems.append(Problem(file, payment.row, "", cause))
        elif held := suspense_of(work, source):
            by_subject[held.placed[0].account if held.placed else COMPANY][source].append(payment)
        else:
            bills = (
                each.subject for each in work.log.by_ref(payment.slip.bill) if isinstance(each.fact, Bill | Demand)
            )
            by_subject[next(bills, COMPANY)][source].append(payment)
    refuse_problems(problems)
    return by_subject


@operation
@in_japanese()
def enter_notices(work: Work, subject: int, by_source: BySource) -> list[Outcome]:
    outcomes = []
    for source, payments in by_source.items():
        if notices := [payment for payment in payments if payment.kind != "correction"]:
            outcomes += _hear(work, subject, source, notices)
        for yen in {payment.yen for payment in payments if payment.kind == "correction"}:
            note = tr("The post office has corrected a payment to this amount. Compare it with the ledger.")
            outcomes += flag(work, subject, f"{source}:{yen}", yen, note)
    return outcomes


def _hear(work: Work, subject: int, source: str, payments: Sequence[StorePayment]) -> list[Outcome]:
    known = [posted.fact for posted in work.log.tagged(StoreNotice, source)]
    before = merged(known) if known else None
    new = [StoreNotice(source, each.slip.bill, each.paid_on, each.yen, (each.kind,)) for each in payments]
    notice = merged([*known, *new])
    if notice == before:
        return [Outcome("known", notice.yen)]
    work.add(subject, notice)
    stood = before is not None and before.stands
    if notice.stands and stood:
        if before and "cancelled" in set(notice.heard) - set(before.heard):
            note = tr("The store withdrew a payment that the agent had confirmed. It stands; ask the agent.")
            return flag(work, subject, f"{source}:cancelled", notice.yen, note)
        return [Outcome("confirmed", notice.yen)]
    if subject == COMPANY:
        _keep_in_suspense(work, notice, payments[0])
        return [Outcome("suspense" if notice.stands else "cancelled", notice.yen)]
    if notice.stands:
        with work.evidenced():
            return pay_slip(work, work.account(subject), notice.bill, notice.yen, notice.paid_on, "store", source)
    if stood:
        follow_notices(work, subject)
        for moved in work.log.tagged(Payment, source):
            if moved.subject != subject and moved.fact in standing_payments(work.history(moved.subject)):
                take_back(work, moved.subject, moved.fact, tr("Withdrawn by the store"))
        note = tr("The store withdrew its notice, so the payment was reversed and the bill is open again.")
        work.add(subject, MoneyReview(source, "money_review", work.today, notice.yen, note))
    return [Outcome("cancelled", notice.yen)]


def pay_slip(work: Work, account: Account, paper: int, yen: int, on: date, channel: str, source: str) -> list[Outcome]:
    """To the debts that its paper asked for. What another slip or payment has met since is put up for review."""
    debts, _, reconnection = asked_by(work, account, paper)
    named = list(dict.fromkeys(as_reissued(work, account, debt) for debt in debts))
    needed = sum(debt.owed for debt in account.book.debts if debt.id in named or debt.bill in named)
    if reconnection and account.status == "stopped":
        needed = max(needed, reconnection_price(account, work.terms, on).needed)
    try:
        record_payment(work, account.id, yen, on, channel, named=named, source=source, for_reconnection=reconnection)
    except Refusal as refusal:
        work.add(COMPANY, Suspense(source, work.site.site, channel, on, yen, account.number, str(refusal)))
        return [Outcome("suspense", yen)]
    note = tr("Its bill had been paid or lowered meanwhile. Refund the excess, or leave it for other bills.")
    return [Outcome("paid", yen), *(flag(work, account.id, source, yen - needed, note) if yen > needed else ())]


def _remittances(payments: Iterable[StorePayment]) -> list[Remittance]:
    """What the agent will send for a file's confirmed payments: one sum for each day that it names."""
    confirmed = {payment.key: payment for payment in payments if payment.kind == "confirmed"}
    last = max((payment.paid_on for payment in confirmed.values()), default=date.min)
    by_day: dict[date, list[StorePayment]] = defaultdict(list)
    for payment in confirmed.values():
        by_day[payment.remitted_on or last].append(payment)
    return [
        Remittance(
            f"store:{digest_of(one.key for one in paid)[:24]}", "store", day, len(paid), sum(one.yen for one in paid)
        )
        for day, paid in by_day.items()
    ]


def _keep_in_suspense(work: Work, notice: StoreNotice, payment: StorePayment) -> None:
    held = suspense_of(work, notice.source)
    if notice.stands:
        memo = tr("No bill here has the number on this slip.")
        number = str(payment.slip.bill)
        work.add(COMPANY, Suspense(notice.source, work.site.site, "store", notice.paid_on, notice.yen, number, memo))
    elif held:
        work.add(COMPANY, replace(held, dismissed=tr("Withdrawn by the store")))
