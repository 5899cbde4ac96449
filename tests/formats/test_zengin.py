from datetime import date

import pytest
from msgspec.structs import replace

from desk.base.refusal import Refusal
from desk.formats.bank_accounts import account_for_file, checked_account
from desk.formats.kana import bank_kana
from desk.formats.zengin import Debit, DebitSettings, request_file
from desk.formats.zengin_results import practice_result, read_debit_results, result_reason
from desk.model.parties import BankAccount

DAY = date(2026, 6, 5)
SETTINGS = DebitSettings("0000012345", BankAccount("0149", "321", "7654321", "株式会社ミドリガス", "2"))
DEBITS = [
    Debit(1000000000042, BankAccount("0001", "004", "12345", "やまだ　しょうこ"), 5432, "1"),
    Debit(43, BankAccount("9900", "10530", "12345671", "ｶ)ﾔﾏﾀﾞ"), 120000),
]


def record(*fields):
    """Each field at its position, counted from 1, in 120 spaces."""
    line = bytearray(b" " * 120)
    for position, text in fields:
        line[position - 1 : position - 1 + len(text)] = text.encode("cp932")
    return bytes(line)


def records(second_code="0", totals="0" * 36):
    return [
        record((1, "1"), (2, "91"), (4, "0"), (5, "0000012345"), (15, "ｶ)ﾐﾄﾞﾘｶﾞｽ"), (55, "0605"), (59, "0149"),
               (78, "321"), (96, "2"), (97, "7654321")),
        record((1, "2"), (2, "0001"), (21, "004"), (43, "1"), (44, "0012345"), (51, "ﾔﾏﾀﾞ ｼﾖｳｺ"), (81, "0000005432"),
               (91, "1"), (92, "00000001000000000042"), (112, "0")),
        record((1, "2"), (2, "9900"), (21, "053"), (43, "1"), (44, "1234567"), (51, "ｶ)ﾔﾏﾀﾞ"), (81, "0000120000"),
               (91, "0"), (92, "00000000000000000043"), (112, second_code)),
        record((1, "8"), (2, "000002"), (8, "000000125432"), (20, totals)),
        record((1, "9")),
    ]  # fmt: skip


TOTALS = "".join(("000001", "000000005432", "000001", "000000120000"))
RESULT = records("1", TOTALS)


def joined(lines, separator=b"\r\n"):
    return b"".join(line + separator for line in lines)


@pytest.fixture
def read(tmp_path):
    def read(data):
        (tmp_path / "result.txt").write_bytes(data)
        return read_debit_results(tmp_path / "result.txt")

    return read


def test_the_request_matches_the_layout_byte_for_byte():
    assert request_file(SETTINGS, DAY, DEBITS) == joined(records())
    bare = replace(SETTINGS, separator="none", end_mark=True)
    assert request_file(bare, DAY, DEBITS) == joined(records(), b"") + b"\x1a"


@pytest.mark.parametrize(
    "change", [{"yen": 0}, {"yen": 10**10}, {"reference": 10**20 + 43}, {"account": BankAccount("1", "1", "1", "山田")}]
)
def test_a_debit_that_does_not_fit_is_named(change):
    with pytest.raises(Refusal, match="43"):
        request_file(SETTINGS, DAY, [replace(DEBITS[1], **change)])


@pytest.mark.parametrize(
    "data",
    [
        *(joined(RESULT, separator) for separator in (b"\r\n", b"\n", b"\r", b"")),
        joined(RESULT)[:-2],
        joined(RESULT) + b"\x1a",
        b"\xef\xbb\xbf" + joined(RESULT),
        joined(RESULT).decode("cp932").encode("utf-8-sig"),
        joined(line.rstrip() for line in RESULT),
    ],
    ids=range(9),
)
def test_results_in_every_framing(read, data):
    (group,) = read(data)
    assert [(r.reference, r.yen, r.paid) for r in group.results] == [(1000000000042, 5432, True), (43, 120000, False)]
    assert group.results[0].account == BankAccount("0001", "004", "0012345", "ﾔﾏﾀﾞ ｼﾖｳｺ")
    assert (group.consignor_code, group.debit_day(date(2026, 6, 9))) == ("0000012345", DAY)


def test_several_groups_and_the_turn_of_the_year(read):
    december = [RESULT[0].replace(b"0605", b"1228"), *RESULT[1:]]
    first, second = read(joined(RESULT[:-1] + december))
    assert second.debit_day(date(2027, 1, 5)) == date(2026, 12, 28)
    assert first == read(joined(RESULT, b""))[0] != second


