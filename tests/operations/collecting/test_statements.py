"""Statements as banks write them. On the ogaki terms 20 m³ is 5,553 yen, or 5,443 by debit."""

import itertools
from datetime import date
from pathlib import Path

import pytest

from desk.base.refusal import Refusal
from desk.model.money import Payment
from desk.model.parties import Customer
from desk.operations.collecting.agreements import set_store_agreement
from desk.operations.collecting.bank_fees import set_transfer_fee_rule
from desk.operations.collecting.coverage import coverage
from desk.operations.collecting.lump_sums import dismiss_remittance
from desk.operations.collecting.requests import make_request
from desk.operations.collecting.results import import_debit_results
from desk.operations.collecting.statements import add_layout, import_statement, remove_layout
from desk.operations.collecting.stores import import_store_payments
from desk.operations.collecting.transfers import place, place_sure_matches, restore, suspense_list
from desk.operations.money.payments import reverse_payment
from desk.operations.printing.payment_details import slip_digits
from tests.support.collecting import agent_reports, agree_with_bank, bank_answers, debit_customer, summary
from tests.support.office import refused

SAMPLES = Path(__file__).parents[2] / "fixtures" / "statements"
PASSBOOK = "日付,摘要,お支払金額,お預り金額,残高"
NUMBERED = "照会口座,番号,勘定日,出金金額,入金金額,残高,明細区分,摘要"


@pytest.fixture
def read(office, tmp_path):
    numbers = itertools.count()

    def read(*lines, **options):
        path = tmp_path / f"{next(numbers)}.csv"
        path.write_text("\n".join(lines), "cp932")
        return import_statement(office.on("2026-03-02").desk, path, **options)

    return read


@pytest.fixture
def account(office):
    account = office.open(customer=Customer(0, "山田 花子", "ヤマダ ハナコ"))
    office.on("2026-02-04").read(account, 20)
    return account


def waiting(office):
    return [held.left for held in office.ask(suspense_list)]


def reviews(office):
    return [task.yen for task in office.ask(lambda work: work.queries.tasks("money_review"))]


@pytest.mark.parametrize("path", sorted(SAMPLES.iterdir()), ids=lambda path: path.name)
def test_each_banks_layout(office, path):
    cancelled = "cancel" in path.name
    first = summary(import_statement(office.on("2026-12-25").desk, path))
    assert first == {"returned" if cancelled else "suspense": (1, 5432)}
    found = [(held.on, held.left, held.payer.replace("ミホン ハナコ", "ﾐﾎﾝ ﾊﾅｺ")) for held in office.ask(suspense_list)]
    assert found == ([] if cancelled else [(date(2026, 12, 21), 5432, "ﾐﾎﾝ ﾊﾅｺ")])
    assert import_statement(office.desk, path).changes_nothing


@pytest.mark.parametrize(
    "text",
    [
        "明細通番,日付,お引出金額,お預入金額,残高,お取引内容|1,2026.02.20,,500,1500,振込 ｱｵｲ|2,2026.02.24,110,,1390,ﾃｽｳﾘﾖｳ",
        "レコード区分,取引名,取扱日付　年,取扱日付　月,取扱日付　日,金額,取引後残高,摘要"
        "|明細,入金,2026,2,20,500,1500,振込 ｱｵｲ|明細,支払,2026,2,24,110,1390,ﾃｽｳﾘﾖｳ",
        "日付,内容,出金金額(円),入金金額(円),残高(円),メモ|2026/02/24,手数料,110,,1390,-|2026/02/20,振込＊ｱｵｲ,,500,1500,-",
        "取引日,入出金(円),取引後残高(円),入出金内容,種別|20260220,500,1500,ｱｵｲ,A|20260224,-110,1390,手数料,B",
        "取引日,入出金明細ＩＤ,受入金額（円）,払出金額（円）,詳細１,詳細２,現在（貸付）高"
        "|20260220,202602200000001,500,,送金,ｱｵｲ,1500|20260224,202602240000001,,110,料金,,1390",
        "日付,摘要,摘要内容,支払い金額,預かり金額,差引残高,メモ,未資金化区分,入払区分"
        "|2026/2/20,振込１,ｱｵｲ,,500,1500,,,入金|2026/2/24,手数料,,110,,1390,,,振替支払い",
        "年月日,お引出し,お預入れ,お取り扱い内容,残高|R8.2.1,,,繰越,1000|R8.2.20,,500,振込 ｱｵｲ,|R8.2.20,110,,手数料,1390",
    ],
    ids=range(7),
)
def test_other_usual_tables(office, read, text):
    assert summary(read(*text.split("|"))) == {"suspense": (1, 500)}
    assert [(held.on, held.payer) for held in office.ask(suspense_list)] == [(date(2026, 2, 20), "ｱｵｲ")]


