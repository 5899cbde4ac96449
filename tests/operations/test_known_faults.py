"""Faults that utilities have publicly had, where they could come in by a side door: a file, a path, a correction."""

from contextlib import closing
from decimal import Decimal

import pytest
from msgspec.structs import replace

from desk.formats.disk import write_file
from desk.formats.writing import Sheet, write_table
from desk.model.company import MonthPrices
from desk.operations.arrears.stops import record_cut_in_error, stop_supply
from desk.operations.billing.corrections import cancel_and_reissue, correct_reading
from desk.operations.billing.editions import save_edition
from desk.operations.billing.month_correction import correct_month
from desk.operations.billing.output import Selection, print_bills
from desk.operations.billing.prices import set_prices
from desk.operations.billing.run import run_bills
from desk.operations.books.journal_export import journal_lines
from desk.operations.collecting.requests import make_request, runs
from desk.operations.collecting.results import import_debit_results
from desk.operations.contracts.applications import save_application
from desk.operations.contracts.plan_changes import correct_plan
from desk.operations.metering.readings import record_reading
from desk.operations.money.fees import add_fee, waive_charge
from desk.operations.office.today import due_tasks
from desk.operations.safekeeping.backups import back_up
from tests.support.arrears import to_do, warned
from tests.support.branches import Offices
from tests.support.collecting import agree_with_bank, bank_answers, debit_customer
from tests.support.intake import READINGS, Files
from tests.support.office import Office, day, refused

VARIANT = "葛\U000e0100"  # printed as the base kanji whatever the fonts


def test_a_name_that_will_not_print_is_named_on_import_and_again_on_printing(make_office, tmp_path):
    office = make_office(today="2026-05-11")
    files = Files(office, tmp_path)
    outcome = files.bring(
        "customers",
        "お客さま番号,氏名,印字用氏名,住所,前回検針日,前回指針",
        f"1,{VARIANT}城 一,,本町1,2026/4/10,0",
        f"2,{VARIANT}城 二,葛城 二,本町2,2026/4/10,0",
        f"3,髙橋 三,,{VARIANT}町3,2026/4/10,0",
        "4,山﨑 四,,本町4,2026/4/10,0",
    )
    assert [(remark.row, remark.column) for remark in outcome.remarks] == [(2, "氏名"), (4, "住所")]
    assert files.account("2").customer.name == f"{VARIANT}城 二"
    files.bring("readings", READINGS, *(f"{number},2026/5/10,20" for number in "1234"))
    run_bills(office.desk)
    output = print_bills(office.desk, Selection("2026-05"), tmp_path / "bills")
    assert output.misprinted == ["1", "3"] and "1, 3" in output.summary


def test_the_earliest_months_price_is_compared_with_the_month_after(make_office):
    office = make_office(months=0)
    office.do(set_prices, MonthPrices("2026-01", lng=Decimal(96530), lpg=Decimal(91000)))
    with refused("unusual_price"):
        office.do(set_prices, MonthPrices("2025-12", lng=Decimal(19653), lpg=Decimal(91000)))


def test_every_office_is_reminded_of_replaced_prices_and_of_new_terms(office, tmp_path):
    def reminders(kind="prices_replaced"):
        company.exchange()
        return [[due.task.note for due in each.ask(due_tasks, kind)] for each in company.all]

    with closing(Offices(office, tmp_path)) as company:
        north = company.branch()
        account = north.open()
        company.on("2026-02-04")
        north.read(account, 20)  # 845.90 + 235.40 × 20, and head office has not heard of it
        office.do(set_prices, MonthPrices("2026-02", adjustment=Decimal(1)))
        assert reminders() == [[], ["2026-02"]]
        office.do(
            set_prices, MonthPrices("2026-02", adjustment=Decimal(2))
        )  # before the branch corrects, unknown to it
        assert correct_month(north.desk, "2026-02", "入力誤り").yen == 20
        assert reminders() == [["2026-02"], ["2026-02"]]
        for each in company.all:
            correct_month(each.desk, "2026-02", "入力誤り")
        assert reminders() == [[], []] and north.balance(account) == 5593
        office.do(save_edition, office.terms, day("2026-03-01"), assumptions_confirmed=True)
        assert reminders("terms_notice") == [["本社"], ["北営業所"]]
        company.assert_agreed()


