"""The one question that every order, morning check and stop asks: may this gas be cut on that day?"""

from datetime import date
from itertools import chain, repeat

from msgspec import Struct

from desk.base.language import phrase
from desk.base.refusal import Refusal
from desk.model.arrears import CareFlagSet, CaseEnded, Checks, HoldPlaced, PromiseMade
from desk.model.facts import Fact
from desk.model.money import Payment
from desk.operations.arrears.doubts import Doubts, checks_made
from desk.operations.arrears.policy import timetable
from desk.operations.collecting.transfers import waiting_for
from desk.operations.contracts.people import same_person
from desk.operations.core.dates import require_true_date
from desk.operations.core.operation import require_manager
from desk.operations.core.work import Work
from desk.rules.account import Account, rebuild
from desk.rules.arrears_state import Proceeding
from desk.rules.grounds import DEBT_GROUNDS, require_ripe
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


def require_no_unknown_money(work: Work, account: Account, ground: str, *, confirmed: bool = False) -> Checks:
    """The date must be true, and for a debt no doubt may stand. Returns what was checked.

    `confirmed` is the caller's word, kept in the evidence, that nothing came to a ledger that has never read a file,
    and that transfers in the customer's name are someone else's. It will not do where those could pay a bill.
    """
    cases = [one for one in account.arrears.proceedings if one.opened.ground == ground]
    if ground != "danger":
        require_true_date(work)
    if ground not in DEBT_GROUNDS:
        return ()
    debtors = work.accounts(list(dict.fromkeys((account.id, *(one.opened.other for one in cases if one.opened.other)))))
    for debtor in debtors:
        named = waiting_for(work, debtor) if confirmed else []
        trifling = all(sum(held.left for held in named) < debt.owed for debt in debtor.book.debts)
        answered = {f"suspense:{held.source}" for held in named if trifling}
        for one in Doubts(work).about(debtor):
            if one.doubt and one.name not in answered and not (confirmed and one.never_read):
                raise one.doubt
    return checks_made(work, *debtors)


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
            raise Refusal("not_overdue", "The bills behind this proceeding have been paid.")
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
    require_manager(work, phrase("Stopping a home with a care flag needs a manager."))
    return work.actor.name
