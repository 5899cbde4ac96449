"""On the ogaki terms 20 m³ is 5,553 yen, 10 m³ is 3,199 and 300 m³ is 57,715."""

from datetime import date

import pytest

from desk.base.refusal import Refusal
from desk.model.money import Payment
from desk.model.parties import Addressee, Customer
from desk.operations.collecting.payers import issue_payer_statement, shares_of, take_payer_payment
from desk.operations.collecting.transfers import (
    dismiss,
    import_statement,
    place,
    place_sure_matches,
    restore,
    suggestions,
    suspense_list,
)
from desk.operations.contracts.details import set_payer_and_address
from desk.operations.money.payments import reverse_payment
from desk.operations.printing.pdfs import documents_pdf
from tests.support.collecting import statement_of, summary
from tests.support.office import refused
from tests.support.reading_pdf import pdf_text


def billed(office, name, kana, index=20):
    account = office.on("2026-01-05").open(customer=Customer(0, name, kana))
    office.on("2026-02-04").read(account, index)
    return account


@pytest.fixture
def receive(office, tmp_path):
    def receive(*transfers):
        path = statement_of(tmp_path / "statement.csv", *(("2026/2/20", *each) for each in transfers))
        return summary(import_statement(office.on("2026-03-02").desk, path))

    return receive


@pytest.fixture
def shops(office):
    """Three holders whose gas one company pays for."""
    accounts = [billed(office, f"店長 {n}", "テンチョウ", index) for n, index in enumerate((20, 10, 300))]
    payer = Customer(0, "株式会社見本商事", "ミホンショウジ", business=True)
    for account in accounts:
        office.do(set_payer_and_address, account, payer, Addressee(payer.name, "5030009", "みなと市港9", True), "post")
        payer = office.account(account).contract.payer
    return accounts


def waiting(office):
    return [(held.payer, held.left) for held in office.ask(suspense_list)]


def test_overlapping_statements_add_only_what_is_new(office, receive):
    account = billed(office, "山田 花子", "ヤマダ ハナコ")
    assert receive((5553, "ﾔﾏﾀﾞ ﾊﾅｺ")) == {"suspense": (1, 5553)}
    assert receive((5553, "ﾔﾏﾀﾞ ﾊﾅｺ"), (5553, "ﾔﾏﾀﾞ ﾊﾅｺ")) == {"known": (1, 5553), "suspense": (1, 5553)}
    assert office.balance(account) == 5553

    assert summary(place_sure_matches(office.desk)) == {"paid": (1, 5553)}
    # It counts from the day of the transfer, within the early period.
    assert (office.balance(account), office.facts(Payment, account)[0].on) == (0, date(2026, 2, 20))
    assert receive((5553, "ﾔﾏﾀﾞ ﾊﾅｺ")) == {"known": (1, 5553)}
    assert waiting(office) == [("ﾔﾏﾀﾞ ﾊﾅｺ", 5553)]
    office.assert_sound()


@pytest.mark.parametrize(
    ("name", "kana", "payer"),
    [
        ("城 翔子", "じょう しょうこ", "ｼﾞﾖｳ ｼﾖｳｺ"),
        ("株式会社コーヒー堂", "カブシキガイシャコーヒードウ", "ｶ)ｺ-ﾋ-ﾄﾞｳ"),
        ("有限会社青井", "アオイ", "ｱｵｲ(ﾕ"),
        ("山田 花子", "ヤマダ ハナコ", "101000001 ｽｽﾞｷ ｲﾁﾛｳ"),
    ],
)
def test_names_as_banks_print_them(office, receive, name, kana, payer):
    account = billed(office, name, kana)
    billed(office, "別人", "ベツジン")
    receive((5553, payer))
    place_sure_matches(office.desk)
    assert (office.balance(account), waiting(office)) == (0, [])


def test_a_doubtful_match_is_only_suggested(office, receive):
    twins = [billed(office, "佐藤 一", "サトウ ハジメ") for _ in range(2)]
    short = billed(office, "山田 花子", "ヤマダ ハナコ")
    receive((5553, "ｻﾄｳ ﾊｼﾞﾒ"), (5113, "ﾔﾏﾀﾞ ﾊﾅｺ"), (5553, "ﾀﾆﾝ"))
    assert summary(place_sure_matches(office.desk)) == {}
    assert [
        [(each.account, each.exact) for each in office.ask(suggestions, held)] for held in office.ask(suspense_list)
    ] == [
        [(twins[0], True), (twins[1], True)],
        [(short, False)],
        [],
    ]


