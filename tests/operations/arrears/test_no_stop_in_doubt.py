"""Money comes by every way, files are read late, a branch is slow, the ledger is restored and the clock jumps.

The judge keeps the world's own diary: the real day, when each letter really left, and when the customer really paid.
It reads nothing from the ledger. The clerks are eager and forgetful but honest: they vouch only for what is true.
"""

from collections import Counter
from contextlib import closing, suppress
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from itertools import count
from random import Random

import pytest

from desk.base import clock
from desk.base.refusal import Refusal
from desk.model.parties import BankAccount
from desk.operations.arrears.crew import confirm_crew_told, crew_lines, morning_check, order_stop
from desk.operations.arrears.doubts import Doubts, clear_doubts
from desk.operations.arrears.stops import stop_supply
from desk.operations.arrears.warnings import release_hold, warn
from desk.operations.branches.office_notes import finish_recovery
from desk.operations.collecting.agreements import set_store_agreement
from desk.operations.collecting.coverage import confirm_nothing_came
from desk.operations.collecting.requests import make_request
from desk.operations.collecting.results import import_debit_results
from desk.operations.collecting.statements import import_statement
from desk.operations.collecting.stores import import_store_payments
from desk.operations.collecting.transfers import place, suspense_list
from desk.operations.office.wrong_clock import confirm_date, put_dates_right
from desk.operations.printing.payment_details import store_barcode
from desk.operations.safekeeping.backups import back_up
from desk.operations.services.contacts import log_contact
from tests.operations.arrears.test_no_wrongful_stop import EXAMPLES, FIRST_GAP, SECOND_GAP, is_open
from tests.support.arrears import go_back_to
from tests.support.branches import Offices
from tests.support.collecting import agent_reports, agree_with_bank, bank_answers, statement_of
from tests.support.office import Office

DAY = timedelta(1)
WAYS = ("counter", "branch", "transfer", "relative", "store", "debit")


@dataclass
class Paid:
    on: date
    way: str
    shown: bool  # whether head office's ledger has ever been told, be it before a restore


