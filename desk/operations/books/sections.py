"""A table of figures, made once and shown alike on screen, on paper and in Excel."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from msgspec import Struct

from desk.base.language import tr
from desk.formats.writing import Sheet
from desk.model.document import Bars, Block, Heading, Table, Text
from desk.operations.core.offices import office_name, offices
from desk.operations.core.work import Work

Cell = str | int | Decimal | None
Row = tuple[Cell, ...]


class Section(Struct, frozen=True):
    key: str
    title: str
    headings: tuple[str, ...]
    rows: Sequence[Row]
    total: Row = ()
    note: str = ""
    chart: Bars | None = None

    @property
    def numeric(self) -> tuple[int, ...]:
        rows = (*self.rows, self.total) if self.total else self.rows
        return tuple(at for at in range(len(self.headings)) if any(isinstance(row[at], int | Decimal) for row in rows))

    def blocks(self) -> Iterator[Block]:
        yield Heading(self.title)
        yield Table(self.headings, tuple(map(as_text, self.rows)), self.numeric, as_text(self.total))
        if self.note:
            yield Text(self.note, small=True)
        if self.chart and any(value for _, value in self.chart.values):
            yield self.chart

    def sheet(self, *title: str) -> Sheet:
        rows = [*self.rows, self.total] if self.total else self.rows
        return Sheet(self.title, self.headings, rows, [*title, self.title, *filter(None, [self.note])])


def place_name(work: Work, site: int) -> str:
    """A company without branches has not named its one office."""
    return office_name(work, site) if offices(work) else tr("Head office")


def as_text(row: Row) -> tuple[str, ...]:
    return tuple(f"{cell:,}" if isinstance(cell, int | Decimal) else cell or "" for cell in row)


def total_of(rows: Iterable[Row], width: int, labels: int = 1) -> Row:
    """Sums every column after the first `labels`."""
    sums: list[int | Decimal] = [0] * (width - labels)
    for row in rows:
        sums = [
            so_far + (cell if isinstance(cell, int | Decimal) else 0)
            for so_far, cell in zip(sums, row[labels:], strict=True)
        ]
    return (tr("Grand total"), *[""] * (labels - 1), *sums)
