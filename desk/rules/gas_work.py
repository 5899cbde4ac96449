"""The price of gas work and the mains contribution."""

from decimal import Decimal

from desk.base.refusal import Refusal
from desk.model.gas_work import MainsWork, WorkEstimate, WorkPrice
from desk.rules.rounding import cut_to_yen
from desk.terms.schema import Mains, Terms

SMALL_WORK = 50_000  # up to this, work may be paid for after it is done


def has_allowances(terms: Terms) -> bool:
    return bool(terms.mains.small_allowance or terms.mains.allowance_per_capacity)


def allowance(mains: Mains, capacity: Decimal) -> int:
    """What the company bears for one meter."""
    return (
        mains.small_allowance if capacity <= mains.small_meter else cut_to_yen(capacity * mains.allowance_per_capacity)
    )


def price_work(terms: Terms, estimate: WorkEstimate) -> WorkPrice:
    """Tax is cut once, on the work and the contribution together, as one invoice must."""
    for line in estimate.lines:
        if not line.name.strip() or line.quantity <= 0:
            raise Refusal("bad_line", "Each line needs a name and a quantity above zero.", field="lines")
    work = sum(line.yen for line in estimate.lines)
    if work < 0:
        raise Refusal("bad_line", "The deductions come to more than the work.", field="lines")
    cost = borne = contribution = 0
    if mains := estimate.mains:
        _require_sound(terms, mains)
        cost = mains.extension + max(0, mains.replacement - mains.salvage)
        borne = sum(allowance(terms.mains, capacity) * count for capacity, count in mains.meters)
        borne = borne if has_allowances(terms) else mains.borne
        part, whole = mains.share if mains.pooling == "shared" else (1, 1)
        contribution = max(0, cost - borne) * part // whole
    return WorkPrice(
        work, cost, borne, contribution, terms.tax_rate, cut_to_yen((work + contribution) * terms.tax_rate)
    )


def _require_sound(terms: Terms, mains: MainsWork) -> None:
    for name in ("extension", "replacement", "salvage", "borne", "lots", "built"):
        if getattr(mains, name) < 0:
            raise Refusal("below_zero", "This cannot be below zero.", field=name)
    if any(capacity <= 0 or count <= 0 for capacity, count in mains.meters):
        raise Refusal("bad_meters", "Each meter needs a capacity and a number above zero.", field="meters")
    if has_allowances(terms) and not mains.meters:
        raise Refusal("blank", "Enter the meters to be fitted; they decide what the company bears.", field="meters")
    if mains.pooling == "shared" and not 0 < mains.share[0] < mains.share[1]:
        raise Refusal("bad_share", "Enter this applicant's share as a fraction below 1, like 1/3.", field="share")
    if mains.pooling == "estate":
        _require_estate(mains)


def _require_estate(mains: MainsWork) -> None:
    users = sum(count for _, count in mains.meters)
    if not mains.lots:
        raise Refusal("blank", "Enter the number of lots.", field="lots")
    if mains.built * 2 >= mains.lots:
        raise Refusal(
            "not_an_estate",
            "With half the lots built on, it is not a housing estate. Choose a joint application.",
            field="built",
        )
    enough = users * 10 >= mains.lots * 3 if mains.special else users * 2 > mains.lots
    if not enough or users > mains.lots:
        raise Refusal(
            "bad_users",
            "Count meters for more than half of the {lots} lots (from 30% in special circumstances), and no more than all.",
            lots=mains.lots,
            field="meters",
        )
