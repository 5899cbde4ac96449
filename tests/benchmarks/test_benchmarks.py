"""Runs the benchmarks small, only to keep them working. No figure is judged here."""

import re
import subprocess
import sys

from tests.benchmarks.__main__ import PARTS
from tests.support.command import ROOT
from tests.support.engines import SERVER


def test_every_figure_is_measured(tmp_path):
    parts = [part for part in PARTS if part != "history" and (SERVER or part != "server")]  # that one needs git
    command = ["-m", "tests.benchmarks", "--accounts", "1000", "--months", "1", "--cache", tmp_path, "--only", *parts]
    done = subprocess.run([sys.executable, *command], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert "verify: sound" in done.stdout and len(done.stdout.splitlines()) == len(parts) + 3
    assert int(re.search(r"bill run: bills (\d+)", done.stdout)[1]) > 800
