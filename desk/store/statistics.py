"""Sums of the standing bills and of the contracts, by group."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from desk.store.engine import Engine, Row, batches, marks
from desk.store.list_fields import ROOT, UNPAID, Scope, expression, joined

# An account's meters count once a month. Only a period that began within the month can follow another of it.
_BILLED_AGAIN = (
    "s.days < s.day AND EXISTS (SELECT 1 FROM sales e WHERE e.month = s.month AND e.subject = s.subject"
    " AND e.undone = 0 AND e.day < s.day)"
)


class Sold(NamedTuple):
    group: Any
    edition: int
    plan: str
    bills: int
    meters: int
    tenths: int
    charge: int
    by_method: int
    carried: int
    tax: int
    unpaid: int


Plans = Sequence[object] | None  # None for all


def _among(column: str, plans: Plans) -> str:
    return "TRUE" if plans is None else f"{column} IN ({marks(plans) or 'NULL'})"


def sold(engine: Engine, scope: Scope, by: str, plans: Plans) -> list[Sold]:
    meters = f"CASE WHEN {_BILLED_AGAIN} THEN 0 ELSE {scope.meters(bills=True)} END"
    summed = (meters, "s.tenths", "s.charge", "s.by_method", "s.carried", "s.tax", UNPAID)
    sums = ", ".join(f"CAST(COALESCE(SUM({each}), 0) AS BIGINT)" for each in summed)
    shown = f" {expression(by, scope, bills=True)}, s.edition, s.plan, COUNT(*), {sums}"
    sql = f"SELECT {shown} FROM {joined(shown, bills=True)} WHERE {scope.standing} AND {_among('s.plan', plans)}"
    return [Sold(*row) for row in engine.query(f"{sql} GROUP BY 1, 2, 3", plans or ())]


def contracts(engine: Engine, scope: Scope, by: str, plans: Plans) -> list[Row]:
    """Each group with its contracts in force and its meters fitted, at the scope's end."""
    shown = (
        f" {expression(by, scope, bills=False)}, COUNT(CASE WHEN {scope.supplied} THEN 1 END),"
        f" CAST(SUM({scope.meters(bills=False)} * {scope.fitted}) AS BIGINT)"
    )
    where = _among("a.plan", plans)
    tables = joined(f"{shown} {where}", bills=False)
    return engine.query(f"SELECT {shown} FROM {tables} WHERE {where} GROUP BY 1", plans or ())


def groups_of_bills(engine: Engine, scope: Scope, by: str, accounts: Sequence[int], plans: Plans) -> list[Row]:
    """The account, the first bill of its period, and the group of each standing bill of these accounts."""
    shown = f" s.subject, {ROOT}, {expression(by, scope, bills=True)}"
    sql = f"SELECT {shown} FROM {joined(shown, bills=True)} WHERE {scope.standing} AND {_among('s.plan', plans)}"
    return [
        row
        for batch in batches(accounts)
        for row in engine.query(f"{sql} AND s.subject IN ({marks(batch)})", [*(plans or ()), *batch])
    ]
