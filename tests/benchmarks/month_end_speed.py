"""Last month's month end, once this month has been billed too, against that bill run."""

import time

from desk.cli.main import collect_garbage_seldom
from desk.operations.books.month_end import month_end
from desk.operations.core.ledgers import open_ledger
from tests.benchmarks.big_ledger import working_copy
from tests.benchmarks.bill_run_speed import read_every_meter, timed_run

MONTH = "2026-05"


def measure(ledgers, repeats=3):
    runs = {}
    for at, ledger in enumerate(ledgers):
        copy = working_copy(ledger, f"month-end-{at}.sqlite")
        read_every_meter(copy)
        _, runs[copy], _ = timed_run(copy)
    # In turns, so that a busy spell of the machine falls on all.
    turns = [[_timed_month_end(copy) for copy in runs] for _ in range(repeats)]
    for copy in runs:
        copy.unlink()
    return [
        {"seconds": seconds, "bill run": baseline, "ratio": seconds / baseline}
        for seconds, baseline in zip(map(min, zip(*turns, strict=True)), runs.values(), strict=True)
    ]


def _timed_month_end(path):
    collect_garbage_seldom()
    start = time.perf_counter()
    with open_ledger(str(path)) as desk:
        assert desk.read(month_end, MONTH).figures.ties
    return time.perf_counter() - start
