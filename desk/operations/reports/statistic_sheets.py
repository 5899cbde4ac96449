"""Statistics beside those of the year before, and their tie to month end, for the screen, paper and Excel."""

from collections import Counter, defaultdict

from msgspec import Struct

from desk.base.display import month_name
from desk.base.language import phrase, tr
from desk.base.months import shift_month
from desk.model.document import Bars
from desk.model.lists import Condition, ListSpec
from desk.model.volumes import Volume, plain
from desk.operations.books.accounting_months import Cuts
from desk.operations.books.entries import entries
from desk.operations.books.gas_sales import gas_sold
from desk.operations.books.month_end import reported_months
from desk.operations.books.sections import Row, Section
from desk.operations.core.progress import quietly
from desk.operations.core.work import Work
from desk.operations.reports.events import warnings
from desk.operations.reports.fields import FIELDS, OUTCOMES, USUAL_COLUMNS
from desk.operations.reports.sheets import Behind, Part, Sheet, at_row
from desk.operations.reports.spans import Span, one_month
from desk.operations.reports.statistics import GROUPINGS, Figures, Statistics, list_behind, share, statistics
from desk.store.sales import moves_of_month

MEASURES = {
    "usage": phrase("Usage (m³)"),
    "charge": phrase("Gas charge"),
    "mj": phrase("Heat (MJ)"),
    "customers": phrase("Number of customers"),
    "meters_fitted": phrase("Meters fitted"),
    "meters_billed": phrase("Meters billed"),
    "bills": phrase("Number of bills"),
    "collection_rate": phrase("Collected (%)"),
}
COUNTING = phrase(
    "A bill counts in the month in which its period ends, as last corrected; a cancelled one does not count. "
    "Class of use, route and office are the account's today."
)


class Comparison(Struct, frozen=True):
    now: Statistics
    before: Statistics
    first_month: str  # of the ledger

    @property
    def groups(self) -> list[str]:
        """Also those that had sales only in the year before."""
        gone = [] if self.now.by == "month" else self.before.groups
        there = {*self.now.groups, *gone}
        return [group for group in dict.fromkeys([*self.now.names, *self.now.groups, *gone]) if group in there]

    def name(self, group: str | None) -> str:
        return tr("Grand total") if group is None else self.now.names.get(group, group)

    def earlier(self, group: str | None) -> str | None:
        return shift_month(group, -12) if group and self.now.by == "month" else group

    def pair(self, group: str | None, measure: str) -> tuple[Volume | None, Volume | None]:
        earlier = self.earlier(group)
        last = earlier if earlier and self.now.by == "month" else self.before.span.last
        before = _figure(self.before, earlier, measure) if last >= self.first_month else None
        return _figure(self.now, group, measure), before

    def line(self, group: str | None, measure: str) -> Row:
        """Every figure, then the chosen one in the year before, and the two compared."""
        now, before = self.pair(group, measure)
        compared = share(now or 0, before or 0) if measure != "collection_rate" else None
        return self.name(group), *(_figure(self.now, group, key) for key in MEASURES), before, compared


def _figure(found: Statistics, group: str | None, measure: str) -> Volume | None:
    if group is not None and measure in ("customers", "meters_fitted") and not found.counts_contracts():
        return None
    figure: Volume | None = getattr(found.total if group is None else found.groups.get(group, Figures()), measure)
    return round(figure) if figure and measure == "mj" else figure


def compare(work: Work, span: Span, by: str) -> Comparison:
    return Comparison(statistics(work, span, by), statistics(work, span.year_before, by), reported_months(work)[-1])


def sales_sheet(comparison: Comparison, measure: str = "usage") -> Sheet:
    span, by, groups, title = comparison.now.span, comparison.now.by, comparison.groups, tr(MEASURES[measure])
    pairs = [[round(figure or 0) for figure in comparison.pair(group, measure)] for group in groups]
    names = [f"{int(group[5:])}" if by == "month" else comparison.name(group) for group in groups]
    section = Section(
        "sales",
        tr(GROUPINGS[by]),
        (tr(FIELDS[by].title), *(tr(name) for name in MEASURES.values()), tr("Year before"), tr("Year on year (%)")),
        [comparison.line(group, measure) for group in groups],
        comparison.line(None, measure),
        tr("The last two columns compare “{figure}”.", figure=title) + " " + tr(COUNTING),
        Bars(title, tuple((name, now) for name, (now, _) in zip(names, pairs, strict=True))),
    )

    def behind(row: int, column: int) -> Behind:
        group, figures = at_row(groups, row), [measure, *MEASURES, measure, measure]
        if column == len(MEASURES) + 1:
            return list_behind(measure, span.year_before, by, comparison.earlier(group))
        return list_behind(figures[column], span, by, group)

    earlier, first = comparison.before.span, comparison.first_month
    partly = tr("The ledger begins in {month}, so the year before is incomplete.", month=month_name(first))
    part = Part(section, behind, [before for _, before in pairs])
    return Sheet(
        f"{tr('Sales statistics')}　{span.name}", [part], partly if earlier.first < first <= earlier.last else ""
    )


