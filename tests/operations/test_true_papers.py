"""Each date, sum, clause and word on a paper is true for that customer and those terms."""

import pytest
from msgspec.structs import replace

from desk.model.billing import Bill
from desk.model.document import Highlight, Paper, Table
from desk.model.names import charge_name
from desk.model.parties import Addressee
from desk.operations.arrears.door_papers import issue_door_notice, issue_door_receipt, issue_visit_slip
from desk.operations.arrears.stops import reconnect, stop_supply
from desk.operations.arrears.warnings import warn
from desk.operations.billing.corrections import correct_reading
from desk.operations.billing.output import Selection, print_bills
from desk.operations.collecting.agreements import set_debit_schedule
from desk.operations.contracts.closing import close_contract
from desk.operations.money.payments import take_payment
from desk.operations.printing.bill_sheets import bill_sheet
from desk.papers.clauses import clause_name
from desk.papers.letters import document_pages
from desk.terms.loading import load_terms
from desk.terms.words import clause_for, early_price_name
from tests.papers.samples import PLAIN
from tests.support import asking
from tests.support.collecting import debit_customer
from tests.support.papers import printed


def blocks(paper, kind):
    return [block for block in paper.document.blocks if isinstance(block, kind)]


def amount(text):
    return int(text.removesuffix("円").replace(",", ""))


def test_a_warning_at_the_years_end_names_days_on_which_one_can_pay(make_office):
    """Warned on 17 and 25 December, supply stops on Monday 4 January. The last business day before is the 30th."""
    office = asking.with_agent(make_office(today="2026-09-01"))
    account = office.open()
    office.on("2026-10-01").read(account, 20)
    office.on("2026-12-17").do(warn, account)
    _, paper = office.on("2026-12-25").do(warn, account)
    ways = blocks(paper, Table)[-1]
    assert [(way, last) for way, _, last in ways.rows] == [
        ("コンビニ", "2026年12月30日(水)"),
        ("当社窓口", "2026年12月30日(水)"),
        ("銀行振込", "2026年12月30日(水)15時"),
    ]
    assert "2027年1月4日(月)" in printed(office, paper) and "1月3日" not in printed(office, paper)


def test_a_demand_that_ends_on_a_saturday_sends_nobody_to_a_shut_counter(office):
    ways = blocks(asking.other_contract(asking.with_agent(office)).paper, Table)[-1]
    assert [row[2] for row in ways.rows] == ["2026年4月11日(土)", "2026年4月10日(金)", "2026年4月10日(金)15時"]


def test_the_stop_notice_adds_up_and_tells_the_warned_bill_from_the_later_one(office):
    account, _ = asking.bill(office)
    office.on("2026-02-25").read(account, 40)  # due on 16 April
    office.on("2026-04-01").do(warn, account)
    office.on("2026-04-10").do(warn, account)
    office.on("2026-04-17").do(stop_supply, account, 60, confirmed=True)
    notice = asking.latest(office, account)
    table = blocks(notice, Table)[0]
    assert ["予告済み" in row[0] for row in table.rows] == [True, False, False]
    assert sum(amount(row[2]) for row in table.rows) == amount(blocks(notice, Highlight)[0].items[1][1])


@pytest.mark.parametrize(
    ("terms", "stop", "cost", "crime", "misreading"),
    [
        ("ogaki", "第31条(1)", "手数料3,300円", "第43条", "第16条"),
        ("asahikawa-ebetsu", "第35条", "全額が必要です", "", ""),
        ("majime", "第27条2項", "実費", "第47条3項", "第17条1項"),
        ("chubu-miraiz", "", "全額が必要です", "", "第8条"),
        ("gotemba", "", "全額が必要です", "", ""),
    ],
)
def test_a_letter_cites_the_clause_that_says_so_or_none(make_office, terms, stop, cost, crime, misreading):
    office = make_office(terms)
    for story, clause in ((asking.stop_notice, stop), (asking.termination, crime), (asking.correction, misreading)):
        text = printed(office, story(office).paper)
        assert clause in text and ("根拠" in text) == bool(clause)
    assert cost in printed(office, asking.first_warning(office).paper)


def test_a_termination_that_money_cannot_avert_names_no_day_to_pay_by(office):
    account, _ = asking.termination(office)
    warnings = [paper for paper in office.facts(Paper, account) if paper.document.kind == "termination_warning"]
    assert len(warnings) == 2 and not any("この日まで" in printed(office, paper) for paper in warnings)


def test_an_edition_of_the_first_release_gets_the_right_clauses_and_names_too():
    ogaki, chubu = load_terms("ogaki"), load_terms("chubu-miraiz")
    saved = replace(ogaki, late=replace(ogaki.late, early_name="早収料金"))
    assert (early_price_name(saved), early_price_name(replace(saved, name="自社の約款"))) == ("通常料金", "早収料金")
    assert clause_for(replace(chubu, clauses={"stop": "15(1)"}), "stop_arrears", "stop") == ""


