"""The fields for the keys that belong to the terms as a whole, a tab at a time."""

from decimal import Decimal
from functools import partial
from math import ceil
from typing import Any

from PySide6.QtWidgets import QWidget

from desk.base.display import volume
from desk.base.language import phrase, tr
from desk.base.parsing import parse_whole
from desk.model.arrears_names import AIMS, GROUNDS
from desk.model.names import CHARGES, METHODS, name_of
from desk.terms.schema import CLAUSE_TOPICS, Terms
from desk.terms.tariff_checking import READING_STEPS
from desk.ui.billing.editor.keys import Keys, ProrationRule, roundings
from desk.ui.widgets.entry import NEXT_COLUMN, Part
from desk.ui.widgets.fields import Line, text_field

_TOPICS = {
    "period": phrase("Period"),
    "usage": phrase("Usage"),
    "estimate": phrase("Estimated usage"),
    "table": phrase("Price table"),
    "fuel": phrase("Fuel cost adjustment"),
    "proration": phrase("Proration"),
    "interruption": phrase("Interruption"),
    "rounding": phrase("Rounded to the yen"),
    "tax": phrase("Consumption tax"),
    "meter_error": phrase("Meter error"),
    "agreed_usage": phrase("Agreed usage"),
    "pressure": phrase("Pressure correction"),
    "takeover": phrase("New prices"),
    "meters": phrase("Meter billed apart"),
    "low_heat": phrase("Low heat value"),
    "bundle": phrase("Electricity bundle discount"),
    "campaign": phrase("Campaign"),
    "long_use": phrase("Long-use discount"),
    "due": phrase("Due date"),
    "correction": phrase("Settling a corrected bill"),
    "usage_correction": phrase("Settling a corrected usage"),
    "misreading": phrase("Settling a misreading"),
    "deposit": phrase("Deposit"),
    "refusal": phrase("Refuse the application"),
    "stop": phrase("Stop of supply"),
    "stop_arrears": phrase("Stop for arrears"),
    "reconnection": phrase("Reconnection"),
    "termination": phrase("Termination by the company"),
}


def period_kinds() -> dict[str, str]:
    return {
        "regular": tr("Between regular readings"),
        "opening": tr("After opening"),
        "closing": tr("Up to closing"),
        "stop": tr("Up to a stop"),
        "resume": tr("After reconnection"),
    }


def month_bases() -> dict[str, str]:
    return {"period_end": tr("The period's last day"), "cycle": tr("Its regular reading")}


def takeovers() -> dict[str, str]:
    return {
        "period_end": tr("To periods that end from its day on"),
        "next_period": tr("From the day after the next reading"),
        "days": tr("By days, within the period"),
    }


def reading_steps() -> dict[Decimal | None, str]:
    return {step: volume(step) for step in READING_STEPS}


def decimals() -> dict[int | None, str]:
    return {places: tr("{unit} yen", unit=f"{Decimal(1).scaleb(-places):f}") for places in range(5)}


def heat_fields(keys: Keys[Any], same: str = "") -> list[Part]:
    """`same` is what a blank means in a district."""
    return [
        keys.exact("heat.standard", tr("Standard heat value (MJ)"), same),
        keys.exact("heat.refund_below", tr("Refund below this share (0: never)"), same),
    ]


def fuel_fields(keys: Keys[Any], same: str = "") -> list[Part]:
    inherited: dict[Any, str] = {None: same} if same else {}
    signed = {"floor": tr("Toward the lower price"), "down": tr("Toward zero"), "half_up": tr("Round half up")}
    return [
        keys.whole("fuel.base_price", tr("Base fuel price (yen/t)"), same),
        keys.exact("fuel.lng_weight", tr("LNG weight"), same),
        keys.exact("fuel.lpg_weight", tr("LPG weight"), same),
        keys.exact("fuel.coefficient", tr("Yen per 100 yen of change"), same),
        keys.whole("fuel.cap", tr("Cap (0: none)"), same),
        keys.choice("fuel.propane", tr("The second fuel is called"), inherited | {False: "LPG", True: tr("Propane")}),
        keys.choice("fuel.month", tr("The month goes by"), inherited | month_bases()),
        keys.whole("fuel.average_step", tr("Averages are rounded to (yen)"), same),
        keys.whole("fuel.change_step", tr("The change is counted in (yen)"), same),
        keys.choice("fuel.change_rounding", tr("What is left over of the change"), inherited | roundings()),
        keys.choice("fuel.places", tr("The adjustment is counted in"), inherited | decimals()),
        keys.choice("fuel.rounding", tr("What is left over of the adjustment"), inherited | signed),
        keys.choice(
            "fuel.unit_price_places",
            tr("The adjusted unit price is cut to"),
            {None: same or tr("Not cut")} | decimals(),
        ),
    ]


