"""The bill run against `executemany` writing the rows it wrote into a copy of the same ledger."""

import multiprocessing
import sqlite3
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing
from datetime import date
from pathlib import Path

from desk.cli.main import collect_garbage_seldom
from desk.operations.billing.run import run_bills
from desk.operations.core.ledgers import open_ledger
from desk.operations.core.progress import in_chunks
from desk.operations.metering.readings import record_reading
from desk.operations.office.setting_up import move_practice_day
from desk.store.engine import marks
from tests.benchmarks.big_ledger import working_copy

READING_DAY = date(2026, 6, 26)


def read_every_meter(path):
    def read(work, account_id):
        counting = work.account(account_id).metering.meters[0]
        index = (counting.index + 10 + account_id % 30) % 10**counting.meter.digits
        record_reading(work, account_id, index, rollover=True, confirmed=True)

    with open_ledger(str(path)) as desk:
        desk.do(move_practice_day, READING_DAY)
        for _ in in_chunks(desk, desk.read(lambda work: work.queries.ids_where(status="active")), read):
            pass


def timed_run(path):
    collect_garbage_seldom()
    start = time.perf_counter()
    with open_ledger(str(path)) as desk:
        bills = run_bills(desk).made.bills
    return bills, time.perf_counter() - start, peak_megabytes()


def peak_megabytes():
    """Linux only; 0 elsewhere."""
    status = Path("/proc/self/status")
    lines = status.read_text().splitlines() if status.exists() else []
    return next((int(line.split()[1]) / 1024 for line in lines if line.startswith("VmHWM")), 0)


def timed_executemany(before, after):
    with closing(sqlite3.connect(before, isolation_level=None)) as target:
        target.execute("ATTACH ? AS billed", (str(after),))
        (last,) = target.execute("SELECT MAX(id) FROM main.operations").fetchone()

        def changed(table, first, second):
            return target.execute(f"SELECT * FROM {first}.{table} EXCEPT SELECT * FROM {second}.{table}").fetchall()

        inserted = {
            "operations": target.execute("SELECT * FROM billed.operations WHERE id > ?", (last,)).fetchall(),
            "facts": target.execute("SELECT * FROM billed.facts WHERE operation > ?", (last,)).fetchall(),
            **{table: changed(table, "billed", "main") for table in ("tasks", "debts", "sales")},
        }
        gone = [row[:3] for row in changed("tasks", "main", "billed")]
        states = [(balance, state, account) for account, balance, state in changed("states", "billed", "main")]
        target.execute("DETACH billed")
        target.execute("DROP TRIGGER operations_fence")  # it calls a function of the program
        for setting in ("synchronous = FULL", "foreign_keys = ON", "cache_size = -64000"):
            target.execute(f"PRAGMA {setting}")
        start = time.perf_counter()
        target.execute("BEGIN IMMEDIATE")
        target.executemany("DELETE FROM tasks WHERE subject = ? AND source = ? AND key = ?", gone)
        for table, rows in inserted.items():
            target.executemany(
                f"INSERT {'OR REPLACE ' * (table == 'debts')}INTO {table} VALUES ({marks(rows[0])})", rows
            )
        target.executemany("UPDATE states SET balance = ?, state = ? WHERE id = ?", states)
        target.execute("COMMIT")
    return time.perf_counter() - start


def measure(ledger):
    billed = working_copy(ledger, "run.sqlite")
    read_every_meter(billed)
    plain = working_copy(billed, "baseline.sqlite")
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        bills, seconds, megabytes = pool.submit(timed_run, billed).result()
    baseline = timed_executemany(plain, billed)
    for copy in (billed, plain):
        copy.unlink()
    return {
        "bills": bills,
        "seconds": seconds,
        "baseline": baseline,
        "ratio": seconds / baseline,
        "megabytes": megabytes,
    }
