"""A table of figures that knows the list behind each of them."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from desk.base.language import tr
from desk.formats.writing import write_xlsx
from desk.model.document import Document, Text
from desk.model.lists import ListSpec
from desk.operations.books.sections import Section
from desk.operations.core.work import Work
from desk.operations.reports.spans import Span

Behind = tuple[ListSpec, Span]


class Part(NamedTuple):
    section: Section
    behind: Callable[[int, int], Behind]  # by row and column; the total is the row after the last
    year_before: Sequence[int] = ()  # beside each bar of the chart


class Sheet(NamedTuple):
    title: str
    parts: Sequence[Part]
    preface: str = ""


def at_row(keys: Sequence[str], row: int) -> str | None:
    """None for the total."""
    return keys[row] if row < len(keys) else None


def sheet_document(work: Work, sheet: Sheet) -> Document:
    sections = [part.section for part in sheet.parts]
    preface = Text(f"{sheet.preface} {tr('Amounts are in yen.')}".strip())
    blocks = preface, *(block for section in sections for block in section.blocks())
    wide = any(len(section.headings) > 8 for section in sections)
    return Document("statistics", sheet.title, work.today, blocks, landscape=wide)


def write_sheet(work: Work, sheet: Sheet, path: Path) -> None:
    """Sums name no customer, so anyone may save them."""
    title = list(filter(None, (f"{work.company.name} {sheet.title}", sheet.preface)))
    write_xlsx(path, [part.section.sheet(*title) for part in sheet.parts])
