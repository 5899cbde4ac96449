"""The fields for a customer, premises, meter and contract, shared by every form that asks for one."""

import re
from datetime import date
from os.path import commonprefix
from typing import Any, get_args

from msgspec.structs import replace
from PySide6.QtCore import QStringListModel
from PySide6.QtWidgets import QCompleter

from desk.base.language import tr
from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.formats.lookups import addresses_of
from desk.model.contract import Contract, Contracted, Delivery, HeldOption, Use
from desk.model.names import DELIVERIES, METHODS, USES
from desk.model.parties import Customer, Premises
from desk.terms.schema import Terms
from desk.ui.billing.holding_fields import HoldingFields, plan_choices
from desk.ui.widgets.fields import (
    Choice,
    Field,
    Flag,
    Line,
    code_field,
    digits_field,
    named,
    text_field,
    whole_field,
)


def fill_address_from(postcode: Line[str], address: Line[str]) -> None:
    """Never over what the clerk has typed. Where a postcode covers several towns, the others are offered."""
    filled, fresh = "", False
    towns = QStringListModel(address.edit)
    completer = QCompleter(towns, address.edit)
    address.edit.setCompleter(completer)

    def fill() -> None:
        nonlocal filled, fresh
        try:
            found = addresses_of(postcode.value) if postcode.value else []
        except Refusal:
            return
        towns.setStringList(found if len(found) > 1 else [])
        if found and address.value in ("", filled):
            filled = commonprefix(found)  # noqa: RUF071 (text, not paths)
            address.set(filled)
            fresh = True

    def carry_on() -> None:
        """Arriving in a field selects its text, and typing the house number would then replace the town."""
        nonlocal fresh
        if fresh and address.edit.hasSelectedText() and address.value == filled:
            fresh = False
            address.edit.end(False)
            if towns.rowCount():
                completer.setCompletionPrefix(filled)
                completer.complete()

    postcode.on_change(fill)
    address.edit.selectionChanged.connect(carry_on)


class CustomerFields:
    def __init__(self, customer: Customer | None = None) -> None:
        self.name = text_field("name", tr("Name")).required()
        self.kana = text_field("kana", tr("Kana"))
        self.phone = code_field("phone", tr("Phone"))
        self.print_name = text_field(
            "print_name", tr("Spelling for paper"), hint=tr("Only if a character cannot be printed")
        ).rare()
        self.business = Flag("business", tr("A business"))
        self._lines = [
            *(self.name, self.kana, self.phone),
            code_field("second_phone", tr("Second phone")).aside(),
            Line("email", tr("E-mail"), _email).rare(),
            text_field("contact", tr("Contact person")).rare(),
            self.print_name,
        ]
        self.note = text_field("standing_note", tr("Standing note"), hint=tr("Shown to whoever serves them")).rare()
        self.parts: list[Field[Any]] = [*self._lines, self.note, self.business]
        self.id = 0
        self.set(customer or Customer(0, ""))
        for field in (self.name, self.print_name):
            field.on_change(self._check_glyphs)

    def set(self, customer: Customer) -> None:
        self.id = customer.id
        for field in self._lines:
            field.set(getattr(customer, field.key))
        self.note.set(customer.note)
        self.business.box.setChecked(customer.business)

    def _check_glyphs(self) -> None:
        from desk.papers.fonts import unprintable

        missing = unprintable(self.print_name.value or self.name.value)
        self.print_name.complain(
            missing and tr("“{text}” cannot be printed as it is. Give a spelling for paper.", text=missing)
        )

    @property
    def value(self) -> Customer:
        texts = {field.key: field.value for field in self._lines}
        return Customer(self.id, business=self.business.value, note=self.note.value, **texts)


def _email(text: str) -> str:
    address = narrow(text)
    if address and not re.fullmatch(r"[^@\s]+@[^@\s]+\.[^@\s]+", address):
        raise Refusal("bad_email", "This is not an e-mail address.")
    return address


