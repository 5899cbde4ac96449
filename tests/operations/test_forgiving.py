"""Whatever lowers a debt with no money in a drawer or a bank needs a manager.

On the ogaki terms 20 m³ is 5,553 yen, and 166 more if it is read on 4 February and paid after the 24th.
"""

import inspect
from contextlib import suppress
from random import Random

import pytest

from desk.base.refusal import Refusal
from desk.model.money import LATE_KINDS, MONEY_CHANNELS, DepositMoved, Payment, Reduction
from desk.operations.arrears.deposits import take_deposit
from desk.operations.billing.corrections import cancel_and_reissue
from desk.operations.billing.issuing import issue_bills
from desk.operations.books.month_end import lock_month, month_end
from desk.operations.branches.office_notes import reenter_receipt
from desk.operations.collecting.bank_fees import set_transfer_fee_rule
from desk.operations.collecting.statements import import_statement
from desk.operations.collecting.stubs import enter_stubs, read_stub
from desk.operations.collecting.transfers import place, suspense_list
from desk.operations.core.operation import operation
from desk.operations.metering.readings import record_missed_reading
from desk.operations.money.charging import reduce_charge
from desk.operations.money.fees import add_fee
from desk.operations.money.payments import record_payment, take_payment
from tests.support.any_operation import Arguments, Unmakeable, every_operation
from tests.support.collecting import statement_of
from tests.support.contracts import accepted
from tests.support.office import day, refused
from tests.support.staff import CLERK, act_as, hire

TRIES = 8
# Their money was reported by a bank's file or its stubs, or was in the ledger already.
FROM_A_BANK = ("enter_notices", "enter_results", "enter_stubs", "place", "place_sure", "move_payment")
# Arguments that cannot be made up: files being imported, and what a ledger held before an exchange.
UNTRIED = {"enter_statement": "item", "import_rows": "importer", "reconcile": "held"}
# Their money has the day that a bank's file or an earlier entry gave it, which may show that it was not late.
DATED_BY_OTHERS = ("enter_notices", "enter_results", "place", "place_sure", "move_payment")


def as_clerk(office):
    return act_as(office, CLERK)


@pytest.fixture
def accounts(office):
    """One has not paid, one paid late, and one has a deposit and a fee."""
    unpaid, late, other = office.open(), office.open(), accepted(office)
    office.do(take_deposit, other, 1000, usage=20)
    office.do(add_fee, other, "item", 1100, "警報器", "now")
    for account in (unpaid, late):
        office.on("2026-02-04").read(account, 20)
    office.on("2026-03-02").pay(late)
    office.on("2026-03-04").read(unpaid, 40)
    hire(office.on("2026-04-01"))
    return unpaid, late, other


def forgiven(office, actor, function, arguments, accounts):
    """By how much the call lowers any balance beyond the money that it brings. Nothing is saved."""
    desk = office.desk
    desk.actor = actor
    money = MONEY_CHANNELS if function.__name__ in FROM_A_BANK else ("cash", "door")
    with desk.engine.reading():
        work = desk.begin(scratch=False)
        left = {account.id: account.book.balance for account in work.accounts(accounts)}
        with suppress(Exception):  # made-up arguments are mostly refused, and some are of no sense at all
            function(work, **arguments)
            for subject, fact in work.added:
                if isinstance(fact, Payment) and fact.channel in money:
                    left[subject] += 0 if fact.source.startswith("receipt/") else fact.signed
                elif isinstance(fact, DepositMoved) and fact.kind == "set_off":
                    left[subject] += fact.yen
                elif (
                    isinstance(fact, Reduction)
                    and fact.charge_kind in LATE_KINDS
                    and function.__name__ in DATED_BY_OTHERS
                ):
                    left[subject] -= fact.yen
            return max(left[account.id] - account.book.balance for account in work.accounts(accounts))
    return 0