@pytest.mark.parametrize("code", ["7", "E", " "])
def test_an_unknown_code_is_unpaid(read, code):
    result = read(joined(records(code, TOTALS)))[0].results[1]
    assert not result.paid
    assert result_reason(result.code) != result_reason("0")


@pytest.mark.parametrize(
    ("lines", "code"),
    [
        (records(), "request_not_result"),
        (records(totals=" " * 36), "request_not_result"),
        (RESULT[:-1] + records(), "request_not_result"),
        (records("0", TOTALS), "totals_differ"),
        (RESULT[:1] + RESULT[2:], "totals_differ"),
        (RESULT[:3], "file_cut_short"),
        (RESULT[:4], "file_cut_short"),
        (RESULT[:3] + RESULT[4:], "bad_record"),
        (RESULT + RESULT[1:], "bad_record"),
        ([RESULT[0], RESULT[1] + b" ", *RESULT[2:]], "bad_record"),
        ([RESULT[0].replace(b"0605", b"1305"), *RESULT[1:]], "bad_record"),
        ([b"121" + RESULT[0][3:], *RESULT[1:]], "not_a_debit_file"),
    ],
)
def test_a_doubtful_result_is_refused_whole(read, lines, code):
    with pytest.raises(Refusal, match=r"result\.txt") as caught:
        read(joined(lines))
    assert caught.value.code == code


def test_a_practice_result_is_what_the_bank_would_send():
    assert practice_result(joined(records()), {43: "1"}) == joined(RESULT)


@pytest.mark.parametrize(
    ("name", "kana"),
    [
        ("ｶ)ﾔﾏﾀﾞ", "ｶ)ﾔﾏﾀﾞ"),
        ("キャッシー・ヴォーン", "ｷﾔﾂｼ-.ｳﾞｵ-ﾝ"),
        ("ｷｬｰ ａｂｃ１", "ｷﾔ- ABC1"),
        ("かをる　　ゐゑ", "ｶｵﾙ ｲｴ"),
        ("ヤマタ゛ ハ゜ン", "ﾔﾏﾀﾞ ﾊﾟﾝ"),
        ("カブシキガイシャ　ヤマダ", "ｶ)ﾔﾏﾀﾞ"),
        ("ヤマダ㈲", "ﾔﾏﾀﾞ(ﾕ"),
        ("ヤマダ株式会社ヌマヅ", "ﾔﾏﾀﾞ(ｶ)ﾇﾏﾂﾞ"),
    ],
)
def test_bank_kana(name, kana):
    assert bank_kana(name) == kana == bank_kana(kana)


def test_a_long_name_is_not_cut_before_its_voicing_mark():
    assert bank_kana("ア" * 29 + "ガ", 30) == "ｱ" * 29
    assert bank_kana("ア" * 28 + "ガス", 30) == "ｱ" * 28 + "ｶﾞ"


@pytest.mark.parametrize("character", ["山", ",", "&", "/"])
def test_characters_banks_reject_are_named(character):
    with pytest.raises(Refusal) as caught:
        bank_kana(f"ヤマ{character}ダ")
    assert caught.value.facts["characters"] == character


@pytest.mark.parametrize(
    ("symbol", "number", "rule", "sent"),
    [
        ("10530", "12345671", "transfer", ("058", "1234567", "1")),
        ("14030", "12345671", "transfer", ("408", "1234567", "1")),
        ("00530", "12345", "transfer", ("059", "0012345", "2")),
        ("10530", "123451", "debit", ("053", "0012345", "1")),
        ("058", "1234567", "debit", ("058", "1234567", "1")),
    ],
)
def test_yucho(symbol, number, rule, sent):
    account = account_for_file(checked_account(BankAccount("9900", symbol, number, "ア")), rule)
    assert (account.branch, account.number, account.kind) == sent


@pytest.mark.parametrize(
    ("account", "field"),
    [
        (BankAccount("9900", "10530", "12345670", "ア"), "number"),
        (BankAccount("0001", "10530", "1234567", "ア"), "branch"),
        (BankAccount("0001", "001", "12345678", "ア"), "number"),
        (BankAccount("0001", "001", "1234567", "　"), "holder"),
        (BankAccount("0001", "001", "1234567", "ア", "4"), "kind"),
    ],
)
def test_a_bad_account_names_its_field(account, field):
    with pytest.raises(Refusal) as caught:
        checked_account(account)
    assert caught.value.facts["field"] == field
