"""What money, once known, does to cases and to stops already made. `settle` calls it."""

from datetime import date

from desk.model.arrears import (
    CaseEnded,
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


def follow_money(work: Work, account: Account, history: list[Fact], paid_off: list[Debt]) -> None:
    arrears, book = account.arrears, account.book
    if arrears.sent and not book.owed_on(arrears.sent[-1].bills):
        work.add(account.id, CaseEnded(work.today, "paid"))
    if (letter := arrears.prepared) and not letter.proceeding and not book.owed_on(letter.bills):
        work.add(account.id, WarningDropped(letter.id))

    cleared = {debt.id: max((part.on for part in debt.parts), default=date.min) for debt in paid_off}

    def paid_before(bills: tuple[int, ...], day: date) -> bool:
        """A stop was wrong if, as is now known, nothing was left of its bills when that day began."""
        return bool(bills) and all(cleared.get(bill, date.max) < day for bill in bills)

    for stop in sound_stops(history):
        if paid_before(stop.bills, stop.on):
            flag_wrong_stop(work, account, stop)
    for posted in work.journal.tagged(ProceedingOpened, str(account.id)):
        opened, other = posted.fact, work.account(posted.subject)
        if work.owns(other.home) and not book.owed_on(opened.bills):
            if other.arrears.proceeding(opened.id):
                work.add(other.id, ProceedingEnded(opened.id, work.today, "paid"))
            for stop in sound_stops(work.history(other.id)):
                if stop.proceeding == opened.id and paid_before(opened.bills, stop.on):
                    flag_wrong_stop(work, other, stop)


def sound_stops(history: list[Fact]) -> list[Stopped]:
    """Those not known to have been wrong."""
    flagged = {fact.stop for fact in history if isinstance(fact, StopFoundWrong)}
    return [fact for fact in history if isinstance(fact, Stopped) and not fact.in_error and fact.id not in flagged]


def flag_wrong_stop(work: Work, account: Account, stop: Stopped, reason: str = "") -> None:
    """Reconnection becomes free and urgent, and a fee already charged comes back."""
    work.add(account.id, StopFoundWrong(stop.id, work.today, reason))
    if account.arrears.proceeding(stop.proceeding):
        work.add(account.id, ProceedingEnded(stop.proceeding, work.today, "error"))
    net = net_charges(work.history(account.id))
    for cleared in work.facts(ReconnectionCleared, account.id):
        if cleared.stop == stop.id and cleared.fee and net[cleared.fee].yen:
            reduce_charge(work, account, net[cleared.fee], net[cleared.fee].yen, "correction", "")
