"""Every paper that asks for money is paid as its customer would: the printed barcode comes back from the agent.

On the ogaki terms 20 m³ is 5,553 yen (5,443 by debit), 15 m³ 4,376, 25 m³ 6,538 and 30 m³ 7,522.
"""

import pytest

from desk.model.document import Demand
from desk.model.money import Payment
from desk.operations.arrears.door_papers import issue_door_notice
from desk.operations.billing.corrections import cancel_and_reissue
from desk.operations.collecting.agreements import set_store_agreement
from desk.operations.collecting.stores import import_store_payments
from desk.operations.printing.payment_details import slip_digits
from desk.operations.printing.payment_slips import issue_payment_slip, issue_reconnection_request
from desk.operations.printing.pdfs import pdf_of
from tests.support import asking
from tests.support.collecting import agent_reports, barcodes_in, summary
from tests.support.office import day, refused
from tests.support.papers import printed

ASKED = {
    **dict.fromkeys((asking.bill, asking.reminder, asking.first_warning, asking.final_warning), (5553,)),
    **dict.fromkeys((asking.left_owing, asking.other_contract, asking.termination), (5553,)),
    **dict.fromkeys((asking.door_notice, asking.stop_notice, asking.reconnection_request), (5553 + 3300,)),
    **dict.fromkeys((asking.correction, asking.corrected_bill), (7522 - 5553,)),
    asking.lowered_bill: (4376 - 1000,),
    asking.instalments: (1000, 1500, 3053),
    asking.failed_debit: (5443,),
    asking.chosen_debts: (6538,),
    asking.gas_work: (6380,),  # 5,800 and 10%
}


@pytest.fixture
def pay(office, tmp_path):
    """Takes slips to a store today."""
    asking.with_agent(office)

    def at_a_store(*barcodes):
        notices = [("02", digits, f"{office.desk.day:%Y%m%d}") for digits in barcodes]
        return summary(import_store_payments(office.desk, agent_reports(tmp_path / "agent.csv", *notices)))

    return at_a_store


@pytest.mark.parametrize("story", ASKED, ids=lambda story: story.__name__)
def test_its_printed_barcode_pays_exactly_what_a_paper_asks_for(office, pay, tmp_path, story):
    account, paper = story(office, tmp_path)
    barcodes = sorted(barcodes_in(office.ask(pdf_of, account, paper)), key=lambda digits: digits[13:29])
    assert tuple(int(digits[37:43]) for digits in barcodes) == ASKED[story]
    assert all(f"{amount:,}円" in printed(office, paper, account) for amount in ASKED[story])
    assert all(digits[30:36] > f"{office.desk.day:%y%m%d}" for digits in barcodes)
    if story is asking.door_notice:
        asking.cut_off(office, account)
    named = {debt for demand in office.facts(Demand, account) for debt in demand.debts} or {paper.id, paper.root}

    assert pay(*barcodes) == {"paid": (len(barcodes), sum(ASKED[story]))}
    after = office.account(account)
    assert not after.book.owed_on(named) and not after.book.credit and not after.arrears.sent
    assert bool(after.arrears.cleared) == (after.status == "stopped")
    office.assert_sound()


def test_a_slip_for_the_later_bill_leaves_the_earlier_one(office, pay):
    account, paper = asking.chosen_debts(office)
    pay(paper.document.slips[0].barcode)
    assert [(debt.charge.month, debt.owed) for debt in office.account(account).book.debts] == [("2026-02", 5553)]


def test_two_slips_for_one_debt_are_both_kept_and_a_clerk_is_told(office, pay):
    account, bill = asking.bill(office)
    copy = office.do(issue_payment_slip, account, [bill.id]).document.slips[0].barcode
    assert pay(office.ask(slip_digits, bill), copy) == {"paid": (2, 11106), "review": (1, 5553)}
    assert office.account(account).book.credit == 5553 and "money_review" in office.tasks(account)
    assert pay(copy) == {"known": (1, 5553)} and len(office.facts(Payment, account)) == 2


def test_the_door_notice_and_the_posted_one_charge_the_fee_once(office, pay):
    account, left_at_the_door = asking.door_notice(office)
    asking.cut_off(office, account)
    posted = asking.latest(office, account)
    assert pay(*(paper.document.slips[0].barcode for paper in (left_at_the_door, posted)))["review"] == (1, 8853)
    # Against the second stand the bill up to the stop, 5,553 and 275 for paying by slip, and the late 166.
    assert office.balance(account) == 5828 + 166 - 8853 and office.account(account).arrears.cleared


def test_a_slip_follows_its_bill_through_a_reissue(office, pay):
    account, paper = asking.chosen_debts(office)
    office.do(cancel_and_reissue, account, asking.latest(office, account, asking.Bill).id, "宛名の誤り")
    assert pay(paper.document.slips[0].barcode) == {"paid": (1, 6538)}
    assert [debt.charge.month for debt in office.account(account).book.debts] == ["2026-02"]


def test_a_part_of_the_warned_debt_says_that_the_warning_stands(office, pay):
    account, _ = asking.first_warning(office)
    (debt,) = office.account(account).book.debts
    part, whole = (office.do(issue_payment_slip, account, [debt.id], amount) for amount in (2000, None))
    assert "取り消されません" in printed(office, part) and "残り3,553円" in printed(office, part)
    assert "取り消します" in printed(office, whole) and "2026年4月16日(木)まで" in printed(office, whole)
    assert pay(part.document.slips[0].barcode) == {"paid": (1, 2000)} and office.account(account).arrears.sent


def test_what_cannot_be_asked_for_is_refused(office):
    account, bill = asking.bill(office)
    for debts in ([], [bill.id, 7]):
        with refused("nothing_owed"):
            office.do(issue_payment_slip, account, debts)
    for amount in (0, -1, 5554):
        with refused("bad_amount"):
            office.do(issue_payment_slip, account, [bill.id], amount)
    with refused("nothing_owed"):
        office.do(issue_reconnection_request, account)


@pytest.mark.parametrize("ceiling", [None, 5000])
def test_without_a_store_that_takes_the_sum_no_store_is_offered(office, ceiling):
    if ceiling:
        office.do(set_store_agreement, "912345", ceiling=ceiling)
    text = printed(office, asking.first_warning(office).paper)
    assert "コンビニ" not in text and "当社窓口" in text


def test_a_stub_shows_no_tax_so_the_whole_sum_decides_the_stamp(office, pay):
    """Table C: 7,555.90 + 167.20 × 266 = 52,031, which is 47,301 without its tax. 253 m³ is 49,857."""
    for usage, stamp_and_yen in ((266, "1052031"), (253, "0049857")):
        account = office.on("2026-01-05").open()
        bill = office.on("2026-02-04").read(account, usage)
        letter = office.do(issue_payment_slip, account, [bill.id])
        assert office.ask(slip_digits, bill)[36:43] == letter.document.slips[0].barcode[36:43] == stamp_and_yen
        assert ("収入印紙" in printed(office, bill, account)) == (usage == 266)


def test_the_door_notice_asks_for_what_is_due_on_the_day_of_the_order(office, pay):
    account, _ = asking.final_warning(office)
    office.read(account, 40)  # due on 1 June
    order = asking.order_for(on=day("2026-06-01"))
    paper = office.do(asking.at_the_door, issue_door_notice, account, order)
    assert int(paper.document.slips[0].barcode[37:43]) == office.account(account).book.owed + 3300
