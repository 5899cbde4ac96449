"""A payment on PostgreSQL, idle and while another process does the bill run."""

import multiprocessing
import random
import time
from concurrent.futures import ProcessPoolExecutor

from desk.operations.billing.run import run_bills
from desk.operations.core.ledgers import open_ledger
from desk.operations.money.payments import take_payment
from desk.operations.safekeeping.moving import move_ledger
from tests.benchmarks.big_ledger import working_copy
from tests.benchmarks.bill_run_speed import read_every_meter
from tests.benchmarks.counter_speed import p95
from tests.support.engines import run_sql
from tests.support.server import Server


def bill(address, started):
    with open_ledger(address) as desk:
        return run_bills(desk, lambda *_: started.set()).made.bills


def measure(ledger, samples=200):
    spawn, chance = multiprocessing.get_context("spawn"), random.Random(1)
    copy = working_copy(ledger, "server.sqlite")
    read_every_meter(copy)
    with Server() as server, spawn.Manager() as manager, ProcessPoolExecutor(1, spawn) as pool:
        with open_ledger(str(copy)) as desk:
            move_ledger(desk, server.address)
        copy.unlink()
        run_sql(server.address, "CHECKPOINT")
        with open_ledger(server.address) as desk:
            accounts = desk.read(lambda work: work.queries.ids_where(status="active"))

            def pay():
                time.sleep(chance.uniform(0, 0.05))  # so that payments do not fall into step with the run's pauses
                start = time.perf_counter()
                desk.do(take_payment, chance.choice(accounts), 3000)
                return (time.perf_counter() - start) * 1000

            idle, started, busy = [pay() for _ in range(samples)], manager.Event(), []
            run = pool.submit(bill, server.address, started)
            started.wait(120)
            while not run.done() or len(busy) < 2:
                busy.append(pay())
    return {"idle": p95(idle), "during the run": p95(busy), "payments": len(busy), "bills": run.result()}
