"""Sums of the bills, from their narrow rows."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from desk.model.volumes import Volume, plain
from desk.store.engine import Engine
from desk.store.log import Log


class SalesMove(NamedTuple):
    """What one operation did to one month's bills. A correction takes back the old bill and adds the new."""

    operation: int
    posted: date
    month: str  # in which the periods end
    edition: int
    subsidy: Decimal  # yen for each m³
    bills: int
    usage: Volume
    yen: int  # what the books count as gas


def cubic_metres(tenths: int) -> Volume:
    return plain(Decimal(tenths) / 10) if tenths % 10 else tenths // 10


def sales_moves(
    engine: Engine, since: date = date.min, until: date = date.max, *, subsidised: bool = False
) -> list[SalesMove]:
    """Of the operations posted between two days; with `subsidised`, only for bills that carry a subsidy."""
    days = since.isoformat(), until.isoformat()
    touched = "SELECT DISTINCT tag FROM facts WHERE kind IN ('Bill', 'BillCancelled') AND posted BETWEEN ? AND ?"
    return [
        move
        for (month,) in sorted(engine.query(touched, days))
        for move in moves_of_month(engine, month, subsidised=subsidised)
        if since <= move.posted <= until
    ]


def moves_of_month(engine: Engine, month: str, *, subsidised: bool = False) -> list[SalesMove]:
    """All that has been done to the bills of the periods that end in a month. They add up to its standing bills."""
    sums: dict[tuple[int, int, str], tuple[int, int, int]] = {}
    for made, undone, edition, subsidy, *figures in engine.query(
        "SELECT made, undone, edition, subsidy, COUNT(*), CAST(SUM(tenths) AS BIGINT),"
        " CAST(SUM(charge + by_method) AS BIGINT) FROM sales WHERE month = ? AND subsidy <> ? GROUP BY 1, 2, 3, 4",
        (month, "0" if subsidised else ""),
    ):
        for operation, sign in ((made, 1), (undone, -1)) if undone else ((made, 1),):
            before = sums.get((operation, edition, subsidy), (0, 0, 0))
            bills, tenths, yen = (was + sign * more for was, more in zip(before, figures, strict=True))
            sums[operation, edition, subsidy] = bills, tenths, yen
    headers = Log(engine).operations(sorted({key[0] for key in sums}))
    posted = {operation: date.fromisoformat(header.business_day) for operation, header in headers.items()}
    return [
        SalesMove(operation, posted[operation], month, edition, Decimal(subsidy), bills, cubic_metres(tenths), yen)
        for (operation, edition, subsidy), (bills, tenths, yen) in sorted(sums.items())
    ]
