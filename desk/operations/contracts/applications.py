"""From an application to an open tap."""

from collections.abc import Mapping
from datetime import date

from msgspec.structs import replace

from desk.base.display import long_date
from desk.base.language import in_japanese, tr
from desk.base.months import month_of
from desk.base.parsing import parse_digits
from desk.base.refusal import Refusal, require_reason
from desk.model.agreements import PlanChange, PlanLeftEarly, TapVisit, VisitKind
from desk.model.contract import LIVE, PENDING, Application, Applied, ContractSet, StatusSet
from desk.model.document import Pairs, Paper
from desk.model.metering import Fitted, Index, Reading, ReadingKind
from desk.model.parties import Customer, Meter, Premises
from desk.model.routes import Route
from desk.operations.billing.reading_days import reading_day
from desk.operations.contracts.documents import drop_documents
from desk.operations.contracts.payment_methods import drop_waiting_method
from desk.operations.contracts.people import bring_protection, contracts_of, same_person
from desk.operations.contracts.safety_handover import take_over_safety
from desk.operations.contracts.term import begin_term
from desk.operations.core.guards import account_in, day_until_today
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.metering.register import (
    claim_meter,
    keeper_of,
    mark_doubles,
    meters_to_open,
    require_each_once,
    require_unexpired,
    watch_idle_meters,
)
from desk.operations.money.charging import charge
from desk.operations.printing.letters import cited, filled, issue_letter
from desk.rules.account import Account
from desk.rules.calendar import DAY
from desk.rules.conditions import campaign_for, reopening_fee, unbroken_use_since
from desk.rules.confidential import is_at
from desk.rules.eligibility import plan_objections, require_sound_contract
from desk.rules.metering import require_sound_meter
from desk.rules.register import keeper_among
from desk.rules.search_keys import likeness_key, place_key, search_words
from desk.store.register import keepers_alike, vacant_matching
from desk.terms.schema import Terms

_FROM_THE_REGISTER = ("postcode", "supply_point", "route", "walk_order", "note")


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
        premises=identified_premises(work, application.premises, account_id),
    )
    if account_id:
        account = account_in(work, account_id, "draft", "applied")
        number, applied_on = account.number, account.applied_on
        if visit := booked_visit(work, account_id, "opening"):
            application = replace(application, wanted_on=visit.on)
    else:
        account_id, applied_on = work.new_id(), work.today
        if number and work.accounts_with("number", number):
            raise Refusal("number_taken", "Customer number {number} is already in use.", number=number, field="number")
        number = number or _next_number(work)
    work.add(account_id, Applied(number, work.site.site, applied_on, application))
    work.add(account_id, StatusSet("draft" if draft else "applied", work.today))
    if not draft:
        note_lookalikes(work, application.premises, account_id)
    return account_id


@operation
def accept_application(work: Work, account_id: int, *, confirmed: bool = False) -> None:
    """`confirmed`: the clerk has seen the applicant's arrears and any objection to the plan, and accepts anyway."""
    account = account_in(work, account_id, "applied")
    require_only_applicant(work, account)
    if not confirmed:
        objections = objections_to_plan(work, account, account.contract.plan, account.wanted_on or work.today)
        if objections:
            raise Refusal("plan_objection", "Check the plan. {objections}", objections=" ".join(objections), query=True)
        if owed := sum(yen for _, yen in other_arrears(work, account.customer, account_id)):
            raise Refusal(
                "other_arrears", "The applicant is {owed:,} yen overdue on other contracts.", owed=owed, query=True
            )
    bring_protection(work, account)
    work.add(account_id, StatusSet("accepted", work.today))


def require_only_applicant(work: Work, account: Account) -> None:
    for other in at_premises(work, account):
        if other.status == "accepted":
            raise Refusal(
                "premises_booked",
                "These premises are already booked for {name}. Withdraw that first.",
                name=other.customer.name,
            )


@operation
def refuse_application(work: Work, account_id: int, reason: str) -> Paper:
    """The applicant is told the reason without delay, so it is printed as it is entered."""
    account = account_in(work, account_id, "applied")
    work.add(account_id, StatusSet("refused", work.today, require_reason(reason)))
    _drop_arrangements(work, account_id)
    with in_japanese():
        rows = (
            ("お申込日", long_date(account.applied_on)),
            ("ご使用場所", account.premises.full_address),
            ("料金プラン", work.terms.plan_name(account.contract.plan)),
            ("理由", reason.strip()),
            ("根拠", cited(work, "refusal")),
        )
        return issue_letter(work, account, "application_refused", [Pairs(filled(*rows))])


@operation
def withdraw_application(work: Work, account_id: int, reason: str) -> None:
    account = account_in(work, account_id, *PENDING)
    work.add(account_id, StatusSet("withdrawn", work.today, require_reason(reason)))
    _drop_arrangements(work, account_id)
    for other in work.accounts_with("customer", account.customer.id):
        # A move within the area is off: the customer no longer stays, nor will they be at this address.
        visit = booked_visit(work, other.id, "closing")
        to = visit.forward_to if visit and visit.stays else None
        if visit and to and (to == account.addressee or is_at(to, account.premises)) and work.owns(other.home):
            work.add(other.id, replace(visit, stays=False, forward_to=None))


