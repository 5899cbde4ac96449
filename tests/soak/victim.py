"""Runs one real command and is killed part-way: `python -m tests.soak.victim PLAN`, where PLAN is JSON.

The kill is timed from the start of the n-th SQL statement, so a seed names the same place on any computer. The short
delay after it lets the kill land inside SQLite or between two file operations.
"""

import json
import os
import signal
import sqlite3
import sys
import threading
from contextlib import contextmanager, nullcontext
from pathlib import Path
from unittest.mock import patch

from desk.cli.main import main
from desk.operations.core.ledgers import open_ledger
from desk.operations.money.payments import record_payment
from desk.store import sqlite
from desk.store.migrations import MIGRATIONS, VERSION, Migration

PAID = "payment confirmed"
YEN = 777
# Stands for the next release's step: it makes a table, fills it, alters another and indexes the facts.
TRIAL = Migration(
    "m999_trial",
    tables={"trial": "subject INTEGER NOT NULL, body TEXT NOT NULL"},
    statements=(
        "INSERT INTO trial SELECT subject, body FROM facts",
        "ALTER TABLE site ADD COLUMN trial INTEGER",
        "ALTER TABLE site DROP COLUMN trial",
        "CREATE INDEX facts_trial ON facts (body)",
    ),
    append_only=("trial",),
)


@contextmanager
def next_release():
    with patch.multiple(sqlite, MIGRATIONS=(*MIGRATIONS, TRIAL), VERSION=VERSION + 1):
        yield


def die():
    os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))  # on Windows, that one cannot be caught either


def run(plan):
    # A clerk's window stays open beside the command, so its payment is still only in the write-ahead log.
    counter = open_ledger(plan["ledger"])
    counter.do(record_payment, plan["account"], YEN)
    print(PAID, flush=True)

    verbs, connect = [], sqlite3.connect

    def trace(statement):
        verbs.append(statement.split(None, 1)[0].upper())
        if len(verbs) == plan["statement"]:
            if plan["delay"]:
                timer = threading.Timer(plan["delay"], die)
                timer.daemon = True
                timer.start()
            else:
                die()

    def connect_traced(*args, **kwargs):
        connection = connect(*args, **kwargs)
        connection.set_trace_callback(trace)
        return connection

    sys.argv[1:] = plan["arguments"]
    try:
        with patch("sqlite3.connect", connect_traced), next_release() if plan["upgrade"] else nullcontext():
            main()
    finally:
        if not plan["statement"]:
            Path(plan["verbs"]).write_text(" ".join(verbs))


if __name__ == "__main__":
    run(json.loads(sys.argv[1]))
