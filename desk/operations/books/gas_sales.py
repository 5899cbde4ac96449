"""The gas behind a month's entries, and the state subsidy that it earns."""

from collections import Counter
from collections.abc import Iterator
from decimal import Decimal

from desk.base.display import month_name
from desk.base.language import tr
from desk.model.books import GasSold, MonthFigures
from desk.model.ids import split_id
from desk.model.volumes import Volume, plain
from desk.operations.books.accounting_months import Cuts
from desk.operations.books.sections import Row, Section, total_of
from desk.operations.core.work import Work
from desk.store.sales import SalesMove, moves_of_month, sales_moves


def _moves_counted_in(work: Work, month: str, *, subsidised: bool = False) -> Iterator[SalesMove]:
    cuts = Cuts(work)
    moves = sales_moves(work.log.engine, cuts.first_day(month), cuts.last_day(month), subsidised=subsidised)
    return (move for move in moves if cuts.month_for(move.operation, move.posted) == month)


def gas_sold(work: Work, month: str) -> tuple[GasSold, ...]:
    """What the bills, corrections and cancellations that count in this month come to."""
    sums: dict[tuple[int, str], GasSold] = {}
    for move in _moves_counted_in(work, month):
        key = split_id(move.operation)[0], move.month
        was = sums.get(key) or GasSold(*key, 0, 0, 0)
        sums[key] = GasSold(*key, was.bills + move.bills, plain(was.usage + move.usage), was.yen + move.yen)
    # Bills of a month that has not come were made under a wrong clock, and have been taken back.
    return tuple(one for _, one in sorted(sums.items()) if one.month <= month or one.bills or one.yen)


def gas_section(work: Work, figures: MonthFigures, office: int = 0) -> Section:
    """A month that the first release locked holds no m³, so they are worked out now."""
    sold = [one for one in figures.gas or gas_sold(work, figures.month) if office in (0, one.office)]
    rows: list[Row] = [
        (
            month_name(month),
            *total_of((("", one.bills, one.usage, one.yen) for one in sold if one.month == month), 4)[1:],
        )
        for month in sorted({one.month for one in sold}, reverse=True)
    ]
    return Section(
        "gas",
        tr("Gas sold"),
        (tr("Month of the bills"), tr("Bills, net"), tr("Usage (m³)"), tr("Gas charges, net")),
        rows,
        total_of(rows, 4),
        tr("What was billed, corrected or cancelled in this month, by the month in which the period ends."),
    )


def subsidy_entries(work: Work, bills_of: str) -> dict[str, int]:
    """The subsidy on one month's bills, by the month in which it enters the books.

    Each rate's sum is cut to the yen once, so the entries always add up to the claim.
    """
    cuts = Cuts(work)
    moves = sorted(
        (cuts.month_for(move.operation, move.posted), move.subsidy, move.usage)
        for move in moves_of_month(work.log.engine, bills_of, subsidised=True)
    )
    so_far: dict[Decimal, Volume] = {}
    entries = Counter[str]()
    for month, rate, usage in moves:
        before = so_far.get(rate, 0)
        so_far[rate] = before + usage
        entries[month] += int(rate * so_far[rate]) - int(rate * before)
    return {month: yen for month, yen in entries.items() if yen}


def subsidy_earned(work: Work, month: str) -> list[tuple[str, int]]:
    """What enters this month's books, for each month of bills."""
    touched = sorted({move.month for move in _moves_counted_in(work, month, subsidised=True)})
    return [(bills_of, yen) for bills_of in touched if (yen := subsidy_entries(work, bills_of).get(month))]
