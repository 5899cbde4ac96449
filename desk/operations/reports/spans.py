"""The months that a list or a statistic is about."""

from datetime import date

from msgspec import Struct

from desk.base.display import month_name
from desk.base.language import tr
from desk.base.months import day_in, month_of, months_between, shift_month
from desk.base.refusal import Refusal
from desk.operations.books.month_end import reported_months
from desk.operations.core.offices import freshness
from desk.operations.core.work import Work
from desk.rules.calendar import DAY, business_day_until
from desk.store.billing import bills_issued, unbilled_by_day
from desk.store.list_fields import Scope

_APRIL = 4
_YEARS = range(1990, 9000)


class Span(Struct, frozen=True):
    first: str
    last: str

    def __post_init__(self) -> None:
        if int(self.first[:4]) not in _YEARS or not 0 <= months_between(self.first, self.last) < 12:
            raise Refusal("bad_span", "Choose a month or a fiscal year from 1990 on.", field="span")

    @property
    def months(self) -> list[str]:
        return [shift_month(self.first, on) for on in range(months_between(self.first, self.last) + 1)]

    @property
    def first_day(self) -> date:
        return day_in(self.first, 1)

    @property
    def last_day(self) -> date:
        return day_in(self.last, 31)

    @property
    def year_before(self) -> "Span":
        return Span(shift_month(self.first, -12), shift_month(self.last, -12))

    @property
    def name(self) -> str:
        if self.first == self.last:
            return month_name(self.first)
        name = tr("Fiscal {year}", year=self.first[:4])
        return name if len(self.months) == 12 else tr("{year}, to {month}", year=name, month=month_name(self.last))

    def scope(self, today: date, *, reveal: bool = False) -> Scope:
        return Scope(tuple(day_in(month, 1) for month in self.months), min(self.last_day, today), today, reveal)


def one_month(month: str) -> Span:
    return Span(month, month)


def year_of(month: str) -> int:
    return int(month[:4]) - (int(month[5:]) < _APRIL)


def fiscal_year(year: int, today: date) -> Span:
    """April to March. One that is still running ends with this month, so that it is compared with the same months."""
    first = f"{year:04}-{_APRIL:02}"
    return Span(first, max(first, min(shift_month(first, 11), month_of(today))))


def spans_on_offer(work: Work) -> list[Span]:
    """The months, latest first, and then the fiscal years. The first bills may be for the month before they were made."""
    months = reported_months(work)
    months.append(shift_month(months[-1], -1))
    years = (fiscal_year(year, work.today) for year in sorted({*map(year_of, months)}, reverse=True))
    return list(dict.fromkeys([*map(one_month, months), *years]))


def usual_span(work: Work, *, whole: bool = False) -> Span:
    """This month once it has bills, and until then the last. With `whole`, the last if that has any."""
    months = [month_of(work.today), shift_month(month_of(work.today), -1)][:: -1 if whole else 1]
    return one_month(next((month for month in months if bills_issued(work.log.engine, month)), months[0]))


def cautions(work: Work, span: Span) -> list[str]:
    """Why the figures of these months may not be complete."""
    found = [tr("{month} is not over yet.", month=month_name(span.last))] if span.last_day >= work.today else []
    if waiting := sum(count for day, count in unbilled_by_day(work.log.engine, work.site.site) if day <= span.last_day):
        found.append(tr("{count:,} accounts were read and not billed yet.", count=waiting))
    needed = business_day_until(min(span.last_day, work.today - DAY), work.terms.calendar)
    behind = [one for one in freshness(work) if one.stale and (one.through or date.min) < needed]
    if behind:
        names = "、".join(one.office.name for one in behind)
        found.append(tr("Not all of the work of {offices} has arrived.", offices=names))
    return found
