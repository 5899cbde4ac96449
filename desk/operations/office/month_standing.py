"""Where the month's round stands: prices, readings, bills, debits and the close."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from desk.base.display import day_in_brief, month_name
from desk.base.language import tr
from desk.base.months import month_of
from desk.model.collection import CollectionRun
from desk.model.company import MonthPrices
from desk.model.ids import HEAD_OFFICE
from desk.operations.core.locks import locked_through
from desk.operations.core.work import Work
from desk.rules.calendar import DAY
from desk.store.month_progress import reading_progress

State = Literal["done", "waiting", "to_do"]


class MonthStep(NamedTuple):
    key: str  # prices, readings, bills, debits or close
    state: State
    text: str


def month_standing(work: Work, due: Mapping[str, int]) -> list[MonthStep]:
    """`due` counts today's tasks by kind. A branch has no debits and no close."""
    month = month_of(work.today)
    read, expected = reading_progress(work.queries.engine, month, work.site.site)
    steps = [_prices(work, month), _readings(read, expected), _bills(due.get("unbilled", 0), read, expected)]
    return [*steps, _debits(work, month), _close(work)] if work.site.site == HEAD_OFFICE else steps


def _prices(work: Work, month: str) -> MonthStep:
    if work.record(MonthPrices, month):
        return MonthStep("prices", "done", tr("Entered"))
    return MonthStep("prices", "to_do", tr("Not entered"))


def _readings(read: int, expected: int) -> MonthStep:
    text = tr("{read:,} of {all:,}", read=read, all=expected)
    return MonthStep("readings", "done" if 0 < read == expected else "waiting", text)


def _bills(unbilled: int, read: int, expected: int) -> MonthStep:
    if unbilled:
        return MonthStep("bills", "to_do", tr("{count:,} to bill", count=unbilled))
    if 0 < read == expected:
        return MonthStep("bills", "done", tr("All billed"))
    return MonthStep("bills", "waiting", tr("Waiting for readings"))


def _debits(work: Work, month: str) -> MonthStep:
    runs = [run for run in work.records(CollectionRun).values() if run.channel != "card" and run.state != "withdrawn"]
    if unanswered := min((run.day for run in runs if run.state != "answered"), default=None):
        text = tr("{day}: result awaited", day=day_in_brief(unanswered))
        return MonthStep("debits", "to_do" if unanswered < work.today else "waiting", text)
    if answered := max((run.day for run in runs if month_of(run.day) >= month), default=None):
        return MonthStep("debits", "done", tr("{day}: result read", day=day_in_brief(answered)))
    return MonthStep("debits", "waiting", tr("No request yet"))


def _close(work: Work) -> MonthStep:
    last = month_of(work.today.replace(day=1) - DAY)
    if locked_through(work) >= last:
        return MonthStep("close", "done", tr("{month} is closed", month=month_name(last)))
    return MonthStep("close", "waiting", tr("{month} is open", month=month_name(last)))
