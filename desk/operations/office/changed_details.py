"""Follows an account's details through its history, and tells each change with its old and new value."""

from collections.abc import Iterator
from datetime import date

from desk.base.display import yen
from desk.base.language import tr
from desk.model.contract import Applied, Contract, ContractSet, HolderSet, PremisesSet
from desk.model.facts import Fact
from desk.model.names import DELIVERIES, USES, name_of
from desk.model.parties import Customer, Premises
from desk.operations.contracts.letters import address_text, method_text
from desk.rules.discounts import options_text, quantities_text
from desk.terms.schema import Terms


class Details:
    def __init__(self, terms: Terms) -> None:
        self._terms, self._known = terms, dict[str, str]()

    def changes(self, fact: Fact) -> Iterator[tuple[str, str]]:
        """The name of each detail that the fact changed, and `old → new`."""
        reason = fact.reason if isinstance(fact, HolderSet | ContractSet) else ""
        for name, now in self._set_by(fact).items():
            was, self._known[name] = self._known.get(name, now), now
            if was != now:
                yield name, f"{was or tr('None')} → {now or tr('None')}　{reason}".strip()

    def _set_by(self, fact: Fact) -> dict[str, str]:
        match fact:
            case Applied(application=made):
                return _of_customer(made.customer) | _of_premises(made.premises) | self._of_contract(made.contract)
            case HolderSet():
                return _of_customer(fact.customer)
            case PremisesSet():
                return _of_premises(fact.premises)
            case ContractSet():
                return self._of_contract(fact.contract)
        return {}

    def _of_contract(self, contract: Contract) -> dict[str, str]:
        return {
            tr("Plan"): self._terms.plan_name(contract.plan),
            tr("Contract maximum (m³/h)"): str(contract.contract_max or ""),
            tr("Payment method"): method_text(contract.method, contract.bank),
            tr("Bill delivery"): name_of(DELIVERIES, contract.delivery),
            tr("Who pays"): contract.payer.name if contract.payer else "",
            tr("Mailing address"): address_text(contract.mail_to),
            tr("Electricity bundle discount"): tr("Yes") if contract.bundle else "",
            tr("Discounts"): options_text(self._terms, contract.options_from(date.max)),
            tr("Contracted quantities"): quantities_text(self._terms, contract.plan, contract.quantities_on(date.max)),
            tr("Class of use"): name_of(USES, contract.use or ""),
            tr("Confidential address"): tr("Yes") if contract.confidential else "",
            tr("Monthly items"): " / ".join(f"{name} {yen(amount)}" for name, amount in contract.monthly_items),
        }


def _of_customer(customer: Customer) -> dict[str, str]:
    return {
        tr("Name"): f"{customer.name} {customer.kana}".strip(),
        tr("Phone"): customer.phone,
        tr("Second phone"): customer.second_phone,
        tr("E-mail"): customer.email,
        tr("Contact person"): customer.contact,
        tr("Note on the customer"): customer.note,
    }


def _of_premises(premises: Premises) -> dict[str, str]:
    return {
        tr("Address"): premises.full_address,
        tr("Supply point"): premises.supply_point,
        tr("Route"): premises.route,
        tr("Note for the reader and crew"): premises.note,
    }
