"""Finds bills, and gives each the values that its paper prints."""

from collections.abc import Iterator
from itertools import islice

from desk.model.billing import Bill
from desk.operations.core.work import Work
from desk.store.billing import load_bills, standing_refs
from desk.store.engine import batches


def bills_of_month(work: Work, month: str) -> Iterator[tuple[int, Bill]]:
    """Each account with the standing bill of each of its periods that ended in the month."""
    engine = work.log.engine
    for refs in batches(standing_refs(engine, month)):
        bills = load_bills(engine, [ref.bill for ref in refs])
        yield from ((ref.account, bills[ref.bill]) for ref in refs)


def numbered_bills(work: Work, month: str) -> Iterator[tuple[str, Bill]]:
    """The same, by customer number."""
    bills = bills_of_month(work, month)
    while batch := list(islice(bills, 500)):
        listings = work.queries.listings([account for account, _ in batch])
        yield from ((listings[account].number, bill) for account, bill in batch)
