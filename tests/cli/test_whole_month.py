"""May 2026 in a live ledger, from the old system's files to the lock. The commands do all but the counter's part.

On the ogaki terms LNG 96,530 and LPG 90,000 average 96,630, which is 13,200 above the base: 11.76 yen a m³.
"""

import csv
from collections import Counter
from datetime import datetime

import pypdfium2
import pytest
import zxingcpp
from python_calamine import CalamineWorkbook
from typer.testing import CliRunner

from desk.base import clock
from desk.base.refusal import Refusal
from desk.cli.application import build_app
from desk.formats.zengin_results import practice_result
from desk.operations.billing.monthly_items import set_monthly_item
from desk.operations.books.cash import count_cash
from desk.operations.core.ledgers import open_ledger
from desk.operations.money.payments import take_payment
from tests.support.command import json_lines
from tests.support.reading_pdf import pdf_text

CUSTOMERS = """\
お客さま番号,氏名,フリガナ,郵便番号,住所,支払方法,メーター番号,前回検針日,前回指針,使用開始日,請求書の届け方,金融機関コード,支店コード,口座番号,口座名義,保証金
1001,髙橋 一郎,タカハシ イチロウ,503-0001,みなと市本町1-1,口座振替,M1,R8.4.8,100,2023/1/10,,0001,001,1111111,タカハシ イチロウ,
1002,山﨑 和子,ヤマサキ カズコ,503-0001,みなと市本町1-2,口座振替,M2,R8.4.8,200,2023/1/10,,0001,001,2222222,ヤマサキ カズコ,
1003,林 実,ハヤシ ミノル,503-0001,みなと市本町1-3,クレジットカード,M3,R8.4.8,300,2023/1/10,,,,,,
1004,森 さくら,モリ サクラ,503-0002,みなと市浜町2-1,払込書,M4,R8.4.8,400,2023/1/10,郵送,,,,,
1005,みなと食堂,ミナトショクドウ,503-0002,みなと市浜町2-2,請求書,M5,R8.4.8,500,2023/1/10,,,,,,
1006,浜田 工務店,ハマダ コウムテン,503-0002,みなと市浜町2-3,請求書,M6,R8.4.8,600,2023/1/10,,,,,,
1007,小川 進,オガワ ススム,503-0002,みなと市浜町2-4,払込書,M7,R8.4.8,700,2023/1/10,,,,,,"10,000"
"""
# Customer: usage, charge, total, tax.
BILLS = {
    "1001": (20, 5_789, 5_679, 516),  # 845.90 + 247.16 × 20, less 110 by debit
    "1002": (30, 7_875, 7_765, 705),  # 1,615.90 + 208.66 × 30, less 110; the debit fails
    "1003": (10, 3_317, 3_317, 301),
    "1004": (25, 6_832, 7_107, 646),  # 275 for the slip
    "1005": (300, 61_243, 61_243, 5_567),  # 7,555.90 + 178.96 × 300
    "1006": (100, 22_481, 22_481, 2_043),
    "1007": (0, 845, 1_450, 131),  # 275 for the slip and 330 for an alarm; never paid
}
BILLED = sum(bill[2] for bill in BILLS.values()) + 110  # the failed debit's discount is taken back
TAX = sum(bill[3] for bill in BILLS.values())
RECEIVED = 5_679 + 3_317 + 7_107 + 61_243 + 22_481
OLD_DEBT = 4_000
CLOSING = OLD_DEBT + BILLED - RECEIVED


class Company:
    def __init__(self, folder, monkeypatch):
        self.folder, self.monkeypatch, self.app, self.db = folder, monkeypatch, build_app(), str(folder / "gas.sqlite")

    def on(self, day):
        self.monkeypatch.setattr(clock, "now", lambda: datetime.fromisoformat(f"{day}T10:00+09:00"))
        return self

    def run(self, *words):
        done = CliRunner().invoke(self.app, [*map(str, words), "--db", self.db], catch_exceptions=False)
        assert done.exit_code == 0, done.output
        return done.stdout

    def file(self, name, text):
        (self.folder / name).write_text(text, "cp932")
        return self.folder / name

    def at_counter(self, operation, number, *args):
        with open_ledger(self.db) as desk:
            return desk.do(lambda work: operation(work, work.accounts_with("number", number)[0].id, *args))


def rows_of(path):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines(keepends=True)))


def move_in(company):
    company.on("2026-05-01").run("init", "--terms", "ogaki", "--company", "みなと瓦斯株式会社")
    company.run("import", "customers", company.file("customers.csv", CUSTOMERS))
    company.run("import", "unpaid", company.file("unpaid.csv", "お客さま番号,未収額,支払期限\n1007,4000,2026/4/20\n"))
    agreement = "--consignor-code", "1234567890", "--holder", "ミナトガス", "--account", "0005-123-7654321"
    company.run("collect", "bank", *agreement)
    company.run("collect", "store-agent", "--issuer", "912345")
    company.at_counter(set_monthly_item, "1007", "ガス警報器リース料", 330)


