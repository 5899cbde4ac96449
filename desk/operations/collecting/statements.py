"""Reads a bank statement. Each new transfer goes to the suspense list; no account is touched until it is placed."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path

from msgspec.structs import replace

from desk.base.language import in_japanese
from desk.base.refusal import Refusal
from desk.formats.statement_layouts import Layout, layout_text, parse_layout
from desk.formats.statements import Statement, Transfer, read_statement
from desk.formats.tables import Problem, refuse_problems
from desk.model.collection import Suspense
from desk.model.ids import COMPANY
from desk.model.statements import LineMarks, StatementLayout
from desk.operations.collecting.cancellations import enter_cancellations
from desk.operations.collecting.coverage import note_stretch
from desk.operations.collecting.lump_sums import LumpSums
from desk.operations.collecting.reported_money import Outcome, Tally, alike_records, pair_off
from desk.operations.core.desk import Desk
from desk.operations.core.operation import operation
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work


def import_statement(
    desk: Desk,
    path: Path,
    progress: Progress = quietly,
    *,
    preview: bool = False,
    matching: Mapping[str, str] | None = None,
    account: str = "",
    partial: bool = False,
    save_as: str = "",
    sheet: str = "",
    dates: str = "",
) -> Tally:
    """`account` is the company's own, for a file that does not name it.

    `partial`: the file lists only some lines, so its balances prove nothing.
    `save_as` keeps the `matching` and `dates` as a layout, by which such files are known from then on.
    """
    progress(0, 1)
    layouts, today = desk.read(own_layouts), desk.today
    statement = read_statement(path, matching=matching, sheet=sheet, layouts=layouts, account=account, dates=dates)
    future = [
        Problem(path.name, transfer.row, "", Refusal("future_date", "{day} has not come yet.", day=transfer.day))
        for transfer in (*statement.items, *statement.cancellations)
        if transfer.day > today
    ]
    refuse_problems([*statement.problems, *future] or ([] if partial else statement.unproved))
    if statement.table and statement.items and not any(transfer.payer for transfer in statement.items):
        # Read again with its names, each would count as a new transfer.
        raise Refusal("no_senders", "{file} has no column of senders' names. Name its heading.", file=path.name)
    columns = matching or (statement.table.matching if statement.table else {})
    layout = layout_text(save_as, columns, dates) if save_as else ""
    return (desk.read if preview else desk.do)(enter_statement, statement, layout)


@operation
def enter_statement(work: Work, statement: Statement, layout: str = "") -> Tally:
    before, tally = len(work.added), Tally(passed_over=statement.passed_over)
    tally.add(enter_transfers(work, statement.items, statement.cancellations))
    for stretch in statement.stretches:
        tally.notes += note_stretch(work, stretch)
    if layout:
        add_layout(work, layout)
    tally.is_news = len(work.added) > before
    return tally


@operation
@in_japanese()
def enter_transfers(work: Work, transfers: Sequence[Transfer], cancellations: Sequence[Transfer] = ()) -> list[Outcome]:
    alike: dict[str, list[Transfer]] = defaultdict(list)
    for transfer in transfers:
        alike[transfer.likeness].append(transfer)
    outcomes, new, cancelled = [], [], {each.yen for each in cancellations}
    for likeness, lines in alike.items():
        known = alike_records(work, Suspense, f"transfer:{likeness}")
        paired = pair_off(lines, known, lambda line, held: _lists(line, held, line.yen in cancelled))
        for line, held in zip(lines, paired, strict=True):
            if held:
                outcomes.append(Outcome("known", line.yen))
                if held.marks is None and line.marks != LineMarks() and held.office == work.site.site:
                    work.add(COMPANY, replace(held, marks=line.marks))  # or it would pass for any like transfer
            else:
                source, marks = (
                    f"transfer:{likeness}-{len(known) + 1}",
                    None if line.marks == LineMarks() else line.marks,
                )
                held = Suspense(
                    source, work.site.site, "transfer", line.day, line.yen, line.payer, line.memo, marks=marks
                )
                known.append(held)
                new.append((line.row, held))
    items = [held for _, held in sorted(new, key=lambda pair: (pair[1].on, pair[0]))]
    work.add(COMPANY, *items)
    undone, gone = enter_cancellations(work, cancellations, items)
    lump_sums = LumpSums(work)
    for held in items:
        if held.source not in gone:
            outcomes.append(Outcome("remitted" if lump_sums.set_aside(held) else "suspense", held.yen))
    return [*outcomes, *undone]


def _lists(line: Transfer, held: Suspense, with_its_cancellation: bool) -> bool:
    """A transfer that is sent again after its cancellation leaves the same balance; only its number tells."""
    marks = held.marks or LineMarks()
    sent_again = line.sent_again or (held.cancelled and not with_its_cancellation)
    return line.marks.could_be(marks) and not (sent_again and line.marks.numbers_differ(marks))


def own_layouts(work: Work) -> list[Layout]:
    """The latest first."""
    return [parse_layout(one.toml) for one in reversed(work.records(StatementLayout).values()) if one.toml]


@operation
def add_layout(work: Work, toml: str) -> Layout:
    """It replaces one of the same name."""
    layout = parse_layout(toml)
    if work.record(StatementLayout, layout.name) != (stored := StatementLayout(layout.name, toml)):
        work.add(COMPANY, stored)
    return layout


@operation
def remove_layout(work: Work, name: str) -> None:
    if name not in (layout.name for layout in own_layouts(work)):
        raise Refusal("no_layout", "This office has added no statement layout called “{name}”.", name=name)
    work.add(COMPANY, StatementLayout(name, ""))
