"""On the ogaki terms 20 m³ is 5,553 yen with 504 of tax, and 30 m³ is 7,522 with 683."""

from collections import Counter
from contextlib import suppress
from datetime import timedelta
from random import Random

import pytest
from python_calamine import CalamineWorkbook

from desk.base.months import month_of
from desk.base.refusal import Refusal
from desk.model.audit import Actor
from desk.model.billing import Bill
from desk.model.metering import Reading
from desk.model.money import Charge, Payment
from desk.operations.arrears.deposits import return_deposit, set_off_deposit, take_deposit
from desk.operations.arrears.refunds import refund_credit, write_off
from desk.operations.billing.corrections import cancel_and_reissue, correct_reading
from desk.operations.books.cash import count_cash, drawers, usual_float
from desk.operations.books.journal_export import journal_lines, set_account_titles, write_journal
from desk.operations.books.month_balances import accounts_at
from desk.operations.books.month_end import lock_month, month_end
from desk.operations.books.reports import month_sections, write_month_workbook
from desk.operations.branches.handover import hand_to_office
from desk.operations.collecting.statements import import_statement
from desk.operations.collecting.transfers import dismiss, place, suspense_list
from desk.operations.core.progress import quietly
from desk.operations.metering.readings import record_reading
from desk.operations.money.fees import add_fee, waive_charge
from desk.operations.money.payments import reverse_payment, take_payment
from desk.operations.staff.members import add_staff
from desk.operations.staff.signing_in import approval, sign_in
from tests.support.branches import Offices
from tests.support.collecting import statement_of
from tests.support.office import day, refused

SATO, MORI, BOSS = Actor("佐藤", "clerk"), Actor("森", "clerk"), Actor("所長", "manager")


def acting(office, actor):
    office.desk.actor = actor
    return office


def takings(office):
    return {drawer.clerk: drawer.takings for drawer in office.ask(drawers, office.desk.day, office.desk.day)}


def lock(office, month):
    office.do(lock_month, office.ask(month_end, month), confirmed=True)


def report(office, month, site=0):
    sections = office.ask(lambda work: month_sections(work, month_end(work, month).figures, site))
    return {section.key: section for section in sections}


def journal_balances(office, *months):
    balances = Counter()
    for line in (line for month in months for line in office.ask(journal_lines, month)):
        balances[line.debit] += line.debit_yen
        balances[line.credit] -= line.credit_yen
    return balances


@pytest.fixture
def account(office):
    account = office.open()
    office.on("2026-02-04").read(account, 20)
    return account


def test_each_clerks_drawer_holds_only_the_cash_that_went_through_it(office, account):
    acting(office, SATO).do(take_payment, account, 6_000)
    office.do(take_payment, account, 700, channel="transfer")
    office.pay(account, 40, channel="card", note='"channel":"door"')
    mistake = office.do(take_payment, account, 9_000).payment
    acting(office, MORI).do(take_payment, account, 300, channel="door")
    office.do(reverse_payment, account, mistake.id, "入力誤り")
    acting(office, BOSS).do(refund_credit, account, 1_000)
    assert takings(office) == {"佐藤": 6_000, "森": 300, "所長": -1_000}


def test_a_count_that_differs_needs_a_reason_and_a_recount_a_manager(office, account):
    acting(office, SATO).do(take_payment, account, 5_553)
    with refused("cash_differs"):
        office.do(count_cash, "佐藤", 15_500, 10_000)
    with refused("bad_amount"):
        office.do(count_cash, "佐藤", {10_000: 2, 1_000: -1}, reason="x")
    with refused("manager_only"):
        acting(office, MORI).do(count_cash, "佐藤", 15_553, 10_000)
    assert acting(office, SATO).do(count_cash, "佐藤", {10_000: 1, 5_000: 1, 500: 1}, 10_000, reason="不明").over == -53
    with refused("manager_only"):
        office.do(count_cash, "佐藤", 15_553, 10_000)
    acting(office, BOSS).do(count_cash, "佐藤", 15_550, 10_000, reason="50円玉が見つかった")
    assert journal_balances(office, "2026-02")["現金過不足"] == 3
    assert office.on("2026-02-09").ask(usual_float, "佐藤") == 10_000


