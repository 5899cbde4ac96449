"""The columns of a customers file that depend on the terms: plan, district, discounts and contracted quantities."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from desk.base.refusal import Refusal
from desk.formats.columns import Column, says_no
from desk.formats.headings import fold, known_headings
from desk.model.contract import Contracted, HeldOption
from desk.rules.search_keys import search_key
from desk.terms.schema import Terms

OPTION, QUANTITY = "option ", "quantity "  # with the id that the terms give, a column's key
Values = Mapping[str, Any]


class PriceConditions:
    def __init__(self, terms: Terms) -> None:
        self._terms = terms
        self._quantities = {key: one.name for plan in terms.plans.values() for key, one in plan.quantities.items()}
        self._options = {search_key(name): key for key in terms.options for name in (terms.option_name(key), key)}
        self._plans: dict[tuple[str, str], str] = {}

    def added_to(self, columns: Sequence[Column]) -> list[Column]:
        terms = self._terms
        plans = {plan: (self._label(plan), terms.plan_name(plan)) for plan in terms.plans}
        added = [replace(column, choices=plans) if column.key == "plan" else column for column in columns]
        if terms.districts:
            districts = {key: (terms.district_name(key),) for key in terms.districts}
            others: tuple[str, ...] = ("供給地区", "料金地区", "地区", "地区コード", "供給区域")
            added.append(Column("district", "料金の地区", "choice", others, choices=districts))
        if terms.options:
            options = {key: (terms.option_name(key),) for key in terms.options}
            others = ("割引名", "割引種別", "割引区分", "割引コード", "適用割引", "discount", "discounts")
            added.append(Column("options", "割引", "text", others, choices=options, coded=True))
        own = [Column(OPTION + key, terms.option_name(key), "flag", example="なし") for key in terms.options]
        own += [Column(QUANTITY + key, name, "whole") for key, name in self._quantities.items()]
        taken = known_headings(added)
        return added + [replace(one, heading=one.key) if fold(one.heading) in taken else one for one in own]

    def _label(self, plan: str) -> str:
        terms = self._terms
        district = terms.district_of(plan)
        return f"{terms.plan_name(plan)}（{terms.district_name(district)}）" if district else terms.plan_name(plan)

    def plan(self, values: Values) -> str:
        key = values["plan"], values.get("district", "")
        if key not in self._plans:
            self._plans[key] = self._find_plan(*key)
        return self._plans[key]

    def _find_plan(self, text: str, district: str) -> str:
        """Districts may each have a plan of one name. The row's district then says which is meant."""
        terms, wanted = self._terms, search_key(text)
        plans = [plan for plan in terms.plans if not district or terms.district_of(plan) in ("", district)]
        by_id = [text] if text in terms.plans else [plan for plan in terms.plans if search_key(plan) == wanted]
        names = {search_key(terms.plan_name(plan)) for plan in by_id} or {wanted}
        by_name = [plan for plan in plans if names & {search_key(terms.plan_name(plan)), search_key(self._label(plan))}]
        found = ([plan for plan in by_id if plan in plans] or by_name) if text else plans
        if len(found) == 1:
            return found[0]
        offered = "、".join(f"{plan} ({self._label(plan)})" for plan in found or plans)
        if found:
            raise Refusal("blank", "Give a plan (料金プラン), one of: {choices}.", choices=offered, field="plan")
        raise Refusal("unknown_plan", "“{text}” is not one of: {choices}.", text=text, choices=offered, field="plan")

    def options(self, values: Values) -> tuple[HeldOption, ...]:
        """Named in one column, or marked each in its own."""
        held = [key for key in self._terms.options if values.get(OPTION + key)]
        names = [values.get("options", "")]
        for marks in ("[、,，;/／+＋]", "[・･]"):  # a name may itself contain one, as 電気・ガスセット割 does
            names = [
                part for one in names for part in ([one] if search_key(one) in self._options else re.split(marks, one))
            ]
        for name in filter(None, names):
            if key := self._options.get(search_key(name)):
                held.append(key)
            elif name.strip(" 0") and not says_no(name):
                offered = "、".join(map(self._terms.option_name, self._terms.options))
                raise Refusal(
                    "unknown_option", "“{text}” is not one of: {choices}.", text=name, choices=offered, field="options"
                )
        return tuple(HeldOption(key) for key in dict.fromkeys(held))

    def quantities(self, values: Values) -> tuple[Contracted, ...]:
        """Old systems fill in zeros for the customers of other plans."""
        own, given = self._terms.plan(self.plan(values)).quantities, []
        for key, name in self._quantities.items():
            amount = values.get(field := QUANTITY + key)
            if amount and key not in own:
                raise Refusal("no_such_quantity", "This customer's plan has no {name}.", name=name, field=field)
            if key in own and (amount is None or amount < 0):
                raise Refusal("no_quantity", "This customer's plan needs its {name}.", name=name, field=field)
            if key in own and amount is not None:
                given.append(Contracted(key, amount))
        return tuple(given)
