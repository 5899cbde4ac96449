"""Measures each speed target beside its baseline: `python -m tests.benchmarks`. See docs/speed.md."""

import argparse
import os
import sys
import tempfile
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from desk.operations.core.ledgers import open_ledger
from desk.operations.safekeeping.verifying import verify
from tests.benchmarks import (
    big_ledger,
    bill_run_speed,
    counter_speed,
    long_history,
    month_end_speed,
    pdf_speed,
    reports_speed,
    server_speed,
)
from tests.support.server import programs

PARTS = ("verify", "bill-run", "month-end", "pdf", "counter", "start", "reports", "history", "server")


def report(title, figures):
    print(f"{title}: " + ", ".join(f"{name} {round(figure, 2):,}" for name, figure in figures.items()), flush=True)


def _history(cache, accounts, months, full):
    """The same accounts with five times the history."""
    ledgers = {length: big_ledger.cached(cache, accounts, length) for length in (months, 5 * months)}
    for length, ledger in ledgers.items():
        for title, figures in long_history.measure(ledger, accounts, length, samples=200 if full else 5).items():
            report(f"{accounts:,} accounts, {length} months, {title}", figures)
    report("growth", {"bytes an account and month": long_history.growth(*ledgers.values(), accounts, 4 * months)})


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--accounts", type=int, default=100_000)
    parser.add_argument("--months", type=int, default=24)
    parser.add_argument("--cache", type=Path, default=Path(tempfile.gettempdir()) / "gas-desk-benchmarks")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    options = parser.parse_args()
    options.cache.mkdir(parents=True, exist_ok=True)
    ledger = big_ledger.cached(options.cache, options.accounts, options.months)
    full = options.accounts >= 10_000

    if "verify" in options.only:
        with open_ledger(str(ledger)) as desk:
            if faults := verify(desk):
                sys.exit("\n".join(faults))
        print("verify: sound", flush=True)
    if "bill-run" in options.only:
        report("bill run", bill_run_speed.measure(ledger))
    if "month-end" in options.only:
        short = big_ledger.cached(options.cache, options.accounts, max(2, options.months // 6))
        brief, long = month_end_speed.measure((short, ledger), 3 if full else 1)
        report("month end", long | {"against a sixth of the history": long["seconds"] / brief["seconds"]})
    if "pdf" in options.only:
        report("bill PDFs, pages/s", pdf_speed.measure(6000 if full else 20))
        for bills in (3000, 12_000) if full else (5,):
            report(f"MB for {bills:,} PDFs", pdf_speed.measure_memory(bills))
    if "counter" in options.only:
        tenth = big_ledger.cached(options.cache, options.accounts // 10, options.months)
        small, large = counter_speed.measure((tenth, ledger), 400 if full else 5)
        report(f"ms at {options.accounts // 10:,} accounts", small)
        report(f"ms at {options.accounts:,} accounts", large)
        report("ratio", {name: large[name] / small[name] for name in large})
    if "start" in options.only:
        report("start", counter_speed.measure_start(ledger, 15 if full else 1))
    if "history" in options.only:
        _history(options.cache, options.accounts // 10, options.months, full)
    if "reports" in options.only:
        tenth = big_ledger.cached(options.cache, options.accounts // 10, options.months)
        report("lists and statistics, times plain SQL", reports_speed.measure(ledger, tenth, 3 if full else 9))
    if "server" in options.only:
        if programs():
            tenth = big_ledger.cached(options.cache, options.accounts // 10, options.months)
            report("payment p95 on PostgreSQL, ms", server_speed.measure(tenth if full else ledger, 200 if full else 5))
        else:
            print("server: skipped, as PostgreSQL is not installed")


if __name__ == "__main__":
    main()