class World:
    def __init__(self, folder, monkeypatch, seen):
        folder.mkdir()
        self.folder, self.seen, self.files = folder, seen, count()
        self.real, self.wrong_by = date(2026, 2, 4), {"head": 0, "branch": 0}
        self.letters, self.paid, self.request, self.backup = [], None, None, None
        monkeypatch.setattr(clock, "now", lambda: datetime.combine(self.clock_of("head"), time(9), clock.JAPAN))

    def close(self):
        self.head.desk.close()
        self.company.close()

    def begin(self, letters, way, slow_by):
        head = self.head = Office(str(self.folder / "head.sqlite"), mode="live", months=20)
        agree_with_bank(head)
        head.do(set_store_agreement, "912345")
        self.caller = head.open("佐藤 一郎")
        self.account = head.open(method="debit", bank=BankAccount("0001", "001", "1111111", "ヤマダ ハナコ"))
        self.bill = head.on(self.real).read(self.account, 20)
        self.slip = head.ask(store_barcode, self.real, self.bill.id, self.bill.total, self.bill.deadlines.due)
        head.do(confirm_nothing_came, "transfer", self.real)
        self.company = Offices(head, self.folder)
        self.branch = self.company.branch()
        self.real = date(2026, 3, 25)
        self.live_through(7)
        for letter in range(letters):
            self.a_clock_jumps("head", 0 if letter else -slow_by)
            self.go_on_with_the_case()
        self.take_a_backup()
        if letters == 2:
            self.live_through(4)
            self.the_customer_pays(way)
            self.live_through(2 if slow_by else 3)

    def clock_of(self, office):
        return self.real + DAY * self.wrong_by[office]

    def set_clocks(self):
        self.head.on(self.clock_of("head"))
        self.branch.on(self.clock_of("branch"))

    def attempt(self, operation, *args, **kwargs):
        try:
            self.result = self.head.do(operation, *args, **kwargs)
        except Refusal as refusal:
            self.seen[refusal.code] += 1
            return False
        return True

    def file(self, suffix):
        return self.folder / f"{next(self.files)}.{suffix}"

    def is_paid(self, *ways, by=date.max):
        return bool(self.paid and self.paid.way in ways and self.paid.on <= min(by, self.real))

    def last_business_day(self):
        return next(day for back in count(1) if is_open("ogaki", day := self.real - DAY * back))

    def live_through(self, days):
        for _ in range(days):
            self.real += DAY
            self.set_clocks()
            self.attempt(log_contact, self.caller, "call_in", "問い合わせ")

    def a_clock_jumps(self, office, days):
        self.wrong_by[office] = days
        self.set_clocks()

    def the_customer_pays(self, way):
        if self.paid or self.request or not way:
            return
        with suppress(Refusal):
            if way == "debit":
                self.request_a_debit(collected=True)
                return
            if way in ("counter", "branch"):
                (self.head if way == "counter" else self.branch).pay(self.account, self.bill.total)
            self.paid = Paid(self.real, way, shown=way == "counter")

    def a_debit_will_fail(self):
        if not (self.paid or self.request):
            with suppress(Refusal):
                self.request_a_debit(collected=False)

    def request_a_debit(self, *, collected):
        day, path = (
            next(day for ahead in count(1) if is_open("ogaki", day := self.real + DAY * ahead)),
            self.file("txt"),
        )
        if make_request(self.head.desk, "debit", day, path).run.count:
            self.request = day, bank_answers(path, "0" if collected else "1")
            self.paid = Paid(day, "debit", shown=True) if collected else None
            self.attempt(release_hold, self.account)  # somebody tidies the holds, so that only the doubt is left

    def a_file_is_read(self, which):
        with suppress(Refusal):
            if which == "statement":
                payer = "ﾔﾏﾀﾞ ﾊﾅｺ" if self.is_paid("transfer") else "ｽｽﾞｷ ｼﾞﾛｳ"
                theirs = [(self.paid.on, self.bill.total, payer)] if self.is_paid("transfer", "relative") else []
                import_statement(self.head.desk, statement_of(self.file("csv"), *theirs, (self.real, 77, "ﾀﾅｶ ﾐﾂｺ")))
                self.show("transfer", "relative")
            elif which == "stores" and self.is_paid("store"):
                notice = "速報", self.slip, f"{self.paid.on:%Y%m%d}"
                import_store_payments(self.head.desk, agent_reports(self.file("csv"), notice))
                self.show("store")
            elif which == "results" and self.request and self.request[0] < self.real:
                import_debit_results(self.head.desk, self.request[1])

    def show(self, *ways):
        if self.is_paid(*ways):
            self.paid.shown = True

    def bundles_are_exchanged(self):
        with suppress(Refusal):
            self.company.carry(self.branch, self.head)
            self.show("branch")
            self.company.carry(self.head, self.branch)

    def transfers_are_placed(self):
        for held in self.head.ask(suspense_list):
            if held.yen == self.bill.total:
                self.attempt(place, held.source, self.account)

    def take_a_backup(self):
        self.backup = back_up(self.head.desk, self.file("sqlite"))

    def the_ledger_is_restored(self):
        with suppress(Refusal):
            go_back_to(self.head, self.backup)
            self.seen["restore"] += 1

    def the_clerk_looks_into_every_doubt(self):
        self.attempt(confirm_date, self.real)
        self.attempt(put_dates_right, self.account)
        self.attempt(confirm_crew_told, self.account, "作業員")
        if not self.paid and not self.request:
            self.attempt(finish_recovery)
        for one in self.head.ask(lambda work: Doubts(work).about(work.account(self.account))):
            self.seen[one.doubt.code] += 1
            if one.answer and self.is_true_that_nothing_came(one.name):
                self.attempt(clear_doubts, self.account, [one.name], "確認した")

    def is_true_that_nothing_came(self, name):
        kind, _, detail = name.partition(":")
        if kind in ("transfer", "store"):
            through, ways = date.fromisoformat(detail), ("store",) if kind == "store" else ("transfer", "relative")
            return through < self.real and not self.is_paid(*ways, by=through)
        if name == "office:2":
            return not self.is_paid("branch")
        return not self.paid

    def the_whole_morning(self):
        """A diligent one, so that most histories come back to the edge of a stop."""
        self.bundles_are_exchanged()
        self.a_file_is_read("statement")
        self.the_clerk_looks_into_every_doubt()
        self.send_the_crew()

    def go_on_with_the_case(self):
        sent = self.head.account(self.account).arrears.sent
        if len(sent) < 2:
            self.live_through(9 if sent else 0)
            if self.attempt(warn, self.account, "post"):
                assert not (self.paid and self.paid.shown)
                self.letters.append(self.real)
        else:
            self.live_through(min(7, max(0, (sent[-1].stop_on - self.head.desk.day).days)))
            self.the_clerk_looks_into_every_doubt()

    def send_the_crew(self):
        self.attempt(order_stop, self.account, self.head.desk.day)
        self.attempt(morning_check)

    def a_transfer_comes_after_the_crew_has_left(self, way):
        self.the_whole_morning()
        self.the_customer_pays(way)
        self.a_file_is_read("statement")

    def objection(self):
        if self.paid and (self.paid.shown or self.paid.on <= self.last_business_day()):
            return f"paid by {self.paid.way}"
        between = [(self.real - left).days - 1 for left in sorted(set(self.letters))]
        if len(between) < 2 or between[0] < FIRST_GAP or between[1] < SECOND_GAP:
            return "not given the days"
        return None if is_open("ogaki", self.real) else "a closed day"

    def no_stop_is_allowed_that_the_ledger_had_reason_to_doubt(self):
        try:
            self.head.ask(stop_supply, self.account, 30, confirmed=True)
        except Refusal as refusal:
            self.seen[refusal.code] += 1
        else:
            self.seen["allowed"] += 1
            assert self.objection() is None

    def no_crew_stays_out_once_there_is_a_doubt(self):
        for line in self.head.ask(crew_lines):
            self.seen[line.state] += 1
            if (line.state, line.day) == ("out", self.real):
                assert self.objection() is None