def test_a_name_is_remembered_until_its_payment_proves_misplaced(office, receive):
    account = billed(office, "山田 花子", "ヤマダ ハナコ")
    receive((1000, "ｽｽﾞｷ ｲﾁﾛｳ"), (4553, "ｽｽﾞｷ ｲﾁﾛｳ"))
    first, second = office.ask(suspense_list)
    office.do(place, first.source, account)
    assert [each.account for each in office.ask(suggestions, second)] == [account]

    office.do(reverse_payment, account, office.facts(Payment, account)[0].id, "別のお客さま")
    assert sorted(left for _, left in waiting(office)) == [1000, 4553]
    assert office.ask(suggestions, second) == []


def test_dividing_dismissing_and_bringing_back(office, receive):
    one, other = billed(office, "甲", "コウ"), billed(office, "乙", "オツ", 10)
    receive((9000, "ﾀﾆﾝ"))
    source = office.ask(suspense_list)[0].source
    with refused("bad_amount"):
        office.do(place, source, one, 9001)
    office.do(place, source, one, 5553)
    office.do(place, source, other, 3199)
    assert (office.balance(one), office.balance(other), waiting(office)) == (0, 0, [("ﾀﾆﾝ", 248)])
    office.do(dismiss, source, "返金済み")
    with refused("no_review"):
        office.do(place, source, one)
    office.do(restore, source)
    assert waiting(office) == [("ﾀﾆﾝ", 248)]


def test_a_bad_row_stops_the_whole_statement(office, tmp_path):
    path = statement_of(tmp_path / "statement.csv", ("2026/1/5", 100, "ｱ"), ("2026/1/6", 100, "ｲ"))
    with pytest.raises(Refusal, match=r"statement\.csv.*4"):
        import_statement(office.desk, path)
    assert waiting(office) == []


def test_a_statement_is_not_read_without_its_senders(office, tmp_path):
    path = tmp_path / "statement.csv"
    path.write_text("日付,入金額,相手\n2026/1/5,100,ｱｵｲ\n", "utf-8")
    with refused("no_senders"):
        import_statement(office.desk, path)
    import_statement(office.desk, path, matching={"相手": "payer"})
    assert waiting(office) == [("ｱｵｲ", 100)]


def test_one_transfer_pays_all_of_a_payers_contracts(office, shops, receive):
    receive((66_467, "ｶ)ﾐﾎﾝｼﾖｳｼﾞ"))
    assert summary(place_sure_matches(office.desk)) == {"paid": (1, 66_467)}
    assert [office.balance(account) for account in shops] == [0, 0, 0]


def test_one_statement_payment_and_receipt(office, shops):
    stranger = billed(office, "別人", "ベツジン")
    # The bills' own tax, 504 + 290 + 5,246, and not the 6,042 that the sum would give.
    expected = ("株式会社見本商事御中", "66,467円", "6,040円", "101000001", "101000002", "101000003")
    statement = pdf_text(office.ask(documents_pdf, [office.do(issue_payer_statement, shops[1])]))
    assert all(words in statement for words in expected) and "101000004" not in statement
    assert "2026年2月24日" in statement  # paying by the due date alone would cost 3% more (ogaki 14(2))

    _, receipt = office.do(take_payer_payment, shops[1], 66_467)
    assert all(words in pdf_text(office.ask(documents_pdf, [receipt])) for words in (*expected, "収入印紙200円"))
    assert [office.balance(account) for account in (*shops, stranger)] == [0, 0, 0, 5553]
    with refused("nothing_owed"):
        office.do(issue_payer_statement, shops[0])
    office.assert_sound()


def test_a_payers_money_goes_to_the_oldest_bills_and_the_excess_is_credit(office, shops):
    office.on("2026-03-04").read(shops[0], 40)
    assert office.ask(shares_of, shops[0], 10_000) == dict(zip(shops, (5553, 3199, 1248), strict=True))
    assert office.ask(shares_of, shops[1], 80_000) == dict(zip(shops, (11_106, 11_179, 57_715), strict=True))
