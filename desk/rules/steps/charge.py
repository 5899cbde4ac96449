"""From the basic and volumetric charges to the yen that is asked for."""

from collections.abc import Iterator

from desk.base.display import percent
from desk.base.language import tr
from desk.model.document import WorkingLine
from desk.rules.discounts import discounts_given
from desk.rules.rounding import to_yen
from desk.rules.steps.step import Step, Stored, Tally


class ToTheYen(Step):
    topic = "rounding"

    def work(self, tally: Tally) -> None:
        parts, terms = tally.parts, tally.terms
        if parts and (terms.takeover.each_to_yen or not parts[0].days):
            tally.charge = sum(part.pricing.charge for part in parts)
        else:
            tally.charge = to_yen(tally.basic + tally.volumetric, terms.charge_rounding)

    def lines(self, bill: Stored) -> Iterator[WorkingLine]:
        pricing = bill.pricing
        given = discounts_given(bill.terms, bill.usage, bill.conditions, pricing)
        rounded = pricing.charge - pricing.added_tax + pricing.heat_cut + sum(d.yen for d in given if d.off_the_charge)
        if fraction := rounded - (pricing.basic + pricing.volumetric(bill.usage)):
            cut = bill.terms.charge_rounding == "down"
            yield self.line(bill, tr("Fraction of a yen cut") if cut else tr("Rounded to the yen"), "", fraction)


class LowHeat(Step):
    topic = "low_heat"

    def work(self, tally: Tally) -> None:
        if (mean := tally.prices.heat) is None:
            return
        heat = tally.terms.heat_in(tally.plan.district)
        if mean < heat.standard * heat.refund_below:
            left = int((tally.charge * heat.standard - tally.volumetric * (heat.standard - mean)) // heat.standard)
            tally.charge, tally.heat_cut = left, tally.charge - left

    def lines(self, bill: Stored) -> Iterator[WorkingLine]:
        if (pricing := bill.pricing).heat_cut:
            standard = bill.terms.heat_in(pricing.district).standard
            detail = tr("Mean {mean} MJ against {standard} MJ", mean=pricing.heat, standard=standard)
            yield self.line(bill, tr("Low heat value"), detail, -pricing.heat_cut)


class AddedTax(Step):
    topic = "tax"

    def work(self, tally: Tally) -> None:
        if not tally.terms.prices_include_tax:
            tally.added_tax = to_yen(tally.charge * tally.terms.tax_rate, tally.terms.tax_rounding)
            tally.charge += tally.added_tax

    def lines(self, bill: Stored) -> Iterator[WorkingLine]:
        if bill.pricing.added_tax:
            yield self.line(bill, tr("Consumption tax"), percent(bill.terms.tax_rate), bill.pricing.added_tax)
