"""Lists and a month's statistics, each against the plain SQL that answers it from the export; and the export's memory."""

import multiprocessing
import sqlite3
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing
from functools import partial
from timeit import timeit

import psutil

from desk.model.lists import Condition, ListSpec
from desk.operations.core.ledgers import open_ledger
from desk.operations.reports.export import export_ledger
from desk.operations.reports.lists import run_list
from desk.operations.reports.saved_lists import REGISTERS
from desk.operations.reports.spans import one_month
from desk.operations.reports.statistics import statistics

MONTH = "2026-05"
SUMS = "COUNT(*), SUM(usage), SUM(mj), SUM(charge), SUM(total), SUM(unpaid)"
OF_MONTH = f"FROM bills b JOIN accounts a USING (customer) WHERE month = '{MONTH}'"
PLACED = "FROM accounts a JOIN premises p ON p.id = a.premises"
ITS_USAGE = f"(SELECT SUM(usage) FROM bills b WHERE b.customer = a.customer AND +month = '{MONTH}')"


def questions(route):
    """Each with its baseline."""

    def listing(spec):
        return lambda work: run_list(work, spec, one_month(MONTH))

    def summing(by):
        return lambda work: statistics(work, one_month(MONTH), by)

    mix = Condition("route", (route,)), Condition("method", ("slip",)), Condition("usage", least="30")
    return {
        "route, method and usage": (
            listing(ListSpec(conditions=mix, columns=("number", "name", "usage"))),
            f"""SELECT customer, name, {ITS_USAGE} used FROM accounts a
            WHERE route = '{route}' AND method = 'slip' AND used >= 30 ORDER BY customer""",
        ),
        "all customers": (
            listing(REGISTERS["Customers under contract"]),
            f"""SELECT customer, name, address, status, plan_name, method, {ITS_USAGE}, balance {PLACED}
            WHERE status IN ('active', 'stopped') ORDER BY customer""",
        ),
        "bills": (
            listing(REGISTERS["Register of bills"]),
            f"SELECT customer, name, b.plan, period_end, usage, charge, total, unpaid {OF_MONTH} ORDER BY customer",
        ),
        "payments": (
            listing(REGISTERS["Register of payments"]),
            f"""SELECT paid_on, customer, name, channel, yen, note FROM payments JOIN accounts USING (customer)
            WHERE booked = '{MONTH}' ORDER BY paid_on, customer""",
        ),
        "overdue": (
            listing(REGISTERS["Accounts overdue"]),
            "SELECT customer, name, phone, status, method, overdue FROM accounts WHERE overdue > 0 ORDER BY overdue DESC",
        ),
        "large users": (
            listing(REGISTERS["Large users"]),
            f"SELECT customer, name, use, a.plan, usage, charge {OF_MONTH} AND usage >= 100 ORDER BY usage DESC",
        ),
        "by plan": (summing("plan"), f"SELECT plan, {SUMS} FROM bills WHERE month = '{MONTH}' GROUP BY plan"),
        "by use": (summing("use"), f"SELECT use, {SUMS} {OF_MONTH} GROUP BY use"),
        "by route": (summing("route"), f"SELECT route, {SUMS} {OF_MONTH} GROUP BY route"),
    }


def ratio(ours, baseline, rounds):
    """Of the least processor times, taken in turns."""
    times = [
        [timeit(run, timer=time.process_time, number=1) or 1e-6 for run in (ours, baseline)] for _ in range(rounds)
    ]
    return min(pair[0] for pair in times) / min(pair[1] for pair in times)


def timed_export(ledger, target):
    process, held = psutil.Process(), {}

    def note_memory(done, total):
        if (tenth := 10 * done // total) not in held:
            held[tenth] = process.memory_info().rss / 2**20

    with open_ledger(str(ledger)) as desk:
        # Or the ledger's 64 MB cache would look like growth as it fills.
        desk.engine.execute("PRAGMA cache_size = -2000")
        start = time.perf_counter()
        desk.read(export_ledger, target, note_memory)
        return {"export of a tenth, s": time.perf_counter() - start, "MB at 30%": held[3], "MB at 90%": held[9]}


def tenfold(file):
    """Copies the rows that the baselines read under new keys, as the large ledger's own rows are copies."""
    indexes = file.execute("SELECT name, sql FROM sqlite_master WHERE type = 'index' AND sql IS NOT NULL").fetchall()
    file.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
    file.executescript(";".join(f"DROP INDEX {name}" for name, _ in indexes))
    for table in ("premises", "accounts", "bills", "payments"):
        keys = {"customer": ":copy || customer", **{key: f"{key} + (:copy << 50)" for key in ("id", "premises")}}
        columns = [keys.get(name, name) for (name,) in file.execute("SELECT name FROM pragma_table_info(?)", [table])]
        [(last,)] = file.execute(f"SELECT MAX(rowid) FROM {table}")
        copying = f"INSERT INTO {table} SELECT {', '.join(columns)} FROM {table} WHERE rowid <= :last"
        file.executemany(copying, [{"copy": copy, "last": last} for copy in range(1, 10)])
    file.executescript(";".join(sql for _, sql in indexes))


def measure(ledger, tenth, rounds):
    """Only the ledger with a tenth of the accounts is exported."""
    target = ledger.with_name("export.sqlite")
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        figures = pool.submit(timed_export, tenth, target).result()
    with open_ledger(str(ledger)) as desk, closing(sqlite3.connect(target)) as file:
        file.execute("PRAGMA cache_size = -64000")
        tenfold(file)
        [(route,)] = file.execute("SELECT MAX(route) FROM accounts")
        for name, (question, sql) in questions(route).items():
            figures[name] = ratio(partial(desk.read, question), lambda sql=sql: file.execute(sql).fetchall(), rounds)
    return figures
