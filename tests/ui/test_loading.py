"""What is loaded at the start, and what only afterwards."""

import subprocess
import sys

from tests.support.command import ROOT

START = """
import sys
from desk.operations.core.ledgers import open_ledger
from desk.ui.app import MainWindow, load_the_rest, prepare_application
from PySide6.QtTest import QTest
prepare_application()
window = MainWindow(open_ledger(sys.argv[1]))
later = ["desk.ui.contracts.applications", "desk.ui.printing.preview", "desk.operations.wiring"]
print([name in sys.modules for name in later[:2]])
load_the_rest(window)
from desk.ui.shell.loading import _put_off
for _ in range(3000):
    if set(_put_off) - sys.modules.keys():
        QTest.qWait(20)
print(all(name in sys.modules for name in (*later, *_put_off)))
"""


def test_the_forms_are_loaded_only_once_the_window_is_up(office):
    run = subprocess.run(
        [sys.executable, "-c", START, office.desk.engine.location], cwd=ROOT, capture_output=True, text=True, check=True
    )
    assert run.stdout.split("\n")[:2] == ["[False, False]", "True"], run.stderr
