"""What money, once known, or a new holder does to cases and to stops already made."""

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
from desk.operations.core.work import Work
from desk.operations.money.reconnection import clear_for_reconnection, take_back_fee
from desk.rules.account import Account
from desk.rules.book import Debt, replay, standing_payments
from desk.rules.reconnection import reconnection_price


def follow_money(work: Work, account: Account, history: list[Fact], paid_off: list[Debt]) -> None:
    arrears, book, paid_on = account.arrears, account.book, _days_paid(paid_off)
    if arrears.sent and not book.owed_on(warned := arrears.sent[-1].bills):
        work.add(account.id, CaseEnded(work.today, "paid"))
        order = arrears.unanswered_order(work.today)
        if order and not order.proceeding and all(paid_on.get(bill, date.min) <= order.day for bill in warned):
            work.add(account.id, OrderWithdrawn(order.id, work.today, "作業日までに支払われていた"))
    if (letter := arrears.prepared) and not letter.proceeding and not book.owed_on(letter.bills):
        work.add(account.id, WarningDropped(letter.id))
    _follow_clearance(work, account)
    for stop in sound_stops(history):
        _flag_if_paid_before(work, account, stop, stop.bills, paid_on)


def clear_if_covered(work: Work, account: Account, history: list[Fact], paid_off: list[Debt]) -> None:
    """Money that covers a reconnection counts as that from the day it was paid, however and wherever it came."""
    arrears, stop = account.arrears, account.arrears.stop
    if account.status != "stopped" or not stop or stop.in_error or arrears.cleared:
        return
    days = [paid.on for paid in standing_payments(history) if paid.on >= stop.on]
    if days and not arrears.proceeding(stop.proceeding):
        on = min(max(days), work.today)
        if not reconnection_price(account, work.terms, on).needed:
            clear_for_reconnection(work, account, on)


def proceedings_for_debts_of(work: Work, account_id: int) -> list[tuple[Account, ProceedingOpened]]:
    """Against this office's other contracts, whichever office the debt belongs to."""
    found = ((work.account(one.subject), one.fact) for one in work.log.tagged(ProceedingOpened, str(account_id)))
    return [(other, opened) for other, opened in found if work.owns(other.home)]


def follow_money_to_other_contracts(work: Work, account: Account) -> None:
    for other, opened in proceedings_for_debts_of(work, account.id):
        if not account.book.owed_on(opened.bills):
            if other.arrears.proceeding(opened.id):
                work.add(other.id, ProceedingEnded(opened.id, work.today, "paid"))
            paid_on = _days_paid(replay(work.history(account.id))[1])
            for stop in sound_stops(work.history(other.id)):
                if stop.proceeding == opened.id:
                    _flag_if_paid_before(work, other, stop, opened.bills, paid_on)


def _days_paid(paid_off: list[Debt]) -> dict[int, date]:
    """The earliest day there is, for a debt that was cancelled rather than paid."""
    return {debt.id: max((part.on for part in debt.parts), default=date.min) for debt in paid_off}


def _flag_if_paid_before(
    work: Work, account: Account, stop: Stopped, bills: tuple[int, ...], paid_on: dict[int, date]
) -> None:
    """A stop was wrong if, as is now known, nothing was left of its bills when that day began."""
    last = max((paid_on.get(bill, date.max) for bill in bills), default=date.max)
    if last < stop.on:
        flag_wrong_stop(work, account, stop, "対象の請求が取り消された" if last == date.min else "")


def _follow_clearance(work: Work, account: Account) -> None:
    """When the money for a reconnection is reversed, the fee goes, and the price is that of the day again."""
    arrears = account.arrears
    cleared = arrears.cleared if account.status == "stopped" else None
    if cleared and reconnection_price(account, work.terms, work.today).needed:
        work.add(account.id, ClearanceLapsed(cleared.stop, work.today))
        take_back_fee(work, account, cleared)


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


def end_what_the_last_holder_was_told(work: Work, account: Account) -> None:
    """A danger or breach for which the gas is already off stands until it is put right, whoever holds the contract."""
    arrears = account.arrears
    if arrears.sent or arrears.prepared:
        work.add(account.id, CaseEnded(work.today, "name_change"))
    stopped_for = arrears.stop.proceeding if arrears.stop else 0
    ended = [
        (account, one.opened)
        for one in arrears.proceedings
        if one.opened.other or (one.letters and one.opened.id != stopped_for)
    ]
    for holder, opened in (*ended, *proceedings_for_debts_of(work, account.id)):
        if holder.arrears.proceeding(opened.id):
            work.add(holder.id, ProceedingEnded(opened.id, work.today, "name_change"))