def test_one_transfer_in_two_layouts_is_one(office):
    for name in ("zengin-01.txt", "zengin-03.txt", "shinkin-passbook.csv", "paypay.csv"):
        import_statement(office.on("2026-12-25").desk, SAMPLES / name)
    assert waiting(office) == [5432]


@pytest.mark.parametrize(
    ("name", "damage", "code"),
    [
        ("zengin-01.txt", lambda at: [at[0], *at[2:]], "totals_differ"),
        ("zengin-03.txt", lambda at: [at[0], at[1], *at[1:]], "totals_differ"),
        ("zengin-03.txt", lambda at: at[:3], "file_cut_short"),
        ("zengin-03.txt", lambda at: [at[0], at[1], at[3]], "bad_record"),
        ("zengin-03.txt", lambda at: [at[0], at[1][:21] + b"3" + at[1][22:], *at[2:]], "unknown_direction"),
        ("mufg-biz-all.csv", lambda at: [*at[:3], at[3].replace(b"100000", b"100001")], "totals_differ"),
    ],
)
def test_a_damaged_file_of_records_is_refused(office, tmp_path, name, damage, code):
    (tmp_path / name).write_bytes(b"\r\n".join(damage((SAMPLES / name).read_bytes().splitlines())))
    with refused(code):
        import_statement(office.on("2026-12-25").desk, tmp_path / name)


def test_zengin_records_with_a_cancellation_or_commas(office, tmp_path):
    header, line, _, end = (SAMPLES / "zengin-01.txt").read_bytes().splitlines()
    trailer = (b"8" + b"%06d%012d" * 2 % (2, 10864, 1, 5432)).ljust(200)
    (tmp_path / "a").write_bytes(b"".join([header, line, line[:127] + b"1" + line[128:], trailer, end]))
    assert summary(import_statement(office.on("2026-12-25").desk, tmp_path / "a")) == {"returned": (1, 5432)}
    rows = [
        "1,03,0,081224,081222,081222,0001,ｶｸｳ,001,ﾎﾝﾃﾝ,000,1,0000000001,ｶﾞｽ,1,1,1000",
        "2,7,081222,081222,1,11,300,0,,,,,,,ｱｵｲ",
    ]
    (tmp_path / "b").write_text("\n".join([*rows, "8,1,300,0,0,1,1300,1", "9,4,1"]), "cp932")
    assert summary(import_statement(office.desk, tmp_path / "b")) == {"suspense": (1, 300)}


@pytest.mark.parametrize(
    "later",
    [
        (PASSBOOK, "2026/2/24,組戻 ﾔﾏﾀﾞ ﾊﾅｺ,5553,,100000"),
        (NUMBERED, "1,1,2026/2/24,,-5553,100000,取消,ﾔﾏﾀﾞ ﾊﾅｺ"),
        (NUMBERED, "1,1,2026/2/24,,5553,100000,取消,ﾔﾏﾀﾞ ﾊﾅｺ"),
        ("取引日,入払区分,取引区分,金額,振込依頼人名", "2026/2/24,2,19,5553,ﾔﾏﾀﾞ ﾊﾅｺ"),
        ("取引日,入金額,摘要", "2026/2/24,-5553,ﾔﾏﾀﾞ ﾊﾅｺ"),
        (PASSBOOK, "2026/2/20,ﾄﾘｹｼ,5553,,100000", "2026/2/20,組戻手数料,880,,99120"),
    ],
)
@pytest.mark.parametrize("cancellation_first", [False, True])
def test_a_transfer_that_the_bank_takes_back_pays_nothing(office, account, read, later, cancellation_first):
    files = [(PASSBOOK, "2026/2/20,振込 ﾔﾏﾀﾞ ﾊﾅｺ,,5553,105553"), later]
    for lines in (*(reversed(files) if cancellation_first else files), *files):
        read(*lines)
        place_sure_matches(office.desk)
    assert (office.balance(account), waiting(office)) == (5553, [])
    assert reviews(office) == ([] if cancellation_first else [5553])
    with refused("taken_back"):
        office.do(restore, office.ask(suspense_list, "dismissed")[0].source)
    office.assert_sound()


