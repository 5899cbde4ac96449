"""Who pays, where papers go, and putting a customer's or premises' details right."""

from msgspec.structs import replace

from desk.base.language import in_japanese, phrase
from desk.base.parsing import parse_digits
from desk.base.refusal import Refusal, require_reason
from desk.model.contract import LIVE, PENDING, Application, Applied, ContractSet, Delivery, HolderSet, PremisesSet, Use
from desk.model.document import Paper
from desk.model.ids import COMPANY
from desk.model.names import DELIVERIES, USES, name_of
from desk.model.parties import Addressee, Customer, Premises
from desk.operations.contracts.applications import identified_premises, known_at, require_only_applicant
from desk.operations.contracts.letters import address_text, issue_change_letter
from desk.operations.contracts.people import redirect_post
from desk.operations.core.guards import account_in
from desk.operations.core.operation import operation, require_manager
from desk.operations.core.work import Work
from desk.operations.metering.register import building_of
from desk.rules.account import Account
from desk.rules.confidential import WITHHELD
from desk.rules.search_keys import building_key, place_key, search_key


def identified(work: Work, customer: Customer) -> Customer:
    if not customer.name.strip():
        raise Refusal("blank", "Enter the customer's name.", field="name")
    return customer if customer.id else replace(customer, id=work.new_id())


def checked_address(to: Addressee | None) -> Addressee | None:
    if to and not to.name.strip():
        raise Refusal("blank", "Enter the name that papers are addressed to.", field="to_name")
    if to and not to.address.strip():
        raise Refusal("blank", "Enter the address that papers go to.", field="to_address")
    return to and replace(to, postcode=to.postcode and parse_digits(to.postcode, 7))


@operation
def set_payer_and_address(
    work: Work,
    account_id: int,
    payer: Customer | None,
    mail_to: Addressee | None,
    delivery: Delivery,
    *,
    confirmed: bool = False,
) -> Paper:
    """The holder still owes the debts. Without `payer` the holder pays; without `mail_to` papers go to the premises."""
    account = account_in(work, account_id, *PENDING, *LIVE, "closed")
    old = account.contract
    payer = identified(work, payer) if payer and payer.id != account.customer.id else None
    new = replace(old, payer=payer, mail_to=checked_address(mail_to), delivery=delivery)
    if new == old:
        raise Refusal("no_change", "Nothing has been changed.")
    other_payer = (payer or account.customer).id != (old.payer or account.customer).id
    if other_payer and old.method in ("debit", "card") and not confirmed:
        raise Refusal(
            "old_payment_method",
            "The registered bank account or card will still be charged. Change the payment method if it is not the new payer's.",
            query=True,
        )
    if old.confidential and ((payer and other_payer) or (new.mail_to and new.mail_to != old.mail_to)) and not confirmed:
        raise Refusal(
            "confidential",
            "This address is confidential. Make sure that the holder asks for this in person.",
            query=True,
        )
    work.add(account_id, ContractSet(new))
    with in_japanese():
        before, after = (address_text(contract.mail_to) or "ご使用場所" for contract in (old, new))
        changes = (
            ("お支払者", *((contract.payer or account.customer).name for contract in (old, new))),
            ("書類の送付先", WITHHELD if old.confidential and old.mail_to and before != after else before, after),
            ("請求書のお届け", *(name_of(DELIVERIES, contract.delivery) for contract in (old, new))),
        )
        return issue_change_letter(work, account, [(what, before, after) for what, before, after in changes])


@operation
def set_particulars(
    work: Work,
    account_id: int,
    *,
    use: Use | None = None,
    confidential: bool | None = None,
    meters_apart: bool | None = None,
) -> bool:
    """What is not given stays. Only a manager makes a confidential address ordinary. Returns whether anything changed."""
    old = account_in(work, account_id, *PENDING, *LIVE, "closed").contract
    if use is not None and use not in USES:
        raise Refusal("bad_use", "Choose a class of use.", field="use")
    given = {"use": use, "confidential": confidential, "meters_apart": meters_apart}
    new = replace(old, **{key: value for key, value in given.items() if value is not None})
    if old.confidential and not new.confidential:
        require_manager(work, phrase("Making a confidential address ordinary needs a manager."))
    if new != old:
        work.add(account_id, ContractSet(new))
    return new != old


@operation
def correct_customer(work: Work, account_id: int, customer: Customer, reason: str) -> list[Account]:
    """The same person, written rightly, on each contract that they hold or pay. Returns those of other offices."""
    old = work.account(account_id).customer
    new = identified(work, replace(customer, id=old.id))
    if new == old:
        raise Refusal("no_change", "Nothing has been changed.")
    return _replace_customer(work, account_id, old.id, new, require_reason(reason))


