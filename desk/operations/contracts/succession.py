"""One customer follows another at the premises, or a customer moves to other premises."""

from datetime import date

from msgspec import Struct
from msgspec.structs import replace

from desk.base.display import long_date, yen
from desk.base.language import in_japanese
from desk.base.refusal import Refusal, require_reason
from desk.model.agreements import Slot
from desk.model.arrears import HoldReleased
from desk.model.billing import Bill
from desk.model.contract import LIVE, Application, Contract, ContractSet, HolderSet
from desk.model.document import Block, Paper
from desk.model.parties import Addressee, Customer, Meter, Premises
from desk.operations.contracts.applications import (
    at_premises,
    booked_visit,
    open_tap,
    plan_in_another_district,
    save_application,
)
from desk.operations.contracts.closing import close_contract
from desk.operations.contracts.details import checked_address, identified
from desk.operations.contracts.documents import owe_document
from desk.operations.contracts.letters import changes_table, identifiers, method_text
from desk.operations.contracts.payment_methods import drop_waiting_method, method_meanwhile, waiting_method
from desk.operations.contracts.people import carry_care, same_person
from desk.operations.contracts.signing import sign_contract
from desk.operations.contracts.visits import book_closing, book_opening, cancel_booking, require_room_free
from desk.operations.core.guards import account_in
from desk.operations.core.links import links
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.metering.readings import Indexes
from desk.operations.printing.letters import debts_table, filled, issue_letter
from desk.rules.account import Account
from desk.rules.confidential import is_at
from desk.rules.discounts import with_holdings_of
from desk.rules.eligibility import require_sound_contract


class Succession(Struct, frozen=True):
    account: int  # the new contract
    papers: list[Bill | Paper]  # any bill among them is the old contract's


def successor_of(work: Work, account: Account) -> Account | None:
    return next((other for other in at_premises(work, account) if other.status == "accepted"), None)


def predecessor_of(work: Work, account: Account) -> Account | None:
    return next((other for other in at_premises(work, account) if other.status in LIVE), None)


@operation
def hand_over(
    work: Work,
    account_id: int,
    indexes: Indexes,
    on: date | None = None,
    *,
    rollover: bool = False,
    confirmed: bool = False,
    prorate: bool = False,
) -> Succession:
    """Closes this contract and opens the next tenant's on the same day, from one reading."""
    leaving = account_in(work, account_id, *LIVE)
    coming = successor_of(work, leaving)
    if coming is None:
        raise Refusal("no_successor", "No accepted application is waiting for these premises.")
    bills = close_contract(
        work, account_id, indexes, on, "退去・同日入居", rollover=rollover, confirmed=confirmed, prorate=prorate
    )
    _open_after(work, leaving, coming.id, on, switched=False, confirmed=confirmed)
    return Succession(coming.id, [*bills])


@operation
def move_within_area(
    work: Work,
    account_id: int,
    premises: Premises,
    meters: tuple[Meter, ...],
    closing: tuple[date, Slot],
    opening: tuple[date, Slot],
    *,
    confirmed: bool = False,
    confidential: bool = False,
    keep_payer: bool = True,
    name_new_home: bool = False,
) -> Succession:
    """Makes the new contract and books both visits. The plan, way of paying and any care flag go along; debts stay.

    `keep_payer` takes the payer and the mailing address along, but never to an address that becomes `confidential`.
    The letter to the old home gives the new address only with `name_new_home`.
    """
    old = account_in(work, account_id, *LIVE)
    was, waiting = old.contract, waiting_method(work, account_id)
    plan = plan_in_another_district(work, premises.id, was.plan) or was.plan
    contract = Contract(plan, was.method, was.delivery, was.contract_max, bank=was.bank, use=was.use)
    contract = with_holdings_of(work.terms, contract, was)
    if keep_payer and not (confidential and not was.confidential):
        mail_to = None if was.mail_to and is_at(was.mail_to, old.premises) else was.mail_to
        contract = replace(contract, mail_to=mail_to, payer=was.payer)
    elif was.payer:  # the bank account or card is theirs
        contract, waiting = replace(contract, method=method_meanwhile(work.terms), bank=None), None
    if confidential or was.confidential:
        # The old contract will hold the new address too, as the place for its last bill.
        contract = replace(contract, confidential=True)
        work.add(account_id, *([] if was.confidential else [ContractSet(replace(was, confidential=True))]))
    new = work.account(save_application(work, Application(old.customer, premises, contract, meters, opening[0])))
    if new.premises.id == old.premises.id:
        raise Refusal("same_premises", "These are the premises that the customer is leaving.", field="address")
    if waiting:
        work.add(new.id, waiting)
    owe_document(work, new.id, "explanation")
    require_room_free(work, new, opening[0], confirmed)
    sign_contract(work, new.id, confirmed=confirmed)
    to = new.addressee
    papers: list[Bill | Paper] = [
        book_closing(work, account_id, *closing, forward_to=to, stays=True, name_it=name_new_home, confirmed=confirmed),
        book_opening(work, new.id, *opening, confirmed=confirmed),
    ]
    return Succession(new.id, papers)