def confidential_flag(initial: bool = False) -> Flag:
    return Flag("confidential", tr("The address is confidential"), initial)


def use_choice(initial: Use | None) -> Choice[Use | None]:
    uses: list[tuple[Use | None, str]] = [(use, tr(USES[use])) for use in get_args(Use)]
    return Choice("use", tr("Class of use"), [(None, tr("Household, or commercial for a business")), *uses], initial)


class PremisesFields:
    def __init__(self, premises: Premises | None = None) -> None:
        self.postcode = digits_field("postcode", tr("Postcode"), 7)
        self.address = text_field("address", tr("Address"))
        self.building = text_field("building", tr("Building"))
        self.room = code_field("room", tr("Room"))
        self.supply_point = digits_field("supply_point", tr("Supply point"), 17)
        self.route = code_field("route", tr("Route")).aside()
        self.walk_order = whole_field("walk_order", tr("Order on the route")).rare()
        self.note = text_field(
            "site_note", tr("Note for readers and crews"), hint=tr("Where the meter is, a dog")
        ).aside()
        self._lines = (self.postcode, self.address, self.building, self.room, self.supply_point, self.route)
        self.parts: list[Line[Any]] = [*self._lines, self.walk_order, self.note]
        self.id = 0
        self.set(premises or Premises(0, ""))
        fill_address_from(self.postcode, self.address)

    def set(self, premises: Premises) -> None:
        self.id = premises.id
        for field in (*self._lines, self.walk_order):
            field.set(getattr(premises, field.key) or None)
        self.note.set(premises.note)

    @property
    def value(self) -> Premises:
        texts = {field.key: field.value for field in self._lines}
        return Premises(self.id, walk_order=self.walk_order.optional or 0, note=self.note.value, **texts)


class ContractFields:
    """Only what these terms make use of is shown."""

    def __init__(self, terms: Terms, contract: Contract | None = None) -> None:
        self._base = contract = contract or Contract(next(iter(terms.plans)))
        deliveries: tuple[Delivery, ...] = ("hand", "post", "none")
        self.plan = Choice("plan", tr("Plan"), plan_choices(terms), contract.plan)
        self.holdings = HoldingFields(
            terms, self.plan, contract.options_from(date.max), contract.quantities_on(date.max)
        )
        self.method = Choice("method", tr("Payment method"), named(METHODS, terms.payment.methods), contract.method)
        self.delivery = Choice(
            "delivery", tr("Bill delivery"), named(DELIVERIES, deliveries), contract.delivery
        ).aside()
        self.contract_max = whole_field(
            "contract_max", tr("Contract maximum (m³/h)"), contract.contract_max or None
        ).aside()
        self.use, self.confidential = use_choice(contract.use).rare(), confidential_flag(contract.confidential)
        self.bundle = Flag("bundle", tr("Electricity bundle discount"), contract.bundle)
        self.electricity_day = whole_field(
            "electricity_day",
            tr("Electricity bill's day"),
            contract.electricity_day or None,
            tr("If paid with electricity"),
        ).aside()
        self.parts: list[Field[Any]] = [self.plan, self.method, self.delivery, self.use, self.confidential]
        if any(plan.needs_contract_max for plan in terms.plans.values()):
            self.parts.append(self.contract_max)
        self.parts += self.holdings.parts
        if terms.discounts.bundle:
            self.parts += [self.bundle, self.electricity_day]

    @property
    def value(self) -> Contract:
        return replace(
            self._base,
            plan=self.plan.value,
            method=self.method.value,
            delivery=self.delivery.value,
            contract_max=self.contract_max.optional or 0,
            options=tuple(map(HeldOption, self.holdings.options)),
            quantities=tuple(Contracted(*stated) for stated in self.holdings.quantities.items()),
            bundle=self.bundle.value,
            use=self.use.value,
            confidential=self.confidential.value,
            electricity_day=self.electricity_day.optional or 0,
        )
