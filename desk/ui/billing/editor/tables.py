"""Price tables, typed in as they are printed."""

from collections.abc import Sequence

from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from desk.base.language import tr
from desk.base.parsing import parse_decimal
from desk.base.refusal import Refusal
from desk.terms.schema import PriceTable

_ROWS = 7


class TablesEditor(QTableWidget):
    """A line for each table; blank lines are ignored."""

    def __init__(self, name: str, tables: Sequence[PriceTable] = ()) -> None:
        super().__init__(_ROWS, 4)
        self.setAccessibleName(name)
        self.setHorizontalHeaderLabels([tr("Price table"), tr("Up to (m³)"), tr("Basic charge"), tr("Base unit price")])
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setSectionResizeMode(3, QHeaderView.ResizeMode.ResizeToContents)
        self.verticalHeader().hide()
        self.setTabKeyNavigation(False)
        self.setMinimumHeight(200)
        self.show_tables(tables)
        self.cellChanged.connect(lambda line, _: self.setRowCount(max(self.rowCount(), line + 2)))

    def show_tables(self, tables: Sequence[PriceTable]) -> None:
        self.clearContents()
        self.setRowCount(max(_ROWS, len(tables) + 2))
        for line, table in enumerate(tables):
            for at, value in enumerate((table.name, table.up_to, table.basic, table.unit)):
                self.setItem(line, at, QTableWidgetItem("" if value is None else str(value)))

    @property
    def tables(self) -> tuple[PriceTable, ...]:
        tables = []
        for line in range(self.rowCount()):
            name, up_to, basic, unit = (item.text().strip() if (item := self.item(line, at)) else "" for at in range(4))
            try:
                if name or up_to or basic or unit:
                    bound = parse_decimal(up_to) if up_to else None
                    tables.append(
                        PriceTable(parse_decimal(basic), parse_decimal(unit), name or chr(ord("A") + line), bound)
                    )
            except Refusal as refusal:
                raise Refusal(
                    "bad_terms",
                    "{table}, line {line}: {cause}",
                    table=self.accessibleName(),
                    line=line + 1,
                    cause=refusal,
                ) from None
        return tuple(tables)
