"""Safety duties (施行規則 197, 200, 205; 技術基準省令 51), meters, leak calls and area interruptions."""

import pytest

from desk.base.refusal import Refusal
from desk.formats.tables import read_table
from desk.model.metering import Interruption
from desk.model.parties import Meter, Premises
from desk.model.safety import DUTIES, Appliance
from desk.operations.contracts.closing import close_contract
from desk.operations.contracts.safety_handover import duties_of
from desk.operations.intake.running import import_table
from desk.operations.intake.safety_dates import SafetyDates
from desk.operations.metering.readings import exchange_meter
from desk.operations.office.today import UNDATED, due_tasks
from desk.operations.services.area_interruptions import (
    apply_interruption,
    enter_interruption,
    in_area,
    interruption_papers,
    revise_interruption,
)
from desk.operations.services.leak_calls import follow_leak_call, leak_calls, leak_slip, likely_callers, take_leak_call
from desk.operations.services.safety import (
    Visit,
    file_notice_report,
    record_visit,
    repeat_defect_notice,
    set_safety_dates,
)
from desk.operations.services.safety_rounds import (
    announce_meter_exchange,
    notice_report,
    round_list,
    round_of,
    survey_ledger,
)
from tests.support.branches import Offices
from tests.support.office import day, refused
from tests.support.papers import printed


def visit(office, account, note="", remedy="", appliances=(), **findings):
    return office.do(record_visit, account, Visit(findings, "森", None, note, remedy, appliances))


def due(office, account):
    duties = office.ask(lambda work: duties_of(work, work.account(account)))
    return [str(standing.due) for standing in duties.values()]


def undated(office):
    return {due.task.key: due.task.note.split(": ")[1] for due in office.ask(due_tasks, UNDATED)}


def test_a_new_customer_is_due_a_survey_and_a_notice_and_then_the_legal_intervals(office):
    account = office.open()
    assert due(office, account) == ["2026-01-05", "None", "2026-01-05"] and undated(office) == {"leak_test": "1件"}
    notice, result = visit(office.on("2026-01-06"), account, survey="ok", leak_test="ok", safety_notice="ok")
    assert "0584-00-0119" in printed(office, notice) and "次回は2030年1月6日" in printed(office, result)
    assert due(office, account) == ["2030-01-06", "2030-01-06", "2028-01-06"] and not undated(office)
    assert office.tasks(account)["safety_notice"] == day("2027-09-06")
    office.assert_sound()


@pytest.mark.parametrize(
    ("done", "following"),
    [
        ("2026-02-09", "2030-02-09"),
        ("2026-02-10", "2030-06-10"),
        ("2026-06-10", "2030-06-10"),
        ("2026-07-01", "2030-07-01"),
    ],
)
def test_work_within_four_months_before_its_date_counts_as_done_on_it(office, done, following):
    account = office.open()
    office.do(set_safety_dates, account, {"survey": (day("2022-06-10"), None)})
    visit(office.on(done), account, survey="ok")
    assert due(office, account)[0] == following


def test_intervals_are_those_of_the_law(office):
    account = office.open()
    office.do(set_safety_dates, account, {"leak_test": (day("2025-03-01"), 6), "safety_notice": (day("2025-03-01"), 1)})
    assert due(office, account)[1:] == ["2031-03-01", "2026-03-01"]
    with refused("bad_interval"):
        office.do(set_safety_dates, account, {"survey": (None, 6)})


def test_an_absence_leaves_the_duty_due_and_both_it_and_a_refusal_are_in_the_ledger(office):
    account = office.open()
    assert visit(office, account, survey="absent") == [] and due(office, account)[0] == "2026-01-05"
    visit(office.on("2026-01-09"), account, survey="refused")
    text = printed(office, office.ask(survey_ledger, account))
    assert "2026/01/05消費機器調査不在" in text and "2026/01/09消費機器調査" in text
    assert due(office, account)[0] == "2030-01-09"


