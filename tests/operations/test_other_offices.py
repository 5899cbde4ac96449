"""An account between offices: money, requests, stops, handover, and the rebuilding of a dead ledger."""

from datetime import date, timedelta
from decimal import Decimal

import pytest

from desk.model.audit import Actor
from desk.model.company import MonthPrices
from desk.model.ids import document_number, split_id
from desk.model.money import Payment
from desk.model.offices import OfficeNote
from desk.operations.arrears.stops import stop_supply
from desk.operations.arrears.warnings import place_hold, warn
from desk.operations.billing.prices import set_prices
from desk.operations.books.cash import count_cash
from desk.operations.branches.enrolling import allow_rebuild
from desk.operations.branches.handover import (
    accounts_taken_from,
    hand_over_all,
    hand_to_office,
    take_over,
    take_over_office,
)
from desk.operations.branches.office_notes import answer_note, finish_recovery, record_request, reenter_receipt
from desk.operations.branches.receiving import import_bundle
from desk.operations.contracts.closing import close_contract
from desk.operations.core.ledgers import open_ledger
from desk.operations.core.offices import offices_to_ring, record_phone_check, require_fresh_news, ring_home_office
from desk.operations.metering.readings import record_reading
from desk.operations.metering.routes import place_on_route
from desk.operations.money.fees import add_fee
from desk.operations.money.payments import reverse_payment, take_payment
from desk.operations.office.today import due_counts, due_tasks
from desk.operations.safekeeping.backups import back_up
from desk.operations.safekeeping.restoring import restore
from desk.operations.services.contacts import log_contact
from desk.rules.book import standing_payments
from tests.support.branches import billed_account, open_branch, three_offices, warned_account
from tests.support.office import refused

company = pytest.fixture(three_offices, name="company")


def to_do(office):
    return {count.kind for count in office.ask(due_counts)}


def to_ring(office, account):
    return [one.site for one in office.ask(offices_to_ring, office.account(account))]


@pytest.mark.parametrize(("paid_on", "balance"), [("2026-02-24", 0), ("2026-02-25", 166)])
def test_money_counts_from_the_day_it_was_paid_however_late_it_arrives(company, paid_on, balance):
    """The late surcharge is 3% of 5,553 yen."""
    account = billed_account(company, company.north)
    company.on(paid_on).south.do(take_payment, account, 5553)
    company.on("2026-03-10").exchange()
    assert [office.balance(account) for office in company.all] == [balance] * 3
    company.assert_agreed()


def test_another_offices_account_takes_no_other_change(company):
    account, south = billed_account(company, company.north), company.south
    before = company.on("2026-03-27").south.account(account)
    for operation, *given in (
        (record_reading, 40),
        (add_fee, "test_fee", 1100, "", "now"),
        (warn,),
        (place_hold, "illness"),
        (place_on_route, "02", 10),
        (close_contract, 40),
    ):
        with refused("other_office"):
            south.do(operation, account, *given)
    with refused("other_office"):
        south.do(set_prices, MonthPrices("2029-01", adjustment=Decimal(1)))
    assert south.account(account) == before


def test_a_clerk_cannot_reverse_another_offices_payment_whose_count_may_be_on_its_way(company):
    account, north, south = billed_account(company, company.north), company.north, company.south
    theirs, ours = south.pay(account, 1000), north.pay(account, 2000)
    company.exchange()
    south.do(count_cash, south.desk.actor.name, 1000)
    manager, north.desk.actor = north.desk.actor, Actor("窓口", "clerk")
    with refused("manager_only"):
        north.do(reverse_payment, account, theirs.id, "二重入力")
    north.do(reverse_payment, account, ours.id, "二重入力")
    north.desk.actor = manager
    north.do(reverse_payment, account, theirs.id, "二重入力")
    assert north.balance(account) == 5553


