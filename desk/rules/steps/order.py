"""The steps in their order, which is the same for working a charge out and for printing it."""

from desk.rules.steps.basic import DaysUnderEdition, FlowCharge, MetersAndQuantities, Proration, TableBasic, TableChoice
from desk.rules.steps.charge import AddedTax, LowHeat, ToTheYen
from desk.rules.steps.discounts import OffTheBasicCharge, OffTheCharge, OffTheUnitPrice
from desk.rules.steps.volumetric import FuelAdjustment, Subsidy, TableUnitPrice

# It comes before all the others, but is printed as the last note on the basic charge.
TABLE = TableChoice()
# These two are taken for each part of a period: each meter billed apart, and the days under each edition.
BASIC = (TableBasic(), MetersAndQuantities(), FlowCharge(), Proration(), DaysUnderEdition(), OffTheBasicCharge())
UNIT_PRICE = (TableUnitPrice(), FuelAdjustment(), Subsidy(), OffTheUnitPrice())
# These are taken once for the bill.
CHARGE = (ToTheYen(), LowHeat(), OffTheCharge(), AddedTax())
