"""Gas that was stolen, or used with no contract."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from msgspec.structs import replace

from desk.base.display import long_date, percent, short_date, volume, yen
from desk.base.language import in_japanese, tr
from desk.base.months import add_months, month_of
from desk.base.refusal import Refusal, require_reason
from desk.model.agreements import IrregularUse, LastResortTariff
from desk.model.billing import Conditions
from desk.model.contract import LIVE
from desk.model.document import Highlight, Pairs, Paper, Table
from desk.model.ids import COMPANY
from desk.model.metering import Period
from desk.model.money import Charge
from desk.model.volumes import Volume, cut_to_step, plain
from desk.operations.billing.tariffs import price_under, tariff_of
from desk.operations.core.guards import account_in, day_until_today, require_yen
from desk.operations.core.operation import manager_operation, operation
from desk.operations.core.work import Work
from desk.operations.money.charging import charge
from desk.operations.printing.asking_for_money import Ask
from desk.operations.printing.letters import cited, filled, issue_letter
from desk.rules.account import Account, standing_bills
from desk.rules.book import net_charges
from desk.rules.calendar import DAY
from desk.rules.fuel import price_month
from desk.rules.metering import require_volume
from desk.rules.pricing import price
from desk.terms.checking import require_sound
from desk.terms.schema import Plan, PriceTable, Terms

_PLAN = "last-resort"
_LONGEST_MONTH = 35  # days


@manager_operation
def charge_theft_penalty(
    work: Work, account_id: int, unmetered: Volume, reason: str, *, since: date | None = None, months: int = 0
) -> Paper:
    """Each billed period is priced again with `unmetered` m³ more; the penalty is a multiple of the difference.

    Without `since`, the day it is known to have begun, it goes back the `months` that the company decides.
    """
    account, fees = account_in(work, account_id, *LIVE, "closed"), work.terms.fees
    if not fees.theft_multiple:
        raise Refusal("no_penalty", "These terms have no theft penalty. Correct the usage of the bills instead.")
    if unmetered <= 0:
        raise Refusal("bad_usage", "Enter a usage above zero.", field="usage")
    require_volume(unmetered, work.terms.step_of(account.contract.plan))
    if since is None and not 1 <= months <= fees.theft_months:
        raise Refusal(
            "bad_months",
            "If the start is unknown, choose from 1 to {most} months.",
            most=fees.theft_months,
            field="months",
        )
    standing = sorted(standing_bills(work.history(account_id)).values(), key=lambda bill: bill.period.end)
    first = since or add_months(account.closed_on or work.today, -months) + DAY
    bills = [bill for bill in standing if bill.period.end >= first]
    bills = bills if since else bills[-months:]
    if not bills:
        raise Refusal("no_bill", "No billed period falls in that time.", field="since")
    start, end = bills[0].period.start, bills[-1].period.end
    _require_uncharged(work, account, start, end)
    proper = []
    for bill in bills:
        period = replace(bill.period, usage=plain(bill.period.usage + unmetered))
        proper.append(price_under(work, tariff_of(bill), period, bill.conditions).charge)
    evaded = sum(proper) - sum(bill.pricing.charge for bill in bills)
    require_yen(evaded * fees.theft_multiple)
    # Damages, not the price of anything, so outside the tax (消費税法基本通達 5-2-5).
    penalty = charge(work, account, "penalty", evaded * fees.theft_multiple, "usual_deadline", taxed=False)
    work.add(account_id, IrregularUse(penalty.id, start, end))
    with in_japanese():
        rows = tuple(
            (
                _span(bill.period),
                volume(plain(bill.period.usage + unmetered)),
                yen(due),
                yen(bill.pricing.charge),
                yen(due - bill.pricing.charge),
            )
            for bill, due in zip(bills, proper, strict=True)
        )
        table = Table(
            ("期間", "適正な使用量", "適正な料金", "ご請求済み", "差額"),
            (*rows, ("差額の合計", "", "", "", yen(evaded))),
            (1, 2, 3, 4),
            (f"違約金（{fees.theft_multiple}倍）", "", "", "", yen(penalty.yen)),
        )
        facts = (
            ("確認した事実", require_reason(reason)),
            ("計算", f"{yen(evaded)} × {fees.theft_multiple}(消費税の対象外)"),
            ("根拠", cited(work, "penalty")),
        )
        return _demand(work, account, "theft_penalty", penalty, table, facts)


@manager_operation
def set_last_resort_tariff(
    work: Work, tables: Sequence[tuple[Volume | None, Decimal, Decimal]], district: str = ""
) -> None:
    """Each district has its own, since it has its own gas."""
    tariff = LastResortTariff(tuple(tables), district)
    if any(bound is not None and bound < 0 for bound, _, _ in tables):
        raise Refusal("bad_usage", "Usage cannot be below zero.")
    require_sound(_with_tariff(work.terms, tariff), tr("Last-resort tariff"))
    work.add(COMPANY, tariff)


@operation
def bill_without_contract(work: Work, account_id: int, start: date, end: date, usage: Volume) -> Paper:
    """At the last-resort tariff with each month's adjustment. Longer than a month, the usage is shared by days."""
    account = account_in(work, account_id, "accepted", *LIVE, "closed")
    district, step = work.terms.district_of(account.contract.plan), work.terms.step_of(account.contract.plan)
    if (tariff := work.record(LastResortTariff, district)) is None:
        raise Refusal("no_tariff", "A manager must first enter the last-resort tariff for this area, under Settings.")
    if day_until_today(work, end) < start:
        raise Refusal("bad_period", "The end is before the beginning.", field="end")
    if usage <= 0:
        raise Refusal("bad_usage", "Enter a usage above zero.", field="usage")
    require_volume(usage, step)
    for other in work.accounts_with("premises", account.premises.id):
        if other.opened_on and other.opened_on < end and start <= (other.closed_on or date.max):
            raise Refusal(
                "under_contract", "Contract {number} covers some of those days.", number=other.number, field="start"
            )
    _require_uncharged(work, account, start, end)
    priced = []
    for period in _monthly(start, end, usage, step):
        edition = work.edition_with(account.contract.plan, period.end) if district else work.edition_on(period.end)
        terms = _with_tariff(work.terms_of(edition.id), tariff)
        prices = work.prices(price_month(terms, period, _PLAN))
        priced.append((period, price(terms, period, Conditions(_PLAN), prices)))
    total = sum(pricing.charge for _, pricing in priced)
    require_yen(total)
    made = charge(work, account, "no_contract", total, "usual_deadline")
    work.add(account_id, IrregularUse(made.id, start, end))
    with in_japanese():
        rows = tuple(
            (_span(period), volume(period.usage), yen(p.basic), yen(p.unit_price), yen(p.charge))
            for period, p in priced
        )
        table = Table(
            ("期間", "使用量", "基本料金", "単位料金", "料金"),
            rows,
            (1, 2, 3, 4),
            ("合計", volume(usage), "", "", yen(total)),
        )
        tax = (f"{percent(work.terms.tax_rate)}対象", f"{yen(total)}(うち消費税等 {yen(made.tax)})")
        return _demand(work, account, "no_contract", made, table, (tax,))


