import gc

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QHelpEvent, QTextDocumentFragment
from PySide6.QtWidgets import QApplication, QToolTip

from desk.model.audit import Actor
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.shell.taking_rows import BULK
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.grid_rows import SLICE


def test_a_job_survives_collecting_a_closed_form(office, sit_down):
    """Python may collect garbage on the job's thread, and a table must not lose its model there before it goes."""
    clerk, results = sit_down(office.desk), []
    gc.disable()
    try:
        for _ in range(5):
            Form(clerk.window, "", [], lambda work: None).reject()
            clerk.qtbot.wait(5)
            Job(clerk.window, "", lambda desk, progress: gc.collect(), results.append)
            clerk.wait_for_job()
    finally:
        gc.enable()
    assert len(results) == 5


def test_a_cell_that_is_cut_short_shows_its_text_on_pointing(qtbot):
    grid = Grid("names", ("name",), lambda name: (name,))
    qtbot.addWidget(grid)
    grid.resize(120, 100)
    grid.show()
    grid.show_values(["<b>髙橋</b> & 株式会社みずほ野総合設備"])
    at = grid.visualRect(grid.model().index(0, 0)).center()
    QApplication.sendEvent(grid.viewport(), QHelpEvent(QEvent.Type.ToolTip, at, grid.mapToGlobal(at)))
    assert QTextDocumentFragment.fromHtml(QToolTip.text()).toPlainText() == grid.values[0]
    QToolTip.hideText()


def test_end_and_home_go_to_the_last_and_first_rows(qtbot):
    grid = Grid("names", ("name", "kana"), lambda name: (name, name))
    qtbot.addWidget(grid)
    grid.show_values(["a", "b", "c"])
    qtbot.keyClick(grid, Qt.Key.Key_End)
    assert grid.current == "c"
    qtbot.keyClick(grid, Qt.Key.Key_Home)
    assert grid.current == "a"


def amounts():
    return Grid("amounts", ("name", "yen"), lambda yen: (f"家{yen}", f"{yen:,}円"), numeric=(1,), totals=(1,))


def test_sorting_is_by_value_and_typing_filters_and_adds_up(qtbot):
    grid = amounts()
    qtbot.addWidget(grid)
    grid.show()
    grid.show_values([900, 10_000, -50, *range(1, 12)])
    grid.sort_by(1, descending=True)
    assert grid.values[:3] == [10_000, 900, 11] and grid.values[-1] == -50
    qtbot.keyClick(grid, "9")
    assert grid.shown == [900, 9] and "909円" in grid.foot.summary.text()


def test_a_hundred_thousand_rows_are_sorted_and_filtered_a_slice_at_a_time(qtbot):
    made = []
    grid = Grid("many", ("number",), lambda number: (made.append(number) or str(number),), numeric=(0,))
    qtbot.addWidget(grid)
    grid.show_values(range(100_000))
    grid.sort_by(0, descending=True)
    assert grid.busy and len(made) <= 2 * SLICE
    grid.foot.box.setText("9999")
    qtbot.waitUntil(lambda: not grid.busy, timeout=60_000)
    assert grid.shown[:2] == [99_999, 99_998] and len(grid.shown) == 19


def test_a_list_that_is_cut_off_says_so(qtbot):
    grid = amounts()
    qtbot.addWidget(grid)
    grid.show_values([1, 2], out_of=1500)
    assert "1,500" in grid.foot.summary.text()


def test_rows_are_copied_for_excel_and_in_bulk_only_by_a_manager(office, sit_down):
    clerk, grid = sit_down(office.desk), Grid("names", ("name", "yen"), lambda row: row, numeric=(1,), several=True)
    grid.setParent(clerk.window)
    grid.show_values([("=1+1", "1,200円")] * (BULK + 1))
    grid.take("copy")
    assert QApplication.clipboard().text() == "'=1+1\t1200"
    office.desk.actor = Actor("窓口", "clerk")
    grid.selectAll()
    grid.take("copy")
    clerk.press("save")
    assert clerk.dialog and QApplication.clipboard().text() == "'=1+1\t1200"


def test_a_list_is_saved_for_excel_and_printed_as_it_is_shown(office, sit_down, tmp_path):
    clerk, grid = sit_down(office.desk), amounts()
    grid.setParent(clerk.window)
    grid.show_values([900, 10_000])
    grid.sort_by(1, descending=True)
    grid.take("print")
    assert "10,000円" in clerk.take_papers()[0]
    grid.take("export")
    clerk.save(path=tmp_path / "list.csv")
    clerk.wait_for_job()
    assert (tmp_path / "list.csv").read_text("utf-8-sig").splitlines()[-2:] == ["家10000,10000", "家900,900"]