def test_no_operation_lets_a_clerk_forgive_a_yen(office, accounts, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    histories = {account: office.ask(lambda work, at=account: work.history(at)) for account in accounts}
    manager, clerk = office.desk.actor, as_clerk(office).desk.actor
    by_a_manager, untried = set(), {}
    for function in every_operation():
        chance = Random(function.__name__)
        on_an_account = {"account_id", "subject"} & inspect.signature(function).parameters.keys()
        for account in accounts * TRIES if on_an_account else accounts[:1]:
            try:
                made_up = Arguments(chance, office.desk.day, office.account(account), histories[account], accounts).of(
                    function
                )
            except Unmakeable as argument:
                untried[function.__name__] = str(argument)
                continue
            assert forgiven(office, clerk, function, made_up, accounts) <= 0, (function.__name__, made_up)
            if function.__name__ not in by_a_manager and forgiven(office, manager, function, made_up, accounts) > 0:
                by_a_manager.add(function.__name__)
    assert untried.items() <= UNTRIED.items()
    # The same calls do forgive for a manager, so the search reaches the routes that are known.
    known = {"waive_charge", "write_off", "correct_reading", "correct_meter_error", "cancel_and_reissue"}
    assert by_a_manager >= {*known, "record_payment", "take_payment", "reenter_receipt"}


def test_an_operation_written_tomorrow_is_covered_too(office, accounts):
    @operation
    def be_kind(work, account_id):
        account = work.account(account_id)
        reduce_charge(work, account, account.book.debts[0].charge, 1, "correction", "")

    with refused("manager_only"):
        as_clerk(office).do(be_kind, accounts[0])


def test_a_late_charge_is_not_escaped_on_a_clerks_word(office, accounts):
    unpaid, late, _ = accounts
    office.do(lock_month, office.ask(month_end, "2026-01"), confirmed=True)
    bill = office.account(unpaid).book.debts[0].id
    attempts = [
        lambda work: take_payment(work, unpaid, 5553, on=day("2026-02-20")),
        lambda work: record_payment(work, unpaid, 5553, excused=True),
        lambda work: record_payment(work, unpaid, 100, day("2026-01-30"), "transfer"),
        lambda work: record_payment(work, late, 5553, day("2026-02-20"), "transfer"),
        lambda work: reenter_receipt(work, unpaid, "1-01-0009999", 100, day("2026-03-31")),
        lambda work: cancel_and_reissue(work, unpaid, bill, "宛名"),
    ]
    as_clerk(office)
    for attempt in attempts:
        office.ask(attempt)
        with pytest.raises(Refusal) as caught:
            office.do(attempt)
        assert caught.value.code == "manager_only"


def test_money_that_is_said_to_be_in_a_bank_needs_a_file_a_pile_or_a_manager(office, accounts):
    unpaid, _, applicant = accounts
    manager = office.desk.actor
    as_clerk(office)
    for channel in ("transfer", "card", "store", "debit"):
        with refused("manager_only"):
            office.do(take_payment, unpaid, 100, channel=channel)
    with refused("manager_only"):
        office.do(take_deposit, applicant, 100, "transfer", usage=20)
    owed = office.balance(unpaid)
    office.do(take_payment, unpaid, 100)
    office.do(enter_stubs, [office.ask(read_stub, office.account(unpaid).number, 20)], 20)
    office.desk.actor = manager
    office.do(take_payment, unpaid, 3, channel="transfer")
    assert office.balance(unpaid) == owed - 123


def test_a_banks_word_and_the_meters_need_no_manager(office, accounts, tmp_path):
    unpaid, late, _ = accounts
    office.do(set_transfer_fee_rule, 440)
    office.do(lock_month, office.ask(month_end, "2026-02"), confirmed=True)
    import_statement(
        as_clerk(office).desk, statement_of(tmp_path / "a.csv", ("2026/2/20", 5553, "ｱ"), ("2026/2/20", 5113, "ｲ"))
    )
    for held, account in zip(office.ask(suspense_list), (late, unpaid), strict=True):
        office.do(place, held.source, account)
    assert [office.balance(account) for account in (late, unpaid)] == [-5553, 5553]
    office.on("2026-04-03").do(record_missed_reading, unpaid)
    office.do(issue_bills, unpaid)
    office.on("2026-05-07").read(unpaid, 44)
    office.assert_sound()
