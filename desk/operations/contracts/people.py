"""One person's contracts, and the protection that goes with the person from one to the next."""

from msgspec.structs import replace

from desk.model.agreements import TapVisit
from desk.model.arrears import CareFlagSet
from desk.model.contract import LIVE, PENDING, ContractSet
from desk.model.parties import Addressee, Customer, Premises
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.confidential import is_at
from desk.rules.search_keys import search_key

_MOST_NAMESAKES = 200


def same_person(one: Customer, other: Customer) -> bool:
    """The same record, or the same name and phone entered twice."""
    if one.id and one.id == other.id:
        return True
    alike = search_key(one.name) == search_key(other.name) and search_key(one.phone) == search_key(other.phone)
    return alike and bool(one.phone)


def contracts_of(work: Work, customer: Customer) -> list[Account]:
    found = {account.id: account for account in work.accounts_with("customer", customer.id)}
    if customer.phone:
        words = [key for key in (search_key(customer.name), search_key(customer.phone)) if key]
        found |= {account.id: account for account in work.accounts(work.queries.search(words, _MOST_NAMESAKES))}
    return [account for account in found.values() if same_person(account.customer, customer)]


def bring_protection(work: Work, account: Account) -> None:
    """To a new contract, from the holder's others. A manager takes down what no longer applies."""
    others = [other for other in contracts_of(work, account.customer) if other.id != account.id]
    if account.status == "applied" and not account.contract.confidential and _in_hiding(others):
        work.add(account.id, ContractSet(replace(account.contract, confidential=True)))
    if any(other.arrears.care for other in others):
        # A flag that was taken down on a later contract does not come back from an earlier one.
        flags = [flag for other in others for flag in work.facts(CareFlagSet, other.id)]
        carry_care(work, max(reversed(flags), key=lambda flag: flag.on), account)


def leave_care_to_others(work: Work, closing: Account) -> None:
    """For a flag that was raised after the next home had been opened."""
    for other in contracts_of(work, closing.customer) if closing.arrears.care else ():
        if other.id != closing.id and other.status in (*PENDING, *LIVE) and work.owns(other.home):
            carry_care(work, closing.arrears.care, other)


def carry_care(work: Work, flag: CareFlagSet | None, account: Account) -> None:
    if flag and flag.reason and not work.facts(CareFlagSet, account.id):
        work.add(account.id, replace(flag, on=work.today))


def redirect_post(work: Work, customer: Customer, wrong: Premises, right: Premises) -> list[Account]:
    """What the customer's other contracts send to a corrected address. Returns those of other offices."""

    def mended(to: Addressee | None) -> Addressee | None:
        return replace(to, postcode=right.postcode, address=right.full_address) if to and is_at(to, wrong) else to

    left = []
    for account in contracts_of(work, customer):
        visit, contract = work.record(TapVisit, "closing", account.id), account.contract
        changes: list[TapVisit | ContractSet] = []
        if visit and visit.state == "booked" and mended(visit.forward_to) != visit.forward_to:
            changes.append(replace(visit, forward_to=mended(visit.forward_to)))
        if mended(contract.mail_to) != contract.mail_to:
            changes.append(ContractSet(replace(contract, mail_to=mended(contract.mail_to)), "住所の訂正"))
        if work.owns(account.home):
            work.add(account.id, *changes)
        elif changes:
            left.append(account)
    return left


def _in_hiding(contracts: list[Account]) -> bool:
    """Judged by the latest, since the mark may have been lifted."""
    held = [account for account in contracts if account.status in (*LIVE, "accepted", "closed")]
    return bool(held) and max(held, key=lambda account: (account.applied_on, account.id)).contract.confidential