def test_a_double_payment_becomes_credit_for_the_home_office_to_review(company):
    account = billed_account(company, company.north)
    company.north.pay(account)
    company.south.pay(account)
    company.exchange()
    assert ["double_payment" in to_do(office) for office in company.all] == [False, True, False]
    (due,) = company.north.ask(due_tasks, "double_payment")
    assert (due.task.yen, company.head.balance(account)) == (5553, -5553)


def test_a_request_goes_to_the_home_office_and_its_answer_comes_back(company):
    account, north, south = billed_account(company, company.north), company.north, company.south
    with refused("blank"):
        south.do(record_request, account, " ")
    name = south.do(record_request, account, "3月末で閉栓したい").name
    company.exchange()
    assert ["office_request" in to_do(office) for office in company.all] == [False, True, False]
    with refused("other_office"):
        south.do(answer_note, account, name, "済")
    north.do(answer_note, account, name, "3/31 で予約")
    with refused("already_answered"):
        north.do(answer_note, account, name, "済")
    company.exchange()
    assert south.ask(lambda work: work.record(OfficeNote, name, account)).answer == "3/31 で予約"
    assert "office_request" not in to_do(north)


def test_a_promised_call_stays_on_the_list_of_the_office_that_promised_it(company):
    account = billed_account(company, company.north)
    company.south.do(log_contact, account, "call_in", "料金の問い合わせ", company.south.desk.day)
    company.exchange()
    assert ["call_back" in to_do(office) for office in company.all] == [False, True, True]


def test_a_stop_waits_for_every_offices_news_or_a_phone_check(company):
    north = company.north
    account = warned_account(company, north)
    assert ["stop" in to_do(office) for office in company.all] == [False, True, False]
    company.carry(company.head, north)
    assert to_ring(north, account) == [3]
    with refused("stale_news"):
        north.do(stop_supply, account, 30)
    with refused("blank"):
        north.do(record_phone_check, account, 3, "")
    north.do(record_phone_check, account, 3, "佐藤")
    assert to_ring(north, account) == []
    today = north.desk.day
    assert 3 in to_ring(north.on(today + timedelta(7)), account)
    north.on(today).do(stop_supply, account, 30, confirmed=True)
    assert north.account(account).status == "stopped"


def test_the_news_that_a_stop_waits_for_brings_the_payment_that_prevents_it(company):
    north, south = company.north, company.south
    account = warned_account(company, north)
    assert "北営業所 0584-00-0002" in south.ask(ring_home_office, south.account(account))
    assert north.ask(ring_home_office, north.account(account)) == ""
    south.pay(account)
    company.exchange()
    assert to_ring(north, account) == [] and "stop" not in to_do(north)
    assert north.account(account).arrears.sent == []


def test_after_a_handover_there_is_never_more_than_one_home(company):
    north, south = company.north, company.south
    account = billed_account(company, north)
    for code, office, site, reason in (
        ("other_office", south, 3, "担当替え"),
        ("same_office", north, 2, "担当替え"),
        ("no_office", north, 9, "担当替え"),
        ("reason_needed", north, 3, ""),
    ):
        with refused(code):
            office.do(hand_to_office, account, site, reason)
    with refused("head_office_only"):
        south.do(take_over, account, "故障")
    north.do(hand_to_office, account, 3, "担当替え")
    company.on("2026-03-04")
    for office in company.all:
        with refused("other_office"):
            office.read(account, 40)
    company.exchange()
    assert south.read(account, 40).period.usage == 20


