"""Whole commands as on an ordinary PC: 2 GB of memory, and a ledger that is not in the disk's cache. Linux only."""

import json
import os
import re
import shutil
import subprocess
import sys
import time
from datetime import timedelta
from pathlib import Path

from desk.base import clock
from desk.operations.safekeeping.daily_backups import Backup, local_backups, surplus
from tests.benchmarks.big_ledger import working_copy
from tests.benchmarks.bill_run_speed import read_every_meter
from tests.support.command import ROOT

FIRST_RELEASE = "e3c73fe"
_HELD = """
import atexit, resource, sys
resource.setrlimit(resource.RLIMIT_DATA, (2**31, 2**31))
atexit.register(lambda: print(open("/proc/self/status").read(), file=sys.stderr))
"""
_COMMAND = "from desk.cli.main import main; main()"
_COUNTER = """
import json, pathlib, sys
from tests.benchmarks import counter_speed
print(json.dumps(counter_speed.measure_in_place([pathlib.Path(sys.argv[1])], int(sys.argv[2]))[0]))
"""
_OLD_LEDGER = """
import pathlib, sys
from desk.rules import tax
from tests.benchmarks import big_ledger
tax._RATES = [(tax.date.min, tax.Decimal("0.10"))]  # its practice company cannot bill at an earlier rate
print(big_ledger.cached(pathlib.Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3])))
"""


def _forget(folder):
    os.sync()
    for path in filter(Path.is_file, folder.rglob("*")):
        with path.open("rb") as file:
            os.posix_fadvise(file.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)


def _run(folder, program, *arguments):
    """Seconds, peak resident megabytes, and what it printed."""
    _forget(folder)
    start, home = time.perf_counter(), os.environ | {"XDG_DATA_HOME": str(folder / "home")}
    command = [sys.executable, "-c", _HELD + program, *map(str, arguments)]
    done = subprocess.run(command, cwd=ROOT, env=home, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return time.perf_counter() - start, int(re.search(r"VmHWM:\s*(\d+)", done.stderr)[1]) / 1024, done.stdout


def _first_release_ledger(cache, accounts, months):
    """Written by that release itself, taken from git."""
    program = cache / FIRST_RELEASE
    if not program.exists():
        subprocess.run(["git", "archive", "-o", cache / "first.tar", FIRST_RELEASE], cwd=ROOT, check=True)
        shutil.unpack_archive(cache / "first.tar", program)
    command = [sys.executable, "-c", _OLD_LEDGER, program, str(accounts), str(months)]
    made = subprocess.check_output(command, cwd=program, env=os.environ | {"PYTHONPATH": str(program)}, text=True)
    return Path(made.strip())


def _most_kept():
    daily = [Backup(Path(), clock.now() - timedelta(back), 0) for back in range(400)]
    return max(len(daily[start:]) - len(surplus(daily[start:])) for start in range(31))


def measure(ledger, accounts, months, samples=200):
    """Seconds and megabytes of each job; the counter's milliseconds; and sizes."""
    folder = ledger.with_name("long-history")
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    copy, seconds, megabytes = working_copy(ledger, "copy").rename(folder / "ledger.sqlite"), {}, {}

    def job(name, *words, on=copy):
        seconds[name], megabytes[name], printed = _run(folder, _COMMAND, *words, "--db", on)
        return printed

    job("verify", "verify")
    job("month end", "month-end", "--month", "2026-04")
    job("backup", "backup")
    (backup,) = local_backups(str(copy))
    job("restore", "restore", backup.path, on=folder / "restored.sqlite")
    (folder / "restored.sqlite").unlink()
    sizes = {
        "ledger MB": ledger.stat().st_size / 1e6,
        "kept backups": _most_kept() * backup.size / ledger.stat().st_size,
    }
    read_every_meter(copy)
    job("bill run", "bill")
    code = json.loads(job("enrol", "branch", "enrol", "--name", "支店", "--to", folder / "first.gasbundle"))["code"]
    job("join", "branch", "join", folder / "first.gasbundle", "--code", code, on=folder / "branch.sqlite")
    (folder / "branch.sqlite").unlink()
    counter = json.loads(_run(folder, _COUNTER, shutil.copyfile(ledger, folder / "counter.sqlite"), samples)[2])
    old = shutil.copyfile(_first_release_ledger(ledger.parent, accounts, months), folder / "old.sqlite")
    job("upgrade", "bills", "--month", "2000-01", on=old)
    shutil.rmtree(folder)
    return {"seconds": seconds, "MB": megabytes, "counter ms": counter, "sizes": sizes}


def growth(short, long, accounts, months):
    """Bytes for each account and month, from two ledgers `months` apart."""
    return (long.stat().st_size - short.stat().st_size) / accounts / months
