"""The discounts and contracted quantities of a contract or an estimate. Only those of the chosen plan are offered."""

from collections.abc import Collection, Mapping
from typing import Any

from desk.base.language import tr
from desk.rules.discounts import option_text
from desk.terms.schema import Terms
from desk.ui.widgets.fields import Choice, Field, Flag, whole_field


def plan_choices(terms: Terms) -> list[tuple[str, str]]:
    return [
        (key, terms.plan_name(key) + (f" [{terms.district_name(plan.district)}]" if plan.district else ""))
        for key, plan in terms.plans.items()
    ]


class HoldingFields:
    def __init__(
        self, terms: Terms, plan: Choice[str] | str, held: Collection[str] = (), amounts: Mapping[str, int] = {}
    ) -> None:
        """With a choice of plans, the fields follow it."""
        self._terms, self._plan = terms, plan
        plans = [plan] if isinstance(plan, str) else plan.values
        self.flags = {
            key: Flag(f"option_{key}", terms.option_name(key), key in held)
            for key, option in terms.options.items()
            if any(map(option.goes_with, plans))
        }
        for key, flag in self.flags.items():
            flag.box.setToolTip(option_text(terms, key))
        self.amounts = {
            key: whole_field(f"quantity_{key}", tr("{name} (m³)", name=quantity.name), amounts.get(key))
            for one in plans
            for key, quantity in terms.plan(one).quantities.items()
        }
        self.parts: list[Field[Any]] = [*self.amounts.values(), *self.flags.values()]
        if not isinstance(plan, str):
            plan.on_change(self._follow)
            self._follow()

    @property
    def _plan_id(self) -> str:
        return self._plan if isinstance(self._plan, str) else self._plan.value

    def _follow(self) -> None:
        for key, flag in self.flags.items():
            flag.holder.setEnabled(self._terms.options[key].goes_with(self._plan_id))
        for key, amount in self.amounts.items():
            amount.holder.setEnabled(key in self._terms.plan(self._plan_id).quantities)

    @property
    def options(self) -> tuple[str, ...]:
        ticked = (key for key, flag in self.flags.items() if flag.value)
        return tuple(key for key in ticked if self._terms.options[key].goes_with(self._plan_id))

    @property
    def quantities(self) -> dict[str, int]:
        given = ((key, self.amounts[key].optional) for key in self._terms.plan(self._plan_id).quantities)
        return {key: amount for key, amount in given if amount is not None}
