"""How large a table may be. A file past a limit is refused before it can fill the memory."""

from desk.base.refusal import Refusal

MAX_ROWS = 250_000
MAX_COLUMNS = 256
MAX_CELLS = 10_000_000
MAX_UNPACKED_MEGABYTES = 300
MAX_TEXT_MEGABYTES = 100
HEADING_ROWS = 50  # headings are looked for this far down
LONGEST_RUN = 2**20  # of text in one cell or on one line; a whole row of the longest cells is shorter


def check_size(file: str, rows: int, columns: int, cells: int = 0) -> None:
    if rows > MAX_ROWS + HEADING_ROWS or columns > MAX_COLUMNS or max(cells, rows * columns) > MAX_CELLS:
        raise Refusal(
            "table_too_large",
            "{file} is past the limit of {rows:,} rows, {columns} columns or {cells:,} cells. "
            "Split it, or delete stray cells far from the table.",
            file=file,
            rows=MAX_ROWS,
            columns=MAX_COLUMNS,
            cells=MAX_CELLS,
        )


class Scales:
    """Told what a workbook holds as it is found, and refuses as soon as that is too much."""

    def __init__(self, file: str) -> None:
        self._file = file
        self._sizes: dict[object, tuple[int, int]] = {}
        self._cells = self._text = 0

    def reach(self, sheet: object, rows: int, columns: int) -> None:
        height, width = self._sizes.get(sheet, (0, 0))
        if rows > height or columns > width:
            rows, columns = self._sizes[sheet] = max(rows, height), max(columns, width)
            self._cells += rows * columns - height * width
            check_size(self._file, rows, columns, self._cells)

    def strings(self, count: int) -> None:
        check_size(self._file, 0, 0, count)

    def text(self, length: int, cells: int = 1) -> None:
        """A workbook keeps a text once, however many cells show it; the reader copies it into each."""
        self._text += length * cells
        if length >= LONGEST_RUN or self._text > MAX_TEXT_MEGABYTES * 2**20:
            raise Refusal(
                "table_too_large",
                "{file} has an enormous cell or row, or over {limit} MB of text in all. Remove the long text.",
                file=self._file,
                limit=MAX_TEXT_MEGABYTES,
            )
