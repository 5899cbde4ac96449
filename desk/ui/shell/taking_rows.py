"""Copies, exports and prints a table's rows. Data in bulk needs a manager, whichever way it leaves."""

import html
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import date
from pathlib import Path

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication

from desk.base.display import long_date
from desk.base.language import tr
from desk.formats.columns import FORMULA_START
from desk.formats.disk import safe_name
from desk.formats.writing import Sheet, Written, write_table
from desk.model.document import Document, Table
from desk.operations.core.desk import Desk
from desk.operations.core.operation import require_manager, role_of
from desk.operations.core.progress import Progress
from desk.operations.core.work import Work
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.shell.saving_files import Writing, documents_folder, file_to_write, writing_form
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.fields import Confirmation, path_field
from desk.ui.widgets.grid_rows import amount_in
from desk.ui.widgets.host import Listed

BULK = 200  # rows; more than this is data in bulk
MOST_PRINTED = 3000
_DAY = re.compile("([0-9]{4})[/-]([0-9]{2})[/-]([0-9]{2})")


def _cell(text: str, numeric: bool) -> Written:
    if numeric and (amount := amount_in(text)) is not None:
        return amount
    if day := _DAY.fullmatch(text):
        with suppress(ValueError):
            return date(*map(int, day.groups()))
    return text


def _typed(listed: Listed, row: Sequence[str]) -> list[Written]:
    return [_cell(text, at in listed.numeric) for at, text in enumerate(row)]


def _with_rights(shell: Shell, listed: Listed, title: str, then: Callable[[], object]) -> None:
    if len(listed.rows) <= BULK or shell.desk.read(role_of) == "manager":
        then()
    else:
        note = tr("More than {most} rows at once need a manager. This is {count:,}.", most=BULK, count=len(listed.rows))
        Form(shell, title, [], require_manager, done=lambda _: then(), saves=False, note=note, verb=tr("Continue"))


def copy_rows(shell: Shell, listed: Listed) -> None:
    def plain(cell: Written) -> str:
        text = re.sub(r"[\t\r\n]+", " ", str(cell))
        return f"'{text}" if isinstance(cell, str) and FORMULA_START.match(text.lstrip('"')) else text

    def marked_up(cell: Written) -> str:
        # Excel prefers this form, in which a customer number keeps its zeros and 1-2 is no date.
        style = r""" style='mso-number-format:"\@"'""" if isinstance(cell, str) else ""
        return f"<td{style}>{html.escape(plain(cell))}</td>"

    def copy() -> None:
        rows: list[Sequence[Written]] = [_typed(listed, row) for row in listed.rows]
        rows = [listed.headings, *rows] if rows[1:] else rows
        data = QMimeData()
        data.setText("\n".join("\t".join(map(plain, row)) for row in rows))
        data.setHtml(f"<table>{''.join('<tr>' + ''.join(map(marked_up, row)) + '</tr>' for row in rows)}</table>")
        QApplication.clipboard().setMimeData(data)
        shell.notify(tr("Rows copied: {count:,}", count=len(listed.rows)))

    _with_rights(shell, listed, tr("Copy the selected rows"), copy)


def export_rows(shell: Shell, listed: Listed) -> None:
    name = documents_folder() / f"{safe_name(listed.name)}-{shell.desk.today:%Y%m%d}.xlsx"
    file, confirmed = path_field("path", tr("File"), "save", "Excel (*.xlsx);;CSV (*.csv)", name), Confirmation()

    def prepare(work: Work) -> Writing[Path]:
        require_manager(work)
        path, title = file_to_write(file, (".xlsx", ".csv"), confirmed), [f"{listed.name}　{long_date(work.today)}"]
        sheet = Sheet(listed.name, listed.headings, (_typed(listed, row) for row in listed.rows), title)

        def write(desk: Desk, progress: Progress) -> Path:
            write_table(path, sheet)
            return path

        return write

    def written(path: Path) -> None:
        shell.notify(tr("Saved: {what}", what=path))

    note = tr("{name}: {count:,} rows, as they are shown.", name=listed.name, count=len(listed.rows))
    writing_form(shell, tr("Save this list for Excel"), [file, confirmed], prepare, written, note)


def print_rows(shell: Shell, listed: Listed, show: Callable[[Document], object]) -> None:
    if len(listed.rows) > MOST_PRINTED:
        Notice(
            shell.main,
            tr("A printed list has at most {most:,} rows. Filter it, or save it for Excel.", most=MOST_PRINTED),
        )
        return
    table = Table(tuple(listed.headings), tuple(map(tuple, listed.rows)), tuple(listed.numeric))
    document = Document("list", listed.name, shell.desk.today, (table,), landscape=len(listed.headings) > 5)
    _with_rights(shell, listed, tr("Print this list"), lambda: show(document))
