"""What people call the stored codes."""

from collections.abc import Mapping

from desk.base.display import month_name
from desk.base.language import phrase, tr
from desk.base.stored_words import in_own_language
from desk.model.metering import Period
from desk.model.money import Charge

STATUSES = {
    "draft": phrase("Draft"),
    "applied": phrase("Applied"),
    "accepted": phrase("Awaiting opening"),
    "refused": phrase("Refused"),
    "withdrawn": phrase("Application withdrawn"),
    "active": phrase("Supplied"),
    "stopped": phrase("Supply stopped"),
    "closed": phrase("Contract closed"),
    "vacant": phrase("No contract yet"),
}
METHODS = {
    "slip": phrase("Payment slip"),
    "debit": phrase("Direct debit"),
    "card": phrase("Credit card"),
    "invoice": phrase("Invoice"),
}
DELIVERIES = {"hand": phrase("By hand"), "post": phrase("By post"), "none": phrase("No paper")}
USES = {
    "household": phrase("Household use"),
    "commercial": phrase("Commercial use"),
    "industrial": phrase("Industrial use"),
    "other": phrase("Other use"),
}
CHANNELS = {
    "cash": phrase("Cash"),
    "transfer": phrase("Bank transfer"),
    "debit": phrase("Direct debit"),
    "card": phrase("Credit card"),
    "store": phrase("Convenience store"),
    "door": phrase("Paid at the door"),
    "deposit": phrase("Set off from the deposit"),
    "write_off": phrase("Written off"),
    "bank_fee": phrase("Transfer fee borne by the company"),
    "carried": phrase("Carried over"),
}
READINGS = {
    "opening": phrase("Opening reading"),
    "carried": phrase("Carried-over reading"),
    "regular": phrase("Regular reading"),
    "missed": phrase("Missed reading"),
    "exchange": phrase("Meter exchange"),
    "stop": phrase("Reading at the stop"),
    "resume": phrase("Reading at reconnection"),
    "closing": phrase("Closing reading"),
}
CHARGES = {
    "gas": phrase("Gas charge"),
    "supplement": phrase("Corrected gas charge"),
    "late_surcharge": phrase("Late surcharge"),
    "late_interest": phrase("Late interest"),
    "debit_discount": phrase("Direct debit discount"),
    "debit_recovery": phrase("Direct debit discount taken back"),
    "slip_surcharge": phrase("Payment slip surcharge"),
    "reconnection_fee": phrase("Reconnection fee"),
    "reopening_fee": phrase("Fee for reopening after short use"),
    "closing_fee": phrase("Early closing fee"),
    "paper_fee": phrase("Paper issue fee"),
    "certificate_fee": phrase("Payment certificate fee"),
    "reading_fee": phrase("Reading fee"),
    "work_fee": phrase("Cost of stopping, reconnecting or closing"),
    "test_fee": phrase("Inspection fee"),
    "settlement": phrase("Early-end settlement"),
    "penalty": phrase("Penalty"),
    "no_contract": phrase("Gas used without a contract"),
    "gas_work": phrase("Gas work"),
    "item": phrase("Other goods and services"),
    "carried": phrase("Charges brought forward"),
    "refund": phrase("Refund"),
    "recovered": phrase("Recovered after a write-off"),
}
HOLDS = {
    "dispute": phrase("Disputed bill"),
    "illness": phrase("Illness"),
    "welfare": phrase("Welfare referral"),
    "disaster": phrase("Disaster area"),
    "money_coming": phrase("Money on its way"),
    "death": phrase("The holder has died"),
    "other": phrase("Other"),
}


def name_of(names: Mapping[str, str], code: str) -> str:
    return tr(names[code]) if code in names else code


def days_of(period: Period) -> str:
    """Tells a bill from another of its month."""
    return f"({period.start.month}/{period.start.day}～{period.end.month}/{period.end.day})"


def charge_name(charge: Charge) -> str:
    name = in_own_language(charge.label) or name_of(CHARGES, charge.kind)
    return tr("{name} for {month}", name=name, month=month_name(charge.month)) if charge.month else name
