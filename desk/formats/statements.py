"""Money received, and money that the bank took back, from a statement in any known layout."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from msgspec.structs import replace

from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.formats.columns import Clue, Column, Kind
from desk.formats.disk import read_file
from desk.formats.grids import Grid, open_grids
from desk.formats.headings import fold, top_rows
from desk.formats.statement_layouts import (
    USUAL,
    Layout,
    require_column_keys,
    require_date_style,
    shipped_layouts,
    vocabulary,
)
from desk.formats.statement_lines import NO_MOVEMENT, Break, Line, LineReader, account_number, proved
from desk.formats.statement_records import Part, fixed_records, read_records, separated_records
from desk.formats.tables import Entries, Problem, Table, TableFile, digest_of
from desk.model.facts import Value
from desk.model.moving_in import FileMapping
from desk.model.statements import LineMarks

_MOST_ACCOUNTS = 10  # more in one table are the senders' accounts, or virtual ones
_A_CODE = "^(0?[0-9]|[^0-9]|[A-Za-z]{2,3})$"


def _columns(*, undirected: bool = False) -> Iterator[Column]:
    """`undirected`: nothing that is read says which way the money went, so an unread column might."""
    words, neutral = vocabulary().words, tuple(map(fold, vocabulary().neutral))
    directions = (
        Clue(cell=f"(?i)^.{{0,4}}({'|'.join(words.out)}|借方|貸方)|^(出|払|out|dr)$", read_from=neutral),
        Clue("区分|種別|入出|入払|受払|貸借|方向|符号|drcr|type|direction", "小切手|手形|口座|預金", read_from=neutral),
        Clue(cell=_A_CODE, read_from=neutral, varies=True, marks=True),
    )
    clues = (
        Clue(cell="|".join((*words.cancel, "^(無効|不能|エラー|返却|(?i:void|cancel+ed|reversed))$"))),
        Clue("|".join((*map(fold, words.cancel), "無効|赤伝|cancel|revers|void"))),
        *(directions if undirected else ()),
    )
    for key, (heading, *others) in vocabulary().headings.items():
        if key == "day":
            yield Column(key, heading, "date", tuple(others), required=True, may_be_blank=True, recent=True)
        elif key == "yen":  # read as text, since a passbook has names there too
            synonyms = (*others, *vocabulary().neutral)
            yield Column(key, heading, "note", synonyms, required=True, may_be_blank=True, clues=clues)
        else:
            kind: Kind = "text" if key == "payer" else "note"
            optional = key not in ("payer", "memo", "remark", "direction", "type", "cancel")
            yield Column(key, heading, kind, tuple(others), lenient=optional)


STATEMENT_COLUMNS = tuple(_columns())


class Transfer(Value, frozen=True):
    row: int
    day: date
    yen: int
    payer: str  # as the bank wrote it; taken from the memo where there is no such column
    memo: str
    key: str  # its day, amount and sender, and its place among the file's lines that are alike in those
    marks: LineMarks = LineMarks()
    sent_again: bool = False  # it follows the cancellation of a like transfer that an earlier file must have listed

    @property
    def likeness(self) -> str:
        return re.sub("(?<=^[0-9a-f]{24})-[0-9]+$", "", self.key)


class Stretch(Value, frozen=True):
    """How far a statement covers one bank account."""

    account: str
    first: date
    last: date
    balances: tuple[int, ...] = ()  # before its first line, and after each; none unless they prove every line


@dataclass(frozen=True)
class Statement(Entries[Transfer]):
    """Its `items` are the money that came in."""

    cancellations: list[Transfer] = field(default_factory=list)
    stretches: list[Stretch] = field(default_factory=list)
    unproved: list[Problem] = field(default_factory=list)  # where the running balance does not follow from the lines
    passed_over: int = 0


def read_statement(
    path: Path,
    *,
    matching: Mapping[str, str] | None = None,
    sheet: str = "",
    layouts: Sequence[Layout] = (),
    account: str = "",
    dates: str = "",
) -> Statement:
    """The layout is recognised from the content. `account` is the company's own, for a file that does not name it."""
    data, known = read_file(path), (*layouts, *shipped_layouts())
    for layout in known:
        if layout.records and (records := fixed_records(data, layout)):
            return _statement(path.name, read_records(records, layout, path.name), account)
    grids = [grid for grid in open_grids(data, path.name) if sheet in ("", grid.sheet)]
    for layout in known:
        if layout.records and (records := separated_records(grids, layout, path.name)):
            return _statement(path.name, read_records(records, layout, path.name), account)
    require_column_keys(set((matching or {}).values()))
    require_date_style(dates)
    layout, chosen = _layout_of_table(grids, known)
    columns = tuple((chosen | dict(matching or {})).items())
    mapping = FileMapping(columns=columns, dates=dates or layout.dates, sheets=(sheet,) if sheet else ())
    file = TableFile(path)
    table = file.read(STATEMENT_COLUMNS, mapping)
    if _is_neutral(table) and not _has_minus(table) and not {"direction", "type"} & set(table.matching.values()):
        table = file.read(tuple(_columns(undirected=True)), mapping)
    return _statement(path.name, _parts(table, layout, grids), account, table)


