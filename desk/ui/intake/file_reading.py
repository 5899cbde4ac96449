"""How the chosen file is read: the mapping as a person builds it, a preview that follows it, and saving it."""

from collections.abc import Callable, Sequence

from msgspec.structs import replace
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from desk.base.language import phrase, tr
from desk.base.refusal import Refusal
from desk.formats.columns import Column
from desk.formats.tables import Table, TableFile
from desk.model.moving_in import FileMapping
from desk.operations.core.work import Work
from desk.operations.intake.importer import Importer
from desk.operations.intake.mappings import remove_mapping, save_mapping, saved_mappings
from desk.ui.intake.code_matching import CodeMatching
from desk.ui.intake.column_matching import ColumnMatching, to_be_matched
from desk.ui.intake.file_preview import preview_grid
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import column, label, link_button, panel
from desk.ui.widgets.fields import Choice, Flag, text_field
from desk.ui.widgets.grid import Grid

UNEXPLAINED = phrase("The file has codes of its own. Say what they stand for, then check again.")
_PREVIEWED = 300  # rows
_SETTLED = 150  # ms


class FileReading:
    def __init__(self, shell: Shell, changed: Callable[[str, str], object]) -> None:
        """`changed` is given what to tell the person, and its tone."""
        self._shell, self._changed = shell, changed
        self._kind = Importer
        self._columns: Sequence[Column] = ()
        self._file: TableFile | None = None
        self._stored: dict[str, FileMapping] = {}
        self.mapping = FileMapping()
        self.saved: Choice[str] = Choice("mapping", tr("Saved mapping"), [("", tr("None"))]).aside()
        self.saved.on_change(self._take_saved)
        self.keeping = link_button(tr("Save the mapping…"), self._keep, name="keep")
        self.matching, self.codes = ColumnMatching(self._change), CodeMatching(self._change)
        self.sample = QWidget()
        self._holder = column(label(tr("First rows as read"), "heading"), self.sample)
        self.preview = panel(self._holder)
        self._timer = QTimer(self.preview, singleShot=True, interval=_SETTLED)
        self._timer.timeout.connect(self.show_preview)

    def start_over(self, kind: type[Importer]) -> None:
        """A saved mapping stays chosen for the next file of the same kind."""
        self._timer.stop()
        self._file = None
        if kind is not self._kind:
            self._kind = kind
            self.refresh()
            self.saved.set("")
        self.mapping = self._stored.get(self.saved.value, FileMapping())
        self.matching.forget()
        self.codes.forget()
        self.preview.hide()
        self.keeping.hide()

    def refresh(self) -> None:
        kind, chosen = self._kind, self.saved.value
        self._columns, self._stored = self._shell.desk.read(
            lambda work: (kind.columns_in(work), saved_mappings(work, kind.key))
        )
        if self.saved.values != ["", *sorted(self._stored)]:
            self._offer(chosen)

    def _offer(self, chosen: str) -> None:
        self.saved.box.blockSignals(True)
        self.saved.offer([("", tr("None")), *((name, name) for name in sorted(self._stored))])
        self.saved.set(chosen)
        self.saved.box.blockSignals(False)

    def reader(self, limit: int = 0) -> Callable[[TableFile], Table]:
        """Reads as things stand now. It touches no widget, so a job may call it."""
        self._timer.stop()
        columns, mapping, passed_over = self._columns, self.mapping, self.matching.passed_over

        def read(file: TableFile) -> Table:
            sheets = tuple(sheet for sheet in mapping.sheets if sheet in file.sheets)  # of another month's file
            return file.read(columns, replace(mapping, sheets=sheets), passed_over=passed_over, limit=limit)

        return read

    def show_checked(self, file: TableFile, table: Table) -> None:
        self._file = file
        self.keeping.show()
        self._show(table, whole=True)

    def show_preview(self) -> None:
        if not self._file:
            return
        try:
            table = self.reader(_PREVIEWED)(self._file)
        except Refusal as refusal:
            self._changed(str(refusal), "danger")
            return
        self._show(table, whole=False)
        if self.codes.open and not to_be_matched(table):
            self._changed(tr(UNEXPLAINED), "caution")
        elif table.problems:
            self._changed(str(to_be_matched(table) or table.problems[0]), "caution")
        else:
            self._changed(tr("When the rows below look right, check the whole file again."), "info")

    def _show(self, table: Table, *, whole: bool) -> None:
        self.matching.show_table(table, self._columns, self.mapping)
        self.codes.show_table(table, self._columns, self.mapping, whole=whole)
        old, self.sample = self.sample, (new := preview_grid(table, self._columns))
        self._holder.replaceWidget(old, self.sample)
        old.hide()
        old.deleteLater()
        self.preview.show()
        if isinstance(old, Grid):
            bar, place = new.horizontalScrollBar(), old.horizontalScrollBar().value()
            QTimer.singleShot(0, bar, lambda: bar.setValue(place))

    def _change(self, change: Callable[[FileMapping], FileMapping]) -> None:
        self.mapping = change(self.mapping)
        if self._file:
            self._changed(tr("When the rows below look right, check the whole file again."), "info")
            self._timer.start()

    def _take_saved(self) -> None:
        self._change(lambda _: self._stored.get(self.saved.value, FileMapping()))

    def _keep(self) -> None:
        chosen, mapping = self.saved.value, replace(self.mapping, kind=self._kind.key)
        name = text_field("name", tr("Name of the mapping"), chosen)
        removal = Flag("remove", tr("Remove the mapping of this name instead"))

        def run(work: Work) -> str:
            if removal.value:
                remove_mapping(work, mapping.kind, name.value)
                return ""
            return save_mapping(work, replace(mapping, name=name.value)).name

        def done(saved: str) -> None:
            self.refresh()
            self._offer(saved)

        note = tr("Keeps the columns, codes, sheets and dates as you have set them, for the next file of this kind.")
        Form(self._shell, tr("Save the mapping"), [name, *[removal] * bool(chosen)], run, done=done, note=note)
