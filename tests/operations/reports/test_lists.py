import pytest
from msgspec.structs import replace
from python_calamine import CalamineWorkbook

from desk.model.audit import Actor
from desk.model.contract import HeldOption
from desk.model.document import Paper
from desk.model.lists import Condition, ListSpec, SavedLetter
from desk.model.parties import Meter
from desk.operations.arrears.warnings import place_hold
from desk.operations.billing.issuing import issue_bills
from desk.operations.contracts.closing import close_contract
from desk.operations.metering.readings import record_missed_reading
from desk.operations.money.payments import reverse_payment
from desk.operations.printing.pdfs import documents_pdf
from desk.operations.reports import bulk
from desk.operations.reports.fields import FIELDS, ROW_KINDS, fields_of
from desk.operations.reports.list_letters import checked_letter, labels_pdf, send_letter
from desk.operations.reports.lists import run_list, write_list
from desk.operations.reports.saved_lists import REGISTERS, remove_list, save_list, saved_lists
from desk.operations.reports.spans import one_month
from desk.store.figure_rows import discounts_of, held_on
from tests.support.arrears import stopped
from tests.support.office import day, refused
from tests.support.reading_pdf import pdf_text
from tests.support.reports import among, cells, listed, on_route

HOSTILE = "=1+1 <b>100%_{氏名}'); --"


@pytest.fixture
def town(office):
    ids = [
        on_route(office, "青木", "3", meters=(Meter("A1", expires=day("2026-09-30")),)),
        on_route(office, "井上", "3", method="invoice", use="industrial"),
        on_route(office, "上田", "4", confidential=True),
        on_route(office, HOSTILE, ""),
    ]
    office.on("2026-02-04")
    for account, index in zip(ids, (30, 20, 10), strict=False):
        office.read(account, index)
    office.pay(ids[1])
    office.on("2026-04-01")
    return ids


def test_any_mix_of_conditions_picks_the_accounts(office, town):
    asked = {
        (among("route", "3"), among("method", "slip"), Condition("usage", least="20.1")): ["青木"],
        (among("route", "3", "4"), Condition("usage", most="20")): ["井上", "上田"],
        (among("route", ""),): [HOSTILE],
        (among("route", "3", negated=True),): ["上田", HOSTILE],
        (Condition("usage", least="15", negated=True),): ["上田", HOSTILE],
        (among("use", "industrial"), among("office", "1"), among("district", ""), among("plan", *office.terms.plans)): [
            "井上"
        ],
        (Condition("overdue", least="3200"),): ["青木"],
        (Condition("balance", most="0"), among("status", "active")): ["井上", HOSTILE],
        (Condition("meter_expires", most="+182"),): ["青木"],
        (Condition("meter_expires", most="+181"),): [],
        (Condition("opened_on", least="R8.1.5", most="2026-01-05"), among("name", "上")): ["井上", "上田"],
        (among("name", "%_"),): [HOSTILE],
        (among("name", "'); --"),): [HOSTILE],
        (among("name", "_", negated=True), Condition("charge", least="1" + "0" * 11)): [],
    }
    assert {conditions: cells(listed(office, *conditions)) for conditions in asked} == asked
    answer = listed(office, among("route", "3"), columns=("name", "usage", "charge", "balance", "method", "opened_on"))
    assert cells(answer)[0] == ("青木", 30, 7_522, 7_522, "払込書", day("2026-01-05"))
    assert answer.totals == {"usage": 50, "charge": 13_075, "balance": 7_522}


def test_every_field_can_be_shown_and_tested_in_every_kind_of_row(office, town):
    stopped(office, "江藤")
    months = {"supply": "2026-01", "stops": "2026-04", "warnings": "2026-04"}
    for rows in ROW_KINDS:
        fields, month = fields_of(rows), months.get(rows, "2026-02")
        whole = listed(office, rows=rows, columns=tuple(fields), month=month)
        assert whole.rows
        for key in fields:
            bounds = {"least": "2026-02-01" if FIELDS[key].kind == "day" else "1"}
            given = {"values": ("1",)} if FIELDS[key].kind in ("text", "choice", "flag") else bounds
            halves = (
                listed(office, Condition(key, **given, negated=no), rows=rows, month=month) for no in (False, True)
            )
            assert sum(len(half.rows) for half in halves) == len(whole.rows), (rows, key)


def test_an_empty_or_contradictory_condition_says_so(office, town):
    for empty in (among("route"), among("name", " "), Condition("usage")):
        with refused("empty_condition"):
            listed(office, empty)
    for clash in (
        [Condition("usage", least="30", most="20")],
        [Condition("usage", least="30"), Condition("usage", most="20")],
        [among("status", "active"), among("status", "closed")],
        [among("route", "3"), among("route", "3", "4", negated=True)],
    ):
        with refused("contradiction"):
            listed(office, *clash)
    with refused("no_field"):
        listed(office, among("id; DROP TABLE accounts", "1"))
    assert listed(office, among("status", "active"), among("route", "9")).why_empty.startswith("「検針順路: 9」に")
    both = listed(office, among("status", "active"), among("route", "4"), among("method", "invoice")).why_empty
    assert "順路: 4" in both and "請求書" in both and "両方" in both
    assert "この期間には" in listed(office, rows="bills", month="2026-01").why_empty


