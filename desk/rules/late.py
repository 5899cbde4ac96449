"""The charge for paying late, which arises when a bill is paid off."""

from collections.abc import Sequence
from fractions import Fraction

from desk.model.billing import Deadlines
from desk.rules.book import Part
from desk.rules.rounding import cut_to_yen
from desk.rules.tax import tax_contained
from desk.terms.schema import Terms


def late_surcharge(terms: Terms, charge: int) -> int:
    return cut_to_yen(charge * (1 + terms.late.rate)) - charge


def late_charge(terms: Terms, charge: int, deadlines: Deadlines, parts: Sequence[Part]) -> int:
    """On the gas charge of a bill that these parts paid off."""
    late = terms.late
    counted = [part for part in parts if not part.excused]
    if not counted or late.scheme == "none":
        return 0
    paid_off = max(part.on for part in counted)
    if late.scheme == "surcharge":
        return late_surcharge(terms, charge) if paid_off > (deadlines.early_until or deadlines.due) else 0
    if (paid_off - deadlines.due).days <= late.grace_days:
        return 0
    base = charge if late.on_tax else charge - tax_contained(charge, terms.tax_rate)
    uncounted = 0 if late.count_payment_day else 1
    yen_days = sum(part.yen * max(0, (part.on - deadlines.due).days - uncounted) for part in counted)
    return int(base * Fraction(late.rate) * yen_days / (sum(part.yen for part in parts) * late.per_days))