@operation
def change_name(work: Work, account_id: int, customer: Customer, reason: str, *, keep_payment: bool = False) -> Paper:
    """The new holder takes over the contract with its debts, deposit and unbroken use.

    Warnings went to somebody else, so they start again, and that person's booked closing is off.
    `keep_payment` keeps the debit or card, payer and address.
    """
    account = account_in(work, account_id, *LIVE)
    old, was, customer = account.customer, account.contract, identified(work, customer)
    if customer.id == old.id or same_person(old, customer):
        raise Refusal(
            "same_customer",
            "This is the present holder. To mend a spelling, correct the customer's details.",
            field="name",
        )
    contract = was
    if not keep_payment:
        method = was.method if was.method in ("slip", "invoice") else method_meanwhile(work.terms)
        contract = replace(was, method=method, bank=None, payer=None, mail_to=None, bundle=False, electricity_day=0)
        drop_waiting_method(work, account_id)
    elif was.payer and was.payer.id == customer.id:
        contract = replace(was, payer=None)
    require_sound_contract(work.terms, contract, customer, was)
    work.add(account_id, HolderSet(customer, require_reason(reason)), ContractSet(contract, reason))
    for follow in links().after_name_change:
        follow(work, account)
    if booked_visit(work, account_id, "closing"):
        cancel_booking(work, account_id)
    work.add(
        account_id, *[HoldReleased(hold.id, work.today) for hold in account.arrears.holds if hold.reason == "death"]
    )
    owe_document(work, account_id, "contract_document")
    with in_japanese():
        changes = (
            ("ご契約者", old.print_name or old.name, customer.print_name or customer.name),
            ("お支払方法", method_text(was.method, was.bank), method_text(contract.method, contract.bank)),
            ("電気・ガスセット割引", "あり" if was.bundle else "", "あり" if contract.bundle else ""),
        )
        heading = identifiers(work, account, ("契約変更日", long_date(work.today)), *_held(account))
        return issue_letter(work, account, "name_change", [heading, changes_table(changes), *_owed(account)])


@operation
def succeed_after_death(
    work: Work,
    account_id: int,
    customer: Customer,
    indexes: Indexes | None,
    on: date | None = None,
    estate: Addressee | None = None,
    *,
    rollover: bool = False,
    confirmed: bool = False,
    prorate: bool = False,
) -> Succession:
    """A new contract for whoever goes on living there. Debts and deposit stay with the estate, which is put on hold.

    A care flag stays with the home: it may be about someone else who lives there.
    """
    old = account_in(work, account_id, *LIVE)
    was, stopped = old.contract, old.status == "stopped"
    if same_person(old.customer, customer):
        raise Refusal(
            "same_customer",
            "This is the present holder. To mend a spelling, correct the customer's details.",
            field="name",
        )
    to = checked_address(estate) or Addressee(
        f"{old.customer.print_name or old.customer.name} 様 ご相続人", old.premises.postcode, old.premises.full_address
    )
    if booked_visit(work, account_id, "closing"):
        cancel_booking(work, account_id)
    # Nothing more may be drawn on the bank account or card of someone who has died.
    method, bank = (was.method, was.bank) if was.payer else (method_meanwhile(work.terms), None)
    work.add(account_id, ContractSet(replace(was, method=method, bank=bank, mail_to=to), "契約者の死亡"))
    for follow in links().after_death:
        follow(work, old)
    bills = close_contract(
        work,
        account_id,
        indexes,
        on,
        "契約者の死亡",
        rollover=rollover,
        confirmed=confirmed,
        prorate=prorate,
        stays=True,
    )
    contract = Contract(was.plan, method_meanwhile(work.terms), was.delivery, was.contract_max)
    contract = replace(contract, use=was.use, confidential=was.confidential, meters_apart=was.meters_apart)
    new_id = save_application(work, Application(customer, old.premises, contract, old.meters, on or work.today))
    owe_document(work, new_id, "explanation")
    carry_care(work, old.arrears.care, work.account(new_id))
    sign_contract(work, new_id, confirmed=confirmed)
    if not stopped:  # a stopped tap needs a visit to open it
        _open_after(work, old, new_id, on, switched=True, confirmed=True)
    with in_japanese():
        heading = identifiers(work, old, ("契約終了日", long_date(old.closed_on or work.today)), *_held(old))
        return Succession(new_id, [*bills, issue_letter(work, old, "estate_notice", [heading, *_owed(old)])])


def _open_after(
    work: Work, closed: Account, account_id: int, on: date | None, *, switched: bool, confirmed: bool
) -> None:
    """On the meters that are really in place, whatever the application listed."""
    indexes = {counting.meter.number: counting.index for counting in closed.metering.meters}
    open_tap(work, account_id, indexes, on, switched=switched, meters=closed.meters, confirmed=confirmed)


def _held(account: Account) -> tuple[tuple[str, str], ...]:
    amounts = (
        ("お預かりしている保証金", account.deposit),
        ("前受金", account.book.credit),
        ("次回のご請求に加える額", sum(line.yen for line in account.book.waiting)),
    )
    return filled(*((name, yen(amount) if amount else "") for name, amount in amounts))


def _owed(account: Account) -> list[Block]:
    return [debts_table(account.book.debts)] if account.book.debts else []
