"""Finds what is to be billed, and a month's bills, without holding their bodies."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple, cast

from desk.model.billing import Bill, BillCancelled
from desk.store.engine import Engine, batches, marks
from desk.store.log import Log
from desk.store.packing import stored_fact

_UNBILLED = "FROM tasks JOIN accounts ON accounts.id = tasks.subject WHERE tasks.kind = 'unbilled' AND home = ?"


class BillRef(NamedTuple):
    account: int
    bill: int


def unbilled_accounts(engine: Engine, office: int) -> list[int]:
    return [account for (account,) in engine.query(f"SELECT subject {_UNBILLED} ORDER BY subject", (office,))]


def unbilled_by_day(engine: Engine, office: int) -> list[tuple[date, int]]:
    """How many accounts wait, by the day of their oldest unbilled reading."""
    rows = engine.query(f"SELECT due, COUNT(*) {_UNBILLED} GROUP BY due ORDER BY due", (office,))
    return [(date.fromisoformat(day), count) for day, count in rows]


def bills_issued(engine: Engine, month: str) -> int:
    """Corrections and cancelled ones included, so that the index alone answers."""
    return int(engine.query("SELECT COUNT(*) FROM facts WHERE tag = ? AND kind = 'Bill'", (month,))[0][0])


def standing_refs(engine: Engine, month: str) -> list[BillRef]:
    """The latest revision of each period that ended in the month, unless it was cancelled. In order of account."""
    latest: dict[int, tuple[int, BillRef]] = {}
    for account, bill, once in engine.query(
        "SELECT subject, ref, once FROM facts WHERE tag = ? AND kind = 'Bill'", (month,)
    ):
        period, revision = map(int, once.split("/"))
        if period not in latest or latest[period][0] < revision:
            latest[period] = revision, BillRef(account, bill)
    cancelled = {posted.fact.bill for posted in Log(engine).tagged(BillCancelled, month)}
    revised = [ref.bill for revision, ref in latest.values() if revision] if cancelled else []
    for batch in batches(revised):
        cancelled.update(bill.id for bill in load_bills(engine, batch).values() if bill.root in cancelled)
    return sorted(ref for _, ref in latest.values() if ref.bill not in cancelled)


def load_bills(engine: Engine, ids: Sequence[int]) -> dict[int, Bill]:
    # The kind is tested here: in the query it would tempt the planner away from the index of numbers.
    return {
        ref: cast("Bill", stored_fact(kind, body))
        for batch in batches(ids)
        for ref, kind, body in engine.query(f"SELECT ref, kind, body FROM facts WHERE ref IN ({marks(batch)})", batch)
        if kind == "Bill"
    }
