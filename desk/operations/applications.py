"""From an application to an open tap."""

from collections.abc import Mapping
from datetime import date

from msgspec.structs import replace

from desk.model.contract import LIVE, PENDING, Application, Applied, ContractSet, StatusSet
from desk.model.metering import Fitted, Index, Reading
from desk.model.parsing import parse_digits
from desk.model.parties import Customer, Premises
from desk.model.refusal import Refusal, require_reason
from desk.operations.charging import charge
from desk.operations.guards import account_in, day_until_today
from desk.operations.operation import operation
from desk.operations.work import Work
from desk.rules.account import Account
from desk.rules.conditions import campaign_for, reopening_fee, unbroken_use_since
from desk.rules.eligibility import plan_objections, require_sound_contract
from desk.rules.search_keys import place_key, search_key, search_words
from desk.terms.schema import Terms

_MOST_NAMESAKES = 200


@operation
def save_application(
    work: Work, application: Application, account_id: int = 0, *, draft: bool = False, number: str = ""
) -> int:
    """Registers a new one, or replaces that of `account_id`. A draft needs only a name. Returns the account."""
    if not application.customer.name.strip():
        raise Refusal("blank", "Enter the customer's name.", field="name")
    if not draft:
        _require_complete(work.terms, application)
    customer = application.customer
    application = replace(
        application,
        customer=customer if customer.id else replace(customer, id=work.new_id()),
        premises=_identified(work, application.premises, account_id),
    )
    if account_id:
        account = account_in(work, account_id, "draft", "applied")
        number, applied_on = account.number, account.applied_on
    else:
        account_id, applied_on = work.new_id(), work.today
        if number and work.accounts_with("number", number):
            raise Refusal("number_taken", "Customer number {number} is already in use.", number=number, field="number")
        number = number or _next_number(work)
    work.add(account_id, Applied(number, work.site.site, applied_on, application))
    work.add(account_id, StatusSet("draft" if draft else "applied", work.today))
    return account_id


@operation
def accept_application(work: Work, account_id: int, *, confirmed: bool = False) -> None:
    """`confirmed`: the clerk has seen the applicant's arrears and any objection to the plan, and accepts anyway."""
    account = account_in(work, account_id, "applied")
    for other in at_premises(work, account):
        if other.status == "accepted":
            raise Refusal(
                "premises_booked",
                "These premises are already booked for {name}. Withdraw that first.",
                name=other.customer.name,
            )
    if not confirmed:
        objections = plan_objections(work.terms, account.contract.plan, account, at_premises(work, account), work.today)
        if objections:
            raise Refusal("plan_objection", "Check the plan. {objections}", objections=" ".join(objections), query=True)
        if owed := sum(yen for _, yen in other_arrears(work, account.customer, account_id)):
            raise Refusal(
                "other_arrears", "The applicant is {owed:,} yen overdue on other contracts.", owed=owed, query=True
            )
    work.add(account_id, StatusSet("accepted", work.today))


@operation
def refuse_application(work: Work, account_id: int, reason: str) -> None:
    account_in(work, account_id, "applied")
    work.add(account_id, StatusSet("refused", work.today, require_reason(reason)))


@operation
def withdraw_application(work: Work, account_id: int, reason: str) -> None:
    account_in(work, account_id, *PENDING)
    work.add(account_id, StatusSet("withdrawn", work.today, require_reason(reason)))


@operation
def open_tap(
    work: Work,
    account_id: int,
    indexes: Mapping[str, Index],
    on: date | None = None,
    *,
    switched: bool = False,
    rebuilt: bool = False,
) -> None:
    """`switched`: the reading is another retailer's last, so use counts from the next day.

    `rebuilt`: the customer's last contract here ended only for building work, so their unbroken use carries on.
    """
    account, on, terms = account_in(work, account_id, "accepted"), day_until_today(work, on), work.terms
    others = at_premises(work, account)
    for other in others:
        if other.status in LIVE or (other.closed_on and other.closed_on > on):
            raise Refusal(
                "premises_in_use",
                "On that day these premises are under contract to {name} ({number}). Close that contract first.",
                name=other.customer.name,
                number=other.number,
            )
    if indexes.keys() != {meter.number for meter in account.meters}:
        raise Refusal("blank", "Enter the index of each meter.", field="index")
    fitted = tuple(Fitted(meter, indexes[meter.number]) for meter in account.meters)
    work.add(account_id, Reading(work.new_id(), on, "carried" if switched else "opening", fitted=fitted))
    work.add(account_id, StatusSet("active", on))

    earlier = next(
        (other for other in reversed(others) if other.closed_on and same_person(other.customer, account.customer)), None
    )
    contract = account.contract
    if not earlier and (campaign := campaign_for(terms, contract.plan, account.applied_on, on)):
        work.add(account_id, ContractSet(replace(contract, campaign=campaign.name)))
    if rebuilt:
        since = earlier and unbroken_use_since(earlier, "9999-12", earlier.book.defaults)
        if not (earlier and earlier.closed_on and since):
            raise Refusal(
                "no_earlier_use", "This customer has no unbroken use at these premises to carry on.", field="rebuilt"
            )
        work.add(account_id, ContractSet(replace(contract, use_since=since + (on - earlier.closed_on))))
    if fee := reopening_fee(terms, contract.plan, earlier):
        charge(work, account, "reopening_fee", fee, "now")


def at_premises(work: Work, account: Account) -> list[Account]:
    """The other contracts at the same premises, oldest first."""
    return [other for other in work.accounts_with("premises", account.premises.id) if other.id != account.id]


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


def other_arrears(work: Work, customer: Customer, apart_from: int = 0) -> list[tuple[Account, int]]:
    """What is overdue on the customer's other contracts, closed ones included."""
    return [
        (account, owed)
        for account in contracts_of(work, customer)
        if account.id != apart_from and (owed := sum(debt.owed for debt in account.book.overdue(work.today)))
    ]


def known_premises(work: Work, query: str, limit: int = 30) -> list[Account]:
    """The latest contract at each premises that matches."""
    found = work.accounts(work.queries.search(search_words(query), limit))
    return list({account.premises.id: account for account in found if account.premises.address}.values())


def _require_complete(terms: Terms, application: Application) -> None:
    if not application.premises.address.strip():
        raise Refusal("blank", "Enter the address where the gas is used.", field="address")
    if application.premises.supply_point:
        parse_digits(application.premises.supply_point, 17)
    if not application.meters or not all(meter.number.strip() for meter in application.meters):
        raise Refusal("blank", "Enter the meter's number.", field="meter")
    if not all(3 <= meter.digits <= 9 for meter in application.meters):
        raise Refusal("bad_digits", "A meter has from 3 to 9 digits.", field="digits")
    require_sound_contract(terms, application.contract, application.customer)


def _identified(work: Work, premises: Premises, account_id: int) -> Premises:
    """Recognises known premises by supply point or address, so that retyping them cannot make a second contract."""
    known = work.accounts_with("supply_point", premises.supply_point) if premises.supply_point else []
    if not known and premises.address.strip():
        known = [
            account
            for account in work.accounts_with("place", place_key(premises))
            if not (premises.supply_point and account.premises.supply_point)
        ]
    others = [account for account in known if account.id != account_id]
    return replace(premises, id=others[-1].premises.id if others else work.new_id())


def _next_number(work: Work) -> str:
    """Site, epoch and a serial: unique across offices, and with no leading zero for a spreadsheet to drop."""
    while True:
        work.site.last_account += 1
        number = f"{work.site.site}{work.site.epoch:02}{work.site.last_account:06}"
        if not work.accounts_with("number", number):
            return number
