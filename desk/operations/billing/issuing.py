"""Turns periods into bills."""

from collections.abc import Sequence
from decimal import Decimal

from msgspec.structs import replace

from desk.base.display import month_name
from desk.base.language import in_japanese
from desk.base.months import add_months, shift_month
from desk.model.billing import Bill, BillHeading, Extra, Pricing
from desk.model.company import MonthPrices
from desk.model.document import LAYOUT
from desk.model.metering import Period
from desk.model.money import Charge
from desk.model.names import days_of
from desk.model.volumes import Volume, plain
from desk.operations.billing.reading_days import next_reading_day
from desk.operations.billing.tariffs import as_agreed, billed_meters, in_its_cycle, price_under, tariff_for
from desk.operations.core.guards import require_own_terms
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.money.charging import charge, require_statutory_tax
from desk.rules.account import Account
from desk.rules.bill_notes import next_unit_price, wheeling_part
from desk.rules.conditions import conditions_for, method_extras, months_open
from desk.rules.confidential import premises_for
from desk.rules.deadlines import bill_deadlines
from desk.rules.relief import has_free_basic, relieved_deadlines
from desk.rules.tax import tax_on_invoice
from desk.terms.schema import Terms


@operation
def issue_bills(work: Work, account_id: int, reason: str = "") -> list[Bill]:
    """Bills each period that has been read and not billed. `reason` says why a cancelled one is issued again."""
    require_own_terms(work)
    account = work.account(account_id)
    bills = [_issue(work, account, period, reason) for period in list(account.unbilled)]
    if account.status == "closed":
        work.unsettled.add(account_id)
    return bills


def _issue(work: Work, account: Account, period: Period, reason: str) -> Bill:
    contract, book = account.contract, account.book
    plan, period = contract.plan_on(period.start)[0], in_its_cycle(work, account, period)
    period = as_agreed(work, account, period) if account.metering.errors else period
    tariff = tariff_for(work, plan, period, first=period.start == account.opened_on)
    terms = work.terms_of(tariff.edition)
    require_statutory_tax(work, terms, period.start, period.end)
    conditions = conditions_for(terms, account, period, billed_meters(work, terms, account, plan, period))
    if has_free_basic(period, account.arrears.relief):
        conditions = replace(conditions, basic_share=Decimal(0), relief=True)
    pricing = price_under(work, tariff, period, conditions)
    revision = next_revision(work, account, period) if account.ever_cancelled else 0

    months = account.monthly_usage()
    if not revision and period.month not in months:
        for name, yen in contract.monthly_items:
            if period.month <= dict(contract.item_ends).get(name, period.month):
                charge(work, account, "item", yen, "next_bill", label=name, stoppable=False)
    own = method_extras(terms, conditions.plan, contract.method, pricing.charge, months_open(account, period))
    extras = (*own, *(Extra(line.kind, line.yen, line.taxed, _label(line), line.id) for line in book.waiting))
    total = pricing.charge + sum(extra.yen for extra in extras)
    # Only prices wait for the next period; an edition's other rules apply from its day (まじめなガス 2.1).
    in_force = work.terms_of(work.edition_on(period.end).id) if tariff.new_prices_from else terms
    asked = bill_deadlines(
        in_force, period, contract.method, work.today, contract.electricity_day, again=bool(revision)
    )
    bill = Bill(
        id=work.new_id(),
        issued_on=work.today,
        period=period,
        conditions=conditions,
        pricing=pricing,
        edition=tariff.edition,
        letterhead=work.letterhead.id,
        deadlines=relieved_deadlines(in_force, period, asked, account.arrears.relief),
        method=contract.method,
        total=total,
        tax=invoice_tax(terms, pricing.charge, extras),
        heading=heading_of(account),
        history=_usage_history(months, period),
        extras=extras,
        arrears=book.owed,
        credit_used=min(total, book.credit),
        revision=revision,
        reason=reason if revision else "",
        layout=LAYOUT,
        shares_month=period.month in months,
        next_reading=None if period.kind in ("closing", "stop") else next_reading_day(work, account, period.end),
        priced_by=tariff.earlier,
        wheeling=wheeling_part(terms, period, conditions),
        next_unit_price=_coming_price(work, plan, period, pricing) if terms.bill.next_unit_price else None,
        debits=account.debits if terms.bill.debit_receipt else (),
    )
    debt = Charge(
        id=bill.id,
        kind="gas",
        on=work.today,
        yen=pricing.charge + sum(extra.yen for extra in own),
        deadlines=bill.deadlines,
        tax=bill.tax,
        base=pricing.charge,
        edition=tariff.edition,
        month=period.month,
        label=f"ガス料金{days_of(period)}" if bill.shares_month else "",
        carries=tuple(line.id for line in book.waiting),
    )
    work.add(account.id, bill, debt)
    return bill


def _coming_price(work: Work, plan: str, period: Period, pricing: Pricing) -> Decimal | None:
    if period.kind == "closing":
        return None
    coming = work.terms_of(work.edition_on(add_months(period.end, 1)).id)
    return next_unit_price(coming, plan, pricing, work.record(MonthPrices, shift_month(period.month, 1)))


def invoice_tax(terms: Terms, gas_charge: int, extras: Sequence[Extra]) -> int:
    """Rounded once for the whole invoice (消費税法施行令 70条の10)."""
    return tax_on_invoice(terms, gas_charge + sum(extra.yen for extra in extras if extra.taxed))


def next_revision(work: Work, account: Account, period: Period) -> int:
    return sum(bill.period.id == period.id for bill in work.facts(Bill, account.id))


def heading_of(account: Account) -> BillHeading:
    customer, premises = account.customer, premises_for(account, account.addressee)
    return BillHeading(
        holder=customer.print_name or customer.name,
        place=premises.full_address,
        postcode=premises.postcode,
        supply_point=premises.supply_point,
        business=customer.business,
        mail_to=account.contract.mail_to,
    )


def _label(line: Charge) -> str:
    if line.label or not line.month:
        return line.label
    with in_japanese():
        return f"{month_name(line.month)}分"


def _usage_history(billed: dict[str, Volume], period: Period) -> tuple[tuple[str, Volume], ...]:
    months, last = dict(billed), period.month
    months[last], first = plain(months.get(last, 0) + period.usage), shift_month(last, -12)
    return tuple(sorted([entry for entry in months.items() if first <= entry[0] <= last]))