def bill(company):
    """Returns the barcode read from the one posted bill."""
    company.on("2026-05-08").run("prices", "--month", "2026-05", "--lng", 96_530, "--lpg", 90_000)
    lines = (f"{number},令和8年5月8日,{int(number[-1]) * 100 + bill[0]}\n" for number, bill in BILLS.items())
    company.run("import", "readings", company.file("readings.csv", "お客さま番号,検針日,指針\n" + "".join(lines)))
    expected = [
        {"customer": number, "usage": usage, "charge": charge, "total": total}
        for number, (usage, charge, total, _) in BILLS.items()
    ]
    assert json_lines(company.run("bill", "--json", "--dry-run")) == expected
    assert [json_lines(company.run("bill", "--json")) for _ in range(3)] == [expected, [], []]
    assert json_lines(company.run("bills", "--month", "2026-05", "--json")) == expected

    [posted] = company.run(
        "print-bills", "--month", "2026-05", "--to", company.folder, "--delivery", "post"
    ).splitlines()
    company.run("export-bills", "--month", "2026-05", "--to", company.folder / "house.csv")
    exported = {row["お客さま番号"]: int(row["ご請求金額"]) for row in rows_of(company.folder / "house.csv")}
    assert exported == {number: bill[2] for number, bill in BILLS.items() if number != "1004"}
    pages = (page.render(scale=600 / 72, grayscale=True).to_pil() for page in pypdfium2.PdfDocument(posted))
    [code] = [found for page in pages for found in zxingcpp.read_barcodes(page, text_mode=zxingcpp.TextMode.Plain)]
    assert code.text[37:43] == "007107"
    return code.text


def collect(company, barcode):
    request, cards, result = (company.folder / name for name in ("request.txt", "cards.csv", "result.txt"))
    company.on("2026-05-11").run("collect", "debit-request", "--day", "2026-05-20", "--out", request)
    company.run("collect", "card-request", "--day", "2026-05-20", "--out", cards)
    [card] = rows_of(cards)
    result.write_bytes(practice_result(request.read_bytes(), {1002: "1"}))
    store = "種別,収納日,収納時刻,バーコード情報\n" + "".join(f"{k},20260514,1830,EAN{barcode}\n" for k in ("01", "02"))
    statement = "取引日,入金額,振込依頼人名\n2026/5/21,22481,ﾊﾏﾀﾞ ｺｳﾑﾃﾝ\n2026/5/21,900,ﾀﾞﾚｶ\n"
    files = {
        "debit-results": result,
        "card-results": company.file("answer.csv", f"請求番号,金額,結果\n{card['請求番号']},3317,成功\n"),
        "store-payments": company.file("store.csv", store),
        "statement": company.file("bank.csv", statement),
    }
    for command, path in [*files.items()] * 2:
        company.on("2026-05-22").run("collect", command, path)
    company.run("collect", "match")
    company.at_counter(take_payment, "1005", 61_243)
    with open_ledger(company.db) as desk:
        desk.do(count_cash, desk.actor.name, {10_000: 7, 1_000: 1, 100: 2, 10: 3, 1: 3}, 10_000, reason="釣銭違い")


def test_a_month_from_files_to_the_lock_agrees_to_the_yen(tmp_path, monkeypatch):
    company, may = Company(tmp_path, monkeypatch), ("--month", "2026-05")
    move_in(company)
    collect(company, bill(company))
    [drawer] = json_lines(company.run("cash", "--json", "--pdf", tmp_path / "cash.pdf"))
    assert (drawer["takings"], drawer["counted"], drawer["over"]) == (61_243, 71_233, -10)
    assert "収入印紙の使用" in pdf_text(tmp_path / "cash.pdf")

    with pytest.raises(Refusal, match="仮受金が900円"):
        company.on("2026-06-01").run("lock-month", *may)
    company.run("lock-month", *may, "--confirm")
    company.at_counter(take_payment, "1007", OLD_DEBT)

    files = "--pdf", tmp_path / "may.pdf", "--xlsx", tmp_path / "may.xlsx"
    assert json_lines(company.run("month-end", *may, "--json", *files)) == [
        {
            **{"month": "2026-05", "locked": True, "ties": True, "opening": 0, "billed": BILLED, "tax": TAX},
            **{"received": RECEIVED, "closing": CLOSING, "deposits": 10_000},
            "aged": [7_765 + 1_450, 0, OLD_DEBT, 0, 0, 0],
        }
    ]
    assert f"当月末残高\t{CLOSING:,}" in company.run("month-end", *may)
    assert all(f"{figure:,}" in pdf_text(tmp_path / "may.pdf") for figure in (BILLED, TAX, RECEIVED, CLOSING))
    listed = CalamineWorkbook.from_path(tmp_path / "may.xlsx").get_sheet_by_name("お客さま別").to_python()
    assert {row[0]: sum(row[3:10]) for row in listed if row[0] in BILLS} == {"1002": 7_875, "1007": 5_450}

    company.run("journal", *may, "--to", tmp_path / "journal.csv")
    entries, balances = rows_of(tmp_path / "journal.csv"), Counter()
    for entry in entries:
        balances.update({entry["借方勘定科目"]: int(entry["借方金額"])})
        balances.subtract({entry["貸方勘定科目"]: int(entry["貸方金額"])})
    assert balances == {
        **{"売掛金": CLOSING, "ガス売上高": 330 - BILLED, "その他売上高": -330, "現金": 61_233, "現金過不足": 10},
        **{"普通預金": 5_679 + 22_481 + 900, "カード未収金": 3_317, "コンビニ未収金": 7_107, "仮受金": -900},
        **{"預り保証金": -10_000, "移行残高": 10_000 - OLD_DEBT, "租税公課": 200, "貯蔵品": -200},
    }
    assert sum(int(entry["うち消費税等"]) for entry in entries) == TAX

    [june] = json_lines(company.run("month-end", "--month", "2026-06", "--json"))
    assert (june["opening"], june["received"], june["closing"]) == (CLOSING, OLD_DEBT, CLOSING - OLD_DEBT)
    company.run("verify")
