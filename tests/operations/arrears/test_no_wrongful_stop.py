"""Whatever clerks, customers and the calendar do, no stop is allowed that two timely warnings do not support.

The judge below shares nothing with the guards. It keeps its own diary of the letters and holds that it saw accepted,
adds up the ledger's raw entries to see what is owed, and has its own calendar. GAS_DESK_EXAMPLES asks for a longer run.
"""

import os
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, timedelta

import holidays
import pytest
from hypothesis import HealthCheck, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test

from desk.base.refusal import Refusal
from desk.model.billing import Bill
from desk.model.metering import Reading
from desk.model.money import Charge, Payment, Reduction, Reversal
from desk.operations.arrears.crew import crew_lines, morning_check, order_stop
from desk.operations.arrears.protections import make_promise
from desk.operations.arrears.stops import reconnect, stop_supply
from desk.operations.arrears.warnings import (
    confirm_warning_sent,
    place_hold,
    prepare_warning,
    record_returned_letter,
    release_hold,
)
from desk.operations.billing.corrections import cancel_and_reissue, correct_reading
from desk.operations.money.payments import record_payment, reverse_payment
from desk.operations.office.today import due_tasks
from desk.terms.loading import shipped_ids
from tests.support.arrears import choose_policy
from tests.support.office import Office

EXAMPLES = int(os.environ.get("GAS_DESK_EXAMPLES", "15"))
FIRST_GAP, SECOND_GAP, LAPSE = 15, 5, 60  # 大垣ガス 基本要綱 31(1); the lapse is the product's own
NATIONAL = holidays.country_holidays("JP")
ALSO_CLOSED = {"ogaki": {(8, 15)}, "asahikawa-ebetsu": {(1, 4), (8, 15), (12, 30)}}
# Steps already taken (two letters, the wait, the stop), and what is then paid.
HEAD_STARTS = ((3, "oldest"), (4, "overdue"), (3, ""), (4, ""), (2, "oldest"), (2, ""), (1, ""), (0, ""))


def is_open(terms_id, day):
    yearly = {(12, 31), (1, 1), (1, 2), (1, 3), *ALSO_CLOSED.get(terms_id, ())}
    return day.weekday() < 5 and day not in NATIONAL and (day.month, day.day) not in yearly


def unpaid_bills(facts):
    """Due date by charge, of what the entries leave unpaid: money goes to the debts it names, then to the oldest."""
    charges = [fact for fact in facts if isinstance(fact, Charge)]
    net = Counter({charge.id: charge.yen for charge in charges})
    cancelled = set()
    for fact in facts:
        if isinstance(fact, Reduction):
            net[fact.charge] -= fact.yen
            cancelled |= {fact.charge} if fact.cause == "cancellation" else set()
    taken_back = {fact.payment for fact in facts if isinstance(fact, Reversal)}
    entries = [
        fact
        for fact in facts
        if (isinstance(fact, Charge) and fact.deadlines) or (isinstance(fact, Payment) and fact.id not in taken_back)
    ]
    asked, left, money = [], {}, 0
    for entry in sorted(entries, key=lambda entry: entry.on):
        named = ()
        if isinstance(entry, Charge):
            asked.append(entry)
            left[entry.id] = net[entry.id] + (0 if entry.id in cancelled else sum(net[one] for one in entry.carries))
        else:
            money, named = money + entry.yen, entry.named
        by_age = sorted(asked, key=lambda one: (one.deadlines.due > entry.on, one.deadlines.obligation))
        for debt in (*(one for one in named if one in left), *(one.id for one in by_age)):
            part = min(money, left[debt])
            money, left[debt] = money - part, left[debt] - part
    return {charge.id: charge.deadlines.due for charge in asked if left[charge.id] > 0}


@dataclass
class Letter:
    id: int
    sent: date
    names: date
    bills: set