@operation
def open_tap(
    work: Work,
    account_id: int,
    indexes: Mapping[str, Index],
    on: date | None = None,
    *,
    switched: bool = False,
    rebuilt: bool = False,
    meters: tuple[Meter, ...] = (),
    confirmed: bool = False,
) -> None:
    """`switched`: the reading is another retailer's last, so use counts from the next day.

    `rebuilt`: the customer's last contract here ended only for building work, so their unbroken use carries on.
    `meters`: those that the crew found or fitted, where the ledger knew none or others.
    `confirmed` accepts an expired meter, or a day before the application.
    """
    account, on, terms = account_in(work, account_id, "accepted"), day_until_today(work, on), work.terms
    others = at_premises(work, account)
    for other in others:
        if other.status in LIVE or (other.opened_on and other.closed_on and other.closed_on > on):
            raise Refusal(
                "premises_in_use",
                "On that day these premises are under contract to {name} ({number}). Close that contract first.",
                name=other.customer.name,
                number=other.number,
            )
    if on < account.applied_on and not confirmed:
        raise Refusal(
            "before_application",
            "The application was taken on {day}. Was the tap really opened before that?",
            day=account.applied_on,
            field="on",
            query=True,
        )
    visit = booked_visit(work, account_id, "opening")
    switched = switched or bool(visit and visit.retailer)
    fitted = _meters_found(work, account, meters or meters_to_open(work, account), indexes, on, confirmed)
    route = work.record(Route, account.premises.route) if switched else None
    regular_day = reading_day(work, route, month_of(on)) == on if route else None
    kind: ReadingKind = "carried" if switched else "opening"
    work.add(account_id, Reading(work.new_id(), on, kind, fitted=fitted, regular_day=regular_day))
    work.add(account_id, StatusSet("active", on))
    watch_idle_meters(work, account.premises.id)
    bring_protection(work, account)
    take_over_safety(work, account, on, opening=not switched)
    begin_term(work, account, on + DAY if switched else on, after_reading=switched)
    if visit:
        work.add(account_id, replace(visit, state="done"))
        if visit.fee:
            charge(work, account, "reading_fee", visit.fee, "next_bill")

    earlier = next(
        (
            other
            for other in reversed(others)
            if other.opened_on and other.closed_on and same_person(other.customer, account.customer)
        ),
        None,
    )
    contract = account.contract
    if not earlier and (
        campaign := campaign_for(terms, contract.plan, account.applied_on, on + DAY if switched else on)
    ):
        work.add(account_id, ContractSet(replace(contract, campaign=campaign.name)))
    if rebuilt:
        since = earlier and unbroken_use_since(earlier, "9999-12", earlier.book.defaults)
        if not (earlier and earlier.closed_on and since):
            raise Refusal(
                "no_earlier_use", "This customer has no unbroken use at these premises to carry on.", field="rebuilt"
            )
        work.add(
            account_id,
            ContractSet(replace(contract, use_since=since + ((account.opened_on or on) - earlier.closed_on))),
        )
    if fee := reopening_fee(terms, contract.plan, earlier):
        charge(work, account, "reopening_fee", fee, "now")


def _meters_found(
    work: Work, account: Account, meters: tuple[Meter, ...], indexes: Mapping[str, Index], on: date, confirmed: bool
) -> tuple[Fitted, ...]:
    for meter in meters or (Meter(""),):
        require_sound_meter(meter)
        claim_meter(work, meter.number, account.premises.id, on)
        if not confirmed:
            require_unexpired(meter, on)
    require_each_once(meters)
    if indexes.keys() != {meter.number for meter in meters}:
        raise Refusal("blank", "Enter the index of each meter.", field="index")
    return tuple(Fitted(meter, indexes[meter.number]) for meter in meters)


def booked_visit(work: Work, account_id: int, kind: VisitKind) -> TapVisit | None:
    visit = work.record(TapVisit, kind, account_id)
    return visit if visit and visit.state == "booked" else None


def amend_application(
    work: Work, account: Account, *, wanted_on: date | None = None, meters: tuple[Meter, ...] = ()
) -> None:
    """Leaves its status as it is."""
    meters, wanted_on = meters or account.meters, wanted_on or account.wanted_on
    if (meters, wanted_on) != (account.meters, account.wanted_on):
        application = Application(account.customer, account.premises, account.contract, meters, wanted_on)
        work.add(account.id, Applied(account.number, account.home, account.applied_on, application))