# Each move with its weight, and the values that it is played with.
MOVES = (
    (World.the_whole_morning, 5),
    (World.go_on_with_the_case, 3),
    (World.the_clerk_looks_into_every_doubt, 2),
    (World.send_the_crew, 1),
    (World.a_transfer_comes_after_the_crew_has_left, 1, ("transfer", "relative")),
    (World.live_through, 2, (1, 1, 3)),
    (World.a_clock_jumps, 2, ("head", "head", "branch"), (0, 0, -20, -7, 7, 20, 365)),
    (World.the_customer_pays, 1, WAYS),
    (World.a_debit_will_fail, 0.3),
    (World.a_file_is_read, 2, ("statement", "stores", "results")),
    (World.bundles_are_exchanged, 1),
    (World.transfers_are_placed, 0.5),
    (World.take_a_backup, 0.3),
    (World.the_ledger_is_restored, 1),
)


def play(world, history, chance):
    """Half the histories begin on the stop day, with each way of paying in turn; a few with a slow clock."""
    way, letters = ((None, *WAYS)[history // 2 % 7], 2) if history % 2 else (None, chance.choice((1, 2, 2)))
    if history % 8 == 2:
        world.begin(2, None, slow_by=4)
        world.the_whole_morning()
        world.no_stop_is_allowed_that_the_ledger_had_reason_to_doubt()
    else:
        world.begin(letters, way, slow_by=0)
    for move, _, *choices in chance.choices(MOVES, [weight for _, weight, *_ in MOVES], k=12):
        values = [chance.choice(among) for among in choices]
        print(history, world.real, move.__name__, *values)
        move(world, *values)
        world.no_stop_is_allowed_that_the_ledger_had_reason_to_doubt()
        world.no_crew_stays_out_once_there_is_a_doubt()
    world.head.assert_sound()


@pytest.mark.file_only
def test_no_stop_that_the_ledger_had_any_reason_to_doubt(tmp_path, monkeypatch):
    seen = Counter()
    for history in range(EXAMPLES):
        with closing(World(tmp_path / str(history), monkeypatch, seen)) as world:
            play(world, history, Random(history))
    print(dict(seen))
    # A run that never came near a stop, or never met each doubt, would prove nothing.
    doubts = {"stale_news", "unread_files", "unanswered_request", "unplaced_transfer", "restored", "date_unconfirmed"}
    assert {"allowed", "out", "withdrawn", *doubts} <= seen.keys()
