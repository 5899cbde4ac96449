"""The way in: set-up on the first run, and a clear message when a ledger cannot be opened."""

import sys

from desk.model.refusal import Refusal
from desk.operations.desk import Desk
from desk.operations.ledgers import default_location, open_ledger
from desk.store.opening import ledger_exists
from desk.ui.first_run import FirstRun
from desk.ui.widgets.dialogs import Notice


def enter_ledger(location: str) -> Desk | None:
    location = location or default_location()
    if not ledger_exists(location):
        first_run = FirstRun(location)
        first_run.exec()
        return first_run.desk
    try:
        return open_ledger(location)
    except Refusal as refusal:
        print(refusal, file=sys.stderr)
        Notice(None, str(refusal), "danger").exec()
        return None
