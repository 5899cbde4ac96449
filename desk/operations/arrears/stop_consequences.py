"""What money, once known, does to cases and to stops already made. `settle` calls it."""

from datetime import date

from desk.model.arrears import (
    CaseEnded,
    ClearanceLapsed,
    OrderWithdrawn,
    ProceedingEnded,
    ProceedingOpened,
    ReconnectionCleared,
    StopFoundWrong,
    Stopped,
    WarningDropped,
)
from desk.model.facts import Fact
from desk.operations.charging import reduce_charge
from desk.operations.work import Work
from desk.rules.account import Account
from desk.rules.book import Debt, net_charges
from desk.rules.reconnection import reconnection_price


def follow_money(work: Work, account: Account, history: list[Fact], paid_off: list[Debt]) -> None:
    arrears, book = account.arrears, account.book
    cleared = {debt.id: max((part.on for part in debt.parts), default=date.min) for debt in paid_off}
    if arrears.sent and not book.owed_on(warned := arrears.sent[-1].bills):
        work.add(account.id, CaseEnded(work.today, "paid"))
        order = arrears.unanswered_order(work.today)
        if order and not order.proceeding and all(cleared.get(bill, date.min) <= order.day for bill in warned):
            work.add(account.id, OrderWithdrawn(order.id, work.today, "作業日までに支払われていた"))
    if (letter := arrears.prepared) and not letter.proceeding and not book.owed_on(letter.bills):
        work.add(account.id, WarningDropped(letter.id))
    _follow_clearance(work, account)

    def paid_before(bills: tuple[int, ...], day: date) -> bool:
        """A stop was wrong if, as is now known, nothing was left of its bills when that day began."""
        return bool(bills) and all(cleared.get(bill, date.max) < day for bill in bills)

    def why_void(bills: tuple[int, ...]) -> str:
        return "" if any(cleared[bill] > date.min for bill in bills) else "対象の請求が取り消された"

    for stop in sound_stops(history):
        if paid_before(stop.bills, stop.on):
            flag_wrong_stop(work, account, stop, why_void(stop.bills))
    for posted in work.journal.tagged(ProceedingOpened, str(account.id)):
        opened, other = posted.fact, work.account(posted.subject)
        if work.owns(other.home) and not book.owed_on(opened.bills):
            if other.arrears.proceeding(opened.id):
                work.add(other.id, ProceedingEnded(opened.id, work.today, "paid"))
            for stop in sound_stops(work.history(other.id)):
                if stop.proceeding == opened.id and paid_before(opened.bills, stop.on):
                    flag_wrong_stop(work, other, stop, why_void(opened.bills))


def _follow_clearance(work: Work, account: Account) -> None:
    """When the money for a reconnection is reversed, the fee goes, and the price is that of the day again."""
    arrears = account.arrears
    cleared = arrears.cleared if account.status == "stopped" else None
    if cleared and reconnection_price(account, work.terms, work.today).needed:
        work.add(account.id, ClearanceLapsed(cleared.stop, work.today))
        take_back_fee(work, account, cleared)


def take_back_fee(work: Work, account: Account, cleared: ReconnectionCleared, reason: str = "") -> None:
    if cleared.fee and (net := net_charges(work.history(account.id))[cleared.fee]).yen:
        reduce_charge(work, account, net, net.yen, "correction", reason)


def sound_stops(history: list[Fact]) -> list[Stopped]:
    """Those not known to have been wrong."""
    flagged = {fact.stop for fact in history if isinstance(fact, StopFoundWrong)}
    return [fact for fact in history if isinstance(fact, Stopped) and not fact.in_error and fact.id not in flagged]


def flag_wrong_stop(work: Work, account: Account, stop: Stopped, reason: str = "") -> None:
    """Reconnection becomes free and urgent, and a fee already charged comes back."""
    work.add(account.id, StopFoundWrong(stop.id, work.today, reason))
    if account.arrears.proceeding(stop.proceeding):
        work.add(account.id, ProceedingEnded(stop.proceeding, work.today, "error"))
    for cleared in work.facts(ReconnectionCleared, account.id):
        if cleared.stop == stop.id:
            take_back_fee(work, account, cleared)