@operation
def merge_customers(
    work: Work, account_id: int, keep_id: int, reason: str, *, confirmed: bool = False
) -> list[Account]:
    """The holder of `account_id` was entered twice, and becomes the holder of `keep_id`. No money moves.

    Returns the contracts that another office must merge.
    """
    duplicate, kept = work.account(account_id).customer, work.account(keep_id).customer
    if duplicate.id == kept.id:
        raise Refusal("same_customer", "These are already one customer.", field="keep")
    if search_key(duplicate.name) != search_key(kept.name) and not confirmed:
        raise Refusal(
            "names_differ",
            "“{one}” and “{other}” are written differently. Make sure that they are one person.",
            one=duplicate.name,
            other=kept.name,
            query=True,
        )
    return _replace_customer(work, account_id, duplicate.id, kept, require_reason(reason))


@operation
def correct_premises(work: Work, account_id: int, premises: Premises) -> list[Account]:
    """The same place, written rightly, on each contract there. Returns the contracts that another office must correct.

    An application for the wrong room moves to the right one, and both rooms keep their past.
    Post that the customers' other contracts send there follows.
    """
    corrected = work.account(account_id)
    old = corrected.premises
    new = replace(premises, id=old.id, supply_point=premises.supply_point and parse_digits(premises.supply_point, 17))
    if not new.address.strip():
        raise Refusal("blank", "Enter the address where the gas is used.", field="address")
    if new == old:
        raise Refusal("no_change", "Nothing has been changed.")
    if corrected.status in PENDING and _is_another_door(work, corrected, new):
        _move_application(work, corrected, new)
        return redirect_post(work, corrected.customer, old, corrected.premises)
    same_point = work.accounts_with("supply_point", new.supply_point) if new.supply_point else []
    same_place = work.accounts_with("place", place_key(new)) if place_key(new) != place_key(old) else []
    for other in (*same_point, *(a for a in same_place if not (new.supply_point and a.premises.supply_point))):
        if other.premises.id != old.id:
            raise Refusal(
                "premises_known",
                "Contract {number} already has this address or supply point. Check the room and the number.",
                number=other.number,
            )
    there = work.accounts_with("premises", old.id)
    for account in there:
        if account.id == account_id or work.owns(account.home):
            work.add(account.id, PremisesSet(new))
    building = building_of(work, old)
    if building and building_key(new) and not building_of(work, new):
        work.add(COMPANY, replace(building, place=building_key(new)))
    left = [account for account in there if account.premises != new]
    moved = (new.postcode, new.full_address) != (old.postcode, old.full_address)
    return left + [other for account in there if moved for other in redirect_post(work, account.customer, old, new)]


def _is_another_door(work: Work, account: Account, new: Premises) -> bool:
    old = account.premises
    if place_key(new) == place_key(old):
        return False
    has_past = len(work.accounts_with("premises", old.id)) > 1
    return bool(known_at(work, replace(new, supply_point=""))) or (has_past and new.room != old.room)


def _move_application(work: Work, account: Account, new: Premises) -> None:
    """What came from the wrong room's entry stays behind: its supply point, place on the route, note and meters."""
    old, blank = account.premises, Premises(0, "")
    inherited = [key for key in ("supply_point", "walk_order", "note") if getattr(new, key) == getattr(old, key)]
    premises = identified_premises(
        work, replace(new, id=0, **{key: getattr(blank, key) for key in inherited}), account.id
    )
    application = Application(account.customer, premises, account.contract, (), account.wanted_on)
    work.add(account.id, Applied(account.number, account.home, account.applied_on, application))
    if account.status == "accepted":
        require_only_applicant(work, account)


def _replace_customer(work: Work, account_id: int, old_id: int, new: Customer, reason: str) -> list[Account]:
    ids = {account.id for account in work.accounts_with("customer", old_id)} | {*work.queries.ids_where(payer=old_id)}
    left = []
    for account in work.accounts(sorted(ids)):
        if account.id != account_id and not work.owns(account.home):
            left.append(account)
            continue
        was = [one for one in (account.customer, account.contract.payer) if one and one.id == old_id]
        if (to := account.contract.mail_to) and any(to.name in (one.name, one.print_name) for one in was):
            renamed = replace(to, name=new.print_name or new.name)
            work.add(account.id, ContractSet(replace(account.contract, mail_to=renamed), reason))
        if account.customer.id == old_id:
            work.add(account.id, HolderSet(new, reason))
        if (payer := account.contract.payer) and payer.id in (old_id, new.id):
            pays = None if account.customer.id == new.id else new
            work.add(account.id, ContractSet(replace(account.contract, payer=pays), reason))
    return left