@pytest.mark.parametrize(
    ("clause", "name"),
    [("15", "第15条"), ("14(10)", "第14条(10)"), ("28.3、34", "第28条3項、第34条"), ("別表第1", "別表第1"), ("", "")],
)
def test_a_clause_is_not_a_bare_number(clause, name):
    assert clause_name(clause) == name


@pytest.mark.parametrize(
    ("terms", "said", "unsaid"), [("ogaki", "通常料金", "早収"), ("asahikawa-ebetsu", "早収料金", "通常")]
)
def test_a_bill_names_its_price_as_the_terms_do(make_office, terms, said, unsaid):
    office = make_office(terms)
    account, bill = asking.bill(office)
    assert said in printed(office, bill, account) and unsaid not in printed(office, bill, account)


def test_a_debit_customer_is_given_the_debit_day_and_no_other_to_meet(office):
    office.do(set_debit_schedule, 27)
    account = debit_customer(office)
    bill = office.on("2026-02-04").read(account, 20)
    office.on("2026-02-10").do(correct_reading, account, bill.period.id, {"M001": 15}, "誤検針")
    for paper in (bill, asking.latest(office, account, Bill)):
        text = printed(office, paper, account)
        assert "2026年2月27日(金)" in text and "2月24日" not in text and "3%" not in text


def test_whoever_prints_is_told_of_bills_without_a_debit_day(office, tmp_path):
    account = debit_customer(office)
    office.on("2026-02-04").read(account, 20)
    assert print_bills(office.desk, Selection("2026-02"), tmp_path).without_debit_day == 1


def test_a_second_bill_in_a_month_has_its_own_bar_and_label(office):
    account = office.open()
    office.on("2026-02-04").read(account, 50)
    (second,) = office.on("2026-02-20").do(close_contract, account, 66, confirmed=True)
    assert office.ask(bill_sheet, "1", second).history == (("2026-02", 50), ("2026-02", 16))
    assert "2026年2月分(2/5～2/20)" in printed(office, second, account)
    assert len({charge_name(debt.charge) for debt in office.account(account).book.debts}) == 2


def test_a_lowered_bill_says_what_was_really_paid(office):
    account, bill = asking.bill(office)
    office.pay(account)
    office.do(correct_reading, account, bill.period.id, {"M001": 15}, "誤検針")
    text = printed(office, asking.latest(office, account, Bill), account)
    assert all(words in text for words in ("4,376円", "お支払い済みの額-5,553円", "ご返金1,177円", "差引ご請求金額0円"))
    assert "申し訳ございません" in printed(office, asking.latest(office, account))


def test_a_raised_bill_does_not_put_off_what_was_due_before(office):
    account, bill = asking.bill(office)
    office.on("2026-03-10").do(correct_reading, account, bill.period.id, {"M001": 30}, "誤検針")
    assert "2026年3月26日(木)のまま" in printed(office, asking.latest(office, account, Bill), account)


def test_receipts_say_whether_the_gas_stays_off_and_the_fee_is_paid(office):
    account, _ = asking.stop_notice(office)
    text = printed(office, office.do(take_payment, account, 2000).receipt)
    assert all(words in text for words in ("止まったまま", "あと6,853円", "10%対象", "取扱者"))
    slip, receipt = office.do(reconnect, account, 40, 6853)
    assert "3,300円（領収済み）" in printed(office, slip) and "止まったまま" not in printed(office, receipt)


def test_the_crews_papers_are_numbered_and_give_away_no_other_address(office):
    account = office.open(mail_to=Addressee("山田 一郎", "1000001", "ひみつ市かくれ町1"))
    office.on("2026-02-04").read(account, 20)
    notice, receipt = (
        office.on("2026-04-17").do(asking.at_the_door, issue, account, asking.order_for())
        for issue in (issue_door_notice, issue_door_receipt)
    )
    assert all("第1班" in printed(office, one) and "ひみつ" not in printed(office, one) for one in (notice, receipt))
    assert printed(office, receipt).count(receipt.document.number) == 2  # on the stub as well
    assert "5,553円（うち消費税等504円）" in printed(office, receipt)
    visit = office.do(asking.at_the_door, issue_visit_slip, account, asking.order_for("reconnection", slot="afternoon"))
    assert "2026年4月17日(金)" in printed(office, visit) and "午後" in printed(office, visit)


def test_a_receipt_for_the_reconnection_visit_counts_the_fee(office):
    account, _ = asking.stop_notice(office)
    text = printed(office, office.do(asking.at_the_door, issue_door_receipt, account, asking.order_for("reconnection")))
    assert "合計8,853円" in text and "3,300円（うち消費税等300円）" in text


def test_a_final_warning_and_its_slip_share_one_sheet_with_no_small_print(office):
    letter = asking.final_warning(asking.with_agent(office)).paper.document
    (page,) = document_pages(letter, PLAIN)
    assert min(size for _, y, _, size, *_ in page.words if 60 < y < 230) >= 10.5
