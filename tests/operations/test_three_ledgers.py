"""Three real ledgers do random work while their bundles are lost, repeated, reordered and cut short."""

import os
import random
from contextlib import suppress
from datetime import date, timedelta

import pytest

from desk.base.refusal import Refusal
from desk.operations.arrears.warnings import warn
from desk.operations.billing.corrections import cancel_and_reissue, correct_reading
from desk.operations.billing.issuing import issue_bills
from desk.operations.branches.handover import hand_to_office, take_over
from desk.operations.branches.receiving import import_bundle
from desk.operations.metering.readings import record_missed_reading, record_reading
from desk.operations.money.fees import add_fee
from desk.operations.money.payments import reverse_payment, take_payment
from desk.rules.account import standing_bills, standing_readings, true_periods
from desk.rules.book import net_charges, standing_payments
from desk.rules.clashes import second_bills
from tests.support.branches import Offices, site_of
from tests.support.office import refused

SEEDS = range(int(os.environ.get("GAS_DESK_EXCHANGE_SEEDS", "2")))


class Year:
    def __init__(self, company, seed, takeovers):
        self.company, self.chance, self.takeovers = company, random.Random(seed), takeovers
        self.today = date(2026, 1, 5)
        self.till = {}  # what the counters really took and kept, by payment
        self.post = []

    def step(self):
        self.today += timedelta(self.chance.choice((0, 0, 1, 2, 4)))
        self.company.on(self.today)
        office = self.chance.choice(self.company.all)
        ids = office.ask(lambda work: work.queries.ids_where())
        if not ids or self.chance.random() < 0.01:
            office.open()
        elif self.chance.random() < 0.3:
            self.move_bundles(office)
        else:
            with suppress(Refusal):
                self.work(office, office.account(self.chance.choice(ids)))

    def work(self, office, account):
        chance, history = self.chance, office.ask(lambda work: work.history(account.id))
        what = chance.choice(["pay", "pay", "pay", "read", "read", "read", "bill", "rare", "rare"])
        what = (
            chance.choice(["reverse", "miss", "fee", "warn", "hand", "take", "take", "fix", "redo"])
            if what == "rare"
            else what
        )
        index = (self.today - date(2026, 1, 5)).days  # the meters turn a m³ a day
        due = (self.today - account.metering.last_on).days > 20
        if what == "pay":
            yen = account.book.owed if account.book.owed and chance.random() < 0.7 else chance.randint(1, 3000)
            self.till[office.do(take_payment, account.id, yen).payment.id] = yen
        elif what == "reverse" and (paid := standing_payments(history)):
            self.till.pop(office.do(reverse_payment, account.id, chance.choice(paid).id, "誤入力").payment, None)
        elif what == "read" and due:
            office.do(record_reading, account.id, index, confirmed=True)
            if chance.random() < 0.7:
                office.do(issue_bills, account.id)
        elif what == "miss" and due:
            office.do(record_missed_reading, account.id)
        elif what == "bill":
            office.do(issue_bills, account.id)
        elif what == "fee":
            office.do(add_fee, account.id, "test_fee", 1100, "", chance.choice(("now", "next_bill")))
        elif what == "warn":
            office.do(warn, account.id)
        elif what == "hand":
            office.do(hand_to_office, account.id, chance.randint(1, 3), "担当替え")
        elif what == "take" and self.takeovers:
            self.company.head.do(take_over, account.id, "故障")
        elif what == "fix" and (dials := (last := standing_readings(history)[-1]).dials):
            office.do(correct_reading, account.id, last.id, {dials[0].meter: dials[0].index - 1}, "誤検針")
        elif what == "redo" and (bills := list(standing_bills(history).values())):
            office.do(cancel_and_reissue, account.id, bills[-1].id, "宛名の誤り")

    def move_bundles(self, sender):
        chance, head = self.chance, self.company.head
        receiver = chance.choice(self.company.all[1:]) if sender is head else head
        self.post.append((receiver, self.company.bundle(sender, receiver)))
        letter = receiver, path = chance.choice(self.post[-6:])
        fate = chance.choice(["lost", "cut", "repeated", "delivered", "delivered"])
        if fate == "cut":
            half = path.with_name("half.gasbundle")
            half.write_bytes(path.read_bytes()[: chance.randrange(path.stat().st_size)])
            with refused("damaged_bundle"):
                import_bundle(receiver.desk, half)
        elif fate != "lost":
            import_bundle(receiver.desk, path)
        if fate != "repeated":
            self.post.remove(letter)


@pytest.mark.parametrize("takeovers", [False, True])
@pytest.mark.parametrize("seed", SEEDS)
def test_all_end_with_the_same_balances_and_every_yen_counted_once(office, tmp_path, seed, takeovers):
    company = Offices(office, tmp_path)
    for each in (office, company.branch("北営業所"), company.branch("南営業所")):
        each.open(monthly_items=(("警報器リース", 330),))
        each.open()
    year = Year(company, seed, takeovers)
    for _ in range(260):
        year.step()
    company.exchange()
    for receiver, path in year.post[-3:]:
        assert import_bundle(receiver.desk, path).operations == 0

    company.assert_agreed()
    assert [site_of(each) for each in company.all] == [1, 2, 3]
    for each in company.all:
        ids = each.ask(lambda work: work.queries.ids_where())
        histories = [each.ask(lambda work, account=account: work.history(account)) for account in ids]
        kept = [(paid.id, paid.yen) for history in histories for paid in standing_payments(history)]
        assert sorted(kept) == sorted(year.till.items()) and len(kept) > 20
        charged = sum(net.yen for history in histories for net in net_charges(history).values())
        assert sum(map(each.balance, ids)) == charged - sum(year.till.values())
        for history in histories:
            assert_gas_is_billed_once(history)
    company.close()


def assert_gas_is_billed_once(history):
    periods, bills, charges = true_periods(history), standing_bills(history), net_charges(history).values()
    assert second_bills(history) == []
    assert all(
        (bill.period.start, bill.period.usage) == (periods[period].start, periods[period].usage)
        for period, bill in bills.items()
    )
    asked = sum(
        bill.pricing.charge + sum(extra.yen for extra in bill.extras if not extra.charge) for bill in bills.values()
    )
    assert sum(net.yen for net in charges if net.kind in ("gas", "supplement")) == asked
    assert all(net.yen >= 0 for net in charges)
