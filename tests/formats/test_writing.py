import zipfile
from datetime import date
from decimal import Decimal

import pytest
from python_calamine import CalamineWorkbook

from desk.base.refusal import Refusal
from desk.formats.columns import Column
from desk.formats.disk import replacing, safe_name, write_file
from desk.formats.tables import read_table
from desk.formats.writing import Sheet, write_csv, write_table, write_template, write_xlsx

AWKWARD = ["=1+1", "+81", "-A1", "@SUM(A1)", "＝1", "'=1", "{=1}", 'a,"b"', "<r>&</r>", "_x0041_", "007", "𠮷田㎥"]


def test_csv_bytes(tmp_path):
    path = tmp_path / "a.csv"
    write_csv(path, ["番号", "氏名"], [("007", "=髙橋", " =1", -5, Decimal("1.50"), date(2026, 5, 1), None)])
    assert path.read_bytes() == "\ufeff番号,氏名\r\n007,'=髙橋,' =1,-5,1.50,2026/05/01,\r\n".encode()
    write_csv(path, ["氏名"], [["髙﨑①"]], "cp932")
    assert path.read_bytes().decode("cp932") == "氏名\r\n髙﨑①\r\n"


def test_cp932_names_what_it_lacks_and_writes_nothing(tmp_path):
    with pytest.raises(Refusal) as caught:
        write_csv(tmp_path / "a.csv", ["使用量(㎥)"], [["山田"], ["𠮷田"]], "cp932")
    assert all(part in str(caught.value) for part in ("㎥", "𠮷", "U+20BB7"))
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("name", ["a.csv", "a.xlsx"])
def test_awkward_text_comes_back_whole(tmp_path, name):
    write_table(tmp_path / name, Sheet("一覧", ["氏名"], ([text] for text in AWKWARD)))
    assert [row.values["name"] for row in read_table(tmp_path / name, [Column("name", "氏名")]).rows] == AWKWARD


def test_excel_has_real_numbers_and_dates_and_no_formulas(tmp_path):
    path = tmp_path / "a.xlsx"
    row = ("007", 1200, Decimal("1.50"), date(2026, 5, 1), 10**16 + 1, "=1+1")
    write_xlsx(path, [Sheet("5/1", "abcdef", [row], title=["=題"]), Sheet("5:1", ["=h"], [])])
    book = CalamineWorkbook.from_path(path)
    assert book.sheet_names == ["5_1", "5_1 2"]
    cells = book.get_sheet_by_index(0).to_python()
    assert (cells[0][0], cells[3]) == ("=題", ["007", 1200, 1.5, date(2026, 5, 1), "10000000000000001", "=1+1"])
    with zipfile.ZipFile(path) as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())


@pytest.mark.parametrize("name", ["a.csv", "a.xlsx"])
def test_a_template_reads_back_as_an_empty_table(tmp_path, name):
    columns = [Column("customer", "お客さま番号", "code", required=True), Column("index", "指針", "whole")]
    write_template(tmp_path / name, columns)
    table = read_table(tmp_path / name, columns)
    assert (table.matching, table.rows, table.problems) == ({"お客さま番号": "customer", "指針": "index"}, [], [])


def test_a_failed_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "a.txt"
    write_file(path, b"old")
    with pytest.raises(Refusal, match=r"a\.txt"), replacing(path) as scratch:
        scratch.write_bytes(b"half")
        raise OSError(28, "No space left on device")
    with pytest.raises(Refusal):
        write_xlsx(path / "b.xlsx", [])
    assert [(each.name, each.read_bytes()) for each in tmp_path.iterdir()] == [("a.txt", b"old")]


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("../a\\b:c", "_a_b_c"),
        ("con", "_con"),
        ("NUL.x", "_NUL.x"),
        ("..", "_"),
        ("髙橋\n. ", "髙橋_"),
        ("あ" * 99, "あ" * 50),
    ],
)
def test_safe_names(text, name):
    assert safe_name(text) == name
