"""Transfers that the bank took back (取消, 組戻), in whichever order the statements are read."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import timedelta

from msgspec.structs import replace

from desk.base.display import short_date
from desk.base.language import tr
from desk.formats.statements import Transfer
from desk.model.collection import MoneyReview, Suspense
from desk.model.ids import COMPANY
from desk.model.statements import LineMarks, TransferCancelled
from desk.operations.collecting.reported_money import Outcome, alike_records, flag, pair_off, suspense_of
from desk.operations.collecting.transfers import name_key
from desk.operations.core.work import Work
from desk.operations.money.payments import take_back
from desk.rules.book import standing_payments

_RETURNED_WITHIN = timedelta(days=92)
_NO_NAME = {name_key(word) for word in ("", "振込", "フリコミ", "入金", "振込入金", "振替", "テイセイ")}


def enter_cancellations(
    work: Work, lines: Sequence[Transfer], new: Sequence[Suspense]
) -> tuple[list[Outcome], set[str]]:
    """`new` are the items of the same statement. Also returns the sources of the items that were taken back."""
    unheard = _unheard(work, lines)
    outcomes = [Outcome("known", line.yen) for line, cancellation in unheard if cancellation is None]
    fresh = [cancellation for _, cancellation in unheard if cancellation]
    waiting = [posted.fact for posted in work.queries.records(TransferCancelled, "waiting")] if new else []
    items = {held.source: held for held in (*_recent(work, fresh), *new)}
    gone = set[str]()
    for cancellation in (*fresh, *waiting):
        is_fresh = cancellation in fresh
        held = _its_transfer(
            cancellation, (one for one in (items.values() if is_fresh else new) if one.source not in gone)
        )
        if held and held.office == work.site.site:
            gone.add(held.source)
            work.add(COMPANY, replace(cancellation, item=held.source))
            _withdraw(work, held, cancellation)
            outcomes.append(Outcome("returned", held.yen))
        elif is_fresh:
            work.add(COMPANY, cancellation)
            note = tr(
                "The bank took back money from “{payer}” on {day}, but no one transfer read here fits. "
                "If it paid a bill, reverse that payment.",
                payer=cancellation.payer,
                day=short_date(cancellation.on),
            )
            outcomes += flag(work, COMPANY, cancellation.source, cancellation.yen, note)
    return outcomes, gone


def _unheard(work: Work, lines: Sequence[Transfer]) -> list[tuple[Transfer, TransferCancelled | None]]:
    """Each line with what is to be stored of it, or None if it was read before."""
    alike: dict[str, list[Transfer]] = defaultdict(list)
    for line in lines:
        alike[f"cancel:{line.likeness}"].append(line)
    found: list[tuple[Transfer, TransferCancelled | None]] = []
    for stem, same in alike.items():
        known = alike_records(work, TransferCancelled, stem)
        for line, before in zip(
            same, pair_off(same, known, lambda line, one: line.marks.could_be(one.marks)), strict=True
        ):
            if before is None:
                known.append(TransferCancelled(f"{stem}-{len(known) + 1}", line.day, line.yen, line.payer, line.marks))
            found.append((line, None if before else known[-1]))
    return found


def _recent(work: Work, cancellations: Sequence[TransferCancelled]) -> list[Suspense]:
    if not cancellations:
        return []
    amounts, since = {each.yen for each in cancellations}, min(each.on for each in cancellations) - _RETURNED_WITHIN
    written = (posted.fact for posted in work.log.posted_between(Suspense, since, work.today + _RETURNED_WITHIN))
    sources = dict.fromkeys(held.source for held in written if held.yen in amounts and held.channel == "transfer")
    return [held for source in sources if (held := suspense_of(work, source))]


def _its_transfer(cancellation: TransferCancelled, items: Iterable[Suspense]) -> Suspense | None:
    """The sender's latest of that amount. A line with no name must leave no doubt whose it is."""
    marks, name = cancellation.marks, name_key(cancellation.payer)
    fitting = [
        held
        for held in items
        if held.yen == cancellation.yen
        and not held.cancelled
        and held.on <= cancellation.on <= held.on + _RETURNED_WITHIN
        and marks.same_account(held.marks or LineMarks())
    ]
    numbered = [
        held
        for held in fitting
        if marks.series and held.marks and held.on == cancellation.on and held.marks.number == marks.number
    ]
    if name in _NO_NAME:
        fitting = numbered or [held for held in fitting if held.on == cancellation.on]
        if len({held.payer for held in fitting}) > 1:
            return None
    else:
        fitting = [held for held in fitting if name_key(held.payer) == name]
        digits = _digits(cancellation.payer)  # a customer number, which tells one sender's transfers apart
        fitting = [held for held in fitting if _digits(held.payer) == digits] or fitting
    return max(fitting, key=lambda held: (held in numbered, held.on, not held.placed), default=None)


def _digits(text: str) -> list[int]:
    return [int(letter) for letter in text if letter.isdecimal()]


def _withdraw(work: Work, held: Suspense, cancellation: TransferCancelled) -> None:
    reason = tr("Cancelled or returned by the bank on {day}", day=short_date(cancellation.on))
    work.add(COMPANY, replace(held, placed=(), dismissed=reason, cancelled=True))
    for part in held.placed:
        for payment in standing_payments(work.history(part.account)):
            if payment.id == part.payment:
                take_back(work, part.account, payment, reason)
                note = tr("The bank took this transfer back, so the payment was reversed and the bill is open again.")
                flag(work, part.account, f"{cancellation.source}:{payment.id}", payment.yen, note)
    if (review := work.queries.record(MoneyReview, COMPANY, cancellation.source)) and not review.outcome:
        work.add(COMPANY, replace(review, outcome=reason))
