"""Readings chosen where a published text is silent or ambiguous. The company confirms them."""

from desk.base.language import phrase
from desk.model.names import name_of
from desk.terms.schema import Terms

UNDER_ALL_TERMS = {
    "whole_day_gaps": phrase("Two warnings precede every stop, with the gaps in whole days between letter and stop."),
    "business_day_stop": phrase("Supply is stopped only on a business day, and old warnings lapse."),
    "late_on_gas_only": phrase("A late charge is computed on the gas charge alone, never on fees or late charges."),
    "named_payments": phrase("A debit, a paid slip or a payment during a dispute goes to the bill it names."),
    "several_estimates": phrase("Several estimates in a row share the measured total evenly, the rest to the latest."),
    "prorated_interruption": phrase("In a prorated period, interrupted days are taken off the period's own days."),
}
PARTICULAR = {
    "tables_undated": phrase("The price tables and long-use discount come from an undated page, not from the terms."),
    "all_options": phrase("The discounts, the slip surcharge and both fees apply on the standard plan."),
    "long_use_end": phrase("The long-use discount starts with the period that ends after the years are complete."),
    "obligation_reading": phrase("The obligation to pay arises on the reading day."),
    "obligation_billing": phrase("The notified obligation day is taken to be the day of billing."),
    "usage_rules": phrase("Estimates, meter errors and left-out readings follow common general supply terms."),
    "interruption": phrase("An interruption of two days or more reduces the basic charge."),
    "no_gas_no_charge": phrase("A period with no gas at all is not charged."),
    "proration_formula": phrase("Proration is by days out of 30, with the table chosen by monthly equivalent usage."),
    "proration_kinds": phrase("Kinds of period that the text does not name are prorated like the nearest named kind."),
    "company_delay": phrase("A period of 36 days or more that the company caused is not prorated."),
    "table_by_actual": phrase("In a prorated period the table is chosen by the actual usage, as written."),
    "coefficient_misprint": phrase("The printed fuel coefficient 0.81 is taken as a misprint for 0.081."),
    "due_next_27th": phrase("Payments other than by card are due on the next 27th after billing."),
    "closing_year": phrase("The early closing fee applies until the day before the first anniversary of opening."),
    "edition_by_end": phrase(
        "New prices apply to the whole period in which they begin, not only from the next reading."
    ),
    "bank_closed_days": phrase("Closed days are those of the banks, and a due date on one moves to the next day open."),
    "interest_base": phrase("Late interest is on the charge without tax, with no days of grace."),
    "part_interest": phrase("Each part paid after the due date bears interest to its own day; the sum is cut once."),
    "season_by_end": phrase("The heating season is decided by the period's last day."),
    "stop_for_arrears": phrase("Supply may be stopped for arrears, though the text has no such clause."),
    "inherited": phrase("Rules and clause numbers that this file does not give come from the terms it is based on."),
}


def assumptions_of(terms: Terms) -> list[str]:
    """In the user's language. An entry that is not a known id is the company's own sentence."""
    names = UNDER_ALL_TERMS | PARTICULAR
    return [name_of(names, key) for key in dict.fromkeys((*terms.assumptions, *UNDER_ALL_TERMS))]