class Counterwork(RuleBasedStateMachine):
    def __init__(self, terms_id, location, seen):
        super().__init__()
        self.terms_id, self.location, self.seen = terms_id, location, seen
        self.office = None

    def teardown(self):
        if self.office:
            self.office.assert_sound()
            self.office.desk.close()

    @initialize(start=st.integers(0, 364), postal=st.sampled_from((0, 0, 2)), head_start=st.sampled_from(HEAD_STARTS))
    def begin(self, start, postal, head_start):
        self.office = Office(self.location, self.terms_id, date(2026, 1, 5) + timedelta(start), months=60)
        choose_policy(self.office, postal_days=postal)
        self.postal, self.index, self.letters, self.in_hand = postal, 0, [], None
        self.held, self.promised_until, self.stopped_on = False, date.min, None
        self.account = self.office.open(method="slip" if "slip" in self.office.terms.payment.methods else "invoice")
        for _ in range(2):
            self.skip_days(30)
            self.read(25)
        self.skip_days(35)
        steps, payment = head_start
        for _ in range(steps):
            self.go_on_with_the_case(0)
        if payment:
            self.pay(payment, 0)

    @property
    def today(self):
        return self.office.desk.day

    def attempt(self, operation, *args, **kwargs):
        """Whether it was accepted. What it returned is in `result`."""
        try:
            self.result = self.office.do(operation, self.account, *args, **kwargs)
        except Refusal:
            return False
        self.seen[operation.__name__] += 1
        return True

    def history(self):
        return self.office.ask(lambda work: work.history(self.account))

    def recent(self, kind, back):
        found = self.office.facts(kind, self.account)
        return found[-1 - back % len(found)] if found else None

    @rule(days=st.sampled_from((1, 1, 2, 4, 5, 6, 9, 15, 16, 21, 61)))
    def skip_days(self, days):
        self.office.on(self.today + timedelta(days))

    @rule(usage=st.integers(0, 60))
    def read(self, usage):
        with suppress(Refusal):
            self.office.read(self.account, self.index + usage)
            self.index += usage

    @rule(
        share=st.sampled_from(("some", "oldest", "all but a yen", "overdue", "all")), ago=st.sampled_from((0, 0, 1, 9))
    )
    def pay(self, share, ago):
        book = self.office.account(self.account).book
        oldest, overdue = sum(debt.owed for debt in book.debts[:1]), sum(debt.owed for debt in book.overdue(self.today))
        yen = {"some": 900, "oldest": oldest, "all but a yen": oldest - 1, "overdue": overdue, "all": book.owed}[share]
        self.attempt(record_payment, yen, self.today - timedelta(ago))

    @rule(back=st.integers(0, 2))
    def reverse(self, back):
        if payment := self.recent(Payment, back):
            self.attempt(reverse_payment, payment.id, "不渡り")

    @rule(back=st.integers(0, 2), by=st.sampled_from((-25, -5, 5, None)))
    def correct(self, back, by):
        if by is None:
            self.attempt(cancel_and_reissue, self.recent(Bill, back).id, "再発行")
        elif (reading := self.recent(Reading, back)).dials:
            dial = reading.dials[0]
            if self.attempt(correct_reading, reading.id, {dial.meter: dial.index + by}, "誤検針"):
                self.index = int(self.office.account(self.account).metering.meters[0].index)

    @rule(promise=st.booleans())
    def protect_or_release(self, promise):
        if self.held:
            self.held = not self.attempt(release_hold)
        elif promise:
            until, owed = self.today + timedelta(7), self.office.account(self.account).book.owed
            if self.attempt(make_promise, [(until, owed)]):
                self.promised_until, self.promised_bills = until, set(unpaid_bills(self.history()))
        else:
            self.held = self.attempt(place_hold, "dispute")

    @rule()
    def print_a_letter(self):
        if self.attempt(prepare_warning):
            self.in_hand = self.result[0]

    @rule()
    def post_the_letter(self):
        if self.attempt(confirm_warning_sent):
            unpaid = unpaid_bills(self.history())
            assert self.in_hand.on == self.today and not self.held
            assert all(unpaid[bill] < self.today for bill in self.in_hand.bills)
            self.letters.append(Letter(self.in_hand.id, self.today, self.in_hand.stop_on, set(self.in_hand.bills)))

    @rule(back=st.integers(0, 5))
    def letter_comes_back(self, back):
        if back < len(self.letters) and self.attempt(record_returned_letter, self.letters[-1 - back].id):
            del self.letters[-1 - back]

    @rule(early=st.sampled_from((0, 0, 0, 1, 2)))
    def go_on_with_the_case(self, early):
        """An eager office, so that most histories come to the edge of a stop."""
        if self.stopped_on:
            self.reconnect_with(0 if early else 99_000)
        elif len(self.office.account(self.account).arrears.sent) < 2:
            self.skip_days((9, 11, 12)[early])
            self.print_a_letter()
            self.post_the_letter()
        elif self.today < (day := self.letters[-1].names - timedelta(early)):
            self.office.on(day)
        else:
            self.cut()

    @rule()
    def send_the_crew(self):
        self.attempt(order_stop, self.today)
        self.office.do(morning_check)

    @rule()
    def cut(self):
        objection = self.objection()
        if self.attempt(stop_supply, self.index + 3, confirmed=True):
            assert objection is None
            self.index, self.stopped_on, self.letters = self.index + 3, self.today, []

    def reconnect_with(self, yen):
        if self.attempt(reconnect, self.index, yen):
            self.stopped_on = None

    def objection(self):
        today, unpaid = self.today, unpaid_bills(self.history())

        def days_since(letter):
            return (today - letter.sent).days - 1 - self.postal

        if self.held or (today <= self.promised_until and self.promised_bills & unpaid.keys()):
            return "protected"
        if not is_open(self.terms_id, today):
            return "a closed day"
        for bill, due in unpaid.items():
            naming = [letter for letter in self.letters if bill in letter.bills and letter.sent > due]
            if len({letter.sent for letter in naming}) >= 2:
                first, last = naming[0], naming[-1]
                timely = days_since(first) >= FIRST_GAP and days_since(last) >= SECOND_GAP
                if timely and last.names <= today <= last.names + timedelta(LAPSE):
                    return None
        return "no debt with two timely warnings"

    @invariant()
    def no_stop_is_allowed_without_two_timely_warnings(self):
        try:
            self.office.ask(stop_supply, self.account, self.index + 3, confirmed=True)
        except Refusal as refusal:
            self.seen[refusal.code] += 1
        else:
            self.seen["allowed"] += 1
            assert self.objection() is None

    @invariant()
    def no_crew_is_out_to_a_home_that_has_paid_or_is_protected(self):
        for line in self.office.ask(crew_lines):
            if (line.state, line.job, line.day) == ("out", "stop", self.today):
                assert self.objection() is None

    @invariant()
    def no_paid_up_home_is_forgotten(self):
        if self.stopped_on and all(due >= self.stopped_on for due in unpaid_bills(self.history()).values()):
            self.seen["paid up"] += 1
            kinds = ("reconnection", "urgent_reconnection")
            assert [due.task.subject for kind in kinds for due in self.office.ask(due_tasks, kind)] == [self.account]
            assert "reconnection" in [line.job for line in self.office.ask(crew_lines)]


@pytest.mark.parametrize("terms_id", shipped_ids())
def test_no_wrongful_stop_and_no_forgotten_reconnection(terms_id, tmp_path):
    seen, places = Counter(), (str(tmp_path / f"{at}.sqlite") for at in range(10**6))
    run_state_machine_as_test(
        seed(terms_id)(lambda: Counterwork(terms_id, next(places), seen)),
        settings=settings(max_examples=EXAMPLES, stateful_step_count=40, suppress_health_check=list(HealthCheck)),
    )
    print(dict(seen))
    # A run that never came near a stop would prove nothing.
    assert {"allowed", "stop_supply", "paid up", "not_warned", "too_early"} <= seen.keys()
