"""The last dates of the three safety duties, from an earlier system or a contractor's list."""

from datetime import date

from desk.base.language import phrase
from desk.base.refusal import Refusal
from desk.formats.columns import Column
from desk.formats.tables import Row, Table
from desk.model.safety import DUTIES
from desk.operations.contracts.safety_handover import duties_of
from desk.operations.core.work import Work
from desk.operations.intake.importer import ADDED, KNOWN, REPEATED, Importer, clash
from desk.operations.metering.reading_columns import NUMBER
from desk.operations.services.safety import Dates, set_safety_dates


class SafetyDates(Importer):
    key = "safety"
    title = phrase("Last safety dates")
    about = phrase("One row for each customer, with the last appliance survey, leak inspection and safety notice.")
    total_name = phrase("Dates given")
    total_of = "leak_test_years"
    columns = (
        NUMBER,
        Column(
            "survey",
            "前回消費機器調査日",
            "date",
            ("消費機器調査日", "消費機器調査", "last survey"),
            example="2024/6/10",
        ),
        Column(
            "leak_test",
            "前回漏えい検査日",
            "date",
            ("漏えい検査日", "漏洩検査日", "内管漏えい検査日", "last leak inspection"),
            example="2024/6/10",
        ),
        Column("leak_test_years", "漏えい検査周期", "whole", ("漏洩検査周期", "leak inspection years"), example="4"),
        Column("safety_notice", "前回周知日", "date", ("周知日", "last safety notice"), example="2025/6/10"),
        Column("safety_notice_years", "周知周期", "whole", ("safety notice years",), example="2"),
    )

    def __init__(self, table: Table) -> None:
        super().__init__(table)
        self.outcome.total = sum(bool(row.values[duty]) for row in table.rows for duty in DUTIES)

    def take(self, work: Work, account_id: int, rows: list[Row]) -> None:
        """A date no later than the one on record is passed over, so an old file cannot undo newer work."""
        first, *others = rows
        for row in others:
            with self.reporting(row):
                if row.values != first.values:
                    raise clash(first, "number")
                self.counts[REPEATED] += 1
        if not DUTIES.keys() & set(self.table.matching.values()):
            raise Refusal("no_dates", "The file has no column of dates. Start from the template.")
        known = duties_of(work, work.account(account_id))
        dates: Dates = {}
        for duty, standing in known.items():
            day = first.values[duty]
            dates[duty] = (
                day if day and day > (standing.last_on or date.min) else None,
                first.values.get(f"{duty}_years"),
            )
        self.counts[ADDED if set_safety_dates(work, account_id, dates) else KNOWN] += 1
