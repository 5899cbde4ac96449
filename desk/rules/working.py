"""A bill explains itself: each step in words, with its clause."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from desk.base.display import percent, volume, yen
from desk.base.language import tr
from desk.model.billing import Bill, Conditions, Extra, Pricing
from desk.model.document import TaxLine, WorkingLine
from desk.model.metering import Period
from desk.model.names import CHARGES, name_of
from desk.rules.pricing import LONG_PERIOD, in_season
from desk.rules.rounding import cut_to_yen
from desk.rules.usage_working import usage_lines
from desk.terms.schema import Terms


def bill_working(terms: Terms, bill: Bill) -> list[WorkingLine]:
    return working(terms, bill.period, bill.conditions, bill.pricing, bill.extras)


def working(
    terms: Terms, period: Period, conditions: Conditions, pricing: Pricing, extras: Sequence[Extra] = ()
) -> list[WorkingLine]:
    return [
        *usage_lines(terms, period),
        *_basic_lines(terms, period, conditions, pricing),
        *_volumetric_lines(terms, period, pricing),
        *_closing_lines(terms, period, pricing),
        *(
            WorkingLine(name_of(CHARGES, extra.kind), extra.label, Decimal(extra.yen), terms.clause(extra.kind))
            for extra in extras
        ),
    ]


def tax_lines(terms: Terms, bill: Bill) -> tuple[TaxLine, ...]:
    untaxed = sum(extra.yen for extra in bill.extras if not extra.taxed)
    taxed = TaxLine(terms.tax_rate, bill.total - untaxed, bill.tax)
    return (taxed, TaxLine(None, untaxed, 0)) if untaxed else (taxed,)


def _basic_lines(terms: Terms, period: Period, conditions: Conditions, pricing: Pricing) -> Iterator[WorkingLine]:
    table = tr("Table {table}: {amount}", table=pricing.table, amount=yen(pricing.table_basic))
    if in_season(terms.plan(conditions.plan), period.month, period.cycle_month):
        table = tr("{table} (heating months)", table=table)
    steps = []
    if pricing.flow:
        detail = tr(
            "{amount} for a contract maximum of {most} m³/h", amount=yen(pricing.flow), most=conditions.contract_max
        )
        steps.append(WorkingLine(tr("Flow charge"), detail, clause=terms.clause("table")))
    if pricing.no_gas:
        steps.append(
            WorkingLine(tr("Interruption"), tr("No gas for the whole period"), None, terms.clause("interruption"))
        )
    elif conditions.interrupted_days:
        detail = tr("Off for {off} days: × {days} ÷ 30", off=conditions.interrupted_days, days=pricing.billed_days)
        steps.append(WorkingLine(tr("Interruption"), detail, clause=terms.clause("interruption")))
    elif pricing.billed_days is not None:
        detail = tr("× {days} days ÷ 30", days=pricing.billed_days)
        steps.append(WorkingLine(tr("Proration"), detail, clause=terms.clause("proration")))
    elif period.company_delay and period.days >= LONG_PERIOD:
        detail = tr("None: the company made this period long")
        steps.append(WorkingLine(tr("Proration"), detail, clause=terms.clause("proration")))
    if conditions.basic_share is not None:
        steps.append(
            WorkingLine(tr("Campaign"), f"× {percent(conditions.basic_share)}", None, terms.clause("campaign"))
        )
    if pricing.billed_days and pricing.billed_days != 30 and terms.proration.table_by == "monthly":
        monthly = Decimal(period.usage * 3000 // pricing.billed_days) / 100
        detail = tr("{usage} m³ over 30 days decides the table", usage=monthly)
        steps.append(WorkingLine(tr("Monthly equivalent"), detail, clause=terms.clause("proration")))
    yield WorkingLine(tr("Basic charge"), table, pricing.basic, terms.clause("table"))
    yield from steps


def _volumetric_lines(terms: Terms, period: Period, pricing: Pricing) -> Iterator[WorkingLine]:
    detail = f"{yen(pricing.unit_price)} × {volume(period.usage)}"
    yield WorkingLine(tr("Volumetric charge"), detail, pricing.unit_price * period.usage, terms.clause("table"))
    detail = tr("Table {table}: {amount}", table=pricing.table, amount=yen(pricing.table_unit))
    yield WorkingLine(tr("Base unit price"), detail, clause=terms.clause("table"))
    detail = ("+" if pricing.adjustment > 0 else "") + yen(pricing.adjustment)
    if pricing.average is not None:
        detail = tr("{amount} (average fuel price {average}/t)", amount=detail, average=yen(pricing.average))
    yield WorkingLine(tr("Fuel cost adjustment"), detail, clause=terms.clause("fuel"))
    if pricing.subsidy:
        yield WorkingLine(tr("State subsidy"), yen(-pricing.subsidy))
    if pricing.long_use:
        yield WorkingLine(tr("Long-use discount"), yen(-pricing.long_use), clause=terms.clause("long_use"))


def _closing_lines(terms: Terms, period: Period, pricing: Pricing) -> Iterator[WorkingLine]:
    exact = pricing.basic + pricing.unit_price * period.usage
    if fraction := exact - cut_to_yen(exact):
        yield WorkingLine(tr("Fraction of a yen cut"), "", -fraction, terms.clause("rounding"))
    if pricing.heat_cut:
        detail = tr("Mean {mean} MJ against {standard} MJ", mean=pricing.heat, standard=terms.heat.standard)
        yield WorkingLine(tr("Low heat value"), detail, Decimal(-pricing.heat_cut), terms.clause("low_heat"))
    if pricing.bundle_cut:
        detail = percent(terms.discounts.bundle)
        yield WorkingLine(
            tr("Electricity bundle discount"), detail, Decimal(-pricing.bundle_cut), terms.clause("bundle")
        )
    if pricing.added_tax:
        yield WorkingLine(
            tr("Consumption tax"), percent(terms.tax_rate), Decimal(pricing.added_tax), terms.clause("tax")
        )
