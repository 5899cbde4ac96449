"""Last month's month end, once this month has been billed too, against that bill run."""

import time

from desk.cli.main import collect_garbage_seldom
from desk.operations.books.month_end import month_end
from desk.operations.core.ledgers import open_ledger
from tests.benchmarks.big_ledger import working_copy
from tests.benchmarks.bill_run_speed import read_every_meter, timed_run

MONTH = "2026-05"


def measure(ledger, repeats=3):
    copy = working_copy(ledger, "month-end.sqlite")
    read_every_meter(copy)
    _, baseline, _ = timed_run(copy)
    seconds = min(_timed_month_end(copy) for _ in range(repeats))
    copy.unlink()
    return {"seconds": seconds, "bill run": baseline, "ratio": seconds / baseline}


def _timed_month_end(path):
    collect_garbage_seldom()
    start = time.perf_counter()
    with open_ledger(str(path)) as desk:
        assert desk.read(month_end, MONTH).figures.ties
    return time.perf_counter() - start
