"""The board, the morning's batch, and what makes a letter count. The calendar is in tests.support.arrears."""

import pytest

from desk.model.arrears import ArrearsPolicy, WarningSent
from desk.model.parties import Premises
from desk.operations.arrears import board
from desk.operations.arrears.board import arrears_board, board_report
from desk.operations.arrears.crew import crew_lines
from desk.operations.arrears.letter_batch import batch_pdf, confirm_batch, prepare_batch, todays_letters
from desk.operations.arrears.policy import parse_yearly_day, set_arrears_policy
from desk.operations.arrears.stops import stop_supply
from desk.operations.arrears.warnings import (
    confirm_warning_sent,
    place_hold,
    prepare_reminder,
    prepare_warning,
    record_returned_letter,
    warn,
)
from desk.operations.contracts.closing import close_contract
from desk.store.debtors import decode_debtor
from tests.support.arrears import BILL, STOP_DAY, choose_policy, debtor, stopped, to_do, warned
from tests.support.office import day, refused
from tests.support.papers import printed
from tests.support.reading_pdf import pdf_text


def stop_is_refused(office, account, code):
    with refused(code):
        office.do(stop_supply, account, 40, confirmed=True)


def test_the_today_list_leads_from_the_due_date_to_the_stop(office):
    account = debtor(office)
    assert to_do(office.on("2026-03-26")) == {}
    assert to_do(office.on("2026-03-27")) == {"first_warning": 1}
    first, _ = office.on("2026-04-01").do(warn, account)
    assert (first.level, first.yen, first.stop_on) == (1, BILL, STOP_DAY)
    with refused("too_early"):
        office.do(warn, account)
    assert to_do(office.on("2026-04-09")) == {}
    assert to_do(office.on("2026-04-10")) == {"second_warning": 1}
    assert office.do(warn, account)[0].stop_on == STOP_DAY
    assert to_do(office.on("2026-04-16")) == {}
    stop_is_refused(office, account, "too_early")
    assert to_do(office.on(STOP_DAY)) == {"stop": 1}
    stop_is_refused(office.on("2026-04-18"), account, "holiday")


def test_the_board_shows_each_account_at_its_stage(office):
    stages = {"overdue": debtor(office), "first": debtor(office)}
    office.do(warn, stages["first"])
    stages["second"] = debtor(office)
    office.do(warn, stages["second"])
    office.on("2026-04-15").do(warn, stages["second"])
    stages["closed"] = debtor(office)
    office.do(close_contract, stages["closed"], 30, confirmed=True)
    stages |= {"stop_due": warned(office), "stopped": stopped(office), "to_reconnect": stopped(office)}
    office.pay(stages["to_reconnect"], BILL)
    office.pay(debtor(office))
    lines = office.on(STOP_DAY).ask(arrears_board)
    assert {line.stage: line.door.id for line in lines} == stages and len(lines) == 7
    assert f"合計7件{6 * BILL:,}円" in printed(office, office.ask(board_report, lines))


def test_the_lists_work_out_only_accounts_in_arrears_and_again_only_when_they_change(office, monkeypatch):
    for _ in range(5):
        office.pay(debtor(office))
    changing, still, read = warned(office, "変動 一郎"), warned(office, "不動 二郎"), []
    board._worked_out.cache_clear()
    monkeypatch.setattr(
        board, "decode_debtor", lambda state: read.append(decode_debtor(state).id) or decode_debtor(state)
    )
    assert len(office.ask(arrears_board)) == len(office.ask(crew_lines)) == to_do(office)["stop"] == 2
    office.pay(changing, 1)
    assert [line.overdue for line in office.ask(arrears_board)] == [BILL - 1, BILL]
    assert read == [changing, still, changing]


def test_the_batch_is_one_pdf_by_address_and_a_payment_meanwhile_drops_its_letter(office):
    names = {"十丁目 太郎": 10, "先払 次郎": 1, "二丁目 花子": 2, "行違 三郎": 3}
    far, early, near, crossed = (
        debtor(office, name, premises=Premises(0, f"みなと市本町{block}丁目1番", "5030002"))
        for name, block in names.items()
    )
    ids = [line.door.id for line in office.ask(todays_letters)]
    assert ids == [early, near, crossed, far]
    office.pay(early)
    assert [one.name for one in prepare_batch(office.desk, ids)] == ["先払 次郎"]
    text = pdf_text(office.ask(batch_pdf, ids))
    assert text.index("二丁目花子") < text.index("行違三郎") < text.index("十丁目太郎") and "先払" not in text
    in_hand = {line.door.id: line.letter.id for line in office.ask(todays_letters)}

    office.pay(crossed, 1000)
    assert [(line.state, line.door.id) for line in office.ask(todays_letters)][:2] == [
        ("pull", crossed),
        ("prepared", near),
    ]
    assert [one.name for one in confirm_batch(office.desk, in_hand, "recorded")] == ["行違 三郎"]
    assert [len(office.account(one).arrears.sent) for one in (near, far, crossed)] == [1, 1, 0]
    assert office.facts(WarningSent, near)[0].delivery == "recorded"
    assert [line.letter.yen for line in office.ask(todays_letters) if line.state == "proposed"] == [BILL - 1000]


