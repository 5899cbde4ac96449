"""A bill explains itself: each step in words, with its clause."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from msgspec.structs import replace

from desk.base.display import short_date, volume
from desk.base.language import tr
from desk.model.billing import Bill, Conditions, Extra, PricedPart, Pricing
from desk.model.document import TaxLine, WorkingLine
from desk.model.metering import Period
from desk.model.names import CHARGES, name_of
from desk.rules.steps.order import BASIC, CHARGE, TABLE, UNIT_PRICE
from desk.rules.steps.step import Stored
from desk.rules.usage_working import usage_lines
from desk.terms.schema import Terms


def bill_working(terms: Terms, bill: Bill) -> list[WorkingLine]:
    return working(terms, bill.period, bill.conditions, bill.pricing, bill.extras)


def working(
    terms: Terms, period: Period, conditions: Conditions, pricing: Pricing, extras: Sequence[Extra] = ()
) -> list[WorkingLine]:
    return [
        *usage_lines(terms, period, apart=any(part.meter for part in pricing.parts)),
        *_charge_lines(Stored(terms, period, conditions, pricing, period.usage)),
        *(
            WorkingLine(name_of(CHARGES, extra.kind), extra.label, Decimal(extra.yen), terms.clause(extra.kind))
            for extra in extras
        ),
    ]


def tax_lines(terms: Terms, bill: Bill) -> tuple[TaxLine, ...]:
    untaxed = sum(extra.yen for extra in bill.extras if not extra.taxed)
    taxed = TaxLine(terms.tax_rate, bill.total - untaxed, bill.tax)
    return (taxed, TaxLine(None, untaxed, 0)) if untaxed else (taxed,)


def _part_lines(bill: Stored) -> Iterator[WorkingLine]:
    for step in (*BASIC, TABLE, *UNIT_PRICE):
        yield from step.lines(bill)


def _charge_lines(bill: Stored) -> Iterator[WorkingLine]:
    terms, pricing = bill.terms, bill.pricing
    if pricing.new_prices_from:
        detail = tr("Those of {day} apply from the next period", day=short_date(pricing.new_prices_from))
        yield WorkingLine(tr("Earlier prices"), detail, clause=terms.clause("takeover"))
    for part in pricing.parts:
        days = (part.days[1] - part.days[0]).days + 1 if part.days else None
        yield _part_heading(terms, part)
        yield from _part_lines(replace(bill, pricing=part.pricing, usage=part.usage, days=days))
    if not pricing.parts:
        yield from _part_lines(bill)
    for step in CHARGE:
        yield from step.lines(bill)


def _part_heading(terms: Terms, part: PricedPart) -> WorkingLine:
    days = f"{short_date(part.days[0])} - {short_date(part.days[1])}" if part.days else ""
    detail = "　".join(filter(None, (part.meter, days, volume(part.usage))))
    if part.days:
        return WorkingLine(tr("Days under one tariff"), detail, clause=terms.clause("takeover"))
    return WorkingLine(tr("Meter billed apart"), detail, clause=terms.clause("meters"))