def warnings_sheet(work: Work, span: Span) -> Sheet:
    cases, earlier = list(warnings(work, span)), Counter(case.what for case in warnings(work, span.year_before))
    counts, amounts = Counter(case.what for case in cases), Counter[str]()
    for case in cases:
        amounts[case.what] += case.yen
    rows: list[Row] = [
        (tr(name), counts[key], share(counts[key], len(cases)), amounts[key], earlier[key])
        for key, name in OUTCOMES.items()
    ]
    section = Section(
        "warnings",
        tr("How warnings ended"),
        (tr("Outcome of the warning"), tr("Count"), tr("Share (%)"), tr("Amount warned of"), tr("Year before")),
        rows,
        (tr("Grand total"), len(cases), None, amounts.total(), earlier.total()),
        tr("Each first warning sent in these months, followed to today. A write-off or a closing ends one otherwise."),
        Bars(tr("Count"), tuple((tr(name), counts[key]) for key, name in OUTCOMES.items())),
    )

    def behind(row: int, column: int) -> Behind:
        outcome = at_row(list(OUTCOMES), row)
        spec = ListSpec("warnings", (Condition("outcome", (outcome,)),) if outcome else ())
        return spec, span.year_before if column == len(section.headings) - 1 else span

    return Sheet(f"{section.title}　{span.name}", [Part(section, behind, [earlier[key] for key in OUTCOMES])])


def tie_sheet(work: Work, span: Span) -> Sheet:
    """From the gas charges of the statistics to the gas that month end counts in the same months."""
    total, cuts = statistics(work, span, "use").total, Cuts(work)
    elsewhere: dict[str, Figures] = defaultdict(Figures)  # these months' bills, by the other month that entered them
    brought: dict[str, Figures] = defaultdict(Figures)  # other months' bills, entered in these
    booked = Figures()
    for month in span.months:
        for move in moves_of_month(work.log.engine, month):
            if (counted := cuts.month_for(move.operation, move.posted)) not in span.months:
                elsewhere[counted] += Figures(usage=-move.usage, sales=-move.yen)
        lock = cuts.locks.get(month)
        postings = lock.figures.postings if lock else (entry for *_, entry in entries(work, month, month, quietly))
        booked += Figures(sales=sum(one.yen for one in postings if one.kind in ("gas", "supplement")))
        for sold in (lock and lock.figures.gas) or gas_sold(work, month):
            booked += Figures(usage=sold.usage)
            if sold.month not in span.months:
                brought[sold.month] += Figures(usage=sold.usage, sales=sold.yen)
    steps = [
        (tr("These statistics"), Figures(usage=total.usage, sales=total.charge), span),
        (tr("Discounts and surcharges for the way of paying"), Figures(sales=total.sales - total.charge), span),
        *(
            (tr("Less what was entered in {month}", month=month_name(key)), elsewhere[key], span)
            for key in sorted(elsewhere)
        ),
        *(
            (tr("Plus entries for the bills of {month}", month=month_name(key)), brought[key], one_month(key))
            for key in sorted(brought)
        ),
    ]
    reached = sum((figures for _, figures, _ in steps), Figures())
    steps.append((tr("Gas sold, by month end"), booked, span))
    section = Section(
        "tie",
        tr("Tie to month end"),
        (tr("Item"), tr("Usage (m³)"), tr("Amount")),
        [(name, figures.usage, figures.sales) for name, figures, _ in steps],
        (tr("Unexplained difference"), plain(booked.usage - reached.usage), booked.sales - reached.sales),
        tr(
            "Month end counts a bill or a correction in the month in which it is entered, so a locked month never changes."
        ),
    )
    spec = ListSpec("bills", columns=(*USUAL_COLUMNS["bills"], "corrected"))
    part = Part(section, lambda row, column: (spec, steps[min(row, len(steps) - 1)][2]))
    return Sheet(f"{section.title}　{span.name}", [part])