def test_a_transfer_sent_again_after_its_cancellation_stands(office, read):
    sent, undone = "1,1,2026/2/20,,500,1500,,ｱｵｲ", "1,2,2026/2/20,,-500,1000,取消,ｱｵｲ"
    again = "1,3,2026/2/20,,500,1500,,ｱｵｲ"
    for lines in ([sent], [undone, again], [sent, undone, again], [again, undone, sent]):
        read(NUMBERED, *lines)
        assert waiting(office) == [500]


def test_a_cancellation_that_could_be_either_senders_is_left_to_a_person(office, read):
    read(PASSBOOK, "2026/2/20,ｱｵｲ,,500,1500", "2026/2/20,ｲﾄｳ,,500,2000", "2026/2/20,取消,500,,1500")
    assert (waiting(office), reviews(office)) == ([500, 500], [500])


@pytest.mark.parametrize(
    "lines",
    [
        ("日付,入出金区分,金額,摘要", "2026/2/20,D,500,ｱｵｲ"),
        ("日付,入出金区分,金額,摘要", "2026/2/20,,500,ｱｵｲ"),
        ("日付,区分,金額,摘要", "2026/2/20,借方,500,ｱｵｲ"),
        ("日付,種類,金額,摘要", "2026/2/20,出金,500,ｱｵｲ"),
        ("日付,状態,入金額,摘要", "2026/2/20,取消,500,ｱｵｲ"),
        ("日付,金額,摘要,残高", "2026/2/20,500,ｱｵｲ,1500", "2026/2/21,200,ｲﾄｳ,1300"),
        (PASSBOOK, "2026/2/20,ｱｵｲ,,500,1500", "2026/2/21,ｲﾄｳ,,200,1900"),
        (PASSBOOK, "2026/2/20,ｱｵｲ,,500,1500", "2026/2/20,ｱｵｲ,,500,1500"),
        (PASSBOOK, "2026/2/20,ｱｵｲ,,5.000,6000"),
        (PASSBOOK, "2026/2/20,ｱｵｲ,,,6000"),
    ],
)
def test_what_may_not_be_income_is_never_taken_for_it(office, read, lines):
    with pytest.raises(Refusal, match=r"0\.csv"):
        read(*lines)
    assert waiting(office) == []


def test_a_statement_of_some_lines_only(office, read):
    read("日付,摘要,入金額,残高", "2026/2/20,ｱｵｲ,500,1500", "2026/2/21,ｲﾄｳ,200,900")
    read(PASSBOOK, "2026/2/24,ｱｵｲ,,500,1500", "2026/2/25,ｲﾄｳ,,200,1900", partial=True)
    assert waiting(office) == [500, 200, 500, 200]


@pytest.mark.parametrize(
    ("heading", "first", "second"),
    [("残高", 1500, 2000), ("照会番号", 1, 2), ("番号", 1, 2), ("口座番号", 1111111, 2222222)],
)
def test_like_transfers_in_two_files_are_told_apart(office, read, heading, first, second):
    for mark in (first, second, first, second):
        read(f"日付,摘要,入金額,{heading}", f"2026/2/20,ｱｵｲ,500,{mark}")
    assert waiting(office) == [500, 500]


def test_a_transfer_read_with_no_marks_stands_for_only_one(office, read):
    read("日付,摘要,入金額", "2026/2/20,ｱｵｲ,500")
    for own in ("1111111", "2222222", "1111111"):
        read("日付,摘要,入金額", "2026/2/20,ｱｵｲ,500", account=own)
    assert waiting(office) == [500, 500]


def test_rows_numbered_anew_in_an_overlapping_statement_are_known(office, read):
    read(NUMBERED, "1,1,2026/2/19,,100,1000,,ｲﾄｳ", "1,2,2026/2/20,,500,1500,,ｱｵｲ")
    assert summary(read(NUMBERED, "1,1,2026/2/20,,500,1500,,ｱｵｲ")) == {"known": (1, 500)}
    assert reviews(office) == []


