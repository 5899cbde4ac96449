"""Orders, stops, stops in error, protection and the evidence. The calendar is in tests.support.arrears."""

import pypdfium2
import pytest

from desk.model.arrears import StopFoundWrong
from desk.model.money import Charge
from desk.model.parties import Premises
from desk.operations.arrears.crew import (
    confirm_crew_told,
    crew_lines,
    crew_sheet,
    morning_check,
    order_reconnection,
    order_stop,
    record_no_access,
    record_paid_at_door,
    untold_count,
)
from desk.operations.arrears.deposits import take_deposit
from desk.operations.arrears.evidence import evidence_pdf
from desk.operations.arrears.protections import clear_care_flag, make_promise, monthly_instalments, set_care_flag
from desk.operations.arrears.stops import (
    admit_wrong_stop,
    pay_for_reconnection,
    reconnect,
    record_cut_in_error,
    stop_supply,
)
from desk.operations.arrears.warnings import extend_hold, place_hold, record_returned_letter, release_hold, warn
from desk.operations.collecting.statements import import_statement
from desk.operations.printing.pdfs import documents_pdf
from desk.operations.services.contacts import log_contact
from tests.support.arrears import BILL, FEE, LATE, STOP_DAY, choose_policy, crew_out, debtor, stopped, to_do, warned
from tests.support.branches import three_offices, warned_account
from tests.support.collecting import statement_of
from tests.support.office import day, refused
from tests.support.papers import printed
from tests.support.reading_pdf import pdf_text
from tests.support.staff import CLERK, MANAGER, act_as, hire

company = pytest.fixture(three_offices)


def states(office):
    return [line.state for line in office.ask(crew_lines)]


def test_an_order_is_printed_only_after_that_mornings_check_and_by_route(office):
    homes = [
        warned(office, name, premises=Premises(0, f"みなと市{name}町1", "5030002", route=route, walk_order=walk))
        for name, route, walk in (("丙", "02", 1), ("乙", "01", 20), ("甲", "01", 3))
    ]
    with refused("too_early"):
        office.on("2026-04-15").do(order_stop, homes[0], day("2026-04-16"))
    for account in homes:
        office.do(order_stop, account, STOP_DAY)
    assert office.do(morning_check) == [] and states(office) == ["ordered"] * 3
    with refused("no_order"):
        office.on(STOP_DAY).ask(crew_sheet)
    assert to_do(office) == {"morning_check": 3}
    office.do(morning_check)
    pdf = office.ask(documents_pdf, [office.ask(crew_sheet)])
    text = pdf_text(pdf)
    assert len(pypdfium2.PdfDocument(pdf)) == 2 and text.index("甲町") < text.index("乙町") < text.index("丙町")
    assert to_do(office) == {"crew_result": 3}


WITHDRAWALS = {
    "payment": lambda office, account: office.pay(account),
    "hold": lambda office, account: office.do(place_hold, account, "money_coming"),
    "care": lambda office, account: office.do(set_care_flag, account, "infant"),
    "promise": lambda office, account: office.do(make_promise, account, [(day("2026-04-24"), BILL)]),
    "deposit": lambda office, account: office.do(take_deposit, account, 6000),
    "returned": lambda office, account: office.do(
        record_returned_letter, account, office.account(account).arrears.sent[-1].id
    ),
}


@pytest.mark.parametrize("cause", WITHDRAWALS)
def test_a_withdrawn_order_is_loud_until_the_crew_is_told(office, cause):
    account = crew_out(office)
    WITHDRAWALS[cause](office, account)
    assert office.ask(untold_count) == to_do(office)["order_withdrawn"] == 1
    sheet = printed(office, office.ask(crew_sheet))
    assert "行わないでください" in sheet and "閉栓した" not in sheet
    with refused("blank"):
        office.do(confirm_crew_told, account, " ")
    office.do(confirm_crew_told, account, "工務 佐藤")
    assert office.ask(untold_count) == 0 and "order_withdrawn" not in to_do(office)


