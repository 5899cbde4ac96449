"""The day's cash report."""

from collections.abc import Sequence
from datetime import date

from desk.base.display import long_date
from desk.base.language import in_japanese, tr
from desk.model.document import Boxes, Document, Paper
from desk.model.ids import split_id
from desk.model.names import name_of
from desk.operations.books.cash import MOVEMENTS, Drawer, drawers
from desk.operations.books.entries import stamp_on
from desk.operations.books.sections import Row, Section, place_name, total_of
from desk.operations.core.work import Work


def drawer_state(drawer: Drawer) -> str:
    if drawer.count is None:
        return tr("Not counted")
    if not drawer.settled:
        return tr("Cash moved since the count")
    over = drawer.count.over
    return tr("Cash over") if over > 0 else tr("Cash short") if over else tr("Counted, agrees")


def drawers_section(work: Work, listed: Sequence[Drawer]) -> Section:
    rows: list[Row] = [
        (
            *(place_name(work, drawer.office), drawer.clerk, drawer_state(drawer)),
            *(drawer.sum_of(kind) for kind in MOVEMENTS),
            drawer.takings,
            *((drawer.count.float_yen, drawer.count.counted, drawer.count.over) if drawer.count else (None,) * 3),
        )
        for drawer in listed
    ]
    headings = (
        *(tr("Office in charge"), tr("Whose drawer"), tr("State of the count"), *map(tr, MOVEMENTS.values())),
        *(tr("Net cash"), tr("Float"), tr("Cash counted"), tr("Over or short")),
    )
    reasons = "\n".join(f"{one.clerk}: {one.count.reason}" for one in listed if one.count and one.count.reason)
    return Section("drawers", tr("Cash by clerk"), headings, rows, total_of(rows, len(headings), 3), reasons)


def lines_section(work: Work, listed: Sequence[Drawer]) -> Section:
    accounts = work.queries.listings(sorted({line.account for drawer in listed for line in drawer.lines}))
    rows: list[Row] = [
        (
            *(drawer.clerk, line.at, accounts[line.account].number, accounts[line.account].name),
            *(name_of(MOVEMENTS, line.kind), line.yen),
        )
        for drawer in listed
        for line in sorted(drawer.lines, key=lambda line: line.at)
    ]
    headings = tr("Whose drawer"), tr("Time of day"), tr("Customer number"), tr("Name"), tr("Item"), tr("Amount")
    return Section("lines", tr("Cash entries"), headings, rows, total_of(rows, 6, 5))


def _stamps_section(work: Work, day: date) -> Section:
    papers = work.log.posted_between(Paper, day, day)
    rows: list[Row] = [
        (place_name(work, split_id(posted.operation)[0]), paper.number, paper.customer_number, duty)
        for posted in papers
        if (duty := stamp_on(posted.fact)) and (paper := posted.fact.document)
    ]
    headings = tr("Office in charge"), tr("Number"), tr("Customer number"), tr("Amount")
    return Section("stamps", tr("Revenue stamps used"), headings, rows, total_of(rows, 4, 3))


@in_japanese()
def cash_document(work: Work, day: date) -> Document:
    listed = drawers(work, day, day)
    details = (section for section in (lines_section(work, listed), _stamps_section(work, day)) if section.rows)
    blocks = (
        *drawers_section(work, listed).blocks(),
        Boxes(("担当", "確認")),
        *(block for section in details for block in section.blocks()),
    )
    return Document("cash_day", f"現金日計表 {long_date(day)}", work.today, blocks, landscape=True)
