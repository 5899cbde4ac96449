"""On the ogaki terms 20 m³ read on 4 February is 5,553 yen, at that price until the 24th and due on 26 March."""

from datetime import date
from itertools import permutations

import pytest

from desk.base.refusal import Refusal
from desk.formats.slip_barcode import StoreSettings, build_barcode
from desk.model.arrears import StopFoundWrong
from desk.model.money import Payment
from desk.operations.arrears.stops import stop_supply
from desk.operations.arrears.warnings import warn
from desk.operations.billing.corrections import cancel_and_reissue
from desk.operations.billing.output import Selection, print_bills
from desk.operations.collecting.agreements import set_store_agreement
from desk.operations.collecting.stores import import_store_payments
from desk.operations.collecting.transfers import place, suspense_list
from desk.operations.money.payments import reverse_payment
from desk.operations.office.finding import find_accounts
from desk.operations.printing.payment_details import slip_digits
from tests.support.branches import Offices
from tests.support.collecting import agent_reports, barcodes_in, scan, summary
from tests.support.office import refused

AGENT = StoreSettings("912345", "00077")


@pytest.fixture
def account(office):
    office.do(set_store_agreement, "912345", "00077")
    return office.open()


@pytest.fixture
def bill(office, account):
    return office.on("2026-02-04").read(account, 20)


@pytest.fixture
def slip(office, bill):
    return office.ask(slip_digits, bill)


@pytest.fixture
def hear(tmp_path):
    return lambda office, *notices: summary(
        import_store_payments(office.desk, agent_reports(tmp_path / "agent.csv", *notices))
    )


def test_the_printed_barcode_holds_the_bill_and_finds_it(office, account, bill):
    digits = scan(office, account, bill)
    # Usable for 60 days after the due date.
    assert digits[:43] == "91" + "912345" + "00077" + f"{bill.id:016}" + "0" + "260525" + "0" + "005553"
    assert sum(int(digit) * (3, 1)[at % 2] for at, digit in enumerate(digits)) % 10 == 0
    assert [(found.listing.id, found.document) for found in office.ask(find_accounts, digits)] == [(account, bill.id)]


@pytest.mark.parametrize("form", ["a4", "postcard"])
def test_only_bills_that_a_till_can_take_have_a_slip(office, tmp_path, form):
    office.do(set_store_agreement, "912345")
    uses = [("slip", 20), ("slip", 300), ("slip", 2000), ("card", 20), ("invoice", 20)]
    accounts = [office.open(method=method) for method, _ in uses]
    office.pay(accounts[0], 553)
    for account, (_, index) in zip(accounts, uses, strict=True):
        office.on("2026-02-04").read(account, index)
    (file,) = print_bills(office.desk, Selection("2026-02"), tmp_path, form=form).files
    # Table C: 7,555.90 + 167.20 × 300 = 57,715, of which 52,469 is not tax, so it needs a stamp. 2,000 m³ is over the ceiling.
    assert sorted(digits[36:43] for digits in barcodes_in(file.read_bytes())) == ["0005000", "1057715"]


def test_a_new_agent_changes_no_issued_bill(office, account, bill, slip, hear):
    office.do(set_store_agreement, "954321")
    assert office.ask(slip_digits, bill) == slip
    assert office.ask(slip_digits, office.on("2026-03-04").read(account, 40))[2:8] == "954321"
    assert hear(office, ("02", slip, "20260220")) == {"paid": (1, 5553)}


def test_a_provisional_notice_already_blocks_the_stop(office, account, slip, hear):
    office.on("2026-03-27").do(warn, account)
    office.on("2026-04-06").do(warn, account)
    assert hear(office.on("2026-04-13"), ("01", slip, "20260412")) == {"paid": (1, 5553)}
    with refused("not_overdue"):
        office.do(stop_supply, account, 50, confirmed=True)
    assert office.balance(account) == 166  # 3% of 5,553, on the next bill

    assert hear(office.on("2026-04-20"), ("02", slip, "20260412")) == {"confirmed": (1, 5553)}
    assert hear(office, ("01", slip, "20260412"), ("02", slip, "20260412")) == {"known": (1, 5553)}
    assert [(paid.on, paid.channel) for paid in office.facts(Payment, account)] == [(date(2026, 4, 12), "store")]
    office.assert_sound()


