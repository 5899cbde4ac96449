"""Sales and customers by group.

A bill counts in the month in which its period ends, as it now stands: a correction changes that month, and a cancelled
bill leaves it. Plan, district and band are the bill's; class of use, route and office are the account's today.
"""

from collections import Counter, defaultdict
from datetime import date
from decimal import Decimal
from fractions import Fraction

from msgspec import Struct
from msgspec.structs import astuple

from desk.base.language import phrase
from desk.model.arrears import WrittenOff
from desk.model.lists import Condition, ListSpec
from desk.model.volumes import Volume, plain
from desk.operations.core.work import Work
from desk.operations.money.late_charges import write_offs
from desk.operations.reports.fields import USUAL_COLUMNS, Choices
from desk.operations.reports.spans import Span, one_month
from desk.rules.book import replay
from desk.rules.rounding import half_up
from desk.store.figure_rows import bill_of
from desk.store.sales import cubic_metres
from desk.store.statistics import contracts, groups_of_bills, sold

GROUPINGS = {
    "use": phrase("By class of use"),
    "plan": phrase("By plan"),
    "district": phrase("By district"),
    "route": phrase("By route"),
    "office": phrase("By office"),
    "band": phrase("By usage band"),
    "month": phrase("By month"),
}


class Figures(Struct):
    customers: int = 0  # contracts in force at the end
    meters_fitted: int = 0  # at the end, those of empty homes included
    meters_billed: int = 0  # each once a month
    bills: int = 0
    usage: Volume = 0
    mj: Volume = 0  # at the standard heat value of the terms
    charge: int = 0
    sales: int = 0  # with the discount or surcharge for the way of paying, as the books count gas
    sales_before_tax: Fraction = Fraction(0)
    total: int = 0  # with the fees and late charges that the bills carry
    tax: int = 0
    unpaid: int = 0
    written_off: int = 0

    def __add__(self, other: "Figures") -> "Figures":
        both = Figures(*(one + more for one, more in zip(astuple(self), astuple(other), strict=True)))
        both.usage, both.mj = plain(both.usage), plain(both.mj)
        return both

    @property
    def collection_rate(self) -> Decimal | None:
        """Per cent of what these bills asked for that is settled by now. What was written off is not."""
        return share(self.total - self.unpaid - self.written_off, self.total)


class Statistics(Struct, frozen=True):
    span: Span
    by: str
    groups: dict[str, Figures]
    names: dict[str, str]
    total: Figures

    def counts_contracts(self) -> bool:
        """A band is a bill's, so no contract belongs to one."""
        return self.by != "band"


def share(part: Volume, whole: Volume) -> Decimal | None:
    return (Decimal(half_up(Decimal(part) * 1000 / whole)) / 10).quantize(Decimal("0.1")) if whole else None


def statistics(work: Work, span: Span, by: str, district: str | None = None) -> Statistics:
    """Of the whole company, or of one district."""
    choices, scope, engine = Choices(work), span.scope(work.today), work.log.engine
    plans = None if district is None else choices.stored("district", (district,))
    groups: dict[str, Figures] = defaultdict(Figures)
    keys_of = choices.keys_of(by)
    for row in sold(engine, scope, by, plans):
        terms, usage, sales = work.terms_of(row.edition), cubic_metres(row.tenths), row.charge + row.by_method
        groups[keys_of(row.group)[0]] += Figures(
            meters_billed=row.meters,
            bills=row.bills,
            usage=usage,
            mj=usage * terms.heat_in(terms.district_of(row.plan)).standard,
            charge=row.charge,
            sales=sales,
            sales_before_tax=sales / Fraction(1 + terms.tax_rate),
            total=sales + row.carried,
            tax=row.tax,
            unpaid=row.unpaid,
        )
    given_up = sorted({posted.subject for posted in work.log.posted_between(WrittenOff, span.first_day, date.max)})
    lost: dict[int, Counter[int]] = {}
    for account, bill, group in groups_of_bills(engine, scope, by, given_up, plans):
        if account not in lost:
            lost[account] = _written_off(work, account)
        groups[keys_of(group)[0]].written_off += lost[account][bill]
    total = sum(groups.values(), Figures())
    for month in span.months if by == "month" else [span.last]:
        total.customers = total.meters_fitted = 0
        counted_by = "use" if by in ("band", "month") else by
        for group, customers, meters in contracts(engine, one_month(month).scope(work.today), counted_by, plans):
            held = Figures(customers, meters)
            total += held
            if by != "band" and (customers or meters):
                groups[month if by == "month" else keys_of(group)[0]] += held
    names = {month: one_month(month).name for month in span.months} if by == "month" else choices.options(by)
    ordered = {key: groups[key] for key in (*names, *groups) if key in groups}
    return Statistics(span, by, ordered, names, total)


def _written_off(work: Work, account: int) -> Counter[int]:
    """By bill."""
    facts = [posted.fact for posted in work.log.history(account)]
    (book, paid_off), given_up, lost = replay(facts), write_offs(facts), Counter[int]()
    for debt in (*paid_off, *book.all_debts):
        lost[bill_of(debt)] += sum(part.yen for part in debt.parts if part.payment in given_up)
    return lost


def list_behind(figure: str, span: Span, by: str, group: str | None) -> tuple[ListSpec, Span]:
    """The list whose rows or totals make up one figure of one group, or with no group, of the whole."""
    conditions = [] if group is None or by == "month" else [Condition(by, (group,))]
    span = one_month(group) if group and by == "month" else span
    if figure in ("customers", "meters_fitted") and (by != "band" or group is None):
        conditions.append(Condition("supplied" if figure == "customers" else "fitted", ("1",)))
        columns = ("number", "name", "address", "status", "use", "plan", "meters")
        return ListSpec("accounts", tuple(conditions), columns), span
    if figure in ("unpaid", "collection_rate"):
        conditions.append(Condition("unpaid", least="1"))
    more = ("meters",) if figure == "meters_billed" else ()
    return ListSpec("bills", tuple(conditions), (*USUAL_COLUMNS["bills"], *more)), span