def test_a_defect_is_notified_surveyed_again_and_notified_each_fiscal_year_until_mended(office):
    account, boiler = office.open(), Appliance("ふろがま", "見本工業", "FB-120", "2004-03")
    with refused("blank"):
        visit(office, account, "排気筒に穴", survey="defect")
    (notice,) = visit(office, account, "排気筒に穴", "排気筒の取替え", [boiler], survey="defect")
    for text in ("排気筒に穴", "排気筒の取替え", "一酸化炭素中毒", "2026年2月5日(木)から2026年7月5日"):
        assert text in printed(office, notice)
    assert office.tasks(account)["resurvey"] == day("2026-02-05")

    visit(office.on("2026-03-02"), account, "排気筒に穴", "排気筒の取替え", survey="defect")
    assert office.tasks(account)["defect_notice"] == day("2026-04-01") and "resurvey" not in office.tasks(account)
    office.on("2026-04-06").do(repeat_defect_notice, account)
    assert office.tasks(account)["defect_notice"] == day("2027-04-01")

    visit(office.on("2026-05-11"), account, survey="ok")
    assert "defect_notice" not in office.tasks(account) and due(office, account)[0] == "2030-01-05"
    assert "ふろがま見本工業FB-1202004-03" in printed(office, office.ask(survey_ledger, account))
    office.assert_sound()


def test_duties_and_defects_rest_while_the_home_is_empty_and_pass_to_the_next_tenant(office):
    first = office.open()
    visit(office, first, "内管に微少漏れ", "内管の修理", survey="ok", leak_test="defect", safety_notice="ok")
    office.on("2026-01-20").do(close_contract, first, 5, confirmed=True)
    assert not {*DUTIES, "leak_repair"} & set(office.tasks(first))
    second = office.on("2026-03-02").open("鈴木 一郎", 5, premises=office.account(first).premises)
    assert due(office, second) == ["2026-03-02", "2030-01-05", "2026-03-02"]
    assert "leak_repair" in office.tasks(second) and not undated(office)


def test_the_yearly_report_counts_the_fiscal_years_notices(office):
    first, second = office.open(), office.open("鈴木 一郎")
    visit(office.on("2026-03-31"), first, safety_notice="ok")
    with refused("year_not_over"):
        office.do(file_notice_report, 2025)
    visit(office.on("2026-04-01"), second, safety_notice="ok")
    assert [due.task.key for due in office.ask(due_tasks, "notice_report")] == ["2025"]
    text = printed(office, office.ask(notice_report, 2025))
    assert "お申込み時1合計1" in text and "2026年4月30日" in text
    office.do(file_notice_report, 2025)
    assert office.ask(due_tasks, "notice_report") == []


def test_a_meter_is_listed_announced_and_exchanged(office):
    account = office.open(meters=(Meter("OLD", expires=day("2026-08-31")),))
    assert office.on("2026-03-03").ask(round_of, "meter_life") == []
    calls = office.on("2026-03-04").ask(round_of, "meter_life")
    assert "OLD" in printed(office, office.ask(round_list, "meter_life", calls))
    assert "2026年8月末" in printed(office, office.do(announce_meter_exchange, account, "4月上旬"))
    office.do(exchange_meter, account, ("OLD", 12), (Meter("NEW", expires=day("2036-02-29")), 0))
    assert office.ask(round_of, "meter_life") == []


def test_dates_are_imported_whole_once_and_never_backwards(office, tmp_path):
    account, file = office.open(), tmp_path / "dates.csv"

    def load(*rows):
        lines = (f"{office.account(account).number},{row}" for row in rows)
        file.write_text("\n".join(["お客様番号,前回消費機器調査日,漏洩検査日,漏えい検査周期", *lines]), "cp932")
        return import_table(office.desk, SafetyDates, read_table(file, SafetyDates.columns))

    for bad in (["2024/6/10,2024/6/10,5"], ["2027/6/10,,"], ["2024/6/10,,", "2024/6/11,,"]):
        with pytest.raises(Refusal):
            load(*bad)
    assert due(office, account)[:2] == ["2026-01-05", "None"]
    assert load("R6.6.10,2023/2/1,6").total == 2
    version = office.account(account).version
    load("2020/6/10,2023/2/1,6")
    assert due(office, account)[:2] == ["2028-06-10", "2029-02-01"] and office.account(account).version == version


