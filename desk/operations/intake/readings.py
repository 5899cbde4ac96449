"""A month's readings from a handheld's file or a spreadsheet."""

from collections import defaultdict
from datetime import date

from desk.base.language import phrase
from desk.base.refusal import Refusal
from desk.formats.tables import Problem, Row, Table
from desk.model.metering import Index
from desk.model.names import name_of
from desk.model.routes import DOUBTS, HeldReading
from desk.operations.core.guards import day_until_today
from desk.operations.core.work import Work
from desk.operations.intake.importer import ADDED, KNOWN, REPEATED, Group, Importer, clash
from desk.operations.metering.reading_columns import INDEX, METER, MISSED, NUMBER, READ_ON, REMARK
from desk.operations.metering.remarks import note_remark
from desk.operations.metering.review import submit_missed, submit_reading
from desk.rules.account import Account

HELD = phrase("Waiting for review")
ESTIMATED = phrase("Estimated, as not read")
_IDLE = phrase("Not supplied, and no use")
_UNREAD = phrase("Left blank: not read yet")


class Readings(Importer):
    key = "readings"
    title = phrase("Meter readings")
    about = phrase("One row for each meter. Doubtful readings wait in the review list; the rest are accepted.")
    total_name = phrase("Sum of the indexes")
    total_of = "index"
    columns = (NUMBER, READ_ON, INDEX, METER, MISSED, REMARK)
    daily = True

    def groups(self, work: Work) -> list[Group]:
        groups = [(account_id, self._sound(work, rows)) for account_id, rows in super().groups(work)]
        return [(account_id, rows) for account_id, rows in groups if rows]

    def _sound(self, work: Work, rows: list[Row]) -> list[Row]:
        seen: dict[tuple[date, str], Row] = {}
        for row in rows:
            on, index, missed = row.values["on"], row.values["index"], row.values["missed"]
            if on is None and index is None and not missed:
                self.counts[_UNREAD] += 1
                continue
            with self.reporting(row):
                _require_reading(work, on, index, missed)
                meter = row.values["meter"]
                # A row that names no meter may be about any of them.
                alike = (other for (day, named), other in seen.items() if day == on and not (meter and named))
                first = next(alike, None) or seen.setdefault((on, meter), row)
                if first.values["index"] != index:
                    raise clash(first, "index")
                self.counts[REPEATED] += first is not row
        return list(seen.values())

    def take(self, work: Work, account_id: int, rows: list[Row]) -> None:
        account = work.account(account_id)
        for on, same_day in by_day(rows):
            self._note_remark(work, account_id, on, same_day)
            if any(row.values["missed"] for row in same_day):
                taken = submit_missed(work, account_id, on)
                added = ESTIMATED
            else:
                source = f"{self.table.file}:{same_day[0].number}"
                taken = submit_reading(work, account_id, indexes_in(account, same_day), on, source)
                added = ADDED
            if isinstance(taken, HeldReading):
                self.counts[HELD] += 1
                self.outcome.remarks.append(_held(self.table, same_day[0], account, taken))
            else:
                self.counts[{"added": added, "known": KNOWN, "idle": _IDLE}[taken]] += 1

    def _note_remark(self, work: Work, account_id: int, on: date, rows: list[Row]) -> None:
        """One that has come in before stays as it is, seen or not."""
        text = " / ".join(dict.fromkeys(" ".join(row.values["remark"].split()) for row in rows if row.values["remark"]))
        if text and note_remark(work, account_id, on, text):
            self.counts[phrase("Readers' remarks")] += 1


def by_day(rows: list[Row]) -> list[tuple[date, list[Row]]]:
    days = defaultdict(list)
    for row in rows:
        days[row.values["on"]].append(row)
    return sorted(days.items())


def indexes_in(account: Account, rows: list[Row]) -> dict[str, Index]:
    """By meter. A row that names no meter is about the first; a number may have lost its zeros."""
    meters = [meter.number for meter in account.meters]
    known = {"": meters[0] if meters else "-"} | {m.lstrip("0"): m for m in meters} | {m: m for m in meters}
    named = ((row.values["meter"], row.values["index"]) for row in rows)
    return dict(sorted((known.get(meter) or known.get(meter.lstrip("0"), meter), index) for meter, index in named))


def _require_reading(work: Work, on: date | None, index: Index | None, missed: bool) -> None:
    if on is None or (index is None and not missed):
        raise Refusal("blank", "This cell is blank. Fill it in.", field="index" if on else "on")
    day_until_today(work, on)
    if index is not None and index < 0:
        raise Refusal("negative_index", "An index cannot be below zero.", field="index")
    if index is not None and missed:
        raise Refusal("read_and_missed", "The meter is marked as not read, yet has an index.", field="missed")


def _held(table: Table, row: Row, account: Account, held: HeldReading) -> Problem:
    cause = Refusal(
        held.doubt,
        "Customer {number}, index {index}, waits for review and is not billed: {doubt}",
        number=account.number,
        index=held.indexes,
        doubt=name_of(DOUBTS, held.doubt),
    )
    return table.problem(row.number, "", cause)
