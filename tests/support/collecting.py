"""A bank, a card processor and a store agent, written from their layouts without the product's own code."""

import csv
import io

import pypdfium2
import zxingcpp

from desk.model.collection import DebitAgreement
from desk.model.parties import BankAccount
from desk.operations.collecting.agreements import set_debit_agreement
from desk.operations.printing.pdfs import bill_pdf

CONSIGNOR = "1234567890"
OWN_ACCOUNT = BankAccount("0005", "123", "7654321", "ミナトガス株式会社")
STORE_HEADINGS = (
    "種別,収納日,収納時刻,バーコード情報,ユーザー使用欄１,ユーザー使用欄２,印紙フラグ,金額,"
    "コンビニ本部コード,コンビニ名,コンビニ店舗コード,振込日,データ作成日"
)


def agree_with_bank(office, code=CONSIGNOR, **settings):
    office.do(set_debit_agreement, DebitAgreement(code, OWN_ACCOUNT, **settings))


def debit_customer(office, name="山田 花子", bank="0001"):
    return office.open(name, method="debit", bank=BankAccount(bank, "001", "1111111", "ヤマダ ハナコ"))


def bank_answers(request, *codes):
    """The result file beside the request, with these result codes in order and 0 for the rest."""
    header, *data, trailer, end = request.read_bytes().splitlines()
    data = [
        line[:111] + code.encode() + line[112:] for line, code in zip(data, [*codes, *"0" * len(data)], strict=False)
    ]
    paid = [int(line[80:90]) for line in data if line[111:112] == b"0"]
    failed = [int(line[80:90]) for line in data if line[111:112] != b"0"]
    totals = b"%06d%012d%06d%012d" % (len(paid), sum(paid), len(failed), sum(failed))
    result = request.with_name(f"result-{request.name}")
    result.write_bytes(b"\r\n".join([header, *data, trailer[:19] + totals + trailer[55:], end, b""]))
    return result


def card_charges(request):
    return list(csv.DictReader(io.StringIO(request.read_text("utf-8-sig"))))


def processor_answers(request, *outcomes, on=""):
    rows = zip(card_charges(request), outcomes, strict=False)
    lines = [f"{row['請求番号']},{row['金額']},{outcome},{on}" for row, outcome in rows]
    result = request.with_name(f"result-{request.name}")
    result.write_text("\n".join(["注文番号,決済金額,処理結果,決済日", *lines]), "cp932")
    return result


def agent_reports(path, *notices):
    """Each notice is (kind, 44 digits, YYYYMMDD), and perhaps the time."""
    lines = [
        f"{kind},{day},{time[0] if time else '0915'},EAN{digits},{digits[13:19]},{digits[19:30]},{digits[36]},"
        f"{int(digits[37:43])},020,見本ストア,012345,0,{day}"
        for kind, digits, day, *time in notices
    ]
    path.write_bytes("\r\n".join([STORE_HEADINGS, *lines, ""]).encode("cp932"))
    return path


def statement_of(path, *transfers):
    """Each transfer is (day, yen, payer). A withdrawal comes first, as on a real statement."""
    lines = [f'{day},,"{yen:,}",振込 {payer}' for day, yen, payer in transfers]
    path.write_text("\n".join(["日付,お支払金額,お預り金額,摘要", "2026/1/5,880,,手数料", *lines]), "cp932")
    return path


def barcodes_in(pdf):
    """What a till reads from the pages, printed at 300 dpi."""
    images = (page.render(scale=300 / 72, grayscale=True).to_pil() for page in pypdfium2.PdfDocument(pdf))
    symbols = (each for image in images for each in zxingcpp.read_barcodes(image, zxingcpp.BarcodeFormat.Code128))
    return [symbol.bytes.decode() for symbol in symbols if symbol.symbology_identifier == "]C1"]


def scan(office, account_id, bill):
    (digits,) = barcodes_in(office.ask(bill_pdf, account_id, bill))
    return digits


def summary(tally):
    return {kind: (count, tally.yen[kind]) for kind, count in tally.counts.items()}