def test_the_usual_registers(office, town):
    def register(name, month):
        return office.ask(run_list, REGISTERS[name], one_month(month))

    office.on("2026-03-04").read(town[0], 150)
    office.do(record_missed_reading, town[1])
    office.do(issue_bills, town[1])
    paid = office.pay(town[0], 1_000)
    office.on("2026-04-01").do(reverse_payment, town[0], paid.id, "誤り")
    office.do(close_contract, town[2], 15, confirmed=True)
    stopped(office, "江藤")
    assert register("Register of bills", "2026-02").totals["total"] == 7_522 + 5_553 + 3_199 + 5_553
    assert [register("Register of payments", month).totals["yen"] for month in ("2026-03", "2026-04")] == [
        1_000,
        -1_000,
    ]
    assert [row[2:5:2] for row in register("Register of openings and closings", "2026-04").rows] == [("閉栓", "上田")]
    assert [(row[1], row[4]) for row in register("Register of stops", "2026-04").rows] == [(day("2026-04-17"), "江藤")]
    assert [row[2] for row in register("Unread meters", "2026-03").rows] == ["井上", HOSTILE]
    assert register("Large users", "2026-03").totals["usage"] == 120


def test_a_discount_counts_until_its_last_day(office, town):
    account = office.account(town[0])
    options = HeldOption("floor heating", until=day("2026-04-01")), HeldOption("senior")
    account.contract = replace(account.contract, options=options, bundle=True)
    assert held_on(discounts_of(account), day("2026-04-01")) == ["floor heating", "senior", "bundle"]
    assert held_on(discounts_of(account), day("2026-04-02")) == ["senior", "bundle"]


def test_saved_lists_are_kept_replaced_and_removed(office):
    spec = ListSpec(conditions=(among("route", "3"),))
    office.do(save_list, " 三番 ", spec)
    with refused("list_exists"):
        office.do(save_list, "三番", ListSpec())
    with refused("empty_condition"):
        office.do(save_list, "空", ListSpec(conditions=(among("route"),)))
    assert office.ask(saved_lists)["三番"] == spec
    office.do(remove_list, "三番")
    assert len(office.ask(saved_lists)) == len(REGISTERS)


def test_a_confidential_address_stays_out_unless_a_manager_asks(office, town):
    def labels(**options):
        return pdf_text(office.ask(labels_pdf, town, **options)[0])

    assert cells(listed(office, among("route", "4"), columns=("address",))) == ["(住所非公開)"]
    assert cells(listed(office, among("address", "栄町3"))) == []
    assert cells(listed(office, among("address", "栄町3"), reveal=True)) == ["上田"]
    assert "栄町2番地" in labels() and "栄町3番地" not in labels() and "栄町3番地" in labels(reveal=True)
    with refused("nobody"):
        office.ask(labels_pdf, town[2:3])
    office.desk.actor = Actor("佐藤", "clerk")
    with refused("manager_only"):
        listed(office, reveal=True)
    with refused("manager_only"):
        labels(reveal=True)


def test_a_list_leaves_with_its_text_as_text(office, town, tmp_path):
    answer = listed(office, among("route", "", "3"), columns=("name", "usage"))
    for name in ("list.xlsx", "list.csv"):
        office.ask(write_list, "名簿", answer, answer.rows, tmp_path / name)
    sheet = CalamineWorkbook.from_path(tmp_path / "list.xlsx").get_sheet_by_index(0).to_python()
    assert sheet[1][0] == "検針順路: 順路なし / 3" and sheet[-2:] == [[HOSTILE, ""], ["合計 3件", 50]]
    assert (tmp_path / "list.csv").read_text("utf-8-sig").splitlines()[1:] == ["青木,30", "井上,20", f"'{HOSTILE},"]


def test_a_letter_merges_its_fields_and_goes_once(office, town, tmp_path):
    for text in ("{名前} 様", "{氏名 様", "{account.customer}"):
        with refused("unknown_field"):
            checked_letter("お知らせ", text)
    letter = checked_letter(
        "メーター交換のお知らせ", "｛氏名｝様\nメーター{メーター番号}は{メーター有効期限}まで。{未払額}"
    )
    first, again = (send_letter(office.desk, town, letter, tmp_path) for _ in range(2))
    assert (first.issued, again.issued, again.letters) == (3, 0, 3)
    assert "メーターA1は2026年9月まで。7,522円" in pdf_text(first.files[0].read_bytes())
    kept = office.facts(Paper, town[3])[-1]
    assert kept.document.blocks[0].text.startswith(f"{HOSTILE}様")
    assert "<b>100%_{氏名}" in pdf_text(office.ask(documents_pdf, [kept]))
    assert office.ask(lambda work: list(work.records(SavedLetter).values())) == [letter]


def test_a_bulk_change_is_previewed_and_spares_what_it_cannot_change(office, town):
    def run(change, **options):
        return bulk.tally(bulk.change_all(office.desk, town, change, **options))

    assert run(bulk.to_route("3"), preview=True) == (2, 2, 0) and len(listed(office, among("route", "3")).rows) == 2
    assert run(bulk.to_route("3")) == (2, 2, 0) and len(listed(office, among("route", "3")).rows) == 4
    assert run(bulk.to_class("industrial")) == (3, 1, 0)
    office.do(place_hold, town[0], "dispute")
    assert run(bulk.on_hold("disaster", "", day("2026-03-01"))) == (0, 0, 4)
    assert [run(bulk.on_hold("disaster", "地震", None)) for _ in range(2)] == [(4, 0, 0), (0, 4, 0)]
    assert run(bulk.off_hold("disaster")) == (4, 0, 0)
    assert [hold.reason for hold in office.account(town[0]).arrears.holds] == ["dispute"]
    assert [run(bulk.noted("writing", "案内を投函")) for _ in range(2)] == [(4, 0, 0), (0, 4, 0)]
    office.assert_sound()
    office.desk.actor = Actor("佐藤", "clerk")
    with refused("manager_only"):
        run(bulk.to_route("5"))