class Accident:
    """北営業所 backs up, takes 1,000 yen and sends it, takes 2,000 yen more, and its computer dies."""

    def __init__(self, company, tmp_path):
        self.company, self.dead, self.folder = company, company.north, tmp_path
        self.account = billed_account(company, self.dead)
        self.backup = back_up(self.dead.desk, tmp_path / "backup.sqlite")
        self.sent = self.dead.do(take_payment, self.account, 1000).receipt
        company.exchange()
        self.lost = self.dead.do(take_payment, self.account, 2000).receipt
        company.on("2026-02-09")

    def new_ledger(self, way):
        location, head = str(self.folder / "new.sqlite"), self.company.head
        if way == "backup":
            restore(self.backup, location)
            return self.company.replace(self.dead, open_ledger(location))
        return self.company.replace(
            self.dead, open_branch(head.desk, location, self.folder, office=head.do(allow_rebuild, 2))
        )

    def reenter(self, office, receipt, yen, **options):
        return office.do(reenter_receipt, self.account, document_number(receipt.id), yen, date(2026, 2, 4), **options)


@pytest.mark.parametrize("way", ["backup", "rebuild file"])
def test_a_dead_branch_is_rebuilt_under_new_numbers_with_every_yen_once(company, tmp_path, way):
    accident, head = Accident(company, tmp_path), company.head
    account, north = accident.account, accident.new_ledger(way)
    if way == "backup":
        with refused("bundle_gap"):
            company.carry(head, north)
        company.carry(north, head)
    company.exchange()
    assert north.balance(account) == 4553
    assert to_ring(head, account) == [2]  # until its paper receipts are in

    with refused("receipt_known"):
        accident.reenter(north, accident.sent, 1000)
    with refused("bad_receipt"):
        north.do(reenter_receipt, account, "123", 2000, date(2026, 2, 4))
    assert split_id(accident.reenter(north, accident.lost, 2000).id)[:2] == (2, 2)
    with refused("receipt_known"):
        accident.reenter(north, accident.lost, 2000)
    north.do(finish_recovery)
    with refused("not_recovering"):
        north.do(finish_recovery)
    company.exchange()
    assert (head.balance(account), to_ring(head, account)) == (2553, [])

    # The old disk turns out to be readable after all.
    with refused("ledger_replaced"):
        import_bundle(accident.dead.desk, company.bundle(head, north))
    assert company.carry(accident.dead, head).warning
    company.exchange()
    assert sorted(paid.yen for paid in standing_payments(head.ask(lambda work: work.history(account)))) == [1000, 2000]
    assert len(head.facts(Payment, account)) == 3
    company.assert_agreed()


def test_head_office_bills_for_a_dead_branch_and_hands_its_accounts_back(company, tmp_path):
    accident, head = Accident(company, tmp_path), company.head
    account = accident.account
    assert take_over_office(head.desk, 2, "パソコンの故障") == 1
    accident.reenter(head, accident.lost, 2000)
    company.on("2026-03-04")
    head.read(account, 40)
    north = accident.new_ledger("rebuild file")
    hand_over_all(head.desk, head.ask(accounts_taken_from, 2), 2, "復旧")
    company.exchange()
    assert (north.account(account).home, north.balance(account)) == (2, 2 * 5553 - 3000)
    company.assert_agreed()


def test_a_month_read_by_both_ledgers_is_billed_once_and_bars_a_stop_until_reviewed(company):
    head, north = company.head, company.north
    account = billed_account(company, north)
    head.do(take_over, account, "連絡が取れない")
    company.on("2026-03-04")
    for office in (head, north):
        office.read(account, 40)
    company.exchange()
    assert head.balance(account) == 2 * 5553 and "office_clash" in to_do(head)
    with refused("office_clash"):
        head.do(require_fresh_news, head.account(account))
    company.assert_agreed()


@pytest.mark.file_only
def test_head_office_restored_from_a_backup_gets_its_own_work_back_from_a_branch(company, tmp_path):
    account = billed_account(company, company.head)
    backup = back_up(company.head.desk, tmp_path / "backup.sqlite")
    company.head.pay(account, 1000)
    company.exchange()
    restore(backup, str(tmp_path / "new.sqlite"))
    head = company.replace(company.head, open_ledger(str(tmp_path / "new.sqlite")))
    for branch in (company.north, company.south):
        company.carry(head, branch)
    company.exchange()
    assert head.balance(account) == 4553
    company.assert_agreed()
