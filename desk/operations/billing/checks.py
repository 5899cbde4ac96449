"""Tries terms against the figures that the company kept from its own ready reckoner (早見表)."""

from datetime import date
from decimal import Decimal

from msgspec import Struct

from desk.base.display import month_name, volume, yen
from desk.base.language import tr
from desk.base.months import day_in
from desk.base.refusal import Refusal
from desk.model.document import WorkingLine
from desk.model.volumes import plain
from desk.operations.billing.quotes import QuoteCase, quote
from desk.rules.calendar import DAY
from desk.rules.steps.step import MONTH_DAYS
from desk.terms.schema import Check, Terms


class Tried(Struct, frozen=True):
    check: Check
    charge: int | None  # None where it cannot be priced
    verdict: str
    working: list[WorkingLine]

    @property
    def agrees(self) -> bool:
        return self.charge == self.check.charge


def try_checks(terms: Terms) -> list[Tried]:
    return [_tried(terms, check) for check in terms.checks]


def failed_checks(terms: Terms) -> list[str]:
    return [
        tr(
            "The ready reckoner has {amount} for {usage} on {plan} in {month}. {verdict}",
            amount=yen(one.check.charge),
            usage=volume(plain(one.check.usage)),
            plan=terms.plan_name(one.check.plan),
            month=month_name(one.check.month),
            verdict=one.verdict,
        )
        for one in try_checks(terms)
        if not one.agrees
    ]


def _tried(terms: Terms, check: Check) -> Tried:
    try:
        found = quote(terms, _case(check, day_in(check.month, 15)))
    except Refusal as refusal:
        return Tried(check, None, str(refusal), [])
    charge = found.pricing.charge
    verdict = tr("Agrees") if charge == check.charge else tr("These terms give {amount}.", amount=yen(charge))
    return Tried(check, charge, verdict, found.working)


def _case(check: Check, end: date) -> QuoteCase:
    """With no fuel figures at all, the check is of the tables alone."""
    unadjusted = (check.lng, check.lpg, check.adjustment) == (None, None, None)
    return QuoteCase(
        terms="",
        plan=check.plan,
        start=end - DAY * (MONTH_DAYS - 1),
        to=end,
        usage=check.usage,
        lng=check.lng,
        lpg=check.lpg,
        adjustment=Decimal(0) if unadjusted else check.adjustment,
        subsidy=check.subsidy,
        contract_max=check.contract_max,
        options=check.options,
        quantities=check.quantities,
        meters=(check.meter,) if check.meter else (),
    )
