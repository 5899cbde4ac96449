"""The one question that every order, morning check and stop asks: may this gas be cut on that day?"""

from datetime import date
from itertools import chain, repeat

from msgspec import Struct

from desk.base.refusal import Refusal
from desk.model.arrears import CareFlagSet, CaseEnded, HoldPlaced, PromiseMade
from desk.model.facts import Fact
from desk.model.money import Payment
from desk.operations.arrears.policy import timetable
from desk.operations.collecting.transfers import waiting_for
from desk.operations.contracts.applications import same_person
from desk.operations.core.links import links
from desk.operations.core.offices import require_fresh_news
from desk.operations.core.operation import require_manager
from desk.operations.core.work import Work
from desk.rules.account import Account, rebuild
from desk.rules.arrears_state import Proceeding
from desk.rules.grounds import require_ripe
from desk.rules.warnings import awaits_reconnection, require_stop_allowed, require_unprotected


class Basis(Struct, frozen=True):
    ground: str
    bills: tuple[int, ...]  # the account's own warned bills that are still owed
    letters: tuple[int, ...]


def basis_of_stop(work: Work, account: Account, day: date, proceeding_id: int = 0) -> Basis:
    """As things are known now. Without a proceeding, the ground is the account's own arrears."""
    if proceeding_id:
        proceeding = live_proceeding(work, account, proceeding_id, day)
        if proceeding.opened.aim != "stop":
            raise Refusal("wrong_aim", "This proceeding is for a termination, not a stop.")
        require_ripe(proceeding, timetable(work), day)
        return Basis(proceeding.opened.ground, (), tuple(letter.id for letter in proceeding.letters))
    if day < work.today:
        account = _as_it_stood(work, account, day)
    bills = require_stop_allowed(account.arrears, account.book, timetable(work), day)
    _require_no_deposit(account)
    return Basis("arrears", bills, tuple(letter.id for letter in account.arrears.sent))


def _require_no_deposit(account: Account) -> None:
    if account.deposit:
        raise Refusal("deposit_held", "A deposit is held. Set it off against the overdue bills first.")


def _as_it_stood(work: Work, account: Account, day: date) -> Account:
    """For a crew's late report: without money paid or protection given after that day, but with all else known now."""
    entered = [one.posted for one in work.log.history(account.id)]

    def came_later(fact: Fact, posted: date) -> bool:
        if isinstance(fact, Payment):
            return fact.on > day
        return posted > day and isinstance(fact, CaseEnded | HoldPlaced | CareFlagSet | PromiseMade)

    history = zip(work.history(account.id), chain(entered, repeat(work.today)), strict=False)
    return rebuild(account.id, [fact for fact, posted in history if not came_later(fact, posted)])


def require_no_unknown_money(work: Work, account: Account, ground: str, *, confirmed: bool = False) -> None:
    """The customer may have paid where this ledger cannot see it yet. `confirmed`: the transfer is someone else's."""
    if ground in ("arrears", "other_contract", "unremedied"):
        for guard in links().before_stop_for_debt:
            guard(work, account, confirmed)


def require_news_of_offices(work: Work, account: Account, confirmed: bool) -> None:
    require_fresh_news(work, account)


def require_transfers_placed(work: Work, account: Account, confirmed: bool) -> None:
    if not confirmed and waiting_for(work, account):
        raise Refusal(
            "unplaced_transfer",
            "A bank transfer in this customer's name or number has not been placed yet. Look into it before any stop.",
            query=True,
        )


def open_proceeding_of(account: Account, proceeding_id: int) -> Proceeding:
    proceeding = account.arrears.proceeding(proceeding_id)
    if proceeding is None:
        raise Refusal("no_proceeding", "That proceeding has ended.")
    return proceeding


def live_proceeding(work: Work, account: Account, proceeding_id: int, day: date) -> Proceeding:
    """One whose ground still stands, and against which the customer is not protected."""
    proceeding = open_proceeding_of(account, proceeding_id)
    opened = proceeding.opened
    if opened.other:
        other = work.account(opened.other)
        if not other.book.owed_on(opened.bills):
            raise Refusal("not_overdue", "The bills of the other contract have been paid.")
        if not same_person(other.customer, account.customer):
            raise Refusal("other_holder", "The other contract now has another holder. End this proceeding.")
        require_unprotected(other.arrears, other.book, day)
        _require_no_deposit(other)
    if opened.ground == "unremedied" and awaits_reconnection(account.arrears, account.book):
        raise Refusal("remedied", "The cause of the stop is gone. Reconnect the supply.")
    if opened.ground != "danger":
        require_unprotected(account.arrears, account.book, day)
    return proceeding


def approval_of_stop(work: Work, account: Account, basis: Basis, day: date) -> str:
    """Who approves cutting off a home with a care flag; blank where nobody need. An order carries its approval."""
    order = account.arrears.order
    care = account.arrears.care
    if not care or basis.ground == "danger" or care.on > day:
        return ""
    if order and order.approved_by:
        return order.approved_by
    require_manager(work)
    return work.actor.name
