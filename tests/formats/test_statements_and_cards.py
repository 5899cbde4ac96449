from datetime import date

import pytest

from desk.formats.cards import CardCharge, read_card_results, write_card_charges
from desk.formats.statements import read_statement


@pytest.fixture
def saved(tmp_path):
    def saved(text):
        (tmp_path / "a.csv").write_bytes(text.encode("cp932"))
        return tmp_path / "a.csv"

    return saved


@pytest.mark.parametrize(
    "text",
    [
        '日付,摘要,摘要内容,支払い金額,預かり金額,差引残高\n,繰越,,,,9\n2026/5/10,振込,ｶ)ﾔﾏﾀﾞ,,"5,432",9\n2026/5/11,手数料,,110,,9',
        "年月日,お引出し,お預入れ,お取り扱い内容,残高\nR8.5.10,,5432,振込　ｶ)ﾔﾏﾀﾞ,9\nR8.5.11,110,0,手数料,9",
        "口座情報\n取引日,受入金額（円）,払出金額（円）,詳細１,詳細２\n20260510,5432,,送金,ｶ)ﾔﾏﾀﾞ\n20260511,,110,料金,",
        "取引日,入出金(円),入出金内容\n20260510,5432,ｶ)ﾔﾏﾀﾞ\n20260511,-110,手数料",
        "勘定日,入払区分,金額,振込依頼人名\n20260510,1,5432,ｶ)ﾔﾏﾀﾞ\n20260511,2,110,",
        "日付,取引区分,金額,摘要\n20260510,振込,5432,ｶ)ﾔﾏﾀﾞ\n20260511,振替支払,110,手数料",
    ],
    ids=range(6),
)
def test_only_money_in_is_read(saved, text):
    found = read_statement(saved(text))
    assert found.problems == []
    assert [(t.day, t.yen, t.payer) for t in found.items] == [(date(2026, 5, 10), 5432, "ｶ)ﾔﾏﾀﾞ")]


def test_overlapping_statements_repeat_their_keys_and_twin_transfers_do_not(saved):
    head, twin = "取引日,入金額,摘要\n", "2026/5/10,100,ﾔﾏﾀﾞ\n"
    earlier = [t.key for t in read_statement(saved(head + "2026/5/9,100,ﾔﾏﾀﾞ\n" + twin)).items]
    later = [t.key for t in read_statement(saved(head + twin + twin)).items]
    assert earlier[1] == later[0]
    assert len({*earlier, *later}) == 3


def test_money_without_a_date_is_a_problem(saved):
    assert [(p.row, p.column) for p in read_statement(saved("取引日,入金額\n,100")).problems] == [(2, "取引日")]


def test_the_charge_list_cannot_pass_as_its_result(tmp_path):
    path = tmp_path / "cards.csv"
    write_card_charges(path, [CardCharge("1000000000042", "000123", "髙橋 一郎", "M-1", 5432, date(2026, 5, 13))])
    assert path.read_text("utf-8-sig").splitlines()[1] == "1000000000042,000123,髙橋 一郎,M-1,5432,2026/05/13"
    found = read_card_results(path)
    assert (found.items, [p.cause.code for p in found.problems]) == ([], ["missing_column"])


def test_card_results(saved):
    rows = "1,500,ＯＫ,2026/5/13 10:00,\n2,600,否認,,期限切れ\n3,700,0,,\n1,500,NG,,\n4,-5,OK,,"
    found = read_card_results(saved("注文番号,決済金額,処理結果,決済日時,エラー内容\n" + rows))
    assert [(r.reference, r.yen, r.paid, r.day, r.reason) for r in found.items] == [
        ("1", 500, True, date(2026, 5, 13), ""),
        ("2", 600, False, None, "期限切れ"),
    ]
    assert [(p.row, p.cause.code) for p in found.problems] == [
        (4, "not_a_choice"),
        (5, "repeated_row"),
        (6, "not_a_charge"),
    ]
