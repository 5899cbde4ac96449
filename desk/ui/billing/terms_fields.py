"""The terms keys that the window edits, a tab at a time. The rest are edited in a terms file."""

from collections.abc import Callable
from functools import reduce
from typing import Any

from desk.base.language import tr
from desk.base.parsing import parse_date
from desk.terms.schema import Terms
from desk.ui.billing.plan_editor import listed
from desk.ui.widgets.entry import NEXT_COLUMN, Part
from desk.ui.widgets.fields import Choice, Field, Flag, Line, decimal_field, text_field, whole_field


def terms_tabs(terms: Terms) -> dict[str, list[Part]]:
    """Each field's key is its dotted terms key."""

    def at(key: str) -> Any:
        return reduce(getattr, key.split("."), terms)

    def whole(key: str, title: str) -> Field[Any]:
        return whole_field(key, title, at(key))

    def exact(key: str, title: str) -> Field[Any]:
        return decimal_field(key, title, at(key))

    def flag(key: str, title: str) -> Field[Any]:
        return Flag(key, title, at(key))

    def choice(key: str, title: str, **options: str) -> Field[Any]:
        return Choice(key, title, options.items(), at(key))

    def several(key: str, title: str, parse: Callable[[str], object], hint: str) -> Field[Any]:
        return Line(key, title, lambda text: [parse(one) for one in listed(text)], ", ".join(map(str, at(key))), hint)

    return {
        tr("Tax and fuel"): [
            text_field("name", tr("Name of the terms"), terms.name),
            exact("tax_rate", tr("Tax rate (0.10 for 10%)")),
            flag("prices_include_tax", tr("The tables include tax")),
            exact("heat.standard", tr("Standard heat value (MJ)")),
            exact("heat.refund_below", tr("Refund below this share (0: never)")),
            NEXT_COLUMN,
            whole("fuel.base_price", tr("Base fuel price (yen/t)")),
            exact("fuel.lng_weight", tr("LNG weight")),
            exact("fuel.lpg_weight", tr("LPG weight")),
            exact("fuel.coefficient", tr("Yen per 100 yen of change")),
            whole("fuel.cap", tr("Cap (0: none)")),
            whole("fuel.change_step", tr("The change is cut to (yen)")),
        ],
        tr("Deadlines"): [
            choice("payment.obligation", tr("Counted from"), reading=tr("Reading day"), billing=tr("Day of billing")),
            whole("payment.early_days", tr("Early price (days)")),
            whole("payment.early_months", tr("Or early price (months)")),
            whole("payment.due_days", tr("Due after (days)")),
            whole("payment.due_day_of_month", tr("Or due on this day of the month")),
            whole("payment.card_due_days", tr("Cards due after (0: the same)")),
            NEXT_COLUMN,
            choice(
                "late.scheme",
                tr("Late charge"),
                none=tr("No late charge"),
                surcharge=tr("Late surcharge"),
                interest=tr("Late interest"),
            ),
            exact("late.rate", tr("Rate (0.03 for 3%)")),
            whole("late.per_days", tr("Interest rate is per (days)")),
            whole("late.grace_days", tr("Days of grace")),
            flag("late.on_tax", tr("Interest is on the charge with tax")),
            flag("late.count_payment_day", tr("The day of payment bears interest")),
        ],
        tr("Closed days"): [
            tr("Weekends, national holidays and 31 December to 3 January are closed already."),
            several("calendar.closed_yearly", tr("Also closed every year"), str, "08-15, 12-30"),
            several("calendar.closed_days", tr("Also closed on"), parse_date, "2027-05-06"),
            several("calendar.open_days", tr("Open after all on"), parse_date, "2027-05-08"),
        ],
        tr("Fees and discounts"): [
            whole("fees.reconnection", tr("Reconnection fee")),
            whole("fees.reopening", tr("Fee for reopening after short use")),
            whole("fees.short_use_days", tr("Short use is at most (days)")),
            whole("fees.early_closing", tr("Early closing fee")),
            whole("fees.early_closing_months", tr("It applies for (months)")),
            whole("fees.paper", tr("Paper issue fee")),
            whole("fees.certificate", tr("Payment certificate fee")),
            NEXT_COLUMN,
            whole("fees.slip_surcharge", tr("Payment slip surcharge")),
            whole("fees.slip_free_months", tr("Free for the first (months)")),
            whole("discounts.debit", tr("Direct debit discount")),
            exact("discounts.long_use", tr("Long-use discount (yen/m³)")),
            whole("discounts.long_use_years", tr("Earned after (years)")),
            exact("discounts.bundle", tr("Electricity bundle (0.02 for 2%)")),
            whole("deposit.months", tr("Deposit at most (months)")),
        ],
        tr("Warnings and stops"): [
            whole("stop.first_gap", tr("Days after the first warning (15 or more)")),
            whole("stop.second_gap", tr("Days after the final warning (5 or more)")),
            whole("stop.postal_days", tr("Days added for the post")),
            whole("stop.lapse_days", tr("Warnings lapse after (days)")),
            text_field("stop.reconnection_hours", tr("Reconnection hours"), terms.stop.reconnection_hours),
        ],
    }
