"""On the ogaki terms 20 m³ is 845.90 + 235.40 × 20 = 5,553 yen, and 30 m³ is 1,615.90 + 196.90 × 30 = 7,522."""

import csv
from decimal import Decimal

import pypdfium2
import pytest

from desk.model.audit import Actor
from desk.model.billing import Bill
from desk.model.company import MonthPrices
from desk.model.parties import Addressee, Premises
from desk.operations.arrears.warnings import warn
from desk.operations.billing.bills import numbered_bills
from desk.operations.billing.corrections import cancel_and_reissue
from desk.operations.billing.month_correction import correct_month
from desk.operations.billing.monthly_items import end_monthly_item, set_monthly_item
from desk.operations.billing.output import Selection, export_bills, print_bills, recent_output
from desk.operations.billing.prices import set_prices
from desk.operations.billing.run import preview_run, run_bills, waiting_for_bills
from desk.operations.core import progress
from desk.operations.core.progress import Cancelled
from desk.operations.metering.readings import record_reading
from desk.operations.money.fees import add_fee
from tests.support.office import day, refused
from tests.support.reading_pdf import pdf_text

FEBRUARY = Selection("2026-02")


def read_all(office, today, accounts, index):
    for account in accounts:
        office.on(today).do(record_reading, account, index, confirmed=True)


def totals(office, month):
    return office.ask(lambda work: [bill.total for _, bill in numbered_bills(work, month)])


def cancel_at(limit):
    def watch(done, total):
        if done >= limit:
            raise Cancelled

    return watch


def test_the_preview_compares_with_last_month_and_saves_nothing(office):
    *both, other = [office.open() for _ in range(3)]
    read_all(office, "2026-02-04", [*both, other], 20)
    run_bills(office.desk)
    read_all(office, "2026-03-04", both, 50)
    preview = preview_run(office.desk)
    assert (preview.made.bills, preview.made.usage, preview.made.total, preview.made.tax) == (2, 60, 15_044, 1_366)
    assert (preview.same_accounts.total, preview.whole_month.total) == (11_106, 16_659)
    assert totals(office, "2026-03") == [] and office.ask(waiting_for_bills).accounts == 2
    assert run_bills(office.desk).made == preview.made


def test_three_runs_bill_once(office):
    account = office.open()
    read_all(office, "2026-02-04", [account], 20)
    assert [run_bills(office.desk).made.bills for _ in range(3)] == [1, 0, 0]
    assert office.balance(account) == 5_553


def test_a_cancelled_run_keeps_whole_chunks_and_the_next_one_finishes(office, monkeypatch):
    monkeypatch.setattr(progress, "CHUNK", 2)
    read_all(office, "2026-02-04", [office.open() for _ in range(5)], 20)
    with pytest.raises(Cancelled):
        run_bills(office.desk, cancel_at(2))
    assert totals(office, "2026-02") == [5_553] * 2
    assert run_bills(office.desk).made.bills == 3
    assert totals(office, "2026-02") == [5_553] * 5
    office.assert_sound()


def test_a_run_overtaken_by_another_bills_nothing_twice(office, monkeypatch):
    monkeypatch.setattr(progress, "CHUNK", 2)
    read_all(office, "2026-02-04", [office.open() for _ in range(5)], 20)
    with office.desk.another() as second:
        first = run_bills(office.desk, lambda done, total: done == 2 and run_bills(second))
    assert first.made.bills == 2 and totals(office, "2026-02") == [5_553] * 5


def test_a_problem_account_is_set_aside_with_its_reason_and_tried_again(make_office):
    office = make_office(months=3)
    late, timely = office.open("林 実"), office.open()
    read_all(office, "2026-02-27", [timely], 20)
    read_all(office, "2026-03-02", [late], 20)
    run = run_bills(office.desk)
    [aside] = run.set_aside
    assert (run.made.total, aside.name) == (5_553, "林 実") and "2026年3月" in aside.reason
    assert "unbilled" in office.tasks(late) and office.balance(late) == 0
    office.do(set_prices, MonthPrices("2026-03", adjustment=Decimal(0)))
    assert run_bills(office.desk).made.total == 5_553


