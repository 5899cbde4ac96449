import zipfile
from datetime import date, datetime
from pathlib import Path

import pytest
import xlsxwriter

from desk.base.refusal import Refusal
from desk.formats.columns import Column
from desk.formats.tables import read_table, refuse_problems
from tests.support.intake import workbook

COLUMNS = (
    Column("customer", "お客さま番号", "code", ("顧客番号", "customer number"), required=True, length=6),
    Column("name", "氏名"),
    Column("day", "検針日", "date", ("date",), required=True),
    Column("index", "指針", "whole", ("今回指針",), required=True),
)
HEAD = "お客さま番号,氏名,検針日,指針\n"
BODY = "000123,髙橋　一郎,2026-05-10,1234\n004567,山﨑 花子,2026-05-11,56\n"
CLEAN = HEAD + BODY
CELLS = [
    HEAD.strip().split(","),
    [123, "髙橋　一郎", date(2026, 5, 10), 1234],
    [4567, "山﨑 花子", date(2026, 5, 11), 56],
]
EXPECTED = [
    {"customer": "000123", "name": "髙橋　一郎", "day": date(2026, 5, 10), "index": 1234},
    {"customer": "004567", "name": "山﨑 花子", "day": date(2026, 5, 11), "index": 56},
]
FORMS = {
    **{name: CLEAN.encode(name) for name in ("utf-8", "utf-8-sig", "cp932", "utf-16", "utf-16-le", "utf-16-be")},
    "unicode text": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons": CLEAN.replace(",", ";").replace("1234", "1,234"),
    "separator hint": "sep=;\n" + CLEAN.replace(",", ";"),
    "crlf and end mark": CLEAN.replace("\n", "\r\n") + "\x1a",
    "padded to a block": CLEAN.encode("cp932").ljust(1024, b"\x00"),
    "padded utf-16": CLEAN.encode("utf-16-le").ljust(1024, b"\x00"),
    "bare cr": CLEAN.replace("\n", "\r"),
    "title rows": "5月 検針結果\n検針日,2026/5/10\n\n" + CLEAN,
    "blank rows": CLEAN.replace("\n", "\n\n,,,\n　\n"),
    "totals": CLEAN + "合　計,,,1290\n",
    "page break": CLEAN.replace("1234\n", "1234\n" + HEAD),
    "padding": CLEAN.replace(",", " , "),
    "trailing separators": HEAD + BODY.replace("\n", ",\n"),
    "moved columns": "指針,検針日,氏名,顧客番号\n56,R8.5.11,山﨑 花子,4567\n1234,R8.5.10,髙橋　一郎,123\n",
    "english": "Customer Number,NAME,Date,Index\n" + BODY,
    "decorated headings": 'お客様番号*,氏　名,"検針\n日",今回指針（㎥）\n' + BODY,
    "full width": CLEAN.replace("1234", "１，２３４").replace("000123", "０００１２３"),
    "thousands": CLEAN.replace("1234", '"1,234"').replace("004567", '"4,567"'),
    "dropped zeros": CLEAN.replace("000123", "123"),
    "protected zeros": CLEAN.replace("000123", '="000123"'),
}


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        path = tmp_path / "readings.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_table(path, COLUMNS, **options)

    return read


def ods(path, rows):
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="a">{rows}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return path


def ods_cell(value):
    kind, field = {str: ("string", "string-value"), int: ("float", "value"), date: ("date", "date-value")}[type(value)]
    return f'<table:table-cell office:value-type="{kind}" office:{field}="{value}"></table:table-cell>'


def values(table):
    assert table.problems == []
    return sorted((row.values for row in table.rows), key=lambda row: row["customer"])


def faults(table):
    return [(problem.row, problem.column, problem.cause.code) for problem in table.problems]


def refusal_of(action, *arguments):
    with pytest.raises(Refusal) as caught:
        action(*arguments)
    assert "{" not in str(caught.value)
    return caught.value.code


@pytest.mark.parametrize("form", FORMS)
def test_every_text_form_gives_the_same_rows_and_digest(read, form):
    table = read(FORMS[form])
    assert values(table) == EXPECTED
    assert table.digest == read(CLEAN).digest


def test_workbooks_give_the_same_rows_and_digest(tmp_path, read):
    lines = "".join(f"<table:table-row>{''.join(map(ods_cell, row))}</table:table-row>" for row in CELLS)
    for path in (
        workbook(tmp_path / "a.xlsx", cover=[["説明"]], data=CELLS),
        workbook(tmp_path / "misnamed.csv", data=CELLS),
        ods(tmp_path / "a.ods", lines),
        Path(__file__).parent.parent / "fixtures" / "readings.xls",
    ):
        table = read_table(path, COLUMNS)
        assert values(table) == EXPECTED
        assert table.digest == read(CLEAN).digest


def test_another_value_changes_the_digest(read):
    assert read(CLEAN).digest != read(CLEAN.replace("1234", "1235")).digest


def test_rows_are_numbered_as_the_spreadsheet_shows_them(tmp_path):
    rows = {2: ["", *CELLS[0]], 5: ["", 1, "", datetime(2026, 5, 10, 9, 30), 7]}
    table = read_table(workbook(tmp_path / "a.xlsx", data=rows), COLUMNS)
    assert table.heading_row == 3
    assert table.rows == [(6, {"customer": "000001", "name": "", "day": date(2026, 5, 10), "index": 7})]


