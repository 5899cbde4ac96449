"""Every discount is an `Option`: those that the terms name, and the campaign, long-use and electricity discounts."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from itertools import combinations

from msgspec.structs import replace

from desk.base.display import percent, volume, yen
from desk.base.language import phrase, tr
from desk.base.refusal import Refusal
from desk.model.billing import ZERO, Conditions, Discounted, Pricing
from desk.model.contract import Contract, Contracted, HeldOption
from desk.model.metering import Period
from desk.model.volumes import Volume
from desk.terms.schema import Option, Terms

_LARGEST_QUANTITY = 10**9
_OWN_NAMES = {
    "campaign": phrase("Campaign"),
    "long_use": phrase("Long-use discount"),
    "bundle": phrase("Electricity bundle discount"),
}


def offers_for(terms: Terms, conditions: Conditions, period: Period) -> list[tuple[str, Option]]:
    """The discounts that this period gets. The program's own three have no name."""
    offers = []
    if conditions.basic_share is not None:
        name = "災害に伴う基本料金の免除" if conditions.relief else ""
        offers.append(("relief" if name else "campaign", Option(name=name, basic_share=conditions.basic_share)))
    if conditions.long_use:
        offers.append(("long_use", Option(per_m3=terms.discounts.long_use)))
    if conditions.bundle:
        offers.append(("bundle", Option(rate=terms.discounts.bundle)))
    for key, option in terms.options.items() if conditions.options else ():
        in_season = not option.months or period.end.month in option.months
        if key in conditions.options and in_season and (period.usage or option.at_zero or option.per_m3):
            offers.append((key, option if option.name else replace(option, name=key)))
    return offers


def discounts_given(
    terms: Terms | None, usage: Volume, conditions: Conditions, pricing: Pricing
) -> tuple[Discounted, ...]:
    """A stored bill's discounts. The first release kept its three in fields of their own, and one rate in the terms."""
    if pricing.discounts:
        return pricing.discounts
    given = []
    if (share := conditions.basic_share) is not None:
        full = (pricing.table_basic + pricing.flow) * (30 if pricing.billed_days is None else pricing.billed_days)
        off = ZERO if pricing.no_gas else full * 100 // 30 / 100 - pricing.basic
        given.append(Discounted("campaign", "", "basic_share", share, off))
    if pricing.long_use:
        given.append(Discounted("long_use", "", "per_m3", pricing.long_use, pricing.long_use * usage))
    if pricing.bundle_cut:
        given.append(
            Discounted("bundle", "", "rate", terms.discounts.bundle if terms else ZERO, Decimal(pricing.bundle_cut))
        )
    return tuple(given)


def discount_name(given: Discounted) -> str:
    return given.name or tr(_OWN_NAMES[given.key])


def excludes(terms: Terms, one: str, other: str) -> bool:
    return other in terms.option(one).excludes or one in terms.option(other).excludes


def with_option(terms: Terms, conditions: Conditions, key: str) -> Conditions:
    """In place of any that it excludes."""
    others = (other for other in conditions.options if other != key and not excludes(terms, key, other))
    return replace(conditions, options=(*others, key))


def require_combinable(terms: Terms, plan: str, options: Sequence[str]) -> None:
    for key in options:
        if not terms.option(key).goes_with(plan):
            raise Refusal(
                "option_not_for_plan",
                "“{option}” does not go with the plan “{plan}”.",
                option=terms.option_name(key),
                plan=terms.plan_name(plan),
                field="options",
            )
    for one, other in combinations(options, 2):
        _require_compatible(terms, one, other)


def _require_compatible(terms: Terms, one: str, other: str) -> None:
    if excludes(terms, one, other):
        raise Refusal(
            "options_exclude",
            "“{one}” and “{other}” cannot be held together.",
            one=terms.option_name(one),
            other=terms.option_name(other),
            field="options",
        )


def require_sound_holdings(terms: Terms, contract: Contract, before: Contract | None = None) -> None:
    """Its discounts and quantities. What it held `before` may have lapsed with a change of plan or terms."""
    known = {(one.option, one.since) for one in before.options} if before else set()
    for taken in (one for one in contract.options if (one.option, one.since) not in known):
        require_combinable(terms, contract.plan, [taken.option])
        for other in contract.options:
            if other.option in terms.options and (other.covers(taken.since) or taken.covers(other.since)):
                _require_compatible(terms, taken.option, other.option)
    if before and (before.plan, before.quantities) == (contract.plan, contract.quantities):
        return
    quantities, amounts = terms.plan(contract.plan).quantities, contract.quantities_on(date.max)
    for key in amounts.keys() - quantities.keys() - (before.quantities_on(date.max).keys() if before else set()):
        raise Refusal("no_quantity", "This plan has no contracted quantity “{name}”.", name=key, field="quantities")
    for key, quantity in quantities.items():
        if not 0 <= amounts.get(key, -1) < _LARGEST_QUANTITY:
            raise Refusal(
                "no_quantity", "This plan needs the contract's {name}.", name=quantity.name, field=f"quantity_{key}"
            )


def with_holdings_of(terms: Terms, contract: Contract, was: Contract) -> Contract:
    """For a new home. A discount that rests on an appliance, or lasts a number of bills, stays behind."""
    held, amounts = was.options_from(date.max), was.quantities_on(date.max)
    going = (
        key for key, one in terms.options.items() if one.goes_with(contract.plan) and not (one.requires or one.bills)
    )
    stated = (Contracted(key, amounts[key]) for key in terms.plan(contract.plan).quantities if key in amounts)
    return replace(contract, options=tuple(HeldOption(key) for key in going if key in held), quantities=tuple(stated))


def option_text(terms: Terms, key: str) -> str:
    """What it gives and when, in a line for the counter and the contract documents."""
    option = terms.option(key)
    if isinstance(option.rate, dict):
        rates = "、".join(f"{table} {percent(rate)}" for table, rate in option.rate.items())
        gives = tr("By table, {rates} off the charge", rates=rates)
    elif option.rate:
        gives = tr("{rate} off the charge", rate=percent(option.rate))
    elif option.per_m3:
        gives = tr("{amount} off each m³", amount=yen(option.per_m3))
    elif option.basic_share is not None:
        gives = tr("{rate} off the basic charge", rate=percent(1 - option.basic_share))
    else:
        gives = tr("{amount} off each bill", amount=yen(option.yen or 0))
    others = [terms.option_name(other) for other in terms.options if other != key and excludes(terms, key, other)]
    limits = (
        option.cap and tr("at most {cap}", cap=yen(option.cap)),
        option.months and tr("in months {months}", months="・".join(map(str, option.months))),
        option.bills and tr("for {count} bills", count=option.bills),
        option.requires and tr("needs {things}", things="・".join(option.requires)),
        others and tr("not with {others}", others="・".join(others)),
    )
    said = "、".join(str(limit) for limit in limits if limit)
    return tr("{gives} ({limits})", gives=gives, limits=said) if said else gives


def options_text(terms: Terms, options: Iterable[str]) -> str:
    return "・".join(map(terms.option_name, options))


def quantities_text(terms: Terms, plan: str, amounts: Mapping[str, int]) -> str:
    quantities = terms.plans[plan].quantities if plan in terms.plans else {}
    return "・".join(f"{one.name} {volume(amounts[key])}" for key, one in quantities.items() if key in amounts)
