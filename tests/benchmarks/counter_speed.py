"""What a clerk waits for, in the real window, drawn off screen."""

import compileall
import gc
import random
import statistics
import subprocess
import sys
import time
from collections import defaultdict
from datetime import timedelta
from itertools import product

from PySide6.QtWidgets import QApplication

from desk.cli.main import collect_garbage_seldom
from desk.operations.core.ledgers import open_ledger
from desk.operations.money.payments import take_payment
from desk.ui.app import prepare_application
from desk.ui.shell.slow_reading import SlowReading
from desk.ui.window import MainWindow
from tests.benchmarks.big_ledger import TODAY, working_copy
from tests.support.command import ROOT

_COUNTER, _IN_A_TURN = ("search", "account", "payment"), 40
EMPTY_WINDOW = """
from PySide6.QtWidgets import QApplication, QMainWindow
app = QApplication([]); window = QMainWindow(); window.show(); app.processEvents()
"""
# The real command; only the event loop is cut short, once the first screen has been drawn.
OUR_WINDOW = """
import os
from desk.cli.main import _load_window, main
_load_window()
from PySide6.QtWidgets import QApplication
QApplication.exec = lambda *_: (QApplication.processEvents(), os._exit(0))
main()
"""


def milliseconds(action, *arguments):
    start = time.perf_counter()
    action(*arguments)
    QApplication.processEvents()
    return (time.perf_counter() - start) * 1000


def until_whole(window):
    while any(reading.partial for reading in window.findChildren(SlowReading)):
        QApplication.processEvents()
        time.sleep(0.002)


def p95(times):
    return statistics.quantiles(times, n=20, method="inclusive")[-1]


def measure(ledgers, samples=200):
    copies = [working_copy(ledger, f"counter-{at}.sqlite") for at, ledger in enumerate(ledgers)]
    figures = measure_in_place(copies, samples)
    for copy in copies:
        copy.unlink()
    return figures


def measure_in_place(copies, samples):
    """Milliseconds for each ledger: p95 for the counter's three, and the median for each list, first shown and whole."""
    collect_garbage_seldom()
    prepare_application()
    times = {copy: defaultdict(list) for copy in copies}
    # In turns, so that a busy spell of the machine falls on all.
    for turn, copy in product(range(max(1, samples // _IN_A_TURN)), copies):
        _work_a_day(copy, random.Random(turn), min(samples, _IN_A_TURN), times[copy])
        gc.collect()
    return [
        {name: (p95 if name in _COUNTER else statistics.median)(taken) for name, taken in each.items()}
        for each in times.values()
    ]


def _work_a_day(copy, chance, samples, times):
    with open_ledger(str(copy)) as desk:
        accounts = chance.choices(desk.read(lambda work: work.queries.listings_where(status="active")), k=samples)
        window = MainWindow(desk)
        window.show()
        until_whole(window)
        window.open_account(accounts[-1].id)
        desk.day = TODAY + timedelta(3)
        window.search_box.setText("林")
        for account in accounts:
            typed = (
                account.name,
                account.kana[:3],
                account.phone,
                account.number,
                account.address[5:],
                account.name[0],
            )
            times["search"].append(milliseconds(window.search_box.setText, chance.choice(typed)))
            times["account"].append(milliseconds(window.open_account, account.id))
            times["payment"].append(milliseconds(desk.do, take_payment, account.id, 3000))
        for screen in ("today", "arrears"):
            first = milliseconds(window.show_screen, screen)
            times[f"{screen} first"].append(first)
            times[f"{screen} whole"].append(first + milliseconds(until_whole, window))
        window.close()


def measure_start(ledger, runs=15):
    def once(*arguments):
        start = time.perf_counter()
        subprocess.run([sys.executable, "-c", *arguments], cwd=ROOT, check=True, capture_output=True)
        return time.perf_counter() - start

    compileall.compile_dir(ROOT / "desk", quiet=1)  # as pip does when it installs
    # In turns, so that a busy spell of the machine falls on both.
    pairs = [
        (once(EMPTY_WINDOW + "import os; os._exit(0)"), once(OUR_WINDOW, "--db", str(ledger))) for _ in range(runs)
    ]
    baseline, seconds = map(statistics.median, zip(*pairs, strict=True))
    return {"seconds": seconds, "baseline": baseline, "ratio": seconds / baseline}
