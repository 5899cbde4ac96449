import gc

from PySide6.QtCore import QEvent
from PySide6.QtGui import QHelpEvent, QTextDocumentFragment
from PySide6.QtWidgets import QApplication, QToolTip

from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.widgets.grid import Grid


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