def test_days_missed_between_statements_are_noticed_until_they_are_read(office, read):
    read(PASSBOOK, "2026/2/10,ｱｵｲ,,500,1500")
    assert read(PASSBOOK, "2026/2/20,ｲﾄｳ,,200,2000").notes
    assert (reviews(office), office.ask(coverage)) == ([300], [("transfer", date(2026, 2, 10))])
    read(PASSBOOK, "2026/2/16,ｳｴﾀﾞ,,300,1800")
    assert (reviews(office), office.ask(coverage)) == ([], [("transfer", date(2026, 2, 20))])


@pytest.mark.parametrize("order", list(itertools.permutations(range(3))))
def test_unread_days_are_noticed_in_whatever_order_statements_are_read(office, read, order):
    lines = "2026/2/10,ｱｵｲ,,500,1500", "2026/2/16,ｳｴﾀﾞ,,300,1800", "2026/2/20,ｲﾄｳ,,200,2070"
    for at in order:
        read(PASSBOOK, lines[at])
    assert (reviews(office), office.ask(coverage)) == ([70], [("transfer", date(2026, 2, 16))])
    read(PASSBOOK, "2026/2/18,ｴﾄｳ,,70,1870")
    assert (reviews(office), office.ask(coverage)) == ([], [("transfer", date(2026, 2, 20))])


@pytest.mark.parametrize(
    ("heading", "first", "second"),
    [("D/C", "C", "D"), ("I/O", "1", "2"), ("±", "+", "-"), ("状態", "正常", "無効"), ("訂正区分", "0", "1"),
     ("組戻日", "", "2026/2/24")],
)  # fmt: skip
def test_an_unread_column_that_may_turn_a_line_round_needs_a_yes(office, read, heading, first, second):
    lines = f"取引日,金額,摘要,{heading}", f"2026/2/20,500,ｱｵｲ,{first}", f"2026/2/20,110,ｲﾄｳ,{second}"
    with pytest.raises(Refusal, match=heading):
        read(*lines)
    read(*lines, matching={heading: ""})
    assert waiting(office) == [500, 110]


def test_a_balance_brought_forward_is_no_transfer_and_a_return_is_one_less(office, read):
    read(PASSBOOK, "2026/2/1,繰越,,1000,1000", "2026/2/20,ｱｵｲ,,500,1500", "2026/2/24,振込返却 ｱｵｲ,500,,1000")
    assert (waiting(office), reviews(office)) == ([], [])


def test_records_may_all_be_padded_but_one_whose_fields_have_moved_is_refused(office, tmp_path):
    records, path = (SAMPLES / "zengin-01.txt").read_bytes().splitlines(), tmp_path / "a.txt"
    path.write_bytes(b"\n".join([records[0], records[1][:60] + b"  " + records[1][60:], *records[2:]]))
    with refused("bad_record"):
        import_statement(office.on("2026-12-25").desk, path)
    path.write_bytes(b"".join(record + b"  \n" for record in records))
    assert summary(import_statement(office.desk, path)) == {"suspense": (1, 5432)}


def test_the_day_of_the_download_is_not_the_lines(office, read):
    headings = "レコード区分,年,月,日,時,分,口座番号,取引名,取扱日付　年,取扱日付　月,取扱日付　日,金額,取引後残高,摘要"
    read(
        headings,
        "明細,2026,3,2,9,5,1234567,入金,2026,2,20,500,1500,振込 ｱｵｲ",
        "明細,2026,3,2,9,5,1234567,支払,2026,2,24,110,1390,ﾃｽｳﾘﾖｳ",
        "合計,2026,3,2,9,5,1234567,,,,,,1390,",
    )
    assert [(held.on, held.yen) for held in office.ask(suspense_list)] == [(date(2026, 2, 20), 500)]


def test_a_person_says_once_how_a_bank_writes_dates(office, read):
    with refused("file_problems"):
        read(PASSBOOK, "08-02-11,ｱｵｲ,,500,1500")
    read(PASSBOOK, "08-02-11,ｱｵｲ,,500,1500", dates="reiwa", save_as="見本信金")
    read(PASSBOOK, "08-02-12,ｱｵｲ,,500,2000")
    assert [held.on for held in office.ask(suspense_list)] == [date(2026, 2, 11), date(2026, 2, 12)]


