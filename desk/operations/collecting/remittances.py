"""The lump sums that banks and agents owe the company for payments that are on their accounts already."""

from collections import defaultdict
from datetime import date, timedelta

from desk.model.collection import CollectionRun, Suspense
from desk.model.statements import Remittance
from desk.operations.core.work import Work

EARLIEST, _LATEST = timedelta(days=5), timedelta(days=62)  # before and after the day of the payments
_MOST_FEE = 10  # per cent, that an agent may have kept


def expected_remittances(work: Work) -> list[Remittance]:
    runs = (run for run in work.records(CollectionRun).values() if run.paid_yen)
    expected = [Remittance(f"run:{run.id}", run.channel, run.day, run.count - run.failed, run.paid_yen) for run in runs]
    by_day: dict[tuple[str, date], list[Remittance]] = defaultdict(list)
    for one in work.records(Remittance).values():
        by_day[one.channel, one.on].append(one)
        expected.append(one)
    for (channel, day), parts in by_day.items():
        if len(parts) > 1:
            count, total = sum(one.count for one in parts), sum(one.yen for one in parts)
            expected.append(Remittance(f"{channel}:{day}", channel, day, count, total))
    return expected


def could_remit(held: Suspense, expected: Remittance) -> bool:
    """By its day and amount alone."""
    in_time = expected.on - EARLIEST <= held.on <= expected.on + _LATEST
    return in_time and 0 <= (expected.yen - held.yen) * 100 <= expected.yen * _MOST_FEE