def objections_to_plan(work: Work, account: Account, plan_id: str, starts: date) -> list[str]:
    left: list[tuple[str, date]] = []
    if work.terms.plan(plan_id).waiting_months:
        for other in work.accounts_with("premises", account.premises.id):
            if same_person(other.customer, account.customer):
                left += [(fact.plan, fact.on) for fact in work.facts(PlanLeftEarly, other.id)]
                changes = {change.asked_on: change for change in work.facts(PlanChange, other.id)}.values()
                left += [(c.left_early, c.reading_on) for c in changes if c.left_early and not c.withdrawn]
    ending = [one.effective for one in work.editions_after(work.today) if plan_id not in work.terms_of(one.id).plans]
    ends = [tr("The edition of {day} no longer has this plan.", day=long_date(day)) for day in ending[:1]]
    there = plan_in_another_district(work, account.premises.id, plan_id) if account.status not in LIVE else ""
    ends += (
        [tr("The last contract here was on “{plan}”, in another district.", plan=work.terms.plan_name(there))]
        if there
        else []
    )
    return [*plan_objections(work.terms, plan_id, account, left, work.today, starts), *ends]


def plan_in_another_district(work: Work, premises_id: int, plan_id: str) -> str:
    """That of the last contract at these premises, if it is of another district than this plan."""
    terms = work.terms
    there = work.accounts_with("premises", premises_id) if terms.districts and premises_id else []
    last = next((one.contract.plan for one in reversed(there) if one.opened_on), "")
    return last if last in terms.plans and terms.district_of(last) != terms.district_of(plan_id) else ""


def at_premises(work: Work, account: Account) -> list[Account]:
    """The other contracts at the same premises, oldest first."""
    there = work.accounts_with("premises", account.premises.id)
    return [other for other in there if other.id != account.id and other.status != "vacant"]


def other_arrears(work: Work, customer: Customer, apart_from: int = 0) -> list[tuple[Account, int]]:
    """What is overdue on the customer's other contracts, closed ones included."""
    return [
        (account, owed)
        for account in contracts_of(work, customer)
        if account.id != apart_from and (owed := sum(debt.owed for debt in account.book.overdue(work.today)))
    ]


def known_premises(work: Work, query: str, limit: int = 30) -> list[Account]:
    """For each premises that matches, the account that has its meters."""
    words = search_words(query)[:8]
    ids = [*work.queries.search(words, limit), *vacant_matching(work.queries.engine, words, limit)] if words else []
    found = {account.premises.id: account for account in work.accounts(ids) if account.premises.address}
    return [keeper_of(work, premises_id) or account for premises_id, account in found.items()]


def lookalikes(work: Work, premises: Premises) -> list[Account]:
    """Other premises that may be this door under another spelling."""
    alike = work.accounts(keepers_alike(work.queries.engine, likeness_key(premises))) if premises.address else []
    return [
        other
        for other in alike
        if other.premises.id != premises.id and not (premises.supply_point and other.premises.supply_point)
    ]


def note_lookalikes(work: Work, premises: Premises, account_id: int = 0) -> None:
    """For a door that is new to the register. One that it has already was looked at when it came."""
    is_new = all(one.id == account_id for one in work.accounts_with("premises", premises.id))
    if is_new and lookalikes(work, premises):
        mark_doubles(work, waiting=True)


def _drop_arrangements(work: Work, account_id: int) -> None:
    drop_documents(work, account_id, "explanation", "contract_document")
    drop_waiting_method(work, account_id)
    if visit := booked_visit(work, account_id, "opening"):
        work.add(account_id, replace(visit, state="cancelled"))


def _require_complete(terms: Terms, application: Application) -> None:
    if not application.premises.address.strip():
        raise Refusal("blank", "Enter the address where the gas is used.", field="address")
    if application.premises.supply_point:
        parse_digits(application.premises.supply_point, 17)
    for meter in application.meters:
        require_sound_meter(meter)
    require_sound_contract(terms, application.contract, application.customer)


def known_at(work: Work, premises: Premises, apart_from: int = 0) -> list[Account]:
    """The accounts at the premises that have this supply point or, however it is spelt, this address."""
    known = work.accounts_with("supply_point", premises.supply_point) if premises.supply_point else []
    if not known and premises.address.strip():
        known = [
            account
            for account in work.accounts_with("place", place_key(premises))
            if not (premises.supply_point and account.premises.supply_point)
        ]
    known = [account for account in known if account.id != apart_from]
    # Two homes can share an address: the one that was picked from the register is meant.
    meant = next((one for one in known if one.premises.id == premises.id), known[-1] if known else None)
    return [account for account in known if meant and account.premises.id == meant.premises.id]


def identified_premises(work: Work, premises: Premises, account_id: int = 0) -> Premises:
    """Known premises keep their id, so that retyping them cannot make a second contract, and fill in what is blank."""
    known = known_at(work, premises, account_id)
    if not known:
        return replace(premises, id=work.new_id())
    was = (keeper_among(known) or known[-1]).premises
    return replace(filled_from(premises, was), id=was.id)


def filled_from(premises: Premises, known: Premises) -> Premises:
    return replace(premises, **{key: getattr(known, key) for key in _FROM_THE_REGISTER if not getattr(premises, key)})


def _next_number(work: Work) -> str:
    """Site, epoch and a serial: unique across offices, and with no leading zero for a spreadsheet to drop."""
    while True:
        work.site.last_account += 1
        number = f"{work.site.site}{work.site.epoch:02}{work.site.last_account:06}"
        if not work.accounts_with("number", number):
            return number