def test_a_letter_counts_only_when_it_is_confirmed_on_its_own_day(office):
    account = debtor(office)
    office.do(prepare_warning, account)
    assert to_do(office) == {"send_warning": 1}
    with refused("letter_outdated"):
        office.on("2026-04-02").do(confirm_warning_sent, account)
    assert to_do(office) == {"first_warning": 1}
    office.do(prepare_warning, account)
    office.do(place_hold, account, "dispute")
    with refused("not_prepared"):
        office.do(confirm_warning_sent, account)


def test_an_office_shut_for_three_weeks_still_gives_the_final_warning_its_gap(office):
    account = debtor(office)
    office.do(warn, account)
    stop_is_refused(office.on("2026-04-22"), account, "not_warned")
    assert office.do(warn, account)[0].stop_on == day("2026-04-28")
    stop_is_refused(office.on("2026-04-27"), account, "too_early")
    assert office.on("2026-04-28").do(stop_supply, account, 40, confirmed=True).stop.on == day("2026-04-28")


def test_paying_the_older_of_two_bills_leaves_the_newer_to_two_letters_of_its_own(office):
    account = debtor(office)
    office.on("2026-02-20").read(account, 30)  # day 50 is Saturday 04-11, so it is due on 04-13
    for today in ("2026-04-01", "2026-04-14"):
        assert office.on(today).do(warn, account)[0].yen == BILL
    office.pay(account, BILL)
    stop_is_refused(office.on("2026-04-20"), account, "not_warned")
    letter, _ = office.do(warn, account)
    assert (letter.level, letter.stop_on) == (1, day("2026-05-07"))  # 05-06 is a national holiday


def test_a_part_payment_leaves_the_case_open_until_the_warnings_lapse(office):
    account = warned(office)
    office.pay(account, BILL - 1)
    assert to_do(office.on("2026-06-16")) == {"stop": 1}
    stop_is_refused(office.on("2026-06-17"), account, "not_warned")
    assert to_do(office) == {"first_warning": 1}


@pytest.mark.parametrize(("which", "level", "stop_on"), [(0, 1, "2026-05-07"), (1, 2, "2026-04-23")])
def test_a_returned_letter_blocks_the_stop_and_is_given_again(office, which, level, stop_on):
    account = warned(office)
    office.do(record_returned_letter, account, office.account(account).arrears.sent[which].id, "あて所不明")
    stop_is_refused(office, account, "not_warned")
    assert to_do(office) == {"returned_letter": 1}
    again, _ = office.do(warn, account, "hand")
    assert (again.level, again.stop_on) == (level, day(stop_on))


@pytest.mark.parametrize(
    ("policy", "stop_on"),
    [
        ({"postal_days": 4}, "2026-04-21"),
        ({"spare_eves": True}, "2026-04-20"),
        ({"winter": ("12-01", "04-20")}, "2026-04-21"),
        ({"winter": ("12-01", "04-16")}, "2026-04-17"),
    ],
)
def test_the_policy_moves_the_day_that_the_letter_names(office, policy, stop_on):
    choose_policy(office, **policy)
    account = debtor(office)
    assert office.do(warn, account)[0].stop_on == day(stop_on)


def test_a_day_spared_after_the_letters_went_out_is_spared_too(office):
    account = warned(office)
    choose_policy(office, spare_eves=True)
    stop_is_refused(office, account, "no_stop_day")
    assert to_do(office) == {} and to_do(office.on("2026-04-20")) == {"stop": 1}


def test_a_reminder_comes_first_and_is_not_one_of_the_two_warnings(office):
    choose_policy(office, reminder_days=7)
    account = debtor(office)
    assert to_do(office) == {"reminder": 1}
    text = printed(office, office.do(prepare_reminder, account)[1], account)
    assert "5,553円" in text and "停止" not in text
    office.do(confirm_warning_sent, account)
    assert to_do(office.on("2026-04-07")) == {} and to_do(office.on("2026-04-08")) == {"first_warning": 1}
    assert office.do(warn, account)[0].level == 1


@pytest.mark.parametrize(("minimum", "letters"), [(BILL, 1), (BILL + 1, 0)])
def test_nothing_is_proposed_below_the_minimum(office, minimum, letters):
    choose_policy(office, minimum=minimum)
    debtor(office)
    assert len(office.ask(todays_letters)) == len(to_do(office)) == letters
    assert office.ask(arrears_board)[0].marks == (() if letters else ("small",))


def test_the_enclosure_gives_the_same_facts_in_three_languages(office):
    account = debtor(office)
    assert "English" not in printed(office, office.do(prepare_warning, account)[1], account)
    choose_policy(office, enclosure=True)
    text = printed(office, office.do(prepare_warning, account)[1], account)
    for words in ("4がつ17にち", "5,553yen", "payby16April2026", "5.553ienesestávencida", "apartirde17/04/2026"):
        assert words in text


def test_a_senseless_policy_is_refused(office):
    for code, policy in (
        ("bad_amount", ArrearsPolicy(minimum=-1)),
        ("bad_days", ArrearsPolicy(postal_days=-1)),
        ("bad_period", ArrearsPolicy(winter=("03-31", "12-01"))),
    ):
        with refused(code):
            office.do(set_arrears_policy, policy)
    assert parse_yearly_day("１２月１日") == "12-01"
    with refused("not_a_date"):
        parse_yearly_day("2/30")
