from datetime import date, datetime
from decimal import Decimal

import pytest

from desk.base.refusal import Refusal
from desk.formats.columns import Column


def parse(kind, cell):
    length = 4 if kind == "digits" else 0
    return Column("key", "列", kind, length=length, choices={"debit": ("口座振替",), "card": ("カード",)}).parse(cell)


@pytest.mark.parametrize(
    "cell",
    ["令和8年5月10日", "R8.5.10", "Ｒ８．５．１０", "2026/5/10", "20260510", "2026年5月10日(日)", "2026/05/10 0:00:00",
     "2026-05-10T00:00:00", "2026/5/10 午後 3:05", "2026-05-09T15:00:00Z", "46152", 46152.0, 46152.75, 20260510.0,
     date(2026, 5, 10), datetime(2026, 5, 10, 23, 59)],
)  # fmt: skip
def test_dates(cell):
    assert parse("date", cell) == date(2026, 5, 10)


@pytest.mark.parametrize(
    ("kind", "cell", "value"),
    [
        ("text", "𠮷田 葛\U000e0100 \ufa19 ﾔﾏﾀﾞ１", "𠮷田 葛\U000e0100 \ufa19 ﾔﾏﾀﾞ１"),
        ("text", "本町1-2\nコーポ101", "本町1-2 コーポ101"),
        ("text", "山田\u00a0太郎\t様方", "山田 太郎 様方"),
        ("text", 101.0, "101"),
        ("note", date(2026, 5, 10), "2026-05-10"),
        ("code", "Ａ－００１", "A-001"),
        ("code", "12345678901234567", "12345678901234567"),
        ("code", 123456789012345.0, "123456789012345"),
        ("code", "1001.0", "1001"),
        ("digits", 1.0, "0001"),
        ("postcode", 600906.0, "0600906"),
        ("postcode", "〒４１２－００４３", "4120043"),
        ("phone", 9012345678.0, "09012345678"),
        ("phone", "０５５０ー８２ー１２３４", "0550-82-1234"),
        ("choice", "ｶｰﾄﾞ", "card"),
        ("choice", "DEBIT", "debit"),
        ("month", "R8.5", "2026-05"),
        ("month", date(2026, 5, 1), "2026-05"),
        ("month", 202605.0, "2026-05"),
        ("whole", "¥12,300円", 12300),
        ("whole", "▲500", -500),
        ("decimal", 0.1 + 0.2, Decimal("0.3")),
        ("flag", "○", True),
        ("flag", True, True),
        ("flag", "なし", False),
    ],
)
def test_values(kind, cell, value):
    assert parse(kind, cell) == value


@pytest.mark.parametrize(
    ("kind", "cell", "code"),
    [
        *(("date", cell, "not_a_date") for cell in ("05/10/2026", "26/5/10", "260510", "5月10日", "2026/2/30", 2026.0)),
        ("month", 2026.1, "ambiguous_month"),
        ("code", "1.23E+16", "digits_lost"),
        ("code", 1234567890123456.0, "digits_lost"),
        ("whole", "1.23E+16", "not_a_number"),
        ("whole", "12,34", "not_a_number"),
        ("whole", 12.5, "not_whole"),
        ("whole", True, "not_a_number"),
        ("whole", "####", "excel_error"),
        ("digits", "12345", "wrong_digits"),
        ("postcode", "412", "wrong_digits"),
        ("choice", "現金", "not_a_choice"),
        ("flag", "たぶん", "not_a_choice"),
        ("text", "\ufffd橋", "garbled"),
        ("text", "あ" * 2001, "cell_too_long"),
    ],
    ids=lambda value: ascii(value)[:20],
)
def test_doubtful_cells_are_refused(kind, cell, code):
    with pytest.raises(Refusal) as caught:
        parse(kind, cell)
    assert caught.value.code == code
