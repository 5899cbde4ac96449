"""Invented papers, and reading a PDF back."""

import io
from collections import defaultdict
from datetime import date
from decimal import Decimal

import pypdfium2
from msgspec.structs import replace
from PIL import Image, ImageDraw

from desk.model.company import Company
from desk.model.document import (
    BillSheet,
    Boxes,
    Document,
    Highlight,
    MeterLine,
    Pairs,
    Table,
    TaxLine,
    Text,
    WorkingLine,
)
from desk.model.parties import Addressee
from desk.papers.stationery import Stationery

MM = 72 / 25.4
COMPANY = Company(
    name="みなもガス株式会社",
    postcode="5030887",
    address="岐阜県大垣市郭町9丁目99番地",
    phone="0584-00-1234",
    emergency_phone="0584-00-9999",
    hours="平日 8:30～17:15",
    retailer_number="D0999",
    invoice_number="T7123456789012",
    bank_account="みなも銀行 本店 普通 1234567 ミナモガス(カ",
)
PLAIN = Stationery(COMPANY)
PERSON = Addressee("髙橋 さくら", "5030864", "岐阜県大垣市南頬町1丁目23-4 コーポ水都203号")
LONG = Addressee(
    "社会福祉法人みなも会 特別養護老人ホームせせらぎの里 西濃地域包括支援センター 管理部 施設管理課",
    "5030864",
    "岐阜県大垣市南頬町1丁目23-4 グランドメゾン水都ステーションフロント・イーストタワー・レジデンス" * 2 + " 2503号室",
    business=True,
)
BARCODE = "91912345000000000000004520875004013100295004"  # a published sample: 29,500 yen, until 2004-01-31

LINES = (
    WorkingLine("ご使用量", "今回 1,266 − 前回 1,234 = 32㎥", None, "第18条"),
    WorkingLine("料金表", "B（20㎥を超え50㎥まで）", None, "別表第6"),
    WorkingLine("平均原料価格", "LNG 96,530円 × 0.9576 + LPG 101,200円 × 0.0466 = 97,150円", None, "第23条第2項"),
    WorkingLine("単位料金", "基準 168.95円 + 原料費調整 12.29円 = 181.24円", None, "第23条第1項"),
    WorkingLine("基本料金", "料金表B", Decimal("1588.88"), "別表第6"),
    WorkingLine("従量料金", "181.24円 × 32㎥", Decimal("5799.68"), "第22条"),
    WorkingLine("政府の支援による値引き", "10円 × 32㎥", Decimal(-320), "附則"),
    WorkingLine("端数処理", "1円未満切り捨て", Decimal("-0.56"), "第22条第9項"),
)
BILL = BillSheet(
    number="1-01-0004521",
    issued_on=date(2026, 5, 11),
    to=PERSON,
    customer_number="1-01-0000318",
    holder=PERSON.name,
    place=PERSON.address,
    supply_point="04100000000031800",
    plan="一般料金",
    terms="一般ガス供給約款",
    month="2026-05",
    start=date(2026, 4, 10),
    end=date(2026, 5, 11),
    meters=(MeterLine("A204518", 1234, 1266, 32),),
    usage=32,
    estimated=False,
    lines=LINES,
    total=7068,
    taxes=(TaxLine(Decimal("0.10"), 7068, 642),),
    early_until=date(2026, 6, 1),
    late_total=7280,
    due=date(2026, 6, 30),
    arrears=8412,
    credit_used=0,
    history=tuple(
        (f"{2025 + (n + 4) // 12}-{(n + 4) % 12 + 1:02}", usage)
        for n, usage in enumerate((30, 24, 18, 14, 15, 21, 33, 47, 58, 55, 49, 39, 32))
    ),
    method="slip",
    notes=("遅収料金と早収料金の差額は、翌月以降の料金に加算します。",),
    next_reading=date(2026, 6, 10),
)
LONG_BILL = replace(
    BILL,
    to=LONG,
    place=LONG.address,
    meters=(MeterLine("A204518", 1234, 1266, 32), MeterLine("B7", 99990, None, 123456)),
    estimated=True,
    lines=tuple(replace(LINES[n % 8], label=f"項目{n:02}") for n in range(30)),
    total=23456789,
    credit_used=1000,
    taxes=(TaxLine(Decimal("0.10"), 23456000, 2132363), TaxLine(None, 789, 0)),
    barcode=BARCODE,
)


