"""Discounts come off the basic charge, the unit price or the charge. Which a bill gets is in `rules.discounts`."""

from collections.abc import Iterator
from decimal import Decimal

from desk.base.display import percent, yen
from desk.base.language import tr
from desk.model.billing import ZERO, Discounted
from desk.model.document import WorkingLine
from desk.rules.discounts import discount_name, discounts_given
from desk.rules.rounding import to_places, to_yen
from desk.rules.steps.step import Step, Stored, Tally
from desk.terms.schema import Option


class Discounts(Step):
    kinds: tuple[str, ...] = ()

    def detail(self, bill: Stored, given: Discounted) -> str:
        raise NotImplementedError

    def lines(self, bill: Stored) -> Iterator[WorkingLine]:
        terms = bill.terms
        for given in discounts_given(terms, bill.usage, bill.conditions, bill.pricing):
            if given.kind in self.kinds:
                clause = terms.options.get(given.key, Option()).clause if given.name else terms.clause(given.key)
                amount = -given.yen if given.off_the_charge else None
                yield WorkingLine(discount_name(given), self.detail(bill, given), amount, clause)


class OffTheBasicCharge(Discounts):
    kinds = ("basic_share",)

    def work(self, tally: Tally) -> None:
        for key, option in tally.offers:
            if option.basic_share is not None:
                left = to_places(tally.basic * option.basic_share, 2)
                tally.discounts += (
                    Discounted(key, option.name, "basic_share", option.basic_share, tally.basic - left),
                )
                tally.basic = left

    def detail(self, bill: Stored, given: Discounted) -> str:
        return f"× {percent(given.figure)}"


class OffTheUnitPrice(Discounts):
    kinds = ("per_m3",)

    def work(self, tally: Tally) -> None:
        for key, option in tally.offers:
            if option.per_m3:
                tally.discounts += (Discounted(key, option.name, "per_m3", option.per_m3, option.per_m3 * tally.usage),)
                tally.unit_price -= option.per_m3

    def detail(self, bill: Stored, given: Discounted) -> str:
        return yen(-given.figure)


class OffTheCharge(Discounts):
    """Each is worked on the same charge, rounded and capped. Together they never pass the charge."""

    kinds = ("rate", "yen")

    def work(self, tally: Tally) -> None:
        charge = tally.charge
        for key, option in tally.offers:
            figure, exact = (Decimal(option.yen),) * 2 if option.yen else self._by_rate(tally, option, charge)
            full = to_yen(exact, option.rounding)
            cap = option.cap if 0 < option.cap < full else 0
            if off := min(cap or full, tally.charge):
                given = Discounted(key, option.name, "yen" if option.yen else "rate", figure, Decimal(off), cap)
                tally.discounts += (given,)
                tally.charge -= off

    def _by_rate(self, tally: Tally, option: Option, charge: int) -> tuple[Decimal, Decimal]:
        """The rate and what it comes to. Where parts have tables with different rates, no one rate is given."""
        if not isinstance(option.rate, dict):
            return option.rate or ZERO, charge * (option.rate or ZERO)
        parts = [(part.pricing.table, part.pricing.charge) for part in tally.parts] or [(tally.table.name, charge)]
        rated = [(option.rate.get(table, ZERO), own) for table, own in parts]
        if len({rate for rate, _ in rated}) == 1:
            return rated[0][0], charge * rated[0][0]
        return ZERO, sum((rate * own for rate, own in rated), ZERO) * charge / (sum(own for _, own in rated) or 1)

    def detail(self, bill: Stored, given: Discounted) -> str:
        if given.kind == "yen":
            return tr("{amount} a bill", amount=yen(given.figure))
        rate = percent(given.figure) if given.figure else tr("each table's rate")
        if not given.name:
            return rate
        pricing = bill.pricing
        charge = pricing.charge - pricing.added_tax + sum(one.yen for one in pricing.discounts if one.off_the_charge)
        detail = f"{yen(charge)} × {rate}"
        return tr("{working}, at most {cap}", working=detail, cap=yen(given.cap)) if given.cap else detail
