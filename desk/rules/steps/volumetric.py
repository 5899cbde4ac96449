"""From the table's price to the unit price."""

from collections.abc import Iterator

from desk.base.display import volume, yen
from desk.base.language import tr
from desk.model.billing import ZERO
from desk.model.document import WorkingLine
from desk.rules.fuel import adjusted, fuel_adjustment
from desk.rules.steps.step import Step, Stored, Tally


class TableUnitPrice(Step):
    topic = "table"

    def work(self, tally: Tally) -> None:
        tally.unit_price = tally.table.unit

    def lines(self, bill: Stored) -> Iterator[WorkingLine]:
        pricing = bill.pricing
        detail = f"{yen(pricing.unit_price)} × {volume(bill.usage)}"
        yield self.line(bill, tr("Volumetric charge"), detail, pricing.unit_price * bill.usage)
        detail = tr("Table {table}: {amount}", table=pricing.table, amount=yen(pricing.table_unit))
        yield self.line(bill, tr("Base unit price"), detail)


class FuelAdjustment(Step):
    topic = "fuel"

    def work(self, tally: Tally) -> None:
        district = tally.plan.district
        tally.adjustment, tally.average = fuel_adjustment(tally.terms, tally.prices, district)
        exact = tally.unit_price + tally.adjustment
        tally.unit_price = adjusted(tally.terms.fuel_in(district), tally.unit_price, tally.adjustment)
        tally.unit_cut = (exact - tally.unit_price) or ZERO

    def lines(self, bill: Stored) -> Iterator[WorkingLine]:
        pricing = bill.pricing
        detail = ("+" if pricing.adjustment > 0 else "") + yen(pricing.adjustment)
        if pricing.average is not None:
            detail = tr("{amount} (average fuel price {average}/t)", amount=detail, average=yen(pricing.average))
        yield self.line(bill, tr("Fuel cost adjustment"), detail)
        if pricing.unit_cut:
            yield self.line(bill, tr("Decimals cut"), yen(-pricing.unit_cut))


class Subsidy(Step):
    def work(self, tally: Tally) -> None:
        tally.unit_price -= tally.prices.subsidy

    def lines(self, bill: Stored) -> Iterator[WorkingLine]:
        if bill.pricing.subsidy:
            yield self.line(bill, tr("State subsidy"), yen(-bill.pricing.subsidy))
