"""Kills a job, and checks what it left."""

import json
import re
import shutil
import sqlite3
import subprocess
import sys
from collections import Counter
from contextlib import closing, nullcontext
from itertools import pairwise
from pathlib import Path
from random import Random

from desk.model.money import Payment
from desk.operations.billing.bills import numbered_bills
from desk.operations.branches.exchange_folder import exchange_through
from desk.operations.core.ledgers import open_ledger
from desk.operations.printing.pdfs import printed_bills
from desk.operations.safekeeping.daily_backups import local_backups
from desk.operations.safekeeping.verifying import verify
from desk.store.migrations import VERSION
from desk.store.packing import stored_fact
from tests.soak.jobs import BRANCH, LEDGER, PRINTED, SHARED, Job
from tests.soak.victim import PAID, YEN, next_release
from tests.support.command import ROOT
from tests.support.in_process import in_process
from tests.support.reading_pdf import pdf_text

_LONGEST_DELAY = 0.004  # seconds


class Trial:
    def __init__(self, job: Job, folder: Path):
        """Runs the job once undisturbed, to learn its statements and its right result."""
        self.job, self.folder, self.ledger = job, folder, str(folder / LEDGER)
        self._lay_out()
        with open_ledger(self.ledger) as desk:
            self.operations = _operations(desk)
            self.before = _balances(desk)
        self.before[job.account] -= YEN
        done = self._run(0, 0)
        assert done.returncode == 0, done.stderr
        self.verbs = (folder / "verbs").read_text().split()
        ends = [0, *(at for at, verb in enumerate(self.verbs, 1) if verb == "COMMIT")]
        self.commits = [end for start, end in pairwise(ends) if "INSERT" in self.verbs[start:end]]
        with self._release(), open_ledger(self.ledger) as desk:
            self.after, self.result = _balances(desk), _result(desk)

    def _lay_out(self):
        shutil.rmtree(self.folder, ignore_errors=True)
        shutil.copytree(self.job.start, self.folder)

    def _release(self):
        return next_release() if self.job.upgrade else nullcontext()

    def _run(self, statement, delay):
        job = self.job
        plan = {
            "ledger": self.ledger,
            "account": job.account,
            "arguments": job.arguments(self.folder),
            "upgrade": job.upgrade,
            "statement": statement,
            "delay": delay,
            "verbs": str(self.folder / "verbs"),
        }
        command = [sys.executable, "-u", "-m", "tests.soak.victim", json.dumps(plan)]
        return subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", stdin=subprocess.DEVNULL)

    def choose_point(self, chance: Random) -> tuple[int, float]:
        """Half of the kills go to the commits, which are few and matter most."""
        statement = chance.choice(self.commits) if chance.random() < 0.5 else chance.randint(1, len(self.verbs))
        return statement, _LONGEST_DELAY * chance.random() ** 2

    def kill_at(self, statement: int, delay: float) -> str | None:
        """How far the job had got: nothing, part or all. None if it finished before the kill."""
        self._lay_out()
        done = self._run(statement, delay)
        if done.returncode == 0:
            return None
        assert done.returncode in (-9, 15), done.stderr
        lines = done.stdout.split("\n")[:-1]  # a line cut short confirms nothing
        assert lines[0] == PAID
        upgraded = self._check_upgrade() if self.job.upgrade else None
        with self._release():
            reached = self._check_remains([json.loads(line) for line in lines if line.startswith("{")])
            self._check_second_run()
        return upgraded or reached

    def _check_upgrade(self):
        """Wholly one version or the other, and never the new one without a sound backup of the old."""
        backups = local_backups(self.ledger)
        for backup in backups:
            with open_ledger(str(backup.path)) as desk:
                assert verify(desk) == [] and _balances(desk) == self.before
        with closing(sqlite3.connect(self.ledger)) as connection:
            (version,) = connection.execute("PRAGMA user_version").fetchone()
            (parts,) = connection.execute("SELECT COUNT(*) FROM sqlite_schema WHERE name LIKE '%trial%'").fetchone()
        assert (version, parts) in ((VERSION, 0), (VERSION + 1, 4))
        assert backups or version == VERSION
        return "all" if parts else "part" if backups else "nothing"

    def _check_remains(self, printed):
        with open_ledger(self.ledger) as desk:
            assert verify(desk) == []
            assert self.operations < _operations(desk)
            paid = desk.read(lambda work: work.facts(Payment, self.job.account))
            assert [payment.yen for payment in paid].count(YEN) == 1
            bills, balances, result = desk.read(_bills), _balances(desk), _result(desk)
            progress = desk.engine.query("SELECT COUNT(*) FROM operations")[0][0] - len(self.operations) - 1
            unprinted = self.job.name == "printing" and len(desk.read(printed_bills, "2026-02")) < len(bills)
        assert all((line["customer"], line["total"]) in bills for line in printed)
        assert not self.job.all_or_nothing or balances in (self.before, self.after)
        return "nothing" if not progress else "all" if result == self.result and not unprinted else "part"

    def _check_second_run(self):
        if self.job.name == "exchange":
            self._check_branch()  # first on whatever the killed office left in the folder
        in_process(*self.job.arguments(self.folder))
        with open_ledger(self.ledger) as desk:
            assert verify(desk) == []
            assert _result(desk) == self.result
        if self.job.name == "exchange":
            assert self._check_branch() == self.after
        if self.job.name == "printing":
            self._check_printed()

    def _check_printed(self):
        """Every file is whole, and every bill is in exactly one."""
        text = "".join(pdf_text(path.read_bytes()) for path in (self.folder / PRINTED).glob("*.pdf"))
        assert sorted(re.findall(r"見本(5\d{3})様", text)) == [number for number, _ in self.result[1]]

    def _check_branch(self):
        with open_ledger(str(self.folder / BRANCH)) as branch:
            assert exchange_through(branch, self.folder / SHARED).problems == []
            assert verify(branch) == []
            return _balances(branch)


def _operations(desk):
    return set(desk.engine.query("SELECT id, hash FROM operations"))


def _balances(desk):
    return dict(desk.engine.query("SELECT id, balance FROM states"))


def _result(desk):
    """Readings too, since importing them moves no balance."""
    readings = desk.engine.query("SELECT subject, body FROM facts WHERE kind = 'Reading'")
    taken = [(subject, stored_fact("Reading", body)) for subject, body in readings]
    return _balances(desk), desk.read(_bills), Counter((subject, one.on, one.dials) for subject, one in taken)


def _bills(work):
    return sorted((number, bill.total) for number, bill in numbered_bills(work, "2026-02"))
