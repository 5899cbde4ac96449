from datetime import date

import pytest

from desk.base.parsing import parse_date, parse_month, parse_whole
from desk.base.refusal import Refusal


@pytest.mark.parametrize(
    "text",
    ["令和8年5月10日", "R8.5.10", "ｒ８／５／１０", "2026/5/10", "20260510", " 2026-05-10 ", "2026年5月10日(日)"],
)
def test_ways_to_write_a_date(text):
    assert parse_date(text) == date(2026, 5, 10)


@pytest.mark.parametrize(
    "text", ["", "2026/2/30", "5/10", "26/5/10", "10/5/2026", "令和元年4月30日", "H32.1.1", "0226/5/10"]
)
def test_what_is_no_date_is_refused(text):
    with pytest.raises(Refusal):
        parse_date(text)


def test_eras_and_months():
    assert parse_date("令和元年5月1日") == date(2019, 5, 1)
    assert {parse_month(text) for text in ("R8.5", "2026年5月分", "202605")} == {"2026-05"}


@pytest.mark.parametrize(
    ("text", "number"), [("１２，３４５円", 12345), ("¥1,000", 1000), ("▲5", -5), ("−5", -5), ("7.0", 7), ("30㎥", 30)]
)
def test_ways_to_write_a_number(text, number):
    assert parse_whole(text) == number


@pytest.mark.parametrize("text", ["", " ", "1,23", "1e3", "NaN", "1.5", "1 000", "十"])
def test_what_is_no_whole_number_is_refused(text):
    with pytest.raises(Refusal):
        parse_whole(text)