def _layout_of_table(grids: Sequence[Grid], layouts: Sequence[Layout]) -> tuple[Layout, dict[str, str]]:
    """The one that names the most headings, all in one row; and what it makes of them as this file spells them."""
    rows = [{fold(cell): cell for cell in row} for grid in grids for row in top_rows(grid)]
    fitting = (
        (layout, {row[fold(heading)]: key for heading, key in layout.columns.items()})
        for layout in layouts
        for row in rows
        if layout.columns and all(fold(heading) in row for heading in layout.columns)
    )
    return max(fitting, key=lambda found: len(found[1]), default=(USUAL, {}))


def _is_neutral(table: Table) -> bool:
    """Whether the amount's column may hold withdrawals too."""
    keys, neutral = table.matching, set(map(fold, vocabulary().neutral))
    return "out" not in keys.values() and any(key == "yen" and fold(name) in neutral for name, key in keys.items())


def _has_minus(table: Table) -> bool:
    return any(narrow(values["yen"]).lstrip("¥\\ ").startswith(tuple("-▲△(")) for _, values in table.rows)


def _parts(table: Table, layout: Layout, grids: Sequence[Grid]) -> list[Part]:
    keys, neutral = set(table.matching.values()), _is_neutral(table)
    needs_direction = "direction" in keys or (neutral and not _has_minus(table) and "type" in keys)
    reader = LineReader(layout, needs_direction=needs_direction and "out" not in keys, signed=neutral)
    above, parts = _named_above(grids, table), defaultdict[tuple[str, ...], Part](Part)
    for number, values in table.rows:
        try:
            line = reader.read(number, values | {key: text for key, text in above.items() if not values[key]})
            if line.day is None and (line.change > 0 or line.undoes):
                raise Refusal("blank", "This cell is blank. Fill it in.", field="day")
        except Refusal as cause:
            table.report(number, str(cause.facts.get("field", "")), cause)
        else:
            parts[line.marks.bank, line.marks.branch, line.marks.account].lines.append(line)
    if len(parts) > _MOST_ACCOUNTS:
        lines = sorted((line for part in parts.values() for line in part.lines), key=lambda line: line.row)
        return [Part([replace(line, marks=replace(line.marks, bank="", branch="", account="")) for line in lines])]
    return list(parts.values())