def test_an_office_adds_its_own_layouts(office, read):
    lines = "処理日,相手,受,払", "2026/2/20,ｱｵｲ,500,"
    read(*lines, matching={"処理日": "day", "相手": "payer", "受": "yen", "払": "out"}, save_as="見本信組")
    read(lines[0], "2026/2/21,ｱｵｲ,600,")
    office.do(add_layout, 'name = "DC"\n[columns]\n"D/C" = "direction"\n[words]\nin_codes = ["C"]\nout_codes = ["D"]')
    read("日付,D/C,金額,摘要", "2026/2/22,C,700,ｱｵｲ", "2026/2/22,D,1,ｲﾄｳ")
    office.do(add_layout, 'name = "HDE"\nstarts = "H,"\n[records]\nH = "- account"\nD = "- day payer yen"\nE = "- sum"')
    read("H,1234567", "D,20260224,ｱｵｲ,800", "E,800")
    assert waiting(office) == [500, 600, 700, 800]
    office.do(remove_layout, "見本信組")
    with refused("file_problems"):
        read(*lines)
    with refused("bad_layout"):
        office.do(add_layout, 'name = "x"\ncolour = 1')


@pytest.mark.parametrize("statement_first", [False, True])
def test_the_debit_lump_sum_is_no_customers_transfer(office, read, tmp_path, statement_first):
    agree_with_bank(office)
    for account in [debit_customer(office) for _ in range(3)]:
        office.on("2026-02-04").read(account, 20)
    make_request(office.desk, "debit", date(2026, 2, 20), tmp_path / "request.txt")
    steps = [
        lambda: import_debit_results(office.on("2026-03-02").desk, bank_answers(tmp_path / "request.txt", "1")),
        lambda: read("日付,摘要,入金額", "2026/2/24,ﾐﾎﾝﾌｱｲﾅﾝｽ,10886"),
    ]
    for step in reversed(steps) if statement_first else steps:
        step()
    assert waiting(office) == []
    assert summary(read("日付,摘要,入金額", "2026/2/25,ｱｵｲ,10886")) == {"suspense": (1, 10886)}


def test_a_store_agents_remittance_less_its_fee(office, read, tmp_path):
    office.do(set_store_agreement, "912345")
    account = office.open()
    digits = office.ask(slip_digits, office.on("2026-02-04").read(account, 20))
    import_store_payments(office.on("2026-02-10").desk, agent_reports(tmp_path / "02.csv", ("02", digits, "20260205")))
    found = read("日付,摘要,入金額", "2026/2/16,ｱｵｲ,5553", "2026/2/16,ｺﾝﾋﾞﾆｼﾕｳﾉｳ,5443")
    assert summary(found) == {"suspense": (1, 5553), "remitted": (1, 5443)}


def test_a_remitting_sender_is_remembered_until_an_item_is_brought_back(office, read):
    read("日付,摘要,入金額", "2026/2/16,ﾐﾎﾝﾍﾟｲ,900")
    office.do(dismiss_remittance, source := office.ask(suspense_list)[0].source, "決済会社")
    assert summary(read("日付,摘要,入金額", "2026/2/17,ﾐﾎﾝﾍﾟｲ,800")) == {"remitted": (1, 800)}
    office.do(restore, source)
    assert summary(read("日付,摘要,入金額", "2026/2/18,ﾐﾎﾝﾍﾟｲ,700")) == {"suspense": (1, 700)}


def test_the_company_bears_a_short_bank_fee_by_rule(office, account, read):
    read("日付,摘要,入金額", "2026/2/20,ﾔﾏﾀﾞ ﾊﾅｺ,5113")
    office.do(set_transfer_fee_rule, 439)
    assert summary(place_sure_matches(office.desk)) == {}
    office.do(set_transfer_fee_rule, 440)
    assert summary(place_sure_matches(office.desk)) == {"paid": (1, 5113)}
    paid = office.facts(Payment, account)
    assert ([(one.channel, one.yen) for one in paid], office.balance(account)) == (
        [("transfer", 5113), ("bank_fee", 440)],
        0,
    )
    office.do(reverse_payment, account, paid[0].id, "別のお客さま")
    assert (office.balance(account), waiting(office)) == (5553, [5113])
    office.assert_sound()


def test_no_fee_is_borne_on_part_of_a_transfer(office, account, read):
    office.do(set_transfer_fee_rule, 880)
    read("日付,摘要,入金額", "2026/2/20,ｱｵｲ,9000")
    office.do(place, office.ask(suspense_list)[0].source, account, 5113)
    assert office.balance(account) == 440