def test_each_office_sees_its_own_rounds_and_unknown_dates(office, tmp_path):
    offices = Offices(office, tmp_path)
    accounts = [office.open(name) for name in ("一", "二", "三")]
    visit(office, accounts[0], leak_test="ok")
    branch = offices.branch()
    own = [branch.open(name) for name in ("四", "五")]
    visit(branch, own[0], leak_test="ok")
    offices.carry(branch, office)
    assert undated(office) == {"leak_test": "2件"} and undated(branch) == {"leak_test": "1件"}
    assert [call.account.id for call in branch.ask(round_of, "survey")] == own
    with refused("other_office"):
        visit(office, own[0], survey="ok")
    branch.desk.close()


def test_a_leak_call_needs_no_account_and_stays_listed_until_its_outcome(office):
    account = office.open()
    with refused("blank"):
        office.do(take_leak_call, " ")
    call = office.do(take_leak_call, "駅前の交差点", "090-1111-2222").fact
    office.do(follow_leak_call, 0, call.id, "森")
    assert "→森" in office.on("2026-01-06").ask(due_tasks, "leak_call")[0].task.note
    call = office.do(follow_leak_call, 0, call.id, "森", "下水のにおい")
    assert office.ask(due_tasks, "leak_call") == [] and "下水のにおい" in printed(
        office, office.ask(leak_slip, 0, call)
    )
    assert [found.id for found in office.ask(likely_callers, "どこか", "090-0000-0001", "")] == [account]
    assert office.do(take_leak_call, "", account_id=account).fact.place == "みなと市本町1丁目2番3号"
    assert len(office.ask(leak_calls)) == 2


def on_street(office, address, route="01"):
    return office.open(premises=Premises(0, f"みなと市{address}", route=route))


def test_a_street_takes_in_its_own_numbers_only(office):
    first, twelfth, other = (
        on_street(office, "本町1丁目2番3号"),
        on_street(office, "本町12-1"),
        on_street(office, "栄町1-1", "02"),
    )
    for route, street, expected in (
        ("", "本町１丁目", [first]),
        ("", "本町12、栄町", [twelfth, other]),
        ("02", "", [other]),
    ):
        assert [row.id for row in office.ask(in_area, route, street)] == expected
    with refused("nobody_there"):
        office.do(enter_interruption, "02", "本町", day("2026-01-10"), None, "修理")


def test_one_entry_prorates_every_account_there_and_a_later_date_corrects_their_bills(office):
    """ogaki 14(8), 30 m³ on table B: 1,615.90 × (30 - n)/30 + 196.90 × 30."""
    inside, billed, outside = on_street(office, "本町1-1"), on_street(office, "本町1-2"), on_street(office, "栄町1-1")
    entered = office.on("2026-01-15").do(
        enter_interruption, "", "本町", day("2026-01-20"), day("2026-01-23"), "本管の修理"
    )
    assert apply_interruption(office.desk, entered.id).accounts == 2
    notice, doors = (printed(office, paper) for paper in office.ask(interruption_papers, entered.id))
    assert "2026年1月20日" in notice and "本管の修理" in notice and "本町1-2" in doors and "栄町" not in doors
    assert len(office.on("2026-01-23").ask(due_tasks, "interruption")) == 1

    assert office.on("2026-02-04").read(billed, 30).total == 7361  # n = 3: 1,454.31
    office.do(revise_interruption, entered.id, day("2026-01-20"), day("2026-01-26"))
    assert len(apply_interruption(office.desk, entered.id).notices) == 1
    assert office.balance(billed) == office.read(inside, 30).total == 7199  # n = 6: 1,292.72
    assert office.read(outside, 30).total == 7522 and office.ask(due_tasks, "interruption") == []

    apply_interruption(office.desk, entered.id)
    assert len(office.facts(Interruption, inside)) == 2
    office.do(revise_interruption, entered.id, day("2026-01-20"), day("2026-01-20"))
    apply_interruption(office.desk, entered.id)
    assert office.balance(billed) == office.balance(inside) == 7522
    office.assert_sound()
