from datetime import date

import pytest

from desk.base.refusal import Refusal
from desk.formats.slip_barcode import StoreSettings, build_barcode, looks_like_barcode, parse_barcode
from desk.formats.store_payments import read_store_payments, write_practice_payments

# Published test numbers, not live bills.
PLAIN = "91912345000000000000004520875004013100295004"
AGENT = "91929023252070000010123499900199999900106050"
STAMPED = "91929023252070000010123499900399999911066327"
SETTINGS = StoreSettings("929023", "25207")
HEAD = (
    "種別,収納日,収納時刻,バーコード情報,ユーザー使用欄１,ユーザー使用欄２,印紙フラグ,金額,"
    "コンビニ本部コード,コンビニ名,コンビニ店舗コード,振込日,データ作成日\r\n"
)


def line(kind, barcode=AGENT, yen=10605, remitted="0"):
    return f"{kind},20260512,0618,EAN{barcode},000001,01234999001,0,{yen},020,店,012345,{remitted},20260513\r\n"


def fixed(kind, remitted="00000000"):
    return f"2{kind}2026051206180{AGENT}   00123450020260513{remitted}20260513000020".ljust(120)


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "store.dat").write_bytes(text.encode("cp932"))
        return read_store_payments(tmp_path / "store.dat")

    return read


def test_published_numbers_are_rebuilt():
    assert build_barcode(StoreSettings("912345"), 4520875, 29500, last_day=date(2004, 1, 31)).digits == PLAIN
    assert build_barcode(SETTINGS, 101234999_00, 10605, reissue=1).digits == AGENT
    assert build_barcode(SETTINGS, 101234999_00, 106632, reissue=3, stamp=True).digits == STAMPED


@pytest.mark.parametrize("text", [PLAIN, f"]C1{PLAIN}\r", "(91)912345-0000000000000045208750\n040131-0-029500-４"])
def test_a_scanned_or_typed_barcode(text):
    slip = parse_barcode(text)
    assert (slip.bill, slip.yen, slip.last_day, slip.stamp) == (4520875, 29500, date(2004, 1, 31), False)
    assert slip.issued_under(StoreSettings("912345")) and not slip.issued_under(SETTINGS)
    assert looks_like_barcode(text) and not looks_like_barcode("9112")


def test_any_one_wrong_digit_is_caught():
    for place in range(44):
        with pytest.raises(Refusal):
            parse_barcode(AGENT[:place] + str((int(AGENT[place]) + 1) % 10) + AGENT[place + 1 :])


def test_limits():
    assert build_barcode(SETTINGS, 10**16 - 1, 300_000, reissue=12).reissue == 9
    lower = StoreSettings("929023", ceiling=299_999)
    for settings, bill, yen in ((SETTINGS, 1, 300_001), (lower, 1, 300_000), (SETTINGS, 1, 0), (SETTINGS, 10**16, 1)):
        with pytest.raises(Refusal):
            build_barcode(settings, bill, yen)


def test_both_layouts_tell_the_same_story(read, tmp_path):
    table = read(HEAD + line("01") + line("03") + line("02", remitted="20260525"))
    records = ["1".ljust(120), fixed("01"), fixed("03"), fixed("02", "20260525"), "8".ljust(120), "9".ljust(120)]
    resaved = HEAD + (line("1") + line("3") + line("2", remitted="20260525")).replace(",0618,", ",618,")
    write_practice_payments(tmp_path / "practice.csv", table.items)
    practice = read_store_payments(tmp_path / "practice.csv")
    for found in (table, read("".join(records)), read("\r\n".join(records)), read(resaved), practice):
        assert found.problems == []
        assert [(p.kind, p.yen, p.paid_on, p.remitted_on) for p in found.items] == [
            ("provisional", 10605, date(2026, 5, 12), None),
            ("cancelled", 10605, date(2026, 5, 12), None),
            ("confirmed", 10605, date(2026, 5, 12), date(2026, 5, 25)),
        ]
        assert {p.key for p in found.items} == {table.items[0].key}
        assert found.digest == table.digest


@pytest.mark.parametrize("written", ["46167", "2026/5/25 0:00", "R8.5.25", "２０２６０５２５"])
def test_the_remittance_day_takes_every_form_of_date(read, written):
    found = read(HEAD + line("02", remitted=written))
    assert [p.remitted_on for p in found.items] == [date(2026, 5, 25)]


@pytest.mark.parametrize("written", ["", "0", "０", "00000000", "0000/00/00"])
def test_zeros_mean_not_yet_remitted(read, written):
    assert [p.remitted_on for p in read(HEAD + line("01", remitted=written)).items] == [None]


def test_a_bad_remittance_day_is_named_by_its_column(read):
    assert [(p.row, p.column) for p in read(HEAD + line("02", remitted="5/25/2026")).problems] == [(2, "振込日")]


def test_a_second_payment_of_one_slip_has_its_own_key(read):
    first, second = read(HEAD + line("02") + line("02").replace("0618", "0619")).items
    assert first.key != second.key


def test_doubtful_rows_are_problems(read):
    found = read(
        HEAD + line("07") + line("01", AGENT[:-1] + "1") + line("02", yen=1) + line("12", yen=10000) + line("22")
    )
    assert [(p.row, p.cause.code) for p in found.problems] == [
        (2, "unknown_store_kind"),
        (3, "barcode_misread"),
        (4, "amount_differs"),
    ]
    assert [(p.kind, p.yen) for p in found.items] == [("confirmed", 10000), ("correction", 10605)]
    assert [p.row for p in read(fixed("01") + "\n" + fixed("02")[:40]).problems] == [2]


def test_a_day_without_payments(read):
    for found in (read(HEAD), read("".join(kind.ljust(120) for kind in "189"))):
        assert (found.items, found.problems) == ([], [])