def test_no_export_takes_the_place_of_a_ledger_or_a_backup(tmp_path):
    ledger = tmp_path / "ledger.sqlite"
    office = Office(str(ledger))
    with office.desk:
        backup = back_up(office.desk, tmp_path / "backup")
        for path in (ledger, tmp_path / "ledger.sqlite-wal", backup):
            with refused("is_ledger"):
                write_file(path, b"%PDF")
            with refused("is_ledger"):
                write_table(path, Sheet("表", ("列",), []))
        office.assert_sound()


@pytest.mark.parametrize("name", ["", "memo.txt/request.txt"])
def test_a_request_that_cannot_be_written_is_not_recorded_as_sent(office, tmp_path, name):
    agree_with_bank(office)
    account = debit_customer(office)
    office.on("2026-02-04").read(account, 20)
    (tmp_path / "memo.txt").touch()
    with refused("cannot_write"):
        make_request(office.desk, "debit", day("2026-02-20"), tmp_path / name)
    assert office.ask(runs) == []


def test_rebilling_under_another_plan_cannot_leave_an_account_unbillable(make_office):
    office = make_office("chubu-miraiz")
    with refused("no_contract_max"):
        office.do(correct_plan, office.open(), "biziene-3", day("2026-01-05"), "誤り")
    with refused("wrong_status"):
        office.do(
            correct_plan, office.do(save_application, office.application()), "katene-2", day("2026-01-05"), "誤り"
        )


@pytest.mark.parametrize(("code", "owed", "tasks"), [("0", 0, set()), ("1", 5443, {"collection_failed"})])
def test_a_debit_result_follows_a_bill_that_was_reissued_meanwhile(office, tmp_path, code, owed, tasks):
    agree_with_bank(office)
    account = debit_customer(office)
    bill = office.on("2026-02-04").read(account, 20)  # 5,553 less 110 for debit
    make_request(office.desk, "debit", day("2026-02-20"), tmp_path / "request.txt")
    office.on("2026-02-10").do(cancel_and_reissue, account, bill.id, "宛名の訂正")
    import_debit_results(office.on("2026-02-24").desk, bank_answers(tmp_path / "request.txt", code))
    assert office.balance(account) == owed
    assert office.tasks(account).keys() & {"money_review", "collection_failed"} == tasks


def test_an_edition_with_longer_notice_holds_for_a_case_already_open(office):
    account, terms = warned(office), office.terms  # on 04-01 and 04-10
    longer = replace(terms, stop=replace(terms.stop, first_gap=20))
    office.do(save_edition, longer, day("2026-04-15"), assumptions_confirmed=True)
    with refused("too_early"):
        office.on("2026-04-21").do(stop_supply, account, 40)
    assert "stop" not in to_do(office)
    assert "stop" in to_do(office.on("2026-04-22"))
    office.do(stop_supply, account, 40)


def test_a_mistyped_index_is_queried_wherever_it_would_be_billed_later(office):
    cut, read = office.open(index=9990), office.open(index=245)
    period = office.on("2026-02-04").do(record_reading, read, 265)
    with refused("unusual_usage"):
        office.do(correct_reading, read, period.id, {"M002": 9266}, "誤検針", confirmed=False)
    with refused("unusual_usage"):
        office.do(record_cut_in_error, cut, 9012, "誤閉栓", rollover=True, confirmed=False)
    office.do(record_cut_in_error, cut, 12, "誤閉栓", rollover=True, confirmed=False)
    assert [office.account(one).unbilled[0].usage for one in (cut, read)] == [22, 20]


def test_the_tax_of_a_waived_fee_is_not_given_back_again_when_its_bill_is_reissued(office):
    account = office.open(method="invoice")
    office.on("2026-02-04").do(add_fee, account, "work_fee", 1100)
    bill = office.read(account, 20)
    office.do(waive_charge, account, bill.extras[0].charge, "お詫び")
    office.do(cancel_and_reissue, account, bill.id, "宛名の訂正")
    lines = office.ask(journal_lines, "2026-02")
    assert office.balance(account) == 5553
    assert sum(line.tax if line.debit == "売掛金" else -line.tax for line in lines) == 504  # 5,553 × 10 / 110
