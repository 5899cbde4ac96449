from decimal import Decimal

import pytest
import zxingcpp
from msgspec.structs import replace

from desk.base.refusal import Refusal
from desk.model.company import Company
from desk.model.document import TaxLine
from desk.papers.bills import render_bills
from desk.papers.stationery import Stationery
from tests.papers.samples import (
    BARCODE,
    BILL,
    COMPANY,
    LINES,
    LONG_BILL,
    MM,
    PLAIN,
    assert_tidy,
    pages_of,
    picture,
    squeezed,
    texts,
)

FORMS = pytest.mark.parametrize("form", ["a4", "postcard"])


def printed(bill, form="a4", stationery=PLAIN):
    return "".join(texts(render_bills([(bill, stationery)], form)))


@FORMS
def test_a_bill_is_a_qualified_invoice_with_its_reading_and_working(form):
    text = printed(BILL, form)
    invoice = (
        "みなもガス株式会社",
        "登録番号T7123456789012",
        "2026/04/10～2026/05/11（32日間）",
        "ガス料金",
        "10%対象7,068円",
        "うち消費税等642円",
        "髙橋さくら様",
    )
    prices = "早収期限", "2026年6月1日(月)", "遅収料金7,280円", "2026年6月30日(火)", "未払い額が8,412円", "15,480円"
    reading = "前回1,234→今回1,266", "04100000000031800", "2026年6月10日(水)", "前年同月30㎥", "0584-00-9999"
    working = "1,588.88円", "-320円", *(squeezed(line.label + line.detail + line.clause) for line in LINES)
    for fact in (*invoice, *prices, *reading, *working, "適格請求書", *BILL.notes):
        assert fact in text


@pytest.mark.parametrize("barcode", ["", BARCODE])
@pytest.mark.parametrize(("form", "sizes"), [("a4", [[210, 297]]), ("postcard", [[100, 148]] * 2)])
def test_twelve_lines_of_working_fit_one_sheet(form, sizes, barcode):
    pdf = render_bills([(replace(BILL, lines=LINES + LINES[4:], barcode=barcode), PLAIN)], form)
    assert [[round(side / MM) for side in page.get_size()] for page in pages_of(pdf)] == sizes
    assert_tidy(pdf)


@FORMS
def test_an_extreme_bill_flows_on_whole(form):
    stationery = Stationery(COMPANY, True, True, (25, 30), picture("teal", (900, 100)), picture("red"))
    pdf = render_bills([(LONG_BILL, stationery)], form)
    pages = texts(pdf)
    facts = "未検針", "推定", "充当-1,000円", "差引ご請求金額23,455,789円", "消費税対象外789円", "ご契約者髙橋さくら様"
    for fact in (*facts, *(f"項目{n:02}" for n in range(30))):
        assert fact in "".join(pages)
    assert len(pages) > 1 and all("練習用" in page and "再発行" in page for page in pages)
    assert_tidy(pdf)


@FORMS
def test_the_slip_never_covers_the_working_however_long_that_is(form):
    bills = [(replace(BILL, lines=(LINES * 4)[:count], barcode=BARCODE), PLAIN) for count in range(12, 30, 3)]
    assert_tidy(render_bills(bills, form))


def test_postcards_keep_fronts_and_backs_in_step():
    pages = texts(render_bills([(LONG_BILL, PLAIN), (BILL, PLAIN)], "postcard"))
    assert len(pages) > 4
    assert ["〒503-0864" in page for page in pages] == [True, False] * (len(pages) // 2)


def test_a_bill_says_only_what_applies():
    bare = replace(BILL, early_until=None, late_total=None, arrears=0, history=(), notes=(), next_reading=None)
    text = printed(bare, stationery=Stationery(Company("ガス")))
    assert "お支払期限" in text and "2026年6月30日(火)" in text
    for absent in ("早収", "遅収", "未払い", "充当", "推移", "次回", "適格請求書", "振込先", "払込票", "None"):
        assert absent not in text


def test_tax_is_shown_for_each_rate():
    taxes = TaxLine(Decimal("0.10"), 5500, 500), TaxLine(Decimal("0.08"), 1080, 80)
    assert "10%対象5,500円（うち消費税等500円）8%対象1,080円（うち消費税等80円）" in printed(replace(BILL, taxes=taxes))


@pytest.mark.parametrize(
    ("changes", "said", "names_the_bank"),
    [
        ({"method": "slip"}, "当社窓口", True),
        ({"method": "invoice"}, "お振り込みください", True),
        ({"method": "debit"}, "口座から振り替えます", False),
        ({"method": "card"}, "クレジットカード", False),
        ({"credit_used": 7068}, "お支払いいただく金額はありません", False),
    ],
)
def test_how_to_pay_follows_the_method(changes, said, names_the_bank):
    text = printed(replace(BILL, **changes))
    assert said in text
    assert ("1234567ミナモガス" in text) == names_the_bank


@FORMS
@pytest.mark.parametrize(
    ("digits", "dpi", "words"),
    [
        (BARCODE, 300, ("29,500円", "2004年1月31日", "(91)912345-0000000000000045208750", "040131-0-029500-4")),
        ("91929023252070000010123499900399999911066327", 600, ("106,632円", "取扱期限", "なし", "収入印紙")),
    ],
)
def test_the_slip_scans_as_gs1_128_of_the_standard_size(form, digits, dpi, words):
    pdf = render_bills([(replace(BILL, barcode=digits), Stationery(COMPANY, practice=True))], form)
    page = pages_of(pdf)[-1]
    image = page.render(scale=dpi / 72, crop=(0, 0, 0, page.get_height() - 26 * MM), grayscale=True).to_pil()
    (symbol,) = zxingcpp.read_barcodes(image, formats=zxingcpp.BarcodeFormat.Code128)
    assert (symbol.symbology_identifier, symbol.bytes.decode()) == ("]C1", digits)
    dots = dpi / 25.4
    left, right = symbol.position.top_left.x, symbol.position.top_right.x
    middle = (symbol.position.top_left.y + symbol.position.bottom_left.y) // 2
    assert (right - left) / dots == pytest.approx(48.77, abs=0.3)
    assert image.crop((left + 2, middle - 3 * dots, left + 3, middle + 3 * dots)).convert("L").getextrema()[1] < 100
    for start in (left - 2.54 * dots, right + 3):  # the quiet zones
        assert (
            image.crop((start, middle - 3 * dots, start + 2.3 * dots, middle + 3 * dots)).convert("L").getextrema()[0]
            == 255
        )
    assert all(word in texts(pdf)[-1] for word in (*words, "練習用・支払不可"))


@pytest.mark.parametrize("digits", [BARCODE[:-1] + "5", BARCODE[:-1], "x" * 44])
def test_a_barcode_that_a_till_would_reject_is_not_printed(digits):
    with pytest.raises(Refusal) as refused:
        render_bills([(replace(BILL, barcode=digits), PLAIN)])
    assert refused.value.code == "bad_slip_barcode"