def _named_above(grids: Sequence[Grid], table: Table) -> dict[str, str]:
    """The company's account, where the rows over the headings give it beside or under a caption."""
    captions = {fold(name): key for key in ("account", "branch", "bank") for name in vocabulary().headings[key]}
    found: dict[str, str] = {}
    for grid in (grid for grid in grids if grid.sheet == table.sheet):
        rows = top_rows(grid)[: max(0, table.heading_row - 1)]
        for row, below in zip(rows, [*rows[1:], []], strict=False):
            for at, cell in enumerate(row):
                caption, _, rest = narrow(cell).partition(":")
                for value in (rest, *row[at + 1 : at + 2], *below[at : at + 1]) if fold(caption) in captions else ():
                    if account_number(value):
                        found.setdefault(captions[fold(caption)], value)
    return found


def _statement(file: str, parts: Sequence[Part], account: str, table: Table | None = None) -> Statement:
    transfers, cancellations, stretches, unproved = list[Transfer](), list[Transfer](), [], []
    seen, others = Counter[tuple[str, bool]](), 0
    only_deposits = (
        table is not None and not _is_neutral(table) and not {"out", "direction"} & set(table.matching.values())
    )
    for part in parts:
        lines, breaks = proved(part.lines, part.opening)
        unproved += [_unproved(file, each) for each in breaks if not (only_deposits and _may_be_withdrawals(each))]
        unproved += [] if only_deposits else _without_amounts(file, lines)
        standing = Counter[tuple[date, int]]()
        for line in lines:
            marks = replace(line.marks, account=line.marks.account or account_number(account))
            if line.day is None or not (line.change > 0 or (line.undoes and line.change)):
                others += 1
                continue
            yen, came = abs(line.change), line.change > 0
            # One payer may send the same amount twice in a day; those are two transfers.
            alike = digest_of([(line.day.isoformat(), yen, "".join(narrow(line.payer).split()))])[:24]
            seen[alike, came] += 1
            again = came and standing[line.day, yen] < 0
            standing[line.day, yen] += 1 if came else -1
            made = Transfer(
                line.row, line.day, yen, line.payer, line.memo, f"{alike}-{seen[alike, came]}", marks, again
            )
            (transfers if came else cancellations).append(made)
        if days := [day for day in (*(line.day for line in lines), part.until) if day]:
            own = (lines[0].marks.account if lines else account_number(part.account)) or account_number(account)
            balances = () if breaks or only_deposits else _balances(lines)
            stretches.append(Stretch(own, min(days), max(days), balances))
    problems, skipped = (table.problems, len(table.skipped)) if table else ([], 0)
    digest = digest_of(each.key for each in (*transfers, *cancellations))
    return Statement(transfers, problems, digest, table, cancellations, stretches, unproved, others + skipped)


def _without_amounts(file: str, lines: Sequence[Line]) -> Iterator[Problem]:
    """After the first balance, the balance itself shows whether a line has lost its amount."""
    for line in lines:
        if line.day and line.payer and not line.change and not NO_MOVEMENT.search(narrow(line.payer)):
            cause = Refusal(
                "no_amount",
                "This line has no amount. Fetch the statement again, or say that it lists only some lines (--partial).",
            )
            yield Problem(file, line.row, "", cause)
        if line.marks.balance is not None:
            return


def _may_be_withdrawals(found: Break) -> bool:
    """In a list of deposits alone. A balance that stood still shows a doubled line."""
    return found.missing < 0 and found.missing != -found.line.change


def _balances(lines: Sequence[Line]) -> tuple[int, ...]:
    first = next((at for at, line in enumerate(lines) if line.marks.balance is not None), None)
    if first is None:
        return ()
    balances = [(lines[first].marks.balance or 0) - sum(line.change for line in lines[: first + 1])]
    for line in lines:
        balances.append(balances[-1] + line.change)
    return tuple(balances)


def _unproved(file: str, found: Break) -> Problem:
    cause = Refusal(
        "balance_differs",
        "The balance is {stated:,} yen where the lines give {expected:,}. A line is missing, doubled or misread. "
        "Fetch the whole statement again, or say that it lists only some lines (--partial).",
        stated=found.line.marks.balance,
        expected=found.expected,
    )
    return Problem(file, found.line.row, "", cause)