def test_the_morning_check_withdraws_a_missed_order_and_one_for_a_trifle(office):
    choose_policy(office, minimum=1000)
    missed, trifle = warned(office), warned(office)
    office.do(order_stop, missed, STOP_DAY)
    office.do(order_stop, trifle, day("2026-04-20"))
    office.pay(trifle, BILL - 999)
    assert [account.id for account, _ in office.on("2026-04-20").do(morning_check)] == [missed, trifle]
    assert office.ask(untold_count) == 2


def test_an_unplaced_transfer_in_the_customers_name_keeps_the_crew_at_home(office, tmp_path):
    account = warned(office)
    office.do(order_stop, account, STOP_DAY)
    import_statement(office.desk, statement_of(tmp_path / "bank.csv", ("2026/4/16", 5000, "ﾔﾏﾀﾞ ﾊﾅｺ")))
    assert len(office.do(morning_check)) == 1 and states(office) == ["unchecked"]
    with refused("unplaced_transfer"):
        office.do(stop_supply, account, 40)


def test_old_news_from_a_branch_keeps_the_crew_at_home_until_bundles_are_exchanged(company, office):
    account = warned_account(company, office)
    office.do(order_stop, account, office.desk.day)
    assert "北営業所" in office.do(morning_check)[0][1] and states(office) == ["unchecked"]
    company.exchange()
    assert office.do(morning_check) == [] and states(office) == ["out"]


def test_the_crews_three_results(office):
    done, paid, locked = (crew_out(office) for _ in range(3))
    office.on("2026-04-20")
    assert office.do(stop_supply, done, 40, confirmed=True, on=STOP_DAY).bills[0].period.end == STOP_DAY
    payment = office.do(record_paid_at_door, paid, BILL, STOP_DAY).payment
    assert (payment.channel, payment.on) == ("door", STOP_DAY)
    office.do(record_no_access, locked, "門に施錠")
    assert [(line.door.id, line.state) for line in office.ask(crew_lines)] == [(locked, "to_stop")]
    with refused("backdated"):
        office.do(stop_supply, locked, 40, confirmed=True, on=STOP_DAY)


def test_gas_cut_after_the_customer_paid_is_the_companys_error_and_comes_back_free(office):
    account = crew_out(office)
    office.pay(account)
    with refused("not_overdue"):
        office.do(stop_supply, account, 40, confirmed=True)
    office.do(record_cut_in_error, account, 40, "取消の連絡が間に合わず")
    assert to_do(office)["urgent_reconnection"] == 1 and office.ask(untold_count) == 0
    (slip,) = office.do(reconnect, account, 40)
    assert "当社の誤り" in printed(office, slip, account)
    assert office.account(account).status == "active" and office.balance(account) == LATE
    office.assert_sound()


def test_a_payment_known_only_after_the_stop_takes_back_the_fee_and_the_late_charge(office):
    account = stopped(office)
    stop_bill = office.balance(account) - BILL
    office.on("2026-04-20").do(reconnect, account, 40, BILL + FEE)
    assert office.balance(account) == stop_bill + LATE
    office.on("2026-04-21").pay(account, BILL, on="2026-02-20", channel="store")
    assert len(office.facts(StopFoundWrong, account)) == 1
    assert office.balance(account) == stop_bill - BILL - FEE
    assert "停止の後に判明" in pdf_text(office.ask(evidence_pdf, account))
    office.assert_sound()


@pytest.mark.parametrize("fault", ["paid the day before", "letter came back", "admitted"])
def test_a_stop_found_wrong_makes_reconnection_urgent_and_free(office, fault):
    account = stopped(office)
    office.on("2026-04-19")
    if fault == "paid the day before":
        office.pay(account, BILL, on="2026-04-16")
    elif fault == "letter came back":
        office.do(record_returned_letter, account, office.account(account).arrears.stop.letters[0])
    else:
        office.do(admit_wrong_stop, account, "訪問の1時間前に支払い")
    assert to_do(office) == {"urgent_reconnection": 1}
    office.do(reconnect, account, 40)
    assert "reconnection_fee" not in [charge.kind for charge in office.facts(Charge, account)]