def warning(to=PERSON, unpaid=3):
    rows = tuple((f"{2024 + n // 12}年{n % 12 + 1}月分", "2026/03/31", f"{7001 + n:,}円") for n in range(unpaid))
    blocks = (
        Text(
            "平素は当社のガスをご利用いただき、ありがとうございます。下記のガス料金につきまして、お支払期限を過ぎた現在もご入金を確認できておりません。"
        ),
        Text(
            "つきましては、期日までにお支払いくださいますようお願いいたします。お支払いがない場合は、約款第36条に基づき、ご不在でもガスの供給を停止することがあります。"
        ),
        Highlight(
            (
                ("お支払いいただく金額", "21,006円"),
                ("お支払期日", "2026年5月25日(月)"),
                ("供給停止予定日", "2026年5月26日(火)"),
            ),
            alarm=True,
        ),
        Table(("ご請求月", "お支払期限", "未払い額"), rows, (2,), ("合計", "", "21,006円")),
        Pairs(
            (
                ("ご使用場所", to.address),
                ("お支払い場所", "当社窓口（平日 8:30～17:15）"),
                ("振込先", COMPANY.bank_account),
                ("再開の手数料", "3,300円"),
                ("ご相談窓口", "0584-00-1234"),
            )
        ),
        Text(
            "お支払いが難しいご事情がある場合は、お早めにご相談ください。分割でのお支払いや、市の福祉窓口のご案内をいたします。"
        ),
        Text("本状と行き違いにお支払いいただいている場合は、ご容赦ください。", small=True),
    )
    return Document("warning", "ガス供給停止の予告", date(2026, 5, 11), blocks, to, "1-01-0004522", "1-01-0000318")


RECEIPT = Document(
    "receipt",
    "領収書",
    date(2026, 5, 11),
    (
        Highlight((("領収金額", "57,068円"),)),
        Text("ガス料金として、上記のとおり領収いたしました。"),
        Table(("内容", "金額", "うち消費税等"), (("2026年5月分 ガス料金", "57,068円", "5,188円"),), (1, 2)),
        Pairs((("お支払い方法", "現金"), ("お預り", "60,000円"), ("お釣り", "2,932円"))),
        Boxes(("収入印紙", "取扱者")),
    ),
    PERSON,
    "1-01-0004523",
    "1-01-0000318",
)


def picture(colour, size=(200, 200)):
    image = Image.new("RGBA", size)
    ImageDraw.Draw(image).ellipse((0, 0, *size), outline=colour, width=30)
    file = io.BytesIO()
    image.save(file, "PNG")
    return file.getvalue()


def pages_of(pdf):
    return list(pypdfium2.PdfDocument(pdf))


def texts(pdf):
    """Each page's text without white space, since a line may break anywhere."""
    return [squeezed(page.get_textpage().get_text_range()) for page in pages_of(pdf)]


def text_in(page, left, top, width, height):
    """The text inside a box given in mm from the top left."""
    upper = page.get_height() - top * MM
    found = page.get_textpage().get_text_bounded(left * MM, upper - height * MM, (left + width) * MM, upper)
    return squeezed(found)


def assert_tidy(pdf):
    """No character is within 3 mm of the paper's edge, and no two are printed on top of each other."""
    for page in pages_of(pdf):
        text = page.get_textpage()
        width, height = page.get_size()
        taken = defaultdict(list)
        for index in range(text.count_chars()):
            left, bottom, right, top = text.get_charbox(index)
            character = text.get_text_range(index, 1)
            if not character.strip() or top - bottom > 12 * MM:  # the practice mark lies behind the text
                continue
            assert min(left, bottom, width - right, height - top) >= 3 * MM, character
            x, y = (left + right) / 2, (bottom + top) / 2
            for other, (a, b, c, d) in taken[x // 20, y // 20]:
                assert not (a < x < c and b < y < d), (character, other, x / MM, (height - y) / MM)
            for cell in {(across // 20, up // 20) for across in (left, right) for up in (bottom, top)}:
                taken[cell].append((character, (left, bottom, right, top)))


def squeezed(text):
    return "".join(text.split())
