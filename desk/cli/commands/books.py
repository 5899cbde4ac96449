"""cash, month-end, lock-month and journal: closing the books."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from desk.base.display import month_name
from desk.base.language import tr
from desk.base.parsing import parse_date, parse_month
from desk.cli.common import Db, Json, emit, open_desk, say, show_progress

if TYPE_CHECKING:
    from desk.model.books import MonthFigures
    from desk.model.document import Document
    from desk.operations.books.sections import Section
    from desk.operations.core.work import Work

Month = Annotated[str, typer.Option(help="The month in which the entries were posted, like 2026-05.")]
PdfFile = Annotated[Path | None, typer.Option("--pdf", help="Also save the report as this PDF file.")]


def register(app: typer.Typer) -> None:
    app.command()(cash)
    app.command("month-end")(report_month)
    app.command("lock-month")(lock)
    app.command()(journal)


def cash(
    db: Db = "",
    day: Annotated[str, typer.Option(help="Default: today.", show_default=False)] = "",
    as_json: Json = False,
    pdf: PdfFile = None,
) -> None:
    """Show each clerk's cash of one day, with its count and over or short."""
    from desk.operations.books.cash import drawers
    from desk.operations.books.cash_report import cash_document, drawers_section

    def report(work: "Work") -> None:
        on = parse_date(day) if day else work.today
        listed = drawers(work, on, on)
        for drawer in listed if as_json else ():
            count = drawer.count
            who = {"day": on, "office": drawer.office, "clerk": drawer.clerk, "takings": drawer.takings}
            emit(who | {"counted": count and count.counted, "over": count and count.over, "settled": drawer.settled})
        if not as_json:
            _print(drawers_section(work, listed))
        if pdf:
            _save(work, cash_document(work, on), pdf)

    with open_desk(db) as desk:
        desk.read(report)


def report_month(
    month: Month,
    db: Db = "",
    office: Annotated[int, typer.Option(help="Only this office's part, by its number.", show_default=False)] = 0,
    as_json: Json = False,
    pdf: PdfFile = None,
    xlsx: Annotated[Path | None, typer.Option(help="Also save it as this Excel file, with each account.")] = None,
) -> None:
    """Report a month's billing, receipts, tax, aged debt and deposits. Exits with 1 unless they tie to the accounts."""
    from desk.operations.books.month_end import month_end
    from desk.operations.books.reports import month_document, month_sections, month_status, write_month_workbook

    def report(work: "Work", month: str) -> bool:
        end = month_end(work, month, show_progress())
        sections = month_sections(work, end.figures, office)
        if xlsx:
            write_month_workbook(work, month, xlsx, office, end=end)
        if pdf:
            _save(work, month_document(work, end, office), pdf)
        if as_json:
            emit({"month": month, "locked": end.locked, "ties": end.figures.ties} | _totals(end.figures, office))
        for section in () if as_json else sections:
            _print(section)
        say("\n".join((month_status(work, end), *map(str, end.doubts))))
        return end.figures.ties

    month = parse_month(month)
    with open_desk(db) as desk:
        if not desk.read(report, month):
            raise typer.Exit(1)


def lock(
    month: Month,
    db: Db = "",
    confirm: Annotated[bool, typer.Option("--confirm", help="Lock although something is still open.")] = False,
) -> None:
    """Fix the figures of a month that is over, and of all before it, for good."""
    from desk.operations.books.month_end import lock_month, month_end

    month = parse_month(month)
    with open_desk(db) as desk:
        desk.do(lock_month, desk.read(month_end, month, show_progress()), confirmed=confirm)
    say(tr("{month} is now locked.", month=month_name(month)))


def journal(
    month: Month,
    to: Annotated[Path, typer.Option(help="A CSV file, or Excel if it ends in .xlsx.")],
    db: Db = "",
    encoding: Annotated[Literal["utf-8", "cp932"], typer.Option(help="Of a CSV file.")] = "utf-8",
    program: Annotated[
        Literal["yayoi", "freee", "moneyforward"] | None, typer.Option(help="Write that program's import layout.")
    ] = None,
) -> None:
    """Export a month's double entries for the accountant."""
    from desk.operations.books.journal_export import write_journal

    month = parse_month(month)
    with open_desk(db) as desk:
        lines = desk.read(write_journal, month, to, encoding, show_progress(), program=program)
    say(tr("{count:,} entries were written to {file}.", count=lines, file=to))


def _totals(figures: "MonthFigures", office: int) -> dict[str, object]:
    from desk.model.books import AGES
    from desk.operations.books.entries import is_billing, is_receipt

    own = figures.of_office(office) if office else figures
    billing = list(filter(is_billing, own.postings))
    return {
        "opening": None if office else own.opening,
        "billed": sum(posting.yen for posting in billing),
        "tax": sum(posting.tax for posting in billing),
        "received": -sum(posting.yen for posting in filter(is_receipt, own.postings)),
        "closing": sum(standing.balance for standing in own.standings),
        "aged": [sum(standing.aged[band] for standing in own.standings) for band in range(len(AGES) + 1)],
        "deposits": sum(standing.deposits for standing in own.standings),
    }


def _print(section: "Section") -> None:
    from desk.operations.books.sections import as_text

    rows = (section.headings, *map(as_text, filter(None, (*section.rows, section.total))))
    print(section.title, *("\t".join(cells) for cells in rows), "", sep="\n")


def _save(work: "Work", document: "Document", path: Path) -> None:
    from desk.formats.disk import write_file
    from desk.operations.printing.pdfs import documents_pdf

    write_file(path, documents_pdf(work, [document]))