def test_a_stopped_home_that_has_paid_stays_on_the_list_until_it_has_gas(office):
    account = stopped(office)
    assert to_do(office) == {}
    with refused("unpaid"):
        office.do(pay_for_reconnection, account, BILL + FEE - 1)
    office.on("2026-04-20").do(pay_for_reconnection, account, BILL + FEE)
    assert office.tasks(account)["reconnection"] == day("2026-04-20")
    assert to_do(office.on("2026-06-30")) == {"reconnection": 1}  # though the stop's own bill is overdue by now
    office.do(order_reconnection, account, office.desk.day)
    office.do(morning_check)
    assert "開栓した" in printed(office, office.ask(crew_sheet))
    office.do(record_no_access, account)
    assert to_do(office) == {"reconnection": 1}
    with refused("moved_while_stopped"):
        office.do(reconnect, account, 41, confirmed=False)
    office.do(reconnect, account, 41)
    assert to_do(office) == {"use_while_stopped": 1, "first_warning": 1}


def test_a_hold_blocks_everything_asks_for_its_review_and_leaves_the_dates_standing(office):
    account = warned(office)
    hold = office.do(place_hold, account, "welfare", "市の窓口へ連絡", day("2026-04-24"))
    for step in (lambda: office.do(warn, account), lambda: office.do(order_stop, account, STOP_DAY)):
        with refused("on_hold"):
            step()
    assert to_do(office) == {} and to_do(office.on("2026-04-24")) == {"hold_review": 1}
    office.do(extend_hold, account, hold.id, day("2026-05-20"))
    assert to_do(office) == {}
    office.do(release_hold, account)
    assert to_do(office) == {"stop": 1}


def test_a_home_with_a_care_flag_is_stopped_only_on_a_managers_approval(office):
    account = warned(office)
    hire(office)
    act_as(office, CLERK).do(set_care_flag, account, "elderly")
    for step in ((order_stop, STOP_DAY), (stop_supply, 40), (clear_care_flag, "不要")):
        with refused("manager_only"):
            office.do(step[0], account, step[1])
    act_as(office, MANAGER).do(order_stop, account, STOP_DAY)
    assert act_as(office, CLERK).do(stop_supply, account, 40, confirmed=True).stop.approved_by == MANAGER
    assert "承認者高橋恵" in pdf_text(office.ask(evidence_pdf, account))


def test_a_plan_shields_the_account_until_an_instalment_is_missed(office):
    account = warned(office)
    plan = office.ask(monthly_instalments, account, day("2026-04-24"), 2)
    assert plan == [(day("2026-04-24"), 2777), (day("2026-05-25"), 2776)]
    with refused("bad_amount"):
        office.do(make_promise, account, plan[:1])
    agreement = printed(office, office.do(make_promise, account, plan)[1], account)
    assert "2,777円" in agreement and "お客さまご署名" in agreement
    office.on("2026-04-24").pay(account, 2777)
    with refused("promised"):
        office.on("2026-05-25").do(stop_supply, account, 40, confirmed=True)
    assert to_do(office) == {} and to_do(office.on("2026-05-26")) == {"stop": 1}


def test_the_evidence_holds_everything_that_the_stop_rested_on(office):
    account = debtor(office)
    with refused("no_stop"):
        office.ask(evidence_pdf, account)
    office.do(warn, account, "post")
    office.on("2026-04-03").do(log_contact, account, "call_out", "週明けに払うとのこと")
    office.do(place_hold, account, "money_coming", "給料日待ち")
    office.on("2026-04-07").pay(account, 1000)
    office.do(release_hold, account)
    office.on("2026-04-10").do(warn, account, "recorded")
    office.on(STOP_DAY).do(stop_supply, account, 40, confirmed=True)
    office.on("2026-04-20").do(reconnect, account, 40, BILL + FEE - 1000)
    pdf = office.ask(evidence_pdf, account)
    text = pdf_text(pdf)
    for words in (
        *("2026/03/265,553円4,553円", "15日15日以上", "6日5日以上", "特定記録", "1,000円"),
        *("週明けに払うとのこと", "給料日待ち", "営業日", "再発行"),
    ):
        assert words in text
    assert len(pypdfium2.PdfDocument(pdf)) >= 5  # the report, two warnings, the notice and the bill