def test_a_counted_day_is_closed_to_a_clerks_reversal_and_later_cash_opens_the_count(office, account):
    paid = acting(office, SATO).do(take_payment, account, 5_000).payment
    office.do(count_cash, "佐藤", 5_000)
    with refused("manager_only"):
        office.do(reverse_payment, account, paid.id, "誤り")
    office.do(take_payment, account, 553)
    assert not office.ask(drawers, office.desk.day, office.desk.day)[0].settled
    office.do(count_cash, "佐藤", 5_553)
    acting(office.on("2026-02-05"), BOSS).do(reverse_payment, account, paid.id, "誤り")
    assert takings(office) == {"所長": -5_000}


def test_cash_that_a_manager_approved_stays_in_the_clerks_drawer(office, account):
    office.do(add_staff, "所長", "manager", "long password 1")
    sign_in(office.desk, "所長", "long password 1")
    office.do(add_staff, "佐藤", "clerk", "long password 2")
    sign_in(office.desk, "佐藤", "long password 2")
    office.do(take_payment, account, 6_000)
    acting(office, office.ask(approval, "所長", "long password 1")).do(refund_credit, account, 447)
    assert takings(office) == {"佐藤": 5_553}


def test_stamps_are_counted_from_the_receipts_that_need_one(office):
    accounts = [office.open() for _ in range(3)]
    # Table C: 283 m³ is 54,873 yen, or 49,885 without tax; 284 m³ is 55,040, or 50,037.
    for account, usage, channel in zip(accounts, (283, 284, 284), ("cash", "cash", "card"), strict=True):
        office.do(take_payment, account, office.on("2026-02-04").read(account, usage).total, channel=channel)
    assert report(office, "2026-02")["stamps"].rows[0] == ("収入印紙 200円", 1, 200)


@pytest.mark.parametrize(("due_on", "band"), [("2026-03-31", 0), ("2026-03-30", 1)])
def test_a_bill_ages_from_the_day_after_its_due_date(office, due_on, band):
    account = office.open()
    office.on(day(due_on) - timedelta(50)).read(account, 20)
    office.on("2026-04-10").pay(account)
    assert report(office, "2026-03")["aged"].rows[band][1:] == (1, 5_553)


def test_a_locked_month_never_changes_and_its_correction_counts_in_the_next(office, tmp_path):
    account = office.open()
    office.on("2026-02-04").read(account, 30)
    paid = office.pay(account, 1_000)
    lock(office.on("2026-03-02"), "2026-02")
    before = report(office, "2026-02"), office.ask(journal_lines, "2026-02")

    office.do(correct_reading, account, office.facts(Reading, account)[-1].id, {"M001": 20}, "誤検針")
    office.pay(account, 2_000, on="2026-02-10")
    with refused("manager_only"):
        acting(office, SATO).do(reverse_payment, account, paid.id, "誤り")
    acting(office, BOSS).do(reverse_payment, account, paid.id, "誤り")

    assert (report(office, "2026-02"), office.ask(journal_lines, "2026-02")) == before
    march = report(office, "2026-03")
    assert [row[1] for row in march["balance"].rows[:5]] == [6_522, 0, -1_969, -1_000, 3_553]
    assert march["tax"].rows == [("10%", -1_969, 0, -179, -179)]
    office.ask(write_month_workbook, "2026-02", tmp_path / "february.xlsx")
    listed = CalamineWorkbook.from_path(tmp_path / "february.xlsx").get_sheet_by_name("お客さま別").to_python()
    assert listed[-1][:4] == ["101000001", "山田 花子", "本社", 6_522]


def test_a_reversed_set_off_goes_back_into_the_deposit(office, account):
    office.on("2026-04-01").do(take_deposit, account, 10_000)
    office.do(set_off_deposit, account)
    office.do(reverse_payment, account, office.facts(Payment, account)[-1].id, "誤り")
    assert (office.account(account).deposit, office.balance(account)) == (10_000, 5_553)
    assert journal_balances(office, "2026-04")["預り保証金"] == -10_000


