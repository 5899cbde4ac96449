"""The trial month: the old system's readings billed on a scratch copy, and compared with its bills to the yen."""

from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from desk.base.language import phrase, tr
from desk.base.refusal import Refusal
from desk.formats.columns import Column
from desk.formats.tables import Row, Table
from desk.formats.writing import Sheet, Written, write_table
from desk.model.billing import Bill
from desk.model.names import CHARGES, name_of
from desk.model.volumes import Volume
from desk.operations.billing.issuing import issue_bills
from desk.operations.core.desk import Desk
from desk.operations.core.operation import require_manager
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work
from desk.operations.intake.importer import Group, Importer, Outcome, clash
from desk.operations.intake.readings import by_day, indexes_in
from desk.operations.intake.running import take_all
from desk.operations.metering.reading_columns import INDEX, METER, NUMBER, READ_ON
from desk.operations.metering.readings import record_reading
from desk.rules.account import Account, standing_bills

_SAME, _DIFFERENT, _FAILED = phrase("Equal to the yen"), phrase("Bills that differ"), phrase("Could not be billed")
_NET, _GROSS = phrase("Differences, net (yen)"), phrase("Differences, without signs (yen)")
HEADINGS = (
    *(phrase("Customer number"), phrase("Name"), phrase("Reading day"), phrase("Old system"), phrase("This program")),
    *(phrase("Difference"), phrase("Where to look")),
)


@dataclass(frozen=True)
class Mismatch:
    number: str
    name: str
    on: date
    old: int
    new: int | None  # None where no bill could be made
    why: str

    @property
    def cells(self) -> tuple[Written, ...]:
        difference = None if self.new is None else self.new - self.old
        return self.number, self.name, self.on, self.old, self.new, difference, self.why


class Trial(Importer):
    """Never saved: it is not among the kinds that can be imported."""

    key = "trial"
    title = phrase("Trial month")
    about = phrase(
        "The old system's readings and billed amounts for the month after the one brought in. "
        "Nothing is issued or saved; every difference is listed."
    )
    total_name = phrase("Billed by the old system (yen)")
    total_of = "yen"
    columns = (
        NUMBER,
        replace(READ_ON, may_be_blank=False),
        replace(INDEX, may_be_blank=False, clues=()),
        Column(
            "yen",
            "請求額",
            "whole",
            ("請求金額", "ご請求額", "ご請求金額", "金額", "合計金額", "total", "amount", "billed"),
            required=True,
            may_be_blank=True,
            example="7522",
        ),
        Column("usage", "使用量", "decimal", ("ご使用量", "今回使用量", "ガス使用量"), example="30"),
        METER,
    )

    def __init__(self, table: Table) -> None:
        super().__init__(table)
        self.mismatches: list[Mismatch] = []
        self.counts.clear()
        self.counts.update({_SAME: 0, _DIFFERENT: 0})

    def groups(self, work: Work) -> list[Group]:
        groups = super().groups(work)
        supplied = set(work.queries.ids_where(status="active", home=work.site.site))
        self.counts[phrase("Supplied, but not in the file")] = len(supplied - {account for account, _ in groups})
        return groups

    def take(self, work: Work, account_id: int, rows: list[Row]) -> None:
        account = work.account(account_id)
        for on, same_day in by_day(rows):
            with self.reporting(same_day[-1]):
                priced = [row for row in same_day if row.values["yen"] is not None]
                if not priced:
                    raise Refusal("blank", "This cell is blank. Fill it in.", field="yen")
                if len(priced) > 1:
                    raise clash(priced[0], "yen")
                self._compare(work, account, on, same_day, priced[0])

    def _compare(self, work: Work, account: Account, on: date, rows: list[Row], priced: Row) -> None:
        old, usage = priced.values["yen"], priced.values["usage"]
        try:
            bill = _bill(work, account, on, rows)
        except Refusal as refusal:
            self.counts[_FAILED] += 1
            self.mismatches.append(Mismatch(account.number, account.customer.name, on, old, None, str(refusal)))
            return
        same = bill.total == old and usage in (None, bill.period.usage)
        self.counts[_SAME if same else _DIFFERENT] += 1
        self.counts[phrase("Billed by this program (yen)")] += bill.total
        self.counts[_NET] += bill.total - old
        self.counts[_GROSS] += abs(bill.total - old)
        if not same:
            why = _explain(bill, old, usage)
            self.mismatches.append(Mismatch(account.number, account.customer.name, on, old, bill.total, why))


def run_trial(desk: Desk, table: Table, progress: Progress = quietly) -> tuple[Outcome, list[Mismatch]]:
    if not (table.rows or table.problems):  # or it would pass for a month in which everything agreed
        raise Refusal("empty_file", "{file} is empty.", file=table.file)
    trial = Trial(table)
    with desk.engine.reading():
        take_all(desk, trial, progress, saving=False)
    return trial.outcome, trial.mismatches


def save_mismatches(desk: Desk, path: Path, mismatches: list[Mismatch]) -> None:
    desk.do(require_manager)
    write_table(path, Sheet(tr(Trial.title), [tr(heading) for heading in HEADINGS], (one.cells for one in mismatches)))


def _bill(work: Work, account: Account, on: date, rows: list[Row]) -> Bill:
    """Where the ledger already has that day's reading, its own is used."""
    if on > account.metering.last_on:
        # The old system billed it, so an index that is lower went round.
        record_reading(work, account.id, indexes_in(account, rows), on, rollover=True, confirmed=True)
    bills = issue_bills(work, account.id) or standing_bills(work.history(account.id)).values()
    for bill in bills:
        if bill.period.end == on:
            return bill
    raise Refusal("earlier_reading", "There is already a later reading, of {day}.", day=account.metering.last_on)


def _explain(bill: Bill, old: int, old_usage: Volume | None) -> str:
    pricing, period = bill.pricing, bill.period
    extras = [(name_of(CHARGES, extra.kind), extra.yen) for extra in bill.extras]
    hints = [tr("The difference equals “{line}”.", line=name) for name, yen in extras if bill.total - yen == old]
    if old_usage not in (None, period.usage):
        hints.append(tr("The old system counted {usage:,} m³.", usage=old_usage))
    working = tr(
        "{days} days, table {table}: {basic:,} + {unit:,} × {usage:,} m³ → {charge:,}",
        days=period.days,
        table=pricing.table,
        basic=pricing.basic,
        unit=pricing.unit_price,
        usage=period.usage,
        charge=pricing.charge,
    )
    return " ".join((*hints, working, *(f"{name} {yen:+,}" for name, yen in extras)))
