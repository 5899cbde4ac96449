"""Past the limits, every kind of file is refused before it can fill the memory."""

import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from desk.formats.tables import read_table
from desk.operations.intake.readings import Readings
from tests.formats.test_tables import ods
from tests.support.command import ROOT
from tests.support.intake import workbook

OFFICE = Path(__file__).parents[1] / "fixtures" / "office"
CAPPED = """
import resource, sys
from pathlib import Path
from desk.base.refusal import Refusal
from desk.formats.tables import TableFile
resource.setrlimit(resource.RLIMIT_AS, (600 * 2**20,) * 2)
for name in sys.argv[1:]:
    try:
        TableFile(Path(name))
        print("opened", flush=True)
    except Refusal as refusal:
        print(refusal.code, flush=True)
"""


def with_rows(path, rows):
    """An xlsx file with this markup at the end of its sheet."""
    with zipfile.ZipFile(workbook(path, data=[["x"]])) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in members.items():
            archive.writestr(name, data.replace(b"</sheetData>", rows + b"</sheetData>"))
    return path


def repeated(text, rows=1, columns=1):
    cell = f'<table:table-cell table:number-columns-repeated="{columns}" office:value-type="string">'
    return f'<table:table-row table:number-rows-repeated="{rows}">{cell}<text:p>{text}</text:p></table:table-cell></table:table-row>'


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory is Linux's")
def test_each_kind_of_excess_is_refused_within_600_megabytes(tmp_path):
    (tmp_path / "wide.csv").write_text("1," * 2_000_000)
    paths = [
        OFFICE / "stray-cell.xls",
        OFFICE / "repeated-text.xls",
        workbook(tmp_path / "far.xlsx", data={0: ["x"], 1_000_000: [*[""] * 16_000, "x"]}),
        workbook(tmp_path / "repeated.xlsx", data=[["あ" * 32_000]] * 1200),
        workbook(tmp_path / "sheets.xlsx", **{name: {0: ["x"], 200_000: [*[""] * 40, "x"]} for name in "abc"}),
        with_rows(tmp_path / "unplaced.xlsx", b"<row>" + b"<c><v>1</v></c>" * 300 + b"</row>"),
        with_rows(tmp_path / "long.xlsx", b'<row><c t="inlineStr"><is><t>' + b"a" * 2**22 + b"</t></is></c></row>"),
        ods(tmp_path / "far.ods", repeated("x", 1_000_000, 16_000)),
        ods(tmp_path / "repeated.ods", repeated("a" * 30_000, 200_000, 30)),
        ods(tmp_path / "spaces.ods", repeated('<text:s text:c="2000000000"/>')),
        tmp_path / "wide.csv",
    ]
    done = subprocess.run([sys.executable, "-c", CAPPED, *paths], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout.split() == ["table_too_large"] * len(paths)


def test_an_error_cell_of_an_old_workbook_is_not_a_blank():
    (problem,) = read_table(OFFICE / "error-cell.xls", Readings.columns).problems
    assert (problem.row, problem.column, problem.cause.code) == (2, "指針", "excel_error")