def test_what_stands_in_the_way_of_a_lock(office, account):
    early = office.ask(month_end, "2026-02")
    with refused("month_not_over"):
        office.do(lock_month, early)
    office.do(take_payment, account, 100)
    office.on("2026-02-27").do(record_reading, account, 25, confirmed=True)
    with refused("stale"):
        office.on("2026-03-02").do(lock_month, early)
    end = office.ask(month_end, "2026-02")
    assert [doubt.code for doubt in end.doubts] == ["unbilled", "uncounted"]
    with refused("still_open"):
        office.do(lock_month, end)
    with refused("manager_only"):
        acting(office, SATO).do(lock_month, end, confirmed=True)
    acting(office, BOSS).pay(account, 100)  # March's work does not disturb February
    office.do(lock_month, end, confirmed=True)
    with refused("already_locked"):
        lock(office, "2026-01")
    with refused("month_locked"):
        office.do(count_cash, "所長", 0, day=day("2026-02-04"))
    with refused("month_locked"):
        office.on("2026-02-28").pay(account, 100)
    with refused("future_date"):
        office.ask(month_end, "2026-04")


def test_a_damaged_balance_shows_as_a_difference_and_stops_the_lock(office, account):
    engine = office.on("2026-03-02").desk.engine
    with engine.writing():
        engine.execute("UPDATE states SET state = REPLACE(state, '\"amount\":5553', '\"amount\":5550')")
    assert report(office, "2026-02")["balance"].total[1] == 3
    with refused("does_not_tie"):
        lock(office, "2026-02")


def test_exports_need_a_manager_and_keep_text_as_text(office, account, tmp_path):
    office.do(set_account_titles, {"gas": "=SUM(A1)", "cash": " "})
    office.ask(write_journal, "2026-02", tmp_path / "journal.csv", "cp932")
    line = (tmp_path / "journal.csv").read_text("cp932").splitlines()[1]
    assert line == "2026/02/04,1,売掛金,対象外,5553,'=SUM(A1),課税売上10%,5553,504,ガス料金 1件,本社"
    for export in (write_journal, write_month_workbook):
        with refused("manager_only"):
            acting(office, SATO).ask(export, "2026-02", tmp_path / "out.xlsx")


def test_unplaced_transfers_stand_beside_the_month_and_keep_the_bank_right(office, account, tmp_path):
    transfers = ("2026/2/20", 6_000, "ﾀﾆﾝ"), ("2026/2/20", 12, "ﾘｿｸ")
    import_statement(office.on("2026-02-20").desk, statement_of(tmp_path / "bank.csv", *transfers))
    interest, unknown = sorted(office.ask(suspense_list), key=lambda held: held.yen)
    office.do(place, unknown.source, account, 1_000)
    office.on("2026-03-02").do(place, unknown.source, account)
    office.do(dismiss, interest.source, "利息")

    end = office.ask(month_end, "2026-02")
    assert (end.figures.suspense, end.figures.closing, end.figures.ties) == (((1, 5_012),), 4_553, True)
    assert "suspense" in [doubt.code for doubt in end.doubts]
    assert "5,012円" in report(office, "2026-02")["receipts"].note
    before = office.ask(journal_lines, "2026-02")
    lock(office, "2026-02")
    assert office.ask(journal_lines, "2026-02") == before and before[-1].day == day("2026-02-28")
    assert office.ask(month_end, "2026-03").figures.suspense == ()
    february, both = journal_balances(office, "2026-02"), journal_balances(office, "2026-02", "2026-03")
    assert [(sums["普通預金"], sums["仮受金"]) for sums in (february, both)] == [(6_012, -5_012), (6_000, 0)]


@pytest.mark.file_only
def test_head_office_reports_every_office_and_late_news_counts_in_the_next_month(office, tmp_path, request):
    company = Offices(office, tmp_path)
    request.addfinalizer(company.close)
    own, north = office.open(), company.branch()
    theirs = north.open()
    company.on("2026-02-04")
    office.read(own, 20)
    north.read(theirs, 30)
    company.exchange()
    north.do(take_payment, own, 5_000)
    company.exchange()
    company.on("2026-02-20")
    north.do(take_payment, theirs, 7_522)

    company.on("2026-03-02")
    assert "stale_news" in [doubt.code for doubt in office.ask(month_end, "2026-02").doubts]
    with refused("other_office"):
        lock(north, "2026-02")
    lock(office, "2026-02")
    office.do(hand_to_office, own, 2, "担当替え")
    company.exchange()
    assert {held.number: held.office for held in office.ask(lambda work: [*accounts_at(work, "2026-02", quietly)])} == {
        office.account(own).number: 1,
        office.account(theirs).number: 2,
    }

    february = report(office, "2026-02")
    assert [row[1:5] for row in february["offices"].rows] == [(5_553, 504, 0, 553), (7_522, 683, 5_000, 7_522)]
    assert report(north, "2026-02") == february
    assert report(office, "2026-02", 2)["billing"].total[-1] == 7_522
    for ledger in (office, north):
        march = ledger.ask(month_end, "2026-03").figures
        assert (march.opening, march.sum_of("receipt"), march.closing, march.ties) == (8_075, -7_522, 553, True)
    [late] = office.ask(journal_lines, "2026-03")
    assert (late.day, late.office) == (day("2026-03-01"), "北営業所") and "2026/02/20" in late.memo
    with refused("no_office"):
        report(office, "2026-02", 9)