def test_a_mistyped_price_is_doubted_and_can_be_put_right_in_bulk(office):
    accounts = [office.open() for _ in range(2)]
    read_all(office, "2026-02-04", accounts, 20)
    assert preview_run(office.desk).doubt == ""
    run_bills(office.desk)
    office.do(set_prices, MonthPrices("2026-03", Decimal(9_653), Decimal(90_000)), confirmed=True)
    read_all(office, "2026-03-04", accounts, 40)
    assert "235.40円" in preview_run(office.desk).doubt
    run_bills(office.desk)
    office.do(set_prices, MonthPrices("2026-03", Decimal(96_530), Decimal(90_000)), confirmed=True)
    correct_month(office.desk, "2026-03", "単価の入力誤り")
    assert totals(office, "2026-03") == [5_789] * 2  # 11.76 a m³ more


def test_a_contract_that_no_run_reaches_is_on_the_work_list(office):
    account = office.open()
    assert run_bills(office.on("2026-02-27").desk).made.bills == 0
    assert office.tasks(account)["unread"] <= day("2026-02-27")


def test_read_only_staff_can_preview_and_no_more(office, tmp_path):
    billed, waiting = office.open(), office.open()
    office.on("2026-02-04").read(billed, 20)
    read_all(office, "2026-02-04", [waiting], 20)
    office.desk.actor = Actor("見学", "reader")
    assert preview_run(office.desk).made.bills == 1
    for attempt in (lambda: run_bills(office.desk), lambda: print_bills(office.desk, FEBRUARY, tmp_path / "out")):
        with refused("read_only_user"):
            attempt()
    assert not (tmp_path / "out").exists()


def test_lines_that_are_not_gas_ride_on_the_bill_and_never_lead_to_a_warning(office):
    account = office.open()
    office.do(set_monthly_item, account, "警報器", 300)
    office.do(set_monthly_item, account, "警報器", 330)
    office.do(add_fee, account, "item", 2_200, "修理")
    bill = office.on("2026-02-04").read(account, 20)
    assert (bill.total, bill.tax) == (8_083, 734)
    office.pay(account, 5_553)
    assert office.on("2026-02-20").read(account, 20).total == 845  # a month's second bill has no second lease
    office.pay(account, 845, named=[office.facts(Bill, account)[-1].id])
    with refused("not_overdue"):
        office.on("2026-06-01").do(warn, account)
    assert office.balance(account) == 2_530 and "first_warning" not in office.tasks(account)


def test_an_unpaid_repair_does_not_take_the_money_for_later_gas(office):
    account = office.open()
    office.do(add_fee, account, "item", 55_000, "修理")
    for today, index in (("2026-02-04", 20), ("2026-03-04", 40)):
        office.on(today).read(account, index)
        office.pay(account, 5_553)
    with refused("not_overdue"):
        office.on("2026-06-01").do(warn, account)
    assert office.balance(account) == 55_000


def test_a_monthly_line_runs_until_it_is_ended(office):
    account = office.open()
    office.do(set_monthly_item, account, "警報器", 330)
    made = [office.on("2026-02-04").read(account, 20), office.on("2026-03-04").read(account, 40)]
    office.do(end_monthly_item, account, "警報器")
    made.append(office.on("2026-03-31").read(account, 60))
    assert [bill.total for bill in made] == [5_883, 5_883, 5_553]
    for code, arguments in (("blank", (" ", 330)), ("bad_amount", ("警報器", 0))):
        with refused(code):
            office.do(set_monthly_item, account, *arguments)
    with refused("no_item"):
        office.do(end_monthly_item, account, "警報器")


