"""A company with branches."""

import copy
import shutil
from pathlib import Path

from desk.operations.arrears.warnings import warn
from desk.operations.branches.enrolling import enrol_office, make_branch_ledger, write_first_bundle
from desk.operations.branches.exchange_folder import exchange_through
from desk.operations.branches.receiving import import_bundle
from desk.operations.branches.sending import exchange_key, send_bundles
from desk.operations.core.desk import Desk
from desk.store.opening import open_engine
from tests.support.office import Office


def open_branch(head: Desk, location, folder, name="北営業所", office=None) -> Desk:
    """Enrols and joins, without the seconds that sealing the key under a code takes."""
    office = office or head.do(enrol_office, name, "0584-00-0002")
    file = Path(folder) / f"enrol-{office.site}-{office.epoch}.gasbundle"
    write_first_bundle(head, office, file, b"")
    make_branch_ledger(str(location), file, head.read(exchange_key), day=head.day)
    return Desk(open_engine(str(location)), day=head.day)


class Offices:
    """Head office with its branches, all on one date."""

    def __init__(self, head: Office, folder: Path):
        self.head, self.folder, self.all, self.sticks = head, folder, [head], 0
        self.opened = []

    def _seat(self, desk):
        office = copy.copy(self.head)
        office.desk, office.customers = desk, 1000 * (len(self.opened) + 1)
        self.opened.append(desk)
        return office

    def _place(self):
        return self.folder / f"branch-{len(self.opened)}.sqlite"

    def branch(self, name="北営業所"):
        self.all.append(self._seat(open_branch(self.head.desk, self._place(), self.folder, name)))
        return self.all[-1]

    def replace(self, old, desk):
        self.all[self.all.index(old)] = new = self._seat(desk)
        desk.day = old.desk.day
        self.head = self.all[0]
        return new

    def copy_of(self, office):
        """What someone gets who copies a ledger's file."""
        place, location = self._place(), office.desk.engine.location
        office.desk.engine.query("PRAGMA wal_checkpoint(TRUNCATE)")
        shutil.copy(location, place)
        return self._seat(Desk(open_engine(str(place)), day=office.desk.day))

    def on(self, today):
        for office in self.all:
            office.on(today)
        return self

    def bundle(self, sender, receiver, **options):
        self.sticks += 1
        return send_bundles(sender.desk, self.folder / f"stick-{self.sticks}", to=site_of(receiver), **options)[0]

    def carry(self, sender, receiver, **options):
        return import_bundle(receiver.desk, self.bundle(sender, receiver, **options))

    def exchange(self):
        """Through one folder, until nobody has anything more to say."""
        shared = self.folder / "exchange"
        shared.mkdir(exist_ok=True)
        for _ in range(12):
            rounds = [exchange_through(office.desk, shared) for office in self.all]
            if not any(done.imported or done.written for done in rounds):
                assert [problem.code for done in rounds for problem in done.problems] == []
                return
        raise AssertionError("The exchange does not come to rest.")

    def assert_agreed(self):
        states = [office.desk.engine.query("SELECT id, balance, state FROM states ORDER BY id") for office in self.all]
        for office, state in zip(self.all, states, strict=True):
            assert state == states[0]
            office.assert_sound()

    def close(self):
        for desk in self.opened:
            desk.close()


def three_offices(office, tmp_path):
    """For a fixture: head office, 北営業所 and 南営業所."""
    made = Offices(office, tmp_path)
    made.north, made.south = made.branch("北営業所"), made.branch("南営業所")
    made.exchange()
    yield made
    made.close()


def billed_account(company, office):
    """20 m³ on 2026-02-04, known everywhere. Table A: 845.90 + 235.40 × 20 = 5,553 yen, early until 02-24."""
    account = office.open()
    company.on("2026-02-04")
    office.read(account, 20)
    company.exchange()
    return account


def warned_account(company, office):
    """Warned twice, and known everywhere. The company's date is left at its stop day, on which nobody has exchanged."""
    account = billed_account(company, office)
    for today in ("2026-03-27", "2026-04-08"):
        company.on(today)
        warning, _ = office.do(warn, account)
    company.exchange()
    company.on(warning.stop_on)
    return account


def site_of(office):
    return office.ask(lambda work: work.site.site)
