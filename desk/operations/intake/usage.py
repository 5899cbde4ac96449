"""The usage that an earlier system billed, for the chart on the bill and for judging readings."""

from desk.base.language import phrase
from desk.base.months import month_of, shift_month
from desk.base.refusal import Refusal
from desk.formats.columns import Column
from desk.formats.tables import Row, Table
from desk.model.metering import PastUsage, Reading
from desk.model.volumes import Volume, plain
from desk.operations.core.work import Work
from desk.operations.intake.importer import ADDED, KNOWN, Importer, clash, differs_from_ledger
from desk.operations.metering.reading_columns import NUMBER

MONTH_HEADINGS = ("請求年月", "検針年月", "使用年月", "対象年月", "請求月", "検針月", "使用月", "billing month")
_BACK = {f"usage_{back}": back for back in range(1, 13)}


def require_usage(usage: Volume, field: str, step: Volume = 1) -> None:
    if usage < 0:
        raise Refusal("bad_usage", "Usage cannot be below zero.", field=field)
    if usage % step:
        raise Refusal("not_whole", "These terms count usage in steps of {step} m³.", step=step, field=field)


class PastUsages(Importer):
    key = "usage"
    title = phrase("Usage history")
    about = phrase("One row for each customer and month, or one for each customer with the earlier months beside it.")
    total_name = phrase("Sum of the usage column (m³)")
    total_of = "usage"
    columns = (
        NUMBER,
        Column("month", "年月", "month", MONTH_HEADINGS, required=True, example="2026-04"),
        Column(
            "usage",
            "使用量",
            "decimal",
            ("ご使用量", "ガス使用量", "当月使用量", "volume"),
            required=True,
            example="32",
        ),
        *(
            Column(key, f"{back}か月前", "decimal", (f"{back}ヶ月前", f"{back}カ月前", f"{back}ヵ月前"))
            for key, back in _BACK.items()
        ),
    )

    def __init__(self, table: Table) -> None:
        super().__init__(table)
        self.outcome.total = plain(sum(row.values["usage"] or 0 for row in table.rows))  # with its tenths

    def take(self, work: Work, account_id: int, rows: list[Row]) -> None:
        known = {month: usage for past in work.facts(PastUsage, account_id) for month, usage in past.months}
        readings = work.facts(Reading, account_id)
        last = month_of(readings[0].on if readings else work.today)
        step = work.terms.step_of(work.account(account_id).contract.plan)
        given: dict[str, tuple[Row, Volume]] = {}
        for row in rows:
            with self.reporting(row):
                if row.values["month"] > last:
                    raise Refusal(
                        "not_past", "This month is after the reading that the customer moved in with.", field="month"
                    )
                for key, back in (("usage", 0), *_BACK.items()):
                    if (usage := row.values[key]) is not None:
                        require_usage(usage, key, step)
                        month = shift_month(row.values["month"], -back)
                        if given.setdefault(month, (row, usage))[1] != usage:
                            raise clash(given[month][0], key)
                        if known.get(month, usage) != usage:
                            raise differs_from_ledger(key)
        new = tuple(sorted((month, plain(usage)) for month, (_, usage) in given.items() if month not in known))
        if new:
            work.add(account_id, PastUsage(new))
        self.counts[ADDED] += len(new)
        self.counts[KNOWN] += len(given) - len(new)