@pytest.fixture
def billed(office):
    homes = (
        ("青木", "10", 1, "5030001", {}),
        ("井上", "2", 11, "5030002", {}),
        ("上田", "2", 9, "5030003", {}),
        ("江藤", "1", 1, "5030009", {"delivery": "post"}),
        ("大野", "3", 1, "5030008", {"mail_to": Addressee("=大野 実家", "1000001", "東京都千代田区1-1")}),
        ("加藤", "1", 2, "5030001", {"delivery": "none"}),
    )
    accounts = [
        office.open(name, premises=Premises(0, f"みなと市{at}番地", postcode, route=route, walk_order=walk), **contract)
        for at, (name, route, walk, postcode, contract) in enumerate(homes)
    ]
    read_all(office, "2026-02-04", accounts, 20)
    run_bills(office.desk)
    return office


def names_in(*paths):
    text = "".join(map(pdf_text, paths))
    return sorted((name for name in ("青木", "井上", "上田", "江藤", "大野", "加藤") if name in text), key=text.index)


def test_bills_by_hand_come_in_route_order_and_the_post_in_postcode_order(billed, tmp_path):
    output = print_bills(billed.desk, FEBRUARY, tmp_path)
    hand, post = output.files
    assert (names_in(hand), names_in(post), output.paperless) == (["上田", "井上", "青木"], ["大野", "江藤"], 1)
    assert "再発行" not in pdf_text(hand)

    nothing = print_bills(billed.desk, FEBRUARY, tmp_path)
    assert (nothing.files, nothing.printed_before) == ([], 5)
    [again] = print_bills(billed.desk, Selection("2026-02", ("hand",), "postcode", "２", again=True), tmp_path).files
    assert names_in(again) == ["井上", "上田"] and pdf_text(again).count("再発行") == 2
    assert billed.ask(recent_output) == [("2026-02", 6, {"a4": 7})]


def test_files_are_bounded_and_a_cancelled_print_goes_on_where_it_ended(billed, tmp_path):
    by_hand, options = Selection("2026-02", ("hand",)), {"form": "postcard", "pages_per_file": 4}
    with pytest.raises(Cancelled):
        print_bills(billed.desk, by_hand, tmp_path, cancel_at(1), **options)
    print_bills(billed.desk, by_hand, tmp_path, **options)
    files = sorted(tmp_path.glob("*.pdf"))
    assert [len(pypdfium2.PdfDocument(file)) for file in files] == [4, 2]
    assert names_in(*files) == ["上田", "井上", "青木"]
    with refused("bad_pages"):
        print_bills(billed.desk, by_hand, tmp_path, pages_per_file=1)


def test_a_reissued_bill_is_printed_in_place_of_the_cancelled_one(office, tmp_path):
    account = office.open()
    first = office.on("2026-02-04").read(account, 30)
    office.do(cancel_and_reissue, account, first.id, "誤検針", {"M001": 20})
    [file] = print_bills(office.desk, FEBRUARY, tmp_path).files
    assert "5,553" in pdf_text(file) and "7,522" not in pdf_text(file)


def test_the_print_house_file_needs_a_manager_and_never_replaces_an_earlier_one(billed, tmp_path):
    path, manager = tmp_path / "house.csv", billed.desk.actor
    billed.desk.actor = Actor("窓口", "clerk")
    with refused("manager_only"):
        export_bills(billed.desk, FEBRUARY, path)
    billed.desk.actor = manager
    with refused("cannot_write"):
        export_bills(billed.desk, FEBRUARY, tmp_path / ("x" * 300 + ".csv"))
    export_bills(billed.desk, FEBRUARY, path)
    with refused("file_exists"):
        export_bills(billed.desk, Selection("2026-02", ("none",)), path)
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert [row["宛名"] for row in rows] == ["上田", "井上", "青木", "'=大野 実家", "江藤"]
    assert {(row["ご請求金額"], row["消費税等"]) for row in rows} == {("5553", "504")}
    assert print_bills(billed.desk, FEBRUARY, tmp_path).printed_before == 5
