"""What is there twice after two ledgers worked on one account. Every office that holds the same facts finds the same."""

from collections.abc import Collection
from itertools import product

from desk.base.refusal import Refusal
from desk.model.billing import Bill
from desk.model.document import Paper
from desk.model.facts import Fact
from desk.model.metering import ReadingLeftOut
from desk.model.money import Payment
from desk.model.offices import chain_of
from desk.rules.account import standing_facts, standing_readings, true_periods
from desk.rules.book import standing_payments

_SAME_ROUND = 15  # days within which two regular readings are one month's


def receipt_source(receipt: int) -> str:
    """The `source` of a payment that was entered again from its paper receipt."""
    return f"receipt/{receipt}"


def is_reentry(payment: Payment) -> bool:
    return payment.source.startswith("receipt/")


def readings_to_set_aside(facts: list[Fact], ours: Collection[int], theirs: Collection[int]) -> list[int]:
    """One of each month's reading that both sides took, then any that cannot follow those before it."""
    readings = standing_readings(facts)
    monthly = [reading for reading in readings if reading.kind in ("regular", "missed")]
    pairs = product((one for one in monthly if one.id in ours), (other for other in monthly if other.id in theirs))
    aside = {
        max(pair, key=lambda reading: (reading.kind == "missed", monthly.index(reading))).id
        for pair in pairs
        if abs((pair[0].on - pair[1].on).days) <= _SAME_ROUND
    }
    if not _fold(facts, aside):
        for at, reading in enumerate(readings):
            if not _fold(facts, aside | {later.id for later in readings[at + 1 :]}):
                aside.add(reading.id)
    return sorted(aside)


def _fold(facts: list[Fact], without: Collection[int]) -> bool:
    try:
        true_periods([*facts, *(ReadingLeftOut(reading, "") for reading in without)])
    except Refusal:
        return False
    return True


def second_bills(facts: list[Fact]) -> list[Bill]:
    """The standing bills of a period that an earlier standing bill already asks for."""
    first: dict[int, int] = {}
    latest = {bill.root: bill for bill in standing_facts(facts) if isinstance(bill, Bill)}
    return [bill for bill in latest.values() if first.setdefault(bill.period.id, bill.root) != bill.root]


def second_entries(facts: list[Fact]) -> list[Payment]:
    """Money that was paid once and entered in two ledgers: a re-entered receipt, or one line of a bank's file."""
    originals = {receipt_source(fact.id) for fact in facts if isinstance(fact, Paper)}
    first: dict[tuple[str, int], int] = {}
    return [
        payment
        for payment in standing_payments(facts)
        if payment.source in originals
        or (
            payment.source
            and first.setdefault((payment.source, payment.yen), chain_of(payment.id)) != chain_of(payment.id)
        )
    ]