def rule_tabs(keys: Keys[Terms], wheeling: QWidget) -> dict[str, list[Part]]:
    counted_from = {"reading": tr("Reading day"), "billing": tr("Day of billing")}
    prorated = {f"proration.{kind}": f"{tr('Proration')}: {title}" for kind, title in period_kinds().items()}
    return {
        tr("Tax and fuel"): [
            keys.text("name", tr("Name of the terms")),
            keys.exact("tax_rate", tr("Tax rate (0.10 for 10%)")),
            keys.flag("prices_include_tax", tr("The tables include tax")),
            keys.choice("tax_rounding", tr("Tax added to tables without it"), roundings()),
            keys.choice("charge_rounding", tr("Fraction of a yen in the charge"), roundings()),
            *heat_fields(keys),
            NEXT_COLUMN,
            *fuel_fields(keys),
        ],
        tr("Deadlines"): [
            keys.choice("payment.obligation", tr("Counted from"), counted_from),
            keys.choice("payment.closing_obligation", tr("A last bill is counted from"), counted_from),
            keys.whole("payment.early_days", tr("Early price (days)")),
            keys.whole("payment.early_months", tr("Or early price (months)")),
            keys.whole("payment.due_days", tr("Due after (days)")),
            keys.whole("payment.due_day_of_month", tr("Or due on this day of the month")),
            keys.whole("payment.card_due_days", tr("Cards due after (0: the same)")),
            keys.several("payment.methods", tr("Payment method"), {way: tr(name) for way, name in METHODS.items()}, 2),
            keys.flag("payment.card_for_business", tr("Businesses may pay by card")),
            NEXT_COLUMN,
            keys.choice(
                "late.scheme",
                tr("Late charge"),
                {"none": tr("No late charge"), "surcharge": tr("Late surcharge"), "interest": tr("Late interest")},
            ),
            keys.exact("late.rate", tr("Rate (0.03 for 3%)")),
            keys.whole("late.per_days", tr("Interest rate is per (days)")),
            keys.whole("late.grace_days", tr("Days of grace")),
            keys.flag("late.on_tax", tr("Interest is on the charge with tax")),
            keys.flag("late.count_payment_day", tr("The day of payment bears interest")),
            keys.text("late.early_name", tr("The early price is called")),
            keys.text("late.late_name", tr("The late price is called")),
            keys.whole("payment.debit_failures_to_slip", tr("Slips after failed debits in a row (0: never)")),
            keys.flag("payment.card_failure_to_slip", tr("Slips after a failed card charge")),
        ],
        tr("Closed days"): [
            tr("Weekends, national holidays and 31 December to 3 January are closed already."),
            keys.list_of("calendar.closed_yearly", tr("Also closed every year"), str, "08-15, 12-30"),
            keys.days("calendar.closed_days", tr("Also closed on"), "2027-05-06"),
            keys.days("calendar.open_days", tr("Open after all on"), "2027-05-08"),
        ],
        tr("Fees and discounts"): [
            keys.whole("fees.reconnection", tr("Reconnection fee")),
            keys.whole("fees.reopening", tr("Fee for reopening after short use")),
            keys.whole("fees.short_use_days", tr("Short use is at most (days)")),
            keys.whole("fees.early_closing", tr("Early closing fee")),
            keys.whole("fees.early_closing_months", tr("It applies for (months)")),
            keys.whole("fees.paper", tr("Paper issue fee")),
            keys.whole("fees.certificate", tr("Payment certificate fee")),
            NEXT_COLUMN,
            keys.whole("fees.slip_surcharge", tr("Payment slip surcharge")),
            keys.whole("fees.slip_free_months", tr("Free for the first (months)")),
            keys.whole("discounts.debit", tr("Direct debit discount")),
            keys.exact("discounts.long_use", tr("Long-use discount (yen/m³)")),
            keys.whole("discounts.long_use_years", tr("Earned after (years)")),
            keys.exact("discounts.bundle", tr("Electricity bundle (0.02 for 2%)")),
            keys.exact("mains.small_meter", tr("Mains work: a small meter is up to (m³/h)")),
            keys.whole("mains.small_allowance", tr("The company bears for it")),
            keys.whole("mains.allowance_per_capacity", tr("And for a larger one, per m³/h")),
        ],
        tr("Warnings and stops"): [
            keys.whole("stop.first_gap", tr("Days after the first warning (15 or more)")),
            keys.whole("stop.second_gap", tr("Days after the final warning (5 or more)")),
            keys.whole("stop.postal_days", tr("Days added for the post")),
            keys.whole("stop.lapse_days", tr("Warnings lapse after (days)")),
            keys.text("stop.reconnection_hours", tr("Reconnection hours")),
            keys.choice(
                "stop.other_contract",
                tr("A debt on another contract permits"),
                {aim: tr(name) for aim, name in AIMS.items()},
            ),
            keys.flag("stop.theft_needs_warning", tr("A stop for theft needs a warning too")),
            keys.whole("stop.own_reasons_months", tr("Notice for the company's own reasons (months)")),
            NEXT_COLUMN,
            keys.whole("deposit.months", tr("Deposit at most (months)")),
            keys.whole("deposit.demand_days", tr("Set off after a demand (days)")),
            keys.whole("deposit.days_after_closing", tr("Returned after closing within (days)")),
            keys.whole("deposit.longest_months", tr("Held at most (months)")),
            keys.whole("fees.theft_multiple", tr("Theft penalty (times the charge evaded)")),
            keys.whole("fees.theft_months", tr("For at most, if its start is unknown (months)")),
        ],
        tr("Readings and proration"): [
            keys.choice("usage.step", tr("Reading unit"), reading_steps()),
            keys.choice(
                "usage.fractions",
                tr("Less than the unit"),
                {"unread": tr("Is not read"), "half_up": tr("Round half up")},
            ),
            keys.whole("usage.skip_after_opening", tr("No reading after opening for (business days)")),
            keys.whole("usage.skip_before_closing", tr("Nor before closing for (business days)")),
            keys.line(
                "usage.skip_around_stop",
                tr("Nor around a stop of (business days)"),
                lambda text: parse_whole(text) if text else "any",
                shown=str(keys.at("usage.skip_around_stop")).replace("any", ""),
            ),
            keys.whole("usage.error_months", tr("A meter error is corrected for (months)")),
            NEXT_COLUMN,
            tr("Periods that are prorated"),
            *(keys.own(key, ProrationRule(key, title, keys.at(key))) for key, title in prorated.items()),
            keys.choice(
                "proration.table_by",
                tr("Their table goes by"),
                {"monthly": tr("Monthly equivalent"), "actual": tr("Actual usage")},
            ),
            keys.flag("proration.whole_equivalent", tr("The monthly equivalent is cut to the reading unit")),
            keys.choice("proration.places", tr("Their basic charge is cut to"), decimals()),
        ],
        tr("Takeover and bills"): [
            tr("When this edition changes prices"),
            keys.choice("takeover.by", tr("New prices apply"), takeovers()),
            keys.choice(
                "takeover.cut",
                tr("By days, the share that is cut"),
                {"old": tr("Before the change"), "new": tr("After the change")},
            ),
            keys.flag("takeover.each_to_yen", tr("By days, each part is rounded to the yen")),
            keys.whole("takeover.notice_days", tr("Notice of a change (days)")),
            NEXT_COLUMN,
            tr("Also on the bill"),
            keys.flag("bill.next_unit_price", tr("Next month's unit price")),
            keys.flag("bill.debit_receipt", tr("A receipt for the last debit")),
            keys.text("bill.note", tr("A line of the company's own")),
            tr("Wheeling tables, to show that part of the charge"),
            wheeling,
        ],
    }


def clause_fields(keys: Keys[Terms]) -> list[Part]:
    """A topic that is left blank cites nothing, or the wider topic that it falls under."""
    parts: list[Part] = []
    for at, topic in enumerate(CLAUSE_TOPICS):
        key, was = f"clauses.{topic}", keys.at(f"clauses.{topic}")
        field = text_field(key, _topic_name(topic), was or "")
        keys.own(key, field, partial(_clause, field, None if was else was))
        parts += [NEXT_COLUMN, field] if at and not at % ceil(len(CLAUSE_TOPICS) / 2) else [field]
    return parts


def _clause(field: Line[str], blank: str | None) -> str | None:
    return field.value or blank


def _topic_name(topic: str) -> str:
    aim, _, ground = topic.partition("_")
    if topic not in _TOPICS and aim in AIMS and ground in GROUNDS:
        return f"{tr(AIMS[aim])}: {tr(GROUNDS[ground])}"
    return name_of(CHARGES | _TOPICS, topic)