def random_step(office, account, chance):
    def latest(kind):
        return chance.choice(office.facts(kind, account)[-3:])

    amount, index = chance.randrange(1, 9_000), office.account(account).metering.meters[0].index
    steps = (
        *[lambda: office.read(account, index + chance.randrange(60))] * 4,
        lambda: office.pay(account, amount, on=office.desk.day - timedelta(chance.randrange(40))),
        lambda: office.do(take_payment, account, amount, channel=chance.choice(("cash", "card", "store"))),
        lambda: office.do(reverse_payment, account, latest(Payment).id, "誤り"),
        lambda: office.do(add_fee, account, chance.choice(("item", "test_fee")), amount, "修理"),
        lambda: office.do(waive_charge, account, latest(Charge).id, "減免"),
        lambda: office.do(cancel_and_reissue, account, latest(Bill).id, "再発行"),
        lambda: office.do(
            correct_reading, account, latest(Reading).id, {meter: index + chance.randrange(-9, 9)}, "誤り"
        ),
        lambda: office.do(refund_credit, account, amount // 10 + 1),
        lambda: office.do(take_deposit, account, amount, usage=20),
        lambda: office.do(chance.choice((set_off_deposit, return_deposit)), account),
        lambda: office.do(write_off, account, "回収不能"),
    )
    meter = office.account(account).meters[0].number
    with suppress(Refusal, IndexError):
        chance.choice(steps)()


@pytest.mark.parametrize("seed", range(3))
def test_any_work_ties_in_every_month_and_a_past_month_reads_as_it_did(office, seed):
    chance, accounts, seen = Random(seed), [office.open() for _ in range(3)], {}
    while len(seen) < 7:
        month = month_of(office.desk.day)
        office.on(office.desk.day + timedelta(chance.randrange(3)))
        if month_of(office.desk.day) != month:
            seen[month] = office.ask(month_end, month).figures
            assert seen[month].closing == sum(map(office.balance, accounts))
            if chance.random() < 0.4:
                lock(office, month)
        else:
            random_step(office, chance.choice(accounts), chance)
    for month, figures in seen.items():
        assert figures.ties and office.ask(month_end, month).figures == figures
    assert [figures.opening for figures in seen.values()] == [0, *(figures.closing for figures in seen.values())][:-1]
    balances, last = journal_balances(office, *seen), seen[max(seen)]
    assert (balances["売掛金"], -balances["預り保証金"]) == (last.closing, last.closing_deposits)
    cash = office.ask(drawers, day("2026-01-01"), office.desk.day)
    assert balances["現金"] == sum(drawer.takings for drawer in cash)


@pytest.mark.parametrize("seed", range(3))
def test_a_past_book_from_recent_facts_is_what_the_whole_history_gives(office, seed, monkeypatch):
    chance, accounts = Random(seed), [office.open() for _ in range(4)]
    for _ in range(110):
        office.on(office.desk.day + timedelta(chance.randrange(4)))
        random_step(office, account := chance.choice(accounts), chance)
        if chance.random() < 0.6 and office.account(account).book.owed:
            office.pay(account)

    def every_month(work):
        return [list(accounts_at(work, f"2026-0{month}", quietly)) for month in range(1, 6)]

    quick = office.ask(every_month)
    monkeypatch.setattr("desk.operations.books.month_balances._from_recent", lambda *given: None)
    assert quick == office.ask(every_month)
    office.assert_sound()
