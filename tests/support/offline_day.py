"""A day's work in a process of its own, which refuses and lists every attempt to use the network.

python -m tests.support.offline_day FOLDER
"""

import json
import os
import socket
import sys
from contextlib import suppress
from datetime import date
from pathlib import Path

attempts = []


def watch(event, arguments):
    local = event == "socket.gethostname" or (
        event == "socket.__new__" and arguments[1] == getattr(socket, "AF_UNIX", None)
    )
    if event.startswith("socket.") and not local:
        attempts.append(event)
        raise PermissionError(event)


def native_sockets():
    """Internet sockets that Qt or another native library holds, which Python's hook cannot see. Linux only."""
    held = set()
    for entry in Path("/proc/self/fd").glob("*"):
        with suppress(OSError):
            held.add(str(entry.readlink()))
    tables = [Path("/proc/self/net", name) for name in ("tcp", "tcp6", "udp", "udp6")]
    lines = [line for table in tables if table.exists() for line in table.read_text().splitlines()[1:]]
    return [line for line in lines if f"socket:[{line.split()[9]}]" in held]


def work(folder):
    from desk.cli.application import build_app
    from desk.model.billing import Bill
    from desk.operations.branches.exchange_folder import exchange_through, watched_folder
    from desk.operations.core.ledgers import open_ledger
    from desk.operations.money.payments import take_payment
    from desk.operations.practice.branch import ensure_practice_branch
    from desk.operations.practice.building import build_demo
    from desk.operations.printing.pdfs import pdf_of
    from desk.operations.safekeeping.backups import back_up
    from desk.ui.app import prepare_application
    from desk.ui.window import MainWindow

    location, app = str(folder / "ledger.sqlite"), prepare_application()
    build_demo(location, 16, 2, today=date(2026, 5, 11), extras=False)
    with open_ledger(location) as desk:
        window = MainWindow(desk)
        window.show()
        for screen in window.screens:
            window.show_screen(screen.key)
            app.processEvents()
        account = desk.read(lambda work: work.queries.ids_where(status="active"))[0]
        window.open_account(account)
        bill = desk.read(lambda work: work.facts(Bill, account))[-1]
        for paper in (bill, desk.do(take_payment, account, 1000).receipt):
            desk.read(pdf_of, account, paper)
        ensure_practice_branch(desk)
        exchange_through(desk, desk.read(watched_folder))
        back_up(desk, folder / "backup.sqlite")
        build_app()(["verify", "--db", location], standalone_mode=False)
        found = native_sockets()
        window.close()
    return {"screens": len(window.screens), "attempts": [*attempts], "native": found}


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    sys.addaudithook(watch)
    report = work(Path(sys.argv[1]))
    with suppress(PermissionError):
        socket.socket()  # never connected; it shows that the hook works
    print(json.dumps(report | {"control": attempts[len(report["attempts"]) :]}))