def test_every_problem_is_reported_at_once_and_good_rows_survive(read):
    table = read(HEAD + "1,,5/10/2026,abc\n\n,,2026/5/10,1\n1.23E+16,,2026/5/10,1\n4,,2026/5/10,1,234\n5,,R8.5.1,9")
    assert faults(table) == [
        (2, "検針日", "not_a_date"),
        (2, "指針", "not_a_number"),
        (4, "お客さま番号", "blank"),
        (5, "お客さま番号", "digits_lost"),
        (6, "", "too_many_cells"),
    ]
    assert [row.number for row in table.rows] == [7]
    assert all(part in str(table.problems[1]) for part in ("readings.csv", "2", "指針", "abc"))
    assert refusal_of(refuse_problems, table.problems) == "file_problems"


def test_a_stray_control_character_is_a_problem_of_its_cell(read):
    assert faults(read(CLEAN.replace("花子", "花\x00子"))) == [(3, "氏名", "garbled")]


def test_an_unquoted_comma_cannot_slip_into_a_blank_last_column(read):
    table = read("お客さま番号,検針日,指針,氏名\n1,2026/5/10,1,234,\n")
    assert faults(table) == [(2, "", "too_many_cells")]


def test_excel_errors_and_damage_are_not_read_as_values(tmp_path):
    path = tmp_path / "a.xlsx"
    with xlsxwriter.Workbook(path, {"default_date_format": "m/d"}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, CELLS[0])
        sheet.write_row(1, 0, [12345678901234567, date(2026, 1, 2), 46152, 1])
        sheet.write_row(2, 0, [1, "", 46152, 1])
        sheet.write_formula(2, 1, "=NA()", None, "#N/A")
    assert faults(read_table(path, COLUMNS)) == [
        (2, "お客さま番号", "digits_lost"),
        (2, "氏名", "turned_into_date"),
        (3, "氏名", "excel_error"),
    ]


def test_unknown_headings_and_skipped_rows_are_listed_without_being_problems(read):
    table = read("お客さま番号,検針日,指針,指針(前回)\n1,2026/5/10,9,3\n合計,,9,3\n")
    assert (table.unknown, table.skipped, table.problems) == (["指針(前回)"], [3], [])
    assert table.matching == {"お客さま番号": "customer", "検針日": "day", "指針": "index"}


@pytest.mark.parametrize(("second", "shown"), [("今回指針", "今回指針"), ("指針", "指針 #2")])
def test_rival_headings_wait_for_a_person_to_choose(read, second, shown):
    text = f"お客さま番号,検針日,指針,{second}\n1,2026/5/10,3,9\n"
    assert faults(read(text)) == [(1, "", "ambiguous_heading")]
    assert values(read(text, matching={shown: "index"}))[0]["index"] == 9
    assert values(read(text, matching={shown: ""}))[0]["index"] == 3


def test_foreign_headings_are_offered_for_matching(read):
    text = "一覧\nKNO;KDT;KSS\n1;20260510;9\n"
    table = read(text)
    assert table.headings == ["KNO", "KDT", "KSS"]
    assert faults(table) == [(2, "", "missing_column")] * 3
    assert values(read(text, matching={"KNO": "customer", "KDT": "day", "KSS": "index"}))[0]["index"] == 9


def test_two_fitting_sheets_wait_for_a_person_to_choose(tmp_path):
    path = workbook(tmp_path / "a.xlsx", April=CELLS[:2], May=CELLS)
    assert faults(read_table(path, COLUMNS)) == [(0, "", "several_sheets")]
    assert values(read_table(path, COLUMNS, sheet="May")) == EXPECTED


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (b"", "empty_file"),
        ("\n\n", "empty_file"),
        (b"%PDF-1.4\n\xff\x81", "not_a_table"),
        (b"PK\x03\x04 cut short", "not_a_table"),
        (b"\xd0\xcf\x11\xe0 cut short", "not_a_table"),
        ("<html><table></table></html>", "not_a_table"),
        (CLEAN.encode() + b" \x81 ", "unknown_encoding"),
        (CLEAN.replace("髙橋", '"髙橋'), "broken_quotes"),
        (CLEAN + "\n" * 260_000, "table_too_large"),
        (CLEAN + "," * 300, "table_too_large"),
    ],
    ids=lambda value: value[:18] if isinstance(value, str) and value.isascii() else "",
)
def test_what_is_not_a_table_is_refused(read, content, code):
    assert refusal_of(read, content) == code


def test_files_that_would_fill_memory_are_refused(tmp_path):
    far = workbook(tmp_path / "far.xlsx", data={0: CELLS[0], 1_000_000: [*[""] * 16_000, "x"]})
    repeated = f'<table:table-row table:number-rows-repeated="999999">{ods_cell(1)}</table:table-row>'
    for path in (far, ods(tmp_path / "far.ods", repeated)):
        assert refusal_of(read_table, path, COLUMNS) == "table_too_large"
    with zipfile.ZipFile(tmp_path / "bomb.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/workbook.xml", "")
        with archive.open("xl/sharedStrings.xml", "w") as member:
            for _ in range(301):
                member.write(bytes(2**20))
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(101 * 2**20)
    for name in ("bomb.xlsx", "huge.csv"):
        assert refusal_of(read_table, tmp_path / name, COLUMNS) == "file_too_large"


def test_a_missing_file_or_a_folder_is_refused(tmp_path):
    assert refusal_of(read_table, tmp_path / "none.csv", COLUMNS) == "no_such_file"
    assert refusal_of(read_table, tmp_path, COLUMNS) == "cannot_read"
