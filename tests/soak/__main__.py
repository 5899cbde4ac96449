"""Kills bill runs, imports, printing, exchanges and upgrades at random points: `python -m tests.soak`."""

import argparse
import os
import shutil
import tempfile
from collections import Counter
from itertools import cycle, islice
from pathlib import Path
from random import Random

from tests.soak.jobs import prepare_jobs
from tests.soak.killing import Trial


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=200)
    parser.add_argument("--accounts", type=int, default=600)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", metavar="JOB", help="the name of one job, such as 'bill run'")
    options = parser.parse_args()
    root = Path(tempfile.mkdtemp(prefix="gas-desk-soak-"))
    print(f"Working in {root}, which is kept if a check fails.", flush=True)
    for variable in ("XDG_DATA_HOME", "WIN_PD_OVERRIDE_LOCAL_APPDATA"):
        os.environ[variable] = str(root / "home")

    jobs = prepare_jobs(root, options.accounts)
    trials = [Trial(job, root / "work") for job in jobs if options.only in (None, job.name)]
    if not trials:
        parser.error(f"The jobs are: {', '.join(job.name for job in jobs)}.")
    chance, tally = Random(options.seed), {trial.job.name: Counter() for trial in trials}
    for number, trial in enumerate(islice(cycle(trials), options.kills), 1):
        reached = None
        while not reached:
            statement, delay = trial.choose_point(chance)
            place = f"{delay * 1000:.1f} ms after statement {statement} of {len(trial.verbs)}"
            print(f"{number}: {trial.job.name}, {place} ({trial.verbs[statement - 1]})", end=": ", flush=True)
            reached = trial.kill_at(statement, delay)
            print(f"{reached} saved, sound" if reached else "finished first; not counted", flush=True)
        tally[trial.job.name][reached] += 1
    for name, counts in tally.items():
        print(f"{name}: " + ", ".join(f"{reached} saved {counts[reached]}" for reached in ("nothing", "part", "all")))
    print(f"{options.kills} kills: every ledger was sound, and nothing confirmed was lost.")
    shutil.rmtree(root)


if __name__ == "__main__":
    main()
