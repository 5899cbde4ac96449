"""Asks where a table should go, and writes it in the background."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QStandardPaths
from PySide6.QtWidgets import QFileDialog

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.formats.disk import safe_name
from desk.formats.writing import Encoding
from desk.operations.core.desk import Desk
from desk.operations.core.progress import Progress
from desk.ui.shell.feature import Shell
from desk.ui.shell.jobs import Job

TABLE_FILES = "Excel, CSV (*.xlsx *.xls *.ods *.csv *.tsv *.txt);;(*)"
EXCEL, CSV, SHIFT_JIS = "Excel (*.xlsx)", "CSV UTF-8 (*.csv)", "CSV Shift_JIS (*.csv)"


def save_table(
    shell: Shell, title: str, write: Callable[[Desk, Path, Encoding, Progress], object], *, shift_jis: bool = False
) -> None:
    folder = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation))
    forms = ";;".join((EXCEL, CSV, SHIFT_JIS) if shift_jis else (EXCEL, CSV))
    chosen, form = QFileDialog.getSaveFileName(shell.main, title, str(folder / safe_name(title)), forms)
    if not chosen:
        return
    named = Path(chosen).suffix.lower() in (".xlsx", ".csv", ".txt")
    path = Path(chosen if named else chosen + (".xlsx" if form == EXCEL else ".csv"))

    def job(desk: Desk, progress: Progress) -> None:
        if not named and path.exists():  # the dialog asked about overwriting another name
            raise Refusal("file_exists", "{path} already exists. Choose another name.", path=path)
        write(desk, path, "cp932" if form == SHIFT_JIS else "utf-8", progress)

    Job(shell, title, job, lambda _: shell.notify(tr("Saved: {what}", what=path)))
