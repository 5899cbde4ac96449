"""Files as offices save them give the same customers and the same bills as clean ones."""

import csv
import io
from datetime import date

import pytest
import xlsxwriter

from desk.formats.table_limits import MAX_ROWS
from desk.operations.billing.run import run_bills
from desk.operations.intake.importer import ADDED, KNOWN
from tests.support.intake import BASIC, READINGS
from tests.support.office import refused

APRIL, MAY = date(2026, 4, 10), date(2026, 5, 10)
CUSTOMERS = [
    [
        "お客さま番号",
        "氏名",
        "フリガナ",
        "郵便番号",
        "住所",
        "電話番号",
        "料金プラン",
        "支払方法",
        "メーター番号",
        "前回検針日",
        "前回指針",
    ],
    ["00101", "髙橋 一郎", "タカハシ", "0600001", "本町1-2", "0584000001", "standard", "口座振替", "A1", APRIL, 1200],
    ["00102", "山﨑 花子", "ヤマサキ", "5030002", "本町1-3", "0584000002", "標準プラン", "払込書", "A2", APRIL, 245],
]
METER_READINGS = [READINGS.split(","), ["00101", MAY, 1230], ["00102", MAY, 260]]
# Ogaki: B is 1,615.90 + 196.90 × 30, less 110 for debit; A is 845.90 + 235.40 × 15, plus 275 for the slip.
BILLS = {"00101": (30, 7522, 7412), "00102": (15, 4376, 4651)}
WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


def text(encoding="utf-8", separator=",", day=date.isoformat, number=str, layout=lambda rows: rows):
    def write(path, rows):
        shown = [
            [day(c) if isinstance(c, date) else number(c) if isinstance(c, int) else c for c in row] for row in rows
        ]
        out = io.StringIO()
        csv.writer(out, delimiter=separator).writerows(layout(shown))
        path.write_bytes(out.getvalue().encode(encoding))

    return write


def workbook(path, rows):
    with xlsxwriter.Workbook(str(path), {"default_date_format": "yyyy/m/d"}) as book:
        sheet = book.add_worksheet()
        for at, row in enumerate(rows):
            sheet.write_row(at, 0, row)


def without_zeros(rows):
    return [[int(cell) if isinstance(cell, str) and cell.isdigit() else cell for cell in row] for row in rows]


def widened(rows):
    return [[cell.translate(WIDE) if cell.replace("-", "").isdigit() else cell for cell in row] for row in rows]


FORMS = {
    "UTF-8": text(),
    "UTF-8 with BOM": text("utf-8-sig"),
    "CP932": text("cp932"),
    "UTF-16 with tabs": text("utf-16", "\t"),
    "tabs": text(separator="\t"),
    "semicolons": text(separator=";"),
    "xlsx with Excel dates": workbook,
    "title rows": text(layout=lambda rows: [["みなと瓦斯 一覧表"], ["出力日", "2026/5/11"], *rows]),
    "blank rows": text(layout=lambda rows: [[], rows[0], ["", ""], rows[1], [], rows[2], []]),
    "moved columns": text(layout=lambda rows: [row[::-1] for row in rows]),
    "full-width digits": text(layout=widened),
    "thousands separators": text(number="{:,}".format),
    "era": text(day=lambda day: f"令和8年{day.month}月10日"),
    "short era": text(day=lambda day: f"R8.{day.month}.10"),
    "slashes": text(day=lambda day: f"2026/{day.month}/10"),
    "eight digits": text(day=lambda day: f"{day:%Y%m%d}"),
    "Excel serials": text(day=lambda day: {APRIL: "46122", MAY: "46152"}[day]),
}


def billed(office):
    made = []
    run_bills(office.desk, each=made.append)
    return {one.number: (one.bill.period.usage, one.bill.pricing.charge, one.bill.total) for one in made}


def take(files, kind, write, rows):
    write(files.folder / kind, rows)
    return files.take(kind, files.folder / kind)


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_same_bills_and_is_known_as_the_clean_file(files, form):
    assert take(files, "customers", FORMS[form], CUSTOMERS).total == 1445
    assert take(files, "readings", FORMS[form], METER_READINGS).total == 1490
    account = files.account("00101")
    assert (account.customer.name, account.customer.phone) == ("髙橋 一郎", "0584000001")
    assert (account.premises.postcode, account.unbilled[0].start, account.unbilled[0].end) == (
        "0600001",
        date(2026, 4, 11),
        MAY,
    )
    assert billed(files.office) == BILLS
    before = files.operations
    for kind, rows in (("customers", CUSTOMERS), ("readings", METER_READINGS)):
        counts = take(files, kind, text(), rows).counts
        assert (counts[ADDED], counts[KNOWN]) == (0, 2)
    assert files.operations == before


@pytest.mark.parametrize("write", [text(), workbook], ids=["csv", "xlsx"])
def test_readings_find_their_customers_after_excel_dropped_the_zeros(files, write):
    take(files, "customers", text(), CUSTOMERS)
    assert take(files, "customers", write, without_zeros(CUSTOMERS)).counts[KNOWN] == 2
    take(files, "readings", write, without_zeros(METER_READINGS))
    assert billed(files.office) == BILLS


def test_customers_that_lost_their_zeros_get_them_back_where_the_length_is_known(files):
    take(files, "customers", workbook, without_zeros(CUSTOMERS))
    take(files, "readings", text(), METER_READINGS)
    account = files.account("101")
    assert (account.premises.postcode, account.customer.phone) == ("0600001", "0584000001")
    assert billed(files.office)["101"] == BILLS["00101"]


def test_a_number_that_fits_two_customers_is_not_guessed(files):
    files.bring("customers", BASIC, "007,甲,請求書,2026/4/10,1", "0007,乙,請求書,2026/4/10,1")
    assert files.problems("readings", READINGS, "7,2026/5/10,9") == [(2, "お客さま番号", "ambiguous_number")]


def test_a_point_that_may_mark_thousands_is_not_guessed(files):
    heading, row = BASIC.replace(",", ";"), "1;甲;請求書;2026/4/10;1.200"
    assert files.problems("customers", heading, row) == [(2, "前回指針", "ambiguous_point")]
    assert files.problems("customers", heading, row, "2;乙;請求書;2026/4/10;1230.456") == []


def test_rare_characters_come_through_whole(files):
    files.bring("customers", f"{BASIC},前回使用量(㎥)", "1,𠮷田 葛\U000e0100,請求書,2026/4/10,1,28")
    account = files.account("1")
    assert (account.customer.name, account.monthly_usage()) == ("𠮷田 葛\U000e0100", {"2026-04": 28})


def test_one_bad_row_keeps_the_whole_file_out_and_is_named(files):
    take(files, "customers", text(), CUSTOMERS)
    before = files.operations
    with refused("file_problems") as caught:
        files.bring("readings", READINGS, "00101,2026/5/10,1230", "00102,5/10/2026,260", "999,2026/5/10,1")
    assert all(
        part in str(caught.value) for part in ("table1.csv 3行目「検針日」", "5/10/2026", "4行目「お客さま番号」")
    )
    with refused("file_problems"):
        files.bring("customers", BASIC, "3,甲,請求書,2026/4/10,1", "4,乙,請求書,2026/6/10,1")
    assert files.operations == before


def test_a_file_past_the_row_limit_is_refused(files):
    with refused("table_too_large"):
        files.bring("readings", READINGS, *["1,,"] * (MAX_ROWS + 100))