def test_a_notice_that_comes_after_the_stop_shows_it_wrong(office, account, slip, hear):
    office.on("2026-03-27").do(warn, account)
    office.on("2026-04-06").do(warn, account)
    office.on("2026-04-13").do(stop_supply, account, 50, confirmed=True)
    hear(office.on("2026-04-15"), ("01", slip, "20260412"))
    assert len(office.facts(StopFoundWrong, account)) == 1


@pytest.mark.parametrize(
    ("kinds", "balance"),
    [(order, 5553) for order in permutations(("01", "03"))]
    + [(order, 0) for order in permutations(("01", "02", "03"))],
)
def test_notices_in_any_order(office, account, slip, hear, kinds, balance):
    """取消 takes back a 速報, never money that was remitted."""
    for kind in kinds * 2:
        hear(office.on("2026-03-02"), (kind, slip, "20260220"))
    assert office.balance(account) == balance
    office.assert_sound()


def test_a_missing_confirmation_and_a_withdrawal_reach_the_today_list(office, account, slip, hear):
    hear(office.on("2026-02-21"), ("01", slip, "20260220"))
    assert office.tasks(account)["store_unconfirmed"] == date(2026, 3, 22)
    hear(office, ("03", slip, "20260220"))
    assert {"money_review", "store_unconfirmed"} & office.tasks(account).keys() == {"money_review"}


def test_a_slip_pays_its_own_bill_and_a_second_payment_is_reviewed(office, account, bill, hear):
    later = office.ask(slip_digits, office.on("2026-03-04").read(account, 30))  # 845.90 + 2,354
    hear(office.on("2026-03-06"), ("01", later, "20260305"))
    assert [(debt.id, debt.owed) for debt in office.account(account).book.debts] == [(bill.id, 5553)]
    assert hear(office, ("01", later, "20260305", "1830")) == {"paid": (1, 3199), "review": (1, 3199)}


def test_the_slip_of_a_cancelled_bill_still_counts(office, account, bill, slip, hear):
    office.on("2026-02-06").do(cancel_and_reissue, account, bill.id, "宛名の誤り")
    assert hear(office.on("2026-02-09"), ("01", slip, "20260207"))["paid"] == (1, 5553)
    assert office.balance(account) == 0


def test_what_a_person_reversed_stays_reversed(office, account, slip, hear):
    hear(office.on("2026-02-21"), ("01", slip, "20260220"))
    office.do(reverse_payment, account, office.facts(Payment, account)[0].id, "手入力済み")
    hear(office, ("02", slip, "20260220"))
    assert office.balance(account) == 5553


def test_a_foreign_or_future_line_stops_the_whole_file(office, account, bill, slip, hear):
    foreign = build_barcode(StoreSettings("954321"), bill.id, 5553).digits
    for line in (("01", foreign, "20260204"), ("01", slip, "20260205")):
        with pytest.raises(Refusal, match=r"agent\.csv.*3"):
            hear(office, ("01", slip, "20260204"), line)
    assert office.balance(account) == 5553
    with refused("not_our_slip"):
        office.ask(find_accounts, foreign)


def test_a_slip_of_the_earlier_system_waits_in_suspense(office, account, bill, hear):
    old = build_barcode(AGENT, 987654, 5553).digits
    assert hear(office.on("2026-02-10"), ("01", old, "20260209")) == {"suspense": (1, 5553)}
    office.do(place, office.ask(suspense_list)[0].source, account)
    assert office.balance(account) == 0
    hear(office, ("03", old, "20260209"))
    assert (office.balance(account), office.ask(suspense_list)) == (5553, [])


@pytest.mark.parametrize(
    ("before", "at_head", "at_branch", "balance"),
    [("", "01", "01", 0), ("", "01", "03", 5553), ("", "03", "01", 5553), ("01", "03", "02", 0)],
)
def test_two_offices_that_read_the_agents_files_agree(
    office, account, slip, hear, tmp_path, before, at_head, at_branch, balance
):
    company = Offices(office.on("2026-02-21"), tmp_path)
    if before:
        hear(office, (before, slip, "20260220"))
    branch = company.branch()
    hear(office, (at_head, slip, "20260220"))
    hear(branch, (at_branch, slip, "20260220"))
    company.exchange()
    company.assert_agreed()
    assert office.balance(account) == balance
    company.close()
