"""Eight processes take payments and try stops during a bill run, while the server is killed and started again."""

import multiprocessing
import random
import time
from concurrent.futures import ProcessPoolExecutor

import pytest

from desk.base.refusal import Refusal
from desk.model.arrears import Stopped
from desk.model.billing import Bill
from desk.model.money import Payment
from desk.operations.arrears.stops import stop_supply
from desk.operations.arrears.warnings import warn
from desk.operations.billing.run import run_bills
from desk.operations.core import progress
from desk.operations.core.ledgers import open_ledger
from desk.operations.metering.readings import record_reading
from desk.operations.money.payments import record_payment
from tests.support.engines import needs_server
from tests.support.office import Office, day
from tests.support.server import Server, programs

pytestmark = [needs_server, pytest.mark.skipif(not programs(), reason="PostgreSQL's server programs are not installed")]
STOP_DAY = "2026-04-13"
CLERKS, ROUNDS, ACCOUNTS = 8, 30, 24
BILL = 3199  # ogaki, table A, 10 m³


def insisting(action):
    """As a clerk who presses Save again until the server is back. Gives the refusal that ends it, if any."""
    for _ in range(600):
        try:
            return action()
        except Refusal as refusal:
            if refusal.code not in ("no_connection", "busy"):
                return refusal
            time.sleep(0.1)
    raise AssertionError("the server did not come back")


def sit(location, start):
    desk = open_ledger(location)
    desk.day = day(STOP_DAY)
    start.wait(120)
    return desk


def clerk(location, start, number, accounts):
    chance, paid = random.Random(number), []
    with sit(location, start) as desk:
        for turn in range(ROUNDS):
            account, yen, other = chance.choice(accounts), chance.randrange(1, 700), chance.choice(accounts)

            def pay(account=account, yen=yen, request=f"{number}-{turn}"):
                return desk.submit(lambda work: record_payment(work, account, yen), request)

            outcome = insisting(pay)
            assert not isinstance(outcome, Refusal) or outcome.code == "already_done"
            assert insisting(pay).code == "already_done"
            paid.append((account, yen))
            if turn > ROUNDS // 3:
                insisting(lambda other=other: desk.do(stop_supply, other, 20, confirmed=True))
    return paid


def biller(location, start):
    progress.CHUNK = 1
    with sit(location, start) as desk:
        assert not isinstance(insisting(lambda: run_bills(desk, lambda *_: time.sleep(0.1))), Refusal)


@pytest.mark.parametrize("killed", [False, True])
def test_every_yen_is_counted_once(killed):
    spawn = multiprocessing.get_context("spawn")
    with Server() as server, spawn.Manager() as manager, ProcessPoolExecutor(CLERKS + 1, spawn) as pool:
        office = Office(server.address)
        accounts = [office.open() for _ in range(ACCOUNTS)]
        for account in accounts:
            office.on("2026-02-04").read(account, 10)
        for today in ("2026-03-27", "2026-04-07"):
            office.on(today).do(lambda work: [warn(work, account) for account in accounts])
        office.do(lambda work: [record_reading(work, account, 20, confirmed=True) for account in accounts])
        for account in accounts[::2]:
            office.on(STOP_DAY).pay(account, BILL - 1000)  # so that the clerks' payments race with the stops
        before = sum(payment.yen for account in accounts for payment in office.facts(Payment, account))

        start = manager.Barrier(CLERKS + 2)
        clerks = [pool.submit(clerk, server.address, start, number, accounts) for number in range(CLERKS)]
        run = pool.submit(biller, server.address, start)
        begun = office.ask(lambda work: work.site.last_operation)
        start.wait(120)
        if killed:
            while office.ask(lambda work: work.site.last_operation) < begun + 100 and not clerks[0].done():
                time.sleep(0.01)
            assert not all(each.done() for each in clerks)
            server.kill()
            server.start()
        paid = [payment for each in clerks for payment in each.result()]
        run.result()

        stored = [(account, payment.yen) for account in accounts for payment in office.facts(Payment, account)]
        assert sum(yen for _, yen in stored) == before + sum(yen for _, yen in paid)
        assert sorted(one for one in stored if one[1] != BILL - 1000) == sorted(paid)
        stops = 0
        for account in accounts:
            periods = [bill.period.end for bill in office.facts(Bill, account) if not bill.corrects]
            assert periods.count(day("2026-04-07")) == 1
            received = 0
            for fact in office.ask(lambda work, account=account: work.history(account)):
                received += fact.yen if isinstance(fact, Payment) else 0
                assert not isinstance(fact, Stopped) or received < BILL
            assert len(office.facts(Stopped, account)) <= 1
            stops += len(office.facts(Stopped, account))
        assert stops
        office.assert_sound()
        office.desk.close()