def tables_of(tariff: LastResortTariff) -> tuple[PriceTable, ...]:
    rows = enumerate(tariff.tables)
    return tuple(PriceTable(basic, unit, chr(ord("A") + at), bound) for at, (bound, basic, unit) in rows)


def _with_tariff(terms: Terms, tariff: LastResortTariff) -> Terms:
    """As their only plan, without what speaks of the others."""
    plan = Plan(tables_of(tariff), district=tariff.district)
    return replace(terms, plans={_PLAN: plan}, campaigns=(), options={}, checks=())


def _monthly(start: date, end: date, usage: Volume, step: Volume) -> list[Period]:
    """Whole months from the start. What is left over after them is prorated, and takes the odd m³."""
    periods: list[Period] = []
    days, first, left = (end - start).days + 1, start, usage
    while (end - first).days + 1 > _LONGEST_MONTH:
        last = add_months(start, len(periods) + 1) - DAY
        share = cut_to_step(usage * ((last - first).days + 1), step, days)
        periods.append(Period(0, first, last, share, month_of(last)))
        first, left = last + DAY, plain(left - share)
    short = bool(periods) and add_months(start, len(periods) + 1) - DAY > end
    return [*periods, Period(0, first, end, left, month_of(end), prorate=short)]


def _require_uncharged(work: Work, account: Account, start: date, end: date) -> None:
    charges = net_charges(work.history(account.id))
    for use in work.facts(IrregularUse, account.id):
        if use.start <= end and start <= use.end and charges[use.charge].yen:
            raise Refusal(
                "already_charged",
                "{start} to {end} has been charged already. Waive that charge first if it was wrong.",
                start=use.start,
                end=use.end,
            )


def _span(period: Period) -> str:
    return f"{short_date(period.start)}〜{short_date(period.end)}"


def _demand(
    work: Work, account: Account, kind: str, made: Charge, table: Table, facts: Sequence[tuple[str, str]]
) -> Paper:
    due = made.deadlines.due if made.deadlines else work.today
    asked = Highlight((("ご請求額", yen(made.yen)), ("お支払期限", long_date(due))))
    rows = (("ご使用場所", account.premises.full_address), *filled(*facts))
    ask = Ask([debt for debt in account.book.debts if debt.id == made.id], by=due)
    return issue_letter(work, account, kind, [asked, table, Pairs(rows)], made.id, asks=[ask])
